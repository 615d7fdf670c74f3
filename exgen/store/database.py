"""Connecting to a course's database and keeping its schema current."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import URL, Connection, NullPool, create_engine, event
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.orm import Session

from exgen.errors import ExgenError
from exgen.resources import MIGRATIONS


class Database:
    def __init__(self, url: str | URL) -> None:
        try:
            self.engine = create_engine(url, poolclass=NullPool)
        except (ArgumentError, ImportError, ValueError) as error:
            raise ExgenError(f"EXGEN_DATABASE_URL cannot be used: {error}.") from None
        if self.engine.dialect.name == "sqlite":
            event.listen(self.engine, "connect", _prepare_sqlite)
            event.listen(self.engine, "begin", _begin_sqlite)

    @contextmanager
    def transaction(self) -> Iterator[Session]:
        """All of it is stored, or none."""
        try:
            with Session(self.engine, expire_on_commit=False) as session, session.begin():
                yield session
        except DBAPIError as error:
            name = self.engine.url.database
            raise ExgenError(f"the database {name} refused: {error.orig}. Nothing was changed.") from None

    def migrate(self) -> None:
        config = Config()
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        known = [script.revision for script in ScriptDirectory.from_config(config).walk_revisions()]
        with self.transaction() as session:
            connection = config.attributes["connection"] = session.connection()
            current = MigrationContext.configure(connection).get_current_revision()
            if current is not None and current not in known:
                raise ExgenError("the database was written by a newer exgen. Upgrade exgen to open it.")
            if current != known[0]:
                command.upgrade(config, "head")


def _prepare_sqlite(connection: Any, _record: Any) -> None:
    # The driver would otherwise begin transactions late, and leave schema changes outside them.
    connection.isolation_level = None
    connection.execute("PRAGMA busy_timeout = 30000")
    connection.execute("PRAGMA foreign_keys = ON")


def _begin_sqlite(connection: Connection) -> None:
    # Taking the write lock at once makes two commands queue, where they could otherwise deadlock.
    connection.exec_driver_sql("BEGIN IMMEDIATE")
