"""An answer page as if it lay flat, upright and evenly lit, so that a place on it is a place in the image."""

from dataclasses import dataclass
from typing import Self

import cv2
import numpy as np

from exgen.scanning.images import WHITE, Grey, as_jpeg, evenly_lit, scaled
from exgen.sheets.answer_pages.frame import FRAME, Rect

PIXELS_PER_MM = 8
AREA = FRAME.grown(10)
# A matrix that takes the frame's millimetres to an image's pixels.
Placement = Grey

# In millimetres. It is more than a bubble that is filled past its ring.
_WIDEST_INK = 9
_KEPT_PIXELS_PER_MM = 6


def pixels(millimetres: float) -> int:
    return round(millimetres * PIXELS_PER_MM)


def flat_view(image: Grey, placement: Placement, place: Rect, pixels_per_mm: float) -> Grey:
    """That place on the page, wherever the page lies in the image."""
    step = 1 / pixels_per_mm
    to_frame = np.array([[step, 0, place.x + step / 2], [0, step, place.y + step / 2], [0, 0, 1]])
    size = (round(place.width * pixels_per_mm), round(place.height * pixels_per_mm))
    flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
    return cv2.warpPerspective(image, placement @ to_frame, size, flags=flags, borderMode=cv2.BORDER_REPLICATE)


def sharpness_of(placement: Placement) -> float:
    """The image's own pixels to a millimetre of the page, on average."""
    corners = np.array([[[0, 0], [FRAME.right, 0], [FRAME.right, FRAME.bottom], [0, FRAME.bottom]]], np.float32)
    area = cv2.contourArea(cv2.perspectiveTransform(corners, placement))
    return float(np.sqrt(area / (FRAME.width * FRAME.height)))


@dataclass(frozen=True)
class StraightPage:
    """`image` shows `AREA`. `sharpness` is the pixels to a millimetre that it was made from."""

    image: Grey
    sharpness: float

    @classmethod
    def of(cls, image: Grey, placement: Placement) -> Self:
        sharpness = sharpness_of(placement)
        if sharpness > 1.5 * PIXELS_PER_MM:
            # Sampling so fine an image would keep its noise, and miss thin strokes.
            image = cv2.GaussianBlur(image, (0, 0), 0.4 * sharpness / PIXELS_PER_MM)
        view = flat_view(image, placement, AREA, PIXELS_PER_MM)
        return cls(evenly_lit(view, pixels(_WIDEST_INK)), sharpness)

    @classmethod
    def from_kept(cls, image: Grey) -> Self | None:
        """None, if what was kept is a page that could not be straightened."""
        if image.shape != (AREA.height * _KEPT_PIXELS_PER_MM, AREA.width * _KEPT_PIXELS_PER_MM):
            return None
        return cls(scaled(image, PIXELS_PER_MM / _KEPT_PIXELS_PER_MM), _KEPT_PIXELS_PER_MM)

    def kept(self) -> bytes:
        return as_jpeg(scaled(self.image, _KEPT_PIXELS_PER_MM / PIXELS_PER_MM))

    def upside_down(self) -> "StraightPage":
        return StraightPage(cv2.rotate(self.image, cv2.ROTATE_180), self.sharpness)

    def cut(self, place: Rect) -> Grey:
        """What lies beyond the image is white."""
        shift = np.array([[1, 0, pixels(AREA.x - place.x)], [0, 1, pixels(AREA.y - place.y)]], np.float32)
        size = (pixels(place.width), pixels(place.height))
        return cv2.warpAffine(self.image, shift, size, flags=cv2.INTER_NEAREST, borderValue=(WHITE,))
