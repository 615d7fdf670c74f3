"""The shape of a weightless, inextensible cable under vertical loads.

A cable has no bending moment. So its dip below the chord, times its horizontal tension H, is the moment M₀ that the
same loads cause in a simple beam of the same span. One more fact fixes H: a point on the cable, its length,
or H itself.

Positions are horizontal, from the cable's first joint.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple, cast

from exgen.errors import ExgenError
from exgen.mechanics.axes import Point
from exgen.mechanics.curves.chebyshev import Grid
from exgen.mechanics.curves.piecewise import Piece, Piecewise, Side
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.effort import spend
from exgen.mechanics.loads import LineLoad, MemberLoad, PointLoad
from exgen.mechanics.scalars import SAME_PLACE, format_number, hypot, is_formula, is_zero

# A length is integrated over stretches on which the slope changes by about this much at most.
_SLOPE_IN_A_STRETCH = 2
_MOST_STRETCHES = 200
_MAX_ITERATIONS = 200
_PRECISION = 1e-14


@dataclass(frozen=True, slots=True)
class Cable:
    """One of these fixes a cable's shape: a point `through` which it passes, its horizontal tension, or its length."""

    through: Point | None = None
    H: float | None = None
    length: float | None = None


class Stretch(NamedTuple):
    """The shear V₀ and the moment M₀ of the simple beam, between two places where the loading changes."""

    start: float
    end: float
    shear: Polynomial
    moment: Polynomial


@dataclass(frozen=True)
class Hanging:
    """A cable's axis. `heading` is 1 when it runs to the right, else -1. `rise` is that of its second joint.

    `pull` is H. `first_support` and `second_support` are the upward reactions of the simple beam.
    """

    origin: Point
    span: float
    heading: int
    rise: float
    pull: float
    stretches: tuple[Stretch, ...]
    first_support: float
    second_support: float

    @classmethod
    def between(cls, first: Point, second: Point, cable: Cable, loads: Sequence[MemberLoad]) -> "Hanging":
        """Refuses a cable that would be slack, or is too short."""
        heading = 1 if second[0] > first[0] else -1
        span = (second[0] - first[0]) * heading
        rise = second[1] - first[1]
        beam = _simple_beam(span, loads)
        if cable.through is not None:
            position = (cable.through[0] - first[0]) * heading
            dip = first[1] + rise * position / span - cable.through[1]
            pull = _pull_for_dip(beam.stretches, position, dip)
        elif cable.length is not None:
            pull = _pull_for_length(beam.stretches, rise, cable.length)
        else:
            pull = cast(float, cable.H)
        if not _can_be_positive(pull):
            raise ExgenError("its horizontal tension `H` must be positive, or it would be slack.")
        return cls(first, span, heading, rise, pull, beam.stretches, beam.first_support, beam.second_support)

    def point(self, position: float) -> Point:
        dip = _moment_at(self.stretches, position) / self.pull
        return self.origin[0] + self.heading * position, self.origin[1] + self.rise * position / self.span - dip

    def tangent(self, position: float, side: Side = "after") -> Point:
        """The cable has a corner under a point load, and `side` chooses between its two directions there."""
        slopes = Piecewise(tuple(Piece(each.start, each.end, self.slope(each)) for each in self.stretches))
        slope = slopes(position, side)
        secant = hypot(1, slope)
        return self.heading / secant, slope / secant

    def slope(self, stretch: Stretch) -> Polynomial:
        """The rise for each unit of position."""
        return _slope(stretch, self.rise / self.span, 1 / self.pull)

    @property
    def length(self) -> float:
        """Along the curve."""
        return sum(arc_length(self.slope(each), each.start, each.end) for each in self.stretches)


class _SimpleBeam(NamedTuple):
    stretches: tuple[Stretch, ...]
    first_support: float
    second_support: float


def _simple_beam(span: float, loads: Sequence[MemberLoad]) -> _SimpleBeam:
    """Walk the span with no first reaction, and then add the one that leaves no moment at the far end."""
    stops = _stops(span, loads)
    spend(len(stops) * (80 + len(loads)))
    shear: float = 0
    moment: float = 0
    unsupported = []
    for start, end in pairwise(stops):
        shear += _force_at(start, span, loads)
        shears = _intensity(start, end, span, loads).integral(start, shear)
        moments = shears.integral(start, moment)
        unsupported.append(Stretch(start, end, shears, moments))
        shear = shears(end)
        moment = moments(end)
    first_support = -moment / span
    stretches = []
    for each in unsupported:
        moments = each.moment + Polynomial((0, first_support))
        stretches.append(each._replace(shear=each.shear + first_support, moment=moments))
    second_support = -(shear + _force_at(span, span, loads) + first_support)
    return _SimpleBeam(tuple(stretches), first_support, second_support)


def _stops(span: float, loads: Sequence[MemberLoad]) -> list[float]:
    # This zero is a formula if the span is one.
    stops = [0 * span]
    for position in sorted(stop for load in loads for stop in load.stops(span)):
        if not is_zero(position - stops[-1], span) and not is_zero(position - span, span) and position < span:
            stops.append(position)
    return [*stops, span]


