"""Starting a course."""

import os
from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.output import progress_bar

Folder = Annotated[Path, typer.Argument(help="The folder to make.")]


def init(
    folder: Folder,
    title: Annotated[str, typer.Option(help="Printed on every sheet.")] = "Structural analysis",
    time_zone: Annotated[str, typer.Option(help="For due dates, such as Europe/London.")] = "UTC",
    paper: Annotated[str, typer.Option(help="A4 or Letter.")] = "A4",
) -> None:
    """Make a course folder with its settings and database."""
    from exgen.course.course import Course

    Course.create(folder, title, time_zone, paper)
    print(f"Made a course in {folder}. Go there and run `exgen roster import FILE`.")


def demo(folder: Folder) -> None:
    """Make a whole course with invented students."""
    from exgen.course.demo import make_demo

    # Invented students must never reach a real course's database.
    os.environ.pop("EXGEN_DATABASE_URL", None)
    with progress_bar("Printing sheets") as progress:
        marks = make_demo(folder, progress)
    mean = sum(row.score for row in marks) / len(marks)
    print(f"Marked the simulated answers of {len(marks)} invented students: mean {mean:.1f} of {marks[0].out_of:g}.")
    print(f"Open {folder / 'sheets' / 'demo01.pdf'} and {folder / 'sheets' / 'demo02.pdf'} to compare two sheets,")
    print(f"and {folder / 'gradebook.csv'} for the marks. In {folder}, try `exgen grade hw1 --student demo01`.")
