"""The instructor's list of assignments, and each one's progress and terms."""

from dataclasses import dataclass

from fastapi import Request, Response

from exgen.course.admin.history import history
from exgen.course.marks import adjusting
from exgen.store import queries
from exgen.store.tables import Assignment
from exgen.web.forms import Form, field
from exgen.web.instructor.class_progress import class_progress
from exgen.web.instructor.common import INSTRUCTORS_ONLY, staff_router
from exgen.web.responses import page, redirect_with_notice
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for

router = staff_router()

_EVENTS_SHOWN = 50


@dataclass(frozen=True)
class _Card:
    """One assignment in the list, with how many students have a sheet and how many have answered."""

    assignment: Assignment
    issued: int
    answered: int


@router.get("", name="instructor.home")
def overview(request: Request, course: TheCourse) -> Response:
    cards = []
    with course.database.reading() as session:
        for assignment in queries.active_assignments(session).values():
            issued, answered = queries.turnout(session, assignment)
            cards.append(_Card(assignment=assignment, issued=issued, answered=answered))
        has_students = any(not student.left_at for student in queries.students(session))
    return page(request, "instructor/overview", "Assignments", cards=cards[::-1], has_students=has_students)


@router.get("/assignments/{name}", name="assignment.show")
def show(request: Request, course: TheCourse, name: str) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
    newest_first = history(course, name)[::-1]
    return page(
        request,
        "instructor/assignment",
        assignment.title,
        assignment=assignment,
        typed=request.query_params,
        progress=class_progress(course, name),
        history=newest_first[:_EVENTS_SHOWN],
    )


def _back_to_assignment(request: Request, name: str, notice: str) -> Response:
    return redirect_with_notice(request, url_for(request, "assignment.show", name=name), notice)


@router.post("/assignments/{name}/drop", name="assignment.drop", dependencies=INSTRUCTORS_ONLY)
def drop(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    notice = adjusting.drop(course, name, field(form, "part"), undo="undo" in form)
    return _back_to_assignment(request, name, notice)
