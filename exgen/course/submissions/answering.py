"""Sending an attempt, and how a student's problem stands."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.marks.marking import Marking, marking_of, total
from exgen.course.submissions.resending import TurnedAway, keeps_time, record_if_late
from exgen.course.submissions.visibility import assignment_within, shows_verdicts, why_closed
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.grading.judging import judge
from exgen.grading.kinds.open import is_on_paper
from exgen.grading.results import POINT_DECIMALS, PartMark
from exgen.grading.standings import Attempt
from exgen.grading.verdicts import Verdict
from exgen.store.attempts import Sending, store_attempts
from exgen.store.copies import in_order
from exgen.store.saved_answers import clear_saved, new_revision, row_to_fill, saved_for
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.store.tables import Origin, Student, utc_now

# Text by part. A form gives a function instead, since its fields mean nothing without the keys and standing answers.
Typed = Mapping[str, str] | Callable[[Marking], Mapping[str, str]]
Fields = Sequence[Sequence[str]]
# Puts answers into a saved form. It gives no fields if the form then shows only what is submitted.
Refill = Callable[[Fields, Mapping[str, str], Marking], Fields]

CHANGED_SINCE = "This problem has been replaced, issued afresh or given new numbers. Please read it again."


class Closed(ExgenError):
    """No more answers are taken."""


class NotRead(ExgenError):
    """`reasons` says, by part, why each answer could not be read."""

    def __init__(self, reasons: Mapping[str, str]) -> None:
        super().__init__("Nothing was submitted, because an answer could not be read. That cost no attempt.")
        self.reasons = reasons


@dataclass(frozen=True)
class ProblemState:
    """`marks` are of the latest answers and `score` is what counts. Both are None until verdicts are shown.

    `closed` says why no more answers are taken, and is empty while they are. `verdicts_follow` says that verdicts
    are shown, but the service was too busy to give them with this reply.
    """

    answers: Mapping[str, str]
    attempts_used: int
    attempts_left: int | None
    closed: str
    marks: list[PartMark] | None
    score: float | None
    out_of: float
    verdicts_follow: bool = False


def was_open(course: Course, assignment: StudentAssignment, number: int, at: datetime) -> bool:
    return not why_closed(marking_of(assignment, assignment.problem(number), course.settings.decimal_mark), at)


def standing_answers(course: Course, assignment: StudentAssignment, number: int) -> Mapping[str, str]:
    return marking_of(assignment, assignment.problem(number), course.settings.decimal_mark).latest.answers


def problem_state(course: Course, assignment: StudentAssignment, number: int, *, may_mark: bool = True) -> ProblemState:
    problem = assignment.problem(number)
    marking = marking_of(assignment, problem, course.settings.decimal_mark)
    marks = None
    score = None
    are_verdicts_due = shows_verdicts(assignment)
    if are_verdicts_due and may_mark:
        marks = marking.marks_of(marking.latest, diagnose=True)
        score = total(marks) if assignment.terms.policy.count == "last" else marking.score
    return ProblemState(
        answers=marking.latest.answers,
        attempts_used=marking.latest.used,
        attempts_left=marking.attempts_left,
        closed=why_closed(marking, utc_now()),
        marks=marks,
        score=score,
        out_of=round(sum(problem.points.values()), POINT_DECIMALS),
        verdicts_follow=are_verdicts_due and not may_mark,
    )


def send_attempt(
    course: Course,
    student: Student,
    name: str,
    number: int,
    typed: Typed,
    generation: int | None = None,
    at: datetime | None = None,
    turned_away: TurnedAway | None = None,
    refill: Refill | None = None,
    within: Session | None = None,
) -> StudentAssignment:
    """It is stored by the time this returns. Sending the standing answers again changes nothing and costs nothing.

    `generation` is that of the variant which the student was looking at. `at` is when the answers arrived.
    If they were `turned_away` before, they may keep the time of their first sending.
    A sender that has not seen the saved typing gives `refill`, so that the typing of other parts is kept.
    Given a transaction to work `within`, it is stored when that ends. A refusal has written nothing in it.
    The assignment that is returned holds this problem alone.
    """
    arrived_at = at or utc_now()
    transaction = course.database.transaction() if within is None else nullcontext(within)
    with transaction as session:
        now = arrived_at
        assignment = assignment_within(session, student, name, now, number)
        if turned_away and keeps_time(turned_away, assignment, number, arrived_at):
            now = turned_away.first_at
            assignment = assignment_within(session, student, name, now, number)
        problem = assignment.problem(number)
        require_generation(problem, generation)
        marking = marking_of(assignment, problem, course.settings.decimal_mark)
        given = typed(marking) if callable(typed) else typed
        answers = {problem.part_named(part): storable(text) for part, text in given.items() if text.strip()}
        if not answers:
            raise ExgenError("Answer at least one part.")
        reason = why_closed(marking, now)
        if answers.items() <= marking.latest.answers.items():
            if not reason and not _keep_other_typing(session, marking, answers, refill, now, attempts_added=0):
                clear_saved(session, problem, now)
            return assignment
        if reason:
            raise Closed(reason)
        if reasons := why_unreadable(answers, marking):
            raise NotRead(reasons)
        sending = Sending(
            variant_id=problem.variant_id, generation=problem.generation, origin=Origin.SERVICE, at=now, answers=answers
        )
        store_attempts(session, [sending])
        _keep_other_typing(session, marking, answers, refill, now, attempts_added=1)
        if now != arrived_at:
            record_if_late(course, session, assignment, number, now, arrived_at)
    # One that arrived later may have been stored first, by another process.
    problem.attempts[:] = in_order([*problem.attempts, Attempt(now, answers, is_online=True)])
    return assignment


def _keep_other_typing(
    session: Session,
    marking: Marking,
    answers: Mapping[str, str],
    refill: Refill | None,
    at: datetime,
    *,
    attempts_added: int,
) -> bool:
    """Saves again, with `answers` in it, the typing that they would supersede. Says whether there was any to keep."""
    problem = marking.problem
    leaves_parts_out = answers.keys() < marking.marker.keys.keys()
    if not (refill and leaves_parts_out and problem.may_have_saved):
        return False
    saved = saved_for(session, [problem]).get(problem.variant_id)
    if saved is None or not saved.fields:
        return False
    fields = refill(saved.fields, answers, marking)
    if not fields:
        return False
    row = row_to_fill(session, problem)
    row.fields = [list(each) for each in fields]
    has_attempt_left = marking.attempts_left is None or marking.attempts_left > attempts_added
    row.answers = {**saved.answers, **answers} if has_attempt_left else {}
    row.attempts_before += attempts_added
    row.saved_at = max(saved.saved_at, at)
    row.revision = new_revision()
    return True


def require_generation(problem: StudentProblem, generation: int | None) -> None:
    """This comes before the parts are looked up, since a replaced problem had others."""
    if generation not in (None, problem.generation):
        raise Closed(CHANGED_SINCE)


def why_unreadable(answers: Mapping[str, str], marking: Marking) -> dict[str, str]:
    """By part, for those that an attempt could not hold."""
    reasons = {}
    for part, text in answers.items():
        key = marking.marker.keys[part]
        judgement = judge(text, key, marking.marker.rules)
        if judgement.verdict is Verdict.UNREADABLE:
            reasons[part] = judgement.feedback
        if is_on_paper(key):
            reasons[part] = "This part is answered on paper."
    return reasons
