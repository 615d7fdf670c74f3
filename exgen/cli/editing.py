"""Listing assignments, and changing them after issue."""

from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.options import AsJson, Name, Processes, Scheduler, Settings, this_course
from exgen.cli.output import print_json, print_table, progress_bar
from exgen.errors import ExgenError
from exgen.pairs import pairs

if TYPE_CHECKING:
    from exgen.course.assignments.editing import Edited
    from exgen.course.marks.regrading import Regrade

OneOrAll = Annotated[str | None, typer.Argument(help="An assignment's name. By default, all of them.")]


def assignments(
    withdrawn: Annotated[bool, typer.Option("--withdrawn", help="Those that are withdrawn too.")] = False,
    as_json: AsJson = False,
) -> None:
    """List the assignments that are issued, and how each stands."""
    listed = this_course.assignments(withdrawn=withdrawn)
    if as_json:
        print_json(listed)
        return
    rows = [(each.name, each.title, each.state, each.issued, each.answered, each.latecomers) for each in listed]
    print_table(("Name", "Title", "State", "Issued to", "Answered", "Latecomers"), rows)


def edit(
    name: Name,
    settings: Settings = None,
    add: Annotated[list[str] | None, typer.Option(help="A template's id or path, to go after the rest.")] = None,
    replace: Annotated[list[str] | None, typer.Option(help="NUMBER=TEMPLATE, as in 2=cantilever.")] = None,
    points: Annotated[list[str] | None, typer.Option(help="NUMBER=POINTS, as in 2=10.")] = None,
    apply: Annotated[bool, typer.Option("--apply", help="Store it. Otherwise this is a preview.")] = False,
    never_lower: Annotated[bool, typer.Option("--never-lower", help="Nobody's share of the points falls.")] = False,
    reason: Annotated[str, typer.Option(help="For the history.")] = "",
    previewed: Annotated[str | None, typer.Option(help="A preview's seal: refuse if it would now differ.")] = None,
    processes: Processes = None,
    scheduler: Scheduler = None,
    as_json: AsJson = False,
) -> None:
    """Change an issued assignment's title, dates, rules or problems."""
    with progress_bar("Drawing variants") as progress:
        edited = this_course.edit(
            name,
            set=pairs(settings, "--set"),
            add=add or (),
            replace=_by_number(replace, "--replace"),
            points={number: _points(text) for number, text in _by_number(points, "--points").items()},
            apply=apply,
            never_lower=never_lower,
            reason=reason,
            previewed=previewed,
            workers=processes,
            scheduler=scheduler,
            progress=progress,
        )
    if as_json:
        print_json(edited)
        return
    for change in edited.changes:
        print(change)
    print_moves(edited)
    if edited.changes and not apply:
        print(f"{edited.summary} Add --apply --previewed {edited.seal} to store just this.")
    else:
        print(edited.summary)


def _by_number(texts: list[str] | None, option: str) -> dict[int, str]:
    try:
        return {int(number): text for number, text in pairs(texts, option).items()}
    except ValueError:
        raise ExgenError(f"{option} needs a problem's number before its equals sign.") from None


def _points(text: str) -> float | None:
    try:
        return float(text) if text else None
    except ValueError:
        raise ExgenError(f"--points needs a number after its equals sign, not '{text[:30]}'.") from None


def print_moves(change: "Edited | Regrade") -> None:
    if change.moves:
        header = ("Student", "Name", f"Before (of {change.out_of_before:g})", f"After (of {change.out_of_after:g})")
        print_table(header, [(move.student, move.name, f"{move.before:g}", f"{move.after:g}") for move in change.moves])


def latecomers(name: OneOrAll = None, as_json: AsJson = False) -> None:
    """List the students who joined after an assignment was issued, and lack it."""
    found = this_course.latecomers(name)
    if as_json:
        print_json(found)
    else:
        print_table(
            ("Student", "Name", "Lacks"), [(each.student, each.name, ", ".join(each.assignments)) for each in found]
        )


def catch_up(
    name: OneOrAll = None, processes: Processes = None, scheduler: Scheduler = None, as_json: AsJson = False
) -> None:
    """Give latecomers their variants. It needs no assignment's file."""
    with progress_bar("Drawing variants") as progress:
        done = this_course.catch_up(name, workers=processes, scheduler=scheduler, progress=progress)
    if as_json:
        print_json(done)
    else:
        print(done.summary)
