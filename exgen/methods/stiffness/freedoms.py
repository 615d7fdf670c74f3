"""Which movements of the joints are unknown, and their numbers.

Each joint can move along x and y, and can turn if a member is rigidly joined there. A member that keeps its length ties
the movements of its two ends along it into one group. A group that no support holds is a freedom.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from exgen.mechanics.loads import LineLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity, inner_quantities
from exgen.methods.numeric.equations import reactions_of
from exgen.methods.numeric.parts import reach
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.geometry import difference
from exgen.methods.unsuitable import Unsuitable

MOST_FREEDOMS = 6
MOST_MEMBERS = 8


class Way(StrEnum):
    """Each value is the name of the quantity that moves that way."""

    X = "ux"
    Y = "uy"
    TURN = "rotation"


_REACTIONS = {Way.X: "Rx", Way.Y: "Ry", Way.TURN: "Rm"}
_SPRINGS = {Way.X: "kx", Way.Y: "ky", Way.TURN: "kr"}
_SETTLEMENTS = {Way.X: "dx", Way.Y: "dy", Way.TURN: "rotation"}


class Place(NamedTuple):
    """One movement of one joint: to the right, upward or anticlockwise."""

    joint: str
    way: Way

    @classmethod
    def of(cls, movement: Quantity) -> "Place":
        return cls(movement.joint, Way(movement.name))

    @property
    def reaction(self) -> Quantity:
        return Quantity(_REACTIONS[self.way], (self.joint,))

    def spring(self, structure: Structure) -> float:
        """The stiffness of the spring that resists it, or zero."""
        return getattr(structure.supports.get(self.joint), _SPRINGS[self.way], 0)

    def settlement(self, structure: Structure) -> float:
        return getattr(structure.supports.get(self.joint), _SETTLEMENTS[self.way], 0)


@dataclass(frozen=True, eq=False)
class Group:
    """Places that move as one. `holders` are those on rigid supports. Its `number` is 0 if it has any."""

    places: Sequence[Place]
    holders: Sequence[Place]
    number: int

    @property
    def way(self) -> Way:
        return self.places[0].way

    @property
    def symbol(self) -> str:
        return f"d_{{{self.number}}}"

    @property
    def joints(self) -> list[str]:
        return [place.joint for place in self.places]


class Freedoms:
    """They are numbered joint by joint, in the order x, y and rotation. Raises `Unsuitable` with the reason."""

    def __init__(self, structure: Structure) -> None:
        _require_plain_members(structure)
        self.structure = structure
        self.groups: list[Group] = []
        self.free: list[Group] = []
        # A level beam with nothing acting along it has no use for horizontal movements.
        self.is_plain_beam = is_level_beam(structure) and not _acts_lengthwise(structure)
        self._restraints = reactions_of(structure)
        self._group_of: dict[Place, Group] = {}
        for joint in structure.joints:
            for way in self._ways_at(joint):
                if Place(joint, way) not in self._group_of:
                    self._add_group(Place(joint, way))
        if not self.free:
            raise Unsuitable("no joint is free to move, so there is no stiffness matrix to assemble.")
        if len(self.free) > MOST_FREEDOMS:
            raise Unsuitable(f"it has {len(self.free)} freedoms, and {MOST_FREEDOMS} are the most to solve by hand.")

    def stretches(self, member: Member) -> bool:
        return member.is_bar or (member.EA is not None and not self.is_plain_beam)

    def ties(self, way: Way) -> list[Member]:
        """The members that lie this way and keep their length."""
        members = [member for member in self.structure.members if not self.stretches(member)]
        return [member for member in members if way_along(self.structure, member) is way]

    def number(self, place: Place) -> int:
        """0 for a movement that is held."""
        group = self._group_of.get(place)
        return group.number if group else 0

    def entry(self, stiffness: Quantity) -> tuple[int, int]:
        """The row and the column of K that the quantity `stiffness` stands for."""
        row, column = (self.number(Place.of(movement)) for movement in inner_quantities(stiffness))
        if not row or not column:
            raise Unsuitable(f"{stiffness} is no entry of K, which has only the movements that are unknown.")
        return row, column

    def _ways_at(self, joint: str) -> list[Way]:
        ways = [Way.Y] if self.is_plain_beam else [Way.X, Way.Y]
        if not self.structure.is_pin(joint):
            ways.append(Way.TURN)
        return ways

    def _add_group(self, first: Place) -> None:
        structure = self.structure
        tied = reach(self.ties(first.way), first.joint)
        places = [Place(joint, first.way) for joint in structure.joints if joint in tied]
        holders = [place for place in places if place.reaction in self._restraints and not place.spring(structure)]
        group = Group(places, holders, number=0 if holders else len(self.free) + 1)
        self.groups.append(group)
        if group.number:
            self.free.append(group)
        self._group_of |= dict.fromkeys(places, group)


def way_along(structure: Structure, member: Member) -> Way | None:
    """None if the member slopes."""
    start_x, start_y = structure.joints[member.start]
    end_x, end_y = structure.joints[member.end]
    if not difference(end_y, start_y):
        return Way.X
    return None if difference(end_x, start_x) else Way.Y


def _require_plain_members(structure: Structure) -> None:
    if len(structure.members) > MOST_MEMBERS:
        raise Unsuitable(f"it has {len(structure.members)} members, and {MOST_MEMBERS} are the most to do by hand.")
    if any(reaction.name == "R" for reaction in reactions_of(structure)):
        raise Unsuitable("a support slopes, and the freedoms must lie along x and y.")
    for member in structure.members:
        if member.arch or member.GA:
            raise Unsuitable("it needs straight members with no shear deformation.")
        if not member.is_bar and member.EA is None and way_along(structure, member) is None:
            raise Unsuitable(f"the member {member.name} slopes, so it needs its EA. Or use slope-deflection.")


def _acts_lengthwise(beam: Structure) -> bool:
    if beam.strains or any(support.dx for support in beam.supports.values()):
        return True
    for load in beam.loads:
        is_lengthwise = load.direction in ("x", "axial") if isinstance(load, LineLoad) else bool(load.fx)
        if is_lengthwise:
            return True
    return False
