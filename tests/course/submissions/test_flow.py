"""An import's stored name, its warnings and its limits."""

import pytest
from sqlalchemy import text

from exgen.course.course import Course
from tests.courses import column, issue_fixed, scores, send, stored_answers, write

LIMITS = "exgen.course.submissions.limits"
ON_TIME = "2027-03-10 10:00"
TOO_LATE = "2027-03-20 10:00"


def change_database(statement):
    with Course.open().database.transaction() as session:
        session.execute(text(statement))


def test_a_file_is_stored_by_its_path_from_the_course(course, tmp_path):
    issue_fixed(course)
    write("in/a.csv", "student,1.By", "00,20")
    course(f"submit hw '{tmp_path / 'in' / 'a.csv'}'")
    assert column("SELECT source FROM attempts") == ["in/a.csv"]


def test_an_import_stored_with_backslashes_is_undone_after_a_later_one(course):
    issue_fixed(course)
    send(course, f"00,{ON_TIME},20,,", file="in/a.csv")
    change_database(r"UPDATE attempts SET source = 'in\a.csv'")
    send(course, f"01,{ON_TIME},20,,", file="in/a.csv")
    course("submit hw in/a.csv --undo")
    assert scores(course) == [1, 0, 0]
    course("submit hw in/a.csv --undo")
    assert scores(course) == [0, 0, 0]


def test_the_warnings_agree_with_lenient_marks(course):
    """The wrong answer in words has no literal reading, so it spends no attempt, and the right one counts."""
    issue_fixed(course, "attempts: 1\nmarking: lenient\n")
    send(course, "00,2026-03-10 10:00,By is 5,,", "00,2026-03-11 10:00,20,,")
    assert "do not count" not in course.err
    assert scores(course) == [1, 0, 0]


@pytest.mark.parametrize(
    ("limit", "value", "reason"),
    [
        ("MAX_ATTEMPTS", 1, "1 attempts at problems at most"),
        ("MAX_CHARACTERS", 6, "6 characters at most"),
        ("MAX_ANSWERS_WITH_EARLIER", 6, "have 12 answers in 4 attempts"),
        ("MAX_ATTEMPTS_WITH_EARLIER", 2, "have 12 answers in 4 attempts"),
        ("MAX_PAIRS", 1, "more than 1 pairs"),
        ("MAX_EFFORT_OF_COMPARING", 60, "too many of its answers differ"),
    ],
)
def test_a_table_past_a_limit_is_refused_and_fits_once_split(course, monkeypatch, limit, value, reason):
    issue_fixed(course)
    send(course, f"00,{ON_TIME},5,40,80", f"01,{ON_TIME},5,40,80")
    monkeypatch.setattr(f"{LIMITS}.{limit}", value)
    rows = [f"00,{ON_TIME},20,40,80", f"01,{ON_TIME},20,40,80"]
    with pytest.raises(SystemExit, match=f"{reason}.* Split the file"):
        send(course, *rows)
    assert len(stored_answers()) == 6
    for row in rows:
        send(course, row)
    assert scores(course) == [4, 4, 0]


def test_rows_that_are_too_many_to_mark_are_stored_and_named(course, monkeypatch):
    issue_fixed(course)
    monkeypatch.setattr(f"{LIMITS}.MAX_EFFORT_OF_MARKING", 0)
    send(course, f"00,{ON_TIME},20,,", f"00,{TOO_LATE},5,,", f"01,{TOO_LATE},5,,", f"02,{ON_TIME},20,,")
    assert "do not count: 00 (problem 1)." in course.err
    assert "too many to check here: 01 (problem 1)." in course.err
    assert stored_answers() == ["20", "5", "5", "20"]
