"""The backups that a course keeps in its own folder. They are known by their names, and never by a path."""

import tempfile
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from exgen.course.admin.unpacking import unpacked
from exgen.course.course import Course, backup_path
from exgen.errors import system_errors_explained
from exgen.files import storable, write_atomically
from exgen.store import queries

MAX_UPLOAD_BYTES = 500_000_000
_ORIGINS = {"-before-restore": "before a restore", "-schema-": "before an upgrade", "-uploaded": "uploaded"}


@dataclass(frozen=True)
class KeptBackup:
    """`at` is when it was put here, in UTC. `size` is in bytes. `origin` is empty for one that was simply asked for."""

    name: str
    at: datetime
    size: int
    origin: str


def kept_backups(course: Course) -> list[KeptBackup]:
    """Newest first."""
    found = [described(path) for path in _paths(course).values()]
    return sorted(found, key=lambda backup: (backup.at, backup.name), reverse=True)


def described(path: Path) -> KeptBackup:
    status = path.stat()
    at = datetime.fromtimestamp(status.st_mtime, UTC)
    origin = next((words for mark, words in _ORIGINS.items() if mark in path.name), "")
    return KeptBackup(name=path.name, at=at, size=status.st_size, origin=origin)


def _paths(course: Course) -> dict[str, Path]:
    paths = backup_path(course.folder).parent.glob("*.zip")
    return {path.name: path for path in paths if path.is_file() and storable(path.name) == path.name}


def path_of(course: Course, name: str) -> Path:
    path = _paths(course).get(name)
    if path is None:
        raise queries.NotFound(f"there is no backup named '{name[:100]}'.")
    return path


def keep_uploaded(course: Course, data: bytes) -> KeptBackup:
    """Adds a backup to the list, if it is one. Nothing is restored."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        trial = Path(scratch, "uploaded.zip")
        write_atomically(trial, data, private=True)
        with unpacked(trial, "the uploaded file"):
            path = backup_path(course.folder, "-uploaded")
            write_atomically(path, data, private=True)
    return described(path)


def delete_backup(course: Course, name: str) -> str:
    path = path_of(course, name)
    said = f"The backup {name} is deleted."
    with course.database.transaction() as session, system_errors_explained():
        queries.record(session, None, said)
        path.unlink(missing_ok=True)
    return said
