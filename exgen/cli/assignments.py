"""Issuing and printing assignments."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.options import AsJson, DryRun, Name, OutFile, Processes, Scheduler, Undo, this_course
from exgen.cli.output import print_json, print_table, print_written, progress_bar
from exgen.course.commands.assignments import sheets_folder
from exgen.sentences import counted

if TYPE_CHECKING:
    from exgen.course.assignments.assigning import Issue

_MOST_NAMED = 10


def assign(
    file: Annotated[Path, typer.Argument(help="A YAML file with name, title, problems and due.")],
    dry_run: DryRun = False,
    processes: Processes = None,
    scheduler: Scheduler = None,
    as_json: AsJson = False,
) -> None:
    """Issue each student's variants. Run it again to add latecomers."""
    with progress_bar("Drawing variants") as progress:
        issue = this_course.assign(file, dry_run=dry_run, workers=processes, scheduler=scheduler, progress=progress)
    if as_json:
        print_json(issue)
    else:
        print_issue(issue, "Would issue" if dry_run else "Issued")


def print_issue(issue: "Issue", verb: str) -> None:
    rows = [(problem.number, problem.template, f"{problem.points:g}", problem.sharing) for problem in issue.problems]
    print_table(("Problem", "Template", "Points", "Students sharing answers"), rows)
    who = f" ({', '.join(issue.issued)})" if 0 < len(issue.issued) <= _MOST_NAMED else ""
    print(
        f"{verb} {issue.name} to {counted(len(issue.issued), 'student')}{who}; {issue.already_issued} had it already."
    )


def withdraw(name: Name, undo: Undo = False) -> None:
    """Take an assignment out of use. Its variants and answers are kept."""
    this_course.withdraw(name, undo=undo)
    if undo:
        print(f"{name} is back in use.")
    else:
        print(f"Withdrew {name}. `exgen withdraw {name} --undo` brings it back.")


def sheets(
    name: Name,
    out: Annotated[
        Path | None, typer.Option(help="The folder. By default sheets/NAME, solutions/NAME or feedback/NAME.")
    ] = None,
    merged: Annotated[bool, typer.Option("--merged", help="One file for two-sided printing.")] = False,
    solutions: Annotated[bool, typer.Option("--solutions", help="Each student's worked solutions instead.")] = False,
    feedback: Annotated[bool, typer.Option("--feedback", help="Each student's marked sheet instead.")] = False,
    key: Annotated[bool, typer.Option("--key", help="One compact table for markers instead: NAME-key.pdf.")] = False,
    student: Annotated[list[str] | None, typer.Option(help="Only this student. Give it again for others.")] = None,
    layout: Annotated[str, typer.Option(help="compact, or working for ruled room under each problem.")] = "compact",
    scannable: Annotated[bool, typer.Option("--scannable", help="With answer pages for `exgen scan`.")] = False,
    processes: Processes = None,
    scheduler: Scheduler = None,
) -> None:
    """Print a PDF sheet for each student."""
    folder = out or sheets_folder(name, solutions=solutions, feedback=feedback, key=key)
    with progress_bar("Printing") as progress:
        printed = this_course.sheets(
            name,
            folder,
            merged=merged,
            solutions=solutions,
            feedback=feedback,
            key=key,
            student=student or None,
            layout=layout,
            scannable=scannable,
            workers=processes,
            scheduler=scheduler,
            progress=progress,
        )
    unchanged = len(printed.files) - printed.rendered
    if merged or key:
        print_written(printed.files[0])
    elif unchanged:
        print(f"Wrote {printed.rendered} file(s) to {folder}; {unchanged} had not changed.")
    else:
        print(f"Wrote {printed.rendered} file(s) to {folder}.")


def blank(name: Name, out: OutFile) -> None:
    """Write an empty answer table, as .xlsx or .csv, to fill in and submit."""
    print_written(this_course.blank(name, out))
