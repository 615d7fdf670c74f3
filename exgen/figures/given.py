"""The figures of inverse problems."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from exgen.figures.canvas import stack
from exgen.figures.diagrams import diagram_figure
from exgen.figures.drawings import Figure, MarkedSection, MomentSide
from exgen.figures.geometry import evenly_spaced
from exgen.figures.ordinates import defining_ordinates
from exgen.figures.structure import structure_figure
from exgen.mechanics.curves.piecewise import Ordinate, Piece, Piecewise
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.units import FORCE, MOMENT

# How a caption says where a moment diagram is.
SIDE_IN_WORDS = {MomentSide.TENSION: "drawn on the tension side", MomentSide.SAGGING_UP: "sagging drawn upward"}


def given_figure(
    structure: Structure,
    marks: Sequence[MarkedSection],
    name: str,
    curves: Mapping[str, Piecewise],
    moment_side: MomentSide = MomentSide.TENSION,
    *,
    is_literal: bool = False,
) -> Figure:
    """The structure without its loads, over the diagram that they cause. See `structure_figure` for `is_literal`."""
    unloaded = structure_figure(replace(structure, loads=()), [*marks, *breaks(curves)], is_literal=is_literal)
    joined = {member: _joined(curve) for member, curve in curves.items()}
    diagram = diagram_figure(structure, name, joined, moment_side, scale=0.0, is_given=True)
    return stack([("", unloaded), (_caption(structure, name, moment_side), diagram)])


def given_ordinates(curves: Mapping[str, Piecewise]) -> Iterator[tuple[str, Ordinate]]:
    """The values that fix a given diagram, each with its member."""
    scale = max(_typical_size(piece) for curve in curves.values() for piece in curve.pieces)
    for member, curve in curves.items():
        for ordinate in defining_ordinates(_joined(curve), scale):
            yield member, ordinate


def _caption(structure: Structure, name: str, moment_side: MomentSide) -> str:
    if name == "N":
        return f"Axial force ({structure.units.unit(FORCE).label})"
    if name == "V":
        return f"Shear force ({structure.units.unit(FORCE).label})"
    unit = structure.units.unit(MOMENT).label
    # On a member that runs leftward, as in a mirrored beam, a sagging moment is negative.
    if any(_runs_leftward(structure, member) for member in structure.members):
        return f"Bending moment ({unit}), {SIDE_IN_WORDS[moment_side]}"
    return f"Bending moment ({unit}), sagging positive"


def _runs_leftward(structure: Structure, member: Member) -> bool:
    start_x, _ = structure.joints[member.start]
    end_x, _ = structure.joints[member.end]
    return float(end_x) < float(start_x)


def breaks(curves: Mapping[str, Piecewise]) -> list[MarkedSection]:
    """Where a diagram changes from one curve to another inside a member."""
    marks = []
    for member, curve in curves.items():
        for piece in _joined(curve).pieces[1:]:
            marks.append(MarkedSection(member=member, at=piece.start, label=""))
    return marks


def _joined(curve: Piecewise) -> Piecewise:
    """With no break at a load that leaves this diagram smooth, which would give its place away."""
    scale = max(_typical_size(piece) for piece in curve.pieces)
    pieces = [curve.pieces[0]]
    for piece in curve.pieces[1:]:
        if _continues(pieces[-1], piece, scale):
            pieces[-1] = pieces[-1]._replace(end=piece.end)
        else:
            pieces.append(piece)
    return Piecewise(tuple(pieces))


def _typical_size(piece: Piece) -> float:
    middle = (piece.start + piece.end) / 2
    return max(abs(float(piece.curve(position))) for position in (piece.start, middle, piece.end))


def _continues(previous: Piece, piece: Piece, scale: float) -> bool:
    """Whether two pieces are one curve. They are at most cubic, so it is enough that they agree at four points."""
    probes = evenly_spaced(piece.start, piece.end, 3)
    return all(is_zero(previous.curve(probe) - piece.curve(probe), scale) for probe in probes)
