"""The page on which an instructor settles who a platform's users are, and unties its courses."""

from collections.abc import Callable

from fastapi import Request, Response

from exgen.course.admin.roster import list_students
from exgen.course.course import Course
from exgen.course.lti import contexts, people
from exgen.errors import ExgenError
from exgen.web.forms import Form, field
from exgen.web.instructor.common import instructor_router
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for

router = instructor_router("/platform-people")


def _people_page(request: Request, course: Course, error: str = "") -> Response:
    return page(
        request,
        "lti/people",
        "People from the platform",
        400 if error else 200,
        people=people.list_people(course),
        contexts=contexts.list_contexts(course),
        students=list_students(course, with_those_who_left=True),
        error=error,
    )


def _after(request: Request, course: Course, change: Callable[[], str]) -> Response:
    try:
        return redirect_with_notice(request, url_for(request, "platforms.people"), change())
    except ExgenError as refusal:
        return _people_page(request, course, sentence(refusal))


@router.get("", name="platforms.people")
def show(request: Request, course: TheCourse) -> Response:
    return _people_page(request, course)


@router.post("/{person_id}/match", name="platforms.match")
def match(request: Request, course: TheCourse, form: Form, person_id: int) -> Response:
    student = None if "new" in form else field(form, "student")
    return _after(request, course, lambda: people.match_person(course, person_id, student))


@router.post("/{person_id}/role", name="platforms.role")
def set_role(request: Request, course: TheCourse, form: Form, person_id: int) -> Response:
    return _after(request, course, lambda: people.set_role(course, person_id, field(form, "role")))


@router.post("/contexts/{context_id}/untie", name="platforms.untie")
def untie(request: Request, course: TheCourse, form: Form, context_id: int) -> Response:
    return _after(request, course, lambda: contexts.untie(course, context_id))
