"""Where a platform sends its administrator's browser, with an instructor's link, to register exgen."""

from fastapi import APIRouter, Request, Response

from exgen.course.lti import invitations
from exgen.errors import ExgenError
from exgen.lti.platforms import origin_of
from exgen.lti.tool import Tool
from exgen.store.database import DatabaseFailure
from exgen.web.lti.platforms import address_of
from exgen.web.lti.root import FirstCourse
from exgen.web.responses import page, sentence

router = APIRouter()

_STATUS = {invitations.NoSuchLink: 404, invitations.LinkInUse: 409}
_TRY_AGAIN = "The link has not been used up."


@router.get("/lti/register/{secret}", name="lti.register")
def register(
    request: Request, first: FirstCourse, secret: str, openid_configuration: str = "", registration_token: str = ""
) -> Response:
    _let_frame(request, openid_configuration, request.headers.get("referer", ""))
    try:
        tool = Tool.at(address_of(request))
        platform = invitations.accept(
            first, secret, tool, configuration_url=openid_configuration, token=registration_token
        )
    except DatabaseFailure:
        raise
    except ExgenError as refusal:
        error = sentence(refusal)
        if type(refusal) not in _STATUS:
            error = f"{error} {_TRY_AGAIN}"
        return page(request, "lti/registered", "Not registered", _STATUS.get(type(refusal), 400), error=error)
    _let_frame(request, openid_configuration, request.headers.get("referer", ""), *platform.origins)
    return page(request, "lti/registered", "Registered", notice=f"The tool is registered with {platform.issuer}.")


def _let_frame(request: Request, *addresses: str) -> None:
    """The platform is not registered yet, and must show even a refusal. The page has nothing to press."""
    request.state.frame_ancestors = sorted(set(filter(None, map(origin_of, addresses))))
