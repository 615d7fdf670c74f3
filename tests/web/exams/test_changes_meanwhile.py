"""Staff change things while students work. By = 20 and Ay = 40 earn 1 point each, and M = 80 earns 2."""

import re
from datetime import timedelta

import pytest

from exgen.course.admin.access import revoke_code
from exgen.course.course import Course
from exgen.store.database import DatabaseFailure
from tests.courses import write
from tests.web.exams.sitting import NINE, QUIZ, Sitter, issue, marks
from tests.web.exams.test_meeting_features import call, set_standing_time, sit


def form_in_a_tab(me):
    return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', me.get("/student/quiz/1").text))


def made_file():
    made = Course.open().cache / "quiz" / "sheets.pdf"
    made.parent.mkdir(parents=True, exist_ok=True)
    made.write_bytes(b"old")
    return made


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


def test_a_new_code_leaves_no_file_with_the_old_one(site, course):
    issue(course)
    made = made_file()
    revoke_code(Course.open(), "00")
    assert not made.exists()


@pytest.mark.parametrize("change", ["assign", "roster"])
def test_assigning_again_or_a_class_list_leaves_no_stale_file(site, course, change):
    issue(course)
    made = made_file()
    command = "assign quiz.yaml"
    if change == "roster":
        command = f"roster import {write('renamed.csv', 'id,name', '00,Renamed Person')}"
    course(f"{command} --dry-run")
    assert made.exists()
    course(command)
    assert not made.exists()


def turned_away(me, monkeypatch, **body):
    def fail(*_):
        raise DatabaseFailure("busy")

    with monkeypatch.context() as failing:
        failing.setattr("exgen.course.submissions.answering.store_attempts", fail)
        return call(me, "POST", "attempts", **body).json()["ticket"]


@pytest.mark.parametrize(
    ("rule", "arrival", "status"),
    [("manual", 9, 200), ("manual", 29, 200), ("manual", 30, 409), ("after-due", 9, 200), ("after-due", 29, 409)],
)
def test_an_answer_that_arrived_before_a_release_is_taken(site, course, clock, monkeypatch, rule, arrival, status):
    issue(course, "due: 2099-01-05 09:10", "late_penalty: 10%", f"solutions: {rule}")
    me = Sitter(site, "00")
    for minutes in (30, 31):
        clock.after_nine(minutes)
        course("release quiz")
    arrived_at = (NINE + timedelta(minutes=arrival)).replace(tzinfo=None)
    monkeypatch.setattr("exgen.web.arrival.utc_now", lambda: arrived_at)
    assert me.send(By="20").status_code == status


@pytest.mark.parametrize(
    ("rule", "minutes", "is_kept"),
    [
        ("solutions: after-due", 10, True),
        ("solutions: after-due", 11, False),
        ("feedback: after-due", 11, False),
        ("solutions: manual", 600, True),
    ],
)
def test_a_ticket_is_brief_once_it_could_be_chosen(site, course, clock, monkeypatch, rule, minutes, is_kept):
    issue(course, "due: 2099-01-05 09:01", rule)
    me = Sitter(site, "00")
    ticket = turned_away(me, monkeypatch, answers={"By": "20"})
    clock.after_nine(minutes)
    assert call(me, "POST", "attempts", answers={"By": "20"}, ticket=ticket).status_code == (200 if is_kept else 409)
    assert ("turned away" in course("history quiz --student 00")) == is_kept


def test_a_ticket_outlasts_a_long_failure_while_the_student_keeps_trying(site, course, clock, monkeypatch):
    issue(course, "due: 2099-01-05 09:01", "solutions: after-due")
    me = Sitter(site, "00")
    ticket = None
    for minutes in (0, 9, 18):
        clock.after_nine(minutes)
        ticket = turned_away(me, monkeypatch, answers={"By": "20"}, ticket=ticket)
    clock.after_nine(27)
    assert call(me, "POST", "attempts", answers={"By": "20"}, ticket=ticket).json()["score"] == 1


def test_a_partial_attempt_by_the_api_keeps_the_typing_of_other_parts(site, course, clock):
    me = sit(site, course, "attempts: 2")
    me.save(p0="2", p1="4 0 ?", p2="80")
    clock.after_nine(1)
    # The second repeats the first, and so stores no attempt.
    for _ in range(2):
        me.send(By="20")
        assert me.api("/quiz/problems/1/saved").json()["typed"] == {"By": "20", "Ay": "4 0 ?", "M": "80"}
    clock.after_nine(50)
    assert marks(course)[0] == 3


def test_typing_that_is_kept_is_no_attempt_beyond_the_limit(site, course, clock):
    me = sit(site, course, "attempts: 1")
    me.save(p2="80")
    me.send(By="20")
    clock.after_nine(50)
    course("extend quiz 00 --add-attempts 1")
    assert marks(course)[0] == 1


def test_a_box_that_is_emptied_on_the_page_stays_empty(site, course, clock):
    me = sit(site, course)
    me.save(p0="20", p2="80")
    me.visitor.client.post("/student/quiz/1", data=form_in_a_tab(me) | {"p0": "20"})
    assert me.api("/quiz/problems/1/saved").json()["typed"] == {}
