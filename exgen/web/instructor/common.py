"""What the instructor's routes share."""

from fastapi import APIRouter, Depends
from starlette.datastructures import FormData, UploadFile

from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.exchange.tables import Source
from exgen.expressions.arithmetic import bounded
from exgen.files import storable
from exgen.pairs import pairs
from exgen.store.queries import NotFound
from exgen.store.tables import Student
from exgen.web.sessions import field, require_instructor


def instructor_router(prefix: str = "") -> APIRouter:
    """Every route on it is behind the password."""
    return APIRouter(prefix=f"/instructor{prefix}", dependencies=[Depends(require_instructor)])


def identifier_of(course: Course, student_id: int) -> str:
    with course.database.reading() as session:
        if not 0 < student_id < 2**31 or (student := session.get(Student, student_id)) is None:
            raise NotFound("There is no such student.")
    return student.identifier


def lines_of(form: FormData, name: str) -> list[str]:
    return [line for line in field(form, name).splitlines() if line.strip()]


def uploaded(form: FormData) -> Source:
    file = form.get("file")
    if not isinstance(file, UploadFile) or not file.filename:
        raise ExgenError("Choose a file first.")
    columns = pairs(lines_of(form, "columns"), "A column")
    options = (field(form, "encoding") or None, field(form, "sheet") or None, columns)
    return Source(storable(file.filename[:200]), file.file.read(), *options)


def number_in(form: FormData, name: str) -> float | None:
    try:
        return bounded(float, text.replace(",", ".")) if (text := field(form, name)) else None
    except ExgenError:
        raise ExgenError(f"The {name} must be a number.") from None
