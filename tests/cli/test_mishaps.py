"""Slips that an instructor makes, none of which may lose work or pass in silence."""

import socket
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest

from exgen.course.course import Course
from exgen.course.marks.totals import class_assignments
from exgen.course.submissions.visibility import shows_solutions
from tests.courses import FIXED, issue_fixed, pdf_text, roster, scores, send, write


def test_a_blank_table_never_replaces_a_filled_one(course):
    issue_fixed(course)
    course("blank hw --out a.csv")
    course("submit hw a.csv")
    assert "a.csv holds no answers" in course.err
    write("a.csv", "student,1.By", "00,20")
    with pytest.raises(SystemExit, match="may have answers in it"):
        course("blank hw --out a.csv")
    assert Path("a.csv").read_text() == "student,1.By\n00,20"


def test_an_attempt_that_does_not_count_is_named_until_an_extension_lets_it(course):
    issue_fixed(course, "attempts: 1\n")
    course(f"submit hw {write('a.csv', 'student,1.By', '00,7', '01,20')}")
    assert course.err == ""
    for line in (f"submit hw {write('b.csv', 'student,1.By', '00,20')}", "grade hw"):
        course(line)
        assert "do not count: 00 (problem 1)." in course.err
    course("sheets hw --feedback --student 00")
    assert "problem 1 was past the limit" in pdf_text("feedback/hw/00.pdf")
    course("extend hw 00 --attempts 1")
    assert (scores(course), course.err) == ([1, 1, 0], "")


def test_numbers_that_lost_their_zeros_match_only_when_one_student_fits(course):
    course(f"roster import {write('r.csv', 'Student ID,Name', '002,Invented Other')}")
    issue_fixed(course)
    course(f"submit hw {write('a.csv', 'student,1.By', '1,20')}")
    assert "leading zeros" in course.err
    assert [row["student"] for row in course("grade hw --json") if row["score"]] == ["01"]
    with pytest.raises(SystemExit, match="'2' names several students"):
        course(f"submit hw {write('a.csv', 'student,1.By', '2,20')}")


def test_a_heading_that_fits_two_parts_needs_a_map(course):
    write("two.yaml", FIXED.replace("Reaction at B", "Reaction (right)").replace("Reaction at A", "Reaction (left)"))
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [two.yaml]')}")
    course(f"submit hw {write('a.csv', 'student,Reaction (right),Reaction (left) (kN)', '00,20,40')}")
    with pytest.raises(SystemExit, match=r"'Reaction' could be 1\.By or 1\.Ay"):
        course(f"submit hw {write('a.csv', 'student,Reaction', '01,40')}")
    course("submit hw a.csv --map Reaction=1.Ay")
    assert scores(course) == [2, 1, 0]


def test_a_preview_warns_of_falling_marks_and_changing_back_undoes_a_regrade(course):
    issue_fixed(course)
    course(f"submit hw {write('a.csv', 'student,1.By', '00,20')}")
    write("fixed.yaml", FIXED.replace("Ry(B)", "Ry(A)"))
    assert "1 would fall" in course("regrade hw")
    course("regrade hw --apply")
    assert scores(course)[0] == 0
    write("fixed.yaml", FIXED)
    course("regrade hw --apply")
    assert scores(course)[0] == 1


def test_assign_knows_when_a_regrade_came_from_another_file(course):
    issue_fixed(course)
    write("other.yaml", FIXED.replace("points: 2", "points: 3"))
    course("regrade hw --problem 1 --template other.yaml --apply")
    course("assign hw")
    assert "`exgen regrade hw --problem 1 --template fixed.yaml` marks" in course.err


def test_restoring_names_the_settings_that_differ(course):
    course("backup --out b.zip")
    write("course.yaml", "title: Another course")
    course("restore b.zip")
    assert course.err.count("differs") == course.err.count("course.yaml differs") == 1


def test_a_gradebook_says_whom_it_leaves_out(course):
    issue_fixed(course)
    course("gradebook hw --format moodle --out g.csv")
    assert "nobody has a grade for hw" in course.err
    course(f"submit hw {write('a.csv', 'student,1.By', '00,20')}")
    course(f"roster import {write('r.csv', 'Student ID,Name', '01,')} --sync")
    course("gradebook hw --format moodle --out g.csv")
    assert "having left: 00." in course.err
    with pytest.raises(SystemExit, match=r"ends in \.xlsx"):
        course("gradebook hw --format canvas --out g.xlsx")


def test_a_busy_port_is_explained(course):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(SystemExit, match=r"in use\. Choose another"):
        course(f"serve --port {taken.getsockname()[1]}")


def test_bytes_that_are_not_text_are_stored_or_refused_plainly(course):
    issue_fixed(course)
    send(course, "00,,7,,", file="r\udcff.csv")
    course("override hw 00 1.By 1 --reason caf\udcff")
    assert "caf\ufffd" in course("history hw")
    with pytest.raises(SystemExit, match="there is no student"):
        course("grade hw --student \udcff")
    with pytest.raises(SystemExit, match="Error"):
        course("init other --title \udcff")


def test_a_workbook_of_no_students(course, key):
    for student in ("00", "01", "02"):
        course(f"roster erase {student} --yes")
    course("gradebook hw --out g.xlsx")
    assert openpyxl.load_workbook("g.xlsx").active.max_row == 1


def test_one_students_print_leaves_the_classs_alone(course, key):
    course("sheets hw --merged --student 01")
    course("sheets hw --key --student 01")
    assert sorted(path.name for path in Path().glob("s*/hw/*")) == ["hw-01-all.pdf", "hw-01-key.pdf"]
    course(f"roster import {roster(4)}")
    with pytest.raises(SystemExit, match="no sheet yet for 03"):
        course("sheets hw --merged --student 03")


@pytest.mark.parametrize(("due", "said"), [("2099-01-01", "hidden until the due time."), ("2020-01-01", "hidden.")])
def test_undoing_a_release_keeps_the_assignments_own_rule(course, due, said):
    issue_fixed(course, f"due: {due}\nsolutions: after-due")
    course("release hw")
    assert said in course("release hw --undo")
    assignment = class_assignments(Course.open(), "hw")[0]
    past_due = replace(assignment, terms=replace(assignment.terms, due=datetime(2021, 1, 1)))
    assert shows_solutions(past_due) == ("until" in said)


@pytest.mark.parametrize(("name", "count"), [('"Invented, ADA"', 1), ("Ada B Invented", 1), ("Ben Invented", 2)])
def test_a_number_without_its_zeros_matches_by_name_or_is_reported(exgen, name, count):
    exgen("init .")
    exgen(f"roster import {write('a.csv', 'Student ID,Name', '0012,Ada Invented')}")
    exgen(f"roster import {write('b.csv', 'Student ID,Name', f'12,{name}')}")
    assert ("two students" in exgen.err, len(exgen("roster list --json"))) == (count == 2, count)


def test_lost_settings_are_named(course):
    Path("course.yaml").unlink()
    with pytest.raises(SystemExit, match=r"course\.yaml is missing"):
        course("roster list")
