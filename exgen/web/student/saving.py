"""Saving a problem's form without submitting it: by its button, or by the page's script."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse
from starlette.datastructures import FormData

from exgen.course.course import Course
from exgen.course.marks.marking import marking_of
from exgen.course.submissions import saving, visibility
from exgen.course.submissions.answering import Closed
from exgen.course.submissions.saving import Outdated, Saved, Typing
from exgen.store.database import DatabaseFailure
from exgen.store.student_work import StudentAssignment
from exgen.web.arrival import arrived_at
from exgen.web.forms import Form, field
from exgen.web.priorities import dispensable_unless_urgent, is_urgent
from exgen.web.responses import redirect
from exgen.web.sessions import TheCourse, TheStudent
from exgen.web.student.answer_form import answer_fields, answers_sent, changed_parts, fields_of, generation_in
from exgen.web.student.problems import Reply, problem_page
from exgen.web.urls import url_for

router = APIRouter(prefix="/student")

_NOT_REPLACED = "What is below was not saved. Save again to replace them, or choose the problem's number to see them."


def _save_form(
    request: Request, course: Course, assignment: StudentAssignment, number: int, form: FormData, *, gives_way: bool
) -> Saved:
    marking = marking_of(assignment, assignment.problem(number), course.settings.decimal_mark)
    standing = marking.latest.answers
    keys = marking.marker.keys
    rules = marking.marker.rules
    has_changes = bool(changed_parts(form, fields_of(standing, keys, rules), keys))
    typing = Typing(
        fields=answer_fields(form) if has_changes else [],
        answers=answers_sent(form, standing, keys, rules) if has_changes else {},
        generation=generation_in(form),
        replaces=field(form, "replaces").split(),
        revision=field(form, "revision"),
    )
    return saving.save(course, marking, typing, arrived_at(request), gives_way=gives_way)


@router.post("/{name}/{number}/save", name="student.save")
def save(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> Response:
    assignment = visibility.own_assignment(course, student, name, arrived_at(request))
    try:
        _save_form(request, course, assignment, number, form, gives_way=False)
    except Outdated as refusal:
        reply = Reply(status=409, error=f"{refusal} {_NOT_REPLACED}", typed=form, replaces=refusal.revision)
    except Closed as refusal:
        reply = Reply(status=409, error=f"{refusal} Nothing was saved.")
    else:
        return redirect(url_for(request, "student.problem", name=name, number=number) + "#saving")
    return problem_page(request, course, assignment, number, reply)


@router.post("/{name}/{number}/autosave", name="student.autosave")
@dispensable_unless_urgent
def autosave(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> Response:
    """A save is `urgent` when there may be no other, since the page is being left or time is running out."""
    assignment = visibility.own_assignment(course, student, name, arrived_at(request))
    try:
        saved = _save_form(request, course, assignment, number, form, gives_way=not is_urgent(request))
    except Outdated as refusal:
        return JSONResponse({"detail": str(refusal), "revision": refusal.revision}, 409)
    except Closed as refusal:
        return JSONResponse({"detail": str(refusal)}, 409)
    except DatabaseFailure:
        # Giving way is routine, so it is worth no page and no line in the log.
        return JSONResponse({"detail": "The service is busy."}, 503)
    return JSONResponse({"revision": saved.revision})
