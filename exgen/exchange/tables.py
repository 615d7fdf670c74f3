"""Reading a table by its content, however it was saved; and writing delimited text."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, pairwise
from pathlib import Path

from exgen.decoding import decode, without_code_fence
from exgen.errors import ExgenError
from exgen.exchange.cleaning import EMAIL, clean, clean_identifier
from exgen.exchange.formats.delimited import SEPARATORS, delimited_rows, opening_rows
from exgen.exchange.formats.web_page import html_rows
from exgen.exchange.formats.workbook import is_workbook, read_workbook
from exgen.exchange.grid import MAX_BYTES as MAX_BYTES
from exgen.exchange.grid import MAX_CELLS, Row, column_name
from exgen.exchange.header_row import TITLE_ROWS, HeaderFinder
from exgen.exchange.headings import columns_of, heading, is_someone_elses
from exgen.exchange.workbooks import Cell
from exgen.files import read_bytes, storable
from exgen.options import option, option_with

MAX_HEADER_CHARACTERS = 1_000_000
_MOST_WARNINGS_OF_A_KIND = 20
_STUDENT_NUMBER = re.compile(r"(?=.{3,20}$)(?:[^\W_]+[-/.]?)?[\w/-]*\d{3}[\w/-]*", re.ASCII)
_DATE_OR_DECIMAL = re.compile(r"\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/]\d\d?[-/]\d{4}|\d+[.,]\d\d+")
_NO_STUDENT_NUMBER = re.compile("phone|mobile|^tel|zip|postcode|postal|birth|points|score|total")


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
    """Every row has as many cells as the header. `warnings` say what had to be assumed.

    `columns` gives each field's columns. Those in `inferred` have none of the field's usual headings.
    """

    source: str
    header: Row
    rows: list[Row]
    columns: dict[str, list[int]]
    inferred: set[int]
    warnings: list[str]

    def place(self, row: Row) -> str:
        return f"{self.source}:{row.line}"

    def filled(self, column: int) -> list[str]:
        """The cells of a column that are not blank."""
        return [cell for row in self.rows if (cell := row.cells[column].strip())]

    def unknown(self) -> list[int]:
        """The columns that have a heading and hold something, but are no known field."""
        known = {column for listed in self.columns.values() for column in listed}
        headed = (column for column, title in enumerate(self.header.cells) if title and column not in known)
        return [column for column in headed if any(row.cells[column].strip() for row in self.rows)]

    def column(self, name: str) -> int | None:
        """The one column of a field. Empty columns and copies do not count."""
        listed = self.columns.get(name, [])
        if len(listed) < 2:
            return next(iter(listed), None)
        by_content = {tuple(row.cells[k].strip() for row in self.rows): k for k in reversed(listed)}
        filled = sorted(k for cells, k in by_content.items() if any(cells))
        if len(filled) > 1:
            first, second = (self.header.cells[k] for k in filled[:2])
            example = option_with("--column", f"{name}={first}")
            how = "Rename one." if first == second else f"Say which with {example}."
            raise ExgenError(f"{self.place(self.header)}: '{first}' and '{second}' could both be the {name}. {how}")
        return (filled or listed)[0]

    def looks_like_student_numbers(self, column: int) -> bool:
        """Whether most of its first cells are codes with three digits or more, and each row has its own."""
        if _NO_STUDENT_NUMBER.search(heading(self.header.cells[column])):
            return False
        cells = list(islice((row.cells[column] for row in self.rows if row.cells[column].strip()), 20))
        codes = {clean_identifier(cell) for cell in cells if not _DATE_OR_DECIMAL.fullmatch(cell.strip())}
        return sum(bool(_STUDENT_NUMBER.fullmatch(code)) for code in codes) > 2 * len(cells) / 3

    def warn_of_each(self, warnings: Iterable[str]) -> None:
        """Adds warnings of one kind, and counts those that are too many to read."""
        listed = list(warnings)
        self.warnings.extend(listed[:_MOST_WARNINGS_OF_A_KIND])
        if len(listed) > _MOST_WARNINGS_OF_A_KIND:
            self.warnings.append(f"there are {len(listed) - _MOST_WARNINGS_OF_A_KIND:,} more warnings of that kind.")


@dataclass(frozen=True)
class _Saved:
    """A file's rows. Only delimited text has a separator."""

    rows: list[Row]
    separator: str = ""
    warnings: tuple[str, ...] = ()


