"""The problem bank. In a course's folder it includes the course's own problems."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.options import AsJson, OutFile, Processes, Scheduler
from exgen.cli.output import print_json, print_table, warn
from exgen.errors import ExgenError

if TYPE_CHECKING:
    from exgen.course.course import Settings
    from exgen.problems.template import Template

app = typer.Typer(help="Browse, write, check and export problems.", no_args_is_help=True)

References = Annotated[list[str] | None, typer.Argument(help="Bank ids or template files. By default, the whole bank.")]
Topic = Annotated[str | None, typer.Option(help="Only this topic.")]
Seed = Annotated[str, typer.Option(help="Picks the variants.")]
UnitSystem = Annotated[str | None, typer.Option("--units", help="si or us. By default, the course's.")]


def _chosen(
    references: list[str] | None,
    topic: str | None = None,
    difficulty: str | None = None,
    *,
    despite_faults: bool = False,
) -> list["Template"]:
    from exgen.problems.bank import Bank

    bank = Bank(Path())
    if references:
        return [bank.find(reference) for reference in references]
    found = bank.templates(topic, difficulty)
    if bank.faults and not despite_faults:
        raise ExgenError("\n".join(bank.faults.values()))
    warn(bank.faults.values())
    return found


def _settings(units: str | None) -> "Settings":
    from exgen.course.course import Settings, read_settings
    from exgen.resources import SETTINGS_FILE
    from exgen.yaml_input.fields import check_word

    settings = read_settings(Path()) if Path(SETTINGS_FILE).exists() else Settings()
    return settings.model_copy(update={"units": check_word(units, ("si", "us"))} if units else {})


@app.command("list")
def list_(
    topic: Topic = None,
    difficulty: Annotated[str | None, typer.Option(help="easy, medium or hard.")] = None,
    as_json: AsJson = False,
) -> None:
    """List the problems, whose ids go in an assignment file."""
    from exgen.problems.template import DIFFICULTIES
    from exgen.yaml_input.fields import check_word

    rows = [
        {
            "id": t.id,
            "title": t.spec.title,
            "topic": t.spec.topic,
            "difficulty": t.difficulty,
            "minutes": t.spec.minutes,
        }
        for t in _chosen(None, topic, difficulty and check_word(difficulty, DIFFICULTIES), despite_faults=True)
    ]
    if as_json:
        print_json(rows)
    else:
        print_table(("Id", "Title", "Topic", "Difficulty", "Minutes"), (list(row.values()) for row in rows))


@app.command()
def preview(
    template: Annotated[str, typer.Argument(help="A bank id, or a template file.")],
    out: Annotated[Path, typer.Option(help="The .pdf or .html file to write.")],
    seed: Seed = "1",
    units: UnitSystem = None,
) -> None:
    """Print one variant with its worked solution."""
    from exgen.files import write_atomically
    from exgen.problems.building import draw_variant
    from exgen.sheets.solutions import SolvedProblem, solutions_document

    (found,), settings = _chosen([template]), _settings(units)
    solved = SolvedProblem.of(draw_variant(found, seed, customary=settings.units == "us"))
    owner, is_html = f"{found.id}, seed {seed}", out.suffix.lower() == ".html"
    write_atomically(out, solutions_document("Preview", owner, [solved], settings.paper, html=is_html))
    print(f"Wrote {out}.")


@app.command()
def check(
    references: References = None,
    variants: Annotated[int, typer.Option(min=1, max=100_000, help="How many to draw of each.")] = 50,
    students: Annotated[
        int, typer.Option(min=0, max=20_000, help="Also count who would share answers in such a class.")
    ] = 0,
    topic: Topic = None,
    processes: Processes = None,
    scheduler: Scheduler = None,
    as_json: AsJson = False,
) -> None:
    """Stress-test templates, and name the seed of any variant that fails."""
    from exgen.problems.checks.stress import check_template
    from exgen.workers import Workers

    templates, results = _chosen(references, topic), []
    with Workers(processes, scheduler) as workers:
        for found in workers.map(partial(check_template, variants=variants, students=students), templates, batch=1):
            results.append(found)
            warn(f"{found.id}: {warning}" for warning in found.warnings)
            for line in () if as_json else found.lines():
                print(line, flush=True)
    if as_json:
        print_json(results)
    if failed := sum(bool(found.failures) for found in results):
        raise ExgenError(
            f"{failed} template(s) failed. `exgen bank preview ID --seed N --out FILE.pdf` shows a variant."
        )


@app.command()
def new(
    name: Annotated[str, typer.Argument(help="The new template's id.")],
    source: Annotated[str, typer.Option("--from", help="The bank id or file to start from.")] = "simple-beam",
) -> None:
    """Start a template in problems/ from an existing one."""
    from exgen.problems.bank import Bank

    print(f"Wrote {Bank(Path()).start_from(source, name)}. Edit it, then run `exgen bank check {name}`.")


@app.command()
def schema(out: OutFile) -> None:
    """Write the JSON Schema of templates, for an editor's completion."""
    from exgen.problems.template_schema import write_schema

    write_schema(out)
    print(f"Wrote {out}.")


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
    from exgen.course.assignments.exporting import export_questions
    from exgen.files import write_atomically
    from exgen.workers import Workers

    with Workers(processes) as workers:
        made = export_questions(_chosen(references, topic), variants, form, seed, _settings(units), workers, split_at)
    warn(made.warnings)
    for number, data in enumerate(made.files, 1):
        path = out if len(made.files) == 1 else out.with_stem(f"{out.stem}-{number}")
        write_atomically(path, data)
        print(f"Wrote {path}.")
