"""Sending an attempt from a problem's form."""

from fastapi import APIRouter, Request, Response

from exgen.course.submissions import answering, visibility
from exgen.errors import ExgenError
from exgen.grading.kinds.open import OpenKey
from exgen.store.database import CommitInDoubt, DatabaseFailure
from exgen.web import forms
from exgen.web.arrival import arrived_at
from exgen.web.forms import Form
from exgen.web.refusals import log_failure
from exgen.web.responses import redirect
from exgen.web.sessions import MAX_ID_DIGITS, TheCourse, TheStudent
from exgen.web.student.answer_form import answers_sent
from exgen.web.student.problems import Reply, problem_page, reading_rules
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


@router.post("/{name}/{number}", name="student.attempt")
def attempt(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> Response:
    """Stores the answers and leads back to the problem, or shows the problem with the reason why not."""
    assignment = visibility.own_assignment(course, student, name, arrived_at(request))
    problem = assignment.problem(number)
    shown_generation = forms.field(form, "generation")[:MAX_ID_DIGITS]
    generation = int(shown_generation) if shown_generation.isdecimal() else None
    standing = answering.standing_answers(course, assignment, number)
    answers = answers_sent(form, standing, problem.keys, reading_rules(course, assignment))
    sent_at = time_on_ticket(request, problem, answers, forms.field(form, "ticket")) or arrived_at(request)
    try:
        answering.send_attempt(course, student, name, number, answers, generation, sent_at)
    except answering.NotRead as refusal:
        reply = Reply(status=422, error=str(refusal), typed=form, unreadable=refusal.reasons)
    except DatabaseFailure as failure:
        log_failure(failure)
        error = _IN_DOUBT if isinstance(failure, CommitInDoubt) else _NOT_STORED
        was_open = answering.was_open(course, assignment, number, sent_at)
        ticket = ticket_for(request, problem, answers, sent_at) if was_open else ""
        # The generation goes back as it came, so that answers to old numbers are still refused when sent again.
        reply = Reply(status=503, error=error, typed=form, generation=shown_generation, ticket=ticket)
    except ExgenError as refusal:
        # It shows what stands, since what was typed does not count and may be for other numbers.
        assignment = visibility.own_assignment(course, student, name)
        status = 409 if isinstance(refusal, answering.Closed) else 400
        written = [answers[part] for part, key in problem.keys.items() if isinstance(key, OpenKey)]
        unstored = [text for text in written if text and text not in standing.values()]
        reply = Reply(status=status, error=f"{refusal} Nothing was stored.", unstored=unstored)
    else:
        return redirect(url_for(request, "student.problem", name=name, number=number, query={"sent": 1}) + "#status")
    return problem_page(request, course, assignment, number, reply)
