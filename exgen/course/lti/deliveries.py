"""What the instructor sees of the outbox, and sending again what did not arrive."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import UTC, datetime

from sqlalchemy import ColumnElement, select, update
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.lti.cells import columns_of, context_titles, layout_of
from exgen.course.lti.noticing import touch
from exgen.course.lti.released import Finding, mark_from
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.lti_tables import Delivery, DeliveryState, Schedule
from exgen.store.tables import Assignment, Student, utc_now

_UNSEEN = "The mark is still to be worked out."
_UNKNOWN = "No platform has named this student yet."
_CLEARING = "The mark that was sent is to be cleared."
_STUCK = (DeliveryState.REFUSED, DeliveryState.FAILED)


@dataclass(frozen=True)
class DeliveryRow:
    """One student's mark in one column. `points` should be there, and `points_sent` were the last to arrive."""

    assignment: str
    student: str
    name: str
    state: DeliveryState
    reason: str
    context: str = ""
    points: float | None = None
    out_of: float | None = None
    points_sent: float | None = None
    sent_at: datetime | None = None
    next_try: datetime | None = None


@dataclass(frozen=True)
class AssignmentTally:
    """`columns` counts those that it has in platforms' gradebooks. The rest count its deliveries by state."""

    name: str
    title: str
    columns: int
    sent: int
    waiting: int
    refused: int
    failed: int
    held: int


@dataclass(frozen=True)
class ContextStatus:
    """A platform's course. `faults` say why its lists could not be read at the last try."""

    title: str
    members_read_at: datetime | None
    faults: list[str]


@dataclass(frozen=True)
class Status:
    contexts: list[ContextStatus]
    assignments: list[AssignmentTally]
    marks: list[DeliveryRow]


def status(course: Course, name: str | None = None, student: str | None = None) -> Status:
    """Of every assignment and student, or of those named."""
    with course.database.reading() as session:
        if name is None:
            assignments = list(queries.active_assignments(session).values())
        else:
            assignments = [queries.assignment_named(session, name)]
        students = queries.students(session) if student is None else [queries.student_named(session, student)]
        reader = _Reader(course, session)
        columns = Counter(column.assignment for column in columns_of(session))
        found = Status(contexts=reader.contexts(), assignments=[], marks=[])
        for assignment in assignments:
            rows = reader.rows(assignment.name, students) if columns[assignment.name] else []
            found.assignments.append(_tally(assignment, columns[assignment.name], rows))
            found.marks.extend(rows)
    return found


class _Reader:
    """Reads the outbox of the contexts that are tied, with times in the course's zone."""

    def __init__(self, course: Course, session: Session) -> None:
        self._zone = course.zone
        self._session = session
        self._titles = context_titles(session)
        self._schedules = {schedule.context_id: schedule for schedule in session.scalars(select(Schedule))}

    def contexts(self) -> list[ContextStatus]:
        found = []
        for context_id, title in self._titles.items():
            schedule = self._schedules.get(context_id) or Schedule()
            faults = []
            if schedule.members_fault:
                faults.append(f"The members could not be read. {schedule.members_fault}")
            if schedule.line_items_fault:
                faults.append(f"The gradebook's columns could not be read. {schedule.line_items_fault}")
            found.append(ContextStatus(title, self._local(schedule.members_read_at), faults))
        return found

    def rows(self, name: str, students: list[Student]) -> list[DeliveryRow]:
        query = select(Delivery).filter_by(assignment=name).where(Delivery.context_id.in_(self._titles))
        by_student = defaultdict(list)
        for delivery in self._session.scalars(query.order_by(Delivery.id)):
            by_student[delivery.student_id].append(delivery)
        matched = {learner.student_id for learner in layout_of(self._session).learners}
        rows = []
        for student in students:
            rows += [self._row(student, delivery) for delivery in by_student[student.id]]
            if not by_student[student.id] and not student.left_at:
                reason = _UNSEEN if student.id in matched else _UNKNOWN
                rows.append(DeliveryRow(name, student.identifier, student.name, DeliveryState.HELD, reason))
        return rows

    def _row(self, student: Student, delivery: Delivery) -> DeliveryRow:
        finding = Finding.from_stored(delivery.finding)
        delivered = mark_from(delivery.delivered)
        next_try = None
        schedule = self._schedules.get(delivery.context_id)
        if delivery.state == DeliveryState.WAITING and schedule:
            next_try = max(delivery.try_at, schedule.paused_until)
        return DeliveryRow(
            assignment=delivery.assignment,
            student=student.identifier,
            name=student.name,
            state=DeliveryState(delivery.state),
            reason=_reason(delivery, finding),
            context=self._titles[delivery.context_id],
            points=finding.mark.points if finding.mark else None,
            out_of=finding.mark.out_of if finding.mark else None,
            points_sent=delivered.points if delivered else None,
            sent_at=self._local(delivery.delivered_at),
            next_try=self._local(next_try),
        )

    def _local(self, moment: datetime | None) -> datetime | None:
        return moment.replace(tzinfo=UTC, microsecond=0).astimezone(self._zone) if moment else None


def _reason(delivery: Delivery, finding: Finding) -> str:
    if not delivery.finding:
        return _UNSEEN
    if delivery.state == DeliveryState.HELD:
        return finding.reason
    if finding.mark is None and not finding.is_held:
        return f"{finding.reason} {_CLEARING} {delivery.reason}".strip()
    return delivery.reason


def _tally(assignment: Assignment, columns: int, rows: list[DeliveryRow]) -> AssignmentTally:
    counts = Counter(row.state for row in rows)
    by_state = {state.value: counts[state] for state in DeliveryState}
    return AssignmentTally(name=assignment.name, title=assignment.title, columns=columns, **by_state)


def send_again(course: Course, name: str | None = None, *, everything: bool = False) -> str:
    """Queues what was refused or has failed, and with `everything` what has arrived too. Every wait is ended."""
    with course.database.transaction() as session:
        assignment = None if name is None else queries.assignment_named(session, name)
        which: list[ColumnElement[bool]] = [] if name is None else [Delivery.assignment == name]
        states = [*_STUCK, DeliveryState.WAITING]
        if everything:
            states.append(DeliveryState.SENT)
        which.append(Delivery.state.in_(states))
        count = len(session.scalars(select(Delivery.id).where(*which)).all())
        if not count:
            return "There is no mark to send again."
        touch(session, *which)
        now = utc_now()
        fresh = {"state": DeliveryState.WAITING, "reason": "", "tries": 0, "try_at": now}
        session.execute(update(Delivery).where(*which).values(fresh))
        session.execute(update(Schedule).values(failures=0, paused_until=now))
        message = f"{counted(count, 'mark')} will be sent to the platform again."
        queries.record(session, assignment, message)
    return message
