"""N, V and M diagrams, and the deflected shape."""

from collections.abc import Iterator, Mapping, Sequence

from exgen.errors import ExgenError
from exgen.figures.canvas import unit
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.supports import draw_supports
from exgen.figures.view import View
from exgen.mechanics.model import Structure
from exgen.mechanics.piecewise import Piece, Piecewise
from exgen.mechanics.scalars import format_number, is_zero

_DEPTH = 11.0
_SWAY = 7.0


def _samples(curve: Piecewise) -> list[tuple[float, float]]:
    """Positions and values. Formulas are costly, so they get fewer."""
    steps = 24 if isinstance(curve.end, int | float) else 8
    return [
        (position, float(piece.curve(position)))
        for piece in curve.pieces
        for position in (piece.start + (piece.end - piece.start) * k / steps for k in range(steps + 1))
    ]


def _peaks(piece: Piece) -> list[float]:
    try:
        return piece.curve.turning_points(piece.start, piece.end)
    except ExgenError:
        # With symbols a peak may have no formula; the curve is still drawn.
        return []


def diagram_figure(
    structure: Structure,
    name: str,
    curves: Mapping[str, Piecewise],
    moment_side: MomentSide,
    scale: float,
    standing: Sequence[tuple[float, str]] = (),
) -> Figure:
    """Positive values go above a member or left of an upright one; M goes by `moment_side`.

    Values that are rounding error beside `scale` are drawn as zero. `standing` puts a labelled
    downward arrow over each of those x.
    """
    view, samples = View(structure), {member: _samples(curve) for member, curve in curves.items()}
    peak = max(abs(value) for found in samples.values() for _, value in found)
    stretch = 0 if is_zero(peak, scale) else _DEPTH / peak
    view.draw_members("bar")
    written: set[tuple[str, int, int]] = set()
    for member in structure.members:
        heading = view.heading(member.name, view.axes[member.name].span / 2)
        turn = 1j if heading.real > 1e-9 or (heading.real > -1e-9 and heading.imag > 0) else -1j
        if name == "M":
            turn = -1j if moment_side is MomentSide.TENSION else 1j

        def side(position: float, member: str = member.name, turn: complex = turn) -> complex:
            return turn * view.heading(member, position)

        if not member.is_bar:
            outline = [view.at(member.name, s) + side(s) * value * stretch for s, value in samples[member.name]]
            axis = [view.at(member.name, s) for s in view.positions(member)]
            view.canvas.line(outline + axis[::-1], "shade", closed=True)
        for position, value in _ordinates(curves[member.name], max(peak, scale), member.is_bar and name == "N"):
            out = side(position) * (1 if float(value) >= 0 or member.is_bar else -1)
            tip = view.at(member.name, position) + out * (0 if member.is_bar else abs(float(value)) * stretch)
            text = format_number(value)
            if (text, round(tip.real), round(tip.imag)) not in written:
                written.add((text, round(tip.real), round(tip.imag)))
                view.canvas.label(text, [(tip, way) for way in (out, unit(out * (1 + 1j)), unit(out * (1 - 1j)), -out)])
    for x, text in standing:
        tip = view.paper((x, 0)) + (_DEPTH + 6) * 1j
        view.canvas.arrow(tip + 7j, tip)
        view.canvas.label(text, [(tip + 7j, 1j)])
    view.name_joints()
    return view.canvas.figure(f"The diagram of {name}, whose greatest size is {format_number(peak if stretch else 0)}.")


def _ordinates(curve: Piecewise, scale: float, with_zero: bool) -> Iterator[tuple[float, float]]:
    """Ends and peaks of each interval; a constant one is labelled once, in its middle."""
    for piece in curve.pieces:
        middle = (piece.start + piece.end) / 2
        probes = (piece.start, (piece.start + middle) / 2, piece.end)
        is_level = all(is_zero(piece.curve(s) - piece.curve(middle), scale) for s in probes)
        for position in [middle] if is_level else [piece.start, *_peaks(piece), piece.end]:
            value = piece.curve(position)
            if not is_zero(value, scale):
                yield position, value
            elif with_zero:
                yield position, 0


def deflection_figure(structure: Structure, ux: Mapping[str, Piecewise], uy: Mapping[str, Piecewise]) -> Figure:
    view = View(structure)
    moved = {
        member: [(s, complex(x, y)) for (s, x), (_, y) in zip(_samples(ux[member]), _samples(uy[member]), strict=True)]
        for member in ux
    }
    peak = max(abs(movement) for found in moved.values() for _, movement in found)
    view.draw_members("dashed")
    draw_supports(view, with_data=False)
    for member, found in moved.items():
        view.canvas.line([view.at(member, s) + movement * _SWAY / (peak or 1) for s, movement in found], "bar")
    view.name_joints()
    return view.canvas.figure("The deflected shape, magnified.")
