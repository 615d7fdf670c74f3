"""The rosters and marks that pass between a course and its platforms."""

from typing import Annotated

import typer

from exgen.cli.options import AsJson, this_course
from exgen.cli.output import print_json, print_table, warn

OneAssignment = Annotated[str | None, typer.Argument(help="An assignment's name. By default, all of them.")]


def sync(as_json: AsJson = False) -> None:
    """Read the platform's members, and send the marks that are waiting."""
    done = this_course.lti.sync()
    if as_json:
        print_json(done)
    else:
        print(done.summary)


def status(
    name: OneAssignment = None,
    student: Annotated[str | None, typer.Option(help="Only this student's marks.")] = None,
    as_json: AsJson = False,
) -> None:
    """List which marks are sent, waiting and refused, with the reasons."""
    found = this_course.lti.status(name, student=student)
    if as_json:
        print_json(found)
        return
    if not found.contexts:
        print("No platform's course is tied to this one, so nothing is sent.")
        return
    warn(f"{context.title}: {fault}" for context in found.contexts for fault in context.faults)
    print_table(
        ("Assignment", "Columns", "Sent", "Waiting", "Refused", "Failed", "Held"),
        [
            (row.name, row.columns, row.sent, row.waiting, row.refused, row.failed, row.held)
            for row in found.assignments
        ],
    )
    # A whole term's marks are too many to read, so it lists those that need attention.
    marks = [row for row in found.marks if name or student or row.state not in ("sent", "held")]
    if marks:
        print()
        rows = [(row.assignment, row.student, _points(row.points), row.state, row.reason) for row in marks]
        print_table(("Assignment", "Student", "Points", "State", "Reason"), rows)


def _points(points: float | None) -> str:
    return "" if points is None else f"{round(points, 2):g}"


def resend(
    name: OneAssignment = None,
    everything: Annotated[bool, typer.Option("--everything", help="Also the marks that have arrived.")] = False,
) -> None:
    """Queue the marks that were refused or have failed, for the service or the next sync."""
    print(this_course.lti.resend(name, everything=everything))
