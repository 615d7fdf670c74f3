"""Having the roster follow a context's members.

A student is marked as having left at the moment when the list first lacks them, and brought back when it has them
again. In between the list decides nothing, so an instructor's correction stands.
"""

import time
from collections.abc import Collection
from dataclasses import dataclass, field

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.lti.accounts import lower_role
from exgen.course.lti.connections import Connection
from exgen.course.lti.matching import Matcher
from exgen.course.lti.noticing import touch
from exgen.lti.calls import Unanswered
from exgen.lti.claims import CourseRole, Person
from exgen.lti.members import read_members
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.lti_tables import Context, Delivery, PlatformUser
from exgen.store.tables import Student, utc_now

# So that answers never wait long for the lock, and get it between one batch and the next.
_MOST_MATCHED_AT_ONCE = 20
_SECONDS_BETWEEN_BATCHES = 0.05


@dataclass
class MembersChange:
    """The students whom a reading of the list affects in each way."""

    added: list[Student] = field(default_factory=list)
    left: list[Student] = field(default_factory=list)
    returned: list[Student] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def follow_members(course: Course, connection: Connection) -> MembersChange:
    """Nothing changes unless the whole list is read."""
    context = connection.context
    # Somebody who joins and launches during the reading may be missing from the list.
    with course.database.reading() as session:
        known_before = set(session.scalars(select(PlatformUser.subject).filter_by(context_id=context.id)))
    members = read_members(connection.calls, context.members_url)
    change = MembersChange()
    if not members.active and not members.inactive:
        change.warnings.append(f"the platform lists nobody in {context.title}, so the roster is left as it is.")
        return change
    present = _match_all(course, connection, members.active, change)
    with course.database.transaction() as session:
        _mark_absent(session, context, known_before - {user.subject for user in present}, change)
    if held := sum(1 for user in present if user.held):
        change.warnings.append(f"{counted(held, 'member')} of {context.title} must be matched to the roster by hand.")
    return change


def _match_all(
    course: Course, connection: Connection, members: list[Person], change: MembersChange
) -> list[PlatformUser]:
    present = []
    for start in range(0, len(members), _MOST_MATCHED_AT_ONCE):
        if connection.is_stopping():
            raise Unanswered("The service was stopped.")
        if start:
            time.sleep(_SECONDS_BETWEEN_BATCHES)
        with course.database.transaction() as session:
            matcher = Matcher(session, connection.context, members)
            batch = [matcher.match(person, is_listed=True) for person in members[start : start + _MOST_MATCHED_AT_ONCE]]
            _bring_back(session, batch, change)
        change.added += matcher.added
        present += batch
    return present


def _bring_back(session: Session, present: list[PlatformUser], change: MembersChange) -> None:
    for user in present:
        if user.absent_since is None:
            continue
        student = session.get(Student, user.student_id) if user.student_id else None
        if student and user.role == "student" and _has_left_by_a_list(session, student):
            student.left_at = None
            change.returned.append(student)
            queries.record(session, None, "Back in the course, since the platform lists them again.", student.id)
        user.absent_since = None
        _doubt_marks_sent(session, user)


def _doubt_marks_sent(session: Session, user: PlatformUser) -> None:
    """Moodle drops the grades of somebody whom it unenrols, so they all go again."""
    sent = (
        Delivery.context_id == user.context_id,
        Delivery.user_id == user.subject,
        Delivery.delivered_at.is_not(None),
    )
    session.execute(update(Delivery).where(*sent).values(is_in_doubt=True, finding={}))
    touch(session, *sent)


def _has_left_by_a_list(session: Session, student: Student) -> bool:
    """If an instructor marked them, they left at another time."""
    absences = session.scalars(select(PlatformUser.absent_since).filter_by(student_id=student.id))
    return student.left_at is not None and student.left_at in absences.all()


def _mark_absent(session: Session, context: Context, subjects: Collection[str], change: MembersChange) -> None:
    now = utc_now()
    users = session.scalars(select(PlatformUser).filter_by(context_id=context.id, absent_since=None))
    newly_absent = [user for user in users if user.subject in subjects]
    for user in newly_absent:
        user.absent_since = now
        lower_role(session, user, CourseRole.NONE)
    # One course may serve several contexts, and a student may move between them.
    in_any_context = select(PlatformUser.student_id).filter_by(absent_since=None).join(Context).where(Context.is_tied)
    staying = set(session.scalars(in_any_context))
    for student_id in {user.student_id for user in newly_absent if user.student_id} - staying:
        student = session.get_one(Student, student_id)
        if student.left_at is None:
            student.left_at = now
            change.left.append(student)
            queries.record(session, None, "Marked as having left, since the platform no longer lists them.", student.id)
