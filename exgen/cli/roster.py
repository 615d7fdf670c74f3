"""The class list."""

from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.output import AsJson, Encoding, print_json, print_table, warn

app = typer.Typer(help="Import and list the students.", no_args_is_help=True)


@app.command("import")
def import_(
    file: Annotated[Path, typer.Argument(help="A CSV file with a Student ID, Username or Email column.")],
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """Add new students and update known ones."""
    from exgen.course.course import Course
    from exgen.course.roster import import_roster
    from exgen.exchange.rosters import read_roster

    course, (people, warnings) = Course.open(Path()), read_roster(file, encoding)
    change = import_roster(course, people)
    warn(warnings)
    if as_json:
        print_json(change)
    else:
        print(f"{change.added} added, {change.updated} updated, {change.unchanged} unchanged.")


@app.command("list")
def list_(as_json: AsJson = False) -> None:
    """List the students."""
    from exgen.course.course import Course
    from exgen.course.roster import list_students

    people = list_students(Course.open(Path()))
    if as_json:
        print_json([{"id": person.id, "name": person.name, "email": person.email} for person in people])
    else:
        print_table(("Id", "Name", "Email"), ((person.id, person.name, person.email) for person in people))
