"""What going back to a backup undoes."""

from collections.abc import Iterator
from typing import NamedTuple

from sqlalchemy import Executable, Text, cast, select
from sqlalchemy.orm import Session

from exgen.sentences import counted, listed
from exgen.store.scan_tables import ScannedBox, ScannedPage
from exgen.store.tables import (
    Allowance,
    ApiToken,
    Assignment,
    AttemptRow,
    CourseRow,
    Draft,
    Event,
    MarkQuery,
    Override,
    SavedAnswers,
    Staff,
    Student,
    Tutoring,
)


class _Work(NamedTuple):
    """A kind of work: the words for one piece and for several, and a query with a distinct row for each piece."""

    one: str
    several: str
    rows: Executable


_ATTEMPTS = select(AttemptRow.id, AttemptRow.received_at)
_SAVED = select(SavedAnswers.variant_id, SavedAnswers.saved_at)
_TUTORED = select(Tutoring.id, Tutoring.checks, cast(Tutoring.shown, Text))
_STARTS = select(Allowance.id, Allowance.started_at).where(Allowance.started_at.is_not(None))
_REPLIES = select(MarkQuery.id, MarkQuery.replied_at).where(MarkQuery.replied_at.is_not(None))
_REVIEWS = select(ScannedBox.id, ScannedBox.reviewed_at).where(ScannedBox.reviewed_at.is_not(None))
_IS_EXTENSION = Allowance.due.is_not(None) | (Allowance.attempts > 0) | (Allowance.extra_minutes > 0)
_EXTENSIONS = select(Allowance.id, Allowance.due, Allowance.attempts, Allowance.extra_minutes).where(_IS_EXTENSION)
_STUDENTS = select(
    Student.identifier, Student.name, Student.email, Student.section, Student.extra_time, Student.left_at
)
_CODES = select(Student.identifier, Student.name, Student.code)
_WORK = (
    _Work("attempt", "attempts", _ATTEMPTS.where(AttemptRow.repeats.is_(None))),
    _Work("row imported again", "rows imported again", _ATTEMPTS.where(AttemptRow.repeats.is_not(None))),
    _Work("set of answers saved but not sent", "sets of answers saved but not sent", _SAVED),
    _Work("piece of work in the tutor", "pieces of work in the tutor", _TUTORED),
    _Work("start of a student's clock", "starts of students' clocks", _STARTS),
    _Work("query about a mark", "queries about marks", select(MarkQuery.id, MarkQuery.asked_at)),
    _Work("reply to a query", "replies to queries", _REPLIES),
    _Work("mark set by hand", "marks set by hand", select(Override.variant_id, Override.part, Override.share)),
    _Work("scanned page", "scanned pages", select(ScannedPage.id, ScannedPage.digest)),
    _Work("review of a scanned answer", "reviews of scanned answers", _REVIEWS),
    _Work("extension", "extensions", _EXTENSIONS),
    _Work("issued assignment", "issued assignments", select(Assignment.id, Assignment.name)),
    _Work("new or edited draft", "new or edited drafts", select(Draft.name, Draft.updated_at)),
    _Work("new or edited student", "new or edited students", _STUDENTS),
    _Work("change listed in the history", "changes listed in the history", select(Event.id, Event.at)),
)


def losses(now: Session, saved: Session, *, is_done: bool = False) -> Iterator[str]:
    """With `is_done`, the sentences are for reading after the restore."""
    takes = "took" if is_done else "takes"
    undoes = "undid" if is_done else "undoes"
    brings = "brought" if is_done else "brings"
    go = "went" if is_done else "go"
    if _count_only_in(saved, now, select(CourseRow.secret)):
        yield f"the backup is of another course, which {takes} the place of this one. Everybody is signed out."
        return
    for work in _WORK:
        count = _count_only_in(now, saved, work.rows)
        if count:
            yield f"going back to the backup {undoes} {counted(count, work.one, work.several)}."
    for what in _returning_access(now, saved):
        yield f"the backup {brings} back {what}."
    tokens = _count_only_in(saved, now, select(ApiToken.digest))
    if tokens:
        yield f"the backup {brings} back {counted(tokens, 'revoked token')}."
    accounts = select(Staff.id, Staff.username, Staff.role, Staff.password_hash)
    if _count_only_in(now, saved, accounts) or _count_only_in(saved, now, accounts):
        yield f"the staff's accounts and passwords {go} back to the backup's, so you may have to sign in again."


def _returning_access(now: Session, saved: Session) -> Iterator[str]:
    """The codes that only the backup has. Somebody who was erased is not named."""
    present = now.execute(_CODES).all()
    codes = {student.code for student in present}
    names = {student.identifier: student.name for student in present}
    returning = [student.identifier for student in saved.execute(_CODES) if student.code not in codes]
    revoked = [f"{names[identifier]} ({identifier})" for identifier in sorted(returning) if identifier in names]
    if revoked:
        yield f"{counted(len(revoked), 'revoked code')}, of {listed(revoked)}"
    erased = len(returning) - len(revoked)
    if erased:
        yield counted(erased, "erased student")


def _count_only_in(one: Session, other: Session, query: Executable) -> int:
    """How many rows the query finds in one database and not in the other."""
    return len(set(one.execute(query)) - set(other.execute(query)))
