"""The words on paper for the way that a part's answer counts as positive."""

import re
from collections import defaultdict

from exgen.grading.kinds.diagram import DiagramKey
from exgen.mechanics.model import Structure
from exgen.problems.parts.diagram_rules import direction_in
from exgen.problems.parts.part import Part
from exgen.problems.senses import stretched_faces
from exgen.problems.variant import Variant
from exgen.sentences import listed

_SHEAR = "positive if it turns the piece it acts on clockwise"
_SHEAR_IN_SHORT = "shear positive if it turns its piece clockwise"
_SHEAR_PLAINLY = "shear positive if it tends to turn a short length of the member clockwise"
_INSIDE = "positive with tension on the inside"
_SAYS_INSIDE = re.compile(r"\binside\b[^.]*\btension\b|\btension\b[^.]*\binside\b")
_OF_ONE_MEMBER = re.compile(r"in (?P<member>\S+), (?P<words>.+)")
_FACES = {
    "sagging positive": "underside",
    "hogging positive": "top",
    "positive with tension on the left": "left",
    "positive with tension on the right": "right",
}


def sign_words(part: Part, variant: Variant) -> str:
    """Students hold sheets of a template that `is_literal`, so its words stay as they are."""
    convention = part.convention
    if variant.template.original.is_literal:
        return _SHEAR_IN_SHORT if convention == _SHEAR else convention
    if convention == _SHEAR:
        return _SHEAR_PLAINLY
    if convention.endswith("clockwise positive") and {each.plain.name for each in part.quantities} == {"Rm"}:
        return f"{convention}, as the support acts on the member"
    structure = variant.structure
    if structure and _SAYS_INSIDE.search(variant.statement) and _stretches_inside(part, structure):
        return _INSIDE
    return by_faces(convention)


def by_faces(convention: str) -> str:
    """A convention that goes member by member becomes one phrase. Any other is left as it is."""
    members_by_face = defaultdict(list)
    for clause in convention.split("; "):
        found = _OF_ONE_MEMBER.fullmatch(clause)
        if found is None or found["words"] not in _FACES:
            return convention
        members_by_face[_FACES[found["words"]]].append(found["member"])
    faces = [f"the {face} of {listed(members)}" for face, members in members_by_face.items()]
    return f"positive with tension on {listed(faces, last=', and ')}"


def _stretches_inside(part: Part, structure: Structure) -> bool:
    """Whether a positive answer is tension on the inside of a frame, wherever the part asks for one."""
    if not isinstance(part.key, DiagramKey):
        return "inside" in getattr(part.key, "faces", "").split()
    for ordinate in part.quantities:
        sign = direction_in(ordinate.plain, part.key.positive, structure).sign
        if "inside" not in stretched_faces(structure, ordinate.plain, sign).split():
            return False
    return True
