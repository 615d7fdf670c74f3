"""Taking a scan back."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import update
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.scans.kept_pages import read_boxes, staff_pages, staff_scans
from exgen.course.scans.repeats import lift_hand_marks, offer_repeats
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.scan_tables import BoxState, Scan, ScannedBox, ScannedPage
from exgen.store.scanned_answers import rewrite_attempts
from exgen.store.tables import Assignment, utc_now


@dataclass(frozen=True)
class Losses:
    """What goes with a scan. Its `reviews` and `hand_marks` are among its `answers`."""

    number: int
    pages: int
    answers: int
    reviews: int
    hand_marks: int

    @property
    def in_words(self) -> str:
        return (
            f"{counted(self.pages, 'page')}, {counted(self.answers, 'answer')}, {counted(self.reviews, 'review')} "
            f"and {counted(self.hand_marks, 'mark')} given by hand"
        )


def preview_undo(course: Course, name: str, number: int | None = None) -> Losses:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        scan = _scan_numbered(session, assignment, number)
        return _losses(session, assignment, scan, _boxes_of(session, assignment, scan))


def undo_scan(course: Course, name: str, number: int | None = None) -> str:
    """With no `number`, the last. Its files can then be scanned afresh."""
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        scan = _scan_numbered(session, assignment, number)
        boxes = _boxes_of(session, assignment, scan)
        losses = _losses(session, assignment, scan, boxes)
        lift_hand_marks(session, boxes)
        scan.undone_at = utc_now()
        # Nothing shows these pages again, and one that was never assigned could not be erased with its student.
        session.execute(update(ScannedPage).filter_by(scan_id=scan.id).values(image=b"", typed={}, file=""))
        variant_ids = {box.variant_id for box in boxes}
        offered = offer_repeats(session, assignment, variant_ids)
        rewrite_attempts(session, variant_ids)
        said = f"Scan {scan.id} is undone, with {losses.in_words}."
        queries.record(session, assignment, said)
    if offered:
        return f"{said} That leaves {counted(offered, 'repeated page')} held, for you to use or discard."
    return said


def _scan_numbered(session: Session, assignment: Assignment, number: int | None) -> Scan:
    scans = {scan.id: scan for scan in session.scalars(staff_scans(assignment))}
    if not scans:
        raise queries.NotFound(f"{assignment.name} has no scan to undo.")
    if number is None:
        return scans[max(scans)]
    if number not in scans:
        numbers = ", ".join(str(each) for each in scans)
        raise queries.NotFound(f"{assignment.name} has no scan {number} to undo. Its scans are numbered {numbers}.")
    return scans[number]


def _boxes_of(session: Session, assignment: Assignment, scan: Scan) -> Sequence[ScannedBox]:
    own = read_boxes(assignment).join(ScannedPage, ScannedBox.page_id == ScannedPage.id)
    return session.scalars(own.where(ScannedPage.scan_id == scan.id)).all()


def _losses(session: Session, assignment: Assignment, scan: Scan, boxes: Sequence[ScannedBox]) -> Losses:
    digests = staff_pages(assignment).filter_by(scan_id=scan.id).with_only_columns(ScannedPage.digest)
    return Losses(
        number=scan.id,
        pages=len(set(session.scalars(digests))),
        answers=sum(box.state != BoxState.BLANK for box in boxes),
        reviews=sum(box.state == BoxState.CONFIRMED for box in boxes),
        hand_marks=sum(box.has_own_points for box in boxes),
    )
