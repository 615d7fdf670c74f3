"""The commands under `exgen lti`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from exgen.arguments import checked
from exgen.course.commands.lti_sync import SyncCommands
from exgen.errors import ExgenError
from exgen.resources import LOCAL_ADDRESS

if TYPE_CHECKING:
    from exgen.course.lti.contexts import ListedContext
    from exgen.course.lti.invitations import NewInvitation
    from exgen.course.lti.people import ListedUser
    from exgen.course.lti.registering import ListedPlatform
    from exgen.course.lti.rotation import ListedKey
    from exgen.lti.tool import Tool


class LtiCommands(SyncCommands):
    """Learning platforms, such as Moodle and Canvas."""

    @checked
    def add(
        self,
        *,
        issuer: str,
        client_id: str,
        deployment_id: str,
        auth_url: str,
        token_url: str,
        keys_url: str,
        site: str | None = None,
    ) -> str:
        """Register a platform by hand, or update its addresses. `site` is where its pages are, if not at these."""
        from exgen.course.lti.registering import add_platform
        from exgen.lti.platforms import Platform

        platform = Platform(
            issuer=issuer,
            client_id=client_id,
            deployment_id=deployment_id,
            auth_url=auth_url,
            token_url=token_url,
            keys_url=keys_url,
            further_origins=(site,) if site else (),
        )
        return add_platform(self._open(), platform)

    @checked
    def list(self) -> "list[ListedPlatform]":
        """The registrations that this course made or uses."""
        from exgen.course.lti.registering import list_platforms

        return list_platforms(self._open())

    @checked
    def remove(self, platform: int) -> str:
        """Remove the registration that has this `id`. Students keep their work."""
        from exgen.course.lti.registering import remove_platform

        return remove_platform(self._open(), platform)

    @checked
    def deploy(self, platform: int, deployment_id: str) -> str:
        """Accept a further deployment of a registered platform."""
        from exgen.course.lti.registering import add_deployment

        return add_deployment(self._open(), platform, deployment_id)

    @checked
    def addresses(self) -> "Tool":
        """What to enter in the platform, to register by hand."""
        from exgen.lti.tool import Tool

        return Tool.at(self._address())

    @checked
    def canvas(self) -> dict[str, Any]:
        """The JSON for a Canvas developer key."""
        from exgen.lti.tool import canvas_configuration

        return canvas_configuration(self.addresses())

    @checked
    def invite(self) -> "NewInvitation":
        """Make a link with which a platform's administrator registers exgen, once."""
        from exgen.course.lti.invitations import invite

        return invite(self._open(), self._address())

    @checked
    def withdraw_invitations(self) -> str:
        """Withdraw the links that are not used yet."""
        from exgen.course.lti.invitations import withdraw_invitations

        return withdraw_invitations(self._open())

    @checked
    def keys(self) -> "Sequence[ListedKey]":
        """The signing keys that are published, with nothing of their private halves."""
        from exgen.course.lti.rotation import list_keys

        return list_keys(self._open())

    @checked
    def rotate(self, *, now: bool = False) -> str:
        """Publish a new signing key, which signs a day later. With `now`, it replaces the others at once."""
        from exgen.course.lti.rotation import rotate

        return rotate(self._open(), at_once=now)

    def _address(self) -> str:
        from exgen.course.lti.registering import service_address

        course = self._open()
        if not course.settings.base_url:
            self.warn(["course.yaml has no base_url, so only a platform on this machine can use this."])
        return service_address(course, LOCAL_ADDRESS)

    @checked
    def people(self) -> "Sequence[ListedUser]":
        """Those who have come from a platform. Any who wait for an instructor are first."""
        from exgen.course.lti.people import list_people

        return list_people(self._open())

    @checked
    def match(self, person: int, student: str | None = None, *, new: bool = False) -> str:
        """Say which student somebody from a platform is, or add them as a `new` one."""
        from exgen.course.lti.people import match_person

        if new == (student is not None):
            raise ExgenError("either name a student, or ask for a new one.")
        return match_person(self._open(), person, student)

    @checked
    def role(self, person: int, role: str) -> str:
        """Fix somebody's role as student, assistant, instructor or none, or have it follow the platform."""
        from exgen.course.lti.people import set_role

        return set_role(self._open(), person, role)

    @checked
    def contexts(self) -> "Sequence[ListedContext]":
        """The platforms' courses that lead to this one."""
        from exgen.course.lti.contexts import list_contexts

        return list_contexts(self._open())

    @checked
    def untie(self, context: int) -> str:
        """Stop a platform's course from leading here. Its students keep their work."""
        from exgen.course.lti.contexts import untie

        return untie(self._open(), context)
