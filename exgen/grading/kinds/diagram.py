"""A diagram, answered interval by interval as `start; end; shape`."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import isclose
from typing import NamedTuple, Self

from exgen.grading.kinds.key import Key, KeyNumber, within
from exgen.grading.numerals import FULL_FIGURES, DecimalMark, typed
from exgen.grading.reading import read_number
from exgen.grading.verdicts import CORRECT, Judgement, Unreadable, Verdict
from exgen.mechanics.scalars import format_number

# By degree.
SHAPES = ("constant", "linear", "parabolic", "cubic")
_SPELLINGS = {
    "constant": "constant|const|flat|level|horizontal|uniform|zero",
    "linear": "linear|straight line|straight|line|lin|sloping",
    "parabolic": "parabolic|parabola|para|quadratic|quad",
    "cubic": "cubic|cub",
}
_ANY_SHAPE = "|".join(f"(?P<{shape}>{spellings})" for shape, spellings in _SPELLINGS.items())
# `Linear` or `const.`, in a group named for its shape.
_SHAPE = re.compile(rf"\b(?:{_ANY_SHAPE})\b\.?", re.IGNORECASE)
# What parts the values of `0; 45`, `0, 45` and `0 to 45`. Failing that, of `0 45`, and then of `0,45`.
CLEAR_SEPARATOR = re.compile(r" *(?:[;|\n\t]|, | to ) *")
_SPACES = re.compile(" +")
_COMMA = re.compile(",")
_BETWEEN_CELLS = " \t\r\n,;|"
# An interval is checked at its start, at its end and by its shape.
_CHECKS_PER_INTERVAL = 3
# Two ordinates that should be one may differ by this share of their size, beyond the tolerance.
_JOINING_SLACK = 0.01
_FORM = "Write each interval as its start, its end and its shape, as in 0; 45; parabolic | 45; -20; linear."


class Stretch(NamedTuple):
    """One interval as it is drawn: the ordinates at its two ends, and the degree of the curve between them."""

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
    for separator in (CLEAR_SEPARATOR, _SPACES, _COMMA):
        values = separator.split(cell)
        if len(values) > 1:
            return values
    return [cell]


def _read_stretch(cell: Cell, values: list[str], read_value: Callable[[str], float]) -> Stretch:
    if len(values) != 2:
        raise Unreadable(f"Interval {cell.number} needs two values before its shape. {_FORM}")
    try:
        first, last = (read_value(value.strip()) for value in values)
    except Unreadable as reason:
        raise Unreadable(f"Interval {cell.number}: {reason}") from None
    return Stretch(first=first, last=last, degree=cell.degree)


@dataclass(frozen=True)
class DiagramKey(Key):
    """Each interval has a name, a length and a degree, and two of the ordinates and their tolerances.

    Interval i has the ordinates at places 2i and 2i + 1.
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

    def read(self, text: str, decimal_mark: DecimalMark) -> list[Stretch]:
        def read_value(value: str) -> float:
            return read_number(value, self.unit, self.positive, decimal_mark)

        return self.read_with(text, lambda cell: split_cell(cell.text), read_value)

    def read_with(
        self, text: str, split: Callable[[Cell], list[str]], read_value: Callable[[str], float]
    ) -> list[Stretch]:
        """`split` finds the values in a cell."""
        stretches = []
        start = 0
        for number, shape in enumerate(_SHAPE.finditer(text), 1):
            before_shape = text[start : shape.start()].strip(_BETWEEN_CELLS + "/")
            cell = Cell(number=number, text=before_shape, degree=SHAPES.index(str(shape.lastgroup)))
            stretches.append(_read_stretch(cell, split(cell), read_value))
            start = shape.end()
        left_over = text[start:].strip(_BETWEEN_CELLS + ".")
        if left_over or len(stretches) != len(self.intervals):
            raise Unreadable(f"It needs {len(self.intervals)} interval(s), and {len(stretches)} are complete. {_FORM}")
        return stretches

    def echo(self, reading: list[Stretch]) -> str:
        return " | ".join(
            f"{format_number(stretch.first)} to {format_number(stretch.last)}, {SHAPES[stretch.degree]}"
            for stretch in reading
        )

    def has_ordinate(self, place: int, value: float) -> bool:
        """Whether the value is right for the ordinate at this place."""
        return within(value, self.ordinates[place], self.tolerances[place])

    def has_shape(self, interval: int, degree: int) -> bool:
        """Whether the degree is right for the interval of this index. A level line may be called linear."""
        right = self.degrees[interval]
        return degree == right or (right == 0 and degree == 1)

    def _checks(self, reading: list[Stretch]) -> list[bool]:
        """Whether the start, the end and the shape are right, interval after interval."""
        checks = []
        for interval, stretch in enumerate(reading):
            checks.append(self.has_ordinate(2 * interval, stretch.first))
            checks.append(self.has_ordinate(2 * interval + 1, stretch.last))
            checks.append(self.has_shape(interval, stretch.degree))
        return checks

    def judge(self, reading: list[Stretch]) -> Judgement:
        checks = self._checks(reading)
        if all(checks):
            return CORRECT
        share = sum(checks) / len(checks)
        upside_down = [Stretch(-stretch.first, -stretch.last, stretch.degree) for stretch in reading]
        if all(self._checks(upside_down)):
            return Judgement(Verdict.WRONG_SIGN, "The diagram is upside down: check the sign convention.", share)
        faulty = {index // _CHECKS_PER_INTERVAL for index, is_right in enumerate(checks) if not is_right}
        names = "; ".join(self.intervals[interval] for interval in sorted(faulty))
        return Judgement(Verdict.WRONG, f"Look again at {names}.", share)

    def fitting(self, reading: list[Stretch], others: Iterable[Self]) -> Self | None:
        """Each ordinate may come from a different free body, so no one key need fit, but they must join up."""
        checks_by_key = [key._checks(reading) for key in (self, *others)]
        if any(all(checks) for checks in checks_by_key):
            return self
        each_check_fits_a_key = all(any(by_key) for by_key in zip(*checks_by_key, strict=True))
        if each_check_fits_a_key and self._joins_up(reading):
            return self
        return None

    def _joins_up(self, reading: list[Stretch]) -> bool:
        """Neighbouring ordinates that are truly equal, along a level stretch or where nothing jumps, stay so."""
        drawn = []
        for stretch in reading:
            drawn += [stretch.first, stretch.last]
        for place, (value, following) in enumerate(pairwise(drawn)):
            slack = self.tolerances[place] + _JOINING_SLACK * abs(value)
            if self._is_tied_to_next(place) and not within(value, following, slack):
                return False
        return True

    def _is_tied_to_next(self, place: int) -> bool:
        """Whether an ordinate must equal the next. The two ends of a curve may be equal by chance."""
        ends_its_interval = place % 2 == 1
        is_level = self.degrees[place // 2] == 0
        return (ends_its_interval or is_level) and isclose(self.ordinates[place], self.ordinates[place + 1])

    def answer(self, figures: int = FULL_FIGURES) -> str:
        rows = []
        for interval, degree in enumerate(self.degrees):
            first = typed(self.ordinates[2 * interval], figures)
            last = typed(self.ordinates[2 * interval + 1], figures)
            rows.append(f"{first}; {last}; {SHAPES[degree]}")
        return " | ".join(rows)

    def numbers(self) -> list[KeyNumber]:
        """The ordinates, and then the degrees."""
        pairs = zip(self.ordinates, self.tolerances, strict=True)
        ordinates = [KeyNumber(value, tolerance) for value, tolerance in pairs]
        degrees = [KeyNumber(degree, tolerance=0) for degree in self.degrees]
        return ordinates + degrees
