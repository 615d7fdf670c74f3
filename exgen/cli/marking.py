"""Keys, answers and marks."""

from collections import Counter
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Protocol, TypeVar

import typer

from exgen.cli.output import AsJson, Encoding, Name, print_json, print_table, warn
from exgen.errors import ExgenError

OneStudent = Annotated[str | None, typer.Option(help="Show only the student with this id.")]


class GradebookFormat(StrEnum):
    CSV = "csv"


class _OfStudent(Protocol):
    @property
    def student(self) -> str: ...


Row = TypeVar("Row", bound=_OfStudent)


def _only(student: str | None, rows: list[Row]) -> list[Row]:
    chosen = [row for row in rows if student is None or row.student.casefold() == student.casefold()]
    if not chosen:
        raise ExgenError(f"no student with the id '{student}' has this assignment.")
    return chosen


def key(name: Name, student: OneStudent = None, as_json: AsJson = False) -> None:
    """Show every student's right answers and tolerances."""
    from exgen.course.course import Course
    from exgen.course.marks import answer_key
    from exgen.mechanics.scalars import format_number

    rows = _only(student, answer_key(Course.open(Path()), name))
    if as_json:
        print_json(rows)
        return
    print_table(
        ("Student", "Part", "Value", "Tolerance", "Unit", "Points"),
        (
            (
                r.student,
                f"{r.problem}.{r.part}",
                format_number(r.value, 5),
                format_number(r.tolerance, 3),
                r.unit,
                f"{r.points:g}",
            )
            for r in rows
        ),
    )


def submit(
    name: Name,
    file: Annotated[Path, typer.Argument(help="CSV: student,problem,part,answer or student,1.By,1.MA.")],
    again: Annotated[bool, typer.Option("--again", help="Let a table imported before replace later answers.")] = False,
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """Store students' answers from a table."""
    from exgen.course import submitting
    from exgen.course.course import Course
    from exgen.exchange.answers import read_answers

    course, (rows, warnings) = Course.open(Path()), read_answers(file, encoding)
    receipt = submitting.submit(course, name, rows, file.name, again=again)
    warn(warnings)
    if as_json:
        print_json(receipt)
    elif receipt.seen_before:
        print("These answers were imported before, so nothing was added. --again makes them the latest.")
    else:
        print(f"Stored {receipt.stored} answer(s); {receipt.repeated} were there already.")


def grade(name: Name, student: OneStudent = None, as_json: AsJson = False) -> None:
    """Mark the latest answers."""
    from exgen.course import marks
    from exgen.course.course import Course
    from exgen.grading.judging import Verdict

    rows = _only(student, marks.grade(Course.open(Path()), name))
    warn(f"{row.student} has no sheet yet. Run `exgen assign` again." for row in rows if not row.parts)
    if as_json:
        print_json(rows)
        return
    counts = ((row, Counter(part.verdict for part in row.parts)) for row in rows)
    print_table(
        ("Student", "Name", "Score", *(verdict.replace("_", " ").capitalize() for verdict in Verdict)),
        (
            (row.student, row.name, f"{row.score:g} / {row.out_of:g}", *(count[v] for v in Verdict))
            for row, count in counts
        ),
    )
    details = [
        (row.student, f"{part.problem}.{part.part}", part.answer[:40], part.verdict, part.feedback)
        for row in rows
        for part in row.parts
        if student or part.verdict is Verdict.UNREADABLE
    ]
    if details:
        print("" if student else "\nThese could not be read and score nothing. Submit corrected rows to settle them.")
        print_table(("Student", "Part", "Answer", "Verdict", "Feedback"), details)


def gradebook(
    name: Name,
    out: Annotated[Path, typer.Option(help="The file to write.")],
    _format: Annotated[GradebookFormat, typer.Option("--format", help="The kind of file.")] = GradebookFormat.CSV,
) -> None:
    """Write the marks to a file."""
    from exgen.course import marks
    from exgen.course.course import Course
    from exgen.files import write_atomically

    rows = marks.grade(Course.open(Path()), name)
    write_atomically(out, marks.gradebook_csv(rows))
    print(f"Wrote the marks of {len(rows)} student(s) to {out}.")
