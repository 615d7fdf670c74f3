"""Printed answer pages, and ways to draw on them that need no handwriting."""

import io
from functools import cache
from pathlib import Path

import pypdfium2
from PIL import ImageDraw, ImageFont

from exgen.api import load_template
from exgen.scanning.pages import read_page
from exgen.scanning.readings import ScanFile
from exgen.sheets.answer_pages.arranging import arrange
from exgen.sheets.answer_pages.boxes import AnswerPage
from exgen.sheets.answer_pages.frame import FRAME
from exgen.sheets.sheet import answer_pages_pdf
from tests.sheets.samples import sheet_of

ADA = "ADA0000000000001"
BEN = "BEN0000000000002"
# Pixels to the millimetre.
SCALE = 8


def keys_of(variant):
    return {part.name: part.key for part in variant.parts}


def with_answer_pages(*variants, code=ADA, **changes):
    arranged = arrange({number: keys_of(variant) for number, variant in enumerate(variants, 1)})
    pages = [AnswerPage(code, number, len(arranged), boxes) for number, boxes in enumerate(arranged, 1)]
    return sheet_of(*variants, answer_pages=tuple(pages), **changes)


@cache
def sheet(code=ADA):
    """One page, with boxes for numbers, a choice of one, a choice of several and formulas."""
    ids = ("frame-determinacy", "zero-force-members", "beam-equations")
    return with_answer_pages(*(load_template(each).draw(seed=1)._variant for each in ids), code=code)


@cache
def page_pdf(code=ADA):
    return answer_pages_pdf(sheet(code))


def boxes():
    return sheet().answer_pages[0].boxes


def first_box(kind, several=False):
    return next(box for box in boxes() if box.kind == kind and box.takes_several == several)


def rendered(pdf, index=0):
    return pypdfium2.PdfDocument(pdf)[index].render(scale=SCALE * 25.4 / 72, grayscale=True).to_pil().convert("L")


def blank_page(code=ADA):
    return rendered(page_pdf(code))


def edges(image, place):
    """The left, top, right and bottom of a place, in the pixels of a rendered page."""
    left = (image.width - SCALE * FRAME.width) / 2 + SCALE * place.x
    top = (image.height - SCALE * FRAME.height) / 2 + SCALE * place.y
    return left, top, left + SCALE * place.width, top + SCALE * place.height


def paint(image, place, shade=255):
    ImageDraw.Draw(image).rectangle(edges(image, place), fill=shade)
    return image


def print_in(image, box, text, shade=0):
    left, top, right, bottom = edges(image, box.place)
    centre = ((left + right) / 2, (top + bottom) / 2)
    ImageDraw.Draw(image).text(centre, text, fill=shade, font=ImageFont.load_default(7 * SCALE), anchor="mm")
    return image


def saved(image, kind="PNG", **options):
    buffer = io.BytesIO()
    image.save(buffer, kind, **options)
    return buffer.getvalue()


def file_of(content, folder):
    """With no ending, since a file is known by its content."""
    path = Path(folder, "upload")
    path.write_bytes(content if isinstance(content, bytes) else saved(content, compress_level=1))
    return ScanFile(path, "my scan")


def read(content, folder, index=0):
    return read_page(file_of(content, folder), index, {ADA: boxes(), BEN: boxes()})


def reading_of(page, box):
    return page.boxes[boxes().index(box)]


def written_on(page):
    """What was read, by field, of the boxes that have ink. A doubt adds a question mark."""
    found = zip(boxes(), page.boxes, strict=True)
    return {box.field_name: each.text + ("?" if each.doubt else "") for box, each in found if each.has_ink}
