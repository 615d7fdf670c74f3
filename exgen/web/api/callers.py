"""Who is calling the API, and the routers that let only some callers in."""

from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException, Query, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from pydantic import BaseModel, ConfigDict
from starlette.concurrency import run_in_threadpool

from exgen.acting import current_actor
from exgen.course.admin import access
from exgen.course.admin.access import TokenHolder
from exgen.course.course import Course
from exgen.store import queries
from exgen.store.tables import Role, Student
from exgen.web.sessions import ONLY_INSTRUCTORS, client_address, course_of, wait_for_turn
from exgen.web.urls import API_PREFIX

Bearer = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


class Sent(BaseModel):
    """The base of a request's body. A misspelt field is refused, where it would otherwise do nothing."""

    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, allow_inf_nan=False)


class Done(BaseModel):
    """The answer to a change: a sentence that says what changed, and any warnings."""

    message: str
    warnings: list[str] = []


async def _caller(request: Request, bearer: Bearer) -> Student | TokenHolder:
    await wait_for_turn(request)
    return await run_in_threadpool(_bearer_of, request, bearer)


def _bearer_of(request: Request, bearer: HTTPAuthorizationCredentials | None) -> Student | TokenHolder:
    course = course_of(request)
    if bearer is None:
        raise access.Refused("Send a token in the header `Authorization: Bearer ...`.")
    if bearer.credentials.startswith(access.TOKEN_PREFIX):
        holder = access.holder_of_token(course, bearer.credentials, client_address(request))
        current_actor().name = holder.name
        return holder
    return access.student_with_code(course, bearer.credentials, client_address(request))


Caller = Annotated[Student | TokenHolder, Depends(_caller)]
Named = Annotated[str | None, Query(description="With an instructor's token, whose work it is.", pattern=r"^[^\x00]*$")]


async def require_staff_token(caller: Caller) -> None:
    if isinstance(caller, Student):
        raise HTTPException(403, "A student's token opens only their own work.")


async def require_instructors_token(caller: Caller) -> None:
    if isinstance(caller, Student) or caller.role != Role.INSTRUCTOR:
        raise HTTPException(403, ONLY_INSTRUCTORS)


INSTRUCTORS_TOKEN_ONLY = (Depends(require_instructors_token),)


async def _subject(request: Request, caller: Caller, student: Named = None) -> Student:
    """The student whose work the request is about. An instructor may act for one, and an assistant may not."""
    if isinstance(caller, Student):
        if student not in (None, caller.identifier):
            raise HTTPException(403, "A student's token opens only their own work.")
        return caller
    if caller.role != Role.INSTRUCTOR:
        raise HTTPException(403, ONLY_INSTRUCTORS)
    if student is None:
        raise HTTPException(400, "With an instructor's token, add ?student=ID.")
    return await run_in_threadpool(_student_named, course_of(request), student)


def _student_named(course: Course, student: str) -> Student:
    with course.database.reading() as session:
        return queries.student_named(session, student)


Subject = Annotated[Student, Depends(_subject)]


def instructor_api(prefix: str = "") -> APIRouter:
    """Every route on it needs an instructor's token."""
    return APIRouter(prefix=API_PREFIX + prefix, dependencies=[Depends(require_instructors_token)])


def staff_api(prefix: str = "") -> APIRouter:
    """Every route on it needs an instructor's token or an assistant's."""
    return APIRouter(prefix=API_PREFIX + prefix, dependencies=[Depends(require_staff_token)])
