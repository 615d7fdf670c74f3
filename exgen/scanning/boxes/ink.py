"""Telling a pen's marks from paper, specks and a copier's streaks. Lengths are in millimetres."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import cv2
import numpy as np

from exgen.scanning.images import WHITE, Grey, block
from exgen.scanning.straight_page import PIXELS_PER_MM, pixels

# Of 255. Anything this dark, and well clear of the paper's own noise, may be writing.
_FAINTEST = 30
_TIMES_THE_NOISE = 5.0
# A stroke's edge is where it falls to this share of the pen's darkness.
_EDGE = 0.36
# Blur leaves a decimal point paler than that, and may join it to the haze round a digit. So it is sought at these too.
_PALE_EDGES = (0.12, 0.16, 0.21, 0.28)
_FAINTEST_DOT = 0.55
_PEN_PERCENTILE = 90
# A mark this long is more than a speck, and one this small is not even that.
_SHORTEST_STROKE = 1.6
_FEWEST_PIXELS = 3
_WIDEST_STREAK = 1.0
_ROUND_A_STROKE = 5
# On a line for the networks, these shares of the pen's darkness are white and black.
_HAZE = 0.15
_FULL = 0.95


@dataclass(frozen=True)
class Mark:
    """A piece of ink that touches no other, in pixels. `label` is its number in the `labels` of its `Ink`."""

    label: int
    left: int
    top: int
    width: int
    height: int
    area: int

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    @property
    def middle_x(self) -> float:
        return self.left + self.width / 2

    @property
    def middle_y(self) -> float:
        return self.top + self.height / 2

    @property
    def is_stroke(self) -> bool:
        return max(self.width, self.height) >= _SHORTEST_STROKE * PIXELS_PER_MM


@dataclass(frozen=True)
class Ink:
    """`pen` is the darkness of the writing. `marks` go from left to right. Specks are not strokes."""

    dark: Grey
    pen: float
    labels: Grey
    marks: Sequence[Mark]
    has_strokes: bool = True

    @classmethod
    def of(cls, dark: Grey, paper: float | None = None) -> Self:
        """`paper` is its darkness, if most of the image may be ink."""
        smooth = cv2.GaussianBlur(dark, (0, 0), 0.7)
        paper = float(np.median(smooth)) if paper is None else paper
        noise = 1.5 * float(np.median(np.abs(smooth - np.median(smooth))))
        smooth = np.maximum(smooth - paper, 0)
        faintest = max(_FAINTEST, _TIMES_THE_NOISE * noise)
        labels, marks = _marks_in(smooth > faintest)
        strokes = np.isin(labels, [mark.label for mark in marks if mark.is_stroke])
        if not strokes.any():
            return cls(smooth, WHITE, labels, marks, has_strokes=False)
        pen = float(np.percentile(smooth[strokes], _PEN_PERCENTILE))
        is_ink = smooth > max(faintest, _EDGE * pen)
        for edge in _PALE_EDGES:
            labels, pale = _marks_in(smooth > max(_FAINTEST_DOT * faintest, edge * pen))
            known = set(labels[is_ink].tolist())
            is_ink |= np.isin(labels, [mark.label for mark in pale if not (mark.is_stroke or mark.label in known)])
        return cls(smooth, pen, *_marks_in(is_ink))

    def mask(self, marks: Sequence[Mark]) -> Grey:
        return np.isin(self.labels, [mark.label for mark in marks]).astype(np.uint8)

    def weight_of(self, mark: Mark) -> float:
        return float(self.dark[self.labels == mark.label].sum())

    def stroke_width(self, marks: Sequence[Mark]) -> float:
        """A stroke's area is its width by half the length of its edge."""
        mask = self.mask(marks)
        edges, _ = cv2.findContours(mask, cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)
        return 2 * float(mask.sum()) / max(1.0, sum(cv2.arcLength(edge, closed=True) for edge in edges))

    def as_line(self, marks: Sequence[Mark], padding: int, thickening: float) -> Grey:
        """These marks alone, black on white, with this much room all round and this much added to the pen's width."""
        strength = np.zeros_like(self.dark)
        for mark in marks:
            own = self.dark * cv2.dilate(self.mask([mark]), block(_ROUND_A_STROKE, _ROUND_A_STROKE))
            # Blur leaves a dot paler than a stroke.
            strength = np.maximum(strength, own / min(self.pen, own.max()))
        shade = WHITE * (1 - np.clip((strength - _HAZE) / (_FULL - _HAZE), 0, 1))
        whole = bounds_of(marks)
        padded: Grey = np.pad(shade.astype(np.uint8), padding, constant_values=WHITE)
        size = 1 + max(0, round(thickening))
        padded = cv2.erode(padded, cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (size, size)))
        return padded[whole.top : whole.bottom + 2 * padding, whole.left : whole.right + 2 * padding]


def bounds_of(marks: Sequence[Mark]) -> Mark:
    left = min(mark.left for mark in marks)
    top = min(mark.top for mark in marks)
    width = max(mark.right for mark in marks) - left
    height = max(mark.bottom for mark in marks) - top
    return Mark(0, left, top, width, height, area=sum(mark.area for mark in marks))


def _marks_in(is_ink: Grey) -> tuple[Grey, list[Mark]]:
    _, labels, stats, _ = cv2.connectedComponentsWithStats(is_ink.astype(np.uint8))
    marks = [Mark(label, *map(int, row)) for label, row in enumerate(stats) if label]
    return labels, sorted((mark for mark in marks if mark.area >= _FEWEST_PIXELS), key=lambda mark: mark.left)


def writing_in(dark: Grey) -> Ink | None:
    """None, if the box is blank. A level streak may be a ruled crossing out, so it stays if there is writing."""
    dark = _without_level_streaks(np.ascontiguousarray(dark.T)).T
    return Ink.of(dark) if Ink.of(_without_level_streaks(dark)).has_strokes else None


def _without_level_streaks(dark: Grey) -> Grey:
    """Dirt on a copier's glass draws a thin, straight line from one edge of the image to the other."""
    throughout = np.percentile(cv2.dilate(dark, block(1, 5)), 18, axis=1, keepdims=True).astype(np.uint8)
    broad = cv2.morphologyEx(throughout, cv2.MORPH_OPEN, block(1, pixels(_WIDEST_STREAK) + 5))
    is_streak = cv2.subtract(throughout, broad) > _FAINTEST / 2
    if not is_streak.any():
        return dark
    beside = cv2.morphologyEx(dark, cv2.MORPH_OPEN, block(1, pixels(_WIDEST_STREAK) | 1))
    return np.where(cv2.dilate(is_streak.astype(np.uint8), block(1, 5)), beside, dark)
