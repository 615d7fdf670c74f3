"""A structure's figure in words, for readers who cannot see it."""

from collections.abc import Iterator, Sequence

from exgen.figures.drawings import Mark
from exgen.figures.supports import support_data
from exgen.figures.view import View
from exgen.mechanics.loads import AxleTrain, JointLoad, LineLoad, Load
from exgen.mechanics.scalars import format_number, hypot
from exgen.mechanics.units import FORCE, LENGTH, LINE_LOAD, MOMENT


def describe(view: View, marks: Sequence[Mark]) -> str:
    return " ".join(f"{sentence}." for sentence in _sentences(view, marks))


def _sentences(view: View, marks: Sequence[Mark]) -> Iterator[str]:
    structure = view.structure
    places = (f"{name} ({format_number(x, 6)}, {format_number(y, 6)})" for name, (x, y) in structure.joints.items())
    yield f"Joints, with x to the right and y up, in {structure.units.length}: {', '.join(places)}"
    for noun, is_bar in (("Members", False), ("Pin-ended bars", True)):
        if names := [member.name for member in structure.members if member.is_bar == is_bar]:
            yield f"{noun}: {', '.join(names)}"
    if structure.hinges:
        yield f"Hinges at {', '.join(structure.hinges)}"
    for joint, support in structure.supports.items():
        yield ", ".join([f"Support at {joint}: {support.type}", *support_data(view, support)])
    yield from (_load(view, load) for load in structure.loads)
    for moving in structure.moving.values():
        if isinstance(moving, AxleTrain):
            gaps = ", ".join(view.amount(gap, LENGTH) for gap in moving.spacing) or "none"
            yield f"Moving axles of {', '.join(view.amount(axle, FORCE) for axle in moving.axles)}; spacings {gaps}"
        else:
            length = view.amount(moving.length, LENGTH) if moving.length else "any length"
            yield f"A moving load of {view.amount(moving.w, LINE_LOAD)} over {length}"
    for mark in marks:
        subject = f"Section {mark.label}" if mark.label else "A break in the diagram"
        yield f"{subject} is {view.amount(mark.at, LENGTH)} along {mark.member}"


def _load(view: View, load: Load) -> str:
    if isinstance(load, LineLoad):
        start, end = (view.amount(s, LENGTH) for s in load.extent(view.axes[load.member].span))
        sizes = load.label or " to ".join(
            dict.fromkeys(("−" if float(w) < 0 else "") + view.amount(w, LINE_LOAD) for w in load.w)
        )
        return f"On {load.member} from {start} to {end}: {sizes} per {load.per} in the {load.direction} direction"
    where = f"At {load.joint}" if isinstance(load, JointLoad) else f"{view.amount(load.at, LENGTH)} along {load.member}"
    if load.angle is not None and not load.m:
        size = load.label or view.amount(hypot(load.fx, load.fy), FORCE)
        return f"{where}: {size}, pointing {format_number(load.angle, 6)}° anticlockwise from the right"
    components = (
        (load.fx, FORCE, "left", "right"),
        (load.fy, FORCE, "down", "up"),
        (load.m, MOMENT, "clockwise", "anticlockwise"),
    )
    sizes = ", ".join(
        f"{load.label or view.amount(v, kind)} {more if float(v) > 0 else less}"
        for v, kind, less, more in components
        if v
    )
    return f"{where}: {sizes or 'no load'}"
