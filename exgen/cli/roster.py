"""The class list."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.options import AsJson, Columns, DryRun, Encoding, OutFile, SheetName, Who, this_course
from exgen.cli.output import print_json, print_table, print_written
from exgen.pairs import pairs

if TYPE_CHECKING:
    from exgen.exchange.rosters import Person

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
    change = this_course.roster.import_(
        file, sync=sync, dry_run=dry_run, column=pairs(columns, "--column"), sheet=sheet, encoding=encoding
    )
    if as_json:
        print_json(change)
        return
    if change.changes and (dry_run or change.updated or change.left):
        print_table(("Changes",), [[line] for line in change.changes])
    print(f"{change.summary} Nothing was stored." if dry_run else change.summary)


@app.command("list")
def list_(
    everyone: Annotated[bool, typer.Option("--all", help="Include those who have left.")] = False,
    as_json: AsJson = False,
) -> None:
    """List the students."""
    people = this_course.roster.list(all=everyone)
    if as_json:
        print_json([_for_json(person, with_left=everyone) for person in people])
        return
    rows = []
    for person in people:
        name = f"{person.name} (left)" if person.has_left else person.name
        rows.append((person.id, name, person.email))
    print_table(("Id", "Name", "Email"), rows)


def _for_json(person: "Person", *, with_left: bool) -> dict[str, object]:
    entry: dict[str, object] = {"id": person.id, "name": person.name, "email": person.email}
    if with_left:
        entry["left"] = person.has_left
    return entry


@app.command()
def export(student: Who, out: OutFile) -> None:
    """Write all that the course holds about one student, as JSON."""
    print_written(this_course.roster.export(student, out))


@app.command()
def erase(student: Who, yes: Annotated[bool, typer.Option("--yes", help="Confirm it.")] = False) -> None:
    """Delete one student with all their variants, answers and marks."""
    identifier = this_course.roster.erase(student, yes=yes)
    print(f"Erased {identifier}. Backups, and files that you printed or exported, remain.")
