"""Finding a box's printed outline, and taking it out of the handwriting. Lengths are in millimetres."""

from typing import NamedTuple

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from exgen.scanning.images import WHITE, Grey, block
from exgen.scanning.straight_page import StraightPage, pixels
from exgen.sheets.answer_pages.boxes import Box
from exgen.sheets.answer_pages.frame import Rect

# This much round a box is read with it, and is free of print.
MARGIN = 2.25

# How far a curled page may put a box from its place, and then one of its sides from where the box is.
_LEEWAY = 5.0
_SIDE_LEEWAY = 1.0
# A side is followed in pieces of this length. One that is this much darker than paper has the line in it.
_PIECE = 2.0
_FAINTEST_LINE = 22
_LEAST_SHARE_SEEN = 0.5
# A piece is on the line if it is within so many pixels of it.
_ON_THE_LINE = 2.0
# Print and blur spread an outline this far to each side.
_HALF_BAND = 0.875
# Writing covers less than half of a line over this length.
_STRETCH = 11.0
# How much darker than usual a line may be: in its own spreads from place to place, in its changes from row to row,
# and outright.
_SPREADS = 2.5
_ROW_CHANGES = 0.4
_LEEWAY_IN_DARKNESS = 8
# Nothing can be seen through a line that is darker than this.
_OPAQUE = 170


class Line(NamedTuple):
    """Across = offset + slope × along."""

    offset: float
    slope: float


def darkness(image: Grey) -> Grey:
    return cv2.bitwise_not(image)


def shifted_place(page: StraightPage, box: Box) -> Rect:
    """Where the box's outline or bubbles fit the page best."""
    printed = np.zeros((pixels(box.place.height + 2), pixels(box.place.width + 2)), np.uint8)

    def at(x: float, y: float) -> tuple[int, int]:
        return pixels(x - box.place.x + 1), pixels(y - box.place.y + 1)

    if not box.bubbles:
        cv2.rectangle(printed, at(box.place.x, box.place.y), at(box.place.right, box.place.bottom), (WHITE,), 3)
    for bubble in box.bubbles:
        radius = bubble.place.width / 2
        cv2.circle(printed, at(bubble.place.x + radius, bubble.place.y + radius), pixels(radius), (WHITE,), 3)
    around = darkness(page.cut(box.place.grown(1 + _LEEWAY)))
    fit = cv2.matchTemplate(around, cv2.GaussianBlur(printed, (0, 0), 1.5), cv2.TM_CCOEFF)
    _, _, _, (column, row) = cv2.minMaxLoc(fit)
    step = 1 / pixels(1)
    return box.place.moved(column * step - _LEEWAY, row * step - _LEEWAY)


def squared_box(page: StraightPage, place: Rect) -> Grey | None:
    """The box at this `shifted_place` and its `MARGIN`, with its outline made true. None, if there is no outline."""
    room = MARGIN + _SIDE_LEEWAY
    image = page.cut(place.grown(room))
    dark = darkness(image)
    edge = pixels(room)
    height, width = image.shape
    top = _side(dark, edge, edge)
    bottom = _side(dark, height - edge, edge)
    left = _side(dark.T, edge, edge)
    right = _side(dark.T, width - edge, edge)
    if [top, bottom, left, right].count(None) > 1:
        return None
    # One side may be under the writing, or lost to a fold.
    top = top or Line(edge, 0)
    bottom = bottom or Line(height - edge, 0)
    left = left or Line(edge, 0)
    right = right or Line(width - edge, 0)
    seen = [_crossing(top, left), _crossing(top, right), _crossing(bottom, right), _crossing(bottom, left)]
    near = pixels(MARGIN)
    far_x = near + pixels(place.width)
    far_y = near + pixels(place.height)
    wanted = [(near, near), (far_x, near), (far_x, far_y), (near, far_y)]
    squaring = cv2.getPerspectiveTransform(np.array(seen, np.float32), np.array(wanted, np.float32))
    return cv2.warpPerspective(image, squaring, (far_x + near, far_y + near), borderValue=(WHITE,))


