"""Bringing students into a course."""

from collections.abc import Iterable
from dataclasses import dataclass

from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.exchange.rosters import Person
from exgen.store import queries
from exgen.store.tables import Student


@dataclass(frozen=True)
class RosterChange:
    added: int
    updated: int
    unchanged: int


def import_roster(course: Course, people: Iterable[Person]) -> RosterChange:
    """Adds and updates. Nobody is removed, and an empty cell erases nothing."""
    added = updated = unchanged = 0
    with course.database.transaction() as session:
        known = {student.identifier.casefold(): student for student in queries.students(session)}
        by_email = {student.email.casefold(): student for student in known.values() if student.email}
        for person in people:
            student, namesake = known.get(person.id.casefold()), by_email.get(person.email.casefold())
            if student is None and namesake is not None:
                raise ExgenError(
                    f"{person.name} has the id {person.id}, but {person.email} is already in the course with the id "
                    f"{namesake.identifier}. Use that id; a spreadsheet may have dropped leading zeros."
                )
            if student is None:
                session.add(
                    Student(identifier=person.id, name=person.name, email=person.email, username=person.username)
                )
                added += 1
                continue
            before = student.name, student.email, student.username
            student.name = student.name if person.name == person.id else person.name
            student.email, student.username = (person.email or student.email, person.username or student.username)
            changed = before != (student.name, student.email, student.username)
            updated, unchanged = updated + changed, unchanged + (not changed)
    return RosterChange(added, updated, unchanged)


def list_students(course: Course) -> list[Person]:
    with course.database.transaction() as session:
        return [Person(s.identifier, s.name, s.email, s.username) for s in queries.students(session)]
