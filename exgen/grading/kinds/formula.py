"""A formula, judged by its values at sample points, so that any equivalent form is right."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from exgen.errors import ExgenError
from exgen.expressions.arithmetic import calculate
from exgen.expressions.grammar import parse
from exgen.grading.formula_reading import NUMERAL, read_formula
from exgen.grading.kinds.key import Key, KeyNumber, within
from exgen.grading.numerals import FULL_FIGURES, DecimalMark, typed
from exgen.grading.verdicts import CORRECT, WRONG, WRONG_SIGN, Judgement

# Terms that nearly cancel magnify honest rounding. It may add this many tolerances at most.
_ROUNDING_ALLOWANCE = 4
# Where EI is one symbol, E and I share it out unevenly, so that neither passes for it alone.
_SHARE_OF_I = 1.7
# A shorter number, such as the 8 of wL/8, is taken to be exact.
_FEWEST_ROUNDED_DIGITS = 3
# These bound the work that one answer can cause.
_MOST_ROUNDED_NUMBERS = 12
_LONGEST_ROUNDED_NUMBER = 19

# The 1.5 of 1.5*w, but not the 1 of L1.
_NUMBER = re.compile(rf"(?<![\w.]){NUMERAL}")
# 57.33 or 1.5e-3.
_DECIMAL_NUMBER = re.compile(r"\d+\.\d+(?:e[-+]?\d+)?")


def evaluate(formula: str, point: Mapping[str, float]) -> float:
    """The formula's value, where `point` gives that of each symbol."""
    if "EI" in point:
        point = {"E": point["EI"] / _SHARE_OF_I, "I": _SHARE_OF_I, **point}
    return calculate(parse(formula), point)


@dataclass(frozen=True)
class FormulaKey(Key):
    """At each of `points` the formula has one of `values`, within one of `tolerances`.

    `turn` is the way that a positive shear turns the piece it acts on.
    """

    kind = "formula"
    formula: str
    printed: str
    points: Sequence[Mapping[str, float]]
    values: Sequence[float]
    tolerances: Sequence[float]
    unit: str = ""
    positive: str = ""
    turn: str = ""

    @property
    def symbols(self) -> list[str]:
        return list(self.points[0])

    @property
    def shown(self) -> str:
        return self.printed

    def read(self, text: str, decimal_mark: DecimalMark) -> str:
        return read_formula(text, self.symbols, self.unit, self.positive, decimal_mark)

    def echo(self, reading: str) -> str:
        return reading.replace("*", "·").replace("+", " + ").replace("-", " − ").strip()

    def judge(self, reading: str) -> Judgement:
        try:
            found = [evaluate(reading, point) for point in self.points]
            tolerances = self._tolerances_for(reading, found)
        except ExgenError:
            return WRONG
        if all(map(within, found, self.values, tolerances)):
            return CORRECT
        negated = [-value for value in found]
        if all(map(within, negated, self.values, tolerances)):
            return WRONG_SIGN
        return WRONG

    def _tolerances_for(self, reading: str, found: list[float]) -> list[float]:
        """The key's tolerances, widened by what rounding the student's coefficients could do to the values found."""
        return [
            tolerance + min(_rounding(reading, point, value), _ROUNDING_ALLOWANCE * tolerance)
            for point, value, tolerance in zip(self.points, found, self.tolerances, strict=True)
        ]

    def answer(self, figures: int = FULL_FIGURES) -> str:
        return _DECIMAL_NUMBER.sub(lambda number: typed(float(number[0]), figures), self.formula)

    def numbers(self) -> list[KeyNumber]:
        return [KeyNumber(value, tolerance) for value, tolerance in zip(self.values, self.tolerances, strict=True)]


def _rounding(formula: str, point: Mapping[str, float], value: float) -> float:
    """How far the value moves if each number typed to three figures or more is off by half its last digit."""
    total = 0.0
    numbers = list(_NUMBER.finditer(formula))
    for number in numbers[:_MOST_ROUNDED_NUMBERS]:
        if len(number[0]) > _LONGEST_ROUNDED_NUMBER:
            continue
        written = Decimal(number[0]).as_tuple()
        if len(written.digits) < _FEWEST_ROUNDED_DIGITS:
            continue
        half_a_digit = float(f"0.5e{written.exponent}")
        moved = float(number[0]) + half_a_digit
        changed = f"{formula[: number.start()]}{moved!r}{formula[number.end() :]}"
        total += abs(evaluate(changed, point) - value)
    return total
