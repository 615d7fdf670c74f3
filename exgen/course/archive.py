"""The backup file: a zip of the database as SQLite, and the course's YAML files."""

import io
import shutil
import tempfile
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.problems.bank import OWN_FOLDER
from exgen.store.copying import snapshot
from exgen.store.database import Database

_DATABASE = "course.db"
_MAX_DATABASE, _MAX_FILE = 4_000_000_000, 1_000_000


def write_archive(database: Database, folder: Path, path: Path) -> None:
    buffer = io.BytesIO()
    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        snapshot(database, Path(scratch, _DATABASE))
        archive.write(Path(scratch, _DATABASE), _DATABASE)
        for file in (*folder.glob("*.y*ml"), *(folder / OWN_FOLDER).rglob("*.y*ml")):
            archive.writestr(file.relative_to(folder).as_posix(), file.read_bytes())
    write_atomically(path, buffer.getvalue())


def read_archive(path: Path, scratch: Path) -> tuple[Database, dict[str, bytes]]:
    """The database, unpacked into `scratch`, and the other files by their paths within the course."""
    try:
        with zipfile.ZipFile(path) as archive:
            if archive.getinfo(_DATABASE).file_size > _MAX_DATABASE:
                raise ExgenError(f"{path}: a backup's database may have {_MAX_DATABASE:,} bytes at most.")
            with archive.open(_DATABASE) as packed, (scratch / _DATABASE).open("wb") as unpacked:
                shutil.copyfileobj(packed, unpacked)
            files = {entry.filename: archive.read(entry) for entry in archive.infolist() if _is_course_file(entry)}
    except (zipfile.BadZipFile, zlib.error, KeyError, EOFError, RuntimeError):
        raise ExgenError(f"{path}: this is not an exgen backup, or it is damaged. Nothing was changed.") from None
    return Database(scratch / _DATABASE), files


def _is_course_file(entry: zipfile.ZipInfo) -> bool:
    name = PurePosixPath(entry.filename)
    is_inside = not name.is_absolute() and ".." not in name.parts and not set("\\:") & set(entry.filename)
    return is_inside and name.suffix in (".yaml", ".yml") and entry.file_size <= _MAX_FILE
