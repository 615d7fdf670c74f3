"""A member of staff's own account."""

from fastapi import Request, Response

from exgen.course.admin import access, staff
from exgen.course.admin.passwords import MIN_PASSWORD
from exgen.errors import ExgenError
from exgen.store.tables import Staff
from exgen.web import sessions
from exgen.web.forms import Form
from exgen.web.instructor.common import staff_router
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse, TheStaff
from exgen.web.urls import url_for

router = staff_router("/account")


def _account_page(request: Request, me: Staff, status: int = 200, error: str = "") -> Response:
    return page(request, "instructor/account", "Your account", status, me=me, shortest=MIN_PASSWORD, error=error)


@router.get("", name="account.show")
def show(request: Request, me: TheStaff) -> Response:
    return _account_page(request, me)


@router.post("", name="account.change_password")
def change_password(request: Request, course: TheCourse, me: TheStaff, form: Form) -> Response:
    """It asks for the present password, since the browser may have been left signed in. Other sessions end."""
    new = str(form.get("new", ""))
    if new != form.get("again"):
        return _account_page(request, me, 400, "The two new passwords differ. Nothing was changed.")
    try:
        access.staff_with_password(course, me.username, str(form.get("password", "")), "own account")
        staff.set_password(course, new, me.username)
    except access.Refused:
        return _account_page(request, me, 400, "That is not your present password. Nothing was changed.")
    except ExgenError as refusal:
        return _account_page(request, me, 400, sentence(refusal))
    with course.database.reading() as session:
        credential = staff.account_named(session, me.username).password_hash
    response = redirect_with_notice(request, url_for(request, "account.show"), "Your password is changed.")
    sessions.sign_in(request, response, "instructor", who=me.id, credential=credential)
    return response
