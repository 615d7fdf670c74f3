"""The tables. A change here needs a migration."""

from datetime import UTC, datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, MetaData, Text, UniqueConstraint
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column


def utc_now() -> datetime:
    """Times are stored in UTC with no zone, since SQLite keeps none."""
    return datetime.now(UTC).replace(tzinfo=None)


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
    """One row. Variants are drawn from its secret."""

    __tablename__ = "course"
    secret: Mapped[str] = mapped_column(Text)


class Student(Base):
    __tablename__ = "students"
    identifier: Mapped[str] = mapped_column(Text, unique=True)
    name: Mapped[str] = mapped_column(Text)
    email: Mapped[str] = mapped_column(Text)
    username: Mapped[str] = mapped_column(Text)


class Assignment(Base):
    """A withdrawn assignment keeps its rows, and frees its name."""

    __tablename__ = "assignments"
    name: Mapped[str] = mapped_column(Text)
    title: Mapped[str] = mapped_column(Text)
    due: Mapped[datetime | None]
    withdrawn_at: Mapped[datetime | None]


class Problem(Base):
    """The template as it was when first issued."""

    __tablename__ = "problems"
    __table_args__ = (UniqueConstraint("assignment_id", "number"),)
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id"))
    number: Mapped[int]
    template_id: Mapped[str] = mapped_column(Text)
    template_text: Mapped[str] = mapped_column(Text)


class IssuedVariant(Base):
    """`parts` lists each part's name, points and key."""

    __tablename__ = "variants"
    __table_args__ = (UniqueConstraint("problem_id", "student_id"),)
    problem_id: Mapped[int] = mapped_column(ForeignKey("problems.id"))
    student_id: Mapped[int] = mapped_column(ForeignKey("students.id"))
    seed: Mapped[str] = mapped_column(Text)
    drawn: Mapped[dict[str, Any]] = mapped_column(JSON)
    parts: Mapped[list[dict[str, Any]]] = mapped_column(JSON)


class AnswerImport(Base):
    """One table of answers. `digest` is of its answers, so a copy saved another way is known."""

    __tablename__ = "imports"
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id"))
    source: Mapped[str] = mapped_column(Text)
    digest: Mapped[str] = mapped_column(Text)
    imported_at: Mapped[datetime] = mapped_column(default=utc_now)


class Submission(Base):
    """The text as typed. Rows are only ever added, and the last for a part counts."""

    __tablename__ = "submissions"
    variant_id: Mapped[int] = mapped_column(ForeignKey("variants.id"), index=True)
    import_id: Mapped[int] = mapped_column(ForeignKey("imports.id"))
    part: Mapped[str] = mapped_column(Text)
    text: Mapped[str] = mapped_column(Text)
