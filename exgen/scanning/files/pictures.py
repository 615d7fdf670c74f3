"""JPEG, PNG, HEIC and TIFF. Only a TIFF has several pages: the further frames of a photograph are its previews."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from math import ceil
from pathlib import Path

import numpy as np
import pi_heif
from PIL import Image, ImageFile, ImageOps, UnidentifiedImageError

from exgen.errors import ExgenError
from exgen.scanning.files.page_image import PageImage, check_pixels
from exgen.scanning.limits import MAX_PAGES, MAX_PICTURE_BYTES, MAX_PIXELS

_FORMATS = ("JPEG", "PNG", "HEIF", "TIFF")
# In pixels. A page that fills half of such a picture still has seven to the millimetre.
_LONGEST_SIDE = 4200
_BROKEN = "it is damaged or cut short. Save or send it again."
_LEVELS_IN_16_BITS = 257
# The smallest size at which a JPEG is decoded, to see that it is whole.
_GLIMPSE = (1, 1)

pi_heif.register_heif_opener(thumbnails=False, depth_images=False, aux_images=False, decode_threads=1)


@contextmanager
def _opened(path: Path) -> Iterator[Image.Image]:
    was_lenient = ImageFile.LOAD_TRUNCATED_IMAGES
    # WeasyPrint turns this on for the whole process, and a file that is cut short would then pass.
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(path, formats=_FORMATS) as picture:
            yield picture
    except UnidentifiedImageError:
        raise ExgenError("it is not a PDF, JPEG, PNG, HEIC or TIFF file, or its beginning is damaged.") from None
    except Image.DecompressionBombError:
        raise ExgenError(f"it has more than {MAX_PIXELS:,} pixels.") from None
    except (OSError, SyntaxError, ValueError, TypeError, EOFError, RuntimeError):
        # Each decoder has its own way of saying so.
        raise ExgenError(_BROKEN) from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = was_lenient


def count_pages(path: Path) -> int:
    with _opened(path) as picture:
        if picture.format == "TIFF":
            return _count_frames(picture)
        check_pixels(*picture.size)
        if path.stat().st_size > MAX_PICTURE_BYTES:
            raise ExgenError(f"a picture may have {MAX_PICTURE_BYTES:,} bytes at most.")
        if picture.draft("L", _GLIMPSE):
            picture.load()
        else:
            picture.verify()
        return 1


def _count_frames(picture: Image.Image) -> int:
    """It stops just past the limit."""
    for index in range(MAX_PAGES + 1):
        try:
            picture.seek(index)
        except EOFError:
            return index
        check_pixels(*picture.size)
    return MAX_PAGES + 1


def page_image(path: Path, index: int) -> PageImage:
    with _opened(path) as picture:
        if index:
            picture.seek(index)
        factor = ceil(max(picture.size) / _LONGEST_SIDE)
        picture.draft("L", (picture.width // factor, picture.height // factor))
        ImageOps.exif_transpose(picture, in_place=True)
        grey = _grey(picture)
        return PageImage(np.asarray(grey.reduce(ceil(max(grey.size) / _LONGEST_SIDE))))


def _grey(picture: Image.Image) -> Image.Image:
    """What is transparent lies on white paper."""
    if picture.mode.startswith("I"):
        return Image.fromarray((np.asarray(picture) // _LEVELS_IN_16_BITS).astype(np.uint8))
    if not picture.has_transparency_data:
        return picture.convert("L")
    shade, opacity = picture.convert("RGBA").convert("LA").split()
    return Image.composite(shade, Image.new("L", picture.size, "white"), opacity)
