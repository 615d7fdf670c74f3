"""The tables for learning platforms. A change here needs a migration.

Keys, registrations, invitations, spent logins and ties are the whole service's, and only the first course has rows in
them. All the rest are in the course that the context is tied to. Where a row names a `course`,
that is its short name, and the first course has an empty one.
"""

from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import JSON, Double, ForeignKey, Text, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from exgen.store.tables import Base, utc_now


class ToolKey(Base):
    """`private_key` is in PEM form. The newest whose `signs_from` has passed is the one that signs."""

    __tablename__ = "lti_keys"
    kid: Mapped[str] = mapped_column(Text, unique=True)
    private_key: Mapped[str] = mapped_column(Text)
    created_at: Mapped[datetime] = mapped_column(default=utc_now)
    signs_from: Mapped[datetime] = mapped_column(default=utc_now)


class Registration(Base):
    """One deployment of exgen on a platform, made in `course`. `origins` are its sites beside those of its addresses.

    `first_tied_at` is when any context was first tied through it.
    """

    __tablename__ = "lti_registrations"
    __table_args__ = (UniqueConstraint("issuer", "client_id", "deployment_id"),)
    issuer: Mapped[str] = mapped_column(Text)
    client_id: Mapped[str] = mapped_column(Text)
    deployment_id: Mapped[str] = mapped_column(Text)
    name: Mapped[str] = mapped_column(Text)
    auth_url: Mapped[str] = mapped_column(Text)
    token_url: Mapped[str] = mapped_column(Text)
    keys_url: Mapped[str] = mapped_column(Text)
    token_audience: Mapped[str] = mapped_column(Text, default="")
    origins: Mapped[list[str]] = mapped_column(JSON, default=list)
    course: Mapped[str] = mapped_column(Text)
    created_at: Mapped[datetime] = mapped_column(default=utc_now)
    first_tied_at: Mapped[datetime | None]


class Invitation(Base):
    """A link by which one platform may register itself. Only its digest is kept."""

    __tablename__ = "lti_invitations"
    digest: Mapped[str] = mapped_column(Text, unique=True)
    course: Mapped[str] = mapped_column(Text)
    expires_at: Mapped[datetime]
    busy_until: Mapped[datetime | None]
    used_at: Mapped[datetime | None]


class SpentLogin(Base):
    """The nonce of a launch that was let in. It is kept until its login would be refused as too old anyway."""

    __tablename__ = "lti_spent_logins"
    nonce: Mapped[str] = mapped_column(Text, unique=True)
    expires_at: Mapped[datetime]


class Tie(Base):
    """Says which course a platform's context leads to. `platform_id` is the platform's id for that context."""

    __tablename__ = "lti_ties"
    __table_args__ = (UniqueConstraint("registration_id", "platform_id"),)
    registration_id: Mapped[int] = mapped_column(ForeignKey("lti_registrations.id"))
    platform_id: Mapped[str] = mapped_column(Text)
    course: Mapped[str] = mapped_column(Text)


class Context(Base):
    """A platform's course. It counts only while it `is_tied` and the service's `Tie` leads here too.

    One that is untied keeps its people, so that tying it again leads each to their own work.
    """

    __tablename__ = "lti_contexts"
    __table_args__ = (UniqueConstraint("issuer", "client_id", "deployment_id", "platform_id"),)
    issuer: Mapped[str] = mapped_column(Text)
    client_id: Mapped[str] = mapped_column(Text)
    deployment_id: Mapped[str] = mapped_column(Text)
    platform_id: Mapped[str] = mapped_column(Text)
    title: Mapped[str] = mapped_column(Text)
    members_url: Mapped[str] = mapped_column(Text, default="")
    line_items_url: Mapped[str] = mapped_column(Text, default="")
    is_tied: Mapped[bool] = mapped_column(default=True)


class Link(Base):
    """An activity on the platform, with its gradebook column and that column's `maximum` where they are known.

    It names its `assignment`, which may be a draft as yet.
    """

    __tablename__ = "lti_links"
    context_id: Mapped[int] = mapped_column(ForeignKey("lti_contexts.id"))
    resource_link_id: Mapped[str] = mapped_column(Text, default="")
    assignment: Mapped[str] = mapped_column(Text)
    line_item_url: Mapped[str] = mapped_column(Text, default="")
    maximum: Mapped[float | None] = mapped_column(Double)


