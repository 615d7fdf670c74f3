"""Dynamic registration: reading a platform's configuration, and sending it ours."""

import json
import re
from dataclasses import dataclass
from typing import Any
from urllib.parse import unquote, urlsplit

from exgen.errors import ExgenError
from exgen.lti.claims import text_in
from exgen.lti.client import Client, Reply
from exgen.lti.platforms import checked_origin, origin_of
from exgen.lti.tool import SCOPES, TOOL_CONFIGURATION, Tool, registration_request

_PLATFORM_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-platform-configuration"
_TOKEN = re.compile(r"[!-~]*")
_ERROR_CODE = re.compile(r"[a-z]+(_[a-z]+){1,5}")


@dataclass(frozen=True)
class Configuration:
    """`scopes` are those of ours that the platform offers. `token_audience` is empty if it is the token's address."""

    issuer: str
    auth_url: str
    token_url: str
    keys_url: str
    registration_url: str
    token_audience: str
    scopes: list[str]
    is_canvas: bool


@dataclass(frozen=True)
class Granted:
    """Canvas may give no `deployment_id`, since it deploys a tool later."""

    client_id: str
    deployment_id: str


def fetch_configuration(url: str, token: str) -> Configuration:
    """Canvas wants the registration's token here too."""
    return _read_configuration(url, _json_from("GET", url, token))


def _read_configuration(url: str, document: dict[str, Any]) -> Configuration:
    issuer = _address_in(document, "issuer")
    if not _is_below(url, issuer):
        raise ExgenError(f"the platform says that it is {issuer}, but its configuration is not at that address.")
    _require_support(document, "id_token_signing_alg_values_supported", "RS256")
    _require_support(document, "token_endpoint_auth_methods_supported", "private_key_jwt")
    offered = document.get("scopes_supported")
    audience = ""
    # Canvas gives a bare host name here, and accepts the token's address.
    if "://" in text_in(document, "authorization_server"):
        audience = _address_in(document, "authorization_server")
    return Configuration(
        issuer=issuer,
        auth_url=_address_in(document, "authorization_endpoint"),
        token_url=_address_in(document, "token_endpoint"),
        keys_url=_address_in(document, "jwks_uri"),
        registration_url=_address_in(document, "registration_endpoint"),
        token_audience=audience,
        scopes=[scope for scope in SCOPES if not isinstance(offered, list) or scope in offered],
        is_canvas=text_in(document, _PLATFORM_CONFIGURATION, "product_family_code") == "canvas",
    )


def _address_in(document: dict[str, Any], name: str) -> str:
    address = document.get(name)
    if not isinstance(address, str):
        raise ExgenError(f"the platform's configuration has no {name}.")
    checked_origin(address, f"platform's {name}")
    return address


def _is_below(url: str, issuer: str) -> bool:
    """The configuration's address must be the issuer with a path added. Otherwise one site could pose as another."""
    given = urlsplit(url)
    claimed = urlsplit(issuer)
    if origin_of(url) != origin_of(issuer) or claimed.query or ".." in unquote(given.path).split("/"):
        return False
    return given.path.startswith(claimed.path.rstrip("/") + "/")


def _require_support(document: dict[str, Any], name: str, needed: str) -> None:
    listed = document.get(name)
    if isinstance(listed, list) and needed not in listed:
        raise ExgenError(f"the platform does not offer {needed}, which this tool needs.")


def register(configuration: Configuration, token: str, tool: Tool) -> Granted:
    body = registration_request(tool, scopes=configuration.scopes, is_canvas=configuration.is_canvas)
    answer = _json_from("POST", configuration.registration_url, token, body)
    client_id = text_in(answer, "client_id")
    if not client_id:
        raise ExgenError("the platform's answer to the registration has no client_id.")
    deployment_id = text_in(answer, TOOL_CONFIGURATION, "deployment_id") or text_in(answer, "deployment_id")
    return Granted(client_id=client_id, deployment_id=deployment_id)


def _json_from(method: str, url: str, token: str, body: dict[str, Any] | None = None) -> dict[str, Any]:
    origin = checked_origin(url, "address that the platform gave")
    if not _TOKEN.fullmatch(token):
        raise ExgenError("the platform's registration token cannot be read.")
    headers = {"Authorization": f"Bearer {token}"} if token else {}
    sent = None
    if body:
        headers["Content-Type"] = "application/json"
        sent = json.dumps(body).encode()
    reply = Client([origin]).call(method, url, headers=headers, body=sent)
    if not reply.is_success:
        raise ExgenError(f"{origin} refused, with the status {reply.status}{_reason_in(reply)}.")
    answer = reply.json()
    if not isinstance(answer, dict):
        raise ExgenError(f"{origin} did not answer as an LTI platform does.")
    return answer


def _reason_in(reply: Reply) -> str:
    """Only a bare code is passed on, so that a link is no way to read the pages of a site behind a firewall."""
    code = text_in(reply.json(), "error") or reply.body.decode(errors="replace").strip()
    return f" ({code})" if _ERROR_CODE.fullmatch(code) else ""
