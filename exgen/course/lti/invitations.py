"""The single-use links with which a platform's administrator registers exgen.

A link is held while its platform is called, with no lock on the database. It is spent in the transaction that stores
the registration, and let go if anything fails.
"""

import hashlib
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from sqlalchemy import Select, delete, select, update
from sqlalchemy.orm import Session

from exgen.acting import Actor, acting
from exgen.course.course import Course
from exgen.course.lti.registering import changing_registrations, checked_platform, course_named, recorded
from exgen.course.lti.service import first_course, short_name
from exgen.course_folders import is_served
from exgen.errors import ExgenError
from exgen.lti import dynamic_registration
from exgen.lti.platforms import Platform
from exgen.lti.tool import Tool
from exgen.sentences import counted
from exgen.store.lti_tables import Invitation
from exgen.store.tables import utc_now

LIFETIME = timedelta(days=7)
# Longer than both calls can take. After it, a link that a stopped server held is free again.
HELD_FOR = timedelta(minutes=3)


class NoSuchLink(ExgenError):
    """A link that is used, expired, withdrawn or wrong. They cannot be told apart."""


class LinkInUse(ExgenError):
    """Another request is registering with it."""


@dataclass(frozen=True)
class NewInvitation:
    link: str
    expires_at: datetime


def invite(course: Course, address: str) -> NewInvitation:
    """Only a digest of the link's secret is kept."""
    secret = secrets.token_hex(24)
    expires_at = utc_now() + LIFETIME
    with first_course(course) as first, first.database.transaction() as session:
        session.execute(delete(Invitation).where(Invitation.expires_at <= utc_now()))
        session.add(Invitation(digest=_digest(secret), course=short_name(course), expires_at=expires_at))
    recorded(course, "A link for registering a platform is made.")
    return NewInvitation(link=f"{address}/lti/register/{secret}", expires_at=expires_at.replace(tzinfo=UTC))


def count_open(course: Course) -> int:
    with first_course(course) as first, first.database.reading() as session:
        return len(session.scalars(_open_ones().filter_by(course=short_name(course))).all())


def withdraw_invitations(course: Course) -> str:
    with first_course(course) as first, first.database.transaction() as session:
        withdrawn = session.scalars(_open_ones().filter_by(course=short_name(course))).all()
        for invitation in withdrawn:
            session.delete(invitation)
    return recorded(course, f"Withdrew {counted(len(withdrawn), 'link')} for registering a platform.")


def _open_ones() -> Select[Invitation]:
    return select(Invitation).filter_by(used_at=None).where(Invitation.expires_at > utc_now())


def _open_invitation(session: Session, first: Course, secret: str) -> Invitation:
    invitation = session.scalar(_open_ones().filter_by(digest=_digest(secret)))
    if invitation is None or (invitation.course and not is_served(first.folder, invitation.course)):
        raise NoSuchLink("this link has been used, has expired or is wrong. Ask the instructor for a new one.")
    return invitation


def accept(first: Course, secret: str, tool: Tool, *, configuration_url: str, token: str) -> Platform:
    """Registers with the platform whose configuration is at that address."""
    # A stranger's guess must not wait for the write lock, or make others wait.
    with first.database.reading() as session:
        course_name = _open_invitation(session, first, secret).course
    if not configuration_url:
        raise ExgenError("this link is not for opening in a browser. Paste it into the platform's page for a new tool.")
    with course_named(first, course_name) as course:
        with _held(first, secret):
            platform = _register(tool, configuration_url, token)
            with changing_registrations(course) as registry:
                # It may have been withdrawn meanwhile.
                _open_invitation(registry.session, first, secret).used_at = utc_now()
                said = registry.store(platform)
        with acting(Actor(name="a link for registering", uses_service=True)):
            recorded(course, said)
    return platform


@contextmanager
def _held(first: Course, secret: str) -> Iterator[None]:
    with first.database.transaction(is_housekeeping=True) as session:
        invitation = _open_invitation(session, first, secret)
        if invitation.busy_until and invitation.busy_until > utc_now():
            raise LinkInUse("a platform is registering with this link at this moment.")
        invitation.busy_until = utc_now() + HELD_FOR
    try:
        yield
    except Exception:
        with first.database.transaction(is_housekeeping=True) as session:
            session.execute(update(Invitation).filter_by(digest=_digest(secret)).values(busy_until=None))
        raise


def _register(tool: Tool, configuration_url: str, token: str) -> Platform:
    configuration = dynamic_registration.fetch_configuration(configuration_url, token)
    granted = dynamic_registration.register(configuration, token, tool)
    platform = Platform(
        issuer=configuration.issuer,
        client_id=granted.client_id,
        deployment_id=granted.deployment_id,
        auth_url=configuration.auth_url,
        token_url=configuration.token_url,
        keys_url=configuration.keys_url,
        token_audience=configuration.token_audience,
        # Hosted Canvas has an institution's pages and services at this site alone.
        further_origins=(configuration.registration_url,),
    )
    return checked_platform(platform)


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
