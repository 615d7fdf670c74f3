"""Moodle's non-editing teacher, who launches as an instructor but is a learner in its list of members."""

import logging
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import replace

from sqlalchemy import select

from exgen.course.course import Course
from exgen.course.lti.connections import Connection
from exgen.course.lti.contexts import find_context
from exgen.course.lti.logins import Arrival
from exgen.course.lti.platforms import platform_of
from exgen.lti.calls import Refusal, Unanswered
from exgen.lti.claims import RESOURCE_LINK, CourseRole, Person
from exgen.lti.members import read_members
from exgen.store.lti_tables import PlatformUser

_log = logging.getLogger("uvicorn.error")


def person_launching(
    first: Course, course: Course, arrival: Arrival, while_waiting: Callable[[], AbstractContextManager[object]]
) -> Person:
    """Nobody becomes an instructor before the list of members is asked, since a moment is enough to take a backup."""
    launch = arrival.launch
    person = launch.person
    # Moodle lets only those who may edit the course choose its content.
    if not (launch.is_from_moodle and person.role is CourseRole.INSTRUCTOR and launch.message_type == RESOURCE_LINK):
        return person
    with course.database.reading() as session:
        context = find_context(session, arrival.registration, launch.context_id)
        if context is None:
            return person
        user = session.scalar(select(PlatformUser).filter_by(context_id=context.id, subject=person.subject))
    as_assistant = replace(person, role=CourseRole.ASSISTANT)
    if user and user.listed_as_learner:
        return as_assistant
    is_settled = user is not None and (user.is_role_fixed or user.role == CourseRole.INSTRUCTOR)
    if is_settled or not launch.members_url:
        return person
    connection = Connection(first, context, platform_of(arrival.registration), is_stopping=lambda: False)
    try:
        with while_waiting():
            members = read_members(connection.calls, launch.members_url)
    except (Refusal, Unanswered) as error:
        _log.warning("A teacher is let in as an assistant, since the list of members could not be read. %s", error)
        return as_assistant
    learners = {member.subject for member in members.active if member.role is CourseRole.STUDENT}
    return as_assistant if person.subject in learners else person
