"""A new course for a context whose instructor has none to tie it to."""

from sqlalchemy import delete, select

from exgen.course.course import Course
from exgen.course.lti.logins import Arrival
from exgen.lti.claims import CourseRole
from exgen.store.lti_tables import Context, PlatformUser, Registration, Tie
from exgen.store.tables import Role, Staff


def courses_on_platform(first: Course, arrival: Arrival) -> list[str]:
    """The short names of those that any context of the same platform is tied to."""
    registration = arrival.registration
    query = select(Tie.course).distinct().join(Registration)
    query = query.filter_by(issuer=registration.issuer, client_id=registration.client_id)
    with first.database.reading() as session:
        return sorted(session.scalars(query))


def instructors_username(course: Course, arrival: Arrival) -> str | None:
    """None unless whoever launched is known there as an instructor, from a context that is still tied."""
    query = (
        select(Staff.username)
        .filter_by(role=Role.INSTRUCTOR)
        .join(PlatformUser)
        .where(PlatformUser.subject == arrival.launch.person.subject, PlatformUser.role == CourseRole.INSTRUCTOR)
        .join(Context)
        .filter_by(issuer=arrival.registration.issuer, client_id=arrival.registration.client_id, is_tied=True)
    )
    with course.database.reading() as session:
        return session.scalar(query)


def clear_staff(course: Course) -> None:
    """An empty course starts with the account of the first course's instructor, who has no part in this one."""
    with course.database.transaction() as session:
        session.execute(delete(Staff))
