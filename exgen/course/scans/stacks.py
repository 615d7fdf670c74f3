"""Scanning a stack of answer pages."""

from collections import Counter
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.assignments.counting import Counting
from exgen.course.assignments.settling import settle, timed_work
from exgen.course.course import Course
from exgen.course.scans.box_rows import BoxRow, rows_for
from exgen.course.scans.intake import Intake, Outcome
from exgen.course.scans.kept_pages import staff_pages
from exgen.course.scans.report import report_warnings, report_within
from exgen.course.scans.stack_reading import PagePlace, list_pages, read_pages
from exgen.errors import ExgenError
from exgen.exchange.timestamps import in_words
from exgen.scanning.extra import require_extra
from exgen.scanning.readings import ScanFile
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.scan_tables import Scan, ScannedPage
from exgen.store.tables import Assignment, utc_now
from exgen.workers import Progress, Workers, ignore_progress

_LABELS = {
    Outcome.READ: "read",
    Outcome.HELD: "held",
    Outcome.SPARE: "repeated with nothing new",
    Outcome.SEEN_BEFORE: "scanned before",
    Outcome.QUESTIONS: "of questions",
    Outcome.BLANK: "blank",
}


class Interrupted(ExgenError):
    """Some of the stack's pages are stored, and others are not."""


@dataclass(frozen=True)
class ScanReceipt:
    """`number` is the scan's, or None if it stored nothing. `boxes` are those in use for the stack's pages.

    `warnings` are about this stack, and `concerns` about all the assignment's pages, as its report has them.
    """

    number: int | None
    summary: str
    boxes: list[BoxRow]
    warnings: list[str]
    concerns: list[str]


def scan(
    course: Course,
    name: str,
    files: Sequence[ScanFile],
    workers: Workers,
    progress: Progress = ignore_progress,
    submitted_at: datetime | None = None,
) -> ScanReceipt:
    """With no `submitted_at`, the answers were on time."""
    require_extra()
    intake = Intake(course, name, submitted_at)
    places = list_pages(files, workers)
    _settle_saved_answers(course, name)
    try:
        _take_pages(intake, places, workers, progress)
    except ExgenError as error:
        if intake.scan_id is None:
            raise
        raise Interrupted(f"{error} Scan the same files again to finish. No page will count twice.") from None
    return receipt_of(intake)


def _take_pages(intake: Intake, places: Sequence[PagePlace], workers: Workers, progress: Progress) -> None:
    progress(0, len(places))
    with closing(read_pages(places, intake.layouts, workers)) as readings:
        for done, (place, reading) in enumerate(zip(places, readings, strict=True), 1):
            intake.take(reading, place.file.name, place.position)
            progress(done, len(places))


def _settle_saved_answers(course: Course, name: str) -> None:
    """Answers on paper come after those that were saved when time ran out."""
    counting = Counting.for_class(course, name)
    with course.database.transaction(is_housekeeping=True) as session:
        settle(counting, session, timed_work(session, queries.assignment_named(session, name)))


def receipt_of(intake: Intake) -> ScanReceipt:
    with intake.course.database.reading() as session:
        assignment = queries.assignment_named(session, intake.name)
        rows = rows_for(intake.course, session, assignment, intake.digests)
        return ScanReceipt(
            number=intake.scan_id,
            summary=_summary(intake, rows),
            boxes=rows,
            warnings=[*_stack_warnings(intake), *_time_warnings(session, assignment, intake)],
            concerns=report_warnings(report_within(intake.course, session, assignment)),
        )


def _summary(intake: Intake, rows: Sequence[BoxRow]) -> str:
    outcomes = intake.outcomes
    pages = ", ".join(f"{outcomes[outcome]} {label}" for outcome, label in _LABELS.items() if outcomes[outcome])
    states = Counter(row.state for row in rows)
    stored = "Nothing new was stored." if intake.scan_id is None else f"This is scan {intake.scan_id}."
    return (
        f"The stack has {counted(outcomes.total(), 'page')}: {pages}. "
        f"Its answers: {states['accepted']} accepted, {states['review']} to review, {states['blank']} blank. {stored}"
    )


def _stack_warnings(intake: Intake) -> list[str]:
    if not intake.digests:
        return ["the stack has no answer page. Only the pages with corner marks and boxes are read."]
    if repeats := intake.outcomes[Outcome.SPARE] + intake.outcomes[Outcome.SEEN_BEFORE]:
        return [f"{counted(repeats, 'page')} repeated what was scanned before, and added nothing."]
    return []


def _time_warnings(session: Session, assignment: Assignment, intake: Intake) -> list[str]:
    if intake.submitted_at is None:
        return []
    warnings = []
    if intake.submitted_at > utc_now() + timedelta(days=1):
        when = in_words(intake.submitted_at, intake.course.zone)
        warnings.append(f"the pages are dated {when}, which is still to come.")
    other_times = select(Scan.id).where(Scan.submitted_at.is_distinct_from(intake.submitted_at))
    dated_otherwise = staff_pages(assignment).where(ScannedPage.scan_id.in_(other_times))
    if intake.digests.intersection(session.scalars(dated_otherwise.with_only_columns(ScannedPage.digest))):
        warnings.append("pages that were scanned before keep their time. To change it, undo their scan first.")
    return warnings
