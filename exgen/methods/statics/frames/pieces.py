"""A frame taken apart into rigid pieces, which pins and two-force members join.

Each joint is held by one piece, which takes all that acts there: loads, reactions and the pull of two-force members.
Any other piece that reaches the joint is pinned to that one.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from exgen.mechanics.model import Member, Structure
from exgen.methods.numeric.actions import loads_on
from exgen.methods.numeric.parts import joined_rigidly, reach, sides_of, takes_couple


@dataclass(frozen=True, eq=False)
class Piece:
    """Members that are rigidly joined. With none, it is a lone pin at which only two-force members meet."""

    members: tuple[Member, ...]
    joints: tuple[str, ...]


class Pin(NamedTuple):
    """It ties a `piece` to the one that holds the `joint`."""

    joint: str
    piece: Piece


class Side(NamedTuple):
    """Several pieces that only a pin, and one two-force member at most, tie to the rest of the frame."""

    pieces: frozenset[Piece]
    pin: str


class Pieces:
    """`links` are the two-force members, and `holders` gives the piece that holds each joint."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.links = [member for member in structure.members if is_two_force(structure, member)]
        groups = [members for members in joined_rigidly(structure) if members[0] not in self.links]
        groups.sort(key=lambda members: min(map(structure.members.index, members)))
        self.all = [_piece_of(structure, members) for members in groups]
        self.holders: dict[str, Piece] = {}
        self.pins: list[Pin] = []
        for joint in structure.joints:
            self._share_out(joint)

    def _share_out(self, joint: str) -> None:
        meeting = [piece for piece in self.all if joint in piece.joints]
        if not meeting:
            meeting = [Piece(members=(), joints=(joint,))]
            self.all += meeting
        attached = [piece for piece in meeting if self._is_attached(piece, joint)]
        holder = (attached or meeting)[0]
        self.holders[joint] = holder
        self.pins += [Pin(joint, piece) for piece in meeting if piece is not holder]

    def _is_attached(self, piece: Piece, joint: str) -> bool:
        """Whether it turns with the joint, and so must be the one to take a couple there."""
        members = [member for member in self.structure.members_at(joint) if member in piece.members]
        return any(not self.structure.is_pinned(member, joint) for member in members)

    def body(self, group: Collection[Piece]) -> Structure:
        """Some pieces and the two-force members between them, with their own loads and supports."""
        structure = self.structure
        held = [joint for joint, holder in self.holders.items() if holder in group]
        own = [member for piece in group for member in piece.members]
        own += [link for link in self.links if link.start in held and link.end in held]
        reached = {joint for piece in group for joint in piece.joints}
        return replace(
            structure,
            joints={joint: point for joint, point in structure.joints.items() if joint in reached},
            members=[member for member in structure.members if member in own],
            supports={joint: support for joint, support in structure.supports.items() if joint in held},
            loads=loads_on(structure.loads, [member.name for member in own], held),
            strains=(),
        )

    def sides(self) -> list[Side]:
        """Moments about the pin leave one unknown at most of those that tie a side to the rest."""
        return list(dict.fromkeys(side for cut in (None, *self.links) for side in self._sides_without(cut)))

    def _sides_without(self, cut: Member | None) -> Iterator[Side]:
        rest = replace(self.structure, members=[member for member in self.structure.members if member is not cut])
        for joint in rest.joints:
            sides = sides_of(rest, joint)
            if len(sides) < 2:
                continue
            for joints in sides:
                group = frozenset(piece for piece in self.all if joints.intersection(piece.joints))
                if 1 < len(group) < len(self.all):
                    yield Side(group, joint)


def _piece_of(structure: Structure, members: list[Member]) -> Piece:
    ends = {joint for member in members for joint in (member.start, member.end)}
    return Piece(tuple(members), tuple(joint for joint in structure.joints if joint in ends))


def is_two_force(structure: Structure, member: Member) -> bool:
    """Whether it is straight, has no load between its ends, and takes no couple at either."""
    if member.arch or structure.loads_on(member.name):
        return False
    return _turns_freely(structure, member, member.start) and _turns_freely(structure, member, member.end)


def _turns_freely(structure: Structure, member: Member, joint: str) -> bool:
    if structure.is_pinned(member, joint):
        return True
    others = [other for other in structure.members_at(joint) if other is not member]
    if not all(structure.is_pinned(other, joint) for other in others):
        return False
    return not takes_couple(structure, joint)


def is_connected(structure: Structure) -> bool:
    return len(reach(structure.members, structure.members[0].start)) == len(structure.joints)


def is_open(structure: Structure) -> bool:
    """Whether it has no bar, and one cut through any member parts it in two."""
    has_no_ring = len(structure.members) == len(structure.joints) - 1
    return has_no_ring and is_connected(structure) and not any(member.is_bar for member in structure.members)