def _force_at(position: float, span: float, loads: Sequence[MemberLoad]) -> float:
    """A load that passes the end only by rounding is at the end."""
    point_loads = [load for load in loads if isinstance(load, PointLoad)]
    return sum(load.fy for load in point_loads if is_zero(min(load.at, span) - position, span))


def _intensity(start: float, end: float, span: float, loads: Sequence[MemberLoad]) -> Polynomial:
    """Of the least degree, so that a stretch with no line load is known to be straight."""
    middle = (start + end) / 2
    total = Polynomial()
    for load in loads:
        if not isinstance(load, LineLoad):
            continue
        low, high = load.extent(span)
        if low < middle < high:
            at_low, at_high = load.w
            total += Polynomial.through((low, high), load.w) if at_high - at_low else at_low
    return total


def _moment_at(stretches: Sequence[Stretch], position: float) -> float:
    return Piecewise(tuple(Piece(each.start, each.end, each.moment) for each in stretches))(position)


def _slope(stretch: Stretch, chord_slope: float, per_pull: float) -> Polynomial:
    return stretch.shear * -per_pull + chord_slope


def _can_be_positive(value: float) -> bool:
    """A formula that can be positive is assumed to be."""
    if is_formula(value):
        return bool(value) and bool(cast(Any, value).assume_positive())
    return value > 0


def _largest_moment(stretches: Sequence[Stretch]) -> float:
    """Roughly, to judge rounding error by."""
    sizes = [abs(float(each.moment(x))) for each in stretches for x in (each.end, (2 * each.start + each.end) / 3)]
    return max(sizes)


def _require_load(stretches: Sequence[Stretch]) -> None:
    if not _largest_moment(stretches):
        raise ExgenError("it carries no load between its ends, so it is slack and has no shape.")


def _pull_for_dip(stretches: Sequence[Stretch], position: float, dip: float) -> float:
    span = stretches[-1].end
    is_at_an_end = is_zero(position, span) or is_zero(span - position, span)
    if is_at_an_end or not (_can_be_positive(position) and _can_be_positive(span - position)):
        raise ExgenError("the point `through` must lie between its ends in x.")
    _require_load(stretches)
    if is_zero(dip, span):
        raise ExgenError("the point `through` lies on its chord. A loaded cable needs a sag, or it is too short.")
    moment = _moment_at(stretches, position)
    if is_zero(moment, _largest_moment(stretches)) or not _can_be_positive(moment / dip):
        raise ExgenError(
            "its loads do not pull it toward the point `through`, so it would be slack there. "
            "Under downward loads, that point must lie below the chord."
        )
    return moment / dip


def _pull_for_length(stretches: Sequence[Stretch], rise: float, length: float) -> float:
    """The length grows with 1/H, from that of the chord, and is convex in it.

    So chords through two values of 1/H that are both too large close in on the root from above.
    """
    span = stretches[-1].end
    if is_formula(span):
        raise ExgenError("there is no formula for a cable of a given `length`. Give `through` or `H`, or use numbers.")
    chord = hypot(span, rise)
    if length <= chord * (1 + SAME_PLACE):
        raise ExgenError(
            f"it is too short: its length of {format_number(length, 6)} must be more than the "
            f"{format_number(chord, 6)} between its ends."
        )
    _require_load(stretches)

    def excess(per_pull: float) -> float:
        slopes = [_slope(each, rise / span, per_pull) for each in stretches]
        lengths = [arc_length(slope, each.start, each.end) for slope, each in zip(slopes, stretches, strict=True)]
        return sum(lengths) - length

    # A cable that dips by its whole length is too long.
    near = length / _largest_moment(stretches)
    far = 2 * near
    far_excess = excess(far)
    for _ in range(_MAX_ITERATIONS):
        near_excess = excess(near)
        if near_excess <= 0 or near_excess >= far_excess:
            break
        step = near_excess * (far - near) / (far_excess - near_excess)
        far = near
        far_excess = near_excess
        near -= step
        if step <= _PRECISION * near:
            break
    return 1 / near


def arc_length(slope: Polynomial, start: float, end: float) -> float:
    """∫ √(1 + slope²) between two positions."""
    constant, *higher = slope.coefficients
    if not any(higher):
        return (end - start) * hypot(1, constant)
    if is_formula(end):
        return _formula_of_arc(slope, start, end)
    change = max(abs(slope(x) - slope(start)) for x in (end, *slope.turning_points(start, end)))
    count = min(1 + math.floor(change / _SLOPE_IN_A_STRETCH), _MOST_STRETCHES)
    spend(40 * count)
    total = 0.0
    for step in range(count):
        grid = Grid(start + (end - start) * step / count, start + (end - start) * (step + 1) / count)
        slopes: Any = slope(cast(float, grid.positions()))
        total += grid.integral((1 + slopes * slopes) ** 0.5)
    return total


def _formula_of_arc(slope: Polynomial, start: float, end: float) -> float:
    """On a parabola the slope p is linear, and ∫ √(1 + p²) dp = (p √(1 + p²) + asinh p) / 2."""
    _, growth, *higher = slope.coefficients
    if any(higher):
        raise ExgenError("there is no formula for the length of a cable under a varying load. Use numbers instead.")

    def integral(position: float) -> float:
        steepness: Any = slope(position)
        return cast(float, steepness * hypot(1, steepness) + steepness.asinh()) / 2

    return (integral(end) - integral(start)) / growth
