"""The sign of the movement at a cut bar, as a sheet states it and as a student writes it."""

import pytest

from exgen.api import load_template

# With AC cut, only BC is stressed. It shortens by 50 × 3/EA, and a unit tension in AC gives it −0.6.
PANEL = """id: panel
title: Panel
topic: force-method
structure:
  joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
  bars: [AB, BC, CD, AD, AC, BD]
  supports: {A: pin, B: roller}
  loads: [{joint: C, fy: -50}]
statement: Cut AC.
parts: {D0: {ask: Movement at the cut, answer: 'primary_displacement(1, N(AC))', unit: kN*m/EA}}
"""
# With the tie cut, B drops by 30 × 3³/(3 × 27000) = 10 mm.
TIE = """id: tie
title: Tie
topic: force-method
structure:
  joints: {A: [0, 0], B: [3, 0], C: [3, 2]}
  members: {AB: {EI: 27000}}
  bars: {BC: {EA: 20000}}
  supports: {A: fixed, C: pin}
  loads: [{joint: B, fy: -30}]
statement: Cut BC.
parts: {D0: {ask: Deflection of B, answer: 'primary_displacement(1, N(BC))', unit: mm}}
"""


@pytest.mark.parametrize(
    ("text", "right", "wrong"),
    [
        (PANEL, ["90", "90/EA overlap", "90 (an overlap)"], ["90 gap", "90 tension"]),
        (TIE, ["-10", "10 down"], ["10 up"]),
    ],
)
def test_it_is_an_overlap_or_the_rise_of_a_hung_beam(tmp_path, text, right, wrong):
    path = tmp_path / "cut.yaml"
    path.write_text(text)
    variant = load_template(path).draw(seed=1)
    assert [typed for typed in right + wrong if variant.mark({"D0": typed})["D0"].verdict == "correct"] == right
