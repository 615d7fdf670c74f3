"""Backing a course up and restoring it, while it is in use."""

import shutil
import tempfile
from pathlib import Path

from sqlalchemy import func, select

from exgen.course.archive import read_archive, write_archive
from exgen.course.course import Course, backup_path, open_database
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.store.copying import replace_rows
from exgen.store.database import DatabaseFailure
from exgen.store.tables import CourseRow


def back_up(course: Course, path: Path | None = None) -> Path:
    write_archive(course.database, course.folder, path := path or backup_path(course.folder))
    return path


def restore(folder: Path, archive: Path) -> tuple[Path | None, list[str]]:
    """Replaces the database in one transaction, and puts back the files that are missing.

    Gives the path of a backup of any course that was replaced, and the files that differ from the backup's.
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
            has_course = session.scalar(select(func.count()).select_from(CourseRow))
            if replaced := backup_path(folder, "-before-restore") if has_course else None:
                write_archive(database, folder, replaced)
            replace_rows(source.connection(), session.connection())
    for name, data in files.items():
        if not (folder / name).exists():
            write_atomically(folder / name, data)
    shutil.rmtree(Course.open(folder).cache, ignore_errors=True)
    return replaced, [name for name, data in files.items() if (folder / name).read_bytes() != data]
