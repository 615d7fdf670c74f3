"""The steps of the conjugate-beam method, for a determinate level beam."""

from collections.abc import Mapping, Sequence

from exgen.derivation.measures import UPWARD
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.conjugate_beam import wording
from exgen.methods.deflections.conjugate_beam.bodies import ConjugateBeam
from exgen.methods.deflections.conjugate_beam.drawings import conjugate_under_real
from exgen.methods.deflections.conjugate_beam.peaks import answer_peaks
from exgen.methods.deflections.conjugate_beam.reactions import check_reactions, find_conjugate_reactions
from exgen.methods.deflections.conjugate_beam.readings import Sections, find_movement
from exgen.methods.deflections.conjugate_beam.supports import tabulate_supports
from exgen.methods.deflections.level_beam import LevelBeam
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
from exgen.methods.statics.diagrams import deflected_sketch, show_diagrams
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
    find_reactions(loading)
    working.use_signs(Sign.BENDING)
    asked.use_signs()

    working.step(area_wording.DIAGRAM)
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


def _show_shape(loading: Loading, asked: AskedMovements, peaks: Mapping[str, float]) -> None:
    """The working has the M/EI diagram, so the others are drawn only if a part asks for one."""
    working = loading.working
    if any(ask.kind == "diagram" for ask in working.request.asks):
        show_diagrams(loading, "M", deflected=True)
        return
    beam = asked.beam
    deflections = {symbol: movement.x for symbol, movement in asked.movements.items() if not movement.is_rotation}
    points = []
    for symbol, x in {**deflections, **peaks}.items():
        if beam.joint_at(x) not in beam.supports:
            member, position = beam.place_of(x)
            points.append((member.name, position, symbol.replace(r"\Delta", "Δ").replace("\\", "")))
    working.step(wording.DEFLECTED_SHAPE)
    working.draw(lambda: deflected_sketch(loading, wording.MAGNIFIED, points))
