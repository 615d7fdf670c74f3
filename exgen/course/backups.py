"""Backing a course up and restoring it, while it is in use."""

import shutil
import tempfile
from pathlib import Path

from exgen.course.archive import read_archive, write_archive
from exgen.course.course import Course, backup_path, open_database
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.store.copying import replace_rows
from exgen.store.database import DatabaseFailure


def back_up(course: Course, path: Path | None = None) -> Path:
    write_archive(course.database, course.folder, path := path or backup_path(course.folder))
    return path


def restore(folder: Path, archive: Path) -> Path:
    """Replaces the database in one transaction, and puts back the files that are missing.

    Gives the path of a backup of what was replaced.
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
            write_archive(database, folder, replaced := backup_path(folder, "-before-restore"))
            replace_rows(source.connection(), session.connection())
    for name, data in files.items():
        if not (folder / name).exists():
            write_atomically(folder / name, data)
    shutil.rmtree(Course.open(folder).cache, ignore_errors=True)
    return replaced
