"""Reading the boxes of a page, each by its kind."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from exgen.scanning.boxes import bubbles
from exgen.scanning.boxes.crops import crop_of, typed_crop
from exgen.scanning.boxes.ink import writing_in
from exgen.scanning.boxes.numbers import read_freely, read_number
from exgen.scanning.boxes.outlines import shifted_place, squared_box, without_outline
from exgen.scanning.readings import BoxReading
from exgen.scanning.straight_page import StraightPage
from exgen.sheets.answer_pages.boxes import Box, BoxKind
from exgen.sheets.answer_pages.frame import Rect

# In pixels to the millimetre. With fewer, a decimal point may vanish.
_LEAST_SHARPNESS = 3.0
_MOST_MISPLACED = 1 / 3
_COARSE = "The picture is too coarse to be sure of this box."
_NO_OUTLINE = "The box is not where it should be, so it may be covered or cut off."
_DRAWN_ON = "The page was drawn on as well as typed in."
_FOR_A_PERSON = {
    BoxKind.FORMULA: "A formula is always read by a person.",
    BoxKind.DIAGRAM: "A diagram is always read by a person.",
    BoxKind.OPEN: "An open question is marked by a person.",
}


def read_boxes(page: StraightPage, boxes: Sequence[Box], passed_over: Collection[str] = ()) -> list[BoxReading]:
    """A box whose field is named in `passed_over` is only cropped."""
    readings = []
    for box in boxes:
        place = shifted_place(page, box)
        crop = crop_of(page, place)
        if box.field_name in passed_over:
            reading = BoxReading(has_ink=True, text="", doubt="", crop=crop)
        else:
            reading = _read(page, box, place, crop)
        if page.sharpness < _LEAST_SHARPNESS:
            reading = replace(reading, has_ink=True, doubt=reading.doubt or _COARSE)
        readings.append(reading)
    return readings


def _read(page: StraightPage, box: Box, place: Rect, crop: bytes) -> BoxReading:
    unplaced = BoxReading(has_ink=True, text="", doubt=_NO_OUTLINE, crop=crop)
    if box.kind is BoxKind.CHOICE:
        chosen = bubbles.read_choice(page, box, place)
        if chosen is None:
            return unplaced
        return BoxReading(has_ink=bool(chosen.text or chosen.doubt), text=chosen.text, doubt=chosen.doubt, crop=crop)
    squared = squared_box(page, place)
    if squared is None:
        return unplaced
    if box.kind is BoxKind.DIAGRAM:
        # Its printed axes are ink too, and a student may draw along them.
        return replace(unplaced, doubt=_FOR_A_PERSON[box.kind])
    ink = writing_in(without_outline(squared))
    if ink is None:
        return BoxReading(has_ink=False, text="", doubt="", crop=crop)
    if box.kind is BoxKind.NUMBER:
        number = read_number(ink)
        return BoxReading(has_ink=True, text=number.text, doubt=number.doubt, crop=crop)
    text = read_freely(ink) if box.kind is BoxKind.FORMULA else ""
    return BoxReading(has_ink=True, text=text, doubt=_FOR_A_PERSON[box.kind], crop=crop)


def count_misplaced(readings: Sequence[BoxReading]) -> int:
    return sum(reading.doubt == _NO_OUTLINE for reading in readings)


def are_in_place(readings: Sequence[BoxReading]) -> bool:
    """Where many boxes are not found, one that is found may be its neighbour."""
    return count_misplaced(readings) <= _MOST_MISPLACED * len(readings)


def with_typed(
    readings: Sequence[BoxReading], boxes: Sequence[Box], typed: Mapping[str, str], *, has_markup: bool = False
) -> list[BoxReading]:
    """What was typed takes the place of what was read. Its crop is drawn anew, since a file need not show it."""
    merged = []
    for reading, box in zip(readings, boxes, strict=True):
        if text := typed.get(box.field_name):
            crop = reading.crop if has_markup else typed_crop(text)
            reading = BoxReading(True, text, _DRAWN_ON if has_markup else "", crop, is_typed=True)
        merged.append(reading)
    return merged
