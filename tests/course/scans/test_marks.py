"""What scanned answers do to marks, exports, backups and erasure. By = 20 and Ay = 40, and M = 80 for two points."""

import base64
import csv
import json
import re
import subprocess
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pytest

from tests.course.scans.invented import CROP, confident, doubtful, page, picture, scan, unreadable
from tests.courses import FIXED, column, issue_fixed, pdf_text, scores, send, write


@pytest.fixture
def hw(course, prepare):
    prepare("fixed for scans", lambda: issue_fixed(course))
    return course


def table(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def pictures_in(path):
    listing = subprocess.run(["pdfimages", "-list", path], capture_output=True, text=True, check=True).stdout
    return len(re.findall(r"^ *\d+ +\d+ image", listing, re.MULTILINE))


def test_a_mark_in_review_is_unfinished_and_in_no_export(hw):
    scan(page("00", By="20", Ay=doubtful("40")), page("01", By="20"))
    first = hw("grade hw --json")[0]
    assert (first["score"], first["awaiting"], first["parts"][1]["in_review"]) == (1, ["1.Ay"], True)
    assert "unfinished" in first["note"]
    assert "1 scanned answer in review" in hw.err
    assert "open questions" not in hw.err

    hw("gradebook hw --out marks.csv")
    rows = [(row["Problem 1"], row["Score"], row["Awaiting marking"]) for row in table("marks.csv")]
    assert [rows[0], rows[1][2]] == [("", "", "1.Ay"), ""]
    assert float(rows[1][1]) == 1
    hw("gradebook hw --format moodle --out moodle.csv")
    assert [row["ID number"] for row in table("moodle.csv")] == ["01"]
    assert "left out of gradebooks: 00." in hw.err

    hw("review hw --student 00 --part 1.Ay --text 40")
    hw("gradebook hw --format moodle --out moodle.csv")
    assert [(row["ID number"], float(row["Homework"])) for row in table("moodle.csv")] == [("00", 2), ("01", 1)]


def test_a_terms_totals_wait_for_review(hw):
    hw(f"assign {write('two.yaml', 'name: two', 'problems: [fixed.yaml]')}")
    hw("weight hw 3")
    hw(f"submit two {write('two.csv', 'student,1.By', '00,20')}")
    scan(page("00", By=doubtful("20")))
    hw("gradebook --out term.csv")
    first = table("term.csv")[0]
    assert (first["Homework"], float(first["two"]), first["Total"], first["Weighted total (%)"]) == ("", 1, "", "")


def test_a_release_warns_of_what_is_unsettled(hw):
    scan(page("00", By=doubtful("20")), unreadable())
    hw("release hw")
    assert "1 scanned answer in review" in hw.err
    assert "1 scanned page held" in hw.err


def test_a_marked_sheet_shows_a_crop_only_beside_the_answer_that_it_gave(hw):
    def crop(shade):
        return replace(confident(""), crop=picture("PNG", shade))

    scan(page("00", By=replace(crop(10), text="20"), Ay=replace(crop(20), text="41"), M=replace(crop(30), text="80")))
    hw("sheets hw --feedback --student 00 --out marked")
    assert pictures_in("marked/00.pdf") == 3
    assert "still to be checked" in " ".join(pdf_text("marked/00.pdf").split())
    send(hw, "00,,25,,")
    hw("sheets hw --feedback --student 00 --out marked")
    assert pictures_in("marked/00.pdf") == 2
    origins = [attempt["origin"] for attempt in hw("attempts hw 00 --json")["problems"][0]["attempts"]]
    assert origins == ["from a scanned page", "from a.csv"]


def test_points_by_hand_for_a_late_page_take_the_penalty(hw):
    hw("edit hw --set late_penalty=25% --apply")
    scan(page("00", M=doubtful()), submitted_at=datetime(2027, 3, 15, 12))
    hw("review hw --student 00 --part 1.M --points 2")
    assert scores(hw)[0] == 1.5


def test_a_diagram_that_staff_type_in_is_marked_automatically(course):
    write("drawn.yaml", FIXED + "  V: {ask: Shear force diagram, kind: diagram, answer: V}\n")
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [drawn.yaml]')}")
    scan(page("00", V=doubtful()))
    course("review hw --student 00 --part 1.V --text '40; 40; constant | -20; -20; constant'")
    assert course("grade hw --json")[0]["parts"][3]["verdict"] == "correct"


def test_crops_go_into_a_backup(each_database, hw):
    hw("backup --out before.zip")
    scan(page("00", By="20"))
    hw("backup --out after.zip")
    hw("restore before.zip")
    assert "1 scanned page" in hw.err + hw.out
    assert column("SELECT crop FROM scanned_boxes") == []
    hw("restore after.zip")
    assert [bytes(crop) for crop in column("SELECT crop FROM scanned_boxes")] == [CROP] * 3
    assert scores(hw)[0] == 1


def test_pictures_are_exported_and_erased_with_their_student(each_database, hw):
    secret = b"in the hand of an invented student " * 200
    hw(f"assign {write('two.yaml', 'name: two', 'problems: [fixed.yaml]')}")
    own = replace(page("00", By=replace(confident("20"), crop=secret)), image=secret)
    held = replace(page("00", By="21"), image=secret)
    foreign = replace(page("00", name="two", By="20"), image=secret)
    scan(own, held, foreign, page("01", By="20"))
    hw("roster export 00 --out ada.json")
    exported = json.loads(Path("ada.json").read_text())
    assert base64.b64decode(exported["scanned_boxes"][0]["crop"]) == secret
    assert len(exported["scanned_pages"]) == 3

    hw("roster erase 00 --yes")
    assert column("SELECT count(*) FROM scanned_pages") == [1]
    assert scores(hw) == [1, 0]
    assert not any(secret[:60] in path.read_bytes() for path in Path().glob("course.db*"))
