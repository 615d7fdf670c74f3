"""The worst position of a moving load on an influence line.

A train's effect is Σ P η(x + offset), for the line η and the train's position x. That is smooth between the stops at
which an axle meets a break in the line, so the worst effect is at a stop or at a turning point between two.
`sign` is 1 in a search for the greatest effect, and -1 for the least.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple, assert_never

import numpy as np

from exgen.mechanics.curves.chebyshev import Grid
from exgen.mechanics.curves.piecewise import Curve, Ordinate, Piecewise, Side, first_extreme
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.effort import spend
from exgen.mechanics.loads import AxleTrain, MovingLoad, MovingUniform
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.solver.influence import OnEndJoints

# Each axle's distance to the right of the first one listed, and its force.
Train = Sequence[tuple[float, float]]


class _AxleOnLine(NamedTuple):
    """An axle, with the piece of the influence line that it stands on."""

    offset: float
    force: float
    curve: Curve


def both_ways(train: AxleTrain) -> list[Train]:
    """The train with its later axles to the right of the first, and then to the left."""
    forward = list(zip(accumulate(train.spacing, initial=0), train.axles, strict=True))
    backward = [(-offset, force) for offset, force in forward]
    return [forward, backward]


def stops(line: Piecewise, train: Train) -> list[float]:
    """The positions of the train at which some axle passes from one piece of the line to the next."""
    edges = [line.start] + [piece.end for piece in line.pieces]
    positions = []
    for edge in edges:
        positions += [edge - offset for offset, _ in train]
    positions.sort()
    length = line.end - line.start
    return positions[:1] + [after for before, after in pairwise(positions) if not is_zero(after - before, length)]


def effect_between(line: Piecewise, train: Train, low: float, high: float) -> Curve:
    """The train's effect against its position, between two neighbouring stops."""
    middle = (low + high) / 2
    axles = []
    for offset, force in train:
        if line.start < middle + offset < line.end:
            axles.append(_AxleOnLine(offset, force, line.piece_at(middle + offset).curve))
    spend(10 + len(train) / 4 + 30 * len(axles))
    polynomials = [curve.shifted(offset) * force for offset, force, curve in axles if isinstance(curve, Polynomial)]
    if len(polynomials) == len(axles):
        return sum(polynomials, Polynomial())
    # Some axle is on an arch.
    spend(200 * len(axles))
    grid = Grid(low, high)
    effects = []
    for x in grid.positions().tolist():
        effects.append(sum(force * curve(x + offset) for offset, force, curve in axles))
    return grid.curve(np.array(effects))


def worst(line: Piecewise, load: MovingLoad, sign: int, on_ends: OnEndJoints | None = None) -> Ordinate:
    """The worst effect, and the x of the first axle or of the load's left end.

    Without `on_ends`, the line is taken not to jump at the deck's end joints.
    """
    match load:
        case AxleTrain():
            on_ends = on_ends or OnEndJoints(first=line(line.start), last=line(line.end))
            return _Crossing(line, sign, on_ends).worst(load)
        case MovingUniform():
            if load.length is None:
                return _worst_coverage(line, load.w, sign)
            return first_extreme(_patch_effects(line, load.w, load.length), sign)
        case _:
            assert_never(load)


def total_weight(load: MovingLoad, deck_length: float) -> float:
    """The most that the load can put on the deck, with a uniform load taken to cover it all."""
    match load:
        case AxleTrain():
            return sum(load.axles)
        case MovingUniform():
            return load.w * deck_length
        case _:
            assert_never(load)


class _Crossing:
    """The search for the worst position of a train on one influence line."""

    def __init__(self, line: Piecewise, sign: int, on_ends: OnEndJoints) -> None:
        self.line = line
        self.start = line.start
        self.end = line.end
        self.length = line.end - line.start
        self.sign = sign
        self.on_ends = on_ends

    def worst(self, load: AxleTrain) -> Ordinate:
        candidates: list[Ordinate] = []
        for train in both_ways(load):
            candidates += self._candidates(train)
        return first_extreme(candidates, self.sign)

    def _candidates(self, train: Train) -> Iterator[Ordinate]:
        positions = stops(self.line, train)
        for position in positions:
            yield self._effect(train, position, None)
            yield self._effect(train, position, "before")
            yield self._effect(train, position, "after")
        for low, high in pairwise(positions):
            for position in effect_between(self.line, train, low, high).turning_points(low, high):
                yield self._effect(train, position, "after")

    def _effect(self, train: Train, position: float, side: Side | None) -> Ordinate:
        spend(5 * len(train))
        return Ordinate(position, sum(force * self._ordinate(position + offset, side) for offset, force in train))

    def _ordinate(self, x: float, side: Side | None) -> float:
        """Just before or after x or, with no side, exactly on it and on the worse side of any jump."""
        if is_zero(x - self.start, self.length):
            return 0 if side == "before" else self._at_edge(self.start, self.on_ends.first, side)
        if is_zero(x - self.end, self.length):
            return 0 if side == "after" else self._at_edge(self.end, self.on_ends.last, side)
        if not self.start < x < self.end:
            return 0
        if side:
            return self.line(x, side)
        return self._worse(self.line(x, "before"), self.line(x, "after"))

    def _at_edge(self, edge: float, on_joint: float, side: Side | None) -> float:
        inside = self.line(edge)
        return inside if side else self._worse(inside, on_joint)

    def _worse(self, first: float, second: float) -> float:
        return first if self.sign * (first - second) >= 0 else second


def _worst_coverage(line: Piecewise, w: float, sign: int) -> Ordinate:
    """A uniform load of any extent is worst when it covers just the parts of the line that have the sign sought."""
    covered = [stretch for stretch in line.signed_stretches() if stretch.sign == sign]
    area = sum(line.area(stretch.start, stretch.end) for stretch in covered)
    left_end = covered[0].start if covered else line.start
    return Ordinate(left_end, w * area)


def _patch_effects(line: Piecewise, w: float, length: float) -> list[Ordinate]:
    """The effect of a patch, w ∫ η dx, at each position where it may be worst.

    Its slope is w (η(x + length) - η(x)), which is the effect of a train of two opposite forces. So it can turn only
    at that train's stops, and where that train's effect is zero.
    """
    edges: Train = [(0, -1), (length, 1)]
    corners = stops(line, edges)
    turning_points = []
    for low, high in pairwise(corners):
        turning_points += effect_between(line, edges, low, high).roots(low, high)
    return [Ordinate(x, w * line.area(x, x + length)) for x in sorted(corners + turning_points)]
