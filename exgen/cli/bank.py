"""The problem bank. In a course's folder it includes the course's own problems."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.options import AsJson, OutFile, Processes, Scheduler, this_course
from exgen.cli.output import print_json, print_table, print_written
from exgen.course.commands.bank import MAX_CHECKED_STUDENTS, MAX_CHECKED_VARIANTS
from exgen.errors import ExgenError

if TYPE_CHECKING:
    from exgen.problems.checks.stress import Findings

app = typer.Typer(help="Browse, write, check and export problems.", no_args_is_help=True)

_WATCHING = "Watching for a save. Ctrl-C stops."

References = Annotated[list[str] | None, typer.Argument(help="Bank ids or template files. By default, the whole bank.")]
OwnId = Annotated[str, typer.Argument(help="The id of one of the course's own templates.")]
Topic = Annotated[str | None, typer.Option(help="Only this topic.")]
Seed = Annotated[str, typer.Option(help="Picks the variants.")]
UnitSystem = Annotated[str | None, typer.Option("--units", help="si or us. By default, the course's.")]


@app.command("list")
def list_(
    topic: Topic = None,
    difficulty: Annotated[str | None, typer.Option(help="easy, medium or hard.")] = None,
    search: Annotated[str | None, typer.Option(help="Words of the title, statement, parts, tags or method.")] = None,
    method: Annotated[str | None, typer.Option(help="Only this hand method.")] = None,
    source: Annotated[str | None, typer.Option(help="own for the course's templates, or shipped.")] = None,
    as_json: AsJson = False,
) -> None:
    """List the problems, whose ids go in an assignment file."""
    entries = this_course.bank.list(topic=topic, difficulty=difficulty, search=search, method=method, source=source)
    if as_json:
        print_json(entries)
    else:
        rows = [(each.id, each.title, each.topic, each.difficulty, each.minutes, each.method) for each in entries]
        print_table(("Id", "Title", "Topic", "Difficulty", "Minutes", "Method"), rows)


@app.command()
def preview(
    template: Annotated[str, typer.Argument(help="A bank id, or a template file.")],
    out: Annotated[Path, typer.Option(help="The .pdf or .html file to write.")],
    seed: Seed = "1",
    units: UnitSystem = None,
    watch: Annotated[bool, typer.Option("--watch", help="Write it again at each save, until Ctrl-C.")] = False,
) -> None:
    """Print one variant with its worked solution."""
    path = this_course.bank.preview(
        template, out, seed=seed, units=units, watch=watch, on_written=_print_redrawn, on_error=_print_fault
    )
    if watch:
        print("Stopped watching.")
    else:
        print_written(path)


def _print_redrawn(path: Path) -> None:
    print(f"Wrote {path}. {_WATCHING}", flush=True)


def _print_fault(message: str) -> None:
    print(f"Error: {message}\n{_WATCHING}", file=sys.stderr, flush=True)


@app.command()
def check(
    references: References = None,
    variants: Annotated[int, typer.Option(min=1, max=MAX_CHECKED_VARIANTS, help="How many to draw of each.")] = 50,
    students: Annotated[
        int, typer.Option(min=0, max=MAX_CHECKED_STUDENTS, help="Also count who would share answers in such a class.")
    ] = 0,
    topic: Topic = None,
    processes: Processes = None,
    scheduler: Scheduler = None,
    as_json: AsJson = False,
) -> None:
    """Stress-test templates, and name the seed of any variant that fails."""
    results = this_course.bank.check(
        references,
        variants=variants,
        students=students,
        topic=topic,
        workers=processes,
        scheduler=scheduler,
        on_result=None if as_json else _print_findings,
    )
    if as_json:
        print_json(results)
    failed = [findings for findings in results if findings.failures]
    if failed:
        raise ExgenError(
            f"{len(failed)} template(s) failed. `exgen bank preview ID --seed N --out FILE.pdf` shows a variant."
        )


def _print_findings(findings: "Findings") -> None:
    for line in findings.lines():
        print(line, flush=True)


@app.command()
def new(
    name: Annotated[str, typer.Argument(help="The new template's id.")],
    source: Annotated[str, typer.Option("--from", help="The bank id or file to start from.")] = "simple-beam",
) -> None:
    """Start a template in problems/ from an existing one."""
    path = this_course.bank.new(name, from_=source)
    print(f"Wrote {path}. Edit it, then run `exgen bank check {name}`.")


@app.command()
def show(template: Annotated[str, typer.Argument(help="A bank id.")]) -> None:
    """Print a template's text."""
    print(this_course.bank.show(template).rstrip("\n"))


@app.command()
def save(
    file: Annotated[Path, typer.Argument(help="The template's file.")],
    replace: Annotated[bool, typer.Option("--replace", help="Replace the course's template with this id.")] = False,
) -> None:
    """Put a template's file, with its picture, in the course's bank."""
    print(this_course.bank.save(file, replace=replace).message)


@app.command()
def rename(name: OwnId, new_id: Annotated[str, typer.Argument(help="Its new id.")]) -> None:
    """Change the id of one of the course's templates."""
    print(this_course.bank.rename(name, new_id).message)


@app.command()
def delete(name: OwnId) -> None:
    """Delete one of the course's templates. Issued assignments keep their own copies."""
    print(this_course.bank.delete(name))


@app.command()
def schema(out: OutFile) -> None:
    """Write the JSON Schema of templates, for an editor's completion."""
    print_written(this_course.bank.schema(out))


@app.command()
def export(
    out: OutFile,
    form: Annotated[str, typer.Option("--format", help="moodle, canvas, qti21, json or pdf.")],
    references: References = None,
    variants: Annotated[int, typer.Option(min=1, help="How many of each.")] = 1,
    topic: Topic = None,
    seed: Seed = "1",
    units: UnitSystem = None,
    split_at: Annotated[
        float | None, typer.Option(metavar="MB", help="Write a Moodle bank as numbered files of at most this size.")
    ] = None,
    processes: Processes = None,
) -> None:
    """Write questions with their answers, as a book or for a learning platform."""
    paths = this_course.bank.export(
        references,
        out=out,
        format=form,
        variants=variants,
        topic=topic,
        seed=seed,
        units=units,
        split_at=split_at,
        workers=processes,
    )
    for path in paths:
        print_written(path)
