"""A 6 m span with 60 kN at 2 m from A: By = 20 kN, Ay = 40 kN, and M = 2 Ay under the load."""

import pytest

from exgen.feedback.carried.belief import is_believable
from exgen.feedback.marker import Marker
from exgen.grading.diagram_credit import share_known
from exgen.grading.judging import read
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.number import NumberKey
from exgen.grading.rules import Manner, ReadingRules
from exgen.problems.building import draw_variant
from exgen.problems.template import parse_template
from tests.courses import FIXED

WITH_DIAGRAM = FIXED + "  Md: {ask: Draw the moments, kind: diagram, answer: M}\n"
# The 600 kN over B goes straight into it, so By = 620 kN, and without that load By is 20 kN.
HEAVY = FIXED.replace("fy: -60}]", "fy: -60}, {joint: B, fy: -600}]")


def judged(answers, manner=Manner.STRICT, template=FIXED):
    variant = draw_variant(parse_template(template, "test"), "0")
    marker = Marker({part.name: part.key for part in variant.parts}, lambda: variant, ReadingRules(manner=manner))
    return marker.judge_all({part: str(value) for part, value in answers.items()}, diagnose=False)


def worked_from(reaction, manner=Manner.STRICT):
    found = judged({"By": reaction, "Ay": 60 - reaction}, manner)
    return found["Ay"].verdict


@pytest.mark.parametrize("reaction", [25, 7, 3.33, 120, -20, -33, 200, 2, 20_000, 2e7])
def test_a_believable_slip_is_carried(reaction):
    assert worked_from(reaction) == "carried"


@pytest.mark.parametrize("reaction", [1e6, 987654, 1, -5000, 130])
def test_an_invented_number_is_carried_only_under_lenient_marking(reaction):
    assert worked_from(reaction) == "wrong"
    assert worked_from(reaction, Manner.LENIENT) == "carried"


def test_nothing_is_carried_from_what_follows_an_invented_number():
    """59 is near the true 40, but it comes from the invented 1."""
    found = judged({"By": 1, "Ay": 59, "M": 118})
    assert [each.verdict for each in found.values()] == ["wrong"] * 3


def test_all_the_load_on_one_support_earns_nothing():
    """By = 60 is only three times the key, but it leaves Ay and every moment zero."""
    answers = {"By": 60, "Ay": 0, "M": 0, "Md": "0; 0; linear | 0; 0; linear"}
    found = judged(answers, template=WITH_DIAGRAM)
    assert [(each.verdict, each.share) for each in found.values()] == [("wrong", 0)] * 4
    assert judged(answers, Manner.LENIENT, WITH_DIAGRAM)["Ay"].verdict == "carried"


@pytest.mark.parametrize("later", [{"Md": "0; 0; linear | 0; 0; linear"}, {"Mx": "0"}])
def test_a_diagram_or_formula_of_zeros_is_not_carried(later):
    template = WITH_DIAGRAM + "  Mx: {ask: Moment, kind: formula, answer: 'M(AB, x)', interval: [0, 2]}\n"
    (part,) = later
    assert judged({"By": 60} | later, template=template)[part].verdict == "wrong"
    assert judged({"By": 60} | later, Manner.LENIENT, template)[part].verdict == "carried"


def test_a_diagnosed_mistake_is_carried_however_far_it_lands():
    assert judged({"By": 20, "Ay": 640}, template=HEAVY)["Ay"].verdict == "carried"
    assert judged({"By": 23, "Ay": 637}, template=HEAVY)["Ay"].verdict == "wrong"


@pytest.mark.parametrize(
    ("value", "key", "beside", "expected"),
    [
        (90, 3, 100, True),
        (-60, 3, 100, True),
        (0.4, 3, 100, True),
        (90, 3, 3, False),
        (900, 3, 100, False),
        (0.1, 3, 100, False),
        (40, 0, 100, True),
        (1e6, 0, 100, False),
        (1000, 100, 100, True),
        (1e6, 100, 100, False),
    ],
)
def test_a_small_difference_of_large_terms_may_be_further_out(value, key, beside, expected):
    assert is_believable(value, NumberKey(key, 0.01), beside) is expected


@pytest.mark.parametrize(
    ("drawn", "marks"),
    [
        ("0; 0; linear | 0; 0; linear", 0),
        ("5; 5; linear | 5; 5; linear", 0),
        ("0; -9; linear | -9; 0; linear", 0),
        ("0; 80; linear | 0; 0; linear", 3),
        ("0; 80; parabolic | 80; 0; parabolic", 4),
        ("0; 65; linear | 65; 0; linear", 4),
    ],
)
def test_a_diagram_earns_only_what_shows_knowledge(drawn, marks):
    assert judged({"Md": drawn}, template=WITH_DIAGRAM)["Md"].share == pytest.approx(marks / 6)


def test_lenient_marking_credits_a_diagram_of_zeros():
    found = judged({"Md": "0; 0; linear | 0; 0; linear"}, Manner.LENIENT, WITH_DIAGRAM)
    assert found["Md"].share == pytest.approx(4 / 6)


@pytest.mark.parametrize(("loaded", "marks"), [("0; 0; linear", 0), ("-30; 0; parabolic", 5)])
def test_an_unloaded_overhang_counts_once_another_interval_does(loaded, marks):
    key = DiagramKey(["AB", "BC"], [3, 1], [1, 0], [-30, 0, 0, 0], [0.3] * 4)
    assert share_known(key, read(f"{loaded} | 0; 0; constant", key)) == pytest.approx(marks / 6)
