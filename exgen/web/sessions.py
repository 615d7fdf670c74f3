"""Signed cookies that say who is signed in.

A session's cookie reads `who.expiry.signature`. The signature also covers the student's code or the staff
member's password, so changing that ends the session, and the server stores nothing.
"""

import hmac
import time
from typing import Annotated

from fastapi import Depends, HTTPException, Request, Response
from starlette.concurrency import run_in_threadpool

from exgen.acting import current_actor
from exgen.course.course import Course
from exgen.store import queries
from exgen.store.tables import Role, Staff, Student
from exgen.web import cookies
from exgen.web.priorities import take_turn
from exgen.web.urls import root_of

_DAY = 86_400
# In seconds, for each kind of cookie. `device` is for a browser in which the instructor has signed in before.
# `choice` is for an instructor whom a platform has asked to choose an assignment.
_LIFETIMES = {
    "student": 30 * _DAY,
    "instructor": _DAY // 2,
    "choice": _DAY // 2,
    "device": 365 * _DAY,
    "visitor": 365 * _DAY,
    "notice": 60,
}
# A longer number may overflow the database's integers.
MAX_ID_DIGITS = 9
ONLY_INSTRUCTORS = "Only an instructor may do that."


class SignInNeeded(Exception):
    def __init__(self, role: str) -> None:
        self.role = role


def course_of(request: Request) -> Course:
    """The course that a request is for."""
    course: Course = request.scope["state"]["course"]
    return course


async def _course(request: Request) -> Course:
    return course_of(request)


TheCourse = Annotated[Course, Depends(_course)]


def signature(request: Request, *parts: object) -> str:
    """Made with the course's secret. The first part says what it is for, so that it serves nothing else."""
    # Two courses have one secret if one was restored from the other's backup, and then their paths tell them apart.
    message = (root_of(request.scope) + "\n".join(map(str, parts))).encode(errors="replace")
    return hmac.new(course_of(request).secret.encode(), message, "sha256").hexdigest()


def are_equal(first: str, second: str) -> bool:
    """Compares secrets, in a time that does not tell where they differ."""
    return hmac.compare_digest(first.encode(errors="replace"), second.encode(errors="replace"))


def is_signed(request: Request, signed: str, *parts: object) -> bool:
    return are_equal(signed, signature(request, *parts))


def cookie_name(request: Request, kind: str) -> str:
    """Each course has names of its own, since a browser sends the first course's cookies to the further ones too."""
    return f"exgen_{kind}{root_of(request.scope).replace('/', '.')}"


def cookie(request: Request, kind: str) -> str:
    return request.cookies.get(cookie_name(request, kind), "")


def set_cookie(request: Request, response: Response, kind: str, value: str) -> None:
    name = cookie_name(request, kind)
    cookies.keep(request, response, name, value, path=_cookie_path(request), seconds=_LIFETIMES[kind])


def delete_cookie(request: Request, response: Response, kind: str) -> None:
    cookies.remove(request, response, cookie_name(request, kind), path=_cookie_path(request))


def _cookie_path(request: Request) -> str:
    return root_of(request.scope) or "/"


def sign_in(request: Request, response: Response, role: str, *, who: object, credential: str) -> None:
    expiry = int(time.time()) + _LIFETIMES[role]
    claim = f"{who}.{expiry}"
    set_cookie(request, response, role, f"{claim}.{signature(request, role, claim, _bound(request, role, credential))}")


def _bound(request: Request, role: str, credential: str) -> str:
    """A session holds only until somebody else comes from a platform in the same browser, to whichever course."""
    if role == "device":
        return credential
    launcher: str = getattr(request.state, "launcher", "") or request.cookies.get(cookies.LAUNCHER_COOKIE, "")
    return credential + launcher


def change_launcher(request: Request, response: Response) -> None:
    """Tells the browser who has launched, as `request.state.launcher` has it. Call it before signing them in."""
    path = request.state.prefix or "/"
    launcher = request.state.launcher
    if request.cookies.get(cookies.LAUNCHER_COOKIE) != launcher:
        # From inside a frame, these reach the browser's other windows too if it lets them.
        cookies.remove(request, response, cookies.LAUNCHER_COOKIE, path=path)
        delete_cookie(request, response, "student")
    cookies.keep(request, response, cookies.LAUNCHER_COOKIE, launcher, path=path, seconds=_LIFETIMES["device"])


def claimed(request: Request, role: str) -> str:
    """Who the cookie says is signed in. Nothing is checked."""
    return cookie(request, role).partition(".")[0]


def is_signed_in(request: Request, role: str, *, credential: str) -> bool:
    claim, _, signed = cookie(request, role).rpartition(".")
    if not is_signed(request, signed, role, claim, _bound(request, role, credential)):
        return False
    _, expiry = claim.split(".")
    return int(expiry) > time.time()


def role_of(request: Request) -> str:
    """Either "student" or "instructor" once a route has checked the session, and otherwise empty.

    It is the kind of session, so an assistant's is "instructor" too.
    """
    return getattr(request.state, "role", "")


def client_address(request: Request) -> str:
    return request.client.host if request.client else ""


def _claimed_id(request: Request, role: str) -> int | None:
    digits = claimed(request, role)
    return int(digits) if digits.isdecimal() and len(digits) <= MAX_ID_DIGITS else None


def signed_in_student(request: Request, course: Course) -> Student | None:
    student_id = _claimed_id(request, "student")
    if student_id is None:
        return None
    with course.database.looking_up() as connection:
        student = queries.student_with_id(connection, student_id)
    if student is None or student.left_at:
        return None
    return student if is_signed_in(request, "student", credential=student.code) else None


async def wait_for_turn(request: Request) -> None:
    """Students' requests and the API's all do. A page of the staff's may list it among its dependencies."""
    await take_turn(request, course_of(request).database)


async def _require_student(request: Request) -> Student:
    await wait_for_turn(request)
    student = await run_in_threadpool(signed_in_student, request, course_of(request))
    if student is None:
        raise SignInNeeded("student")
    request.state.role = "student"
    request.state.name = student.name
    return student


TheStudent = Annotated[Student, Depends(_require_student)]


def _require_staff(request: Request, course: TheCourse) -> Staff:
    staff_id = _claimed_id(request, "instructor")
    with course.database.reading() as session:
        account = session.get(Staff, staff_id) if staff_id else None
    if not (account and is_signed_in(request, "instructor", credential=account.password_hash)):
        raise SignInNeeded("instructor")
    request.state.role = "instructor"
    request.state.name = account.name
    request.state.username = account.username
    request.state.is_instructor = account.role == Role.INSTRUCTOR
    current_actor().name = account.name
    return account


TheStaff = Annotated[Staff, Depends(_require_staff)]


async def require_staff(account: TheStaff) -> None:
    """An instructor or an assistant."""


async def require_instructor(account: TheStaff) -> None:
    if account.role != Role.INSTRUCTOR:
        raise HTTPException(403, ONLY_INSTRUCTORS)
