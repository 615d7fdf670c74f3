"""Sitting the fixed beam against the clock. By = 20 and Ay = 40 earn 1 point each, and M = 80 earns 2."""

import pytest
from sqlalchemy import text

from exgen.course.course import Course
from tests.courses import column, write
from tests.web.exams.sitting import QUIZ, Sitter, issue, marks


@pytest.fixture
def sit(site, course, clock):
    """Issues the quiz with these further rules, and gives student 00, who starts at nine."""

    def started(*rules):
        issue(course, *QUIZ, *rules)
        me = Sitter(site, "00")
        assert me.start().status_code == 200
        return me

    return started


def give_standing_share(share):
    with Course.open().database.transaction() as session:
        session.execute(text(f"UPDATE students SET extra_time = {share}"))


def test_the_clock_runs_from_the_first_start(each_database, site, course, clock):
    issue(course, *QUIZ)
    me = Sitter(site, "00")
    assert me.send(By="20").status_code == 409
    assert "You have 50 minutes" in me.get("/student/quiz/1").text
    clock.after_nine(10)
    assert "Solve it" in me.visitor.post("/student/quiz/start").text
    clock.after_nine(30)
    assert me.start().json()["seconds_left"] == 30 * 60
    assert 'data-seconds-left="1800.0"' in me.get("/student/quiz/1").text
    clock.after_nine(59, seconds=59)
    assert me.send(By="20").status_code == 200
    clock.after_nine(60)
    assert me.send(Ay="40").status_code == me.save(p1="40").status_code == 409
    assert (marks(course), column("SELECT text FROM history WHERE student_id = 1")) == ([1, 0, 0], [])


def test_the_due_time_ends_it_sooner_and_the_student_is_told(site, course, clock):
    issue(course, *QUIZ, "late_penalty: 10%")
    me = Sitter(site, "00")
    clock.after_nine(161)
    assert "only 20 minutes" in me.get("/student/quiz/start").text
    me.start()
    clock.after_nine(181)
    late = Sitter(site, "01")
    assert [me.send(By="20").status_code, late.start().status_code, late.api("/quiz/problems/1").status_code] == [
        409
    ] * 3


def test_saved_answers_count_for_every_reader_once_time_is_up(each_database, sit, course, clock):
    me = sit("attempts: 1")
    me.save(p0="20", p1="4 0 ?", p2="80")
    assert marks(course) == [0, 0, 0]
    clock.after_nine(50)
    assert marks(course) == [3, 0, 0]
    assert me.api("/quiz/marks").json()[0]["score"] == 3
    assert "3 / 4" in me.get("/student").text
    assert "3 / 4" in me.get("/student/quiz/1").text


@pytest.mark.parametrize(
    ("rules", "sent", "saved", "score"),
    [
        # A right answer that was shown to be right outlasts a half-typed one, and the other box counts.
        ((), {"By": "20", "Ay": "1"}, {"p0": "2", "p1": "40"}, 2),
        # So does a carried answer.
        ((), {"By": "25", "Ay": "35"}, {"p0": "25", "p1": "3"}, 1),
        # Without verdicts the last word counts, or a student would have two guesses.
        (("feedback: after-due",), {"By": "20"}, {"p0": "2"}, 0),
        (("feedback: after-due",), {"By": "20"}, {"p0": "", "p1": "40"}, 2),
        (("attempts: 1",), {"By": "1"}, {"p0": "20"}, 0),
    ],
)
def test_saved_answers_after_submitted_ones(sit, course, clock, rules, sent, saved, score):
    me = sit(*rules)
    me.send(**sent)
    me.save(**saved)
    clock.after_nine(50)
    assert marks(course)[0] == score
    course("release quiz")
    assert marks(course)[0] == score


@pytest.mark.parametrize("path", ["/student/quiz/1", "/student/quiz/1/save"])
def test_what_arrived_in_time_counts_though_it_is_handled_after_the_end(sit, course, clock, monkeypatch, path):
    me = sit("attempts: 1")
    me.save(p0="1")
    revision = column("SELECT revision FROM saved_answers")[0]
    clock.after_nine(49, seconds=59)
    in_time = clock.moment.replace(tzinfo=None)
    monkeypatch.setattr("exgen.web.arrival.utc_now", lambda: in_time)
    clock.after_nine(51)
    me.visitor.post(path, p0="20", replaces=revision)
    assert marks(course)[0] == 1


