"""The marks of one assignment, or of the whole term, as files."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from exgen.acting import advice
from exgen.course.admin.roster import list_students
from exgen.course.course import Course
from exgen.course.marks.scores import Score, Scored
from exgen.course.marks.term import tabulate
from exgen.course.marks.totals import awaiting_warnings, class_assignments, grade
from exgen.course.scans.warnings import scan_warnings
from exgen.errors import ExgenError
from exgen.exchange.gradebooks import FORMATS, PLATFORMS, Column, Gradebook
from exgen.exchange.questions.export import zipped
from exgen.grading.results import StudentMarks
from exgen.store import queries
from exgen.store.tables import Assignment
from exgen.workers import Workers
from exgen.yaml_input.fields import check_word

MAX_OUT_OF = 1_000_000


class NamedFile(NamedTuple):
    name: str
    data: bytes


class GradebookFiles(NamedTuple):
    """A lone file is under "", and several are under their assignments' names. `instructions` say how to import."""

    files: dict[str, bytes]
    warnings: list[str]
    instructions: list[str]

    def as_one_file(self, name: str | None, form: str) -> NamedFile:
        """For a download, given what they were asked for by. Several files are zipped."""
        ending = "xlsx" if form.lower() == "xlsx" else "csv"
        if "" in self.files:
            return NamedFile(f"{name or 'term'}-{form}.{ending}", self.files[""])
        files = {f"{label}.{ending}": data for label, data in self.files.items()}
        return NamedFile(f"term-{form}.zip", zipped(files))


def gradebook(
    course: Course, name: str | None, form: str, workers: Workers, out_of: float | None = None
) -> GradebookFiles:
    """Of one assignment or, with no `name`, of all. `out_of` scales each of them to that maximum."""
    form = check_word(form, tuple(FORMATS))
    if out_of is not None:
        _check_maximum(out_of)
    with course.database.reading() as session:
        if name:
            assignments = [queries.assignment_named(session, name)]
        else:
            assignments = list(queries.active_assignments(session).values())
        stored = queries.course_row(session)
        headers = stored.grade_columns
        maxima = stored.grade_maxima
    if not assignments:
        raise ExgenError("the course has no assignments yet.")
    columns = []
    scored = []
    for assignment in assignments:
        issued = class_assignments(course, assignment.name)
        marks = grade(course, issued, workers, diagnose=False)
        columns.append(_column(assignment, marks, out_of))
        scored.append(Scored(assignment, issued, [Score.of(row) for row in marks]))
    columns = _with_distinct_titles(columns)
    everyone = list_students(course, with_those_who_left=True)
    people = [person for person in everyone if any(person.id in column.marks for column in columns)]
    book = Gradebook(people, columns, headers, maxima)
    if not name and any(assignment.weight is not None for assignment in assignments):
        book = replace(book, weighted_totals={row.student: row.total for row in tabulate(course, scored).students})
    for column in columns:
        book.warnings.extend(awaiting_warnings(column.name, column.marks.values()))
        book.warnings.extend(scan_warnings(course, column.name))

    write = FORMATS[form]
    if form in PLATFORMS and _needs_blanks(book):
        book.warn("some students lack a grade, and a blank would erase one, so each assignment has its own file.")
        files = {column.name: write(replace(book, columns=[column])) for column in columns}
    else:
        files = {"": write(book)}
    return GradebookFiles(files, book.warnings, book.instructions)


def _check_maximum(out_of: float) -> None:
    if not 0 < out_of <= MAX_OUT_OF or round(out_of, 2) != out_of:
        maximum = advice(command="the maximum (--out-of)", page="the maximum")
        raise ExgenError(f"{maximum} must be from 0.01 to {MAX_OUT_OF:,} with two decimals at most, not {out_of:.12g}.")


def _column(assignment: Assignment, marks: Sequence[StudentMarks], out_of: float | None) -> Column:
    name = assignment.name
    if not marks:
        return Column(name, title=name, points=0.0, marks={}, scaled_to=out_of)
    by_student = {row.student: row for row in marks}
    return Column(name, title=assignment.title, points=marks[0].out_of, marks=by_student, scaled_to=out_of)


def _with_distinct_titles(columns: Sequence[Column]) -> list[Column]:
    titles = [column.title for column in columns]
    distinct = []
    for column in columns:
        if titles.count(column.title) > 1:
            distinct.append(replace(column, title=f"{column.title} ({column.name})"))
        else:
            distinct.append(column)
    return distinct


def _needs_blanks(book: Gradebook) -> bool:
    """Whether somebody has a grade in one column and none in another."""
    for person in book.people:
        graded = [column.has_grade(person) for column in book.columns]
        if any(graded) and not all(graded):
            return True
    return False
