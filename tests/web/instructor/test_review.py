"""The review of scanned boxes. The keys are By = 20, Ay = 40 and M = 80."""

import re
from pathlib import Path

import pytest

from exgen.api import open_course
from exgen.course.course import Course
from exgen.course.marks.marking import marking_of
from exgen.course.scans.printed import boxes_of, record_pages
from exgen.course.scans.reviewing import queue
from exgen.course.scans.taking import take_boxes
from exgen.scanning.readings import BoxReading
from exgen.store.loading import student_assignment_of
from exgen.store.scan_tables import PageState, Scan, ScannedPage
from exgen.store.scanned_answers import rewrite_attempts
from tests.courses import FIXED, column, write
from tests.web.visitors import FAR_OFF, MORE_PARTS

REVIEW = "/instructor/assignments/paper/review"


def scan(written, student="00", is_typed=False, crop=b"png"):
    course = Course.open()
    with course.database.transaction() as session:
        for printed in record_pages(course, session, student_assignment_of(session, "paper", student)):
            stack = Scan(assignment_id=printed.assignment_id)
            session.add(stack)
            session.flush()
            page = ScannedPage(
                scan_id=stack.id, printed_id=printed.id, file="", position=1, digest="", state=PageState.READ, image=b""
            )
            session.add(page)
            session.flush()
            readings = [
                BoxReading(box.part in written, written.get(box.part, ""), "", crop, is_typed)
                for box in boxes_of(printed)
            ]
            boxes = take_boxes(course, session, page, printed, readings)
            rewrite_attempts(session, [box.variant_id for box in boxes])


def marks():
    with Course.open().database.reading() as session:
        work = student_assignment_of(session, "paper", "00")
    return {mark.part: mark for mark in marking_of(work, work.problem(1), None).counted(diagnose=False)}


def left():
    return [box.part for box in queue(Course.open(), "paper")]


def decide(visitor, shown, **fields):
    action = re.search(r'action="([^"]*/boxes/[^"]*)"', shown.text)[1]
    revision = re.search(r'name="revision" value="(\w+)"', shown.text)[1]
    return visitor.post(action, revision=revision, **fields)


@pytest.fixture
def assistant(site, course):
    write("all.yaml", FIXED.replace("id: fixed", "id: all") + MORE_PARTS + "  why: {ask: 'Why?', kind: open}\n")
    course(f"assign {write('paper.yaml', 'name: paper', 'problems: [all.yaml]', FAR_OFF)}")
    return site().as_assistant()


def test_each_kind_of_box_is_settled_in_the_order_of_the_parts(assistant):
    scan({"By": "20", "Ay": "48", "M": "3", "V": "", "ok": "no", "Mx": "", "why": ""})
    assert left() == ["Ay", "M", "V", "ok", "Mx", "why"]
    shown = assistant.get(REVIEW)
    shown = decide(assistant, shown, text="40")
    shown = decide(assistant, shown, decision="nothing")
    shown = decide(assistant, shown, decision="full")
    shown = decide(assistant, shown, text="yes")
    shown = decide(assistant, shown, decision="none")
    shown = decide(assistant, shown, decision="full", comment="Well put.")
    assert "No box is waiting" in shown.text
    shares = {part: mark.points / mark.out_of for part, mark in marks().items()}
    assert shares == {"By": 1, "Ay": 1, "M": 0, "V": 1, "ok": 1, "Mx": 0, "why": 1}
    assert not any(mark.in_review for mark in marks().values())


def test_empty_and_unreadable_text_is_refused_unless_insisted_on(assistant):
    scan({"By": ""})
    shown = assistant.get(REVIEW)
    assert decide(assistant, shown, text=" ").status_code == 400
    refused = decide(assistant, shown, text="2..0?")
    assert (refused.status_code, left()) == (400, ["By"])
    decide(assistant, refused, text="2..0?", insists="on")
    assert (left(), marks()["By"].answer) == ([], "2..0?")


def test_a_decision_from_an_outdated_page_is_not_stored(assistant):
    scan({"By": "28"})
    shown = assistant.get(REVIEW)
    decide(assistant, shown, text="20")
    assert "was not" in decide(assistant, shown, text="28").text
    assert marks()["By"].answer == "20"


def test_a_reading_takes_the_place_of_points(assistant):
    scan({"By": "28"})
    (waiting,) = queue(Course.open(), "paper")
    decide(assistant, assistant.get(REVIEW), decision="full")
    decide(assistant, assistant.get(f"{REVIEW}/boxes/{waiting.box_id}"), text="28")
    assert (left(), marks()["By"].points) == ([], 0)


def test_typed_answers_are_confirmed_together_and_open_ones_are_kept(assistant):
    scan({"By": "28", "Ay": "2..0?", "why": "It balances."}, is_typed=True)
    assistant.post(f"{REVIEW}/typed")
    assert left() == ["Ay", "why"]
    decide(assistant, assistant.get(f"{REVIEW}?part=1.why"), decision="full")
    why = marks()["why"]
    assert (why.answer, why.points) == ("It balances.", why.out_of)


def test_accepted_crops_can_be_checked(assistant):
    scan({"By": "20"})
    (address,) = re.findall(r'src="([^"]*/crops/[^"]*)"', assistant.get(f"{REVIEW}/spot-check").text)
    assert assistant.get(address).content == b"png"
    assert column("SELECT part FROM scanned_boxes WHERE state = 'accepted'") == ["By"]


def test_a_box_is_listed_and_settled_by_command_and_over_http(assistant, course):
    scan({"By": "28", "Ay": "48"})
    course("review paper --crops crops")
    assert [file.read_bytes() for file in Path("crops").iterdir()] == [b"png", b"png"]
    course("review paper --student 00 --part 1.By --text 20")
    address = "/api/assignments/paper/review"
    headers = {"Authorization": f"Bearer {open_course().token('script')}"}
    (row,) = assistant.get(address, headers=headers).json()
    assert (row["student"], row["part"], row["read"]) == ("00", "Ay", "48")
    assistant.client.post(address, json={"student": "00", "part": "1.Ay", "nothing": True}, headers=headers)
    assert (left(), marks()["By"].answer, marks()["Ay"].answer) == ([], "20", "")
