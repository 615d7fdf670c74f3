"""Reading one student's problems, which nearly every request to the service does."""

from collections import defaultdict

from sqlalchemy import Text, bindparam, cast, exists, select
from sqlalchemy.orm import Session

from exgen.store import queries
from exgen.store.attempts import Copy, Sending
from exgen.store.lookups import Lookup, copy_of
from exgen.store.scan_tables import ScannedBox
from exgen.store.scanned_answers import unchecked_boxes
from exgen.store.stored_problems import StoredProblem, overrides_by_variant
from exgen.store.tables import (
    Allowance,
    Assignment,
    AttemptRow,
    IssuedVariant,
    Origin,
    Override,
    Problem,
    SavedAnswers,
    Student,
    Submission,
    Tutoring,
)
from exgen.store.tutoring import tutor_uses

_THEIRS = (Problem.assignment_id == bindparam("assignment"), IssuedVariant.student_id == bindparam("student"))

_VARIANTS = Lookup(
    select(
        Problem,
        IssuedVariant.id.label("variant_id"),
        IssuedVariant.generation,
        IssuedVariant.redrawn_at,
        cast(IssuedVariant.drawn, Text).label("drawn"),
        cast(IssuedVariant.parts, Text).label("parts"),
        cast(IssuedVariant.kept, Text).label("kept"),
        exists().where(Override.variant_id == IssuedVariant.id).label("has_overrides"),
        exists().where(Tutoring.variant_id == IssuedVariant.id).label("has_tutoring"),
        exists().where(SavedAnswers.variant_id == IssuedVariant.id).label("has_saved"),
        exists().where(ScannedBox.variant_id == IssuedVariant.id).label("has_boxes"),
    )
    .join_from(Problem, IssuedVariant)
    .where(*_THEIRS)
    .order_by(Problem.number)
)

_ANSWERS = Lookup(
    select(
        AttemptRow.id,
        AttemptRow.variant_id,
        AttemptRow.generation,
        AttemptRow.origin,
        AttemptRow.at,
        AttemptRow.source,
        AttemptRow.repeats,
        Submission.part,
        Submission.text,
    )
    .join_from(Problem, IssuedVariant)
    .join(AttemptRow)
    .join(Submission)
    .where(*_THEIRS, *queries.IN_USE)
    .order_by(AttemptRow.id, Submission.id)
)

_ALLOWANCE = Lookup(select(Allowance).filter_by(assignment_id=bindparam("assignment"), student_id=bindparam("student")))


def own_problems(
    session: Session, assignment: Assignment, student: Student, number: int | None = None
) -> list[StoredProblem]:
    """In their order, with the copies of attempts that are in use. If one has that `number`, it comes alone."""
    whose = {"assignment": assignment.id, "student": student.id}
    rows = _VARIANTS.rows(session, **whose)
    rows = [row for row in rows if row.number == number] or rows
    copies = _copies_by_variant(session, whose)
    overridden = [row.variant_id for row in rows if row.has_overrides]
    overrides = overrides_by_variant(session, IssuedVariant.id.in_(overridden)) if overridden else {}
    tutored = [row.variant_id for row in rows if row.has_tutoring]
    uses = tutor_uses(session, IssuedVariant.id.in_(tutored)) if tutored else {}
    scanned = [row.variant_id for row in rows if row.has_boxes]
    unchecked = unchecked_boxes(session, IssuedVariant.id.in_(scanned)) if scanned else {}
    return [
        StoredProblem(
            problem=copy_of(Problem, row),
            variant_id=row.variant_id,
            generation=row.generation,
            redrawn_at=row.redrawn_at,
            drawn_json=row.drawn,
            parts_json=row.parts,
            kept_json=row.kept,
            overrides=overrides.get(row.variant_id, {}),
            copies=copies.get(row.variant_id, ()),
            tutor_uses=uses.get(row.variant_id, ()),
            unchecked_boxes=unchecked.get(row.variant_id, ()),
            may_have_saved=bool(row.has_saved),
            may_have_boxes=bool(row.has_boxes),
        )
        for row in rows
    ]


def own_allowance(session: Session, assignment: Assignment, student: Student) -> Allowance | None:
    return _ALLOWANCE.copy(Allowance, session, assignment=assignment.id, student=student.id)


def _copies_by_variant(session: Session, whose: dict[str, int]) -> dict[int, list[Copy]]:
    sendings: dict[int, Sending] = {}
    found = defaultdict(list)
    for row in _ANSWERS.rows(session, **whose):
        if row.id not in sendings:
            sendings[row.id] = Sending(
                variant_id=row.variant_id,
                generation=row.generation,
                origin=Origin(row.origin),
                at=row.at,
                answers={},
                source=row.source,
                repeats=row.repeats,
            )
            found[row.variant_id].append(Copy(row.repeats or row.id, sendings[row.id]))
        sendings[row.id].answers[row.part] = row.text
    return found
