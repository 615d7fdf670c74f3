"""The staff accounts of people who come from a platform. They have no password, and their role follows theirs."""

import re
import secrets

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from exgen.course.admin.staff import LONGEST_NAME, find_account
from exgen.lti.claims import CourseRole
from exgen.store import queries
from exgen.store.lti_tables import Context, PlatformUser
from exgen.store.tables import ApiToken, Role, Staff

STAFF_ROLES = (CourseRole.INSTRUCTOR, CourseRole.ASSISTANT)
_LONGEST_STEM = 60


def _no_password() -> str:
    """No password has this hash. Sessions are signed with it, so it is random, and a new one ends them."""
    return f"none${secrets.token_hex(16)}$"


def give_account(session: Session, user: PlatformUser) -> Staff:
    """Their account, with the role that they have now. No account is ever taken over for its name or email."""
    account = session.get(Staff, user.staff_id) if user.staff_id else None
    if account is None:
        username = _free_username(session, user)
        name = user.name[:LONGEST_NAME] or username
        account = Staff(username=username, name=name, role=user.role, password_hash=_no_password())
        session.add(account)
        session.flush()
        user.staff_id = account.id
        queries.record(session, None, f"{name} ({username}) joins the staff from the platform, as an {user.role}.")
    elif account.role != user.role:
        account.role = user.role
        queries.record(session, None, f"{account.name} ({account.username}) is now an {user.role}.")
    return account


def _free_username(session: Session, user: PlatformUser) -> str:
    stem = "-".join(re.findall(r"\w+", user.name.casefold()))[:_LONGEST_STEM] or "user"
    username = f"{stem}@platform"
    number = 1
    while find_account(session, username):
        number += 1
        username = f"{stem}-{number}@platform"
    return username


def lower_role(session: Session, user: PlatformUser, most: CourseRole) -> None:
    """A list of members takes rights away, and only a launch gives any. Those from another context stay."""
    if user.is_role_fixed or not user.staff_id or user.role not in STAFF_ROLES:
        return
    if most in (user.role, CourseRole.INSTRUCTOR):
        return
    user.role = most
    own_rows = select(PlatformUser).filter_by(staff_id=user.staff_id).join(Context).where(Context.is_tied)
    by_role = {row.role: row for row in session.scalars(own_rows)}
    highest = by_role.get(CourseRole.INSTRUCTOR) or by_role.get(CourseRole.ASSISTANT)
    if highest:
        give_account(session, highest)
        return
    shut_account(session, user)
    name = user.name or "A user"
    queries.record(session, None, f"{name} is signed out, since the platform does not list them as staff.")


def shut_account(session: Session, user: PlatformUser) -> None:
    """Ends its sessions, tokens and any password. It stays, for a launch as staff to open again."""
    account = session.get(Staff, user.staff_id) if user.staff_id else None
    if account is None:
        return
    account.password_hash = _no_password()
    account.role = Role.ASSISTANT
    session.execute(delete(ApiToken).filter_by(staff_id=account.id))
