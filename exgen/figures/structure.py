"""The figure of a structure with its loads, or with its reactions."""

from collections.abc import Mapping, Sequence

from exgen.figures.description import describe
from exgen.figures.dimensions import draw_dimensions
from exgen.figures.drawings import Figure, Mark
from exgen.figures.loads import draw_couple, draw_force, draw_loads, draw_moving_loads
from exgen.figures.supports import draw_supports
from exgen.figures.view import View
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import FORCE, MOMENT


def structure_figure(structure: Structure, marks: Sequence[Mark] = (), *, to_scale: bool = True) -> Figure:
    view = View(structure)
    view.draw_members()
    draw_supports(view)
    view.name_joints()
    _tick_plain_joints(view)
    draw_loads(view)
    for mark in marks:
        point, left = view.at(mark.member, mark.at), 1j * view.heading(mark.member, mark.at)
        view.canvas.line([point + 1.6 * left, point - 1.6 * left], "medium")
        if mark.label:
            view.canvas.label(mark.label, [(point + 1.6 * side, side) for side in (-left, left)], bold=True)
    ratios = _mark_stiffness_ratios(view)
    if to_scale:
        draw_dimensions(view, marks)
    draw_moving_loads(view)
    return view.canvas.figure(describe(view, marks) + ratios)


def _tick_plain_joints(view: View) -> None:
    """A joint in a smooth run of members would otherwise be only a name."""
    structure = view.structure
    for joint, point in view.joints.items():
        arms, is_plain = view.arms(joint), joint not in structure.supports and joint not in structure.hinges
        if is_plain and len(arms) == 2 and abs(sum(arms)) < 1e-6:
            view.canvas.line([point + 1.2j * arms[0], point - 1.2j * arms[0]])


def _mark_stiffness_ratios(view: View) -> str:
    """Where members differ. Gives the same in words."""
    said = ""
    for name in view.structure.relative_stiffness:
        is_bar = name == "EA"
        ratios = {m.name: getattr(m, name) or 1 for m in view.structure.members if m.is_bar == is_bar}
        for member, ratio in ratios.items() if set(ratios.values()) - {1} else ():
            text = f"{'' if ratio == 1 else format_number(ratio, 6)}{name}"
            positions = [view.axes[member].span * share / 20 for share in (10, 7, 13, 5, 15)]
            below = 1j if view.heading(member, 0).real < -1e-9 else -1j
            places = [
                (view.at(member, s), turn * view.heading(member, s)) for s in positions for turn in (below, -below)
            ]
            view.canvas.label(text, places)
            said += f" {member} has stiffness {text}."
    return said


def reactions_figure(structure: Structure, reactions: Mapping[str, tuple[float, float, float]]) -> Figure:
    """Each reaction is drawn the way it acts, in place of its support."""
    view = View(structure)
    view.draw_members()
    view.name_joints()
    for joint, (x, y, moment) in reactions.items():
        for size, way in ((x, 1 + 0j), (y, 1j)):
            if size:
                draw_force(view, view.joints[joint], way if float(size) > 0 else -way, view.amount(size, FORCE, 4))
        if moment:
            draw_couple(view, view.joints[joint], float(moment) > 0, view.amount(moment, MOMENT, 4))
    return view.canvas.figure("The reactions at the supports.")
