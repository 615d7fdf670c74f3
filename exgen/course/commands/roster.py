"""The commands under `exgen roster`."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from exgen.arguments import FilePath, checked
from exgen.course.commands.folder import InFolder
from exgen.errors import ExgenError
from exgen.files import json_text, write_atomically

if TYPE_CHECKING:
    from exgen.course.admin.one_student import StudentChange
    from exgen.course.admin.roster import RosterChange
    from exgen.exchange.rosters import Person


class RosterCommands(InFolder):
    """A course's class list."""

    @checked
    def import_(
        self,
        file: FilePath,
        *,
        sync: bool = False,
        dry_run: bool = False,
        column: Mapping[str, str] | None = None,
        sheet: str | None = None,
        encoding: str | None = None,
    ) -> "RosterChange":
        """Add new students and update known ones. `column` gives headings by field."""
        from exgen.course.admin.roster import import_roster
        from exgen.exchange.rosters import read_roster
        from exgen.exchange.tables import Source

        course = self._open()
        roster = read_roster(Source.at(self._input(file), encoding, sheet, column))
        change = import_roster(course, roster, sync=sync, dry_run=dry_run)
        self.warn(change.warnings)
        return change

    @checked
    def add(
        self,
        name: str,
        *,
        number: str | None = None,
        username: str | None = None,
        email: str | None = None,
        canvas_id: str | None = None,
        section: str | None = None,
        extra_time: float | None = None,
    ) -> "StudentChange":
        """Add one student, who needs a number, a username or an email. `extra_time` is a percentage."""
        from exgen.course.admin.one_student import StudentEdit, add_student

        details = StudentEdit(
            name=name,
            number=number,
            username=username,
            email=email,
            canvas_id=canvas_id,
            section=section,
            extra_time=extra_time,
        )
        change = add_student(self._open(), details)
        self.warn(change.warnings)
        return change

    @checked
    def edit(
        self,
        student: str,
        *,
        name: str | None = None,
        number: str | None = None,
        username: str | None = None,
        email: str | None = None,
        canvas_id: str | None = None,
        section: str | None = None,
        extra_time: float | None = None,
        left: bool | None = None,
    ) -> "StudentChange":
        """Change the details that are given. Empty text clears one. The student keeps their variants and marks."""
        from exgen.course.admin.one_student import StudentEdit, edit_student

        edit = StudentEdit(
            name=name,
            number=number,
            username=username,
            email=email,
            canvas_id=canvas_id,
            section=section,
            extra_time=extra_time,
            left=left,
        )
        change = edit_student(self._open(), student, edit)
        self.warn(change.warnings)
        return change

    @checked
    def export(self, student: str, out: FilePath) -> Path:
        """Write all that the course holds about one student, as JSON."""
        from exgen.course.admin.personal_data import export_student

        path = self._output(out)
        write_atomically(path, json_text(export_student(self._open(), student), indent=1).encode())
        return path

    @checked
    def erase(self, student: str, *, yes: bool = False) -> str:
        """Delete one student with all their variants, answers and marks. Gives their id."""
        from exgen.course.admin.personal_data import erase_student

        if not yes:
            raise ExgenError("erasing cannot be undone. Add --yes to confirm it.")
        return erase_student(self._open(), student)

    @checked
    def list(self, *, all: bool = False) -> "list[Person]":
        """The students. With `all`, also those who have left."""
        from exgen.course.admin.roster import list_students

        return list_students(self._open(), with_those_who_left=all)
