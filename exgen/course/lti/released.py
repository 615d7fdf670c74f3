"""What a platform's gradebook should show for one student's assignment: the mark that they may see here."""

from dataclasses import asdict, dataclass
from datetime import datetime, timedelta
from typing import Any

from exgen.course.marks.scores import digest_of
from exgen.course.marks.totals import mark_assignment
from exgen.course.submissions.visibility import shows_verdicts
from exgen.grading.clocks import Stage
from exgen.grading.numerals import DecimalMark
from exgen.grading.policy import days_late, end_of_due_minute
from exgen.grading.results import StudentMarks
from exgen.lti.scores import Mark, written_time
from exgen.store.student_work import StudentAssignment

LEFT = "The student has left the course."
WITHDRAWN = "The assignment is withdrawn, or not issued yet."
NO_SHEET = "The student has not been issued this assignment."
HIDDEN = "The student cannot see this mark yet."
NO_WORK = "Nothing has been handed in."
AWAITING = "A part awaits marking."
NO_POINTS = "The assignment is worth no points."
REMATCHED = "A match between the platform's user and a student has been corrected."
UNMARKABLE = "The mark could not be worked out. The server's log has the details."

# Every mark is looked at this often, in case a change has left no sign.
LONGEST_REST = timedelta(days=1)
# Answers that arrived just before a sitting's end may be stored a little after it.
_TIME_TO_STORE = timedelta(minutes=1)
_SHORTEST_WAIT_FOR_A_SITTING = timedelta(minutes=5)


@dataclass(frozen=True)
class Finding:
    """With no `mark`, `reason` says why. If it `is_held`, the platform keeps what it has, and if not, that is cleared.

    `digest` tells what was marked, if anything was.
    """

    mark: Mark | None = None
    reason: str = ""
    is_held: bool = False
    digest: str = ""

    def stored(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_stored(cls, fields: dict[str, Any]) -> "Finding":
        return cls(**(fields | {"mark": mark_from(fields.get("mark"))}))


def mark_from(stored: dict[str, Any] | None) -> Mark | None:
    return Mark(**stored) if stored else None


def finding_for(assignment: StudentAssignment, decimal_mark: DecimalMark, last: Finding) -> Finding:
    """Nothing is marked again if all that the `last` finding rested on is the same."""
    if assignment.student.has_left:
        return Finding(reason=LEFT, is_held=True)
    if not assignment.problems:
        return Finding(reason=NO_SHEET)
    if not shows_verdicts(assignment):
        return Finding(reason=HIDDEN)
    digest = digest_of(assignment, decimal_mark)
    if digest == last.digest:
        return last
    marks = mark_assignment(assignment, decimal_mark, diagnose=False)
    if not marks.has_grade:
        return Finding(reason=NO_WORK, digest=digest)
    if marks.awaiting:
        return Finding(reason=AWAITING, is_held=True, digest=digest)
    if not marks.out_of:
        return Finding(reason=NO_POINTS, digest=digest)
    mark = Mark(points=marks.score, out_of=marks.out_of, submitted_at=_submitted_at(assignment, marks))
    return Finding(mark=mark, digest=digest)


def _submitted_at(assignment: StudentAssignment, marks: StudentMarks) -> str | None:
    """The last attempt's time, leaving out any that was later than the answers which earned the mark."""
    latest_day = max(part.days_late for part in marks.parts)
    times = []
    for problem in assignment.problems:
        for attempt in problem.attempts:
            if attempt.at and days_late(attempt.at, assignment.terms.due) <= latest_day:
                times.append(attempt.at)
    if not times:
        return None
    last = max(times)
    due = assignment.terms.due
    if due and not days_late(last, due):
        # The due time's own minute is on time here, and late in Canvas.
        last = min(last, due)
    return written_time(last)


def next_look(assignment: StudentAssignment, now: datetime) -> datetime:
    """The first moment at which time alone may change the mark, or whether the student may see it."""
    terms = assignment.terms
    moments = [now + LONGEST_REST]
    if terms.opens:
        moments.append(terms.opens)
    if terms.due:
        moments.append(end_of_due_minute(terms.due))
    clock = terms.clock
    if clock and clock.ends_at:
        moments += [clock.ends_at, clock.ends_at + _TIME_TO_STORE]
    elif clock and terms.stage(now) is Stage.NOT_STARTED:
        # Starting leaves no sign, but no sitting that starts from now on can end sooner than this.
        moments.append(max(clock.end_if_started(now), now + _SHORTEST_WAIT_FOR_A_SITTING))
    return min(moment for moment in moments if moment > now)
