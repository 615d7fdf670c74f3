from xml.etree import ElementTree

import pytest

from exgen.api import loads
from exgen.figures.canvas import Canvas, stack
from exgen.figures.drawings import MomentSide
from exgen.figures.structure import structure_figure
from exgen.sheets.analysis import figures, listings
from tests.mechanics.cases import load_cases

BEAM = "joints: {A: [0, 0], B: [8, 0]}\nmembers: [AB]\nsupports: {A: pin, B: roller}\n"


def labels(figure):
    """Each text with its distance down the page."""
    found = ElementTree.fromstring(figure.svg).iter("{http://www.w3.org/2000/svg}text")
    return {text.text: float(text.get("y")) for text in found}


def test_a_figure_prints_every_given_number():
    text = BEAM + "loads: [{member: AB, w: [-3, -9], to: 2.5}, {member: AB, at: 6.25, fy: -12, m: 7}]"
    printed = {"A", "B", "3 kN/m", "9 kN/m", "12 kN", "7 kN·m", "2.5 m", "3.75 m", "1.75 m"}
    assert set(labels(structure_figure(loads(text).structure))) == printed


def test_a_label_hides_the_size_and_stays_text():
    figure = structure_figure(loads(BEAM + "loads: [{member: AB, at: 3, fy: -77, label: '<P>'}]").structure)
    assert "<P>" in labels(figure)
    assert "77" not in figure.description + "".join(labels(figure))


@pytest.mark.parametrize(("side", "is_below"), [(MomentSide.TENSION, True), (MomentSide.SAGGING_UP, False)])
def test_a_sagging_moment_is_drawn_on_the_chosen_side(side, is_below):
    drawn = figures(loads(BEAM + "loads: [{member: AB, w: -3}]"), side)
    moment = next(figure for caption, figure in drawn if caption.startswith("Bending"))
    assert (labels(moment)["24"] > 0) == is_below


def test_a_label_with_no_room_is_reported():
    canvas = Canvas()
    for y in range(-20, 21):
        canvas.line([complex(-20, y), complex(20, y)])
    canvas.label("crowded", [(0j, 1j)])
    assert canvas.figure("").overlaps == ("crowded",)


@pytest.mark.parametrize("case", load_cases(), ids=lambda case: case.name)
def test_every_worked_example_is_drawn_and_listed(case):
    assert set(case.data["joints"]) <= set(labels(stack(figures(case.solved, MomentSide.TENSION))))
    results, *_ = listings(case.solved, equations=True)
    assert [row[0] for row in results.rows] == list(case.expect)
