"""Students' clocks under a time limit: starting one, listing them, and resetting one."""

import math
from dataclasses import dataclass
from datetime import UTC, datetime

from exgen.acting import current_actor
from exgen.course.assignments.counting import Counting
from exgen.course.assignments.dates import Change
from exgen.course.assignments.settling import settle_for_restart
from exgen.course.course import Course
from exgen.course.marks.marking import marking_of
from exgen.course.marks.totals import class_assignments
from exgen.course.submissions import visibility
from exgen.errors import ExgenError
from exgen.exchange.timestamps import in_words
from exgen.grading.clocks import Stage
from exgen.grading.policy import days_late
from exgen.sentences import listed
from exgen.store import queries
from exgen.store.loading import student_assignment_of
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Student, utc_now


@dataclass(frozen=True)
class Sitting:
    """How one student's clock stands. `minutes` include their extra time.

    Before the start, `seconds_left` are those that they would have by starting now.
    """

    student: str
    name: str
    stage: Stage
    minutes: float
    started_at: datetime | None
    ends_at: datetime | None
    seconds_left: int


def sitting_of(assignment: StudentAssignment) -> Sitting | None:
    """None if the assignment keeps no clock."""
    now = utc_now()
    clock = assignment.terms.clock
    stage = assignment.terms.stage(now)
    if clock is None or stage is None:
        return None
    return Sitting(
        student=assignment.student.identifier,
        name=assignment.student.name,
        stage=stage,
        minutes=round(clock.minutes, 2),
        started_at=_in_utc(clock.started_at),
        ends_at=_in_utc(clock.ends_at),
        seconds_left=0 if stage is Stage.MISSED else math.floor(clock.seconds_left(now)),
    )


def _in_utc(moment: datetime | None) -> datetime | None:
    return moment.replace(tzinfo=UTC) if moment else None


def require_sitting(assignment: StudentAssignment) -> Sitting:
    sitting = sitting_of(assignment)
    if sitting is None:
        raise ExgenError(f"{assignment.title} is not taken online against the clock.")
    return sitting


def sittings(course: Course, name: str) -> dict[int, Sitting]:
    """By the student's row, for all who have been issued the assignment."""
    return {each.student.id: require_sitting(each) for each in class_assignments(course, name) if each.problems}


def start(course: Course, student: Student, name: str) -> Sitting:
    """Starting again changes nothing. The time is taken after any wait for the database, which so costs nothing."""
    with course.database.transaction() as session:
        now = utc_now()
        stage = require_sitting(visibility.listed_within(session, student, name, now)).stage
        if stage is Stage.MISSED:
            raise visibility.NotStarted(visibility.MISSED)
        if stage is Stage.NOT_STARTED:
            assignment = queries.assignment_named(session, name)
            queries.allowance(session, assignment, student.id).started_at = now
            if current_actor().name:
                queries.record(session, assignment, "The clock was started for the student.", student.id)
    return require_sitting(visibility.listed_assignment(course, student, name))


def restart(course: Course, name: str, student: str) -> Change:
    """The student may start again, with their whole time. Their attempts and what they had typed stay."""
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        before = student_assignment_of(session, name, student)
        who = before.student
        if require_sitting(before).started_at is None:
            return Change(f"Nothing has changed, since {who.identifier} has not started.")
        settle_for_restart(Counting(course), session, before)
        allowance = queries.allowance(session, assignment, who.id)
        allowance.started_at = None
        allowance.ends_by = None
        after = student_assignment_of(session, name, student)
        if require_sitting(after).stage is Stage.MISSED:
            raise ExgenError(
                f"{who.identifier} could not start again, since {name} is past its due time or its solutions are "
                "released. Give them an extension first, or hide the solutions."
            )
        said = f"The clock that started on {in_words(before.terms.started_at, course.zone)} is reset."
        queries.record(session, assignment, said, who.id)
    message = f"{said} {who.identifier} can start again. Their attempts and what they had typed stay."
    return Change(message, _restart_warnings(course, after, assignment.due))


def _restart_warnings(course: Course, assignment: StudentAssignment, class_due: datetime | None) -> list[str]:
    warnings = []
    if assignment.terms.policy.solutions == "released" or days_late(utc_now(), class_due):
        warnings.append("they may have seen their verdicts or the solutions. A redraw gives them new numbers.")
    spent = [
        f"problem {problem.number}"
        for problem in assignment.problems
        if marking_of(assignment, problem, course.settings.decimal_mark).attempts_left == 0
    ]
    if spent:
        warnings.append(f"they have no attempt left at {listed(spent)}. An extension can add attempts.")
    return warnings
