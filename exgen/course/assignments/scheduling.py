"""Moving the whole class's dates, and releasing the solutions. Each goes into the assignment's history."""

from datetime import datetime

from sqlalchemy.orm import Session

from exgen.course.assignments.counting import Counting
from exgen.course.assignments.dates import Change, past_due_warnings, require_opens_before_due
from exgen.course.assignments.made_files import forget_made_files
from exgen.course.assignments.settling import changing_terms, settle, timed_work
from exgen.course.assignments.storing import UNRELEASED
from exgen.course.course import Course
from exgen.course.scans.warnings import scan_warnings
from exgen.exchange.timestamps import in_words
from exgen.grading.clocks import Stage
from exgen.grading.policy import days_late, end_of_due_minute
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.student_work import StudentAssignment, Terms
from exgen.store.tables import Assignment, utc_now


def move_opens(course: Course, name: str, opens: datetime | None) -> Change:
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        require_opens_before_due(opens, assignment.due, course.zone)
        with changing_terms(Counting(course), session, assignment) as warnings:
            assignment.opens = opens
        _, answered = queries.turnout(session, assignment)
        if answered and opens and opens > utc_now():
            warnings.append(f"until then it is hidden from {counted(answered, 'student')} who answered it already.")
        said = f"Opens {in_words(opens, course.zone)}." if opens else "No opening time, so it is open now."
        queries.record(session, assignment, said)
    return Change(said, warnings)


def move_due(course: Course, name: str, due: datetime | None) -> Change:
    counting = Counting.for_class(course, name)
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        require_opens_before_due(assignment.opens, due, course.zone)
        with changing_terms(counting, session, assignment) as warnings:
            assignment.due = due
        said = f"Due {in_words(due, course.zone)}." if due else "No due date."
        queries.record(session, assignment, said)
    forget_made_files(course, name)
    return Change(said, [*past_due_warnings(due, course.zone), *warnings])


def release(course: Course, name: str, *, undo: bool = False) -> Change:
    """Shows students the solutions, or the marks of an assignment on paper."""
    counting = Counting(course) if undo else Counting.for_class(course, name)
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        change = _hide(session, assignment) if undo else _release(counting, session, assignment)
        queries.record(session, assignment, change.message)
    return change if undo else Change(change.message, [*change.warnings, *scan_warnings(course, name)])


def _release(counting: Counting, session: Session, assignment: Assignment) -> Change:
    everyone = [each for each in timed_work(session, assignment) if each.problems and not each.terms.is_extended]
    settle(counting, session, everyone)
    for each in everyone:
        if each.terms.clock and each.terms.started_at:
            queries.allowance(session, assignment, each.student.id).ends_by = each.terms.clock.ends_at
    if assignment.policy.get("solutions") != "released":
        released_at = _first_shown_at(Terms.of(assignment)).isoformat()
        assignment.policy = assignment.policy | {"solutions": "released", "released_at": released_at}
    return Change(
        f"{_what_is_released(assignment)} are released, except during a student's extension.", _left_out(everyone)
    )


def _first_shown_at(terms: Terms) -> datetime:
    """For solutions that are being released. Answers that arrived earlier, and are still queued, are taken."""
    if terms.policy.solutions == "after-due" and terms.due:
        return min(utc_now(), end_of_due_minute(terms.due))
    return utc_now()


def _left_out(everyone: list[StudentAssignment]) -> list[str]:
    """Warnings about those who have not finished, given their work from before the release."""
    stages = [each.terms.stage(utc_now()) for each in everyone]
    warnings = []
    if running := stages.count(Stage.RUNNING):
        warnings.append(
            f"the clock is running for {counted(running, 'student')}. They keep their time and see the solutions "
            "after it, but classmates can see their own now."
        )
    if waiting := stages.count(Stage.NOT_STARTED):
        warnings.append(f"{counted(waiting, 'student')} did not start, and now cannot without an extension.")
    return warnings


def _hide(session: Session, assignment: Assignment) -> Change:
    """The rule from before the release comes back, unless it would still show them."""
    for each in timed_work(session, assignment):
        if each.terms.stage(utc_now()) is Stage.RUNNING:
            queries.allowance(session, assignment, each.student.id).ends_by = None
    rule = assignment.filed.get(UNRELEASED, assignment.filed.get("solutions"))
    if rule == "after-due" and Terms.of(assignment).policy.online and not days_late(utc_now(), assignment.due):
        assignment.policy = assignment.policy | {"solutions": "after-due"}
        return Change("Solutions are hidden until the due time.")
    assignment.policy = assignment.policy | {"solutions": "manual"}
    return Change(f"{_what_is_released(assignment)} are hidden.")


def _what_is_released(assignment: Assignment) -> str:
    return "Solutions" if Terms.of(assignment).policy.online else "Marks"
