"""The compact table of every student's keys, for those who mark on paper."""

from collections.abc import Sequence

from exgen.course.course import Course
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import parse_unit
from exgen.sheets.pages import Listing
from exgen.sheets.pdf import render_pdf
from exgen.store.student_work import StudentAssignment


def column_heading(name: str, key: Key) -> str:
    """A part's name with the unit of its answers."""
    return f"{name} ({parse_unit(key.unit).label})" if key.unit else name


def key_text(key: Key) -> str:
    if isinstance(key, NumberKey):
        return f"{format_number(key.value)} ± {format_number(key.tolerance, 2)}"
    return key.shown


def key_pdf(course: Course, everyone: Sequence[StudentAssignment]) -> bytes:
    served = [assignment for assignment in everyone if assignment.problems]
    numbers = [problem.number for problem in served[0].problems] if served else []
    listings = [_listing(served, number) for number in numbers]
    title = f"Key to {everyone[0].name}"
    return render_pdf("print/listings.html", course.settings.paper, title=title, figures=[], listings=listings)


def _listing(served: Sequence[StudentAssignment], number: int) -> Listing:
    headings = [column_heading(name, key) for name, key in served[0].problem(number).keys.items()]
    rows = []
    for assignment in served:
        keys = assignment.problem(number).keys.values()
        rows.append([assignment.student.identifier, *map(key_text, keys)])
    return Listing(f"Problem {number}", ["Student", *headings], rows)
