"""The commands under `exgen lti` that pass rosters and marks to and from a platform."""

from typing import TYPE_CHECKING

from exgen.arguments import checked
from exgen.course.commands.folder import InFolder

if TYPE_CHECKING:
    from exgen.course.lti.deliveries import Status
    from exgen.course.lti.syncing import Synced


class SyncCommands(InFolder):
    @checked
    def sync(self) -> "Synced":
        """Read the platform's members, and send the marks that are waiting."""
        from exgen.course.lti.syncing import sync_now

        done = sync_now(self._open())
        self.warn(done.warnings)
        return done

    @checked
    def status(self, name: str | None = None, *, student: str | None = None) -> "Status":
        """Which marks are sent, waiting and refused, with the reasons."""
        from exgen.course.lti.deliveries import status

        return status(self._open(), name, student)

    @checked
    def resend(self, name: str | None = None, *, everything: bool = False) -> str:
        """Queue the marks that did not arrive, or with `everything` all of them."""
        from exgen.course.lti.deliveries import send_again

        return send_again(self._open(), name, everything=everything)
