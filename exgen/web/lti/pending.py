"""An instructor's launch that waits for its context to be tied. The page carries it, sealed for that browser."""

import json
import time
from collections.abc import Mapping
from contextlib import suppress

from fastapi import HTTPException, Request, Response

from exgen.course.course import Course
from exgen.course.lti.founding import courses_on_platform, instructors_username
from exgen.course.lti.logins import Arrival, is_sealed, seal
from exgen.course_folders import LONGEST_NAME
from exgen.lti.claims import Launch
from exgen.store.lti_tables import Registration
from exgen.web.lti.browsers import browser_of
from exgen.web.lti.plain_pages import plain_page
from exgen.web.lti.root import served_course

_SECONDS = 1800


def tying_page(
    request: Request, first: Course, arrival: Arrival, typed: Mapping[str, str] | None = None, error: str = ""
) -> Response:
    """A form that comes back keeps its seal, and so its time limit."""
    waiting = {
        "registration": arrival.registration.id,
        "platform": [arrival.registration.issuer, arrival.registration.client_id],
        "until": time.time() + _SECONDS,
        "claims": arrival.launch.claims,
    }
    pending = typed["pending"] if typed else json.dumps(waiting)
    return plain_page(
        request,
        "tying",
        f"Set up {arrival.launch.context_title}",
        400 if error else 200,
        pending=pending,
        token=seal(first, "pending", pending, browser_of(request)),
        context_title=arrival.launch.context_title,
        own_courses=_own_courses(request, first, arrival),
        longest_name=LONGEST_NAME,
        typed=typed or {},
        error=error,
    )


def _own_courses(request: Request, first: Course, arrival: Arrival) -> dict[str, str]:
    """Their titles by their short names. One that cannot be opened is left out."""
    titles = {}
    for name in courses_on_platform(first, arrival):
        with suppress(HTTPException):
            course = served_course(request, name)
            if course and instructors_username(first, course, arrival):
                titles[name] = course.settings.title
    return titles


def pending_arrival(request: Request, first: Course, fields: Mapping[str, str]) -> Arrival:
    out_of_date = HTTPException(403, "This page is out of date. Open the activity on the platform again.")
    pending = fields.get("pending", "")
    if not is_sealed(first, fields.get("token", ""), "pending", pending, browser_of(request)):
        raise out_of_date
    waiting = json.loads(pending)
    with first.database.reading() as session:
        registration = session.get(Registration, waiting["registration"])
    if registration is None or waiting["until"] < time.time():
        raise out_of_date
    if [registration.issuer, registration.client_id] != waiting["platform"]:
        raise out_of_date
    return Arrival(registration=registration, launch=Launch(waiting["claims"]))
