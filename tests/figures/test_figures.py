"""Labels, descriptions and the simple charts. The geometry of structures and diagrams has test files of its own."""

import pytest

from exgen.api import loads
from exgen.figures.blanks import blank_figure
from exgen.figures.canvas import Canvas, stack
from exgen.figures.crowding import crowding
from exgen.figures.drawings import MarkedSection, MomentSide
from exgen.figures.histogram import score_histogram
from exgen.figures.labels import Place
from exgen.figures.outline import Leg, Outline
from exgen.figures.structure import structure_figure
from exgen.sheets.analysis import figures, listings
from tests.figures.reading import THIN, UP, Page
from tests.mechanics.cases import load_cases

BEAM = "joints: {A: [0, 0], B: [8, 0]}\nmembers: [AB]\nsupports: {A: pin, B: roller}\n"


def beam_with(text):
    return loads(BEAM + text).structure


def printed(figure):
    return {text.text for text in Page(figure).texts}


def test_a_figure_prints_every_given_number():
    beam = beam_with("loads: [{member: AB, w: [-3, -9], to: 2.5}, {member: AB, at: 6.25, fy: -12, m: 7}]")
    expected = {"A", "B", "3 kN/m", "9 kN/m", "12 kN", "7 kN·m", "2.5 m", "3.75 m", "1.75 m"}
    assert printed(structure_figure(beam)) == expected


def test_a_label_hides_the_size_and_stays_text():
    figure = structure_figure(beam_with("loads: [{member: AB, at: 3, fy: -77, label: '<P>'}]"))
    assert "<P>" in printed(figure)
    assert "77" not in figure.description + "".join(printed(figure))


def test_a_label_with_no_room_is_reported():
    canvas = Canvas()
    for y in range(-20, 21):
        canvas.line([complex(-20, y), complex(20, y)])
    canvas.label("crowded", [Place(0j, UP)])
    assert canvas.figure("").overlaps == ("crowded",)


@pytest.mark.parametrize(
    ("load", "sentence"),
    [
        ("{joint: B, fx: 3, fy: -4, m: 5}", "At B: 3 kN right, 4 kN down, 5 kN·m anticlockwise."),
        ("{member: AB, at: 2, fx: -3, fy: 4, m: -5}", "2 m along AB: 3 kN left, 4 kN up, 5 kN·m clockwise."),
        ("{joint: B, force: 6, angle: 240}", "At B: 6 kN, pointing 240° anticlockwise from the right."),
        (
            "{member: AB, w: [-3, 9], from: 1}",
            "On AB from 1 m to 8 m: −3 kN/m to 9 kN/m per length in the y direction.",
        ),
    ],
)
def test_the_description_gives_the_place_size_and_sense_of_a_load(load, sentence):
    assert sentence in structure_figure(beam_with(f"loads: [{load}]")).description


@pytest.mark.parametrize(
    ("component", "second_at", "expected"),
    [("fy", 3, []), ("fy", 3.05, ["two forces"]), ("fy", 3.2, []), ("m", 3.2, ["two couples"]), ("m", 4, [])],
)
def test_loads_that_run_together_are_reported(component, second_at, expected):
    """A metre of this beam is 15 mm on paper."""
    beam = beam_with(f"loads: [{{member: AB, at: 3, {component}: 1}}, {{member: AB, at: {second_at}, {component}: 2}}]")
    assert list(crowding(beam, [MarkedSection("AB", 3, "S")])) == expected


def test_the_intervals_of_a_grid_are_to_scale_and_numbered_from_the_left():
    page = Page(blank_figure(Outline([Leg(0, 1, 1j), Leg(1, 4, 1j)], joints={})))
    left, inner, right = (line.first for line in page.lines(THIN))
    assert (inner - left) / (right - left) == pytest.approx(1 / 4)
    assert [page.text_near((left + inner) / 2), page.text_near((inner + right) / 2)] == ["1", "2"]


def test_a_histogram_has_a_bar_as_tall_as_its_count_over_each_tenth():
    page = Page(score_histogram([0.3, 0.9, 0.95, 1.0]))
    low, high = page.shaded
    assert [page.text_near(bar.first, pattern=".* %") for bar in (low, high)] == ["30 %", "90 %"]
    assert high.centre.imag == pytest.approx(3 * low.centre.imag, abs=0.05)
    assert [page.text_near(*bar.points, pattern=r"\d+") for bar in (low, high)] == ["1", "3"]


@pytest.mark.parametrize("case", load_cases(), ids=lambda case: case.name)
def test_every_worked_example_is_drawn_and_listed(case):
    assert set(case.data["joints"]) <= printed(stack(figures(case.solved, MomentSide.TENSION)))
    results, *_ = listings(case.solved, equations=True)
    assert [row[0] for row in results.rows] == list(case.expect)
