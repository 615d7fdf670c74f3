"""What a change to a timed assignment does to those who are sitting it, or have sat it.

The attempt that saved answers make is worked out from the rules. Before a change that would make it come out
otherwise, it is stored as any other attempt is, so that no mark moves.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from sqlalchemy import update
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.marks.marking import marking_of
from exgen.course.submissions.visibility import shows_problems
from exgen.grading.clocks import Stage
from exgen.sentences import counted
from exgen.store.attempts import Sending, store_attempts
from exgen.store.loading import student_assignments
from exgen.store.student_work import StudentAssignment, Terms
from exgen.store.tables import Assignment, Origin, SavedAnswers, utc_now


def timed_work(session: Session, assignment: Assignment) -> list[StudentAssignment]:
    """The whole class's, or nobody's if the assignment keeps no clock."""
    if not Terms.of(assignment).policy.is_timed:
        return []
    return student_assignments(session, assignment)


def settle(course: Course, session: Session, everyone: Sequence[StudentAssignment]) -> None:
    """Stores the saved answers that count, for those whose time is up."""
    sendings = []
    for assignment in everyone:
        for problem in assignment.problems:
            if not any(attempt.is_saved for attempt in problem.attempts):
                continue
            session.execute(update(SavedAnswers).filter_by(variant_id=problem.variant_id).values(answers={}))
            taken = marking_of(assignment, problem, course.settings.decimal_mark).problem.attempts
            sendings += [
                Sending(
                    variant_id=problem.variant_id,
                    generation=problem.generation,
                    origin=Origin.SERVICE,
                    at=attempt.at,
                    answers=attempt.answers,
                )
                for attempt in taken
                if attempt.is_saved
            ]
    if sendings:
        store_attempts(session, sendings)


@contextmanager
def changing_terms(course: Course, session: Session, assignment: Assignment) -> Iterator[list[str]]:
    """Goes round a change to the class's dates or rules. The list that it gives gains warnings at the end."""
    warnings: list[str] = []
    before = timed_work(session, assignment)
    yield warnings
    if not before:
        return
    policy = Terms.of(assignment).policy
    if not policy.is_timed or policy.feedback != before[0].terms.policy.feedback:
        settle(course, session, before)
    after = {each.student.id: each for each in student_assignments(session, assignment)}
    cut_short = sum(is_cut_short(old, after[old.student.id]) for old in before)
    reopened = sum(is_reopened(old, after[old.student.id]) for old in before)
    if cut_short:
        warnings.append(f"this cuts short the time of {counted(cut_short, 'student')} now sitting it.")
    if reopened:
        warnings.append(
            f"{counted(reopened, 'student')} whose time was up can answer again, and may have seen their marks."
        )


def is_cut_short(before: StudentAssignment, after: StudentAssignment) -> bool:
    now = utc_now()
    old = before.terms.clock
    new = after.terms.clock
    if old is None or old.stage(now) is not Stage.RUNNING:
        return False
    if not shows_problems(after, now):
        return True
    return new is not None and new.seconds_left(now) < old.seconds_left(now)


def is_reopened(before: StudentAssignment, after: StudentAssignment) -> bool:
    now = utc_now()
    return before.terms.stage(now) is Stage.OVER and after.terms.stage(now) is Stage.RUNNING
