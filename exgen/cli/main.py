"""The `exgen` command. Each command imports what it needs when it runs, so that help is quick."""

import atexit
import gc
import os
import sys
from contextlib import suppress

import typer

from exgen.cli import (
    adjustments,
    assignments,
    bank,
    courses,
    drafts,
    editing,
    lti,
    marking,
    review,
    roster,
    scanning,
    service,
    settings,
    setup,
    solve,
    staff,
    student_help,
    term,
)
from exgen.cli.console import prepare_streams
from exgen.errors import ExgenError, cause_of, system_errors_explained
from exgen.store.outcome import ALREADY_STORED, watch_outcome
from exgen.workers import tune_process

app = typer.Typer(
    help="Individual, automatically marked exercises for structural analysis. Try `exgen demo DIR`.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
_IN_ORDER_OF_HELP = (
    setup.demo,
    setup.init,
    assignments.assign,
    editing.assignments,
    editing.edit,
    editing.latecomers,
    editing.catch_up,
    assignments.sheets,
    assignments.blank,
    assignments.withdraw,
    marking.key,
    marking.submit,
    scanning.scan,
    marking.grade,
    term.attempts,
    term.term,
    term.weight,
    marking.gradebook,
    marking.report,
    adjustments.opens,
    adjustments.due,
    adjustments.extend,
    adjustments.sittings,
    adjustments.restart,
    adjustments.release,
    review.review,
    adjustments.override,
    adjustments.drop,
    adjustments.redraw,
    adjustments.template,
    adjustments.regrade,
    adjustments.history,
    student_help.queries,
    student_help.reply,
    student_help.saved,
    service.serve,
    service.password,
    service.links,
    service.revoke,
    service.token,
    settings.settings,
    setup.backup,
    setup.backups,
    setup.restore,
    setup.doctor,
    solve.solve,
)
for command in _IN_ORDER_OF_HELP:
    app.command()(command)
app.add_typer(drafts.app, name="draft")
app.add_typer(scanning.app, name="scans")
app.add_typer(roster.app, name="roster")
app.add_typer(staff.app, name="staff")
app.add_typer(courses.app, name="course")
app.add_typer(bank.app, name="bank")
app.add_typer(lti.app, name="lti")


def main() -> None:
    """Runs one command. If it fails after storing a change, the message says that the change stands."""
    # The matrices are tiny, so threads in the linear algebra only get in the workers' way.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    tune_process()
    # Python would spend up to seconds on its way out, looking for cycles in memory that the system takes back anyway.
    atexit.register(gc.freeze)
    prepare_streams()
    with watch_outcome() as outcome:
        try:
            ending = _run()
        except Exception as error:
            if outcome.is_stored:
                error.add_note(ALREADY_STORED)
            raise
    if isinstance(ending, str):
        sys.exit(outcome.told_with(f"Error: {ending}"))
    if ending and outcome.is_stored:
        print(outcome.told_with("The command stopped early."), file=sys.stderr)
    sys.exit(ending)


def _run() -> int | str | None:
    """Gives the command's exit status, or its error's message."""
    try:
        with system_errors_explained():
            try:
                app(prog_name="exgen")
            finally:
                _flush_output()
    except SystemExit as ending:
        return ending.code
    except ExgenError as error:
        return str(error)
    return None


def _flush_output() -> None:
    """Left until Python exits, a failure to write the output could not be explained."""
    try:
        print(end="", flush=True)
    except OSError as error:
        with suppress(OSError):
            sys.stdout.close()
        if isinstance(error, BrokenPipeError):
            # The reader, such as `head`, has all that it wants.
            sys.exit(1)
        raise ExgenError(f"the output could not be written: {cause_of(error)}.") from None
