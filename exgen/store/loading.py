"""Loading students' assignments from the tables, in a few queries for a whole class."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime

from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session

from exgen.errors import ExgenError
from exgen.grading.rulings import Ruling, kept_from_json
from exgen.grading.standings import Attempt
from exgen.problems.parameters import Values
from exgen.store import queries
from exgen.store.student_work import StudentAssignment, StudentProblem, StudentRecord, Terms
from exgen.store.tables import Allowance, Assignment, AttemptRow, IssuedVariant, Origin, Override, Student, Submission

# What picks out the variants that are wanted.
Conditions = list[ColumnElement[bool]]


def student_assignments(
    session: Session, assignment: Assignment, only: Student | None = None
) -> list[StudentAssignment]:
    """For every student who is in the course or has work in it, or for `only` one."""
    problems = _problems_by_student(session, assignment, only)
    allowances = session.scalars(select(Allowance).filter_by(assignment_id=assignment.id))
    allowance_of = {allowance.student_id: allowance for allowance in allowances}
    if only:
        students = [only]
    else:
        students = [each for each in queries.students(session) if each.left_at is None or each.id in problems]
    terms = Terms.of(assignment)
    return [
        StudentAssignment(
            student=_student_record(student),
            name=assignment.name,
            title=assignment.title,
            terms=terms.extended_by(allowance_of.get(student.id)),
            problems=problems.get(student.id, []),
        )
        for student in students
    ]


def student_assignment_of(session: Session, name: str, student: str) -> StudentAssignment:
    assignment = queries.assignment_named(session, name)
    (found,) = student_assignments(session, assignment, queries.student_named(session, student))
    return found


def require_unchanged(session: Session, assignment: Assignment, served: Sequence[StudentAssignment]) -> None:
    """For a command that read the students who have sheets, worked without a lock, and is about to write."""
    if _issued(student_assignments(session, assignment)) != _issued(served):
        raise ExgenError(f"{assignment.name} was changed by another command meanwhile. Run this one again.")


def _issued(everyone: Sequence[StudentAssignment]) -> list[tuple[str, Values]]:
    return [(problem.template_text, problem.values) for each in everyone for problem in each.problems]


def _student_record(student: Student) -> StudentRecord:
    return StudentRecord(
        id=student.id,
        identifier=student.identifier,
        name=student.name,
        email=student.email,
        code=student.code,
        has_left=student.left_at is not None,
    )


def _problems_by_student(
    session: Session, assignment: Assignment, only: Student | None
) -> dict[int, list[StudentProblem]]:
    problems = {problem.id: problem for problem in queries.problems(session, assignment)}
    wanted: Conditions = [IssuedVariant.problem_id.in_(problems)]
    if only:
        wanted.append(IssuedVariant.student_id == only.id)
    attempts = _attempts_by_variant(session, wanted)
    overrides = _overrides_by_variant(session, wanted)
    found = defaultdict(list)
    for variant in session.execute(select(IssuedVariant.__table__).where(*wanted)):
        problem = problems[variant.problem_id]
        found[variant.student_id].append(
            StudentProblem(
                variant_id=variant.id,
                generation=variant.generation,
                number=problem.number,
                template_id=problem.template_id,
                template_text=problem.template_text,
                values=variant.drawn,
                parts=variant.parts,
                dropped=problem.dropped,
                attempts=attempts.get(variant.id, []),
                overrides=overrides.get(variant.id, {}),
                kept=kept_from_json(variant.kept),
                redrawn_at=variant.redrawn_at,
            )
        )
    return {student: sorted(own, key=lambda problem: problem.number) for student, own in found.items()}


def _overrides_by_variant(session: Session, wanted: Conditions) -> dict[int, dict[str, Ruling]]:
    found: dict[int, dict[str, Ruling]] = defaultdict(dict)
    for override in session.scalars(select(Override).join(IssuedVariant).where(*wanted)):
        ruling = Ruling(override.share, override.reason, override.answer, override.is_final)
        found[override.variant_id][override.part] = ruling
    return found


def _attempts_by_variant(session: Session, wanted: Conditions) -> dict[int, list[Attempt]]:
    """A row that has been imported several times is one attempt."""
    first_copy = func.coalesce(AttemptRow.repeats, AttemptRow.id)
    query = (
        select(AttemptRow.variant_id, first_copy, AttemptRow.at, AttemptRow.origin, Submission.part, Submission.text)
        .join_from(AttemptRow, Submission)
        .join(IssuedVariant)
        .where(*wanted, *queries.IN_USE)
        .order_by(first_copy, AttemptRow.id, Submission.id)
    )
    found: dict[int, dict[int, Attempt]] = defaultdict(dict)
    seen = set[tuple[int, str, str]]()
    for variant, attempt, at, origin, part, text in session.execute(query):
        # A fresh export of a form must not undo an edit made in an earlier one.
        if (attempt, part, text) in seen:
            continue
        seen.add((attempt, part, text))
        if attempt not in found[variant]:
            found[variant][attempt] = Attempt(at, {}, is_online=origin == Origin.SERVICE)
        found[variant][attempt].answers[part] = text
    return {variant: in_order(own.values()) for variant, own in found.items()}


def in_order(stored: Iterable[Attempt]) -> list[Attempt]:
    """By time. One with no time comes after all that were stored before it."""
    latest = datetime.min
    timed = []
    for attempt in stored:
        latest = max(latest, attempt.at or latest)
        timed.append((attempt.at or latest, attempt))
    return [attempt for _, attempt in sorted(timed, key=lambda pair: pair[0])]
