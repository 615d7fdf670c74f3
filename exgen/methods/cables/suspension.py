"""A lone cable as the working sees it: from its higher support, with x horizontal and each sag d measured downward."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from string import ascii_uppercase
from typing import NamedTuple

from exgen.derivation.expressions import Expr, length
from exgen.derivation.working import Working
from exgen.figures.cables import higher_end
from exgen.mechanics.axes import Point
from exgen.mechanics.hanging import Cable, Hanging
from exgen.mechanics.loads import LineLoad, MemberLoad, PointLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero
from exgen.methods.statics.geometry import difference, sign_of
from exgen.methods.unsuitable import Unsuitable

# These stand for forces and lengths, so no point is named by them.
_RESERVED = "HLSTVW"


class Segment(NamedTuple):
    """From x = `low` to `high`, with no change of loading. `first` and `last` are its downward loads per unit of x."""

    low: float
    high: float
    first: float
    last: float

    @property
    def is_straight(self) -> bool:
        return not self.first and not self.last

    @property
    def run(self) -> Expr:
        return length(self.high - self.low)


@dataclass(eq=False)
class Suspension:
    """`near` is the support at which x and d are zero."""

    working: Working
    member: Member
    cable: Cable
    near: str

    @classmethod
    def of(cls, working: Working) -> "Suspension":
        """Refuses anything but one cable, with all its loads between its supports."""
        structure = working.structure
        member = structure.members[0]
        if len(structure.members) > 1 or member.cable is None:
            raise Unsuitable("the structure must be one cable and nothing else.")
        suspension = cls(working, member, member.cable, higher_end(structure, member))
        is_at_an_end = suspension.forces_at(0) or suspension.forces_at(suspension.span)
        if is_at_an_end or len(suspension.loads) < len(structure.loads):
            raise Unsuitable("a load acts directly on a support, where it does nothing to the cable.")
        if any(float(intensity) > 0 for load in structure.line_loads for intensity in load.w):
            raise Unsuitable("by hand, a line load on a cable must act downward.")
        return suspension

    @property
    def structure(self) -> Structure:
        return self.working.structure

    @property
    def far(self) -> str:
        return self.member.end if self.is_forward else self.member.start

    @property
    def is_forward(self) -> bool:
        return self.near == self.member.start

    @cached_property
    def loads(self) -> list[MemberLoad]:
        return self.structure.loads_on(self.member.name)

    @cached_property
    def axis(self) -> Hanging:
        """The true shape, which serves only for drawing and for choosing the way."""
        axis = self.structure.axis(self.member)
        assert isinstance(axis, Hanging)
        return axis

    @property
    def span(self) -> float:
        return self.axis.span

    @cached_property
    def heading(self) -> int:
        """1 if x grows to the right, and −1 if it grows to the left."""
        joints = self.structure.joints
        return sign_of(joints[self.far][0] - joints[self.near][0])

    @property
    def level(self) -> float:
        """The y from which sags are measured."""
        return self.structure.joints[self.near][1]

    @cached_property
    def drop(self) -> float:
        """How far the other support is below that level."""
        return difference(self.level, self.structure.joints[self.far][1])

    @cached_property
    def known_point(self) -> Point | None:
        """The x and the sag of the point that fixes the shape, if a point does."""
        if self.cable.through is None:
            return None
        x, y = self.cable.through
        return self.heading * difference(x, self.structure.joints[self.near][0]), difference(self.level, y)

    def x_of(self, position: float) -> float:
        """From a position, which is measured from the cable's first joint. It also turns an x into a position."""
        return position if self.is_forward else difference(self.span, position)

    def point(self, x: float) -> Point:
        return self.axis.point(self.x_of(x))

    def is_same(self, x: float, other: float) -> bool:
        return is_zero(x - other, self.span)

    def is_at_support(self, x: float) -> bool:
        return self.is_same(x, 0) or self.is_same(x, self.span)

    def forces_at(self, x: float) -> list[PointLoad]:
        return [load for load in self.loads if isinstance(load, PointLoad) and self.is_same(self.x_of(load.at), x)]

    def loads_between(self, low: float, high: float) -> list[tuple[MemberLoad, MemberLoad]]:
        """Each load that acts strictly between two cuts, and the part of it that does, with x for its positions."""
        found: list[tuple[MemberLoad, MemberLoad]] = []
        for load in self.loads:
            stops = sorted(map(self.x_of, load.stops(self.span)), key=float)
            start = max(stops[0], low, key=float)
            end = min(stops[-1], high, key=float)
            if float(start) > float(end) or self.is_same(start, high) or self.is_same(end, low):
                continue
            if isinstance(load, PointLoad):
                found.append((load, replace(load, at=start)))
            else:
                intensities = (self._intensity(load, start), self._intensity(load, end))
                found.append((load, replace(load, w=intensities, start=start, end=end)))
        return sorted(found, key=lambda pair: float(pair[1].stops(self.span)[0]))

    def _intensity(self, load: LineLoad, x: float) -> float:
        start, end = load.extent(self.span)
        first, last = load.w
        return difference(first, (first - last) * (self.x_of(x) - start) / (end - start))

    @cached_property
    def stops(self) -> list[float]:
        """The x of each support, and of each place where the loading changes."""
        positions = [0 * self.span, self.span, *(stop for load in self.loads for stop in load.stops(self.span))]
        return self.distinct([self.x_of(position) for position in positions])

    def distinct(self, xs: list[float]) -> list[float]:
        """In rising order, with one x for each place."""
        kept: list[float] = []
        for x in sorted(xs, key=float):
            if not kept or not self.is_same(x, kept[-1]):
                kept.append(x)
        return kept

    @cached_property
    def segments(self) -> list[Segment]:
        segments = []
        for low, high in pairwise(self.stops):
            lines = [part for _, part in self.loads_between(low, high) if isinstance(part, LineLoad)]
            segments.append(Segment(low, high, -sum(line.w[0] for line in lines), -sum(line.w[1] for line in lines)))
        return segments

    def segment_at(self, position: float, side: str | None = None) -> Segment:
        """At a break, `side` is "before" or "after" in the cable's own direction, and is "after" if not given."""
        x = self.x_of(position)
        holding = [each for each in self.segments if self._holds(each, x)]
        is_later = (side != "before") == self.is_forward
        return holding[-1] if is_later else holding[0]

    def _holds(self, segment: Segment, x: float) -> bool:
        is_at_an_end = self.is_same(x, segment.low) or self.is_same(x, segment.high)
        return is_at_an_end or float(segment.low) < float(x) < float(segment.high)

    @cached_property
    def _sheet_names(self) -> list[tuple[float, str]]:
        marks = [(self.x_of(mark.at), mark.label) for mark in self.working.request.sections if mark.label]
        return [(0, self.near), (self.span, self.far), *marks]

    @cached_property
    def _names(self) -> list[tuple[float, str]]:
        return list(self._sheet_names)

    def name_on_sheet(self, x: float) -> str:
        """It is empty if the student's figure does not name that point."""
        return next((name for place, name in self._sheet_names if self.is_same(place, x)), "")

    def name(self, x: float) -> str:
        """A point with no name gets the next free letter."""
        for place, name in self._names:
            if self.is_same(place, x):
                return name
        taken = {*_RESERVED, *(name for _, name in self._names)}
        name = next((letter for letter in ascii_uppercase if letter not in taken), f"P{len(self._names)}")
        self._names.append((x, name))
        return name

    def named_between(self, low: float, high: float) -> list[tuple[float, str]]:
        """The points strictly between two cuts that have a name by now."""
        inside = [(x, name) for x, name in self._names if float(low) < float(x) < float(high)]
        return [(x, name) for x, name in inside if not self.is_same(x, low) and not self.is_same(x, high)]

    def stretch_name(self, low: float, high: float) -> str:
        """Such as AC."""
        return self.name(low) + self.name(high)
