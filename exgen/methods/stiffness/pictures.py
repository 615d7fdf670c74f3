"""The freedoms on the structure, and the forces on the ends of a member."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Couple, Force, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.methods.statics.bodies import caption
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.beams import BEARINGS
from exgen.methods.stiffness.freedoms import Way
from exgen.methods.stiffness.model import Beam, Model


def freedoms_sketch(model: Model) -> Sketch:
    structure = model.structure
    marks = []
    for group in model.freedoms.free:
        at = structure.joints[group.joints[0]]
        marks.append(_arrow(at, group.way, model.unknowns[group.number].symbol))
    return Sketch(wording.FREEDOMS_DRAWN, structure, marks, loads=False, size=Size.HALF)


def end_forces_sketch(beam: Beam) -> Sketch:
    part = replace(beam.span.part, strains=())
    marks = [_arrow(part.joints[place.joint], place.way, beam.force_symbol(place)) for place in beam.places]
    return Sketch(caption(wording.END_FORCES_DRAWN(member=beam.name), part), part, marks, size=Size.THIRD)


def end_forces_row(beams: Sequence[Beam]) -> Sketch | Row:
    panels = [end_forces_sketch(beam) for beam in beams]
    return panels[0] if len(panels) == 1 else Row("", panels)


def _arrow(at: Point, way: Way, label: str) -> Mark:
    return Couple(at, label) if way is Way.TURN else Force(at, BEARINGS[way].way, label)
