"""Connecting to a course's database and keeping its schema current."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, create_engine, event, inspect, make_url, text
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.orm import Session

from exgen.errors import ExgenError
from exgen.resources import MIGRATIONS

# Any number, so long as every exgen on one PostgreSQL database takes the same lock.
_WRITERS_LOCK = 4_519_370_711


class DatabaseFailure(ExgenError):
    """It could not be reached, or would not take the change."""


@cache
def revisions() -> list[str]:
    """Oldest first. They are read from the file names, since importing Alembic is slow."""
    return sorted(path.name.split("_")[0] for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))


class Database:
    """Writers take turns, so whatever one reads in its transaction stays true until it commits."""

    def __init__(self, url: str | URL | Path) -> None:
        try:
            url = URL.create("sqlite", database=str(url.resolve())) if isinstance(url, Path) else make_url(url)
            self.is_sqlite = url.get_backend_name() == "sqlite"
            if self.is_sqlite:
                self.engine = create_engine(url, max_overflow=-1, hide_parameters=True)
                event.listen(self.engine, "connect", _prepare_sqlite)
            elif url.get_backend_name() in ("postgres", "postgresql"):
                url = url.set(drivername="postgresql+psycopg")
                self.engine = create_engine(url, pool_pre_ping=True, max_overflow=10, hide_parameters=True)
            else:
                raise ExgenError("EXGEN_DATABASE_URL must start with sqlite:/// or postgresql://.")
        except ImportError:
            raise ExgenError("PostgreSQL needs a driver. Install exgen's extra: pip install '.[postgres]'") from None
        except (ArgumentError, ValueError):
            raise ExgenError("EXGEN_DATABASE_URL is not a URL such as postgresql://user@host/name.") from None
        # Threads wait here in order, where SQLite would have them sleep and try again.
        self._turn = threading.Lock()

    @contextmanager
    def transaction(self) -> Iterator[Session]:
        """All of it is stored, or none."""
        begin = "BEGIN IMMEDIATE" if self.is_sqlite else f"SELECT pg_advisory_xact_lock({_WRITERS_LOCK})"
        with self._turn, self._session(begin) as session:
            yield session

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """A view of one moment."""
        with self._session("BEGIN" if self.is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ") as session:
            yield session

    @contextmanager
    def _session(self, begin: str) -> Iterator[Session]:
        try:
            with Session(self.engine, expire_on_commit=False) as session, session.begin():
                session.connection().exec_driver_sql(begin)
                yield session
        except DBAPIError as error:
            name, cause = self.engine.url.database, str(error.orig).splitlines()[0].rstrip(".")
            raise DatabaseFailure(f"the database {name} refused: {cause}. Nothing was changed.") from None

    def revision(self) -> str | None:
        """None for an empty database. One from a newer exgen is refused."""
        with self.reading() as session:
            return revision_of(session.connection())

    def migrate(self, target: str = "head") -> None:
        from alembic import command
        from alembic.config import Config

        config = Config()
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        with self.transaction() as session:
            config.attributes["connection"] = session.connection()
            command.upgrade(config, target)


def revision_of(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    found: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
    if found is not None and found not in revisions():
        raise ExgenError("the database was written by a newer exgen. Upgrade exgen to open it.")
    return found


def _prepare_sqlite(connection: Any, _record: Any) -> None:
    # The driver would otherwise begin transactions late, and leave schema changes outside them.
    connection.isolation_level = None
    for setting in ("busy_timeout = 30000", "foreign_keys = ON", "secure_delete = ON"):
        connection.execute(f"PRAGMA {setting}")
