"""Commands that are killed part-way. Each is forked from a process that has done the slow imports once."""

import itertools
import multiprocessing
import os
import signal
import sys

from sqlalchemy import Engine, event

from exgen.cli.main import main

_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(
    [__name__, "exgen.course.assignments.printing", "exgen.course.submissions.submitting", "psycopg", "weasyprint"]
)


def run_until_write(last, line):
    """The command kills itself at that write: a statement that changes the database, or a file about to be renamed.

    Gives its exit code.
    """
    process = _CONTEXT.Process(target=_die_at, args=(last, line, dict(os.environ)))
    process.start()
    process.join()
    return process.exitcode


def killed_at_each_write(line):
    """Yields after each kill, and ends when the command has run to its end."""
    for last in range(1, 50):
        ended = run_until_write(last, line)
        if ended == 0:
            assert last > 1
            return
        assert ended == -signal.SIGKILL
        yield


def _die_at(last, line, environment):
    writes = itertools.count(1)

    def count(*_):
        if next(writes) == last:
            os.kill(os.getpid(), signal.SIGKILL)

    def count_changes(connection, cursor, statement, *_):
        if statement.startswith(("INSERT", "UPDATE")):
            count()

    event.listen(Engine, "after_cursor_execute", count_changes)
    os.fsync = count
    os.environ.clear()
    os.environ.update(environment)
    sys.argv = ["exgen", *line.split()]
    main()
