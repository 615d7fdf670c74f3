"""What became of an assignment's scanned pages, and which pages have not come."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.course.course import Course
from exgen.course.scans.kept_pages import HELD, read_boxes, staff_pages, staff_scans
from exgen.course.scans.printed import boxes_of
from exgen.exchange.timestamps import local_time
from exgen.sentences import counted, first_few, listed
from exgen.store import queries
from exgen.store.scan_tables import BoxState, PageState, PrintedPage, ScannedBox, ScannedPage
from exgen.store.tables import Assignment, IssuedVariant, Problem, Student

# By a page's concern, or with none by its state.
_LABELS = {
    "read": "In use",
    "spare": "Spare copy",
    "discarded": "Discarded",
    "repeated": "Held as repeated",
    "foreign": "Held as foreign",
    "unreadable": "Held as unreadable",
    "outdated": "Outdated",
    "left": "Of a former student",
    "empty": "Empty",
}


@dataclass(frozen=True)
class ListedScan:
    """Times are local. With no `submitted_at`, its answers were on time."""

    number: int
    received_at: str
    submitted_at: str | None
    actor: str
    pages: int


@dataclass(frozen=True)
class ListedPage:
    """Page `position` of a `file`. It shows answer page `page` of that `student`, if those are known.

    `concern` is empty if all is well. Otherwise it is the `state` of a held page, or for one in use it is outdated,
    left or empty. `note` explains it.
    """

    id: int
    scan: int
    file: str
    position: int
    student: str
    name: str
    page: int | None
    state: str
    concern: str
    note: str

    @property
    def label(self) -> str:
        return _LABELS[self.concern or self.state]


@dataclass(frozen=True)
class Missing:
    """The numbers of a student's `pages` that were printed, and of which no copy is in use."""

    student: str
    name: str
    pages: list[int]
    has_no_page: bool

    @property
    def in_words(self) -> str:
        if self.has_no_page:
            return "no page at all"
        noun = "page" if len(self.pages) == 1 else "pages"
        return f"{noun} {listed([str(number) for number in self.pages])}"


@dataclass(frozen=True)
class ScanReport:
    """Nothing is `missing` until something is scanned."""

    assignment: str
    scans: list[ListedScan]
    pages: list[ListedPage]
    missing: list[Missing]


def scan_report(course: Course, name: str) -> ScanReport:
    with course.database.reading() as session:
        return report_within(course, session, queries.assignment_named(session, name))


def report_within(course: Course, session: Session, assignment: Assignment) -> ScanReport:
    survey = Survey(session, assignment)
    pages = session.scalars(staff_pages(assignment)).all()
    scans = []
    for scan in session.scalars(staff_scans(assignment)):
        digests = {page.digest for page in pages if page.scan_id == scan.id}
        scans.append(
            ListedScan(
                number=scan.id,
                received_at=_as_text(scan.received_at, course),
                submitted_at=_as_text(scan.submitted_at, course) if scan.submitted_at else None,
                actor=scan.actor,
                pages=len(digests),
            )
        )
    return ScanReport(
        assignment=assignment.name,
        scans=scans,
        pages=[survey.listed(page) for page in pages],
        missing=survey.missing() if scans else [],
    )


def _as_text(moment: datetime, course: Course) -> str:
    return local_time(moment, course.zone).isoformat(timespec="seconds")


