"""Rosters, forms and gradebooks, from and to learning platforms."""

import csv
from pathlib import Path

import openpyxl
import pytest

from tests.courses import CASES, FIXED, issue_fixed, scores, stored_answers, write

ROSTERS, FORMS = CASES / "rosters", CASES / "forms"
FORM_PROBLEM = """{id: f, title: F, topic: beams, statement: S, parts: {
  Ay: {ask: Reaction at A, answer: 12.5, unit: kN}, MB: {ask: Support moment, answer: -30, unit: kN*m}}}"""
MAPPED = "--map 'Moment at B=1.MB'"


@pytest.fixture
def enrolled(exgen):
    exgen("init . --time-zone America/New_York")
    for name in (
        "google-classroom-grades.csv",
        "moodle-participants.csv",
        "blackboard-gradecenter.xls",
        "canvas-gradebook.csv",
    ):
        exgen(f"roster import {ROSTERS / name}")
    return exgen


@pytest.fixture
def form_course(enrolled):
    write("f.yaml", FORM_PROBLEM)
    write("hw.yaml", "name: hw\nproblems: [f.yaml]\ndue: 2026-10-05 23:59\nlate_penalty: 50%")
    enrolled("assign hw.yaml")
    return enrolled


def rows_of(path):
    return list(csv.reader(Path(path).read_text(encoding="utf-8").splitlines()))


def test_each_import_matches_on_any_identifier(enrolled):
    assert [row["id"] for row in enrolled("roster list --json")] == ["0012345", "0023456", "1034567", "1045678"]
    write("cut.csv", "Student ID,Email\n12345,jalvarez@example.edu\n")
    assert enrolled("roster import cut.csv --json")["unchanged"] == 1
    write("clash.csv", "Student ID,Email\n999,jalvarez@example.edu\n")
    with pytest.raises(SystemExit, match="with the number 0012345"):
        enrolled("roster import clash.csv")


def test_only_sync_marks_the_absent_and_they_keep_their_work(each_database, enrolled):
    issue_fixed(enrolled)
    enrolled(f"submit hw {write('a.csv', 'username,1.By', 'XWANG,20')}")
    write("one.csv", "Username\njalvarez\n")
    for options, left in (("", 4), ("--sync --dry-run", 4), ("--sync", 1)):
        shown = enrolled(f"roster import one.csv {options}")
        assert ("Mark 1045678 小明 王 as having left" in shown, len(enrolled("roster list --json"))) == (
            bool(options),
            left,
        )
    assert scores(enrolled) == [0, 0, 0, 1]
    assert "back in the course" in enrolled(f"roster import {ROSTERS / 'brightspace-grades.csv'}")


@pytest.mark.parametrize("name", ["google-forms-responses.csv", "microsoft-forms-responses.xlsx"])
def test_forms_import_with_lateness_and_attempts(form_course, name):
    """The first student put a sign right a quarter of an hour late."""
    form_course(f"submit hw {FORMS / name} {MAPPED}")
    assert (scores(form_course), form_course.err.count("column")) == ([1.5, 1, 2, 2], 0)


def test_a_longer_export_adds_only_its_new_rows(form_course):
    lines = (FORMS / "google-forms-responses.csv").read_text(encoding="utf-8").splitlines(keepends=True)
    assert "Stored 4 " in form_course(f"submit hw {write('early.csv', ''.join(lines[:3]))} {MAPPED}")
    assert "Stored 5 answer(s); 4 were" in form_course(f"submit hw {FORMS / 'google-forms-responses.csv'} {MAPPED}")
    assert "Stored 0 " in form_course(f"submit hw {FORMS / 'microsoft-forms-responses.xlsx'} {MAPPED}")


def test_mapping_a_forgotten_column_costs_no_attempt(form_course):
    write("hw.yaml", "name: hw\nproblems: [f.yaml]\nattempts: 1")
    form_course("assign hw.yaml")
    form_course(f"submit hw {FORMS / 'google-forms-responses.csv'}")
    assert "'Moment at B (kN·m)' was not imported" in form_course.err
    form_course(f"submit hw {FORMS / 'google-forms-responses.csv'} {MAPPED}")
    assert scores(form_course) == [1, 1, 2, 2]


