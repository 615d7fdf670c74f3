"""A course run from Python, in a folder that is not the working directory."""

import inspect
import json
import math
import subprocess
import sys
from dataclasses import asdict
from datetime import UTC, date, datetime
from pathlib import Path

import pytest
import typer

from exgen.api import ExgenError, ExgenWarning, create_course, open_course, restore_course
from exgen.cli.main import app
from exgen.course.course import Course
from tests.courses import FIXED, roster, write

ANSWERS = "student,1.By,1.Ay,1.M\n00,20,40,80\n01,20,,\n"


@pytest.fixture
def statics(exgen):
    """Three students with the fixed beam, worth 4 points. The roster is outside the course's folder."""
    course = create_course("statics", time_zone="America/New_York")
    write("statics/fixed.yaml", FIXED)
    write("statics/hw.yaml", "name: hw\nproblems: [fixed.yaml]\ndue: 2027-03-14 23:59\n")
    write("statics/answers.csv", ANSWERS)
    course.roster.import_(roster(3))
    with pytest.warns(ExgenWarning, match="3 students share answers"):
        course.assign("hw")
    course.submit("hw", "answers.csv")
    return course


def scores(course):
    return [row.score for row in course.grade("hw")]


def commands_of(group):
    return {name: command for name, command in group.commands.items() if not hasattr(command, "commands")}


def test_every_command_is_a_method_and_every_option_a_keyword(statics):
    top = typer.main.get_command(app)
    groups = [(top, statics), (top.commands["roster"], statics.roster), (top.commands["bank"], statics.bank)]
    for group, owner in groups:
        for name, command in commands_of(group).items():
            if name in ("demo", "serve", "solve"):
                continue
            attribute = name.replace("import", "import_").replace("-", "_")
            method = create_course if name == "init" else getattr(owner, attribute)
            keywords = {keyword.rstrip("_") for keyword in inspect.signature(method).parameters}
            options = {parameter.opts[0].lstrip("-").replace("-", "_") for parameter in command.params}
            assert options - {"json"} <= keywords, name


def test_grades_are_those_of_the_command_and_nothing_is_printed(statics, exgen, monkeypatch, capsys):
    graded = statics.grade("hw")
    assert capsys.readouterr() == ("", "")
    assert [row.score for row in graded] == [4, 1, 0]
    monkeypatch.chdir("statics")
    assert json.loads(json.dumps([asdict(row) for row in graded])) == exgen("grade hw --json")
    assert scores(statics) == [4, 1, 0]


def test_the_courses_folder_comes_first_and_takes_the_output(statics):
    write("answers.csv", "student,1.By\n02,20\n")
    assert statics.submit("hw", "answers.csv").stored == 0
    assert statics.submit("hw", Path("answers.csv").absolute()).stored == 1
    assert statics.blank("hw", "blank.csv") == Path("statics/blank.csv").absolute()
    assert statics.gradebook("hw", out=Path("marks.csv").absolute()).files == [Path("marks.csv").absolute()]
    assert statics.sheets("hw", student="00").files == [Path("statics/sheets/hw/00.pdf").absolute()]


def test_the_command_can_undo_an_import_from_python(statics, exgen, monkeypatch):
    monkeypatch.chdir("statics")
    exgen("submit hw answers.csv --undo")
    assert scores(statics) == [0, 0, 0]


def test_a_corrected_template_is_read_again_from_where_it_was_found(statics):
    write("better.yaml", FIXED.replace("points: 2", "points: 3"))
    assert statics.regrade("hw", problem=1, template="better.yaml", apply=True).applied
    write("better.yaml", FIXED.replace("points: 2", "points: 5"))
    statics.regrade("hw", apply=True)
    assert scores(statics) == [7, 1, 0]


@pytest.mark.parametrize(
    "time",
    ["2027-04-01 23:59", date(2027, 4, 1), datetime(2027, 4, 1, 23, 59), datetime(2027, 4, 2, 3, 59, tzinfo=UTC)],
)
def test_a_time_is_text_or_a_datetime(statics, time):
    assert statics.due("hw", time) == "Due Thursday 1 April 2027, 23:59 (America/New_York)."


def test_a_backup_restores_here_and_elsewhere(statics):
    saved = statics.backup()
    statics.drop("hw", "1.M")
    assert scores(statics) == [2, 1, 0]
    statics.restore(saved)
    assert scores(statics) == scores(restore_course("copy", saved)) == [4, 1, 0]


def test_warnings_point_at_the_caller(statics):
    with pytest.warns(ExgenWarning, match="no base_url") as caught:
        links = statics.links()
    assert caught[0].filename == __file__
    assert [link.student for link in links] == ["00", "01", "02"]
    assert links[0].link.endswith(links[0].code)


def test_a_script_needs_no_main_guard(statics):
    # So many students would start a pool, and a second thread makes a pool spawn its processes.
    roster(60)
    script = write(
        "script.py",
        "import threading",
        "from exgen.api import open_course",
        "threading.Thread(target=threading.Event().wait, daemon=True).start()",
        "course = open_course('statics')",
        "course.roster.import_('roster.csv')",
        "course.assign('hw.yaml')",
        "print(len(course.grade('hw')))",
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, check=True)
    assert done.stdout == "60\n"


def test_bad_input_is_refused_with_its_cause(statics):
    calls = {
        "no course.yaml in .*nowhere": lambda: open_course("nowhere"),
        "already holds a course": lambda: create_course("statics"),
        "roster.csv": lambda: create_course("roster.csv/course"),
        "not a time zone": lambda: create_course("other", time_zone="Mars"),
        "statics.gone.yaml: cannot be read": lambda: statics.assign("gone.yaml"),
        "`name` must be text, not None": lambda: statics.grade(None),
        "`student` must be text or None, not 1": lambda: statics.grade("hw", student=1),
        "a whole number from 1 to 60": lambda: statics.grade("hw", workers=0),
        "`undo` must be True or False": lambda: statics.withdraw("hw", undo="no"),
        "`time` must be text or a datetime": lambda: statics.due("hw", None),
        "worth 0 to 1 points": lambda: statics.override("hw", "00", "1.By", math.nan, reason="None."),
        "`out_of` must be a number": lambda: statics.gradebook("hw", out_of=10**400),
        "not nan": lambda: statics.gradebook("hw", out_of=math.nan),
        "is a file, not a folder": lambda: statics.gradebook("hw", out="hw.yaml/marks.csv"),
        "`map` must be a dict": lambda: statics.submit("hw", "answers.csv", map=["a=b"]),
        "cannot be undone": lambda: statics.roster.erase("00"),
    }
    for cause, call in calls.items():
        with pytest.raises(ExgenError, match=cause):
            call()
    assert scores(statics) == [4, 1, 0]


@pytest.mark.parametrize("each_database", ["postgresql"], indirect=True)
def test_calls_leave_no_connections_open(each_database, statics, monkeypatch):
    opened = []
    open_it = Course.open

    def watched(folder):
        course = open_it(folder)
        opened.append(course.database.engine)
        return course

    monkeypatch.setattr(Course, "open", watched)
    statics.release("hw")
    assert scores(statics) == [4, 1, 0]
    assert [engine.pool.checkedin() for engine in opened] == [0, 0]
