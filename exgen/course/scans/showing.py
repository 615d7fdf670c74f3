"""One scanned page, with what staff need in order to decide about it."""

from dataclasses import dataclass

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.scans.held import countable_boxes, label_of, reviewed_among
from exgen.course.scans.kept_pages import boxes_on, page_numbered
from exgen.course.scans.repeats import Rivals, may_differ, rivals_of
from exgen.course.scans.survey import ListedPage, Survey
from exgen.store import queries
from exgen.store.scan_tables import BoxState, PageState, ScannedBox, ScannedPage
from exgen.store.tables import Student


@dataclass(frozen=True)
class Compared:
    """What a repeat has for one part, beside what the copy in use has."""

    label: str
    here: str
    in_use: str
    may_differ: bool


@dataclass(frozen=True)
class ShownPage:
    """`rival_ids` are the pages in use that it repeats. Using it would drop their `rival_reviews`.

    `own_reviews` go if it is discarded or moved. `students` are those to whom it can be assigned.
    """

    listed: ListedPage
    has_picture: bool
    may_use: bool
    may_count: bool
    compared: list[Compared]
    rival_ids: list[int]
    rival_reviews: list[str]
    own_reviews: list[str]
    students: list[Student]


def show_page(course: Course, name: str, page_id: int) -> ShownPage:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        page = page_numbered(session, assignment, page_id)
        is_repeat = page.state in (PageState.REPEATED, PageState.SPARE)
        rivals = rivals_of(session, assignment, page) if is_repeat else []
        with_sheets = queries.variant_ids(session, assignment)
        return ShownPage(
            listed=Survey(session, assignment).listed(page),
            has_picture=bool(session.scalar(select(func.length(ScannedPage.image)).filter_by(id=page.id))),
            may_use=is_repeat,
            may_count=bool(countable_boxes(session, page)),
            compared=[_compared(session, pair) for pair in rivals],
            rival_ids=sorted({pair.in_use.page_id for pair in rivals}),
            rival_reviews=reviewed_among(session, [pair.in_use for pair in rivals]),
            own_reviews=reviewed_among(session, boxes_on(session, page)),
            students=[student for student in queries.students(session) if student.id in with_sheets],
        )


def _compared(session: Session, pair: Rivals) -> Compared:
    return Compared(
        label=label_of(session, pair.own),
        here=_content(pair.own),
        in_use=_content(pair.in_use),
        may_differ=may_differ(pair),
    )


def _content(box: ScannedBox) -> str:
    if box.state == BoxState.CONFIRMED:
        return box.answer or "(empty)"
    if box.state == BoxState.BLANK:
        return "(empty)"
    return box.reading or "(not read)"