def _side(dark: Grey, row: int, inset: int) -> Line | None:
    """The line that runs near this row. Medians keep the handwriting from pulling it aside."""
    reach = pixels(_SIDE_LEEWAY)
    piece = pixels(_PIECE)
    count = (dark.shape[1] - 2 * inset) // piece
    strip = dark[row - reach : row + reach + 1, inset : inset + count * piece]
    profiles = np.median(strip.reshape(len(strip), count, piece), axis=2)
    peaks = profiles.max(axis=0)
    is_seen = peaks - profiles.min(axis=0) >= _FAINTEST_LINE
    if is_seen.sum() < max(2, _LEAST_SHARE_SEEN * count):
        return None
    weights = np.maximum(profiles - 0.7 * peaks, 0)[:, is_seen]
    across = np.arange(row - reach, row + reach + 1) @ weights / weights.sum(axis=0)
    along = (inset + piece * (np.arange(count) + 0.5))[is_seen]
    first, second = np.triu_indices(len(along), k=1)
    slope = np.median((across[second] - across[first]) / (along[second] - along[first]))
    offset = np.median(across - slope * along)
    is_on_line = np.abs(across - offset - slope * along) <= _ON_THE_LINE
    return Line(float(offset), float(slope)) if is_on_line.sum() >= _LEAST_SHARE_SEEN * count else None


def _crossing(level: Line, upright: Line) -> tuple[float, float]:
    y = (level.offset + level.slope * upright.offset) / (1 - level.slope * upright.slope)
    return upright.offset + upright.slope * y, y


def without_outline(squared: Grey) -> Grey:
    """The darkness of a `squared_box`, in which strokes that cross the outline stay whole."""
    dark = darkness(squared)
    near = pixels(MARGIN)
    band = pixels(_HALF_BAND)
    cleared = dark.copy()
    for source, target in ((dark, cleared), (dark.T, cleared.T)):
        for row in (near, len(source) - near):
            rows = slice(row - band, row + band + 1)
            target[rows] = np.minimum(target[rows], _without_line(np.ascontiguousarray(source[rows])))
    return cleared


def _without_line(strip: Grey) -> Grey:
    """Ink dims what is under it, so dividing by the line's brightness leaves the writing.

    Where the line is too dark for that, whatever goes on to both sides of it is joined up.
    """
    line = _darkest_line_in(strip)
    is_opaque = line > _OPAQUE
    seen_through = WHITE * (strip - line) / np.maximum(WHITE - line, 1)
    writing: Grey = np.where(is_opaque, 0, np.clip(seen_through, 0, WHITE)).astype(np.uint8)
    # A jagged line leaves slivers.
    writing = cv2.morphologyEx(writing, cv2.MORPH_OPEN, block(1, 2))
    slanting = cv2.dilate(writing, block(5, 1))
    joined = cv2.morphologyEx(slanting, cv2.MORPH_CLOSE, block(1, pixels(1) + 1), borderType=cv2.BORDER_REPLICATE)
    return np.where(line > _OPAQUE / 3, np.maximum(writing, np.minimum(strip, joined * (joined > slanting))), writing)


def _darkest_line_in(strip: Grey) -> Grey:
    """As dark as the line might be with no writing on it. It goes on past its corners."""
    inner = strip[:, pixels(MARGIN) : -pixels(MARGIN)]
    length = min(pixels(_STRETCH), inner.shape[1])
    usual = np.median(sliding_window_view(inner, length, axis=1)[:, :: pixels(1)], axis=2)
    low, high = np.percentile(inner, (25, 65), axis=1, keepdims=True)
    row_change = cv2.dilate(usual, block(1, 3)) - usual
    darkest: Grey = usual + _SPREADS * (high - low) + _ROW_CHANGES * row_change + _LEEWAY_IN_DARKNESS
    nearest = (np.arange(strip.shape[1]) - pixels(MARGIN) - length // 2) // pixels(1)
    return darkest[:, np.clip(nearest, 0, darkest.shape[1] - 1)]
