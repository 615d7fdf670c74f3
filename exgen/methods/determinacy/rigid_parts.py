"""The parts of a structure that cannot change shape, whatever its supports."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from exgen.derivation.wording import Sentence
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero
from exgen.methods.determinacy import wording
from exgen.methods.determinacy.layout import Kind, named
from exgen.methods.numeric.parts import joined_rigidly


@dataclass(frozen=True, eq=False)
class Part:
    """`joints` are in the order in which they name it. `corners` is its outline, if it is made of bars.

    A `title` names it in place of its joints.
    """

    members: Sequence[Member]
    joints: Sequence[str]
    corners: Sequence[str]
    title: str = ""

    @classmethod
    def of(cls, structure: Structure, members: Sequence[Member]) -> "Part":
        joints = sorted({joint for member in members for joint in (member.start, member.end)})
        is_of_bars = all(member.is_bar for member in members)
        return cls(members, joints, outline(structure, joints) if is_of_bars else [])

    @property
    def is_bar(self) -> bool:
        return len(self.members) == 1 and self.members[0].is_bar

    @property
    def name(self) -> str:
        return self.title or named(self.corners or self.joints)

    def shared_with(self, other: "Part") -> list[str]:
        return [joint for joint in self.joints if joint in other.joints]


def rigid_parts(structure: Structure) -> tuple[list[Part], list[Sentence]]:
    """The parts, and a sentence for each time that hinged parts which bend were found to move as one."""
    parts = [Part.of(structure, members) for members in joined_rigidly(structure)]
    reasons = []
    while group := next(_locked_together(structure, parts), None):
        if not all(part.corners for part in group):
            names = [_by_joints(part) for part in sorted(group, key=lambda part: len(part.members))]
            hinges = sorted({joint for first, second in combinations(group, 2) for joint in first.shared_with(second)})
            reason = wording.PINNED_TWICE if len(group) == 2 else wording.PINNED_IN_TRIANGLE
            reasons.append(reason(parts=names, smallest=names[0], largest=names[-1], joints=hinges))
        merged = Part.of(structure, [member for part in group for member in part.members])
        parts = [merged, *(part for part in parts if part not in group)]
    return _titled(structure, sorted(parts, key=lambda part: part.name)), reasons


def _by_joints(part: Part) -> Sentence:
    if len(part.members) == 1:
        return wording.ONE_MEMBER(name=part.members[0].name)
    return wording.RIGID_PIECE(name=part.name)


def _titled(structure: Structure, parts: list[Part]) -> list[Part]:
    """A length of beam goes by its ends, and a lone member by its own name."""
    is_beam = Kind.of(structure) is Kind.BEAM
    titled = []
    for part in parts:
        title = ""
        if len(part.members) == 1:
            title = part.members[0].name
        elif is_beam:
            in_order = sorted(part.joints, key=lambda joint: structure.joints[joint])
            title = named(sorted([in_order[0], in_order[-1]]))
        titled.append(replace(part, title=title))
    return titled


def _locked_together(structure: Structure, parts: list[Part]) -> Iterator[list[Part]]:
    """Two parts that share two pins, or three whose pins make a triangle."""
    for part in parts:
        pins = {other: shared for other in parts if other is not part and (shared := part.shared_with(other))}
        yield from ([part, other] for other, shared in pins.items() if len(shared) > 1)
        for first, second in combinations(pins, 2):
            for apex in first.shared_with(second):
                if _turn(structure, pins[first][0], pins[second][0], apex):
                    yield [part, first, second]


def _turn(structure: Structure, first: str, second: str, third: str) -> float:
    """Positive if the path through three joints turns left, and zero if they are in line."""
    start, middle, end = (complex(*structure.joints[joint]) for joint in (first, second, third))
    area = ((middle - start).conjugate() * (end - start)).imag
    return 0.0 if is_zero(area, abs(middle - start) * abs(end - start)) else area


def outline(structure: Structure, joints: Sequence[str]) -> list[str]:
    """The corners of the convex hull, starting from the first in the alphabet."""
    ordered = sorted(joints, key=lambda joint: structure.joints[joint])
    corners = []
    for sweep in (ordered, ordered[::-1]):
        chain: list[str] = []
        for joint in sweep:
            while len(chain) > 1 and _turn(structure, chain[-2], chain[-1], joint) <= 0:
                chain.pop()
            chain.append(joint)
        corners += chain[:-1]
    first = corners.index(min(corners))
    corners = corners[first:] + corners[:first]
    return min(corners, [corners[0], *reversed(corners[1:])])
