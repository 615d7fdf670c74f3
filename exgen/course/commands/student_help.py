"""The commands about what students have typed and asked: their saved answers, and their queries."""

from typing import TYPE_CHECKING

from exgen.arguments import checked
from exgen.course.commands.folder import InFolder

if TYPE_CHECKING:
    from exgen.course.marks.mark_queries import Query
    from exgen.course.submissions.saving import SavedRow


class StudentHelpCommands(InFolder):
    @checked
    def saved(self, name: str, *, student: str | None = None) -> "list[SavedRow]":
        """The answers that students have typed and not submitted."""
        from exgen.course.submissions import saving

        return saving.unsubmitted(self._open(), name, student)

    @checked
    def queries(self, name: str | None = None, *, student: str | None = None, answered: bool = False) -> "list[Query]":
        """Students' queries about their marks: those that wait, oldest first, or else those that are answered."""
        from exgen.course.marks import replying

        return replying.queue(self._open(), answered=answered, name=name, student=student)

    @checked
    def reply(self, query: int, text: str, *, points: float | None = None, final: bool = False) -> str:
        """Answer a query. With `points`, set the part's mark in the same step."""
        from exgen.course.marks import replying

        return replying.reply(self._open(), query, text, points, final=final)
