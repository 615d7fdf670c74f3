"""The steps of Macaulay's method. Redundant reactions come out with the constants of integration."""

from dataclasses import replace

from exgen.derivation.expressions import Letter
from exgen.derivation.measures import CLOCKWISE, Measure
from exgen.derivation.tags import Source
from exgen.derivation.values import Relation, Unknown
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.quantities import MOMENT_PEAKS
from exgen.mechanics.units import RIGIDITY, Dimension
from exgen.methods.deflections.lowest_point import DEFLECTION_PEAKS
from exgen.methods.deflections.macaulay import wording
from exgen.methods.deflections.macaulay.beam import Beam
from exgen.methods.deflections.macaulay.checks import check_curve
from exgen.methods.deflections.macaulay.curvatures import curvature_terms, require_free_to_grow
from exgen.methods.deflections.macaulay.drawings import is_triangle_taken_away, piece_sketch, sunk_sketch
from exgen.methods.deflections.macaulay.peaks import answer_peaks
from exgen.methods.deflections.macaulay.readings import ElasticCurve, answer_points
from exgen.methods.deflections.macaulay.sections import answer_sections, find_ordinates
from exgen.methods.deflections.macaulay.supports import Supports
from exgen.methods.deflections.macaulay.terms import COUPLE, TRIANGULAR, UNIFORM, BracketTerm, Curve, moment_of_loads
from exgen.methods.indeterminate.spans.settlements import describe_sinking
from exgen.methods.statics.bodies import figures
from exgen.methods.statics.diagrams import show_diagrams
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import find_reactions
from exgen.methods.statics.wording import NO_HORIZONTAL_LOAD
from exgen.methods.unsuitable import Unsuitable

_READ_FROM_BRACKETS = ("Rx", "Ry", "V", "M", "uy", "rotation", *DEFLECTION_PEAKS, *MOMENT_PEAKS)
# Equilibrium across a beam gives this many equations.
_EQUATIONS = 2


def by_macaulay(working: Working) -> None:
    beam = Beam.of(working.structure)
    beam.require_plain_bending()
    loading = Loading.of(working)
    require_free_to_grow(loading)
    supports = Supports(loading, beam, end_moments={})
    is_determinate = len(supports.transverse) == _EQUATIONS and _horizontal_count(loading) == 1
    needs_no_cuts = _needs_no_cuts(working)
    as_bending_moment = needs_no_cuts and not _has_couple_at_an_end(beam)
    working.plan(wording.PLAN_DETERMINATE if is_determinate else wording.PLAN_INDETERMINATE)
    unknowns = []
    if is_determinate:
        find_reactions(loading)
    else:
        unknowns = supports.name_unknowns(as_bending_moment=as_bending_moment)
    if not supports.end_moments and beam.heading > 0:
        working.use_signs(Sign.AXES)
    working.use_signs(Sign.BENDING)

    loads, moment = _write_moment(supports)
    constants = [Unknown("C_{1}", Measure(RIGIDITY)), Unknown("C_{2}", Measure(Dimension(1, 3)))]
    curve = _integrate(supports, moment.before(beam.length).in_numbers(), constants)
    balance = [] if is_determinate else supports.far_end_balance(moment)
    _apply_conditions(curve, balance, [*constants, *unknowns])
    if not is_determinate:
        supports.find_far_reactions(moment, as_bending_moment=as_bending_moment)
        supports.find_horizontal_reactions()

    has_drawn_shape = bool(working.open(*DEFLECTION_PEAKS)) or _has_sunk(beam)
    answer_points(curve)
    answer_peaks(curve, DEFLECTION_PEAKS)
    if needs_no_cuts:
        answer_sections(curve)
        answer_peaks(curve, MOMENT_PEAKS)
    answer_forces(loading)
    if needs_no_cuts:
        working.at_the_close(lambda: find_ordinates(curve))
    working.at_the_close(lambda: show_diagrams(loading, "VM", deflected=not has_drawn_shape))
    working.at_the_close(lambda: check_curve(curve, loads, constants[0].value))


def _horizontal_count(loading: Loading) -> int:
    return sum(reaction.name == "Rx" for reaction in loading.restraints)


def _needs_no_cuts(working: Working) -> bool:
    """Whether all that is asked can be read from the bracket equations. Otherwise statics finds the forces."""
    asks_for_curve = any(ask.kind == "formula" and len(ask.quantities) > 1 for ask in working.request.asks)
    return not asks_for_curve and working.open() == working.open(*_READ_FROM_BRACKETS)


def _has_sunk(beam: Beam) -> bool:
    """Whether a support has moved up or down by an amount that can be drawn."""
    structure = beam.structure
    return not structure.is_symbolic and any(support.dy for support in structure.supports.values())


