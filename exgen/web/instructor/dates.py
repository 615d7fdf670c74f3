"""An assignment's dates, its release, extensions, and the students' clocks."""

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.assignments import scheduling, sittings
from exgen.course.assignments.dates import Change, read_opening
from exgen.course.course import Course
from exgen.course.marks import extending
from exgen.errors import ExgenError
from exgen.store import queries
from exgen.web.forms import Form, field
from exgen.web.instructor.common import INSTRUCTORS_ONLY, due_in, identifier_of, number_in, staff_router
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for

router = staff_router("/assignments/{name}")


def _back_to(request: Request, route: str, change: Change, **parameters: object) -> Response:
    url = url_for(request, route, query=None, **parameters)
    return redirect_with_notice(request, url, change.message, change.warnings)


def _dates_refused(request: Request, course: Course, form: FormData, name: str, refusal: ExgenError) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
    return page(
        request,
        "instructor/dates_refused",
        "The date was not moved",
        400,
        assignment=assignment,
        name=name,
        typed=form,
        error=sentence(refusal),
    )


@router.post("/opens", name="assignment.move_opens", dependencies=INSTRUCTORS_ONLY)
def move_opens(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    text = field(form, "opens")
    try:
        change = scheduling.move_opens(course, name, read_opening(text, course.zone) if text else None)
    except ExgenError as refusal:
        return _dates_refused(request, course, form, name, refusal)
    return _back_to(request, "assignment.show", change, name=name)


@router.post("/due", name="assignment.move_due", dependencies=INSTRUCTORS_ONLY)
def move_due(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    try:
        change = scheduling.move_due(course, name, due_in(form, course))
    except ExgenError as refusal:
        return _dates_refused(request, course, form, name, refusal)
    return _back_to(request, "assignment.show", change, name=name)


@router.post("/release", name="assignment.release", dependencies=INSTRUCTORS_ONLY)
def release(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    return _back_to(request, "assignment.show", scheduling.release(course, name, undo="undo" in form), name=name)


@router.post("/students/{student_id}/extend", name="marks.extend", dependencies=INSTRUCTORS_ONLY)
def extend(request: Request, course: TheCourse, form: Form, name: str, student_id: int) -> Response:
    try:
        grant = extending.Grant(
            due=due_in(form, course),
            attempts=_count_in(form, "attempts"),
            add_attempts=_count_in(form, "add_attempts"),
            extra_time=field(form, "extra_time"),
        )
        change = extending.extend(course, name, identifier_of(course, student_id), grant, undo="undo" in form)
    except queries.NotFound:
        raise
    except ExgenError as refusal:
        context = {"name": name, "student_id": student_id, "typed": form, "error": sentence(refusal)}
        return page(request, "instructor/extension_refused", "Nothing was granted", 400, **context)
    return _back_to(request, "marks.student", change, name=name, student_id=student_id)


def _count_in(form: FormData, name: str) -> int:
    return int(number_in(form, name) or 0)


@router.get("/sittings", name="assignment.sittings")
def show_sittings(request: Request, course: TheCourse, name: str) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
    return page(
        request,
        "instructor/sittings",
        "Who is sitting it",
        assignment=assignment,
        sittings=sittings.sittings(course, name),
    )


@router.post("/students/{student_id}/restart", name="assignment.restart", dependencies=INSTRUCTORS_ONLY)
def restart(request: Request, course: TheCourse, form: Form, name: str, student_id: int) -> Response:
    change = sittings.restart(course, name, identifier_of(course, student_id))
    return _back_to(request, "marks.student", change, name=name, student_id=student_id)
