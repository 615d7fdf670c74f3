"""The deflected shape of a level beam, with the movements that were found marked on it."""

from collections.abc import Mapping

from exgen.figures.teaching.lettering import as_label
from exgen.figures.teaching.marks import Deflected, Distance, Mark
from exgen.figures.teaching.sketch import Sketch
from exgen.methods.deflections import wording
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.lowest_point import Peak
from exgen.methods.numeric.shapes import deflected_shape
from exgen.methods.statics.loading import Loading


def show_asked_shape(loading: Loading, asked: AskedMovements, peaks: Mapping[str, Peak]) -> None:
    """A closing step. `peaks` are by their symbols."""
    loading.working.step(wording.DEFLECTED_SHAPE)
    loading.working.draw(lambda: _sketch(loading, asked, peaks))


def _sketch(loading: Loading, asked: AskedMovements, peaks: Mapping[str, Peak]) -> Sketch:
    beam = asked.beam
    deflections = {symbol: movement.x for symbol, movement in asked.movements.items() if not movement.is_rotation}
    deflections |= {symbol: peak.x for symbol, peak in peaks.items()}
    points = []
    for symbol, x in deflections.items():
        if beam.joint_at(x) not in beam.supports:
            member, position = beam.place_of(x)
            points.append((member.name, position, _label(symbol)))
    marks: list[Mark] = [Deflected(deflected_shape(loading.forces), points, turns=_turns(asked))]
    for peak in peaks.values():
        if peak.is_inside:
            member, position = beam.place_of(peak.x)
            axis = beam.structure.axis(member)
            marks.append(Distance(axis.point(0), axis.point(position), wording.POSITION_LABEL))
    return Sketch(wording.MAGNIFIED, beam.structure, marks, loads=False)


def _turns(asked: AskedMovements) -> list[tuple[str, float, str]]:
    """Only the end of a member can have its rotation marked."""
    beam = asked.beam
    turns = []
    for symbol, movement in asked.movements.items():
        joint = beam.joint_at(movement.x)
        if not movement.is_rotation or joint is None:
            continue
        members = beam.structure.members_at(joint)
        member = next(each for each in members if movement.side in (0, beam.side_of(each, joint)))
        position = 0 if joint == member.start else beam.structure.axis(member).span
        turns.append((member.name, position, _label(symbol)))
    return turns


def _label(symbol: str) -> str:
    return as_label("$" + symbol.replace(r"\max", "max").replace(r"\min", "min") + "$")
