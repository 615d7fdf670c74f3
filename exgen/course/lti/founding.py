"""A new course for a context whose instructor has none to tie it to."""

from sqlalchemy import delete, select

from exgen.course.course import Course
from exgen.course.lti.contexts import contexts_tied_in
from exgen.course.lti.logins import Arrival
from exgen.lti.claims import CourseRole
from exgen.store.lti_tables import PlatformUser, Registration, Tie
from exgen.store.tables import Role, Staff


def courses_on_platform(first: Course, arrival: Arrival) -> list[str]:
    """The short names of those that any context of the same platform is tied to."""
    registration = arrival.registration
    query = select(Tie.course).distinct().join(Registration)
    query = query.filter_by(issuer=registration.issuer, client_id=registration.client_id)
    with first.database.reading() as session:
        return sorted(session.scalars(query))


def instructors_username(first: Course, course: Course, arrival: Arrival) -> str | None:
    """None unless whoever launched is known there as an instructor, from a context that is still tied.

    The service must agree that it is, since a registration that was removed may be made again with anybody's keys.
    """
    client = (arrival.registration.issuer, arrival.registration.client_id)
    contexts = [tied.context for tied in contexts_tied_in(first, course)]
    of_this_client = [context.id for context in contexts if (context.issuer, context.client_id) == client]
    query = (
        select(Staff.username)
        .filter_by(role=Role.INSTRUCTOR)
        .join(PlatformUser)
        .where(PlatformUser.subject == arrival.launch.person.subject, PlatformUser.role == CourseRole.INSTRUCTOR)
        .where(PlatformUser.context_id.in_(of_this_client))
    )
    with course.database.reading() as session:
        return session.scalar(query)


def clear_staff(course: Course) -> None:
    """An empty course starts with the account of the first course's instructor, who has no part in this one."""
    with course.database.transaction() as session:
        session.execute(delete(Staff))
