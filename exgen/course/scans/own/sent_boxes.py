"""The record of what a student submitted from a photograph.

Submitted boxes move from the draft to a copy of its page, so that a problem which is left out goes on counting for
nothing. A draft with no ink left on it is deleted.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Select, exists
from sqlalchemy.orm import Session

from exgen.course.scans.kept_pages import add_copy
from exgen.course.scans.own.checking import Entry
from exgen.course.scans.own.drafts import Draft, delete_drafts, own_pages
from exgen.files import storable
from exgen.grading.policy import days_late
from exgen.sentences import listed
from exgen.store import queries
from exgen.store.scan_tables import BoxState, PageState, Scan, ScannedBox, ScannedPage
from exgen.store.scanned_answers import boxes_in_use, rewrite_attempts
from exgen.store.student_work import StudentAssignment, StudentProblem

_HANDED_IN = "The student handed in this picture to be marked."


@dataclass(frozen=True)
class Handed:
    """One problem that was taken, with the time that it has."""

    entry: Entry
    draft: Draft
    at: datetime


def drawings_in_review(session: Session, assignment: StudentAssignment, problem: StudentProblem) -> list[ScannedBox]:
    return list(session.scalars(_sent(assignment, problem).where(ScannedBox.state == BoxState.REVIEW)))


def times_marked(session: Session, assignment: StudentAssignment, problem: StudentProblem, part: str) -> int:
    """How many of the student's pictures of this part staff have dealt with."""
    is_marked = ScannedBox.state.in_([BoxState.CONFIRMED, BoxState.MARKED])
    return len(session.scalars(_sent(assignment, problem).where(ScannedBox.part == part, is_marked)).all())


def _sent(assignment: StudentAssignment, problem: StudentProblem) -> Select[ScannedBox]:
    return boxes_in_use().where(own_pages(assignment, PageState.SENT), ScannedBox.variant_id == problem.variant_id)


def drop(session: Session, draft: Draft) -> None:
    """For a problem whose draft adds nothing to what was submitted before."""
    for box in draft.boxes.values():
        session.delete(box)


def store(session: Session, assignment: StudentAssignment, handed: Sequence[Handed]) -> None:
    by_time = defaultdict(list)
    for each in handed:
        by_time[each.at].append(each)
    for at, together in by_time.items():
        _store_scan(session, assignment, together, at)
    has_ink = exists().where(ScannedBox.page_id == ScannedPage.id, ScannedBox.state != BoxState.BLANK)
    delete_drafts(session, assignment, ~has_ink)


def _store_scan(session: Session, assignment: StudentAssignment, handed: Sequence[Handed], at: datetime) -> None:
    assignment_row = queries.assignment_named(session, assignment.name)
    scan = Scan(assignment_id=assignment_row.id, student_id=assignment.student.id, submitted_at=at)
    session.add(scan)
    session.flush()
    copies: dict[int, ScannedPage] = {}
    to_rewrite = []
    for each in handed:
        problem = assignment.problem(each.entry.problem)
        has_superseded = _supersede(session, assignment, problem, each)
        if has_superseded or each.entry.drawn:
            to_rewrite.append(problem.variant_id)
        for part, box in each.draft.boxes.items():
            if part not in each.entry.answers and part not in each.entry.drawn:
                session.delete(box)
                continue
            if box.page_id not in copies:
                copies[box.page_id] = add_copy(session, each.draft.pages[box.page_id], scan.id, PageState.SENT)
            _move(box, copies[box.page_id], each.entry)
    rewrite_attempts(session, to_rewrite)
    numbers = listed([str(each.entry.problem) for each in handed])
    problems = f"problem {numbers}" if len(handed) == 1 else f"problems {numbers}"
    queries.record(session, assignment_row, f"Submitted {problems} from a photograph.", assignment.student.id)


def _supersede(session: Session, assignment: StudentAssignment, problem: StudentProblem, handed: Handed) -> bool:
    """Takes out of review the earlier pictures of parts that are answered again. Says whether there were any.

    Where the best attempt counts, a picture that was less late may be the best, and stays.
    """
    terms = assignment.terms
    answered = {*handed.entry.answers, *handed.entry.drawn}
    waiting = _sent(assignment, problem).where(ScannedBox.state == BoxState.REVIEW, ScannedBox.part.in_(answered))
    earlier = []
    for box, at in session.execute(waiting.add_columns(Scan.submitted_at)):
        if terms.policy.count == "last" or days_late(at, terms.due) == days_late(handed.at, terms.due):
            earlier.append(box)
    for box in earlier:
        session.delete(box)
    return bool(earlier)


def _move(box: ScannedBox, page: ScannedPage, entry: Entry) -> None:
    box.page_id = page.id
    if box.part in entry.drawn:
        box.state = BoxState.REVIEW
        box.doubt = _HANDED_IN
    else:
        box.state = BoxState.SENT
        box.answer = storable(entry.answers[box.part])
