"""Adding attempts; finding and undoing those that came from tables."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby

from sqlalchemy import ColumnElement, func, insert, select, update
from sqlalchemy.orm import Session

from exgen.files import storable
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
    extends: int | None = None


def store_attempts(session: Session, sendings: Sequence[Sending]) -> None:
    now = utc_now()
    rows = [
        {name: value for name, value in vars(each).items() if name != "answers"}
        | {"source": storable(each.source), "received_at": now}
        for each in sendings
    ]
    if rows:
        ids = session.scalars(insert(AttemptRow).returning(AttemptRow.id, sort_by_parameter_order=True), rows).all()
        pairs = zip(ids, sendings, strict=True)
        answers = [{"attempt_id": k, "part": part, "text": text} for k, s in pairs for part, text in s.answers.items()]
        session.execute(insert(Submission), answers)


def _imported(assignment: Assignment) -> list[ColumnElement[bool]]:
    variants = select(IssuedVariant.id).join(Problem).filter_by(assignment_id=assignment.id)
    return [AttemptRow.variant_id.in_(variants), AttemptRow.origin != Origin.SERVICE, AttemptRow.undone_at.is_(None)]


def last_imports(session: Session, assignment: Assignment) -> dict[str, datetime]:
    """When each file was last imported."""
    query = select(AttemptRow.source, func.max(AttemptRow.received_at)).where(*_imported(assignment))
    return dict(sorted((file, at) for file, at in session.execute(query.group_by(AttemptRow.source))))


def mark_undone(session: Session, assignment: Assignment, file: str, received_at: datetime) -> int:
    """Gives how many attempts that was."""
    rows = update(AttemptRow).filter_by(source=file, received_at=received_at).where(*_imported(assignment))
    return len(session.scalars(rows.values(undone_at=utc_now()).returning(AttemptRow.id)).all())


def imported_rows(session: Session, assignment: Assignment) -> dict[int, dict[int, list[Sending]]]:
    """By variant, then by the attempt's id: the row as it first came, and whole after each time that it grew."""
    query = (
        select(AttemptRow.__table__, Submission.part, Submission.text)
        .join_from(AttemptRow, Submission)
        .where(*_imported(assignment))
        .order_by(AttemptRow.id, Submission.id)
    )
    found: dict[int, dict[int, list[Sending]]] = defaultdict(lambda: defaultdict(list))
    for _, cells in groupby(session.execute(query), lambda cell: cell.id):
        row, *others = cells
        versions = found[row.variant_id][row.extends or row.id]
        answers = (versions[-1].answers if versions else {}) | {cell.part: cell.text for cell in (row, *others)}
        versions.append(Sending(row.variant_id, row.generation, Origin(row.origin), row.at, answers, row.source))
    return found
