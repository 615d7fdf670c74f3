"""An assignment's dates, its release, extensions, and the students' clocks, for programs."""

from fastapi import APIRouter, Depends
from pydantic import Field

from exgen.course.assignments import scheduling, sittings
from exgen.course.assignments.dates import Change, read_opening
from exgen.course.assignments.sittings import Sitting
from exgen.course.marks import extending
from exgen.course.submissions import visibility
from exgen.exchange.timestamps import read_moment
from exgen.web.api.callers import Done, Sent, Subject, require_instructors_token, require_staff_token
from exgen.web.responses import sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import API_PREFIX

router = APIRouter(prefix=API_PREFIX + "/assignments/{name}")

_INSTRUCTORS = (Depends(require_instructors_token),)


class NewTime(Sent):
    time: str | None = Field(description="In the course's time zone, unless it names another. Null removes the date.")


class Release(Sent):
    undo: bool = False


class NamedStudent(Sent):
    student: str


class Extension(NamedStudent):
    """Whatever is left out stays as it was."""

    time: str | None = None
    attempts: int | None = None
    add_attempts: int | None = None
    extra_time: str | None = Field(None, description="As in `15 min` or `25%`.")
    undo: bool = False


def _done(change: Change) -> Done:
    return Done(message=change.message, warnings=[sentence(warning) for warning in change.warnings])


@router.post("/start")
def start_clock(course: TheCourse, who: Subject, name: str) -> Sitting:
    """Starting again changes nothing. 409 means that it has closed."""
    return sittings.start(course, who, name)


@router.get("/clock")
def show_clock(course: TheCourse, who: Subject, name: str) -> Sitting:
    return sittings.require_sitting(visibility.listed_assignment(course, who, name))


@router.get("/sittings", dependencies=[Depends(require_staff_token)])
def list_sittings(course: TheCourse, name: str) -> list[Sitting]:
    return list(sittings.sittings(course, name).values())


@router.post("/restart", dependencies=_INSTRUCTORS)
def restart_clock(course: TheCourse, name: str, sent: NamedStudent) -> Done:
    return _done(sittings.restart(course, name, sent.student))


@router.post("/opens", dependencies=_INSTRUCTORS)
def move_opens(course: TheCourse, name: str, sent: NewTime) -> Done:
    opens = None if sent.time is None else read_opening(sent.time, course.zone)
    return _done(scheduling.move_opens(course, name, opens))


@router.post("/due", dependencies=_INSTRUCTORS)
def move_due(course: TheCourse, name: str, sent: NewTime) -> Done:
    due = None if sent.time is None else read_moment(sent.time, course.zone, is_deadline=True)
    return _done(scheduling.move_due(course, name, due))


@router.post("/release", dependencies=_INSTRUCTORS)
def release(course: TheCourse, name: str, sent: Release | None = None) -> Done:
    return _done(scheduling.release(course, name, undo=sent is not None and sent.undo))


@router.post("/extend", dependencies=_INSTRUCTORS)
def extend(course: TheCourse, name: str, sent: Extension) -> Done:
    grant = extending.Grant(
        due=read_moment(sent.time, course.zone, is_deadline=True) if sent.time else None,
        attempts=sent.attempts,
        add_attempts=sent.add_attempts,
        extra_time=sent.extra_time,
    )
    return _done(extending.extend(course, name, sent.student, grant, undo=sent.undo))
