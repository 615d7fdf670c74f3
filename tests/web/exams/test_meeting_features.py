"""Where saved answers, clocks, tickets and edits meet. By = 20 and Ay = 40 earn 1 point each, and M = 80 earns 2."""

import pytest

from exgen.course.admin.one_student import StudentEdit, edit_student
from exgen.course.assignments.drafts import DraftProblem, create_draft
from exgen.course.course import Course
from exgen.store.database import DatabaseFailure
from tests.courses import FIXED, write
from tests.web.exams.sitting import QUIZ, Sitter, issue, marks

PROBLEM = "/api/assignments/quiz/problems/1"
WHY = "  why: {ask: Say why, kind: open, answer: By equilibrium.}"


def sit(site, course, *rules, problem="fixed.yaml"):
    issue(course, *QUIZ, *rules, problem=problem)
    me = Sitter(site, "00")
    assert me.start().status_code == 200
    return me


def call(me, method, path, **body):
    return me.visitor.client.request(method, f"{PROBLEM}/{path}", json=body, headers=me.headers)


def set_standing_time(percent):
    return " ".join(edit_student(Course.open(), "00", StudentEdit(extra_time=percent)).warnings)


def test_saved_answers_that_counted_go_on_counting_after_a_restart(site, course, clock):
    me = sit(site, course, "attempts: 2")
    me.save(p0="20", p1="4 0 ?")
    clock.after_nine(60)
    course("restart quiz 00")
    assert marks(course)[0] == 1
    me.start()
    assert marks(course)[0] == 1
    assert 'value="4 0 ?"' in me.get("/student/quiz/1").text
    # They have seen the verdict of that attempt, so it is spent.
    assert me.api("/quiz/problems/1").json()["state"]["attempts_left"] == 1
    me.save(p0="20", p2="80")
    clock.after_nine(110)
    assert marks(course)[0] == 3


def test_a_restart_during_a_sitting_spends_no_attempt(site, course, clock):
    me = sit(site, course, "attempts: 1")
    me.save(p0="2")
    course("restart quiz 00")
    me.start()
    assert me.send(By="20").json()["score"] == 1


def test_a_change_of_standing_extra_time_warns_of_what_it_does_to_a_sitting(site, course, clock):
    sit(site, course)
    assert set_standing_time(50) == ""
    clock.after_nine(60)
    assert "cuts their time short" in set_standing_time(0)
    assert "runs again" in set_standing_time(50)


def test_standing_extra_time_reaches_a_sitting_that_outlasts_a_release(site, course, clock):
    me = sit(site, course)
    course("release quiz")
    set_standing_time(50)
    clock.after_nine(74)
    assert me.send(By="20").status_code == 200


def test_an_extension_warns_that_the_solutions_could_be_seen(site, course, clock):
    issue(course, *QUIZ)
    course("release quiz")
    course("extend quiz 00 '2099-01-06 12:00'")
    assert "may have seen the solutions" in course.err


@pytest.mark.parametrize(("saved_later", "score"), [(True, 0), (False, 1)])
def test_a_ticket_does_not_undo_later_typing_that_has_counted(site, course, clock, monkeypatch, saved_later, score):
    def fail(*_):
        raise DatabaseFailure("busy")

    me = sit(site, course, "attempts: 1")
    with monkeypatch.context() as failing:
        failing.setattr("exgen.course.submissions.answering.store_attempts", fail)
        ticket = call(me, "POST", "attempts", answers={"By": "20"}).json()["ticket"]
    clock.after_nine(10)
    if saved_later:
        me.save(p0="30")
    clock.after_nine(55)
    call(me, "POST", "attempts", answers={"By": "20"}, ticket=ticket)
    assert marks(course)[0] == score


def test_a_half_typed_number_does_not_lose_the_words_saved_beside_it(site, course, clock):
    me = sit(site, course, problem=write("worded.yaml", FIXED.replace("id: fixed", "id: worded") + WHY))
    # Ay is carried from By, and earns 1.
    me.send(By="25", Ay="35")
    me.save(p0="25", p1="3", p3="Forces balance.")
    clock.after_nine(50)
    mine = course("grade quiz --json")[0]
    assert (mine["score"], mine["awaiting"]) == (1, ["1.why"])


def test_a_save_says_which_answers_cannot_be_read(site, course, clock):
    me = sit(site, course)
    reply = call(me, "PUT", "saved", answers={"By": "20", "Ay": "4 0 ?", "M": ""}).json()
    assert (reply["answers"], list(reply["unreadable"])) == ({"By": "20"}, ["Ay"])


@pytest.mark.parametrize(("method", "path"), [("POST", "attempts"), ("PUT", "saved")])
def test_answers_to_a_replaced_problem_are_refused_as_outdated(site, course, clock, method, path):
    me = sit(site, course)
    write("other.yaml", FIXED.replace("id: fixed", "id: other").replace("  By:", "  right:"))
    course("edit quiz --replace 1=other.yaml --apply")
    assert call(me, method, path, answers={"By": "20"}, generation=0).status_code == 409


@pytest.mark.parametrize(
    "command",
    [
        "due quiz '2099-01-05 13:00'",
        "extend quiz 00 --extra-time 5",
        "drop quiz 1.By",
        "redraw quiz 00",
        "roster edit 00 --extra-time 25",
    ],
)
def test_a_change_to_the_sheets_leaves_no_stale_file_for_the_class(site, course, clock, command):
    issue(course, *QUIZ, problem="cantilever" if "redraw" in command else "fixed.yaml")
    made = Course.open().cache / "quiz" / "sheets.pdf"
    made.parent.mkdir(parents=True, exist_ok=True)
    made.write_bytes(b"old")
    course(command)
    assert not made.exists()


def test_a_drafts_total_leaves_out_dropped_parts(site, course):
    write("problems/fixed.yaml", FIXED)
    create_draft(Course.open(), "next", problems=[DraftProblem(id="fixed", points=10, dropped=["By"])])
    assert "7.5\N{NO-BREAK SPACE}points" in site().as_instructor().get("/instructor/drafts/next").text