def _has_couple_at_an_end(beam: Beam) -> bool:
    """The bending moment there then differs from the couple of a fixed support."""
    for load in beam.structure.concentrated_loads:
        x = beam.x_of(load.joint) if isinstance(load, JointLoad) else beam.x_along(load.member, load.at)
        if load.m and beam.joint_at(x) in (beam.origin, beam.far_end):
            return True
    return False


def _write_moment(supports: Supports) -> tuple[Curve, Curve]:
    """Gives the loads' terms, and those with the reactions'. Both hold any load at the far end."""
    working = supports.loading.working
    beam = supports.beam
    working.step(wording.MOMENT, wording.CUT(joint=beam.origin, far=beam.far_end))
    if not supports.is_pushed:
        working.say_once(NO_HORIZONTAL_LOAD if _horizontal_count(supports.loading) == 1 else wording.NO_THRUST)
    if supports.end_moments:
        working.say(wording.END_MOMENT(moment=supports.end_moments[beam.origin], joint=beam.origin))
    loads = moment_of_loads(working, beam)
    working.draw(lambda: piece_sketch(supports, written))
    moment = Curve(beam, supports.terms()).plus(loads.terms).in_order()
    written = moment.before(beam.length)
    powers = {term.power for term in written.terms}
    if is_triangle_taken_away(written):
        working.say(wording.TRIANGLE_TAKEN_AWAY)
    elif any(term.start and term.power == TRIANGULAR for term in written.terms):
        working.say(wording.INTENSITY_AT_CUT)
        working.say(wording.LATER_TRIANGLE)
    elif TRIANGULAR in powers:
        working.say(wording.UNIFORM_AND_TRIANGLE if UNIFORM in powers else wording.TRIANGLE)
    if any(term.start for term in written.terms):
        working.say(wording.BRACKETS)
    else:
        working.say(wording.NO_BRACKETS)
    if any(term.start and term.power == COUPLE for term in written.terms):
        working.say(wording.COUPLE_BRACKET(sense=CLOCKWISE.times(beam.heading).positive))
    if len(written.terms) < len(moment.terms):
        working.say(wording.LOAD_AT_FAR_END(joint=beam.far_end))
    working.state(Relation(wording.MOMENTS_ABOUT_CUT, Letter("M"), written.in_brackets()))
    return loads, moment


def _integrate(supports: Supports, moment: Curve, constants: list[Unknown]) -> ElasticCurve:
    working = supports.loading.working
    beam = supports.beam
    first, second = (BracketTerm(each, 0, 0, Source(each, wording.CONSTANT(constant=each))) for each in constants)
    if beam.origin in beam.structure.supports and beam.structure.supports[beam.origin].dy:
        # The second constant is then that settlement, times EI.
        second = replace(second, source=Source(constants[1], wording.SETTLEMENT(joint=beam.origin)))
    stiffness = "EI" if beam.states_stiffness or beam.stiffness == 1 else f"{figures(beam.stiffness)}EI"
    working.step(wording.INTEGRATION, wording.CURVATURE(stiffness=stiffness))
    bending = moment.plus(curvature_terms(supports.loading, beam))
    if bending.terms != moment.terms:
        working.state(Relation(None, Letter(rf"{stiffness}\,v''"), bending.in_brackets()))
    if any(term.start for term in bending.terms):
        working.say(wording.WHOLE_BRACKETS)
    slope = bending.integral().plus([first])
    deflection = slope.integral().plus([second])
    working.state(Relation(wording.SLOPE, Letter(rf"{stiffness}\,v'"), slope.in_brackets()))
    working.state(Relation(wording.DEFLECTION, Letter(rf"{stiffness}\,v"), deflection.in_brackets()))
    return ElasticCurve(supports, moment, bending, slope, deflection)


def _apply_conditions(curve: ElasticCurve, balance: list[Relation], unknowns: list[Unknown]) -> None:
    supports = curve.supports
    working = supports.loading.working
    is_any_fixed = any(reaction.name == "Rm" for reaction in supports.transverse)
    working.step(wording.CONDITIONS, wording.FIXED_CONDITIONS if is_any_fixed else wording.SIMPLE_CONDITIONS)
    if balance:
        working.say(wording.BALANCE_TOO)
    if _has_sunk(supports.beam):
        describe_sinking(working)
        working.say(wording.IMPOSED)
        working.draw(lambda: sunk_sketch(supports.loading))
    conditions = supports.conditions(curve.slope, curve.deflection)
    working.settle([*conditions, *balance], unknowns)
    if any(unknown.solved is None for unknown in unknowns):
        raise Unsuitable("the supports do not fix the elastic curve.")
