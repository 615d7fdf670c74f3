"""Starting a further course in a service."""

import secrets
import shutil
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import select, text

from exgen.acting import advice
from exgen.course.admin.courses import ListedCourse, instructor_named, listed_course, service_of
from exgen.course.admin.settings import checked_settings
from exgen.course.course import Course, database_of, read_settings, settings_text
from exgen.course_folders import COURSES_FOLDER, check_course_name, further_folder, further_names, mark_as_service
from exgen.errors import ExgenError, cause_of
from exgen.files import write_atomically
from exgen.resources import DATABASE_FILE, SETTINGS_FILE
from exgen.store import queries
from exgen.store.database import Database, DatabaseFailure
from exgen.store.tables import CourseRow, Staff
from exgen.store.transfer import replace_rows

MAX_FURTHER_COURSES = 50


@dataclass(frozen=True)
class Founding:
    """What is asked of a new course. Its `founder` is an instructor of the present one, and by default the first."""

    name: str
    title: str = ""
    founder: str | None = None
    with_staff: bool = False


def check_founding(course: Course, founding: Founding) -> None:
    """Refuses whatever can be seen to be wrong before anything is made."""
    service = service_of(course)
    courses = service / COURSES_FOLDER
    check_course_name(founding.name)
    _new_settings(course, founding)
    _accounts(course, founding)
    if courses.is_symlink() or courses.is_file():
        raise ExgenError(f"further courses are kept in {courses}, so it must be a folder, and no link.")
    if founding.name in [path.name.lower() for path in courses.glob("*")]:
        raise _taken(founding.name)
    if len(further_names(service)) >= MAX_FURTHER_COURSES:
        how = advice(command=f"Move an old one out of {courses}.", page="Ask whoever runs it to put an old one away.")
        raise ExgenError(f"a service holds {MAX_FURTHER_COURSES} courses at most, beside its first. {how}")


def _taken(name: str) -> ExgenError:
    return ExgenError(f"the short name {name} is taken. Choose another.")


def _new_settings(course: Course, founding: Founding) -> dict[str, str | None]:
    present = course.settings.model_dump(mode="json") | {"base_url": None}
    return checked_settings(present, {"title": founding.title} if founding.title else {})


def _accounts(course: Course, founding: Founding) -> list[Staff]:
    """New rows, with the founder's first."""
    with course.database.reading() as session:
        founder = instructor_named(session, founding.founder)
        everyone = list(session.scalars(select(Staff).order_by(Staff.id)))
    others = [account for account in everyone if founding.with_staff and account is not founder]
    return [
        Staff(username=account.username, name=account.name, role=account.role, password_hash=account.password_hash)
        for account in filter(None, [founder, *others])
    ]


def start_course(course: Course, founding: Founding, fill: Callable[[Course], None] | None = None) -> ListedCourse:
    """A course with the settings of this one. It is made in a hidden folder, so that it appears whole or not at all.

    `fill` is given it before it appears.
    """
    check_founding(course, founding)
    service = service_of(course)
    hidden = further_folder(service, f".new-{secrets.token_hex(8)}")
    try:
        mark_as_service(service)
        hidden.mkdir()
        made = _empty_course(hidden, _new_settings(course, founding), _accounts(course, founding))
        if fill:
            fill(made)
        _publish(made, further_folder(service, founding.name))
    except OSError as error:
        raise ExgenError(f"the course could not be made: {cause_of(error)}.") from None
    finally:
        shutil.rmtree(hidden, ignore_errors=True)
    # The new course stands by now, so a lock on this one must not be reported as a failure to make it.
    with suppress(DatabaseFailure), course.database.transaction() as session:
        said = "The course is copied to" if fill else "An empty course is started as"
        queries.record(session, None, f"{said} {founding.name}.")
    return listed_course(course, founding.name)


def _empty_course(folder: Path, settings: dict[str, str | None], accounts: Sequence[Staff]) -> Course:
    """In a SQLite file, whatever the service uses."""
    write_atomically(folder / SETTINGS_FILE, settings_text(settings).encode())
    database = Database(folder / DATABASE_FILE)
    database.migrate()
    secret = secrets.token_hex(32)
    with database.transaction(is_housekeeping=True) as session:
        session.add(CourseRow(secret=secret))
        session.add_all(accounts)
    return Course(folder=folder, settings=read_settings(folder), database=database, secret=secret)


def _publish(made: Course, folder: Path) -> None:
    database = database_of(folder)
    if database.schema is None:
        _move(made.folder, folder)
        return
    try:
        _fill_schema(database, made.database, folder.name)
        try:
            (made.folder / DATABASE_FILE).unlink()
            _move(made.folder, folder)
        except BaseException:
            with database.transaction(is_housekeeping=True) as session:
                session.execute(text(f"DROP SCHEMA {database.schema} CASCADE"))
            raise
    finally:
        database.engine.dispose()


def _fill_schema(database: Database, source: Database, name: str) -> None:
    """The schema of a course whose folder was put away still holds its marks, and is never written over."""
    if database.revision() is None or not _holds_a_course(database):
        database.migrate()
    with database.transaction(is_housekeeping=True) as session, source.reading() as reading:
        if session.scalar(select(CourseRow.secret)) is not None:
            raise _taken(name)
        replace_rows(reading.connection(), session.connection())


def _holds_a_course(database: Database) -> bool:
    with database.reading() as session:
        return session.scalar(select(CourseRow.secret)) is not None


def _move(hidden: Path, folder: Path) -> None:
    try:
        hidden.rename(folder)
    except OSError:
        if folder.exists():
            raise _taken(folder.name) from None
        raise
