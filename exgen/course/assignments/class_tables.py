"""Tables of a whole class: the markers' key, the blank answer table and the private links."""

from collections.abc import Sequence

from exgen.course.admin.access import printed_code
from exgen.course.course import Course
from exgen.exchange.workbooks import Cell
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import parse_unit
from exgen.sheets.pages import Listing
from exgen.sheets.pdf import render_pdf
from exgen.sheets.sheet import private_link
from exgen.store import queries
from exgen.store.student_work import Paper


def _with_unit(name: str, key: Key) -> str:
    return f"{name} ({parse_unit(key.unit).label})" if key.unit else name


def key_text(key: Key) -> str:
    return (
        f"{format_number(key.value)} ± {format_number(key.tolerance, 2)}" if isinstance(key, NumberKey) else key.shown
    )


def key_pdf(course: Course, everyone: Sequence[Paper]) -> bytes:
    served = [paper for paper in everyone if paper.work]
    listings = [
        Listing(
            f"Problem {work.number}",
            ["Student", *(_with_unit(name, key) for name, key in work.keys.items())],
            [[paper.student, *map(key_text, paper.work[k].keys.values())] for paper in served],
        )
        for k, work in enumerate(served[0].work if served else ())
    ]
    title = f"Key to {everyone[0].assignment}"
    return render_pdf("print/listings.html", course.settings.paper, title=title, figures=[], listings=listings)


def blank_answer_table(everyone: Sequence[Paper]) -> list[list[Cell]]:
    served = [paper for paper in everyone if paper.work and not paper.has_left]
    labels = [_with_unit(f"{w.number}.{name}", key) for p in served[:1] for w in p.work for name, key in w.keys.items()]
    rows: list[list[Cell]] = [[paper.student, paper.name, *[""] * len(labels)] for paper in served]
    return [["Student ID", "Name", *labels], *rows]


def links_table(course: Course, address: str) -> list[list[Cell]]:
    with course.database.reading() as session:
        codes = {student: printed_code(student.code) for student in queries.students(session) if not student.left_at}
    rows: list[list[Cell]] = [
        [s.identifier, s.name, s.email, private_link(address, code), code] for s, code in codes.items()
    ]
    return [["Student ID", "Name", "Email", "Link", "Code"], *rows]
