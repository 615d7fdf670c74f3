"""Signed cookies that say who is signed in, and the token that every form carries."""

import hmac
import secrets
import time
from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import Depends, HTTPException, Request, Response
from starlette.datastructures import FormData

from exgen.course.admin import access
from exgen.course.course import Course
from exgen.files import storable
from exgen.store.tables import Student

_DAY = 86_400
# `device` marks a browser in which the instructor has signed in before.
_LIFETIMES = {"student": 30 * _DAY, "instructor": _DAY // 2, "device": 365 * _DAY, "visitor": 365 * _DAY, "notice": 60}


class SignInNeeded(Exception):
    def __init__(self, role: str) -> None:
        self.role = role


async def _course(request: Request) -> Course:
    course: Course = request.app.state.course
    return course


TheCourse = Annotated[Course, Depends(_course)]


def signature(request: Request, *parts: object) -> str:
    message = "\n".join(map(str, parts)).encode(errors="replace")
    return hmac.new(request.app.state.course.secret.encode(), message, "sha256").hexdigest()


def _equal(first: str, second: str) -> bool:
    return hmac.compare_digest(first.encode(errors="replace"), second.encode(errors="replace"))


def is_signed(request: Request, signed: str, *parts: object) -> bool:
    return _equal(signed, signature(request, *parts))


def set_cookie(request: Request, response: Response, role: str, value: str) -> None:
    is_secure = request.url.scheme == "https"
    response.set_cookie(f"exgen_{role}", value, _LIFETIMES[role], httponly=True, samesite="lax", secure=is_secure)


def sign_in(request: Request, response: Response, role: str, who: object, credential: str) -> None:
    """The signature covers the code or password, so changing that ends the session."""
    claim = f"{who}.{int(time.time()) + _LIFETIMES[role]}"
    set_cookie(request, response, role, f"{claim}.{signature(request, role, claim, credential)}")


def claimed(request: Request, role: str) -> str:
    return request.cookies.get(f"exgen_{role}", "").partition(".")[0]


def is_signed_in(request: Request, role: str, credential: str) -> bool:
    claim, _, signed = request.cookies.get(f"exgen_{role}", "").rpartition(".")
    return is_signed(request, signed, role, claim, credential) and int(claim.split(".")[1]) > time.time()


def address(request: Request) -> str:
    return request.client.host if request.client else ""


def signed_in_student(request: Request, course: Course) -> Student | None:
    if not (who := claimed(request, "student")).isdecimal() or len(who) > 9:
        return None
    with course.database.reading() as session:
        student = session.get(Student, int(who))
    return student if student and not student.left_at and is_signed_in(request, "student", student.code) else None


def _student(request: Request, course: TheCourse) -> Student:
    if (student := signed_in_student(request, course)) is None:
        raise SignInNeeded("student")
    request.state.role, request.state.name = "student", student.name
    return student


TheStudent = Annotated[Student, Depends(_student)]


def require_instructor(request: Request, course: TheCourse) -> None:
    stored = access.password_hash(course)
    if not (stored and is_signed_in(request, "instructor", stored)):
        raise SignInNeeded("instructor")
    request.state.role, request.state.name = "instructor", "Instructor"


def visitor(request: Request) -> str:
    """A random mark of this browser, to which form tokens are tied."""
    if not hasattr(request.state, "visitor"):
        request.state.visitor = request.cookies.get("exgen_visitor") or secrets.token_hex(16)
    return str(request.state.visitor)


def form_token(request: Request) -> str:
    """It covers the session too, so a page left open by one student cannot post as the next."""
    role = getattr(request.state, "role", "")
    return signature(request, "form", visitor(request), role, claimed(request, role))


async def _form(request: Request) -> AsyncIterator[FormData]:
    async with request.form(max_files=1, max_fields=2000) as form:
        if not _equal(str(form.get("token", "")), form_token(request)):
            raise HTTPException(403, "This page is out of date, or cookies are off. Go back, reload it and try again.")
        yield FormData([(k, storable(v) if isinstance(v, str) else v) for k, v in form.multi_items()])


# List it after the dependency that says who is asking.
Form = Annotated[FormData, Depends(_form)]


def field(form: FormData, name: str) -> str:
    value = form.get(name, "")
    return value.strip() if isinstance(value, str) else ""
