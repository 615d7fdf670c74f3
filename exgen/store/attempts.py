"""The rows of attempts: adding them, reading them back, and undoing those that came from a table."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import islice
from typing import NamedTuple, TypeVar

from sqlalchemy import ColumnElement, Connection, bindparam, func, insert, select, update
from sqlalchemy.orm import Session

from exgen.store.lookups import Lookup
from exgen.store.tables import FROM_TABLES, Assignment, AttemptRow, IssuedVariant, Origin, Problem, Submission, utc_now

# The driver holds several copies of whatever it is handed at once.
_ROWS_IN_A_BATCH = 5000

T = TypeVar("T")

# Every submission runs these, so they are built once.
_HIGHEST_ID = Lookup(select(func.coalesce(func.max(AttemptRow.id), 0).label("id")))
_NEW_ATTEMPTS = insert(AttemptRow)
_IDS_ABOVE = Lookup(select(AttemptRow.id).where(AttemptRow.id > bindparam("highest")).order_by(AttemptRow.id))


class Sending(NamedTuple):
    """Answers to one problem as they are sent, before they are stored as an `AttemptRow` with a `Submission` each.

    `generation` tells which of the student's redrawn variants they are for. If this row of a table was imported
    before, `repeats` is the id of that attempt.
    """

    variant_id: int
    generation: int
    origin: Origin
    at: datetime | None
    answers: dict[str, str]
    source: str = ""
    repeats: int | None = None


class Copy(NamedTuple):
    """A sending that is stored. An attempt has a copy for each import that held it, and the id of its first."""

    attempt_id: int
    sending: Sending
    is_undone: bool = False


def store_attempts(session: Session, sendings: Sequence[Sending]) -> list[Copy]:
    """Gives the stored copies, less those with no answers, which record only that a row was imported.

    The transaction holds the writers' lock, so the ids above the highest so far are those of these rows, in order.
    Asking the database to return each id would make SQLite insert the rows one by one.
    """
    connection = session.connection()
    (highest,) = _HIGHEST_ID.rows(session)
    for batch in _batches(_attempt_rows(sendings, received_at=utc_now())):
        connection.execute(_NEW_ATTEMPTS, batch)
    ids = [row.id for row in _IDS_ABOVE.rows(session, highest=highest.id)]
    by_id = dict(zip(ids, sendings, strict=True))
    _insert_answers(connection, by_id)
    return [Copy(sending.repeats or row_id, sending) for row_id, sending in by_id.items() if sending.answers]


def _attempt_rows(sendings: Sequence[Sending], received_at: datetime) -> Iterator[dict[str, object]]:
    for sending in sendings:
        yield {
            "variant_id": sending.variant_id,
            "generation": sending.generation,
            "origin": sending.origin.value,
            "at": sending.at,
            "source": sending.source,
            "repeats": sending.repeats,
            "received_at": received_at,
        }


def _insert_answers(connection: Connection, sendings: dict[int, Sending]) -> None:
    """They go straight to the driver, since SQLAlchemy would take as long again to prepare them."""
    blank = "?" if connection.dialect.paramstyle == "qmark" else "%s"
    statement = f"INSERT INTO submissions (attempt_id, part, text) VALUES ({blank}, {blank}, {blank})"
    for batch in _batches(_answer_rows(sendings)):
        connection.exec_driver_sql(statement, batch)


def _answer_rows(sendings: dict[int, Sending]) -> Iterator[tuple[int, str, str]]:
    for row_id, sending in sendings.items():
        for part, text in sending.answers.items():
            yield row_id, part, text


def _batches(rows: Iterator[T]) -> Iterator[list[T]]:
    while batch := list(islice(rows, _ROWS_IN_A_BATCH)):
        yield batch


def stored_copies(session: Session, *wanted: ColumnElement[bool]) -> dict[int, list[Copy]]:
    """By variant, in the order in which they were stored. `wanted` are conditions on the variants and their rows."""
    rows = select().select_from(AttemptRow).join(IssuedVariant).where(*wanted)
    session.flush()
    connection = session.connection()

    answers: dict[int, dict[str, str]] = defaultdict(dict)
    cells = rows.join(Submission).add_columns(Submission.attempt_id, Submission.part, Submission.text)
    # This is the order of the indexes, so the answers need no sorting.
    cells = cells.order_by(IssuedVariant.id, AttemptRow.id, Submission.id)
    for batch in connection.execute(cells).partitions(_ROWS_IN_A_BATCH):
        for row_id, part, text in batch:
            answers[row_id][part] = text
    if not answers:
        return {}

    rows = rows.add_columns(AttemptRow.id, AttemptRow.repeats, AttemptRow.undone_at)
    rows = rows.add_columns(AttemptRow.variant_id, AttemptRow.generation, AttemptRow.origin)
    rows = rows.add_columns(AttemptRow.at, AttemptRow.source).order_by(AttemptRow.id)
    found = defaultdict(list)
    for row_id, repeats, undone_at, variant_id, generation, origin, at, source in connection.execute(rows):
        if row_id in answers:
            sending = Sending(
                variant_id=variant_id,
                generation=generation,
                origin=Origin(origin),
                at=at,
                answers=answers[row_id],
                source=source,
                repeats=repeats,
            )
            found[variant_id].append(Copy(repeats or row_id, sending, is_undone=undone_at is not None))
    return dict(found)


def last_imports(session: Session, assignment: Assignment) -> dict[str, datetime]:
    """When each file was last imported."""
    query = (
        select(AttemptRow.source, func.max(AttemptRow.received_at))
        .filter_by(undone_at=None)
        .where(*_imported(assignment))
        .group_by(AttemptRow.source)
    )
    return dict(sorted((file, at) for file, at in session.execute(query)))


def mark_undone(session: Session, assignment: Assignment, file: str, received_at: datetime) -> None:
    rows = update(AttemptRow).filter_by(source=file, received_at=received_at).where(*_imported(assignment))
    session.execute(rows.values(undone_at=utc_now()))


def _imported(assignment: Assignment) -> list[ColumnElement[bool]]:
    variants = select(IssuedVariant.id).join(Problem).filter_by(assignment_id=assignment.id)
    return [AttemptRow.variant_id.in_(variants), AttemptRow.origin.in_(FROM_TABLES)]
