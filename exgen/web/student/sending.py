"""Sending an attempt from a problem's form."""

from functools import partial

from fastapi import APIRouter, Request, Response
from starlette.datastructures import FormData

from exgen.course.marks.marking import Marking, marking_of
from exgen.course.submissions import answering, visibility
from exgen.errors import ExgenError
from exgen.grading.kinds.open import OpenKey
from exgen.store.database import CommitInDoubt, DatabaseFailure
from exgen.web import forms
from exgen.web.arrival import arrived_at
from exgen.web.forms import Form
from exgen.web.priorities import RETRY_SECONDS, is_behind, stores_answers
from exgen.web.refusals import log_failure
from exgen.web.responses import page, redirect
from exgen.web.sessions import MAX_ID_DIGITS, TheCourse, TheStudent
from exgen.web.student.answer_form import answers_sent, generation_in
from exgen.web.student.problems import Reply, problem_page
from exgen.web.student.stale_form import StaleForm, require_fresh
from exgen.web.tickets import Claim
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
@stores_answers
def attempt(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> Response:
    """Stores the answers and leads back to the problem, or shows the problem with the reason why not."""
    claim = Claim.in_form(request, form)
    try:
        answering.send_attempt(
            course,
            student,
            name,
            number,
            partial(_fresh_answers_in, form, claim),
            generation_in(form),
            at=arrived_at(request),
            turned_away=claim.turned_away,
        )
    except ExgenError as refusal:
        try:
            assignment = visibility.own_assignment(course, student, name, arrived_at(request))
            marking = marking_of(assignment, assignment.problem(number), course.settings.decimal_mark)
            return problem_page(request, course, assignment, number, _reply_to(refusal, claim, form, marking))
        except DatabaseFailure:
            # Only the first failure can tell what became of the answers.
            raise refusal from None
    address = url_for(request, "student.problem", name=name, number=number, query={"sent": 1}) + "#status"
    return _receipt(request, address) if is_behind() else redirect(address)


def _answers_in(form: FormData, marking: Marking) -> dict[str, str]:
    return answers_sent(form, marking.latest.answers, marking.marker.keys, marking.marker.rules)


def _fresh_answers_in(form: FormData, claim: Claim, marking: Marking) -> dict[str, str]:
    if not visibility.why_closed(marking, claim.sent_at):
        require_fresh(form, marking)
    return _answers_in(form, marking)


def _receipt(request: Request, address: str) -> Response:
    """It needs no marking and no figure, and the browser goes on to the problem by itself."""
    response = page(request, "stored", "Submitted", address=address)
    response.headers["Refresh"] = f"{RETRY_SECONDS}; url={address}"
    return response


def _reply_to(refusal: ExgenError, claim: Claim, form: FormData, marking: Marking) -> Reply:
    if isinstance(refusal, answering.NotRead):
        return Reply(status=422, error=str(refusal), typed=form, unreadable=refusal.reasons)
    if isinstance(refusal, StaleForm):
        return Reply(status=409, error=str(refusal), typed=refusal.fresh)
    if isinstance(refusal, DatabaseFailure):
        log_failure(refusal)
        error = _IN_DOUBT if isinstance(refusal, CommitInDoubt) else _NOT_STORED
        ticket = "" if visibility.why_closed(marking, claim.sent_at) else claim.next_ticket()
        # The generation goes back as it came, so that answers to old numbers are still refused when sent again.
        generation = forms.field(form, "generation")[:MAX_ID_DIGITS]
        return Reply(status=503, error=error, typed=form, generation=generation, ticket=ticket)
    # It shows what stands, since what was typed does not count and may be for other numbers.
    answers = _answers_in(form, marking)
    written = [answers[part] for part, key in marking.marker.keys.items() if isinstance(key, OpenKey)]
    unstored = [text for text in written if text and text not in marking.latest.answers.values()]
    status = 409 if isinstance(refusal, answering.Closed) else 400
    return Reply(status=status, error=f"{refusal} Nothing was stored.", unstored=unstored)
