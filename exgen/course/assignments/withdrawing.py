"""Taking an assignment out of use, and bringing it back."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.assignments.dates import Change
from exgen.course.assignments.made_files import forget_made_files
from exgen.course.assignments.settling import timed_work
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.grading.clocks import Stage
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.tables import Assignment, utc_now


def withdraw(course: Course, name: str) -> Change:
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        warnings = withdrawal_warnings(session, assignment)
        assignment.withdrawn_at = utc_now()
        queries.record(session, assignment, "Withdrawn.")
    # Another assignment may take its name.
    forget_made_files(course, name)
    return Change(f"Withdrew {name}. Its variants and answers are kept.", warnings)


def withdrawal_warnings(session: Session, assignment: Assignment) -> list[str]:
    now = utc_now()
    running = sum(each.terms.stage(now) is Stage.RUNNING for each in timed_work(session, assignment))
    if not running:
        return []
    return [
        f"the clock is running for {counted(running, 'student')}. A withdrawal shuts them out, and does not stop it."
    ]


def reinstate(course: Course, name: str) -> str:
    """Brings back the assignment of this name that was withdrawn last."""
    with course.database.transaction() as session:
        if name in queries.active_assignments(session):
            raise ExgenError(f"an assignment named '{name}' is in use.")
        query = select(Assignment).filter_by(name=storable(name)).order_by(Assignment.withdrawn_at.desc())
        assignment = session.scalar(query)
        if assignment is None:
            raise queries.NotFound(f"no assignment named '{name}' has been withdrawn.")
        assignment.withdrawn_at = None
        queries.record(session, assignment, "Brought back.")
    return f"{name} is back in use."
