"""Lenient marking for the assignments so far, marks kept apart from lateness, and what an override was given for."""

import math
from datetime import datetime, timedelta
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

assignments = sa.table("assignments", sa.column("id"), sa.column("due", sa.DateTime), sa.column("policy", sa.JSON))
problems = sa.table("problems", sa.column("id"), sa.column("assignment_id"))
variants = sa.table(
    "variants", *map(sa.column, ("id", "problem_id", "student_id", "generation")), sa.column("kept", sa.JSON)
)
allowances = sa.table("allowances", sa.column("assignment_id"), sa.column("student_id"), sa.column("due", sa.DateTime))
attempts = sa.table(
    "attempts", *map(sa.column, ("id", "variant_id", "generation", "undone_at")), sa.column("at", sa.DateTime)
)
submissions = sa.table("submissions", *map(sa.column, ("attempt_id", "part", "text")))


def upgrade() -> None:
    op.add_column("course", sa.Column("grade_maxima", sa.JSON(), nullable=False, server_default="{}"))
    op.add_column("overrides", sa.Column("answer", sa.Text()))
    op.add_column("overrides", sa.Column("is_final", sa.Boolean(), nullable=False, server_default=sa.true()))
    database = op.get_bind()
    for assignment in database.execute(sa.select(assignments)).all():
        policy = assignment.policy | {"marking": "lenient"}
        database.execute(assignments.update().filter_by(id=assignment.id).values(policy=policy))
        own_problems = sa.select(problems.c.id).filter_by(assignment_id=assignment.id)
        for variant in database.execute(sa.select(variants).where(variants.c.problem_id.in_(own_problems))).all():
            if variant.kept:
                kept = _kept_marks(assignment, variant)
                database.execute(variants.update().filter_by(id=variant.id).values(kept=kept))


def _kept_marks(assignment: Any, variant: Any) -> dict[str, dict[str, dict[str, Any]]]:
    """Each share had its late penalty taken off. It stays as a floor, beside the credit that it stood for."""
    penalty = assignment.policy.get("late_penalty", 1.0)
    due = _own_due(assignment, variant)
    kept: dict[str, dict[str, dict[str, Any]]] = {}
    for part, shares in variant.kept.items():
        for answer, share in shares.items():
            left = 1 - penalty * _days_late(variant, part, answer, due)
            credit = min(1.0, share / left) if left > 0 else share
            kept.setdefault(part, {})[answer] = {"credit": credit, "as_late_as": None, "floor": share}
    return kept


def _own_due(assignment: Any, variant: Any) -> datetime | None:
    query = sa.select(allowances.c.due).filter_by(assignment_id=assignment.id, student_id=variant.student_id)
    extended = op.get_bind().scalar(query)
    if assignment.due and extended:
        return max(assignment.due, extended)
    return assignment.due


def _days_late(variant: Any, part: str, answer: str, due: datetime | None) -> int:
    """Of the first attempt that gave this answer."""
    query = (
        sa.select(attempts.c.at)
        .filter_by(variant_id=variant.id, generation=variant.generation, undone_at=None)
        .join(submissions, submissions.c.attempt_id == attempts.c.id)
        .filter_by(part=part, text=answer)
    )
    times = op.get_bind().scalars(query).all()
    if due is None or not times or None in times:
        return 0
    end_of_due_minute = due.replace(second=0) + timedelta(minutes=1)
    return max(0, math.floor((min(times) - end_of_due_minute) / timedelta(days=1)) + 1)
