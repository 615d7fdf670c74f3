"""The commands that change dates and marks. Most give back a sentence that says what changed."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from exgen.arguments import FilePath, checked
from exgen.course.commands.folder import InFolder, Processes
from exgen.errors import ExgenError
from exgen.workers import Progress, Workers, ignore_progress

if TYPE_CHECKING:
    from exgen.course.admin.history import HistoryRow
    from exgen.course.assignments.dates import Change
    from exgen.course.assignments.sittings import Sitting
    from exgen.course.marks.regrading import Regrade


class AdjustmentCommands(InFolder):
    def _told(self, change: "Change") -> str:
        self.warn(change.warnings)
        return change.message

    @checked
    def opens(self, name: str, time: str | date) -> str:
        """Move the time until which students see nothing of it. The word "none" removes it."""
        from exgen.course.assignments import scheduling
        from exgen.course.assignments.dates import read_opening

        course = self._open()
        moment = None if time == "none" else read_opening(str(time), course.zone)
        return self._told(scheduling.move_opens(course, name, moment))

    @checked
    def due(self, name: str, time: str | date) -> str:
        """Move the whole class's due date. The word "none" removes it."""
        from exgen.course.assignments import scheduling
        from exgen.exchange.timestamps import read_moment

        course = self._open()
        moment = None if time == "none" else read_moment(str(time), course.zone, is_deadline=True)
        return self._told(scheduling.move_due(course, name, moment))

    @checked
    def extend(
        self,
        name: str,
        student: str,
        time: str | date | None = None,
        *,
        attempts: int | None = None,
        add_attempts: int | None = None,
        extra_time: str | None = None,
        undo: bool = False,
    ) -> str:
        """Give one student a later due time, more attempts, or `extra_time` such as "15 min" or "25%"."""
        from exgen.course.marks import extending
        from exgen.exchange.timestamps import read_moment

        course = self._open()
        until = read_moment(str(time), course.zone, is_deadline=True) if time else None
        grant = extending.Grant(due=until, attempts=attempts, add_attempts=add_attempts, extra_time=extra_time)
        return self._told(extending.extend(course, name, student, grant, undo=undo))

    @checked
    def release(self, name: str, *, undo: bool = False) -> str:
        """Open the worked solutions to students, which ends their answering. On paper, it shows their marks."""
        from exgen.course.assignments import scheduling

        return self._told(scheduling.release(self._open(), name, undo=undo))

    @checked
    def sittings(self, name: str) -> "list[Sitting]":
        """Each student's clock under the time limit."""
        from exgen.course.assignments import sittings

        return list(sittings.sittings(self._open(), name).values())

    @checked
    def restart(self, name: str, student: str) -> str:
        """Let one student start a timed assignment again, with their whole time."""
        from exgen.course.assignments import sittings

        return self._told(sittings.restart(self._open(), name, student))

    @checked
    def override(
        self,
        name: str,
        student: str,
        part: str,
        points: float | None = None,
        *,
        reason: str = "",
        final: bool = False,
        undo: bool = False,
    ) -> str:
        """Set the mark of one part, such as "1.By" or "1b". It survives a regrade."""
        from exgen.course.marks import overriding

        has_points = points is not None
        if has_points == undo:
            raise ExgenError("give the points with --reason, or else --undo.")
        return overriding.override(self._open(), name, student, part, points, reason, final=final)

    @checked
    def drop(self, name: str, part: str, *, undo: bool = False) -> str:
        """Take a part out of everyone's score and total."""
        from exgen.course.marks import adjusting

        return adjusting.drop(self._open(), name, part, undo=undo)

    @checked
    def redraw(self, name: str, student: str, *, problem: int | None = None) -> str:
        """Give one student new numbers. Their earlier answers no longer count."""
        from exgen.course.marks import adjusting

        return adjusting.redraw(self._open(), name, student, problem)

    @checked
    def template(self, name: str, *, problem: int, out: FilePath) -> Path:
        """Save a problem's template as it was issued or last regraded, with its picture."""
        from exgen.course.assignments.assigning import stored_template
        from exgen.problems.bank import write_template
        from exgen.store import queries

        with self._open().database.reading() as session:
            stored = queries.problem_numbered(session, name, problem)
        path = self._output(out)
        write_template(stored_template(stored), stored.template_text, path)
        return path

    @checked
    def regrade(
        self,
        name: str,
        *,
        problem: int | None = None,
        template: FilePath | None = None,
        marking: str | None = None,
        apply: bool = False,
        never_lower: bool = False,
        reason: str = "",
        workers: Processes = 1,
        scheduler: str | None = None,
        progress: Progress = ignore_progress,
    ) -> "Regrade":
        """Mark again after correcting a template, or by stricter rules. Without `apply`, it is a preview."""
        from exgen.course.assignments.assignment_file import Slot
        from exgen.course.marks import regrading

        if (problem is None) != (template is None):
            raise ExgenError("--problem and --template go together.")
        course = self._open()
        corrected = {}
        if problem is not None and template is not None:
            reference = str(self._locate(template))
            corrected[problem] = Slot(choices=(course.bank.find(reference, self.folder),), reference=reference)
        options = regrading.RegradeOptions(marking=marking, apply=apply, never_lower=never_lower, reason=reason)
        with Workers(workers, scheduler) as pool:
            done = regrading.regrade(course, name, corrected, options, pool, progress)
        self.warn(done.warnings)
        return done

    @checked
    def history(self, name: str | None = None, student: str | None = None) -> "list[HistoryRow]":
        """Who changed what in an assignment or, with no `name`, in the whole course."""
        from exgen.course.admin.history import history

        return history(self._open(), name, student)
