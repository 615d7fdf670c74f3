"""Grey images, and the few things that every step does with them."""

import io
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray
from PIL import Image

# A byte a pixel. OpenCV's own types say no more than this.
Grey = NDArray[Any]
WHITE = 255

_CROP_LEVELS = 16
_JPEG_QUALITY = 55
# Paper that is lighter than this is saved as white, which halves the size of a file.
_PAPER = 228

# Pages are read side by side in processes, so more threads would only cost more.
cv2.setNumThreads(1)


def scaled(image: Grey, factor: float) -> Grey:
    height, width = image.shape
    size = (max(1, round(width * factor)), max(1, round(height * factor)))
    return cv2.resize(image, size, interpolation=cv2.INTER_AREA if factor < 1 else cv2.INTER_CUBIC)


def fitted(image: Grey, longest_side: int) -> Grey:
    """It is never enlarged."""
    return scaled(image, min(1.0, longest_side / max(image.shape)))


def block(width: int, height: int) -> Grey:
    """The shape by which an image is dilated or eroded."""
    return np.ones((height, width), np.uint8)


def evenly_lit(image: Grey, widest_ink: int) -> Grey:
    """As a share of the paper's own brightness, which is what is left when all narrower marks are closed over.

    Closing keeps the hard edge of a shadow where it is, which blurring would turn into a dark line.
    """
    paper = cv2.morphologyEx(cv2.medianBlur(image, 5), cv2.MORPH_CLOSE, block(widest_ink | 1, widest_ink | 1))
    return cv2.divide(image, cv2.max(paper, 1), scale=WHITE)


def _whitened(image: Grey) -> Grey:
    return cv2.convertScaleAbs(image, alpha=WHITE / _PAPER)


def as_jpeg(image: Grey) -> bytes:
    buffer = io.BytesIO()
    Image.fromarray(_whitened(image)).save(buffer, "JPEG", quality=_JPEG_QUALITY, optimize=True)
    return buffer.getvalue()


def as_png(image: Grey) -> bytes:
    """In few shades, since every answer keeps one."""
    step = WHITE // (_CROP_LEVELS - 1)
    picture = Image.fromarray(cv2.convertScaleAbs(_whitened(image), alpha=1 / step))
    picture.putpalette([level * step for level in range(_CROP_LEVELS) for _ in "RGB"])
    buffer = io.BytesIO()
    picture.save(buffer, "PNG", bits=4)
    return buffer.getvalue()


def from_saved(saved: bytes) -> Grey:
    return np.asarray(Image.open(io.BytesIO(saved)).convert("L"))
