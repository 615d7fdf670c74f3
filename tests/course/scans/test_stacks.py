"""What a stack's pages come to: marks, rows and warnings. The fixed beam's keys are By = 20, Ay = 40 and M = 80."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import datetime

import pytest

from exgen.api import open_course
from exgen.course.course import Course
from exgen.course.scans.intake import Intake
from exgen.course.scans.stack_reading import files_at
from exgen.course.scans.warnings import scan_warnings
from exgen.errors import ExgenError
from exgen.scanning.readings import PageKind, PageReading
from tests.course.scans.invented import doubtful, page, printed, review, scan, states, unreadable
from tests.courses import FIXED, column, issue_fixed, scores, send, write


@pytest.fixture
def hw(course, prepare):
    prepare("fixed for scans", lambda: issue_fixed(course))
    return course


def row_counts():
    return [column(f"SELECT count(*) FROM {table}") for table in ("scans", "scanned_pages", "attempts", "history")]


def held_warnings():
    return [warning for warning in scan_warnings(Course.open(), "hw") if " held" in warning]


def test_only_confident_right_readings_count_unreviewed(each_database, hw):
    receipt = scan(page("01", By="21", M="80"), page("00", By="20", Ay=doubtful("40")))
    assert [(row.student, row.problem, row.part, row.read, row.state) for row in receipt.boxes] == [
        ("00", 1, "By", "20", "accepted"),
        ("00", 1, "Ay", "40", "review"),
        ("00", 1, "M", "", "blank"),
        ("01", 1, "By", "21", "review"),
        ("01", 1, "Ay", "", "blank"),
        ("01", 1, "M", "80", "accepted"),
    ]
    assert scores(hw) == [1, 2, 0]
    assert (receipt.warnings, receipt.concerns) == ([], [])


def test_a_carried_answer_goes_to_review_and_then_earns_its_credit(hw):
    """With By = 25, equilibrium gives Ay = 35."""
    assert states(scan(page("00", By="25", Ay="35"))) == ["review", "review", "blank"]
    review("By", "25")
    review("Ay", "35")
    assert [part["verdict"] for part in hw("grade hw --json")[0]["parts"]][:2] == ["wrong", "carried"]


def test_scanning_twice_changes_nothing_and_gives_the_rows_as_they_stand(hw):
    stack = [page("00", By=doubtful("26"), Ay=doubtful(), M="80"), unreadable()]
    scan(*stack)
    review("By", "20")
    review("Ay", "")
    before = row_counts()
    again = scan(*stack)
    assert row_counts() == before
    assert again.number is None
    assert [(row.read, row.state) for row in again.boxes] == [("20", "accepted"), ("", "blank"), ("80", "accepted")]


def test_two_scans_at_once_store_each_page_once(each_database, hw):
    stack = [page(student, By="20") for student in ("00", "01", "02")]
    with ThreadPoolExecutor(2) as threads:
        receipts = list(threads.map(lambda pages: scan(*pages), [stack, stack[::-1]]))
    assert [len(receipt.boxes) for receipt in receipts] == [9, 9]
    assert column("SELECT count(*) FROM scanned_pages") == column("SELECT count(*) FROM attempts") == [3]


def test_a_scan_that_is_undone_as_it_runs_stops(hw):
    intake = Intake(Course.open(), "hw")
    intake.take(page("00", By="20"), "stack.pdf", 1)
    hw("scan hw --undo")
    with pytest.raises(ExgenError, match="undone while"):
        intake.take(page("01", By="20"), "stack.pdf", 2)
    assert scores(hw) == [0, 0, 0]


def test_pages_with_no_answers_are_counted_and_not_stored(hw):
    receipt = scan(PageReading("a", PageKind.QUESTIONS), PageReading("b", PageKind.BLANK))
    assert "2 pages: 1 of questions, 1 blank" in receipt.summary
    assert "no answer page" in receipt.warnings[0]
    assert column("SELECT id FROM scans") == []


def test_held_pages_say_why_give_no_rows_and_bring_a_warning(each_database, hw):
    for name in ("quiz", "gone"):
        hw(f"assign {write(f'{name}.yaml', f'name: {name}', 'problems: [fixed.yaml]')}")
    others = [page("00", name="quiz", By="20"), page("00", name="gone"), replace(page("00"), code="Z" * 16, boxes=())]
    hw("withdraw gone")
    assert held_warnings() == []
    receipt = scan(*others, unreadable())
    assert receipt.boxes == []
    pages = hw("scans report hw --json")["pages"]
    assert [each["concern"] for each in pages] == ["foreign", "foreign", "foreign", "unreadable"]
    for each, words in zip(pages, ["belongs to quiz", "withdrawn", "another course", "No code"], strict=True):
        assert words in each["note"]
        assert any(words in concern for concern in receipt.concerns)
    assert "4 scanned pages held" in held_warnings()[0]
    assert states(scan(others[0], name="quiz")) == ["accepted", "blank", "blank"]


def test_a_student_with_no_page_is_told_from_one_who_lacks_a_page(course):
    drawings = "".join(f"  V{index}: {{ask: Shear, kind: diagram, answer: V}}\n" for index in range(3))
    write("long.yaml", FIXED + drawings)
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [long.yaml]')}")
    count = len(printed("01"))
    assert count > 1
    scan(page("00", By="20"))
    missing = course("scans report hw --json")["missing"]
    assert [(row["student"], row["pages"], row["has_no_page"]) for row in missing] == [
        ("00", list(range(2, count + 1)), False),
        ("01", list(range(1, count + 1)), True),
    ]
    assert "no page at all" in course("scans report hw")
    with pytest.raises(SystemExit, match="Give the number"):
        course("scans assign hw 1 01")


def test_empty_pages_and_those_of_former_students_are_reported(hw):
    stack = [page("00"), page("02", By="20")]
    hw(f"roster import {write('fewer.csv', 'Student ID,Name', '00,Invented A', '01,Invented B')} --sync")
    scan(*stack)
    assert [each["concern"] for each in hw("scans report hw --json")["pages"]] == ["empty", "left"]


def test_a_page_is_known_after_a_backup_from_before_its_printing(hw):
    backup = open_course().backup()
    reading = page("00", By="20")
    printed("01")
    hw(f"restore {backup}")
    assert column("SELECT id FROM printed_pages") == []
    receipt = scan(reading)
    assert states(receipt) == ["accepted", "blank", "blank"]
    assert receipt.concerns == []


def test_reviews_spend_no_attempt(course):
    issue_fixed(course, "attempts: 1\n")
    scan(page("00", By="20", Ay=doubtful(), M=doubtful()))
    review("Ay", "41")
    review("Ay", "40")
    review("M", "80")
    assert scores(course) == [4, 0, 0]
    assert column("SELECT count(*) FROM attempts") == [1]


def test_a_scan_counts_though_no_attempt_is_left(course):
    issue_fixed(course, "attempts: 1\n")
    send(course, "00,2026-01-01 10:00,20,,")
    scan(page("00", By="20", Ay="40"), submitted_at=datetime(2026, 1, 2))
    assert scores(course) == [2, 0, 0]


@pytest.mark.parametrize("table_first", [True, False])
def test_a_table_and_a_scan_add_up_and_are_undone_apart(hw, table_first):
    steps = [lambda: send(hw, "00,,,40,"), lambda: scan(page("00", By="20", M="80"))]
    for step in steps if table_first else reversed(steps):
        step()
    assert scores(hw) == [4, 0, 0]
    hw("scan hw --undo")
    assert scores(hw) == [1, 0, 0]


def test_late_pages_take_the_penalty_and_keep_their_first_time(course):
    issue_fixed(course, "due: 2026-03-01 12:00\nlate_penalty: 25%\n")
    reading = page("00", By="20", Ay="40", M="80")
    scan(reading, submitted_at=datetime(2026, 3, 2))
    assert "keep their time" in scan(reading, submitted_at=datetime(2026, 2, 1)).warnings[-1]
    assert scores(course) == [3, 0, 0]


def test_a_handwritten_point_is_a_decimal_mark_in_a_comma_course(hw):
    hw("settings --decimal-mark comma")
    receipt = scan(page("00", By="20.000", Ay="0.040"))
    assert [(row.read, row.state) for row in receipt.boxes[:2]] == [("20,000", "accepted"), ("0,040", "review")]


def test_a_regrade_sends_a_reading_that_it_makes_wrong_to_review(hw):
    reading = page("00", By="20", Ay="40")
    scan(reading)
    write("fixed.yaml", FIXED.replace("answer: Ry(B)", "answer: 2 * Ry(B)"))
    hw("regrade hw --problem 1 --template fixed.yaml --apply")
    assert states(scan(reading)) == ["review", "accepted", "blank"]


def test_a_folder_stands_for_its_files_without_litter(tmp_path):
    (tmp_path / "inner").mkdir()
    for name in ("b.jpg", "inner/a.pdf", ".DS_Store", "Thumbs.db"):
        (tmp_path / name).touch()
    assert [file.name for file in files_at([tmp_path])] == ["b.jpg", "inner/a.pdf"]
    with pytest.raises(ExgenError, match="no such file"):
        files_at([tmp_path / "lost.pdf"])


def test_without_the_extra_the_command_first_says_what_to_install(exgen, monkeypatch):
    monkeypatch.setattr("exgen.scanning.extra.can_scan", lambda: False)
    with pytest.raises(SystemExit, match=r"pip install .exgen\[scan\]"):
        exgen("scan nothing nowhere.pdf")
