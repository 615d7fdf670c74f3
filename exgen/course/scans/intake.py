"""Storing the pages of one scan as they are read."""

from collections import Counter
from datetime import datetime
from enum import Enum, auto

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.acting import current_actor
from exgen.course.course import Course
from exgen.course.scans.kept_pages import staff_pages
from exgen.course.scans.printed import answer_pages, boxes_of, record_pages
from exgen.course.scans.repeats import admit
from exgen.course.scans.taking import take_boxes
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.scanning.readings import PageKind, PageReading
from exgen.sheets.answer_pages.boxes import Box
from exgen.store import queries
from exgen.store.loading import own_work, student_assignments
from exgen.store.scan_tables import PageState, PrintedPage, Scan, ScannedPage
from exgen.store.scanned_answers import rewrite_attempts
from exgen.store.tables import Assignment, Student, utc_now

UNKNOWN_CODE = "Its code is not known in this course. It may be from another course, or of a student who was erased."
_NO_CODE = "No code could be read on it."
_NO_BOXES = "Its boxes could not be read."


class Outcome(Enum):
    READ = auto()
    HELD = auto()
    SPARE = auto()
    SEEN_BEFORE = auto()
    QUESTIONS = auto()
    BLANK = auto()


_OUTCOME_OF = {PageState.READ: Outcome.READ, PageState.SPARE: Outcome.SPARE}


class Intake:
    """Each page has a transaction of its own, so nobody waits long, and a scan that is cut short loses nothing.

    `layouts` has the boxes of every page that may turn up, by its code. `digests` are those of the pages that did.
    The scan's row is made with its first new page, so a stack that adds nothing leaves no trace.
    """

    def __init__(self, course: Course, name: str, submitted_at: datetime | None = None) -> None:
        self.course = course
        self.name = name
        self.submitted_at = submitted_at
        self.scan_id: int | None = None
        self.outcomes: Counter[Outcome] = Counter()
        self.digests: set[str] = set()
        self.layouts: dict[str, list[Box]] = {}
        self._student_ids: dict[str, int] = {}
        with course.database.reading() as session:
            self._load_layouts(session)

    def _load_layouts(self, session: Session) -> None:
        """A backup from before the printing has no record of it, so the class's present pages are tried too."""
        assignment = queries.assignment_named(session, self.name)
        for work in student_assignments(session, assignment):
            if not work.problems:
                continue
            for page in answer_pages(self.course, work):
                self.layouts[page.code] = list(page.boxes)
                self._student_ids[page.code] = work.student.id
        for printed in session.scalars(select(PrintedPage).filter_by(assignment_id=assignment.id)):
            self.layouts[printed.code] = boxes_of(printed)

    def take(self, reading: PageReading, file: str, position: int) -> None:
        if reading.kind is PageKind.QUESTIONS:
            outcome = Outcome.QUESTIONS
        elif reading.kind is PageKind.BLANK:
            outcome = Outcome.BLANK
        else:
            self.digests.add(reading.digest)
            outcome = self._store(reading, file, position)
        self.outcomes[outcome] += 1

    def _store(self, reading: PageReading, file: str, position: int) -> Outcome:
        with self.course.database.transaction() as session:
            assignment = queries.assignment_named(session, self.name)
            if session.scalar(staff_pages(assignment).filter_by(digest=reading.digest).limit(1)):
                session.rollback()
                return Outcome.SEEN_BEFORE
            printed = self._printed(session, assignment, reading.code)
            page = ScannedPage(
                scan_id=self._scan(session, assignment).id,
                printed_id=printed.id if printed else None,
                file=storable(file),
                position=position,
                digest=reading.digest,
                state=PageState.UNREADABLE,
                typed={storable(field): storable(text) for field, text in reading.typed.items()},
                image=reading.image,
            )
            session.add(page)
            session.flush()
            state = self._place(session, assignment, page, printed, reading)
            outcome = _OUTCOME_OF.get(state, Outcome.HELD)
            said = f"Scan {page.scan_id} stores scanned page {page.id}, as {state}."
            queries.record(session, assignment, said, printed.student_id if printed else None)
        return outcome

    def _place(
        self,
        session: Session,
        assignment: Assignment,
        page: ScannedPage,
        printed: PrintedPage | None,
        reading: PageReading,
    ) -> PageState:
        if not reading.code:
            return _hold(page, PageState.UNREADABLE, reading.trouble or _NO_CODE)
        if printed is None:
            return _hold(page, PageState.FOREIGN, UNKNOWN_CODE)
        if printed.assignment_id != assignment.id:
            return _hold(page, PageState.FOREIGN, _belongs_to(session.get_one(Assignment, printed.assignment_id)))
        if not reading.boxes:
            return _hold(page, PageState.UNREADABLE, reading.trouble or _NO_BOXES)
        boxes = take_boxes(self.course, session, page, printed, reading.boxes)
        state = admit(session, assignment, page)
        if page.state == PageState.READ:
            page.note = storable(reading.trouble)
        rewrite_attempts(session, [box.variant_id for box in boxes])
        return state

    def _printed(self, session: Session, assignment: Assignment, code: str) -> PrintedPage | None:
        query = select(PrintedPage).filter_by(code=storable(code))
        printed = session.scalar(query)
        if printed or code not in self._student_ids:
            return printed
        if student := session.get(Student, self._student_ids[code]):
            record_pages(self.course, session, own_work(session, assignment, student, utc_now()))
        return session.scalar(query)

    def _scan(self, session: Session, assignment: Assignment) -> Scan:
        if self.scan_id is None:
            scan = Scan(assignment_id=assignment.id, submitted_at=self.submitted_at)
            scan.actor = storable(current_actor().name)
            session.add(scan)
            session.flush()
            self.scan_id = scan.id
        found = session.get(Scan, self.scan_id)
        if found is None or found.undone_at or found.assignment_id != assignment.id:
            raise ExgenError("this scan was undone while it was being read, so it has stopped.")
        return found


def _hold(page: ScannedPage, state: PageState, note: str) -> PageState:
    page.state = state
    page.note = storable(note)
    return state


def _belongs_to(other: Assignment) -> str:
    if other.withdrawn_at:
        return f"It belongs to an assignment {other.name} that was withdrawn."
    return f"It belongs to {other.name}. Scan it there."
