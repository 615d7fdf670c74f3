"""Tying a new context to a course that its instructor signs in to, starts or copies."""

from collections.abc import Mapping

from fastapi import APIRouter, HTTPException, Request, Response

from exgen.acting import current_actor
from exgen.course.admin import access
from exgen.course.admin.copying import copy_course
from exgen.course.admin.founding import Founding, start_course
from exgen.course.admin.shifting import Shift
from exgen.course.course import Course
from exgen.course.lti import contexts
from exgen.course.lti.founding import clear_staff, instructors_username
from exgen.course.lti.logins import Arrival
from exgen.errors import ExgenError
from exgen.store.tables import Role
from exgen.web import sessions
from exgen.web.lti.landing import enter, tied_course
from exgen.web.lti.launching import Posted
from exgen.web.lti.pending import pending_arrival, tying_page
from exgen.web.lti.root import FirstCourse, served_course
from exgen.web.responses import sentence

router = APIRouter(prefix="/lti")


@router.post("/tie", name="lti.tie")
def tie(request: Request, first: FirstCourse, fields: Posted) -> Response:
    arrival = pending_arrival(request, first, fields)
    if tied_course(request, first, arrival):
        raise HTTPException(409, "This is set up already. Open the activity on the platform again.")
    current_actor().name = arrival.launch.person.name or "the platform"
    founder = None
    try:
        match fields.get("how"):
            case "empty":
                course = _started(request, first, fields)
            case "copy":
                source, founder = _own_course(request, first, arrival, fields)
                course = _copied(request, source, founder, fields)
            case "own":
                course, founder = _own_course(request, first, arrival, fields)
            case _:
                course = _signed_in_to(request, fields)
    except ExgenError as refusal:
        return tying_page(request, first, arrival, fields, sentence(refusal))
    contexts.tie(first, course, arrival)
    return enter(request, first, course, arrival, founder)


def _named(request: Request, name: str) -> Course:
    course = served_course(request, name)
    if course is None:
        raise ExgenError("no course has that short name.")
    return course


def _signed_in_to(request: Request, fields: Mapping[str, str]) -> Course:
    course = _named(request, fields.get("course", "").strip())
    address = sessions.client_address(request)
    account = access.staff_with_password(course, fields.get("username", ""), fields.get("password", ""), address)
    if account.role != Role.INSTRUCTOR:
        raise ExgenError(sessions.ONLY_INSTRUCTORS)
    return course


def _own_course(request: Request, first: Course, arrival: Arrival, fields: Mapping[str, str]) -> tuple[Course, str]:
    """With their username there."""
    course = _named(request, fields.get("source", ""))
    username = instructors_username(first, course, arrival)
    if username is None:
        raise ExgenError("you are not known as an instructor of that course.")
    return course, username


def _founding(fields: Mapping[str, str], founder: str | None = None) -> Founding:
    return Founding(name=fields.get("name", "").strip(), title=fields.get("title", "").strip(), founder=founder)


def _started(request: Request, first: Course, fields: Mapping[str, str]) -> Course:
    course = _named(request, start_course(first, _founding(fields)).name)
    clear_staff(course)
    return course


def _copied(request: Request, source: Course, founder: str, fields: Mapping[str, str]) -> Course:
    founding = _founding(fields, founder)
    start = fields.get("start", "").strip()
    copy_course(source, founding, Shift(start=start) if start else Shift(weeks=0), apply=True)
    return _named(request, founding.name)
