"""Attempts, marking rules, the history of marks, and what the web service keeps."""

import sqlalchemy as sa
from alembic import op

from exgen.store.revisions import create_table, required
from exgen.store.tables import new_code

revision = "0002"
down_revision = "0001"


def _add(table: str, kind: type, default: str, *names: str) -> None:
    for name in names:
        op.add_column(table, sa.Column(name, kind(), nullable=False, server_default=default))


def upgrade() -> None:
    op.add_column("course", sa.Column("password_hash", sa.Text()))
    _add("course", sa.JSON, "[]", "grade_columns")
    _add("students", sa.Text, "", "number", "canvas_id", "section", "code")
    op.add_column("students", sa.Column("left_at", sa.DateTime()))
    op.create_index("ix_students_code", "students", ["code"])
    op.execute("UPDATE students SET number = identifier WHERE identifier NOT IN (username, email)")
    for (student,) in op.get_bind().execute(sa.text("SELECT id FROM students")).all():
        op.execute(sa.text("UPDATE students SET code = :code WHERE id = :id").bindparams(code=new_code(), id=student))
    _add("assignments", sa.Text, "si", "units")
    _add("assignments", sa.JSON, "{}", "policy", "filed")
    _add("assignments", sa.JSON, "[]", "former_weights")
    _add("problems", sa.Text, "", "reference")
    _add("problems", sa.JSON, "[]", "dropped")
    op.execute("UPDATE problems SET reference = template_id")
    _add("variants", sa.Integer, "0", "generation")
    _add("variants", sa.JSON, "{}", "kept")
    op.add_column("variants", sa.Column("redrawn_at", sa.DateTime()))
    _group_submissions_into_attempts()
    create_table(
        "allowances",
        sa.Column("due", sa.DateTime()),
        *required(sa.Integer, "attempts"),
        parents={"assignment_id": "assignments", "student_id": "students"},
        unique=("assignment_id", "student_id"),
    )
    create_table(
        "overrides",
        *required(sa.Text, "part", "reason"),
        *required(sa.Double, "share"),
        parents={"variant_id": "variants"},
        unique=("variant_id", "part"),
    )
    create_table(
        "history",
        sa.Column("student_id", sa.Integer(), sa.ForeignKey("students.id", name="fk_history_student_id")),
        *required(sa.DateTime, "at"),
        *required(sa.Text, "text"),
        *required(sa.JSON, "replaced"),
        parents={"assignment_id": "assignments"},
    )
    create_table("tokens", *required(sa.Text, "name", "digest"), unique=("name",))
    create_table("failed_sign_ins", *required(sa.Text, "bucket"), *required(sa.DateTime, "at"))
    op.create_index("ix_failed_sign_ins_bucket", "failed_sign_ins", ["bucket"])
    create_table(
        "jobs",
        *required(sa.Text, "title", "state", "message", "link"),
        *required(sa.Integer, "done", "total"),
        *required(sa.DateTime, "updated_at"),
    )


def _group_submissions_into_attempts() -> None:
    """Each import's answers to one problem become one attempt."""
    create_table(
        "attempts",
        *required(sa.Integer, "generation"),
        sa.Column("at", sa.DateTime()),
        *required(sa.DateTime, "received_at"),
        *required(sa.Text, "source", "origin"),
        sa.Column("repeats", sa.Integer()),
        sa.Column("undone_at", sa.DateTime()),
        parents={"variant_id": "variants"},
    )
    op.create_index("ix_attempts_variant_id", "attempts", ["variant_id"])
    # Until the answers have moved, `repeats` holds the import's id.
    op.execute(
        "INSERT INTO attempts (variant_id, generation, received_at, source, origin, repeats) "
        "SELECT s.variant_id, 0, i.imported_at, i.source, 'undated', i.id "
        "FROM submissions s JOIN imports i ON i.id = s.import_id "
        "GROUP BY i.id, i.imported_at, i.source, s.variant_id ORDER BY i.id, s.variant_id"
    )
    op.execute(
        "CREATE TABLE moved AS SELECT s.id, a.id AS attempt_id, s.part, s.text FROM submissions s "
        "JOIN attempts a ON a.variant_id = s.variant_id AND a.repeats = s.import_id"
    )
    op.execute("UPDATE attempts SET repeats = NULL")
    op.drop_table("submissions")
    op.drop_table("imports")
    create_table("submissions", *required(sa.Text, "part", "text"), parents={"attempt_id": "attempts"})
    op.create_index("ix_submissions_attempt_id", "submissions", ["attempt_id"])
    op.execute("INSERT INTO submissions (attempt_id, part, text) SELECT attempt_id, part, text FROM moved ORDER BY id")
    op.drop_table("moved")
