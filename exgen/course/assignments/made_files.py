"""The files that the service has made for a whole class, which wait in the cache to be downloaded."""

from contextlib import suppress

from exgen.course.course import Course
from exgen.store import queries


def forget_made_files(course: Course, name: str) -> None:
    """Follows a change that outdates them. Each student's own file stays, since its stamp shows when it is stale."""
    for ending in ("pdf", "zip", "html"):
        for path in (course.cache / name).glob(f"*.{ending}"):
            # Windows will not delete a file that is being read, and the change is stored by now.
            with suppress(OSError):
                path.unlink()


def forget_all_made_files(course: Course) -> None:
    """Follows a change to students, whose names are on the sheets of every assignment."""
    with course.database.reading() as session:
        names = list(queries.active_assignments(session))
    for name in names:
        forget_made_files(course, name)
