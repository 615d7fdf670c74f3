"""OpenDocument spreadsheets, as LibreOffice saves them. Repeated cells and rows are written out only if filled."""

from datetime import datetime

from exgen.errors import ExgenError
from exgen.exchange.formats.cell_text import moment_text, number_text
from exgen.exchange.formats.package import Attributes, Listener, Package
from exgen.exchange.grid import MAX_CHARACTERS, Row, Sheets, Tally

CONTENT = "content.xml"
_CELLS = ("table-cell", "covered-table-cell")
# A comment or a drawing on a cell has paragraphs of its own.
_ASIDES = ("annotation", "frame", "custom-shape")
_BREAKS = {"tab": "\t", "line-break": "\n"}


def read_ods(package: Package, tally: Tally) -> Sheets:
    content = _Content(tally)
    package.read(CONTENT, content)
    return content.sheets


class _Content(Listener):
    def __init__(self, tally: Tally) -> None:
        self.sheets: Sheets = {}
        self._tally = tally
        self._rows: list[Row] = []
        self._line = 1
        self._row_repeats = 1
        self._cells: list[str] = []
        self._column = 0
        self._cell: Attributes = {}
        self._pieces: list[str] = []
        self._is_in_paragraph = False
        self._depth_in_asides = 0
        self._spaces = 0

    def opened(self, name: str, attributes: Attributes, text: str) -> None:
        if name in _ASIDES:
            self._depth_in_asides += 1
        elif self._depth_in_asides:
            return
        elif self._is_in_paragraph:
            self._pieces.append(text + self._white_space(name, attributes))
        elif name == "p":
            self._is_in_paragraph = True
            if self._pieces:
                self._pieces.append("\n")
        elif name in _CELLS:
            self._cell = attributes
            self._pieces = []
        elif name == "table-row":
            self._row_repeats = _repeats(attributes, "table:number-rows-repeated")
            self._cells = []
            self._column = 0
        elif name == "table":
            self._rows = self.sheets.setdefault(attributes.get("table:name", ""), [])
            self._line = 1

    def closed(self, name: str, text: str) -> None:
        if name in _ASIDES:
            self._depth_in_asides -= 1
        elif self._depth_in_asides:
            return
        elif self._is_in_paragraph:
            self._pieces.append(text)
            self._is_in_paragraph = name != "p"
        elif name in _CELLS:
            self._end_cell()
        elif name == "table-row":
            self._end_row()

    def _white_space(self, name: str, attributes: Attributes) -> str:
        if name != "s":
            return _BREAKS.get(name, "")
        count = _repeats(attributes, "text:c")
        self._spaces += count
        if self._spaces > MAX_CHARACTERS:
            raise ExgenError(f"{self._tally.source}: a table may have {MAX_CHARACTERS:,} characters at most.")
        return " " * count

    def _end_cell(self) -> None:
        first = self._column
        self._column += _repeats(self._cell, "table:number-columns-repeated")
        text = _cell_text(self._cell, "".join(self._pieces))
        if text.strip():
            for column in range(first, self._column):
                self._tally.put(self._cells, self._line, column, text)

    def _end_row(self) -> None:
        if self._cells:
            for line in range(self._line, self._line + self._row_repeats):
                self._tally.keep(self._rows, line, list(self._cells))
        self._line += self._row_repeats


def _repeats(attributes: Attributes, name: str) -> int:
    return max(1, int(attributes.get(name, 1)))


def _cell_text(cell: Attributes, shown: str) -> str:
    """A number or date is taken from its stored value, since what is shown is rounded and in the user's format."""
    kind = cell.get("office:value-type")
    if cell.get("calcext:value-type") == "error":
        return shown
    if kind in ("float", "percentage", "currency"):
        has_leading_zeros = shown.isdecimal() and shown.startswith("0")
        return number_text(float(cell["office:value"]), len(shown) if has_leading_zeros else 0)
    if kind == "date":
        return moment_text(datetime.fromisoformat(cell["office:date-value"]))
    if kind == "boolean":
        return str(cell["office:boolean-value"] == "true")
    if kind is None and not shown:
        # A formula whose value was never saved stays as its text.
        return cell.get("table:formula", "").removeprefix("of:")
    return shown or cell.get("office:string-value", "")
