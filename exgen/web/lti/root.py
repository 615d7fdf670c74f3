"""A platform is registered with the whole service, so the routes that it calls are at the service's root alone."""

from typing import Annotated

from fastapi import Depends, HTTPException, Request

from exgen.course.course import Course
from exgen.web.sessions import course_of
from exgen.web.urls import root_of


async def _first_course(request: Request) -> Course:
    if root_of(request.scope) != request.state.prefix:
        raise HTTPException(404, "There is no such page.")
    return course_of(request)


FirstCourse = Annotated[Course, Depends(_first_course)]
