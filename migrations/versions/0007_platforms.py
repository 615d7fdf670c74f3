"""Learning platforms: the service's keys and registrations, and each course's contexts, links and people."""

import sqlalchemy as sa
from alembic import op

from exgen.store.revisions import create_table, required

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    _add_service_tables()
    _add_course_tables()
    _add_outbox_tables()


def _add_service_tables() -> None:
    create_table(
        "lti_keys",
        *required(sa.Text, "kid", "private_key"),
        *required(sa.DateTime, "created_at", "signs_from"),
        unique=("kid",),
    )
    create_table(
        "lti_registrations",
        *required(sa.Text, "issuer", "client_id", "deployment_id", "name", "course"),
        *required(sa.Text, "auth_url", "token_url", "keys_url", "token_audience"),
        *required(sa.JSON, "origins"),
        *required(sa.DateTime, "created_at"),
        sa.Column("first_tied_at", sa.DateTime()),
        unique=("issuer", "client_id", "deployment_id"),
    )
    create_table(
        "lti_invitations",
        *required(sa.Text, "digest", "course"),
        *required(sa.DateTime, "expires_at"),
        sa.Column("busy_until", sa.DateTime()),
        sa.Column("used_at", sa.DateTime()),
        unique=("digest",),
    )
    create_table(
        "lti_spent_logins", *required(sa.Text, "nonce"), *required(sa.DateTime, "expires_at"), unique=("nonce",)
    )
    create_table(
        "lti_ties",
        *required(sa.Text, "platform_id", "course"),
        parents={"registration_id": "lti_registrations"},
        unique=("registration_id", "platform_id"),
    )


def _add_course_tables() -> None:
    create_table(
        "lti_contexts",
        *required(sa.Text, "issuer", "client_id", "deployment_id", "platform_id"),
        *required(sa.Text, "title", "members_url", "line_items_url"),
        *required(sa.Boolean, "is_tied"),
        unique=("issuer", "client_id", "deployment_id", "platform_id"),
    )
    create_table(
        "lti_links",
        *required(sa.Text, "resource_link_id", "assignment", "line_item_url"),
        sa.Column("maximum", sa.Double()),
        parents={"context_id": "lti_contexts"},
    )
    create_table(
        "lti_users",
        *required(sa.Text, "subject", "name", "email", "number", "role", "held"),
        *required(sa.Boolean, "is_role_fixed", "listed_as_learner"),
        sa.Column("absent_since", sa.DateTime()),
        sa.Column("student_id", sa.Integer(), sa.ForeignKey("students.id", name="fk_lti_users_student_id")),
        sa.Column("staff_id", sa.Integer(), sa.ForeignKey("staff.id", name="fk_lti_users_staff_id")),
        parents={"context_id": "lti_contexts"},
        unique=("context_id", "subject"),
    )
    create_table(
        "lti_choices",
        *required(sa.Text, "key"),
        *required(sa.JSON, "request"),
        *required(sa.DateTime, "expires_at"),
        parents={"staff_id": "staff"},
        unique=("key",),
    )


def _add_outbox_tables() -> None:
    create_table(
        "lti_deliveries",
        *required(sa.Text, "line_item", "user_id", "assignment", "state", "reason"),
        *required(sa.JSON, "finding", "delivered"),
        *required(sa.Integer, "version", "tries"),
        *required(sa.DateTime, "look_at", "try_at"),
        *required(sa.Boolean, "is_in_doubt"),
        *(sa.Column(name, sa.DateTime()) for name in ("busy_until", "stamp", "delivered_at")),
        parents={"context_id": "lti_contexts", "student_id": "students"},
        unique=("context_id", "line_item", "user_id"),
    )
    for column in ("student_id", "look_at", "state"):
        op.create_index(f"ix_lti_deliveries_{column}", "lti_deliveries", [column])
    create_table("lti_bookmark", *required(sa.JSON, "signs"))
    create_table(
        "lti_schedules",
        *required(sa.DateTime, "members_due", "line_items_due", "paused_until"),
        *required(sa.Text, "members_fault", "line_items_fault"),
        *required(sa.JSON, "line_items"),
        *required(sa.Integer, "failures"),
        sa.Column("members_read_at", sa.DateTime()),
        parents={"context_id": "lti_contexts"},
        unique=("context_id",),
    )
