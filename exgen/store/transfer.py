"""Copying every row from one database to another, of either kind."""

from pathlib import Path

from sqlalchemy import Connection, MetaData, func, select, text

from exgen.store.database import Database, revision_of

# A row may hold a scanned page.
_ROWS_IN_A_BATCH = 500


def snapshot(source: Database, path: Path) -> None:
    """A new SQLite file that holds one moment of the database, in the schema that it has."""
    target = Database(path)
    with source.reading() as reading:
        target.migrate(revision_of(reading.connection()) or "head")
        with target.transaction(is_housekeeping=True) as writing:
            replace_rows(reading.connection(), writing.connection())


def replace_rows(source: Connection, target: Connection) -> None:
    """Both have the same revision."""
    old = MetaData()
    old.reflect(source)
    new = MetaData()
    new.reflect(target)
    tables = [table for table in new.sorted_tables if table.name in old.tables and table.name != "alembic_version"]
    for table in reversed(tables):
        target.execute(table.delete())
    for table in tables:
        for rows in source.execute(old.tables[table.name].select()).mappings().partitions(_ROWS_IN_A_BATCH):
            target.execute(table.insert(), [dict(row) for row in rows])
        if target.dialect.name == "postgresql":
            # Its sequences take no notice of rows that bring their own ids.
            last = target.scalar(select(func.max(table.c.id))) or 0
            restart = text("SELECT setval(pg_get_serial_sequence(:name, 'id'), :next, false)")
            target.execute(restart, {"name": table.name, "next": last + 1})
