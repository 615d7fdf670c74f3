"""Which copy of a page counts. A part never has two boxes in use from staff's scans.

Boxes are rivals if they are for the same part at the same numbers. Two printings of a page may share only some of their
parts, as after one problem's redraw. Such a page is split into two rows with the same picture, so that the state of a
row always says whether its boxes count.
"""

from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from exgen.course.scans.kept_pages import add_copy, boxes_on, read_boxes, staff_pages
from exgen.store.scan_tables import BoxState, PageState, ScannedBox, ScannedPage
from exgen.store.scanned_answers import boxes_in_use, note_override
from exgen.store.tables import Assignment, Override

_LEAST_LIKENESS = 0.5
_DIFFERS = "Another copy of this page is in use, and this one may hold other answers."
_ADDS_NOTHING = "Another copy of this page is in use, and this one adds nothing to it."
_REPLACED = "Another copy of this page was put in its place."
_OFFERED = "It repeated a page that has since been taken out of use."


class Rivals(NamedTuple):
    own: ScannedBox
    in_use: ScannedBox


def rivals_of(session: Session, assignment: Assignment, page: ScannedPage) -> list[Rivals]:
    """Each box of the page whose place is taken by a box of another page."""
    own = {_place(box): box for box in boxes_on(session, page)}
    variant_ids = {box.variant_id for box in own.values()}
    others = read_boxes(assignment).where(ScannedBox.variant_id.in_(variant_ids), ScannedBox.page_id != page.id)
    return [Rivals(own[_place(box)], box) for box in session.scalars(others) if _place(box) in own]


def _place(box: ScannedBox) -> tuple[int, int, str]:
    return box.variant_id, box.generation, box.part


def admit(session: Session, assignment: Assignment, page: ScannedPage) -> PageState:
    """Puts the page in use wherever that displaces no writing. Gives `READ`, or else what became of the rest."""
    rivals = rivals_of(session, assignment, page)
    differs = any(may_differ(pair) for pair in rivals)
    fills_an_empty_page = differs and all(pair.in_use.state == BoxState.BLANK for pair in rivals)
    if not rivals or fills_an_empty_page:
        put_in_use(session, page, rivals)
        return PageState.READ
    page.state = PageState.READ
    page.note = ""
    repeated = [pair.own for pair in rivals]
    if differs:
        set_aside(session, repeated, PageState.REPEATED, _DIFFERS)
        return PageState.REPEATED
    set_aside(session, repeated, PageState.SPARE, _ADDS_NOTHING)
    return PageState.SPARE


def may_differ(pair: Rivals) -> bool:
    """Two readings that are both in doubt may differ a little, and a person looks at the first of them anyway."""
    own, in_use = pair
    if own.state == BoxState.BLANK:
        return False
    if own.reading and own.reading in (in_use.reading, in_use.answer):
        return False
    if in_use.state == BoxState.BLANK or bool(own.reading) != bool(in_use.reading):
        return True
    is_alike = SequenceMatcher(a=own.reading, b=in_use.reading).ratio() >= _LEAST_LIKENESS
    return not (own.doubt and in_use.doubt and is_alike)


def put_in_use(session: Session, page: ScannedPage, rivals: Sequence[Rivals]) -> None:
    """In place of its rivals."""
    displaced = [pair.in_use for pair in rivals]
    lift_hand_marks(session, displaced)
    set_aside(session, displaced, PageState.SPARE, _REPLACED)
    page.state = PageState.READ
    page.note = ""


def set_aside(session: Session, boxes: Sequence[ScannedBox], state: PageState, note: str) -> None:
    """Gives these boxes' pages the state. A page that has other boxes too is split, and those stay as they are."""
    for page_id in sorted({box.page_id for box in boxes}):
        page = session.get_one(ScannedPage, page_id)
        leaving = [box for box in boxes if box.page_id == page_id]
        if len(leaving) < len(boxes_on(session, page)):
            page = _split_off(session, page, leaving)
        page.state = state
        page.note = note


def _split_off(session: Session, page: ScannedPage, boxes: Iterable[ScannedBox]) -> ScannedPage:
    piece = add_copy(session, page, page.scan_id, page.state)
    for box in boxes:
        box.page_id = piece.id
    return piece


def lift_hand_marks(session: Session, boxes: Iterable[ScannedBox]) -> None:
    """Call it before the boxes go out of use, since points that were given for them must go with them."""
    for box in boxes:
        if box.has_own_points and session.scalar(boxes_in_use().where(ScannedBox.id == box.id)):
            session.execute(delete(Override).filter_by(variant_id=box.variant_id, part=box.part))
            note_override(session, box.variant_id, box.part, settles_review=False)


def offer_repeats(session: Session, assignment: Assignment, variant_ids: Iterable[int]) -> int:
    """After boxes of these variants go out of use, holds the copies that could replace them. Gives how many."""
    with_ink = select(ScannedBox.page_id).where(
        ScannedBox.variant_id.in_(set(variant_ids)), ScannedBox.state != BoxState.BLANK
    )
    is_copy = ScannedPage.state.in_([PageState.SPARE, PageState.REPEATED])
    offered = 0
    for page in session.scalars(staff_pages(assignment).where(is_copy, ScannedPage.id.in_(with_ink))).all():
        if len(rivals_of(session, assignment, page)) < len(boxes_on(session, page)):
            page.state = PageState.REPEATED
            page.note = _OFFERED
            offered += 1
    return offered
