"""Taking an assignment out of use, and bringing it back."""

from sqlalchemy import select

from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store import queries
from exgen.store.tables import Assignment, utc_now


def withdraw(course: Course, name: str) -> None:
    with course.database.transaction() as session:
        queries.assignment_named(session, name).withdrawn_at = utc_now()


def reinstate(course: Course, name: str) -> None:
    """Brings back the assignment of this name that was withdrawn last."""
    with course.database.transaction() as session:
        if name in queries.active_assignments(session):
            raise ExgenError(f"an assignment named '{name}' is in use.")
        assignment = session.scalar(select(Assignment).filter_by(name=name).order_by(Assignment.withdrawn_at.desc()))
        if assignment is None:
            raise ExgenError(f"no assignment named '{name}' has been withdrawn.")
        assignment.withdrawn_at = None
