"""Opening a backup that anybody may have made, so that it can reach nothing outside its own course."""

import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import delete, select
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.course.admin.archive import Unpacked, read_archive
from exgen.course_folders import COURSES_FOLDER, is_in_another_course
from exgen.errors import ExgenError
from exgen.resources import SETTINGS_FILE
from exgen.store.database import Database, DatabaseFailure
from exgen.store.outcome import watch_outcome
from exgen.store.tables import Assignment, Base, CourseRow, Draft, Job

# An assignment's name becomes that of a file and of a folder.
_LEADS_ELSEWHERE = re.compile(r"^$|^\.|[/\\:\0]")


@contextmanager
def unpacked(archive: Path, name: str = "") -> Iterator[Unpacked]:
    """Its database is checked, and has today's schema. On a page, messages call it by `name` or its file's name."""
    # A virus scanner may still hold the unpacked file, which is no reason to fail.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        try:
            backup = read_archive(archive, Path(scratch))
            # A failure of this database is none of the course's own.
            with watch_outcome():
                _prepare(backup.database, archive)
        except ExgenError as error:
            without_path = str(error).replace(str(archive), name or archive.name)
            raise ExgenError(advice(command=str(error), page=without_path)) from None
        yield backup


def _prepare(database: Database, archive: Path) -> None:
    try:
        if database.revision() is None:
            raise ExgenError(f"{archive}: its database holds no course. Nothing was changed.")
        database.migrate()
        with database.transaction(is_housekeeping=True) as session:
            is_sound = _is_sound(session)
            # The tasks that were running then are not running now.
            session.execute(delete(Job))
    except (DatabaseFailure, SQLAlchemyError, ValueError, TypeError):
        is_sound = False
    if not is_sound:
        raise ExgenError(f"{archive}: its database is damaged. Nothing was changed.")


def _is_sound(session: Session) -> bool:
    """Reading a table fails if it, or one of its columns, is missing."""
    for table in Base.metadata.sorted_tables:
        session.execute(table.select().limit(1)).all()
    names = [*session.scalars(select(Assignment.name)), *session.scalars(select(Draft.name))]
    has_one_course = len(session.scalars(select(CourseRow.secret)).all()) == 1
    return has_one_course and not any(_LEADS_ELSEWHERE.search(name) for name in names)


def may_be_restored(folder: Path, name: str) -> bool:
    """Whether a backup's file stays in this course, clear of hidden folders, other courses and links out of it."""
    root = folder.resolve()
    target = Path(os.path.realpath(root / name))
    if root not in target.parents or is_in_another_course(root, target):
        return False
    # Windows ignores letter case, and dots and spaces at the end of a name.
    parts = [part.rstrip(". ").casefold() for part in target.relative_to(root).parts]
    would_be_a_course = COURSES_FOLDER in parts and parts[-1] == SETTINGS_FILE
    return not (would_be_a_course or parts[0].startswith("."))
