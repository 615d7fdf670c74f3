"""Students who joined the class after an assignment was issued."""

from dataclasses import dataclass
from functools import partial

from sqlalchemy import select

from exgen.course.assignments.assigning import assign_to_latecomers
from exgen.course.assignments.made_files import forget_made_files
from exgen.course.course import Course
from exgen.grading.policy import days_late
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.loading import student_assignment_of
from exgen.store.tables import IssuedVariant, Problem, utc_now
from exgen.workers import Progress, Workers, ignore_progress


@dataclass(frozen=True)
class Latecomer:
    """`assignments` are the names of those for which the student has no variants."""

    student: str
    name: str
    assignments: list[str]


@dataclass(frozen=True)
class CatchUp:
    """`issued` has the ids of the students who got variants, by the assignment's name."""

    issued: dict[str, list[str]]
    warnings: list[str]

    @property
    def summary(self) -> str:
        if not self.issued:
            return "Every student has their problems already."
        lines = [f"Issued {name} to {counted(len(who), 'more student')}." for name, who in self.issued.items()]
        return "\n".join(lines)


def latecomers(course: Course, name: str | None = None) -> list[Latecomer]:
    """Those who lack any assignment that is in use, or the one of this name."""
    with course.database.reading() as session:
        if name is None:
            assignments = list(queries.active_assignments(session).values())
        else:
            assignments = [queries.assignment_named(session, name)]
        query = select(Problem.assignment_id, IssuedVariant.student_id).join_from(IssuedVariant, Problem)
        served = {tuple(row) for row in session.execute(query.where(Problem.number == 1))}
        enrolled = [student for student in queries.students(session) if not student.left_at]
    found = []
    for student in enrolled:
        lacking = [assignment.name for assignment in assignments if (assignment.id, student.id) not in served]
        if lacking:
            found.append(Latecomer(student=student.identifier, name=student.name, assignments=lacking))
    return found


def catch_up(course: Course, name: str | None, workers: Workers, progress: Progress = ignore_progress) -> CatchUp:
    """Gives latecomers their variants of one assignment, or with None of all."""
    names = list(dict.fromkeys(each for latecomer in latecomers(course, name) for each in latecomer.assignments))

    def report(assignments_done: int, done: int, total: int) -> None:
        progress(assignments_done * total + done, len(names) * total)

    issued = {}
    warnings = []
    for index, each in enumerate(names):
        issue = assign_to_latecomers(course, each, workers, partial(report, index))
        forget_made_files(course, each)
        issued[each] = issue.issued
        warnings += [f"{each}: {warning}" for warning in issue.warnings]
        if _is_overdue_for_any(course, each, issue.issued):
            warnings.append(f"the due time of {each} has passed, so they may need an extension.")
    return CatchUp(issued=issued, warnings=warnings)


def _is_overdue_for_any(course: Course, name: str, students: list[str]) -> bool:
    with course.database.reading() as session:
        dues = (student_assignment_of(session, name, student).terms.due for student in students)
        return any(days_late(utc_now(), due) for due in dues)
