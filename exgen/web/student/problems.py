"""One problem of whoever is signed in: its page, sending answers, and its solution. No address names a student."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from fastapi import APIRouter, Request, Response
from starlette.datastructures import FormData

from exgen.course.course import Course
from exgen.course.submissions import answering, tutoring, visibility
from exgen.errors import ExgenError
from exgen.grading.kinds.open import OpenKey
from exgen.grading.rules import ReadingRules
from exgen.sheets.solutions import SolvedProblem
from exgen.store.database import CommitInDoubt, DatabaseFailure
from exgen.store.queries import NotFound
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import utc_now
from exgen.web import forms
from exgen.web.forms import Form
from exgen.web.refusals import log_failure
from exgen.web.responses import page, redirect
from exgen.web.sessions import MAX_ID_DIGITS, TheCourse, TheStudent
from exgen.web.student.answer_form import Echo, answers_sent, draft_name, echoes, fields_of
from exgen.web.student.resending import ticket_for, time_on_ticket
from exgen.web.urls import url_for

router = APIRouter(prefix="/student")

_NOT_STORED = (
    "The database is busy or did not answer, so your answers were not stored and no attempt was used. "
    "They are still in the boxes below."
)
_IN_DOUBT = (
    "The database failed at the last moment, so your answers may or may not be stored. "
    "They are still in the boxes below, and sending the same answers twice costs no second attempt."
)


@dataclass(frozen=True)
class _Reply:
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


def _reading_rules(course: Course, assignment: StudentAssignment) -> ReadingRules:
    return assignment.terms.policy.reading_rules(course.settings.decimal_mark)


def _problem_page(
    request: Request, course: Course, assignment: StudentAssignment, number: int, reply: _Reply
) -> Response:
    problem = assignment.problem(number)
    variant = problem.variant().drawn_with(course.settings.moment_side)
    state = answering.problem_state(course, assignment, number)
    if reply.typed is None:
        typed = fields_of(state.answers, problem.keys, _reading_rules(course, assignment))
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
    return _problem_page(request, course, assignment, number, _Reply(notice=notice))


@router.post("/{name}/{number}", name="student.attempt")
def attempt(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> Response:
    """Stores the answers and leads back to the problem, or shows the problem with the reason why not."""
    assignment = visibility.own_assignment(course, student, name)
    problem = assignment.problem(number)
    shown_generation = forms.field(form, "generation")[:MAX_ID_DIGITS]
    generation = int(shown_generation) if shown_generation.isdecimal() else None
    standing = answering.standing_answers(course, assignment, number)
    answers = answers_sent(form, standing, problem.keys, _reading_rules(course, assignment))
    sent_at = time_on_ticket(request, problem, answers, forms.field(form, "ticket")) or utc_now()
    try:
        answering.send_attempt(course, student, name, number, answers, generation, sent_at)
    except answering.NotRead as refusal:
        reply = _Reply(status=422, error=str(refusal), typed=form, unreadable=refusal.reasons)
    except DatabaseFailure as failure:
        log_failure(failure)
        error = _IN_DOUBT if isinstance(failure, CommitInDoubt) else _NOT_STORED
        was_open = answering.was_open(course, assignment, number, sent_at)
        ticket = ticket_for(request, problem, answers, sent_at) if was_open else ""
        # The generation goes back as it came, so that answers to old numbers are still refused when sent again.
        reply = _Reply(status=503, error=error, typed=form, generation=shown_generation, ticket=ticket)
    except ExgenError as refusal:
        # It shows what stands, since what was typed does not count and may be for other numbers.
        assignment = visibility.own_assignment(course, student, name)
        status = 409 if isinstance(refusal, answering.Closed) else 400
        written = [answers[part] for part, key in problem.keys.items() if isinstance(key, OpenKey)]
        unstored = [text for text in written if text and text not in standing.values()]
        reply = _Reply(status=status, error=f"{refusal} Nothing was stored.", unstored=unstored)
    else:
        return redirect(url_for(request, "student.problem", name=name, number=number, query={"sent": 1}) + "#status")
    return _problem_page(request, course, assignment, number, reply)


@router.post("/{name}/{number}/echo", name="student.echo")
def echo(course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> dict[str, Echo]:
    assignment = visibility.own_assignment(course, student, name)
    return echoes(form, assignment.problem(number).keys, _reading_rules(course, assignment))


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
