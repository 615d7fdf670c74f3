"""Scanning real files: the printed sheets themselves, with nothing written on them."""

import shutil

import pytest

from exgen.api import open_course
from exgen.errors import ExgenError, ExgenWarning
from exgen.scanning.extra import can_scan
from tests.courses import column, issue_fixed, needs, write


@pytest.fixture
def printed(course, prepare):
    needs(can_scan(), "the extra exgen[scan] is not installed")

    def steps():
        issue_fixed(course)
        for student in ("00", "01"):
            course(f"sheets hw --out stack --scannable --student {student}")

    prepare("printed for scans", steps)
    return course


def test_one_bad_file_refuses_the_lot(printed):
    write("stack/zz.pdf", "%PDF-1.7 and no more")
    with pytest.raises(SystemExit, match=r"zz\.pdf.*Nothing was stored"):
        printed("scan hw stack --workers 1")
    assert column("SELECT id FROM scans") == []


def test_an_interrupted_scan_is_finished_by_running_it_again(printed):
    def stop_after_the_first_student(done, total):
        if done == total // 2:
            raise ExgenError("a worker was stopped.")

    with pytest.raises(ExgenError, match="Scan the same files again"):
        open_course().scan("hw", "stack", progress=stop_after_the_first_student)
    shutil.move("stack/00.pdf", "stack/renamed.pdf")
    with pytest.warns(ExgenWarning):
        receipt = open_course().scan("hw", ["stack"])
    assert "4 pages: 1 read, 1 scanned before, 2 of questions" in receipt.summary
    assert [(row.student, row.state) for row in receipt.boxes] == [("00", "blank")] * 3 + [("01", "blank")] * 3
    assert column("SELECT file FROM scanned_pages ORDER BY id") == ["00.pdf", "01.pdf"]


def test_a_page_is_read_again_for_another_student(printed):
    assert {row["student"] for row in printed("scan hw stack/00.pdf --workers 1 --json")} == {"00"}
    assert "01 (no page at all)" in printed.err
    printed("scans assign hw 1 01")
    report = printed("scans report hw --json")
    assert [(page["student"], page["concern"]) for page in report["pages"]] == [("01", "empty")]
    assert [row["student"] for row in report["missing"]] == ["00"]
