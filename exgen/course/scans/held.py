"""What staff can do with a scanned page: assign it, use it in place of another, count it, discard it or restore it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.scans.intake import UNKNOWN_CODE
from exgen.course.scans.kept_pages import boxes_on, page_image, page_numbered, staff_pages, student_id_of
from exgen.course.scans.printed import answer_pages, boxes_of, record_pages
from exgen.course.scans.repeats import admit, lift_hand_marks, offer_repeats, put_in_use, rivals_of
from exgen.course.scans.taking import take_boxes
from exgen.errors import ExgenError
from exgen.scanning.extra import require_extra
from exgen.scanning.readings import BoxReading
from exgen.sentences import counted, listed
from exgen.sheets.answer_pages.boxes import AnswerPage, Box
from exgen.store import queries
from exgen.store.loading import student_assignment_of
from exgen.store.scan_tables import BoxState, PageState, PrintedPage, ScannedBox, ScannedPage
from exgen.store.scanned_answers import rewrite_attempts
from exgen.store.student_work import StudentAssignment, no_sheet_yet
from exgen.store.tables import Assignment, IssuedVariant, Problem, Student

_MAY_NOT_FIT = "The page was assigned by hand, and the answer may be elsewhere on it. Look at the whole page."
_FOR_OTHER_NUMBERS = "The page was printed before the student's problem was changed."
_ADMITTED = {
    PageState.READ: "It is in use.",
    PageState.REPEATED: "Another copy is in use, so it is held as repeated.",
    PageState.SPARE: "Another copy is in use, and it adds nothing to that.",
}

# Does the slow work, perhaps in another process.
Runner = Callable[[Callable[[], list[BoxReading]]], list[BoxReading]]


@dataclass
class _Change:
    """To one page. What it has `said` goes into the history, so it names no student."""

    session: Session
    assignment: Assignment
    page: ScannedPage
    said: str = ""


@contextmanager
def _changing(course: Course, name: str, page_id: int) -> Iterator[_Change]:
    """Afterwards the attempts, the repeats and the history follow, for whoever had the page and whoever has it."""
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        change = _Change(session, assignment, page_numbered(session, assignment, page_id))
        student_ids = {student_id_of(session, change.page)}
        yield change
        student_ids.add(student_id_of(session, change.page))
        known = [each for each in student_ids if each is not None]
        theirs = select(IssuedVariant.id).where(IssuedVariant.student_id.in_(known))
        variant_ids = session.scalars(theirs.join(Problem).where(Problem.assignment_id == assignment.id)).all()
        if offered := offer_repeats(session, assignment, variant_ids):
            change.said += f" That leaves {counted(offered, 'repeated page')} held, to be used or discarded."
        rewrite_attempts(session, variant_ids)
        for student_id in known or student_ids:
            queries.record(session, assignment, change.said, student_id)


def discard_page(course: Course, name: str, page_id: int) -> str:
    with _changing(course, name, page_id) as change:
        if change.page.state == PageState.DISCARDED:
            raise ExgenError(f"scanned page {page_id} is discarded already.")
        change.said = f"Scanned page {page_id} is discarded."
        if change.page.state == PageState.READ:
            boxes = boxes_on(change.session, change.page)
            change.said += _dropping(change.session, boxes)
            lift_hand_marks(change.session, boxes)
        change.page.state = PageState.DISCARDED
    return change.said


def restore_page(course: Course, name: str, page_id: int) -> str:
    """A discarded page is taken as if it had just been scanned. It keeps its reviews."""
    with _changing(course, name, page_id) as change:
        page = change.page
        if page.state != PageState.DISCARDED:
            raise ExgenError(f"scanned page {page_id} is not discarded.")
        if boxes_on(change.session, page):
            outcome = _ADMITTED[admit(change.session, change.assignment, page)]
        else:
            page.state = PageState.FOREIGN if _is_foreign(change) else PageState.UNREADABLE
            outcome = f"It is held as {page.state}."
        change.said = f"Scanned page {page_id} is brought back. {outcome}"
    return change.said


def _is_foreign(change: _Change) -> bool:
    if change.page.printed_id is None:
        return change.page.note == UNKNOWN_CODE
    return change.session.get_one(PrintedPage, change.page.printed_id).assignment_id != change.assignment.id


def use_page(course: Course, name: str, page_id: int) -> str:
    """A repeat takes the place of the copy that is in use."""
    with _changing(course, name, page_id) as change:
        if change.page.state not in (PageState.REPEATED, PageState.SPARE):
            raise ExgenError(f"scanned page {page_id} is not a repeat, so it cannot take another's place.")
        rivals = rivals_of(change.session, change.assignment, change.page)
        change.said = f"Scanned page {page_id} is in use."
        change.said += _dropping(change.session, [pair.in_use for pair in rivals])
        emptied = [pair.in_use for pair in rivals if pair.in_use.answer and pair.own.state == BoxState.BLANK]
        if emptied:
            labels = listed([label_of(change.session, box) for box in emptied])
            change.said += f" It has no answer for {labels}, where the other copy had one."
        put_in_use(change.session, change.page, rivals)
    return change.said


def count_page(course: Course, name: str, page_id: int) -> str:
    """The boxes of an outdated page count for the student's present numbers, once they have been reviewed."""
    with _changing(course, name, page_id) as change:
        outdated = countable_boxes(change.session, change.page)
        if not outdated:
            raise ExgenError(
                f"scanned page {page_id} has no outdated box for a part that the student has now. "
                "If its problem was replaced, assign the page to the student instead."
            )
        for box in outdated:
            box.generation = change.session.get_one(IssuedVariant, box.variant_id).generation
            if box.state not in (BoxState.BLANK, BoxState.CONFIRMED):
                box.state = BoxState.REVIEW
                box.answer = ""
                box.doubt = box.doubt or _FOR_OTHER_NUMBERS
        outcome = _ADMITTED[admit(change.session, change.assignment, change.page)]
        change.said = f"Scanned page {page_id} is taken for the student's present numbers. {outcome}"
    return change.said


