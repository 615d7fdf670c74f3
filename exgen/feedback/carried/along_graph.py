"""The values that follow, along the derivation, from a student's own earlier answers."""

import math
from collections.abc import Iterator, Mapping, Set
from dataclasses import replace

from exgen.derivation.expressions import Expr
from exgen.derivation.lanes import Change, Lanes
from exgen.derivation.values import Solved, Value
from exgen.errors import ExgenError
from exgen.feedback.worked import WorkedVariant
from exgen.grading.kinds.formula import FormulaKey, evaluate

_SAME = 1e-9
# A formula is followed at this many sets of values of its symbols.
_POINTS = 3

Trial = dict[Expr, Change]


def numbers_following(worked: WorkedVariant, name: str, earlier: Mapping[str, float | None]) -> list[float]:
    """What a part's answer would be, with each earlier answer in place of its value. None stands for a right one.

    The route that the working takes comes first. A wrong answer that is not on that route may stand for another value
    that is: the same force under another name, or the one reaction that would explain it.
    """
    asked = worked.asked
    if name not in asked:
        return []
    wanted = asked[name]
    given = {part: number for part, number in earlier.items() if part in asked}
    direct: Trial = {}
    for part, number in given.items():
        value = asked[part].value
        if number is not None:
            direct[value] = asked[part].put(number)
        elif value is not wanted.value:
            direct.setdefault(value, Value("", value.stored, value.measure))
    feeding = worked.behind(wanted.value)
    trials = [direct]
    for part, number in given.items():
        if number is not None and asked[part].value not in feeding:
            stand_ins = _stand_ins(worked, asked[part].value, number / asked[part].scale, feeding, direct)
            trials += [direct | stand_in for stand_in in stand_ins]
    wrong = [asked[part].value for part, number in given.items() if number is not None]
    if len(trials) == 1 and feeding.isdisjoint(wrong):
        return []
    trials.append(_fellows_as_they_are(worked, wrong, wanted.value) | direct)
    found = wanted.scale * Lanes(trials).values(wanted.value)
    right = wanted.scale * wanted.value.stored
    return [number for number in found.tolist() if math.isfinite(number) and not math.isclose(number, right)]


def _fellows_as_they_are(worked: WorkedVariant, wrong: list[Value], wanted: Value) -> Trial:
    """A student may have found the other bars or reactions some other way than from their wrong one."""
    kinds = {value.measure for value in wrong if isinstance(value.expression, Solved)}
    fellows = [value for value in worked.shown if isinstance(value.expression, Solved) and value.measure in kinds]
    feeding = worked.behind(wanted) - {wanted}
    return {value: Value("", value.stored, value.measure) for value in fellows if value in feeding}


def _stand_ins(worked: WorkedVariant, value: Value, wrong: float, feeding: Set[Expr], direct: Trial) -> Iterator[Trial]:
    free = [other for other in worked.shown if other in feeding and other not in direct]
    asked_values = [each.value for each in worked.asked.values()]
    twins = [other for other in free if other not in asked_values and _is_twin(other, value)]
    for twin in twins:
        yield {twin: wrong / value.stored}
    if twins:
        return
    behind = worked.behind(value)
    causes = [other for other in free if other in behind and isinstance(other.expression, Solved) and other.stored]
    if not causes:
        return
    others = {node: change for node, change in direct.items() if node is not value}
    changed = [others | {cause: multiple} for cause in causes for multiple in (2, 1 / 2)]
    as_it_is, *moved = Lanes([others, *changed]).values(value).tolist()
    if math.isclose(as_it_is, wrong, rel_tol=0.01):
        return
    for cause, doubled, halved in zip(causes, moved[::2], moved[1::2], strict=True):
        if not math.isclose(doubled, as_it_is, rel_tol=_SAME):
            yield {cause: _multiple_for(wrong - as_it_is, doubled - as_it_is, halved - as_it_is)}


def _multiple_for(error: float, if_doubled: float, if_halved: float) -> float:
    """Of a cause, to give this error in a value. The value is linear in the cause or, if that divides, in 1/cause."""
    is_divisor = math.isclose(if_halved, -2 * if_doubled)
    if not is_divisor:
        return 1 + error / if_doubled
    reciprocal = 1 + error / if_halved
    return 1 / reciprocal if reciprocal else math.nan


def _is_twin(first: Value, second: Value) -> bool:
    """Such as the shear beside a hinge and the force in that hinge."""
    is_same_kind = first.measure.dimension == second.measure.dimension
    return is_same_kind and bool(second.stored) and math.isclose(abs(first.stored), abs(second.stored), rel_tol=_SAME)


def formulas_following(
    worked: WorkedVariant, name: str, key: FormulaKey, earlier: Mapping[str, str | None]
) -> Iterator[FormulaKey]:
    """The key that follows from the earlier formulas, if one does. None stands for a right one.

    A problem with symbols is worked in numbers, at a few of the points where its keys are tried.
    """
    points = key.points[:_POINTS]
    values = []
    for point in points:
        try:
            numbers = {part: evaluate(text, point) if text else None for part, text in earlier.items()}
            following = numbers_following(worked.in_numbers(point), name, numbers)
        except ExgenError:
            return
        if not following:
            return
        values.append(following[0])
    shares = [tolerance / abs(right) if right else 0 for right, tolerance in key.numbers()]
    tolerances = [share * abs(value) for share, value in zip(shares, values, strict=False)]
    yield replace(key, points=points, values=values, tolerances=tolerances)
