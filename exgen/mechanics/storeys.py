"""A rectangular frame under sideways loads, as the portal and cantilever methods see it: storey by storey."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from exgen.errors import ExgenError
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero


class NotRectangular(ExgenError):
    """The frame or its loads do not suit the portal and cantilever methods."""


@dataclass(frozen=True)
class Limb:
    """A column from its foot to its head, or a girder from left to right, whichever way its member is named.

    Its assumed hinge is `to_hinge` from its `first` joint.
    """

    member: Member
    first: str
    last: str
    span: float
    to_hinge: float

    @property
    def name(self) -> str:
        return self.member.name

    def arm(self, joint: str) -> float:
        """From one of its two joints to its hinge."""
        return self.to_hinge if joint == self.first else self.span - self.to_hinge


@dataclass(frozen=True)
class Storey:
    """Its columns, and the girders that join their heads, from left to right."""

    columns: list[Limb]
    girders: list[Limb]

    @property
    def joints(self) -> list[str]:
        """At the heads of its columns."""
        return [column.last for column in self.columns]

    def bays_beside(self, column: Limb) -> int:
        return 1 if column in (self.columns[0], self.columns[-1]) else 2

    def areas(self) -> list[float]:
        """Of its columns, as multiples of the smallest. They are equal unless EA differs."""
        stiffnesses = [column.member.EA for column in self.columns]
        if all(stiffness == stiffnesses[0] for stiffness in stiffnesses):
            return [1] * len(stiffnesses)
        given = [stiffness for stiffness in stiffnesses if stiffness and float(stiffness) != float("inf")]
        if len(given) < len(stiffnesses):
            names = ", ".join(column.name for column in self.columns)
            raise NotRectangular(f"the areas of the columns {names} cannot be compared. Give EA for all or for none.")
        smallest = min(given, key=float)
        return [stiffness / smallest for stiffness in given]


def storeys_of(structure: Structure) -> list[Storey]:
    """From the roof down. A storey may be set back from the one below. Raises `NotRectangular`, with the reason."""
    _require_plain(structure)
    limbs = [_limb(structure, member) for member in structure.members]
    columns = [limb for limb in limbs if _is_upright(structure, limb.member)]
    girders = {(limb.first, limb.last): limb for limb in limbs if limb not in columns}
    storeys: list[Storey] = []
    floor = list(structure.supports)
    while standing := [column for column in columns if column.first in floor]:
        standing.sort(key=lambda column: float(structure.joints[column.first][0]))
        storey = _storey(structure, standing, girders)
        if storeys:
            _require_neighbours(storey, floor)
        storeys.insert(0, storey)
        floor = storey.joints
    placed = [limb for storey in storeys for limb in (*storey.columns, *storey.girders)]
    for limb in limbs:
        if limb not in placed:
            raise NotRectangular(f"{limb.name} belongs to no storey. Each girder must join the heads of two columns.")
    for joint in structure.supports:
        if joint not in [column.first for column in storeys[-1].columns]:
            raise NotRectangular(f"the support at {joint} is not at the foot of a column.")
    return storeys


def sideways_loads(structure: Structure, joint: str) -> list[JointLoad]:
    return [load for load in structure.loads if isinstance(load, JointLoad) and load.joint == joint]


def _require_plain(structure: Structure) -> None:
    for load in structure.loads:
        if not isinstance(load, JointLoad) or load.fy or load.m:
            raise NotRectangular(f"the load {load.place} is not a horizontal force at a joint.")
    for joint, support in structure.supports.items():
        if support.type not in ("pin", "fixed") or support.has_spring or support.settles:
            raise NotRectangular(f"the base {joint} must be pinned or fixed, with no spring or settlement.")
    for member in structure.members:
        if member.is_bar or member.arch or member.cable:
            raise NotRectangular(f"{member.name} is not a straight member that bends.")
        for joint in (member.start, member.end):
            if structure.is_pinned(member, joint) and joint not in structure.supports:
                raise NotRectangular(f"{member.name} is pinned at {joint}, and the joints must be rigid.")


def _is_upright(structure: Structure, member: Member) -> bool:
    run = structure.joints[member.end][0] - structure.joints[member.start][0]
    return is_zero(run, structure.axis(member).span)


def _limb(structure: Structure, member: Member) -> Limb:
    span = structure.axis(member).span
    start_x, start_y = structure.joints[member.start]
    end_x, end_y = structure.joints[member.end]
    if _is_upright(structure, member):
        advance = end_y - start_y
    elif is_zero(end_y - start_y, span):
        advance = end_x - start_x
    else:
        raise NotRectangular(f"{member.name} slopes, and every member must be level or upright.")
    first, last = (member.start, member.end) if float(advance) > 0 else (member.end, member.start)
    support = structure.supports.get(first)
    has_pinned_base = support is not None and (support.type == "pin" or structure.is_pinned(member, first))
    return Limb(member, first, last, span, to_hinge=0 * span if has_pinned_base else span / 2)


def _storey(structure: Structure, columns: list[Limb], girders: Mapping[tuple[str, str], Limb]) -> Storey:
    if len(columns) == 1:
        raise NotRectangular(f"the column {columns[0].name} stands alone, and a storey needs two or more.")
    joining = []
    for left, right in pairwise(columns):
        if (left.last, right.last) not in girders:
            raise NotRectangular(f"no one girder joins the heads of the columns {left.name} and {right.name}.")
        if not is_zero(left.arm(left.last) - right.arm(right.last), structure.axis(left.member).span):
            raise NotRectangular(
                f"the columns {left.name} and {right.name} would have their hinges at different levels. "
                "Give them the same height and the same kind of base."
            )
        joining.append(girders[left.last, right.last])
    return Storey(columns, joining)


def _require_neighbours(storey: Storey, floor: list[str]) -> None:
    for left, right in pairwise(storey.columns):
        if floor.index(right.first) != floor.index(left.first) + 1:
            raise NotRectangular(f"a column is missing between {left.name} and {right.name}.")
