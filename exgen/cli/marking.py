"""Keys, answers and marks."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.console import as_shown
from exgen.cli.options import (
    AsJson,
    Columns,
    DryRun,
    Encoding,
    Name,
    OneStudent,
    OutFile,
    Processes,
    Scheduler,
    SheetName,
    this_course,
)
from exgen.cli.output import print_json, print_table, print_written
from exgen.course.commands.marking import UNDO_GOES_ALONE
from exgen.errors import ExgenError
from exgen.grading.results import StudentMarks, verdicts_to_count
from exgen.grading.verdicts import OF_OPEN_QUESTIONS, Verdict
from exgen.pairs import pairs

_KEY_FIGURES = 5
_TOLERANCE_FIGURES = 3
_LONGEST_ANSWER_SHOWN = 40


def key(name: Name, student: OneStudent = None, as_json: AsJson = False) -> None:
    """Show every student's right answers and tolerances."""
    if as_json:
        print_json(this_course.key(name, student))
        return
    rows = []
    for row in this_course.key(name, student, figures=_KEY_FIGURES):
        tolerance = _rounded(row.tolerance, _TOLERANCE_FIGURES)
        value = _rounded(row.value, _KEY_FIGURES)
        label = f"{row.problem}.{row.part}"
        rows.append((row.student, label, f"({row.letter})", f"{row.points:g}", row.unit, tolerance, value))
    print_table(("Student", "Part", "Letter", "Points", "Unit", "Tolerance", "Value"), rows)


def _rounded(value: float | str | None, figures: int) -> str:
    from exgen.mechanics.scalars import format_number

    if value is None:
        return ""
    return value if isinstance(value, str) else format_number(value, figures)


def submit(
    name: Name,
    file: Annotated[
        Path, typer.Argument(help="A table of answers, or a form's responses: CSV, TSV, xlsx, xls or ODS.")
    ],
    mapped: Annotated[list[str] | None, typer.Option("--map", help="TITLE=PART, as in 'Reaction at B=1.By'.")] = None,
    matches: Annotated[list[str] | None, typer.Option("--match", help="TYPED=ID, for a mistyped student.")] = None,
    skip_unmatched: Annotated[
        bool, typer.Option("--skip-unmatched", help="List strangers' rows; store the rest.")
    ] = False,
    submitted_at: Annotated[
        str | None, typer.Option(help="The time of rows that have none. Else they are on time.")
    ] = None,
    date_order: Annotated[str | None, typer.Option(help="dmy or mdy, where the dates do not show it.")] = None,
    again: Annotated[bool, typer.Option("--again", help="Let old rows with no time replace later answers.")] = False,
    undo: Annotated[bool, typer.Option("--undo", help="Take back the last import of this file.")] = False,
    dry_run: DryRun = False,
    columns: Columns = None,
    sheet: SheetName = None,
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """Store students' answers from a table."""
    if undo and as_json:
        raise ExgenError(UNDO_GOES_ALONE)
    outcome = this_course.submit(
        name,
        file,
        map=pairs(mapped, "--map", at_last_sign=True),
        match=pairs(matches, "--match"),
        skip_unmatched=skip_unmatched,
        submitted_at=submitted_at,
        date_order=date_order,
        again=again,
        undo=undo,
        dry_run=dry_run,
        column=pairs(columns, "--column"),
        sheet=sheet,
        encoding=encoding,
    )
    if isinstance(outcome, str):
        print(outcome)
    elif as_json:
        print_json(outcome)
    else:
        print(outcome.summary)


def grade(
    name: Name,
    student: OneStudent = None,
    diagnose: Annotated[bool, typer.Option(help="Name the mistake behind a wrong answer.")] = True,
    processes: Processes = None,
    scheduler: Scheduler = None,
    as_json: AsJson = False,
) -> None:
    """Mark the answers, and list those that could not be read."""
    # Diagnosis is slow, and the table of a whole class does not show it.
    shows_feedback = as_json or bool(student)
    marks = this_course.grade(
        name, student, diagnose=diagnose and shows_feedback, workers=processes, scheduler=scheduler
    )
    if as_json:
        print_json(marks)
        return
    _print_scores(marks)
    _print_answers(marks, only_unreadable=not student)
    if student:
        _print_open_answers(marks)
    else:
        _print_awaiting(name, marks)


def _print_scores(marks: Sequence[StudentMarks]) -> None:
    verdicts = verdicts_to_count(marks)
    rows = []
    for row in marks:
        tally = Counter(part.verdict for part in row.parts)
        counts = [tally[verdict] for verdict in verdicts]
        rows.append([row.student, row.name, f"{row.score:g} / {row.out_of:g}", *counts])
    labels = [verdict.label for verdict in verdicts]
    print_table(["Student", "Name", "Score", *labels], rows)


def _print_answers(marks: Sequence[StudentMarks], *, only_unreadable: bool) -> None:
    rows = []
    for row in marks:
        for part in row.parts:
            is_unsettled = part.verdict is Verdict.UNREADABLE and not part.overridden
            if is_unsettled or not only_unreadable:
                label = f"{part.problem}.{part.part}"
                answer = part.answer[:_LONGEST_ANSWER_SHOWN]
                rows.append((row.student, label, answer, part.verdict, f"{part.points:g}", part.feedback))
    if not rows:
        return
    print()
    if only_unreadable:
        print("These could not be read. Settle each with a corrected row or `exgen override`.")
    print_table(("Student", "Part", "Answer", "Verdict", "Points", "Feedback"), rows)


def _print_open_answers(marks: Sequence[StudentMarks]) -> None:
    """In full, since the table cuts an answer short."""
    for row in marks:
        for part in row.parts:
            if part.verdict in OF_OPEN_QUESTIONS and part.answer:
                print(f"\nThe answer to {part.problem}.{part.part}:")
                for line in part.answer.splitlines():
                    print("  " + as_shown("".join(letter if letter.isprintable() else " " for letter in line)))


def _print_awaiting(name: str, marks: Sequence[StudentMarks]) -> None:
    rows = [(row.student, row.name, ", ".join(row.awaiting)) for row in marks if row.awaiting]
    if not rows:
        return
    if any(row.in_review for row in marks):
        print(f"\nThese await marking, so their scores are unfinished. `exgen review {name}` has the scanned ones.")
    else:
        how = f"Read each with `exgen grade {name} --student ID`, and mark it with `exgen override`."
        print(f"\nThese await marking. {how}")
    print_table(("Student", "Name", "Parts"), rows)


def gradebook(
    out: OutFile,
    name: Annotated[str | None, typer.Argument(help="The assignment. Without it, the whole term.")] = None,
    form: Annotated[
        str | None, typer.Option("--format", help="csv, xlsx, canvas, moodle, blackboard or brightspace.")
    ] = None,
    out_of: Annotated[float | None, typer.Option(help="Scale each assignment's marks to this maximum.")] = None,
    processes: Processes = None,
) -> None:
    """Write the marks to a file, for you or for a learning platform."""
    written = this_course.gradebook(name, out, format=form, out_of=out_of, workers=processes)
    for path in written.files:
        print_written(path)
    for instruction in written.instructions:
        print(instruction)


def report(
    name: Name,
    out: Annotated[Path | None, typer.Option(help="The .html or .pdf file. By default, NAME-report.html.")] = None,
    processes: Processes = None,
    scheduler: Scheduler = None,
) -> None:
    """Report scores, hard parts, common mistakes and answers that match a classmate's key."""
    print_written(this_course.report(name, out, workers=processes, scheduler=scheduler))
