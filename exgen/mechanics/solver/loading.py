"""The loads on one member, as an element meets them while it walks from the first joint to the second."""

import operator
from collections.abc import Sequence
from typing import NamedTuple, assert_never

from exgen.mechanics.effort import spend
from exgen.mechanics.loads import LineLoad, MemberLoad, PointLoad
from exgen.mechanics.model import Member
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.strains import Misfit, Strain, Temperature


class Intensity(NamedTuple):
    """A line load of `constant + gradient * position`. It acts in the way that a `LineLoad` says."""

    direction: str
    per: str
    constant: float
    gradient: float

    @classmethod
    def of(cls, load: LineLoad, span: float) -> "Intensity":
        low, high = load.extent(span)
        at_low, at_high = load.w
        gradient = (at_high - at_low) / (high - low)
        return cls(load.direction, load.per, constant=at_low - gradient * low, gradient=gradient)

    def plus(self, other: "Intensity") -> "Intensity":
        return self._replace(constant=self.constant + other.constant, gradient=self.gradient + other.gradient)


class FreeStrain(NamedTuple):
    """How a member would deform if nothing held it. Both its `expansion` and its misfit, `excess`, stretch it evenly.

    Its `curvature` has the sign of M.
    """

    expansion: float = 0
    curvature: float = 0
    excess: float = 0

    @classmethod
    def of(cls, member: Member, strains: Sequence[Strain]) -> "FreeStrain":
        expansion: float = 0
        curvature: float = 0
        excess: float = 0
        for strain in strains:
            match strain:
                case Temperature():
                    assert member.alpha is not None
                    expansion += member.alpha * strain.mean
                    if member.depth is not None:
                        curvature += member.alpha * strain.difference / member.depth
                case Misfit():
                    excess += strain.excess
                case _:
                    assert_never(strain)
        return cls(expansion, curvature, excess)

    def stretch(self, length: float) -> float:
        """The strain along a member of this length."""
        return self.expansion + self.excess / length if self.excess else self.expansion


UNSTRAINED = FreeStrain()


class Loading:
    """A member's loads, sorted by kind. `span` is the position of its second joint.

    Each kind must be taken up by the `_walk` of every element: in straight.py, curved.py and exact_arch.py.
    """

    def __init__(self, span: float, loads: Sequence[MemberLoad] = (), free: FreeStrain = UNSTRAINED) -> None:
        self.span = span
        self.free = free
        self.loads = loads
        self.point_loads: list[PointLoad] = []
        self.line_loads: list[LineLoad] = []
        for load in loads:
            match load:
                case PointLoad():
                    self.point_loads.append(load)
                case LineLoad():
                    self.line_loads.append(load)
                case _:
                    assert_never(load)

    def has_loads_of(self, other: "Loading") -> bool:
        """Whether they hold the very same loads. Comparing sizes would be slow among formulas."""
        if self.free is not other.free:
            return False
        return len(self.loads) == len(other.loads) and all(map(operator.is_, self.loads, other.loads))

    def stops(self, extra: Sequence[float] = ()) -> list[float]:
        """The member's ends, every place between them where the loading changes, and the `extra` places, in order."""
        span = self.span
        positions = list(extra)
        for load in self.loads:
            positions += load.stops(span)
        # This zero is a formula if the span is one.
        stops = [0 * span]
        for position in sorted(positions):
            if not is_zero(position - stops[-1], span) and not is_zero(position - span, span):
                stops.append(position)
        # Every caller goes on to look at each load on each interval.
        spend(len(stops) * (80 + len(self.loads) / 2))
        return [*stops, span]

    def point_loads_at(self, position: float) -> list[PointLoad]:
        return [load for load in self.point_loads if is_zero(load.at - position, self.span)]

    def intensities(self, start: float, end: float) -> list[Intensity]:
        """The line loads between two neighbouring stops, with those that act in the same way added together."""
        middle = (start + end) / 2
        totals: dict[tuple[str, str], Intensity] = {}
        for load in self.line_loads:
            low, high = load.extent(self.span)
            if low < middle < high:
                intensity = Intensity.of(load, self.span)
                way = (load.direction, load.per)
                totals[way] = intensity.plus(totals[way]) if way in totals else intensity
        return list(totals.values())
