"""The markers' key: every student's answers, a table a problem."""

from pathlib import Path

from exgen.course.course import Course
from exgen.course.marks import answer_key
from exgen.files import write_atomically
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import parse_unit
from exgen.sheets.solutions import key_pdf


def print_key(course: Course, name: str, folder: Path) -> Path:
    headers: dict[int, dict[str, str]] = {}
    cells: dict[int, dict[str, list[str]]] = {}
    for row in answer_key(course, name):
        headers.setdefault(row.problem, {})[row.part] = (
            f"{row.part} ({parse_unit(row.unit).label})" if row.unit else row.part
        )
        shown = f"{format_number(row.value)} ± {format_number(row.tolerance, 2)}"
        cells.setdefault(row.problem, {}).setdefault(row.student, [row.student]).append(shown)
    tables = [(["Student", *headers[number].values()], list(rows.values())) for number, rows in cells.items()]
    path = folder / f"{name}-key.pdf"
    write_atomically(path, key_pdf(f"Key to {name}", tables, course.settings.paper))
    return path
