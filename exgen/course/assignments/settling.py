"""What a change to a timed assignment does to those who are sitting it, or have sat it.

The attempt that saved answers make is worked out from the rules. Before a change that would make it come out
otherwise, it is stored as any other attempt is, so that no mark moves.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from sqlalchemy import update
from sqlalchemy.orm import Session

from exgen.course.assignments.counting import Counting
from exgen.course.course import Course
from exgen.course.submissions.visibility import shows_problems, shows_verdicts
from exgen.grading.clocks import Stage
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.attempts import Sending, store_attempts
from exgen.store.loading import student_assignments
from exgen.store.saved_answers import online_count
from exgen.store.student_work import StudentAssignment, Terms
from exgen.store.tables import Assignment, Origin, SavedAnswers, Student, utc_now


def timed_work(session: Session, assignment: Assignment) -> list[StudentAssignment]:
    """The whole class's, or nobody's if the assignment keeps no clock."""
    if not Terms.of(assignment).policy.is_timed:
        return []
    return student_assignments(session, assignment)


def settle(counting: Counting, session: Session, everyone: Sequence[StudentAssignment]) -> None:
    """Stores the saved answers that count, for those whose time is up."""
    sendings = []
    for assignment in everyone:
        for problem in assignment.problems:
            if not problem.has_saved_attempt:
                continue
            session.execute(update(SavedAnswers).filter_by(variant_id=problem.variant_id).values(answers={}))
            taken = counting.attempts(assignment, problem)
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


def settle_for_restart(counting: Counting, session: Session, assignment: StudentAssignment) -> None:
    """What counted goes on counting. Their typing stays in the boxes, since some of it may have been unreadable."""
    settle(counting, session, [assignment])
    for problem in assignment.problems:
        if problem.has_saved_attempt:
            taken = counting.attempts(assignment, problem)
            row = update(SavedAnswers).filter_by(variant_id=problem.variant_id)
            session.execute(row.values(attempts_before=online_count(taken)))


def _settle_if_reopened(
    counting: Counting, session: Session, before: StudentAssignment, after: StudentAssignment
) -> None:
    """The attempt that saved answers made is given back only if its verdicts could not be seen."""
    if is_reopened(before, after) and shows_verdicts(before):
        settle_for_restart(counting, session, before)


def follow_allowance(
    course: Course, session: Session, assignment: Assignment, who: Student, before: StudentAssignment
) -> StudentAssignment:
    """Comes after a change to one student's time, and gives their work as it then stands."""
    _move_fixed_end(session, assignment, who, before)
    (changed,) = student_assignments(session, assignment, who)
    _settle_if_reopened(Counting(course), session, before, changed)
    (settled,) = student_assignments(session, assignment, who)
    return settled


def _move_fixed_end(session: Session, assignment: Assignment, who: Student, before: StudentAssignment) -> None:
    """If a release fixed the end of a sitting that still runs, it moves, since they have not seen the solutions yet."""
    if not before.terms.ends_by or before.terms.stage(utc_now()) is not Stage.RUNNING:
        return
    allowance = queries.allowance(session, assignment, who.id)
    allowance.ends_by = None
    session.flush()
    (after,) = student_assignments(session, assignment, who)
    allowance.ends_by = after.terms.clock.ends_at if after.terms.clock else None


def sitting_warning(before: StudentAssignment, after: StudentAssignment) -> str:
    """What a change to one student's time does to their sitting, if anything."""
    if is_cut_short(before, after):
        return "they are sitting it now, and this cuts their time short."
    if not is_reopened(before, after):
        return ""
    if shows_verdicts(before) and any(problem.has_saved_attempt for problem in before.problems):
        return (
            "their time was up, and now runs again. Their saved answers stay an attempt, since they could see the "
            "verdicts. An extension can add attempts."
        )
    return "their time was up, and now runs again. What they had typed counts when it ends."


@contextmanager
def changing_standing_time(course: Course, session: Session, who: Student) -> Iterator[list[str]]:
    """Goes round a change to a student's details. The list that it gives gains warnings at the end."""
    warnings: list[str] = []
    timed = [each for each in queries.active_assignments(session).values() if Terms.of(each).policy.is_timed]
    earlier = [student_assignments(session, assignment, who)[0] for assignment in timed]
    yield warnings
    for assignment, before in zip(timed, earlier, strict=True):
        after = follow_allowance(course, session, assignment, who, before)
        if warning := sitting_warning(before, after):
            warnings.append(f"in {assignment.name}, {warning}")


@contextmanager
def changing_terms(counting: Counting, session: Session, assignment: Assignment) -> Iterator[list[str]]:
    """Goes round a change to the class's dates or rules. The list that it gives gains warnings at the end."""
    warnings: list[str] = []
    before = timed_work(session, assignment)
    yield warnings
    if not before:
        return
    policy = Terms.of(assignment).policy
    after = {each.student.id: each for each in student_assignments(session, assignment)}
    if not policy.is_timed or policy.feedback != before[0].terms.policy.feedback:
        settle(counting, session, before)
    else:
        for old in before:
            _settle_if_reopened(counting, session, old, after[old.student.id])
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
