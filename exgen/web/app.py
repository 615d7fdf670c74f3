"""The application, and what it answers when something is refused."""

import sys
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from exgen.course.access import WINDOW, Refused, TooManyTries
from exgen.course.answering import Closed, NotRead
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.resources import TEMPLATES
from exgen.store.database import DatabaseFailure
from exgen.store.queries import NotFound
from exgen.web import (
    answer_tables,
    api,
    assignments,
    composing,
    downloads,
    jobs,
    marks,
    practice,
    regrading,
    roster,
    signing_in,
    student,
)
from exgen.web.guards import Guards
from exgen.web.responses import page, sentence
from exgen.web.sessions import SignInNeeded
from exgen.workers import tune_process

PAGES = (
    signing_in,
    student,
    practice,
    roster,
    composing,
    assignments,
    answer_tables,
    downloads,
    marks,
    regrading,
    jobs,
)
_STATUS = {Refused: 401, NotFound: 404, Closed: 409, NotRead: 422, TooManyTries: 429}
_TITLES = {404: "Not found", 413: "Too large", 429: "Too many tries", 503: "Please try again"}


def create_app(folder: Path = Path()) -> FastAPI:
    tune_process()
    # A thread that holds the write lock must get the interpreter back quickly after each database call.
    sys.setswitchinterval(0.0005)
    app = FastAPI(title="exgen", version="1", docs_url=None, redoc_url=None)
    app.state.course = Course.open(folder.resolve())
    app.add_middleware(Guards)
    app.mount("/static", StaticFiles(directory=TEMPLATES / "static"))
    app.include_router(api.router)
    for module in PAGES:
        app.include_router(module.router, include_in_schema=False)
    for refusal in (ExgenError, HTTPException, RequestValidationError):
        app.add_exception_handler(refusal, _refuse)
    app.add_exception_handler(SignInNeeded, signing_in.ask_to_sign_in)
    return app


def _refuse(request: Request, error: Exception) -> Response:
    is_api, status, message = request.url.path.startswith("/api/"), _STATUS.get(type(error), 400), sentence(error)
    if isinstance(error, HTTPException):
        status, message = error.status_code, error.detail
    elif isinstance(error, RequestValidationError):
        faults = "; ".join(f"{'.'.join(map(str, fault['loc']))[:60]!a}: {fault['msg']}" for fault in error.errors()[:5])
        status, message = (422, faults) if is_api else (404, "There is no such page.")
    elif isinstance(error, DatabaseFailure):
        status, message = 503, "The database did not answer, and nothing was stored. Try again in a moment."
    if is_api:
        reasons = {"unreadable": error.reasons} if isinstance(error, NotRead) else {}
        response: Response = JSONResponse({"detail": message, **reasons}, status)
    else:
        response = page(request, "refusal", _TITLES.get(status, "That was not done"), status, message=message)
    if status == 429:
        response.headers["Retry-After"] = str(WINDOW.seconds)
    return response
