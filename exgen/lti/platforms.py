"""A registered platform, and which addresses are its own."""

import re
from dataclasses import dataclass

from exgen.errors import ExgenError

# The standard's limit for an id.
LONGEST_ID = 255
_LONGEST_ADDRESS = 2000
# Stricter than any parser of addresses, so that no two of them can disagree about the host.
_ADDRESS = re.compile(
    r"(?P<scheme>https?)://(?P<host>[a-z0-9_][a-z0-9_.-]*|\[[0-9a-f:]+\])(:(?P<port>[0-9]{1,5}))?([/?][!-~]*)?",
    re.IGNORECASE | re.ASCII,
)
_LOOPBACK = re.compile(r"localhost|127(\.[0-9]{1,3}){3}|\[::1\]")
_USUAL_PORTS = {"http": 80, "https": 443}
_HIGHEST_PORT = 65_535


def origin_of(url: str) -> str | None:
    """Such as https://moodle.example.edu. None unless it is an https address, or an http one on loopback."""
    found = _ADDRESS.fullmatch(url) if len(url) <= _LONGEST_ADDRESS else None
    if not found:
        return None
    scheme = found["scheme"].lower()
    host = found["host"].lower()
    port = int(found["port"] or _USUAL_PORTS[scheme])
    if port > _HIGHEST_PORT or (scheme == "http" and not _LOOPBACK.fullmatch(host)):
        return None
    return f"{scheme}://{host}" if port == _USUAL_PORTS[scheme] else f"{scheme}://{host}:{port}"


def checked_origin(url: str, what: str) -> str:
    origin = origin_of(url)
    if origin is None:
        raise ExgenError(f"the {what} must be an https address. Plain http is allowed on loopback only.")
    return origin


@dataclass(frozen=True)
class Platform:
    """With no `token_audience`, that is the token URL. `further_origins` are sites beside those of its addresses."""

    issuer: str
    client_id: str
    deployment_id: str
    auth_url: str
    token_url: str
    keys_url: str
    token_audience: str = ""
    further_origins: tuple[str, ...] = ()

    @property
    def origins(self) -> frozenset[str]:
        """The sites that may be called for it, and that may frame our pages."""
        addresses = (self.issuer, self.auth_url, self.token_url, self.keys_url, *self.further_origins)
        return frozenset(filter(None, map(origin_of, addresses)))
