"""Letting somebody into the course that their context is tied to, and noting what their launch says."""

from dataclasses import dataclass

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from exgen.course.admin.staff import find_account
from exgen.course.course import Course
from exgen.course.lti.accounts import STAFF_ROLES, give_account, shut_account
from exgen.course.lti.contexts import find_context
from exgen.course.lti.logins import Arrival
from exgen.course.lti.matching import Matcher, has_work
from exgen.lti.claims import RESOURCE_LINK, CourseRole, Launch, Person
from exgen.lti.verifying import LaunchRefused
from exgen.store import queries
from exgen.store.lti_tables import Context, Link, PlatformUser, Schedule
from exgen.store.tables import Staff, Student, utc_now


@dataclass(frozen=True)
class Admission:
    """A student who is held has neither `student` nor `staff`. `assignment` is the name that their link leads to."""

    role: str
    assignment: str
    student: Student | None = None
    staff: Staff | None = None


def admit(course: Course, arrival: Arrival, person: Person, *, founder: str | None = None) -> Admission:
    """`founder` is the username of an account that is known to be theirs, in a course that they have just copied."""
    launch = arrival.launch
    with course.database.transaction(is_housekeeping=True) as session:
        context = find_context(session, arrival.registration, launch.context_id)
        if not (context and context.is_tied):
            raise LaunchRefused("Its course was untied a moment ago.")
        context.title = launch.context_title
        context.members_url = launch.members_url or context.members_url
        context.line_items_url = launch.line_items_url or context.line_items_url
        assignment = _note_link(session, context, launch)
        user = Matcher(session, context).match(person)
        if user.absent_since:
            # They have been enrolled again, which the list of members will confirm.
            session.execute(update(Schedule).filter_by(context_id=context.id).values(members_due=utc_now()))
        if founder and (account := find_account(session, founder)):
            user.staff_id = account.id
        if user.role in STAFF_ROLES:
            _take_off_roster(session, user)
            return Admission(role=user.role, assignment=assignment, staff=give_account(session, user))
        shut_account(session, user)
        is_placed = user.role == CourseRole.STUDENT and user.student_id
        student = session.get(Student, user.student_id) if is_placed else None
        return Admission(role=user.role, assignment=assignment, student=student)


def _take_off_roster(session: Session, user: PlatformUser) -> None:
    """For one whom the list of members made a student. Somebody who has done work stays."""
    student = session.get(Student, user.student_id) if user.student_id and not user.staff_id else None
    if student and not student.left_at and not has_work(session, student):
        student.left_at = utc_now()
        queries.record(session, None, "Marked as having left, since they are on the staff.", student.id)


def _note_link(session: Session, context: Context, launch: Launch) -> str:
    """Gives the name of the link's assignment. A link holds only a name, so a copied one finds the new course's."""
    if launch.message_type != RESOURCE_LINK:
        return ""
    links = list(session.scalars(select(Link).filter_by(context_id=context.id)))
    link = next((each for each in links if each.resource_link_id == launch.resource_link_id), None)
    if link is None and launch.line_item_url:
        # Its column may have been found in the platform's list before anybody launched it.
        link = next((each for each in links if each.line_item_url == launch.line_item_url), None)
    if link is None:
        if not launch.assignment:
            return ""
        link = Link(context_id=context.id)
        session.add(link)
    link.resource_link_id = launch.resource_link_id
    link.assignment = launch.assignment or link.assignment
    link.line_item_url = launch.line_item_url or link.line_item_url or ""
    return link.assignment
