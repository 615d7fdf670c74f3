"""Signed cookies that say who is signed in.

A session's cookie reads `who.expiry.signature`. The signature also covers the student's code or the instructor's
password, so changing that ends the session, and the server stores nothing.
"""

import hmac
import time
from typing import Annotated

from fastapi import Depends, Request, Response

from exgen.course.admin import access
from exgen.course.course import Course
from exgen.store.tables import Student

_DAY = 86_400
# In seconds, for each kind of cookie. `device` is for a browser in which the instructor has signed in before.
_LIFETIMES = {"student": 30 * _DAY, "instructor": _DAY // 2, "device": 365 * _DAY, "visitor": 365 * _DAY, "notice": 60}
# A longer number may overflow the database's integers.
MAX_ID_DIGITS = 9


class SignInNeeded(Exception):
    def __init__(self, role: str) -> None:
        self.role = role


async def _course(request: Request) -> Course:
    course: Course = request.app.state.course
    return course


TheCourse = Annotated[Course, Depends(_course)]


def signature(request: Request, *parts: object) -> str:
    """Made with the course's secret. The first part says what it is for, so that it serves nothing else."""
    message = "\n".join(map(str, parts)).encode(errors="replace")
    return hmac.new(request.app.state.course.secret.encode(), message, "sha256").hexdigest()


def are_equal(first: str, second: str) -> bool:
    """Compares secrets, in a time that does not tell where they differ."""
    return hmac.compare_digest(first.encode(errors="replace"), second.encode(errors="replace"))


def is_signed(request: Request, signed: str, *parts: object) -> bool:
    return are_equal(signed, signature(request, *parts))


def cookie_name(kind: str) -> str:
    return f"exgen_{kind}"


def cookie(request: Request, kind: str) -> str:
    return request.cookies.get(cookie_name(kind), "")


def set_cookie(request: Request, response: Response, kind: str, value: str) -> None:
    is_secure = request.url.scheme == "https"
    response.set_cookie(cookie_name(kind), value, _LIFETIMES[kind], httponly=True, samesite="lax", secure=is_secure)


def sign_in(request: Request, response: Response, role: str, *, who: object, credential: str) -> None:
    expiry = int(time.time()) + _LIFETIMES[role]
    claim = f"{who}.{expiry}"
    set_cookie(request, response, role, f"{claim}.{signature(request, role, claim, credential)}")


def claimed(request: Request, role: str) -> str:
    """Who the cookie says is signed in. Nothing is checked."""
    return cookie(request, role).partition(".")[0]


def is_signed_in(request: Request, role: str, *, credential: str) -> bool:
    claim, _, signed = cookie(request, role).rpartition(".")
    if not is_signed(request, signed, role, claim, credential):
        return False
    _, expiry = claim.split(".")
    return int(expiry) > time.time()


def role_of(request: Request) -> str:
    """Either "student" or "instructor" once a route has checked the session, and otherwise empty."""
    return getattr(request.state, "role", "")


def client_address(request: Request) -> str:
    return request.client.host if request.client else ""


def signed_in_student(request: Request, course: Course) -> Student | None:
    student_id = claimed(request, "student")
    if not student_id.isdecimal() or len(student_id) > MAX_ID_DIGITS:
        return None
    with course.database.reading() as session:
        student = session.get(Student, int(student_id))
    if student is None or student.left_at:
        return None
    return student if is_signed_in(request, "student", credential=student.code) else None


def _require_student(request: Request, course: TheCourse) -> Student:
    student = signed_in_student(request, course)
    if student is None:
        raise SignInNeeded("student")
    request.state.role = "student"
    request.state.name = student.name
    return student


TheStudent = Annotated[Student, Depends(_require_student)]


def require_instructor(request: Request, course: TheCourse) -> None:
    password_hash = access.password_hash(course)
    if not (password_hash and is_signed_in(request, "instructor", credential=password_hash)):
        raise SignInNeeded("instructor")
    request.state.role = "instructor"
    request.state.name = "Instructor"
