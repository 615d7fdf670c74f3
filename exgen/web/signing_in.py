"""Signing in and out."""

import secrets

from fastapi import APIRouter, Depends, Request, Response

from exgen.course.admin import access
from exgen.web import sessions
from exgen.web.responses import page, redirect
from exgen.web.sessions import Form, SignInNeeded, TheCourse, TheStudent, field

router = APIRouter()


def _sign_in_page(request: Request, role: str, status: int, **context: object) -> Response:
    title = "Instructor sign-in" if role == "instructor" else "Your exercises"
    return page(request, "sign_in", title, status, **{"asked": role, "known": None} | context)


def ask_to_sign_in(request: Request, error: Exception) -> Response:
    assert isinstance(error, SignInNeeded)
    lost = "You were signed out, so that was not stored. Sign in and send it again." * (request.method == "POST")
    return _sign_in_page(request, error.role, 401, error=lost)


@router.get("/")
def front(request: Request, course: TheCourse) -> Response:
    """Shown even to a student who is signed in, since the link that led here may be another's."""
    return _sign_in_page(request, "student", 200, known=sessions.signed_in_student(request, course))


@router.post("/sign-in")
def student_sign_in(request: Request, course: TheCourse, form: Form) -> Response:
    try:
        student = access.student_with_code(course, field(form, "code"), sessions.address(request))
    except access.Refused as refusal:
        return _sign_in_page(request, "student", 401, error=str(refusal))
    sessions.sign_in(request, response := redirect("/student"), "student", student.id, student.code)
    return response


@router.post("/instructor-sign-in")
def instructor_sign_in(request: Request, course: TheCourse, form: Form) -> Response:
    # A browser that has signed in before has its own tries, so a guesser at the same address cannot lock it out.
    device = sessions.claimed(request, "device") if sessions.is_signed_in(request, "device", "") else ""
    try:
        access.check_password(course, str(form.get("password", "")), device or sessions.address(request))
    except access.Refused as refusal:
        return _sign_in_page(request, "instructor", 401, error=str(refusal))
    response = redirect("/instructor")
    sessions.sign_in(request, response, "instructor", secrets.token_hex(8), access.password_hash(course) or "")
    sessions.sign_in(request, response, "device", device or secrets.token_hex(8), "")
    return response


@router.post("/student/sign-out")
def student_sign_out(student: TheStudent, form: Form) -> Response:
    return _signed_out("student")


@router.post("/instructor/sign-out", dependencies=[Depends(sessions.require_instructor)])
def instructor_sign_out(form: Form) -> Response:
    return _signed_out("instructor")


def _signed_out(role: str) -> Response:
    response = redirect("/instructor" if role == "instructor" else "/")
    response.delete_cookie(f"exgen_{role}")
    return response
