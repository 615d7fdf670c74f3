"""Which rows count, on a beam whose keys are By = 20, Ay = 40 and M = 80, for 1, 1 and 2 points."""

from pathlib import Path

import pytest

from tests.courses import issue_fixed, scores, send, stored_answers, write

DUE = "due: 2026-03-10 17:00\n"
EARLY, LATE = "2026-03-09 10:00", "2026-03-11 10:00"


@pytest.mark.parametrize(
    ("rules", "tables", "score"),
    [
        pytest.param("", [[f"{EARLY},twenty,,", f"{LATE},20,,"], [",20,,"]], 1, id="settled as a late row had it"),
        pytest.param("", [[f"{LATE},20,40,"], [",20,40,"]], 2, id="on paper in time, and late by form"),
        pytest.param("attempts: 1", [[f"{LATE},21,,"], [",20,40,80"]], 4, id="too late to use an attempt"),
        pytest.param("attempts: 1", [[",twenty,,"], [",,40,"], [",20,,"]], 2, id="settled after another attempt"),
        pytest.param("attempts: 1", [[",20,,"], [",20,40,"], [",20,40,80"]], 4, id="typed in a little at a time"),
        pytest.param("", [[",twenty,,"], [",20,,"], [",twenty,40,"]], 2, id="a grown row undoes no correction"),
        pytest.param("", [[f"{EARLY},20,,", f"{EARLY},26,,", f"{EARLY},20,,"]], 1, id="three rows in a minute"),
        pytest.param("attempts: 2", [[f"{EARLY}:07,25.50,,"], [f"{EARLY},25.5,,", "2026-03-09 12:00,20,,"]], 1),
        pytest.param("late_penalty: 20%", [[f"{EARLY},20,,", f"{LATE},20.0 kN,40,"]], 1.8, id="retyped late"),
        pytest.param("", [["2026-03-10,20,,"]], 1, id="only a date, on the due day"),
        pytest.param("late_penalty: 20%", [["2026-03-11,20,,"]], 0.8, id="only a date, the day after"),
        pytest.param("", [[f'{EARLY},"20,000",40,'], [f"{EARLY},20.000,40,"]], 2, id="a comma put right in an export"),
        pytest.param("attempts: 1", [[f"{EARLY}:07,200,40,"], [f"{EARLY},20,40,"]], 2, id="edited, and no seconds"),
        pytest.param("", [[f"{EARLY},20,,"], [f"{EARLY},20-Jan,,"]], 1, id="spoiled by a spreadsheet"),
        pytest.param("", [[f"{EARLY},20,,"] * 2, [f"{EARLY},20,,8", f"{EARLY},20,,80"]], 3, id="a column added"),
        pytest.param("", [[f"{LATE},twenty,40,80"], [",20,40,80"]], 0, id="a late row copied to settle it"),
        pytest.param("", [[",20,,"], [f"{EARLY},,forty,"], [",20,40,"]], 2, id="a running file of corrections"),
        pytest.param("", [[f"{EARLY},25,,70", f"{LATE},,40,"]], 2, id="too late to spoil a carried answer"),
        # M = 100 follows from By = 25.
        pytest.param("", [[f"{EARLY},,,100", f"{LATE},25,,"]], 0, id="carried from too late an answer"),
        pytest.param("late_penalty: 25%", [[f"{EARLY},,,100", f"{LATE},25,,"]], 1.5, id="carried from a late one"),
        pytest.param("late_penalty: 25%", [[f"{EARLY},25,,100", f"{LATE},,40,"]], 2.75, id="carried in time"),
    ],
)
def test_the_score_after_some_tables(course, rules, tables, score):
    issue_fixed(course, DUE + rules)
    for rows in tables:
        send(course, *(f"00,{row}" for row in rows))
    assert scores(course)[0] == pytest.approx(score)
    for rows in tables:
        send(course, *(f"00,{row}" for row in rows))
    assert scores(course)[0] == pytest.approx(score)


