"""Writing xlsx files."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence

Cell = str | float | None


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
