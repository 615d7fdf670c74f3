"""Storing the boxes of a scanned page. Only here does a reading meet its key."""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.scans.printed import boxes_of
from exgen.files import storable
from exgen.grading.handwriting import confirms
from exgen.grading.kinds.key import Key
from exgen.grading.numerals import DecimalMark
from exgen.grading.rules import ReadingRules
from exgen.scanning.readings import BoxReading
from exgen.sheets.answer_pages.boxes import Box, BoxKind
from exgen.store.loading import own_work
from exgen.store.scan_tables import BoxState, PrintedPage, ScannedBox, ScannedPage
from exgen.store.tables import Assignment, Student, utc_now

_READ_BY_MACHINE = (BoxKind.NUMBER, BoxKind.CHOICE)


class _Present(NamedTuple):
    """How a part is marked now. It has no `key` if a redraw or a regrade has done away with it."""

    key: Key | None
    rules: ReadingRules


def take_boxes(
    course: Course, session: Session, page: ScannedPage, printed: PrintedPage, readings: Sequence[BoxReading]
) -> list[ScannedBox]:
    """`readings` follow the boxes of `printed`. Whether they count is up to the state of the page."""
    assignment = session.get_one(Assignment, printed.assignment_id)
    work = own_work(session, assignment, session.get_one(Student, printed.student_id), utc_now())
    rules = work.terms.policy.reading_rules(course.settings.decimal_mark)
    rows = []
    for box, reading in zip(boxes_of(printed), readings, strict=True):
        problem = work.problem(box.problem)
        generation = printed.generations[str(box.problem)]
        key = problem.keys.get(box.part) if generation == problem.generation else None
        text = as_the_course_writes(box, reading, course.settings.decimal_mark)
        state = _state(box, reading, text, _Present(key, rules))
        rows.append(
            ScannedBox(
                page_id=page.id,
                variant_id=problem.variant_id,
                generation=generation,
                part=box.part,
                state=state,
                reading=text,
                doubt=reading.doubt,
                is_typed=reading.is_typed,
                answer=text if state is BoxState.ACCEPTED else "",
                crop=reading.crop,
            )
        )
    session.add_all(rows)
    return rows


def as_the_course_writes(box: Box, reading: BoxReading, decimal_mark: DecimalMark) -> str:
    """Where decimals have commas, 1.250 would be taken for a thousand and more."""
    if box.kind is BoxKind.NUMBER and decimal_mark == "comma" and not reading.is_typed:
        return reading.text.replace(".", ",")
    return storable(reading.text)


def _state(box: Box, reading: BoxReading, text: str, present: _Present) -> BoxState:
    if not reading.has_ink:
        return BoxState.BLANK
    if reading.doubt or box.kind not in _READ_BY_MACHINE or present.key is None:
        return BoxState.REVIEW
    return BoxState.ACCEPTED if confirms(text, present.key, present.rules) else BoxState.REVIEW
