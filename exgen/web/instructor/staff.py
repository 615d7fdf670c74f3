"""The staff's accounts, and the tokens by which programs act for them."""

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.admin import access, staff
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store.tables import Role
from exgen.web.forms import Form, field
from exgen.web.instructor.common import instructor_router
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for

router = instructor_router()


def _staff_page(request: Request, course: Course, typed: FormData, status: int = 200, **messages: str) -> Response:
    """A `secret` among the messages is a password or token, which is shown this once."""
    members = staff.list_staff(course)
    return page(
        request,
        "instructor/staff",
        "Staff",
        status,
        members=members,
        owners={member.username: member.name for member in members},
        own_username=request.state.username,
        tokens=access.list_tokens(course),
        typed=typed,
        **({"secret": ""} | messages),
    )


def _back_to_staff(request: Request, notice: str) -> Response:
    return redirect_with_notice(request, url_for(request, "staff.show"), notice)


@router.get("/staff", name="staff.show")
def show(request: Request, course: TheCourse) -> Response:
    return _staff_page(request, course, FormData())


@router.post("/staff", name="staff.add")
def add(request: Request, course: TheCourse, form: Form) -> Response:
    username = field(form, "username")
    try:
        password = staff.add_staff(course, username, field(form, "name"), field(form, "role"))
    except ExgenError as refusal:
        return _staff_page(request, course, form, 400, error=sentence(refusal))
    notice = f"The account {username} is made. Pass this password on now, since it is not shown again:"
    return _staff_page(request, course, FormData(), notice=notice, secret=password)


@router.post("/staff/{username}", name="staff.edit")
def edit(request: Request, course: TheCourse, form: Form, username: str) -> Response:
    try:
        notice = staff.edit_staff(course, username, name=field(form, "name"), role=field(form, "role"))
    except ExgenError as refusal:
        return _staff_page(request, course, FormData(), 400, error=sentence(refusal))
    if username == request.state.username and field(form, "role") == Role.ASSISTANT:
        # This page is closed to them now.
        return redirect_with_notice(request, url_for(request, "instructor.home"), notice)
    return _back_to_staff(request, notice)


@router.post("/staff/{username}/password", name="staff.reset_password")
def reset_password(request: Request, course: TheCourse, form: Form, username: str) -> Response:
    password = staff.set_password(course, username=username)
    notice = f"{username} is signed out. Pass this new password on now, since it is not shown again:"
    return _staff_page(request, course, FormData(), notice=notice, secret=password)


@router.post("/staff/{username}/remove", name="staff.remove")
def remove(request: Request, course: TheCourse, form: Form, username: str) -> Response:
    return _back_to_staff(request, staff.remove_staff(course, username))


@router.post("/tokens", name="tokens.issue")
def issue_token(request: Request, course: TheCourse, form: Form) -> Response:
    name = field(form, "purpose")
    try:
        token = access.issue_token(course, name, field(form, "owner"))
    except ExgenError as refusal:
        return _staff_page(request, course, form, 400, error=sentence(refusal))
    notice = f"The token {name} is made. Copy it now, since it is not shown again:"
    return _staff_page(request, course, FormData(), notice=notice, secret=token)


@router.post("/tokens/revoke", name="tokens.revoke")
def revoke_token(request: Request, course: TheCourse, form: Form) -> Response:
    name = str(form.get("purpose", ""))
    access.revoke_token(course, name)
    return _back_to_staff(request, f"The token {name} is revoked.")
