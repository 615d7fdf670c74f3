"""Setting out one student's boxes on as few answer pages as will hold them."""

from collections.abc import Mapping

from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.key import Key
from exgen.sheets.answer_pages.boxes import Box, BoxKind, Bubble
from exgen.sheets.answer_pages.frame import Rect

_BODY = Rect(0, 40, 180, 188)
_HEADING_HEIGHT = 7.0
_LABEL_WIDTH = 28.0
_GAP = 6.0
_NUMBER_WIDTH = 46.0
_NUMBER_HEIGHT = 12.0
_BUBBLE = 5.0
_BUBBLE_PITCH = 36.0
_BUBBLES_IN_A_ROW = 4
_HEIGHTS = {BoxKind.FORMULA: 16.0, BoxKind.DIAGRAM: 60.0, BoxKind.OPEN: 45.0}


def arrange(problems: Mapping[int, Mapping[str, Key]]) -> list[tuple[Box, ...]]:
    """The boxes of each page, given each problem's keys by its number. Nothing of a right answer shows in them."""
    pages: list[list[Box]] = [[]]
    top = _BODY.y
    for number, keys in problems.items():
        top += _HEADING_HEIGHT
        for part, key in keys.items():
            box = _box(number, part, key, top)
            if box.place.bottom > _BODY.bottom:
                pages.append([])
                box = _box(number, part, key, _BODY.y + _HEADING_HEIGHT)
            pages[-1].append(box)
            top = box.place.bottom + _GAP
    return [tuple(boxes) for boxes in pages]


def _box(problem: int, part: str, key: Key, top: float) -> Box:
    width = _BODY.width - _LABEL_WIDTH
    if isinstance(key, ChoiceKey):
        bubbles = []
        for index, answer in enumerate([*key.codes, "none"] if key.several else key.codes):
            row, column = divmod(index, _BUBBLES_IN_A_ROW)
            place = Rect(_LABEL_WIDTH + column * _BUBBLE_PITCH, top + row * (_BUBBLE + _GAP), _BUBBLE, _BUBBLE)
            bubbles.append(Bubble(answer, place))
        place = Rect(_LABEL_WIDTH, top, width, bubbles[-1].place.bottom - top)
        return Box(problem, part, BoxKind.CHOICE, place, tuple(bubbles), takes_several=key.several)
    if key.kind in ("number", "integer"):
        return Box(problem, part, BoxKind.NUMBER, Rect(_LABEL_WIDTH, top, _NUMBER_WIDTH, _NUMBER_HEIGHT))
    kind = BoxKind(key.kind)
    return Box(problem, part, kind, Rect(_LABEL_WIDTH, top, width, _HEIGHTS[kind]))
