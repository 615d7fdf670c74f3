"""What a student may see of their assignments, and until when they may answer."""

from datetime import datetime

from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.marks.marking import Marking
from exgen.course.marks.totals import mark_assignment
from exgen.grading.policy import days_late
from exgen.grading.results import StudentMarks
from exgen.store import queries
from exgen.store.loading import student_assignments
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Student, utc_now


def own_assignments(course: Course, student: Student) -> list[StudentAssignment]:
    with course.database.reading() as session:
        found = []
        for assignment in queries.active_assignments(session).values():
            found += student_assignments(session, assignment, student)
    return [student_assignment for student_assignment in found if student_assignment.problems]


def own_assignment(course: Course, student: Student, name: str) -> StudentAssignment:
    with course.database.reading() as session:
        return assignment_within(session, student, name)


def assignment_within(session: Session, student: Student, name: str) -> StudentAssignment:
    assignment = queries.active_assignments(session).get(name)
    if assignment is not None:
        (student_assignment,) = student_assignments(session, assignment, student)
        if student_assignment.problems:
            return student_assignment
    raise queries.NotFound("You have no such assignment.")


def is_past_due(assignment: StudentAssignment, at: datetime | None = None) -> bool:
    return days_late(at or utc_now(), assignment.terms.due) > 0


def shows_solutions(assignment: StudentAssignment, at: datetime | None = None) -> bool:
    if assignment.terms.policy.solutions == "released" and not assignment.terms.is_extended:
        return True
    return assignment.terms.policy.solutions != "manual" and is_past_due(assignment, at)


def shows_verdicts(assignment: StudentAssignment) -> bool:
    return assignment.terms.policy.feedback == "immediate" or is_past_due(assignment) or shows_solutions(assignment)


def own_marks(course: Course, assignment: StudentAssignment, *, diagnose: bool = False) -> StudentMarks | None:
    """None until verdicts are shown."""
    if not shows_verdicts(assignment):
        return None
    return mark_assignment(assignment, course.settings.decimal_mark, diagnose)


def why_closed(marking: Marking, at: datetime) -> str:
    assignment = marking.assignment
    if shows_solutions(assignment, at):
        return "The solutions are out, so no more answers are taken."
    if not assignment.terms.policy.share_left(days_late(at, assignment.terms.due)):
        return "The due time has passed, so no more answers are taken."
    if marking.attempts_left == 0:
        return "You have used all your attempts at this problem."
    return ""
