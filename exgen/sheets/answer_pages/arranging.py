"""Setting out one student's boxes on as few answer pages as will hold them. Lengths are in millimetres.

A row holds two narrow boxes or one wide one. Each has its label on its left, and a number has its unit on its right.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.open import OpenKey
from exgen.sheets.answer_pages.boxes import Box, BoxKind, Bubble
from exgen.sheets.answer_pages.frame import CLEAR_MARGIN, Rect

BODY = Rect(0, 35, 180, 193)
HEADING_HEIGHT = 7.0
LABEL_WIDTH = 25.0
UNIT_WIDTH = 15.0
BEFORE_BUBBLE_LABEL = 1.5

_SECOND_COLUMN = 91.0
_INDENT = LABEL_WIDTH + CLEAR_MARGIN
_NARROW = 61.0
_WIDE = BODY.width - _INDENT
_NUMBER_WIDTH = 44.0
_NUMBER_HEIGHT = 12.0
_FORMULA_WIDTH = _WIDE - CLEAR_MARGIN - UNIT_WIDTH
_FORMULA_HEIGHT = 17.0
# A diagram's box holds its axes, and beside them a table with a heading and a row for each interval.
_LEAST_DIAGRAM_HEIGHT = 56.0
_INTERVAL_HEIGHT = 9.0
_ABOVE_INTERVALS = 12.0
_LINE_HEIGHT = 7.5
_BUBBLE = 5.0
_BUBBLE_ROW = 10.0
# The most that a character of a bubble's label takes, and the room that follows the label.
_CHARACTER_WIDTH = 2.4
_AFTER_BUBBLE_LABEL = 6.0
_GAP = 2 * CLEAR_MARGIN
_TALLEST = BODY.height - HEADING_HEIGHT - CLEAR_MARGIN


class _Blank(NamedTuple):
    """A part with the size of its box."""

    part: str
    key: Key
    width: float
    height: float


def arrange(problems: Mapping[int, Mapping[str, Key]]) -> list[tuple[Box, ...]]:
    """The boxes of each page, given each problem's keys by its number. Nothing of a right answer shows in them."""
    pages: list[list[Box]] = [[]]
    free_from = BODY.y
    for number, keys in problems.items():
        top = _under_heading(free_from)
        for row in _rows([_blank(part, key) for part, key in keys.items()]):
            height = max(blank.height for blank in row)
            if top + height > BODY.bottom:
                pages.append([])
                top = _under_heading(BODY.y)
            for left, blank in zip((0, _SECOND_COLUMN), row, strict=False):
                pages[-1].append(_box(number, blank, Rect(left + _INDENT, top, blank.width, blank.height)))
            free_from = top + height + CLEAR_MARGIN
            top += height + _GAP
    return [tuple(boxes) for boxes in pages]


def _under_heading(top: float) -> float:
    return top + HEADING_HEIGHT + CLEAR_MARGIN


def _rows(blanks: Sequence[_Blank]) -> Iterator[list[_Blank]]:
    row: list[_Blank] = []
    for blank in blanks:
        has_room = len(row) == 1 and max(row[0].width, blank.width) <= _NARROW
        if row and not has_room:
            yield row
            row = []
        row.append(blank)
    if row:
        yield row


def _blank(part: str, key: Key) -> _Blank:
    if isinstance(key, ChoiceKey):
        pitch = _pitch(key)
        rows, _ = divmod(len(_answers(key)) - 1, _in_a_row(key))
        width = pitch * min(len(_answers(key)), _in_a_row(key))
        return _Blank(part, key, width, _NUMBER_HEIGHT + rows * _BUBBLE_ROW)
    if isinstance(key, DiagramKey):
        table = _ABOVE_INTERVALS + _INTERVAL_HEIGHT * len(key.intervals)
        return _Blank(part, key, _WIDE, max(_LEAST_DIAGRAM_HEIGHT, table))
    if isinstance(key, OpenKey):
        return _Blank(part, key, _WIDE, min(_TALLEST, max(_FORMULA_HEIGHT, _LINE_HEIGHT * key.lines)))
    if key.kind == "formula":
        return _Blank(part, key, _FORMULA_WIDTH, _FORMULA_HEIGHT)
    return _Blank(part, key, _NUMBER_WIDTH, _NUMBER_HEIGHT)


def _answers(key: ChoiceKey) -> list[str]:
    """Where several may be chosen, choosing none must differ from leaving the part out."""
    return [*key.codes, "none"] if key.several and "none" not in key.codes else key.codes


def _pitch(key: ChoiceKey) -> float:
    longest = max(map(len, _answers(key)))
    return _BUBBLE + BEFORE_BUBBLE_LABEL + _CHARACTER_WIDTH * longest + _AFTER_BUBBLE_LABEL


def _in_a_row(key: ChoiceKey) -> int:
    return int(_WIDE // _pitch(key))


def _box(problem: int, blank: _Blank, place: Rect) -> Box:
    key = blank.key
    if not isinstance(key, ChoiceKey):
        kind = BoxKind.NUMBER if key.kind == "integer" else BoxKind(key.kind)
        return Box(problem, blank.part, kind, place)
    first_top = place.y + (_NUMBER_HEIGHT - _BUBBLE) / 2
    bubbles = []
    for index, answer in enumerate(_answers(key)):
        row, column = divmod(index, _in_a_row(key))
        ring = Rect(round(place.x + column * _pitch(key), 2), first_top + row * _BUBBLE_ROW, _BUBBLE, _BUBBLE)
        bubbles.append(Bubble(answer, ring))
    return Box(problem, blank.part, BoxKind.CHOICE, place, tuple(bubbles), takes_several=key.several)
