"""The command that lists and settles scanned boxes."""

from typing import TYPE_CHECKING

from exgen.arguments import FilePath, checked
from exgen.course.commands.folder import InFolder
from exgen.errors import ExgenError

if TYPE_CHECKING:
    from exgen.course.scans.reviewing_by_name import BoxInReview


class ReviewCommands(InFolder):
    @checked
    def review(
        self,
        name: str,
        *,
        student: str | None = None,
        part: str | None = None,
        crops: FilePath | None = None,
        text: str | None = None,
        insist: bool = False,
        points: float | None = None,
        comment: str = "",
        nothing: bool = False,
    ) -> "list[BoxInReview] | str":
        """List the boxes in review. With `text`, `points` or `nothing`, settle that of a `student` and `part`."""
        from exgen.course.scans import reviewing_by_name as by_name

        course = self._open()
        if text is None and points is None and not nothing:
            rows = by_name.list_queue(course, name, student or "", part or "")
            if crops is not None:
                by_name.save_crops(course, name, rows, self._output(crops))
            return rows
        if not student or not part:
            raise ExgenError("name the student and the part whose box is to be settled.")
        decision = by_name.decision_from(text=text, insist=insist, points=points, comment=comment, nothing=nothing)
        return by_name.settle_part(course, name, student, part, decision)
