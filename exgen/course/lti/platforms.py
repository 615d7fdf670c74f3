"""Registering a platform with the service, and finding it again."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.course import Course, announce_change
from exgen.course.lti.service import first_course, short_name
from exgen.errors import ExgenError
from exgen.lti.platforms import Platform, checked_origin
from exgen.store import queries
from exgen.store.lti_tables import Registration

# The standard's limit for an id.
LONGEST_ID = 255


def platform_of(registration: Registration) -> Platform:
    return Platform(
        issuer=registration.issuer,
        client_id=registration.client_id,
        deployment_id=registration.deployment_id,
        auth_url=registration.auth_url,
        token_url=registration.token_url,
        keys_url=registration.keys_url,
        token_audience=registration.token_audience,
        further_origins=tuple(registration.origins),
    )


def registered_origins(first: Course) -> list[str]:
    with first.database.reading() as session:
        platforms = map(platform_of, session.scalars(select(Registration)))
        return sorted({origin for platform in platforms for origin in platform.origins})


def registrations_of(session: Session, issuer: str, client_id: str) -> list[Registration]:
    """One for each deployment. They all have the same addresses."""
    query = select(Registration).filter_by(issuer=issuer, client_id=client_id)
    return list(session.scalars(query.order_by(Registration.id)))


def add_registration(course: Course, platform: Platform, name: str = "") -> Registration:
    """An empty deployment id stands for one that is not known yet."""
    issuer_origin = checked_origin(platform.issuer, "issuer")
    _check(platform, name)
    registration = Registration(
        issuer=platform.issuer,
        client_id=platform.client_id,
        deployment_id=platform.deployment_id,
        name=name or issuer_origin.partition("://")[2],
        auth_url=platform.auth_url,
        token_url=platform.token_url,
        keys_url=platform.keys_url,
        token_audience=platform.token_audience,
        origins=[checked_origin(url, "platform's site") for url in platform.further_origins],
        course=short_name(course),
    )
    with first_course(course) as first:
        with first.database.transaction() as session:
            for other in registrations_of(session, platform.issuer, platform.client_id):
                _check_beside(platform, other)
            session.add(registration)
        # Each server process then reads again which sites may frame its pages.
        announce_change(first.folder)
    with course.database.transaction() as session:
        queries.record(session, None, f"The platform {registration.name} is registered.")
    return registration


def _check(platform: Platform, name: str) -> None:
    checked_origin(platform.auth_url, "authentication URL")
    checked_origin(platform.token_url, "token URL")
    checked_origin(platform.keys_url, "keys URL")
    if not platform.client_id:
        raise ExgenError("the client id is missing.")
    texts = {
        "issuer": platform.issuer,
        "client id": platform.client_id,
        "deployment id": platform.deployment_id,
        "token audience": platform.token_audience,
        "name": name,
    }
    for what, text in texts.items():
        if len(text) > LONGEST_ID or not text.isprintable():
            raise ExgenError(f"the {what} can have {LONGEST_ID} printable characters at most.")


def _check_beside(platform: Platform, other: Registration) -> None:
    """With other keys under the same issuer and client id, whoever registered them could pose as its users."""
    if other.deployment_id == platform.deployment_id:
        raise ExgenError("this issuer, client id and deployment id are registered already.")
    if (other.auth_url, other.token_url, other.keys_url) != (platform.auth_url, platform.token_url, platform.keys_url):
        raise ExgenError("this issuer and client id are registered already, with other addresses. Give the same ones.")
