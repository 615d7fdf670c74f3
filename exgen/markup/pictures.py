"""A template's picture: read from its folder, made fit to print, and sized."""

import io
import warnings
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from exgen.course_folders import is_in_another_course
from exgen.errors import ExgenError, system_errors_explained
from exgen.files import read_bytes
from exgen.markup.svg import safe_svg

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_PICTURE_BYTES = 5_000_000
MAX_PIXELS = 50_000_000
# Every student's PDF holds a copy, so a photograph is reduced to what a page can show.
_LONGEST_SIDE = 1600
_JPEG_QUALITY = 85
_MM_IN_A_PIXEL = 25.4 / 96
# In millimetres: the box that a picture fits when its author gives no width, and the most that a page takes.
_USUAL_WIDTH = 120
_USUAL_HEIGHT = 60
_GREATEST_HEIGHT = 120
_PNG = b"\x89PNG"
_JPEG = b"\xff\xd8\xff"
SVG_TYPE = "image/svg+xml"


@dataclass(frozen=True)
class Picture:
    """Its size on the page is in millimetres. `ending` is its file's, with no dot."""

    data: bytes
    media_type: str
    ending: str
    description: str
    width: float
    height: float


def read_picture(folder: Path, file: str) -> bytes:
    """The picture as it is stored. Its content decides its kind, whatever its name."""
    if "://" in file or "\0" in file:
        raise ExgenError("a picture is a file in the template's folder, and is never fetched. Save a copy there.")
    path = folder / file.replace("\\", "/")
    if not path.resolve().is_relative_to(folder.resolve()) or is_in_another_course(folder, path):
        raise ExgenError(f"the picture '{file}' is outside the template's folder. Put a copy beside the template.")
    with system_errors_explained():
        if path.exists() and not path.is_file():
            raise ExgenError(f"the picture '{file}' is not a file.")
    data = read_bytes(path, MAX_PICTURE_BYTES)
    try:
        return fit_to_print(data)
    except ExgenError as error:
        raise ExgenError(f"the picture '{file}' cannot be used: {error}") from None


@lru_cache(maxsize=16)
def fit_to_print(data: bytes) -> bytes:
    """A PNG, JPEG or SVG as it is stored. Anything else is refused."""
    return _upright_and_reduced(data) if data.startswith((_PNG, _JPEG)) else safe_svg(data).data


def _upright_and_reduced(data: bytes) -> bytes:
    """It is saved afresh, which also drops a photograph's place and time."""
    from PIL import Image, ImageFile, ImageOps

    # Importing WeasyPrint turns this on, and half a picture would then pass.
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    too_large = ExgenError(f"it may have {MAX_PIXELS:,} pixels at most.")
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as opened:
            if opened.width * opened.height > MAX_PIXELS:
                raise too_large
            image = _on_white(ImageOps.exif_transpose(opened))
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise ExgenError("it is damaged, or cut short.") from None
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    buffer = io.BytesIO()
    image.save(buffer, "PNG" if data.startswith(_PNG) else "JPEG", quality=_JPEG_QUALITY)
    return buffer.getvalue()


def _on_white(image: "Image") -> "Image":
    from PIL import Image

    if image.mode.startswith("I"):
        # Sixteen bits of grey would be clipped to white, and not scaled.
        image = image.convert("I").point(lambda grey: grey / 256)
    with_alpha = image.convert("RGBA")
    paper = Image.new("RGB", image.size, "white")
    paper.paste(with_alpha, mask=with_alpha)
    return paper


@lru_cache(maxsize=16)
def picture_of(stored: bytes, description: str, width: float | None) -> Picture:
    """With no `width`, it has its own size, or less where that is large."""
    if stored.startswith((_PNG, _JPEG)):
        from PIL import Image

        across, down = map(float, Image.open(io.BytesIO(stored)).size)
        ending = "png" if stored.startswith(_PNG) else "jpeg"
        media_type = f"image/{ending}"
    else:
        drawing = safe_svg(stored)
        across, down = drawing.width, drawing.height
        ending = "svg"
        media_type = SVG_TYPE
    shape = across / down
    width = width or min(across * _MM_IN_A_PIXEL, _USUAL_WIDTH, _USUAL_HEIGHT * shape)
    width = min(width, _GREATEST_HEIGHT * shape)
    return Picture(
        data=stored, media_type=media_type, ending=ending, description=description, width=width, height=width / shape
    )
