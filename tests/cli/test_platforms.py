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
def enrolled(exgen, prepare):
    def steps():
        exgen("init . --time-zone America/New_York")
        for name in (
            "google-classroom-grades.csv",
            "moodle-participants.csv",
            "blackboard-gradecenter.xls",
            "canvas-gradebook.csv",
        ):
            exgen(f"roster import {ROSTERS / name}")

    prepare("enrolled", steps)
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
    assert "Stored 5 answers; 4 were" in form_course(f"submit hw {FORMS / 'google-forms-responses.csv'} {MAPPED}")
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
            Points Possible,,,,,10
            José Álvarez Núñez,70101,0012345,jalvarez,CE301 Section A,7.5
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
            "jalvarez","0012345","7.5"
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
    """The imported Canvas and Blackboard columns are out of 10."""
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


@pytest.mark.parametrize("form", ["canvas", "moodle", "blackboard", "brightspace"])
def test_marks_are_scaled_and_the_columns_maximum_is_stated(graded, form):
    said = graded(f"gradebook hw --format {form} --out g.csv --out-of 100")
    assert "75" in rows_of("g.csv")[-2]
    assert "the column 'Beams 1' must be out of 100." in said
    assert ("was out of 10 when it was imported" in graded.err) == (form in ("canvas", "blackboard"))


def test_brightspaces_imported_maximum_is_used(graded):
    graded(f"roster import {ROSTERS / 'brightspace-grades.csv'}")
    said = graded("gradebook hw --format brightspace --out g.csv")
    assert rows_of("g.csv")[1] == ["#0012345", "#jalvarez", "7.5", "#"]
    assert "scaled from 4 to 10" in said


@pytest.mark.parametrize(
    ("points", "mark"), [("20 Score", "15"), ("12,5 Punkte", "9.38"), ("1,000 Score", "3"), ("0 Text", "3")]
)
def test_blackboards_latest_maximum_is_used_unless_it_is_in_doubt(graded, points, mark):
    write("b.csv", f'Username,"Beams 1 [Total Pts: {points}] |551207"', "jalvarez,")
    graded("roster import b.csv")
    graded("gradebook hw --format blackboard --out g.csv")
    assert rows_of("g.csv")[1][2] == mark
    assert ("is not known" in graded.err) == (mark == "3")


@pytest.mark.parametrize("maximum", ["0", "-5", "nan", "inf", "1e9", "10.005"])
def test_an_impossible_maximum_is_refused(exgen, maximum):
    exgen("init .")
    with pytest.raises(SystemExit, match=r"must be from 0\.01"):
        exgen(f"gradebook --out g.csv --out-of {maximum}")


def moodle_file(exgen, *students):
    """Of students given as number, username and email, who each have 1 of 4."""
    exgen("init .")
    exgen(f"roster import {write('r.csv', 'Student ID,Username,Email', *students)}")
    issue_fixed(exgen)
    answers = [f"{student['id']},20" for student in exgen("roster list --json")]
    exgen(f"submit hw {write('a.csv', 'student,1.By', *answers)}")
    exgen("gradebook hw --format moodle --out g.csv")
    return rows_of("g.csv")


@pytest.mark.parametrize(
    ("students", "key"),
    [
        (("01,a,a@x.edu", "02,,b@x.edu"), "ID number"),
        (("01,a,a@x.edu", ",b,b@x.edu"), "Username"),
        (("01,,a@x.edu", ",,b@x.edu"), "Email address"),
    ],
)
def test_moodle_is_keyed_on_what_every_student_has(exgen, students, key):
    header, *rows = moodle_file(exgen, *students)
    assert header[0] == key
    assert [bool(row[0]) for row in rows] == [True, True]
    assert f"'Map from' and 'Map to' to '{key}'" in exgen.out
    assert "must be out of 4." in exgen.out
    assert not exgen.err


def test_with_no_common_key_moodle_gets_a_file_that_imports_and_the_rest_are_named(exgen):
    rows = moodle_file(exgen, "01,,", "02,,", ",,c@x.edu")
    assert [row[0] for row in rows] == ["ID number", "01", "02"]
    assert "c@x.edu has 1." in exgen.err


@pytest.fixture
def thirds(course):
    """Each part is worth 2/3. Student 00 has all three, and 01 has two."""
    write("thirds.yaml", FIXED.replace(", points: 2", "").replace("unit:", "points: 0.666666667, unit:"))
    write("a.csv", "student,1.By,1.Ay,1.M", "00,20,40,80", "01,20,40,")
    for name in ("one", "two"):
        course(f"assign {write('t.yaml', f'name: {name}', 'problems: [thirds.yaml]')}")
        course(f"submit {name} a.csv")
    return course


def test_marks_have_two_decimals_in_every_table(thirds):
    thirds("gradebook one --out one.csv")
    assert [row[4:] for row in rows_of("one.csv")[1:3]] == [["2", "2", "2"], ["1.33", "1.33", "2"]]
    thirds("gradebook --out term.csv --out-of 10")
    assert rows_of("term.csv")[2][3:] == ["6.67", "6.67", "13.34", "20"]
    thirds("gradebook one --format moodle --out moodle.csv")
    assert [row[-1] for row in rows_of("moodle.csv")[1:]] == ["2", "1.33"]


def test_rounding_never_lifts_a_mark_above_its_maximum(thirds):
    thirds("gradebook one --out g.xlsx")
    assert [cell.value for cell in openpyxl.load_workbook("g.xlsx")["1 one"][3]][2:6] == [1.33, 0.66, 0.66, 0]
    thirds("drop one 1.By")
    thirds("drop one 1.Ay")
    thirds("gradebook one --format canvas --out g.csv")
    assert [row[-1] for row in rows_of("g.csv")[1:3]] == ["0.66", "0.66"]
