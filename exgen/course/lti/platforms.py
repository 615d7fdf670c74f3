"""Finding the platforms that are registered with the service."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.lti.platforms import Platform
from exgen.store.lti_tables import Registration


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
