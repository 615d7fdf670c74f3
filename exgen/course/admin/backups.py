"""Backing a course up and restoring it, while it is in use."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import Executable, Text, cast, select
from sqlalchemy.orm import Session

from exgen.course.admin.archive import read_archive, write_archive
from exgen.course.course import Course, announce_change, backup_path, clear_cache, database_of, open_database
from exgen.errors import ExgenError, cause_of
from exgen.files import write_atomically
from exgen.resources import CACHE_FOLDER
from exgen.store.database import Database, DatabaseBusy, DatabaseFailure
from exgen.store.tables import ApiToken, AttemptRow, CourseRow, Staff, Student, Tutoring
from exgen.store.transfer import replace_rows


class Restored(NamedTuple):
    """`replaced` is a backup of the course that was there before, if there was one."""

    replaced: Path | None
    warnings: list[str]


def back_up(course: Course, path: Path | None = None) -> Path:
    path = path or backup_path(course.folder)
    write_archive(course.database, course.folder, path)
    return path


def restore(folder: Path, archive: Path) -> Restored:
    """Replaces the database in one transaction, and puts back the files that are missing."""
    # A virus scanner may still hold the unpacked file, which is no reason to fail.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        saved, files = read_archive(archive, Path(scratch))
        if saved.revision() is None:
            raise ExgenError(f"{archive}: its database holds no course. Nothing was changed.")
        saved.migrate()
        warnings = list(_set_stray_logs_aside(folder))
        database = _open_to_restore(folder)
        replaced = None
        # Writers are held off from before the last backup is taken, so that nothing falls between the two.
        with database.transaction() as session, saved.reading() as source:
            if session.scalar(select(CourseRow.secret)) is not None:
                warnings += _losses(session, source)
                replaced = backup_path(folder, "-before-restore")
                write_archive(database, folder, replaced)
            replace_rows(source.connection(), session.connection())
    warnings += _put_files_back(folder, files)
    if not announce_change(folder):
        warnings.append("a service that is running could not be told of the restore. Restart it.")
    if not clear_cache(folder):
        warnings.append(f"some files in {CACHE_FOLDER} are from before the restore. Close them, and delete it.")
    return Restored(replaced=replaced, warnings=warnings)


def _set_stray_logs_aside(folder: Path) -> Iterator[str]:
    """A log whose database was moved away must not meet the new one. It may hold answers, so it is kept."""
    file = database_of(folder).file
    if file is None or file.path.exists():
        return
    for log in file.logs():
        if log.name.endswith("-shm") or not log.stat().st_size:
            log.unlink()
            continue
        kept = backup_path(folder).with_suffix(f".{log.name}")
        write_atomically(kept, log.read_bytes(), private=True)
        log.unlink()
        yield f"{log.name} was left from a database that is gone. It has been moved to {kept}."


def _open_to_restore(folder: Path) -> Database:
    try:
        return open_database(folder)
    except DatabaseBusy:
        raise
    except DatabaseFailure as failure:
        raise ExgenError(f"{failure} If course.db is damaged, move it away and restore again.") from None


def _put_files_back(folder: Path, files: dict[str, bytes]) -> Iterator[str]:
    """Gives warnings. The database is restored by now, so one file's failure must not hide that or stop the rest."""
    for name, data in files.items():
        path = folder / name
        try:
            if not path.exists():
                write_atomically(path, data)
            elif path.read_bytes() != data:
                yield f"{name} differs from the backup's, and was kept. For the backup's, delete it and restore again."
        except ExgenError as error:
            yield f"{error} Restore again to put it back."
        except OSError as error:
            yield f"{name} could not be compared with the backup's: {cause_of(error)}."


def _losses(now: Session, saved: Session) -> Iterator[str]:
    """What going back to the backup undoes."""
    if _count_only_in(saved, now, select(CourseRow.secret)):
        yield "the backup is of another course, which has now replaced this one."
        return
    first_copies = select(AttemptRow.id, AttemptRow.received_at).where(AttemptRow.repeats.is_(None))
    lost_attempts = _count_only_in(now, saved, first_copies)
    repeated_rows = _count_only_in(now, saved, select(AttemptRow.id, AttemptRow.received_at)) - lost_attempts
    if repeated_rows:
        yield f"{repeated_rows} row(s) were imported again after the backup. Any corrections in them are undone."
    if lost_attempts:
        yield f"{lost_attempts} attempt(s) came after the backup, and are no longer in the course."
    tutored = _count_only_in(now, saved, select(Tutoring.id, Tutoring.checks, cast(Tutoring.shown, Text)))
    if tutored:
        yield f"work in the tutor on {tutored} problem(s) came after the backup, and is undone with any cost."
    codes = _count_only_in(saved, now, select(Student.code))
    tokens = _count_only_in(saved, now, select(ApiToken.digest))
    if codes or tokens:
        yield f"{codes + tokens} code(s) or token(s) that were revoked or erased since the backup work again."
    accounts = select(Staff.username, Staff.role, Staff.password_hash)
    if _count_only_in(now, saved, accounts) or _count_only_in(saved, now, accounts):
        yield "the staff's accounts and passwords are as they were at the backup."


def _count_only_in(one: Session, other: Session, query: Executable) -> int:
    """How many rows the query finds in one database and not in the other."""
    return len(set(one.execute(query)) - set(other.execute(query)))
