"""Staff change things while students work. By = 20 and Ay = 40 earn 1 point each, and M = 80 earns 2."""

import re

import pytest

from exgen.course.course import Course
from tests.courses import write
from tests.web.exams.sitting import QUIZ, Sitter, issue, marks
from tests.web.exams.test_meeting_features import set_standing_time, sit


def form_in_a_tab(me):
    return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', me.get("/student/quiz/1").text))


def attempts_left(me):
    return me.api("/quiz/problems/1").json()["state"]["attempts_left"]


@pytest.mark.parametrize("path", ["/student/quiz/1", "/student/quiz/1/save"])
def test_an_old_tab_cannot_answer_an_assignment_that_took_the_name(site, course, path):
    issue(course, "attempts: 1")
    me = Sitter(site, "00")
    tabs = []
    for _ in range(2):
        tabs.append(form_in_a_tab(me))
        course("withdraw quiz")
        issue(course, "attempts: 1")
    assert [me.visitor.client.post(path, data=tab | {"p0": "5"}).status_code for tab in tabs] == [409, 409]
    assert attempts_left(me) == 1
    me.visitor.client.post("/student/quiz/1", data=form_in_a_tab(me) | {"p0": "20"})
    assert marks(course)[0] == 1


def test_withdrawing_warns_of_those_who_are_sitting(site, course, clock):
    sit(site, course)
    instructor = site().as_instructor()
    assert "The clock is running for 1 student" in instructor.get("/instructor/assignments/quiz").text
    course("withdraw quiz")
    assert "running for 1 student" in course.err
    course("withdraw quiz --undo")
    assert "running for 1 student" in instructor.post("/instructor/assignments/quiz/withdraw").text
    course("withdraw quiz --undo")
    clock.after_nine(50)
    course("withdraw quiz")
    assert "running" not in course.err


@pytest.mark.parametrize(("feedback", "left"), [("immediate", 1), ("after-due", 2)])
@pytest.mark.parametrize("way", ["extension", "standing time", "longer limit"])
def test_reopening_a_sitting_gives_back_an_attempt_only_if_unseen(site, course, clock, way, feedback, left):
    rules = ("attempts: 2", f"feedback: {feedback}")
    me = sit(site, course, *rules)
    me.save(p0="20", p1="4 0 ?")
    clock.after_nine(60)
    if way == "extension":
        course("extend quiz 00 --extra-time 25")
    elif way == "standing time":
        set_standing_time(50)
    else:
        issue(course, *QUIZ[:2], "time_limit: 75 min", *rules)
    assert attempts_left(me) == left
    assert 'value="4 0 ?"' in me.get("/student/quiz/1").text
    clock.after_nine(75)
    assert (marks(course)[0], attempts_left(me)) == (1, 1)


@pytest.mark.parametrize("change", ["assign", "roster"])
def test_assigning_again_or_a_class_list_leaves_no_stale_file(site, course, change):
    issue(course)
    made = Course.open().cache / "quiz" / "sheets.pdf"
    made.parent.mkdir(parents=True, exist_ok=True)
    made.write_bytes(b"old")
    command = "assign quiz.yaml"
    if change == "roster":
        command = f"roster import {write('renamed.csv', 'id,name', '00,Renamed Person')}"
    course(f"{command} --dry-run")
    assert made.exists()
    course(command)
    assert not made.exists()