class Survey:
    """The boxes that were read, set beside what was printed and what the students have now."""

    def __init__(self, session: Session, assignment: Assignment) -> None:
        self._session = session
        self._students = {student.id: student for student in queries.students(session)}
        self._variant_ids = queries.variant_ids(session, assignment)
        variants = select(IssuedVariant.id, IssuedVariant.generation, Problem.number).join_from(IssuedVariant, Problem)
        self._variants = {
            row.id: row for row in session.execute(variants.where(Problem.assignment_id == assignment.id))
        }
        self._printed: dict[int, list[PrintedPage]] = defaultdict(list)
        for page in session.scalars(
            select(PrintedPage).filter_by(assignment_id=assignment.id).order_by(PrintedPage.id)
        ):
            self._printed[page.student_id].append(page)
        self._boxes_by_page: dict[int, list[ScannedBox]] = defaultdict(list)
        self._boxes_by_variant: dict[int, list[ScannedBox]] = defaultdict(list)
        for box in session.scalars(read_boxes(assignment)):
            self._boxes_by_page[box.page_id].append(box)
            self._boxes_by_variant[box.variant_id].append(box)

    def listed(self, page: ScannedPage) -> ListedPage:
        printed = self._session.get(PrintedPage, page.printed_id) if page.printed_id else None
        student = self._students[printed.student_id] if printed else None
        concern, note = self._concern(page, student)
        return ListedPage(
            id=page.id,
            scan=page.scan_id,
            file=page.file,
            position=page.position,
            student=student.identifier if student else "",
            name=student.name if student else "",
            page=printed.number if printed else None,
            state=str(page.state),
            concern=concern,
            note=note,
        )

    def _concern(self, page: ScannedPage, student: Student | None) -> tuple[str, str]:
        """With its note."""
        if page.state in HELD:
            return str(page.state), page.note
        if page.state != PageState.READ:
            return "", page.note
        boxes = self._boxes_by_page[page.id]
        if outdated := self._outdated_problems(boxes):
            problems = listed([f"problem {number}" for number in outdated])
            return "outdated", f"It is from before a redraw or replacement, so it does not count for {problems}."
        if student and student.left_at:
            return "left", "The student has left the course. The answers are kept."
        if not _has_writing(boxes):
            return "empty", "Nothing is written in its boxes. The answers may be on the question sheet."
        return "", page.note

    def _outdated_problems(self, boxes: Sequence[ScannedBox]) -> list[int]:
        """Those that have changed since these boxes were printed, and for which no newer page stands in.

        An empty page does not stand in for one with writing.
        """
        numbers = []
        for variant_id in {box.variant_id for box in boxes}:
            variant = self._variants[variant_id]
            own = [box for box in boxes if box.variant_id == variant_id]
            present = [box for box in self._boxes_by_variant[variant_id] if box.generation == variant.generation]
            if not present or (_has_writing(own) and not _has_writing(present)):
                numbers.append(variant.number)
        return sorted(numbers)

    def missing(self) -> list[Missing]:
        found = []
        for student in self._students.values():
            if student.left_at:
                continue
            numbers = [page.number for page in _last_printing(self._printed[student.id]) if not self._has_come(page)]
            if numbers:
                has_page = any(self._boxes_by_variant[each] for each in self._variant_ids[student.id].values())
                found.append(Missing(student.identifier, student.name, numbers, has_no_page=not has_page))
        return found

    def _has_come(self, page: PrintedPage) -> bool:
        for box in boxes_of(page):
            scanned = self._boxes_by_variant[self._variant_ids[page.student_id][box.problem]]
            generation = page.generations[str(box.problem)]
            if not any(each.part == box.part and each.generation >= generation for each in scanned):
                return False
        return True


def _has_writing(boxes: Sequence[ScannedBox]) -> bool:
    return any(box.state != BoxState.BLANK for box in boxes)


def _last_printing(pages: Sequence[PrintedPage]) -> list[PrintedPage]:
    """Given all of one student's pages, oldest first."""
    newest = {page.number: page for page in pages}
    return [page for number, page in sorted(newest.items()) if number <= pages[-1].count]


def report_warnings(report: ScanReport) -> list[str]:
    """One for the missing pages, and one for each kind of concern."""
    warnings = []
    if report.missing:
        who = first_few([f"{each.student} ({each.in_words})" for each in report.missing])
        warnings.append(f"pages are missing for {counted(len(report.missing), 'student')}: {who}.")
    alike = defaultdict(list)
    for page in report.pages:
        if page.concern:
            alike[page.label, page.note].append(page)
    for (label, note), pages in alike.items():
        warnings.append(f"{label}: {first_few([_place(page) for page in pages])}. {note}")
    if warnings:
        warnings[-1] += advice(command=f" See `exgen scans report {report.assignment}`.", page="")
    return warnings


def _place(page: ListedPage) -> str:
    whose = f" (student {page.student})" if page.student else ""
    return f"page {page.position} of {page.file}{whose}"


def held_page_warnings(session: Session, assignment: Assignment) -> list[str]:
    """For wherever marks are given out, since a held page may have answers that they lack."""
    held = staff_pages(assignment).where(ScannedPage.state.in_(HELD)).order_by(None)
    count = session.scalar(held.with_only_columns(func.count(ScannedPage.id)))
    if not count:
        return []
    how = advice(
        command=f"`exgen scans report {assignment.name}` lists what to assign or discard.",
        page="The assignment's page of scans lists what to assign or discard.",
    )
    return [f"{assignment.name} has {counted(count, 'scanned page')} held, so some answers may not count yet. {how}"]
