"""A student's answers as numbers that a slip must account for."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from exgen.derivation.expressions import Expr
from exgen.derivation.values import Value
from exgen.errors import ExgenError
from exgen.feedback.worked import WorkedVariant
from exgen.grading.kinds.diagram import DiagramKey, Stretch
from exgen.grading.kinds.formula import FormulaKey, evaluate
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.grading.verdicts import Verdict
from exgen.mechanics.quantities import Quantity, is_elastic
from exgen.problems.parts.part import Part

# 42 may stand for 42.0, but nobody's working is good to more than five figures.
_FEWEST_FIGURES = 3
_MOST_FIGURES = 5
# Rounding on the way moves an answer by about this share of itself.
_ROUNDING = 3e-4
# A formula's coefficients are rounded, which moves its values by about this share of their tolerance.
_FORMULA_ROUNDING = 0.2
_POINTS_OF_A_FORMULA = 3


class Answered(NamedTuple):
    reading: Any
    verdict: Verdict


@dataclass(frozen=True)
class Observation:
    """One number that the student gave: an answer, an ordinate, or a formula's value at a point.

    `right` is the key's number, and is `scale` times the `expression` of the derivation, if that has one. `slack` is
    how far rounding could have moved it. `place` is its index among the numbers of its part's key.
    """

    part: str
    typed: float
    right: float
    tolerance: float
    slack: float
    verdict: Verdict
    expression: Expr | None = None
    scale: float = 1.0
    quantity: Quantity | None = None
    place: int = 0
    is_count: bool = False
    # The value that later working takes from this answer.
    value: Value | None = None

    @property
    def own_number(self) -> float:
        """What the student would work on from."""
        return self.right if self.verdict is Verdict.CORRECT else self.typed

    @property
    def is_movement(self) -> bool:
        return self.quantity is not None and is_elastic(self.quantity)


def slack_of(number: float) -> float:
    """Half of its last figure, and a little for rounding on the way."""
    if not number:
        return 0.0
    digits = f"{abs(number):.{_MOST_FIGURES - 1}e}".partition("e")[0].replace(".", "").rstrip("0")
    figures = max(len(digits), _FEWEST_FIGURES)
    last_figure = 10.0 ** (math.floor(math.log10(abs(number))) - figures + 1)
    return last_figure / 2 + _ROUNDING * abs(number)


def observations_of(
    worked: WorkedVariant, answers: Mapping[str, Answered], point: Mapping[str, float]
) -> list[Observation]:
    """A problem with symbols is `worked` at the `point`, which gives their values."""
    found: list[Observation] = []
    for name, (reading, verdict) in answers.items():
        part = worked.parts[name]
        key = part.key
        try:
            if isinstance(key, NumberKey | IntegerKey):
                found.append(_of_number(worked, part, reading, verdict))
            elif isinstance(key, DiagramKey):
                found += _of_diagram(worked, part, key, reading, verdict)
            elif isinstance(key, FormulaKey) and len(key.points) == 1:
                found.append(_of_number(worked, part, evaluate(reading, point), verdict))
            elif isinstance(key, FormulaKey):
                found += _of_function(worked, part, key, reading, verdict, point)
        except ExgenError:
            continue
    return [each for each in found if math.isfinite(each.typed)]


def _of_number(worked: WorkedVariant, part: Part, typed: float, verdict: Verdict) -> Observation:
    (right,) = part.key.numbers()
    asked = worked.asked.get(part.name)
    is_count = isinstance(part.key, IntegerKey)
    return Observation(
        part=part.name,
        typed=typed,
        right=right.value,
        tolerance=right.tolerance,
        slack=0.0 if is_count else slack_of(typed),
        verdict=verdict,
        expression=asked.value if asked else None,
        scale=asked.scale if asked else 1.0,
        quantity=part.quantities[0] if len(part.quantities) == 1 else None,
        is_count=is_count,
        value=asked.value if asked else None,
    )


def _of_diagram(
    worked: WorkedVariant, part: Part, key: DiagramKey, reading: list[Stretch], verdict: Verdict
) -> Iterator[Observation]:
    answers = worked.derivation.answers if worked.derivation else {}
    drawn = [ordinate for stretch in reading for ordinate in (stretch.first, stretch.last)]
    # The key's ordinates are one multiple of the solver's, member by member.
    multiples = {}
    for quantity, right in zip(part.quantities, key.ordinates, strict=True):
        if quantity in answers and right and answers[quantity].expression.number:
            multiples[_member_of(quantity)] = right / (answers[quantity].sign * answers[quantity].expression.number)
    for place, (quantity, typed) in enumerate(zip(part.quantities, drawn, strict=True)):
        answer = answers.get(quantity) if _member_of(quantity) in multiples else None
        yield Observation(
            part=part.name,
            typed=typed,
            right=key.ordinates[place],
            tolerance=key.tolerances[place],
            slack=slack_of(typed),
            verdict=Verdict.CORRECT if key.has_ordinate(place, typed) else verdict,
            expression=answer.expression if answer else None,
            scale=answer.sign * multiples[_member_of(quantity)] if answer else 1.0,
            quantity=quantity,
            place=place,
        )


def _member_of(ordinate: Quantity) -> str:
    """An influence line has one sign along the whole deck, so its ordinates count as of one member."""
    return "" if ordinate.name == "influence" else ordinate.member


def _of_function(
    worked: WorkedVariant, part: Part, key: FormulaKey, formula: str, verdict: Verdict, point: Mapping[str, float]
) -> Iterator[Observation]:
    """A formula in x, at a few sections."""
    for place, section in enumerate(key.points[:_POINTS_OF_A_FORMULA]):
        right = key.values[place]
        expression = worked.function_at(part, section.get("x", 0.0))
        is_same = expression is not None and right != 0 and math.isclose(abs(expression.number), abs(right))
        yield Observation(
            part=part.name,
            typed=evaluate(formula, {**point, **section}),
            right=right,
            tolerance=key.tolerances[place],
            slack=_FORMULA_ROUNDING * key.tolerances[place],
            verdict=verdict,
            expression=expression if is_same else None,
            scale=right / expression.number if expression and is_same else 1.0,
            place=place,
        )
