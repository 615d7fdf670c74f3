"""Emptying the outbox, one score at a time.

A process first takes a delivery for itself, then calls the platform with no lock held, and then stores the answer. If
it is killed in between, its hold runs out and the score goes again. Each sending has a later timestamp than the last.
"""

from dataclasses import asdict, dataclass
from datetime import datetime, timedelta

from sqlalchemy import Select, select, update
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.lti.connections import Connection
from exgen.course.lti.filling import settle
from exgen.course.lti.released import Finding, mark_from
from exgen.lti.calls import Refusal, Unanswered
from exgen.lti.scores import Mark, Score, post_score
from exgen.store.lti_tables import Delivery, DeliveryState, Schedule
from exgen.store.tables import utc_now

MOST_TRIES = 12
# A call that outlasts it is made again, and the platform tells the two apart by their timestamps.
HOLD = timedelta(seconds=90)
_FIRST_WAIT = timedelta(seconds=5)
_LONGEST_WAIT = timedelta(hours=1)
# After so many failures in a row it is the platform that is at fault, so all its scores wait.
_FAILURES_BEFORE_A_PAUSE = 3
_LONGEST_PAUSE = timedelta(minutes=5)
_SECOND = timedelta(seconds=1)
_CONFLICT = 409


@dataclass(frozen=True)
class _Taken:
    """`was_in_doubt` is how the delivery stood before."""

    delivery_id: int
    line_item: str
    score: Score
    was_in_doubt: bool


def send_next(course: Course, connection: Connection) -> bool:
    """False if no score is ready to go to this context."""
    with course.database.reading() as session:
        if session.scalar(_ready(connection)) is None:
            return False
    taken = _take(course, connection)
    if taken is None:
        return False
    failure = None
    try:
        post_score(connection.calls, taken.line_item, taken.score)
    except (Refusal, Unanswered) as error:
        failure = error
    with course.database.transaction(is_housekeeping=True) as session:
        delivery = session.get(Delivery, taken.delivery_id)
        # If not, the student is erased, or the hold ran out and another process has it.
        if delivery and delivery.stamp == taken.score.at:
            _store_answer(delivery, taken, failure, connection.calls.clock_lead)
        if isinstance(failure, Unanswered):
            _count_failure(session, connection, failure)
        else:
            note_answer(session, connection)
    return True


def _ready(connection: Connection) -> Select[Delivery]:
    """One that is due a look may be out of date, or hidden by now."""
    now = utc_now()
    return (
        select(Delivery)
        .filter_by(context_id=connection.context.id, state=DeliveryState.WAITING)
        .join(Schedule, Schedule.context_id == Delivery.context_id)
        .where(Schedule.paused_until <= now, Delivery.try_at <= now, Delivery.look_at > now)
        .where(Delivery.busy_until.is_(None) | (Delivery.busy_until <= now))
        .order_by(Delivery.tries, Delivery.try_at, Delivery.id)
        .limit(1)
    )


def _take(course: Course, connection: Connection) -> _Taken | None:
    with course.database.transaction(is_housekeeping=True) as session:
        delivery = session.scalar(_ready(connection))
        if delivery is None:
            return None
        now = utc_now()
        mark = Finding.from_stored(delivery.finding).mark
        score = Score(
            user_id=delivery.user_id,
            mark=mark,
            at=_stamp_after(delivery.stamp, now),
            is_new_work=_is_new_work(mark, mark_from(delivery.delivered)),
        )
        taken = _Taken(delivery.id, delivery.line_item, score, delivery.is_in_doubt)
        delivery.stamp = score.at
        delivery.busy_until = now + HOLD
        delivery.is_in_doubt = True
        delivery.tries += 1
    return taken


def _is_new_work(mark: Mark | None, delivered: Mark | None) -> bool:
    if mark is None or mark.submitted_at is None:
        return False
    return delivered is None or delivered.submitted_at != mark.submitted_at


def _stamp_after(last: datetime | None, now: datetime) -> datetime:
    """Moodle compares whole seconds, and refuses an equal one."""
    return now if last is None else max(now, last.replace(microsecond=0) + _SECOND)


def _store_answer(delivery: Delivery, taken: _Taken, failure: Refusal | Unanswered | None, lead: timedelta) -> None:
    now = utc_now()
    delivery.busy_until = None
    # Moodle compares the next timestamp with the time by its own clock at which it stored this score.
    delivery.stamp = max(taken.score.at, now + lead)
    if failure is None:
        delivery.delivered = asdict(taken.score.mark) if taken.score.mark else {}
        delivery.delivered_at = now
        delivery.is_in_doubt = False
    elif isinstance(failure, Refusal):
        delivery.is_in_doubt = taken.was_in_doubt
    finding = Finding.from_stored(delivery.finding)
    if failure is None or finding.is_held or finding.mark != taken.score.mark:
        settle(delivery)
        return
    delivery.reason = str(failure)
    if isinstance(failure, Unanswered):
        delivery.try_at = now + _back_off(delivery.tries, _LONGEST_WAIT)
        if delivery.tries >= MOST_TRIES:
            delivery.state = DeliveryState.FAILED
    elif failure.status == _CONFLICT and delivery.tries == 1:
        # The platform's clock may be ahead. The next timestamp allows for that, so it gets one more try.
        delivery.try_at = now
    else:
        delivery.state = DeliveryState.REFUSED


def _back_off(failures: int, longest: timedelta) -> timedelta:
    doublings = min(failures - 1, MOST_TRIES)
    return min(_FIRST_WAIT * (1 << doublings), longest)


def _count_failure(session: Session, connection: Connection, failure: Unanswered) -> None:
    schedule = session.scalar(select(Schedule).filter_by(context_id=connection.context.id))
    if schedule is None:
        return
    schedule.failures += 1
    pause = min(failure.asked_wait, _LONGEST_WAIT)
    if schedule.failures >= _FAILURES_BEFORE_A_PAUSE:
        pause = max(pause, _back_off(schedule.failures - _FAILURES_BEFORE_A_PAUSE + 1, _LONGEST_PAUSE))
    schedule.paused_until = max(schedule.paused_until, utc_now() + pause)


def note_answer(session: Session, connection: Connection) -> None:
    """The platform is seen to answer, so each score that had run out of tries gets one more, once its wait is over."""
    session.execute(update(Schedule).filter_by(context_id=connection.context.id).values(failures=0))
    failed = update(Delivery).filter_by(context_id=connection.context.id, state=DeliveryState.FAILED)
    session.execute(failed.values(state=DeliveryState.WAITING))
