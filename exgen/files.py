"""Reading, naming and writing files safely."""

import codecs
import hashlib
import json
import os
import re
import shutil
import sys
import threading
import time
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import is_dataclass
from pathlib import Path

from exgen.errors import ExgenError, cause_of
from exgen.resources import DATABASE_FILE, LOG_ENDINGS, SETTINGS_FILE

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_SQLITE_HEADER = b"SQLite format 3\0"
_OWNER_ONLY = 0o600
_LONGEST_STEM = 48
_UNSAFE_IN_A_NAME = re.compile(r"[^\w@+.-]|^[.-]|\.$")
_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
# In seconds. On Windows a virus scanner or a download holds a file for a moment, and it cannot be replaced meanwhile.
_PAUSES = (0.05, 0.1, 0.2, 0.4)


def read_bytes(path: Path, limit: int) -> bytes:
    """A file of more than `limit` bytes is refused without being read to its end."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise ExgenError(f"{path}: cannot be read: {cause_of(error)}.") from None
    if len(data) > limit:
        raise ExgenError(f"{path}: a file of this kind may have {limit:,} bytes at most.")
    return data


def marked_encoding(data: bytes) -> str | None:
    """What a byte-order mark says, or the zero bytes of UTF-16."""
    for byte_order_mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(byte_order_mark):
            return encoding
    if b"\0" not in data[:2]:
        return None
    return "utf-16-be" if data[0] == 0 else "utf-16-le"


def json_text(data: object, indent: int | None = None) -> str:
    """A dataclass becomes its fields, and anything else that JSON lacks, such as a time, becomes text."""
    return json.dumps(data, indent=indent, default=lambda value: vars(value) if is_dataclass(value) else str(value))


def write_atomically(path: Path, data: bytes, *, private: bool = False) -> None:
    """The file appears whole or not at all. A link, a pipe or a device is written through, not replaced."""
    if path.parent.is_file():
        raise ExgenError(f"{path.parent} is a file, not a folder.")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)
        elif _holds_a_course(path):
            raise ExgenError(f"{path} holds a course's settings or a database. Choose another name.")
        elif _takes_a_logs_name(path):
            raise ExgenError(f"{path}: a database needs that name for its log. Choose another name.")
        else:
            _replace(Path(os.path.realpath(path)), data, private)
    except OSError as error:
        raise ExgenError(f"{path}: cannot be written: {cause_of(error)}.") from None


def write_settings_file(path: Path, data: bytes) -> None:
    """Replaces the file that `write_atomically` keeps everything else from overwriting, and as safely."""
    try:
        _replace(Path(os.path.realpath(path)), data, private=False)
    except OSError as error:
        raise ExgenError(f"the settings cannot be saved: {cause_of(error)}.") from None


def _holds_a_course(path: Path) -> bool:
    if not path.is_file():
        return False
    # Where the name tells, the file stays unopened: closing it would drop this process's locks on a database.
    if path.resolve().name.lower() in (SETTINGS_FILE, DATABASE_FILE):
        return True
    with path.open("rb") as file:
        return file.read(len(_SQLITE_HEADER)) == _SQLITE_HEADER


def _takes_a_logs_name(path: Path) -> bool:
    """As a file or as a folder, and whether or not the log is there at this moment."""
    path = path.resolve()
    for each in (path, *path.parents):
        stem, hyphen, ending = each.name.rpartition("-")
        if stem and f"{hyphen}{ending.lower()}" in LOG_ENDINGS and _holds_a_course(each.parent / stem):
            return True
    return False


def _replace(path: Path, data: bytes, private: bool) -> None:
    """Writes a hidden file beside the target, and renames that once it is safely on the disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.parent / f".{path.name}.{threading.get_native_id()}.part"
    try:
        with partial.open("wb") as file:
            # A file that its owner made private stays so. Some shared drives have no permissions to copy.
            with suppress(OSError):
                if private:
                    partial.chmod(_OWNER_ONLY)
                else:
                    shutil.copymode(path, partial)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        _rename(partial, path)
    except BaseException:
        _discard(partial)
        raise


def _rename(source: Path, target: Path) -> None:
    if sys.platform == "win32":
        for pause in _PAUSES:
            with suppress(PermissionError):
                source.replace(target)
                return
            time.sleep(pause)
    source.replace(target)


def _discard(partial: Path) -> None:
    # Windows will not delete a read-only file, nor one that another process is still writing.
    with suppress(OSError):
        partial.chmod(_OWNER_ONLY)
    with suppress(OSError):
        partial.unlink()


def remove_partial_files(folder: Path) -> None:
    """Those that a killed process left behind."""
    for path in folder.glob(".*.part"):
        if re.fullmatch(r"\..+\.pdf\.\d+\.part", path.name):
            _discard(path)


def path_from(folder: Path, path: Path) -> str:
    """With forward slashes on every system. A path on another drive has no relative form, and stays whole."""
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:
        return path.resolve().as_posix()


def storable(text: str) -> str:
    """Without what no database can hold: a zero byte, or half of a surrogate pair."""
    return re.sub("[\0\ud800-\udfff]", "\ufffd", text)


def safe_file_names(names: Iterable[str]) -> dict[str, str]:
    """A distinct stem for each name, on any file system. An ordinary name stays as it is."""
    stems = {name: _UNSAFE_IN_A_NAME.sub("_", name)[:_LONGEST_STEM] for name in names}
    uses = Counter(stem.casefold() for stem in stems.values())
    distinct = {}
    for name, stem in stems.items():
        is_ordinary = stem == name and uses[stem.casefold()] == 1 and not _WINDOWS_DEVICES.match(stem)
        if is_ordinary:
            distinct[name] = stem
        else:
            digest = hashlib.sha256(name.encode()).hexdigest()[:8]
            distinct[name] = f"{stem.replace('.', '_')}-{digest}"
    return distinct
