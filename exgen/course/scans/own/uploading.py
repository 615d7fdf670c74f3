"""Reading a student's photograph, and keeping the pages in it that are their own."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from exgen.course.admin.tries import WINDOW, Tries
from exgen.course.course import Course
from exgen.course.marks.marking import marking_of
from exgen.course.scans.own.drafts import delete_drafts, own_pages, printed_for
from exgen.course.scans.printed import boxes_of
from exgen.course.scans.taking import as_the_course_writes
from exgen.course.submissions import visibility
from exgen.course.submissions.answering import Closed
from exgen.errors import ExgenError
from exgen.scanning.extra import can_scan
from exgen.scanning.readings import PageKind, PageReading, ScanFile
from exgen.sheets.answer_pages.boxes import Box
from exgen.store import queries
from exgen.store.scan_tables import BoxState, PageState, PrintedPage, Scan, ScannedBox, ScannedPage
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Student, utc_now

MAX_BYTES = 20_000_000
MAX_PAGES = 10
# In each window of `Tries`.
MAX_UPLOADS = 12
# Submitted pages, of one student in one assignment.
MAX_KEPT_PAGES = 40

# The file's own name is not kept, since it may name a person.
_FILE_NAME = "your photograph"
_RETAKE = "Take it again from straight above, with the page flat, all four corner marks in view, and more light."
_NO_PAGE = f"No answer page could be made out. {_RETAKE}"
_NOT_CLEAR = f"The page could not be read clearly. {_RETAKE}"
_NOT_THEIRS = "That is not one of your answer pages for this assignment. Download yours, and print it again."
_OUTDATED = "That page was printed before your problems were changed. Download it, and print it again."

# Runs the slow work, perhaps in another process.
Runner = Callable[[Callable[[], list[PageReading]]], list[PageReading]]


class TooManyUploads(ExgenError):
    """The student has used up their uploads for the time being."""


class ReaderBusy(ExgenError):
    """The same photograph may well be read a little later."""


@dataclass(frozen=True)
class Uploaded:
    """The numbers of the answer `pages` that were kept. `warnings` say why others in the file were not."""

    pages: list[int]
    warnings: list[str]


def require_offered() -> None:
    if not can_scan():
        raise queries.NotFound("This service does not read photographs. Type your answers instead.")


def why_all_closed(course: Course, assignment: StudentAssignment) -> str:
    """It is empty while any problem takes answers."""
    now = utc_now()
    reasons = set()
    for problem in assignment.problems:
        marking = marking_of(assignment, problem, course.settings.decimal_mark)
        if not (reason := visibility.why_closed(marking, now)):
            return ""
        reasons.add(reason if marking.attempts_left != 0 else "You have used all your attempts.")
    return min(reasons)


def upload(course: Course, student: Student, name: str, data: bytes, run: Runner) -> Uploaded:
    """Each page replaces the earlier draft of that page. Nothing is kept of a page that is refused."""
    require_offered()
    _check_size(data)
    with course.database.reading() as session:
        assignment = visibility.assignment_within(session, student, name)
        _require_room(session, assignment)
        layouts = {page.code: boxes_of(page) for page in printed_for(session, assignment)}
    if reason := why_all_closed(course, assignment):
        raise Closed(reason)
    _count_upload(course, student)
    with TemporaryDirectory() as folder:
        path = Path(folder, "photograph")
        path.write_bytes(data)
        readings = run(partial(_read_file, ScanFile(path, _FILE_NAME), layouts))
    with course.database.transaction() as session:
        return _keep(course, session, visibility.assignment_within(session, student, name), readings)


def _check_size(data: bytes) -> None:
    if not data:
        raise ExgenError("Choose a photograph or a PDF first.")
    if len(data) > MAX_BYTES:
        raise ExgenError(f"That file is too large: it may have {MAX_BYTES:,} bytes at most.")


def _require_room(session: Session, assignment: StudentAssignment) -> None:
    kept = session.scalar(select(func.count(ScannedPage.id)).where(own_pages(assignment, PageState.SENT))) or 0
    if kept >= MAX_KEPT_PAGES:
        raise ExgenError(
            f"You have submitted {kept} pages for this assignment, and no more can be kept. Type your answers instead."
        )


def _count_upload(course: Course, student: Student) -> None:
    if not Tries.of(course, MAX_UPLOADS, "photographs", str(student.id)).use_one():
        minutes = WINDOW.seconds // 60
        raise TooManyUploads(
            f"You may upload {MAX_UPLOADS} times in {minutes} minutes. Wait a while, or type your answers instead."
        )


def _read_file(file: ScanFile, layouts: Mapping[str, Sequence[Box]]) -> list[PageReading]:
    from exgen.scanning.pages import count_pages, read_page

    count = count_pages(file)
    if count > MAX_PAGES:
        raise ExgenError(f"That file has {count} pages, and may have {MAX_PAGES} at most. Send only your answer pages.")
    return [read_page(file, index, layouts) for index in range(count)]


def _keep(course: Course, session: Session, assignment: StudentAssignment, readings: Sequence[PageReading]) -> Uploaded:
    printed = {page.code: page for page in printed_for(session, assignment)}
    usable: dict[int, PageReading] = {}
    refusals = {}
    for position, reading in enumerate(readings, 1):
        if reading.kind in (PageKind.QUESTIONS, PageKind.BLANK):
            continue
        if reason := _why_refused(reading, printed.get(reading.code), assignment):
            refusals[position] = reason
        else:
            usable[printed[reading.code].number] = reading
    if not usable:
        raise ExgenError(next(iter(refusals.values()), _NO_PAGE))
    superseded = [page.id for page in printed.values() if page.number in usable or _is_outdated(page, assignment)]
    delete_drafts(session, assignment, ScannedPage.printed_id.in_(superseded))
    scan = Scan(assignment_id=queries.assignment_named(session, assignment.name).id, student_id=assignment.student.id)
    session.add(scan)
    session.flush()
    for reading in usable.values():
        _add_draft(course, session, assignment, scan, printed[reading.code], reading)
    warnings = [f"Page {position} of the file was not kept. {reason}" for position, reason in refusals.items()]
    return Uploaded(pages=sorted(usable), warnings=warnings)


def _why_refused(reading: PageReading, printed: PrintedPage | None, assignment: StudentAssignment) -> str:
    """A classmate's page gets the same words as any other that is not the student's."""
    if not reading.code:
        return _NO_PAGE
    if printed is None:
        return _NOT_THEIRS
    if _is_outdated(printed, assignment):
        return _OUTDATED
    if not reading.boxes or (reading.trouble and not any(box.text for box in reading.boxes)):
        return _NOT_CLEAR
    if not any(box.has_ink for box in reading.boxes):
        return "No answer could be seen on that page. Write in the boxes with a dark pen, or type in them and save."
    return ""


def _is_outdated(printed: PrintedPage, assignment: StudentAssignment) -> bool:
    present = {str(problem.number): problem.generation for problem in assignment.problems}
    return not printed.generations.items() <= present.items()


def _add_draft(
    course: Course,
    session: Session,
    assignment: StudentAssignment,
    scan: Scan,
    printed: PrintedPage,
    reading: PageReading,
) -> None:
    page = ScannedPage(
        scan_id=scan.id,
        printed_id=printed.id,
        file="photograph",
        position=printed.number,
        digest=reading.digest,
        state=PageState.DRAFT,
        image=reading.image,
    )
    session.add(page)
    session.flush()
    for box, box_reading in zip(boxes_of(printed), reading.boxes, strict=True):
        problem = assignment.problem(box.problem)
        row = ScannedBox(
            page_id=page.id,
            variant_id=problem.variant_id,
            generation=problem.generation,
            part=box.part,
            state=BoxState.REVIEW if box_reading.has_ink else BoxState.BLANK,
            reading=as_the_course_writes(box, box_reading, course.settings.decimal_mark),
            doubt=box_reading.doubt,
            is_typed=box_reading.is_typed,
            crop=box_reading.crop,
        )
        session.add(row)
