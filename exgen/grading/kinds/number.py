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

_WORDS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")


@dataclass(frozen=True)
class NumberKey(Key):
    """`value` and the absolute `tolerance` are in `unit`. `positive` is one of OPPOSITES, or empty.

    A position is measured from the joint `origin`. A moment on a member's end is positive when it is `also`
    sagging, or hogging.
    """

    kind = "number"
    value: float
    tolerance: float
    unit: str = ""
    positive: str = ""
    origin: str = ""
    also: str = ""

    def read(self, text: str, mark: DecimalMark) -> float:
        if self.origin and (start := re.search(r"[( ]from (?:support )?(\w+)[). ]*$", text, re.IGNORECASE)):
            if start[1].casefold() != self.origin.casefold():
                raise Unreadable(f"Give the distance from {self.origin}.")
            text = text[: start.start()]
        return read_number(text, self.unit, self.positive, mark, self.also)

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
    kind = "integer"
    value: int
    unit: str = ""

    def read(self, text: str, mark: DecimalMark) -> int:
        word = text.strip().lower()
        number = float(_WORDS.index(word)) if word in _WORDS else read_number(text, self.unit, "", mark)
        if not number.is_integer():
            raise Unreadable("The answer is a whole number.")
        return int(number)

    def echo(self, reading: int) -> str:
        return format_number(reading, 12)

    def judge(self, reading: int) -> Judgement:
        return CORRECT if reading == self.value else WRONG_SIGN if reading == -self.value else WRONG

    def answer(self, figures: int = 12) -> str:
        return str(self.value)

    def numbers(self) -> list[tuple[float, float]]:
        return [(self.value, 0)]
