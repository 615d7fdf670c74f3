"""Why a moment diagram is curved under a distributed load, and to which side."""

from collections.abc import Mapping
from typing import NamedTuple

from exgen.mechanics.curves.piecewise import Piece
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.scalars import is_zero
from exgen.methods.statics import wording
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.moment_sides import face_stretched, printed_sign


class _Curve(NamedTuple):
    """`side` is that of its chord on which it lies, in the printed signs."""

    degree: int
    side: int


def bulge_of(piece: Piece, scale: float) -> int:
    """The sign of its middle value less the mean of its ends. It is 0 for a straight piece."""
    middle = piece.curve((piece.start + piece.end) / 2)
    excess = middle - (piece.curve(piece.start) + piece.curve(piece.end)) / 2
    return 0 if is_zero(excess, scale) else sign_of(excess)


def explain_bulges(loading: Loading, signs: Mapping[str, int] | None = None) -> None:
    """Said once, where all members are straight. `signs` turns each member's own sign of M into the printed one."""
    working = loading.working
    structure = loading.forces.structure
    if working.has_said(wording.HOW_LOADS_CURVE) or any(member.arch for member in structure.members):
        return
    # For each kind of curve, the members that have it, by the face that their load would stretch.
    curves: dict[_Curve, dict[str, list[str]]] = {}
    for member in structure.members:
        if member.is_bar:
            continue
        for piece in loading.forces.field(member.name, "M").pieces:
            scale = loading.forces.scale * piece.end
            bulge = bulge_of(piece, scale)
            if not bulge:
                continue
            curve = _Curve(_degree(piece, scale), bulge * printed_sign(structure, member, signs))
            names = curves.setdefault(curve, {}).setdefault(face_stretched(structure, member, bulge), [])
            if member.name not in names:
                names.append(member.name)
    for curve, members_by_face in curves.items():
        faces = [wording.FACES[face](members=members) for face, members in members_by_face.items()]
        working.say_once(wording.HOW_LOADS_CURVE)
        working.say(wording.BULGE(faces=faces, shape=wording.CURVES[curve.degree], side=wording.SIGNS[curve.side]))


def _degree(piece: Piece, scale: float) -> int:
    """Of a curved piece."""
    assert isinstance(piece.curve, Polynomial)
    return 2 if all(is_zero(size * piece.end**3, scale) for size in piece.curve.coefficients[3:]) else 3
