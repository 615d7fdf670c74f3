"""Giving one student a later due time, more attempts, or extra time under a time limit."""

import math
from dataclasses import dataclass
from datetime import datetime

from exgen.acting import advice
from exgen.course.assignments.assignment_file import MAX_ATTEMPTS
from exgen.course.assignments.dates import Change, past_due_warnings, read_extra_minutes
from exgen.course.assignments.made_files import forget_made_files
from exgen.course.assignments.settling import follow_allowance, is_reopened, sitting_warning
from exgen.course.course import Course
from exgen.course.marks.totals import mark_assignment
from exgen.course.submissions.visibility import shows_problems, shows_solutions
from exgen.errors import ExgenError
from exgen.exchange.durations import minutes_in_words
from exgen.exchange.timestamps import in_words
from exgen.grading.clocks import Stage
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.loading import student_assignment_of
from exgen.store.student_work import StudentAssignment, Terms
from exgen.store.tables import Allowance, Assignment, utc_now


@dataclass(frozen=True)
class Grant:
    """Whatever is not given stays as it was.

    `attempts` sets how many they have beyond the class's limit, at each problem. `add_attempts` adds to those.
    `extra_time` is as it was typed, such as "15 min" or "25%", and replaces what they had on this assignment.
    """

    due: datetime | None = None
    attempts: int | None = None
    add_attempts: int | None = None
    extra_time: str | None = None


def extend(course: Course, name: str, student: str, grant: Grant, *, undo: bool = False) -> Change:
    if not (undo or grant.due or grant.attempts or grant.add_attempts or grant.extra_time):
        raise ExgenError("give a new due time, a number of further attempts, or extra time.")
    if grant.attempts and grant.add_attempts:
        raise ExgenError("either set the number of further attempts or add to it, not both.")
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        who = queries.student_named(session, student)
        _check(course, assignment, grant)
        before = student_assignment_of(session, name, student)
        allowance = queries.allowance(session, assignment, who.id)
        former = _in_words(course, allowance)
        if undo:
            _take_back(allowance)
        else:
            _give(allowance, grant, assignment)
        granted = _in_words(course, allowance)
        if granted == former:
            how = advice(command=" To give more attempts, use --add-attempts.", page="") if grant.attempts else ""
            return Change(f"Nothing has changed: the extension of {who.identifier} was already {granted}.{how}")
        said = f"Extension: {granted}." if former == "none" else f"Extension: {granted} (it was {former})."
        queries.record(session, assignment, said, who.id)
        after = follow_allowance(course, session, assignment, who, before)
    forget_made_files(course, name)
    sentences = [said, *_time_allowed(before, after), *_effects_on_mark(course, before, after)]
    warnings = past_due_warnings(grant.due, course.zone) + _clock_warnings(before, after, grant)
    if shows_problems(before) and shows_solutions(before) and not shows_solutions(after):
        warnings.append("they may have seen the solutions. A redraw gives them new numbers.")
    return Change(" ".join(sentences), warnings)


def _check(course: Course, assignment: Assignment, grant: Grant) -> None:
    if grant.due and (assignment.due is None or grant.due <= assignment.due):
        class_due = in_words(assignment.due, course.zone) or "none"
        raise ExgenError(f"an extension must end after the class's due time: {class_due}.")
    attempts = grant.attempts or grant.add_attempts
    if attempts and not (assignment.policy.get("attempts") and 0 < attempts <= MAX_ATTEMPTS):
        raise ExgenError(f"further attempts are 1 to {MAX_ATTEMPTS}, for an assignment that limits them.")


def _give(allowance: Allowance, grant: Grant, assignment: Assignment) -> None:
    if grant.due:
        allowance.due = grant.due
    if grant.attempts:
        allowance.attempts = grant.attempts
    if grant.add_attempts:
        allowance.attempts += grant.add_attempts
    if grant.extra_time:
        time_limit = Terms.of(assignment).policy.time_limit
        if time_limit is None:
            raise ExgenError(f"{assignment.name} has no time limit to add to. Give a later due time instead.")
        allowance.extra_minutes = math.ceil(read_extra_minutes(grant.extra_time, time_limit))


def _take_back(allowance: Allowance) -> None:
    allowance.due = None
    allowance.attempts = 0
    allowance.extra_minutes = 0


def _in_words(course: Course, allowance: Allowance) -> str:
    pieces = []
    if allowance.due:
        pieces.append(f"until {in_words(allowance.due, course.zone)}")
    if allowance.attempts:
        pieces.append(counted(allowance.attempts, "more attempt"))
    if allowance.extra_minutes:
        pieces.append(f"{minutes_in_words(allowance.extra_minutes)} of extra time")
    return ", ".join(pieces) or "none"


def _time_allowed(before: StudentAssignment, after: StudentAssignment) -> list[str]:
    minutes = after.terms.minutes_allowed
    if minutes is None or minutes == before.terms.minutes_allowed:
        return []
    return [f"They have {minutes_in_words(minutes)} in all."]


def _clock_warnings(before: StudentAssignment, after: StudentAssignment, grant: Grant) -> list[str]:
    now = utc_now()
    clock = after.terms.clock
    if clock is None:
        return []
    if warning := sitting_warning(before, after):
        return [warning]
    if after.terms.stage(now) is Stage.OVER and (grant.due or grant.extra_time):
        return ["their sitting has ended, and this does not reopen it. To let them go on, restart their clock."]
    if grant.extra_time and clock.end_if_started(clock.started_at or now) == clock.cut_off and not after.terms.ends_by:
        return ["the due time comes before their time would be up. To let them use it all, give a later due time too."]
    return []


def _effects_on_mark(course: Course, before: StudentAssignment, after: StudentAssignment) -> list[str]:
    """A sitting that runs again has no settled mark to compare."""
    if is_reopened(before, after):
        return []
    was = mark_assignment(before, course.settings.decimal_mark, diagnose=False)
    now = mark_assignment(after, course.settings.decimal_mark, diagnose=False)
    sentences = []
    if now.score < was.score:
        sentences.append(f"Other attempts count now, and the mark falls from {was.score:g} to {now.score:g}.")
    elif now.score > was.score:
        sentences.append(f"The mark rises from {was.score:g} to {now.score:g}.")
    if now.held_down:
        sentences.append(f"An override stands on {', '.join(now.held_down)}, though the answer would now earn more.")
    return sentences
