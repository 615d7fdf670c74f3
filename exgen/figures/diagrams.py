"""N, V and M diagrams, influence lines, and the deflected shape."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from exgen.figures.canvas import Style
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.members import draw_members, name_joints
from exgen.figures.ordinates import sampled_ordinates
from exgen.figures.plot import Plot
from exgen.figures.supports import draw_supports
from exgen.figures.view import View
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import format_number

# The size on paper, in millimetres, of the greatest displacement.
_GREATEST_DISPLACEMENT = 7.0

# A student calculates from a given diagram, so it has one more significant figure than a result.
_RESULT_FIGURES = 4
_GIVEN_DIAGRAM_FIGURES = 5


def diagram_figure(
    structure: Structure,
    name: str,
    curves: Mapping[str, Piecewise],
    moment_side: MomentSide,
    scale: float,
    *,
    is_given: bool = False,
) -> Figure:
    """The diagram of `name`, from its curve on each member.

    Positive values go above a member or left of an upright one; M goes by `moment_side`. Values that are rounding
    error beside `scale` are drawn as zero. A diagram that `is_given` has the ordinates that fix its curves.
    """
    view = View(structure)
    draw_members(view, Style.BAR)
    plot = Plot(view, name, curves, moment_side, scale, is_given=is_given)
    labelled = []
    values = []
    for member in structure.members:
        if member.bends:
            plot.shade(member)
        for ordinate in plot.printed_ordinates(member):
            text = format_number(ordinate.value, _GIVEN_DIAGRAM_FIGURES if is_given else _RESULT_FIGURES)
            labelled.append((member, ordinate, text))
            values.append(f"{text} at {format_number(ordinate.position)} along {member.name}")
    if is_given and name != "M" and plot.is_one_line():
        plot.print_each_once(labelled)
    else:
        for member, ordinate, text in labelled:
            plot.print_ordinate(member, ordinate, text)
    name_joints(view)
    listed = "; ".join(dict.fromkeys(values)) or "zero throughout"
    return view.canvas.figure(f"The diagram of {name}: {listed}.")


class _Displacement(NamedTuple):
    """How the point at a position along a member moves, in the structure's units."""

    position: float
    movement: complex


def deflection_figure(structure: Structure, ux: Mapping[str, Piecewise], uy: Mapping[str, Piecewise]) -> Figure:
    """The deflected shape over the dashed structure, from the displacements of each member along x and y."""
    view = View(structure)
    draw_members(view, Style.DASHED)
    draw_supports(view, with_notes=False)
    displacements = {member: _displacements(ux[member], uy[member]) for member in ux}
    # Where nothing moves, any magnification will do.
    peak = max(_greatest_movement(moved) for moved in displacements.values()) or 1
    for member, moved in displacements.items():
        shape = [view.at(member, position) + movement * _GREATEST_DISPLACEMENT / peak for position, movement in moved]
        view.canvas.line(shape, Style.BAR)
    name_joints(view)
    return view.canvas.figure("The deflected shape, magnified.")


def _displacements(ux: Piecewise, uy: Piecewise) -> list[_Displacement]:
    pairs = zip(sampled_ordinates(ux), sampled_ordinates(uy), strict=True)
    return [_Displacement(position=x.position, movement=complex(x.value, y.value)) for x, y in pairs]


def _greatest_movement(displacements: Sequence[_Displacement]) -> float:
    return max(abs(displacement.movement) for displacement in displacements)
