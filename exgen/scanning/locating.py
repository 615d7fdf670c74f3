"""Finding where an answer page lies in an image, and whose it is.

Corner marks and codes suggest many placements. The best is the one that puts something like a code in both of the
codes' places. The page's code is then read from those places alone, so it cannot be that of another sheet in view.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations, product

import cv2
import numpy as np

from exgen.scanning.codes import Code, code_at, codes_in, likeness_to_code
from exgen.scanning.corner_marks import CornerMark, corner_marks
from exgen.scanning.images import Grey, block, evenly_lit, fitted
from exgen.scanning.readings import PageKind
from exgen.scanning.straight_page import Placement, sharpness_of
from exgen.sheets.answer_pages.frame import CODE_PLACES, FRAME, MARK_CENTRES, MARK_DIAMETERS, Rect

# In pixels: the size at which a page is looked for, and the widest of its marks then.
_SEARCHED_SIDE = 2200
_WIDEST_INK = 61
_MOST_MARKS = 8
_CENTRES = np.array(MARK_CENTRES, np.float32)
# In millimetres: how far a placement may put a mark or a code's corner from where it is seen.
_MISFIT = 2.0
_LEAST_LIKENESS = 0.25
# Perspective makes a near mark larger than a far one, but not by more than this.
_SIZE_RATIO = 1.7

# A page is blank if no mark this dark is wider and taller than a speck, away from the edges and their shadows.
_INK = 170
_SPECK = 14
_EDGE_SHARE = 0.04

_TWO_PAGES = "Another answer page is in view, and was not read. Give each page a picture of its own."
_MIXED = "The codes of two different answer pages are in view, so it is not certain whose this is."
_NO_CODE = "It has the corner marks of an answer page, but neither of its codes can be read."
_NO_CORNERS = "It shows the code of an answer page, but too few corner marks to be sure that it is that page."
_NOTHING = "No code or corner marks were found on it."


@dataclass(frozen=True)
class Sighting:
    """`placement` is in the pixels of the image as it came. A page that `has_both_codes` is beyond doubt that one."""

    kind: PageKind
    code: str = ""
    placement: Placement | None = None
    trouble: str = ""
    has_both_codes: bool = False


def locate(image: Grey) -> Sighting:
    lit = evenly_lit(fitted(image, _SEARCHED_SIDE), _WIDEST_INK)
    # This comes first, since the codes on the other side of a sheet may show through well enough to be read.
    if _is_blank(lit):
        return Sighting(PageKind.BLANK)
    codes = codes_in(lit)
    marks = corner_marks(lit)[:_MOST_MARKS]
    if not codes and len(marks) < len(MARK_CENTRES):
        codes = codes_in(image) or codes_in(cv2.GaussianBlur(lit, (3, 3), 0))
    of_answers = [code for code in codes if code.is_of_answers]
    in_view = {code.text for code in of_answers}
    placement = _best_placement(lit, marks, of_answers)
    if placement is not None:
        return _whose(image, _enlarged(placement, image.shape[1] / lit.shape[1]), in_view)
    if in_view:
        return Sighting(PageKind.UNKNOWN, trouble=_NO_CORNERS)
    # A code of questions may be on a sheet that lies beside an answer page.
    if codes and not marks:
        return Sighting(PageKind.QUESTIONS, codes[0].text)
    return Sighting(PageKind.UNKNOWN, trouble=_NOTHING)


def _enlarged(placement: Placement, factor: float) -> Placement:
    """Pixels are numbered at their centres."""
    shift = (factor - 1) / 2
    return np.array([[factor, 0, shift], [0, factor, shift], [0, 0, 1]]) @ placement


def _whose(image: Grey, placement: Placement, in_view: set[str]) -> Sighting:
    read = [code_at(image, placement, place) for place in CODE_PLACES]
    own = set(read) - {""}
    if not own:
        return Sighting(PageKind.UNKNOWN, placement=placement, trouble=_NO_CODE)
    others = in_view - own
    if len(own) > 1 or (others and not all(read)):
        return Sighting(PageKind.UNKNOWN, trouble=_MIXED)
    return Sighting(PageKind.ANSWERS, own.pop(), placement, _TWO_PAGES if others else "", has_both_codes=all(read))


def _best_placement(lit: Grey, marks: Sequence[CornerMark], codes: Sequence[Code]) -> Placement | None:
    """Four marks place a page best. Codes stand in for those that are lost."""

    def likeness(placement: Placement) -> float:
        return sum(max(0.0, likeness_to_code(lit, placement, place)) for place in CODE_PLACES)

    by_marks = list(_by_four_marks(marks))
    for placements in (by_marks, _by_codes_and_marks(codes, marks), _by_two_codes(codes)):
        best = max(placements, key=likeness, default=None)
        if best is not None and likeness(best) > 2 * _LEAST_LIKENESS:
            return best
        if best is not None and any(code_at(lit, best, place) for place in CODE_PLACES):
            return best
    if len(marks) == len(MARK_CENTRES) and by_marks:
        return max(filter(_is_portrait, by_marks), key=likeness, default=None)
    return None


def _by_four_marks(marks: Sequence[CornerMark]) -> Iterator[Placement]:
    """In each quarter turn, and mirrored too, as a phone's front camera may save a picture."""
    for four in combinations(marks, len(MARK_CENTRES)):
        seen = np.array([(mark.x, mark.y) for mark in four], np.float32)
        clockwise = cv2.convexHull(seen, clockwise=False)[:, 0]
        if len(clockwise) < len(four):
            continue
        for corners, turns in product((clockwise, clockwise[::-1]), range(4)):
            placement = cv2.getPerspectiveTransform(_CENTRES, np.roll(corners, turns, axis=0))
            if _suits(placement, four):
                yield placement


