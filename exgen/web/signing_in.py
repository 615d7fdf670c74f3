"""Signing in and out."""

import secrets

from fastapi import APIRouter, Depends, Request, Response

from exgen.course.admin import access
from exgen.store.tables import Student
from exgen.web import sessions
from exgen.web.forms import Form, field
from exgen.web.responses import page, redirect
from exgen.web.sessions import SignInNeeded, TheCourse, TheStudent
from exgen.web.urls import url_for

router = APIRouter()

_SIGNED_OUT = "You were signed out, so that was not stored. Sign in and send it again."


def _sign_in_page(
    request: Request, role: str, status: int, *, error: str = "", known: Student | None = None
) -> Response:
    """`known` is a student who is signed in already."""
    title = "Staff sign-in" if role == "instructor" else "Your exercises"
    return page(request, "sign_in", title, status, asked_role=role, known=known, error=error)


def ask_to_sign_in(request: Request, error: Exception) -> Response:
    assert isinstance(error, SignInNeeded)
    return _sign_in_page(request, error.role, 401, error=_SIGNED_OUT if request.method == "POST" else "")


@router.get("/", name="front")
def front(request: Request, course: TheCourse) -> Response:
    """Shown even to a student who is signed in, since the link that led here may be another's."""
    return _sign_in_page(request, "student", 200, known=sessions.signed_in_student(request, course))


@router.post("/sign-in", name="student.sign_in")
def student_sign_in(request: Request, course: TheCourse, form: Form) -> Response:
    try:
        student = access.student_with_code(course, field(form, "code"), sessions.client_address(request))
    except access.Refused as refusal:
        return _sign_in_page(request, "student", 401, error=str(refusal))
    response = redirect(url_for(request, "student.home"))
    sessions.sign_in(request, response, "student", who=student.id, credential=student.code)
    return response


@router.post("/instructor-sign-in", name="instructor.sign_in")
def instructor_sign_in(request: Request, course: TheCourse, form: Form) -> Response:
    # A browser that has signed in before has its own tries, so a guesser at the same address cannot lock it out.
    is_known_device = sessions.is_signed_in(request, "device", credential="")
    device = sessions.claimed(request, "device") if is_known_device else ""
    source = device or sessions.client_address(request)
    try:
        account = access.staff_with_password(course, field(form, "username"), str(form.get("password", "")), source)
    except access.Refused as refusal:
        return _sign_in_page(request, "instructor", 401, error=str(refusal))
    response = redirect(url_for(request, "instructor.home"))
    sessions.sign_in(request, response, "instructor", who=account.id, credential=account.password_hash)
    sessions.sign_in(request, response, "device", who=device or secrets.token_hex(8), credential="")
    return response


@router.post("/student/sign-out", name="student.sign_out")
def student_sign_out(request: Request, student: TheStudent, form: Form) -> Response:
    return _signed_out(request, "student", url_for(request, "front"))


@router.post("/instructor/sign-out", name="instructor.sign_out", dependencies=[Depends(sessions.require_staff)])
def instructor_sign_out(request: Request, form: Form) -> Response:
    return _signed_out(request, "instructor", url_for(request, "instructor.home"))


def _signed_out(request: Request, role: str, url: str) -> Response:
    response = redirect(url)
    sessions.delete_cookie(request, response, role)
    return response
