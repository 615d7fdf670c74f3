"""Telling cheaply whose marks may have changed, whichever process changed them.

Every answer adds an attempt, and every change by staff adds to the history. So the rows after the last that was seen
in those two tables say whose marks to work out again.
"""

import hashlib
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, delete, insert, select, update
from sqlalchemy.orm import InstrumentedAttribute, Session

from exgen.course.course import Course
from exgen.course.edition import SOURCE_DIGEST
from exgen.course.lti.cells import Cell, Column, Layout, layout_of
from exgen.course.lti.filling import is_rematched, shows_a_mark, take_back
from exgen.store.lti_tables import Bookmark, Delivery
from exgen.store.tables import Assignment, AttemptRow, Event, IssuedVariant, Problem, utc_now

# So that answers never wait long for the lock.
_MOST_ADDED_AT_ONCE = 500
_MOST_NAMED_IN_A_QUERY = 500


class _Row(NamedTuple):
    """The time tells a row from another that took its id after an erasure."""

    id: int
    time: str


_NO_ROW = _Row(0, "")


@dataclass(frozen=True)
class _Signs:
    """`rules` stands for what every mark depends on, and `layout` for which cells there are."""

    attempt: _Row = _NO_ROW
    event: _Row = _NO_ROW
    rules: str = ""
    layout: str = ""


def notice_changes(course: Course) -> bool:
    """Has the deliveries that a change may touch looked at again. True if there is more to do."""
    with course.database.reading() as session:
        if _signs_now(course, session, layout_of(session)) == _signs_seen(session):
            return False
    with course.database.transaction(is_housekeeping=True) as session:
        layout = layout_of(session)
        seen = _signs_seen(session)
        signs = _signs_now(course, session, layout)
        _touch_changed(session, seen, signs)
        is_laid_out = signs.layout == seen.layout or _lay_out(session, layout)
        stored = asdict(signs) if is_laid_out else asdict(signs) | {"layout": ""}
        session.execute(delete(Bookmark))
        session.add(Bookmark(signs=stored))
    return not is_laid_out


def touch(session: Session, *which: ColumnElement[bool]) -> None:
    """Whatever is being worked out for these deliveries at the moment is thrown away."""
    session.execute(update(Delivery).where(*which).values(look_at=utc_now(), version=Delivery.version + 1))


def _signs_now(course: Course, session: Session, layout: Layout) -> _Signs:
    return _Signs(
        attempt=_last_row(session, AttemptRow.id, AttemptRow.received_at),
        event=_last_row(session, Event.id, Event.at),
        rules=f"{SOURCE_DIGEST} {course.settings.decimal_mark}",
        layout=hashlib.sha256(repr(layout).encode()).hexdigest(),
    )


def _signs_seen(session: Session) -> _Signs:
    signs = session.scalar(select(Bookmark.signs))
    if signs is None:
        return _Signs()
    return _Signs(_Row(*signs["attempt"]), _Row(*signs["event"]), signs["rules"], signs["layout"])


def _last_row(
    session: Session, row_id: InstrumentedAttribute[int], time: InstrumentedAttribute[Any], up_to: int | None = None
) -> _Row:
    query = select(row_id, time).order_by(row_id.desc()).limit(1)
    if up_to is not None:
        query = query.where(row_id <= up_to)
    row = session.execute(query).first()
    return _Row(row[0], row[1].isoformat()) if row else _NO_ROW


def _touch_changed(session: Session, seen: _Signs, signs: _Signs) -> None:
    has_attempt = _last_row(session, AttemptRow.id, AttemptRow.received_at, seen.attempt.id) == seen.attempt
    has_event = _last_row(session, Event.id, Event.at, seen.event.id) == seen.event
    if signs.rules != seen.rules or not (has_attempt and has_event):
        touch(session)
        return
    for name, students in _changes_since(session, seen).items():
        which = [] if name is None else [Delivery.assignment == name]
        if None not in students and len(students) <= _MOST_NAMED_IN_A_QUERY:
            which.append(Delivery.student_id.in_(students))
        touch(session, *which)


def _changes_since(session: Session, seen: _Signs) -> dict[str | None, set[int | None]]:
    """The students' ids by the assignment's name. For either, None stands for all of them."""
    answered = (
        select(Assignment.name, IssuedVariant.student_id)
        .select_from(AttemptRow)
        .join(IssuedVariant)
        .join(Problem)
        .join(Assignment)
        .where(AttemptRow.id > seen.attempt.id)
    )
    changed = (
        select(Assignment.name, Event.student_id)
        .outerjoin_from(Event, Assignment)
        .where(Event.id > seen.event.id, Event.assignment_id.is_not(None) | Event.student_id.is_not(None))
    )
    changes: dict[str | None, set[int | None]] = {}
    for name, student_id in session.execute(answered.union(changed)):
        changes.setdefault(name, set()).add(student_id)
    return changes


def _lay_out(session: Session, layout: Layout) -> bool:
    """Gives each cell one delivery. False if some are still to be added."""
    lacking = {(cell.context_id, cell.line_item, cell.user_id): cell for cell in layout.cells()}
    columns = [getattr(Delivery, field) for field in Cell._fields]
    without_column = []
    for row_id, *fields in session.execute(select(Delivery.id, *columns)).all():
        stored = Cell(*fields)
        cell = lacking.pop((stored.context_id, stored.line_item, stored.user_id), None)
        if cell is None and Column(stored.context_id, stored.line_item, stored.assignment) not in layout.columns:
            without_column.append(row_id)
        elif cell is None:
            _retire(session, session.get_one(Delivery, row_id))
        elif cell != stored:
            session.execute(update(Delivery).filter_by(id=row_id).values(cell._asdict()))
            touch(session, Delivery.id == row_id)
            if cell.student_id != stored.student_id:
                take_back(session.get_one(Delivery, row_id))
    for start in range(0, len(without_column), _MOST_NAMED_IN_A_QUERY):
        session.execute(delete(Delivery).where(Delivery.id.in_(without_column[start : start + _MOST_NAMED_IN_A_QUERY])))
    added = list(lacking.values())[:_MOST_ADDED_AT_ONCE]
    if added:
        session.execute(insert(Delivery), [cell._asdict() for cell in added])
    return len(added) == len(lacking)


def _retire(session: Session, delivery: Delivery) -> None:
    """Somebody who is held after a wrong match has no cell, but the mark that they were sent must be cleared."""
    if shows_a_mark(delivery) and is_rematched(session, delivery):
        take_back(delivery)
    else:
        session.delete(delivery)
