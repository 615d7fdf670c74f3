"""A structure's figure in words, for readers who cannot see it."""

from collections.abc import Iterator, Sequence
from typing import assert_never

from exgen.figures.cables import higher_end, is_fixed_by_lowest_point
from exgen.figures.drawings import MarkedSection
from exgen.figures.geometry import TURN_LEFT, at_angle
from exgen.figures.ratios import is_drawn_rigid, rigidity_in_words
from exgen.figures.slopes import Slope
from exgen.figures.strains import strain_in_words
from exgen.figures.view import GIVEN_FIGURES, View
from exgen.mechanics.loads import (
    AxleTrain,
    ConcentratedLoad,
    JointLoad,
    LineLoad,
    Load,
    MovingLoad,
    MovingUniform,
    PointLoad,
)
from exgen.mechanics.model import Member, Structure, Support
from exgen.mechanics.scalars import format_number, hypot, is_formula
from exgen.mechanics.units import FORCE, LENGTH, LINE_LOAD, MOMENT


def describe(view: View, marks: Sequence[MarkedSection], *, with_reaction_angles: bool) -> str:
    structure = view.structure
    sentences = list(_layout(structure))
    sentences += [_cable(view, cable) for cable in structure.cables]
    for joint, support in structure.supports.items():
        sentences.append(_support(view, joint, support, with_reaction_angle=with_reaction_angles))
    sentences += [_load(view, load) for load in (*structure.loads, *structure.moving.values())]
    sentences += [strain_in_words(view, strain) for strain in structure.strains if strain.member in view.axes]
    sentences += [_mark(view, mark) for mark in marks]
    return " ".join(sentences)


def _layout(structure: Structure) -> Iterator[str]:
    """The sentences on joints, members and hinges."""
    joints = [f"{name} ({_number(x)}, {_number(y)})" for name, (x, y) in structure.joints.items()]
    yield f"Joints, with x to the right and y up, in {structure.units.length}: {', '.join(joints)}."
    members = [member.name for member in structure.members if member.bends]
    if members:
        yield f"Members: {', '.join(members)}."
    bars = [member.name for member in structure.members if member.is_bar]
    if bars:
        yield f"Pin-ended bars: {', '.join(bars)}."
    if structure.hinges:
        yield f"Hinges at {', '.join(structure.hinges)}."
    for member in structure.members:
        if member.pinned:
            yield f"{member.name} is pinned at {' and '.join(member.pinned)}."
        if is_drawn_rigid(member):
            yield f"{member.name} is {rigidity_in_words(member)}."


def _cable(view: View, cable: Member) -> str:
    """With the sag that the figure gives, if it gives one."""
    structure = view.structure
    hangs = f"A cable {cable.name} hangs from {cable.start} to {cable.end}."
    if cable.cable is None or cable.cable.through is None:
        return hangs
    high = higher_end(structure, cable)
    x, y = cable.cable.through
    high_x, high_y = structure.joints[high]
    sag = f"{view.amount(high_y - y, LENGTH)} {'above' if float(y - high_y) > 0 else 'below'} the level of {high}"
    if is_fixed_by_lowest_point(structure, cable):
        return f"{hangs} Its lowest point is {sag}."
    return f"{hangs} At {view.amount(x - high_x, LENGTH)} horizontally from {high}, it is {sag}."


def _place(view: View, name: str, position: float) -> str:
    """Such as "5 m along AB"."""
    member = view.structure.member(name)
    distance = view.amount(position, LENGTH)
    return f"{distance} horizontally from {member.start} on {name}" if member.cable else f"{distance} along {name}"


def _support(view: View, joint: str, support: Support, *, with_reaction_angle: bool) -> str:
    details = [support.type, *support_notes(view, support, with_reaction_angle=with_reaction_angle)]
    if support.angle % 90 and not with_reaction_angle:
        surface = Slope(at_angle(support.angle) * TURN_LEFT)
        details.insert(1, f"on a surface that {surface.in_words}")
    if bool(support.kx) != bool(support.ky):
        details.append(f"the spring is {'horizontal' if support.kx else 'vertical'}")
    return f"Support at {joint}: {', '.join(details)}."


