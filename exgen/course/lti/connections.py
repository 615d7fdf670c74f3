"""The contexts that a course is tied to, each with the means to call its platform."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from sqlalchemy import select

from exgen.course.course import Course
from exgen.course.lti.contexts import contexts_tied_in
from exgen.course.lti.keys import signing_key
from exgen.lti.calls import Calls
from exgen.lti.client import Services
from exgen.lti.platforms import Platform
from exgen.store.lti_tables import Context, Registration, Tie
from exgen.store.tables import utc_now


@dataclass
class Connection:
    """`first` is the service's first course, which has the key."""

    first: Course
    context: Context
    platform: Platform
    is_stopping: Callable[[], bool]

    @cached_property
    def calls(self) -> Calls:
        return Calls(Services(self.platform, signing_key(self.first)), utc_now, self.is_stopping)


def connections(first: Course, course: Course, is_stopping: Callable[[], bool]) -> list[Connection]:
    return [Connection(first, tied.context, tied.platform, is_stopping) for tied in contexts_tied_in(first, course)]


def tied_courses(first: Course) -> list[str] | None:
    """Their short names. None if no platform is even registered."""
    with first.database.reading() as session:
        if session.scalar(select(Registration.id).limit(1)) is None:
            return None
        return list(session.scalars(select(Tie.course).distinct()))
