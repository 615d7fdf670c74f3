"""The report on an assignment's scans, and the warnings that come of it."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.course.course import Course
from exgen.course.scans.kept_pages import staff_pages, staff_scans
from exgen.course.scans.survey import ListedPage, Missing, Survey
from exgen.exchange.timestamps import local_time
from exgen.sentences import counted, first_few
from exgen.store import queries
from exgen.store.tables import Assignment


@dataclass(frozen=True)
class ListedScan:
    """Times are local. With no `submitted_at`, its answers were on time."""

    number: int
    received_at: str
    submitted_at: str | None
    actor: str
    pages: int


@dataclass(frozen=True)
class ScanReport:
    """Nothing is `missing` until something is scanned."""

    assignment: str
    scans: list[ListedScan]
    pages: list[ListedPage]
    missing: list[Missing]


def scan_report(course: Course, name: str) -> ScanReport:
    with course.database.reading() as session:
        return report_within(course, session, queries.assignment_named(session, name))


def report_within(course: Course, session: Session, assignment: Assignment) -> ScanReport:
    survey = Survey(session, assignment)
    pages = session.scalars(staff_pages(assignment)).all()
    scans = []
    for scan in session.scalars(staff_scans(assignment)):
        digests = {page.digest for page in pages if page.scan_id == scan.id}
        scans.append(
            ListedScan(
                number=scan.id,
                received_at=_as_text(scan.received_at, course),
                submitted_at=_as_text(scan.submitted_at, course) if scan.submitted_at else None,
                actor=scan.actor,
                pages=len(digests),
            )
        )
    return ScanReport(
        assignment=assignment.name,
        scans=scans,
        pages=[survey.listed(page) for page in pages],
        missing=survey.missing() if scans else [],
    )


def _as_text(moment: datetime, course: Course) -> str:
    return local_time(moment, course.zone).isoformat(timespec="seconds")


def report_warnings(report: ScanReport) -> list[str]:
    """One for the missing pages, and one for each kind of concern."""
    warnings = []
    if report.missing:
        who = first_few([f"{each.student} ({each.in_words})" for each in report.missing])
        warnings.append(f"pages are missing for {counted(len(report.missing), 'student')}: {who}.")
    alike = defaultdict(list)
    for page in report.pages:
        if page.concern:
            alike[page.label, page.note].append(page)
    for (label, note), pages in alike.items():
        warnings.append(f"{label}: {first_few([_place(page) for page in pages])}. {note}")
    if warnings:
        warnings[-1] += advice(command=f" See `exgen scans report {report.assignment}`.", page="")
    return warnings


def _place(page: ListedPage) -> str:
    whose = f" (student {page.student})" if page.student else ""
    return f"page {page.position} of {page.file}{whose}"
