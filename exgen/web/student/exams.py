"""The page that starts a timed assignment, its clock, and the marks of an assignment on paper."""

from fastapi import APIRouter, Request, Response

from exgen.course.assignments import sittings
from exgen.course.assignments.sittings import Sitting
from exgen.course.scans.crops import crops_of
from exgen.course.submissions import visibility
from exgen.store.queries import NotFound
from exgen.web.forms import Form
from exgen.web.responses import page, redirect
from exgen.web.sessions import TheCourse, TheStudent
from exgen.web.urls import url_for

router = APIRouter(prefix="/student/{name}")


def _first_problem(request: Request, name: str) -> Response:
    return redirect(url_for(request, "student.problem", name=name, number=1))


@router.get("/start", name="student.start_page")
def start_page(request: Request, course: TheCourse, student: TheStudent, name: str) -> Response:
    assignment = visibility.listed_assignment(course, student, name)
    if visibility.shows_problems(assignment):
        return _first_problem(request, name)
    return page(request, "start", assignment.title, assignment=assignment, sitting=sittings.require_sitting(assignment))


@router.post("/start", name="student.start")
def start(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str) -> Response:
    sittings.start(course, student, name)
    return _first_problem(request, name)


@router.get("/clock", name="student.clock")
def clock(course: TheCourse, student: TheStudent, name: str) -> Sitting | None:
    """The countdown sets itself by this. It is null once the time limit has been taken away."""
    return sittings.sitting_of(visibility.listed_assignment(course, student, name))


@router.get("/marks", name="student.marks")
def marks(request: Request, course: TheCourse, student: TheStudent, name: str) -> Response:
    assignment = visibility.listed_assignment(course, student, name)
    own = visibility.own_marks(course, assignment, diagnose=True)
    if own is None:
        raise NotFound("The marks are not out yet.")
    return page(
        request, "marks", assignment.title, assignment=assignment, marks=own, crops=crops_of(course, assignment)
    )
