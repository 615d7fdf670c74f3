"""Reading and writing xlsx files."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any

from exgen.errors import ExgenError
from exgen.grading.numerals import typed

_MAX_UNPACKED, _MAX_ROWS, _MAX_COLUMNS = 200_000_000, 500_000, 2000

Cell = str | float | None


def read_sheets(data: bytes, source: str) -> dict[str, list[list[str]]]:
    """Each sheet's cells as text."""
    import openpyxl

    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()) > _MAX_UNPACKED:
            raise ExgenError(f"{source}: a workbook may unpack to {_MAX_UNPACKED:,} bytes at most.")
        with warnings.catch_warnings(action="ignore"):
            shown, entered = (openpyxl.load_workbook(io.BytesIO(data), True, data_only=each) for each in (True, False))
            return {sheet.title: _rows(sheet, entered[sheet.title], source) for sheet in shown.worksheets}
    except ExgenError:
        raise
    except Exception:  # A damaged workbook can raise nearly anything from inside the library.
        raise ExgenError(f"{source}: this is not an xlsx workbook that can be read. Save it as xlsx or CSV.") from None


def _rows(shown: Any, entered: Any, source: str) -> list[list[str]]:
    """A formula whose value was never saved stays as its text."""
    # Some programs record a wrong size, which would cut the table short.
    shown.reset_dimensions()
    entered.reset_dimensions()
    rows: list[list[str]] = []
    for values, formulas in zip(shown.iter_rows(), entered.iter_rows(), strict=True):
        rows.append(
            [
                _text(b if a.value is None and a.data_type == "n" else a)
                for a, b in zip(values[:_MAX_COLUMNS], formulas, strict=False)
            ]
        )
        if len(rows) > _MAX_ROWS:
            raise ExgenError(f"{source}: a sheet may have {_MAX_ROWS:,} rows at most.")
    return rows


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    if value != int(value) or abs(value) >= 1e15:
        return typed(value, 12)
    # A format such as 0000000 is how a spreadsheet shows leading zeros.
    return str(int(value)).zfill(len(cell.number_format) if re.fullmatch("0+", cell.number_format or "") else 0)


def write_workbook(sheets: Mapping[str, Iterable[Sequence[Cell]]]) -> bytes:
    """The first row of each is its header. Text is stored as text, so none of it becomes a formula."""
    import openpyxl
    from openpyxl.styles import Font

    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title[:31])
        sheet.freeze_panes = "B2"
        for line, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(line, column)
                if isinstance(value, str):
                    cell.value = re.sub("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", value) or None
                    cell.data_type, cell.number_format = "s", "@"
                else:
                    cell.value = value
                if line == 1:
                    cell.font = Font(bold=True)
                    sheet.column_dimensions[cell.column_letter].width = max(12, 26 * (value in ("Name", "Email")))
    book.save(buffer)
    return buffer.getvalue()
