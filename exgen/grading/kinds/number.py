"""A number with a tolerance, and a whole number."""

import re
from dataclasses import dataclass

from exgen.grading.directions import OPPOSITES
from exgen.grading.kinds.key import Key, within
from exgen.grading.numerals import DecimalMark, typed
from exgen.grading.reading import read_number
from exgen.grading.verdicts import CORRECT, WRONG, WRONG_SIGN, Judgement, Unreadable
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import parse_unit

SMALL_NUMBERS = (
    "zero",
    "one",
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve",
)


@dataclass(frozen=True)
class NumberKey(Key):
    """`value` and the absolute `tolerance` are in `unit`. `positive` is one of OPPOSITES, or empty.

    A position is measured from the joint `origin`. A moment on a member's end is positive when it is `also`
    sagging, or hogging.

    The remaining fields say what other words mean for this question:

    - `is_position`: the answer is where something happens, not how large it is.
    - `origin_side`: whether the origin is the left or the right end of the structure, if it is either.
    - `inward`: the direction, left or right, that leads from this support into the span.
    - `turn`: the way that a positive shear turns the piece it acts on.
    - `unit_load`: the unit of the load that the answer is given per, as for an influence ordinate.
    """

    kind = "number"
    value: float
    tolerance: float
    unit: str = ""
    positive: str = ""
    origin: str = ""
    also: str = ""
    is_position: bool = False
    origin_side: str = ""
    inward: str = ""
    turn: str = ""
    unit_load: str = ""

    def read(self, text: str, mark: DecimalMark) -> float:
        return read_number(self.without_origin(text), self.unit, self.positive, mark, self.also)

    def without_origin(self, text: str) -> str:
        """Of `3.5 m from A`, the distance. One from another joint is refused."""
        start = re.search(r"[( ]from (?:support )?(\w+)[). ]*$", text, re.IGNORECASE) if self.origin else None
        if start is None:
            return text
        if start[1].casefold() != self.origin.casefold():
            raise Unreadable(f"Give the distance from {self.origin}.")
        return text[: start.start()]

    def echo(self, reading: float) -> str:
        size = f"{format_number(reading, 5)} {parse_unit(self.unit).label}".strip()
        if not (reading and self.positive):
            return size
        return f"{size} ({self.positive if reading > 0 else OPPOSITES[self.positive]})"

    def judge(self, reading: float) -> Judgement:
        if within(reading, self.value, self.tolerance):
            return CORRECT
        return WRONG_SIGN if within(-reading, self.value, self.tolerance) else WRONG

    def answer(self, figures: int = 12) -> str:
        return typed(self.value, figures)

    def numbers(self) -> list[tuple[float, float]]:
        return [(self.value, self.tolerance)]


@dataclass(frozen=True)
class IntegerKey(Key):
    """With `is_static_degree`, the count is of redundants, so that "determinate" means none."""

    kind = "integer"
    value: int
    unit: str = ""
    is_static_degree: bool = False

    def read(self, text: str, mark: DecimalMark) -> int:
        word = text.strip().lower()
        if word in SMALL_NUMBERS:
            return SMALL_NUMBERS.index(word)
        return whole_number(read_number(text, self.unit, "", mark))

    def echo(self, reading: int) -> str:
        return format_number(reading, 12)

    def judge(self, reading: int) -> Judgement:
        return CORRECT if reading == self.value else WRONG_SIGN if reading == -self.value else WRONG

    def answer(self, figures: int = 12) -> str:
        return str(self.value)

    def numbers(self) -> list[tuple[float, float]]:
        return [(self.value, 0)]


def whole_number(number: float) -> int:
    if not number.is_integer():
        raise Unreadable("The answer is a whole number.")
    return int(number)