def read_table(source: Source, expected: str) -> Table:
    """`expected` names the columns that a table of its kind needs, for when there is no header."""
    finder = HeaderFinder(source.columns.values())
    saved = _workbook_rows(source, finder) if is_workbook(source.data) else _text_rows(source, finder)
    if not saved.rows:
        raise ExgenError(f"{source.name}: the file is empty.")
    top = finder.header_among(saved.rows)
    if top is None:
        hint = f"Name a column yourself, as in {option_with('--column', 'number=Candidate')}."
        raise ExgenError(f"{source.name}: no header row was found. It needs {expected}. {hint}")
    below = [row for row in saved.rows if row.line > top.line and row.cells != top.cells]
    header = _trimmed(top, len(below), source.name)
    width = len(header.cells)
    body = [row if len(row.cells) == width else _fitted(row, width) for row in below]
    columns = columns_of(header.cells, source.columns, f"{source.name}:{header.line}")
    table = Table(source.name, header, body, columns.by_field, columns.inferred, list(saved.warnings))
    if saved.separator:
        _refuse_split_cells(table, top, below, saved.separator)
    table.warn_of_each(_unheaded(table, below))
    _settle_by_content(table, source)
    return table


def _workbook_rows(source: Source, finder: HeaderFinder) -> _Saved:
    sheets = read_workbook(source.data, source.name)
    if source.sheet is not None:
        if source.sheet not in sheets:
            raise ExgenError(f"{source.name}: there is no sheet '{source.sheet}'. It has {', '.join(sheets)}.")
        return _Saved(sheets[source.sheet])
    fitting = [title for title, rows in sheets.items() if finder.most_known(rows)]
    fitting = fitting or [title for title, rows in sheets.items() if finder.header_among(rows)]
    if len(fitting) > 1:
        how = f"Choose with {option('--sheet')}."
        raise ExgenError(f"{source.name}: the sheets {', '.join(fitting)} all hold students. {how}")
    return _Saved(sheets[fitting[0]] if fitting else next(filter(None, sheets.values()), []))


def _text_rows(source: Source, finder: HeaderFinder) -> _Saved:
    decoded = decode(source.data, source.name, source.encoding)
    warnings: tuple[str, ...] = ()
    if decoded.guess:
        advice = f"If {decoded.sample} looks wrong, use {option('--encoding')}."
        warnings = (f"{source.name} is not UTF-8 and was read as {decoded.guess}. {advice}",)
    text = decoded.text.replace("\ufeff", "").replace("\0", "").rstrip("\x1a")
    text = without_code_fence(storable(text))
    if rows := html_rows(text, source.name):
        return _Saved(rows, warnings=warnings)

    def merit(separator: str) -> tuple[int, int]:
        """How many headings it brings out, or else how many cells."""
        rows = opening_rows(text, separator, TITLE_ROWS)
        return max(((finder.known_in(row), len(row.cells)) for row in rows), default=(0, 0))

    separator = max(SEPARATORS, key=merit)
    return _Saved(delimited_rows(text, separator, source.name), separator, warnings)


def _trimmed(header: Row, row_count: int, source: str) -> Row:
    """Without the empty cells at its end. Refuses a header that would make the table too large."""
    titles = [cell.strip() for cell in header.cells]
    while not titles[-1]:
        titles.pop()
    if sum(map(len, titles)) > MAX_HEADER_CHARACTERS:
        raise ExgenError(f"{source}:{header.line}: a header may have {MAX_HEADER_CHARACTERS:,} characters at most.")
    if len(titles) * row_count > MAX_CELLS:
        raise ExgenError(
            f"{source}:{header.line}: a table may have {MAX_CELLS:,} cells at most, and this one has "
            f"{row_count:,} rows of {len(titles):,} columns."
        )
    return Row(header.line, titles)