def test_rows_that_match_no_one_are_listed(form_course):
    write("a.csv", "Email,Student ID,1.Ay\nx@y.edu,1,1\nzmuller@example.edu,0012345,2\nxwang@example.edu,typo,3\n")
    with pytest.raises(SystemExit, match=r"(?s)a.csv:2: unknown student.*a.csv:3: .* names several.*--skip-unmatched"):
        form_course("submit hw a.csv")
    form_course("submit hw a.csv --skip-unmatched --match x@y.edu=0023456")
    assert ("a.csv:3" in form_course.err, stored_answers()) == (True, ["1", "3"])


def test_the_blank_table_comes_back_filled(enrolled):
    issue_fixed(enrolled)
    enrolled("blank hw --out t.xlsx")
    book = openpyxl.load_workbook("t.xlsx")
    assert [cell.value for cell in book.active[1]] == ["Student ID", "Name", "1.By (kN)", "1.Ay (kN)", "1.M (kN·m)"]
    book.active["E2"] = "160/2"
    book.save("t.xlsx")
    enrolled("submit hw t.xlsx")
    assert scores(enrolled) == [2, 0, 0, 0]


@pytest.fixture
def graded(enrolled):
    """One student has 3 of 4 and one has nought. The other two sent nothing."""
    write("fixed.yaml", FIXED)
    enrolled(f"assign {write('hw.yaml', 'name: hw', 'title: Beams 1', 'problems: [fixed.yaml]')}")
    write("a.csv", "student,1.By,1.M\n0012345,20,80\n1034567,=1+1,\n")
    enrolled("submit hw a.csv")
    return enrolled


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        (
            "canvas",
            """Student,ID,SIS User ID,SIS Login ID,Section,Beams 1 (48211)
            Points Possible,,,,,4
            José Álvarez Núñez,70101,0012345,jalvarez,CE301 Section A,3
            Zoë Müller,70102,1034567,zmuller,CE301 Section A,0""",
        ),
        (
            "moodle",
            """ID number,Username,Email address,Beams 1
            0012345,jalvarez,jalvarez@example.edu,3
            1034567,zmuller,zmuller@example.edu,0""",
        ),
        (
            "blackboard",
            '''"Username","Student ID","Beams 1 [Total Pts: 10 Score] |551207"
            "jalvarez","0012345","3"
            "zmuller","1034567","0"''',
        ),
        (
            "brightspace",
            """OrgDefinedId,Username,Beams 1 Points Grade,End-of-Line Indicator
            #0012345,#jalvarez,3,#
            #1034567,#zmuller,0,#""",
        ),
    ],
)
def test_a_platforms_gradebook_leaves_out_students_with_no_grade(graded, form, expected):
    graded(f"gradebook hw --format {form} --out g.csv")
    assert rows_of("g.csv") == list(csv.reader(line.strip() for line in expected.splitlines()))


def test_the_whole_term(graded):
    graded(f"assign {write('two.yaml', 'name: two', 'title: Final Score test', 'problems: [fixed.yaml]')}")
    graded(f"submit two {write('b.csv', 'student,1.By', '0012345,20')}")
    graded("gradebook --out term.csv")
    assert [row[3:] for row in rows_of("term.csv")[1:4]] == [
        ["3", "1", "4", "8"],
        ["", "", "0", "8"],
        ["0", "", "0", "8"],
    ]
    graded("gradebook --format canvas --out c.csv")
    assert [row[-1] for row in rows_of("c-two.csv")] == ["Final-Score test", "4", "1"]
    assert len(rows_of("c-hw.csv")) == 4


def test_the_workbook_has_each_part_and_no_formula(graded):
    graded("gradebook hw --out g.xlsx")
    book = openpyxl.load_workbook("g.xlsx")
    assert [cell.value for cell in book["1 hw"][2]][:6] == ["0012345", "José Álvarez Núñez", 3, 1, 0, 2]
    assert book["1 hw"]["G4"].value == "=1+1"
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)
