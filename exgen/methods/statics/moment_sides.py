"""Saying which face of each member of a frame a positive moment stretches."""

from collections.abc import Mapping

from exgen.derivation.wording import Sentence
from exgen.mechanics.model import Member, Structure
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics import wording
from exgen.methods.statics.bodies import body_word
from exgen.methods.statics.geometry import difference


def moment_convention(
    structure: Structure, signs: Mapping[str, int] | None = None, *, in_short: bool = False
) -> Sentence:
    """`signs` turns each member's own sign of M into the printed one. With none, sagging is positive."""
    typical = in_floats(structure)
    bending = [member for member in typical.members if not member.is_bar]
    stretched = {member: _stretched_side(typical, member, signs) for member in bending}
    members_by_face: dict[str, list[str]] = {}
    for member, side in stretched.items():
        members_by_face.setdefault(_face(side), []).append(member.name)
    if set(members_by_face) == {"under"}:
        return wording.SAGGING_POSITIVE
    faces = [wording.FACES[face](members=members) for face, members in members_by_face.items()]
    if not all(_faces_the_middle(typical, member, side) for member, side in stretched.items()):
        return wording.FACES_POSITIVE(faces=faces)
    return wording.INSIDE_IN_SHORT if in_short else wording.INSIDE_POSITIVE(faces=faces)


def faces_stretched(structure: Structure, member: Member, sign: int) -> list[str]:
    """Of left, right, inside and outside, those that name the face which `sign` times the member's M stretches."""
    typical = in_floats(structure)
    if member.arch or body_word(typical) != wording.FRAME:
        return []
    side = _stretched_side(typical, member, {member.name: sign})
    faces = [] if side.imag else [_face(side)]
    if _faces_the_middle(typical, member, side):
        faces.append("inside")
    elif _faces_the_middle(typical, member, -side):
        faces.append("outside")
    return faces


def face_stretched(structure: Structure, member: Member, sign: int) -> str:
    """Of under, top, left and right, the face which `sign` times the member's M stretches."""
    return _face(_stretched_side(structure, member, {member.name: sign}))


def printed_sign(structure: Structure, member: Member, signs: Mapping[str, int] | None) -> int:
    """What turns the member's own sign of M into the printed one."""
    if signs is not None:
        return signs.get(member.name, 1)
    return -1 if _heading(structure, member).real < 0 else 1


def _heading(structure: Structure, member: Member) -> complex:
    start, end = structure.joints[member.start], structure.joints[member.end]
    return complex(difference(end[0], start[0]), difference(end[1], start[1]))


def _stretched_side(structure: Structure, member: Member, signs: Mapping[str, int] | None) -> complex:
    """The direction from its axis to that face. Its own moment stretches the right, as seen from its first joint."""
    return printed_sign(structure, member, signs) * _heading(structure, member) * -1j


def _face(side: complex) -> str:
    if side.imag:
        return "under" if side.imag < 0 else "top"
    return "right" if side.real > 0 else "left"


def _faces_the_middle(structure: Structure, member: Member, side: complex) -> bool:
    """Whether the whole frame lies on that side of the member, so that the face is plainly its inside."""
    start = complex(*structure.joints[member.start])
    offsets = [((complex(*point) - start) / side).real for point in structure.joints.values()]
    return min(offsets) > -1e-9 and max(offsets) > 1e-9
