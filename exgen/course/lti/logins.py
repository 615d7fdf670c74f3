"""A login, and the launch that answers it.

A login stores nothing, so strangers cannot fill the database. Its state is signed together with a secret that only its
browser holds. Its nonce is stored once a genuine launch has spent it.
"""

import hmac
import re
import secrets
import time
from dataclasses import dataclass
from datetime import timedelta
from urllib.parse import urlencode

from sqlalchemy import delete, select

from exgen.course.course import Course, announce_change
from exgen.course.lti.deployments import adopt_first_deployment
from exgen.course.lti.platforms import platform_of, registrations_of
from exgen.files import storable
from exgen.lti.claims import DEEP_LINKING, Launch
from exgen.lti.deep_linking import require_answerable
from exgen.lti.platforms import origin_of
from exgen.lti.verifying import LaunchRefused, Waiting, verified_launch
from exgen.store.lti_tables import Registration, SpentLogin
from exgen.store.tables import utc_now

LOGIN_SECONDS = 600
_STATE = re.compile(r"(?P<login>(?P<registration>[0-9]{1,9})-(?P<expiry>[0-9]{1,12})-(?P<nonce>[0-9a-f]{32}))-\w{64}")
_HOSTED_CANVAS = re.compile(r"https://(canvas|sso)(\.beta|\.test)?\.(instructure|canvaslms)\.com")


@dataclass(frozen=True)
class LoginRequest:
    """What a platform sends to begin. It may leave out the client id and the deployment."""

    issuer: str
    client_id: str
    deployment_id: str
    login_hint: str
    message_hint: str


@dataclass(frozen=True)
class Arrival:
    """A genuine launch, and the registration that it came through."""

    registration: Registration
    launch: Launch


def seal(first: Course, *parts: object) -> str:
    """The first part says what the seal is for, so that it serves nothing else."""
    message = ascii(["lti", *parts]).encode()
    return hmac.new(first.secret.encode(), message, "sha256").hexdigest()


def is_sealed(first: Course, given: str, *parts: object) -> bool:
    return given.isascii() and hmac.compare_digest(given, seal(first, *parts))


def authentication_url(first: Course, asked: LoginRequest, *, browser: str, launch_url: str) -> str:
    """Where the browser goes next. That is always the registered address, whatever the login says."""
    registration = _registration_asked(first, asked)
    nonce = secrets.token_hex(16)
    login = f"{registration.id}-{int(time.time()) + LOGIN_SECONDS}-{nonce}"
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": registration.client_id,
        "redirect_uri": launch_url,
        "login_hint": asked.login_hint,
        "state": f"{login}-{seal(first, 'state', login, browser)}",
        "nonce": nonce,
    }
    if asked.message_hint:
        query["lti_message_hint"] = asked.message_hint
    joint = "&" if "?" in registration.auth_url else "?"
    return registration.auth_url + joint + urlencode(query)


def _registration_asked(first: Course, asked: LoginRequest) -> Registration:
    if not (asked.issuer and asked.login_hint):
        raise LaunchRefused("It does not say which platform and user it is from.")
    query = select(Registration).filter_by(issuer=storable(asked.issuer))
    if asked.client_id:
        query = query.filter_by(client_id=storable(asked.client_id))
    with first.database.reading() as session:
        found = list(session.scalars(query))
    if not found:
        raise LaunchRefused("This platform is not registered here.")
    if asked.deployment_id:
        found = [registration for registration in found if registration.deployment_id == asked.deployment_id] or found
    if len({registration.client_id for registration in found}) > 1:
        raise LaunchRefused("This platform is registered several times, and did not say which client id it means.")
    return found[0]


def accept_launch(first: Course, *, state: str, token: str, browser: str, while_waiting: Waiting) -> Arrival:
    """Nothing is stored unless every check passes."""
    login = _STATE.fullmatch(state)
    if not (login and browser and is_sealed(first, state[-64:], "state", login["login"], browser)):
        raise LaunchRefused("It was not begun in this browser, or the browser keeps no cookies for this site.")
    if int(login["expiry"]) < time.time():
        raise LaunchRefused("It has expired.")
    with first.database.reading() as session:
        asked = session.get(Registration, int(login["registration"]))
    if asked is None:
        raise LaunchRefused("This platform is not registered here.")
    launch = verified_launch(token, platform_of(asked), login["nonce"], while_waiting)
    if launch.message_type == DEEP_LINKING:
        require_answerable(launch)
    registration = _registration_for(first, asked, launch)
    _spend(first, login["nonce"])
    return Arrival(registration=_with_schools_site(first, registration, launch), launch=launch)


def _registration_for(first: Course, asked: Registration, launch: Launch) -> Registration:
    with first.database.reading() as session:
        for registration in registrations_of(session, asked.issuer, asked.client_id):
            if registration.deployment_id == launch.deployment_id:
                return registration
    if adopted := adopt_first_deployment(first, asked, launch):
        return adopted
    raise LaunchRefused(f"Its deployment, {launch.deployment_id}, is not registered here. An instructor can add it.")


def _spend(first: Course, nonce: str) -> None:
    now = utc_now()
    with first.database.transaction(is_housekeeping=True) as session:
        if session.scalar(select(SpentLogin.id).filter_by(nonce=nonce)):
            raise LaunchRefused("It has been used already.")
        session.execute(delete(SpentLogin).where(SpentLogin.expires_at < now))
        session.add(SpentLogin(nonce=nonce, expires_at=now + timedelta(seconds=2 * LOGIN_SECONDS)))


def _with_schools_site(first: Course, registration: Registration, launch: Launch) -> Registration:
    """Hosted Canvas has the same addresses for every school. Only what it signs names the school's own site."""
    if not _HOSTED_CANVAS.fullmatch(origin_of(registration.keys_url) or ""):
        return registration
    named = set(filter(None, map(origin_of, (launch.return_url, launch.members_url, launch.line_items_url))))
    if named <= platform_of(registration).origins:
        return registration
    with first.database.transaction(is_housekeeping=True) as session:
        stored = session.get_one(Registration, registration.id)
        stored.origins = sorted({*stored.origins, *named})
    announce_change(first.folder)
    return stored
