"""What the service answers when a request is refused or fails. What it says of storing must be true."""

import logging
from dataclasses import dataclass, field

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.datastructures import FormData
from starlette.exceptions import HTTPException

from exgen.course.admin.access import Refused, TooManyTries
from exgen.course.admin.tries import WINDOW
from exgen.course.marks.replying import AlreadyAnswered
from exgen.course.scans.own.uploading import ReaderBusy, TooManyUploads
from exgen.course.submissions.answering import Closed, NotRead
from exgen.course.submissions.saving import Outdated
from exgen.course.submissions.visibility import NotStarted
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.store.database import CommitInDoubt, DatabaseFailure
from exgen.store.queries import NotFound
from exgen.web.forms import MAX_FIELDS
from exgen.web.guards import confining_headers
from exgen.web.priorities import RETRY_SECONDS, TooBusy, is_storing_answers
from exgen.web.responses import page, redirect, sentence
from exgen.web.tickets import Claim
from exgen.web.urls import API_PREFIX, is_under, url_for

_STATUS = {
    Refused: 401,
    NotFound: 404,
    Closed: 409,
    Outdated: 409,
    AlreadyAnswered: 409,
    NotStarted: 409,
    NotRead: 422,
    TooManyTries: 429,
    TooManyUploads: 429,
    ReaderBusy: 503,
}
_TITLES = {
    404: "Not found",
    413: "Too large",
    429: "Too many tries",
    500: "Something went wrong",
    503: "Please try again",
}
_SECRET_FIELDS = {"password", "code"}
_MAX_FAULTS = 5
_MAX_PLACE_LENGTH = 60


@dataclass(frozen=True)
class Refusal:
    """`facts` are further fields of the API's answer."""

    status: int
    message: str
    facts: dict[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class SentField:
    name: str
    value: str


def log_failure(error: Exception) -> None:
    """Students are not shown the cause, so whoever runs the service needs it here."""
    logging.getLogger("uvicorn.error").warning("%s", sentence(error))


async def refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, NotStarted) and request.method == "GET" and not _is_api(request):
        return redirect(url_for(request, "student.start_page", name=request.path_params["name"]))
    refusal = _refusal(request, error)
    is_worth_a_ticket = refusal.status == 503 and is_storing_answers(request)
    # Putting off what can wait is routine in a rush, and would fill the log.
    if isinstance(error, DatabaseFailure) and (is_worth_a_ticket or not isinstance(error, TooBusy)):
        log_failure(error)
    if _is_api(request):
        ticket = await _ticket_for_json(request) if is_worth_a_ticket else {}
        response: Response = JSONResponse({"detail": refusal.message, **refusal.facts, **ticket}, refusal.status)
    else:
        unsent = await _fields_to_send_again(request) if refusal.status == 503 else []
        if unsent and is_worth_a_ticket:
            unsent = _with_ticket(request, unsent)
        title = _TITLES.get(refusal.status, "That was not done")
        response = page(request, "refusal", title, refusal.status, message=refusal.message, unsent=unsent)
    if refusal.status == 429:
        response.headers["Retry-After"] = str(WINDOW.seconds)
    if refusal.status == 503 and "sent" in request.query_params:
        response.headers["Refresh"] = str(RETRY_SECONDS)
    # The answer to an unexpected error does not pass through the guards.
    response.headers.update(confining_headers(request.scope))
    return response


def status_of(error: ExgenError) -> int:
    return _STATUS.get(type(error), 400)


def _is_api(request: Request) -> bool:
    return is_under(request.scope, API_PREFIX)


def _refusal(request: Request, error: Exception) -> Refusal:
    if request.state.outcome.is_stored:
        message = "What you sent is stored, but the reply could not be made. There is no need to send it again."
        return Refusal(500, message, {"stored": True})
    if isinstance(error, DatabaseFailure):
        return _database_refusal(request, error)
    if isinstance(error, HTTPException):
        return Refusal(error.status_code, error.detail)
    if isinstance(error, RequestValidationError):
        return _invalid_request(request, error)
    if isinstance(error, NotRead):
        return Refusal(_STATUS[NotRead], sentence(error), {"unreadable": error.reasons})
    if isinstance(error, ExgenError):
        return Refusal(status_of(error), sentence(error))
    return Refusal(500, "This failed unexpectedly. The server's log has the details.")


def _database_refusal(request: Request, error: DatabaseFailure) -> Refusal:
    if isinstance(error, CommitInDoubt):
        message = "The database failed at the last moment, so this may or may not be stored."
        return Refusal(503, message, {"stored": None})
    if request.method == "POST":
        message = "The database is busy or did not answer, so this was not stored. Send it again in a moment."
        return Refusal(503, message, {"stored": False})
    # This may be the page that follows a change, so it must not say that nothing was stored.
    message = "The database is busy or did not answer, so this cannot be shown. Try again in a moment."
    if "sent" in request.query_params:
        message = f"Your answers are stored. {message}"
    return Refusal(503, message)


def _invalid_request(request: Request, error: RequestValidationError) -> Refusal:
    if not _is_api(request):
        return Refusal(404, "There is no such page.")
    faults = []
    for fault in error.errors()[:_MAX_FAULTS]:
        place = ".".join(map(str, fault["loc"]))[:_MAX_PLACE_LENGTH]
        faults.append(f"{place!a}: {fault['msg']}")
    return Refusal(422, "; ".join(faults))


async def _fields_to_send_again(request: Request) -> list[SentField]:
    """A form as it came, with its own token, so that a forged one gains nothing. A file cannot be sent again."""
    if not request.headers.get("content-type", "").startswith("application/x-www-form-urlencoded"):
        return []
    try:
        form = await request.form(max_fields=MAX_FIELDS)
    except HTTPException:
        return []
    if _SECRET_FIELDS & set(form):
        return []
    return [SentField(name=storable(name), value=storable(str(value))) for name, value in form.multi_items()]


def _with_ticket(request: Request, fields: list[SentField]) -> list[SentField]:
    claim = Claim.in_form(request, FormData([(each.name, each.value) for each in fields]))
    others = [each for each in fields if each.name != "ticket"]
    return [*others, SentField(name="ticket", value=claim.next_ticket())]


async def _ticket_for_json(request: Request) -> dict[str, str]:
    """A request may be turned away before its body is checked."""
    try:
        body = await request.json()
    except (ValueError, RecursionError):
        return {}
    return {"ticket": Claim.in_json(request, body).next_ticket()} if isinstance(body, dict) else {}
