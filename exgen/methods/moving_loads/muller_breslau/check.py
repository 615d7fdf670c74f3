"""The closing check of a curved line: one ordinate again, with the unit load on the real beam."""

from exgen.derivation.expressions import ZERO, Expr, Unnamed, length, total
from exgen.derivation.measures import A_LENGTH, SAGGING, Amount
from exgen.derivation.values import Relation, Unknown, Value
from exgen.methods.moving_loads.muller_breslau import wording
from exgen.methods.moving_loads.muller_breslau.beam import Span
from exgen.methods.moving_loads.muller_breslau.bending import BentShape, effect_of_moments, turning_moments
from exgen.methods.moving_loads.muller_breslau.ordinates import Ordinates
from exgen.methods.statics.wording import CHECK


def check_by_three_moments(ordinates: Ordinates) -> None:
    """With the load where the bending adds most."""
    shape = ordinates.shape
    working = shape.line.deck.working
    in_spans = [ordinate for ordinate in ordinates.tabulated if shape.span_at(ordinate.x)]
    ordinate = max(in_spans, key=lambda each: abs(each.deflection.stored))
    x = ordinate.x
    loaded = shape.span_at(x)
    assert loaded is not None
    claim = wording.CHECK_THREE_MOMENTS(
        a=Amount(x - loaded.low, A_LENGTH), b=Amount(loaded.high - x, A_LENGTH), span=loaded.name
    )
    working.step(CHECK, claim, is_numbered=False)
    if set(shape.ratios.values()) != {1}:
        working.say(wording.CHECK_WITH_RATIOS)
    if ordinate.straight.stored:
        working.say(wording.CHECK_WITH_SIMPLE_SPAN)
    moments = {joint: Unknown(f"M_{{{joint}}}", A_LENGTH.sensed(SAGGING)) for joint in shape.beam.unbroken}
    relations = []
    for joint in moments:
        turning = turning_moments(shape.beam, joint, moments)
        left = total(length(span.length) * term / shape.ratio(span) for span, term in turning)
        relations.append(Relation(wording.THREE_MOMENTS_AT(joint=joint), left, _load_term(shape, loaded, joint, x)))
    working.settle(relations, list(moments.values()))
    as_simple_span = Unnamed(ordinate.straight) if ordinate.straight.stored else ZERO
    effect = as_simple_span + effect_of_moments(shape.beam, shape.release, moments)
    working.check(wording.BY_THREE_MOMENTS(effect=shape.line.words), effect, Value("", ordinate.value))


def _load_term(shape: BentShape, loaded: Span, joint: str, x: float) -> Expr:
    if joint not in (loaded.left, loaded.right):
        return ZERO
    a, b, whole = length(x - loaded.low), length(loaded.high - x), length(loaded.length)
    return -(a * b * (whole + (b if joint == loaded.left else a)) / (shape.ratio(loaded) * whole))
