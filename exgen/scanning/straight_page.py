"""An answer page seen from straight above, at a fixed scale."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from exgen.sheets.answer_pages.frame import FRAME, Rect

PIXELS_PER_MM = 8
# The part of the page that the pixels show.
VIEW = FRAME.grown(10)

Grey = NDArray[np.uint8]


@dataclass(frozen=True)
class StraightPage:
    """`pixels` show `VIEW` upright, with paper near 255. `sharpness` is the source's own pixels per millimetre."""

    pixels: Grey
    sharpness: float

    def cut(self, rect: Rect) -> Grey:
        """The pixels of as much of `rect` as is in view."""
        rows = _span(rect.y - VIEW.y, rect.bottom - VIEW.y)
        columns = _span(rect.x - VIEW.x, rect.right - VIEW.x)
        return self.pixels[rows, columns]


def _span(start: float, end: float) -> slice:
    return slice(max(0, round(start * PIXELS_PER_MM)), max(0, round(end * PIXELS_PER_MM)))
