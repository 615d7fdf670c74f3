"""Where an answer page lies in a picture, by its corner marks and codes, and the page straightened."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations
from typing import Any

import cv2
import numpy as np
import zxingcpp
from numpy.typing import NDArray

from exgen.scanning.straight_page import PIXELS_PER_MM, VIEW, Grey, StraightPage
from exgen.sheets.answer_pages import frame
from exgen.sheets.answer_pages.boxes import Box

cv2.setNumThreads(1)

Points = NDArray[Any]

_MARKS = np.array(frame.MARK_CENTRES, dtype=float)
_CODES = np.array([(place.x + place.width / 2, place.y + place.height / 2) for place in frame.CODE_PLACES])
_MAX_MARKS = 6
_TOLERANCE_MM = 4


@dataclass(frozen=True)
class Code:
    text: str
    centre: Points


def find_codes(pixels: Grey) -> list[Code]:
    """Only the codes of answer and question pages: a sign-in code never gets past here."""
    codes = []
    for found in zxingcpp.read_barcodes(pixels, formats=zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)):
        if found.text.startswith((frame.ANSWERS_PREFIX, frame.QUESTIONS_PREFIX)):
            place = found.position
            corners = (place.top_left, place.top_right, place.bottom_right, place.bottom_left)
            codes.append(Code(found.text, np.mean([(corner.x, corner.y) for corner in corners], axis=0)))
    return codes


def evened(pixels: Grey) -> Grey:
    """Divided by the paper's brightness, which is judged over a patch wider than any solid ink."""
    height, width = pixels.shape
    small = cv2.resize(pixels, (max(1, width // 4), max(1, height // 4)), interpolation=cv2.INTER_AREA)
    patch = max(small.shape) // 24 | 1
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((patch, patch), np.uint8))
    paper = cv2.resize(np.maximum(paper, 20), (width, height))
    return np.asarray(cv2.divide(pixels, paper, scale=255), dtype=np.uint8)


def straighten(pixels: Grey, codes: Sequence[Code]) -> StraightPage | None:
    """The page whose marks put all of `codes` in their places, if there is just one."""
    marks = _find_marks(pixels)
    centres = np.array([code.centre for code in codes])
    fits = [fit for fit in _fits_to_four_marks(marks) if _puts_in_place(fit, centres)]
    if not fits and len(codes) == 2:
        fits = list(_fits_to_three_marks(marks, centres))
    return _warped(pixels, fits[0]) if len(fits) == 1 else None


def straighten_by_outlines(pixels: Grey, boxes: Sequence[Box]) -> StraightPage | None:
    """For a page with no code: the one turn of it that has an outline where each box should be."""
    marks = _find_marks(pixels)
    places = [box.place for box in boxes if not box.bubbles]
    if len(marks) != 4 or not places:
        return None
    turns = (_warped(pixels, fit) for fit in _fits_to_four_marks(marks))
    pages = [page for page in turns if all(_is_outlined(page, place) for place in places)]
    return pages[0] if len(pages) == 1 else None


def _is_outlined(page: StraightPage, place: frame.Rect) -> bool:
    edges = [frame.Rect(place.x, y - 1.5, place.width, 3) for y in (place.y, place.bottom)]
    return all((page.cut(edge).min(axis=0) < 200).mean() > 0.9 for edge in edges)


def _warped(pixels: Grey, fit: Points) -> StraightPage:
    scale = PIXELS_PER_MM
    to_view = np.array([[scale, 0, -VIEW.x * scale - 0.5], [0, scale, -VIEW.y * scale - 0.5], [0, 0, 1]])
    size = (round(VIEW.width * scale), round(VIEW.height * scale))
    warped = cv2.warpPerspective(pixels, to_view @ fit, size, borderValue=(255,))
    outline = _mapped(np.linalg.inv(fit), _MARKS).astype(np.float32)
    sharpness = (cv2.contourArea(outline) / (frame.FRAME.width * frame.FRAME.height)) ** 0.5
    return StraightPage(np.asarray(warped, dtype=np.uint8), sharpness)


def _find_marks(pixels: Grey) -> list[Points]:
    """The centres of the largest round rings that have a dot in the middle."""
    ink = (cv2.GaussianBlur(pixels, (3, 3), 0) < 150).astype(np.uint8)
    contours, hierarchy = cv2.findContours(ink, cv2.RETR_TREE, cv2.CHAIN_APPROX_NONE)
    rings = []
    for index, contour in enumerate(contours):
        has_hole = hierarchy[0, index, 2] >= 0
        area = cv2.contourArea(contour)
        if not has_hole or area < 200:
            continue
        centre, axes, _ = cv2.fitEllipse(contour)
        is_round = abs(area - np.pi * axes[0] * axes[1] / 4) < 0.015 * area
        if is_round and _has_bands(ink, contour.reshape(-1, 2), np.array(centre)):
            rings.append((area, np.array(centre)))
    rings.sort(key=lambda ring: ring[0], reverse=True)
    return [centre for _, centre in rings[:_MAX_MARKS]]


def _has_bands(ink: Grey, edge: Points, centre: Points) -> bool:
    def inked(share: float) -> float:
        points = np.rint(centre + share * (edge - centre)).astype(int)
        points = np.clip(points, 0, np.array(ink.shape[::-1]) - 1)
        return float(ink[points[:, 1], points[:, 0]].mean())

    return inked(0.15) > 0.8 and inked(0.5) < 0.2 and inked(0.83) > 0.8


def _mapped(fit: Points, points: Points) -> Points:
    return cv2.perspectiveTransform(points.reshape(-1, 1, 2), fit).reshape(-1, 2)


def _fits_to_four_marks(marks: Sequence[Points]) -> Iterator[Points]:
    """Every turn of the page, and of its mirror image."""
    for four in combinations(marks, 4):
        hull = cv2.convexHull(np.array(four, dtype=np.float32)).reshape(-1, 2)
        if len(hull) < 4:
            continue
        for turn in range(4):
            for corners in (hull, hull[::-1]):
                yield cv2.getPerspectiveTransform(np.roll(corners, turn, axis=0), _MARKS.astype(np.float32))


def _fits_to_three_marks(marks: Sequence[Points], centres: Points) -> Iterator[Points]:
    for three in permutations(marks, 3):
        for lost in range(4):
            places = np.vstack([np.delete(_MARKS, lost, axis=0), _CODES])
            for codes in (centres, centres[::-1]):
                seen = np.vstack([*three, codes])
                fit, _ = cv2.findHomography(seen, places)
                if fit is not None and np.abs(_mapped(fit, seen) - places).max() < 0.5:
                    yield fit


def _puts_in_place(fit: Points, centres: Points) -> bool:
    return all(np.linalg.norm(_CODES - centre, axis=1).min() < _TOLERANCE_MM for centre in _mapped(fit, centres))
