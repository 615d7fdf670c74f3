"""The fixed beam is worth 4 points: By = 20 and Ay = 40 for one each, and M = 80 for two."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.courses import FIXED, column, issue_fixed, scores, send, write

LATE = "due: 2027-03-01 12:00\nlate_penalty: 50%\n"
RELEASED = Path(__file__).parents[2] / "fixtures" / "schema-0002.db"


def test_an_assignment_is_strict_unless_its_file_says_lenient(course):
    issue_fixed(course)
    send(course, "00,,1000,-940,")
    assert scores(course)[0] == 0
    course("withdraw hw")
    issue_fixed(course, "marking: lenient")
    send(course, "00,,1000,-940,")
    assert scores(course)[0] == 1


def test_only_a_regrade_changes_the_marking(each_database, course):
    issue_fixed(course, "marking: lenient")
    send(course, "00,,1000,-940,", "01,,25,35,")
    issue_fixed(course, "marking: strict\nattempts: 5")
    assert "keeps its lenient marking" in course.err
    assert "--marking strict" in course("regrade hw --apply")
    preview = course("regrade hw --marking strict --json")
    assert [(move["student"], move["before"], move["after"]) for move in preview["moves"]] == [("00", 1, 0)]
    assert scores(course) == [1, 1, 0]
    course("regrade hw --marking strict --apply --reason Fairness")
    assert scores(course) == [0, 1, 0]
    events = [row["event"] for row in course("history hw --student 00 --json")]
    assert events[-2:] == ["Marking changed to strict. Fairness", "Regraded from 1 to 0."]


def test_strict_marking_can_begin_with_no_mark_lowered(course):
    issue_fixed(course, "marking: lenient")
    send(course, "00,,1000,-940,")
    course("regrade hw --marking strict --apply --never-lower")
    send(course, "01,,1000,-940,", file="b.csv")
    assert scores(course) == [1, 0, 0]


def test_a_change_of_marking_leaves_the_templates_alone(course):
    issue_fixed(course, "marking: lenient")
    Path("fixed.yaml").unlink()
    assert course("regrade hw --marking strict --apply --json")["problems"] == []
    with pytest.raises(SystemExit, match="strict"):
        course("regrade hw --marking harsh")


def regrade_to_a_wrong_key(course):
    write("fixed.yaml", FIXED.replace("answer: Ry(B)", "answer: 2 * Ry(B)"))
    course("regrade hw --apply --never-lower")


@pytest.mark.parametrize(("time", "kept"), [("2027-03-01 18:00", 0.5), ("2027-03-04 18:00", 0)])
def test_an_extension_lifts_the_penalty_from_a_kept_mark(course, time, kept):
    issue_fixed(course, LATE)
    send(course, f"00,{time},20,,")
    regrade_to_a_wrong_key(course)
    assert scores(course)[0] == kept
    assert f"rises from {kept} to 1" in course("extend hw 00 2027-03-09")
    course("extend hw 00 --undo")
    assert scores(course)[0] == kept


def test_a_kept_carried_mark_stays_as_late_as_the_answer_that_it_rests_on(course):
    issue_fixed(course, LATE + "marking: lenient")
    send(course, "00,2027-03-01 09:00,,-940,", "00,2027-03-01 18:00,1000,,")
    course("regrade hw --marking strict --apply --never-lower")
    assert scores(course)[0] == 0.5
    course("due hw 2027-03-09")
    assert scores(course)[0] == 1


def test_a_later_answer_can_outdo_an_override_but_not_undo_it(each_database, course):
    issue_fixed(course)
    send(course, "00,,,,70")
    assert "A later answer can still earn more" in course("override hw 00 1.M 0.5 --reason 'Right method'")
    send(course, "00,,,,75")
    assert scores(course)[0] == 0.5
    send(course, "00,,,,80")
    marked = course("grade hw --json")[0]
    assert (marked["score"], marked["parts"][2]["overridden"]) == (2, False)


@pytest.mark.parametrize(("first", "option"), [("80", ""), ("70", "--final")])
def test_a_deduction_or_a_final_override_stands_and_is_reported(course, first, option):
    issue_fixed(course)
    send(course, f"00,,,,{first}")
    assert "whatever they answer later" in course(f"override hw 00 1.M 0 --reason Copied {option}")
    assert course("grade hw --json")[0]["held_down"] == []
    send(course, "00,,,,80.1")
    assert "an override stands, though the answer would now earn more: 00 (1.M)" in course.err
    assert scores(course)[0] == 0
    assert "00 (1.M)" in course.err


def test_an_extension_names_an_override_that_holds_a_mark_down(course):
    issue_fixed(course, "due: 2027-03-01 12:00")
    send(course, "00,2027-03-02 09:00,,,80")
    course("override hw 00 1.M 1 --reason 'Half for late work'")
    assert "An override stands on 1.M" in course("extend hw 00 2027-03-09")


def test_a_second_grant_of_attempts_adds_to_the_first_or_says_that_it_has_not(course):
    issue_fixed(course, "attempts: 1")
    send(course, "00,2026-03-01 09:00,1,,", "00,2026-03-02 09:00,2,,", "00,2026-03-03 09:00,20,,")
    course("extend hw 00 --attempts 1")
    assert "Nothing has changed" in course("extend hw 00 --attempts 1")
    assert scores(course)[0] == 0
    assert "2 more attempts (it was 1 more attempt)" in course("extend hw 00 --add-attempts 1")
    assert scores(course)[0] == 1


@pytest.mark.parametrize(
    ("answer", "tolerance", "is_warned"), [("15.625", "0.01%", True), ("15.625", "0.5%", False), ("20", "0%", False)]
)
def test_assign_warns_of_a_tolerance_that_three_figures_cannot_meet(course, answer, tolerance, is_warned):
    write("fixed.yaml", FIXED.replace("answer: Ry(B), unit: kN", f"answer: {answer}, unit: kN, tolerance: {tolerance}"))
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [fixed.yaml]')} --dry-run")
    assert ("the tolerance of 1.By" in course.err) is is_warned


def test_a_regrade_warns_of_such_a_tolerance(course):
    issue_fixed(course)
    write("fixed.yaml", FIXED.replace("answer: Ry(B), unit: kN", "answer: Ry(B) / 3, unit: kN, tolerance: 0.01%"))
    course("regrade hw")
    assert "the tolerance of 1.By" in course.err


def released_course(exgen, policy, *attempts, kept=None):
    """As the first release stored it, with these attempts of one student, each a time and its answers."""
    write("course.yaml", "title: Kept")
    shutil.copy(RELEASED, "course.db")
    with closing(sqlite3.connect("course.db")) as database, database:
        database.execute("DELETE FROM submissions")
        database.execute("DELETE FROM attempts")
        database.execute("UPDATE assignments SET due = '2027-03-01 12:00:00.000000', policy = ?", [json.dumps(policy)])
        database.execute("UPDATE variants SET kept = ? WHERE id = 1", [json.dumps(kept or {})])
        for number, (time, answers) in enumerate(attempts):
            database.execute(
                "INSERT INTO attempts (id, variant_id, generation, at, received_at, source, origin) "
                "VALUES (:id, 1, 0, :at, :at, 'a.csv', 'dated')",
                {"id": number, "at": f"{time}:00.000000"},
            )
            rows = [(number, part, text) for part, text in answers.items()]
            database.executemany("INSERT INTO submissions (attempt_id, part, text) VALUES (?, ?, ?)", rows)
    return lambda: exgen("grade hw --json")[0]["score"]


def test_a_released_course_keeps_its_carried_marks_and_its_readings(exgen):
    answers = {"By": "1000", "Ay": "-940", "M": "3 = 80"}
    score = released_course(exgen, {}, ("2027-02-01 09:00", answers))
    assert score() == 3
    exgen("regrade hw --marking strict --apply")
    assert score() == 0


def test_strict_marking_completes_a_released_key_and_leaves_its_value(exgen):
    released_course(exgen, {})
    before = exgen("key hw --json")
    exgen("regrade hw --marking strict --apply")
    assert exgen("key hw --json") == before
    assert all("inward" in parts for parts in column("SELECT parts FROM variants"))


def test_an_answer_that_has_become_readable_earns_its_mark(exgen):
    assert released_course(exgen, {}, ("2027-02-01 09:00", {"By": r"\frac{40}{2}"}))() == 1


def test_an_answer_that_has_become_readable_uses_up_no_attempt(exgen):
    attempts = ("2027-02-01 09:00", {"By": r"\frac{50}{2}"}), ("2027-02-02 09:00", {"By": "20"})
    score = released_course(exgen, {"attempts": 1}, *attempts)
    assert score() == 1
    assert "1 would fall" in exgen("regrade hw --marking strict")
    exgen("regrade hw --marking strict --apply --never-lower")
    assert score() == 1


def test_an_extension_lifts_the_penalty_from_a_mark_that_the_first_release_kept(exgen):
    score = released_course(exgen, {"late_penalty": 0.5}, ("2027-03-01 18:00", {"By": "7"}), kept={"By": {"7": 0.5}})
    assert score() == 0.5
    exgen("extend hw 007 2027-03-09")
    assert score() == 1
