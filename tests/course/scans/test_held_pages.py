"""Repeated and outdated pages, what staff do with them, and undoing a scan. The keys are By = 20, Ay = 40, M = 80."""

from dataclasses import replace
from pathlib import Path

import pytest

from tests.course.scans.invented import EMPTY, IMAGE, confident, doubtful, page, review, scan, states, unreadable
from tests.courses import FIXED, TEMPLATE, column, issue_fixed, scores, write


@pytest.fixture
def hw(course, prepare):
    prepare("fixed for scans", lambda: issue_fixed(course))
    return course


@pytest.fixture
def two_problems(course, prepare):
    """The second has one part, R, which is worth 2 points and differs with each redraw."""

    def steps():
        write("fixed.yaml", FIXED)
        write("own.yaml", TEMPLATE.replace("{By:", "{R:"))
        course(f"assign {write('hw.yaml', 'name: hw', 'problems: [fixed.yaml, own.yaml]')}")

    prepare("two problems for scans", steps)
    return course


@pytest.fixture
def reads_again(monkeypatch):
    """A page that is assigned has 20 in its first box, and nothing in the rest."""
    monkeypatch.setattr("exgen.course.scans.held.require_extra", lambda: None)
    monkeypatch.setattr(
        "exgen.course.scans.held._read_again", lambda image, typed, boxes: [confident("20"), *[EMPTY] * len(boxes[1:])]
    )


def reported(exgen):
    return [each["concern"] or each["state"] for each in exgen("scans report hw --json")["pages"]]


def right_r(exgen):
    return str(exgen("key hw --student 00 --json")[-1]["value"])


@pytest.mark.parametrize(
    ("second", "outcome"),
    [
        ({"By": "20", "Ay": doubtful("46")}, "spare"),
        ({"By": doubtful("20"), "Ay": doubtful("48")}, "spare"),
        ({"By": "20", "Ay": "40"}, "spare"),
        ({}, "spare"),
        ({"By": "21"}, "repeated"),
        ({"Ay": doubtful()}, "repeated"),
        ({"By": doubtful("21")}, "repeated"),
        ({"By": "20", "M": doubtful()}, "repeated"),
    ],
)
def test_another_image_never_replaces_a_page_or_its_reviews(hw, second, outcome):
    scan(page("00", By="20", Ay=doubtful("46")))
    review("Ay", "40")
    receipt = scan(page("00", **second))
    assert reported(hw) == ["read", outcome]
    assert states(receipt) == (["accepted", "accepted", "blank"] if outcome == "spare" else [])
    assert scores(hw) == [2, 0, 0]


def test_an_empty_copy_does_not_block_the_filled_one(hw):
    assert states(scan(page("00"), page("00", By="20"))) == ["accepted", "blank", "blank"]
    assert reported(hw) == ["spare", "read"]


def test_a_repeat_can_replace_the_first_and_give_way_again(each_database, hw):
    scan(page("00", By=doubtful(), Ay=doubtful()), page("00", M="80"))
    review("By", "20")
    hw("review hw --student 00 --part 1.Ay --points 0.5")
    assert scores(hw) == [1.5, 0, 0]
    assert "drops the review of 1.By and 1.Ay. It has no answer for 1.By," in hw("scans use hw 2 --json")["message"]
    assert scores(hw) == [2, 0, 0]
    hw("scans use hw 1")
    assert scores(hw) == [1, 0, 0]
    with pytest.raises(SystemExit, match="not a repeat"):
        hw("scans use hw 1")


def test_a_discarded_page_comes_back_as_it_was(hw):
    scan(page("00", By=doubtful()), unreadable(), replace(page("01"), code="Z" * 16, boxes=()))
    review("By", "20")
    for page_id in (1, 2, 3):
        hw(f"scans discard hw {page_id}")
    assert (reported(hw), scores(hw)) == (["discarded"] * 3, [0, 0, 0])
    for page_id in (1, 2, 3):
        hw(f"scans discard hw {page_id} --undo")
    assert (reported(hw), scores(hw)) == (["read", "unreadable", "foreign"], [1, 0, 0])


def test_a_page_that_comes_back_does_not_displace_its_successor(hw):
    scan(page("00", By="20"))
    hw("scans discard hw 1")
    scan(page("00", M="80"))
    hw("scans discard hw 1 --undo")
    assert (reported(hw), scores(hw)) == (["repeated", "read"], [2, 0, 0])


