"""What scanned boxes amount to: attempts, and the boxes that nobody has checked.

The boxes are the record. Their attempts are written again whenever they change, so a review never spends an attempt.
"""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime

from sqlalchemy import ColumnElement, Select, delete, select
from sqlalchemy.orm import Session

from exgen.grading.handwriting import UncheckedBox
from exgen.store.scan_tables import BoxState, PageState, Scan, ScannedBox, ScannedPage
from exgen.store.tables import AttemptRow, IssuedVariant, Origin, Submission, utc_now

UNCHECKED = (BoxState.ACCEPTED, BoxState.REVIEW)


def boxes_in_use() -> Select[ScannedBox]:
    """Those of pages that count, at the student's present numbers. It is joined to their pages, scans and variants."""
    return (
        select(ScannedBox)
        .join(ScannedPage, ScannedBox.page_id == ScannedPage.id)
        .join(Scan, ScannedPage.scan_id == Scan.id)
        .join(IssuedVariant, ScannedBox.variant_id == IssuedVariant.id)
        .where(
            ScannedPage.state.in_([PageState.READ, PageState.SENT]),
            Scan.undone_at.is_(None),
            ScannedBox.generation == IssuedVariant.generation,
        )
        .order_by(ScannedBox.id)
    )


def unchecked_boxes(session: Session, wanted: ColumnElement[bool]) -> dict[int, list[UncheckedBox]]:
    """By variant. `wanted` picks the variants."""
    boxes = boxes_in_use().where(wanted, ScannedBox.state.in_(UNCHECKED))
    query = boxes.with_only_columns(ScannedBox.variant_id, ScannedBox.part, ScannedBox.answer)
    found = defaultdict(list)
    for variant_id, part, answer in session.execute(query):
        found[variant_id].append(UncheckedBox(part, accepted=answer))
    return dict(found)


def rewrite_attempts(session: Session, variant_ids: Iterable[int]) -> None:
    """Call it after any change to the boxes, pages or scans of these variants, and record that in the history."""
    session.flush()
    for variant_id in sorted(set(variant_ids)):
        _rewrite(session, variant_id)


def _rewrite(session: Session, variant_id: int) -> None:
    """Pages that were handed in at one time are one attempt, which keeps its place among the student's others."""
    generation = session.scalar(select(IssuedVariant.generation).filter_by(id=variant_id))
    whose = {"variant_id": variant_id, "generation": generation, "origin": Origin.SCANNED.value}
    rows = {row.at: row for row in session.scalars(select(AttemptRow).filter_by(**whose))}
    handed_in = _answers_by_time(session, variant_id)
    for at in rows.keys() - handed_in.keys():
        rows[at].undone_at = rows[at].undone_at or utc_now()
    for at, answers in handed_in.items():
        row = rows.get(at) or AttemptRow(**whose, at=at, source="")
        row.undone_at = None
        session.add(row)
        session.flush()
        session.execute(delete(Submission).filter_by(attempt_id=row.id))
        session.add_all(Submission(attempt_id=row.id, part=part, text=text) for part, text in answers.items())
    session.flush()


def _answers_by_time(session: Session, variant_id: int) -> dict[datetime | None, dict[str, str]]:
    """A time whose boxes are all in review is listed with no answers."""
    query = boxes_in_use().add_columns(Scan.submitted_at).where(ScannedBox.variant_id == variant_id)
    found: dict[datetime | None, dict[str, str]] = {}
    for box, at in session.execute(query.where(ScannedBox.state.not_in([BoxState.BLANK, BoxState.SENT]))):
        answers = found.setdefault(at, {})
        if box.answer:
            answers[box.part] = box.answer
    return found


def note_override(session: Session, variant_id: int, part: str, *, settles_review: bool) -> None:
    """The part's override is being set or lifted, so it is no longer one that a review gave.

    One that `settles_review` takes the part's boxes out of review. Otherwise those that it kept out go back.
    """
    for box in session.scalars(boxes_in_use().where(ScannedBox.variant_id == variant_id, ScannedBox.part == part)):
        if box.state == BoxState.MARKED:
            box.state = BoxState.ACCEPTED if box.answer else BoxState.REVIEW
            box.reviewed_at = None
        if settles_review and box.state == BoxState.REVIEW:
            box.state = BoxState.MARKED