@pytest.mark.parametrize(("first", "score"), [("twenty", 2), ("200", 1)])
def test_editing_a_file_keeps_a_settled_answer_and_warns_of_any_other_that_it_brings_back(course, first, score):
    issue_fixed(course)
    send(course, f"00,,{first},41,")
    send(course, "00,,20,,", file="corrections.csv")
    send(course, f"00,,{first},40,")
    assert first == "twenty" or "come back in place of later answers: 00 (problem 1)" in course.err
    send(course, f"00,,{first},40,")
    assert scores(course)[0] == score


def test_an_import_that_is_undone_and_made_again_stays_before_its_corrections(course):
    issue_fixed(course, "attempts: 1")
    send(course, "00,,twenty,40,80", "01,,200,,")
    send(course, "00,,20,,", file="corrections.csv")
    course("submit hw a.csv --undo")
    send(course, "00,,twenty,40,80", "01,,20,,")
    assert scores(course) == [4, 1, 0]


def test_an_undo_leaves_what_other_imports_hold(each_database, course):
    issue_fixed(course)
    send(course, "00,,20,,", file="north/a.csv")
    send(course, "01,,20,,", file="south/a.csv")
    for _ in range(2):
        send(course, "01,,20,,", "02,,20,,", file="all.csv")
    for file in ("all.csv", "south/a.csv"):
        assert "Other imports hold all its rows" in course(f"submit hw {file} --undo")
    assert "answers of 00 (problem 1)." in course(f"submit hw {Path('north/a.csv').resolve()} --undo")
    assert scores(course) == [0, 1, 1]


def test_an_extension_that_lowers_a_mark_says_so(course):
    issue_fixed(course, DUE + "attempts: 1")
    send(course, f"00,{LATE},21,41,", "00,,20,40,80")
    assert "falls from 4 to 0" in course("extend hw 00 2026-03-20")


def test_an_import_is_previewed_and_taken_back(each_database, course):
    issue_fixed(course, DUE + "attempts: 1")
    assert "Would store 1 " in send(course, "00,,200,,", options="--dry-run")
    assert stored_answers() == []
    send(course, "01,,20,,")
    send(course, "00,,200,,")
    send(course, "02,,20,,", file="b.csv")
    course("submit hw a.csv --undo")
    send(course, "00,,20,,")
    assert (scores(course), stored_answers()) == ([1, 1, 1], ["20", "200", "20", "20"])
    assert "import of a.csv" in course("history hw")
    with pytest.raises(SystemExit, match=r"no answers from 'c\.csv'\. Answers came from a\.csv, b\.csv"):
        course("submit hw c.csv --undo")


def test_a_wrong_time_stands_until_its_import_is_undone(course):
    issue_fixed(course, DUE)
    send(course, "00,,20,,", options=f"--submitted-at '{LATE}'")
    send(course, "00,,20,,")
    assert "with another time: 00 (problem 1)" in course.err
    assert scores(course)[0] == 0
    for _ in range(2):
        course("submit hw a.csv --undo")
    send(course, "00,,20,,")
    assert scores(course)[0] == 1


@pytest.mark.parametrize(
    ("rows", "warning"),
    [(["00,,20,,", "00,,26,,"], "several rows with no time differ"), (["00,2099-01-01 10:00,20,,"], "still to come")],
)
def test_doubtful_rows_are_named(course, rows, warning):
    issue_fixed(course)
    send(course, *rows)
    assert warning in course.err


def test_rows_from_before_a_redraw_do_not_count_against_the_new_numbers(each_database, course):
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [own.yaml]', 'attempts: 1')}")
    course(f"submit hw {write('old.csv', 'student,1.By', '00,2')}")
    course("redraw hw 00")
    course("submit hw old.csv")
    assert "a redraw" in course.err
    key = course("key hw --json")[0]["value"]
    course(f"submit hw {write('a.csv', 'student,time,1.By', f'00,{EARLY},1', f'00,2099-01-01 10:00,{key}')}")
    assert "from before a redraw" in course.err
    assert scores(course)[0] == 2


def test_a_fresh_export_leaves_an_edit_standing_and_says_so(course):
    issue_fixed(course)
    for text, warning in (("200", ""), ("20", "and replace them"), ("200", "that edit stands")):
        send(course, f"00,{EARLY},{text},,")
        assert warning in course.err
    assert scores(course)[0] == 1
