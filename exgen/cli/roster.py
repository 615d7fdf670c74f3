"""The class list."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.options import AsJson, Columns, DryRun, Encoding, OutFile, SheetName, Who, this_course
from exgen.cli.output import print_json, print_table, print_written
from exgen.pairs import pairs

if TYPE_CHECKING:
    from exgen.course.admin.one_student import StudentChange
    from exgen.exchange.rosters import Person

app = typer.Typer(help="Import and list the students; add, edit, export or erase one.", no_args_is_help=True)

Number = Annotated[str | None, typer.Option(help="Their student number.")]
Username = Annotated[str | None, typer.Option(help="Their login on your learning platform.")]
Email = Annotated[str | None, typer.Option(help="Their email address.")]
CanvasId = Annotated[str | None, typer.Option(help="Canvas's own key for them.")]
Section = Annotated[str | None, typer.Option(help="Their section or group.")]
ExtraTime = Annotated[float | None, typer.Option(metavar="PERCENT", help="Added to every time limit, as in 25.")]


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
def add(
    name: Annotated[str, typer.Argument(help="Their full name.")],
    number: Number = None,
    username: Username = None,
    email: Email = None,
    canvas_id: CanvasId = None,
    section: Section = None,
    extra_time: ExtraTime = None,
    as_json: AsJson = False,
) -> None:
    """Add one student, with a number, a username or an email."""
    change = this_course.roster.add(
        name, number=number, username=username, email=email, canvas_id=canvas_id, section=section, extra_time=extra_time
    )
    _print_change(change, as_json=as_json)


@app.command()
def edit(
    student: Who,
    name: Annotated[str | None, typer.Option(help="Their full name.")] = None,
    number: Number = None,
    username: Username = None,
    email: Email = None,
    canvas_id: CanvasId = None,
    section: Section = None,
    extra_time: ExtraTime = None,
    left: Annotated[bool | None, typer.Option("--left/--back", help="Mark them as having left, or as back.")] = None,
    as_json: AsJson = False,
) -> None:
    """Change one student's details. They keep their variants and marks."""
    change = this_course.roster.edit(
        student,
        name=name,
        number=number,
        username=username,
        email=email,
        canvas_id=canvas_id,
        section=section,
        extra_time=extra_time,
        left=left,
    )
    _print_change(change, as_json=as_json)


def _print_change(change: "StudentChange", *, as_json: bool) -> None:
    if as_json:
        print_json(change)
    else:
        print(change.message)


@app.command()
def export(student: Who, out: OutFile) -> None:
    """Write all that the course holds about one student, as JSON."""
    print_written(this_course.roster.export(student, out))


@app.command()
def erase(student: Who, yes: Annotated[bool, typer.Option("--yes", help="Confirm it.")] = False) -> None:
    """Delete one student with all their variants, answers and marks."""
    from exgen.course.admin.personal_data import WHAT_REMAINS

    identifier = this_course.roster.erase(student, yes=yes)
    print(f"Erased {identifier}. {WHAT_REMAINS}")