def _suits(placement: Placement, marks: Sequence[CornerMark]) -> bool:
    """Whether these marks are of the size that the placement would give them."""
    diameter = MARK_DIAMETERS[0] * sharpness_of(placement)
    return all(diameter / _SIZE_RATIO < mark.diameter < diameter * _SIZE_RATIO for mark in marks)


def _is_portrait(placement: Placement) -> bool:
    """And not mirrored. With no code to tell, it may yet be upside down."""
    top_left, top_right, _, bottom_left = cv2.perspectiveTransform(_CENTRES[None], placement)[0]
    across = complex(*(top_right - top_left))
    down = complex(*(bottom_left - top_left))
    return abs(down) / abs(across) > (FRAME.height / FRAME.width) ** 0.5 and (down / across).imag > 0


def _by_codes_and_marks(codes: Sequence[Code], marks: Sequence[CornerMark]) -> Iterator[Placement]:
    for code, place, three in product(codes, CODE_PLACES, combinations(marks, 3)):
        seen = np.vstack([code.corners, [(mark.x, mark.y) for mark in three]])
        for corners in permutations(_CENTRES, 3):
            placement = _fitted(np.vstack([_corners_of(place), corners]), seen)
            if placement is not None and _suits(placement, three):
                yield placement


def _by_two_codes(codes: Sequence[Code]) -> Iterator[Placement]:
    places = np.vstack([_corners_of(place) for place in CODE_PLACES])
    for first, second in permutations(codes, 2):
        placement = _fitted(places, np.vstack([first.corners, second.corners]))
        if placement is not None and first.text == second.text:
            yield placement


def _corners_of(place: Rect) -> Grey:
    return np.array([(place.x, place.y), (place.right, place.y), (place.right, place.bottom), (place.x, place.bottom)])


def _fitted(on_page: Grey, seen: Grey) -> Placement | None:
    """None, unless one placement takes all these points of the page to where they are seen."""
    placement, _ = cv2.findHomography(on_page, seen)
    if placement is None:
        return None
    misfit = np.abs(cv2.perspectiveTransform(on_page[None].astype(np.float32), placement)[0] - seen).max()
    return placement if misfit < _MISFIT * sharpness_of(placement) else None


def _is_blank(lit: Grey) -> bool:
    edge = int(_EDGE_SHARE * max(lit.shape)) + 1
    ink = (cv2.blur(lit, (3, 3))[edge:-edge, edge:-edge] < _INK).astype(np.uint8)
    if ink.size == 0:
        return False
    _, _, stats, _ = cv2.connectedComponentsWithStats(cv2.morphologyEx(ink, cv2.MORPH_CLOSE, block(3, 3)))
    sizes = stats[1:, [cv2.CC_STAT_WIDTH, cv2.CC_STAT_HEIGHT]]
    # A streak is long and thin. One blot or a few may be dirt on the glass.
    return int((sizes.min(axis=1) > _SPECK).sum()) <= 2
