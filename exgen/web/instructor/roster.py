"""The class list, and students' private links."""

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.admin import access
from exgen.course.admin.links import links_table
from exgen.course.admin.roster import import_roster
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.exchange.rosters import read_roster
from exgen.exchange.tables import write_csv
from exgen.store import queries
from exgen.web.instructor.common import identifier_of, instructor_router, uploaded
from exgen.web.responses import changed, download, page, sentence
from exgen.web.sessions import Form, TheCourse, field

router = instructor_router()


def _roster_page(request: Request, course: Course, typed: FormData, status: int = 200, **said: object) -> Response:
    with course.database.reading() as session:
        students = queries.students(session)
    return page(request, "instructor/roster", "Students", status, students=students, typed=typed, **said)


@router.get("/roster")
def roster(request: Request, course: TheCourse) -> Response:
    return _roster_page(request, course, FormData())


@router.post("/roster")
def upload_roster(request: Request, course: TheCourse, form: Form) -> Response:
    is_preview = field(form, "action") == "preview"
    try:
        read = read_roster(uploaded(form))
        change = import_roster(course, read, sync="sync" in form, dry_run=is_preview)
    except ExgenError as refusal:
        return _roster_page(request, course, form, 400, error=sentence(refusal))
    notice = f"Preview: {change.summary} Nothing was stored." if is_preview else change.summary
    said = {"notice": notice, "details": change.changes * is_preview, "warnings": [*map(sentence, change.warnings)]}
    return _roster_page(request, course, form if is_preview else FormData(), 200, **said)


@router.get("/links.csv")
def links(request: Request, course: TheCourse) -> Response:
    address = course.settings.base_url or str(request.base_url).rstrip("/")
    return download(write_csv(links_table(course, address)), "links.csv")


@router.post("/roster/{student_id}/revoke")
def revoke(request: Request, course: TheCourse, form: Form, student_id: int) -> Response:
    student = identifier_of(course, student_id)
    return changed(
        request, "/instructor/roster", f"The new code for {student} is {access.revoke_code(course, student)}."
    )
