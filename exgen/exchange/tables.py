"""Reading a table by its content, however it was saved; and writing delimited text."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.exchange.encodings import decode
from exgen.exchange.headings import FIELDS, columns_of, heading
from exgen.exchange.workbooks import Cell, read_sheets
from exgen.files import read_bytes, storable

MAX_BYTES = 20_000_000
_SEPARATORS = ",;\t|"
_TITLE_ROWS = 20
_EMAIL = re.compile(r"(?<![^\s<:#])[^\s<>:@]{1,100}@[\w.-]+\.\w+")
IDENTIFYING = ("number", "username", "email", "id", "student")


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True)
class Source:
    """A file's name and bytes, with what the user has said about it. `columns` gives headings by field."""

    name: str
    data: bytes
    encoding: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def at(
        cls, path: Path, encoding: str | None = None, sheet: str | None = None, columns: Mapping[str, str] | None = None
    ) -> "Source":
        return cls(str(path), read_bytes(path, MAX_BYTES), encoding, sheet, columns or {})


@dataclass(frozen=True)
class Table:
    """Every row has as many cells as the header. `warnings` say what had to be assumed."""

    source: str
    header: Row
    rows: list[Row]
    columns: dict[str, list[int]]
    warnings: list[str]

    def place(self, row: Row) -> str:
        return f"{self.source}:{row.line}"

    def column(self, name: str) -> int | None:
        """The one column of a field. Empty columns and copies do not count."""
        listed = self.columns.get(name, [])
        by_content = {tuple(row.cells[k].strip() for row in self.rows): k for k in reversed(listed)}
        filled = sorted(k for cells, k in by_content.items() if any(cells))
        if len(filled) > 1:
            first, second = (self.header.cells[k] for k in filled[:2])
            how = "Rename one." if first == second else f"Say which with --column '{name}={first}'."
            raise ExgenError(f"{self.place(self.header)}: '{first}' and '{second}' could both be the {name}. {how}")
        return next(iter(filled or listed), None)


def clean(cell: str) -> str:
    """A name or an id, without the marks by which spreadsheets keep it as text."""
    text = unicodedata.normalize("NFC", " ".join(re.sub(r"[\x00-\x1f\u200b]", " ", cell).split()))
    return re.sub(r"""^="(.*)"$|^'([-=+@\d].*)$|^(\d+)[.,]0+$""", r"\1\2\3", text)


def clean_identifier(cell: str) -> str:
    """An address without its trimmings, and nothing for a placeholder."""
    text = clean(cell).removeprefix("#")
    if re.fullmatch(r"n/a|null|anonymous|\W*", text, re.IGNORECASE):
        return ""
    return found[0] if (found := _EMAIL.search(text)) else text


def read_table(source: Source, expected: str) -> Table:
    """The header is the early row with the most known headings, among them one that identifies a student."""
    if source.data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ExgenError(f"{source.name}: this is an old or password-protected Excel workbook. Save it as xlsx or CSV.")
    own = set(filter(None, map(heading, source.columns.values())))

    def score(row: Row) -> tuple[int, int]:
        headings = [heading(cell) for cell in row.cells]
        identifies = any(name in own or FIELDS.get(name) in IDENTIFYING for name in headings)
        return identifies * sum(name in own or name in FIELDS for name in headings), len(headings)

    rows, separator, warnings = (_workbook_rows if source.data.startswith(b"PK\3\4") else _text_rows)(source, score)
    header = max(rows[:_TITLE_ROWS], key=lambda row: score(row)[0], default=None)
    if header is None or not score(header)[0]:
        hint = "Name a column yourself as in --column 'number=Roll'."
        raise ExgenError(f"{source.name}: no header row was found. It needs {expected}. {hint}")
    width, body = max(k for k, cell in enumerate(header.cells, 1) if cell.strip()), []
    for line, cells in (row for row in rows if row.line > header.line and row.cells != header.cells):
        if any(cell.strip() for cell in cells[width:]):
            hint = f"Quote a cell that holds '{separator}'." if separator else "Give that column a heading."
            raise ExgenError(f"{source.name}:{line}: the row has more cells than the header. {hint}")
        body.append(Row(line, [storable(cell.replace("\0", "")) for cell in (cells + [""] * width)[:width]]))
    header = Row(header.line, [cell.strip() for cell in header.cells[:width]])
    columns = columns_of(header.cells, source.columns, f"{source.name}:{header.line}")
    if "time" in columns and "other" in columns:
        # Microsoft Forms counts its responses under ID.
        columns["other"] += columns.pop("id", [])
    if "email" not in columns and "email" not in source.columns:
        known = {k for listed in columns.values() for k in listed}
        emails = [
            k for k in range(width) if body and k not in known and all(_EMAIL.search(row.cells[k]) for row in body)
        ]
        columns |= {"email": emails} if len(emails) == 1 else {}
    return Table(source.name, header, body, columns, warnings)


