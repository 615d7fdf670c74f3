"""The `exgen` command. Each command imports what it needs when it runs, so that help is quick."""

import io
import os
import sys

import typer

from exgen.cli import adjustments, assignments, bank, marking, roster, service, setup, solve
from exgen.errors import ExgenError, cause_of
from exgen.workers import tune_process

app = typer.Typer(
    help="Individual, automatically marked exercises for structural analysis. Try `exgen demo DIR`.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    *(setup.demo, setup.init, assignments.assign, assignments.sheets, assignments.blank, assignments.withdraw),
    *(marking.key, marking.submit, marking.grade, marking.gradebook, marking.report),
    *(adjustments.due, adjustments.extend, adjustments.release, adjustments.override, adjustments.drop),
    *(adjustments.redraw, adjustments.regrade, adjustments.history),
    *(service.serve, service.password, service.links, service.revoke, service.token),
    *(setup.backup, setup.restore, setup.doctor, solve.solve),
):
    app.command()(command)
app.add_typer(roster.app, name="roster")
app.add_typer(bank.app, name="bank")


def main() -> None:
    # The matrices are tiny, so threads in the linear algebra only get in the workers' way.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    tune_process()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    try:
        app(prog_name="exgen")
    except ExgenError as error:
        sys.exit(f"Error: {error}")
    except UnicodeEncodeError as error:
        sys.exit(f"Error: {error.object[:60]!a} holds a character that is not valid {error.encoding} text.")
    except OSError as error:
        sys.exit(f"Error: {error.filename or 'a file'}: {cause_of(error)}.")
