"""The one client that makes every call to a platform."""

import json
import secrets
import ssl
import time
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any
from urllib.parse import urlencode

from exgen.errors import ExgenError
from exgen.lti.platforms import Platform, origin_of
from exgen.lti.signing import SigningKey

if TYPE_CHECKING:
    import httpx

# In seconds: for each step of a call, and for all of its reply.
TIME_OUT = 10.0
_LONGEST_CALL = 30.0
MAX_REPLY = 8_000_000
# A token is given up so long before its end, and is never kept longer than the usual hour.
_TOKEN_MARGIN = 60
_TOKEN_LIFETIME = 3600


class CallFailed(ExgenError):
    """The platform gave no usable reply. It may give one later."""


class AddressRefused(CallFailed):
    """The address is not the platform's, so it was not called."""


@dataclass(frozen=True)
class Reply:
    """The names of its `headers` are in lower case."""

    status: int
    headers: Mapping[str, str]
    body: bytes

    @property
    def is_success(self) -> bool:
        return 200 <= self.status < 300

    def json(self) -> Any:
        """None if the body is not JSON."""
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            return None


class Client:
    """It calls these origins alone, uses no proxy and follows no redirect."""

    def __init__(self, origins: Collection[str], transport: "httpx.BaseTransport | None" = None) -> None:
        self._origins = origins
        self._transport = transport

    def call(
        self, method: str, url: str, *, headers: Mapping[str, str] | None = None, body: bytes | None = None
    ) -> Reply:
        import httpx

        origin = origin_of(url)
        if origin not in self._origins:
            raise AddressRefused(f"{origin or 'that address'} is not one of the platform's sites, so it is not called.")
        # A packed reply could unpack to any size.
        sent = {"User-Agent": "exgen", "Accept": "application/json", "Accept-Encoding": "identity", **(headers or {})}
        try:
            with (
                httpx.Client(transport=self._transport, verify=_trust(), trust_env=False, timeout=TIME_OUT) as http,
                http.stream(method, url, headers=sent, content=body) as response,
            ):
                return Reply(status=response.status_code, headers=dict(response.headers), body=_read(response))
        except httpx.TimeoutException:
            raise CallFailed(f"{origin} did not answer in time.") from None
        except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
            raise CallFailed(f"{origin} could not be reached: {str(error).rstrip('.')}.") from None


@cache
def _trust() -> ssl.SSLContext:
    """The system's authorities, which may include a university's own, and the usual public ones."""
    import httpx

    context = httpx.create_ssl_context(trust_env=False)
    context.load_default_certs()
    return context


def _read(response: "httpx.Response") -> bytes:
    if response.headers.get("content-encoding", "identity").lower() != "identity":
        raise CallFailed("the platform sent a compressed reply, which was not asked for.")
    deadline = time.monotonic() + _LONGEST_CALL
    body = bytearray()
    for piece in response.iter_bytes():
        body += piece
        if len(body) > MAX_REPLY:
            raise CallFailed(f"the platform's reply is longer than {MAX_REPLY:,} bytes.")
        if time.monotonic() > deadline:
            raise CallFailed("the platform's reply took too long.")
    return bytes(body)


@dataclass(frozen=True)
class _AccessToken:
    text: str
    good_until: float


# By the platform, the id of the key that asked, and the scopes.
_tokens: dict[tuple[Platform, str, str], _AccessToken] = {}


class Services:
    """Calls to a platform's services, each with an access token."""

    def __init__(self, platform: Platform, key: SigningKey, transport: "httpx.BaseTransport | None" = None) -> None:
        self._platform = platform
        self._key = key
        self._client = Client(platform.origins, transport)

    def call(
        self,
        method: str,
        url: str,
        scopes: Collection[str],
        *,
        headers: Mapping[str, str] | None = None,
        body: bytes | None = None,
    ) -> Reply:
        """If the platform refuses the token that we hold, the call is made once more with a new one."""

        def call_with(token: _AccessToken) -> Reply:
            authorised = {**(headers or {}), "Authorization": f"Bearer {token.text}"}
            return self._client.call(method, url, headers=authorised, body=body)

        scope = " ".join(sorted(scopes))
        place = (self._platform, self._key.kid, scope)
        held = _tokens.get(place)
        if held and time.monotonic() < held.good_until:
            reply = call_with(held)
            if reply.status != 401:
                return reply
        _tokens[place] = self._new_token(scope)
        return call_with(_tokens[place])

    def _new_token(self, scope: str) -> _AccessToken:
        platform = self._platform
        assertion = {
            "iss": platform.client_id,
            "sub": platform.client_id,
            "aud": platform.token_audience or platform.token_url,
            "jti": secrets.token_urlsafe(24),
        }
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": self._key.sign(assertion),
            "scope": scope,
        }
        headers = {"Content-Type": "application/x-www-form-urlencoded"}
        reply = self._client.call("POST", platform.token_url, headers=headers, body=urlencode(form).encode())
        granted = reply.json()
        if not isinstance(granted, dict):
            granted = {}
        text = granted.get("access_token")
        if not (reply.is_success and isinstance(text, str) and text):
            reason = str(granted.get("error", "it gave no reason"))[:200]
            raise CallFailed(f"the platform gave no access token (status {reply.status}): {reason!a}.")
        lifetime = granted.get("expires_in")
        if not isinstance(lifetime, int) or lifetime > _TOKEN_LIFETIME:
            lifetime = _TOKEN_LIFETIME
        return _AccessToken(text=text, good_until=time.monotonic() + max(0, lifetime - _TOKEN_MARGIN))