Score = Callable[[Row], tuple[int, int]]


def _workbook_rows(source: Source, score: Score) -> tuple[list[Row], str, list[str]]:
    sheets = {
        title: [Row(line, cells) for line, cells in enumerate(rows, 1) if any(map(str.strip, cells))]
        for title, rows in read_sheets(source.data, source.name).items()
    }
    if source.sheet is not None and source.sheet not in sheets:
        raise ExgenError(f"{source.name}: there is no sheet '{source.sheet}'. It has {', '.join(sheets)}.")
    fitting = [title for title, rows in sheets.items() if any(score(row)[0] for row in rows[:_TITLE_ROWS])]
    if source.sheet is None and len(fitting) > 1:
        raise ExgenError(f"{source.name}: the sheets {', '.join(fitting)} all hold students. Choose with --sheet.")
    return sheets.get(source.sheet or "".join(fitting), []), "", []


def _text_rows(source: Source, score: Score) -> tuple[list[Row], str, list[str]]:
    text, warnings = decode(source.data, source.name, source.encoding)

    def best_score(separator: str) -> tuple[int, int]:
        try:
            return max(map(score, _split(text, separator, _TITLE_ROWS)), default=(0, 0))
        except ExgenError:
            return 0, 0

    separator = max(_SEPARATORS, key=best_score)
    try:
        return _split(text, separator), separator, warnings
    except ExgenError as error:
        raise ExgenError(f"{source.name}:{error}") from None


def _split(text: str, separator: str, limit: int | None = None) -> list[Row]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=False)
    rows: list[Row] = []
    line = 1
    try:
        for cells in reader:
            # A diagram may be typed over several lines, but a row that has swallowed others comes up short.
            is_short = rows and len(cells) < len(rows[-1].cells)
            runs_on = any("\n" in cell and separator in cell and (is_short or cell.endswith("\n")) for cell in cells)
            if limit is None and runs_on:
                raise csv.Error("a quotation mark opens here and swallows the lines after it")
            if any(cell.strip() for cell in cells):
                rows.append(Row(line, cells))
            if len(rows) == limit:
                break
            line = reader.line_num + 1
    except csv.Error as error:
        raise ExgenError(f"{line}: the row cannot be read: {error}.") from None
    return rows


def write_csv(rows: Iterable[Sequence[Cell]], *, marked: bool = True, quoted: bool = False) -> bytes:
    """`marked` with a byte-order mark, for Excel. Text that a spreadsheet would run gets a leading apostrophe."""

    def safe(cell: Cell) -> str:
        if not isinstance(cell, str):
            return "" if cell is None else f"{cell:.10g}"
        return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell

    buffer = io.StringIO()
    csv.writer(buffer, quoting=csv.QUOTE_ALL if quoted else csv.QUOTE_MINIMAL).writerows(map(safe, row) for row in rows)
    return codecs.BOM_UTF8 * marked + buffer.getvalue().encode()