def _fitted(row: Row, width: int) -> Row:
    return Row(row.line, row.cells[:width] + [""] * (width - len(row.cells)))


def _refuse_split_cells(table: Table, top: Row, rows: list[Row], separator: str) -> None:
    """A separator inside a cell that is not quoted, such as a decimal comma, pushes the row past the headings.

    A spreadsheet that saves such a file again pads the header, and then only the numbers give the split away.
    """
    width = len(table.header.cells)
    for line, cells in rows:
        if len(cells) <= width or not "".join(cells[width:]).strip():
            continue
        ends_in_number = re.match(r"\s*[-+−]?\d", cells[width])
        is_split_number = separator == "," and ends_in_number and _has_halves(table, cells[: width + 1])
        if len(cells) > len(top.cells) or is_split_number:
            raise ExgenError(
                f"{table.source}:{line}: the row has more cells than the header. "
                f"Quote a cell that holds '{separator}', or give the last column a heading."
            )


def _has_halves(table: Table, cells: list[str]) -> bool:
    """Whether two neighbours could be the halves of a number such as 15,6. An id is not the half of one."""
    ids = {column for name, listed in table.columns.items() if name != "answer" for column in listed}
    return any(
        column not in ids and re.fullmatch(r"\s*[-+−]?\d+", left) and re.match(r"\d++(?!\.)", right)
        for column, (left, right) in enumerate(pairwise(cells))
    )


def _unheaded(table: Table, rows: list[Row]) -> Iterator[str]:
    """A warning for each column that holds something under no heading."""
    titles = table.header.cells
    gaps = [column for column, title in enumerate(titles) if not title]
    first_filled: dict[int, Row] = {}
    for row in rows:
        if not gaps and len(row.cells) <= len(titles):
            continue
        for column in (*gaps, *range(len(titles), len(row.cells))):
            if column < len(row.cells) and row.cells[column].strip():
                first_filled.setdefault(column, row)
    for column, row in sorted(first_filled.items()):
        yield (
            f"{table.place(row)}: column {column_name(column)} holds '{clean(row.cells[column])[:40]}' but has no "
            "heading, and was not imported."
        )


def _settle_by_content(table: Table, source: Source) -> None:
    """Corrects the fields where the headings alone mislead, or say too little."""
    columns = table.columns
    if "time" in columns and "other" in columns:
        # Microsoft Forms counts its responses under ID.
        columns["other"] += columns.pop("id", [])
    for column in table.inferred.intersection(columns.get("number", ())):
        if not any(re.search(r"\d", cell) for cell in table.filled(column)):
            columns["number"].remove(column)
            # In Swedish, a roll is a role.
            if heading(table.header.cells[column]) == "roll" and "status" not in source.columns:
                columns.setdefault("status", []).append(column)
    if "email" not in columns and "email" not in source.columns:
        _find_emails(table)


def _find_emails(table: Table) -> None:
    titles = table.header.cells
    own = (column for column in table.unknown() if not is_someone_elses(titles[column]))
    found = [column for column in own if all(EMAIL.search(row.cells[column][:1000]) for row in table.rows)]
    if len(found) == 1:
        table.columns["email"] = found
        how = f"If not, use {option_with('--column', 'email=')}."
        table.warnings.append(f"the column '{titles[found[0]]}' was taken as the email. {how}")


def write_csv(rows: Iterable[Sequence[Cell]], *, marked: bool = True, quoted: bool = False) -> bytes:
    """`marked` with a byte-order mark, for Excel. Text that a spreadsheet would run gets a leading apostrophe."""

    buffer = io.StringIO()
    writer = csv.writer(buffer, quoting=csv.QUOTE_ALL if quoted else csv.QUOTE_MINIMAL)
    for row in rows:
        writer.writerow(map(_inert_text, row))
    return buffer.getvalue().encode("utf-8-sig" if marked else "utf-8")


def _inert_text(cell: Cell) -> str:
    if cell is None:
        return ""
    if not isinstance(cell, str):
        return f"{cell:.10g}"
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
