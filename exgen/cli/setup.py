"""Starting a course, and looking after it."""

import os
import shlex
import shutil
import sys
from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.options import AsJson, DryRun, this_course
from exgen.cli.output import print_json, print_table, progress_bar, warn
from exgen.course.commands.course import CourseCommands
from exgen.resources import LOCAL_ADDRESS

Folder = Annotated[Path, typer.Argument(help="The folder to make.")]


def init(
    folder: Folder,
    title: Annotated[str, typer.Option(help="Printed on every sheet.")] = "Structural analysis",
    time_zone: Annotated[str, typer.Option(help="For due dates, such as Europe/London.")] = "UTC",
    paper: Annotated[str, typer.Option(help="A4 or Letter.")] = "A4",
    units: Annotated[str, typer.Option(help="si, or us for kips and feet.")] = "si",
    decimal_mark: Annotated[str | None, typer.Option(help="point or comma: how to read 15,625.")] = None,
    base_url: Annotated[str | None, typer.Option(help="Where students reach `exgen serve`.")] = None,
    moment_side: Annotated[str, typer.Option(help="tension or sagging-up: where moments are drawn.")] = "tension",
) -> None:
    """Make a course folder with its settings and database."""
    CourseCommands(folder, warn).init(
        title=title,
        time_zone=time_zone,
        paper=paper,
        units=units,
        decimal_mark=decimal_mark,
        base_url=base_url,
        moment_side=moment_side,
    )
    print(f"Made a course in {folder}. Go there and run `exgen roster import FILE`, or `exgen serve`.")


def demo(folder: Folder) -> None:
    """Make a whole course with invented students."""
    from exgen.course.admin.demo import make_demo
    from exgen.workers import Workers

    # Invented students must never reach a real course's database.
    os.environ.pop("EXGEN_DATABASE_URL", None)
    with Workers() as workers, progress_bar("Printing sheets") as progress:
        made = make_demo(folder, workers, progress)
    count = len(made.marks)
    mean = sum(row.score for row in made.marks) / count
    print(f"Marked the simulated answers of {count} invented students: mean {mean:.1f} of {made.marks[0].out_of:g}.")
    print(f"In {folder}, open sheets/demo01.pdf, sheets/demo02.pdf, report.html and gradebook.csv.")
    print(f"\nTo open it in a browser:  {_how_to_serve(folder)}")
    print(f"  As a student:       {made.link}")
    print(f"  As the instructor:  {LOCAL_ADDRESS}/instructor  with the password {made.password}")


def _how_to_serve(folder: Path) -> str:
    if sys.platform == "win32":
        # The Command Prompt and PowerShell agree neither on joining commands nor on quoting a program.
        return f'cd "{folder}"  and then  exgen serve'
    program = "exgen"
    if shutil.which("exgen") != sys.argv[0]:
        program = shlex.quote(str(Path(sys.argv[0]).resolve()))
    return f"cd {shlex.quote(str(folder))} && {program} serve"


def doctor() -> None:
    """Check the libraries, the fonts, and the course's folder and database."""
    findings = this_course.doctor()
    print_table(("Check", "State", "Detail"), findings)
    has_failed = any(finding.state == "failed" for finding in findings)
    raise typer.Exit(1 if has_failed else 0)


def backup(
    out: Annotated[Path | None, typer.Option(help="The .zip file. By default, a new one in backups/.")] = None,
) -> None:
    """Save the database, settings and templates. The service may be running."""
    print(f"Wrote {this_course.backup(out)}. It holds every key and code, so keep it private.")


def backups(
    delete: Annotated[str | None, typer.Option(metavar="NAME", help="Delete this one first.")] = None,
    as_json: AsJson = False,
) -> None:
    """List the backups in backups/, newest first."""
    kept = this_course.backups(delete=delete)
    if as_json:
        print_json(kept)
        return
    rows = [(each.name, f"{each.at:%Y-%m-%d %H:%M}", f"{each.size:,}", each.origin) for each in kept]
    print_table(("Name", "Time (UTC)", "Bytes", "Origin"), rows)


def restore(
    file: Annotated[Path, typer.Argument(help="A file made by `exgen backup`.")], dry_run: DryRun = False
) -> None:
    """Replace the course's database with a backup's, and put back missing files. The service may be running."""
    replaced = this_course.restore(file, dry_run=dry_run)
    if dry_run:
        print("Nothing was restored.")
    elif replaced:
        print(f"Restored {file}. What it replaced is in {replaced}.")
    else:
        print(f"Restored {file}.")
