"""A number with a tolerance, and a whole number."""

import re
from dataclasses import dataclass

from exgen.grading.directions import OPPOSITES
from exgen.grading.kinds.key import Key, KeyNumber, within
from exgen.grading.numerals import FULL_FIGURES, DecimalMark, typed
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
_ECHOED_FIGURES = 5
# The end of `3.5 m from A` or `3.5 m (from support A)`.
_FROM_JOINT = re.compile(r"[( ]from (?:support )?(?P<joint>\w+)[). ]*$", re.IGNORECASE)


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
    - `faces`: the names of the face that a positive bending moment stretches in a frame, as in "right inside".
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
    faces: str = ""

    def read(self, text: str, decimal_mark: DecimalMark) -> float:
        return read_number(self.without_origin(text), self.unit, self.positive, decimal_mark, self.also)

    def without_origin(self, text: str) -> str:
        """Of `3.5 m from A`, the distance. One from another joint is refused."""
        if not self.origin:
            return text
        found = _FROM_JOINT.search(text)
        if found is None:
            return text
        if found["joint"].casefold() != self.origin.casefold():
            raise Unreadable(f"Give the distance from {self.origin}.")
        return text[: found.start()]

    def echo(self, reading: float) -> str:
        return self.with_unit_and_sense(format_number(reading, _ECHOED_FIGURES), reading)

    def with_unit_and_sense(self, numeral: str, reading: float) -> str:
        """As in "−50 kN (compression)", where `numeral` is how the reading is written."""
        size = f"{numeral} {parse_unit(self.unit).label}".strip()
        if reading == 0 or not self.positive:
            return size
        sense = self.positive if reading > 0 else OPPOSITES[self.positive]
        if sense in ("left", "right"):
            # Alone, "(right)" would be taken for a verdict.
            sense = f"to the {sense}"
        return f"{size} ({sense})"

    def judge(self, reading: float) -> Judgement:
        if within(reading, self.value, self.tolerance):
            return CORRECT
        if within(-reading, self.value, self.tolerance):
            return WRONG_SIGN
        return WRONG

    def answer(self, figures: int = FULL_FIGURES) -> str:
        return typed(self.value, figures)

    def numbers(self) -> list[KeyNumber]:
        return [KeyNumber(self.value, self.tolerance)]


@dataclass(frozen=True)
class IntegerKey(Key):
    """With `is_static_degree`, the count is of redundants, so that "determinate" means none."""

    kind = "integer"
    value: int
    unit: str = ""
    is_static_degree: bool = False

    def read(self, text: str, decimal_mark: DecimalMark) -> int:
        word = text.strip().lower()
        if word in SMALL_NUMBERS:
            return SMALL_NUMBERS.index(word)
        return whole_number(read_number(text, self.unit, "", decimal_mark))

    def echo(self, reading: int) -> str:
        return format_number(reading, FULL_FIGURES)

    def judge(self, reading: int) -> Judgement:
        if reading == self.value:
            return CORRECT
        if reading == -self.value:
            return WRONG_SIGN
        return WRONG

    def answer(self, figures: int = FULL_FIGURES) -> str:
        return str(self.value)

    def numbers(self) -> list[KeyNumber]:
        return [KeyNumber(self.value, tolerance=0)]


def whole_number(number: float) -> int:
    if not number.is_integer():
        raise Unreadable("The answer is a whole number.")
    return int(number)
