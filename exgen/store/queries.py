"""Reading what was issued and submitted."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.errors import ExgenError, suggest
from exgen.grading.keys import NumberKey
from exgen.problems.variant import Part
from exgen.store.tables import Assignment, IssuedVariant, Problem, Student, Submission


@dataclass(frozen=True)
class StoredPart:
    name: str
    points: float
    key: NumberKey


def parts_to_json(parts: Iterable[Part]) -> list[dict[str, object]]:
    return [asdict(StoredPart(part.name, part.points, part.key)) for part in parts]


def stored_parts(variant: IssuedVariant) -> list[StoredPart]:
    return [StoredPart(part["name"], part["points"], NumberKey(**part["key"])) for part in variant.parts]


def students(session: Session) -> list[Student]:
    return sorted(session.scalars(select(Student)), key=lambda student: student.identifier)


def active_assignments(session: Session) -> dict[str, Assignment]:
    return {row.name: row for row in session.scalars(select(Assignment).where(Assignment.withdrawn_at.is_(None)))}


def assignment_named(session: Session, name: str) -> Assignment:
    active = active_assignments(session)
    if name not in active:
        was_withdrawn = session.scalar(select(Assignment).filter_by(name=name)) is not None
        hint = f"It was withdrawn; `exgen withdraw {name} --undo` brings it back."
        raise ExgenError(f"there is no assignment named '{name}'. {hint if was_withdrawn else suggest(name, active)}")
    return active[name]


def problems(session: Session, assignment: Assignment) -> list[Problem]:
    return list(session.scalars(select(Problem).filter_by(assignment_id=assignment.id).order_by(Problem.number)))


def issued(session: Session, assignment: Assignment) -> dict[Student, list[IssuedVariant]]:
    """Each student's variants, in the order of the problems. Latecomers have none."""
    query = select(IssuedVariant).join(Problem).where(Problem.assignment_id == assignment.id).order_by(Problem.number)
    everyone = students(session)
    by_student: dict[int, list[IssuedVariant]] = {student.id: [] for student in everyone}
    for variant in session.scalars(query):
        by_student[variant.student_id].append(variant)
    return {student: by_student[student.id] for student in everyone}


def latest_answers(session: Session, assignment: Assignment) -> dict[tuple[int, str], str]:
    """By variant and part."""
    query = (
        select(Submission.variant_id, Submission.part, Submission.text)
        .join(IssuedVariant)
        .join(Problem)
        .where(Problem.assignment_id == assignment.id)
        .order_by(Submission.id)
    )
    return {(variant, part): text for variant, part, text in session.execute(query)}
