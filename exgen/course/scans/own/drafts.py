"""The pages that a student has uploaded and not submitted. They count for nothing."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime

from sqlalchemy import ColumnElement, delete, exists, select
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.submissions import visibility
from exgen.store import queries
from exgen.store.scan_tables import BoxState, PageState, PrintedPage, Scan, ScannedBox, ScannedPage
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.store.tables import Assignment, IssuedVariant, Student


@dataclass
class Draft:
    """What is uploaded of one problem: its `boxes` by part, and the `pages` that they are on by id."""

    boxes: dict[str, ScannedBox] = field(default_factory=dict)
    pages: dict[int, ScannedPage] = field(default_factory=dict)
    uploaded_at: datetime = datetime.min


def own_pages(assignment: StudentAssignment, state: PageState) -> ColumnElement[bool]:
    """Picks, among scanned pages, the student's own photographs of this assignment that are in this state."""
    scans = select(Scan.id).join(Assignment, Scan.assignment_id == Assignment.id)
    scans = scans.where(Assignment.name == assignment.name, Scan.student_id == assignment.student.id)
    return ScannedPage.scan_id.in_(scans) & (ScannedPage.state == state)


def drafts_of(session: Session, assignment: StudentAssignment) -> dict[int, Draft]:
    """By the problem's number. Boxes for numbers or parts that the student has no more are passed over."""
    problems = {problem.variant_id: problem for problem in assignment.problems}
    query = (
        select(ScannedBox, ScannedPage, Scan.received_at)
        .join(ScannedPage, ScannedBox.page_id == ScannedPage.id)
        .join(Scan, ScannedPage.scan_id == Scan.id)
        .where(own_pages(assignment, PageState.DRAFT), ScannedBox.variant_id.in_(problems))
        .order_by(ScannedBox.id)
    )
    drafts: dict[int, Draft] = defaultdict(Draft)
    for box, page, uploaded_at in session.execute(query):
        problem = problems[box.variant_id]
        if _is_present(box, problem):
            draft = drafts[problem.number]
            draft.boxes[box.part] = box
            draft.pages[page.id] = page
            draft.uploaded_at = max(draft.uploaded_at, uploaded_at)
    return dict(drafts)


def _is_present(box: ScannedBox, problem: StudentProblem) -> bool:
    return box.generation == problem.generation and box.part in problem.points


def printed_for(session: Session, assignment: StudentAssignment) -> list[PrintedPage]:
    """All the student's answer pages of this assignment, whichever numbers they were printed with."""
    assignment_id = queries.assignment_named(session, assignment.name).id
    query = select(PrintedPage).filter_by(assignment_id=assignment_id, student_id=assignment.student.id)
    return list(session.scalars(query))


def variants_with_drafts(course: Course, problems: Iterable[StudentProblem]) -> set[int]:
    """The variants of those problems for which writing is uploaded and not submitted.

    For a student who has never sent a page, it makes no query.
    """
    scanned = [problem.variant_id for problem in problems if problem.may_have_boxes]
    if not scanned:
        return set()
    query = (
        select(ScannedBox.variant_id)
        .join(ScannedPage, ScannedBox.page_id == ScannedPage.id)
        .join(IssuedVariant, ScannedBox.variant_id == IssuedVariant.id)
        .where(
            ScannedBox.variant_id.in_(scanned),
            ScannedBox.generation == IssuedVariant.generation,
            ScannedBox.state != BoxState.BLANK,
            ScannedPage.state == PageState.DRAFT,
        )
    )
    with course.database.reading() as session:
        return set(session.scalars(query))


def own_crop(course: Course, student: Student, name: str, box_id: int) -> bytes:
    """A PNG of one box of a draft."""
    with course.database.reading() as session:
        assignment = visibility.assignment_within(session, student, name)
        query = select(ScannedBox.crop).join(ScannedPage, ScannedBox.page_id == ScannedPage.id)
        crop = session.scalar(query.where(ScannedBox.id == box_id, own_pages(assignment, PageState.DRAFT)))
    if crop is None:
        raise queries.NotFound("You have no such picture.")
    return crop


def discard_drafts(course: Course, student: Student, name: str) -> None:
    with course.database.transaction() as session:
        assignment = visibility.assignment_within(session, student, name)
        delete_drafts(session, assignment)


def delete_drafts(session: Session, assignment: StudentAssignment, *which: ColumnElement[bool]) -> None:
    """With their boxes, and any scan that is left with no page. `which` are conditions on the pages."""
    session.flush()
    doomed = list(session.scalars(select(ScannedPage.id).where(own_pages(assignment, PageState.DRAFT), *which)))
    if not doomed:
        return
    session.execute(delete(ScannedBox).where(ScannedBox.page_id.in_(doomed)))
    session.execute(delete(ScannedPage).where(ScannedPage.id.in_(doomed)))
    has_pages = exists().where(ScannedPage.scan_id == Scan.id)
    session.execute(delete(Scan).where(Scan.student_id == assignment.student.id, ~has_pages))
