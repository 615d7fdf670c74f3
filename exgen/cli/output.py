"""Results on standard output; progress and warnings on standard error."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import is_dataclass
from pathlib import Path

from exgen.cli.console import as_shown


def as_json_text(data: object, indent: int | None = None) -> str:
    return json.dumps(data, indent=indent, default=lambda value: vars(value) if is_dataclass(value) else str(value))


def print_json(data: object) -> None:
    print(as_json_text(data))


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
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns, console = (*Progress.get_default_columns(), MofNCompleteColumn()), Console(stderr=True)
    # With no refresh thread, worker processes can be forked safely while it shows.
    with Progress(
        *columns, console=console, auto_refresh=False, transient=True, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task(label, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total, refresh=done % (total // 200 + 1) == 0)


def write_table(path: Path, rows: list[list[str | float | None]]) -> None:
    """As xlsx or CSV, by the file's ending."""
    from exgen.exchange.tables import write_csv
    from exgen.exchange.workbooks import write_workbook
    from exgen.files import write_atomically

    write_atomically(path, write_workbook({"Sheet": rows}) if path.suffix.lower() == ".xlsx" else write_csv(rows))
    print(f"Wrote {path}.")
