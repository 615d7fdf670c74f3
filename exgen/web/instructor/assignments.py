"""The instructor's list of assignments, and each one's progress and terms."""

from fastapi import Request, Response

from exgen.course.assignments.assigning import as_stored, assign
from exgen.course.marks import adjusting
from exgen.course.marks.totals import class_assignments, grade
from exgen.exchange.timestamps import local_time, read_moment
from exgen.store import queries
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.jobs import start_job
from exgen.web.responses import changed, page
from exgen.web.sessions import Form, TheCourse, field
from exgen.workers import Progress, Workers

router = instructor_router()


@router.get("")
def overview(request: Request, course: TheCourse) -> Response:
    with course.database.reading() as session:
        assignments = [(each, *queries.turnout(session, each)) for each in queries.active_assignments(session).values()]
        size = sum(not student.left_at for student in queries.students(session))
    return page(request, "instructor/overview", "Assignments", assignments=assignments[::-1], size=size)


@router.get("/assignments/{name}")
def show(request: Request, course: TheCourse, name: str) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
    papers = class_assignments(course, name)
    context = {
        "assignment": assignment,
        "due": f"{local_time(assignment.due, course.zone):%Y-%m-%dT%H:%M}" if assignment.due else "",
        "rows": list(zip(papers, grade(course, papers, Workers(1), diagnose=False), strict=True)),
        "problems": next((paper.problems for paper in papers if paper.problems), []),
        "history": adjusting.history(course, name)[::-1][:50],
    }
    return page(request, "instructor/assignment", assignment.title, typed={}, **context)


@router.post("/assignments/{name}/due")
def move_due(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    due = read_moment(text, course.zone, is_deadline=True) if (text := field(form, "due")) else None
    return changed(request, f"/instructor/assignments/{name}", adjusting.move_due(course, name, due))


@router.post("/assignments/{name}/release")
def release(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    return changed(request, f"/instructor/assignments/{name}", adjusting.release(course, name, undo="undo" in form))


@router.post("/assignments/{name}/drop")
def drop(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    said = adjusting.drop(course, name, field(form, "part"), undo="undo" in form)
    return changed(request, f"/instructor/assignments/{name}", said)


@router.post("/assignments/{name}/latecomers")
def latecomers(course: TheCourse, form: Form, name: str) -> Response:
    file = as_stored(course, name)

    def work(workers: Workers, progress: Progress) -> str:
        return f"Issued to {len(assign(course, file, workers, progress).issued)} more student(s)."

    return start_job(course, "Issuing to latecomers", work, f"/instructor/assignments/{name}")
