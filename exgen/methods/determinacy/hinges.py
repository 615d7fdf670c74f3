"""What each hinge of a frame sets free, and the picture of the rigid parts that are left."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from exgen.derivation.wording import Sentence
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Ghost
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.model import Member, Structure
from exgen.methods.determinacy import wording
from exgen.methods.determinacy.layout import shortest_path
from exgen.methods.determinacy.rigid_parts import Part
from exgen.methods.numeric.parts import hinged_joints


def what_hinges_do(structure: Structure, parts: Sequence[Part]) -> list[Sentence]:
    """Those that free a part come first, since they decide the matter."""
    freeing = []
    bridged = []
    for hinge in hinged_joints(structure):
        meeting = [part for part in parts if hinge in part.joints]
        if len(meeting) > 1:
            freeing.append(_frees(hinge, meeting, parts))
        sentence = wording.ALSO_BRIDGED if len(meeting) > 1 else wording.HINGE_BRIDGED
        for members, path in _bridges(structure, hinge):
            bridged.append(sentence(hinge=hinge, members=members, path=path))
    return freeing + bridged


def _frees(hinge: str, meeting: Sequence[Part], parts: Sequence[Part]) -> Sentence:
    _, *smaller = sorted(meeting, key=lambda part: -len(part.members))
    ties = {joint for part in smaller for other in parts if other is not part for joint in part.shared_with(other)}
    if ties != {hinge}:
        return wording.HINGE_BETWEEN(hinge=hinge, parts=[part.name for part in meeting])
    sentence = wording.FREES_ONE if len(smaller) == 1 else wording.FREES_SEVERAL
    return sentence(hinge=hinge, parts=[part.name for part in smaller])


def _bridges(structure: Structure, hinge: str) -> list[tuple[list[str], list[str]]]:
    """Each pair of members that the hinge parts and rigid joints also connect, with those joints in order."""
    elsewhere = [member for member in structure.members if hinge not in (member.start, member.end)]
    stiff = [member for member in elsewhere if _is_stiff(structure, member)]
    far_ends = {}
    for member in sorted(structure.members_at(hinge), key=lambda member: member.name):
        far_end = member.end if member.start == hinge else member.start
        if not structure.is_pinned(member, far_end):
            far_ends[member] = far_end
    bridges = []
    for first, second in combinations(far_ends, 2):
        is_parted = structure.is_pinned(first, hinge) or structure.is_pinned(second, hinge)
        path = shortest_path(stiff, far_ends[first], far_ends[second])
        if is_parted and path:
            bridges.append(([first.name, second.name], path))
    return bridges


def _is_stiff(structure: Structure, member: Member) -> bool:
    """Whether it is rigidly joined at both ends."""
    return not structure.is_pinned(member, member.start) and not structure.is_pinned(member, member.end)


def parts_apart(structure: Structure, parts: Sequence[Part]) -> Row:
    """Each part by itself, with the rest of the frame faint."""
    panels = []
    for part in parts:
        alone = replace(
            structure,
            joints={joint: structure.joints[joint] for joint in part.joints},
            members=part.members,
            supports={joint: support for joint, support in structure.supports.items() if joint in part.joints},
            loads=(),
            strains=(),
        )
        panels.append(Sketch(part.name, alone, [Ghost(structure)], size=Size.THIRD, scale_of=structure))
    return Row(wording.FRAME_PARTS_CAPTION, panels)
