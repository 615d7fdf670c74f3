"""Tables of a whole class: the markers' key, the blank answer table, the gradebook and the private links."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.course.access import printed_code
from exgen.course.course import Course
from exgen.course.marks import class_papers, grade
from exgen.course.roster import list_students
from exgen.errors import ExgenError
from exgen.exchange.gradebooks import FORMATS, PLATFORMS, Column, Gradebook
from exgen.exchange.workbooks import Cell
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import parse_unit
from exgen.problems.fields import check_word
from exgen.sheets.pages import Listing
from exgen.sheets.pdf import render_pdf
from exgen.sheets.sheet import private_link
from exgen.store import queries
from exgen.store.papers import Paper
from exgen.workers import Workers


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


def gradebook(course: Course, name: str | None, form: str, workers: Workers) -> tuple[dict[str, bytes], list[str]]:
    """Of one assignment or, with no `name`, of all; and any warnings.

    The file is under "". A platform gets one an assignment, under its name, where one file would need blanks.
    """
    form = check_word(form, tuple(FORMATS))
    with course.database.reading() as session:
        names, headers = (
            [name] if name else list(queries.active_assignments(session)),
            queries.course_row(session).grade_columns,
        )
    if not names:
        raise ExgenError("the course has no assignments yet.")
    columns = [_column(course, each, workers) for each in names]
    titles = [column.title for column in columns]
    columns = [replace(c, title=f"{c.title} ({c.name})") if titles.count(c.title) > 1 else c for c in columns]
    everyone = list_students(course, with_those_who_left=True)
    book = Gradebook([p for p in everyone if any(p.id in column.marks for column in columns)], columns, headers)
    books = {"": book}
    if form in PLATFORMS and any(len({c.grade(person) is None for c in columns}) > 1 for person in book.people):
        books = {column.name: replace(book, columns=[column]) for column in columns}
        book.warnings.append(
            "some students lack a grade, and a blank would erase one, so each assignment has its own file."
        )
    return {label: FORMATS[form](each) for label, each in books.items()}, list(dict.fromkeys(book.warnings))


def _column(course: Course, name: str, workers: Workers) -> Column:
    everyone = class_papers(course, name)
    marks = grade(course, everyone, workers, diagnose=False)
    title, out_of = (everyone[0].title, marks[0].out_of) if marks else (name, 0.0)
    return Column(name, title, out_of, {row.student: row for row in marks})
