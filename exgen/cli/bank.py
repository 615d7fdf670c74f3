"""The problem bank."""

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
