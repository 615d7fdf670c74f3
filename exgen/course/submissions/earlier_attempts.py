"""A student's own attempts at a problem, with as much of their marks as the rules show."""

from dataclasses import dataclass, replace
from datetime import UTC, datetime

from exgen.course.course import Course
from exgen.course.marks.marking import marking_of, total
from exgen.course.submissions.visibility import shows_verdicts
from exgen.grading.results import PartMark
from exgen.grading.standings import Standing
from exgen.grading.verdicts import Verdict
from exgen.store.student_work import StudentAssignment


@dataclass(frozen=True)
class EarlierAttempt:
    """`answers` are as they stood after it, with those that it left alone. `at` is None for an undated row of a table.

    One that `is_taken` was within the limit and in time. `verdicts` and `score` are None for any other, and until
    verdicts are shown. `counts` is None while it would tell which attempt is the best. One that `is_saved` was
    typed and not submitted when a time limit ran out.
    """

    number: int
    at: datetime | None
    answers: dict[str, str]
    is_saved: bool
    is_taken: bool = False
    counts: bool | None = False
    verdicts: dict[str, Verdict] | None = None
    score: float | None = None


def earlier_attempts(
    course: Course, assignment: StudentAssignment, number: int, *, for_page: bool = False
) -> list[EarlierAttempt]:
    """Oldest first. On a page, a part whose mark was set by hand has no automatic verdict."""
    marking = marking_of(assignment, assignment.problem(number), course.settings.decimal_mark)
    is_shown = shows_verdicts(assignment)
    hides_best = not is_shown and marking.policy.count == "best" and len(marking.standings) > 1
    counting = marking.counting.index
    standings = {standing.index: standing for standing in marking.standings}
    found = []
    for index, attempt in enumerate(marking.problem.attempts):
        earlier = EarlierAttempt(
            number=index + 1,
            at=attempt.at.replace(tzinfo=UTC) if attempt.at else None,
            answers=attempt.answers,
            is_saved=attempt.is_saved,
        )
        if standing := standings.get(index):
            counts = None if hides_best else index == counting
            earlier = replace(earlier, answers=standing.answers, is_taken=True, counts=counts)
        if standing and is_shown:
            marks = marking.marks_of(standing, diagnose=False)
            if for_page:
                marks = [replace(mark, verdict=mark.shown_verdict) for mark in marks]
            earlier = replace(earlier, verdicts=_verdicts(marks, standing), score=total(marks))
        found.append(earlier)
    return found


def _verdicts(marks: list[PartMark], standing: Standing) -> dict[str, Verdict]:
    """An open question's mark is of its latest answer, so an earlier wording has no verdict."""
    return {mark.part: mark.verdict for mark in marks if mark.answer == standing.answers.get(mark.part)}
