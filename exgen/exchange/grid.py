"""The rows of a table as every format's reader collects them, within limits that bound the time and memory spent."""

from typing import NamedTuple

from exgen.errors import ExgenError

MAX_BYTES = 20_000_000
MAX_ROWS = 200_000
MAX_COLUMNS = 16_384
MAX_CELLS = 4_000_000
# No more than a text file can hold, since a workbook may repeat one long text at no cost.
MAX_CHARACTERS = MAX_BYTES


class Row(NamedTuple):
    line: int
    cells: list[str]


# A workbook's rows, by the title of their sheet.
Sheets = dict[str, list[Row]]


class Tally:
    """Counts what one file holds, over all its sheets, and refuses it as soon as that is too much."""

    def __init__(self, source: str) -> None:
        self.source = source
        self._rows = 0
        self._cells = 0
        self._characters = 0

    def keep(self, rows: list[Row], line: int, cells: list[str]) -> None:
        """Adds a row to `rows`, unless it is blank."""
        self.check_width(line, len(cells))
        self._characters += sum(map(len, cells))
        if self._characters > MAX_CHARACTERS:
            raise self._refusal(line, f"{MAX_CHARACTERS:,} characters")
        if not any(map(str.strip, cells)):
            return
        self._rows += 1
        self._cells += len(cells)
        if self._rows > MAX_ROWS:
            raise self._refusal(line, f"{MAX_ROWS:,} rows")
        if self._cells > MAX_CELLS:
            raise self._refusal(line, f"{MAX_CELLS:,} cells")
        rows.append(Row(line, cells))

    def put(self, cells: list[str], line: int, column: int, text: str) -> None:
        """Sets a cell of a row that is being read. The row grows only for a cell that holds something."""
        if not text or text.isspace():
            return
        if column >= len(cells):
            self.check_width(line, column + 1)
            cells.extend([""] * (column + 1 - len(cells)))
        cells[column] = text

    def check_width(self, line: int, columns: int) -> None:
        if columns > MAX_COLUMNS:
            raise self._refusal(line, f"{MAX_COLUMNS:,} columns")

    def _refusal(self, line: int, limit: str) -> ExgenError:
        return ExgenError(f"{self.source}:{line}: a table may have {limit} at most. Trim it, or split it in two.")


def column_name(column: int) -> str:
    """As a spreadsheet shows it: A for the first, and AA after Z."""
    before, letter = divmod(column, 26)
    prefix = column_name(before - 1) if before else ""
    return prefix + chr(ord("A") + letter)
