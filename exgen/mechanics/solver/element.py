"""What the solver needs of a member.

A member's state is that of a simple span under its own loads, plus three basic forces: a pull N
along its chord, and the bending moments at its first and second ends.
"""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from exgen.mechanics.axes import Point, Straight
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.effort import spend
from exgen.mechanics.loads import LineLoad, PointLoad
from exgen.mechanics.scalars import is_zero

MemberLoad = PointLoad | LineLoad
Triple = tuple[float, float, float]


class SimpleSpan(NamedTuple):
    """The forces that hold a loaded member's ends, and the deformation that goes with each basic force."""

    at_start: Point
    at_end: Point
    deformation: Triple


class Element(Protocol):
    """`start` is the force (x, y) and the couple that the first joint puts on the member."""

    chord: Straight

    def flexibility(self) -> tuple[Triple, Triple, Triple]: ...

    def simple_span(self, loads: Sequence[MemberLoad]) -> SimpleSpan: ...

    def forces(self, loads: Sequence[MemberLoad], start: Triple) -> dict[str, Piecewise]:
        """N, V and M."""

    def displacements(
        self, loads: Sequence[MemberLoad], start: Triple, first: Point, second: Point
    ) -> dict[str, Piecewise]:
        """ux, uy and rotation, given the movements of the two joints."""

    def energy(self, loads: Sequence[MemberLoad], start: Triple) -> dict[str, float]:
        """The axial, bending and shear parts."""


def unit_starts(chord: Straight) -> tuple[Triple, Triple, Triple]:
    """What the first joint puts on the member under a unit value of each basic force."""
    x, y = -chord.sin / chord.span, chord.cos / chord.span
    return (-chord.cos, -chord.sin, 0), (-x, -y, -1), (x, y, 0)


def holding_forces(chord: Straight, resultant: Triple) -> tuple[Point, Point]:
    """End forces that balance loads whose resultant, with its moment about the first joint, is given."""
    fx, fy, moment = resultant
    x, y = chord.sin * moment / chord.span, -chord.cos * moment / chord.span
    return (-fx - x, -fy - y), (x, y)


def breaks(loads: Sequence[MemberLoad], span: float, *others: float) -> list[float]:
    """The ends of the member and every place between them where the loading changes."""
    positions = list(others)
    for load in loads:
        positions += (load.at,) if isinstance(load, PointLoad) else load.extent(span)
    stops = [0 * span]
    for position in sorted(positions):
        if not is_zero(position - stops[-1], span) and not is_zero(position - span, span):
            stops.append(position)
    # Every caller goes on to look at each load on each interval.
    spend(len(stops) * (80 + len(loads) / 2))
    return [*stops, span]


def point_loads_at(loads: Sequence[MemberLoad], position: float, span: float) -> list[PointLoad]:
    return [load for load in loads if isinstance(load, PointLoad) and is_zero(load.at - position, span)]


def intensities(
    loads: Sequence[MemberLoad], start: float, end: float, span: float
) -> list[tuple[LineLoad, float, float]]:
    """The line loads that cover an interval, summed by the way that they act.

    Each sum is one of its loads, for the direction, and the a and b of the intensity a + b * position.
    """
    middle = (start + end) / 2
    sums: dict[tuple[str, str], tuple[LineLoad, float, float]] = {}
    for load in loads:
        if isinstance(load, LineLoad):
            low, high = load.extent(span)
            if low < middle < high:
                gradient = (load.w[1] - load.w[0]) / (high - low)
                constant = load.w[0] - gradient * low
                way = (load.direction, load.per)
                if way in sums:
                    _, earlier_constant, earlier_gradient = sums[way]
                    constant += earlier_constant
                    gradient += earlier_gradient
                sums[way] = (load, constant, gradient)
    return list(sums.values())
