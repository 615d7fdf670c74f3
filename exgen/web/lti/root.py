"""A platform is registered with the whole service, so the routes that it calls are at the service's root alone."""

from typing import Annotated

import anyio.from_thread
from fastapi import Depends, HTTPException, Request

from exgen.course.course import Course
from exgen.lti.tool import Tool
from exgen.web.hosting import Hosted
from exgen.web.sessions import course_of
from exgen.web.urls import root_of


async def _first_course(request: Request) -> Course:
    if root_of(request.scope) != request.state.prefix:
        raise HTTPException(404, "There is no such page.")
    return course_of(request)


FirstCourse = Annotated[Course, Depends(_first_course)]


def served_course(request: Request, name: str) -> Course | None:
    """None if there is no course of this short name. Call it from a request's own thread."""
    service = request.app.state.service
    if not name:
        first: Course = service.first
        return first
    hosted: Hosted | None = anyio.from_thread.run(service.further, name)
    if hosted and hosted.course is None:
        raise HTTPException(503, "This course cannot be opened at the moment. Try again later.")
    return hosted.course if hosted else None


def reached_at(request: Request) -> str:
    """The service's address, going by this request alone."""
    return f"{request.url.scheme}://{request.url.netloc}{request.state.prefix}"


def launch_url(request: Request) -> str:
    """A platform posts only to an address that it has registered, so a false Host header leads nowhere."""
    return Tool.at(request.app.state.service.first.settings.base_url or reached_at(request)).launch_url
