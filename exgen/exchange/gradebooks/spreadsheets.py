"""Gradebooks for people to read. They list every student."""

from collections.abc import Iterator, Mapping, Sequence

from exgen.exchange.gradebooks.book import Column, Gradebook, hundredths
from exgen.exchange.tables import write_csv
from exgen.exchange.workbooks import Cell, write_workbook
from exgen.grading.results import PartMark, StudentMarks
from exgen.grading.verdicts import Verdict

Rows = Iterator[Sequence[Cell]]
_WHO = ("Student ID", "Name", "Email")
WEIGHTED_TOTAL = "Weighted total (%)"
_AWAITING = "Awaiting marking"


def to_csv(book: Gradebook) -> bytes:
    return write_csv(_summary(book))


def to_xlsx(book: Gradebook) -> bytes:
    sheets = {"Marks": _summary(book)}
    for number, column in enumerate(book.columns, 1):
        sheets[f"{number} {column.name}"] = _by_part(column)
    return write_workbook(sheets)


def _summary(book: Gradebook) -> Rows:
    rows = _by_problem(book.columns[0]) if len(book.columns) == 1 else _by_assignment(book)
    if book.weighted_totals is None:
        return rows
    totals = {student: total for student, total in book.weighted_totals.items() if not book.is_in_review(student)}
    return _with_weighted_totals(rows, totals)


def _with_weighted_totals(rows: Rows, totals: Mapping[str, float | None]) -> Rows:
    """They come last, so that no other column moves."""
    yield [*next(rows), WEIGHTED_TOTAL]
    for row in rows:
        total = totals.get(str(row[0]))
        yield [*row, None if total is None else hundredths(total)]


def _by_assignment(book: Gradebook) -> Rows:
    """The total adds up the rounded marks, as a platform would."""
    is_unfinished = any(column.is_unfinished for column in book.columns)
    header = [*_WHO, *(column.title for column in book.columns), "Total", "Out of"]
    yield [*header, _AWAITING] if is_unfinished else header
    maximum = hundredths(sum(column.maximum for column in book.columns))
    for person in book.people:
        grades = [column.grade(person) for column in book.columns]
        total = None if book.is_in_review(person.id) else hundredths(sum(filter(None, grades)))
        row: list[Cell] = [person.id, person.name, person.email, *grades, total, maximum]
        if is_unfinished:
            row.append(", ".join(column.title for column in book.columns if column.awaits_marking(person)))
        yield row


def _by_problem(column: Column) -> Rows:
    everyone = column.marks.values()
    numbers = sorted({part.problem for marks in everyone for part in marks.parts})
    has_additions = any(_added_by_regrade(column, marks) for marks in everyone)
    titles = [f"Problem {number}" for number in numbers]
    if has_additions:
        titles.append("Added by a regrade")
    is_unfinished = column.is_unfinished
    header = [*_WHO, "Submitted", *titles, "Score", "Out of"]
    yield [*header, _AWAITING] if is_unfinished else header
    for marks in everyone:
        points = [_problem_mark(column, marks, number) for number in numbers]
        if has_additions:
            points.append(_added_by_regrade(column, marks))
        submitted = "yes" if marks.has_grade else "no"
        score = column.score(marks)
        row: list[Cell] = [marks.student, marks.name, marks.email, submitted, *points, score, column.maximum]
        if is_unfinished:
            row.append(", ".join(marks.awaiting))
        yield row


def _problem_mark(column: Column, marks: StudentMarks, number: int) -> float | None:
    parts = [part for part in marks.parts if part.problem == number]
    if any(part.in_review for part in parts):
        return None
    return column.shown(sum(part.points for part in parts), sum(part.out_of for part in parts))


def _added_by_regrade(column: Column, marks: StudentMarks) -> float:
    added = marks.score - sum(part.points for part in marks.parts)
    return column.shown(max(0.0, added), column.points)


def _part_mark(column: Column, part: PartMark) -> Cell:
    if part.verdict is Verdict.AWAITING_MARKING:
        return _AWAITING
    return column.shown(part.points, part.out_of)


def _by_part(column: Column) -> Rows:
    # A latecomer with no sheet has no parts.
    parts = max((marks.parts for marks in column.marks.values()), key=len, default=[])
    labels = [f"{part.problem}.{part.part}" for part in parts]
    yield ["Student ID", "Name", "Score", *labels, *(f"{label} answer" for label in labels)]
    for marks in column.marks.values():
        points = [_part_mark(column, part) for part in marks.parts]
        answers = [part.answer for part in marks.parts]
        yield [marks.student, marks.name, column.score(marks), *points, *answers]
