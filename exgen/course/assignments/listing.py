"""The course's assignments, and how each stands."""

from collections import Counter
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import StrEnum

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.assignments.latecomers import latecomers
from exgen.course.course import Course
from exgen.grading.policy import days_late
from exgen.store import queries
from exgen.store.loading import student_assignments
from exgen.store.student_work import Terms
from exgen.store.tables import Assignment, utc_now


class State(StrEnum):
    """For the class as a whole. One student's extension may keep a closed assignment open."""

    UPCOMING = "upcoming"
    OPEN = "open"
    CLOSED = "closed"
    PAPER = "paper"
    WITHDRAWN = "withdrawn"


@dataclass(frozen=True)
class Listed:
    """`issued`, `answered` and `latecomers` count students. The `time_limit` is in minutes."""

    name: str
    title: str
    state: State
    opens: datetime | None
    due: datetime | None
    time_limit: float | None
    weight: float | None
    problems: list[str]
    is_released: bool
    issued: int
    answered: int
    latecomers: int


def state_of(assignment: Assignment) -> State:
    policy = Terms.of(assignment).policy
    now = utc_now()
    if assignment.withdrawn_at:
        return State.WITHDRAWN
    if not policy.online:
        return State.PAPER
    if assignment.opens and assignment.opens > now:
        return State.UPCOMING
    days = days_late(now, assignment.due)
    ends_when_due = policy.is_timed or policy.solutions == "after-due"
    if policy.solutions == "released" or (days and ends_when_due) or not policy.share_left(days):
        return State.CLOSED
    return State.OPEN


def list_assignments(course: Course, *, withdrawn: bool = False) -> list[Listed]:
    """In the order of their issue. With `withdrawn`, also those that could be brought back."""
    lacking = Counter(name for latecomer in latecomers(course) for name in latecomer.assignments)
    with course.database.reading() as session:
        found = queries.active_assignments(session)
        if withdrawn:
            query = select(Assignment).where(Assignment.withdrawn_at.is_not(None)).order_by(Assignment.withdrawn_at)
            found = {assignment.name: assignment for assignment in session.scalars(query)} | found
        listed = []
        for assignment in sorted(found.values(), key=lambda each: each.id):
            policy = Terms.of(assignment).policy
            issued, answered = queries.turnout(session, assignment)
            if policy.is_timed:
                answered += _handed_in_by_the_clock(session, assignment)
            listed.append(
                Listed(
                    name=assignment.name,
                    title=assignment.title,
                    state=state_of(assignment),
                    opens=_in_utc(assignment.opens),
                    due=_in_utc(assignment.due),
                    time_limit=policy.time_limit,
                    weight=assignment.weight,
                    problems=[problem.template_id for problem in queries.problems(session, assignment)],
                    is_released=policy.solutions == "released",
                    issued=issued,
                    answered=answered,
                    latecomers=lacking[assignment.name],
                )
            )
    return listed


def _handed_in_by_the_clock(session: Session, assignment: Assignment) -> int:
    """How many submitted nothing, but had answers saved when their time ran out. No stored attempt shows those."""
    count = 0
    for student in queries.with_saved_answers_alone(session, assignment):
        (theirs,) = student_assignments(session, assignment, only=student)
        if any(problem.attempts for problem in theirs.problems):
            count += 1
    return count


def _in_utc(moment: datetime | None) -> datetime | None:
    return moment.replace(tzinfo=UTC) if moment else None
