"""What to say wherever marks are given out while scanning is unfinished."""

from exgen.acting import advice
from exgen.course.course import Course
from exgen.course.scans.kept_pages import HELD, staff_pages
from exgen.course.scans.reviewing import waiting_boxes
from exgen.course.scans.survey import Survey
from exgen.sentences import counted, first_few
from exgen.store import queries


def scan_warnings(course: Course, name: str) -> list[str]:
    """A student with no page at all has no grade, and may have been absent, so only the report names them."""
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        waiting = waiting_boxes(session, assignment, course.settings.decimal_mark)
        pages = session.scalars(staff_pages(assignment)).all()
        held_count = sum(page.state in HELD for page in pages)
        incomplete = Survey(session, assignment).incomplete(pages) if pages else []
    warnings = []
    if waiting:
        who = first_few(sorted({box.student for box in waiting}))
        how = advice(command=f"`exgen review {name}` lists them.", page="The assignment's page leads to the review.")
        warnings.append(
            f"{name} has {counted(len(waiting), 'scanned answer')} in review. "
            f"These students' marks are unfinished, and are left out of gradebooks: {who}. {how}"
        )
    how = advice(command=f"See `exgen scans report {name}`.", page="See the assignment's page of scans.")
    if held_count:
        warnings.append(f"{name} has {counted(held_count, 'scanned page')} held, so some answers may not count. {how}")
    if incomplete:
        who = first_few(incomplete)
        warnings.append(f"in {name}, these students' marks lack a page that is missing or outdated: {who}. {how}")
    return warnings
