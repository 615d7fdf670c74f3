"""Adding attempts; finding and undoing those that came from tables."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import groupby

from sqlalchemy import ColumnElement, func, insert, select, update
from sqlalchemy.orm import Session

from exgen.store.tables import Assignment, AttemptRow, IssuedVariant, Origin, Problem, Submission, utc_now


@dataclass(frozen=True)
class Sending:
    """One attempt as it is stored. The fields are those of `AttemptRow`."""

    variant_id: int
    generation: int
    origin: Origin
    at: datetime | None
    answers: dict[str, str]
    source: str = ""
    repeats: int | None = None


@dataclass(frozen=True)
class Imported:
    """One variant's rows, by attempt: every copy that is in use, or else one that was undone."""

    rows: dict[int, list[Sending]] = field(default_factory=dict)
    undone: dict[int, Sending] = field(default_factory=dict)


def store_attempts(session: Session, sendings: Sequence[Sending]) -> None:
    now = utc_now()
    rows = [
        {name: value for name, value in vars(each).items() if name != "answers"} | {"received_at": now}
        for each in sendings
    ]
    if rows:
        ids = session.scalars(insert(AttemptRow).returning(AttemptRow.id, sort_by_parameter_order=True), rows).all()
        pairs = zip(ids, sendings, strict=True)
        answers = [{"attempt_id": k, "part": part, "text": text} for k, s in pairs for part, text in s.answers.items()]
        if answers:
            session.execute(insert(Submission), answers)


def _imported(assignment: Assignment) -> list[ColumnElement[bool]]:
    variants = select(IssuedVariant.id).join(Problem).filter_by(assignment_id=assignment.id)
    return [AttemptRow.variant_id.in_(variants), AttemptRow.origin != Origin.SERVICE]


def last_imports(session: Session, assignment: Assignment) -> dict[str, datetime]:
    """When each file was last imported."""
    query = select(AttemptRow.source, func.max(AttemptRow.received_at)).filter_by(undone_at=None)
    query = query.where(*_imported(assignment))
    return dict(sorted((file, at) for file, at in session.execute(query.group_by(AttemptRow.source))))


def mark_undone(session: Session, assignment: Assignment, file: str, received_at: datetime) -> None:
    rows = update(AttemptRow).filter_by(source=file, received_at=received_at).where(*_imported(assignment))
    session.execute(rows.values(undone_at=utc_now()))


def imported_rows(session: Session, assignment: Assignment) -> dict[int, Imported]:
    """By variant."""
    query = (
        select(AttemptRow.__table__, Submission.part, Submission.text)
        .join_from(AttemptRow, Submission)
        .where(*_imported(assignment))
        .order_by(AttemptRow.id, Submission.id)
    )
    found: dict[int, Imported] = defaultdict(Imported)
    for _, cells in groupby(session.execute(query), lambda cell: cell.id):
        row, *others = cells
        answers, own = {cell.part: cell.text for cell in (row, *others)}, found[row.variant_id]
        copy = Sending(row.variant_id, row.generation, Origin(row.origin), row.at, answers, row.source)
        if row.undone_at is None:
            own.rows.setdefault(row.repeats or row.id, []).append(copy)
        else:
            own.undone[row.repeats or row.id] = copy
    for own in found.values():
        for number in own.rows:
            own.undone.pop(number, None)
    return found
