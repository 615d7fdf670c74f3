"""A SQLite file and its write-ahead log.

With the log, readers and the writer never wait for each other. A connection lasts for one transaction, or for
as long as a service stays busy. The last to close moves the log into the file and removes it. So a course at rest is
one file that nothing holds open.
"""

import os
import sqlite3
import stat
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

from exgen.resources import LOG_ENDINGS
from exgen.store.folders import shared_place

_SETTINGS = (
    "foreign_keys = ON",
    "secure_delete = ON",
    # A commit must survive a power cut. On macOS only a full sync reaches the disk.
    "synchronous = EXTRA",
    "fullfsync = ON",
    # Without the log, a large change that spilled into the file would lock readers out until it ended.
    "cache_spill = OFF",
    # An automatic checkpoint can overlap another process's commit, which risks the file in SQLite before 3.51.3.
    # The other two kinds, on closing and in `empty_log`, hold writers off.
    "wal_autocheckpoint = 0",
)
# A change of journal needs the file to itself. If that cannot be had at once, a later command makes it.
_SECONDS_TO_SWITCH = 0.2


@dataclass(frozen=True)
class SqliteFile:
    path: Path

    def logs(self) -> list[Path]:
        """The files that SQLite has beside it at this moment."""
        beside = [self.path.with_name(self.path.name + ending) for ending in LOG_ENDINGS]
        return [path for path in beside if path.exists()]

    def is_writable(self) -> bool:
        if self.path.exists() and not os.access(self.path, os.W_OK):
            return False
        return os.access(self.path.parent, os.W_OK)

    def make_private(self) -> None:
        """Whoever may not write it may not read it either. A group that shares the course keeps its access."""
        for path in (self.path, *self.logs()):
            # Only its owner may change that, and some file systems keep no rights.
            with suppress(OSError):
                mode = stat.S_IMODE(path.stat().st_mode)
                if not mode & stat.S_IWGRP:
                    mode &= ~stat.S_IRWXG
                if not mode & stat.S_IWOTH:
                    mode &= ~stat.S_IRWXO
                path.chmod(mode)

    def connect(self, wait: float) -> sqlite3.Connection:
        """`wait` is how many seconds a statement waits for a lock."""
        try:
            return self._open(wait, *_SETTINGS)
        except sqlite3.OperationalError as error:
            if not _lacks_shared_memory(error):
                raise
        # As on a full disk. A connection that keeps the file to itself needs none.
        return self._open(wait, "locking_mode = EXCLUSIVE", *_SETTINGS)

    def choose_journal(self) -> None:
        """The log needs memory that all users of the file share, so a synced or network folder does without it."""
        with suppress(sqlite3.Error):
            if shared_place(self.path.parent) or not self._start_log():
                self._open(_SECONDS_TO_SWITCH, "locking_mode = EXCLUSIVE", "journal_mode = DELETE").close()

    def empty_log(self, wait: float) -> bool:
        """Moves the log into the file although others have it open. False if one of them is still using it."""
        if not self.logs():
            return True
        try:
            with closing(self.connect(wait)) as connection:
                is_blocked = connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]
        except sqlite3.Error:
            return False
        return not is_blocked

    def _start_log(self) -> bool:
        """False if the file system cannot keep one, which only a read shows."""
        try:
            self._open(_SECONDS_TO_SWITCH, "journal_mode = WAL", "schema_version").close()
        except sqlite3.OperationalError as error:
            if _lacks_shared_memory(error):
                return False
            raise
        return True

    def _open(self, wait: float, *settings: str) -> sqlite3.Connection:
        # Even a reader makes the log's files, unless it is told that the file cannot change.
        is_frozen = not self.is_writable() and not self.logs()
        name = _frozen_uri(self.path) if is_frozen else str(self.path)
        # The driver would otherwise begin transactions late, and leave schema changes outside them.
        # A service hands a connection from thread to thread, though never to two at once.
        connection = sqlite3.connect(name, timeout=wait, isolation_level=None, uri=is_frozen, check_same_thread=False)
        try:
            for setting in settings:
                connection.execute(f"PRAGMA {setting}").fetchall()
        except BaseException:
            connection.close()
            raise
        return connection


def _frozen_uri(path: Path) -> str:
    # SQLite takes no host in a URI, so the server of a Windows share goes in the path.
    uri = path.as_uri()
    if not uri.startswith("file:///"):
        uri = uri.replace("file://", "file:////")
    return f"{uri}?mode=ro&immutable=1"


def _lacks_shared_memory(error: sqlite3.Error) -> bool:
    return error.sqlite_errorname.startswith("SQLITE_IOERR_SHM")
