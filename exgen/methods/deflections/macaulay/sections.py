"""Reading the bending moments and the shears from the bracket equation."""

from exgen.derivation.expressions import Letter
from exgen.derivation.measures import A_FORCE, A_MOMENT, SAGGING
from exgen.derivation.values import Relation, Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.macaulay import wording
from exgen.methods.deflections.macaulay.beam import Beam
from exgen.methods.deflections.macaulay.readings import ElasticCurve
from exgen.methods.deflections.macaulay.terms import Curve
from exgen.methods.statics import wording as statics_wording


def answer_sections(curve: ElasticCurve) -> None:
    """The bending moments and shears at given sections. Those that only make up a diagram are printed with it."""
    supports = curve.supports
    working = supports.loading.working
    beam = supports.beam
    written = [each for ask in working.request.asks if ask.kind != "diagram" for each in ask.quantities]
    has_step = False
    for quantity in working.open("M", "V"):
        x = beam.x_asked(quantity)
        is_moment = quantity.name == "M"
        sign = curve.moment_sign(quantity.member) if is_moment else 1
        if is_moment and beam.joint_at(x) in supports.end_moments:
            working.answer(quantity, supports.end_moments[beam.joint_at(x)], sign)
            continue
        is_past = _is_read_past(beam, quantity)
        value = _value_at(curve, quantity.name, x, is_past=is_past)
        if quantity in written:
            if not has_step:
                working.step(statics_wording.VALUES_ASKED)
                has_step = True
            if not is_moment:
                _write_shear(curve)
            working.show(value, label=_place(curve, quantity.name, x, is_past=is_past) or wording.PUT(x=x))
        working.answer(quantity, value, sign)


def find_ordinates(curve: ElasticCurve) -> None:
    """The moments that the diagram prints where a bracket opens, and the shears if their diagram is asked for."""
    working = curve.supports.loading.working
    intervals = curve.moment.intervals(0, curve.supports.beam.length)
    diagrams = [ask.quantities[0].name for ask in working.request.asks if ask.kind == "diagram"]
    if len(intervals) > 1 or "V" in diagrams:
        working.step(wording.FOR_DIAGRAM)
    for x, _ in intervals[1:]:
        _show_corner(curve, "M", x, wording.CORNER(x=x))
    if "V" not in diagrams:
        return
    _write_shear(curve)
    working.show(_value_at(curve, "V", 0, is_past=True), label=wording.PUT(x=0))
    for _, x in intervals:
        _show_corner(curve, "V", x, wording.PUT(x=x))


def _show_corner(curve: ElasticCurve, field: str, x: float, label: Sentence) -> None:
    """Where the diagram jumps, each side has a line."""
    working = curve.supports.loading.working
    sides = (False, True) if _jumps(curve, field, x) else (False,)
    for is_past in sides:
        value = _value_at(curve, field, x, is_past=is_past)
        working.show(value, label=_place(curve, field, x, is_past=is_past) or label)


def _write_shear(curve: ElasticCurve) -> None:
    working = curve.supports.loading.working
    if not working.has_said(wording.SHEAR):
        working.say_once(wording.SHEAR)
        shear = curve.supports.beam.heading * curve.moment.derivative().in_brackets()
        working.state(Relation(None, Letter("V"), shear), only_in_symbols=True)


def _terms(curve: ElasticCurve, field: str) -> Curve:
    return curve.moment if field == "M" else curve.moment.derivative()


def _value_at(curve: ElasticCurve, field: str, x: float, *, is_past: bool) -> Value:
    """The sagging moment or the shear, just past x or else just before it."""
    terms = _terms(curve, field)
    size = (terms if is_past else terms.before(x)).at(x)
    if field == "M":
        return Value("M", size, A_MOMENT.sensed(SAGGING))
    return Value("V", curve.supports.beam.heading * size, A_FORCE)


def _jumps(curve: ElasticCurve, field: str, x: float) -> bool:
    """Whether a bracket of the power 0 opens at x."""
    beam = curve.supports.beam
    return any(term.start and not term.power and beam.is_same(term.start, x) for term in _terms(curve, field).terms)


def _place(curve: ElasticCurve, field: str, x: float, *, is_past: bool) -> Sentence | None:
    """The side of a jump on which a value is read. None where there is no jump."""
    if not _jumps(curve, field, x):
        return None
    is_on_right = is_past == (curve.supports.beam.heading > 0)
    sentence = wording.PAST_JUMP if is_past else wording.BEFORE_JUMP
    return sentence(side=wording.RIGHT if is_on_right else wording.LEFT, x=x)


def _is_read_past(beam: Beam, quantity: Quantity) -> bool:
    """Whether a load at the section counts. At a member's end, the section is inside the member."""
    member = beam.structure.member(quantity.member)
    is_after = quantity.side != "before"
    if beam.is_same(quantity.position, 0):
        is_after = True
    elif beam.is_same(quantity.position, beam.structure.axis(member).span):
        is_after = False
    return is_after == (beam.way_of(member) > 0)
