"""The steps of the conjugate-beam method, for a determinate level beam."""

from collections.abc import Mapping, Sequence

from exgen.derivation.measures import UPWARD
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.asked_shape import show_asked_shape
from exgen.methods.deflections.conjugate_beam import wording
from exgen.methods.deflections.conjugate_beam.bodies import ConjugateBeam
from exgen.methods.deflections.conjugate_beam.drawings import conjugate_under_real
from exgen.methods.deflections.conjugate_beam.peaks import answer_peaks
from exgen.methods.deflections.conjugate_beam.reactions import check_reactions, find_conjugate_reactions
from exgen.methods.deflections.conjugate_beam.readings import Sections, find_movement
from exgen.methods.deflections.conjugate_beam.supports import tabulate_supports
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.deflections.lowest_point import DEFLECTION_PEAKS, Peak
from exgen.methods.deflections.moment_area import wording as area_wording
from exgen.methods.deflections.moment_area.areas import (
    Outline,
    explain_outlines,
    find_areas,
    find_curvatures,
    outlines_of,
)
from exgen.methods.deflections.moment_area.drawings import diagram_under_beam
from exgen.methods.deflections.moment_area.moments import Segment, answer_moments, segments_between
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics.diagrams import show_diagrams
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import find_reactions
from exgen.methods.unsuitable import Unsuitable


def by_conjugate_beam(working: Working) -> None:
    structure = working.structure
    beam = LevelBeam.of(structure, takes_hinges=True).with_free_curvatures()
    if any(support.settles for support in structure.supports.values()):
        raise Unsuitable("a support settles. Use double integration or unit load.")
    Statics(in_floats(structure)).require_determinate()
    working.plan(wording.PLAN)
    asked = AskedMovements(working, beam)
    loading = Loading.of(working)
    needs_reactions = _needs_reactions(asked)
    if needs_reactions:
        find_reactions(loading)
    working.use_signs(Sign.AXES, Sign.BENDING)
    asked.use_signs()

    working.step(area_wording.DIAGRAM)
    if not needs_reactions:
        working.say(wording.NO_REACTIONS_NEEDED)
    segments = segments_between(loading, asked, list(asked.points.values()))
    answer_moments(working, beam, segments)
    outlines = outlines_of(beam, segments, find_curvatures(working, beam))
    if outlines:
        explain_outlines(asked, outlines)
        first = next(iter(beam.joints))
        working.draw(lambda: diagram_under_beam(asked, outlines, first, first))
    answer_forces(loading)

    conjugate = _load_conjugate(asked, segments, outlines)
    centres = find_conjugate_reactions(conjugate)
    sections = Sections(conjugate)
    asked.answer({symbol: find_movement(sections, movement) for symbol, movement in asked.movements.items()})
    peaks = answer_peaks(sections, segments, outlines)
    working.at_the_close(lambda: _show_shape(loading, asked, peaks))
    working.at_the_close(lambda: check_reactions(conjugate, centres))


def _needs_reactions(asked: AskedMovements) -> bool:
    """An overhanging beam does without them if nothing in its span, and no part, calls for a force there."""
    beam = asked.beam
    structure = beam.structure
    if structure.is_symbolic or beam.hinges or len(beam.supports) != 2 or len(beam.joints) == 2:
        return True
    if any(support.type == "fixed" for support in structure.supports.values()):
        return True
    if any(load.m for load in structure.concentrated_loads):
        return True
    left, right = (beam.joints[joint] for joint in beam.supports)
    places = [*asked.points.values(), *map(beam.x_of_load, structure.concentrated_loads)]
    for spread in map(beam.spread_of, structure.line_loads):
        places += [spread.start, spread.end]
    if any(left < x < right for x in places):
        return True
    movements = asked.working.open("uy", "rotation", *DEFLECTION_PEAKS)
    for ask in asked.working.request.asks:
        forces = [quantity for quantity in ask.quantities if quantity not in movements]
        if len(forces) > 1 or any(each.name != "M" or not beam.joint_at(beam.x_of(each)) for each in forces):
            return True
    return False


def _load_conjugate(asked: AskedMovements, segments: Sequence[Segment], outlines: Sequence[Outline]) -> ConjugateBeam:
    """A step with its supports, its drawing and the size of each part of its load."""
    working = asked.working
    working.step(wording.CONJUGATE_BEAM)
    tabulate_supports(working, asked.beam)
    senses = UPWARD.times(asked.deflection_sign)
    is_upward = asked.deflection_sign > 0
    working.say(
        wording.HOW_LOADED(
            sagging=senses.positive,
            hogging=senses.negative,
            deflection=wording.AN_UPWARD if is_upward else wording.A_DOWNWARD,
            slope=wording.AN_ANTICLOCKWISE if is_upward else wording.A_CLOCKWISE,
        )
    )
    working.draw(lambda: conjugate_under_real(asked, segments, outlines))
    working.say(wording.AREAS_AS_FORCES if outlines else wording.NO_LOAD)
    return ConjugateBeam.of(asked, find_areas(asked, outlines, senses))


def _show_shape(loading: Loading, asked: AskedMovements, peaks: Mapping[str, Peak]) -> None:
    """The working has the M/EI diagram, so the others are drawn only if a part asks for one."""
    if any(ask.kind == "diagram" for ask in loading.working.request.asks):
        show_diagrams(loading, "M")
    show_asked_shape(loading, asked, peaks)
