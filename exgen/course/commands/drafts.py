"""The commands that compose an assignment before it is issued."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from exgen.arguments import FilePath, checked
from exgen.course.commands.folder import InFolder, Processes
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.workers import Progress, Workers, ignore_progress

if TYPE_CHECKING:
    from exgen.course.assignments.assigning import Issue
    from exgen.course.assignments.drafts import DraftRecord


class DraftCommands(InFolder):
    """Those that change a draft give it back as it then stands."""

    @checked
    def new(self, name: str = "", *, kind: str = "homework", set: Mapping[str, Any] | None = None) -> "DraftRecord":
        """Begin a draft of a homework, a quiz or an exam. `set` has keys of an assignment's file."""
        from exgen.course.assignments import drafts

        return drafts.create_draft(self._open(), name, kind=kind, settings=set)

    @checked
    def show(self, name: str) -> "DraftRecord":
        """A draft's settings and problems."""
        from exgen.course.assignments import drafts

        return drafts.draft_named(self._open(), name)

    @checked
    def edit(self, name: str, *, set: Mapping[str, Any] | None = None, rename: str | None = None) -> "DraftRecord":
        """Change the title, dates or rules. An empty value goes back to the default."""
        from exgen.course.assignments import drafts

        return drafts.update_draft(self._open(), name, set or {}, new_name=rename)

    @checked
    def add(
        self,
        name: str,
        template: str | None = None,
        *,
        topic: str | None = None,
        difficulty: str | None = None,
        points: float | None = None,
    ) -> "DraftRecord":
        """Add a template of the bank by its id, or one to be drawn from a topic."""
        from exgen.course.assignments import drafts

        if (template is None) == (topic is None):
            raise ExgenError("give a template's id, or else a topic to draw from.")
        problem = drafts.DraftProblem(id=template, topic=topic, difficulty=difficulty, points=points)
        return drafts.add_problems(self._open(), name, [problem])

    @checked
    def remove(self, name: str, problem: int) -> "DraftRecord":
        """Take out the problem of this number."""
        from exgen.course.assignments import drafts

        return drafts.change_draft(self._open(), name, partial(drafts.with_problem_removed, number=problem))

    @checked
    def move(self, name: str, problem: int, to: int) -> "DraftRecord":
        """Give a problem another place."""
        from exgen.course.assignments import drafts

        return drafts.change_draft(self._open(), name, partial(drafts.with_problem_moved, number=problem, to=to))

    @checked
    def points(self, name: str, problem: int, points: float | None = None) -> "DraftRecord":
        """Make a problem worth so much, or with no points what its template says."""
        from exgen.course.assignments import drafts

        return drafts.change_draft(self._open(), name, partial(drafts.with_points, number=problem, points=points))

    @checked
    def preview(self, name: str, out: FilePath, *, solutions: bool = False, seed: int = 1) -> Path:
        """Print a sample student's sheet, or its worked solutions."""
        from exgen.course.assignments.printing import Document, print_once
        from exgen.course.assignments.samples import sample_of

        course = self._open()
        path = self._output(out)
        document = Document.SOLUTIONS if solutions else Document.SHEETS
        write_atomically(path, print_once(course, sample_of(course, name, seed), document))
        return path

    @checked
    def issue(
        self, name: str, *, workers: Processes = 1, scheduler: str | None = None, progress: Progress = ignore_progress
    ) -> "Issue":
        """Issue it to the class, and save it as NAME.yaml."""
        from exgen.course.assignments import drafts

        course = self._open()
        with Workers(workers, scheduler) as pool:
            issue = drafts.issue_draft(course, drafts.draft_named(course, name), pool, progress)
        self.warn(issue.warnings)
        return issue

    @checked
    def delete(self, name: str) -> str:
        """Throw a draft away."""
        from exgen.course.assignments import drafts

        return drafts.delete_draft(self._open(), name)

    @checked
    def list(self) -> "Sequence[DraftRecord]":
        """The drafts, with the one that was changed last first."""
        from exgen.course.assignments import drafts

        return drafts.list_drafts(self._open())
