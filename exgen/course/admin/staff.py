"""The accounts of a course's instructors and assistants."""

import re
from dataclasses import dataclass

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from exgen.course.admin.passwords import hash_of
from exgen.course.course import Course
from exgen.errors import ExgenError, suggest
from exgen.files import storable
from exgen.lti.claims import CourseRole
from exgen.store import queries
from exgen.store.lti_tables import Choice, PlatformUser
from exgen.store.tables import ApiToken, Role, Staff, new_code, printed_code
from exgen.yaml_input.fields import check_word

# The account that a course starts with. Signing in with no username leads to it.
FIRST_INSTRUCTOR = "instructor"
_USERNAME = re.compile(r"\w[\w.@+-]{0,99}")
LONGEST_NAME = 100


@dataclass(frozen=True)
class Member:
    """An account, without its password."""

    username: str
    name: str
    role: str


def list_staff(course: Course) -> list[Member]:
    with course.database.reading() as session:
        return [Member(username=row.username, name=row.name, role=row.role) for row in _everyone(session)]


def find_account(session: Session, username: str) -> Staff | None:
    return session.scalar(select(Staff).filter_by(username=_folded(username)))


def account_named(session: Session, username: str) -> Staff:
    account = find_account(session, username)
    if account is None:
        known = [row.username for row in _everyone(session)]
        raise queries.NotFound(f"nobody on the staff has the username '{username}'. {suggest(username, known)}")
    return account


def add_staff(course: Course, username: str, name: str, role: str) -> str:
    """Gives the password that it made up for them."""
    username = _folded(username)
    if not _USERNAME.fullmatch(username):
        raise ExgenError("a username has 1 to 100 letters, digits or any of . @ + - _, and no space.")
    password = _made_up_password()
    account = Staff(
        username=username,
        name=_checked_name(name or username),
        role=_checked_role(role),
        password_hash=hash_of(password),
    )
    with course.database.transaction() as session:
        if find_account(session, username):
            raise ExgenError(f"the username {username} is taken.")
        session.add(account)
        queries.record(session, None, f"{_label(account)} joins the staff as an {account.role}.")
    return password


def edit_staff(course: Course, username: str, *, name: str | None = None, role: str | None = None) -> str:
    """Whatever is not given stays as it was."""
    with course.database.transaction() as session:
        account = account_named(session, username)
        changes = []
        if name is not None and _checked_name(name) != account.name:
            changes.append(f"{_label(account)} is now named {_checked_name(name)}.")
            account.name = _checked_name(name)
        if role is not None and _checked_role(role) != account.role:
            _require_another_instructor(session, account)
            account.role = _checked_role(role)
            # Otherwise their next launch from a platform would undo it.
            fixed = update(PlatformUser).values(role=account.role, is_role_fixed=True)
            session.execute(fixed.filter_by(staff_id=account.id))
            changes.append(f"{_label(account)} is now an {account.role}.")
        if not changes:
            return "Nothing has changed."
        said = " ".join(changes)
        queries.record(session, None, said)
    return said


def remove_staff(course: Course, username: str) -> str:
    """Their sessions and tokens end. The history keeps their name."""
    with course.database.transaction() as session:
        account = account_named(session, username)
        _require_another_instructor(session, account)
        session.execute(delete(ApiToken).filter_by(staff_id=account.id))
        session.execute(delete(Choice).filter_by(staff_id=account.id))
        # Otherwise their next launch from a platform would make them an account again.
        shut_out = update(PlatformUser).values(staff_id=None, role=CourseRole.NONE, is_role_fixed=True)
        session.execute(shut_out.filter_by(staff_id=account.id))
        session.delete(account)
        said = f"{_label(account)} leaves the staff."
        queries.record(session, None, said)
    return said


def set_password(course: Course, password: str | None = None, username: str = FIRST_INSTRUCTOR) -> str:
    """Makes one up if none is given. It makes the first instructor's account too, so nobody is locked out for good."""
    if password is None:
        password = _made_up_password()
    password_hash = hash_of(password)
    with course.database.transaction() as session:
        if _folded(username) == FIRST_INSTRUCTOR and not find_account(session, username):
            first = Staff(
                username=FIRST_INSTRUCTOR, name="Instructor", role=Role.INSTRUCTOR, password_hash=password_hash
            )
            session.add(first)
        else:
            account = account_named(session, username)
            account.password_hash = password_hash
            queries.record(session, None, f"{_label(account)} has a new password.")
    return password


def _everyone(session: Session) -> list[Staff]:
    return list(session.scalars(select(Staff).order_by(Staff.id)))


def _folded(username: str) -> str:
    return storable(username).strip().casefold()


def _label(account: Staff) -> str:
    return f"{account.name} ({account.username})"


def _made_up_password() -> str:
    return printed_code(new_code()).lower()


def _checked_name(name: str) -> str:
    name = " ".join(name.split())
    if not name.isprintable() or not 0 < len(name) <= LONGEST_NAME:
        raise ExgenError(f"a name has 1 to {LONGEST_NAME} printable characters.")
    return name


def _checked_role(role: str) -> Role:
    return Role(check_word(role, tuple(Role)))


def _require_another_instructor(session: Session, account: Staff) -> None:
    instructors = [row for row in _everyone(session) if row.role == Role.INSTRUCTOR]
    if instructors == [account]:
        raise ExgenError(f"{_label(account)} is the only instructor. Make somebody else an instructor first.")
