"""Backing a course up and restoring it, while it is in use."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import insert, select
from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.course.admin.archive import write_archive
from exgen.course.admin.losses import losses
from exgen.course.admin.unpacking import may_be_restored, unpacked
from exgen.course.course import Course, announce_change, backup_path, clear_cache, database_of, open_database
from exgen.errors import ExgenError, cause_of
from exgen.files import write_atomically
from exgen.resources import CACHE_FOLDER, SETTINGS_FILE
from exgen.store import queries
from exgen.store.database import Database, DatabaseBusy, DatabaseFailure
from exgen.store.tables import CourseRow, Staff
from exgen.store.transfer import replace_rows


class Restored(NamedTuple):
    """`replaced` is a backup of the course that was there before, if there was one."""

    replaced: Path | None
    warnings: list[str]


def back_up(course: Course, path: Path | None = None) -> Path:
    path = path or backup_path(course.folder)
    write_archive(course.database, course.folder, path)
    return path


def preview_restore(course: Course, archive: Path) -> list[str]:
    """What restoring it would undo."""
    with unpacked(archive) as backup, course.database.reading() as session:
        _lend_accounts(session, backup.database)
        with backup.database.reading() as source:
            return list(losses(session, source))


def restore(folder: Path, archive: Path) -> Restored:
    """Replaces the database in one transaction, and puts back the files that are missing."""
    with unpacked(archive) as backup:
        warnings = list(_set_stray_logs_aside(folder))
        database = _open_to_restore(folder)
        replaced = None
        # Writers are held off from before the last backup is taken, so that nothing falls between the two.
        with database.transaction() as session:
            _lend_accounts(session, backup.database)
            with backup.database.reading() as source:
                if session.scalar(select(CourseRow.secret)) is not None:
                    warnings += losses(session, source, is_done=True)
                    replaced = backup_path(folder, "-before-restore")
                    write_archive(database, folder, replaced)
                replace_rows(source.connection(), session.connection())
            queries.record(session, None, f"The backup {archive.name} is restored.")
    warnings += _put_files_back(folder, backup.files)
    if not announce_change(folder):
        warnings.append("a service that is running could not be told of the restore. Restart it.")
    if not clear_cache(folder):
        warnings.append(
            advice(
                command=f"some files in {CACHE_FOLDER} are from before the restore. Close them, and delete it.",
                page="some printed files on the server are from before the restore. Print again before you download.",
            )
        )
    return Restored(replaced=replaced, warnings=warnings)


def _lend_accounts(now: Session, saved: Database) -> None:
    """A backup from before any password was set would shut the staff out, so it is given their present accounts."""
    accounts = [dict(row) for row in now.execute(select(Staff.__table__)).mappings()]
    with saved.transaction(is_housekeeping=True) as session:
        if accounts and session.scalar(select(Staff.id)) is None:
            session.execute(insert(Staff), accounts)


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
            if not may_be_restored(folder, name):
                yield f"{name} lies outside this course's own files, and was left alone."
            elif not path.exists():
                write_atomically(path, data)
            elif path.read_bytes() != data:
                yield _kept(name)
        except ExgenError as error:
            yield f"{error} Restore again to put it back."
        except OSError as error:
            yield f"{name} could not be compared with the backup's: {cause_of(error)}."


def _kept(name: str) -> str:
    on_a_page = f"{name} differs from the backup's, and was kept."
    if name == SETTINGS_FILE:
        on_a_page = "the course's settings differ from the backup's, and were kept."
    return advice(
        command=f"{name} differs from the backup's, and was kept. For the backup's, delete it and restore again.",
        page=on_a_page,
    )
