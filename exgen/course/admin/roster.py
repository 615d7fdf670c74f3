"""Bringing students into a course."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from sqlalchemy.orm import Session

from exgen.course.admin.one_student import as_person
from exgen.course.admin.recognising import KnownStudents, shared_email_warning
from exgen.course.assignments.made_files import forget_all_made_files
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.exchange.rosters import Person, Roster
from exgen.store import queries
from exgen.store.tables import CourseRow, Student, utc_now

# What a roster gives of a student besides their name.
_DETAILS = ("number", "canvas_id", "username", "email", "section")


@dataclass
class RosterChange:
    """How many students an import affects in each way. `changes` has a line for each one changed."""

    added: int = 0
    updated: int = 0
    unchanged: int = 0
    left: int = 0
    changes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def summary(self) -> str:
        left = f", {self.left} marked as having left" if self.left else ""
        return f"{self.added} added, {self.updated} updated, {self.unchanged} unchanged{left}."


def import_roster(course: Course, roster: Roster, *, sync: bool = False, dry_run: bool = False) -> RosterChange:
    """Adds and updates; an empty cell erases nothing. With `sync`, those who are absent are marked as having left."""
    change = RosterChange(warnings=list(roster.warnings))
    with course.database.transaction() as session:
        everyone = queries.students(session)
        known = KnownStudents(everyone)
        # The students who are on the roster, each with the id that they have there.
        listed: dict[Student, str] = {}
        for person in roster.people:
            student = known.match(person, change.warnings)
            if student is None:
                if known.is_taken(person.id):
                    raise ExgenError(f"{person.name} has the id {person.id}, which is taken. Nothing was changed.")
                _add(session, person, change)
            elif student in listed:
                raise ExgenError(
                    f"{listed[student]} and {person.id} both match {student.identifier}. Nothing was changed."
                )
            else:
                listed[student] = person.id
                _update(session, student, person, change)
        if sync:
            _mark_as_left(session, [student for student in everyone if student not in listed], change)
        session.flush()
        change.warnings += _shared_emails(queries.students(session), roster)
        _remember_grade_columns(queries.course_row(session), roster)
        queries.record(session, None, f"A class list is imported: {change.summary}")
        if dry_run:
            session.rollback()
    if not dry_run and (change.updated or change.left):
        forget_all_made_files(course)
    return change


def _add(session: Session, person: Person, change: RosterChange) -> None:
    details = {name: getattr(person, name) for name in _DETAILS}
    session.add(Student(identifier=person.id, name=person.name or person.id, **details))
    change.added += 1
    change.changes.append(f"Add {person.id} {person.name}".strip())


def _update(session: Session, student: Student, person: Person, change: RosterChange) -> None:
    edits = ["back in the course"] if student.left_at else []
    student.left_at = None
    for name in ("name", *_DETAILS):
        old = getattr(student, name)
        new = getattr(person, name)
        # A number changes only by gaining the zeros that a spreadsheet had cut.
        keeps_number = name == "number" and len(new) <= len(old)
        if new and new != old and not keeps_number:
            setattr(student, name, new)
            edits.append(f"{name.replace('_', ' ')} {old or '(none)'} → {new}")
    if edits:
        change.updated += 1
        change.changes.append(f"Update {student.identifier}: {'; '.join(edits)}")
        queries.record(session, None, f"Updated from a class list: {'; '.join(edits)}.", student.id)
    else:
        change.unchanged += 1
    if student.number:
        student.identifier = student.number


def _mark_as_left(session: Session, absent: list[Student], change: RosterChange) -> None:
    for student in absent:
        if not student.left_at:
            student.left_at = utc_now()
            change.left += 1
            change.changes.append(f"Mark {student.identifier} {student.name} as having left")
            queries.record(session, None, "Marked as having left, since a class list lacks them.", student.id)


def _remember_grade_columns(course: CourseRow, roster: Roster) -> None:
    """The newest come last."""
    newest = set(roster.grade_columns)
    course.grade_columns = [title for title in course.grade_columns if title not in newest] + roster.grade_columns
    course.grade_maxima = course.grade_maxima | roster.grade_maxima


def _shared_emails(everyone: list[Student], roster: Roster) -> Iterator[str]:
    """A warning for each of the roster's addresses that several students in the course have."""
    owners = defaultdict(list)
    for student in everyone:
        if student.email and not student.left_at:
            owners[student.email.casefold()].append(student.identifier)
    for email in dict.fromkeys(person.email.casefold() for person in roster.people):
        if len(owners[email]) > 1:
            yield shared_email_warning(email, owners[email])


def list_students(course: Course, *, with_those_who_left: bool = False) -> list[Person]:
    with course.database.reading() as session:
        people = [as_person(student) for student in queries.students(session)]
    return [person for person in people if with_those_who_left or not person.has_left]
