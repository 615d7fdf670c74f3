"""All that a course holds about one student: a copy of it, and its erasure."""

from typing import Any

from sqlalchemy import ColumnElement, RowMapping, delete, select
from sqlalchemy.orm import Session

from exgen.course.course import Course, clear_cache
from exgen.course.submissions.visibility import own_marks
from exgen.errors import ExgenError
from exgen.store import queries
from exgen.store.loading import student_assignments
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
)

# The copy may go to the student while an assignment is open, so keys, the code and verdicts not yet due stay out.
_WITHHELD = ("parts", "replaced", "seed", "code", "kept")


def _own_rows(student: Student) -> dict[type[Base], ColumnElement[bool]]:
    """What picks out the student's rows in each table. A table comes before those that it refers to."""
    variants = select(IssuedVariant.id).filter_by(student_id=student.id)
    attempts = select(AttemptRow.id).where(AttemptRow.variant_id.in_(variants))
    return {
        Submission: Submission.attempt_id.in_(attempts),
        AttemptRow: AttemptRow.variant_id.in_(variants),
        Override: Override.variant_id.in_(variants),
        SavedAnswers: SavedAnswers.variant_id.in_(variants),
        MarkQuery: MarkQuery.variant_id.in_(variants),
        Tutoring: Tutoring.variant_id.in_(variants),
        IssuedVariant: IssuedVariant.student_id == student.id,
        Allowance: Allowance.student_id == student.id,
        Event: Event.student_id == student.id,
        Student: Student.id == student.id,
    }


def export_student(course: Course, name: str) -> dict[str, Any]:
    """Their rows by table, the problems that those refer to, and their marks as they may see them."""
    data: dict[str, Any] = {}
    with course.database.reading() as session:
        student = queries.student_named(session, name)
        for table, is_own in reversed(_own_rows(student).items()):
            rows = session.execute(select(table.__table__).where(is_own).order_by(table.id)).mappings()
            data[table.__tablename__] = [_without_withheld(row) for row in rows]
        data["problems"] = _all_problems(session)
        own_assignments = []
        for assignment in queries.active_assignments(session).values():
            own_assignments += student_assignments(session, assignment, student)
    data["marks"] = {each.name: own_marks(course, each) for each in own_assignments}
    return data


def _without_withheld(row: RowMapping) -> dict[str, Any]:
    return {column: value for column, value in row.items() if column not in _WITHHELD}


def _all_problems(session: Session) -> list[dict[str, Any]]:
    query = select(Problem.id, Assignment.name.label("assignment"), Problem.number, Problem.template_id)
    return [dict(row) for row in session.execute(query.join_from(Problem, Assignment)).mappings()]


def erase_student(course: Course, name: str) -> str:
    """Gives the student's id. If a copy of their data cannot be removed yet, that is an error."""
    with course.database.transaction() as session:
        student = queries.student_named(session, name)
        identifier = student.identifier
        for table, is_own in _own_rows(student).items():
            session.execute(delete(table).where(is_own))
        # A finished job's message may list students.
        session.execute(delete(Job).where(Job.state != "running"))
    traces = []
    if not course.database.empty_log():
        traces.append(
            "Another program is reading the database, so old copies of their rows remain in its files. "
            "Close that program, and run `exgen doctor` to clear them."
        )
    if not clear_cache(course.folder):
        traces.append(f"Some files in {course.cache} could not be deleted. Close them, and delete that folder.")
    if traces:
        raise ExgenError(" ".join([f"{identifier} is erased, but traces are left.", *traces]))
    return identifier
