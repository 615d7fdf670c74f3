"""Students' answer pages, and the record of them by which a scan is read."""

import hashlib
import hmac
from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.sheets.answer_pages.arranging import arrange
from exgen.sheets.answer_pages.boxes import AnswerPage, Box
from exgen.store import queries
from exgen.store.scan_tables import PrintedPage
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import CODE_LENGTH, CODE_LETTERS


def answer_pages(course: Course, assignment: StudentAssignment) -> list[AnswerPage]:
    """As they would be printed now. The same pages always have the same codes, so printing again changes nothing."""
    arranged = arrange({problem.number: problem.keys for problem in assignment.problems})
    pages = []
    for number, boxes in enumerate(arranged, 1):
        code = _code(course, assignment, number, boxes)
        pages.append(AnswerPage(code=code, number=number, count=len(arranged), boxes=boxes))
    return pages


def _code(course: Course, assignment: StudentAssignment, number: int, boxes: Sequence[Box]) -> str:
    """A signature of the assignment, the student, their variants and the page, which nobody can guess."""
    on_page = {box.problem for box in boxes}
    variants = [
        (problem.variant_id, problem.generation, sorted(problem.values.items()))
        for problem in assignment.problems
        if problem.number in on_page
    ]
    signed = repr(["answer page", assignment.name, assignment.student.id, variants, number, boxes])
    signature = hmac.digest(course.secret.encode(), signed.encode(), hashlib.sha256)
    return "".join(CODE_LETTERS[byte % len(CODE_LETTERS)] for byte in signature[:CODE_LENGTH])


def record_pages(course: Course, session: Session, assignment: StudentAssignment) -> list[PrintedPage]:
    """The rows of the student's present pages, which are added if they are new. Call it before they are printed."""
    if not assignment.problems:
        return []
    assignment_id = queries.assignment_named(session, assignment.name).id
    rows = []
    for page in answer_pages(course, assignment):
        row = session.scalar(select(PrintedPage).filter_by(code=page.code))
        if row is None:
            row = PrintedPage(
                assignment_id=assignment_id,
                student_id=assignment.student.id,
                code=page.code,
                number=page.number,
                count=page.count,
                boxes=[box.stored() for box in page.boxes],
                generations={str(box.problem): assignment.problem(box.problem).generation for box in page.boxes},
            )
            session.add(row)
        rows.append(row)
    session.flush()
    return rows


def boxes_of(page: PrintedPage) -> list[Box]:
    return [Box.from_stored(box) for box in page.boxes]
