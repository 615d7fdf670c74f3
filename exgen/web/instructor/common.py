"""What the staff's routes share."""

from datetime import datetime

from fastapi import APIRouter, Depends
from starlette.datastructures import FormData, UploadFile

from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.exchange.tables import Source
from exgen.exchange.timestamps import read_moment
from exgen.expressions.arithmetic import bounded
from exgen.files import storable
from exgen.pairs import pairs
from exgen.store.queries import NotFound, assignment_named
from exgen.store.tables import ROW_IDS, Student
from exgen.web.forms import field
from exgen.web.sessions import require_instructor, require_staff
from exgen.web.urls import INSTRUCTOR_PREFIX

_MAX_FILE_NAME = 200
INSTRUCTORS_ONLY = (Depends(require_instructor),)


def instructor_router(prefix: str = "") -> APIRouter:
    """Every route on it is for instructors alone."""
    return APIRouter(prefix=INSTRUCTOR_PREFIX + prefix, dependencies=[Depends(require_instructor)])


def staff_router(prefix: str = "") -> APIRouter:
    """Its routes are for assistants too, but for those that list `INSTRUCTORS_ONLY` as their dependencies."""
    return APIRouter(prefix=INSTRUCTOR_PREFIX + prefix, dependencies=[Depends(require_staff)])


def identifier_of(course: Course, student_id: int) -> str:
    """Addresses hold the number of a student's row, and the use cases take the identifier that people use."""
    with course.database.reading() as session:
        student = session.get(Student, student_id) if student_id in ROW_IDS else None
    if student is None:
        raise NotFound("There is no such student.")
    return student.identifier


def title_of(course: Course, name: str) -> str:
    """An assignment's title, for the link back to it."""
    with course.database.reading() as session:
        return assignment_named(session, name).title


def lines_of(form: FormData, name: str) -> list[str]:
    return [line for line in field(form, name).splitlines() if line.strip()]


def uploaded(form: FormData) -> Source:
    """The form's table, with what the form says about reading it."""
    file = form.get("file")
    if not isinstance(file, UploadFile) or not file.filename:
        raise ExgenError("Choose a file first.")
    return Source(
        name=storable(file.filename[:_MAX_FILE_NAME]),
        data=file.file.read(),
        encoding=field(form, "encoding") or None,
        sheet=field(form, "sheet") or None,
        columns=pairs(lines_of(form, "columns"), "A column"),
    )


def number_in(form: FormData, name: str) -> float | None:
    text = field(form, name)
    if not text:
        return None
    try:
        return bounded(float, text.replace(",", "."))
    except ExgenError:
        raise ExgenError(f"The {name.replace('_', ' ')} must be a number.") from None


def due_in(form: FormData, course: Course) -> datetime | None:
    text = field(form, "due")
    return read_moment(text, course.zone, is_deadline=True) if text else None