def countable_boxes(session: Session, page: ScannedPage) -> list[ScannedBox]:
    """The outdated boxes of a page in use, whose parts the student still has."""
    if page.state != PageState.READ:
        return []
    found = []
    for box in boxes_on(session, page):
        variant = session.get_one(IssuedVariant, box.variant_id)
        if box.generation != variant.generation and any(part["name"] == box.part for part in variant.parts):
            found.append(box)
    return found


def assign_page(
    course: Course, name: str, page_id: int, student: str, number: int | None = None, run: Runner | None = None
) -> str:
    """Reads the page as answer page `number` of the student, whatever it was taken for before."""
    require_extra()
    image = page_image(course, name, page_id)
    with course.database.reading() as session:
        page = page_numbered(session, queries.assignment_named(session, name), page_id)
        own_boxes = boxes_of(session.get_one(PrintedPage, page.printed_id)) if page.printed_id else None
        target = _answer_page(course, student_assignment_of(session, name, student), number)
    work = partial(_read_again, image, page.typed, target.boxes)
    readings = _allowing_for_misfit(run(work) if run else work(), own_boxes, target.boxes)

    with _changing(course, name, page_id) as change:
        session = change.session
        present = record_pages(course, session, student_assignment_of(session, name, student))
        printed = next((each for each in present if each.code == target.code), None)
        if printed is None or change.page.digest != page.digest:
            raise ExgenError("the student's problems were changed while the page was being read. Try again.")
        if change.page.printed_id == printed.id and change.page.state == PageState.READ:
            raise ExgenError(f"scanned page {page_id} is in use as that page already.")
        former_id = student_id_of(session, change.page) if change.page.state == PageState.READ else None
        former = session.get(Student, former_id) if former_id not in (None, printed.student_id) else None
        taken = f" It was the page of {former.identifier}, who no longer has its answers." if former else ""
        dropped = _replace_boxes(course, change, printed, readings)
        outcome = _ADMITTED[admit(session, change.assignment, change.page)]
        change.said = f"Scanned page {page_id} is assigned, as answer page {printed.number}. {outcome}{dropped}"
    return change.said + taken


def _answer_page(course: Course, work: StudentAssignment, number: int | None) -> AnswerPage:
    who = work.student.identifier
    if not work.problems:
        raise queries.NotFound(no_sheet_yet(who))
    pages = answer_pages(course, work)
    if number is None and len(pages) == 1:
        return pages[0]
    if number is None or not 1 <= number <= len(pages):
        raise ExgenError(f"{who} has {counted(len(pages), 'answer page')}. Give the number of the one that this is.")
    return pages[number - 1]


def _read_again(image: bytes, typed: Mapping[str, str], boxes: Sequence[Box]) -> list[BoxReading]:
    from exgen.scanning.pages import read_again

    return read_again(image, typed, boxes)


def _allowing_for_misfit(
    readings: Sequence[BoxReading], own_boxes: Sequence[Box] | None, boxes: Sequence[Box]
) -> Sequence[BoxReading]:
    """Unless the page is known to have these very boxes, a place with no ink does not show that there is no answer.

    If it is known to have others, no reading is trusted either.
    """
    if own_boxes is not None and list(own_boxes) == list(boxes):
        return readings
    allowed = []
    for reading in readings:
        is_trusted = own_boxes is None and reading.has_ink
        allowed.append(reading if is_trusted else replace(reading, has_ink=True, doubt=_MAY_NOT_FIT))
    return allowed


def _replace_boxes(course: Course, change: _Change, printed: PrintedPage, readings: Sequence[BoxReading]) -> str:
    """A page that was split is made whole again. Gives a sentence on what that drops, if anything."""
    session = change.session
    pieces = session.scalars(staff_pages(change.assignment).filter_by(digest=change.page.digest)).all()
    old_boxes = [box for piece in pieces for box in boxes_on(session, piece)]
    dropped = _dropping(session, old_boxes)
    lift_hand_marks(session, old_boxes)
    change.page.printed_id = printed.id
    take_boxes(course, session, change.page, printed, readings)
    # The new boxes are stored first, or SQLite could give them the numbers that an open review page still holds.
    session.flush()
    for box in old_boxes:
        session.delete(box)
    session.flush()
    for piece in pieces:
        if piece is not change.page:
            session.delete(piece)
    return dropped


def label_of(session: Session, box: ScannedBox) -> str:
    """As in 1.By."""
    variant = session.get_one(IssuedVariant, box.variant_id)
    return f"{session.get_one(Problem, variant.problem_id).number}.{box.part}"


def reviewed_among(session: Session, boxes: Sequence[ScannedBox]) -> list[str]:
    """The labels of those that a person has confirmed or marked."""
    return [label_of(session, box) for box in boxes if box.state in (BoxState.CONFIRMED, BoxState.MARKED)]


def _dropping(session: Session, boxes: Sequence[ScannedBox]) -> str:
    labels = reviewed_among(session, boxes)
    return f" That drops the review of {listed(labels)}." if labels else ""
