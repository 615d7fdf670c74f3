"""Adding or editing one student. Their variants and marks belong to their row, and so outlast a change of id."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from sqlalchemy.orm import Session

from exgen.course.admin.recognising import check_distinct
from exgen.course.assignments.made_files import forget_all_made_files
from exgen.course.assignments.settling import changing_standing_time
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.exchange.cleaning import EMAIL, clean, clean_identifier
from exgen.exchange.rosters import Person, fault_in
from exgen.files import storable
from exgen.store import queries
from exgen.store.tables import Student, utc_now

MOST_EXTRA_TIME = 400
_LABELS = {
    "name": "name",
    "number": "student number",
    "username": "username",
    "email": "email",
    "canvas_id": "Canvas id",
    "section": "section",
}
# In the order in which one of them becomes the student's id.
_IDS = ("number", "username", "email", "canvas_id")
TEXT_FIELDS = tuple(_LABELS)


@dataclass(frozen=True)
class StudentEdit:
    """None leaves a detail as it is, and empty text clears it. `extra_time` is a percentage of every time limit."""

    name: str | None = None
    number: str | None = None
    username: str | None = None
    email: str | None = None
    canvas_id: str | None = None
    section: str | None = None
    extra_time: float | None = None
    left: bool | None = None


@dataclass(frozen=True)
class StudentChange:
    """`student` is as they are afterwards."""

    student: Person
    message: str
    warnings: list[str]


def as_person(student: Student) -> Person:
    return Person(
        id=student.identifier,
        has_left=student.left_at is not None,
        extra_time=round(100 * student.extra_time, 6),
        **{field: getattr(student, field) for field in TEXT_FIELDS},
    )


def find_student(course: Course, name: str) -> Person:
    with course.database.reading() as session:
        return as_person(queries.student_named(session, name))


def add_student(course: Course, details: StudentEdit) -> StudentChange:
    person = _edited(Person(id="", name=""), details)
    with course.database.transaction() as session:
        warnings = check_distinct(person, queries.students(session))
        student = Student()
        _store(session, student, person)
        message = f"{person.name} is added, with the id {person.id}."
        queries.record(session, None, message, student.id)
    return StudentChange(person, message, warnings)


def edit_student(course: Course, name: str, edit: StudentEdit) -> StudentChange:
    with course.database.transaction() as session:
        student = queries.student_named(session, name)
        old = as_person(student)
        new = _edited(old, edit)
        if new == old:
            return StudentChange(old, "Nothing has changed.", [])
        others = [other for other in queries.students(session) if other is not student]
        warnings = check_distinct(new, others, was=old)
        with changing_standing_time(course, session, student) as of_sittings:
            _store(session, student, new)
        warnings += of_sittings
        message = f"{new.name}: {'; '.join(_differences(old, new))}."
        queries.record(session, None, message, student.id)
    forget_all_made_files(course)
    if new.id != old.id:
        warnings.append(
            f"their id is now {new.id}. They keep their problems, marks and private link. "
            f"A class list or a table of answers that knows them only as {old.id} will not match them."
        )
    return StudentChange(new, message, warnings)


def _edited(old: Person, edit: StudentEdit) -> Person:
    texts: dict[str, Any] = {}
    for field in TEXT_FIELDS:
        typed = getattr(edit, field)
        # What a class list gave stays as it is, though it would be refused if it were typed here.
        if typed is not None and typed != getattr(old, field):
            texts[field] = _cleaned(field, storable(typed))
    new = replace(old, **texts)
    if edit.extra_time is not None:
        if not 0 <= edit.extra_time <= MOST_EXTRA_TIME:
            raise ExgenError(f"extra time is a percentage from 0 to {MOST_EXTRA_TIME}, such as 25.")
        new = replace(new, extra_time=edit.extra_time)
    if edit.left is not None:
        new = replace(new, has_left=edit.left)
    if not new.name:
        raise ExgenError("a student needs a name.")
    new = replace(new, id=_id_after(old, new))
    fault = fault_in(new)
    if fault:
        raise ExgenError(fault)
    return new


def _cleaned(field: str, typed: str) -> str:
    if field not in _IDS:
        return clean(typed)
    text = clean_identifier(typed)
    is_valid = bool(EMAIL.fullmatch(text)) if field == "email" else bool(text)
    if typed.strip() and not is_valid:
        raise ExgenError(f"'{typed[:60]}' is not a valid {_LABELS[field]}.")
    return text


def _id_after(old: Person, new: Person) -> str:
    """A number is always the id. Any other id stays, unless the detail that it came from has changed."""
    old_ids = [getattr(old, field) for field in _IDS]
    new_ids = [getattr(new, field) for field in _IDS]
    is_outdated = old.id in old_ids and old.id not in new_ids
    if new.number or is_outdated or not old.id:
        return next(filter(None, new_ids), "")
    return old.id


def _store(session: Session, student: Student, person: Person) -> None:
    student.identifier = person.id
    for field in TEXT_FIELDS:
        setattr(student, field, getattr(person, field))
    student.extra_time = person.extra_time / 100
    if person.has_left:
        student.left_at = student.left_at or utc_now()
    else:
        student.left_at = None
    session.add(student)
    session.flush()


def _differences(old: Person, new: Person) -> Iterator[str]:
    for field, label in _LABELS.items():
        if getattr(old, field) != getattr(new, field):
            yield f"{label} {getattr(old, field) or '(none)'} → {getattr(new, field) or '(none)'}"
    if old.extra_time != new.extra_time:
        yield f"extra time {old.extra_time:g} % → {new.extra_time:g} %"
    if old.has_left != new.has_left:
        yield "marked as having left" if new.has_left else "back in the course"
