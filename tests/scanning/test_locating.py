import io

import numpy as np
import pytest
import segno
from PIL import Image, ImageDraw, ImageOps

from exgen.errors import ExgenError
from exgen.scanning.files import count_pages, load_page
from exgen.scanning.locating import evened, find_codes, straighten, straighten_by_outlines
from exgen.scanning.readings import ScanFile
from exgen.sheets.answer_pages import frame
from exgen.sheets.answer_pages.boxes import Box, BoxKind

BLOT = frame.Rect(30, 60, 5, 5)


def corners(rect):
    return [round(8 * length) for length in (rect.x + 15, rect.y + 23, rect.right + 15, rect.bottom + 23)]


def drawn(marks=4):
    page = Image.new("L", (1680, 2376), 255)
    draw = ImageDraw.Draw(page)
    for centre in frame.MARK_CENTRES[:marks]:
        for diameter, shade in zip(frame.MARK_DIAMETERS, (0, 255, 0), strict=True):
            draw.ellipse(corners(frame.Rect(*centre, 0, 0).grown(diameter / 2)), fill=shade)
    code = io.BytesIO()
    segno.make_qr("EXA:0123456789ABCDEF").save(code, kind="png", border=0, scale=8)
    for place in frame.CODE_PLACES:
        page.paste(Image.open(code).convert("L").resize((160, 160)), corners(place)[:2])
    draw.rectangle(corners(BLOT), fill=0)
    return page


@pytest.mark.parametrize(
    ("marks", "turn", "is_mirrored", "kind"),
    [(4, 0, False, "PDF"), (4, 180, False, "JPEG"), (4, 37, True, "PNG"), (3, 92, False, "TIFF")],
)
def test_a_blot_comes_back_to_its_place(tmp_path, marks, turn, is_mirrored, kind):
    image = drawn(marks).rotate(turn, Image.Resampling.BILINEAR, expand=True, fillcolor=255)
    if is_mirrored:
        image = ImageOps.mirror(image)
    file = ScanFile(tmp_path / "scan", "scan")
    image.save(file.path, kind)
    assert count_pages(file) == 1
    pixels = evened(load_page(file, 0).pixels)
    page = straighten(pixels, find_codes(pixels))
    assert np.max(page.cut(BLOT.grown(-0.7))) < 80


@pytest.mark.parametrize("content", [b"", b"words", b"%PDF-1.7 cut short"])
def test_a_broken_file_is_refused_by_name(tmp_path, content):
    file = ScanFile(tmp_path / "scan", "stack.pdf")
    file.path.write_bytes(content)
    with pytest.raises(ExgenError, match=r"stack\.pdf"):
        count_pages(file)


def test_a_page_with_no_code_is_turned_by_its_outlines():
    box = Box(1, "By", BoxKind.NUMBER, frame.Rect(20, 30, 50, 12))
    image = drawn()
    draw = ImageDraw.Draw(image)
    draw.rectangle(corners(box.place), outline=0, width=2)
    for place in frame.CODE_PLACES:
        draw.rectangle(corners(place), fill=255)
    page = straighten_by_outlines(np.asarray(image.rotate(180)), [box])
    assert np.max(page.cut(BLOT.grown(-0.7))) < 80
