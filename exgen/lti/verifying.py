"""Checking that a launch comes from the platform, is meant for us, and is fresh."""

import json
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext, suppress
from typing import TYPE_CHECKING, Any

from exgen.errors import ExgenError
from exgen.lti.claims import DEEP_LINKING, LTI, RESOURCE_LINK, VERSION, CourseRole, Launch
from exgen.lti.client import CallFailed, Client
from exgen.lti.platforms import LONGEST_ID, Platform
from exgen.lti.signing import ALGORITHM

if TYPE_CHECKING:
    from joserfc.jwk import RSAKey

# All times are in seconds.
LEEWAY = 60
# Keys are fetched again once they are stale, and used no more once they are dead, if that fetch keeps failing.
_STALE_AFTER = 600
_DEAD_AFTER = 86_400
MOST_FETCHES = 3
_FETCH_WINDOW = 20
_MOST_KEYS = 50

Waiting = Callable[[], AbstractContextManager[None]]


class LaunchRefused(ExgenError):
    """Its message is a whole sentence for whoever launched."""


class _KeySet:
    """One platform's public keys. However many launches need them at once, one fetches them."""

    def __init__(self) -> None:
        self._keys: list[RSAKey] = []
        self._fetched_at = float("-inf")
        self._tries: deque[float] = deque(maxlen=MOST_FETCHES)
        self._fetching = threading.Lock()

    def find(self, platform: Platform, kid: object, while_waiting: Waiting) -> "RSAKey | None":
        if key := self._held(kid, _STALE_AFTER):
            return key
        with while_waiting(), self._fetching:
            if not self._held(kid, _STALE_AFTER) and self._may_fetch():
                self._tries.append(time.monotonic())
                try:
                    self._keys = _fetch_keys(platform)
                    self._fetched_at = time.monotonic()
                except CallFailed:
                    if not self._held(kid, _DEAD_AFTER):
                        raise
        if time.monotonic() - self._fetched_at > _DEAD_AFTER:
            raise CallFailed("the platform did not give its keys a moment ago.")
        return self._held(kid, _DEAD_AFTER)

    def _held(self, kid: object, oldest: float) -> "RSAKey | None":
        """A token need not name its key if there is only one."""
        if time.monotonic() - self._fetched_at > oldest:
            return None
        fitting = [key for key in self._keys if kid in (None, key.kid)]
        return fitting[0] if len(fitting) == 1 else None

    def _may_fetch(self) -> bool:
        return len(self._tries) < MOST_FETCHES or time.monotonic() - self._tries[0] > _FETCH_WINDOW


_key_sets: dict[str, _KeySet] = {}


def _fetch_keys(platform: Platform) -> "list[RSAKey]":
    from joserfc.errors import JoseError
    from joserfc.jwk import RSAKey

    reply = Client(platform.origins).call("GET", platform.keys_url)
    key_set = reply.json()
    if not (reply.is_success and isinstance(key_set, dict) and isinstance(key_set.get("keys"), list)):
        raise CallFailed(f"the platform's keys URL gave no keys (status {reply.status}).")
    keys = []
    for entry in key_set["keys"][:_MOST_KEYS]:
        # A key of another kind spoils none of the rest.
        if isinstance(entry, dict) and entry.get("kty") == "RSA":
            with suppress(JoseError, ValueError, KeyError, TypeError):
                keys.append(RSAKey.import_key(entry))
    return keys


def verified_launch(token: str, platform: Platform, nonce: str, while_waiting: Waiting = nullcontext) -> Launch:
    """Its deployment is left for the caller to check. Any wait for the keys is spent inside `while_waiting`."""
    claims = _signed_claims(token, platform, while_waiting)
    _check_parties(claims, platform)
    _check_times(claims)
    if claims.get("nonce") != nonce:
        raise LaunchRefused("It does not answer the sign-in that this browser began.")
    launch = Launch(claims)
    _check_message(launch)
    return launch


def _signed_claims(token: str, platform: Platform, while_waiting: Waiting) -> dict[str, Any]:
    from joserfc import jws
    from joserfc.errors import JoseError

    # A platform may add headers of its own.
    registry = jws.JWSRegistry(algorithms=[ALGORITHM], strict_check_header=False)
    try:
        signed = jws.extract_compact(token.encode(), registry=registry)
        header = dict(signed.headers())
        claims = json.loads(signed.payload)
    except (JoseError, ValueError, TypeError, RecursionError):
        raise LaunchRefused("Its token cannot be read.") from None
    if header.get("alg") != ALGORITHM or not isinstance(claims, dict):
        raise LaunchRefused(f"It is not signed with {ALGORITHM}.")
    key = _key_sets.setdefault(platform.keys_url, _KeySet()).find(platform, header.get("kid"), while_waiting)
    if key is None:
        raise LaunchRefused("It is signed with a key that the platform does not publish.")
    try:
        is_genuine = jws.validate_compact(signed, key, registry=registry)
    except (JoseError, ValueError, TypeError):
        is_genuine = False
    if not is_genuine:
        raise LaunchRefused("Its signature is not the platform's.")
    return claims


def _check_parties(claims: dict[str, Any], platform: Platform) -> None:
    if claims.get("iss") != platform.issuer:
        raise LaunchRefused("It comes from another platform.")
    audience = claims.get("aud")
    audiences = audience if isinstance(audience, list) else [audience]
    # Among several audiences, `azp` must say which one the token was made for.
    party = claims.get("azp", audiences[0] if len(audiences) == 1 else None)
    if platform.client_id not in audiences or party != platform.client_id:
        raise LaunchRefused("It is meant for another tool.")


def _check_times(claims: dict[str, Any]) -> None:
    """Each comparison is one that a NaN fails."""
    now = time.time()
    if not _time_in(claims, "exp") > now - LEEWAY:
        raise LaunchRefused("It has expired.")
    for name in ("iat", "nbf") if "nbf" in claims else ("iat",):
        if not _time_in(claims, name) < now + LEEWAY:
            raise LaunchRefused("It is dated in the future, so the platform's clock or this server's is wrong.")


def _time_in(claims: dict[str, Any], name: str) -> float:
    moment = claims.get(name)
    if not isinstance(moment, int | float):
        raise LaunchRefused("It does not say when it is valid.")
    return moment


def _check_message(launch: Launch) -> None:
    if launch.claims.get(f"{LTI}version") != VERSION:
        raise LaunchRefused("It is not of LTI version 1.3.")
    if launch.message_type not in (RESOURCE_LINK, DEEP_LINKING):
        raise LaunchRefused("It is a kind of message that is not taken here.")
    if not isinstance(launch.claims.get(f"{LTI}roles"), list):
        raise LaunchRefused("It does not say which roles its user has.")
    if launch.message_type == DEEP_LINKING and launch.person.role in (CourseRole.STUDENT, CourseRole.NONE):
        raise LaunchRefused("Only an instructor may choose assignments.")
    ids = {"user": launch.person.subject, "deployment": launch.deployment_id, "course": launch.context_id}
    if launch.message_type == RESOURCE_LINK:
        ids["link"] = launch.resource_link_id
    for what, given in ids.items():
        if not (given.strip() and given.isprintable() and len(given) <= LONGEST_ID):
            raise LaunchRefused(f"It does not say which {what} it is for.")
