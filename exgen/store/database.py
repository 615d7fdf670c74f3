"""Connecting to a course's database, taking turns to change it, and keeping its schema current."""

import math
import threading
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from functools import cache
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, NullPool, QueuePool, create_engine, inspect, make_url, text
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.exc import TimeoutError as TimedOut
from sqlalchemy.orm import Session

from exgen.errors import ExgenError
from exgen.resources import MIGRATIONS
from exgen.store.idle_closing import IdleCloser
from exgen.store.lookups import run_directly
from exgen.store.outcome import current_outcome
from exgen.store.sqlite_file import SqliteFile

# Any number, so long as every exgen on one PostgreSQL database takes the same lock. A schema adds its own.
_WRITERS_LOCK = 4_519_370_711
# Alembic keeps its connection in a global, so a second thread's migration would reach the first one's database.
_MIGRATING = threading.Lock()

# All in seconds. A command waits this long for a lock.
COMMAND_WAIT = 30.0
# PostgreSQL ends a transaction that has been silent this long, as when its laptop has gone to sleep.
IDLE_LIMIT = 180.0
# Emptying the log holds writers off, so it waits for readers only briefly.
_LOG_WAIT = 2.0
_CONNECTING_WAIT = 10
# A writer that gets its turn so soon has hardly waited.
_MOMENT = 0.02

# PostgreSQL's codes for a lock time-out and a deadlock.
_BUSY_STATES = ("55P03", "40P01")


class DatabaseFailure(ExgenError):
    """It could not be reached, or would not take the change."""


class DatabaseBusy(DatabaseFailure):
    """Something else kept it locked for longer than we wait."""


class CommitInDoubt(DatabaseFailure):
    """It failed in the act of committing, so the change may or may not be stored."""


@cache
def revisions() -> list[str]:
    """Oldest first. They are read from the file names, since importing Alembic is slow."""
    return sorted(path.name.split("_")[0] for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))


