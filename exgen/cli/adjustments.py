"""Changing dates and marks."""

from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.editing import print_moves
from exgen.cli.options import AsJson, Name, OneStudent, PartLabel, Processes, Scheduler, Undo, Who, this_course
from exgen.cli.output import print_json, print_table, progress_bar

_TIME = "As in '2027-03-14 23:59', in the course's time zone."


def opens(name: Name, time: Annotated[str, typer.Argument(help=f"{_TIME} Or none.")]) -> None:
    """Move the time until which students see nothing of an assignment."""
    print(this_course.opens(name, time))


def due(name: Name, time: Annotated[str, typer.Argument(help=f"{_TIME} Or none.")]) -> None:
    """Move the whole class's due date."""
    print(this_course.due(name, time))


def extend(
    name: Name,
    student: Who,
    time: Annotated[str | None, typer.Argument(help=_TIME)] = None,
    attempts: Annotated[int | None, typer.Option(help="How many they have beyond the limit, at each problem.")] = None,
    add_attempts: Annotated[int | None, typer.Option(help="How many to add to those they have.")] = None,
    extra_time: Annotated[str | None, typer.Option(help="Beyond the time limit, as in 15min or 25%.")] = None,
    undo: Undo = False,
) -> None:
    """Give one student more time or more attempts."""
    said = this_course.extend(
        name, student, time, attempts=attempts, add_attempts=add_attempts, extra_time=extra_time, undo=undo
    )
    print(said)


def sittings(name: Name, as_json: AsJson = False) -> None:
    """List who has started a timed assignment, and the time that they have left."""
    from exgen.exchange.durations import minutes_in_words, time_left_in_words

    found = this_course.sittings(name)
    if as_json:
        print_json(found)
        return
    rows = []
    for sitting in found:
        left = time_left_in_words(sitting.seconds_left) if sitting.stage == "running" else ""
        stage = sitting.stage.replace("_", " ")
        rows.append((sitting.student, sitting.name, stage, left, minutes_in_words(sitting.minutes)))
    print_table(("Student", "Name", "Clock", "Time left", "Time allowed"), rows)


def restart(name: Name, student: Who) -> None:
    """Let one student start a timed assignment again, with their whole time."""
    print(this_course.restart(name, student))


def release(name: Name, undo: Undo = False) -> None:
    """Open the worked solutions to students, or the marks of an exam on paper."""
    print(this_course.release(name, undo=undo))


def override(
    name: Name,
    student: Who,
    part: PartLabel,
    points: Annotated[float | None, typer.Argument(help="The points to give.")] = None,
    reason: Annotated[str, typer.Option(help="The student sees this.")] = "",
    final: Annotated[bool, typer.Option("--final", help="Keep it even if a later answer earns more.")] = False,
    undo: Undo = False,
) -> None:
    """Set one mark yourself, or mark an open question. It survives a regrade."""
    print(this_course.override(name, student, part, points, reason=reason, final=final, undo=undo))


def drop(name: Name, part: PartLabel, undo: Undo = False) -> None:
    """Take a part out of everyone's score and total."""
    print(this_course.drop(name, part, undo=undo))


def redraw(
    name: Name, student: Who, problem: Annotated[int | None, typer.Option(help="Only this one.")] = None
) -> None:
    """Give one student new numbers. Their earlier answers no longer count."""
    print(this_course.redraw(name, student, problem=problem))


def template(
    name: Name,
    problem: Annotated[int, typer.Option(help="Its number on the sheet.")],
    out: Annotated[Path, typer.Option(help="A new .yaml file.")],
) -> None:
    """Save a problem's template as it was issued or last regraded, to correct it."""
    this_course.template(name, problem=problem, out=out)
    print(f"Wrote {out}. Correct it, then run: exgen regrade {name} --problem {problem} --template {out}")


def regrade(
    name: Name,
    problem: Annotated[int | None, typer.Option(help="With --template: the problem that it corrects.")] = None,
    template: Annotated[Path | None, typer.Option(help="By default, each is read again from where it came.")] = None,
    marking: Annotated[str | None, typer.Option(help="strict or lenient: change that alone, and no template.")] = None,
    apply: Annotated[bool, typer.Option("--apply", help="Store it. Otherwise this is a preview.")] = False,
    never_lower: Annotated[bool, typer.Option("--never-lower", help="Nobody's share of the points falls.")] = False,
    reason: Annotated[str, typer.Option(help="For the history.")] = "",
    processes: Processes = None,
    scheduler: Scheduler = None,
    as_json: AsJson = False,
) -> None:
    """Mark again after correcting a template's answer, tolerance or points, or by stricter rules."""
    with progress_bar("Solving again") as progress:
        done = this_course.regrade(
            name,
            problem=problem,
            template=template,
            marking=marking,
            apply=apply,
            never_lower=never_lower,
            reason=reason,
            workers=processes,
            scheduler=scheduler,
            progress=progress,
        )
    if as_json:
        print_json(done)
        return
    print_moves(done)
    if done.has_changes and not apply:
        print(f"{done.summary} Add --apply to store it.")
    else:
        print(done.summary)
    if done.marking_before == "lenient" and marking is None:
        print(f"{name} is marked leniently. `exgen regrade {name} --marking strict` shows what strict marking changes.")


def history(
    name: Annotated[str | None, typer.Argument(help="An assignment's name. By default, the whole course.")] = None,
    student: OneStudent = None,
    as_json: AsJson = False,
) -> None:
    """List who changed what."""
    rows = this_course.history(name, student)
    if as_json:
        print_json(rows)
    elif name:
        print_table(("When", "Student", "What", "By"), [(row.at, row.student, row.event, row.by) for row in rows])
    else:
        cells = [(row.at, row.assignment, row.student, row.event, row.by) for row in rows]
        print_table(("When", "Assignment", "Student", "What", "By"), cells)
