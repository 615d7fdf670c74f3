"""A diagram typed by member, and the way that its curves bulge."""

from dataclasses import replace

import pytest

from exgen.grading.judging import judge, read
from exgen.grading.kinds.diagram import CURVED, DiagramKey
from exgen.grading.rules import Manner, ReadingRules
from exgen.grading.verdicts import Verdict

FRAME = DiagramKey(
    intervals=("AB, 0 to 1 m", "AB, 1 to 4 m", "BC, 0 to 6 m", "CD, 0 to 4 m"),
    lengths=(1, 3, 6, 4),
    degrees=(1, 1, 2, 0),
    ordinates=(0, 10, 10, 40, 40, -15.625, 0, 0),
    tolerances=(0.2,) * 8,
    unit="kN*m",
    positive="sagging",
    bulges=(0, 0, 1, 0),
)
ISSUED = replace(FRAME, bulges=())
LINE = DiagramKey(
    intervals=("A to B", "B to C"),
    lengths=(6, 2),
    degrees=(CURVED, 1),
    ordinates=(0, 1, 1, 1.5),
    tolerances=(0.01,) * 4,
    bulges=(-1, 0),
    takes_any_curve=True,
    positive_is_up=True,
    unit_load="kN",
)


def with_curve(shape):
    return f"0; 10; linear | 10; 40; linear | 40; -125/8; {shape} | 0; 0; constant"


@pytest.mark.parametrize("manner", [Manner.STRICT, Manner.LENIENT])
@pytest.mark.parametrize(
    "text",
    [
        FRAME.answer(),
        FRAME.shown,
        with_curve("parabolic+"),
        with_curve("parabolic (+)"),
        with_curve("parabolic; +"),
        with_curve("Parabola, bulging towards the positive side"),
        with_curve("parabolic curve, sagging"),
        "1: 0, 10, linear 2: 10, 40, linear 3: 40, -15.6, parabolic + 4: 0, 0, constant",
        "1: AB, 0 to 1 m: 0; 10; linear\n2: AB, 1 to 4 m: 10; 40; linear\n3: 40; -15.6; parabolic +\n4: 0 const",
        "AB: 0; 10; linear; 10; 40; linear | BC: 40; -15.6; parabolic + | CD: 0; 0; constant",
        "AB: 0; 10; linear | AB: 10; 40; linear | BC: 40; -15.6; parabolic + | CD: 0",
        "CD: zero. BC: 40 to -15.6 parabolic +. AB: 0 to 40 linear.",
        "BA: 40; 10; linear; 10; 0; linear\nCB: 15.6 hogging; 40; parabolic +\nDC: 0 kNm",
        "column A-B 0 40 linear, beam B-C 40 -15.6 parabolic +, column C-D 0 0 constant",
    ],
)
def test_a_right_diagram_is_right_however_it_is_set_out(text, manner):
    assert judge(text, FRAME, ReadingRules(manner=manner)).verdict is Verdict.CORRECT


@pytest.mark.parametrize(
    ("shape", "feedback"),
    [
        ("parabolic -", "The curve bulges the wrong way in BC, 0 to 6 m."),
        ("parabolic, hogging", "The curve bulges the wrong way in BC, 0 to 6 m."),
        ("parabolic", "Say which way the curve bulges in BC, 0 to 6 m"),
        # Which way is up depends on the side that moments are drawn on.
        ("parabolic, concave up", "Say which way the curve bulges in BC, 0 to 6 m"),
    ],
)
def test_a_bulge_costs_the_mark_for_its_shape_unless_the_key_was_issued_without(shape, feedback):
    found = judge(with_curve(shape), FRAME)
    assert (found.verdict, found.share) == (Verdict.WRONG, 11 / 12)
    assert found.feedback.startswith(feedback)
    assert judge(with_curve(shape), ISSUED).verdict is Verdict.CORRECT


def test_an_upside_down_diagram_bulges_upside_down():
    text = "0; -10; linear | -10; -40; linear | -40; 15.6; parabolic - | 0; 0; constant"
    assert judge(text, FRAME).verdict is Verdict.WRONG_SIGN


def test_the_sign_of_the_next_value_is_no_bulge():
    first, second = read("0 1 curved -1 1.5 linear", LINE)
    assert (first.bulge, second.first) == (0, -1)


def test_an_issued_key_takes_the_intervals_as_they_come():
    text = "CD: 0; 10; linear | BC: 10; 40; linear | AB: 40; -15.6; parabolic | AB: 0; 0; constant"
    assert judge(text, ISSUED).verdict is Verdict.CORRECT


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("AB: 0; 40; parabolic + | BC: 40; 0; linear | CD: 0", "AB needs 2 intervals"),
        ("AB: 0; 40 | BC: 40; 0; linear | CD: 0", "An interval of AB has no shape"),
        ("AB: 0; 40; linear | BC: 40; 0; linear", "It needs 4 intervals"),
    ],
)
def test_a_member_that_is_not_complete_is_refused(text, reason):
    found = judge(text, FRAME)
    assert found.verdict is Verdict.UNREADABLE
    assert reason in found.feedback


@pytest.mark.parametrize(
    "text",
    [
        "0; 1; curved - | 1; 3/2; linear",
        "0; 1 kN/kN; cubic, concave up | 1; 1.5; straight",
        "A to B: 0; 1; curve, bulging downward | B to C: 1; 1.5; linear",
        "1: A to B: 0; 1; curved − | 2: B to C: 1; 1.5; linear",
        "BC: 1 to 1.5 linear; AB: 0 to 1 parabolic -",
    ],
)
def test_an_influence_line_takes_any_curve(text):
    assert judge(text, LINE).verdict is Verdict.CORRECT
