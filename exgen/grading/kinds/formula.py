"""A formula, judged by its values at sample points, so that any equivalent form is right."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from exgen.errors import ExgenError
from exgen.expressions.arithmetic import calculate
from exgen.expressions.grammar import parse
from exgen.grading.formula_reading import NUMERAL, read_formula
from exgen.grading.kinds.key import Key, within
from exgen.grading.numerals import DecimalMark, typed
from exgen.grading.verdicts import CORRECT, WRONG, WRONG_SIGN, Judgement

# Terms that nearly cancel magnify honest rounding. It may add this many tolerances at most.
_ROUNDING_ALLOWANCE = 4
# Where EI is one symbol, E and I share it out unevenly, so that neither passes for it alone.
_SHARE_OF_I = 1.7


def evaluate(formula: str, point: Mapping[str, float]) -> float:
    split = {"E": point["EI"] / _SHARE_OF_I, "I": _SHARE_OF_I} if "EI" in point else {}
    return calculate(parse(formula), {**split, **point})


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

    def read(self, text: str, mark: DecimalMark) -> str:
        return read_formula(text, self.symbols, self.unit, self.positive, mark)

    def echo(self, reading: str) -> str:
        return reading.replace("*", "·").replace("+", " + ").replace("-", " − ").strip()

    def judge(self, reading: str) -> Judgement:
        try:
            found = [evaluate(reading, point) for point in self.points]
            reaches = [
                tolerance + min(_rounding(reading, point, value), _ROUNDING_ALLOWANCE * tolerance)
                for point, value, tolerance in zip(self.points, found, self.tolerances, strict=True)
            ]
        except ExgenError:
            return WRONG
        for sign, judgement in ((1, CORRECT), (-1, WRONG_SIGN)):
            if all(map(within, (sign * value for value in found), self.values, reaches)):
                return judgement
        return WRONG

    def answer(self, figures: int = 12) -> str:
        return re.sub(r"\d+\.\d+(?:e[-+]?\d+)?", lambda number: typed(float(number[0]), figures), self.formula)

    def numbers(self) -> list[tuple[float, float]]:
        return list(zip(self.values, self.tolerances, strict=True))


def _rounding(formula: str, point: Mapping[str, float], value: float) -> float:
    """How far the value moves if each number typed to three figures or more is off by half its last digit."""
    total = 0.0
    for number in list(re.finditer(rf"(?<![\w.]){NUMERAL}", formula))[:12]:
        if len(number[0]) < 20 and len((digits := Decimal(number[0]).as_tuple()).digits) >= 3:
            moved = float(number[0]) + float(f"0.5e{digits.exponent}")
            total += abs(evaluate(f"{formula[: number.start()]}{moved!r}{formula[number.end() :]}", point) - value)
    return total
