"""Students, assignments, variants and submissions."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _required(kind: type, *names: str) -> list[sa.Column]:
    return [sa.Column(name, kind(), nullable=False) for name in names]


def _table(name: str, *columns: sa.Column, parents: dict[str, str] | None = None, unique: tuple[str, ...] = ()) -> None:
    links = [
        sa.Column(column, sa.Integer(), sa.ForeignKey(f"{parent}.id", name=f"fk_{name}_{column}"), nullable=False)
        for column, parent in (parents or {}).items()
    ]
    constraints = [sa.UniqueConstraint(*unique, name=f"uq_{name}_{unique[0]}")] if unique else []
    key = sa.PrimaryKeyConstraint("id", name=f"pk_{name}")
    op.create_table(name, *_required(sa.Integer, "id"), *links, *columns, key, *constraints)


def upgrade() -> None:
    _table("course", *_required(sa.Text, "secret"))
    _table("students", *_required(sa.Text, "identifier", "name", "email", "username"), unique=("identifier",))
    _table(
        "assignments",
        *_required(sa.Text, "name", "title"),
        sa.Column("due", sa.DateTime()),
        sa.Column("withdrawn_at", sa.DateTime()),
    )
    _table(
        "problems",
        *_required(sa.Integer, "number"),
        *_required(sa.Text, "template_id", "template_text"),
        parents={"assignment_id": "assignments"},
        unique=("assignment_id", "number"),
    )
    _table(
        "variants",
        *_required(sa.Text, "seed"),
        *_required(sa.JSON, "drawn", "parts"),
        parents={"problem_id": "problems", "student_id": "students"},
        unique=("problem_id", "student_id"),
    )
    _table(
        "imports",
        *_required(sa.Text, "source", "digest"),
        *_required(sa.DateTime, "imported_at"),
        parents={"assignment_id": "assignments"},
    )
    _table(
        "submissions", *_required(sa.Text, "part", "text"), parents={"variant_id": "variants", "import_id": "imports"}
    )
    op.create_index("ix_submissions_variant_id", "submissions", ["variant_id"])
