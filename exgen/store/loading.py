"""Loading students' assignments from the tables, in a few queries for a whole class."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.errors import ExgenError
from exgen.problems.original import Original
from exgen.problems.parameters import Values
from exgen.store import queries
from exgen.store.attempts import stored_copies
from exgen.store.one_student import own_allowance, own_problems
from exgen.store.stored_problems import StoredProblem, stored_problems, variants_among
from exgen.store.student_work import StudentAssignment, StudentProblem, StudentRecord, Terms
from exgen.store.tables import Allowance, Assignment, IssuedVariant, Problem, Student, utc_now
from exgen.store.time_up import add_saved_attempts


def student_assignments(
    session: Session, assignment: Assignment, only: Student | None = None, at: datetime | None = None
) -> list[StudentAssignment]:
    """For every student who is in the course or has work in it, or for `only` one.

    `at` is the moment, if not now, that decides whose time is up.
    """
    if only:
        return [own_work(session, assignment, only, at or utc_now())]
    everyone = _of_everyone(session, assignment)
    add_saved_attempts(session, everyone, at or utc_now())
    return everyone


def own_work(
    session: Session, assignment: Assignment, student: Student, at: datetime, number: int | None = None
) -> StudentAssignment:
    """If a problem has that `number`, the others are left out."""
    problems = [stored.decoded(stored.attempts()) for stored in own_problems(session, assignment, student, number)]
    work = _assignment(assignment, student, own_allowance(session, assignment, student), problems)
    add_saved_attempts(session, [work], at)
    return work


def _of_everyone(session: Session, assignment: Assignment) -> list[StudentAssignment]:
    wanted = IssuedVariant.problem_id.in_(select(Problem.id).filter_by(assignment_id=assignment.id))
    copies = stored_copies(session, wanted, *queries.IN_USE)
    problems = {}
    for student_id, own in stored_problems(session, assignment, wanted, copies).items():
        problems[student_id] = [stored.decoded(stored.attempts()) for stored in own]
    students = [each for each in queries.students(session) if each.left_at is None or each.id in problems]
    return _assignments(session, assignment, students, problems)


def assignments_of(session: Session, student: Student) -> list[StudentAssignment]:
    """All that are not withdrawn, whether or not the student may see them."""
    found = []
    for assignment in queries.active_assignments(session).values():
        found += student_assignments(session, assignment, student)
    return found


class ProblemHistory(NamedTuple):
    """`stored` has every copy, though undone or from before a redraw. `assignment` has no problems loaded."""

    assignment: StudentAssignment
    stored: StoredProblem


def problem_histories(
    session: Session, assignment: Assignment, variant_ids: Collection[int]
) -> dict[int, ProblemHistory]:
    """By variant, in the order of the students and then of their problems."""
    wanted = variants_among(variant_ids)
    problems = stored_problems(session, assignment, wanted, stored_copies(session, wanted))
    students = [student for student in queries.students(session) if student.id in problems]
    histories = {}
    for student_assignment in _assignments(session, assignment, students, problems={}):
        for stored in problems[student_assignment.student.id]:
            histories[stored.variant_id] = ProblemHistory(student_assignment, stored)
    return histories


def student_assignment_of(session: Session, name: str, student: str) -> StudentAssignment:
    assignment = queries.assignment_named(session, name)
    (found,) = student_assignments(session, assignment, queries.student_named(session, student))
    return found


def require_unchanged(
    session: Session, assignment: Assignment, served: Sequence[StudentAssignment]
) -> list[StudentAssignment]:
    """For a command that read the students who have sheets, worked without a lock, and is about to write.

    Gives the same students, with any answers that have come since.
    """
    present = [each for each in student_assignments(session, assignment) if each.problems]
    if _issued(present) != _issued(served):
        raise ExgenError(f"{assignment.name} was changed by somebody else meanwhile. Try again.")
    return present


def _issued(everyone: Sequence[StudentAssignment]) -> list[tuple[Original, Values, list[float]]]:
    return [(problem.original, problem.values, problem.weights) for each in everyone for problem in each.problems]


def _assignments(
    session: Session, assignment: Assignment, students: Sequence[Student], problems: Mapping[int, list[StudentProblem]]
) -> list[StudentAssignment]:
    allowances = session.scalars(select(Allowance).filter_by(assignment_id=assignment.id))
    allowance_of = {allowance.student_id: allowance for allowance in allowances}
    return [_assignment(assignment, each, allowance_of.get(each.id), problems.get(each.id, [])) for each in students]


def _assignment(
    assignment: Assignment, student: Student, allowance: Allowance | None, problems: list[StudentProblem]
) -> StudentAssignment:
    return StudentAssignment(
        student=_student_record(student),
        name=assignment.name,
        title=assignment.title,
        terms=Terms.of(assignment).extended_by(allowance, student.extra_time),
        problems=problems,
    )


def _student_record(student: Student) -> StudentRecord:
    return StudentRecord(
        id=student.id,
        identifier=student.identifier,
        name=student.name,
        email=student.email,
        code=student.code,
        has_left=student.left_at is not None,
    )
