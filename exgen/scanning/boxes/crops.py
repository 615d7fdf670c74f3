"""The picture that each answer keeps."""

from importlib.resources import files
from textwrap import wrap

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from exgen.scanning.images import as_png, scaled
from exgen.scanning.straight_page import StraightPage
from exgen.sheets.answer_pages.frame import CLEAR_MARGIN, Rect
from exgen.sheets.fonts import SANS

# In square millimetres. A larger box is kept at a lower resolution.
_LARGEST_IN_FULL = 2500
_REDUCED = 0.75
# In pixels and characters.
_FONT_SIZE = 36
_LINE_HEIGHT = 48
_BORDER = 24
_NARROWEST = 400
_CHARACTERS_IN_A_LINE = 60
_MOST_LINES = 12


def crop_of(page: StraightPage, place: Rect) -> bytes:
    image = page.cut(place.grown(CLEAR_MARGIN))
    return as_png(image if place.width * place.height <= _LARGEST_IN_FULL else scaled(image, _REDUCED))


def typed_crop(text: str) -> bytes:
    font = ImageFont.truetype(str(files(SANS.package) / "files" / SANS.upright_file), _FONT_SIZE)
    lines = wrap(text, _CHARACTERS_IN_A_LINE, max_lines=_MOST_LINES, placeholder=" …") or [""]
    width = max(_NARROWEST, 2 * _BORDER + round(max(map(font.getlength, lines))))
    picture = Image.new("L", (width, 2 * _BORDER + _LINE_HEIGHT * len(lines)), "white")
    pen = ImageDraw.Draw(picture)
    for number, line in enumerate(lines):
        pen.text((_BORDER, _BORDER + number * _LINE_HEIGHT), line, fill="black", font=font)
    return as_png(np.asarray(picture))
