"""The closing check, by a route that does not integrate brackets."""

from exgen.derivation.expressions import Expr, Given, length, total
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_MOMENT, Amount, Measure
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.units import RIGIDITY, Dimension
from exgen.methods.deflections.macaulay import wording
from exgen.methods.deflections.macaulay.beam import Beam
from exgen.methods.deflections.macaulay.readings import ElasticCurve
from exgen.methods.deflections.macaulay.terms import COUPLE, FORCE, UNIFORM, BracketTerm, Curve
from exgen.methods.indeterminate.fixed_beams.areas import check_by_areas, is_fixed_beam
from exgen.methods.indeterminate.fixed_beams.sinking import check_by_table, is_sunk_under_uniform_load
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.geometry import sign_of


def check_curve(curve: ElasticCurve, loads: Curve, first_constant: Value) -> None:
    """`loads` is the loads' share of the moment."""
    supports = curve.supports
    working = supports.loading.working
    beam = supports.beam
    is_heated = curve.curvature.terms != curve.moment.terms
    if not is_heated and is_fixed_beam(beam.structure) and len(supports.end_moments) == 2:
        check_by_areas(working, supports.end_moments, loads, supports.loading)
        return
    if not is_heated and is_sunk_under_uniform_load(loads) and len(supports.end_moments) == 2:
        check_by_table(working, supports.end_moments, loads)
        return
    working.step(statics_wording.CHECK, is_numbered=False)
    if is_heated:
        working.say(wording.HEAT_IN_CHECK)
    if is_heated or not _is_in_table(loads):
        _check_by_area(curve)
        return
    span = Given(beam.length, Role.LENGTH, "L")
    working.say(wording.CHECK_BY_TABLE(joint=beam.origin, span=Amount(span, A_LENGTH)))
    slopes = []
    for term in loads.terms:
        slope, words = _table_slope(beam, term, span)
        working.say(words)
        slopes.append(slope)
    working.check(wording.FROM_TABLE, total(slopes), Value("", first_constant, first_constant.measure))


def _is_in_table(loads: Curve) -> bool:
    """A simple span with no more than one point load, one end couple and one load over the whole of it."""
    beam = loads.beam
    supports = beam.structure.supports
    if set(supports) != {beam.origin, beam.far_end}:
        return False
    if any(support.type == "fixed" or support.settles for support in supports.values()):
        return False
    if not loads.terms or len({term.power for term in loads.terms}) < len(loads.terms):
        return False
    for term in loads.terms:
        joint = beam.joint_at(term.start)
        is_listed = {COUPLE: joint in supports, FORCE: joint not in supports, UNIFORM: joint == beam.origin}
        if not is_listed.get(term.power):
            return False
    return True


def _table_slope(beam: Beam, term: BracketTerm, span: Expr) -> tuple[Expr, Sentence]:
    """EI times the slope at the origin under one load, and the sentence that names its symbols."""
    sign = sign_of(term.size.number)
    size = abs(term.size.number)
    if term.power == FORCE:
        force = Given(size, Role.LOAD, "P")
        rest = Given(beam.length - term.start, Role.LENGTH, "b")
        words = wording.TABLE_FORCE(force=Amount(force, A_FORCE), rest=Amount(rest, A_LENGTH), joint=beam.far_end)
        return sign * (force * rest * (span**2 - rest**2) / (6 * span)), words
    if term.power == UNIFORM:
        load = Given(size, Role.INTENSITY, "w")
        return sign * (load * span**3 / 24), wording.TABLE_UNIFORM(load=Amount(load, Measure(Dimension(1, -1))))
    couple = Given(size, Role.LOAD, "M_{0}")
    words = wording.TABLE_COUPLE(couple=Amount(couple, A_MOMENT), joint=beam.joint_at(term.start))
    if term.start:
        return sign * (couple * span / 6), words
    return -sign * (couple * span / 3), words


def _check_by_area(curve: ElasticCurve) -> None:
    """The first moment-area theorem tests the integration, and the last support tests the constants."""
    working = curve.supports.loading.working
    beam = curve.supports.beam
    working.say(wording.CHECK_BY_AREA(near=beam.origin, far=beam.far_end))
    rows = []
    areas = []
    for low, high in curve.curvature.intervals(0, beam.length):
        terms = curve.curvature.past(low)
        first, middle, last = (Value("", terms.opened(length(x)), A_MOMENT) for x in (low, (low + high) / 2, high))
        areas.append(Value("", length(high - low) * (first + 4 * middle + last) / 6, Measure(RIGIDITY)))
        rows.append([wording.INTERVAL(low=low, high=high), first, middle, last, areas[-1]])
    working.table(wording.AREA_HEADINGS, rows)
    change = curve.slope.at(beam.length) - curve.slope.at(0)
    working.check(wording.CHANGE_OF_SLOPE, change, Value(r"\int M\,dx", total(areas), Measure(RIGIDITY)))
    condition = curve.supports.conditions(curve.slope, curve.deflection)[-1]
    working.say(wording.PUT_BACK)
    working.check(condition.label, condition.left, condition.right)
