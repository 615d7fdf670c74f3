"""Work on paper: a student's printed files, and tables of answers."""

from typing import Annotated

from fastapi import Query, Response

from exgen.course.assignments.printing import Document, Style, print_to_cache
from exgen.course.marks.totals import class_assignments
from exgen.course.submissions import submitting
from exgen.course.submissions.submitting import Receipt
from exgen.exchange.timestamps import DateOrder, read_moment
from exgen.pairs import pairs
from exgen.store.queries import NotFound
from exgen.store.student_work import no_sheet_yet
from exgen.web.api.callers import INSTRUCTORS_TOKEN_ONLY, Done, staff_api
from exgen.web.api.uploads import SentTable
from exgen.web.responses import download
from exgen.web.sessions import TheCourse
from exgen.workers import Workers

router = staff_api("/assignments/{name}")


@router.get("/files/{document}.pdf")
def printed_file(course: TheCourse, name: str, document: Document, student: str, scannable: bool = False) -> Response:
    """One student's sheet, worked solutions or marked sheet. A `scannable` sheet ends with answer pages."""
    (assignment,) = class_assignments(course, name, student)
    if not assignment.problems or assignment.student.has_left:
        raise NotFound(no_sheet_yet(student))
    printed = print_to_cache(course, [assignment], document, Workers(1), style=Style(scannable=scannable))
    return download(printed.files[0].read_bytes(), f"{name}-{document}.pdf")


@router.post("/answers")
def submit_table(
    course: TheCourse,
    name: str,
    table: SentTable,
    map: Annotated[list[str] | None, Query(description="HEADING=PART, as in Reaction at B=1.By.")] = None,
    match: Annotated[list[str] | None, Query(description="TYPED=ID, for a mistyped student.")] = None,
    skip_unmatched: bool = False,
    submitted_at: Annotated[str | None, Query(description="The time of rows that have none.")] = None,
    date_order: DateOrder | None = None,
    again: bool = False,
    dry_run: bool = False,
) -> Receipt:
    """Stores the answers in the table that is the request's body: all of them, or none."""
    options = submitting.Options(
        date_order=date_order,
        mapped=pairs(map, "A question", at_last_sign=True),
        matches=pairs(match, "A student"),
        submitted_at=read_moment(submitted_at, course.zone, date_order) if submitted_at else None,
        again=again,
        skip_unmatched=skip_unmatched,
        dry_run=dry_run,
    )
    return submitting.submit(course, name, table, options)


@router.delete("/answers", dependencies=INSTRUCTORS_TOKEN_ONLY)
def undo_table(course: TheCourse, name: str, file: str) -> Done:
    """Takes back the last import of the file with this name."""
    return Done(message=submitting.undo_import(course, name, file))
