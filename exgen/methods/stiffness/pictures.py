"""The freedoms on the structure, the forces on the ends of a member, and where two of the formulas come from."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Angle, Arrow, Couple, Deflected, Force, Gap, Line, LineStyle, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.statics.bodies import caption
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.freedoms import Freedoms, Group, Place, Way
from exgen.methods.stiffness.model import BEARINGS, Model, end_force_symbol

_CURVE_STEPS = 16


def freedoms_sketch(freedoms: Freedoms) -> Sketch:
    structure = freedoms.structure
    marks = [_arrow(structure.joints[group.joints[0]], group.way, group.symbol) for group in freedoms.free]
    return Sketch(wording.FREEDOMS_DRAWN, structure, marks, loads=False, size=Size.HALF)


def end_forces_sketch(span: Span, places: Sequence[Place]) -> Sketch:
    part = replace(span.part, strains=())
    member = span.members[0]
    marks = [_arrow(part.joints[place.joint], place.way, end_force_symbol(member, place)) for place in places]
    return Sketch(caption(wording.END_FORCES_DRAWN(member=span.name), part), part, marks, size=Size.THIRD)


def column_sketches(span: Span, places: Sequence[Place]) -> Row:
    """Its end forces in their positive senses, and those that hold it when its top is moved by 1."""
    positive = replace(end_forces_sketch(span, places), loads=False)
    foot = (0, 0)
    top = (0, 1)
    column = Structure({"_foot": foot, "_top": top}, [Member("_foot", "_top")])
    heights = [step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1)]
    # The cubic that has no slope at either end.
    shape = [(height, 3 * height**2 - 2 * height**3, 0.0) for height in heights]
    name = column.members[0].name
    marks: list[Mark] = [
        Deflected({name: shape}),
        Couple(top, "6EI/L²", known=True),
        Couple(foot, "6EI/L²", known=True),
        Force(top, (1, 0), "12EI/L³", known=True),
        Force(foot, (-1, 0), "12EI/L³", known=True),
    ]
    return Row("", [positive, Sketch(wording.COLUMN_SWAYED, column, marks, size=Size.THIRD)])


def tie_sketch(model: Model, group: Group, members: Sequence[Member]) -> Sketch:
    """A line of members, with the reaction along it and the push of each beam that it holds."""
    joints = {joint: model.structure.joints[joint] for joint in group.joints}
    support = group.holders[0]
    along_x, along_y = BEARINGS[group.way].way
    marks = [_arrow(joints[support.joint], group.way, model.loading.reaction_symbol(support.reaction))]
    for beam in model.beams:
        for place in group.places:
            if place in beam.forces:
                marks.append(Force(joints[place.joint], (-along_x, -along_y), beam.force_symbol(place)))
    # A column is too narrow for a caption, so the text beside it says what is drawn.
    return Sketch("", Structure(joints, members), marks, size=Size.THIRD, scale_of=model.structure)


def extension_sketch() -> Sketch:
    """A bar at 3 in 4, whose end moves by u and then by v."""
    start = (0, 0)
    end = (4, 3)
    after_u = (9, 3)
    moved = (9, 4.5)
    # The foot of the perpendicular from the moved end to the bar's line.
    foot = (7.92, 5.94)
    bar = Structure({"_start": start, "_end": end}, [Member("_start", "_end", is_bar=True)])
    room = replace(bar, joints={**bar.joints, "_corner": (9, 6)})
    marks: list[Mark] = [
        Angle(start, (1, 0), end, "θ"),
        Arrow(end, after_u, "u", inside=moved),
        Arrow(after_u, moved, "v", inside=end),
        Line([moved, foot], LineStyle.DASHED),
        Gap(end, foot, "e"),
    ]
    return Sketch(wording.EXTENSION_DRAWN, bar, marks, size=Size.HALF, scale_of=room)


def _arrow(at: Point, way: Way, label: str) -> Mark:
    return Couple(at, label) if way is Way.TURN else Force(at, BEARINGS[way].way, label)