@pytest.mark.parametrize("rules", [(), ("time_limit: 5 min",), ("online: false",)])
def test_a_mark_from_saved_answers_outlasts_a_change_of_the_limit(sit, course, clock, rules):
    me = sit()
    clock.after_nine(45)
    me.save(p2="80")
    clock.after_nine(55)
    issue(course, *QUIZ[:2], *rules)
    assert marks(course)[0] == 2


def test_a_table_imported_after_the_end_comes_after_the_saved_answers(sit, course, clock):
    sit().save(p0="2", p2="80")
    clock.after_nine(55)
    course(f"submit quiz {write('a.csv', 'student,1.By', '00,20')}")
    assert marks(course)[0] == 3


def test_extra_time_adds_to_the_standing_share(sit, course, clock):
    me = sit()
    give_standing_share(0.2)
    assert "1 hour 13 minutes in all" in course("extend quiz 00 --extra-time 25%")
    assert "1 hour 15 minutes in all" in course("extend quiz 00 --extra-time 15min")
    clock.after_nine(74)
    assert me.send(By="20").status_code == 200
    rows = course("sittings quiz --json")
    assert [(row["stage"], row["seconds_left"]) for row in rows[:2]] == [("running", 60), ("not_started", 3600)]
    course("extend quiz 00 --undo")
    assert "cuts their time short" in course.err
    assert me.send(Ay="40").status_code == 409


def test_extra_time_after_the_end_counts_from_the_start(sit, course, clock):
    me = sit("attempts: 1")
    me.save(p0="20")
    clock.after_nine(60)
    course("extend quiz 00 --extra-time 5")
    assert "restart their clock" in course.err
    course("extend quiz 00 --extra-time 15")
    assert "stay an attempt" in course.err
    assert me.send(By="20", M="80").status_code == 409
    course("extend quiz 00 --add-attempts 1")
    assert me.send(By="20", M="80").json()["score"] == 3


def test_a_restart_gives_the_whole_time_again_and_loses_nothing(sit, site, course, clock):
    me = sit()
    me.save(p0="20")
    clock.after_nine(60)
    assert "can start again" in site().as_instructor().post("/instructor/assignments/quiz/students/1/restart").text
    assert me.api("/quiz/problems/1").status_code == 409
    assert me.api("/quiz/clock").json()["seconds_left"] == 50 * 60
    assert "is reset" in course("history quiz --student 00")
    clock.after_nine(181)
    assert marks(course)[0] == 1


def test_a_release_waits_for_a_sitting_and_nothing_reopens_one_after_it(sit, site, course, clock):
    me = sit()
    course("release quiz")
    assert "running for 1 student" in course.err
    assert "2 students did not start" in course.err
    assert Sitter(site, "01").start().status_code == 409
    course("extend quiz 00 --extra-time 5min")
    clock.after_nine(54)
    assert (me.get("/student/quiz/1/solution").status_code, me.send(By="20").status_code) == (404, 200)
    clock.after_nine(55)
    assert me.get("/student/quiz/1/solution").status_code == 200
    give_standing_share(1)
    course("extend quiz 00 --extra-time 30min")
    assert me.send(Ay="40").status_code == 409
    with pytest.raises(SystemExit, match="could not start again"):
        course("restart quiz 00")


def test_help_closes_with_the_sitting_until_the_solutions_are_out(sit, course, clock):
    me = sit("tutor: true")
    assert "Time left" in me.get("/student/quiz/1/tutor").text
    clock.after_nine(50)
    assert me.get("/student/quiz/1/tutor").status_code == 404
    course("release quiz")
    assert me.get("/student/quiz/1/tutor").status_code == 200


def test_the_instructor_is_told_when_a_change_cuts_a_sitting_short(sit, course):
    sit()
    course("due quiz '2099-01-05 09:20'")
    assert "cuts short the time of 1 student" in course.err
    course("opens quiz '2099-01-05 09:10'")
    assert "cuts short the time of 1 student" in course.err
