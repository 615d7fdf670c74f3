"""Issuing and printing assignments."""

from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.options import AsJson, DryRun, Name, OneStudent, OutFile, Processes, Scheduler, Undo
from exgen.cli.output import print_json, print_table, progress_bar, warn, write_table
from exgen.errors import ExgenError


def assign(
    file: Annotated[Path, typer.Argument(help="A YAML file with name, title, problems and due.")],
    dry_run: DryRun = False,
    processes: Processes = None,
    scheduler: Scheduler = None,
    as_json: AsJson = False,
) -> None:
    """Issue each student's variants. Run it again to add latecomers."""
    from exgen.course.assignments import assigning
    from exgen.course.assignments.assignment_file import read_assignment
    from exgen.course.course import Course
    from exgen.workers import Workers

    course, named = Course.open(), Path(f"{file}.yaml")
    file = named if not file.is_file() and named.is_file() else file
    with Workers(processes, scheduler) as workers, progress_bar("Drawing variants") as progress:
        issue = assigning.assign(course, read_assignment(course, file), workers, progress, dry_run=dry_run)
    warn(issue.warnings)
    if as_json:
        print_json(issue)
        return
    rows = ((p.number, p.template, f"{p.points:g}", p.sharing) for p in issue.problems)
    print_table(("Problem", "Template", "Points", "Students sharing answers"), rows)
    who = f" ({', '.join(issue.issued)})" if 0 < len(issue.issued) <= 10 else ""
    verb = "Would issue" if dry_run else "Issued"
    print(f"{verb} {issue.name} to {len(issue.issued)} student(s){who}; {issue.already_issued} had it already.")


def withdraw(name: Name, undo: Undo = False) -> None:
    """Take an assignment out of use. Its variants and answers are kept."""
    from exgen.course.assignments import withdrawing
    from exgen.course.course import Course

    (withdrawing.reinstate if undo else withdrawing.withdraw)(Course.open(), name)
    print(f"{name} is back in use." if undo else f"Withdrew {name}. `exgen withdraw {name} --undo` brings it back.")


def sheets(
    name: Name,
    out: Annotated[
        Path | None, typer.Option(help="The folder. By default sheets/NAME, solutions/NAME or feedback/NAME.")
    ] = None,
    merged: Annotated[bool, typer.Option("--merged", help="One file for two-sided printing.")] = False,
    solutions: Annotated[bool, typer.Option("--solutions", help="Each student's worked solutions instead.")] = False,
    feedback: Annotated[bool, typer.Option("--feedback", help="Each student's marked sheet instead.")] = False,
    key: Annotated[bool, typer.Option("--key", help="One compact table for markers instead: NAME-key.pdf.")] = False,
    student: OneStudent = None,
    processes: Processes = None,
    scheduler: Scheduler = None,
) -> None:
    """Print a PDF sheet for each student."""
    from exgen.course.assignments.markers_key import key_pdf
    from exgen.course.assignments.printing import Document, print_merged, print_sheets
    from exgen.course.course import Course
    from exgen.course.marks.totals import class_assignments
    from exgen.files import safe_file_names, write_atomically
    from exgen.store.student_work import no_sheet_yet
    from exgen.workers import Workers

    if solutions + feedback + key > 1:
        raise ExgenError("choose one of --solutions, --feedback and --key.")
    document = Document.SOLUTIONS if solutions or key else Document.FEEDBACK if feedback else Document.SHEETS
    course, folder = Course.open(), out or Path(document, name)
    everyone = class_assignments(course, name, student)
    if not any(paper.problems for paper in everyone):
        raise ExgenError(no_sheet_yet(student) if student else f"nobody has a sheet for {name}.")
    # One student's file must not replace the class's.
    stem = (
        f"{name}-{safe_file_names([everyone[0].student.identifier])[everyone[0].student.identifier]}"
        if student
        else name
    )
    if key:
        write_atomically(path := folder / f"{stem}-key.pdf", key_pdf(course, everyone))
        print(f"Wrote {path}.")
        return
    with Workers(processes, scheduler) as workers, progress_bar("Printing") as progress:
        whole = folder / f"{stem}-{'all' if document is Document.SHEETS else document}.pdf"
        printer, target = (print_merged, whole) if merged else (print_sheets, folder)
        printed = printer(course, everyone, document, target, workers, progress)
    warn(printed.warnings)
    unchanged = f"; {count} had not changed" if (count := len(printed.files) - printed.rendered) else ""
    print(f"Wrote {printed.files[0]}." if merged else f"Wrote {printed.rendered} file(s) to {folder}{unchanged}.")


def blank(name: Name, out: OutFile) -> None:
    """Write an empty answer table, as .xlsx or .csv, to fill in and submit."""
    from exgen.course.assignments.blank_table import blank_answer_table
    from exgen.course.course import Course
    from exgen.course.marks.totals import class_assignments

    if out.is_file():
        raise ExgenError(f"{out} exists, and may have answers in it. Choose another name, or delete it first.")
    write_table(out, blank_answer_table(class_assignments(Course.open(), name)))
