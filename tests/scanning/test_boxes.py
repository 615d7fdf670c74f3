"""What a box is taken to hold."""

import os

import pytest
from PIL import ImageDraw

from exgen.scanning.boxes.reading import read_boxes
from exgen.scanning.images import from_saved
from exgen.scanning.straight_page import AREA, StraightPage
from tests.scanning.samples import SCALE, blank_page, edges, first_box, paint, print_in, saved


def read(image, box):
    pixels = from_saved(saved(image.crop(edges(image, AREA)), "BMP"))
    (reading,) = read_boxes(StraightPage(pixels, SCALE), [box])
    return reading


def line(image, box, *points, width=3, shade=0):
    """The points are in millimetres from the centre of the box, or of the bubble."""
    left, top, right, bottom = edges(image, box.place)
    centre = complex(left + right, top + bottom) / 2
    path = [centre + SCALE * point for point in points]
    ImageDraw.Draw(image).line([(point.real, point.imag) for point in path], fill=shade, width=width)
    return image


@pytest.fixture
def box():
    return first_box("number")


@pytest.mark.parametrize(
    ("written", "text"),
    [("15.6", "15.6"), ("-0.0472", "-0.0472"), ("+12", "12"), ("7", "7"), ("21,3", "21.3"), ("15,625", "15,625")],
)
def test_a_plain_number_is_confident(box, written, text):
    reading = read(print_in(blank_page(), box, written), box)
    assert (reading.text, reading.doubt) == (text, "")


@pytest.mark.parametrize("written", ["20 C", "15.6 N", "125/8", "1.2e3", "15.6-", "--4", "1.2.3", "024", "12      34"])
def test_anything_more_is_in_doubt(box, written):
    assert read(print_in(blank_page(), box, written), box).doubt


@pytest.mark.parametrize("written", ["3", "-15.6"])
@pytest.mark.parametrize(
    "strokes",
    [[(-1, 1)], [(-1 + 0.4j, 1 - 0.4j)], [(-1 + 0.5j, 1 - 0.5j), (-1 - 0.5j, 1 + 0.5j)]],
    ids=["level", "slanting", "cross"],
)
def test_a_number_that_is_crossed_out_is_in_doubt(box, written, strokes):
    image = print_in(blank_page(), box, written)
    reach = 2 + 1.5 * len(written)
    for stroke in strokes:
        line(image, box, *(complex(reach * end.real, 7 * end.imag) for end in map(complex, stroke)))
    assert read(image, box).doubt


def test_a_ruled_line_right_across_the_box_is_not_taken_for_a_streak(box):
    assert read(line(print_in(blank_page(), box, "-15.6"), box, -30, 30, width=2), box).doubt
    assert not read(line(blank_page(), box, -30, 30, width=2), box).has_ink


def test_an_arrow_may_be_a_sign(box):
    image = line(print_in(blank_page(), box, "15.6"), box, 11 - 3j, 11 + 3j, 10 + 1j, 11 + 3j, 12 + 1j)
    assert read(image, box).doubt


def test_a_minus_sign_on_the_outline_is_never_lost(box):
    image = line(print_in(blank_page(), box, "15.6            "), box, -23.5, -20.5)
    reading = read(image, box)
    assert reading.text == "-15.6"


def test_faint_pencil_is_not_blank(box):
    assert read(print_in(blank_page(), box, "15.6", shade=205), box).has_ink


def test_a_lone_dash_is_not_blank(box):
    reading = read(line(blank_page(), box, -2, 2), box)
    assert reading.has_ink and reading.doubt


def test_specks_and_a_streak_are_blank(box):
    image = line(blank_page(), box, 5 - 40j, 5 + 200j, width=2, shade=110)
    for x in (-15, -3, 12):
        line(image, box, x, x + 0.3)
    assert not read(image, box).has_ink


def test_a_box_that_is_covered_is_not_blank(box):
    assert "may be covered" in read(paint(blank_page(), box.place.grown(2)), box).doubt


def test_a_formula_is_only_a_suggestion():
    box = first_box("formula")
    assert not read(blank_page(), box).has_ink
    reading = read(print_in(blank_page(), box, "40-10x"), box)
    assert (reading.text, reading.doubt) == ("40-10x", "A formula is always read by a person.")


def fill(image, bubble, shade=30):
    ImageDraw.Draw(image).ellipse(edges(image, bubble.place), fill=shade, outline=0, width=2)
    return image


def tick(image, bubble):
    return line(image, bubble, -1.5, -0.3 + 1.5j, 3 - 3j)


def cross(image, bubble, reach=2):
    return line(line(image, bubble, -reach * (1 + 1j), reach * (1 + 1j)), bubble, -reach * (1 - 1j), reach * (1 - 1j))


@pytest.mark.parametrize("choose", [fill, tick, cross])
def test_bubbles_are_filled_ticked_or_crossed(choose):
    box = first_box("choice", several=True)
    first, last = box.bubbles[0], box.bubbles[-2]
    reading = read(choose(choose(blank_page(), first), last), box)
    assert (reading.text, reading.doubt) == (f"{first.answer}, {last.answer}", "")


def circled(image, bubbles):
    ImageDraw.Draw(image).ellipse(edges(image, bubbles[0].place.grown(1.3)), outline=0, width=3)
    return image


UNCLEAR = {
    "two of a choice of one": lambda image, bubbles: fill(fill(image, bubbles[0]), bubbles[1]),
    "filled and crossed out": lambda image, bubbles: cross(fill(image, bubbles[0]), bubbles[0], reach=3.5),
    "circled": circled,
    "a dot": lambda image, bubbles: line(image, bubbles[0], -0.4, 0.4, width=6),
}


@pytest.mark.parametrize("how", UNCLEAR)
def test_a_choice_is_in_doubt_if(how):
    box = first_box("choice")
    reading = read(UNCLEAR[how](blank_page(), box.bubbles), box)
    assert reading.has_ink and reading.doubt


def test_a_bubble_that_was_rubbed_out_is_not_taken_as_chosen():
    box = first_box("choice", several=True)
    assert read(fill(fill(blank_page(), box.bubbles[0]), box.bubbles[1], shade=190), box).doubt


def test_the_runtime_reports_to_nobody(box):
    read(print_in(blank_page(), box, "7"), box)
    assert os.environ["ORT_DISABLE_TELEMETRY"] == "1"
