"""The commands for the term view, its weights, and one student's attempts."""

from typing import TYPE_CHECKING

from exgen.arguments import FilePath, checked
from exgen.course.commands.folder import InFolder, Processes
from exgen.errors import ExgenError
from exgen.workers import Progress, Workers, ignore_progress

if TYPE_CHECKING:
    from exgen.course.marks.attempts import StudentAttempts
    from exgen.course.marks.term import Term


class TermCommands(InFolder):
    @checked
    def term(
        self,
        student: str | None = None,
        *,
        out: FilePath | None = None,
        workers: Processes = 1,
        progress: Progress = ignore_progress,
    ) -> "Term":
        """Students against assignments, with weighted totals. `out` names a .csv or .xlsx file to write as well."""
        from exgen.course.commands.tables import write_table
        from exgen.course.marks.scores import Scorer
        from exgen.course.marks.term import term, term_table

        with Workers(workers) as pool:
            whole = term(Scorer(self._open(), pool, progress), student)
        if out:
            write_table(self._output(out), term_table(whole))
        return whole

    @checked
    def weight(self, name: str, weight: float | None = None, *, undo: bool = False) -> str:
        """Set what an assignment counts for in the term. `undo` goes back to the default."""
        from exgen.course.marks.weights import set_weights

        has_weight = weight is not None
        if has_weight == undo:
            raise ExgenError("give the weight, or else --undo.")
        return set_weights(self._open(), {name: weight})

    @checked
    def attempts(self, name: str, student: str) -> "StudentAttempts":
        """One student's attempts in order, with the key and the marks that count."""
        from exgen.course.marks.attempts import attempts_of

        return attempts_of(self._open(), name, student)
