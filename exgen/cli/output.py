"""Results on standard output; progress and warnings on standard error."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from exgen.cli.console import as_shown
from exgen.files import json_text
from exgen.workers import Progress

_MOST_REDRAWS = 200


def print_json(data: object) -> None:
    print(json_text(data))


def print_written(path: Path) -> None:
    print(f"Wrote {path}.")


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    cells = [[_cell_text(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(header, *cells, strict=True)]
    for row in (header, ["-" * width for width in widths], *cells):
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def _cell_text(cell: object) -> str:
    """Control characters in users' text are blanked, so that it cannot drive the terminal."""
    return as_shown("".join(letter if letter.isprintable() else " " for letter in str(cell)))


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """Shown only on a terminal, and gone when the work is done."""
    import rich.progress
    from rich.console import Console

    console = Console(stderr=True)
    columns = [*rich.progress.Progress.get_default_columns(), rich.progress.MofNCompleteColumn()]
    # With no refresh thread, worker processes can be forked safely while it shows.
    bar = rich.progress.Progress(
        *columns, console=console, auto_refresh=False, transient=True, disable=not console.is_terminal
    )
    with bar:
        task = bar.add_task(label, total=None)

        def advance(done: int, total: int) -> None:
            between_redraws = total // _MOST_REDRAWS + 1
            bar.update(task, completed=done, total=total, refresh=done % between_redraws == 0)

        yield advance
