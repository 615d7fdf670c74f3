"""The commands under `exgen course`."""

from typing import TYPE_CHECKING

from exgen.arguments import checked
from exgen.course.commands.folder import InFolder

if TYPE_CHECKING:
    from exgen.course.admin.copying import CourseCopy
    from exgen.course.admin.courses import ListedCourse


class ServiceCommands(InFolder):
    """The courses that are served with this one."""

    @checked
    def new(self, name: str, *, title: str = "", staff: str | None = None, with_staff: bool = False) -> "ListedCourse":
        """Start an empty course with the settings of this one. `staff` is its instructor's username."""
        from exgen.course.admin.founding import Founding, start_course

        return start_course(self._open(), Founding(name=name, title=title, founder=staff, with_staff=with_staff))

    @checked
    def copy(
        self,
        name: str,
        *,
        title: str = "",
        start: str | None = None,
        weeks: int | None = None,
        staff: str | None = None,
        with_staff: bool = False,
        apply: bool = False,
    ) -> "CourseCopy":
        """Copy this course to another term. It is a preview of the new dates, unless it comes with `apply`."""
        from exgen.course.admin.copying import copy_course
        from exgen.course.admin.founding import Founding
        from exgen.course.admin.shifting import Shift

        founding = Founding(name=name, title=title, founder=staff, with_staff=with_staff)
        copy = copy_course(self._open(), founding, Shift(start=start, weeks=weeks), apply=apply)
        self.warn(copy.warnings)
        return copy

    @checked
    def list(self) -> "list[ListedCourse]":
        """Every course of the service, beginning with the first."""
        from exgen.course.admin.courses import all_courses

        return all_courses(self._open())
