"""The problem bank."""

from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.output import AsJson, print_json, print_table

app = typer.Typer(help="Browse the problems that come with exgen.", no_args_is_help=True)


@app.command("list")
def list_(as_json: AsJson = False) -> None:
    """List the problems, whose ids go in an assignment file."""
    from exgen.problems.bank import bank_templates

    rows = [{"id": t.id, "title": t.spec.title, "topic": t.spec.topic} for t in bank_templates()]
    if as_json:
        print_json(rows)
    else:
        print_table(("Id", "Title", "Topic"), (list(row.values()) for row in rows))


@app.command()
def preview(
    template: Annotated[str, typer.Argument(help="A bank id, or a template file.")],
    out: Annotated[Path, typer.Option(help="The .pdf or .html file to write.")],
    seed: Annotated[str, typer.Option(help="Picks the variant.")] = "1",
) -> None:
    """Print one variant with its worked solution."""
    from exgen.files import write_atomically
    from exgen.problems.bank import find_template
    from exgen.problems.building import draw_variant
    from exgen.problems.solutions import checked_solution
    from exgen.sheets.solutions import SolvedProblem, solutions_document

    found = find_template(template, Path())
    variant = draw_variant(found, seed)
    solved, is_html = SolvedProblem.of(variant, checked_solution(variant)), out.suffix.lower() == ".html"
    write_atomically(out, solutions_document("Preview", f"{found.id}, seed {seed}", [solved], "A4", html=is_html))
    print(f"Wrote {out}.")
