"""The hint for one wrong value of the working, as the tutor asks for them."""

import math

from exgen.derivation.expressions import nodes_under
from exgen.derivation.values import Solved, Value
from exgen.feedback.hints.choosing import standing_out
from exgen.feedback.hints.evidence import Observation, slack_of
from exgen.feedback.hints.steps import places_in
from exgen.feedback.hints.terms import TermSlips
from exgen.feedback.hints.weighing import Scales, Trials
from exgen.feedback.hints.words import Words
from exgen.feedback.worked import WorkedVariant
from exgen.grading.verdicts import Verdict

# A slip that changes a value by less than this share goes unnoticed.
_TOLERANCE = 0.005


def hint_for_value(worked: WorkedVariant, value: Value, number: float) -> str:
    """The earlier values are right. `number` is in the units of `value.stored`. It is empty if no slip fits."""
    derivation = worked.derivation
    if derivation is None or not number or not math.isfinite(number):
        return ""
    words = Words(derivation.request.structure, hides_loads=bool(worked.variant.template.spec.given))
    behind = set(nodes_under([value]))
    earlier = [other for other in worked.shown if other in behind and not _is_found_with(other, value)]
    is_reversed = math.isclose(number, -value.stored, rel_tol=_TOLERANCE)
    observations = [_observed(value, number, Verdict.WRONG_SIGN if is_reversed else Verdict.WRONG)]
    observations += [_observed(other, other.stored, Verdict.CORRECT) for other in earlier]
    trials = TermSlips(words, places_in(derivation.steps, words), earlier).under([value], earlier)
    finding = standing_out(Scales(observations, Trials.of(trials)).fits(0))
    return finding.candidate.hint if finding else ""


def _is_found_with(other: Value, value: Value) -> bool:
    first, second = other.expression, value.expression
    is_same_system = isinstance(first, Solved) and isinstance(second, Solved) and first.system is second.system
    return other is value or is_same_system


def _observed(value: Value, number: float, verdict: Verdict) -> Observation:
    return Observation(
        part=value.symbol,
        typed=number,
        right=value.stored,
        tolerance=_TOLERANCE * abs(value.stored),
        slack=slack_of(number),
        verdict=verdict,
        expression=value,
        value=value,
    )
