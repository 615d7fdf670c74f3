"""What a student may see of their assignments, and until when they may answer.

Every student route finds its assignment here. `own_assignment` refuses whatever has not opened, is on paper, or has a
clock that is not started, so a route that uses it needs no check of its own.
"""

from datetime import datetime

from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.marks.marking import Marking
from exgen.course.marks.totals import mark_assignment
from exgen.errors import ExgenError
from exgen.grading.clocks import Stage
from exgen.grading.policy import days_late
from exgen.grading.results import StudentMarks
from exgen.store import queries
from exgen.store.loading import assignments_of, own_work
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Student, utc_now

MISSED = "This assignment has closed, so it can no longer be started."


class NotStarted(ExgenError):
    """The problems of a timed assignment were asked for before its clock was started."""


def own_assignments(course: Course, student: Student) -> list[StudentAssignment]:
    """All that have opened. Ask `shows_problems` before showing anything of a problem but its marks."""
    now = utc_now()
    with course.database.reading() as session:
        return [assignment for assignment in assignments_of(session, student) if _is_listed(assignment, now)]


def own_assignment(course: Course, student: Student, name: str, at: datetime | None = None) -> StudentAssignment:
    with course.database.reading() as session:
        return assignment_within(session, student, name, at)


def assignment_within(
    session: Session, student: Student, name: str, at: datetime | None = None, number: int | None = None
) -> StudentAssignment:
    """Refuses unless the student may see its problems. Whatever stores answers passes the time they arrived.

    If a problem has that `number`, the others are left out.
    """
    now = at or utc_now()
    assignment = listed_within(session, student, name, now, number)
    if shows_problems(assignment, now):
        return assignment
    if not assignment.terms.policy.online:
        raise queries.NotFound("This assignment is on paper, so its problems are not shown here.")
    if assignment.terms.stage(now) is Stage.MISSED:
        raise NotStarted(MISSED)
    raise NotStarted("This assignment has a time limit. Start it to see its problems.")


def listed_assignment(course: Course, student: Student, name: str) -> StudentAssignment:
    with course.database.reading() as session:
        return listed_within(session, student, name, utc_now())


def listed_within(
    session: Session, student: Student, name: str, at: datetime, number: int | None = None
) -> StudentAssignment:
    """For showing its title, rules and marks alone. One that has not opened is refused as if it did not exist."""
    assignment = queries.active_assignment(session, name)
    if assignment is not None:
        student_assignment = own_work(session, assignment, student, at, number)
        if _is_listed(student_assignment, at):
            return student_assignment
    raise queries.NotFound("You have no such assignment.")


def _is_listed(assignment: StudentAssignment, at: datetime) -> bool:
    return bool(assignment.problems) and has_opened(assignment, at)


def has_opened(assignment: StudentAssignment, at: datetime) -> bool:
    return assignment.terms.opens is None or assignment.terms.opens <= at


def shows_problems(assignment: StudentAssignment, at: datetime | None = None) -> bool:
    """Someone who missed a timed assignment may yet be given an extension, so they wait for the solutions."""
    now = at or utc_now()
    if not (has_opened(assignment, now) and assignment.terms.policy.online):
        return False
    is_unstarted = assignment.terms.stage(now) in (Stage.NOT_STARTED, Stage.MISSED)
    return not is_unstarted or shows_solutions(assignment, now)


def is_past_due(assignment: StudentAssignment, at: datetime | None = None) -> bool:
    return days_late(at or utc_now(), assignment.terms.due) > 0


def shows_solutions(assignment: StudentAssignment, at: datetime | None = None) -> bool:
    """A release waits for the end of a student's sitting, and of their extension."""
    now = at or utc_now()
    if assignment.terms.stage(now) is Stage.RUNNING or assignment.terms.policy.is_before_release(now):
        return False
    if assignment.terms.is_released:
        return True
    return assignment.terms.policy.solutions != "manual" and is_past_due(assignment, now)


def shows_verdicts(assignment: StudentAssignment) -> bool:
    """On paper only a release shows them, since the answers are not in until somebody has entered them."""
    now = utc_now()
    policy = assignment.terms.policy
    if not policy.online:
        return policy.solutions == "released" and has_opened(assignment, now) and shows_solutions(assignment, now)
    if not shows_problems(assignment, now):
        return False
    return policy.feedback == "immediate" or is_past_due(assignment, now) or shows_solutions(assignment, now)


def offers_help(assignment: StudentAssignment) -> bool:
    """Whether the tutor and examples may be used. After a sitting they wait, since classmates may have yet to sit."""
    if assignment.terms.stage(utc_now()) is Stage.OVER:
        return shows_solutions(assignment)
    return shows_verdicts(assignment)


def own_marks(course: Course, assignment: StudentAssignment, *, diagnose: bool = False) -> StudentMarks | None:
    """None until verdicts are shown."""
    if not shows_verdicts(assignment):
        return None
    return mark_assignment(assignment, course.settings.decimal_mark, diagnose)


def why_closed(marking: Marking, at: datetime) -> str:
    assignment = marking.assignment
    if shows_solutions(assignment, at):
        return "The solutions are out, so no more answers are taken."
    if assignment.terms.stage(at) is Stage.OVER:
        return "Your time is up, so no more answers are taken."
    if not assignment.terms.policy.share_left(days_late(at, assignment.terms.due)):
        return "The due time has passed, so no more answers are taken."
    if marking.attempts_left == 0:
        return "You have used all your attempts at this problem."
    return ""
