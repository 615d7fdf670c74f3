"""The tables. A change here needs a migration."""

import re
import secrets
from datetime import UTC, datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import JSON, Double, ForeignKey, MetaData, Text, UniqueConstraint
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

from exgen.problems.original import Original

# The numbers that a row can have. Asking the database for a larger one is an error.
ROW_IDS = range(1, 2**31)
# Crockford's base 32, which leaves out I, L, O and U. Sixteen of them hold 80 bits.
CODE_LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
CODE_LENGTH = 16


def utc_now() -> datetime:
    """Times are stored in UTC with no zone, since SQLite keeps none."""
    return datetime.now(UTC).replace(tzinfo=None)


def new_code() -> str:
    return "".join(secrets.choice(CODE_LETTERS) for _ in range(CODE_LENGTH))


def printed_code(code: str) -> str:
    """In groups of four characters."""
    return "-".join(re.findall("....", code))


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_name)s",
            "ix": "ix_%(table_name)s_%(column_0_name)s",
        }
    )
    id: Mapped[int] = mapped_column(primary_key=True)


class CourseRow(Base):
    """One row. Variants are drawn from its secret.

    `grade_columns` are the headers seen in platforms' exports, and `grade_maxima` the maxima given under them.
    """

    __tablename__ = "course"
    secret: Mapped[str] = mapped_column(Text)
    grade_columns: Mapped[list[str]] = mapped_column(JSON, default=list)
    grade_maxima: Mapped[dict[str, float]] = mapped_column(JSON, default=dict)


class Student(Base):
    """`code` is the private part of the student's link. `extra_time` is the share that they get on every time limit."""

    __tablename__ = "students"
    identifier: Mapped[str] = mapped_column(Text, unique=True)
    name: Mapped[str] = mapped_column(Text)
    email: Mapped[str] = mapped_column(Text)
    username: Mapped[str] = mapped_column(Text)
    number: Mapped[str] = mapped_column(Text, default="")
    canvas_id: Mapped[str] = mapped_column(Text, default="")
    section: Mapped[str] = mapped_column(Text, default="")
    code: Mapped[str] = mapped_column(Text, index=True, default=new_code)
    left_at: Mapped[datetime | None]
    extra_time: Mapped[float] = mapped_column(Double, default=0.0)


class Role(StrEnum):
    """An assistant marks and answers queries. An instructor may do everything."""

    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant"


class Staff(Base):
    """An account. `username` is in folded case."""

    __tablename__ = "staff"
    username: Mapped[str] = mapped_column(Text, unique=True)
    name: Mapped[str] = mapped_column(Text)
    role: Mapped[str] = mapped_column(Text)
    password_hash: Mapped[str] = mapped_column(Text)


class Draft(Base):
    """An assignment that is not issued yet. `entries` are those of an assignment's file."""

    __tablename__ = "drafts"
    name: Mapped[str] = mapped_column(Text, unique=True)
    entries: Mapped[dict[str, Any]] = mapped_column(JSON)
    updated_at: Mapped[datetime] = mapped_column(default=utc_now)


class Assignment(Base):
    """A withdrawn assignment keeps its rows, and frees its name.

    `policy` holds its marking rules. `filed` is what its file said last, so that only an edit there undoes a
    change made by command. `former_weights` lists the parts' points before each regrade that lowered no mark.
    `weight` is what it counts for in the term.
    """

    __tablename__ = "assignments"
    name: Mapped[str] = mapped_column(Text)
    title: Mapped[str] = mapped_column(Text)
    due: Mapped[datetime | None]
    withdrawn_at: Mapped[datetime | None]
    units: Mapped[str] = mapped_column(Text, default="si")
    policy: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)
    filed: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)
    former_weights: Mapped[list[list[float]]] = mapped_column(JSON, default=list)
    opens: Mapped[datetime | None]
    weight: Mapped[float | None] = mapped_column(Double)


