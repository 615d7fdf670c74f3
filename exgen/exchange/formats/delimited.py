"""Text whose cells are separated by commas, semicolons, tabs or bars."""

import csv
import io
from collections.abc import Iterator
from itertools import islice

from exgen.errors import ExgenError
from exgen.exchange.grid import MAX_BYTES, MAX_COLUMNS, Row, Tally

SEPARATORS = ",;\t|"
# Excel saves a line of bare separators for every styled row, and a sheet has 1,048,576.
MAX_LINES = 1_100_000
_OPENING_CHARACTERS = 1_500_000
_OPENING_LINES = 10_000


def opening_rows(text: str, separator: str, count: int) -> list[Row]:
    """The first rows that are not blank, for a trial of the separator."""
    records = islice(_records(text[:_OPENING_CHARACTERS], separator), _OPENING_LINES)
    filled = (Row(line, cells[:MAX_COLUMNS]) for line, cells in records if "".join(cells).strip())
    return list(islice(filled, count))


def delimited_rows(text: str, separator: str, source: str) -> list[Row]:
    if max(text.count("\n"), text.count("\r")) > MAX_LINES:
        raise ExgenError(f"{source}: a table may have {MAX_LINES:,} lines at most, with the blank ones.")
    tally = Tally(source)
    rows: list[Row] = []
    has_quotes = '"' in text
    for line, cells in _records(text, separator):
        if not any(cells):
            continue
        if has_quotes and _runs_on(cells, rows, separator):
            raise ExgenError(
                f"{source}:{line}: the row cannot be read: a quotation mark opens here and swallows the lines after it."
            )
        tally.keep(rows, line, cells)
    return rows


def _records(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each with the line on which it starts."""
    # One student's pasted essay must not stop the rest from being read.
    csv.field_size_limit(MAX_BYTES)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    line = 1
    for cells in reader:
        yield line, cells
        line = reader.line_num + 1


def _runs_on(cells: list[str], above: list[Row], separator: str) -> bool:
    """A diagram may be typed over several lines, but a row that has swallowed others comes up short."""
    if "\n" not in "".join(cells):
        return False
    is_short = bool(above) and len(cells) < len(above[-1].cells)
    return any("\n" in cell and separator in cell and (is_short or cell.endswith("\n")) for cell in cells)
