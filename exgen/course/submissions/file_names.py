"""The name under which an import is stored, and by which it is undone."""

from exgen.course.course import Course
from exgen.files import path_from, storable


def stored_name(course: Course, typed: str) -> str:
    """The file's path from the course's folder, however it was typed."""
    return storable(path_from(course.folder, course.folder / storable(typed)))


def is_same_file(first: str, second: str) -> bool:
    """A database from Windows may hold names with backslashes."""
    return first.replace("\\", "/") == second.replace("\\", "/")
