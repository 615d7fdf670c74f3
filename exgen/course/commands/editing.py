"""The commands that list assignments, and change them after issue."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from exgen.arguments import FilePath, checked
from exgen.course.commands.folder import InFolder, Processes
from exgen.files import path_from
from exgen.workers import Progress, Workers, ignore_progress

if TYPE_CHECKING:
    from exgen.course.assignments.assignment_file import Slot
    from exgen.course.assignments.editing import Edited
    from exgen.course.assignments.latecomers import CatchUp, Latecomer
    from exgen.course.assignments.listing import Listed
    from exgen.course.course import Course


class EditingCommands(InFolder):
    @checked
    def assignments(self, *, withdrawn: bool = False) -> "list[Listed]":
        """The assignments that are issued, and how each stands."""
        from exgen.course.assignments.listing import list_assignments

        return list_assignments(self._open(), withdrawn=withdrawn)

    @checked
    def edit(
        self,
        name: str,
        *,
        set: Mapping[str, Any] | None = None,
        add: FilePath | Sequence[FilePath] = (),
        replace: Mapping[int, FilePath] | None = None,
        points: Mapping[int, float | None] | None = None,
        apply: bool = False,
        never_lower: bool = False,
        reason: str = "",
        previewed: str | None = None,
        workers: Processes = 1,
        scheduler: str | None = None,
        progress: Progress = ignore_progress,
    ) -> "Edited":
        """Change an issued assignment's title, dates, rules or problems. Without `apply`, it is a preview.

        `set` has keys of an assignment's file. `replace` and `points` go by problem number. With `previewed`, which is
        a preview's `seal`, it is applied only if it would still do the same.
        """
        from exgen.course.assignments.editing import Edit, edit_assignment

        course = self._open()
        added = [add] if isinstance(add, str | os.PathLike) else add
        edit = Edit(
            settings=set or {},
            added=[self._slot(course, template) for template in added],
            replaced={number: self._slot(course, template) for number, template in (replace or {}).items()},
            points=points or {},
            never_lower=never_lower,
            reason=reason,
            apply=apply,
            previewed=previewed,
        )
        with Workers(workers, scheduler) as pool:
            edited = edit_assignment(course, name, edit, pool, progress)
        self.warn(edited.warnings)
        return edited

    def _slot(self, course: "Course", template: FilePath) -> "Slot":
        """By its id in the bank, or by its path."""
        from exgen.course.assignments.assignment_file import Slot
        from exgen.problems.bank import is_path

        reference = os.fspath(template)
        if is_path(reference):
            reference = path_from(self.folder, self._input(template))
        return Slot.of(course.bank.find(reference, self.folder), reference)

    @checked
    def latecomers(self, name: str | None = None) -> "list[Latecomer]":
        """The students who lack an assignment's variants, since they joined after it was issued."""
        from exgen.course.assignments.latecomers import latecomers

        return latecomers(self._open(), name)

    @checked
    def catch_up(
        self,
        name: str | None = None,
        *,
        workers: Processes = 1,
        scheduler: str | None = None,
        progress: Progress = ignore_progress,
    ) -> "CatchUp":
        """Give latecomers their variants of one assignment, or of all. It needs no file."""
        from exgen.course.assignments.latecomers import catch_up

        with Workers(workers, scheduler) as pool:
            done = catch_up(self._open(), name, pool, progress)
        self.warn(done.warnings)
        return done
