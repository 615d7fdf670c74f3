"""An instructor's courses, starting another, and copying this one to next term."""

from contextlib import suppress

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.admin.copying import copy_course, first_date
from exgen.course.admin.courses import ListedCourse, own_courses, service_of
from exgen.course.admin.founding import MAX_FURTHER_COURSES, Founding, start_course
from exgen.course.admin.settings import LONGEST_SETTING
from exgen.course.admin.shifting import MAX_WEEKS, Shift
from exgen.course.admin.staff import account_named
from exgen.course.course import Course
from exgen.course_folders import LONGEST_NAME, further_folder
from exgen.errors import ExgenError
from exgen.web import sessions
from exgen.web.forms import Form, field
from exgen.web.hosting import as_if_in
from exgen.web.instructor.common import instructor_router
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for

router = instructor_router("/courses")


def _courses_page(request: Request, course: Course, typed: FormData, error: str = "") -> Response:
    courses = own_courses(course, request.state.username)
    earliest = None
    # The copy's own refusal names a draft whose date cannot be read.
    with suppress(ExgenError):
        earliest = first_date(course)
    return page(
        request,
        "instructor/courses",
        "Your courses",
        400 if error else 200,
        courses=courses,
        homes={each.name: url_for(as_if_in(request, course, each.path), "instructor.home") for each in courses},
        earliest=earliest,
        typed=typed,
        error=error,
        limits={"name": LONGEST_NAME, "title": LONGEST_SETTING, "weeks": MAX_WEEKS, "courses": MAX_FURTHER_COURSES},
    )


@router.get("", name="courses.show")
def show(request: Request, course: TheCourse) -> Response:
    return _courses_page(request, course, FormData())


@router.post("", name="courses.start")
def start(request: Request, course: TheCourse, form: Form) -> Response:
    if "back" in form:
        return _courses_page(request, course, form)
    founding = Founding(
        name=field(form, "name"),
        title=field(form, "title"),
        founder=request.state.username,
        with_staff="with_staff" in form,
    )
    try:
        if field(form, "contents") == "empty":
            made = start_course(course, founding)
            return _lead_into(request, course, made, f"{made.title} is ready. Add its students first.")
        copy = copy_course(course, founding, _shift_in(form), apply="apply" in form)
    except ExgenError as refusal:
        return _courses_page(request, course, form, sentence(refusal))
    if copy.course:
        return _lead_into(request, course, copy.course, copy.summary)
    warnings = [sentence(warning) for warning in copy.warnings]
    title = "Check the copy"
    return page(request, "instructor/course_copy", title, copy=copy, founding=founding, typed=form, warnings=warnings)


def _shift_in(form: FormData) -> Shift:
    weeks = field(form, "weeks")
    try:
        return Shift(start=field(form, "start") or None, weeks=int(weeks) if weeks else None)
    except ValueError:
        raise ExgenError("The weeks must be a whole number.") from None


def _lead_into(request: Request, course: Course, made: ListedCourse, notice: str) -> Response:
    """Signs its founder in there. Any later visit to another course takes the password."""
    new = Course.open(further_folder(service_of(course), made.name))
    with new.database.reading() as session:
        account = account_named(session, request.state.username)
    new.database.engine.dispose()
    there = as_if_in(request, new, made.path)
    response = redirect_with_notice(there, url_for(there, "instructor.home"), notice)
    sessions.sign_in(there, response, "instructor", who=account.id, credential=account.password_hash)
    return response
