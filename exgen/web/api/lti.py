"""Learning platforms: their registrations, the links that make them, and the tool's keys."""

from typing import Any

from fastapi import Request

from exgen.course.lti import invitations, registering, rotation
from exgen.course.lti.invitations import NewInvitation
from exgen.course.lti.registering import ListedPlatform
from exgen.course.lti.rotation import ListedKey
from exgen.lti.platforms import Platform
from exgen.lti.tool import Tool, canvas_configuration
from exgen.web.api.callers import Done, Sent, instructor_api
from exgen.web.lti.platforms import address_of
from exgen.web.sessions import TheCourse

router = instructor_api("/lti")


class NewPlatform(Sent):
    issuer: str
    client_id: str
    deployment_id: str
    auth_url: str
    token_url: str
    keys_url: str
    site: str | None = None


class NewDeployment(Sent):
    deployment_id: str


class Rotation(Sent):
    now: bool = False


@router.get("/platforms")
def list_platforms(course: TheCourse) -> list[ListedPlatform]:
    return registering.list_platforms(course)


@router.post("/platforms")
def add_platform(course: TheCourse, sent: NewPlatform) -> Done:
    """Registers a platform by hand, or updates its addresses."""
    platform = Platform(**sent.model_dump(exclude={"site"}), further_origins=(sent.site,) if sent.site else ())
    return Done(message=registering.add_platform(course, platform))


@router.delete("/platforms/{platform_id}")
def remove_platform(course: TheCourse, platform_id: int) -> Done:
    return Done(message=registering.remove_platform(course, platform_id))


@router.post("/platforms/{platform_id}/deployments")
def add_deployment(course: TheCourse, platform_id: int, sent: NewDeployment) -> Done:
    return Done(message=registering.add_deployment(course, platform_id, sent.deployment_id))


@router.get("/addresses")
def tool_addresses(request: Request) -> Tool:
    return Tool.at(address_of(request))


@router.get("/canvas")
def canvas_key(request: Request) -> dict[str, Any]:
    """The JSON for a Canvas developer key."""
    return canvas_configuration(Tool.at(address_of(request)))


@router.post("/invitations")
def invite(request: Request, course: TheCourse) -> NewInvitation:
    """Makes a link for dynamic registration, which is given here alone."""
    return invitations.invite(course, address_of(request))


@router.delete("/invitations")
def withdraw_invitations(course: TheCourse) -> Done:
    return Done(message=invitations.withdraw_invitations(course))


@router.get("/keys")
def list_keys(course: TheCourse) -> list[ListedKey]:
    return rotation.list_keys(course)


@router.post("/keys")
def rotate_key(course: TheCourse, sent: Rotation | None = None) -> Done:
    return Done(message=rotation.rotate(course, at_once=sent is not None and sent.now))
