from pathlib import Path

import pytest

from exgen.yaml_input.editing import with_values
from tests.courses import column, issue_fixed, scores, send


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("# Ours\ntitle: Old  # keep\npaper: A4\n", '# Ours\ntitle: "New: #1"  # keep\npaper: A4\n'),
        ("title:  # none yet\n", 'title: "New: #1"  # none yet\n'),
        ("title:\npaper: A4\n", 'title: "New: #1"\npaper: A4\n'),
        ("title: >\n  Long\n  name\npaper: A4\n", 'title: "New: #1"\npaper: A4\n'),
        ("paper: A4 # last", 'paper: A4 # last\ntitle: "New: #1"\n'),
        ("---\n  paper: A4\n...\n", '---\n  paper: A4\n  title: "New: #1"\n...\n'),
        ("{paper: A4}", '{title: "New: #1", paper: A4}'),
    ],
)
def test_only_the_value_is_rewritten(text, expected):
    assert with_values(text, {"title": "New: #1"}) == expected


def test_settings_are_changed_and_recorded(course):
    Path("course.yaml").write_text("# Spring\npaper: letter  # the office's\nbase_url: https://a.example\n")
    course("settings --paper a4 --title 'Statik ÄÖ' --base-url none")
    assert (
        Path("course.yaml").read_text()
        == '# Spring\npaper: "A4"  # the office\'s\nbase_url: null\ntitle: "Statik ÄÖ"\n'
    )
    assert course("settings --json")["settings"]["title"] == "Statik ÄÖ"
    assert "Paper: Letter → A4." in column("SELECT text FROM history")[-1]


@pytest.mark.parametrize(
    ("option", "cause"),
    [("--time-zone Europe/Londn", "Europe/London"), ("--paper A3", "Paper: it must be"), ("--title ' '", "Title")],
)
def test_a_bad_setting_changes_nothing(course, option, cause):
    before = Path("course.yaml").read_text()
    with pytest.raises(SystemExit, match=cause):
        course(f"settings --units us {option}")
    assert Path("course.yaml").read_text() == before


def test_a_decimal_mark_shows_whose_marks_move_before_it_is_applied(course):
    issue_fixed(course)
    send(course, "00,,20.000,,", '01,,"20,000",,', "02,,20.0,,")
    moves = course("settings --decimal-mark comma --json")["moves"]
    assert [(move["student"], move["before"], move["after"]) for move in moves] == [("00", 1, 0), ("01", 0, 1)]
    assert scores(course) == [1, 0, 1]
    assert "2 marks changed" in course("settings --decimal-mark comma --apply")
    assert scores(course) == [0, 1, 1]


def test_a_time_zone_restates_dates_and_moves_none(course):
    """New York is four hours behind London on that night."""
    issue_fixed(course)
    due = column("SELECT due FROM assignments")
    (date,) = course("settings --time-zone Europe/London --apply --json")["dates"]
    assert date["after"] == "Monday 15 March 2027, 03:59 (Europe/London)"
    assert column("SELECT due FROM assignments") == due
