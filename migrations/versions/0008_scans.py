"""Answer pages as they were printed, and what was scanned from them."""

import sqlalchemy as sa
from alembic import op

from exgen.store.revisions import create_table, required

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    create_table(
        "printed_pages",
        *required(sa.Text, "code"),
        *required(sa.Integer, "number", "count"),
        *required(sa.JSON, "boxes", "generations"),
        parents={"assignment_id": "assignments", "student_id": "students"},
        unique=("code",),
    )
    create_table(
        "scans",
        sa.Column("student_id", sa.Integer(), sa.ForeignKey("students.id", name="fk_scans_student_id")),
        *required(sa.DateTime, "received_at"),
        sa.Column("submitted_at", sa.DateTime()),
        *required(sa.Text, "actor"),
        sa.Column("undone_at", sa.DateTime()),
        parents={"assignment_id": "assignments"},
    )
    create_table(
        "scanned_pages",
        sa.Column("printed_id", sa.Integer(), sa.ForeignKey("printed_pages.id", name="fk_scanned_pages_printed_id")),
        *required(sa.Integer, "position"),
        *required(sa.Text, "file", "digest", "state", "note"),
        *required(sa.JSON, "typed"),
        *required(sa.LargeBinary, "image"),
        parents={"scan_id": "scans"},
    )
    create_table(
        "scanned_boxes",
        *required(sa.Integer, "generation"),
        *required(sa.Text, "part", "state", "reading", "doubt", "answer", "reviewed_by"),
        *required(sa.Boolean, "is_typed"),
        sa.Column("reviewed_at", sa.DateTime()),
        *required(sa.LargeBinary, "crop"),
        parents={"page_id": "scanned_pages", "variant_id": "variants"},
    )
    for column in ("scan_id", "printed_id", "digest"):
        op.create_index(f"ix_scanned_pages_{column}", "scanned_pages", [column])
    for column in ("page_id", "variant_id"):
        op.create_index(f"ix_scanned_boxes_{column}", "scanned_boxes", [column])
