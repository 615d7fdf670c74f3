"""A diagram, answered interval by interval as `start; end; shape`."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import isclose
from typing import NamedTuple, Self

from exgen.grading.kinds.key import Key, within
from exgen.grading.numerals import DecimalMark, typed
from exgen.grading.reading import read_number
from exgen.grading.verdicts import CORRECT, Judgement, Unreadable, Verdict
from exgen.mechanics.scalars import format_number

# By degree.
SHAPES = ("constant", "linear", "parabolic", "cubic")
_SPELLINGS = (
    "constant|const|flat|level|horizontal|uniform|zero",
    "linear|straight line|straight|line|lin|sloping",
    "parabolic|parabola|para|quadratic|quad",
    "cubic|cub",
)
_SHAPE = re.compile(r"\b(?:" + "|".join(f"({words})" for words in _SPELLINGS) + r")\b\.?", re.IGNORECASE)
CLEAR_SEPARATOR = r" *(?:[;|\n\t]|, | to ) *"
_FORM = "Write each interval as its start, its end and its shape, as in 0; 45; parabolic | 45; -20; linear."


class Stretch(NamedTuple):
    first: float
    last: float
    degree: int


class Cell(NamedTuple):
    """The text before a shape, in the interval that the sheet gives this number."""

    number: int
    text: str
    degree: int


def split_cell(cell: str) -> list[str]:
    """An interval's values, divided at the clearest separator that it has."""
    for separator in (CLEAR_SEPARATOR, " +", ","):
        values = re.split(separator, cell)
        if len(values) > 1:
            return values
    return [cell]


@dataclass(frozen=True)
class DiagramKey(Key):
    """Each interval has a name, a length and a degree, and two of the ordinates and their tolerances.

    `turn` is the way that a positive shear turns the piece it acts on.
    """

    kind = "diagram"
    max_characters = 1000
    intervals: Sequence[str]
    lengths: Sequence[float]
    degrees: Sequence[int]
    ordinates: Sequence[float]
    tolerances: Sequence[float]
    unit: str = ""
    positive: str = ""
    turn: str = ""

    def read(self, text: str, mark: DecimalMark) -> list[Stretch]:
        def read_value(value: str) -> float:
            return read_number(value, self.unit, self.positive, mark)

        return self.read_with(text, lambda cell: split_cell(cell.text), read_value)

    def read_with(
        self, text: str, split: Callable[[Cell], list[str]], read_value: Callable[[str], float]
    ) -> list[Stretch]:
        """`split` finds the values in a cell."""
        stretches, start = [], 0
        for number, shape in enumerate(_SHAPE.finditer(text), 1):
            degree = (shape.lastindex or 1) - 1
            pair = split(Cell(number, text[start : shape.start()].strip(" \t\r\n,;|/"), degree))
            start = shape.end()
            if len(pair) != 2:
                raise Unreadable(f"Interval {number} needs two values before its shape. {_FORM}")
            try:
                first, last = (read_value(value.strip()) for value in pair)
            except Unreadable as reason:
                raise Unreadable(f"Interval {number}: {reason}") from None
            stretches.append(Stretch(first, last, degree))
        if len(stretches) != len(self.intervals) or text[start:].strip(" \t\r\n,;|."):
            raise Unreadable(f"It needs {len(self.intervals)} interval(s), and {len(stretches)} are complete. {_FORM}")
        return stretches

    def echo(self, reading: list[Stretch]) -> str:
        return " | ".join(f"{format_number(a)} to {format_number(b)}, {SHAPES[degree]}" for a, b, degree in reading)

    def _hits(self, reading: list[Stretch], sign: int = 1) -> list[bool]:
        """Three an interval. A level line may be called linear."""
        hits = []
        for k, (first, last, degree) in enumerate(reading):
            for at, value in ((2 * k, first), (2 * k + 1, last)):
                hits.append(within(sign * value, self.ordinates[at], self.tolerances[at]))
            hits.append(degree in (self.degrees[k], max(self.degrees[k], 1)))
        return hits

    def judge(self, reading: list[Stretch]) -> Judgement:
        hits = self._hits(reading)
        if all(hits):
            return CORRECT
        share = sum(hits) / len(hits)
        if all(self._hits(reading, -1)):
            return Judgement(Verdict.WRONG_SIGN, "The diagram is upside down: check the sign convention.", share)
        faulty = [name for k, name in enumerate(self.intervals) if not all(hits[3 * k : 3 * k + 3])]
        return Judgement(Verdict.WRONG, f"Look again at {'; '.join(faulty)}.", share)

    def fitting(self, reading: list[Stretch], others: Iterable[Self]) -> Self | None:
        """Each ordinate may come from a different free body, so no one key need fit, but they must join up."""
        hits = [self._hits(reading), *(other._hits(reading) for other in others)]
        is_pieced = all(map(any, zip(*hits, strict=True))) and self._joins_up(reading)
        return self if is_pieced or any(map(all, hits)) else None

    def _joins_up(self, reading: list[Stretch]) -> bool:
        """Neighbouring ordinates that are truly equal, along a level stretch or where nothing jumps, stay so."""
        given = [value for stretch in reading for value in stretch[:2]]
        return all(
            within(given[k], given[k + 1], self.tolerances[k] + 0.01 * abs(given[k]))
            for k in range(len(given) - 1)
            if (k % 2 or not self.degrees[k // 2]) and isclose(self.ordinates[k], self.ordinates[k + 1])
        )

    def answer(self, figures: int = 12) -> str:
        values = [typed(value, figures) for value in self.ordinates]
        return " | ".join(f"{values[2 * k]}; {values[2 * k + 1]}; {SHAPES[n]}" for k, n in enumerate(self.degrees))

    def numbers(self) -> list[tuple[float, float]]:
        return [*zip(self.ordinates, self.tolerances, strict=True), *((degree, 0) for degree in self.degrees)]
