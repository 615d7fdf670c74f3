"""Alembic's entry point. exgen.store.database supplies the connection."""

from alembic import context

from exgen.store import lti_tables, scan_tables  # noqa: F401 (they add their tables to the metadata)
from exgen.store.tables import Base

context.configure(
    connection=context.config.attributes["connection"], target_metadata=Base.metadata, render_as_batch=True
)
with context.begin_transaction():
    context.run_migrations()
