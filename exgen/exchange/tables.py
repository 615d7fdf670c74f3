"""Reading and writing delimited text as people and spreadsheets save it."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.files import marked_encoding, read_bytes

MAX_BYTES = 20_000_000
_SEPARATORS = ",;\t|"
_TITLE_ROWS = 20


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True)
class Table:
    """Every row has as many cells as the header. `warnings` say what had to be assumed."""

    source: str
    header: Row
    rows: list[Row]
    warnings: list[str]

    def place(self, row: Row) -> str:
        return f"{self.source}:{row.line}"


def heading(cell: str) -> str:
    """A column's name without case, spaces or punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", cell).casefold())


def read_table(path: Path, is_header: Callable[[list[str]], bool], expected: str, encoding: str | None = None) -> Table:
    """The header is the first row that `is_header` accepts, under whichever separator makes it one."""
    text, warnings = _decode(path, encoding)
    found = []
    for separator in _SEPARATORS:
        try:
            top = _rows(text, separator, _TITLE_ROWS)
        except ExgenError:
            continue
        found += [(-len(row.cells), row.line, separator) for row in top if is_header([heading(c) for c in row.cells])][
            :1
        ]
    if not found:
        raise ExgenError(f"{path}: no header row was found. It needs {expected}.")
    _, line, separator = min(found)
    try:
        header, *rows = (row for row in _rows(text, separator) if row.line >= line)
    except ExgenError as error:
        raise ExgenError(f"{path}:{error}") from None
    width = max(k for k, cell in enumerate(header.cells, 1) if cell.strip())
    for row in rows:
        if any(cell.strip() for cell in row.cells[width:]):
            raise ExgenError(
                f"{path}:{row.line}: the row has more cells than the header. Quote a cell that holds '{separator}'."
            )
    rows = [Row(row.line, (row.cells + [""] * width)[:width]) for row in rows if row.cells != header.cells]
    return Table(str(path), Row(header.line, header.cells[:width]), rows, warnings)


def _rows(text: str, separator: str, limit: int | None = None) -> list[Row]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    line = 1
    try:
        for cells in reader:
            if limit is None and reader.line_num > line and any(separator in cell and "\n" in cell for cell in cells):
                raise csv.Error("a quotation mark opens here and swallows the lines after it")
            if any(cell.strip() for cell in cells):
                rows.append(Row(line, cells))
            if len(rows) == limit:
                break
            line = reader.line_num + 1
    except csv.Error as error:
        raise ExgenError(f"{line}: the row cannot be read: {error}.") from None
    return rows


def _decode(path: Path, encoding: str | None) -> tuple[str, list[str]]:
    data = read_bytes(path, MAX_BYTES)
    if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        raise ExgenError(f"{path}: this is a spreadsheet workbook. Save it as CSV.")
    marked = encoding or marked_encoding(data)
    try:
        text, warnings = data.decode(marked or "utf-8"), []
    except LookupError:
        raise ExgenError(f"'{encoding}' is not an encoding. Try utf-8, cp1250 or cp1252.") from None
    except UnicodeError:
        if marked:
            raise ExgenError(f"{path}: this is not {marked} text. Name its encoding with --encoding.") from None
        text = data.decode("cp1252", errors="replace")
        warnings = [f"{path} is not UTF-8 and was read as Western Windows text. If accents look wrong, use --encoding."]
    return text.replace("\ufeff", "").rstrip("\x1a\0"), warnings


def write_csv(rows: Iterable[Sequence[str | float]]) -> bytes:
    """With a byte-order mark, for Excel. Text that a spreadsheet would run as a formula gets a leading quote."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows(
        [
            f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell
            for cell in row
        ]
        for row in rows
    )
    return codecs.BOM_UTF8 + buffer.getvalue().encode()
