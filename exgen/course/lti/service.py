"""Reaching the records of the whole service, which its first course keeps, from any course."""

from collections.abc import Iterator
from contextlib import contextmanager

from exgen.course.course import Course
from exgen.course_folders import service_folder


def short_name(course: Course) -> str:
    """What the service's records call a course. The first has an empty name."""
    return course.folder.resolve().name if service_folder(course.folder) else ""


@contextmanager
def first_course(course: Course) -> Iterator[Course]:
    """It may be this very course, so never begin a transaction in one inside a transaction in the other."""
    folder = service_folder(course.folder)
    if folder is None:
        yield course
        return
    first = Course.open(folder)
    try:
        yield first
    finally:
        first.database.engine.dispose()
