"""Reading the QR codes of a page. Any that is not ours, such as a student's private link, is dropped at once."""

import re
from functools import cache
from typing import NamedTuple

import cv2
import numpy as np
import zxingcpp

from exgen.scanning.images import Grey
from exgen.scanning.straight_page import Placement, flat_view
from exgen.sheets.answer_pages.frame import ANSWERS_PREFIX, QUESTIONS_PREFIX, Rect

_OURS = re.compile(f"(?P<prefix>{ANSWERS_PREFIX}|{QUESTIONS_PREFIX})(?P<code>[0-9A-Z]{{16}})")
_BINARIZERS = (zxingcpp.Binarizer.LocalAverage, zxingcpp.Binarizer.GlobalHistogram)
# An answer page's code has this many modules a side, and a finder of seven in three of its corners.
_MODULES = 25
_FINDER = 7
_PIXELS_PER_MODULE = 3
# In millimetres: how far a curled page may put a code from its place.
_LEEWAY = 3.0
_LIKENESS_LOST_PER_MM = 0.04
_READING_PIXELS_PER_MM = (7.5, 5.0)


class Code(NamedTuple):
    """`corners` go clockwise from its own top left, in the image's pixels."""

    text: str
    is_of_answers: bool
    corners: Grey


def codes_in(image: Grey, binarizer: zxingcpp.Binarizer = _BINARIZERS[0]) -> list[Code]:
    codes = []
    formats = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
    for symbol in zxingcpp.read_barcodes(image, formats, try_invert=False, binarizer=binarizer):
        if ours := _OURS.fullmatch(symbol.text):
            at = symbol.position
            corners = [(point.x, point.y) for point in (at.top_left, at.top_right, at.bottom_right, at.bottom_left)]
            codes.append(Code(ours["code"], ours["prefix"] == ANSWERS_PREFIX, np.array(corners, np.float32)))
    return codes


def code_at(image: Grey, placement: Placement, place: Rect) -> str:
    """The answer page's code in that place, if one can be read. Blur and noise each want their own treatment."""
    for pixels_per_mm in _READING_PIXELS_PER_MM:
        view = flat_view(image, placement, place.grown(_LEEWAY + 1), pixels_per_mm)
        soft = cv2.GaussianBlur(view, (0, 0), pixels_per_mm / 5)
        sharp = cv2.addWeighted(view, 2.5, cv2.GaussianBlur(view, (0, 0), pixels_per_mm / 2), -1.5, 0)
        for treated in (view, soft, sharp):
            for binarizer in _BINARIZERS:
                for code in codes_in(treated, binarizer):
                    if code.is_of_answers:
                        return code.text
    return ""


def likeness_to_code(image: Grey, placement: Placement, place: Rect) -> float:
    """About a half if an upright code's three finders are in that place, and less the further they are from it."""
    pixels_per_mm = _PIXELS_PER_MODULE * _MODULES / place.width
    view = flat_view(image, placement, place.grown(_LEEWAY), pixels_per_mm).astype(np.float32)
    likeness = cv2.matchTemplate(view, _finders(), cv2.TM_CCOEFF_NORMED)
    rows, columns = np.indices(likeness.shape)
    distance = np.hypot(rows - rows.mean(), columns - columns.mean()) / pixels_per_mm
    return float((likeness - _LIKENESS_LOST_PER_MM * distance).max())


@cache
def _finders() -> Grey:
    """What every code has: 1 for a light module, −1 for a dark one, and 0 where codes differ."""
    finder = np.ones((_FINDER + 1, _FINDER + 1), np.float32)
    finder[:_FINDER, :_FINDER] = -1
    finder[1 : _FINDER - 1, 1 : _FINDER - 1] = 1
    finder[2 : _FINDER - 2, 2 : _FINDER - 2] = -1
    size = len(finder)
    modules = np.zeros((_MODULES, _MODULES), np.float32)
    modules[:size, :size] = finder
    modules[:size, -size:] = finder[:, ::-1]
    modules[-size:, :size] = finder[::-1]
    return np.kron(modules, np.ones((_PIXELS_PER_MODULE, _PIXELS_PER_MODULE), np.float32))
