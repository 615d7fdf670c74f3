"""Reading a table by its content, however it was saved; and writing delimited text."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.exchange.encodings import decode
from exgen.exchange.headings import FIELDS, columns_of, heading
from exgen.exchange.web_pages import html_rows
from exgen.exchange.workbooks import Cell, read_sheets
from exgen.files import read_bytes, storable

MAX_BYTES = 20_000_000
_SEPARATORS = ",;\t|"
_TITLE_ROWS = 20
_EMAIL = re.compile(r"(?<![^\s<:#])[^\s<>:@]{1,100}@[\w.-]+\.\w+")
_SOMEONE_ELSE = re.compile("advis|tutor|supervisor|instructor|teacher|parent|guardian|emergency")
SPREADSHEET_ERROR = r"(?:REF!|VALUE!|NAME\?|NUM!|DIV/0!|ERROR!)"
# Forms write "anonymous" for a missing address, and Moodle's grading sheets number their participants.
_PLACEHOLDER = re.compile(
    r"n/a|null|an[oóô]n(?:ym(?:ous|e)?|imo(?:wy)?|iem)|(?-i:Participante?|Teilnehmer/in) ?\d+|\W*|" + SPREADSHEET_ERROR,
    re.IGNORECASE,
)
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

    def unknown(self) -> dict[int, list[str]]:
        """The filled cells of each column that has some, and is no known field."""
        known = {k for listed in self.columns.values() for k in listed}
        others = (k for k in range(len(self.header.cells)) if k not in known)
        return {k: cells for k in others if (cells := [cell for row in self.rows if (cell := row.cells[k].strip())])}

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
    if _PLACEHOLDER.fullmatch(text):
        return ""
    if re.fullmatch(r"\d{1,3}(?:,\d{3})+", text):
        return text.replace(",", "")
    return found[0] if (found := _EMAIL.search(text)) else text


def read_table(source: Source, expected: str) -> Table:
    if source.data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ExgenError(f"{source.name}: this is an old or password-protected Excel workbook. Save it as xlsx or CSV.")
    own = set(filter(None, map(heading, source.columns.values())))

    def score(row: Row) -> tuple[int, int]:
        headings = [heading(cell) for cell in row.cells]
        identifies = any(name in own or FIELDS.get(name) in IDENTIFYING for name in headings)
        return identifies * sum(name in own or name in FIELDS for name in headings), len(headings)

    rows, separator, warnings = (_workbook_rows if source.data.startswith(b"PK\3\4") else _text_rows)(source, score)
    if (header := _header(rows[:_TITLE_ROWS], score)) is None:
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
    table = Table(source.name, header, body, columns, warnings)
    if "email" not in columns and "email" not in source.columns:
        _find_emails(table)
    return table


Score = Callable[[Row], tuple[int, int]]


def _header(rows: list[Row], score: Score) -> Row | None:
    """The row with the most known headings, among them one that identifies a student.

    In a language that is not known, it is the row that heads a column of addresses.
    """
    if any(score(row)[0] for row in rows):
        return max(rows, key=lambda row: score(row)[0])
    for above, row in pairwise(rows):
        titles = [title for title, cell in zip(above.cells, row.cells, strict=False) if _EMAIL.search(cell)]
        if titles:
            return above if titles[0].strip() and not _EMAIL.search(titles[0]) else None
    return None


def _find_emails(table: Table) -> None:
    titles = table.header.cells
    full = (k for k in table.unknown() if all(_EMAIL.search(row.cells[k]) for row in table.rows))
    if len(found := [k for k in full if not _SOMEONE_ELSE.search(heading(titles[k]))]) == 1:
        table.columns["email"] = found
        table.warnings.append(f"the column '{titles[found[0]]}' was taken as the email. If not, use --column email=.")


def _numbered(rows: list[list[str]]) -> list[Row]:
    return [Row(line, cells) for line, cells in enumerate(rows, 1) if any(map(str.strip, cells))]


def _workbook_rows(source: Source, score: Score) -> tuple[list[Row], str, list[str]]:
    sheets = {title: _numbered(rows) for title, rows in read_sheets(source.data, source.name).items()}
    if source.sheet is not None and source.sheet not in sheets:
        raise ExgenError(f"{source.name}: there is no sheet '{source.sheet}'. It has {', '.join(sheets)}.")
    fitting = [title for title, rows in sheets.items() if any(score(row)[0] for row in rows[:_TITLE_ROWS])]
    fitting = fitting or [title for title, rows in sheets.items() if _header(rows[:_TITLE_ROWS], score)]
    if source.sheet is None and len(fitting) > 1:
        raise ExgenError(f"{source.name}: the sheets {', '.join(fitting)} all hold students. Choose with --sheet.")
    return sheets.get(source.sheet or "".join(fitting), []), "", []


def _text_rows(source: Source, score: Score) -> tuple[list[Row], str, list[str]]:
    text, warnings = decode(source.data, source.name, source.encoding)
    if rows := html_rows(text):
        return _numbered(rows), "", warnings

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
