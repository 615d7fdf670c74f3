"""The tool's keys, which the service's first course keeps."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any

from sqlalchemy import select

from exgen.course.course import Course
from exgen.lti.signing import SigningKey
from exgen.store.lti_tables import ToolKey
from exgen.store.tables import utc_now

_OLDEST_FIRST = select(ToolKey).order_by(ToolKey.signs_from, ToolKey.id)
# After its successor has begun to sign.
_KEPT_PUBLISHED = timedelta(days=7)


@dataclass(frozen=True)
class PublishedKey:
    """The newest has no `until`."""

    key: ToolKey
    until: datetime | None


def stored_keys(first: Course) -> list[ToolKey]:
    """Oldest first. One is made if there is none."""
    with first.database.reading() as session:
        keys = list(session.scalars(_OLDEST_FIRST))
    if keys:
        return keys
    # Making a key is slow, so it is done outside the lock. If another process is quicker, its key stands.
    made = SigningKey.new()
    if first.database.file:
        first.database.file.make_private()
    with first.database.transaction(is_housekeeping=True) as session:
        if session.scalar(_OLDEST_FIRST) is None:
            session.add(ToolKey(kid=made.kid, private_key=made.pem))
        return list(session.scalars(_OLDEST_FIRST))


def signing_key(first: Course) -> SigningKey:
    keys = stored_keys(first)
    begun = [key for key in keys if key.signs_from <= utc_now()]
    return SigningKey((begun[-1] if begun else keys[0]).private_key)


def published_keys(first: Course) -> list[PublishedKey]:
    """Oldest first."""
    keys = stored_keys(first)
    published = []
    for key, successor in pairwise(keys):
        until = successor.signs_from + _KEPT_PUBLISHED
        if until > utc_now():
            published.append(PublishedKey(key, until))
    return [*published, PublishedKey(keys[-1], until=None)]


def public_keys(first: Course) -> dict[str, Any]:
    """The key set that platforms fetch."""
    return {"keys": [SigningKey(each.key.private_key).public_jwk() for each in published_keys(first)]}
