"""A student's own attempts at a problem, with as much of their marks as the rules show."""

from dataclasses import dataclass
from datetime import UTC, datetime

from exgen.course.course import Course
from exgen.course.marks.marking import Marking, marking_of, total
from exgen.course.submissions.visibility import shows_verdicts
from exgen.grading.standings import Standing
from exgen.grading.verdicts import Verdict
from exgen.store.student_work import StudentAssignment


@dataclass(frozen=True)
class EarlierAttempt:
    """`answers` are as they stood after it, with those that it left alone. `at` is None for an undated row of a table.

    One that `is_taken` was within the limit and in time. `verdicts` and `score` are None for any other, and until
    verdicts are shown. `counts` is None while it would tell which attempt is the best.
    """

    number: int
    at: datetime | None
    answers: dict[str, str]
    is_taken: bool
    counts: bool | None
    verdicts: dict[str, Verdict] | None = None
    score: float | None = None


def earlier_attempts(course: Course, assignment: StudentAssignment, number: int) -> list[EarlierAttempt]:
    """Oldest first."""
    marking = marking_of(assignment, assignment.problem(number), course.settings.decimal_mark)
    is_shown = shows_verdicts(assignment)
    hides_best = not is_shown and marking.policy.count == "best" and len(marking.standings) > 1
    counting = marking.counting.index
    standings = {standing.index: standing for standing in marking.standings}
    found = []
    for index, attempt in enumerate(marking.problem.attempts):
        at = attempt.at.replace(tzinfo=UTC) if attempt.at else None
        standing = standings.get(index)
        if standing is None:
            found.append(EarlierAttempt(number=index + 1, at=at, answers=attempt.answers, is_taken=False, counts=False))
            continue
        earlier = EarlierAttempt(
            number=index + 1,
            at=at,
            answers=standing.answers,
            is_taken=True,
            counts=None if hides_best else index == counting,
            verdicts=_verdicts(marking, standing) if is_shown else None,
            score=total(marking.marks_of(standing, diagnose=False)) if is_shown else None,
        )
        found.append(earlier)
    return found


def _verdicts(marking: Marking, standing: Standing) -> dict[str, Verdict]:
    """An open question's mark is of its latest answer, so an earlier wording has no verdict."""
    marks = marking.marks_of(standing, diagnose=False)
    return {mark.part: mark.verdict for mark in marks if mark.answer == standing.answers.get(mark.part)}
