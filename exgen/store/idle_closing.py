"""Reusing SQLite connections while a service is busy, and closing them as soon as it rests.

Opening a connection for each transaction adds about a third to the cost of a submission. Keeping one open for good
would leave the latest answers in the log, and the file in use.
"""

import sqlite3
import threading
import time
from typing import Any

from sqlalchemy import Engine, event
from sqlalchemy.pool import ConnectionPoolEntry

_IDLE_SECONDS = 0.5


class IdleCloser:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._lock = threading.Lock()
        self._last_used = 0.0
        self._is_watching = False
        event.listen(engine, "checkin", self._returned)

    def _returned(self, connection: Any, entry: ConnectionPoolEntry) -> None:
        if connection is not None and not entry.info.get("shares_the_file"):
            if _keeps_the_file_to_itself(connection):
                entry.invalidate()
            else:
                entry.info["shares_the_file"] = True
        with self._lock:
            self._last_used = time.monotonic()
            if not self._is_watching:
                self._is_watching = True
                threading.Thread(target=self._close_when_idle).start()

    def _close_when_idle(self) -> None:
        while not self._has_come_to_rest():
            time.sleep(_IDLE_SECONDS / 5)
        # This leaves alone any connection that is in use, and its return starts another watch.
        self._engine.pool.dispose()

    def _has_come_to_rest(self) -> bool:
        with self._lock:
            self._is_watching = time.monotonic() - self._last_used < _IDLE_SECONDS
            return not self._is_watching


def _keeps_the_file_to_itself(connection: sqlite3.Connection) -> bool:
    """As one does on a full disk. It would lock out every other connection."""
    (mode,) = connection.execute("PRAGMA locking_mode").fetchone()
    return bool(mode == "exclusive")