def support_notes(view: View, support: Support, *, with_reaction_angle: bool) -> list[str]:
    """Its springs and settlements, in words. The figure prints these too."""
    notes = []
    if support.angle % 90 and with_reaction_angle:
        notes.append(f"reaction at {_number(support.angle % 180)}°")
    # A support's only spring needs no direction in its name, since the figure draws it.
    has_both = support.kx and support.ky
    if support.kx:
        notes.append(f"{'kx' if has_both else 'k'} = {view.amount(support.kx, LINE_LOAD)}")
    if support.ky:
        notes.append(f"{'ky' if has_both else 'k'} = {view.amount(support.ky, LINE_LOAD)}")
    if support.kr:
        per_radian = "" if is_formula(support.kr) else "/rad"
        notes.append(f"kr = {view.amount(support.kr, MOMENT)}{per_radian}")
    if support.dx:
        notes.append(f"moves {view.small_length(support.dx)} {_right_or_left(support.dx)}")
    if support.dy:
        notes.append(f"moves {view.small_length(support.dy)} {_up_or_down(support.dy)}")
    if support.rotation:
        notes.append(f"turns {_number(abs(support.rotation))} rad {_sense_of_turning(support.rotation)}")
    return notes


def _load(view: View, load: Load | MovingLoad) -> str:
    match load:
        case JointLoad():
            return f"At {load.joint}: {_forces_and_couple(view, load)}."
        case PointLoad():
            return f"{_place(view, load.member, load.at)}: {_forces_and_couple(view, load)}."
        case LineLoad():
            return _line_load(view, load)
        case AxleTrain():
            return _axle_train(view, load)
        case MovingUniform():
            return _moving_uniform(view, load)
        case _:
            assert_never(load)


def _forces_and_couple(view: View, load: ConcentratedLoad) -> str:
    if load.angle is not None and not load.m:
        size = load.label or view.amount(hypot(load.fx, load.fy), FORCE)
        if load.angle % 90 and Slope(at_angle(load.angle)).triangle:
            return f"{size}, pointing {_up_or_down(load.fy)} a line that {Slope(at_angle(load.angle)).in_words}"
        return f"{size}, pointing {_number(load.angle)}° anticlockwise from the right"
    components = []
    if load.fx:
        components.append(f"{load.label or view.amount(load.fx, FORCE)} {_right_or_left(load.fx)}")
    if load.fy:
        components.append(f"{load.label or view.amount(load.fy, FORCE)} {_up_or_down(load.fy)}")
    if load.m:
        components.append(f"{load.label or view.amount(load.m, MOMENT)} {_sense_of_turning(load.m)}")
    return ", ".join(components) or "no load"


def _line_load(view: View, load: LineLoad) -> str:
    start, end = (view.amount(stop, LENGTH) for stop in load.extent(view.axes[load.member].span))
    first, last = (_signed_intensity(view, w) for w in load.w)
    sizes = first if first == last else f"{first} to {last}"
    intensity = load.label or sizes
    return f"On {load.member} from {start} to {end}: {intensity} per {load.per} in the {load.direction} direction."


def _signed_intensity(view: View, intensity: float) -> str:
    sign = "−" if float(intensity) < 0 else ""
    return sign + view.amount(intensity, LINE_LOAD)


def _axle_train(view: View, train: AxleTrain) -> str:
    forces = ", ".join(view.amount(force, FORCE) for force in train.axles)
    spacings = ", ".join(view.amount(spacing, LENGTH) for spacing in train.spacing)
    return f"Moving axles of {forces}; spacings {spacings or 'none'}."


def _moving_uniform(view: View, load: MovingUniform) -> str:
    length = view.amount(load.length, LENGTH) if load.length else "all or part of the deck"
    return f"A moving load of {view.amount(load.w, LINE_LOAD)} over {length}."


def _mark(view: View, mark: MarkedSection) -> str:
    place = _place(view, mark.member, mark.at)
    if mark.label:
        return f"Section {mark.label} is {place}."
    return f"A break in the diagram is {place}."


def _number(value: float) -> str:
    return format_number(value, GIVEN_FIGURES)


def _right_or_left(x: float) -> str:
    return "right" if float(x) > 0 else "left"


def _up_or_down(y: float) -> str:
    return "up" if float(y) > 0 else "down"


def _sense_of_turning(rotation: float) -> str:
    return "anticlockwise" if float(rotation) > 0 else "clockwise"
