"""The files that the service has made for a whole class, which wait in the cache to be downloaded."""

from contextlib import suppress

from exgen.course.course import Course


def forget_made_files(course: Course, name: str) -> None:
    """Follows a change that outdates them. Each student's own file stays, since its stamp shows when it is stale."""
    for ending in ("pdf", "zip", "html"):
        for path in (course.cache / name).glob(f"*.{ending}"):
            # Windows will not delete a file that is being read, and the change is stored by now.
            with suppress(OSError):
                path.unlink()
