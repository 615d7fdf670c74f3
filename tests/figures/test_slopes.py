"""Each dimension stands once, and slopes are marked."""

import pytest

from exgen.api import loads
from exgen.figures.structure import structure_figure
from exgen.mechanics.transforms import in_customary_units, mirrored
from tests.figures.agreement import Drawn, check_structure

UNIFORM = "{member: AB, w: -3}"
POINT = "{member: AB, at: 2, fy: -10}"


def beam(end="[8, 0]", load=UNIFORM, roller=90):
    supports = f"{{A: pin, B: {{type: roller, angle: {roller}}}}}"
    return f"joints: {{A: [0, 0], B: {end}}}\nmembers: [AB]\nsupports: {supports}\nloads: [{load}]"


def force(angle):
    return beam(load=f"{{member: AB, at: 3, force: 20, angle: {angle}}}")


GABLE = """joints: {A: [0, 0], B: [0, 4], C: [5, 4 + 5 * tan(20)], D: [10, 4], E: [10, 0]}
members: [AB, BC, CD, DE]
supports: {A: pin, E: pin}"""
STAIR = """joints: {A: [0, 0], B: [4 * cos(35), 4 * sin(35)], C: [4 * cos(35) + 2, 4 * sin(35)]}
members: [AB, BC]
supports: {A: pin, C: roller}"""
TRUSS = "truss: {{type: {}, panels: {}, panel: 4, height: {}}}\nsupports: {{L0: pin, L2: roller}}"

# The text of a structure, and every length and slope that its figure prints.
CASES = {
    "an angle for an awkward rise": (beam("[6, 6 * tan(30)]"), ["6 m", "30°"]),
    "an angle for an awkward run": (beam("[4 / tan(35), 4]"), ["4 m", "35°"]),
    "an angle for a rise that equals the run": (beam("[4, 4]"), ["4 m", "45°"]),
    "a length and an angle": (beam("[6 * cos(30), 6 * sin(30)]", POINT), ["2 m", "4 m", "30°"]),
    "a ratio for an awkward rise": (beam("[7, 7 / 3]"), ["7 m", "1", "3"]),
    "a whole hypotenuse": (beam("[8, 6]"), ["8 m", "6 m", "3", "4", "5"]),
    "a triangle that would repeat the dimensions": (beam("[4, 3]"), ["4 m", "3 m"]),
    "a ratio that the dimensions give": (beam("[5, 2.5]"), ["5 m", "2.5 m"]),
    "no remainder of a rafter": (beam("[5, 3]", POINT), ["5 m", "3 m", "2 m"]),
    "a load from the top": (beam("[5, 3]", "{member: AB, at: sqrt(34) - 2, fy: -9}"), ["5 m", "3 m", "2 m"]),
    "a load at a round run": (beam("[6, 3]", "{member: AB, at: sqrt(5), fy: -9}"), ["2 m", "4 m", "3 m"]),
    "one angle for a gable": (GABLE, ["5 m", "5 m", "4 m", "20°"]),
    "a flight and its landing": (STAIR, ["4 m", "2 m", "35°"]),
    "equal panels": (TRUSS.format("pratt", 6, 3), ["6 × 4 m", "3 m"]),
    "equilateral panels, each way": (TRUSS.format("warren", 3, "2 * sqrt(3)"), ["6 × 2 m", "60°", "60°"]),
    "diagonals at 45°": (TRUSS.format("pratt", 3, 4), ["4 m"] * 4),
    "a roller on a slope": (beam(roller=60), ["8 m", "30°"]),
    "a roller on a ratio": (beam(roller="atan(4 / 3)"), ["8 m", "3", "4", "5"]),
    "a steep force": (force("180 + atan(4 / 3)"), ["3 m", "5 m", "3", "4", "5"]),
    "a shallow force": (force("-atan(5 / 12)"), ["3 m", "5 m", "5", "12", "13"]),
    "a force from below": (force("atan(1 / 2)"), ["3 m", "5 m", "1", "2"]),
    "a force at an odd angle": (force(-37.2), ["3 m", "5 m", "37.2°"]),
}


def figure_of(text, **options):
    return structure_figure(loads(text).structure, **options)


@pytest.mark.parametrize(("text", "expected"), CASES.values(), ids=CASES)
def test_a_figure_prints_just_the_lengths_and_slopes_that_fix_it(text, expected):
    labels = [label for label in figure_of(text).labels if label[0].isdigit() and "kN" not in label]
    assert sorted(labels) == sorted(expected)


@pytest.mark.parametrize("change", [lambda same: same, mirrored, in_customary_units], ids=["same", "mirrored", "US"])
@pytest.mark.parametrize("name", CASES)
def test_the_marks_agree_with_the_structure(name, change):
    text, _ = CASES[name]
    structure = change(loads(text).structure)
    figure = structure_figure(structure)
    check_structure(Drawn(figure, structure))
    assert not figure.overlaps


@pytest.mark.parametrize(
    ("text", "sentence"),
    [
        (beam("[6, 6 * tan(30)]"), "AB rises to the right at 30°."),
        (beam("[-8, 6]"), "AB rises to the left by 3 in 4."),
        (beam(roller=60), "Support at B: roller, on a surface that rises to the left at 30°."),
        (beam(roller=120), "Support at B: roller, on a surface that rises to the right at 30°."),
        (force("180 + atan(4 / 3)"), "20 kN, pointing down a line that rises to the right by 4 in 3."),
    ],
)
def test_the_description_gives_each_slope(text, sentence):
    assert sentence in figure_of(text).description


def test_a_literal_template_has_the_angle_of_the_reaction_that_its_statement_speaks_of():
    figure = figure_of(beam(roller=240), is_literal=True)
    assert [label for label in figure.labels if "°" in label] == ["reaction at 60°"]
    assert "roller, reaction at 60°." in figure.description
