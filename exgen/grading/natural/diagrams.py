"""The strict reading of a diagram, whose every value is read as a number is."""

import re

from exgen.grading.kinds.diagram import CLEAR_SEPARATOR, DiagramKey, Stretch, split_cell
from exgen.grading.kinds.number import NumberKey
from exgen.grading.natural import numbers
from exgen.grading.natural.characters import as_seen
from exgen.grading.numerals import DecimalMark
from exgen.grading.verdicts import Unreadable

_WIDE_SEPARATORS = str.maketrans({"；": ";", "｜": "|", "\N{NO-BREAK SPACE}": " ", "\N{IDEOGRAPHIC SPACE}": " "})
_ARROW = re.compile(r"(?:->|→)(?= ?[-+−]?\.?\d)")
# The space that follows the first value's unit or direction, as in `0 kN 45 kN`.
_AFTER_WORD = re.compile(r"(?<=[A-Za-z]) +(?=[-+−]?\.?\d)")


def read(text: str, key: DiagramKey, mark: DecimalMark) -> list[Stretch]:
    ordinate = NumberKey(0.0, 0.0, key.unit, key.positive, turn=key.turn)
    text = as_seen(text).translate(_WIDE_SEPARATORS)
    return key.read_with(text, _values_in, lambda value: numbers.read(value, ordinate, mark))


def _values_in(cell: str, degree: int) -> list[str]:
    if re.search(CLEAR_SEPARATOR, cell):
        return split_cell(cell)
    for separator in (_ARROW, _AFTER_WORD):
        values = separator.split(cell)
        if len(values) == 2 and re.search(r"\d", values[0]):
            return values
    values = split_cell(cell)
    if degree > 0 or not cell:
        return values
    # One value is enough for a level line.
    if len(values) == 1 or not any(re.search(r"\d", value) for value in values[1:]):
        return [cell, cell]
    if len(values) == 2 and values[0] != values[1] and re.fullmatch(r"[-+−]?\d+(?:,\d+| \d{3}| \d+/\d+)", cell):
        raise Unreadable(f"'{cell[:30]}' could be one value or two. Put a semicolon between an interval's values.")
    return values
