"""A student's side of querying a mark: asking about one part, and reading the reply."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import UTC, datetime

from sqlalchemy import ColumnElement, func, select, update
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.submissions import visibility
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Assignment, IssuedVariant, MarkQuery, Problem, Student, utc_now

MAX_QUESTION = 1000
MOST_WAITING = 5


@dataclass(frozen=True)
class Query:
    """It waits until it has a `replied_at`. One that `is_outdated` is about numbers from before a redraw."""

    id: int
    student: str
    student_name: str
    assignment: str
    problem: int
    part: str
    question: str
    asked_at: datetime
    reply: str
    replied_by: str
    replied_at: datetime | None
    is_read: bool
    is_outdated: bool

    @property
    def is_news(self) -> bool:
        """Whether it has a reply that the student has not been shown."""
        return self.replied_at is not None and not self.is_read


WAITING = MarkQuery.replied_at.is_(None)
# A withdrawn assignment's queries go out of sight with it, and come back with it.
_IN_SIGHT = (
    select(MarkQuery, Student, Assignment.name, Problem.number, IssuedVariant.generation)
    .join_from(MarkQuery, IssuedVariant)
    .join_from(IssuedVariant, Student)
    .join_from(IssuedVariant, Problem)
    .join_from(Problem, Assignment)
    .where(Assignment.withdrawn_at.is_(None))
)


def find_queries(session: Session, *wanted: ColumnElement[bool]) -> list[Query]:
    """Oldest first."""
    rows = session.execute(_IN_SIGHT.where(*wanted).order_by(MarkQuery.id))
    return [
        Query(
            id=row.id,
            student=student.identifier,
            student_name=student.name,
            assignment=name,
            problem=number,
            part=row.part,
            question=row.question,
            asked_at=row.asked_at.replace(tzinfo=UTC),
            reply=row.reply,
            replied_by=row.replied_by,
            replied_at=row.replied_at.replace(tzinfo=UTC) if row.replied_at else None,
            is_read=row.read_at is not None,
            is_outdated=row.generation != generation,
        )
        for row, student, name, number, generation in rows
    ]


def count_queries(session: Session, *wanted: ColumnElement[bool]) -> int:
    return session.scalar(_IN_SIGHT.with_only_columns(func.count(MarkQuery.id)).where(*wanted)) or 0


def own_queries(course: Course, student: Student) -> list[Query]:
    with course.database.reading() as session:
        return find_queries(session, Student.id == student.id)


def note_as_read(course: Course, shown: Collection[Query]) -> None:
    news = [query.id for query in shown if query.is_news]
    if news:
        with course.database.transaction(is_housekeeping=True) as session:
            session.execute(update(MarkQuery).where(MarkQuery.id.in_(news)).values(read_at=utc_now()))


def checked_text(text: str, what: str, longest: int) -> str:
    """A browser sends each line break as two characters, which count as one."""
    text = storable(text.replace("\r\n", "\n").strip())
    if not text:
        raise ExgenError(f"write your {what} first.")
    if len(text) > longest:
        raise ExgenError(f"a {what} may have {longest:,} characters at most, and this one has {len(text):,}.")
    return text


def ask(
    course: Course, student: Student, assignment: StudentAssignment, number: int, part: str, question: str
) -> Query:
    """`assignment` is one that the student may see. Asking the same again, as by a double click, changes nothing."""
    problem = assignment.problem(number)
    if not visibility.shows_verdicts(assignment):
        raise ExgenError("a mark can be queried once it is shown.")
    part = problem.part_named(part)
    question = checked_text(question, "question", MAX_QUESTION)
    with course.database.transaction() as session:
        waiting = find_queries(session, Student.id == student.id, WAITING)
        for query in waiting:
            if (query.assignment, query.problem, query.part) != (assignment.name, number, part) or query.is_outdated:
                continue
            if query.question == question:
                return query
            raise ExgenError("your query about this part is still waiting. You can ask again once it is answered.")
        if len(waiting) >= MOST_WAITING:
            raise ExgenError(f"you have {MOST_WAITING} queries waiting. You can ask again once one is answered.")
        row = MarkQuery(variant_id=problem.variant_id, generation=problem.generation, part=part, question=question)
        session.add(row)
        session.flush()
        return find_queries(session, MarkQuery.id == row.id)[0]
