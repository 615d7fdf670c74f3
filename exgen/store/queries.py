"""Finding students, assignments and problems."""

from collections import defaultdict

from sqlalchemy import bindparam, func, select
from sqlalchemy.orm import Session

from exgen.acting import advice, current_actor
from exgen.errors import ExgenError, suggest
from exgen.files import storable
from exgen.store.lookups import Lookup, Within
from exgen.store.tables import (
    Allowance,
    Assignment,
    AttemptRow,
    CourseRow,
    Event,
    IssuedVariant,
    Problem,
    SavedAnswers,
    Student,
)

# An attempt at the student's present numbers, whose import has not been undone.
IN_USE = (AttemptRow.generation == IssuedVariant.generation, AttemptRow.undone_at.is_(None))

_STUDENT = Lookup(select(Student).filter_by(id=bindparam("id")))
_ACTIVE_ASSIGNMENT = Lookup(select(Assignment).filter_by(name=bindparam("name"), withdrawn_at=None))


class NotFound(ExgenError):
    """No such student, assignment, problem or part."""


def course_row(session: Session) -> CourseRow:
    return session.scalars(select(CourseRow)).one()


def students(session: Session) -> list[Student]:
    """Also those who have left."""
    return sorted(session.scalars(select(Student)), key=lambda student: student.identifier)


def student_with_id(within: Within, student_id: int) -> Student | None:
    """A copy, for reading."""
    return _STUDENT.copy(Student, within, id=student_id)


def aliases(everyone: list[Student]) -> dict[str, set[Student]]:
    """By id, number, username and email, in folded case. An id wins over the rest."""
    found: dict[str, set[Student]] = {}
    for student in everyone:
        for alias in filter(None, (student.number, student.username, student.email)):
            found.setdefault(alias.casefold(), set()).add(student)
    return found | {student.identifier.casefold(): {student} for student in everyone}


def student_named(session: Session, name: str) -> Student:
    if exact := session.scalar(select(Student).filter_by(identifier=storable(name))):
        return exact
    found = aliases(students(session)).get(name.casefold(), set())
    if not found:
        raise NotFound(f"there is no student '{name}'.")
    if len(found) > 1:
        raise NotFound(f"'{name}' names several students.")
    return next(iter(found))


def active_assignments(session: Session) -> dict[str, Assignment]:
    query = select(Assignment).where(Assignment.withdrawn_at.is_(None)).order_by(Assignment.id)
    return {row.name: row for row in session.scalars(query)}


def active_assignment(session: Session, name: str) -> Assignment | None:
    """A copy, for reading."""
    return _ACTIVE_ASSIGNMENT.copy(Assignment, session, name=storable(name))


def assignment_named(session: Session, name: str) -> Assignment:
    active = active_assignments(session)
    if name in active:
        return active[name]
    if session.scalar(select(Assignment).filter_by(name=storable(name))):
        hint = advice(
            command=f"It was withdrawn; `exgen withdraw {name} --undo` brings it back.",
            page="It was withdrawn. The list of assignments can bring it back.",
        )
    else:
        hint = suggest(name, active)
    raise NotFound(f"there is no assignment named '{name}'. {hint}")


def problems(session: Session, assignment: Assignment) -> list[Problem]:
    return list(session.scalars(select(Problem).filter_by(assignment_id=assignment.id).order_by(Problem.number)))


def problem_numbered(session: Session, assignment_name: str, number: int) -> Problem:
    found = problems(session, assignment_named(session, assignment_name))
    if not 0 < number <= len(found):
        raise NotFound(f"there is no problem {number}. They are numbered 1 to {len(found)}.")
    return found[number - 1]


def variant_ids(session: Session, assignment: Assignment) -> dict[int, dict[int, int]]:
    """By the id of each student who has a sheet, and then by the problem's number."""
    query = select(IssuedVariant.student_id, Problem.number, IssuedVariant.id).join_from(IssuedVariant, Problem)
    found: dict[int, dict[int, int]] = defaultdict(dict)
    for student_id, number, variant_id in session.execute(query.where(Problem.assignment_id == assignment.id)):
        found[student_id][number] = variant_id
    return dict(found)


def turnout(session: Session, assignment: Assignment) -> tuple[int, int]:
    """How many students have a sheet, and how many have answered."""
    issued = (
        select(func.count(IssuedVariant.student_id.distinct())).join(Problem).filter_by(assignment_id=assignment.id)
    )
    answered = issued.join(AttemptRow, AttemptRow.variant_id == IssuedVariant.id).where(*IN_USE)
    return session.scalar(issued) or 0, session.scalar(answered) or 0


def with_saved_answers_alone(session: Session, assignment: Assignment) -> list[Student]:
    """The students who have saved some typing, and have no stored attempt."""
    theirs = select(IssuedVariant.student_id).join(Problem).filter_by(assignment_id=assignment.id)
    saved = theirs.join(SavedAnswers, SavedAnswers.variant_id == IssuedVariant.id)
    answered = theirs.join(AttemptRow, AttemptRow.variant_id == IssuedVariant.id).where(*IN_USE)
    return list(session.scalars(select(Student).where(Student.id.in_(saved), Student.id.not_in(answered))))


def allowance(session: Session, assignment: Assignment, student_id: int) -> Allowance:
    """A new one, if the student has none."""
    owner = {"assignment_id": assignment.id, "student_id": student_id}
    found = session.scalar(select(Allowance).filter_by(**owner)) or Allowance(**owner, attempts=0)
    session.add(found)
    return found


def record(
    session: Session, assignment: Assignment | None, text: str, student_id: int | None = None, **replaced: object
) -> None:
    """Adds to the history of the assignment, or with none of the course. `replaced` is what the change displaced."""
    event = Event(
        assignment_id=assignment.id if assignment else None,
        student_id=student_id,
        text=storable(text),
        replaced=replaced,
        actor=storable(current_actor().name),
    )
    session.add(event)
