"""Reading one handwritten number, and saying when that reading is not to be trusted."""

import re

from exgen.scanning.boxes.ink import Ink
from exgen.scanning.boxes.punctuation import sort_marks
from exgen.scanning.boxes.recogniser import recognise
from exgen.scanning.readings import Guess


def read_freely(ink: Ink) -> str:
    if not ink.marks:
        return ""
    marks = sort_marks(ink)
    return recognise(ink.as_line(marks.written, padding=round(0.2 * marks.height))).text


def read_number(ink: Ink) -> Guess:
    if not ink.marks:
        return Guess("", "The writing is too faint to read.")
    marks = sort_marks(ink)
    best = recognise(ink.as_line(marks.written, padding=round(0.2 * marks.height))).as_number[0]
    is_sure = best.probability > 0.9 and re.fullmatch(r"-?\d*\.?\d+", best.text) and not marks.strays
    return Guess(best.text, "" if is_sure else "The reading is uncertain.")
