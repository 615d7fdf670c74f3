"""Who may come in: students' codes, the staff's passwords and API tokens, with limits on guessing."""

import hashlib
import hmac
import re
import secrets
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, delete, select

from exgen.course.admin.passwords import is_password
from exgen.course.admin.staff import FIRST_INSTRUCTOR, account_named, find_account
from exgen.course.admin.tries import WINDOW, Tries
from exgen.course.assignments.made_files import forget_all_made_files
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.store import queries
from exgen.store.lookups import Lookup
from exgen.store.tables import CODE_LENGTH, ApiToken, Role, Staff, Student, new_code, printed_code

TOKEN_PREFIX = "exgen_"
_LONGEST_TOKEN_NAME = 100
# The wrong tries that one address may make within the window.
_TRIES_AT_ANY_CODE = 20
_TRIES_AT_ONE_CODE = 10
_TRIES_AT_PASSWORD = 5
# So many letters of a code say whose it is meant to be.
_PREFIX_LENGTH = 4
_LONGEST_TYPED_CODE = 100
# No code has these letters, so they stand for the digits that they look like.
_LOOKALIKES = str.maketrans("OIL", "011")
# A range can use the index on codes.
_CODES_BETWEEN = Lookup(
    select(Student).where(Student.code.between(bindparam("first"), bindparam("last")), Student.left_at.is_(None))
)


class Refused(ExgenError):
    """A wrong code, password or token."""


class TooManyTries(ExgenError):
    def __init__(self) -> None:
        super().__init__(f"There have been too many wrong tries. Check it, and wait {WINDOW.seconds // 60} minutes.")


class TokenHolder(NamedTuple):
    """What a token of the staff's may do, and how the history names it."""

    name: str
    role: str
    username: str | None = None


class Token(NamedTuple):
    """`owner` is the name of whoever it acts as. One that has none has an instructor's rights."""

    name: str
    owner: str | None


def student_with_code(course: Course, typed: str, address: str) -> Student:
    """Wrong codes from an address never shut out a right one, unless they were guesses at that same student's."""
    code = _code_in(typed)
    at_anyone = Tries.of(course, _TRIES_AT_ANY_CODE, "code", address)
    at_this_student = Tries.of(course, _TRIES_AT_ONE_CODE, "code", address, code[:_PREFIX_LENGTH])
    with course.database.looking_up() as connection:
        candidates = _students_with_same_prefix(connection, code)
        found = next((student for student in candidates if hmac.compare_digest(student.code, code)), None)
        if found and at_this_student.are_left(connection):
            return found
    is_allowed = at_anyone.use_one()
    if candidates and not at_this_student.use_one():
        is_allowed = False
    if not is_allowed:
        raise TooManyTries
    raise Refused("That code is not known. Check it against your sheet, or ask your instructor.")


def _code_in(typed: str) -> str:
    """It may be typed with dashes or in lower case, or pasted as the whole link, where it follows the #."""
    text = typed.rpartition("#")[2][:_LONGEST_TYPED_CODE].upper()
    return re.sub(r"[^0-9A-Z]", "", text).translate(_LOOKALIKES)


def _students_with_same_prefix(connection: Connection, code: str) -> list[Student]:
    if len(code) <= _PREFIX_LENGTH:
        return []
    prefix = code[:_PREFIX_LENGTH]
    return _CODES_BETWEEN.copies(Student, connection, first=prefix, last=prefix + "Z" * CODE_LENGTH)


def revoke_code(course: Course, student: str) -> str:
    """Gives the student's new code."""
    code = new_code()
    with course.database.transaction() as session:
        who = queries.student_named(session, student)
        who.code = code
        queries.record(session, None, "Their link and code are replaced.", who.id)
    forget_all_made_files(course)
    return printed_code(code)


def staff_with_password(course: Course, username: str, typed: str, source: str) -> Staff:
    """`source` is an address, or a browser known from before. A try counts first, so none can race the limit.

    Tries are counted for each account, or a sign-in to one's own would clear the guesses at another's.
    """
    with course.database.reading() as session:
        account = find_account(session, username or FIRST_INSTRUCTOR)
    tries = Tries.of(course, _TRIES_AT_PASSWORD, "password", source, account.username if account else "")
    if not tries.use_one():
        raise TooManyTries
    is_right = is_password(typed, account.password_hash if account else None)
    if not (account and is_right):
        raise Refused("That username or password is not right.")
    tries.forget()
    return account


def issue_token(course: Course, name: str, username: str | None = None) -> str:
    """It replaces any token of that name, and acts as the member of staff with that username. Its digest is kept."""
    if not name.isprintable() or not 0 < len(name) <= _LONGEST_TOKEN_NAME:
        raise ExgenError(f"a token's name has 1 to {_LONGEST_TOKEN_NAME} printable characters.")
    token = TOKEN_PREFIX + secrets.token_urlsafe(32)
    with course.database.transaction() as session:
        staff_id = account_named(session, username).id if username else None
        session.execute(delete(ApiToken).filter_by(name=name))
        session.add(ApiToken(name=name, digest=_digest(token), staff_id=staff_id))
        queries.record(session, None, f"The token {name} is made.")
    return token


def list_tokens(course: Course) -> list[Token]:
    query = select(ApiToken.name, Staff.name).outerjoin(Staff).order_by(ApiToken.id)
    with course.database.reading() as session:
        return [Token(name=name, owner=owner) for name, owner in session.execute(query)]


def revoke_token(course: Course, name: str) -> None:
    with course.database.transaction() as session:
        token = session.scalar(select(ApiToken).filter_by(name=storable(name)))
        if token is None:
            raise ExgenError(f"there is no token named '{name}'.")
        session.delete(token)
        queries.record(session, None, f"The token {name} is revoked.")


def holder_of_token(course: Course, token: str, address: str) -> TokenHolder:
    query = select(ApiToken.name, Staff).outerjoin(Staff).where(ApiToken.digest == _digest(token))
    with course.database.reading() as session:
        found = session.execute(query).first()
    if found:
        token_name, account = found
        if account is None:
            return TokenHolder(name=f"the token {token_name}", role=Role.INSTRUCTOR)
        return TokenHolder(
            name=f"{account.name}, by the token {token_name}", role=account.role, username=account.username
        )
    if not Tries.of(course, _TRIES_AT_ANY_CODE, "code", address).use_one():
        raise TooManyTries
    raise Refused("That token is not known.")


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
