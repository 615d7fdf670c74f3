"""Which of a platform's courses, its contexts, lead to which course here."""

from dataclasses import dataclass
from datetime import timedelta

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.lti.logins import Arrival
from exgen.course.lti.platforms import platform_of, registrations_of
from exgen.course.lti.service import first_course, short_name
from exgen.lti.platforms import Platform
from exgen.store import queries
from exgen.store.lti_tables import Context, Registration, Tie
from exgen.store.tables import utc_now

# For so long, a new registration ties its first instructor's context with no further step.
_WELCOME = timedelta(days=1)


@dataclass(frozen=True)
class TiedContext:
    context: Context
    platform: Platform


def find_context(session: Session, platform: Registration | Platform, platform_id: str) -> Context | None:
    query = select(Context).filter_by(
        issuer=platform.issuer,
        client_id=platform.client_id,
        deployment_id=platform.deployment_id,
        platform_id=platform_id,
    )
    return session.scalar(query)


def has_tied_context(session: Session) -> bool:
    """By this course's own records alone."""
    return session.scalar(select(Context.id).filter_by(is_tied=True)) is not None


def tied_contexts(course: Course) -> list[TiedContext]:
    """The service must agree, so a course that was restored from another's backup has none."""
    with course.database.reading() as session:
        if not has_tied_context(session):
            return []
    with first_course(course) as first:
        return contexts_tied_in(first, course)


def contexts_tied_in(first: Course, course: Course) -> list[TiedContext]:
    """For a caller that has the service's first course open."""
    query = select(Registration, Tie.platform_id).join(Tie).where(Tie.course == short_name(course)).order_by(Tie.id)
    with first.database.reading() as session:
        ties = session.execute(query).all()
    tied = []
    with course.database.reading() as session:
        for registration, platform_id in ties:
            context = find_context(session, registration, platform_id)
            if context and context.is_tied:
                tied.append(TiedContext(context=context, platform=platform_of(registration)))
    return tied


def _tie_of(session: Session, arrival: Arrival) -> Tie | None:
    query = select(Tie).filter_by(registration_id=arrival.registration.id, platform_id=arrival.launch.context_id)
    return session.scalar(query)


def course_named_for(first: Course, arrival: Arrival) -> str | None:
    """The short name of the course that the service leads this context to. Ask that course `is_tied_to` as well."""
    with first.database.reading() as session:
        found = _tie_of(session, arrival)
    return found.course if found else None


def is_tied_to(course: Course, arrival: Arrival) -> bool:
    """It is not, if the course has only taken over the short name of one that was put away."""
    with course.database.reading() as session:
        context = find_context(session, arrival.registration, arrival.launch.context_id)
    return bool(context and context.is_tied)


def claim_welcome(first: Course, arrival: Arrival) -> bool:
    """Whether this context is the one that a new registration ties unasked. Of several at once, one is.

    A further deployment of a client that is in use may be a colleague's, so it ties nothing unasked.
    """
    with first.database.transaction(is_housekeeping=True) as session:
        registration = session.get_one(Registration, arrival.registration.id)
        deployments = registrations_of(session, registration.issuer, registration.client_id)
        if any(each.first_tied_at for each in deployments) or utc_now() - registration.created_at > _WELCOME:
            return False
        registration.first_tied_at = utc_now()
    return True


def tie(first: Course, course: Course, arrival: Arrival) -> None:
    """The caller has made sure that whoever launched may do so."""
    launch = arrival.launch
    with course.database.transaction() as session:
        context = find_context(session, arrival.registration, launch.context_id) or Context(
            issuer=arrival.registration.issuer,
            client_id=arrival.registration.client_id,
            deployment_id=arrival.registration.deployment_id,
            platform_id=launch.context_id,
        )
        context.title = launch.context_title
        context.is_tied = True
        session.add(context)
        queries.record(session, None, f"{context.title} on {arrival.registration.name} is tied to this course.")
    with first.database.transaction() as session:
        entry = _tie_of(session, arrival) or Tie(registration_id=arrival.registration.id, platform_id=launch.context_id)
        entry.course = short_name(course)
        session.add(entry)
        registration = session.get_one(Registration, arrival.registration.id)
        registration.first_tied_at = registration.first_tied_at or utc_now()


@dataclass(frozen=True)
class ListedContext:
    id: int
    title: str
    issuer: str


def list_contexts(course: Course) -> list[ListedContext]:
    contexts = [tied.context for tied in tied_contexts(course)]
    return [ListedContext(id=context.id, title=context.title, issuer=context.issuer) for context in contexts]


def untie(course: Course, context_id: int) -> str:
    """Its launches reach this course no more, and no marks go to it. Students keep their work and their links."""
    context = next((tied.context for tied in tied_contexts(course) if tied.context.id == context_id), None)
    if context is None:
        raise queries.NotFound(f"no platform's course with the number {context_id} is tied to this one.")
    said = f"{context.title} is untied from this course."
    with course.database.transaction() as session:
        session.get_one(Context, context.id).is_tied = False
        queries.record(session, None, said)
    registration = select(Registration.id).filter_by(
        issuer=context.issuer, client_id=context.client_id, deployment_id=context.deployment_id
    )
    entry = delete(Tie).filter_by(platform_id=context.platform_id, course=short_name(course))
    with first_course(course) as first, first.database.transaction() as session:
        session.execute(entry.where(Tie.registration_id.in_(registration)))
    return said
