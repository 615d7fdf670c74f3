"""A straight span, read from left to right or from foot to top, whichever way its members run."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from exgen.derivation.expressions import EI, Expr, Factor, Given
from exgen.derivation.tags import Role
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import JointLoad, Load
from exgen.mechanics.model import Member, Structure, is_rigid
from exgen.mechanics.scalars import hypot
from exgen.methods.statics.geometry import RIGHT, Bearing, difference
from exgen.methods.statics.loading import Loading


@dataclass(eq=False)
class Span:
    """`first` is its left end or its foot. `joint_loads` are the loads at joints that it carries as its own."""

    loading: Loading
    first: str
    second: str
    members: Sequence[Member]
    joint_loads: Sequence[JointLoad] = ()

    @classmethod
    def of_member(cls, loading: Loading, member: Member) -> "Span":
        run, rise = _offset(loading.structure, member.start, member.end)
        if float(run or rise) > 0:
            return cls(loading, member.start, member.end, [member])
        return cls(loading, member.end, member.start, [member])

    @property
    def name(self) -> str:
        return self.members[0].name if len(self.members) == 1 else self.first + self.second

    @property
    def ends(self) -> tuple["End", "End"]:
        return End(self, self.first), End(self, self.second)

    @cached_property
    def offset(self) -> Point:
        """From its first end to its second."""
        return _offset(self.loading.structure, self.first, self.second)

    @property
    def is_level(self) -> bool:
        _, rise = self.offset
        return not rise

    @property
    def is_upright(self) -> bool:
        run, _ = self.offset
        return not run

    @property
    def is_rigid(self) -> bool:
        return is_rigid(self.members[0].EI)

    @cached_property
    def size(self) -> float:
        """Its length as a plain number."""
        run, rise = self.offset
        return hypot(run, rise) if run and rise else run or rise

    @cached_property
    def length(self) -> Expr:
        if self.is_level or self.is_upright:
            return Given(self.size, Role.LENGTH, "L")
        return Factor(self.loading.geometry.line(self.members[0]).length, Role.LENGTH, symbol="L")

    @cached_property
    def down(self) -> Bearing:
        """Across the span, the way that a load makes it sag. On a column that is to the right."""
        member = self.members[0]
        along = self.loading.geometry.line(member).bearing
        backward = along.reversed() if self.runs_forward(member) else along
        return backward.turned_left()

    @property
    def shear_bearing(self) -> Bearing:
        """That of a positive force on an end: upward or, on a column, to the right."""
        return RIGHT if self.is_upright else self.down.reversed()

    def runs_forward(self, member: Member) -> bool:
        return Span.of_member(self.loading, member).first == member.start

    def distance_to(self, joint: str) -> float:
        """From its first end."""
        if joint == self.second:
            return self.size
        run, _ = _offset(self.loading.structure, self.first, joint)
        return run

    def distance_along(self, member: Member, position: float) -> float:
        """From its first end, of a position on one of its members."""
        start = self.distance_to(member.start)
        return start + position if self.runs_forward(member) else difference(start, position)

    def point(self, distance: float) -> Point:
        x, y = self.loading.structure.joints[self.first]
        run, rise = self.offset
        return x + run * distance / self.size, y + rise * distance / self.size

    @cached_property
    def loads(self) -> list[Load]:
        structure = self.loading.structure
        return [*(load for member in self.members for load in structure.loads_on(member.name)), *self.joint_loads]

    @cached_property
    def part(self) -> Structure:
        """The span alone, with its loads."""
        return piece_of(self.loading.structure, self.members, self.loads)

    @cached_property
    def rigidity(self) -> Expr:
        """A multiple of the symbol EI, or a number where the stiffness is stated."""
        structure = self.loading.structure
        size = self.members[0].EI or 1
        is_uniform = all((member.EI or 1) == size for member in _flexible(structure))
        symbol = "EI" if is_uniform else f"EI_{{{self.name}}}"
        if not keeps_ei(structure):
            return Given(size, Role.STIFFNESS, symbol)
        if size == 1:
            return Factor(EI, Role.STIFFNESS, symbol=symbol)
        return Factor(Given(size, Role.STIFFNESS) * EI, Role.STIFFNESS, symbol=f"EI_{{{self.name}}}")


class End(NamedTuple):
    """One end of a span."""

    span: Span
    joint: str

    @property
    def is_first(self) -> bool:
        return self.joint == self.span.first

    @property
    def sign(self) -> int:
        """1 where a clockwise couple on the end makes the span sag, and −1 where it makes it hog."""
        return 1 if self.is_first else -1

    @property
    def is_released(self) -> bool:
        """Whether a hinge stands between it and its joint."""
        members = [member for member in self.span.members if self.joint in (member.start, member.end)]
        return self.span.loading.structure.is_pinned(members[0], self.joint)

    @property
    def far(self) -> "End":
        return End(self.span, self.span.second if self.is_first else self.span.first)

    @property
    def at(self) -> Point:
        return self.span.loading.structure.joints[self.joint]

    def symbol(self, letter: str) -> str:
        """Such as M_BA, for the end B of the span between A and B."""
        return f"{letter}_{{{self.joint}{self.far.joint}}}"


def keeps_ei(structure: Structure) -> bool:
    """Whether EI stays a symbol. The moments that a settlement or a strain causes need its value."""
    if structure.strains or any(support.settles for support in structure.supports.values()):
        return False
    return "EI" in structure.relative_stiffness or all(member.EI is None for member in _flexible(structure))


def _flexible(structure: Structure) -> list[Member]:
    return [member for member in structure.members if not is_rigid(member.EI)]


def piece_of(
    structure: Structure, members: Sequence[Member], loads: Sequence[Load], joints: Sequence[str] = ()
) -> Structure:
    """Some members and any further joints, with no supports and no strains."""
    kept = {*joints, *(joint for member in members for joint in (member.start, member.end))}
    points = {joint: point for joint, point in structure.joints.items() if joint in kept}
    return replace(structure, joints=points, members=members, supports={}, loads=loads, strains=())


def _offset(structure: Structure, start: str, end: str) -> Point:
    start_x, start_y = structure.joints[start]
    end_x, end_y = structure.joints[end]
    return difference(end_x, start_x), difference(end_y, start_y)
