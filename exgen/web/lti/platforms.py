"""The page Platforms: registrations, the links that make them, and the tool's keys."""

import json

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.course import Course
from exgen.course.lti import invitations, registering, rotation
from exgen.errors import ExgenError
from exgen.lti.platforms import Platform
from exgen.lti.tool import Tool, canvas_configuration
from exgen.sentences import counted
from exgen.web.forms import Form, field
from exgen.web.instructor.common import instructor_router
from exgen.web.lti.root import reached_at
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse, course_of
from exgen.web.urls import url_for

router = instructor_router("/platforms")


def address_of(request: Request) -> str:
    """The service's, as a platform is to know it."""
    return registering.service_address(course_of(request), reached_at(request))


def _platforms_page(request: Request, course: Course, status: int = 200, **more: object) -> Response:
    context: dict[str, object] = {
        "platforms": registering.list_platforms(course),
        "open_links": invitations.count_open(course),
        "keys": rotation.list_keys(course) if rotation.may_rotate(course) else [],
        "invitation": None,
        "counted": counted,
    }
    try:
        tool = Tool.at(address_of(request))
        context.update(tool=tool, canvas_json=json.dumps(canvas_configuration(tool), indent=2))
    except ExgenError as lack:
        context.update(tool=None, no_address=sentence(lack))
    return page(request, "lti/platforms", "Platforms", status, **(context | more))


def _back_to_platforms(request: Request, notice: str) -> Response:
    return redirect_with_notice(request, url_for(request, "platforms.show"), notice)


@router.get("", name="platforms.show")
def show(request: Request, course: TheCourse) -> Response:
    return _platforms_page(request, course)


@router.post("", name="platforms.add")
def add(request: Request, course: TheCourse, form: Form) -> Response:
    try:
        notice = registering.add_platform(course, _platform_in(form))
    except ExgenError as refusal:
        return _platforms_page(request, course, 400, typed=form, error=sentence(refusal))
    return _back_to_platforms(request, notice)


def _platform_in(form: FormData) -> Platform:
    site = field(form, "site")
    return Platform(
        issuer=field(form, "issuer"),
        client_id=field(form, "client_id"),
        deployment_id=field(form, "deployment_id"),
        auth_url=field(form, "auth_url"),
        token_url=field(form, "token_url"),
        keys_url=field(form, "keys_url"),
        further_origins=(site,) if site else (),
    )


@router.post("/{platform_id}/deployments", name="platforms.add_deployment")
def add_deployment(request: Request, course: TheCourse, form: Form, platform_id: int) -> Response:
    notice = registering.add_deployment(course, platform_id, field(form, "deployment_id"))
    return _back_to_platforms(request, notice)


@router.post("/{platform_id}/remove", name="platforms.remove")
def remove(request: Request, course: TheCourse, form: Form, platform_id: int) -> Response:
    return _back_to_platforms(request, registering.remove_platform(course, platform_id))


@router.post("/invite", name="platforms.invite")
def invite(request: Request, course: TheCourse, form: Form) -> Response:
    invitation = invitations.invite(course, address_of(request))
    return _platforms_page(request, course, invitation=invitation, path=url_for(request, "platforms.show"))


@router.post("/withdraw-links", name="platforms.withdraw_links")
def withdraw_links(request: Request, course: TheCourse, form: Form) -> Response:
    return _back_to_platforms(request, invitations.withdraw_invitations(course))


@router.post("/rotate", name="platforms.rotate")
def rotate(request: Request, course: TheCourse, form: Form) -> Response:
    return _back_to_platforms(request, rotation.rotate(course, at_once="now" in form))
