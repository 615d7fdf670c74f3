"""A student's pages. Each shows the work of whoever is signed in, and no address names a student."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

from fastapi import APIRouter, Request, Response
from starlette.datastructures import FormData

from exgen.course.assignments.printing import Document, print_to_cache
from exgen.course.course import Course
from exgen.course.submissions import answering
from exgen.errors import ExgenError
from exgen.sheets.solutions import SolvedProblem
from exgen.store.database import CommitInDoubt, DatabaseFailure
from exgen.store.queries import NotFound
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import utc_now
from exgen.web.refusals import log_failure
from exgen.web.responses import download, page, redirect
from exgen.web.sessions import Form, TheCourse, TheStudent, field, signature
from exgen.web.student.answer_form import answers_sent, echoes, fields_of
from exgen.web.student.resending import ticket_for, time_on_ticket
from exgen.workers import Workers

router = APIRouter(prefix="/student")

# Sheets queue here, so that a class downloading them cannot take the threads that store answers.
_PRINTER = ThreadPoolExecutor(1)

_NOT_STORED = (
    "The database is busy or did not answer, so your answers were not stored and no attempt was used. "
    "They are still in the boxes below."
)
_IN_DOUBT = (
    "The database failed at the last moment, so your answers may or may not be stored. "
    "They are still in the boxes below, and sending the same answers twice costs no second attempt."
)


@router.get("")
def home(request: Request, course: TheCourse, student: TheStudent) -> Response:
    papers = answering.own_assignments(course, student)
    rows = [(paper, answering.own_marks(course, paper), answering.shows_solutions(paper)) for paper in papers]
    return page(request, "home", "Your assignments", rows=rows[::-1])


@router.get("/{name}/sheet.pdf")
async def sheet(course: TheCourse, student: TheStudent, name: str) -> Response:
    def pdf() -> bytes:
        printed = print_to_cache(course, [answering.own_assignment(course, student, name)], Document.SHEETS, Workers(1))
        return printed.files[0].read_bytes()

    return download(await asyncio.wrap_future(_PRINTER.submit(pdf)), f"{name}.pdf")


def _problem_page(
    request: Request,
    course: Course,
    paper: StudentAssignment,
    number: int,
    typed: FormData | None = None,
    status: int = 200,
    **said: object,
) -> Response:
    work, state = paper.problem(number), answering.problem_state(course, paper, number)
    rules = paper.terms.policy.reading_rules(course.settings.decimal_mark)
    context = {
        "variant": (variant := work.variant()),
        "paper": paper,
        "work": work,
        "state": state,
        "typed": fields_of(state.answers, work.keys, rules) if typed is None else typed,
        "verdicts": {mark.part: mark for mark in state.marks or () if typed is None},
        "reasons": {},
        "generation": work.generation,
        "ticket": "",
        "is_late": answering.is_past_due(paper),
        "has_solution": answering.shows_solutions(paper),
        "draft": signature(request, "draft", work.variant_id, work.generation, len(work.attempts))[:20],
    }
    return page(request, "problem", f"Problem {number}. {variant.title}", status, **context | said)


@router.get("/{name}/{number}")
def problem(
    request: Request, course: TheCourse, student: TheStudent, name: str, number: int, sent: bool = False
) -> Response:
    paper = answering.own_assignment(course, student, name)
    notice = "Your answers are stored." * bool(sent and paper.problem(number).attempts)
    return _problem_page(request, course, paper, number, notice=notice)


@router.post("/{name}/{number}")
def attempt(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> Response:
    paper = answering.own_assignment(course, student, name)
    shown = field(form, "generation")[:9]
    generation = int(shown) if shown.isdecimal() else None
    standing = answering.standing_answers(course, paper, number)
    answers = answers_sent(
        form, standing, paper.problem(number).keys, paper.terms.policy.reading_rules(course.settings.decimal_mark)
    )
    work = paper.problem(number)
    sent_at = time_on_ticket(request, work, answers, field(form, "ticket")) or utc_now()
    try:
        answering.send_attempt(course, student, name, number, answers, generation, sent_at)
    except answering.NotRead as refusal:
        return _problem_page(request, course, paper, number, form, 422, error=str(refusal), reasons=refusal.reasons)
    except DatabaseFailure as failure:
        log_failure(failure)
        error = _IN_DOUBT if isinstance(failure, CommitInDoubt) else _NOT_STORED
        was_open = answering.was_open(course, paper, number, sent_at)
        ticket = ticket_for(request, work, answers, sent_at) if was_open else ""
        # The generation goes back as it came, so that answers to old numbers are still refused when sent again.
        return _problem_page(request, course, paper, number, form, 503, error=error, generation=shown, ticket=ticket)
    except ExgenError as refusal:
        # It shows what stands, since what was typed does not count and may be for other numbers.
        paper, status = (
            answering.own_assignment(course, student, name),
            409 if isinstance(refusal, answering.Closed) else 400,
        )
        return _problem_page(request, course, paper, number, None, status, error=f"{refusal} Nothing was stored.")
    return redirect(f"/student/{name}/{number}?sent=1#status")


@router.post("/{name}/{number}/echo")
def echo(course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> dict[str, dict[str, object]]:
    paper = answering.own_assignment(course, student, name)
    return echoes(form, paper.problem(number).keys, paper.terms.policy.reading_rules(course.settings.decimal_mark))


@router.get("/{name}/{number}/solution")
def solution(request: Request, course: TheCourse, student: TheStudent, name: str, number: int) -> Response:
    paper = answering.own_assignment(course, student, name)
    if not answering.shows_solutions(paper):
        raise NotFound("The solutions are not out yet.")
    work = paper.problem(number)
    solved = SolvedProblem.of(work.variant(), list(work.keys.values()))
    return page(
        request, "solution", solved.title, problem=solved, links={"Back to your answers": f"/student/{name}/{number}"}
    )
