"""Which bubbles of a choice are filled, ticked or crossed. Lengths are in millimetres."""

from enum import Enum, auto

import cv2
import numpy as np

from exgen.scanning.boxes.ink import Ink
from exgen.scanning.boxes.outlines import darkness
from exgen.scanning.images import Grey
from exgen.scanning.readings import Guess
from exgen.scanning.straight_page import PIXELS_PER_MM, StraightPage, pixels
from exgen.sheets.answer_pages.boxes import Box
from exgen.sheets.answer_pages.frame import Rect

# How far one bubble may be from where the others put it.
_LEEWAY = 0.75
# A ring is looked at with this much round it, and spreads this far to each side.
_AROUND = 2.25
_HALF_RING = 0.7
# Its label begins this far to its right, less what blur spreads it by.
_BEFORE_LABEL = 0.9
_FAINTEST_RING = 25
_LEAST_RING_SEEN = 0.6
# Shares of a bubble's inside that hold ink. Between the first two it is uncertain.
_EMPTY = 0.03
_MARKED = 0.13
_FILLED = 0.6
# In square millimetres: more ink than this outside its ring circles a bubble, misses it or strikes it out.
_STRAY_BY_EMPTY = 0.8
_STRAY_BY_FILLED = 1.0
# A hasty hand fills a bubble this far past its ring.
_OVERFILLED = 1.2
# A mark that is this much paler than the darkest on the row may have been rubbed out.
_RUBBED_OUT = 0.6

_UNCLEAR = "A bubble is neither plainly chosen nor plainly empty, or is crossed out."
_SEVERAL = "More options are marked than can be chosen together."
_UNLIKE = "The bubbles are not all marked in the same way, so one may be cancelled."


class _State(Enum):
    EMPTY = auto()
    TICKED = auto()
    FILLED = auto()
    UNCLEAR = auto()
    MISSING = auto()


def read_choice(page: StraightPage, box: Box, found: Rect) -> Guess | None:
    """`found` is its `shifted_place`. None, if its bubbles are not on the page."""
    states = {}
    pens = []
    for bubble in box.bubbles:
        place = bubble.place.moved(found.x - box.place.x, found.y - box.place.y)
        states[bubble.answer], pen = _state(page, place)
        if states[bubble.answer] in (_State.TICKED, _State.FILLED):
            pens.append(pen)
    if _State.MISSING in states.values():
        return None
    chosen = [answer for answer, state in states.items() if state in (_State.TICKED, _State.FILLED)]
    text = ", ".join(chosen)
    if _State.UNCLEAR in states.values():
        return Guess(text, _UNCLEAR)
    if len(chosen) > 1 and (not box.takes_several or "none" in chosen):
        return Guess(text, _SEVERAL)
    if len({states[answer] for answer in chosen}) > 1 or (pens and min(pens) < _RUBBED_OUT * max(pens)):
        return Guess(text, _UNLIKE)
    return Guess(text)


def _state(page: StraightPage, place: Rect) -> tuple[_State, float]:
    """With the darkness of what is inside it."""
    radius = place.width / 2
    dark = _centred(darkness(page.cut(place.grown(_AROUND + _LEEWAY))), radius)
    offsets = (np.arange(len(dark)) - (len(dark) - 1) / 2) / PIXELS_PER_MM
    distance = np.hypot(offsets[:, None], offsets[None, :])
    if _share_of_ring_seen(dark, radius) < _LEAST_RING_SEEN:
        return _State.MISSING, 0.0
    is_inside = distance < radius - _HALF_RING
    is_outside = (distance > radius + _HALF_RING) & (offsets[None, :] < radius + _BEFORE_LABEL)
    ink = Ink.of(np.where(is_inside | is_outside, dark, 0).astype(np.uint8), paper=float(np.median(dark[is_outside])))
    is_ink = ink.labels > 0
    share = is_ink[is_inside].mean()
    if share < _EMPTY:
        stray = ink.mask([mark for mark in ink.marks if mark.is_stroke])[is_outside].sum() / PIXELS_PER_MM**2
        return (_State.UNCLEAR if stray > _STRAY_BY_EMPTY else _State.EMPTY), 0.0
    if share >= _FILLED:
        stray = is_ink[distance > radius + _OVERFILLED].sum() / PIXELS_PER_MM**2
        return (_State.UNCLEAR if stray > _STRAY_BY_FILLED else _State.FILLED), ink.pen
    return (_State.TICKED if share >= _MARKED else _State.UNCLEAR), ink.pen


def _centred(dark: Grey, radius: float) -> Grey:
    """Cut down by the leeway, about the place where a ring with paper outside it fits best."""
    size = len(dark) - 2 * pixels(_LEEWAY)
    offsets = (np.arange(size) - (size - 1) / 2) / PIXELS_PER_MM
    beyond = np.hypot(offsets[:, None], offsets[None, :]) - radius
    ring = np.exp(-((beyond / 0.25) ** 2)) - 0.7 * np.exp(-(((beyond - 0.6) / 0.25) ** 2))
    fit = cv2.matchTemplate(dark.astype(np.float32), ring.astype(np.float32), cv2.TM_CCORR)
    _, _, _, (column, row) = cv2.minMaxLoc(fit)
    return dark[row : row + size, column : column + size]


def _share_of_ring_seen(dark: Grey, radius: float) -> float:
    around = pixels(radius) * np.exp(2j * np.pi * np.arange(24) / 24) + (1 + 1j) * (len(dark) - 1) / 2
    widened = cv2.dilate(dark, np.ones((5, 5), np.uint8))
    on_ring = widened[around.imag.round().astype(int), around.real.round().astype(int)].astype(float)
    return float((on_ring - np.percentile(dark, 25) > _FAINTEST_RING).mean())
