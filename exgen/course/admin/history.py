"""Who changed what, in one assignment or in the whole course."""

from dataclasses import dataclass

from sqlalchemy import select

from exgen.course.course import Course
from exgen.exchange.timestamps import local_time
from exgen.store import queries
from exgen.store.tables import Assignment, Event, Student


@dataclass(frozen=True)
class HistoryRow:
    """`by` is empty for a change from before the history kept names, and `assignment` for one to the course."""

    at: str
    student: str
    event: str
    by: str
    assignment: str


def history(course: Course, name: str | None, student: str | None = None) -> list[HistoryRow]:
    """Oldest first. With no `name`, it is the whole course's.

    One student's history of an assignment also has what concerned the whole class.
    """
    query = select(Event.at, Event.text, Event.actor, Student.identifier, Assignment.name)
    query = query.select_from(Event).outerjoin(Student).outerjoin(Assignment, Event.assignment_id == Assignment.id)
    with course.database.reading() as session:
        if name is not None:
            query = query.where(Event.assignment_id == queries.assignment_named(session, name).id)
        if student:
            concerns_them = Event.student_id == queries.student_named(session, student).id
            if name is not None:
                concerns_them |= Event.student_id.is_(None)
            query = query.where(concerns_them)
        rows = session.execute(query.order_by(Event.id)).all()
    return [
        HistoryRow(
            at=f"{local_time(row.at, course.zone):%Y-%m-%d %H:%M}",
            student=row.identifier or "",
            event=row.text,
            by=row.actor,
            assignment=row.name or "",
        )
        for row in rows
    ]
