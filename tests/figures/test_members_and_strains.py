import re

import pytest

from exgen.figures.structure import structure_figure
from exgen.figures.view import View
from exgen.mechanics.transforms import in_customary_units, mirrored
from exgen.problems.notes import structure_notes
from exgen.structure_files.solved import parse_structure

FRAME = parse_structure("""
joints: {A: [0, 4], B: [5, 4], C: [11, 4], D: [5, 0]}
members: {AB: {EI: 9000}, BC: {EI: 9000, pinned: [B]}, DB: {EI: rigid}}
bars: {DC: {EA: 50000}}
section: {alpha: 1.2e-5, depth: 450 mm}
supports: {A: fixed, C: roller, D: pin}
loads: [{member: AB, temperature: {top: -10, bottom: 40}}, {member: DC, misfit: -5 mm}]
""").structure


def height_of(label, figure):
    return -float(re.search(rf'y="([-\d.]+)">{re.escape(label)}<', figure.svg)[1])


@pytest.mark.parametrize("structure", [FRAME, mirrored(FRAME)])
def test_each_temperature_is_written_on_its_own_face(structure):
    figure = structure_figure(structure)
    assert height_of("−10 °C", figure) > View(structure).joints["A"].imag > height_of("+40 °C", figure)
    assert {"rigid", "DC: 5 mm too short"} <= set(figure.labels)
    assert not figure.overlaps


def test_the_pin_of_a_released_end_is_on_that_member():
    hollow = re.search(r'<path d="([^"]*)" fill="#fff"', structure_figure(FRAME).svg)[1]
    centres = []
    for outline in hollow.split("Z")[:-1]:
        corners = [complex(float(x), -float(y)) for x, y in re.findall(r"([-\d.]+) ([-\d.]+)", outline)]
        centres.append(sum(corners) / len(corners))
    knee = View(FRAME).joints["B"]
    (offset,) = [centre - knee for centre in centres if abs(centre - knee) < 5]
    assert offset.real > 1
    assert offset.imag == pytest.approx(0, abs=0.01)


def test_the_description_and_the_notes_give_what_the_figure_shows():
    description = structure_figure(FRAME).description
    for sentence in ("BC is pinned at B.", "DB is rigid.", "DC is made 5 mm too short.", "−10 °C on its left face"):
        assert sentence in description
    notes = " ".join(structure_notes(FRAME)).replace("\N{NO-BREAK SPACE}", " ")
    assert "α = 12 × 10⁻⁶/°C" in notes
    assert "which is 450 mm" in notes
    assert "inf" not in notes


def test_in_us_units_the_degrees_double_and_alpha_halves():
    restated = in_customary_units(FRAME)
    assert {"−20 °F", "+80 °F", "DC: 0.24 in too short"} <= set(structure_figure(restated).labels)
    assert "6 × 10⁻⁶/°F" in " ".join(structure_notes(restated)).replace("\N{NO-BREAK SPACE}", " ")
