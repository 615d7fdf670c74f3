"""Students, assignments, variants and submissions."""

import sqlalchemy as sa
from alembic import op

from exgen.store.revisions import create_table, required

revision = "0001"
down_revision = None


def upgrade() -> None:
    create_table("course", *required(sa.Text, "secret"))
    create_table("students", *required(sa.Text, "identifier", "name", "email", "username"), unique=("identifier",))
    create_table(
        "assignments",
        *required(sa.Text, "name", "title"),
        sa.Column("due", sa.DateTime()),
        sa.Column("withdrawn_at", sa.DateTime()),
    )
    create_table(
        "problems",
        *required(sa.Integer, "number"),
        *required(sa.Text, "template_id", "template_text"),
        parents={"assignment_id": "assignments"},
        unique=("assignment_id", "number"),
    )
    create_table(
        "variants",
        *required(sa.Text, "seed"),
        *required(sa.JSON, "drawn", "parts"),
        parents={"problem_id": "problems", "student_id": "students"},
        unique=("problem_id", "student_id"),
    )
    create_table(
        "imports",
        *required(sa.Text, "source", "digest"),
        *required(sa.DateTime, "imported_at"),
        parents={"assignment_id": "assignments"},
    )
    create_table(
        "submissions", *required(sa.Text, "part", "text"), parents={"variant_id": "variants", "import_id": "imports"}
    )
    op.create_index("ix_submissions_variant_id", "submissions", ["variant_id"])
