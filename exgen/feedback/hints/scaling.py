"""Slips in the movement f at a release, by which Müller-Breslau's principle divides the whole of a bent shape."""

import math
from collections.abc import Iterator, Sequence

from exgen.derivation.expressions import Expr, Quotient, nodes_under
from exgen.derivation.lanes import Lanes
from exgen.derivation.values import Unknown, Value
from exgen.feedback.hints.candidates import COMMON, Candidate, Mistake
from exgen.feedback.hints.evidence import Observation
from exgen.feedback.hints.weighing import Trial
from exgen.grading.verdicts import Verdict

_NOT_DIVIDED = Mistake(
    "a shape not scaled",
    "{where} seems not to divide the deflections by the movement at the release. The line is the shape for a unit one.",
)
WRONG_SCALE = Mistake(
    "a shape wrongly scaled",
    "Your ordinates all seem to be divided by the same wrong number. Check the movement at the release.",
)


def scales_left_out(roots: Sequence[Expr]) -> Iterator[Trial]:
    for divisor in _divisors(nodes_under(roots)):
        yield Trial(Candidate(_NOT_DIVIDED, 2 * COMMON), {divisor: 1 / divisor.stored})


def has_wrong_scale(observations: Sequence[Observation], target: int, behind: Sequence[Expr]) -> bool:
    """Whether some one divisor gives this ordinate, and also all the others that it changes.

    Any single number fits some divisor, so there must be two of different sizes. `behind` are the ordinate's nodes.
    """
    for divisor in _divisors(behind):
        # An ordinate is linear in the divisor's reciprocal, so halving the divisor doubles its bent part.
        lanes = Lanes([{divisor: 1 / 2}])
        bent = {}
        for index, each in enumerate(observations):
            if each.expression:
                bent[index] = each.scale * float(lanes.values(each.expression)[0]) - each.right
        changed = {index: size for index, size in bent.items() if abs(size) > observations[index].tolerance}
        sizes = {abs(observations[index].typed) for index in changed}
        if target in changed and len(sizes) > 1 and _share_a_multiple(observations, changed):
            return True
    return False


def _share_a_multiple(observations: Sequence[Observation], bent: dict[int, float]) -> bool:
    """Whether the errors are all one multiple of the `bent` parts, to the figures that were typed."""
    least = -math.inf
    most = math.inf
    for index, size in bent.items():
        each = observations[index]
        if each.verdict is Verdict.CORRECT or not each.typed:
            return False
        multiple = (each.typed - each.right) / size
        play = each.slack / abs(size)
        least = max(least, multiple - play)
        most = min(most, multiple + play)
    return least <= most


def _divisors(nodes: Sequence[Expr]) -> list[Value]:
    """The values that stand for a solved movement, and that something is divided by."""
    found: dict[Value, None] = {}
    for node in nodes:
        if isinstance(node, Quotient) and isinstance(node.below, Value):
            movement = node.below.expression
            if isinstance(movement, Unknown) and movement.symbol == "f":
                found[node.below] = None
    return list(found)
