"""Questions that are trivial, ambiguous, unstable or hard to read, and their sound neighbours."""

import pytest

from tests.problems.checks.beams import LOAD, TRIANGLE, UNIFORM, beam, reasons

KNM, METRES = "unit: kN*m", "unit: m"
A_OR_B, WHICH = "kind: choice, options: [A, B, equal]", "'A' if Ry(A) > Ry(B) else 'B'"
ALMOST_EVEN, IDLE_BAR = "{member: AB, at: L / 2 - 0.005, fy: -P}", {**TRIANGLE, "loads": "{joint: B, fx: P}"}
OVERHANG = {"joints": "C: [L + 4, 0]", "members": "members: [AB, BC]"}
BALANCED = "{member: AB, at: L / 2, fy: -P}, {joint: C, fy: -P * L / 8 * 0.99}"
SECTION = "critical_section(max_M(AB), t)"


def crossed(answer, load):
    return beam(answer, METRES, loads="", members=f"members: [AB], deck: [A, B], moving: {{t: {{{load}}}}}")


TWIN_AXLES = "axles: [100, 100], spacing: [2]"
FAULTS = [
    ("straight into a support", beam(loads="{joint: A, fy: -P}")),
    ("straight into a support", beam(loads="{joint: A, fx: 5, fy: -P}, {member: AB, at: L, fy: -9}")),
    ("straight into a support", beam("Rm(A)", KNM, supports="A: fixed", loads="{joint: A, m: 20}")),
    ("compares values that are equal", beam(WHICH, A_OR_B, loads=UNIFORM)),
    ("compares values that are equal", beam(WHICH, A_OR_B, loads=ALMOST_EVEN)),
    ("compares values that are equal", beam("Ry(A) > Ry(B)", "kind: choice", loads=ALMOST_EVEN)),
    ("compares values that are equal", beam("'A' if N(AC) > 0 else 'B'", A_OR_B, **IDLE_BAR)),
    ("compares values", beam("Ry(option) > 0.499 * P", "kind: choices, options: [A, B]", loads=ALMOST_EVEN)),
    # On 6 m the moment peaks under an axle a quarter of the spacing from midspan, on either side.
    ("at both 2.5 and 3.5", crossed(SECTION, TWIN_AXLES)),
    ("moving load has that extreme at both", crossed("at_moving_max(M(AB, L / 2), t)", TWIN_AXLES)),
    ("moving load has that extreme at both", crossed("at_moving_max(max_M(AB), t)", "axles: [90, 30], spacing: [2]")),
    ("unstable", beam("P / 2", supports="A: roller, B: roller")),
    ("unstable", beam("length(AB)", METRES, supports="A: roller")),
    ("so small", beam("abs(Ry(A))", **OVERHANG, loads=BALANCED)),
    ("so small", beam("Ry(A) / length(AB)", "unit: kN/m", **OVERHANG, loads=BALANCED)),
    ("so small", beam("P - Ry(A)", loads="{member: AB, at: 0.05, fy: -P}")),
    ("every key is zero", beam("N(AB, x)", "kind: formula, interval: [2, L]")),
    ("nowhere positive in AB", beam("max_M(AB)", KNM, **OVERHANG, supports="A: fixed", loads="{joint: C, fy: -P}")),
    ("mark B has the name of a joint", beam(top="marks: {B: {member: AB, at: 4}}")),
    ("two forces run together", beam(loads=LOAD + ", {member: AB, at: 2.05, fy: -15}")),
    ("two couples run together", beam(loads="{member: AB, at: 2, m: 30}, {member: AB, at: 2, m: -7}")),
    (
        "two supports",
        beam(joints="C: [L + 0.1, 0]", members="members: [AB, BC]", supports="A: pin, B: roller, C: roller"),
    ),
    ("no member bends", beam("M", "kind: diagram", **IDLE_BAR)),
    ("from the smaller x to the larger", beam("M(AB, x)", "kind: formula, interval: [L, 2]")),
    ("is for a count, and this is a force", beam(part="kind: integer")),
]
SOUND = {
    "half panel loads": beam(**TRIANGLE, loads="{joint: A, fy: -P / 2}, {joint: C, fy: -P}, {joint: B, fy: -P / 2}"),
    "along a roller": beam("Rx(A)", loads="{member: AB, at: L, fx: P}"),
    "along a guide": beam(supports="A: fixed, B: {type: guided, angle: 0}", loads="{member: AB, at: L, fy: -P}"),
    "on a spring": beam(
        supports="A: fixed, B: {ky: 800}", members="members: {AB: {EI: 20000}}", loads="{member: AB, at: L, fy: -P}"
    ),
    "a couple at a pin": beam(loads="{joint: A, m: 30}"),
    "a clear winner": beam(WHICH, A_OR_B),
    "a tie with its own option": beam("'equal' if Ry(A) == Ry(B) else " + WHICH, A_OR_B, loads=UNIFORM),
    "a tie that is a plain no": beam("Ry(A) > Ry(B)", "kind: choice", loads=UNIFORM),
    "bars in tension": beam("N(option) > 0", "kind: choices", **IDLE_BAR),
    "the nearer support": crossed(f"min({SECTION}, length(AB) - {SECTION})", TWIN_AXLES),
    "one axle": crossed(SECTION, "axles: [100]"),
    "a patch": crossed("at_moving_max(M(AB, L / 2), t)", "w: 10, length: 2"),
    "a mechanism to spot": beam("stable()", "kind: choice", supports="A: roller, B: roller"),
    "two forces at one point": beam(loads=LOAD + ", {member: AB, at: 2, fy: -15}"),
}


@pytest.mark.parametrize(("message", "text"), FAULTS, ids=[message for message, _ in FAULTS])
def test_a_spoilt_question_is_found(message, text):
    assert message in reasons(text)


@pytest.mark.parametrize("text", SOUND.values(), ids=SOUND)
def test_a_sound_question_passes(text):
    assert not reasons(text)


def test_redraw_keeps_ties_from_students():
    text = beam(WHICH, A_OR_B, loads="{member: AB, at: s * L, fy: -P}", parameters="s: {choose: [0.25, 0.5]}")
    assert "ambiguous" in reasons(text)
    assert not reasons(text + "redraw: true")
