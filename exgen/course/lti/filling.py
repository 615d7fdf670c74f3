"""Filling the outbox: working out the marks that are due a look, a few at a time and with no lock held."""

import logging
import time
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.lti.released import (
    LONGEST_REST,
    REMATCHED,
    UNMARKABLE,
    WITHDRAWN,
    Finding,
    finding_for,
    mark_from,
    next_look,
)
from exgen.store import queries
from exgen.store.loading import student_assignments
from exgen.store.lti_tables import Delivery, DeliveryState, PlatformUser
from exgen.store.tables import utc_now

_MOST_AT_ONCE = 50
# The service may have become busy after so long.
_SECONDS_AT_ONCE = 0.1

_log = logging.getLogger("uvicorn.error")


class _Look(NamedTuple):
    finding: Finding
    next_at: datetime


def fill_outbox(course: Course) -> bool:
    """False if no mark was due a look. The latest changes come first."""
    due = select(Delivery).where(Delivery.look_at <= utc_now()).order_by(Delivery.look_at.desc(), Delivery.id)
    with course.database.reading() as session:
        deliveries = list(session.scalars(due.limit(_MOST_AT_ONCE)))
    if not deliveries:
        return False
    stop_at = time.monotonic() + _SECONDS_AT_ONCE
    looks = []
    for delivery in deliveries:
        looks.append((delivery, _look(course, delivery)))
        if time.monotonic() > stop_at:
            break
    with course.database.transaction(is_housekeeping=True) as session:
        for as_read, look in looks:
            current = session.get(Delivery, as_read.id)
            # If not, another process has noticed a change or stored a finding of its own.
            if current and (current.version, current.student_id) == (as_read.version, as_read.student_id):
                _store(current, look)
    return True


def _look(course: Course, delivery: Delivery) -> _Look:
    now = utc_now()
    with course.database.reading() as session:
        if is_rematched(session, delivery):
            return _Look(Finding(reason=REMATCHED), now + LONGEST_REST)
        assignment = queries.active_assignment(session, delivery.assignment)
        student = queries.student_with_id(session, delivery.student_id)
        if assignment is None or student is None:
            return _Look(Finding(reason=WITHDRAWN, is_held=True), now + LONGEST_REST)
        (own,) = student_assignments(session, assignment, student, now)
    try:
        finding = finding_for(own, course.settings.decimal_mark, Finding.from_stored(delivery.finding))
    except Exception:
        # One student's fault must not keep the rest of the class from their marks.
        _log.exception("A mark in %s could not be worked out for its platform", delivery.assignment)
        finding = Finding(reason=UNMARKABLE, is_held=True)
    return _Look(finding, next_look(own, now))


def _store(delivery: Delivery, look: _Look) -> None:
    last = Finding.from_stored(delivery.finding)
    finding = look.finding
    if finding.is_held and last.reason == REMATCHED and shows_a_mark(delivery):
        # What the platform would keep is another student's.
        finding = last
    is_news = not delivery.finding or (last.mark, last.is_held) != (finding.mark, finding.is_held)
    delivery.finding = finding.stored()
    delivery.look_at = look.next_at
    delivery.version += 1
    if is_news:
        settle(delivery)


def is_rematched(session: Session, delivery: Delivery) -> bool:
    matched = select(PlatformUser.student_id).filter_by(context_id=delivery.context_id, subject=delivery.user_id)
    return session.scalar(matched) != delivery.student_id


def shows_a_mark(delivery: Delivery) -> bool:
    """Whether the platform's cell has, or may have, a mark of ours."""
    return bool(delivery.delivered) or delivery.is_in_doubt


def take_back(delivery: Delivery) -> None:
    """For a cell whose user is not the student whom it was filled for. It is cleared, or gets their own mark."""
    delivery.finding = Finding(reason=REMATCHED).stored()
    delivery.look_at = utc_now()
    delivery.version += 1
    settle(delivery)


def settle(delivery: Delivery) -> None:
    """Sets its state by comparing what the platform should show with what it has. Its tries start afresh."""
    finding = Finding.from_stored(delivery.finding)
    delivery.reason = ""
    delivery.tries = 0
    delivery.try_at = utc_now()
    if finding.is_held:
        delivery.state = DeliveryState.HELD
    elif delivery.is_in_doubt or finding.mark != mark_from(delivery.delivered):
        delivery.state = DeliveryState.WAITING
    elif finding.mark:
        delivery.state = DeliveryState.SENT
    else:
        delivery.state = DeliveryState.HELD
