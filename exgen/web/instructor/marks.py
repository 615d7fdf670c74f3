"""One student's attempts beside the key, and the instructor's changes to marks."""

from fastapi import Request, Response

from exgen.course.assignments.markers_key import key_text
from exgen.course.marks import adjusting
from exgen.course.marks.marking import marking_of
from exgen.course.marks.totals import class_assignments, mark_assignment
from exgen.exchange.timestamps import read_moment
from exgen.web.instructor.common import identifier_of, instructor_router, number_in
from exgen.web.responses import changed, page
from exgen.web.sessions import Form, TheCourse, field

router = instructor_router("/assignments/{name}")


@router.get("/students/{student_id}")
def show(request: Request, course: TheCourse, name: str, student_id: int) -> Response:
    student, mark = identifier_of(course, student_id), course.settings.decimal_mark
    (paper,) = class_assignments(course, name, student)
    problems = []
    for work in paper.problems:
        marking, standing = marking_of(paper, work, mark), dict[str, str]()
        attempts = [
            (each, marking.marker.judge_all(standing := standing | dict(each.answers)), k not in marking.uncounted)
            for k, each in enumerate(work.attempts)
        ]
        problems.append((work, work.variant(), {part: key_text(key) for part, key in work.keys.items()}, attempts))
    context = {"paper": paper, "marks": mark_assignment(paper, mark, diagnose=True), "problems": problems}
    history = adjusting.history(course, name, student)[::-1]
    return page(request, "instructor/student", paper.student.name, history=history, typed={}, **context)


@router.post("/students/{student_id}/override")
def override(request: Request, course: TheCourse, form: Form, name: str, student_id: int) -> Response:
    part, points = field(form, "part"), None if "undo" in form else number_in(form, "points")
    student = identifier_of(course, student_id)
    said = adjusting.override(course, name, student, part, points, field(form, "reason"), final="final" in form)
    return changed(request, f"/instructor/assignments/{name}/students/{student_id}", said)


@router.post("/students/{student_id}/extend")
def extend(request: Request, course: TheCourse, form: Form, name: str, student_id: int) -> Response:
    due = read_moment(text, course.zone, is_deadline=True) if (text := field(form, "due")) else None
    attempts = int(number_in(form, "attempts") or 0)
    added = int(number_in(form, "add_attempts") or 0)
    student = identifier_of(course, student_id)
    said = adjusting.extend(course, name, student, due, attempts, add_attempts=added, undo="undo" in form)
    return changed(request, f"/instructor/assignments/{name}/students/{student_id}", said)


@router.post("/students/{student_id}/redraw")
def redraw(request: Request, course: TheCourse, form: Form, name: str, student_id: int) -> Response:
    said = adjusting.redraw(course, name, identifier_of(course, student_id), int(number_in(form, "problem") or 0))
    return changed(request, f"/instructor/assignments/{name}/students/{student_id}", said)
