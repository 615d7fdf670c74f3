"""The figure of a structure with its loads, or with its reactions."""

import math
from collections.abc import Mapping, Sequence

from exgen.figures.canvas import Style
from exgen.figures.concentrated_loads import draw_force
from exgen.figures.couples import draw_couple
from exgen.figures.description import describe
from exgen.figures.dimensions import draw_dimensions
from exgen.figures.drawings import Figure, MarkedSection
from exgen.figures.geometry import RIGHT, TURN_LEFT, UP, at_angle
from exgen.figures.labels import Place, beside
from exgen.figures.loads import draw_loads
from exgen.figures.members import draw_members, name_joints, places_along
from exgen.figures.moving_loads import draw_moving_loads
from exgen.figures.ratios import is_drawn_rigid, is_partly_real, ratio_labels, rigidity_in_words
from exgen.figures.sags import draw_levels
from exgen.figures.supports import draw_supports
from exgen.figures.view import View
from exgen.mechanics.model import Structure
from exgen.mechanics.units import FORCE, MOMENT

# How far the tick of a joint, and that of a mark, reach to each side of the member.
_JOINT_TICK = 1.2
_MARK_TICK = 1.6
_CABLE_MARK_RADIUS = 0.7
# A load hangs below a point of a cable, and its sag may be dimensioned above it.
_BESIDE_CABLE = [at_angle(degrees) for degrees in (225, 315, 45, 135, 90)]
# Two arms are in line if their sum is shorter than this.
_IN_LINE = 1e-6
_REACTION_FIGURES = 4


def structure_figure(
    structure: Structure, marks: Sequence[MarkedSection] = (), *, with_dimensions: bool = True, is_literal: bool = False
) -> Figure:
    """The figure of a problem. A sketch that is not to scale goes without dimensions.

    The statement of a template that `is_literal` counts on the figure for the angle of each sloping reaction, and for
    any stiffness that only some members have.
    """
    view = View(structure, with_room_for_each=not is_literal, is_literal=is_literal)
    draw_members(view)
    draw_supports(view, with_reaction_angles=is_literal)
    name_joints(view)
    tick_plain_joints(view)
    draw_loads(view)
    for mark in marks:
        _draw_mark(view, mark)
    sentences = [describe(view, marks, with_reaction_angles=is_literal)]
    _label_rigid_members(view)
    for name in structure.relative_stiffness:
        if is_literal or not is_partly_real(structure, name):
            sentences += _label_ratios(view, name)
    if with_dimensions:
        for cable in structure.cables:
            draw_levels(view, cable)
        sentences += draw_dimensions(view, marks, with_slopes=True)
    draw_moving_loads(view, is_literal=is_literal)
    return view.canvas.figure(" ".join(sentences))


def tick_plain_joints(view: View) -> None:
    """A joint in a smooth run of members would otherwise be only a name."""
    structure = view.structure
    for joint in view.shown_joints:
        point = view.joints[joint]
        if joint in structure.supports or joint in structure.hinges or _has_release(structure, joint):
            continue
        arms = view.arms(joint)
        if len(arms) == 2 and abs(sum(arms)) < _IN_LINE:
            reach = _JOINT_TICK * TURN_LEFT * arms[0]
            view.canvas.line([point + reach, point - reach])


def _has_release(structure: Structure, joint: str) -> bool:
    return any(joint in member.pinned for member in structure.members_at(joint))


def _label_rigid_members(view: View) -> None:
    for member in view.structure.members:
        if is_drawn_rigid(member):
            view.canvas.label(rigidity_in_words(member), places_along(view, member.name))


def _draw_mark(view: View, mark: MarkedSection) -> None:
    point = view.at(mark.member, mark.at)
    left = TURN_LEFT * view.heading(mark.member, mark.at)
    if view.structure.member(mark.member).cable:
        view.canvas.circle(point, _CABLE_MARK_RADIUS, Style.SOLID)
        view.canvas.label(mark.label, beside(point, _BESIDE_CABLE), bold=True)
        return
    view.canvas.line([point + _MARK_TICK * left, point - _MARK_TICK * left], Style.MEDIUM)
    if mark.label:
        view.canvas.label(mark.label, [Place(point + _MARK_TICK * side, side) for side in (-left, left)], bold=True)


def _label_ratios(view: View, name: str) -> list[str]:
    """Labels each member with its multiple of EI or EA, and gives the same in sentences."""
    sentences = []
    for member, text in ratio_labels(view.structure, name).items():
        view.canvas.label(text, places_along(view, member))
        sentences.append(f"{member} has stiffness {text}.")
    return sentences


def reactions_figure(structure: Structure, reactions: Mapping[str, tuple[float, float, float]]) -> Figure:
    """Each support's Rx, Ry and Rm are drawn the way that they act, in place of the support."""
    view = View(structure)
    draw_members(view)
    name_joints(view)
    for joint, (x, y, moment) in reactions.items():
        point = view.joints[joint]
        for size, axis in ((x, RIGHT), (y, UP)):
            if size:
                draw_force(view, point, axis * math.copysign(1, size), view.amount(size, FORCE, _REACTION_FIGURES))
        if moment:
            draw_couple(view, point, view.amount(moment, MOMENT, _REACTION_FIGURES), anticlockwise=float(moment) > 0)
    return view.canvas.figure("The reactions at the supports.")
