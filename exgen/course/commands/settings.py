"""The command for a course's settings."""

from typing import TYPE_CHECKING

from exgen.arguments import checked
from exgen.course.commands.folder import InFolder
from exgen.workers import Workers

if TYPE_CHECKING:
    from exgen.course.admin.settings import SettingsChange


class SettingsCommands(InFolder):
    @checked
    def settings(
        self,
        *,
        title: str | None = None,
        time_zone: str | None = None,
        paper: str | None = None,
        units: str | None = None,
        decimal_mark: str | None = None,
        moment_side: str | None = None,
        base_url: str | None = None,
        apply: bool = False,
    ) -> "SettingsChange":
        """Show the settings, or change those given. The word "none" unsets the decimal mark or the address.

        A change that moves marks or restates dates is a preview, unless it comes with `apply`.
        """
        from exgen.course.admin.settings import change_settings
        from exgen.course.marks.scores import Scorer

        options = {
            "title": title,
            "time_zone": time_zone,
            "paper": paper,
            "units": units,
            "decimal_mark": decimal_mark,
            "moment_side": moment_side,
            "base_url": base_url,
        }
        given = {name: value for name, value in options.items() if value is not None}
        change = change_settings(Scorer(self._open(), Workers(1)), given, apply=apply)
        self.warn(change.warnings)
        return change
