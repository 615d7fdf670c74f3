"""Bringing students into a course."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.exchange.rosters import Person, Roster
from exgen.store import queries
from exgen.store.tables import CourseRow, Student, utc_now

_IDENTIFIERS = ("number", "canvas_id", "username", "email")


@dataclass
class RosterChange:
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
        everyone, present = queries.students(session), dict[Student, str]()
        index: dict[object, set[Student]] = defaultdict(set)
        for student in everyone:
            for key in _keys(student):
                index[key].add(student)
        identifiers = {student.identifier.casefold() for student in everyone}
        for person in roster.people:
            found = _match(person, index, change.warnings)
            if found in present:
                raise ExgenError(
                    f"{present[found]} and {person.id} both match {found.identifier}. Nothing was changed."
                )
            if found is None:
                if person.id.casefold() in identifiers:
                    raise ExgenError(f"{person.name} has the id {person.id}, which is taken. Nothing was changed.")
                fields = {name: getattr(person, name) for name in (*_IDENTIFIERS, "section")}
                session.add(Student(identifier=person.id, name=person.name or person.id, **fields))
                change.added += 1
                change.changes.append(f"Add {person.id} {person.name}".strip())
                continue
            present[found], label = person.id, found.identifier
            if edits := _update(found, person):
                change.changes.append(f"Update {label}: {'; '.join(edits)}")
            change.updated, change.unchanged = change.updated + bool(edits), change.unchanged + (not edits)
        for student in (each for each in everyone if sync and each not in present and not each.left_at):
            student.left_at, change.left = utc_now(), change.left + 1
            change.changes.append(f"Mark {student.identifier} {student.name} as having left")
        session.flush()
        change.warnings += _shared_emails(queries.students(session), roster)
        _remember_grade_columns(queries.course_row(session), roster)
        if dry_run:
            session.rollback()
    return change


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
            yield (
                f"the email {email} is shared by {', '.join(owners[email])}. Answers that give only this address "
                "cannot be matched, and a link that is mailed to it reaches them all."
            )


def _keys(who: Person | Student) -> list[object]:
    """A login is often an email address, and a spreadsheet may have cut the zeros from a number."""
    texts = (text.casefold() for text in (who.number, who.username, who.email) if text)
    return [*texts, *((name, text) for name in ("number", "canvas_id") if (text := getattr(who, name).lstrip("0")))]


def _match(person: Person, index: dict[object, set[Student]], warnings: list[str]) -> Student | None:
    number = person.number.casefold()
    exact = {student for student in index.get(number, ()) if student.number.casefold() == number}
    # Two students may share an address, or have numbers that differ only in their zeros.
    found = exact or {student for key in _keys(person) for student in index.get(key, ())}
    if len(found) > 1:
        raise ExgenError(
            f"{person.id} matches {' and '.join(sorted(s.identifier for s in found))}. Nothing was changed."
        )
    student = next(iter(found), None)
    if student and not exact and person.number and student.number:
        words, known = (set(re.findall(r"\w+", who.name.casefold())) for who in (person, student))
        is_same_person = words <= known or known <= words or (person.email and person.email == student.email)
        if student.number.lstrip("0") == person.number.lstrip("0"):
            if not is_same_person:
                twins = f"{person.id} ({person.name}) and {student.identifier} ({student.name})"
                warnings.append(f"{twins} differ only in leading zeros, and were taken as two students.")
            return student if is_same_person else None
        shared = next(key for key in _keys(person) if key in _keys(student))
        raise ExgenError(
            f"{person.name} has the number {person.number}, but the same email or username, {shared}, is in the course "
            f"with the number {student.number}. To match without numbers, use --column number=. Nothing was changed."
        )
    return student


def _update(student: Student, person: Person) -> list[str]:
    edits = ["back in the course"] if student.left_at else []
    student.left_at = None
    for name in ("name", *_IDENTIFIERS, "section"):
        old, new = getattr(student, name), getattr(person, name)
        if new and new != old and not (name == "number" and len(new) <= len(old)):
            setattr(student, name, new)
            edits.append(f"{name.replace('_', ' ')} {old or '(none)'} → {new}")
    if student.number:
        student.identifier = student.number
    return edits


def list_students(course: Course, *, with_those_who_left: bool = False) -> list[Person]:
    with course.database.reading() as session:
        return [
            Person(s.identifier, s.name, s.email, s.username, s.number, s.canvas_id, s.section, s.left_at is not None)
            for s in queries.students(session)
            if with_those_who_left or s.left_at is None
        ]
