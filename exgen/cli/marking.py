"""Keys, answers and marks."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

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
)
from exgen.cli.output import print_json, print_table, warn
from exgen.errors import ExgenError
from exgen.pairs import pairs


def key(name: Name, student: OneStudent = None, as_json: AsJson = False) -> None:
    """Show every student's right answers and tolerances."""
    from exgen.course.course import Course
    from exgen.course.marks.totals import answer_key, class_assignments
    from exgen.mechanics.scalars import format_number

    def shown(value: float | str | None, figures: int) -> str:
        return value or "" if value is None or isinstance(value, str) else format_number(value, figures)

    rows = list(answer_key(class_assignments(Course.open(), name, student), 12 if as_json else 5))
    if as_json:
        print_json(rows)
        return
    print_table(
        ("Student", "Part", "Points", "Unit", "Tolerance", "Value"),
        (
            (r.student, f"{r.problem}.{r.part}", f"{r.points:g}", r.unit, shown(r.tolerance, 3), shown(r.value, 5))
            for r in rows
        ),
    )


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
    from exgen.course.course import Course
    from exgen.course.submissions import submitting
    from exgen.exchange.tables import Source
    from exgen.exchange.timestamps import DateOrder, read_moment
    from exgen.yaml_input.fields import check_word

    course, order = Course.open(), DateOrder(check_word(date_order, tuple(DateOrder))) if date_order else None
    if undo:
        if dry_run or as_json:
            raise ExgenError("--undo goes with neither --dry-run nor --json.")
        print(submitting.undo_import(course, name, str(file)))
        return
    at = read_moment(submitted_at, course.zone, order) if submitted_at else None
    titles, strangers = pairs(mapped, "--map", at_last_sign=True), pairs(matches, "--match")
    options = submitting.Options(order, titles, strangers, at, again, skip_unmatched, dry_run)
    receipt = submitting.submit(course, name, Source.at(file, encoding, sheet, pairs(columns, "--column")), options)
    warn([*receipt.warnings, *(f"{row} The row was not stored." for row in receipt.unmatched)])
    if as_json:
        print_json(receipt)
    else:
        print(receipt.summary)


def grade(
    name: Name,
    student: OneStudent = None,
    diagnose: Annotated[bool, typer.Option(help="Name the mistake behind a wrong answer.")] = True,
    processes: Processes = None,
    scheduler: Scheduler = None,
    as_json: AsJson = False,
) -> None:
    """Mark the answers, and list those that could not be read."""
    from exgen.course.course import Course
    from exgen.course.marks import totals as marks
    from exgen.grading.verdicts import Verdict
    from exgen.store.student_work import no_sheet_yet
    from exgen.workers import Workers

    course = Course.open()
    with Workers(processes, scheduler) as workers:
        everyone = marks.class_assignments(course, name, student)
        rows = marks.grade(course, everyone, workers, diagnose=diagnose and bool(as_json or student))
    warn(no_sheet_yet(row.student) for row in rows if not row.parts)
    if late := sum(any(part.days_late for part in row.parts) for row in rows):
        warn(
            [f"{late} student(s) were late. The assignment's `late_penalty` or `exgen extend` changes what that costs."]
        )
    warn(marks.uncounted_warnings((row.student, number) for row in rows for number in row.uncounted))
    warn(marks.override_warnings((row.student, part) for row in rows for part in row.held_down))
    if as_json:
        print_json(rows)
        return
    counts = ((row, Counter(part.verdict for part in row.parts)) for row in rows)
    print_table(
        ("Student", "Name", "Score", *(verdict.label for verdict in Verdict)),
        (
            (row.student, row.name, f"{row.score:g} / {row.out_of:g}", *(count[v] for v in Verdict))
            for row, count in counts
        ),
    )
    details = [
        (row.student, f"{part.problem}.{part.part}", part.answer[:40], part.verdict, f"{part.points:g}", part.feedback)
        for row in rows
        for part in row.parts
        if student or (part.verdict is Verdict.UNREADABLE and not part.overridden)
    ]
    if details:
        print("" if student else "\nThese could not be read. Settle each with a corrected row or `exgen override`.")
        print_table(("Student", "Part", "Answer", "Verdict", "Points", "Feedback"), details)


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
    from exgen.course.course import Course
    from exgen.course.marks.gradebook import gradebook as make_gradebook
    from exgen.files import write_atomically
    from exgen.workers import Workers

    is_workbook = out.suffix.lower() == ".xlsx"
    form = form or ("xlsx" if is_workbook else "csv")
    if is_workbook != (form.lower() == "xlsx"):
        raise ExgenError(f"{out}: the format xlsx needs a name that ends in .xlsx, and the others one such as .csv.")
    with Workers(processes) as workers:
        made = make_gradebook(Course.open(), name, form, workers, out_of)
    warn(made.warnings)
    for label, data in made.files.items():
        path = out.with_stem(f"{out.stem}-{label}") if label else out
        write_atomically(path, data)
        print(f"Wrote {path}.")
    for instruction in made.instructions:
        print(instruction)


def report(
    name: Name,
    out: Annotated[Path | None, typer.Option(help="The .html or .pdf file. By default, NAME-report.html.")] = None,
    processes: Processes = None,
    scheduler: Scheduler = None,
) -> None:
    """Report scores, hard parts, common mistakes and answers that match a classmate's key."""
    from exgen.course.course import Course
    from exgen.course.marks.report import make_report
    from exgen.course.marks.totals import class_assignments
    from exgen.files import write_atomically
    from exgen.workers import Workers

    course, path = Course.open(), out or Path(f"{name}-report.html")
    if path.suffix.lower() not in (".html", ".pdf"):
        raise ExgenError("a report's file name ends in .html or .pdf.")
    with Workers(processes, scheduler) as workers:
        made = make_report(course, class_assignments(course, name), workers)
    write_atomically(path, made.document(course.settings.paper, html=path.suffix.lower() == ".html"))
    print(f"Wrote {path}.")
