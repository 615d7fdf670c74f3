"""Writing xlsx files."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence

Cell = str | float | None

_LONGEST_TITLE = 31
NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# In characters.
_COLUMN_WIDTH = 12
_WIDTH_FOR_NAMES = 26


def write_workbook(sheets: Mapping[str, Iterable[Sequence[Cell]]]) -> bytes:
    """The first row of each is its header. Text is stored as text, so none of it becomes a formula."""
    import openpyxl
    from openpyxl.styles import Font

    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title[:_LONGEST_TITLE])
        sheet.freeze_panes = "B2"
        for line, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(line, column)
                if isinstance(value, str):
                    cell.value = NOT_IN_XML.sub(" ", value) or None
                    cell.data_type = "s"
                    cell.number_format = "@"
                else:
                    cell.value = value
                if line == 1:
                    cell.font = Font(bold=True)
                    width = _WIDTH_FOR_NAMES if value in ("Name", "Email") else _COLUMN_WIDTH
                    sheet.column_dimensions[cell.column_letter].width = width
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
