"""The backup file: a zip of the database as SQLite, and the course's YAML files with the pictures that they name."""

import io
import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from exgen.course_folders import is_in_another_course
from exgen.errors import ExgenError
from exgen.files import storable, write_atomically
from exgen.markup.pictures import MAX_PICTURE_BYTES
from exgen.resources import DATABASE_FILE
from exgen.store.database import Database
from exgen.store.transfer import snapshot

_SUFFIXES = (".yaml", ".yml")
_PICTURE_SUFFIXES = (".svg", ".png", ".jpg", ".jpeg")
_PICTURE_FILE = re.compile(r"""\bfile["']? *: *["']?(?P<path>[^\n\0"':]{1,200}?\.(?:svg|png|jpe?g))\b""", re.IGNORECASE)
_MAX_DATABASE_BYTES = 4_000_000_000
_MAX_FILE_BYTES = 1_000_000
_MAX_BYTES_OF_FILES = 500_000_000


class Unpacked(NamedTuple):
    """A backup's database, and its other files by their paths within the course."""

    database: Database
    files: dict[str, bytes]


def write_archive(database: Database, folder: Path, path: Path) -> None:
    buffer = io.BytesIO()
    # A virus scanner may still hold the copy, which is no reason to fail.
    temporary = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
    with temporary as scratch, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        snapshot(database, Path(scratch, DATABASE_FILE))
        archive.write(Path(scratch, DATABASE_FILE), DATABASE_FILE)
        for file in own_files(folder):
            archive.writestr(storable(file.relative_to(folder).as_posix()), file.read_bytes())
    write_atomically(path, buffer.getvalue(), private=True)


def own_files(folder: Path) -> list[Path]:
    """A course's YAML files and the pictures that they name, with none of another course's."""
    files = [file for file in _yaml_files(folder) if not is_in_another_course(folder, file)]
    pictures = {picture for file in files for picture in _pictures_named_in(file)}
    return [*files, *sorted(picture for picture in pictures if not is_in_another_course(folder, picture))]


def _yaml_files(folder: Path) -> Iterator[Path]:
    """In every folder but hidden ones and Python environments. A linked folder is entered only at the top."""
    for top in sorted(folder.iterdir()):
        is_environment = top.is_dir() and any(top.glob("pyvenv.cfg"))
        if top.name.startswith(".") or is_environment:
            continue
        paths = top.rglob("*.y*ml") if top.is_dir() else [top]
        for path in paths:
            if path.suffix in _SUFFIXES and path.is_file() and path.stat().st_size <= _MAX_FILE_BYTES:
                yield path


def _pictures_named_in(file: Path) -> Iterator[Path]:
    """It looks at the text alone, so that a template with a fault keeps its picture too."""
    for found in _PICTURE_FILE.finditer(file.read_bytes().decode(errors="replace")):
        name = PurePosixPath(found["path"].replace("\\", "/"))
        path = file.parent / name
        is_inside = not name.is_absolute() and ".." not in name.parts and not path.is_symlink()
        if is_inside and path.is_file() and path.stat().st_size <= MAX_PICTURE_BYTES:
            yield path


def read_archive(path: Path, scratch: Path) -> Unpacked:
    """The database is unpacked into the folder `scratch`."""
    try:
        with zipfile.ZipFile(path) as archive:
            if archive.getinfo(DATABASE_FILE).file_size > _MAX_DATABASE_BYTES:
                raise ExgenError(f"{path}: a backup's database may have {_MAX_DATABASE_BYTES:,} bytes at most.")
            with archive.open(DATABASE_FILE) as packed, (scratch / DATABASE_FILE).open("wb") as unpacked:
                shutil.copyfileobj(packed, unpacked)
            entries = list(filter(_is_course_file, archive.infolist()))
            if sum(entry.file_size for entry in entries) > _MAX_BYTES_OF_FILES:
                raise ExgenError(f"{path}: a backup's other files may have {_MAX_BYTES_OF_FILES:,} bytes in all.")
            files = {entry.filename: archive.read(entry) for entry in entries}
    except (zipfile.BadZipFile, zlib.error, KeyError, EOFError, RuntimeError):
        raise ExgenError(f"{path}: this is not an exgen backup, or it is damaged. Nothing was changed.") from None
    return Unpacked(database=Database(scratch / DATABASE_FILE), files=files)


def _is_course_file(entry: zipfile.ZipInfo) -> bool:
    name = PurePosixPath(entry.filename)
    is_windows_path = "\\" in entry.filename or ":" in entry.filename
    is_inside = not (name.is_absolute() or ".." in name.parts or is_windows_path)
    is_yaml = name.suffix in _SUFFIXES and entry.file_size <= _MAX_FILE_BYTES
    is_picture = name.suffix.lower() in _PICTURE_SUFFIXES and entry.file_size <= MAX_PICTURE_BYTES
    return is_inside and (is_yaml or is_picture)
