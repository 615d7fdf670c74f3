"""The staff's side of queries: one queue for the whole course, and a reply that may change the mark."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import ColumnElement
from sqlalchemy.orm import Session

from exgen.acting import current_actor
from exgen.course.assignments.markers_key import key_text
from exgen.course.course import Course
from exgen.course.marks import overriding
from exgen.course.marks.mark_queries import WAITING, Query, checked_text, count_queries, find_queries
from exgen.course.marks.marking import marking_of
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.grading.kinds.open import OpenKey
from exgen.grading.results import PartMark
from exgen.problems.variant import Variant
from exgen.store import queries
from exgen.store.loading import student_assignment_of
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import ROW_IDS, Assignment, MarkQuery, Student, utc_now

MAX_REPLY = 2000
_REASON = "See the reply to your query."


class AlreadyAnswered(ExgenError):
    """Somebody else's reply came first."""


@dataclass(frozen=True)
class QueryInFull:
    """A query with what it takes to answer it, as things stand now. `mark` is None if its part is gone."""

    query: Query
    assignment: StudentAssignment
    variant: Variant
    key: str
    mark: PartMark | None

    @property
    def seen(self) -> str:
        """For an override, the digest of the open answer that is shown. Any other mark may be of an earlier answer."""
        if self.mark is None:
            return ""
        key = self.assignment.problem(self.query.problem).keys[self.mark.part]
        return overriding.digest_of(self.mark.answer) if isinstance(key, OpenKey) else ""


def waiting_count(course: Course) -> int:
    with course.database.reading() as session:
        return count_queries(session, WAITING)


def queue(
    course: Course, *, answered: bool = False, name: str | None = None, student: str | None = None
) -> list[Query]:
    """Those that wait, oldest first. Or those that are `answered`, the latest reply first."""
    with course.database.reading() as session:
        wanted: list[ColumnElement[bool]] = [~WAITING if answered else WAITING]
        if name:
            wanted.append(Assignment.id == queries.assignment_named(session, name).id)
        if student:
            wanted.append(Student.id == queries.student_named(session, student).id)
        found = find_queries(session, *wanted)
    if answered:
        found.sort(key=lambda query: query.replied_at or query.asked_at, reverse=True)
    return found


def _numbered(session: Session, query_id: int) -> Query:
    found = find_queries(session, MarkQuery.id == query_id) if query_id in ROW_IDS else []
    if not found:
        raise queries.NotFound(f"there is no query {query_id}.")
    return found[0]


def query_numbered(course: Course, query_id: int) -> Query:
    with course.database.reading() as session:
        return _numbered(session, query_id)


def in_full(course: Course, found: Sequence[Query]) -> list[QueryInFull]:
    with course.database.reading() as session:
        assignments = [student_assignment_of(session, query.assignment, query.student) for query in found]
    return [_in_full(course, query, assignment) for query, assignment in zip(found, assignments, strict=True)]


def _in_full(course: Course, query: Query, assignment: StudentAssignment) -> QueryInFull:
    problem = assignment.problem(query.problem)
    variant = problem.variant().drawn_with(course.settings.moment_side)
    if query.is_outdated or query.part not in problem.keys:
        return QueryInFull(query=query, assignment=assignment, variant=variant, key="", mark=None)
    marks = marking_of(assignment, problem, course.settings.decimal_mark).counted(diagnose=True)
    mark = next(mark for mark in marks if mark.part == query.part)
    key = key_text(problem.keys[query.part])
    return QueryInFull(query=query, assignment=assignment, variant=variant, key=key, mark=mark)


def reply(
    course: Course, query_id: int, text: str, points: float | None = None, *, final: bool = False, seen: str = ""
) -> str:
    """With `points`, the part's mark is overridden too, and either both are stored or neither.

    `final` and `seen` are those of an override.
    """
    text = checked_text(text, "reply", MAX_REPLY)
    with course.database.transaction() as session:
        query = _numbered(session, query_id)
        if query.replied_at:
            raise AlreadyAnswered(f"{query.replied_by} has answered this query already, so nothing was changed.")
        label = f"{query.problem}.{query.part}"
        student = queries.student_named(session, query.student)
        assignment = queries.assignment_named(session, query.assignment)
        queries.record(session, assignment, f"Answered a query about {label}: {text}", student.id)
        row = session.get_one(MarkQuery, query_id)
        row.reply = text
        row.replied_by = storable(current_actor().name)
        row.replied_at = utc_now()
        if points is None:
            return f"Replied to {query.student}. The mark is unchanged."
        if query.is_outdated:
            raise ExgenError("the problem has had new numbers since this query. Reply without changing the mark.")
        overriding.override_within(
            session, course, query.assignment, query.student, label, points, _REASON, final=final, seen=seen
        )
    return f"Replied to {query.student}, and set {label} to {points:g}."
