"""A cable is drawn as it hangs, with the one fact that fixes its shape and no other."""

import pytest

from exgen.api import loads
from exgen.figures.drawings import MarkedSection, MomentSide
from exgen.figures.structure import structure_figure
from exgen.mechanics.transforms import in_customary_units, mirrored
from exgen.problems.notes import structure_notes
from exgen.sheets.analysis import figures, listings
from tests.figures.agreement import Drawn, check_structure

FORCES = "[{member: AB, at: 5, fy: -24}, {member: AB, at: 12, fy: -39}]"
UNIFORM = "[{member: AB, w: -7, per: projection}]"
MIXED = "[{member: AB, w: -4, to: 9, per: projection}, {member: AB, at: 12, fy: -39}]"


def cable(shape, loading, end="[18, 0]"):
    text = f"joints: {{A: [0, 0], B: {end}}}\ncables: {{AB: {{{shape}}}}}\nsupports: {{A: pin, B: pin}}\n"
    return loads(f"{text}loads: {loading}")


CABLES = {
    "known sag": cable("through: [5, -2.5]", FORCES),
    "sag between loads": cable("through: [8, -3]", FORCES, "[18, 2]"),
    "known pull": cable("H: 60", FORCES, "[18, -2]"),
    "known length": cable("length: 20", MIXED),
    "level parabola": cable("through: [9, -3]", UNIFORM),
    # The runs of 12 and 6 are as the square roots of the depths, 4 and 1.
    "lowest point": cable("through: [12, -4]", UNIFORM, "[18, -3]"),
}


@pytest.mark.parametrize("change", [lambda same: same, mirrored, in_customary_units], ids=["same", "mirrored", "US"])
@pytest.mark.parametrize("name", CABLES)
def test_the_figure_agrees_with_the_cable(name, change):
    structure = change(CABLES[name].structure)
    figure = structure_figure(structure)
    check_structure(Drawn(figure, structure))
    assert not figure.overlaps


def test_a_loaded_point_can_be_named():
    structure = CABLES["known sag"].structure
    marks = [MarkedSection("AB", 5, "C"), MarkedSection("AB", 12, "D")]
    figure = structure_figure(structure, marks)
    check_structure(Drawn(figure, structure), marks)
    assert "At 5 m horizontally from A, it is 2.5 m below the level of A." in figure.description


def test_the_place_of_the_lowest_point_is_not_given_away():
    figure = structure_figure(CABLES["lowest point"].structure)
    assert {label for label in figure.labels if label.endswith(" m")} == {"18 m", "4 m", "3 m"}
    assert "Its lowest point is 4 m below the level of A." in figure.description
    assert "12" not in figure.description


@pytest.mark.parametrize(
    ("name", "words"), [("known pull", "tension in the cable is 60 kN"), ("known length", "is 20 m")]
)
def test_a_note_gives_a_fact_that_cannot_be_drawn(name, words):
    (note,) = structure_notes(CABLES[name].structure)
    assert words in " ".join(note.split())


def test_the_report_on_a_cable_has_no_bending():
    solved = CABLES["level parabola"]
    captions = [drawn.caption for drawn in figures(solved, MomentSide.TENSION)]
    assert [caption.split()[0] for caption in captions] == ["Structure", "Reactions", "Axial"]
    _, cables = listings(solved, equations=True)
    ((_, least, _, _),) = cables.rows
    assert float(least) == pytest.approx(7 * 18**2 / (8 * 3))
