"""A course's settings."""

from typing import Annotated

import typer

from exgen.cli.options import AsJson, this_course
from exgen.cli.output import print_json, print_table


def settings(
    title: Annotated[str | None, typer.Option(help="Printed on every sheet.")] = None,
    time_zone: Annotated[str | None, typer.Option(help="For due dates, such as Europe/London.")] = None,
    paper: Annotated[str | None, typer.Option(help="A4 or Letter.")] = None,
    units: Annotated[str | None, typer.Option(help="si, or us for kips and feet.")] = None,
    decimal_mark: Annotated[str | None, typer.Option(help="point, comma or none: how to read 15,625.")] = None,
    moment_side: Annotated[str | None, typer.Option(help="tension or sagging-up: where moments are drawn.")] = None,
    base_url: Annotated[str | None, typer.Option(help="Where students reach `exgen serve`, or none.")] = None,
    apply: Annotated[bool, typer.Option("--apply", help="Save it, though it moves marks or restates dates.")] = False,
    as_json: AsJson = False,
) -> None:
    """Show the course's settings, or change those that you give."""
    change = this_course.settings(
        title=title,
        time_zone=time_zone,
        paper=paper,
        units=units,
        decimal_mark=decimal_mark,
        moment_side=moment_side,
        base_url=base_url,
        apply=apply,
    )
    if as_json:
        print_json(change)
        return
    if not change.changes:
        print_table(("Setting", "Value"), [(name, value or "none") for name, value in change.settings.items()])
        return
    print("\n".join(change.changes))
    if change.moves:
        rows = [
            (move.assignment, move.student, move.name, f"{move.before:g}", f"{move.after:g}") for move in change.moves
        ]
        print_table(("Assignment", "Student", "Name", "Before", "After"), rows)
    if change.dates:
        print_table(("Date", "Before", "After"), [(date.what, date.before, date.after) for date in change.dates])
    print(f"{change.summary} Add --apply to save it." if change.needs_confirming else change.summary)
