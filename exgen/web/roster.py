"""The instructor's front page, and the class list."""

from fastapi import Request, Response

from exgen.course import access
from exgen.course.class_tables import links_table
from exgen.course.course import Course
from exgen.course.roster import import_roster
from exgen.exchange.rosters import read_roster
from exgen.exchange.tables import write_csv
from exgen.store import queries
from exgen.web.instructor import identifier_of, instructor_router, uploaded
from exgen.web.responses import download, page
from exgen.web.sessions import Form, TheCourse, field
from exgen.web.signing_in import signed_out

router = instructor_router()


@router.get("")
def overview(request: Request, course: TheCourse) -> Response:
    with course.database.reading() as session:
        assignments = [(each, *queries.turnout(session, each)) for each in queries.active_assignments(session).values()]
        size = sum(not student.left_at for student in queries.students(session))
    return page(request, "instructor/overview", "Assignments", assignments=assignments[::-1], size=size)


@router.post("/sign-out")
def sign_out(form: Form) -> Response:
    return signed_out("instructor")


def _roster_page(request: Request, course: Course, notice: str = "", details: list[str] | None = None) -> Response:
    with course.database.reading() as session:
        return page(
            request, "instructor/roster", "Students", students=queries.students(session), notice=notice, details=details
        )


@router.get("/roster")
def roster(request: Request, course: TheCourse) -> Response:
    return _roster_page(request, course)


@router.post("/roster")
def upload_roster(request: Request, course: TheCourse, form: Form) -> Response:
    read, is_preview = read_roster(uploaded(form)), field(form, "action") == "preview"
    change = import_roster(course, read, sync="sync" in form, dry_run=is_preview)
    notice = f"Preview: {change.summary} Nothing was stored." if is_preview else change.summary
    return _roster_page(request, course, notice, [*read.warnings, *change.changes * is_preview])


@router.get("/links.csv")
def links(request: Request, course: TheCourse) -> Response:
    address = course.settings.base_url or str(request.base_url).rstrip("/")
    return download(write_csv(links_table(course, address)), "links.csv")


@router.post("/roster/{student_id}/revoke")
def revoke(request: Request, course: TheCourse, form: Form, student_id: int) -> Response:
    student = identifier_of(course, student_id)
    return _roster_page(request, course, f"The new code for {student} is {access.revoke_code(course, student)}.")
