import pytest

from exgen.grading.judging import judge
from exgen.grading.verdicts import Verdict
from exgen.problems.building import draw_variant
from exgen.problems.template import parse_template

# H is 20 × 10 / 4 / 2 = 25 kN, and the cable is 1 m down at a quarter of its span.
CABLE = """id: cable
title: Cable
topic: cables
structure:
  joints: {A: [0, 0], B: [10, 0]}
  cables: {AB: {through: [5, -2]}}
  supports: {A: pin, B: pin}
  loads: [{member: AB, at: 5, fy: -20}]
statement: Analyse it.
parts: {a: {ask: Find it, answer: "ANSWER", unit: UNIT}}
"""


@pytest.mark.parametrize(
    ("answer", "unit", "right", "reversed_answer"),
    [
        ("Rx(B)", "kN", "25 kN (tension)", "25 compression"),
        ("Rx(A)", "kN", "25 T", "25"),
        ("abs(Rx(A))", "kN", "25 tension", "25 C"),
        ("height(AB, 2.5)", "m", "1 m below A", "1 m above A"),
        ("-height(AB, 2.5)", "m", "1 m below the supports", "1 m up"),
    ],
)
def test_a_cables_pull_and_sag_may_be_given_in_words(answer, unit, right, reversed_answer):
    template = parse_template(CABLE.replace("ANSWER", answer).replace("UNIT", unit), "t.yaml")
    (part,) = draw_variant(template, "1").parts
    assert judge(right, part.key).verdict is Verdict.CORRECT
    assert judge(reversed_answer, part.key).verdict is Verdict.WRONG_SIGN
