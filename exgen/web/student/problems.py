"""One problem of whoever is signed in: its page and its solution. No address names a student."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from fastapi import APIRouter, Request, Response
from starlette.datastructures import FormData

from exgen.course.course import Course
from exgen.course.submissions import answering, tutoring, visibility
from exgen.grading.rules import ReadingRules
from exgen.sheets.solutions import SolvedProblem
from exgen.store.queries import NotFound
from exgen.store.student_work import StudentAssignment
from exgen.web.forms import Form
from exgen.web.responses import page
from exgen.web.sessions import TheCourse, TheStudent
from exgen.web.student.answer_form import Echo, draft_name, echoes, fields_of
from exgen.web.urls import url_for

router = APIRouter(prefix="/student")


@dataclass(frozen=True)
class Reply:
    """What a problem's page says about the answers just sent.

    With `typed`, the boxes show that form and no verdicts. Without it, they show the answers that stand.
    `unreadable` gives reasons by part. `generation` replaces the problem's own in the form.
    `unstored` are open answers that were turned away, which the student may want to copy.
    """

    status: int = 200
    notice: str = ""
    error: str = ""
    typed: FormData | None = None
    unreadable: Mapping[str, str] = field(default_factory=dict)
    generation: str | None = None
    ticket: str = ""
    unstored: Sequence[str] = ()


def reading_rules(course: Course, assignment: StudentAssignment) -> ReadingRules:
    return assignment.terms.policy.reading_rules(course.settings.decimal_mark)


def problem_page(
    request: Request, course: Course, assignment: StudentAssignment, number: int, reply: Reply
) -> Response:
    problem = assignment.problem(number)
    variant = problem.variant().drawn_with(course.settings.moment_side)
    state = answering.problem_state(course, assignment, number)
    if reply.typed is None:
        typed = fields_of(state.answers, problem.keys, reading_rules(course, assignment))
        verdicts = {mark.part: mark for mark in state.marks or ()}
    else:
        typed = reply.typed
        verdicts = {}
    return page(
        request,
        "problem",
        f"Problem {number}. {variant.title}",
        reply.status,
        assignment=assignment,
        problem=problem,
        variant=variant,
        state=state,
        typed=typed,
        verdicts=verdicts,
        notice=reply.notice,
        error=reply.error,
        unreadable=reply.unreadable,
        generation=problem.generation if reply.generation is None else reply.generation,
        ticket=reply.ticket,
        unstored=reply.unstored,
        is_late=visibility.is_past_due(assignment),
        has_solution=visibility.shows_solutions(assignment),
        has_tutor=tutoring.has_tutor(assignment),
        has_example=tutoring.has_example(assignment),
        draft=draft_name(request, problem.variant_id, problem.generation, len(problem.attempts)),
    )


@router.get("/{name}/{number}", name="student.problem")
def show(
    request: Request, course: TheCourse, student: TheStudent, name: str, number: int, sent: bool = False
) -> Response:
    assignment = visibility.own_assignment(course, student, name)
    notice = "Your answers are stored." if sent and assignment.problem(number).attempts else ""
    return problem_page(request, course, assignment, number, Reply(notice=notice))


@router.post("/{name}/{number}/echo", name="student.echo")
def echo(course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> dict[str, Echo]:
    assignment = visibility.own_assignment(course, student, name)
    return echoes(form, assignment.problem(number).keys, reading_rules(course, assignment))


@router.get("/{name}/{number}/solution", name="student.solution")
def solution(request: Request, course: TheCourse, student: TheStudent, name: str, number: int) -> Response:
    assignment = visibility.own_assignment(course, student, name)
    if not visibility.shows_solutions(assignment):
        raise NotFound("The solutions are not out yet.")
    problem = assignment.problem(number)
    variant = problem.variant().drawn_with(course.settings.moment_side)
    solved = SolvedProblem.of(variant, list(problem.keys.values()))
    links = {"Back to your answers": url_for(request, "student.problem", name=name, number=number)}
    return page(request, "solution", solved.title, problem=solved, links=links)
