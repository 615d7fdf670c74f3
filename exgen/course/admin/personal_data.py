"""All that a course holds about one student: a copy of it, and its erasure."""

from base64 import b64encode
from collections.abc import Collection
from typing import Any

from sqlalchemy import ColumnElement, RowMapping, delete, func, select, update
from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.course.course import Course, clear_cache
from exgen.course.submissions.visibility import has_opened, own_marks, shows_problems, shows_verdicts
from exgen.errors import ExgenError
from exgen.store import queries
from exgen.store.loading import assignments_of, student_assignments
from exgen.store.lti_tables import Delivery, PlatformUser
from exgen.store.scan_tables import PageState, PrintedPage, Scan, ScannedBox, ScannedPage
from exgen.store.tables import (
    Allowance,
    Assignment,
    AttemptRow,
    Base,
    Event,
    IssuedVariant,
    Job,
    MarkQuery,
    Override,
    Problem,
    SavedAnswers,
    Student,
    Submission,
    Tutoring,
    utc_now,
)

# The copy may go to the student while an assignment is open, so keys, the code and verdicts not yet due stay out.
_WITHHELD = ("parts", "replaced", "seed", "code", "kept", "finding")
WHAT_REMAINS = (
    "Backups made before now still hold their data, as do files that you printed or downloaded, "
    "and any scanned page that is held and assigned to nobody."
)


class NotConfirmed(ExgenError):
    """What was typed to confirm an erasure is not the student's id."""


class TracesLeft(ExgenError):
    """The student is erased, and a copy of some of their data could not be removed yet."""


def _own_rows(student: Student, hidden: Collection[int] = ()) -> dict[type[Base], ColumnElement[bool]]:
    """What picks out the student's rows in each table. A table comes before those that it refers to.

    Those of the assignments whose ids are `hidden` are left out.
    """
    own_variants = select(IssuedVariant.id).filter_by(student_id=student.id)
    variants = own_variants.join(Problem).where(Problem.assignment_id.not_in(hidden))
    is_event_shown = Event.assignment_id.is_(None) | Event.assignment_id.not_in(hidden)
    attempts = select(AttemptRow.id).where(AttemptRow.variant_id.in_(variants))
    is_printed = (PrintedPage.student_id == student.id) & PrintedPage.assignment_id.not_in(hidden)
    is_own_scan = (Scan.student_id == student.id) & Scan.assignment_id.not_in(hidden)
    shows_own_page = ScannedPage.printed_id.in_(select(PrintedPage.id).where(is_printed))
    return {
        ScannedBox: ScannedBox.variant_id.in_(variants),
        ScannedPage: shows_own_page | ScannedPage.scan_id.in_(select(Scan.id).where(is_own_scan)),
        Scan: is_own_scan,
        PrintedPage: is_printed,
        Submission: Submission.attempt_id.in_(attempts),
        AttemptRow: AttemptRow.variant_id.in_(variants),
        Override: Override.variant_id.in_(variants),
        SavedAnswers: SavedAnswers.variant_id.in_(variants),
        MarkQuery: MarkQuery.variant_id.in_(variants),
        Tutoring: Tutoring.variant_id.in_(variants),
        IssuedVariant: IssuedVariant.id.in_(variants.correlate(None)),
        Allowance: (Allowance.student_id == student.id) & Allowance.assignment_id.not_in(hidden),
        Event: (Event.student_id == student.id) & is_event_shown,
        Delivery: Delivery.student_id == student.id,
        PlatformUser: PlatformUser.student_id == student.id,
        Student: Student.id == student.id,
    }


def export_student(course: Course, name: str) -> dict[str, Any]:
    """Their rows by table, the problems that those refer to, and their marks as they may see them."""
    data: dict[str, Any] = {}
    with course.database.reading() as session:
        student = queries.student_named(session, name)
        hidden = _hidden_assignments(session, student)
        for table, is_own in reversed(_own_rows(student, hidden).items()):
            rows = session.execute(select(table.__table__).where(is_own).order_by(table.id)).mappings()
            data[table.__tablename__] = [_without_withheld(row) for row in rows]
        data["problems"] = _shown_problems(session, hidden)
        own_assignments = [each for each in assignments_of(session, student) if has_opened(each, utc_now())]
    data["marks"] = {each.name: own_marks(course, each) for each in own_assignments}
    return data


def _hidden_assignments(session: Session, student: Student) -> list[int]:
    """The ids of those whose problems and marks the student cannot see yet. A withdrawn one may be brought back."""
    hidden = []
    for assignment in session.scalars(select(Assignment)).all():
        (own,) = student_assignments(session, assignment, student)
        if not (shows_problems(own) or shows_verdicts(own)):
            hidden.append(assignment.id)
    return hidden


def _without_withheld(row: RowMapping) -> dict[str, Any]:
    """A picture is given in base 64."""
    kept = {column: value for column, value in row.items() if column not in _WITHHELD}
    return kept | {column: b64encode(value).decode() for column, value in kept.items() if isinstance(value, bytes)}


def _shown_problems(session: Session, hidden: Collection[int]) -> list[dict[str, Any]]:
    query = select(Problem.id, Assignment.name.label("assignment"), Problem.number, Problem.template_id)
    query = query.where(Problem.assignment_id.not_in(hidden))
    return [dict(row) for row in session.execute(query.join_from(Problem, Assignment)).mappings()]


def erase_student(course: Course, name: str, *, confirmation: str | None = None) -> str:
    """Gives the student's id. If a copy of their data cannot be removed yet, that is an error.

    A `confirmation` must be that id.
    """
    with course.database.transaction() as session:
        student = queries.student_named(session, name)
        identifier = student.identifier
        if confirmation not in (None, identifier):
            raise NotConfirmed(f"to confirm it, give the student's id, {identifier}. Nothing was erased.")
        for table, is_own in _own_rows(student).items():
            session.execute(delete(table).where(is_own))
        _erase_held_namesakes(session, student)
        # A page that was never identified, and is not wanted, may be theirs.
        unwanted = update(ScannedPage).filter_by(printed_id=None, state=PageState.DISCARDED)
        session.execute(unwanted.values(image=b"", typed={}, file=""))
        queries.record(session, None, "A student is erased, with all their work.")
        # A finished job's message may list students.
        session.execute(delete(Job).where(Job.state != "running"))
    traces = []
    if not course.database.empty_log():
        traces.append(
            "Another program is reading the database, so old copies of their rows remain in its files. "
            + advice(
                command="Close that program, and run `exgen doctor` to clear them.",
                page="They are cleared once the service has been idle or is restarted.",
            )
        )
    if not clear_cache(course.folder):
        traces.append(
            advice(
                command=f"Some files in {course.cache} could not be deleted. Close them, and delete that folder.",
                page="Some printed sheets on the server could not be deleted. Tell whoever runs it.",
            )
        )
    if traces:
        raise TracesLeft(" ".join([f"{identifier} is erased, but traces are left.", *traces]))
    return identifier


def _erase_held_namesakes(session: Session, student: Student) -> None:
    """Somebody from a platform who is held with this number or email may be the same person."""
    details = [detail.lower() for detail in (student.identifier, student.number, student.email) if detail]
    is_alike = func.lower(PlatformUser.number).in_(details) | func.lower(PlatformUser.email).in_(details)
    session.execute(delete(PlatformUser).where(PlatformUser.held != "", is_alike))
