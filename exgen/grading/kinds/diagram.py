"""A diagram, answered interval by interval as `start; end; shape`. A curve's shape says which way it bulges."""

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
from exgen.sentences import counted

# By degree. The last is a curve of no stated degree.
SHAPES = ("constant", "linear", "parabolic", "cubic", "curved")
CONSTANT, LINEAR, PARABOLIC, CUBIC, CURVED = range(len(SHAPES))
SPELLINGS = {
    "constant": "constant|const|flat|level|horizontal|uniform|zero",
    "linear": "linear|straight line|straight|line|lin|sloping",
    "parabolic": "parabolic|parabola|para|quadratic|quad",
    "cubic": "cubic|cub",
}
_ANY_SHAPE = "|".join(f"(?P<{shape}>{spellings})" for shape, spellings in SPELLINGS.items())
# `Linear` or `const.`, in a group named for its shape.
_SHAPE = re.compile(rf"\b(?:{_ANY_SHAPE})\b\.?", re.IGNORECASE)
# What parts the values of `0; 45`, `0, 45` and `0 to 45`. Failing that, of `0 45`, and then of `0,45`.
CLEAR_SEPARATOR = re.compile(r" *(?:[;|\n\t]|, | to ) *")
_SPACES = re.compile(" +")
_COMMA = re.compile(",")
BETWEEN_CELLS = " \t\r\n,;|"
# Two ordinates that should be one may differ by this share of their size, beyond the tolerance.
_JOINING_SLACK = 0.01
_FORM = "Write each interval as its start, its end and its shape, as in 0; 45; {curve} | 45; -20; linear."
BULGE_RULE = "The + or - after a curve is the side to which it bulges from the straight line between its ends."
_UPSIDE_DOWN = "The diagram is upside down: check the sign convention."
_LOOK_AGAIN = "Look again at {names}."
_BULGES_WRONGLY = "The curve bulges the wrong way in {names}."
_BULGE_NOT_GIVEN = "Say which way the curve bulges in {names}: write + or − after its shape."


class Stretch(NamedTuple):
    """One interval as it is drawn: the ordinates at its two ends, and the degree of the curve between them.

    `bulge` is 1 if the curve bulges from its chord toward positive values, −1 if toward negative, and 0 if not said.
    """

    first: float
    last: float
    degree: int
    bulge: int = 0

    def upside_down(self) -> "Stretch":
        return Stretch(-self.first, -self.last, self.degree, -self.bulge)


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


def shape_as_typed(degree: int, bulge: int) -> str:
    """As in `linear` or `parabolic +`."""
    return SHAPES[degree] + {1: " +", 0: "", -1: " -"}[bulge]


def shape_in_words(degree: int, bulge: int) -> str:
    """As in "linear" or "parabolic, bulging to +"."""
    return SHAPES[degree] + {1: ", bulging to +", 0: "", -1: ", bulging to −"}[bulge]


