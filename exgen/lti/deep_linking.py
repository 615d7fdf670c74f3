"""Deep linking: a platform asks which assignments to link to, and gets a signed answer through the browser."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from exgen.errors import ExgenError
from exgen.lti.claims import DEEP_LINKING_CLAIM, LTI, VERSION, Launch, text_in
from exgen.lti.platforms import checked_origin
from exgen.lti.scores import TAG

_DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim"
_LINK = "ltiResourceLink"
# Moodle's form takes only a whole maximum up to this. It scales each score to the maximum that it has.
_MOODLE_MAXIMUM = 100


@dataclass(frozen=True)
class LinkRequest:
    """What the answer depends on. `echoed` has the platform's `data` claim, if it sent one."""

    issuer: str
    client_id: str
    deployment_id: str
    launch_url: str
    return_url: str
    takes_several: bool
    takes_line_items: bool
    is_moodle: bool
    echoed: dict[str, Any]


@dataclass(frozen=True)
class Offer:
    """An assignment that can be linked to. Its dates are in UTC, and `dates_in_words` in the course's time zone."""

    name: str
    title: str
    maximum: float
    opens: datetime | None
    due: datetime | None
    dates_in_words: str


def require_answerable(launch: Launch) -> None:
    settings = launch.claims.get(DEEP_LINKING_CLAIM)
    if not isinstance(settings, dict) or not text_in(settings, "deep_link_return_url"):
        raise ExgenError("the platform did not say where to send the choice.")
    checked_origin(launch.return_url, "platform's return address")
    accepted = settings.get("accept_types")
    if not isinstance(accepted, list) or _LINK not in accepted:
        raise ExgenError("the platform takes no link to an assignment here. Add it as an activity or an assignment.")


def read_request(launch: Launch, *, client_id: str, launch_url: str) -> LinkRequest:
    """From a launch that is verified and answerable."""
    settings = launch.claims[DEEP_LINKING_CLAIM]
    echoed = {}
    if "data" in settings:
        echoed[f"{_DEEP_LINKING}/data"] = settings["data"]
    return LinkRequest(
        issuer=text_in(launch.claims, "iss"),
        client_id=client_id,
        deployment_id=launch.deployment_id,
        launch_url=launch_url,
        return_url=launch.return_url,
        # Older Moodles send the word, as text.
        takes_several=settings.get("accept_multiple") in (True, "true"),
        takes_line_items=settings.get("accept_lineitem") not in (False, "false"),
        is_moodle=launch.is_from_moodle,
        echoed=echoed,
    )


def response_claims(request: LinkRequest, chosen: Sequence[Offer]) -> dict[str, Any]:
    """With nothing chosen, it tells the platform that the instructor cancelled."""
    return {
        "iss": request.client_id,
        "aud": request.issuer,
        "nonce": secrets.token_urlsafe(16),
        f"{LTI}message_type": "LtiDeepLinkingResponse",
        f"{LTI}version": VERSION,
        f"{LTI}deployment_id": request.deployment_id,
        f"{_DEEP_LINKING}/content_items": [_item(request, offer) for offer in chosen],
        **request.echoed,
    }


def _item(request: LinkRequest, offer: Offer) -> dict[str, Any]:
    """`available` has no end, since Canvas would then shut out extensions, late work and the solutions."""
    item: dict[str, Any] = {
        "type": _LINK,
        "title": offer.title,
        "url": request.launch_url,
        "custom": {"assignment": offer.name},
    }
    # A line item's maximum must be above zero.
    if request.takes_line_items and offer.maximum > 0:
        item["lineItem"] = {
            "label": offer.title,
            "scoreMaximum": maximum_on_platform(request, offer),
            "resourceId": offer.name,
            "tag": TAG,
        }
    # Moodle ignores the dates, and keeps this as the activity's description.
    if request.is_moodle and offer.dates_in_words:
        item["text"] = offer.dates_in_words
    submission = {}
    if offer.opens:
        item["available"] = {"startDateTime": _timestamp(offer.opens)}
        submission["startDateTime"] = _timestamp(offer.opens)
    if offer.due:
        submission["endDateTime"] = _timestamp(offer.due)
    if submission:
        item["submission"] = submission
    return item


def maximum_on_platform(request: LinkRequest, offer: Offer) -> float:
    """The assignment's own, unless the platform cannot take that."""
    is_whole = offer.maximum == round(offer.maximum)
    if request.is_moodle and not (is_whole and offer.maximum <= _MOODLE_MAXIMUM):
        return _MOODLE_MAXIMUM
    return round(offer.maximum) if is_whole else offer.maximum


def _timestamp(moment: datetime) -> str:
    return moment.replace(tzinfo=UTC).isoformat(timespec="seconds")
