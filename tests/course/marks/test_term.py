"""Every assignment is the fixed beam, whose parts By = 20, Ay = 40 and M = 80 are worth 1, 1 and 2 points."""

import csv
from pathlib import Path

import pytest

from exgen.course.marks import scores
from tests.courses import FIXED, issue_fixed, roster, send, write

PAST = "due: 2020-01-01 12:00"
FUTURE = "due: 2099-01-01 12:00"


def issue(course, name, rules, *rows, problem="fixed.yaml"):
    write("fixed.yaml", FIXED)
    course(f"assign {write(f'{name}.yaml', f'name: {name}', f'problems: [{problem}]', rules)}")
    if rows:
        course(f"submit {name} {write('a.csv', 'student,1.By,1.Ay,1.M', *rows)}")


def totals(course):
    return {row["student"]: row["total"] for row in course("term --json")["students"]}


def states(course):
    return {row["student"]: [mark["state"] for mark in row["marks"]] for row in course("term --json")["students"]}


def rows_of(path):
    return list(csv.reader(Path(path).read_text(encoding="utf-8-sig").splitlines()))


@pytest.fixture
def two(course):
    """Student 00 has 100 % and 25 %, 01 has 50 % and nothing yet, and 02 has missed the first."""
    issue(course, "one", PAST, "00,20,40,80", "01,,,80")
    issue(course, "two", FUTURE, "00,20,,")
    return course


def test_the_total_weighs_what_counts_so_far(two):
    assert totals(two) == {"00": 62.5, "01": 50, "02": 0}
    two("weight one 10")
    two("weight two 30")
    whole = two("term --json")
    assert totals(two) == {"00": (1000 + 750) / 40, "01": 50, "02": 0}
    assert [(each["share"], each["mean"]) for each in whole["assignments"]] == [(25, 50), (75, 25)]
    assert whole["mean"] == 31.25
    assert two("term --student 00 --json")["students"] == whole["students"][:1]
    two("weight one 0")
    assert totals(two) == {"00": 25, "01": None, "02": None}
    two("weight one --undo")
    assert totals(two)["00"] == pytest.approx((100 + 750) / 31)


def test_what_is_not_yet_expected_is_no_zero(course):
    issue(course, "hw", PAST)
    course("extend hw 01 2099-01-01")
    issue(course, "later", f"opens: 2098-01-01 09:00\n{FUTURE}")
    issue(course, "exam", f"online: false\n{PAST}")
    course(f"roster import {roster(4)}")
    assert states(course)["00"] == ["missing", "not_open", "not_entered"]
    assert states(course)["01"] == ["not_due", "not_open", "not_entered"]
    assert states(course)["03"] == ["no_sheet"] * 3
    course(f"submit exam {write('a.csv', 'student,1.M', '01,80')}")
    assert states(course)["00"][2] == "missing"
    assert totals(course) == {"00": 0, "01": 50, "02": 0, "03": None}


def test_a_part_that_awaits_marking_leaves_the_total_unfinished(course):
    write("open.yaml", FIXED.replace("id: fixed", "id: open") + "  why: {ask: Why, kind: open, points: 4}\n")
    issue(course, "hw", PAST, problem="open.yaml")
    course(f"submit hw {write('a.csv', 'student,1.M,1.why', '00,80,Because')}")
    first = course("term --json")["students"][0]
    assert (first["total"], first["is_unfinished"]) == (25, True)
    course("override hw 00 1.why 4")
    first = course("term --json")["students"][0]
    assert (first["total"], first["is_unfinished"]) == (75, False)


def test_a_student_who_left_comes_last_and_is_in_no_mean(two):
    two("roster edit 00 --left")
    whole = two("term --json")
    assert ([row["student"] for row in whole["students"]], whole["mean"]) == (["01", "02", "00"], 25)


def test_only_what_changed_is_marked_again(two, monkeypatch):
    totals(two)
    marked = []
    mark = scores.mark_assignment
    monkeypatch.setattr(scores, "mark_assignment", lambda *given, **more: marked.append(given) or mark(*given, **more))
    two("override one 01 1.By 1 --reason Sketch")
    assert (totals(two)["01"], len(marked)) == (75, 1)
    two("drop one 1.M")
    assert totals(two)["01"] == 50
    Path(".cache/one/scores-unset.json").write_text("[broken")
    assert totals(two)["01"] == 50


def test_the_gradebook_gains_a_last_column_once_a_weight_is_set(two):
    two("gradebook --out before.csv")
    two("weight two 3")
    two("gradebook --out after.csv")
    assert [row[:-1] for row in rows_of("after.csv")] == rows_of("before.csv")
    two("term --out term.csv")
    for column in ([row[-1] for row in rows_of("after.csv")], [row[-2] for row in rows_of("term.csv")]):
        assert (column[0], list(map(float, column[1:]))) == ("Weighted total (%)", [43.75, 50, 0])


@pytest.mark.parametrize("weight", ["nan", "1001", "-- -1", ""])
def test_a_bad_weight_is_refused(two, weight):
    with pytest.raises(SystemExit, match="weight"):
        two(f"weight one {weight}")


def test_attempts_say_where_they_came_from_and_which_counts(course):
    issue_fixed(course, "due: 2027-03-14 23:59\nattempts: 2\ncount: best\n")
    send(course, "00,2026-01-05 10:00,20,,80", file="first.csv")
    send(course, "00,2026-01-06 10:00,,,1", "00,2026-01-07 10:00,,40,", file="second.csv")
    (problem,) = course("attempts hw 00 --json")["problems"]
    assert [(each["origin"], each["bearing"], each["score"]) for each in problem["attempts"]] == [
        ("from first.csv", "counts", 3),
        ("from second.csv", "superseded", 1),
        ("from second.csv", "not_counted", None),
    ]
    assert problem["attempts"][1]["answers"] == [{"part": "M", "letter": "c", "answer": "1", "verdict": "wrong"}]
    assert problem["keys"]["M"]["text"].startswith("80")
    assert "2026-01-05 10:00 EST" in course("attempts hw 00")
