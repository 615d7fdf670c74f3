"""The commands under `exgen staff`."""

from typing import TYPE_CHECKING

from exgen.arguments import checked
from exgen.course.commands.folder import InFolder

if TYPE_CHECKING:
    from exgen.course.admin.staff import Member


class StaffCommands(InFolder):
    """A course's instructors and assistants."""

    @checked
    def add(self, username: str, *, name: str = "", role: str = "assistant") -> str:
        """Make an account. Gives its first password."""
        from exgen.course.admin.staff import add_staff

        return add_staff(self._open(), username, name, role)

    @checked
    def edit(self, username: str, *, name: str | None = None, role: str | None = None) -> str:
        """Change somebody's name or role."""
        from exgen.course.admin.staff import edit_staff

        return edit_staff(self._open(), username, name=name, role=role)

    @checked
    def remove(self, username: str) -> str:
        """Delete an account with its tokens. The history keeps the name."""
        from exgen.course.admin.staff import remove_staff

        return remove_staff(self._open(), username)

    @checked
    def list(self) -> "list[Member]":
        """The accounts, oldest first."""
        from exgen.course.admin.staff import list_staff

        return list_staff(self._open())
