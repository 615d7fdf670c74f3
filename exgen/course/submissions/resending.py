"""Whether answers that were turned away keep their time when they are sent again.

A refusal can store nothing, so a student may hold refusals of several different answers. Once they can tell which
was right, a refusal is good only for a few minutes, and the history shows its use.
"""

from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.submissions.visibility import is_past_due, shows_solutions
from exgen.exchange.timestamps import in_words
from exgen.grading.clocks import Stage
from exgen.store import queries
from exgen.store.student_work import StudentAssignment, StudentProblem

_GRACE = timedelta(minutes=10)


@dataclass(frozen=True)
class TurnedAway:
    """The same answers were refused at `first_at`, and then with no long pause until `last_at`."""

    first_at: datetime
    last_at: datetime

    def is_recent(self, at: datetime) -> bool:
        return at - self.last_at <= _GRACE

    def again(self, at: datetime) -> "TurnedAway":
        """Somebody who keeps trying through a long failure does not run out of time."""
        return TurnedAway(first_at=self.first_at, last_at=at) if self.is_recent(at) else self


def keeps_time(turned_away: TurnedAway, assignment: StudentAssignment, number: int, arrived_at: datetime) -> bool:
    """`assignment` is as it stood when the answers came again."""
    problem = assignment.problem(number)
    if _has_changed_since(problem, turned_away.first_at):
        return False
    return turned_away.is_recent(arrived_at) or not _could_learn_more(assignment, problem, arrived_at)


def _has_changed_since(problem: StudentProblem, moment: datetime) -> bool:
    """Saved answers that have come to count are a later attempt too."""
    times = [problem.redrawn_at, *(attempt.at for attempt in problem.attempts)]
    return any(time > moment for time in times if time)


def _could_learn_more(assignment: StudentAssignment, problem: StudentProblem, at: datetime) -> bool:
    """Whether solutions or verdicts are shown that a student cannot see while answering."""
    if shows_solutions(assignment, at):
        return True
    if assignment.terms.policy.feedback == "immediate":
        return problem.has_saved_attempt
    return is_past_due(assignment, at)


def record_if_late(
    course: Course, session: Session, assignment: StudentAssignment, number: int, kept: datetime, arrived_at: datetime
) -> None:
    """Follows the storing of answers under the time that they `kept`."""
    is_over = assignment.terms.stage(arrived_at) is Stage.OVER
    if not (is_over or is_past_due(assignment, arrived_at) or shows_solutions(assignment, arrived_at)):
        return
    said = (
        f"Answers to problem {number} were turned away on {in_words(kept, course.zone)}, and keep that time. "
        f"They came again on {in_words(arrived_at, course.zone)}, which would have been too late."
    )
    queries.record(session, queries.assignment_named(session, assignment.name), said, assignment.student.id)
