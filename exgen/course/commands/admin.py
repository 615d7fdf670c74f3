"""The commands that start a course, look after it, and say who may come in."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from exgen.arguments import FilePath, checked
from exgen.course.commands.folder import InFolder
from exgen.course_folders import path_in_service
from exgen.resources import LOCAL_ADDRESS

if TYPE_CHECKING:
    from exgen.course.admin.doctor import Finding
    from exgen.course.admin.kept_backups import KeptBackup


class StudentLink(NamedTuple):
    """A row of the table of links."""

    student: str
    name: str
    email: str
    link: str
    code: str


class AdminCommands(InFolder):
    def init(self, **settings: str | None) -> None:
        """Make the course folder, with these settings and an empty database."""
        from exgen.course.course import Course, folder_warnings

        Course.create(self.folder, **settings)
        self.warn(folder_warnings(self.folder))

    @checked
    def links(self, out: FilePath | None = None) -> list[StudentLink]:
        """Each student's private link and code. `out` names a .csv or .xlsx file to write them to as well."""
        from exgen.course.admin.links import links_table
        from exgen.course.commands.tables import write_table

        course = self._open()
        if not course.settings.base_url:
            self.warn(["course.yaml has no base_url, so these links work on this machine only."])
        table = links_table(course, course.settings.base_url or LOCAL_ADDRESS + path_in_service(course.folder))
        if out:
            write_table(self._output(out), table)
        return [StudentLink._make(row) for row in table[1:]]

    @checked
    def revoke(self, student: str) -> str:
        """Replace a student's link and code, which signs them out. Gives the new code."""
        from exgen.course.admin import access

        return access.revoke_code(self._open(), student)

    @checked
    def token(self, name: str, *, staff: str | None = None, undo: bool = False) -> str | None:
        """Make a token for the JSON API, or with `undo` revoke it. With `staff`, it acts as that person."""
        from exgen.course.admin import access

        if undo:
            access.revoke_token(self._open(), name)
            return None
        return access.issue_token(self._open(), name, staff)

    @checked
    def password(self, password: str, *, staff: str | None = None) -> None:
        """Set the first instructor's password, or that of the username `staff`. This signs them out."""
        from exgen.course.admin.staff import FIRST_INSTRUCTOR, set_password

        set_password(self._open(), password, staff or FIRST_INSTRUCTOR)

    @checked
    def backup(self, out: FilePath | None = None) -> Path:
        """Save the database, settings and templates, by default to a new file in backups/."""
        from exgen.course.admin.backups import back_up

        path = self._output(out) if out else None
        return back_up(self._open(), path)

    @checked
    def backups(self, *, delete: str | None = None) -> "list[KeptBackup]":
        """The backups in backups/, newest first. `delete` names one to delete beforehand."""
        from exgen.course.admin.kept_backups import delete_backup, kept_backups

        course = self._open()
        if delete is not None:
            delete_backup(course, delete)
        return kept_backups(course)

    @checked
    def restore(self, file: FilePath, *, dry_run: bool = False) -> Path | None:
        """Replace the database with a backup's, and put back missing files. Gives a backup of what it replaced.

        With `dry_run`, it only warns of what would be lost.
        """
        from exgen.course.admin import backups
        from exgen.course.course import folder_warnings

        if dry_run:
            self.warn(backups.preview_restore(self._open(), self._input(file)))
            return None
        replaced, warnings = backups.restore(self.folder, self._input(file))
        self.warn([*warnings, *folder_warnings(self.folder)])
        return replaced

    @checked
    def doctor(self) -> "list[Finding]":
        """Check the libraries, the fonts, and the course's folder and database."""
        from exgen.course.admin.doctor import examine

        return list(examine(self.folder))