class PlatformUser(Base):
    """Somebody in a context, as the platform last described them. `subject` is its id for them.

    `role` is student, assistant, instructor or none. A student with a reason in `held` waits for an instructor.
    With `is_role_fixed` an instructor chose the role, and launches leave it. `listed_as_learner` says that the list of
    members calls them a learner, which is all that tells Moodle's non-editing teacher from a teacher.
    `absent_since` is when that list was first found to lack them. Staff who launch before it has had them begin so.
    """

    __tablename__ = "lti_users"
    __table_args__ = (UniqueConstraint("context_id", "subject"),)
    context_id: Mapped[int] = mapped_column(ForeignKey("lti_contexts.id"))
    subject: Mapped[str] = mapped_column(Text)
    name: Mapped[str] = mapped_column(Text, default="")
    email: Mapped[str] = mapped_column(Text, default="")
    number: Mapped[str] = mapped_column(Text, default="")
    role: Mapped[str] = mapped_column(Text)
    is_role_fixed: Mapped[bool] = mapped_column(default=False)
    listed_as_learner: Mapped[bool] = mapped_column(default=False)
    absent_since: Mapped[datetime | None]
    held: Mapped[str] = mapped_column(Text, default="")
    student_id: Mapped[int | None] = mapped_column(ForeignKey("students.id"))
    staff_id: Mapped[int | None] = mapped_column(ForeignKey("staff.id"))


class Choice(Base):
    """A platform's request that an instructor choose assignments to link to."""

    __tablename__ = "lti_choices"
    key: Mapped[str] = mapped_column(Text, unique=True)
    staff_id: Mapped[int] = mapped_column(ForeignKey("staff.id"))
    request: Mapped[dict[str, Any]] = mapped_column(JSON)
    expires_at: Mapped[datetime]


class DeliveryState(StrEnum):
    """One that is `held` has nothing to send. One that has `failed` ran out of tries."""

    HELD = "held"
    WAITING = "waiting"
    SENT = "sent"
    REFUSED = "refused"
    FAILED = "failed"


class Delivery(Base):
    """One cell of a platform's gradebook. A newer mark replaces one that is waiting, so none can overtake another.

    `finding` is what the cell should show. It is worked out again at `look_at`. `version` counts changes to either.
    `delivered` is the last mark that the platform took. After a call with no clear answer, that `is_in_doubt`.
    `stamp` is a time that the next score's timestamp must pass. One process has the row until `busy_until`.
    """

    __tablename__ = "lti_deliveries"
    __table_args__ = (UniqueConstraint("context_id", "line_item", "user_id"),)
    context_id: Mapped[int] = mapped_column(ForeignKey("lti_contexts.id"))
    line_item: Mapped[str] = mapped_column(Text)
    user_id: Mapped[str] = mapped_column(Text)
    student_id: Mapped[int] = mapped_column(ForeignKey("students.id"), index=True)
    assignment: Mapped[str] = mapped_column(Text)
    finding: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)
    look_at: Mapped[datetime] = mapped_column(index=True, default=utc_now)
    version: Mapped[int] = mapped_column(default=0)
    state: Mapped[str] = mapped_column(Text, index=True, default=DeliveryState.HELD.value)
    reason: Mapped[str] = mapped_column(Text, default="")
    tries: Mapped[int] = mapped_column(default=0)
    try_at: Mapped[datetime] = mapped_column(default=utc_now)
    busy_until: Mapped[datetime | None]
    stamp: Mapped[datetime | None]
    delivered: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)
    delivered_at: Mapped[datetime | None]
    is_in_doubt: Mapped[bool] = mapped_column(default=False)


class Bookmark(Base):
    """One row, with the signs by which the outbox tells what has changed since it last looked."""

    __tablename__ = "lti_bookmark"
    signs: Mapped[dict[str, Any]] = mapped_column(JSON)


class Schedule(Base):
    """When a context's lists are next read, and how the last reading went.

    `line_items` has the name of the assignment for each address in the platform's list of them.
    `failures` counts the scores in a row that got no answer, and none is sent before `paused_until`.
    """

    __tablename__ = "lti_schedules"
    context_id: Mapped[int] = mapped_column(ForeignKey("lti_contexts.id"), unique=True)
    members_due: Mapped[datetime] = mapped_column(default=utc_now)
    members_read_at: Mapped[datetime | None]
    members_fault: Mapped[str] = mapped_column(Text, default="")
    line_items_due: Mapped[datetime] = mapped_column(default=utc_now)
    line_items: Mapped[dict[str, str]] = mapped_column(JSON, default=dict)
    line_items_fault: Mapped[str] = mapped_column(Text, default="")
    failures: Mapped[int] = mapped_column(default=0)
    paused_until: Mapped[datetime] = mapped_column(default=utc_now)
