"""The strict reading of a diagram, whose every value is read as a number is."""

import re

from exgen.grading.kinds.diagram import CLEAR_SEPARATOR, Cell, DiagramKey, Stretch, split_cell
from exgen.grading.kinds.number import NumberKey
from exgen.grading.natural import numbers
from exgen.grading.natural.characters import as_seen
from exgen.grading.numerals import DecimalMark
from exgen.grading.verdicts import Unreadable

_WIDE_SEPARATORS = str.maketrans({"；": ";", "｜": "|", "\N{NO-BREAK SPACE}": " ", "\N{IDEOGRAPHIC SPACE}": " "})
_ARROW = re.compile(r"(?:->|→)(?= ?[-+−]?\.?\d)")
# The space that follows the first value's unit or direction, as in `0 kN 45 kN`.
_AFTER_WORD = re.compile(r"(?<=[A-Za-z]) +(?=[-+−]?\.?\d)")

# `2:`, `2)`, `(2)`, `Interval 2:`.
_NUMBERING = re.compile(r"(?:interval )?(?:(\d\d?)[:)]|\((\d\d?)\)(?= +[-+−]?\.?\d.*\d))\s*", re.IGNORECASE)


def read(text: str, key: DiagramKey, decimal_mark: DecimalMark) -> list[Stretch]:
    ordinate = NumberKey(0.0, 0.0, key.unit, key.positive, turn=key.turn)
    text = as_seen(text).translate(_WIDE_SEPARATORS)

    def values_in(cell: Cell) -> list[str]:
        return _values_in(_without_heading(cell, key), cell.degree)

    return key.read_with(text, values_in, lambda value: numbers.read(value, ordinate, decimal_mark))


def _without_heading(cell: Cell, key: DiagramKey) -> str:
    """The sheet heads each row with its number and its name, as in `2: AB, 5 to 12 m`. Either may be copied."""
    text = cell.text
    numbering = _NUMBERING.match(text)
    if numbering:
        number = int(numbering[1] or numbering[2])
        if number != cell.number:
            raise Unreadable(f"Interval {cell.number} is numbered {number}. Give the intervals in the sheet's order.")
        text = text[numbering.end() :]
    if cell.number <= len(key.intervals):
        name = re.escape(key.intervals[cell.number - 1])
        text = re.sub(rf"^{name}[:;|\t]\s*", "", text)
    return text


def _values_in(cell: str, degree: int) -> list[str]:
    if CLEAR_SEPARATOR.search(cell):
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