class Database:
    """Writers take turns, so whatever one reads in its transaction stays true until it commits.

    With a `schema`, which must be a plain word, it is that part of a PostgreSQL database and sees no other.
    """

    def __init__(self, url: str | URL | Path, *, schema: str | None = None) -> None:
        self.schema = schema
        self._writers_lock = _WRITERS_LOCK + (1 + zlib.crc32(schema.encode()) if schema else 0)
        self.wait = COMMAND_WAIT
        self.file: SqliteFile | None = None
        self._while_waiting: Callable[[], AbstractContextManager[None]] = nullcontext
        self._is_serving = False
        # Threads wait here in order, holding no connection, where SQLite would have them sleep and try again.
        self._turn = threading.Lock()
        try:
            self.engine = self._engine_for(url)
        except ImportError:
            raise ExgenError('PostgreSQL needs a driver. Install exgen\'s extra: pip install ".[postgres]"') from None
        except (ArgumentError, ValueError):
            raise ExgenError("EXGEN_DATABASE_URL is not a URL such as postgresql://user@host/name.") from None

    def _engine_for(self, given: str | URL | Path) -> Engine:
        url = URL.create("sqlite", database=str(given.resolve())) if isinstance(given, Path) else make_url(given)
        if url.get_backend_name() == "sqlite":
            file = SqliteFile(Path(url.database or "").resolve())
            self.file = file
            return create_engine(url, creator=lambda: file.connect(self.wait), poolclass=NullPool, hide_parameters=True)
        if url.get_backend_name() in ("postgres", "postgresql"):
            query = {"connect_timeout": str(_CONNECTING_WAIT), **url.query}
            url = url.set(drivername="postgresql+psycopg", query=query)
            return create_engine(
                url, pool_pre_ping=True, max_overflow=10, pool_timeout=_CONNECTING_WAIT, hide_parameters=True
            )
        raise ExgenError("EXGEN_DATABASE_URL must start with sqlite:/// or postgresql://.")

    @property
    def name(self) -> str:
        name = self.engine.url.database or ""
        return f"{name}.{self.schema}" if self.schema else name

    def serve(self, wait: float, while_waiting: Callable[[], AbstractContextManager[None]]) -> None:
        """Sets it up for a service. A write that has to wait for its turn does so inside `while_waiting`."""
        self.wait = wait
        self._while_waiting = while_waiting
        self._is_serving = True
        if file := self.file:
            self.engine = create_engine(
                self.engine.url,
                creator=lambda: file.connect(self.wait),
                poolclass=QueuePool,
                max_overflow=-1,
                # The connection that was used last has the pages in its cache.
                pool_use_lifo=True,
                hide_parameters=True,
            )
            IdleCloser(self.engine)

    def share_connections(self, other: "Database") -> None:
        """PostgreSQL allows few connections, so the schemas of one database draw on one pool."""
        if self.schema:
            self.engine.dispose()
            self.engine = other.engine

    @contextmanager
    def transaction(self, *, wait: float | None = None, is_housekeeping: bool = False) -> Iterator[Session]:
        """All of it is stored, or none. Rolling the session back stores none.

        Housekeeping, such as a task's progress, is not the change that a user asked for and is told of.
        """
        wait = self.wait if wait is None else wait
        deadline = time.monotonic() + wait
        with self._explained(wait, is_write=True), self._own_turn(wait), self._session() as session:
            whole = session.begin()
            self._begin(session.connection(), deadline - time.monotonic(), is_write=True)
            yield session
            was_rolled_back = session.get_transaction() is not whole
            if was_rolled_back:
                return
            self._commit(session)
            if not is_housekeeping:
                current_outcome().is_stored = True
        if not self._is_serving:
            self.empty_log()

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """A view of one moment."""
        with self._explained(self.wait, is_write=False), self._session() as session:
            self._begin(session.connection(), self.wait, is_write=False)
            yield session
            session.commit()

    @contextmanager
    def looking_up(self) -> Iterator[Connection]:
        """A view of one moment for `Lookup` queries alone, which would cost less than a session does."""
        with self._explained(self.wait, is_write=False), self.engine.begin() as connection:
            self._begin(connection, self.wait, is_write=False)
            yield connection

    def empty_log(self) -> bool:
        """Whether SQLite's own file now holds every change, with no older copy of a row in it or beside it."""
        return self.file is None or self.file.empty_log(min(self.wait, _LOG_WAIT))

    def _session(self) -> Session:
        return Session(self.engine, expire_on_commit=False)

    @contextmanager
    def _own_turn(self, wait: float) -> Iterator[None]:
        with ExitStack() as stack:
            if not self._turn.acquire(timeout=_MOMENT):
                stack.enter_context(self._while_waiting())
                if not self._turn.acquire(timeout=wait):
                    raise TimedOut
            stack.callback(self._turn.release)
            yield

    def _begin(self, connection: Connection, wait: float, *, is_write: bool) -> None:
        # In whole hundredths, so that a connection seldom needs telling again. To PostgreSQL, zero would mean for ever.
        milliseconds = 10 * max(1, math.ceil(100 * wait))
        if self.file:
            if connection.info.get("busy_timeout") != milliseconds:
                connection.exec_driver_sql(f"PRAGMA busy_timeout = {milliseconds}")
                connection.info["busy_timeout"] = milliseconds
            run_directly(connection, "BEGIN IMMEDIATE" if is_write else "BEGIN")
            return
        statements = [
            f"SET LOCAL lock_timeout = {milliseconds}",
            f"SET LOCAL idle_in_transaction_session_timeout = {round(1000 * IDLE_LIMIT)}",
        ]
        if self.schema:
            statements.append(f"SET LOCAL search_path = {self.schema}")
        if is_write:
            statements.append(f"SELECT pg_advisory_xact_lock({self._writers_lock})")
        else:
            statements.append("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        connection.exec_driver_sql("; ".join(statements))

    def _commit(self, session: Session) -> None:
        # Whatever fails in writing the rows has certainly stored nothing.
        session.flush()
        try:
            session.commit()
        except DBAPIError as error:
            if not (error.connection_invalidated or _sqlite_code(error).startswith("SQLITE_IOERR")):
                raise
            current_outcome().was_refused = True
            raise CommitInDoubt(
                f"the database {self.name} failed while it was storing the change: {_cause(error)}. "
                "Check whether the change is there before you make it again."
            ) from None

    @contextmanager
    def _explained(self, wait: float, *, is_write: bool) -> Iterator[None]:
        """Turns a driver's error into ours. A failed read cannot tell what was stored, so it does not say."""
        try:
            yield
        except (DBAPIError, TimedOut) as error:
            outcome = current_outcome()
            outcome.was_refused = True
            ending = " Nothing was changed." if is_write and not outcome.is_stored else ""
            if isinstance(error, DBAPIError) and not _is_busy(error):
                raise DatabaseFailure(f"the database {self.name} refused: {_cause(error)}.{ending}") from None
            raise DatabaseBusy(
                f"the database {self.name} was still locked after {wait:g} seconds. Another exgen command, or a "
                f"program such as a database browser, is using it. Let that finish or close it, and try again.{ending}"
            ) from None

    def revision(self) -> str | None:
        """None for an empty database. One from a newer exgen is refused."""
        with self.reading() as session:
            return revision_of(session.connection())

    def migrate(self, target: str = "head") -> None:
        from alembic import command
        from alembic.config import Config

        config = Config()
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        with self.transaction(is_housekeeping=True) as session, _MIGRATING:
            if self.schema:
                session.execute(text(f"CREATE SCHEMA IF NOT EXISTS {self.schema}"))
            config.attributes["connection"] = session.connection()
            command.upgrade(config, target)


def revision_of(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    found: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
    if found is not None and found not in revisions():
        raise ExgenError("the database was written by a newer exgen. Upgrade exgen to open it.")
    return found


def _cause(error: DBAPIError) -> str:
    return str(error.orig).partition("\n")[0].rstrip(".")


def _sqlite_code(error: DBAPIError) -> str:
    return getattr(error.orig, "sqlite_errorname", "")


def _is_busy(error: DBAPIError) -> bool:
    return _sqlite_code(error).startswith("SQLITE_BUSY") or getattr(error.orig, "sqlstate", None) in _BUSY_STATES
