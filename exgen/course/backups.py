"""Backing a course up and restoring it, while it is in use."""

import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from sqlalchemy import Executable, select
from sqlalchemy.orm import Session

from exgen.course.archive import read_archive, write_archive
from exgen.course.course import Course, backup_path, open_database
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.resources import CACHE_FOLDER
from exgen.store.copying import replace_rows
from exgen.store.database import DatabaseFailure
from exgen.store.tables import ApiToken, AttemptRow, CourseRow, Student


def back_up(course: Course, path: Path | None = None) -> Path:
    write_archive(course.database, course.folder, path := path or backup_path(course.folder))
    return path


def restore(folder: Path, archive: Path) -> tuple[Path | None, list[str]]:
    """Replaces the database in one transaction, and puts back the files that are missing.

    Gives the path of a backup of any course that was replaced, and warnings.
    """
    with tempfile.TemporaryDirectory() as scratch:
        saved, files = read_archive(archive, Path(scratch))
        if saved.revision() is None:
            raise ExgenError(f"{archive}: its database holds no course. Nothing was changed.")
        saved.migrate()
        try:
            database = open_database(folder)
        except DatabaseFailure as failure:
            raise ExgenError(f"{failure} If course.db is damaged, move it away and restore again.") from None
        # Writers are held off from before the last backup is taken, so that nothing falls between the two.
        with database.transaction() as session, saved.reading() as source:
            has_course = session.scalar(select(CourseRow.secret)) is not None
            warnings = list(_losses(session, source)) if has_course else []
            if replaced := backup_path(folder, "-before-restore") if has_course else None:
                write_archive(database, folder, replaced)
            replace_rows(source.connection(), session.connection())
    for name, data in files.items():
        if not (folder / name).exists():
            write_atomically(folder / name, data)
        elif (folder / name).read_bytes() != data:
            how = "For the backup's, delete it and restore again."
            warnings.append(f"{name} differs from the backup's, and was kept. {how}")
    shutil.rmtree(folder / CACHE_FOLDER, ignore_errors=True)
    return replaced, warnings


def _losses(now: Session, saved: Session) -> Iterator[str]:
    """What going back to the backup undoes."""

    def only_in(one: Session, other: Session, query: Executable) -> int:
        return len(set(one.execute(query)) - set(other.execute(query)))

    if only_in(saved, now, select(CourseRow.secret)):
        yield "the backup is of another course, which has now replaced this one."
        return
    if lost := only_in(now, saved, select(AttemptRow.id, AttemptRow.received_at)):
        yield f"{lost} attempt(s) came after the backup, and are no longer in the course."
    if back := only_in(saved, now, select(Student.code)) + only_in(saved, now, select(ApiToken.digest)):
        yield f"{back} code(s) or token(s) that were revoked or erased since the backup work again."
    if only_in(now, saved, select(CourseRow.password_hash)):
        yield "the instructor's password is as it was at the backup."