@pytest.mark.parametrize("scanned_first", [True, False])
def test_an_outdated_page_counts_for_its_unchanged_problems(two_problems, scanned_first):
    old = page("00", By="20", R=right_r(two_problems))
    if scanned_first:
        scan(old)
    two_problems("redraw hw 00 --problem 2")
    receipt = scan(old)
    assert [row.problem for row in receipt.boxes] == [1, 1, 1]
    assert "does not count for problem 2" in receipt.concerns[0]
    assert scores(two_problems) == [1, 0, 0]

    two_problems("scans count hw 1")
    assert states(scan(old)) == ["accepted", "blank", "blank", "review"]
    assert reported(two_problems) == ["read"]


@pytest.mark.parametrize(("by", "rest"), [(EMPTY, "spare"), ("20", "spare"), ("21", "repeated")])
def test_a_new_printing_adds_its_new_problem_and_no_second_box(two_problems, by, rest):
    scan(page("00", By="20", R="1"))
    two_problems("redraw hw 00 --problem 2")
    scan(page("00", By=by, R=right_r(two_problems)))
    assert reported(two_problems) == ["read", "read", rest]
    assert scores(two_problems) == [3, 0, 0]
    assert [each["pages"] for each in two_problems("scans report hw --json")["scans"]] == [1, 1]

    two_problems("scan hw --undo --number 1")
    assert scores(two_problems) == [2, 0, 0]
    assert reported(two_problems) == ["read", "spare" if by is EMPTY else "repeated"]


def test_an_empty_new_printing_does_not_hide_the_outdated_answers(two_problems):
    scan(page("00", R="1"))
    two_problems("redraw hw 00 --problem 2")
    scan(page("00"))
    assert reported(two_problems) == ["outdated", "empty", "spare"]
    two_problems("scans count hw 1")
    assert reported(two_problems) == ["read", "spare", "spare"]


def test_a_page_of_unknown_layout_has_no_blank_boxes_once_assigned(hw, reads_again):
    reading = unreadable()
    scan(reading)
    hw("scans assign hw 1 01")
    assert states(scan(reading)) == ["accepted", "review", "review"]
    assert scores(hw) == [0, 1, 0]


def test_nothing_is_trusted_on_a_page_with_another_layout(hw, reads_again):
    hw(f"assign {write('quiz.yaml', 'name: quiz', 'problems: [own.yaml]')}")
    reading = page("00", name="quiz", By="20")
    scan(reading)
    hw("scans assign hw 1 00")
    assert states(scan(reading)) == ["review"] * 3


def test_a_moved_page_takes_its_answers_and_hand_marks_from_the_first_student(each_database, hw, reads_again):
    reading = page("00", By="20", Ay=doubtful())
    scan(reading)
    hw("review hw --student 00 --part 1.Ay --points 1")
    assert "drops the review of 1.Ay. It was the page of 00" in " ".join(hw("scans assign hw 1 02").split())
    assert scores(hw) == [0, 0, 1]
    assert states(scan(reading)) == ["accepted", "blank", "blank"]
    assert sorted(column("SELECT student_id FROM history WHERE text LIKE '%is assigned%'")) == [1, 3]


def test_a_page_assigned_to_a_student_who_has_one_is_held(hw, reads_again):
    scan(page("00", M="80"), unreadable())
    assert "held as repeated" in hw("scans assign hw 2 00")
    assert scores(hw) == [2, 0, 0]


def test_a_pages_picture_can_be_written(hw):
    scan(unreadable(), replace(unreadable(), image=b""))
    hw("scans picture hw 1")
    assert Path("hw-page-1.jpg").read_bytes() == IMAGE
    with pytest.raises(SystemExit, match="has no picture"):
        hw("scans picture hw 2")
    with pytest.raises(SystemExit, match="no scanned page"):
        hw(f"scans picture hw {10**30}")


def test_undoing_lifts_its_own_hand_marks_and_lets_the_files_be_scanned_afresh(each_database, hw):
    reading = page("00", By="20", Ay=doubtful())
    scan(reading)
    hw("review hw --student 00 --part 1.Ay --points 1")
    hw("override hw 00 1.M 2 --reason Oral")
    assert "1 page, 2 answers, 0 reviews and 1 mark given by hand" in hw("scan hw --undo")
    assert scores(hw) == [2, 0, 0]
    with pytest.raises(SystemExit, match="no scan to undo"):
        hw("scan hw --undo")
    assert states(scan(reading)) == ["accepted", "review", "blank"]
    assert scores(hw) == [3, 0, 0]


def test_undoing_offers_the_repeats_that_it_shadowed(hw):
    scan(page("00", By="20"))
    scan(page("00", By="20"), page("01", By="20"))
    assert "1 repeated page held" in hw("scan hw --undo --number 1")
    assert (reported(hw), scores(hw)) == (["repeated", "read"], [0, 1, 0])
    hw("scans use hw 2")
    assert scores(hw) == [1, 1, 0]
