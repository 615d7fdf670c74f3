"""The login that a platform begins, and the launch that it then posts."""

from collections.abc import AsyncIterator, Mapping
from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import RedirectResponse

from exgen.acting import current_actor
from exgen.course.lti import logins
from exgen.files import storable
from exgen.lti.client import CallFailed
from exgen.lti.verifying import LaunchRefused
from exgen.web import cookies, sessions
from exgen.web.lti.browsers import browser_of, remember_browser, secret_for
from exgen.web.lti.landing import arrive
from exgen.web.lti.plain_pages import plain_page, refusal_page
from exgen.web.lti.root import FirstCourse, launch_url
from exgen.web.refusals import log_failure
from exgen.web.responses import redirect
from exgen.web.urls import url_for
from exgen.web.waiting import spare_thread

# A class that launches at once waits behind the answers that are being stored.
router = APIRouter(prefix="/lti", dependencies=[Depends(sessions.wait_for_turn)])

_MOST_FIELDS = 50
_LOGIN_FIELDS = ("iss", "client_id", "lti_deployment_id", "login_hint", "lti_message_hint")
_COOKIE_TRIED = "cookie_tried"


async def _posted(request: Request) -> AsyncIterator[Mapping[str, str]]:
    """A platform's form has no token of ours."""
    async with request.form(max_files=0, max_fields=_MOST_FIELDS) as form:
        yield {name: storable(str(value)) for name, value in form.items()}


Posted = Annotated[Mapping[str, str], Depends(_posted)]


@router.get("/login", name="lti.login")
def login(request: Request, first: FirstCourse) -> Response:
    return posted_login(request, first, request.query_params)


@router.post("/login", name="lti.posted_login")
def posted_login(request: Request, first: FirstCourse, fields: Posted) -> Response:
    """Its `target_link_uri` is never read: where a launch leads follows from what the platform signs."""
    asked = logins.LoginRequest(
        issuer=fields.get("iss", ""),
        client_id=fields.get("client_id", ""),
        deployment_id=fields.get("lti_deployment_id", ""),
        login_hint=fields.get("login_hint", ""),
        message_hint=fields.get("lti_message_hint", ""),
    )
    secret = secret_for(request)
    try:
        onward = logins.authentication_url(first, asked, browser=secret, launch_url=launch_url(request))
    except LaunchRefused as refusal:
        return refusal_page(request, str(refusal))
    if cookies.is_framed(request) and not browser_of(request):
        response = _try_cookie(request, fields)
    else:
        response = RedirectResponse(onward, 302)
    remember_browser(request, response, secret)
    return response


def _try_cookie(request: Request, fields: Mapping[str, str]) -> Response:
    """A platform may answer each login only once, so whether a frame keeps cookies is found out before it is asked."""
    again = {name: fields[name] for name in _LOGIN_FIELDS if name in fields}
    if _COOKIE_TRIED not in fields:
        return redirect(url_for(request, "lti.login", query={**again, _COOKIE_TRIED: 1}))
    return plain_page(request, "new_window", "Open in a new window", url=url_for(request, "lti.login", query=again))


@router.post("/launch", name="lti.launch")
def launch(request: Request, first: FirstCourse, fields: Posted) -> Response:
    if not fields.get("id_token"):
        return refusal_page(request, "The platform did not say who you are. You may have been signed out of it.")
    try:
        arrival = logins.accept_launch(
            first,
            state=fields.get("state", ""),
            token=fields["id_token"],
            browser=browser_of(request),
            while_waiting=spare_thread,
        )
        current_actor().name = "the platform"
        return arrive(request, first, arrival)
    except LaunchRefused as refusal:
        return refusal_page(request, str(refusal))
    except CallFailed as failure:
        log_failure(failure)
        return refusal_page(request, "The platform's keys could not be fetched, so it cannot be checked.")
