"""The class list, and students' private links."""

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.admin import access
from exgen.course.admin.links import links_table
from exgen.course.admin.roster import import_roster
from exgen.course.assignments.latecomers import latecomers
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.exchange.rosters import read_roster
from exgen.exchange.tables import write_csv
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.tables import Student
from exgen.web.forms import Form, field
from exgen.web.instructor.common import identifier_of, instructor_router, uploaded
from exgen.web.instructor.searching import matches
from exgen.web.responses import download, page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for

router = instructor_router()


def _roster_page(request: Request, course: Course, typed: FormData, status: int = 200, **messages: object) -> Response:
    with course.database.reading() as session:
        everyone = queries.students(session)
    search = request.query_params.get("search", "")
    gone = sum(student.left_at is not None for student in everyone)
    headcount = counted(len(everyone) - gone, "student")
    lacking = latecomers(course)
    return page(
        request,
        "instructor/roster",
        "Students",
        status,
        students=[student for student in everyone if _is_found(student, search)],
        has_students=bool(everyone),
        headcount=f"{headcount}, and {gone} who left" if gone else headcount,
        search=search,
        latecomers=lacking,
        lacking={latecomer.student: latecomer.assignments for latecomer in lacking},
        typed=typed,
        **messages,
    )


def _is_found(student: Student, search: str) -> bool:
    return matches(search, student.name, student.identifier, student.email, student.username, student.section)


@router.get("/roster", name="roster.show")
def show(request: Request, course: TheCourse) -> Response:
    return _roster_page(request, course, FormData())


@router.post("/roster", name="roster.upload")
def upload(request: Request, course: TheCourse, form: Form) -> Response:
    is_preview = field(form, "action") == "preview"
    try:
        roster = read_roster(uploaded(form))
        change = import_roster(course, roster, sync="sync" in form, dry_run=is_preview)
    except ExgenError as refusal:
        return _roster_page(request, course, form, 400, error=sentence(refusal))
    warnings = [sentence(warning) for warning in change.warnings]
    if is_preview:
        notice = f"Preview: {change.summary} Nothing was stored."
        return _roster_page(request, course, form, notice=notice, details=change.changes, warnings=warnings)
    return _roster_page(request, course, FormData(), notice=change.summary, warnings=warnings)


def address_for_links(request: Request, course: Course) -> str:
    return course.settings.base_url or str(request.base_url).rstrip("/")


@router.get("/links.csv", name="roster.links")
def links(request: Request, course: TheCourse) -> Response:
    return download(write_csv(links_table(course, address_for_links(request, course))), "links.csv")


@router.post("/roster/{student_id}/revoke", name="roster.revoke")
def revoke(request: Request, course: TheCourse, form: Form, student_id: int) -> Response:
    student = identifier_of(course, student_id)
    code = access.revoke_code(course, student)
    their_page = url_for(request, "roster.student", student_id=student_id)
    return redirect_with_notice(request, their_page, f"The new code for {student} is {code}.")
