"""Paying before the service starts for what its first students would otherwise wait for."""

import logging
import time

from sqlalchemy import func, select

from exgen.course.course import Course
from exgen.course.marks.preparing import prepare
from exgen.course.submissions.showing import needs_preparing, shown_variant
from exgen.sheets.pages import environment
from exgen.store import queries
from exgen.store.loading import assignments_of
from exgen.store.tables import IssuedVariant

# No further problem is begun after this, since nobody is served meanwhile.
_MOST_SECONDS = 3.0
# What a problem's page is made of.
_PAGES = ("page", "problem", "workspace", "controls", "parts", "boxes")

_log = logging.getLogger("uvicorn.error")


def warm_up(course: Course) -> None:
    """Compiles a problem's page. Preparing one student's problems reads their templates and does the late imports."""
    for name in _PAGES:
        environment().get_template(f"web/{name}.html")
    try:
        _prepare_one_student(course)
    except Exception:
        # A problem that fails here fails for its students too, and must not stop the service for the rest.
        _log.warning("A problem could not be prepared.", exc_info=True)


def _prepare_one_student(course: Course) -> None:
    give_up_at = time.monotonic() + _MOST_SECONDS
    with course.database.reading() as session:
        student_id = session.scalar(select(func.min(IssuedVariant.student_id)))
        student = queries.student_with_id(session, student_id) if student_id else None
        assignments = assignments_of(session, student) if student else []
    for assignment in reversed(assignments):
        for problem in assignment.problems:
            if time.monotonic() < give_up_at and needs_preparing(assignment, problem.number):
                _ = shown_variant(problem, course.settings.moment_side).figure
                prepare(problem)
