"""Giving variants to a student who arrives from a platform after an assignment was issued."""

from contextlib import nullcontext
from pathlib import Path

from sqlalchemy import select

from exgen.course.assignments.latecomers import catch_up
from exgen.course.course import Course
from exgen.course.submissions.visibility import is_past_due, shows_solutions
from exgen.store import queries
from exgen.store.database import COMMAND_WAIT
from exgen.store.loading import student_assignments
from exgen.store.tables import IssuedVariant, Problem, Student
from exgen.workers import Workers


def safe_to_issue(course: Course, student: Student) -> list[str]:
    """The names of the assignments that the student lacks and can simply be given.

    One that is over would give them a zero, or its solutions before any extension, and one on paper needs printing.
    Those are left to the instructor.
    """
    served = select(Problem.assignment_id).join(IssuedVariant).filter_by(student_id=student.id)
    names = []
    with course.database.reading() as session:
        served_ids = set(session.scalars(served))
        for assignment in queries.active_assignments(session).values():
            if assignment.id in served_ids:
                continue
            (own,) = student_assignments(session, assignment, student)
            if own.terms.policy.online and not (is_past_due(own) or shows_solutions(own)):
                names.append(assignment.name)
    return names


def issue_in(folder: Path, names: list[str]) -> None:
    """For a process beside the service. Everybody who lacks these assignments gets them at once."""
    course = Course.open(folder)
    # Otherwise each change would end by holding the service's writers off, to empty the log.
    course.database.serve(COMMAND_WAIT, nullcontext)
    try:
        for name in names:
            catch_up(course, name, Workers(1))
    finally:
        course.database.engine.dispose()
