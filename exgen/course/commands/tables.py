"""Writing a table in the format that its file's name asks for."""

from pathlib import Path

from exgen.exchange.tables import write_csv
from exgen.exchange.workbooks import Cell, write_workbook
from exgen.files import write_atomically


def write_table(path: Path, rows: list[list[Cell]]) -> None:
    """A workbook if the name ends in .xlsx, and otherwise CSV."""
    is_workbook = path.suffix.lower() == ".xlsx"
    write_atomically(path, write_workbook({"Sheet": rows}) if is_workbook else write_csv(rows))
