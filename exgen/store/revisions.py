"""Shorthand for the revisions in migrations/, which name their constraints as the tables do."""

from typing import Any

import sqlalchemy as sa
from alembic import op


def required(kind: type, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind(), nullable=False) for name in names]


def create_table(
    name: str, *columns: sa.Column[Any], parents: dict[str, str] | None = None, unique: tuple[str, ...] = ()
) -> None:
    """With an id, and a foreign key for each of `parents`, which gives the parent table by column."""
    links = [
        sa.Column(column, sa.Integer(), sa.ForeignKey(f"{parent}.id", name=f"fk_{name}_{column}"), nullable=False)
        for column, parent in (parents or {}).items()
    ]
    constraints = [sa.UniqueConstraint(*unique, name=f"uq_{name}_{unique[0]}")] if unique else []
    key = sa.PrimaryKeyConstraint("id", name=f"pk_{name}")
    op.create_table(name, *required(sa.Integer, "id"), *links, *columns, key, *constraints)
