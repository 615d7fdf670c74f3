"""Scans beside attempts, overrides, lateness and regrades. By = 20 and Ay = 40, and M = 80 for two points."""

from dataclasses import replace
from datetime import datetime

import pytest

from tests.course.scans.invented import doubtful, page, printed, scan, unreadable
from tests.courses import FIXED, column, issue_fixed, scores, send, write

DUE = "due: 2027-03-14 23:59\n"
A_DAY_LATE = datetime(2027, 3, 15, 16)
DIAGRAMS = "".join(f"  V{number}: {{ask: Shear force diagram, kind: diagram, answer: V}}\n" for number in range(3))
TWO_PAGES = DIAGRAMS + "  Z: {ask: Reaction, answer: Ry(B), unit: kN}\n"


def issue(exgen, rules="", more_parts=""):
    write("fixed.yaml", FIXED + more_parts)
    write("hw.yaml", f"name: hw\nproblems: [fixed.yaml]\n{DUE}{rules}")
    exgen("assign hw.yaml")


def score(exgen):
    return scores(exgen)[0]


def test_a_review_pushes_no_later_attempt_past_the_limit(course):
    issue(course, "attempts: 2")
    scan(page("00", By=doubtful("21")))
    send(course, "00,2027-03-01 10:00,22,,", "00,2027-03-02 10:00,20,40,80")
    course("review hw --student 00 --part 1.By --text 21")
    assert score(course) == 4


def test_pages_of_one_problem_count_whenever_each_was_handed_in(course):
    issue(course, "attempts: 1", TWO_PAGES)
    scan(page("00", By="20"), submitted_at=datetime(2027, 3, 1))
    course("gradebook hw --out marks.csv")
    assert "lack a page that is missing or outdated: 00." in course.err
    scan(page("00", number=len(printed("00")), Z="20"))
    assert score(course) == 2
    assert "lack a page" not in course.err


def test_an_outdated_page_brings_a_warning_with_the_marks(course):
    course("assign hw.yaml")
    old = page("00", By="20")
    course("redraw hw 00 --problem 1")
    scan(old)
    course("release hw")
    assert "missing or outdated: 00." in course.err


@pytest.mark.parametrize("change", ["regrade hw --problem 1 --template fixed.yaml", "edit hw --replace 1=own.yaml"])
def test_no_mark_is_promised_to_be_kept_while_it_is_in_review(course, change):
    issue_fixed(course)
    scan(page("00", By=doubtful("20")))
    write("fixed.yaml", FIXED.replace("answer: Ry(B)", "answer: 2 * Ry(B)"))
    with pytest.raises(SystemExit, match="Review them first"):
        course(f"{change} --never-lower --apply")
    course("review hw --student 00 --part 1.By --text 20")
    course(f"{change} --never-lower --apply")
    assert score(course) == 1


def test_a_final_override_outlasts_scans_and_reviews(course):
    issue(course)
    scan(page("00", By="20", M="80"))
    course("override hw 00 1.M 0 --reason copied --final")
    course("scan hw --undo")
    scan(page("00", By="20", M=doubtful("80")))
    with pytest.raises(SystemExit, match="has a final override"):
        course("review hw --student 00 --part 1.M --points 2")
    course("review hw --student 00 --part 1.M --text 80")
    assert score(course) == 1


def test_an_override_of_a_typed_answer_leaves_the_paper_in_review(course):
    issue(course)
    send(course, "00,,,,70")
    scan(page("00", M=doubtful("80")))
    course("override hw 00 1.M 0.5 --reason method")
    course("review hw --student 00 --part 1.M --text 80")
    assert score(course) == 2


def test_an_override_settles_a_box_that_is_the_only_answer(course):
    issue(course)
    scan(page("00", M=doubtful()))
    course("override hw 00 1.M 1.5 --reason method")
    assert course("review hw --json") == []
    course("override hw 00 1.M --undo")
    assert len(course("review hw --json")) == 1


def test_late_points_do_not_lower_the_best_attempt(course):
    issue(course, "late_penalty: 25%\ncount: best")
    send(course, "00,2027-03-10 10:00,,,80")
    scan(page("00", M=doubtful()), submitted_at=A_DAY_LATE)
    course("review hw --student 00 --part 1.M --points 2")
    assert score(course) == 2


def test_an_open_answer_is_penalised_once(course):
    issue(course, "late_penalty: 25%", "  why: {ask: 'Why?', kind: open, points: 4}\n")
    course(f"submit hw {write('a.csv', 'student,timestamp,1.why', '00,2027-03-15 10:00,see my page')}")
    scan(page("00", why=doubtful()), page("01", why=doubtful()), submitted_at=A_DAY_LATE)
    for student in ("00", "01"):
        course(f"review hw --student {student} --part 1.why --points 4")
    assert scores(course) == [3, 3, 0]


def test_a_page_that_is_brought_back_keeps_its_place_among_the_attempts(course):
    issue(course)
    scan(page("00", By=doubtful("21")))
    course("review hw --student 00 --part 1.By --text 21")
    send(course, "00,,20,,")
    course("scans discard hw 1")
    course("scans discard hw 1 --undo")
    assert score(course) == 1


def test_a_second_copy_with_another_unclear_answer_is_held(course):
    issue(course)
    scan(page("00", Ay=doubtful("13")), page("00", Ay=doubtful("40")))
    assert column("SELECT state FROM scanned_pages ORDER BY id") == ["read", "repeated"]


def test_an_erasure_takes_the_pictures_of_discarded_pages_that_are_nobodys(course):
    issue(course)
    scan(replace(unreadable(), image=b"unwanted"), replace(unreadable(), image=b"held"))
    course("scans discard hw 1")
    course("roster erase 00 --yes")
    assert column("SELECT image FROM scanned_pages ORDER BY id") == [b"", b"held"]
