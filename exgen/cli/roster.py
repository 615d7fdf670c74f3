"""The class list."""

from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.options import AsJson, Columns, DryRun, Encoding, OutFile, SheetName, Who
from exgen.cli.output import as_json_text, print_json, print_table, warn
from exgen.errors import ExgenError
from exgen.pairs import pairs

app = typer.Typer(help="Import and list the students; export or erase one's data.", no_args_is_help=True)


@app.command("import")
def import_(
    file: Annotated[Path, typer.Argument(help="A table with a student number, username or email column.")],
    sync: Annotated[bool, typer.Option("--sync", help="Mark students who are not in it as having left.")] = False,
    dry_run: DryRun = False,
    columns: Columns = None,
    sheet: SheetName = None,
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """Add new students and update known ones."""
    from exgen.course.admin.roster import import_roster
    from exgen.course.course import Course
    from exgen.exchange.rosters import read_roster
    from exgen.exchange.tables import Source

    course, roster = Course.open(), read_roster(Source.at(file, encoding, sheet, pairs(columns, "--column")))
    change = import_roster(course, roster, sync=sync, dry_run=dry_run)
    warn(change.warnings)
    if as_json:
        print_json(change)
        return
    if change.changes and (dry_run or change.updated or change.left):
        print_table(("Changes",), ([line] for line in change.changes))
    print(change.summary + " Nothing was stored." * dry_run)


@app.command("list")
def list_(
    everyone: Annotated[bool, typer.Option("--all", help="Include those who have left.")] = False,
    as_json: AsJson = False,
) -> None:
    """List the students."""
    from exgen.course.admin.roster import list_students
    from exgen.course.course import Course

    people = list_students(Course.open(), with_those_who_left=everyone)
    if as_json:
        print_json(
            [
                {"id": p.id, "name": p.name, "email": p.email} | ({"left": p.has_left} if everyone else {})
                for p in people
            ]
        )
    else:
        print_table(("Id", "Name", "Email"), ((p.id, p.name + " (left)" * p.has_left, p.email) for p in people))


@app.command()
def export(student: Who, out: OutFile) -> None:
    """Write all that the course holds about one student, as JSON."""
    from exgen.course.admin.personal_data import export_student
    from exgen.course.course import Course
    from exgen.files import write_atomically

    write_atomically(out, as_json_text(export_student(Course.open(), student), indent=1).encode())
    print(f"Wrote {out}.")


@app.command()
def erase(student: Who, yes: Annotated[bool, typer.Option("--yes", help="Confirm it.")] = False) -> None:
    """Delete one student with all their variants, answers and marks."""
    from exgen.course.admin.personal_data import erase_student
    from exgen.course.course import Course

    if not yes:
        raise ExgenError("erasing cannot be undone. Add --yes to confirm it.")
    print(f"Erased {erase_student(Course.open(), student)}. Backups, and files that you printed or exported, remain.")
