"""What a whole term needs: drafts, exams, weights, named staff, saved answers and queries about marks."""

import sqlalchemy as sa
from alembic import op

from exgen.store.revisions import create_table, required

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    _add_terms()
    _add_staff()
    _add_students_own()
    create_table(
        "drafts",
        *required(sa.Text, "name"),
        *required(sa.JSON, "entries"),
        *required(sa.DateTime, "updated_at"),
        unique=("name",),
    )


def _add_terms() -> None:
    op.add_column("assignments", sa.Column("opens", sa.DateTime()))
    op.add_column("assignments", sa.Column("weight", sa.Double()))
    op.add_column("problems", sa.Column("points", sa.Double()))
    op.add_column("allowances", sa.Column("extra_minutes", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("allowances", sa.Column("started_at", sa.DateTime()))
    op.add_column("allowances", sa.Column("ends_by", sa.DateTime()))
    op.add_column("students", sa.Column("extra_time", sa.Double(), nullable=False, server_default="0"))


def _add_staff() -> None:
    """The course's one password becomes that of its first instructor."""
    create_table("staff", *required(sa.Text, "username", "name", "role", "password_hash"), unique=("username",))
    op.execute(
        "INSERT INTO staff (username, name, role, password_hash) "
        "SELECT 'instructor', 'Instructor', 'instructor', password_hash FROM course WHERE password_hash IS NOT NULL"
    )
    with op.batch_alter_table("course") as course:
        course.drop_column("password_hash")
    with op.batch_alter_table("tokens") as tokens:
        tokens.add_column(sa.Column("staff_id", sa.Integer()))
        tokens.create_foreign_key("fk_tokens_staff_id", "staff", ["staff_id"], ["id"])
    with op.batch_alter_table("history") as history:
        history.add_column(sa.Column("actor", sa.Text(), nullable=False, server_default=""))
        history.alter_column("assignment_id", existing_type=sa.Integer(), nullable=True)


def _add_students_own() -> None:
    create_table(
        "saved_answers",
        *required(sa.Integer, "generation", "attempts_before"),
        *required(sa.Text, "revision"),
        *required(sa.JSON, "fields", "answers"),
        *required(sa.DateTime, "saved_at"),
        parents={"variant_id": "variants"},
        unique=("variant_id",),
    )
    create_table(
        "mark_queries",
        *required(sa.Integer, "generation"),
        *required(sa.Text, "part", "question", "reply", "replied_by"),
        *required(sa.DateTime, "asked_at"),
        sa.Column("replied_at", sa.DateTime()),
        sa.Column("read_at", sa.DateTime()),
        parents={"variant_id": "variants"},
    )
