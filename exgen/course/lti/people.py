"""An instructor's say over a platform's users: who is which student, and who has which role."""

from dataclasses import dataclass

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from exgen.course.assignments.made_files import forget_all_made_files
from exgen.course.course import Course
from exgen.course.lti.accounts import STAFF_ROLES, give_account, shut_account
from exgen.course.lti.matching import Matcher, same_person
from exgen.errors import ExgenError
from exgen.lti.claims import CourseRole
from exgen.store import queries
from exgen.store.lti_tables import Context, PlatformUser
from exgen.store.tables import ROW_IDS, Role, Staff, Student, new_code
from exgen.yaml_input.fields import check_word

# In place of a role: whichever the platform gives at their next launch.
FOLLOW = "platform"
ROLES = (FOLLOW, *CourseRole)


@dataclass(frozen=True)
class ListedUser:
    """`student` is the id of the student whom they are matched to, and `held` says why they wait."""

    id: int
    name: str
    number: str
    email: str
    context: str
    role: str
    is_role_fixed: bool
    student: str | None
    held: str


def list_people(course: Course) -> list[ListedUser]:
    """Those who are held come first."""
    query = select(PlatformUser, Context.title, Student.identifier).select_from(PlatformUser).join(Context)
    query = query.outerjoin(Student, Student.id == PlatformUser.student_id).where(Context.is_tied)
    with course.database.reading() as session:
        people = [
            ListedUser(
                id=user.id,
                name=_name_of(user),
                number=user.number,
                email=user.email,
                context=title,
                role=user.role,
                is_role_fixed=user.is_role_fixed,
                student=identifier,
                held=user.held,
            )
            for user, title, identifier in session.execute(query)
        ]
    return sorted(people, key=lambda person: (not person.held, person.name.casefold(), person.id))


def held_count(session: Session) -> int:
    query = select(func.count(PlatformUser.id)).join(Context).where(Context.is_tied, PlatformUser.held != "")
    return session.scalar(query) or 0


def match_person(course: Course, person_id: int, student: str | None) -> str:
    """With no `student`, they are added as a new one. Whoever else was matched to that student is held."""
    with course.database.transaction() as session:
        user = _user_numbered(session, person_id)
        if user.role != CourseRole.STUDENT:
            raise ExgenError(f"{_name_of(user)} is not a student. Change their role first.")
        chosen = None if student is None else queries.student_named(session, student)
        if chosen and chosen.id == user.student_id:
            return "Nothing has changed."
        own_rows = same_person(session, user)
        notes = []
        if user.student_id:
            notes.append(_shut_out_of(session, session.get_one(Student, user.student_id)))
        if chosen is None:
            chosen = Matcher(session, session.get_one(Context, user.context_id)).add(user)
        elif _hold_others(session, chosen, own_rows):
            notes.append(_shut_out_of(session, chosen))
        chosen.left_at = None
        for row in own_rows:
            row.student_id = chosen.id
            row.held = ""
        said = f"{_name_of(user)} is matched to {chosen.name} ({chosen.identifier})."
        queries.record(session, None, said, chosen.id)
    forget_all_made_files(course)
    return " ".join([said, *notes])


def _hold_others(session: Session, student: Student, own_rows: list[PlatformUser]) -> bool:
    matched = session.scalars(select(PlatformUser).filter_by(student_id=student.id))
    others = [row for row in matched if row not in own_rows]
    for other in others:
        other.student_id = None
        other.held = "Their student was matched to somebody else."
    return bool(others)


def _shut_out_of(session: Session, student: Student) -> str:
    """Whoever was wrongly matched has a session, and may have read the code on the sheet."""
    student.code = new_code()
    queries.record(session, None, "Their link and code are replaced, after a wrong match.", student.id)
    return f"The work of {student.identifier} stays with that student, whose private link is replaced."


def set_role(course: Course, person_id: int, role: str) -> str:
    """It holds whatever the platform says, until it is set to follow the platform again."""
    role = check_word(role, ROLES)
    with course.database.transaction() as session:
        user = _user_numbered(session, person_id)
        for row in same_person(session, user):
            row.is_role_fixed = role != FOLLOW
            if row.is_role_fixed:
                row.role = role
                _apply_role(session, row)
        if role == FOLLOW:
            said = f"From their next launch, {_name_of(user)} has the role that the platform gives."
        else:
            said = f"The role of {_name_of(user)} is set to {role}."
        queries.record(session, None, said, user.student_id)
        if user.staff_id and session.scalar(select(Staff.id).filter_by(role=Role.INSTRUCTOR)) is None:
            raise ExgenError(f"{_name_of(user)} is the only instructor. Make somebody else an instructor first.")
    return said


def _apply_role(session: Session, user: PlatformUser) -> None:
    user.held = ""
    if user.role not in STAFF_ROLES:
        shut_account(session, user)
    elif user.staff_id:
        give_account(session, user)
    if user.role == CourseRole.STUDENT and not user.student_id:
        Matcher(session, session.get_one(Context, user.context_id)).place(user)


def _user_numbered(session: Session, person_id: int) -> PlatformUser:
    user = session.get(PlatformUser, person_id) if person_id in ROW_IDS else None
    if user is None:
        raise queries.NotFound(f"no user of a platform has the number {person_id}.")
    return user


def _name_of(user: PlatformUser) -> str:
    return user.name or user.email or f"User {user.subject}"
