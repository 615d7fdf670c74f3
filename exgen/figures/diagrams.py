"""N, V and M diagrams, and the deflected shape."""

from collections.abc import Iterator, Mapping, Sequence

from exgen.errors import ExgenError
from exgen.figures.canvas import unit
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.supports import draw_supports
from exgen.figures.view import View
from exgen.mechanics.model import Member, Structure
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
    *,
    is_given: bool = False,
) -> Figure:
    """Positive values go above a member or left of an upright one; M goes by `moment_side`.

    Values that are rounding error beside `scale` are drawn as zero. `standing` puts a labelled
    downward arrow over each of those x. A diagram that `is_given` has the ordinates that fix its curves.
    """
    view, samples = View(structure), {member: _samples(curve) for member, curve in curves.items()}
    peak = max(abs(value) for found in samples.values() for _, value in found)
    stretch = 0 if is_zero(peak, scale) else _DEPTH / peak
    view.draw_members("bar")
    written: set[tuple[str, int, int]] = set()
    said = []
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
        curve, is_axial = curves[member.name], member.is_bar and name == "N"
        for position, value in _defining(curve, peak) if is_given else _ordinates(curve, max(peak, scale), is_axial):
            is_after = abs(float(value - curve(position, "after"))) < abs(float(value - curve(position, "before")))
            out = side(position) * (1 if float(value) >= 0 or member.is_bar else -1)
            tip = view.at(member.name, position) + out * (0 if member.is_bar else abs(float(value)) * stretch)
            text = format_number(value, 5 if is_given else 4)
            said.append(f"{text} at {format_number(position)} along {member.name}")
            if is_given and name == "M":
                view.canvas.line([view.at(member.name, position), tip])
            if (text, round(tip.real), round(tip.imag)) not in written:
                written.add((text, round(tip.real), round(tip.imag)))
                ways = [out, unit(out * (1 + 1j)), unit(out * (1 - 1j)), -out]
                # At a jump, each value stands on the side of its own interval.
                if inward := _inward(structure, curves, member, position, is_after, peak):
                    ways.insert(0, unit(out + inward * view.heading(member.name, position)))
                view.canvas.label(text, [(tip, way) for way in ways])
    for x, text in standing:
        tip = view.paper((x, 0)) + (_DEPTH + 6) * 1j
        view.canvas.arrow(tip + 7j, tip)
        view.canvas.label(text, [(tip + 7j, 1j)])
    view.name_joints()
    return view.canvas.figure(f"The diagram of {name}: {'; '.join(dict.fromkeys(said)) or 'zero throughout'}.")


def _inward(
    structure: Structure, curves: Mapping[str, Piecewise], member: Member, position: float, is_after: bool, scale: float
) -> int:
    """Which way along the member a value's own interval lies, or 0 if the diagram does not jump there."""
    curve = curves[member.name]
    for edge, joint, way in ((curve.start, member.start, 1), (curve.end, member.end, -1)):
        if is_zero(position - edge, curve.end):
            ends = (curves[m.name](0 if m.start == joint else curves[m.name].end) for m in structure.members_at(joint))
            return way * any(not is_zero(abs(float(value)) - abs(float(curve(edge))), scale) for value in ends)
    return 0 if is_zero(curve(position, "before") - curve(position, "after"), scale) else 1 if is_after else -1


def _defining(curve: Piecewise, scale: float) -> Iterator[tuple[float, float]]:
    """Both ends of each interval, and the middle of a curved one."""
    for start, end, shape in curve.pieces:
        middle = (start + end) / 2
        positions = [start, middle, end]
        if is_zero(2 * shape(middle) - shape(start) - shape(end), scale):
            positions = [middle] if is_zero(shape(start) - shape(end), scale) else [start, end]
        yield from ((x, 0 if is_zero(shape(x), scale) else shape(x)) for x in positions)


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
