"""The tutor and the similar example for a student's own problem. Their use is stored."""

from dataclasses import replace

from fastapi import APIRouter, Request, Response

from exgen.course.assignments.examples import own_example
from exgen.course.course import Course
from exgen.course.submissions import tutoring, visibility
from exgen.grading.kinds.open import OpenKey
from exgen.problems.variant import Variant
from exgen.sheets.solutions import SolvedProblem
from exgen.store.database import DatabaseFailure
from exgen.store.student_work import StudentAssignment
from exgen.web import forms
from exgen.web.forms import Form
from exgen.web.refusals import log_failure
from exgen.web.responses import page, redirect
from exgen.web.sessions import TheCourse, TheStudent
from exgen.web.student.tutor_page import Refusal, Setting, move_in, tutor_page, unreadable_in, whole_number_in
from exgen.web.urls import url_for

router = APIRouter(prefix="/student/{name}/{number}")

_NOT_STORED = "The database is busy or did not answer. Wait a moment and try again. Nothing is charged twice."


def _page(
    request: Request, course: Course, assignment: StudentAssignment, number: int, refusal: Refusal | None = None
) -> Response:
    progress = tutoring.own_progress(course, assignment, number)
    price = tutoring.price_of(course, assignment, number)
    setting = Setting(
        url=url_for(request, "student.tutor", name=assignment.name, number=number),
        back=url_for(request, "student.problem", name=assignment.name, number=number),
        hidden={"generation": assignment.problem(number).generation, "cost": price.step_cost},
        price=price,
    )
    return tutor_page(request, progress, setting, refusal, assignment=assignment)


@router.get("/tutor", name="student.tutor")
def show(request: Request, course: TheCourse, student: TheStudent, name: str, number: int) -> Response:
    return _page(request, course, visibility.own_assignment(course, student, name), number)


@router.post("/tutor", name="student.tutor_move")
def move(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> Response:
    """Stores the move and leads back to its step, or shows the page with the reason why not."""
    assignment = visibility.own_assignment(course, student, name)
    progress = tutoring.own_progress(course, assignment, number)
    sent = move_in(form, progress)
    if refusal := unreadable_in(form, sent, progress):
        return _page(request, course, assignment, number, refusal)
    generation = whole_number_in(form, "generation")
    cost = forms.field(form, "cost")
    try:
        tutoring.make_move(course, student, name, number, progress.lesson, sent, generation=generation, cost=cost)
    except tutoring.Declined as declined:
        is_same_variant = generation == assignment.problem(number).generation
        refusal = Refusal(409, str(declined), typed=form if is_same_variant else None)
    except DatabaseFailure as failure:
        log_failure(failure)
        refusal = Refusal(503, _NOT_STORED, typed=form)
    else:
        return redirect(f"{url_for(request, 'student.tutor', name=name, number=number)}#step-{sent.index}")
    return _page(request, course, assignment, number, refusal)


@router.get("/example", name="student.example")
def example(request: Request, course: TheCourse, student: TheStudent, name: str, number: int) -> Response:
    assignment = visibility.own_assignment(course, student, name)
    solved = SolvedProblem.of(_without_model_answers(own_example(course, student, assignment, number)))
    if not assignment.problem(number).tutor_use.saw_example:
        tutoring.record_example(course, student, name, number)
    links = {"Back to your problem": url_for(request, "student.problem", name=name, number=number)}
    return page(request, "example", solved.title, problem=solved, links=links, assignment=assignment)


def _without_model_answers(example: Variant) -> Variant:
    """An answer in words would serve for the student's own problem too."""
    parts = []
    for part in example.parts:
        is_open = isinstance(part.key, OpenKey)
        parts.append(replace(part, key=OpenKey()) if is_open else part)
    return replace(example, parts=tuple(parts))
