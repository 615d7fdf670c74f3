"""The tables of answer pages, and of what was scanned from them. A change here needs a migration."""

from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import JSON, ForeignKey, LargeBinary, Text
from sqlalchemy.orm import Mapped, mapped_column

from exgen.store.tables import Base, utc_now


class PrintedPage(Base):
    """Answer page `number` of one student's `count`, with its `boxes` as they were printed.

    `generations` gives that of the student's variant of each problem on it, by the problem's number.
    """

    __tablename__ = "printed_pages"
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id"))
    student_id: Mapped[int] = mapped_column(ForeignKey("students.id"))
    code: Mapped[str] = mapped_column(Text, unique=True)
    number: Mapped[int]
    count: Mapped[int]
    boxes: Mapped[list[dict[str, Any]]] = mapped_column(JSON)
    generations: Mapped[dict[str, int]] = mapped_column(JSON)


class Scan(Base):
    """Files that were read together: by staff, or with a `student_id` by that student.

    With no `submitted_at`, its answers were on time.
    """

    __tablename__ = "scans"
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id"))
    student_id: Mapped[int | None] = mapped_column(ForeignKey("students.id"))
    received_at: Mapped[datetime] = mapped_column(default=utc_now)
    submitted_at: Mapped[datetime | None]
    actor: Mapped[str] = mapped_column(Text, default="")
    undone_at: Mapped[datetime | None]


class PageState(StrEnum):
    """What became of a scanned page. Only the boxes of one that is `READ` or `SENT` count."""

    READ = "read"
    # These three are held until staff assign or discard them.
    REPEATED = "repeated"
    FOREIGN = "foreign"
    UNREADABLE = "unreadable"
    DISCARDED = "discarded"
    # Another copy of it counts, and it needs nobody's attention.
    SPARE = "spare"
    # A student's own photograph, before and after they submit its readings.
    DRAFT = "draft"
    SENT = "sent"


class ScannedPage(Base):
    """Page `position` of a `file`. `printed_id` is the page that it shows, if that is known.

    `digest`, `image` and `typed` are those of its `PageReading`. `note` says why it is held, or what was amiss.
    """

    __tablename__ = "scanned_pages"
    scan_id: Mapped[int] = mapped_column(ForeignKey("scans.id"), index=True)
    printed_id: Mapped[int | None] = mapped_column(ForeignKey("printed_pages.id"), index=True)
    file: Mapped[str] = mapped_column(Text)
    position: Mapped[int]
    digest: Mapped[str] = mapped_column(Text, index=True)
    state: Mapped[str] = mapped_column(Text)
    note: Mapped[str] = mapped_column(Text, default="")
    typed: Mapped[dict[str, str]] = mapped_column(JSON, default=dict)
    image: Mapped[bytes] = mapped_column(LargeBinary, deferred=True)


class BoxState(StrEnum):
    # The machine gives one of these three.
    ACCEPTED = "accepted"
    REVIEW = "review"
    BLANK = "blank"
    # Staff have said what it holds, which may be nothing.
    CONFIRMED = "confirmed"
    # Staff have given its part an override.
    MARKED = "marked"
    # The student checked it, and submitted it as an attempt of their own.
    SENT = "sent"


class ScannedBox(Base):
    """`reading`, `doubt`, `is_typed` and `crop` are the machine's. `answer` is the text that counts, if any does."""

    __tablename__ = "scanned_boxes"
    page_id: Mapped[int] = mapped_column(ForeignKey("scanned_pages.id"), index=True)
    variant_id: Mapped[int] = mapped_column(ForeignKey("variants.id"), index=True)
    generation: Mapped[int]
    part: Mapped[str] = mapped_column(Text)
    state: Mapped[str] = mapped_column(Text)
    reading: Mapped[str] = mapped_column(Text)
    doubt: Mapped[str] = mapped_column(Text, default="")
    is_typed: Mapped[bool] = mapped_column(default=False)
    answer: Mapped[str] = mapped_column(Text, default="")
    reviewed_by: Mapped[str] = mapped_column(Text, default="")
    reviewed_at: Mapped[datetime | None]
    crop: Mapped[bytes] = mapped_column(LargeBinary, deferred=True)

    @property
    def has_own_points(self) -> bool:
        """Whether its part's override was given in the review of this box, and so stands or falls with it."""
        return self.state == BoxState.MARKED and self.reviewed_at is not None
