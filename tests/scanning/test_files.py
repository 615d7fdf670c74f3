"""Files as copiers, phones and PDF viewers save them, and those that are refused."""

import io
import zlib

import numpy as np
import pikepdf
import pytest
from PIL import Image

from exgen.errors import ExgenError
from exgen.scanning.pages import count_pages
from exgen.scanning.readings import ScanFile
from exgen.sheets.answer_pages.frame import FRAME
from tests.courses import CASES
from tests.scanning.samples import (
    ADA,
    blank_page,
    file_of,
    first_box,
    page_pdf,
    print_in,
    read,
    reading_of,
    saved,
    written_on,
)


@pytest.fixture(scope="module")
def image():
    return print_in(blank_page(), first_box("number"), "-15.6")


def turned_by_exif(image):
    exif = Image.Exif()
    exif[0x0112] = 6
    return saved(image.rotate(90, expand=True), "JPEG", exif=exif)


def transparent(image):
    ink = Image.new("LA", image.size)
    ink.putalpha(image.point(lambda shade: 255 - shade))
    return saved(ink, compress_level=1)


def edited(pdf, change, **options):
    buffer = io.BytesIO()
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        change(opened)
        opened.save(buffer, **options)
    return buffer.getvalue()


def locked(image, **passwords):
    return edited(saved(image, "PDF"), lambda pdf: None, encryption=pikepdf.Encryption(**passwords))


SAVINGS = {
    "CMYK JPEG": lambda image: saved(image.convert("CMYK"), "JPEG"),
    "JPEG turned by EXIF": turned_by_exif,
    "16-bit PNG": lambda image: saved(Image.fromarray(np.asarray(image, np.uint16) * 257), compress_level=1),
    "transparent PNG": transparent,
    "fax TIFF": lambda image: saved(image.convert("1", dither=None), "TIFF", compression="group4"),
    "1-bit PDF a metre tall": lambda image: saved(image.convert("1", dither=None), "PDF", resolution=60),
    "turned PDF": lambda image: edited(saved(image, "PDF"), lambda pdf: pdf.pages[0].rotate(270, relative=False)),
    "PDF with an owner's password": lambda image: locked(image, owner="secret"),
}


@pytest.mark.parametrize("saving", SAVINGS)
def test_a_page_reads_the_same_however_it_is_saved(image, saving, tmp_path):
    content = SAVINGS[saving](image)
    assert count_pages(file_of(content, tmp_path)) == 1
    page = read(content, tmp_path)
    assert page.code == ADA
    assert written_on(page) == {first_box("number").field_name: "-15.6"}


def test_a_phones_heic_is_read(tmp_path):
    """The file is an answer page of which only the marks and codes were kept."""
    content = (CASES / "answer-page.heic").read_bytes()
    assert count_pages(file_of(content, tmp_path)) == 1
    assert read(content, tmp_path).code == ADA


def test_a_page_has_the_same_digest_in_any_file(image, tmp_path):
    stack = saved(blank_page(), "PDF", save_all=True, append_images=[image])
    assert count_pages(file_of(stack, tmp_path)) == 2
    alone = read(saved(image, "PDF"), tmp_path).digest
    assert [read(stack, tmp_path, index).digest == alone for index in (0, 1)] == [False, True]


def huge_png():
    """Its header claims 20,000 pixels a side."""
    content = bytearray(saved(Image.new("L", (1, 1))))
    content[16:24] = (20_000).to_bytes(4) * 2
    content[29:33] = zlib.crc32(content[12:29]).to_bytes(4)
    return bytes(content)


def with_huge_image(pdf):
    (picture,) = pdf.pages[0].Resources.XObject.values()
    picture.Width = picture.Height = 60_000


REFUSED = {
    "it is empty": lambda image: b"",
    "not a PDF, JPEG, PNG, HEIC or TIFF": lambda image: b"student,1.By\n0012,15.6\n",
    "cut short. Scan or save": lambda image: saved(image, "PDF")[:-2000],
    "cut short. Save or send": lambda image: saved(image, "JPEG")[:-2000],
    "damaged": lambda image: b"%PDF-1.7\nnothing\n%%EOF",
    "locked with a password": lambda image: locked(image, user="secret", owner="secret"),
    "more than 120,000,000 pixels": lambda image: huge_png(),
    "60,000 by 60,000 pixels": lambda image: edited(saved(image, "PDF"), with_huge_image),
    "it has no pages": lambda image: edited(page_pdf(), lambda pdf: pdf.pages.remove(p=1)),
}


@pytest.mark.parametrize("reason", REFUSED)
def test_a_bad_file_is_refused_by_name(image, reason, tmp_path):
    with pytest.raises(ExgenError, match=f"^my scan cannot be read: .*{reason}"):
        count_pages(file_of(REFUSED[reason](image), tmp_path))


@pytest.mark.parametrize(("limit", "reason"), [("MAX_PAGES", "2 pages"), ("MAX_FILE_BYTES", "bytes")])
def test_a_stack_past_a_limit_is_refused(limit, reason, tmp_path, monkeypatch):
    monkeypatch.setattr(f"exgen.scanning.files.opening.{limit}", 1)
    with pytest.raises(ExgenError, match=f"{reason}, and may have 1 at most"):
        count_pages(file_of(edited(page_pdf(), lambda pdf: pdf.add_blank_page()), tmp_path))


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(ExgenError, match=r"gone\.pdf cannot be read: No such file"):
        count_pages(ScanFile(tmp_path / "gone.pdf", "gone.pdf"))


def type_in(pdf):
    fields = {str(field.T): field for field in pdf.Root.AcroForm.Fields}
    fields[first_box("number").field_name].V = " −15,6 kN ↑"
    fields[first_box("formula").field_name].V = "40 - 10x²"
    fields[first_box("choice").field_name].V = pikepdf.Name("/yes")
    for button in fields[first_box("choice", several=True).field_name].Kids.as_list()[:2]:
        button.AS = pikepdf.Name(next(state for state in button.AP.N if state != "/Off"))
    # As a program that splits or joins files leaves it.
    del pdf.Root.AcroForm


@pytest.mark.filterwarnings("ignore:This document has .* form widget")
def test_what_is_typed_is_read_exactly(tmp_path):
    several = first_box("choice", several=True)
    page = read(edited(page_pdf(), type_in), tmp_path)
    assert written_on(page) == {
        first_box("number").field_name: "−15,6 kN ↑",
        first_box("formula").field_name: "40 - 10x²",
        first_box("choice").field_name: "yes",
        several.field_name: f"{several.bubbles[0].answer}, {several.bubbles[1].answer}",
    }
    assert all(box.is_typed == box.has_ink for box in page.boxes)
    assert page.digest != read(page_pdf(), tmp_path).digest


@pytest.mark.filterwarnings("ignore:This document has .* form widget")
def test_typing_that_may_have_been_struck_out_with_a_stylus_is_in_doubt(tmp_path):
    def type_and_draw(pdf):
        type_in(pdf)
        stroke = pikepdf.Dictionary(Subtype=pikepdf.Name.Ink, Rect=[0, 0, FRAME.width, 9], InkList=[[0, 0, 9, 9]])
        pdf.pages[0].Annots.append(pdf.make_indirect(stroke))

    assert "drawn on" in reading_of(read(edited(page_pdf(), type_and_draw), tmp_path), first_box("number")).doubt
