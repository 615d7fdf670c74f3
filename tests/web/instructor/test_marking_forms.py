"""The forms that change how answers are marked. The keys are By = 20 and Ay = 40, for a point each."""

import re

import pytest

from exgen.web.instructor import jobs
from exgen.workers import Workers
from tests.courses import scores, send, write

ASSIGNMENT = "/instructor/assignments/hw"
STUDENT = f"{ASSIGNMENT}/students/1"


@pytest.fixture
def lenient(course, site, monkeypatch):
    """Gives the instructor. Student 00's wild reactions add up to the load, so Ay is carried while it is lenient."""
    monkeypatch.setattr(jobs, "Workers", lambda: Workers(1))
    course(f"assign {write('two.yaml', 'name: two', 'problems: [fixed.yaml]', 'marking: lenient')}")
    course(f"submit two {write('a.csv', 'student,1.By,1.Ay', '00,6000000,-5999940')}")
    return site().as_instructor()


def mark_strictly(instructor, **fields):
    """The task's page, once it has ended."""
    return instructor.finished(instructor.post("/instructor/assignments/two/marking", **fields)).text


def is_lenient(instructor):
    return "Lenient marking" in instructor.get("/instructor/assignments/two").text


def first_score(course):
    return course("grade two --json")[0]["score"]


def test_strict_marking_is_previewed_and_then_applied(course, lenient):
    assert "1 would fall" in mark_strictly(lenient, action="preview")
    assert first_score(course) == 1
    assert is_lenient(lenient)

    assert "1 mark changed" in mark_strictly(lenient, action="apply")
    assert first_score(course) == 0
    assert not is_lenient(lenient)


def test_strict_marking_can_lower_no_mark(course, lenient):
    mark_strictly(lenient, action="apply", never_lower="on")
    assert first_score(course) == 1
    assert not is_lenient(lenient)


@pytest.mark.parametrize("box", [{}, {"never_lower": "on"}], ids=["unticked", "ticked"])
def test_the_box_is_as_it_was_after_a_preview(lenient, box):
    preview = mark_strictly(lenient, action="preview", **box)
    onward = re.search(r'href="([^"]+)">Continue', preview)[1]
    assert ('name="never_lower" value="on"' in lenient.get(onward).text) == bool(box)


@pytest.mark.parametrize(("box", "score"), [({}, 1), ({"final": "on"}, 0.5)], ids=["unticked", "ticked"])
def test_an_override_outlasts_a_better_answer_only_if_it_is_kept(course, site, box, score):
    send(course, "00,,7,,")
    instructor = site().as_instructor()
    assert 'name="final"' in instructor.get(STUDENT).text
    instructor.post(f"{STUDENT}/override", part="1.By", points="0.5", reason="A good sketch", **box)
    site().as_student("00").post("/student/hw/1", p0="20")
    assert scores(course)[0] == score


def test_added_attempts_add_to_those_that_the_student_has(site):
    instructor = site().as_instructor()
    assert re.search(r'Attempts to add to their 2\s*<input[^>]* name="add_attempts"', instructor.get(STUDENT).text)
    assert "Attempts to add to their 3" in instructor.post(f"{STUDENT}/extend", add_attempts="1").text
    instructor.post(f"{STUDENT}/extend", add_attempts="2")
    assert "5 of 5 attempts left" in site().as_student("00").get("/student/hw/1").text
    assert "2 of 2 attempts left" in site().as_student("01").get("/student/hw/1").text
