"""Keeping a course in step with its platforms: by short steps in the background, or all at once by hand."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from sqlalchemy import select, update
from sqlalchemy.orm import InstrumentedAttribute

from exgen.acting import Actor, acting, advice
from exgen.course.assignments.latecomers import catch_up
from exgen.course.course import Course
from exgen.course.lti.columns import find_columns
from exgen.course.lti.connections import Connection, connections
from exgen.course.lti.filling import fill_outbox
from exgen.course.lti.following import MembersChange, follow_members
from exgen.course.lti.newcomers import safe_to_issue
from exgen.course.lti.noticing import notice_changes
from exgen.course.lti.sending import note_answer, send_next
from exgen.course.lti.service import first_course
from exgen.errors import ExgenError
from exgen.lti.calls import Refusal, Unanswered
from exgen.sentences import counted
from exgen.store.lti_tables import Delivery, DeliveryState, Schedule
from exgen.store.tables import Student, utc_now
from exgen.workers import Workers

_BETWEEN_READINGS_OF_MEMBERS = timedelta(hours=1)
_BETWEEN_READINGS_OF_COLUMNS = timedelta(minutes=10)
# A reading that failed, or whose process was killed, is made again after so long.
_AFTER_A_FAILED_READING = timedelta(minutes=5)
_IN_THE_HISTORY = "the platform"


@dataclass
class Synced:
    """The first three count students, and the next three marks. `waiting` and `refused` include earlier ones."""

    added: int = 0
    left: int = 0
    returned: int = 0
    sent: int = 0
    waiting: int = 0
    refused: int = 0
    warnings: list[str] = field(default_factory=list)

    @property
    def summary(self) -> str:
        return (
            f"Students: {self.added} added, {self.left} marked as having left, {self.returned} back in the course.\n"
            f"Marks: {self.sent} sent, {self.waiting} waiting, {self.refused} refused."
        )

    def count(self, change: MembersChange) -> None:
        self.added += len(change.added)
        self.left += len(change.left)
        self.returned += len(change.returned)
        self.warnings += change.warnings


def step(first: Course, course: Course, is_stopping: Callable[[], bool]) -> bool:
    """A little of whatever is due. False if nothing was."""
    tied = connections(first, course, is_stopping)
    if not tied:
        return False
    with acting(Actor(name=_IN_THE_HISTORY, uses_service=True)):
        has_read = any(_read_lists(course, connection, Synced()) for connection in tied)
        return has_read or _move_marks(course, tied)


def sync_now(course: Course) -> Synced:
    """Waits for nothing that is scheduled. Marks that were refused stay so."""
    done = Synced()
    started_at = utc_now()
    with first_course(course) as first:
        tied = connections(first, course, is_stopping=lambda: False)
        if not tied:
            raise ExgenError("no platform's course is tied to this one. Open exgen from there once, as its teacher.")
        _make_all_due(course)
        for connection in tied:
            if not connection.context.members_url:
                done.warnings.append(f"the platform does not share the members of {connection.context.title}.")
            _read_lists(course, connection, done)
        while _move_marks(course, tied):
            continue
    _count_marks(course, done, started_at)
    return done


def _make_all_due(course: Course) -> None:
    with course.database.transaction(is_housekeeping=True) as session:
        now = utc_now()
        session.execute(update(Schedule).values(members_due=now, line_items_due=now, paused_until=now))
        unsent = Delivery.state.in_([DeliveryState.WAITING, DeliveryState.FAILED])
        session.execute(update(Delivery).where(unsent).values(state=DeliveryState.WAITING, try_at=now))


def _move_marks(course: Course, tied: list[Connection]) -> bool:
    """Changes are noticed first, so that no mark goes which is hidden or out of date by now."""
    did_work = [notice_changes(course), fill_outbox(course)]
    for connection in tied:
        # The last call may have taken long.
        if connection is not tied[0]:
            notice_changes(course)
        did_work.append(send_next(course, connection))
    return any(did_work)


def _read_lists(course: Course, connection: Connection, done: Synced) -> bool:
    """False if neither was due."""
    context = connection.context
    schedule = _schedule_of(course, context.id)
    are_members_due = bool(context.members_url) and _take(course, schedule, Schedule.members_due)
    if are_members_due:
        _read_members(course, connection, done)
    are_columns_due = bool(context.line_items_url) and _take(course, schedule, Schedule.line_items_due)
    if are_columns_due:
        _read_columns(course, connection, done)
    return are_members_due or are_columns_due


def _schedule_of(course: Course, context_id: int) -> Schedule:
    """A context that has just been tied gets one, with everything due."""
    query = select(Schedule).filter_by(context_id=context_id)
    with course.database.reading() as session:
        schedule = session.scalar(query)
    if schedule is None:
        with course.database.transaction(is_housekeeping=True) as session:
            schedule = session.scalar(query) or Schedule(context_id=context_id)
            session.add(schedule)
    return schedule


def _take(course: Course, schedule: Schedule, due: InstrumentedAttribute[datetime]) -> bool:
    """Whether that reading is due and falls to this process."""
    if getattr(schedule, due.key) > utc_now():
        return False
    with course.database.transaction(is_housekeeping=True) as session:
        now = utc_now()
        current = session.scalar(select(Schedule).filter_by(id=schedule.id).where(due <= now))
        if current:
            setattr(current, due.key, now + _AFTER_A_FAILED_READING)
    return current is not None


def _read_members(course: Course, connection: Connection, done: Synced) -> None:
    try:
        change = follow_members(course, connection)
    except (Refusal, Unanswered) as error:
        done.warnings.append(f"the members of {connection.context.title} could not be read. {error}")
        _note(course, connection, members_fault=str(error))
        return
    now = utc_now()
    due = now + _BETWEEN_READINGS_OF_MEMBERS
    _note(course, connection, has_answered=True, members_fault="", members_read_at=now, members_due=due)
    done.count(change)
    # Those who are new all lack the same assignments, so one speaks for them.
    _issue_to(course, change.added[:1] + change.returned, connection.is_stopping, done)


def _issue_to(course: Course, newcomers: list[Student], is_stopping: Callable[[], bool], done: Synced) -> None:
    """Whoever is missed here is listed among the latecomers."""

    def stop_with_the_service(*_: int) -> None:
        if is_stopping():
            raise ExgenError("the service was stopped.")

    names = {name for student in newcomers for name in safe_to_issue(course, student)}
    try:
        with Workers() as workers:
            for name in sorted(names):
                done.warnings += catch_up(course, name, workers, stop_with_the_service).warnings
    except ExgenError as error:
        done.warnings.append(f"the new students have not got their problems: {error}")


def _read_columns(course: Course, connection: Connection, done: Synced) -> None:
    try:
        find_columns(course, connection)
    except (Refusal, Unanswered) as error:
        done.warnings.append(f"the gradebook's columns in {connection.context.title} could not be read. {error}")
        _note(course, connection, line_items_fault=str(error))
        return
    due = utc_now() + _BETWEEN_READINGS_OF_COLUMNS
    _note(course, connection, has_answered=True, line_items_fault="", line_items_due=due)


def _note(course: Course, connection: Connection, *, has_answered: bool = False, **values: object) -> None:
    with course.database.transaction(is_housekeeping=True) as session:
        session.execute(update(Schedule).filter_by(context_id=connection.context.id).values(values))
        if has_answered:
            note_answer(session, connection)


def _count_marks(course: Course, done: Synced, since: datetime) -> None:
    with course.database.reading() as session:
        states = Counter(session.scalars(select(Delivery.state)))
        done.sent = len(session.scalars(select(Delivery.id).where(Delivery.delivered_at >= since)).all())
    done.waiting = states[DeliveryState.WAITING] + states[DeliveryState.FAILED]
    done.refused = states[DeliveryState.REFUSED]
    if done.waiting or done.refused:
        where = advice(
            command="`exgen lti status` gives the reasons.", page="Each assignment's list gives the reasons."
        )
        done.warnings.append(f"{counted(done.waiting + done.refused, 'mark')} did not arrive. {where}")
