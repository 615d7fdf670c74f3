"""Who may come in: students' codes, the instructor's password and API tokens, with limits on guessing."""

import hashlib
import hmac
import re
import secrets

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from exgen.course.admin.tries import WINDOW, Tries
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.store import queries
from exgen.store.tables import CODE_LENGTH, ApiToken, Student, new_code

TOKEN_PREFIX = "exgen_"
MIN_PASSWORD = 10
_MAX_PASSWORD = 200
# The wrong tries that one address may make within the window.
_TRIES_AT_ANY_CODE = 20
_TRIES_AT_ONE_CODE = 10
_TRIES_AT_PASSWORD = 5
# So many letters of a code say whose it is meant to be.
_PREFIX_LENGTH = 4
_LONGEST_TYPED_CODE = 100
# No code has these letters, so they stand for the digits that they look like.
_LOOKALIKES = str.maketrans("OIL", "011")


class Refused(ExgenError):
    """A wrong code, password or token."""


class TooManyTries(ExgenError):
    def __init__(self) -> None:
        super().__init__(f"There have been too many wrong tries. Check it, and wait {WINDOW.seconds // 60} minutes.")


def printed_code(code: str) -> str:
    """In groups of four characters."""
    return "-".join(re.findall("....", code))


def student_with_code(course: Course, typed: str, address: str) -> Student:
    """Wrong codes from an address never shut out a right one, unless they were guesses at that same student's."""
    code = _code_in(typed)
    at_anyone = Tries.of(course, _TRIES_AT_ANY_CODE, "code", address)
    at_this_student = Tries.of(course, _TRIES_AT_ONE_CODE, "code", address, code[:_PREFIX_LENGTH])
    with course.database.reading() as session:
        candidates = _students_with_same_prefix(session, code)
        found = next((student for student in candidates if hmac.compare_digest(student.code, code)), None)
        if found and at_this_student.are_left(session):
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


def _students_with_same_prefix(session: Session, code: str) -> list[Student]:
    if len(code) <= _PREFIX_LENGTH:
        return []
    prefix = code[:_PREFIX_LENGTH]
    # A range can use the index on codes.
    has_prefix = Student.code.between(prefix, prefix + "Z" * CODE_LENGTH)
    return list(session.scalars(select(Student).where(has_prefix, Student.left_at.is_(None))))


def revoke_code(course: Course, student: str) -> str:
    """Gives the student's new code."""
    code = new_code()
    with course.database.transaction() as session:
        queries.student_named(session, student).code = code
    return printed_code(code)


def password_hash(course: Course) -> str | None:
    with course.database.reading() as session:
        return queries.course_row(session).password_hash


def set_password(course: Course, password: str | None = None) -> str:
    """Makes one up if none is given."""
    if password is None:
        password = printed_code(new_code()).lower()
    if not MIN_PASSWORD <= len(password) <= _MAX_PASSWORD:
        raise ExgenError(f"a password needs {MIN_PASSWORD} to {_MAX_PASSWORD} characters.")
    with course.database.transaction() as session:
        queries.course_row(session).password_hash = _hashed(password, secrets.token_hex(16))
    return password


def check_password(course: Course, typed: str, source: str) -> None:
    """`source` is an address, or a browser known from before. A try counts first, so none can race the limit."""
    tries = Tries.of(course, _TRIES_AT_PASSWORD, "password", source)
    if not tries.use_one():
        raise TooManyTries
    stored = password_hash(course)
    if not (stored and _is_password(typed, stored)):
        raise Refused("That password is not right.")
    tries.forget()


def _is_password(typed: str, stored_hash: str) -> bool:
    _, salt, _ = stored_hash.split("$")
    return hmac.compare_digest(stored_hash, _hashed(typed[:_MAX_PASSWORD], salt))


def _hashed(password: str, salt: str) -> str:
    key = hashlib.scrypt(password.encode(errors="replace"), salt=salt.encode(), n=2**14, r=8, p=5, dklen=32)
    return f"scrypt${salt}${key.hex()}"


def issue_token(course: Course, name: str) -> str:
    """It replaces any token of that name. Only its digest is kept."""
    token = TOKEN_PREFIX + secrets.token_urlsafe(32)
    with course.database.transaction() as session:
        session.execute(delete(ApiToken).filter_by(name=name))
        session.add(ApiToken(name=name, digest=_digest(token)))
    return token


def revoke_token(course: Course, name: str) -> None:
    with course.database.transaction() as session:
        token = session.scalar(select(ApiToken).filter_by(name=name))
        if token is None:
            raise ExgenError(f"there is no token named '{name}'.")
        session.delete(token)


def check_token(course: Course, token: str, address: str) -> None:
    with course.database.reading() as session:
        if session.scalar(select(ApiToken).filter_by(digest=_digest(token))):
            return
    if not Tries.of(course, _TRIES_AT_ANY_CODE, "code", address).use_one():
        raise TooManyTries
    raise Refused("That token is not known.")


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
