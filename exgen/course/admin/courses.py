"""Which courses a service holds, and which of them are somebody's own."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.admin.staff import account_named
from exgen.course.course import Course, Settings, database_of, read_settings, with_address
from exgen.course_folders import COURSES_PREFIX, further_folder, further_names, service_folder
from exgen.errors import ExgenError
from exgen.store.database import Database
from exgen.store.tables import Role, Staff

# In seconds. Another course's lock must not hold this one's page up for long.
_WAIT = 2.0


@dataclass(frozen=True)
class ListedCourse:
    """The first course has no `name`. `path` follows the service's own address, and `address` is all of it."""

    name: str
    title: str
    path: str
    address: str | None
    is_this: bool = False


def service_of(course: Course) -> Path:
    return service_folder(course.folder) or course.folder.resolve()


def all_courses(course: Course) -> list[ListedCourse]:
    """For whoever holds the service's folder."""
    return [listed_course(course, name) for name in ("", *further_names(service_of(course)))]


def own_courses(course: Course, username: str | None) -> list[ListedCourse]:
    """Those in which this instructor's account is a copy of the one here, or the other way round.

    A password's hash has a random salt, so only copying gives two accounts the same. A username alone proves nothing.
    """
    with course.database.reading() as session:
        account = instructor_named(session, username)
    own = []
    for listed in all_courses(course):
        if listed.is_this or (account and _has_account(_folder_of(course, listed.name), account)):
            own.append(listed)
    return own


def _folder_of(course: Course, name: str) -> Path:
    return further_folder(service_of(course), name) if name else service_of(course)


def listed_course(course: Course, name: str) -> ListedCourse:
    folder = _folder_of(course, name)
    try:
        settings = with_address(read_settings(folder), folder)
    except ExgenError:
        settings = Settings(title="(its settings cannot be read)")
    return ListedCourse(
        name=name,
        title=settings.title,
        path=f"{COURSES_PREFIX}/{name}" if name else "",
        address=settings.base_url,
        is_this=folder == course.folder.resolve(),
    )


def _has_account(folder: Path, account: Staff) -> bool:
    """A course that cannot be read is nobody's."""
    same = select(Staff.id).filter_by(username=account.username, password_hash=account.password_hash)
    try:
        with _for_a_moment(folder) as database:
            if database.file and not database.file.path.is_file():
                return False
            with database.reading() as session:
                return session.scalar(same) is not None
    except (ExgenError, OSError):
        return False


@contextmanager
def _for_a_moment(folder: Path) -> Iterator[Database]:
    database = database_of(folder)
    database.wait = _WAIT
    try:
        yield database
    finally:
        database.engine.dispose()


def instructor_named(session: Session, username: str | None) -> Staff | None:
    """None in a course that has no accounts yet."""
    if username is None:
        first: Staff | None = session.scalar(select(Staff).filter_by(role=Role.INSTRUCTOR).order_by(Staff.id))
        return first
    account = account_named(session, username)
    if account.role != Role.INSTRUCTOR:
        raise ExgenError(f"{account.username} is an assistant, and only an instructor can start a course.")
    return account
