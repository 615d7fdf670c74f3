"""Finding what look like corner marks: a dot within a ring, seen from any angle."""

from math import pi, sqrt
from typing import NamedTuple

import cv2
import numpy as np

from exgen.scanning.images import Grey
from exgen.sheets.answer_pages.frame import MARK_DIAMETERS

_OUTER, _MIDDLE, _INNER = MARK_DIAMETERS
# In pixels. A smaller ring is not on a page that could be read.
_LEAST_DIAMETER = 12
# Ink spreads and fades, so a ring's diameter may be this share of the outer one from its true size.
_SPREAD = 0.15
_OFF_CENTRE = 0.08
# A square, such as the corner of a QR code, strays from its best ellipse by twice this share.
_STRAYING = 0.05
# Blur and faint printing move the best threshold between ink and paper.
_THRESHOLDS = (150, 200, 100)
_FIRST_CHILD = 2
_NEXT = 0


class CornerMark(NamedTuple):
    """In the image's pixels."""

    x: float
    y: float
    diameter: float


def corner_marks(lit: Grey) -> list[CornerMark]:
    """The largest first, in an image that is evenly lit."""
    found: list[CornerMark] = []
    smooth = cv2.GaussianBlur(lit, (3, 3), 0)
    for threshold in _THRESHOLDS:
        for mark in _marks_in((smooth < threshold).astype(np.uint8)):
            if all(np.hypot(mark.x - other.x, mark.y - other.y) > other.diameter for other in found):
                found.append(mark)
        if len(found) >= 4:
            break
    return sorted(found, key=lambda mark: -mark.diameter)


def _marks_in(ink: Grey) -> list[CornerMark]:
    """The hole of the ring is judged, and not its outside, which a staple or a streak may have run into."""
    contours, hierarchy = cv2.findContours(ink, cv2.RETR_TREE, cv2.CHAIN_APPROX_NONE)
    marks = []
    for index, hole in enumerate(contours):
        child = hierarchy[0, index, _FIRST_CHILD]
        if child < 0 or len(hole) < 2 * _LEAST_DIAMETER:
            continue
        dots = []
        while child >= 0:
            dots.append(contours[child])
            child = hierarchy[0, child, _NEXT]
        if mark := _as_mark(ink, hole, max(dots, key=len)):
            marks.append(mark)
    return marks


def _as_mark(ink: Grey, hole: Grey, dot: Grey) -> CornerMark | None:
    moments = cv2.moments(dot)
    diameter = _diameter(cv2.contourArea(hole)) * _OUTER / _MIDDLE
    if not moments["m00"] or diameter < _LEAST_DIAMETER:
        return None
    x = moments["m10"] / moments["m00"]
    y = moments["m01"] / moments["m00"]
    if not ink[round(y), round(x)] or abs(_diameter(moments["m00"]) / diameter - _INNER / _OUTER) > _SPREAD:
        return None
    (centre_x, centre_y), (width, height), degrees = cv2.fitEllipse(hole)
    if np.hypot(x - centre_x, y - centre_y) > _OFF_CENTRE * diameter or min(width, height) < max(width, height) / 2:
        return None
    turn = np.exp(1j * np.radians(degrees))
    centre = complex(centre_x, centre_y)
    along_axes = (hole[:, 0, 0] + 1j * hole[:, 0, 1] - centre) / turn
    radii = np.hypot(2 * along_axes.real / width, 2 * along_axes.imag / height)
    if radii.std() > _STRAYING:
        return None
    # Half way through the ring there must be ink all round. A bubble with a dot in it has none there.
    angles = np.linspace(0, 2 * pi, 24, endpoint=False)
    reach = (_OUTER + _MIDDLE) / (2 * _MIDDLE)
    ring = centre + turn * reach * (width / 2 * np.cos(angles) + 1j * height / 2 * np.sin(angles))
    rows = np.clip(ring.imag.round().astype(int), 0, ink.shape[0] - 1)
    columns = np.clip(ring.real.round().astype(int), 0, ink.shape[1] - 1)
    return CornerMark(centre_x, centre_y, diameter) if ink[rows, columns].mean() > 0.7 else None


def _diameter(area: float) -> float:
    return 2 * sqrt(area / pi)
