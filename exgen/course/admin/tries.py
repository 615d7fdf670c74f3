"""Counting tries at a code, a token or the password, so that guessing is limited.

Tries are counted in the database, where every server process sees them. While that is locked they are counted
in this process's memory, so that the right people still get in and the limits still hold.
"""

import hashlib
import threading
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import bindparam, delete, func, select

from exgen.course.course import Course
from exgen.store.database import DatabaseFailure
from exgen.store.lookups import Lookup, Within
from exgen.store.tables import FailedSignIn, utc_now

WINDOW = timedelta(minutes=15)
_SECONDS_TO_WAIT = 1.0
_COUNT = Lookup(
    select(func.count().label("tries")).where(
        FailedSignIn.bucket == bindparam("bucket"), FailedSignIn.at > bindparam("since")
    )
)

_unstored: dict[str, list[datetime]] = {}
_unstored_lock = threading.RLock()


@dataclass(frozen=True)
class Tries:
    """Those of one kind from one source. `bucket` is a digest, so no address or piece of a code is stored."""

    course: Course
    limit: int
    bucket: str

    @classmethod
    def of(cls, course: Course, limit: int, *whose: str) -> "Tries":
        named = "\n".join((course.secret, *whose))
        return cls(course, limit, hashlib.sha256(named.encode()).hexdigest())

    def are_left(self, within: Within) -> bool:
        since = utc_now() - WINDOW
        stored: int = _COUNT.rows(within, bucket=self.bucket, since=since)[0].tries
        with _unstored_lock:
            unstored = sum(at > since for at in _unstored.get(self.bucket, ()))
        return stored + unstored < self.limit

    def use_one(self) -> bool:
        """False if none was left. Such a refusal takes no turn from those who are storing answers."""
        with self.course.database.reading() as session:
            if not self.are_left(session):
                return False
        try:
            return self._use_one_in_database()
        except DatabaseFailure:
            return self._use_one_in_memory()

    def forget(self) -> None:
        with _unstored_lock:
            _unstored.pop(self.bucket, None)
        writing = self.course.database.transaction(wait=_SECONDS_TO_WAIT, is_housekeeping=True)
        with suppress(DatabaseFailure), writing as session:
            session.execute(delete(FailedSignIn).filter_by(bucket=self.bucket))

    def _use_one_in_database(self) -> bool:
        with self.course.database.transaction(wait=_SECONDS_TO_WAIT, is_housekeeping=True) as session:
            if not self.are_left(session):
                return False
            session.execute(delete(FailedSignIn).where(FailedSignIn.at < utc_now() - WINDOW))
            session.add(FailedSignIn(bucket=self.bucket))
        return True

    def _use_one_in_memory(self) -> bool:
        now = utc_now()
        with self.course.database.reading() as session, _unstored_lock:
            if not self.are_left(session):
                return False
            for bucket, times in list(_unstored.items()):
                if times[-1] < now - WINDOW:
                    del _unstored[bucket]
            _unstored.setdefault(self.bucket, []).append(now)
        return True