class Problem(Base):
    """The template as it was issued or last regraded. `reference` is its bank id, or its path from the course.

    With `points`, the template's own points are scaled to that total.
    """

    __tablename__ = "problems"
    __table_args__ = (UniqueConstraint("assignment_id", "number"),)
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id"))
    number: Mapped[int]
    template_id: Mapped[str] = mapped_column(Text)
    template_text: Mapped[str] = mapped_column(Text)
    is_literal: Mapped[bool]
    picture: Mapped[bytes | None]
    reference: Mapped[str] = mapped_column(Text, default="")
    dropped: Mapped[list[str]] = mapped_column(JSON, default=list)
    points: Mapped[float | None] = mapped_column(Double)

    @property
    def original(self) -> Original:
        return Original(text=self.template_text, picture=self.picture, is_literal=self.is_literal)

    @original.setter
    def original(self, original: Original) -> None:
        self.template_text = original.text
        self.picture = original.picture
        self.is_literal = original.is_literal


class IssuedVariant(Base):
    """`parts` lists each part's name, points and key. `generation` counts redraws.

    `kept` holds, by part and answer, the `KeptMark` from before a regrade which lowered no mark.
    """

    __tablename__ = "variants"
    __table_args__ = (UniqueConstraint("problem_id", "student_id"),)
    problem_id: Mapped[int] = mapped_column(ForeignKey("problems.id"))
    student_id: Mapped[int] = mapped_column(ForeignKey("students.id"))
    seed: Mapped[str] = mapped_column(Text)
    drawn: Mapped[dict[str, Any]] = mapped_column(JSON)
    parts: Mapped[list[dict[str, Any]]] = mapped_column(JSON)
    generation: Mapped[int] = mapped_column(default=0)
    redrawn_at: Mapped[datetime | None]
    kept: Mapped[dict[str, dict[str, Any]]] = mapped_column(JSON, default=dict)


class Origin(StrEnum):
    """Where an attempt came from: the service, a table's row with or without a time of its own, or a scan."""

    SERVICE = "service"
    DATED = "dated"
    UNDATED = "undated"
    SCANNED = "scanned"


FROM_TABLES = (Origin.DATED, Origin.UNDATED)


class AttemptRow(Base):
    """One sending of answers to one problem. With no `at`, it was on time.

    A table is stored whole each time, under its file's name as `source`, so that any import can be undone. A row
    that was imported before `repeats` the attempt of that id, and is one attempt with it.
    """

    __tablename__ = "attempts"
    variant_id: Mapped[int] = mapped_column(ForeignKey("variants.id"), index=True)
    generation: Mapped[int]
    at: Mapped[datetime | None]
    received_at: Mapped[datetime] = mapped_column(default=utc_now)
    source: Mapped[str] = mapped_column(Text)
    origin: Mapped[str] = mapped_column(Text)
    repeats: Mapped[int | None]
    undone_at: Mapped[datetime | None]


class Submission(Base):
    """The text as typed."""

    __tablename__ = "submissions"
    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"), index=True)
    part: Mapped[str] = mapped_column(Text)
    text: Mapped[str] = mapped_column(Text)


class SavedAnswers(Base):
    """What a student has typed and not sent. `fields` fill their form again, and `answers` are the same by part.

    It was typed after `attempts_before` attempts online, and the next one supersedes it. `revision` names this save.
    """

    __tablename__ = "saved_answers"
    variant_id: Mapped[int] = mapped_column(ForeignKey("variants.id"), unique=True)
    generation: Mapped[int]
    fields: Mapped[list[list[str]]] = mapped_column(JSON)
    answers: Mapped[dict[str, str]] = mapped_column(JSON)
    saved_at: Mapped[datetime]
    attempts_before: Mapped[int] = mapped_column(default=0)
    revision: Mapped[str] = mapped_column(Text, default="")


class MarkQuery(Base):
    """A student's question about the mark of one part. It waits until it has a `replied_at`.

    `read_at` is when the student was first shown the reply.
    """

    __tablename__ = "mark_queries"
    variant_id: Mapped[int] = mapped_column(ForeignKey("variants.id"))
    generation: Mapped[int]
    part: Mapped[str] = mapped_column(Text)
    question: Mapped[str] = mapped_column(Text)
    asked_at: Mapped[datetime] = mapped_column(default=utc_now)
    reply: Mapped[str] = mapped_column(Text, default="")
    replied_by: Mapped[str] = mapped_column(Text, default="")
    replied_at: Mapped[datetime | None]
    read_at: Mapped[datetime | None]


