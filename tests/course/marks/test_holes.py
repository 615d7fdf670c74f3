"""Rules of marking that a small slip in the code would break unseen. The fixed beam's keys are 20, 40 and 80."""

import pytest

from exgen.feedback.carried.belief import is_believable
from exgen.grading.diagram_credit import share_known
from exgen.grading.kinds.diagram import DiagramKey, Stretch
from exgen.grading.kinds.number import NumberKey
from tests.courses import issue_fixed, scores, send, write

DUE = "due: 2027-03-01 12:00\n"


def test_an_extension_is_for_one_student_and_one_assignment(course):
    issue_fixed(course, DUE)
    course(f"assign {write('other.yaml', 'name: other', 'problems: [fixed.yaml]', DUE)}")
    send(course, "00,2027-03-05 09:00,20,40,80", "01,2027-03-05 09:00,20,40,80")
    course("extend other 00 2027-03-09")
    course("extend hw 01 2027-03-09")
    assert scores(course) == [0, 4, 0]


def test_a_due_date_moved_past_an_extension_is_that_students_too(course):
    issue_fixed(course, DUE)
    course("extend hw 00 2027-03-03")
    course("due hw 2027-03-09")
    send(course, "00,2027-03-05 09:00,20,40,80")
    assert scores(course)[0] == 4


def test_of_equally_good_attempts_the_latest_counts(course):
    issue_fixed(course, "count: best")
    send(course, "00,2026-03-01 09:00,20,1,", "00,2026-03-02 09:00,1,40,")
    parts = course("grade hw --json")[0]["parts"]
    assert [(part["answer"], part["points"]) for part in parts] == [("1", 0), ("40", 1), ("", 0)]


@pytest.mark.parametrize(("value", "is_a_slip"), [(1e5, True), (0.1, True), (1e6, False), (0.01, False)])
def test_a_key_of_100_may_be_out_by_a_thousand_but_no_more(value, is_a_slip):
    assert is_believable(value, NumberKey(value=100, tolerance=1), beside=100) is is_a_slip


@pytest.mark.parametrize(("first", "marks"), [(0.5, 1), (1.5, 0)])
def test_an_outline_is_judged_to_the_wider_tolerance_of_its_interval(first, marks):
    """Both ordinates are wrong, so the shape earns its mark only if the line is taken to start on the axis."""
    key = DiagramKey(intervals=["AB"], lengths=[4], degrees=[1], ordinates=[0, 100], tolerances=[0.1, 1])
    assert share_known(key, [Stretch(first=first, last=50, degree=1)]) == marks / 3
