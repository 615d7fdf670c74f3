"""What a platform is told of exgen: its addresses, its messages, and what it needs to know and do."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit

TOOL_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration"
SCOPES = (
    "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly",
    "https://purl.imsglobal.org/spec/lti-ags/scope/score",
    "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly",
)
_NAME = "exgen"
_DESCRIPTION = "Individual, automatically marked exercises in structural analysis."
_CLAIMS = ("iss", "sub", "name", "email")
# Where Canvas offers exgen: as an assignment's external tool, and as an item of a module.
_CANVAS_PLACEMENTS = ("assignment_selection", "link_selection")
# At any other level, Canvas keeps back the student number.
_CANVAS_PRIVACY = "public"
# In pixels. Canvas's own dialog is too small to compose an assignment in.
_CANVAS_DIALOG_WIDTH = 1000
_CANVAS_DIALOG_HEIGHT = 700
_CANVAS_EXTENSION = "https://canvas.instructure.com/lti"


@dataclass(frozen=True)
class Tool:
    """The addresses to give a platform. `launch_url` is also its redirect address, and that for deep linking."""

    login_url: str
    launch_url: str
    keys_url: str

    @classmethod
    def at(cls, address: str) -> "Tool":
        return cls(login_url=f"{address}/lti/login", launch_url=f"{address}/lti/launch", keys_url=f"{address}/lti/keys")

    @property
    def domain(self) -> str:
        """With any port, since Moodle compares it so with the launch address."""
        return urlsplit(self.launch_url).netloc


def registration_request(tool: Tool, *, scopes: list[str], is_canvas: bool) -> dict[str, Any]:
    """The body of a dynamic registration."""
    deep_linking: dict[str, Any] = {"type": "LtiDeepLinkingRequest", "target_link_uri": tool.launch_url, "label": _NAME}
    configuration = {
        "domain": tool.domain,
        "description": _DESCRIPTION,
        "target_link_uri": tool.launch_url,
        "claims": list(_CLAIMS),
        # Every tool takes plain launches. Canvas would make a placement of that message if it were listed.
        "messages": [deep_linking],
    }
    if is_canvas:
        deep_linking["placements"] = list(_CANVAS_PLACEMENTS)
        deep_linking[f"{_CANVAS_EXTENSION}/launch_width"] = _CANVAS_DIALOG_WIDTH
        deep_linking[f"{_CANVAS_EXTENSION}/launch_height"] = _CANVAS_DIALOG_HEIGHT
        configuration[f"{_CANVAS_EXTENSION}/privacy_level"] = _CANVAS_PRIVACY
    return {
        "application_type": "web",
        "client_name": _NAME,
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "token_endpoint_auth_method": "private_key_jwt",
        "initiate_login_uri": tool.login_url,
        "redirect_uris": [tool.launch_url],
        "jwks_uri": tool.keys_url,
        "scope": " ".join(scopes),
        TOOL_CONFIGURATION: configuration,
    }


def canvas_configuration(tool: Tool) -> dict[str, Any]:
    """What Canvas takes as the JSON of a developer key."""
    placements = [
        {
            "placement": placement,
            "message_type": "LtiDeepLinkingRequest",
            "target_link_uri": tool.launch_url,
            "selection_width": _CANVAS_DIALOG_WIDTH,
            "selection_height": _CANVAS_DIALOG_HEIGHT,
        }
        for placement in _CANVAS_PLACEMENTS
    ]
    extension = {
        "platform": "canvas.instructure.com",
        "domain": tool.domain,
        "privacy_level": _CANVAS_PRIVACY,
        "settings": {"text": _NAME, "placements": placements},
    }
    return {
        "title": _NAME,
        "description": _DESCRIPTION,
        "oidc_initiation_url": tool.login_url,
        "target_link_uri": tool.launch_url,
        "public_jwk_url": tool.keys_url,
        "scopes": list(SCOPES),
        "extensions": [extension],
    }
