"""The figures of inverse problems, and the blank grid for a student's own diagram."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from exgen.figures.canvas import Canvas, stack
from exgen.figures.diagrams import diagram_figure
from exgen.figures.drawings import Figure, Mark, MomentSide
from exgen.figures.structure import structure_figure
from exgen.mechanics.model import Structure
from exgen.mechanics.piecewise import Piece, Piecewise
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.units import FORCE, MOMENT

_GRID_WIDTH, _GRID_ROWS, _GRID_STEP = 150.0, 3, 5.0


def given_figure(structure: Structure, marks: Sequence[Mark], name: str, curves: Mapping[str, Piecewise]) -> Figure:
    """The structure without its loads, over the diagram that they cause."""
    unit = structure.units.unit(MOMENT if name == "M" else FORCE).label
    caption = {"N": "Axial force ({})", "V": "Shear force ({})", "M": "Bending moment ({}), sagging positive"}[name]
    whole = {member: _joined(curve) for member, curve in curves.items()}
    diagram = diagram_figure(structure, name, whole, MomentSide.TENSION, 0.0, is_given=True)
    bare = structure_figure(replace(structure, loads=()), [*marks, *breaks(curves)])
    return stack([("", bare), (caption.format(unit), diagram)])


def breaks(curves: Mapping[str, Piecewise]) -> list[Mark]:
    """Where a diagram changes from one curve to another inside a member."""
    return [Mark(member, piece.start, "") for member, curve in curves.items() for piece in _joined(curve).pieces[1:]]


def _joined(curve: Piecewise) -> Piecewise:
    """With no break at a load that leaves this diagram smooth, which would give its place away."""
    pieces = [curve.pieces[0]]
    scale = max(abs(float(shape(x))) for start, end, shape in curve.pieces for x in (start, (start + end) / 2, end))
    for start, end, shape in curve.pieces[1:]:
        last, probes = pieces[-1], (start + (end - start) * k / 3 for k in range(4))
        if all(is_zero(last.curve(x) - shape(x), scale) for x in probes):
            pieces[-1] = Piece(last.start, end, last.curve)
        else:
            pieces.append(Piece(start, end, shape))
    return Piecewise(tuple(pieces))


def grid_figure(lengths: Sequence[float]) -> Figure:
    """Its intervals are numbered, and to scale."""
    canvas, top = Canvas(), _GRID_ROWS * _GRID_STEP * 1j
    for row in range(-_GRID_ROWS, _GRID_ROWS + 1):
        canvas.line([row * _GRID_STEP * 1j, _GRID_WIDTH + row * _GRID_STEP * 1j], "faint" if row else "medium")
    stops = [_GRID_WIDTH * x / sum(lengths) for x in accumulate(lengths, initial=0.0)]
    for x in stops:
        canvas.line([x - top, x + top])
    for number, (left, right) in enumerate(pairwise(stops), 1):
        columns = round((right - left) / _GRID_STEP)
        for x in (left + (right - left) * k / columns for k in range(1, columns)):
            canvas.line([x - top, x + top], "faint")
        canvas.label(str(number), [((left + right) / 2 - top, -1j)])
    return canvas.figure(f"A blank grid of {len(lengths)} intervals, to draw the diagram on.")
