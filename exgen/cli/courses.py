"""The courses of one service."""

from datetime import datetime
from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.options import AsJson, this_course
from exgen.cli.output import print_json, print_table
from exgen.course_folders import COURSES_FOLDER

if TYPE_CHECKING:
    from exgen.course.admin.courses import ListedCourse

app = typer.Typer(help="List the service's courses, start another, or copy this one.", no_args_is_help=True)

ShortName = Annotated[str, typer.Argument(help="For its folder and its address, such as statics-2027.")]
Title = Annotated[str, typer.Option(help="By default, that of this course.")]
Founder = Annotated[str | None, typer.Option(help="Its instructor, by username here. By default, the first.")]
WithStaff = Annotated[bool, typer.Option("--with-staff", help="Give it the rest of the staff too.")]


@app.command("list")
def list_(as_json: AsJson = False) -> None:
    """List every course of the service."""
    courses = this_course.course.list()
    if as_json:
        print_json(courses)
        return
    rows = [(each.name or "(first)", each.title, each.address or f"{each.path}/") for each in courses]
    print_table(("Name", "Title", "Address"), rows)


@app.command()
def new(name: ShortName, title: Title = "", staff: Founder = None, with_staff: WithStaff = False) -> None:
    """Start an empty course with the settings of this one."""
    _print_place(this_course.course.new(name, title=title, staff=staff, with_staff=with_staff))


@app.command()
def copy(
    name: ShortName,
    title: Title = "",
    start: Annotated[str | None, typer.Option(help="The day for its earliest date, such as 2027-09-06.")] = None,
    weeks: Annotated[int | None, typer.Option(help="Or how many weeks to move the dates by.")] = None,
    staff: Founder = None,
    with_staff: WithStaff = False,
    apply: Annotated[bool, typer.Option("--apply", help="Make it. Without this, see the new dates.")] = False,
    as_json: AsJson = False,
) -> None:
    """Copy this course to another term, with new dates, new numbers and no students."""
    made = this_course.course.copy(
        name, title=title, start=start, weeks=weeks, staff=staff, with_staff=with_staff, apply=apply
    )
    if as_json:
        print_json(made)
        return
    if made.dates:
        rows = [(each.assignment, each.what, _shown(each.before), _shown(each.after)) for each in made.dates]
        print_table(("Assignment", "Date", "Before", "After"), rows)
    if made.course:
        print(made.summary)
        _print_place(made.course)
    else:
        print(f"{made.summary} Add --apply to make it.")


def _shown(moment: datetime) -> str:
    return f"{moment:%a %Y-%m-%d %H:%M}"


def _print_place(course: "ListedCourse") -> None:
    address = course.address or course.path
    print(f"It is in the service's folder {COURSES_FOLDER}/{course.name}, and is served at {address}/.")
    if not this_course.staff.list():
        print("It has no staff yet. Run `exgen password` in that folder.")
