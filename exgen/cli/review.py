"""The scanned boxes that a person must check."""

from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.options import AsJson, Name, OneStudent, this_course
from exgen.cli.output import print_json, print_table


def review(
    name: Name,
    student: OneStudent = None,
    part: Annotated[str | None, typer.Option(help="Only this part, such as 1.By.")] = None,
    crops: Annotated[Path | None, typer.Option(help="Save the listed boxes' pictures in this folder.")] = None,
    text: Annotated[str | None, typer.Option(help="Settle the box: this is what is written.")] = None,
    insist: Annotated[bool, typer.Option("--insist", help="Store the text even if exgen cannot read it.")] = False,
    points: Annotated[float | None, typer.Option(help="Settle the box with these points.")] = None,
    comment: Annotated[str, typer.Option(help="The student sees this with the points.")] = "",
    nothing: Annotated[bool, typer.Option("--nothing", help="Settle the box: nothing is written.")] = False,
    as_json: AsJson = False,
) -> None:
    """List the scanned boxes in review, or settle the box of one student and part."""
    result = this_course.review(
        name,
        student=student,
        part=part,
        crops=crops,
        text=text,
        insist=insist,
        points=points,
        comment=comment,
        nothing=nothing,
    )
    if as_json:
        print_json(result)
    elif isinstance(result, str):
        print(result)
    elif result:
        cells = [(row.box, row.student, f"{row.problem}.{row.part}", row.read, row.doubt) for row in result]
        print_table(("Box", "Student", "Part", "Read", "Doubt"), cells)
    else:
        print("No box is waiting for review.")
