"""Changing the tool's signing key.

A platform keeps a copy of the key set. So a new key is published for a while before it signs, and the old one stays
published for a while after.
"""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from enum import StrEnum

from sqlalchemy import delete, select

from exgen.course.course import Course
from exgen.course.lti.keys import published_keys, signing_key
from exgen.course.lti.service import short_name
from exgen.errors import ExgenError
from exgen.exchange.timestamps import in_words
from exgen.lti.signing import SigningKey
from exgen.store import queries
from exgen.store.lti_tables import ToolKey
from exgen.store.tables import utc_now

NOTICE = timedelta(days=1)


class KeyState(StrEnum):
    NEXT = "next"
    SIGNING = "signing"
    RETIRED = "retired"


@dataclass(frozen=True)
class ListedKey:
    """A key with no successor has no `published_until`."""

    id: str
    state: KeyState
    signs_from: datetime
    published_until: datetime | None


def may_rotate(course: Course) -> bool:
    return not short_name(course)


def _require_first(course: Course) -> None:
    if not may_rotate(course):
        raise ExgenError("the keys serve every course, so only the first course's instructors look after them.")


def list_keys(course: Course) -> list[ListedKey]:
    """Those that are published, oldest first."""
    _require_first(course)
    signing = signing_key(course).kid
    listed = []
    for published in published_keys(course):
        key = published.key
        state = KeyState.NEXT if key.signs_from > utc_now() else KeyState.RETIRED
        if key.kid == signing:
            state = KeyState.SIGNING
        until = published.until.replace(tzinfo=UTC) if published.until else None
        listed.append(ListedKey(key.kid, state, signs_from=key.signs_from.replace(tzinfo=UTC), published_until=until))
    return listed


def rotate(course: Course, *, at_once: bool = False) -> str:
    """`at_once` is for a key that has leaked, which must stop being trusted even if some calls then fail."""
    _require_first(course)
    oldest = published_keys(course)[0].key
    made = SigningKey.new()
    with course.database.transaction() as session:
        signs_from = utc_now()
        if at_once:
            session.execute(delete(ToolKey))
            said = "A new signing key is in use, and the others are deleted."
        else:
            if waiting := session.scalar(select(ToolKey.signs_from).where(ToolKey.signs_from > signs_from)):
                raise ExgenError(f"a new key is published already, and signs from {in_words(waiting, course.zone)}.")
            session.execute(delete(ToolKey).where(ToolKey.signs_from < oldest.signs_from))
            signs_from += NOTICE
            said = f"A new signing key is published. It signs from {in_words(signs_from, course.zone)}."
        session.add(ToolKey(kid=made.kid, private_key=made.pem, signs_from=signs_from))
        queries.record(session, None, said)
    return said