@dataclass(frozen=True)
class DiagramKey(Key):
    """Each interval has a name, a length and a degree, and two of the ordinates and their tolerances.

    Interval i has the ordinates at places 2i and 2i + 1.
    `turn` is the way that a positive shear turns the piece it acts on.
    `bulges` has one for each interval, with 0 where any will do. A key that has none at all does not ask for them.
    With `takes_any_curve`, a curve need not be named by its degree. `positive_is_up` says that positive values are
    drawn upward in every course. `unit_load` is the unit of the force that an influence line is given per.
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
    bulges: Sequence[int] = ()
    takes_any_curve: bool = False
    positive_is_up: bool = False
    unit_load: str = ""

    @property
    def curves(self) -> tuple[int, ...]:
        """The degrees that a student chooses from, for an interval that is not straight."""
        return (CURVED,) if self.takes_any_curve else (PARABOLIC, CUBIC)

    @property
    def shape_choices(self) -> list[str]:
        """Every shape that is offered, as it is typed. They give nothing away."""
        choices = [SHAPES[CONSTANT], SHAPES[LINEAR]]
        for degree in self.curves:
            for bulge in (1, -1) if self.bulges else (0,):
                choices.append(shape_as_typed(degree, bulge))
        return choices

    @property
    def form(self) -> str:
        """How to type it, for a student whose text cannot be read."""
        return _FORM.format(curve=shape_as_typed(self.curves[0], 1 if self.bulges else 0))

    @property
    def stretches(self) -> list[Stretch]:
        """The right diagram."""
        stretches = []
        for interval, degree in enumerate(self.degrees):
            first, last = self.ordinates[2 * interval : 2 * interval + 2]
            stretches.append(Stretch(first, last, degree, self.bulges[interval] if self.bulges else 0))
        return stretches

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
            before_shape = text[start : shape.start()].strip(BETWEEN_CELLS + "/")
            cell = Cell(number=number, text=before_shape, degree=SHAPES.index(str(shape.lastgroup)))
            stretches.append(self.read_cell(cell, split(cell), read_value))
            start = shape.end()
        self.require_complete(stretches, left_over=text[start:])
        return stretches

    def read_cell(self, cell: Cell, values: list[str], read_value: Callable[[str], float]) -> Stretch:
        """From the `values` that were found in it."""
        if len(values) != 2:
            raise Unreadable(f"Interval {cell.number} needs two values before its shape. {self.form}")
        try:
            first, last = (read_value(value.strip()) for value in values)
        except Unreadable as reason:
            raise Unreadable(f"Interval {cell.number}: {reason}") from None
        return Stretch(first=first, last=last, degree=cell.degree)

    def require_complete(self, stretches: Sequence[Stretch], left_over: str) -> None:
        """`left_over` is the text after the last shape."""
        if left_over.strip(BETWEEN_CELLS + ".") or len(stretches) != len(self.intervals):
            raise Unreadable(
                f"It needs {counted(len(self.intervals), 'interval')}, and has {len(stretches)} complete. {self.form}"
            )

    def echo(self, reading: list[Stretch]) -> str:
        rows = []
        for stretch in reading:
            shape = shape_in_words(stretch.degree, stretch.bulge)
            rows.append(f"{format_number(stretch.first)} to {format_number(stretch.last)}, {shape}")
        return " | ".join(rows)

    @property
    def shown(self) -> str:
        return self.echo(self.stretches)

    def has_ordinate(self, place: int, value: float) -> bool:
        """Whether the value is right for the ordinate at this place."""
        return within(value, self.ordinates[place], self.tolerances[place])

    def has_degree(self, interval: int, degree: int) -> bool:
        """Whether the degree is right for the interval of this index. A level line may be called linear."""
        right = self.degrees[interval]
        if right == CURVED:
            return degree > LINEAR
        return degree == right or (right == CONSTANT and degree == LINEAR)

    def has_shape(self, interval: int, stretch: Stretch) -> bool:
        """Whether the degree is right, and the bulge too if the key marks it."""
        right_bulge = self.bulges[interval] if self.bulges else 0
        return self.has_degree(interval, stretch.degree) and right_bulge in (0, stretch.bulge)

    def _checks(self, reading: list[Stretch]) -> list[bool]:
        """Whether the start, the end and the shape are right, interval after interval."""
        checks = []
        for interval, stretch in enumerate(reading):
            checks.append(self.has_ordinate(2 * interval, stretch.first))
            checks.append(self.has_ordinate(2 * interval + 1, stretch.last))
            checks.append(self.has_shape(interval, stretch))
        return checks

    def judge(self, reading: list[Stretch]) -> Judgement:
        checks = self._checks(reading)
        if all(checks):
            return CORRECT
        share = sum(checks) / len(checks)
        # Where every ordinate is zero, only the bulges could be upside down, and they have words of their own.
        if any(self.ordinates) and all(self._checks([stretch.upside_down() for stretch in reading])):
            return Judgement(Verdict.WRONG_SIGN, _UPSIDE_DOWN, share)
        return Judgement(Verdict.WRONG, self._faults_in_words(reading), share)

    def _faults_in_words(self, reading: list[Stretch]) -> str:
        """A bulge is spoken of only where all else in its interval is right."""
        faulty: dict[str, list[str]] = {_LOOK_AGAIN: [], _BULGES_WRONGLY: [], _BULGE_NOT_GIVEN: []}
        for interval, stretch in enumerate(reading):
            name = self.intervals[interval]
            has_first = self.has_ordinate(2 * interval, stretch.first)
            has_last = self.has_ordinate(2 * interval + 1, stretch.last)
            if not (has_first and has_last and self.has_degree(interval, stretch.degree)):
                faulty[_LOOK_AGAIN].append(name)
            elif not self.has_shape(interval, stretch):
                faulty[_BULGES_WRONGLY if stretch.bulge else _BULGE_NOT_GIVEN].append(name)
        return " ".join(sentence.format(names="; ".join(names)) for sentence, names in faulty.items() if names)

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
        is_level = self.degrees[place // 2] == CONSTANT
        return (ends_its_interval or is_level) and isclose(self.ordinates[place], self.ordinates[place + 1])

    def answer(self, figures: int = FULL_FIGURES) -> str:
        rows = []
        for stretch in self.stretches:
            shape = shape_as_typed(stretch.degree, stretch.bulge)
            rows.append(f"{typed(stretch.first, figures)}; {typed(stretch.last, figures)}; {shape}")
        return " | ".join(rows)

    def numbers(self) -> list[KeyNumber]:
        """The ordinates, and then the degrees."""
        pairs = zip(self.ordinates, self.tolerances, strict=True)
        ordinates = [KeyNumber(value, tolerance) for value, tolerance in pairs]
        degrees = [KeyNumber(degree, tolerance=0) for degree in self.degrees]
        return ordinates + degrees
