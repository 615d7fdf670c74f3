"""How the boxes of a stack stand: a row for each."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.scans.kept_pages import boxes_among, read_boxes, staff_pages
from exgen.grading.handwriting import parts_in_review
from exgen.store.loading import student_assignments
from exgen.store.scan_tables import BoxState, PageState, ScannedBox, ScannedPage
from exgen.store.tables import Assignment


@dataclass(frozen=True)
class BoxRow:
    """`read` is what staff confirmed, or else the machine's reading. `state` is accepted, review or blank."""

    student: str
    problem: int
    part: str
    read: str
    state: str


def rows_for(course: Course, session: Session, assignment: Assignment, digests: Collection[str]) -> list[BoxRow]:
    """For the pages with these digests. A spare copy gives the rows of the page in use, and a held page gives none."""
    boxes = _boxes_by_variant(session, assignment, digests)
    rows = []
    for work in student_assignments(session, assignment):
        rules = work.terms.policy.reading_rules(course.settings.decimal_mark)
        for problem in work.problems:
            keys = problem.keys
            in_review = parts_in_review(problem.unchecked_boxes, keys, rules)
            present = {box.part: box for box in boxes[problem.variant_id] if box.generation == problem.generation}
            for part in keys:
                box = present.get(part)
                if box is None:
                    continue
                read = box.answer if box.state == BoxState.CONFIRMED else box.reading
                state = _shown_state(box, is_in_review=part in in_review)
                rows.append(BoxRow(work.student.identifier, problem.number, part, read, state.value))
    return rows


def _boxes_by_variant(
    session: Session, assignment: Assignment, digests: Collection[str]
) -> dict[int, list[ScannedBox]]:
    pages = staff_pages(assignment).where(ScannedPage.state.in_([PageState.READ, PageState.SPARE]))
    digest = select(ScannedPage.digest).where(ScannedPage.id == ScannedBox.page_id).scalar_subquery()
    places = boxes_among(pages).with_only_columns(ScannedBox.variant_id, ScannedBox.generation, ScannedBox.part, digest)
    wanted = {tuple(place) for *place, of_page in session.execute(places) if of_page in digests}
    found = defaultdict(list)
    for box in session.scalars(read_boxes(assignment)):
        if (box.variant_id, box.generation, box.part) in wanted:
            found[box.variant_id].append(box)
    return found


def _shown_state(box: ScannedBox, *, is_in_review: bool) -> BoxState:
    is_emptied = box.state == BoxState.CONFIRMED and not box.answer
    if box.state == BoxState.BLANK or is_emptied:
        return BoxState.BLANK
    if box.state == BoxState.REVIEW or (box.state == BoxState.ACCEPTED and is_in_review):
        return BoxState.REVIEW
    return BoxState.ACCEPTED
