"""What is counted on a structure: its kind, its reactions, its releases and its closed rings."""

from collections.abc import Iterable, Sequence
from enum import Enum

from exgen.derivation.expressions import Expr, Given, total
from exgen.derivation.tags import Role
from exgen.derivation.wording import Sentence
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.determinacy.wording import SUPPORTS
from exgen.methods.numeric.equations import is_rigid, reactions_of
from exgen.methods.numeric.parts import reach
from exgen.methods.statics import wording
from exgen.methods.statics.bodies import is_level_beam


class Kind(Enum):
    """Each has its own formula. An arch, and anything else that bends, counts as a frame."""

    TRUSS = wording.TRUSS.text
    BEAM = wording.BEAM.text
    FRAME = wording.FRAME.text

    @classmethod
    def of(cls, structure: Structure) -> "Kind":
        if all(member.is_bar for member in structure.members):
            return cls.TRUSS
        is_chain = all(len(structure.members_at(joint)) <= 2 for joint in structure.joints)
        if is_level_beam(structure) and is_chain and piece_count(structure) == 1 and not rings_of(structure):
            return cls.BEAM
        return cls.FRAME


def count(number: int, symbol: str = "") -> Expr:
    return Given(number, Role.COUNT, symbol)


def sum_of(numbers: Iterable[int]) -> Expr:
    return total(count(number) for number in numbers if number)


def named(joints: Sequence[str]) -> str:
    """Such as BCD, or L0–L1–U1."""
    return "".join(joints) if all(len(joint) == 1 for joint in joints) else "–".join(joints)


def reactions_by_joint(structure: Structure) -> dict[str, list[Quantity]]:
    found: dict[str, list[Quantity]] = {}
    for reaction in reactions_of(structure):
        found.setdefault(reaction.joint, []).append(reaction)
    return dict(sorted(found.items()))


def support_words(structure: Structure, joint: str) -> Sentence:
    return SUPPORTS[structure.supports[joint].type](joint=joint)


def pinned_at(structure: Structure, joint: str) -> list[Member]:
    return [member for member in structure.members_at(joint) if structure.is_pinned(member, joint)]


def releases_by_joint(structure: Structure) -> dict[str, int]:
    """A pin that joins k members releases k − 1 moments. At a rigid joint, each pinned end is one release."""
    releases = {}
    for joint in structure.joints:
        members = structure.members_at(joint)
        number = len(pinned_at(structure, joint)) if is_rigid(structure, joint) else len(members) - 1
        if number:
            releases[joint] = number
    return releases


def rings_of(structure: Structure) -> list[list[str]]:
    """The joints round each closed ring. Members are added in turn, and one that closes a path makes a ring."""
    rings = []
    placed: list[Member] = []
    for member in sorted(structure.members, key=lambda member: _place(structure, member)):
        path = shortest_path(placed, member.start, member.end)
        if path:
            first = path.index(min(path))
            rings.append(path[first:] + path[:first])
        placed.append(member)
    return rings


def _place(structure: Structure, member: Member) -> tuple[float, float]:
    """Of its middle. Members are taken from the bottom up, so that each ring is one cell of the figure."""
    (start_x, start_y), (end_x, end_y) = structure.joints[member.start], structure.joints[member.end]
    return float(start_y + end_y), float(start_x + end_x)


def shortest_path(members: Sequence[Member], start: str, end: str) -> list[str]:
    """Empty if the members do not join the two joints."""
    paths = {start: [start]}
    waiting = [start]
    for joint in waiting:
        for member in members:
            other = {member.start: member.end, member.end: member.start}.get(joint)
            if other and other not in paths:
                paths[other] = [*paths[joint], other]
                waiting.append(other)
    return paths.get(end, [])


def piece_count(structure: Structure) -> int:
    """How many pieces it has that no member joins."""
    return len({frozenset(reach(structure.members, joint)) for joint in structure.joints})
