"""The binary workbooks of Excel 97 to 2003, which some registrars' systems still hand out."""

import io
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from exgen.errors import ExgenError
from exgen.exchange.formats.cell_text import least_digits, moment_text, number_text
from exgen.exchange.grid import MAX_CELLS, Row, Sheets, Tally
from exgen.files import storable

MAX_XLS_BYTES = 4_000_000


def read_xls(data: bytes, tally: Tally) -> Sheets:
    if len(data) > MAX_XLS_BYTES:
        raise ExgenError(f"{tally.source}: an xls workbook may have {MAX_XLS_BYTES:,} bytes at most. Save it as CSV.")
    _refuse_endless_chain(data)
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    sheets = {}
    spanned = 0
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        # The library fills each row out to its last cell, though that is only styled.
        spanned += sum(sheet.row_len(row) + 1 for row in range(sheet.nrows))
        if spanned > MAX_CELLS:
            raise ExgenError(
                f"{tally.source}: an xls workbook may span {MAX_CELLS:,} cells at most, styled ones among them. "
                "Save it as CSV."
            )
        sheets[sheet.name] = _rows(book, sheet, tally)
        book.unload_sheet(index)
    return sheets


def _refuse_endless_chain(data: bytes) -> None:
    """In a damaged file a small workbook's sectors may form a ring, which the library would follow for ever."""
    container = CompDoc(data, logfile=io.StringIO())
    for entry in container.dirlist:
        if entry.name.lower() not in ("workbook", "book") or entry.tot_size >= container.min_size_std_stream:
            continue
        sector = entry.first_SID
        visited = set()
        while sector >= 0:
            if sector in visited:
                raise ValueError("the sectors form a ring")
            visited.add(sector)
            sector = container.SSAT[sector]


def _rows(book: Any, sheet: Any, tally: Tally) -> list[Row]:
    rows: list[Row] = []
    for row in range(sheet.nrows):
        cells: list[str] = []
        for column, value in enumerate(sheet.row_values(row)):
            if value != "":
                tally.put(cells, row + 1, column, _cell_text(book, sheet.cell(row, column)))
        tally.keep(rows, row + 1, cells)
    return rows


def _cell_text(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return number_text(cell.value, least_digits(getattr(number_format, "format_str", None) or ""))
    if cell.ctype == xlrd.XL_CELL_DATE:
        return moment_text(xlrd.xldate_as_datetime(cell.value, book.datemode))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[cell.value])
    return storable(cell.value.replace("\0", ""))
