"""Writing dates and limits, and changing them by command, page and API."""

import pytest

from exgen.exchange.durations import minutes_in_words, read_minutes
from tests.courses import column
from tests.web.exams.sitting import QUIZ, Sitter, issue


@pytest.mark.parametrize(
    ("text", "minutes"),
    [("50", 50), ("50min", 50), ("90 Minutes", 90), ("1 h 30 min", 90), ("1h30", 90), ("1,5 hours", 90), ("30 s", 0.5)],
)
def test_a_length_of_time_is_read_and_written(text, minutes):
    assert read_minutes(text) == minutes
    assert read_minutes(minutes_in_words(minutes)) == minutes


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("time_limit: 0", "more than 0 minutes"),
        ("time_limit: -5 min", "not a length of time"),
        ("time_limit: 1:30", "like 50 min or 1 h 30 min"),
        ("time_limit: 50 kN", "not a length of time"),
        ("time_limit: 999 h", "at most 168 hours"),
        ("online: perhaps", "true or false"),
        ("opens: soon", "not a time"),
        ("opens: 2099-01-06", "must open before it is due"),
    ],
)
def test_nonsense_is_refused_at_its_line(site, course, rule, message):
    with pytest.raises(SystemExit, match=rf"(?s)quiz\.yaml\D+5.*{message}"):
        issue(course, "due: 2099-01-05", rule)


def test_only_an_edit_of_the_file_undoes_a_moved_opening(site, course):
    issue(course, *QUIZ)
    course("opens quiz 2099-01-04")
    issue(course, *QUIZ)
    assert column("SELECT opens FROM assignments")[1].startswith("2099-01-04 05:00")
    with pytest.raises(SystemExit, match="must open before"):
        course("due quiz 2099-01-03")
    issue(course, *QUIZ[1:])
    assert column("SELECT opens FROM assignments")[1] is None


def test_a_due_time_in_the_past_draws_a_warning(site, course):
    issue(course, "due: 2020-01-01")
    assert "in the past" in course.err
    for line in ("due quiz 2020-01-02", "extend quiz 00 2020-01-03"):
        course(line)
        assert "in the past" in course.err
    instructor = site().as_instructor()
    assert "in the past" in instructor.post("/instructor/assignments/quiz/due", due="2020-01-01T12:00").text
    assert "in the past" not in instructor.get("/instructor/assignments/quiz").text
    course("due quiz 2099-01-01")
    assert course.err == ""


def test_the_api_changes_dates_and_clocks(site, course, clock):
    issue(course, *QUIZ)
    headers = {"Authorization": f"Bearer {course('token script').strip()}"}
    client = site().client

    def post(path, **body):
        return client.post(f"/api/assignments/quiz/{path}", json=body, headers=headers).json()

    me = Sitter(site, "00")
    post("opens", time="2099-01-05 10:00")
    assert me.start().status_code == 404
    post("opens", time=None)
    post("extend", student="00", extra_time="10 min")
    assert me.start().json()["ends_at"] == "2099-01-05T15:00:00Z"
    assert me.api("").json()[1]["sitting"]["stage"] == "running"
    post("restart", student="00")
    assert client.get("/api/assignments/quiz/sittings", headers=headers).json()[0]["stage"] == "not_started"
    assert "in the past" in post("due", time="2099-01-04")["warnings"][0]
    post("release")
    assert me.get("/student/quiz/1/solution").status_code == 200


def test_an_assistant_sees_the_clocks_and_changes_none(site, course, clock):
    issue(course, *QUIZ)
    Sitter(site, "00").start()
    assistant = site().as_assistant()
    assert "50 minutes left" in assistant.get("/instructor/assignments/quiz/sittings").text
    assert "Restart" not in assistant.get("/instructor/assignments/quiz/students/1").text
    for path in ("opens", "students/1/restart", "students/1/extend"):
        assert assistant.post(f"/instructor/assignments/quiz/{path}").status_code == 403


def test_a_refused_form_comes_back_with_what_was_typed(site, course):
    issue(course, *QUIZ)
    instructor = site().as_instructor()
    for path, field, typed, reason in (
        ("opens", "opens", "2099-02-01T09:00", "must open before"),
        ("students/1/extend", "extra_time", "a while", "like 15 min or 25%"),
    ):
        reply = instructor.post(f"/instructor/assignments/quiz/{path}", **{field: typed})
        assert (reply.status_code, f'value="{typed}"' in reply.text, reason in reply.text) == (400, True, True)
