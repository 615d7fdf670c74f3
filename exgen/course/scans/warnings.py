"""What to say wherever marks are given out while scanning is unfinished."""

from sqlalchemy import func

from exgen.acting import advice
from exgen.course.course import Course
from exgen.course.scans.kept_pages import HELD, staff_pages
from exgen.course.scans.reviewing import waiting_boxes
from exgen.sentences import counted, first_few
from exgen.store import queries
from exgen.store.scan_tables import ScannedPage


def scan_warnings(course: Course, name: str) -> list[str]:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        held = staff_pages(assignment).where(ScannedPage.state.in_(HELD)).order_by(None)
        held_count = session.scalar(held.with_only_columns(func.count(ScannedPage.id)))
        waiting = waiting_boxes(session, assignment, course.settings.decimal_mark)
    warnings = []
    if waiting:
        who = first_few(sorted({box.student for box in waiting}))
        how = advice(command=f"`exgen review {name}` lists them.", page="The assignment's page leads to the review.")
        warnings.append(
            f"{name} has {counted(len(waiting), 'scanned answer')} in review. "
            f"These students' marks are unfinished, and are left out of gradebooks: {who}. {how}"
        )
    if held_count:
        how = advice(
            command=f"`exgen scans report {name}` lists what to assign or discard.",
            page="The assignment's page of scans lists what to assign or discard.",
        )
        warnings.append(f"{name} has {counted(held_count, 'scanned page')} held, so some answers may not count. {how}")
    return warnings
