"""Instructors and assistants."""

from typing import Annotated

import typer

from exgen.cli.options import AsJson, this_course
from exgen.cli.output import print_json, print_table

app = typer.Typer(help="Add, change and remove instructors and assistants.", no_args_is_help=True)

Username = Annotated[str, typer.Argument(help="What they sign in with.")]
_NAME = "How pages and the history name them."
_ROLE = "instructor or assistant."


@app.command()
def add(
    username: Username,
    name: Annotated[str, typer.Option(help=_NAME)] = "",
    role: Annotated[str, typer.Option(help=_ROLE)] = "assistant",
) -> None:
    """Make an account, and print its first password."""
    print(f"The password of {username} is {this_course.staff.add(username, name=name, role=role)}. Note it now.")


@app.command()
def edit(
    username: Username,
    name: Annotated[str | None, typer.Option(help=_NAME)] = None,
    role: Annotated[str | None, typer.Option(help=_ROLE)] = None,
) -> None:
    """Change somebody's name or role."""
    print(this_course.staff.edit(username, name=name, role=role))


@app.command()
def remove(username: Username) -> None:
    """Delete an account with its tokens. The history keeps the name."""
    print(this_course.staff.remove(username))


@app.command("list")
def list_(as_json: AsJson = False) -> None:
    """List the accounts."""
    members = this_course.staff.list()
    if as_json:
        print_json(members)
    else:
        print_table(("Username", "Name", "Role"), [(each.username, each.name, each.role) for each in members])