class Allowance(Base):
    """One student's own due time and further attempts, and under a time limit their extra time and their start.

    Releasing the solutions sets `ends_by`, so that no later change to a limit lets a student go on with them in hand.
    """

    __tablename__ = "allowances"
    __table_args__ = (UniqueConstraint("assignment_id", "student_id"),)
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id"))
    student_id: Mapped[int] = mapped_column(ForeignKey("students.id"))
    due: Mapped[datetime | None]
    attempts: Mapped[int] = mapped_column(default=0)
    extra_minutes: Mapped[int] = mapped_column(default=0)
    started_at: Mapped[datetime | None]
    ends_by: Mapped[datetime | None]


class Override(Base):
    """A mark set by a person. The fields are those of `Ruling`."""

    __tablename__ = "overrides"
    __table_args__ = (UniqueConstraint("variant_id", "part"),)
    variant_id: Mapped[int] = mapped_column(ForeignKey("variants.id"))
    part: Mapped[str] = mapped_column(Text)
    share: Mapped[float] = mapped_column(Double)
    reason: Mapped[str] = mapped_column(Text)
    answer: Mapped[str | None] = mapped_column(Text)
    is_final: Mapped[bool] = mapped_column(default=True)


class Tutoring(Base):
    """A student's work in the tutor on one generation of their variant.

    `typed` and `chosen` are the fields of `Entries`, and `shown` lists each `ShownStep`. `misses` has the wrong answers
    of each check that used an attempt.
    """

    __tablename__ = "tutoring"
    __table_args__ = (UniqueConstraint("variant_id", "generation"),)
    variant_id: Mapped[int] = mapped_column(ForeignKey("variants.id"))
    generation: Mapped[int]
    checks: Mapped[int]
    typed: Mapped[dict[str, str]] = mapped_column(JSON)
    chosen: Mapped[dict[str, list[str]]] = mapped_column(JSON)
    shown: Mapped[list[dict[str, Any]]] = mapped_column(JSON)
    misses: Mapped[list[dict[str, str]]] = mapped_column(JSON)
    saw_example: Mapped[bool]


class Event(Base):
    """A change to an assignment, or with no assignment to the course, and who made it.

    `replaced` keeps the template or variant that the change displaced.
    """

    __tablename__ = "history"
    assignment_id: Mapped[int | None] = mapped_column(ForeignKey("assignments.id"))
    student_id: Mapped[int | None] = mapped_column(ForeignKey("students.id"))
    at: Mapped[datetime] = mapped_column(default=utc_now)
    text: Mapped[str] = mapped_column(Text)
    replaced: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)
    actor: Mapped[str] = mapped_column(Text, default="")


class ApiToken(Base):
    """It acts as the member of staff that it names. With none, it has an instructor's rights."""

    __tablename__ = "tokens"
    name: Mapped[str] = mapped_column(Text, unique=True)
    digest: Mapped[str] = mapped_column(Text)
    staff_id: Mapped[int | None] = mapped_column(ForeignKey("staff.id"))


class FailedSignIn(Base):
    __tablename__ = "failed_sign_ins"
    bucket: Mapped[str] = mapped_column(Text, index=True)
    at: Mapped[datetime] = mapped_column(default=utc_now)


class Job(Base):
    """A long task of the web service. `link` leads to what it made. `form_digest` tells what asked for it."""

    __tablename__ = "jobs"
    title: Mapped[str] = mapped_column(Text)
    state: Mapped[str] = mapped_column(Text, default="running")
    done: Mapped[int] = mapped_column(default=0)
    total: Mapped[int] = mapped_column(default=0)
    message: Mapped[str] = mapped_column(Text, default="")
    link: Mapped[str] = mapped_column(Text, default="")
    form_digest: Mapped[str] = mapped_column(Text, default="")
    updated_at: Mapped[datetime] = mapped_column(default=utc_now)
