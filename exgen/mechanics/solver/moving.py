"""The worst position of a moving load on an influence line."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

import numpy as np

from exgen.mechanics.curves.chebyshev import Grid
from exgen.mechanics.curves.piecewise import Curve, Ordinate, Piecewise, Side, first_extreme
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.effort import spend
from exgen.mechanics.loads import AxleTrain, MovingLoad
from exgen.mechanics.scalars import is_zero

# Each axle's distance to the right of the first one listed, and its force.
Train = Sequence[tuple[float, float]]


def both_ways(train: AxleTrain) -> list[Train]:
    offsets = list(accumulate(train.spacing, initial=0))
    return [[(way * offset, force) for offset, force in zip(offsets, train.axles, strict=True)] for way in (1, -1)]


def stops(line: Piecewise, train: Train) -> list[float]:
    """The positions of the train at which some axle passes from one piece of the line to the next."""
    edges = [line.start, *(piece.end for piece in line.pieces)]
    ordered = sorted(edge - offset for edge in edges for offset, _ in train)
    length = line.end - line.start
    return ordered[:1] + [after for before, after in pairwise(ordered) if not is_zero(after - before, length)]


def effect_between(line: Piecewise, train: Train, low: float, high: float) -> Curve:
    """The train's effect against its position, between two neighbouring stops."""
    middle = (low + high) / 2
    terms = [
        (offset, force, line.piece_at(middle + offset).curve)
        for offset, force in train
        if line.start < middle + offset < line.end
    ]
    spend(10 + len(train) / 4 + 30 * len(terms))
    polynomials = [curve.shifted(offset) * force for offset, force, curve in terms if isinstance(curve, Polynomial)]
    if len(polynomials) == len(terms):
        return sum(polynomials, Polynomial())
    spend(200 * len(terms))
    grid = Grid(low, high)
    xs = grid.positions().tolist()
    return grid.curve(np.array([sum(force * curve(x + offset) for offset, force, curve in terms) for x in xs]))


def worst(line: Piecewise, load: MovingLoad, sign: int, on_ends: tuple[float, float] | None = None) -> Ordinate:
    """The greatest (sign 1) or least (sign -1) effect, and the x of the first axle or the load's left end.

    `on_ends` is the effect of a unit load on the deck's two end joints, where the line may jump.
    """
    if isinstance(load, AxleTrain):
        ends = on_ends or (line(line.start), line(line.end))
        candidates = [found for train in both_ways(load) for found in _train_effects(line, train, sign, ends)]
    elif load.length is not None:
        candidates = list(_patch_effects(line, load.w, load.length))
    else:
        covered = [(left, right) for left, right, way in line.signed_stretches() if way == sign]
        area = sum(line.area(left, right) for left, right in covered)
        return Ordinate(covered[0][0] if covered else line.start, load.w * area)
    return first_extreme(candidates, sign)


def _train_effects(line: Piecewise, train: Train, sign: int, ends: tuple[float, float]) -> Iterator[Ordinate]:
    length = line.end - line.start

    def ordinate(x: float, side: Side | None) -> float:
        """Just before or after x or, with no side, exactly on it and on the worse side of any jump."""
        for edge, outside, on_joint in ((line.start, "before", ends[0]), (line.end, "after", ends[1])):
            if is_zero(x - edge, length):
                return 0 if side == outside else line(edge) if side else _worse(line(edge), on_joint, sign)
        if not line.start < x < line.end:
            return 0
        return line(x, side) if side else _worse(line(x, "before"), line(x, "after"), sign)

    def effect(position: float, side: Side | None) -> Ordinate:
        spend(5 * len(train))
        return Ordinate(position, sum(force * ordinate(position + offset, side) for offset, force in train))

    positions = stops(line, train)
    for position in positions:
        yield from (effect(position, None), effect(position, "before"), effect(position, "after"))
    for low, high in pairwise(positions):
        for position in effect_between(line, train, low, high).turning_points(low, high):
            yield effect(position, "after")


def _worse(first: float, second: float, sign: int) -> float:
    return first if sign * (first - second) >= 0 else second


def _patch_effects(line: Piecewise, w: float, length: float) -> Iterator[Ordinate]:
    """The effect is stationary where the ordinates under the two ends of the patch are equal."""
    edges: Train = [(0, -1), (length, 1)]
    positions = stops(line, edges)
    level = [x for low, high in pairwise(positions) for x in effect_between(line, edges, low, high).roots(low, high)]
    for position in sorted(positions + level):
        yield Ordinate(position, w * line.area(position, position + length))
