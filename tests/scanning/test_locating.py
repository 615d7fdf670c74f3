"""Finding a page, and whose it is."""

import cv2
import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageOps

from exgen.scanning.pages import read_again
from exgen.sheets.answer_pages.frame import CODE_PLACES, MARK_CENTRES, Rect
from exgen.sheets.sheet import sheet_pdf
from tests.scanning.samples import ADA, BEN, blank_page, boxes, first_box, paint, print_in, read, sheet, written_on

DESK = 90


def answered(code=ADA, text="-15.6"):
    return print_in(blank_page(code), first_box("number"), text)


def without(image, *places):
    for place in places:
        paint(image, place.grown(1))
    return image


def mark(index):
    return Rect(*MARK_CENTRES[index], 0, 0).grown(5)


def in_perspective(image):
    width, height = image.size
    corners = np.float32([(0, 0), (width, 0), (width, height), (0, height)])
    seen = np.float32([(420, 180), (1650, 300), (1930, 2300), (90, 2250)])
    view = cv2.getPerspectiveTransform(corners, seen)
    return Image.fromarray(cv2.warpPerspective(np.asarray(image), view, (2000, 2400), borderValue=DESK))


def half_in_shadow(image):
    rows, columns = np.indices((image.height, image.width))
    return Image.fromarray((np.asarray(image) * np.where(rows + 2 * columns < 1600, 0.45, 0.9)).astype(np.uint8))


HARMS = {
    "upside down": lambda image: image.rotate(180),
    "askew on a desk": lambda image: image.rotate(123, Image.Resampling.BILINEAR, expand=True, fillcolor=DESK),
    "mirrored": ImageOps.mirror,
    "printed small": lambda image: ImageOps.expand(ImageOps.scale(image, 0.7), 300, fill=255),
    "in perspective": in_perspective,
    "half in shadow": half_in_shadow,
    "a corner torn off": lambda image: in_perspective(without(image, mark(0))),
    "a corner and its code torn off": lambda image: without(image, mark(1), CODE_PLACES[0]),
    "two corners cut off": lambda image: without(image, mark(2), mark(3)),
}


@pytest.mark.parametrize("harm", HARMS)
def test_a_page_is_read_in_spite_of(harm, tmp_path):
    page = read(HARMS[harm](answered()), tmp_path)
    assert (page.code, page.trouble) == (ADA, "")
    assert written_on(page) == {first_box("number").field_name: "-15.6"}


def on_desk(*sheets):
    """Each is an image with its place, from the bottom of the pile."""
    desk = Image.new("L", (3500, 2900), DESK)
    for image, corner in sheets:
        desk.paste(image, corner)
    return desk


def test_the_top_sheet_of_a_pile_keeps_its_own_code(tmp_path):
    page = read(on_desk((answered(BEN, "7"), (60, 60)), (answered(), (200, 460))), tmp_path)
    assert page.code == ADA
    assert written_on(page) == {first_box("number").field_name: "-15.6"}
    assert "Another answer page is in view" in page.trouble


def test_a_sheet_with_no_code_does_not_take_that_of_the_one_under_it(tmp_path):
    page = read(on_desk((answered(BEN, "7"), (60, 60)), (without(answered(), *CODE_PLACES), (200, 460))), tmp_path)
    assert (page.kind, page.code) == ("unknown", "")


def test_of_two_sheets_side_by_side_one_is_read_whole_and_the_other_is_reported(tmp_path):
    page = read(on_desk((answered(BEN, "7"), (40, 60)), (answered(), (1760, 100))), tmp_path)
    assert list(written_on(page).values()) == [{ADA: "-15.6", BEN: "7"}[page.code]]
    assert "Another answer page is in view" in page.trouble


def test_a_page_with_two_students_codes_is_nobodys(tmp_path):
    spliced = answered()
    spliced.paste(answered(BEN).crop((0, 1200, spliced.width, spliced.height)), (0, 1200))
    page = read(spliced, tmp_path)
    assert (page.kind, page.code) == ("unknown", "")
    assert "two different answer pages" in page.trouble


@pytest.mark.parametrize("degrees", [0, 90, 180])
def test_a_page_that_has_lost_its_codes_can_be_read_once_staff_say_whose_it_is(degrees, tmp_path):
    page = read(without(answered(), *CODE_PLACES).rotate(degrees, expand=True), tmp_path)
    assert (page.kind, page.boxes) == ("unknown", [])
    assert [(box.text, box.doubt) for box in read_again(page.image, {}, boxes()) if box.has_ink] == [("-15.6", "")]


def test_one_code_alone_does_not_say_whose_a_page_is(tmp_path):
    page = read(without(answered(), *map(mark, range(4)), CODE_PLACES[1]), tmp_path)
    assert (page.kind, page.code) == ("unknown", "")
    assert [bool(box.has_ink and box.doubt) for box in read_again(page.image, {}, boxes())] == [True] * len(boxes())


def test_no_box_is_blank_on_a_page_that_is_half_covered(tmp_path):
    page = read(without(answered(), Rect(0, 110, 180, 120)), tmp_path)
    assert page.code == ADA
    assert [bool(box.has_ink and box.doubt) for box in page.boxes] == [True] * len(boxes())


def test_a_page_of_questions_is_known_and_not_kept(tmp_path):
    page = read(sheet_pdf(sheet()), tmp_path)
    assert (page.kind, page.image) == ("questions", b"")


def test_the_back_of_a_sheet_is_blank_until_it_is_written_on(tmp_path):
    showing_through = ImageOps.mirror(blank_page()).point(lambda shade: 225 + shade // 10)
    pen = ImageDraw.Draw(showing_through)
    pen.line((700, 0, 700, showing_through.height), fill=60, width=2)
    for place in range(200, 1500, 100):
        pen.circle((place, place), 2, fill=0)
    assert read(showing_through, tmp_path).kind == "blank"
    assert read(print_in(showing_through, first_box("number"), "By = 15.6"), tmp_path).kind == "unknown"
