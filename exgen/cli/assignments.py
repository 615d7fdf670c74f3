"""Issuing and printing assignments."""

from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.output import AsJson, Name, print_json, print_table, progress_bar, warn


def assign(
    file: Annotated[Path, typer.Argument(help="A YAML file with name, title, problems and due.")],
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show what would be issued; store nothing.")] = False,
    as_json: AsJson = False,
) -> None:
    """Issue each student's variants. Run it again to add latecomers."""
    from exgen.course import assigning
    from exgen.course.assignment_file import read_assignment
    from exgen.course.course import Course

    course = Course.open(Path())
    with progress_bar("Drawing variants") as progress:
        issue = assigning.assign(course, read_assignment(file, course.zone), progress, dry_run=dry_run)
    warn(issue.warnings)
    if as_json:
        print_json(issue)
        return
    rows = ((p.number, p.template, f"{p.points:g}", p.sharing) for p in issue.problems)
    print_table(("Problem", "Template", "Points", "Students sharing answers"), rows)
    who = f" ({', '.join(issue.issued)})" if 0 < len(issue.issued) <= 10 else ""
    verb = "Would issue" if dry_run else "Issued"
    print(f"{verb} {issue.name} to {len(issue.issued)} student(s){who}; {issue.already_issued} had it already.")


def withdraw(
    name: Name, undo: Annotated[bool, typer.Option("--undo", help="Bring a withdrawn assignment back.")] = False
) -> None:
    """Take an assignment out of use. Its variants and answers are kept."""
    from exgen.course import assigning
    from exgen.course.course import Course

    (assigning.reinstate if undo else assigning.withdraw)(Course.open(Path()), name)
    print(f"{name} is back in use." if undo else f"Withdrew {name}. `exgen withdraw {name} --undo` brings it back.")


def sheets(
    name: Name,
    out: Annotated[
        Path | None, typer.Option(help="The folder to write to. By default, sheets/NAME or solutions/NAME.")
    ] = None,
    merged: Annotated[bool, typer.Option("--merged", help="One file for two-sided printing: NAME-all.pdf.")] = False,
    solutions: Annotated[bool, typer.Option("--solutions", help="Each student's worked solutions instead.")] = False,
    key: Annotated[bool, typer.Option("--key", help="One compact table for markers instead: NAME-key.pdf.")] = False,
    workers: Annotated[int | None, typer.Option(min=1, max=60, help="Processes. By default, one a core.")] = None,
) -> None:
    """Print a PDF sheet for each student."""
    from exgen.course.course import Course
    from exgen.course.key_table import print_key
    from exgen.course.printing import print_sheets

    folder = out or Path("solutions" if solutions or key else "sheets") / name
    if key:
        print(f"Wrote {print_key(Course.open(Path()), name, folder)}.")
        return
    with progress_bar("Printing sheets") as progress:
        printed = print_sheets(
            Course.open(Path()), name, folder, progress, merged=merged, solutions=solutions, workers=workers
        )
    if printed.without_sheet:
        warn([f"no sheet yet for {', '.join(printed.without_sheet)}. Run `exgen assign` again."])
    print(f"Wrote {printed.files[0]}." if merged else f"Wrote {len(printed.files)} sheet(s) to {folder}.")
