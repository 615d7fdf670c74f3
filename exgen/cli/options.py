"""What several commands share: the course in the working directory, and their arguments and options."""

from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.output import warn
from exgen.course.commands.course import CourseCommands
from exgen.workers import MAX_PROCESSES

this_course = CourseCommands(Path(), warn)

AsJson = Annotated[bool, typer.Option("--json", help="Print JSON alone, for programs.")]
Name = Annotated[str, typer.Argument(help="The assignment's name.")]
Who = Annotated[str, typer.Argument(help="The student's id, username or email.")]
PartLabel = Annotated[str, typer.Argument(help="The problem and part, as in 1.By.")]
OneStudent = Annotated[str | None, typer.Option(help="Only this student.")]
OutFile = Annotated[Path, typer.Option(help="The file to write.")]
Undo = Annotated[bool, typer.Option("--undo", help="Take it back.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show what would change; store nothing.")]
Encoding = Annotated[str | None, typer.Option(help="The file's encoding, where it is guessed wrongly.")]
SheetName = Annotated[str | None, typer.Option(help="The sheet to read, of a workbook with several.")]
Columns = Annotated[list[str] | None, typer.Option("--column", help="FIELD=HEADING, as in 'number=Roll no'.")]
Settings = Annotated[
    list[str] | None, typer.Option("--set", help="KEY=VALUE of an assignment's file, as in attempts=3.")
]
Processes = Annotated[
    int | None, typer.Option("--workers", min=1, max=MAX_PROCESSES, help="Processes. By default, one a core.")
]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask scheduler instead.")]
