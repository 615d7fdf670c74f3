"""Excel's xlsx workbooks. Only the cells that hold something are kept, wherever on the sheet they are."""

import posixpath
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache

from openpyxl.formula.translate import Translator
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601

from exgen.errors import ExgenError
from exgen.exchange.formats.cell_text import least_digits, moment_text, number_text
from exgen.exchange.formats.package import Attributes, Listener, Package
from exgen.exchange.grid import Row, Sheets, Tally, column_name

# Excel's own limit on a number format.
_LONGEST_FORMAT = 255
# The built-in date formats of East Asian and Thai Excel, which a file names only by number.
_LOCAL_DATE_FORMATS = {*range(27, 37), *range(50, 59), *range(71, 82)}
_MAX_SHARED_FORMULA_CHARACTERS = 500_000
_MAX_SHEETS = 1000


@dataclass(frozen=True)
class _Style:
    is_date: bool = False
    is_duration: bool = False
    digits: int = 0


@dataclass
class _Book:
    """What all the sheets share. `translated` counts the characters of shared formulas that were written out."""

    strings: list[str]
    styles: list[_Style]
    epoch: datetime
    tally: Tally
    translated: int = 0


def read_xlsx(package: Package, tally: Tally) -> Sheets:
    (main,) = _related(package, "", "officeDocument").values()
    outline = package.attributes_of(main, "workbookPr", "sheet")
    if len(outline["sheet"]) > _MAX_SHEETS:
        raise ExgenError(f"{tally.source}: a workbook may have {_MAX_SHEETS:,} sheets at most.")
    strings = _Strings()
    for part in set(_related(package, main, "sharedStrings").values()):
        package.read(part, strings)
    styles = _Styles()
    for part in set(_related(package, main, "styles").values()):
        package.read(part, styles)
    is_from_1904 = any(each.get("date1904") in ("1", "true") for each in outline["workbookPr"])
    book = _Book(strings.found, styles.found, MAC_EPOCH if is_from_1904 else WINDOWS_EPOCH, tally)

    sheets = {}
    parts = _related(package, main, "worksheet")
    for entry in outline["sheet"]:
        if entry.get("id") in parts:
            sheet = _Sheet(book)
            package.read(parts[entry["id"]], sheet)
            sheets[entry["name"]] = sheet.rows
    return sheets


def _related(package: Package, part: str, kind: str) -> dict[str, str]:
    """The parts of one kind that this part points to, by the id of the pointer."""
    folder, name = posixpath.split(part)
    pointers = package.attributes_of(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
    related = {}
    for pointer in pointers["Relationship"]:
        if pointer["Type"].endswith(f"/{kind}"):
            target = posixpath.normpath(posixpath.join(folder, pointer["Target"])).lstrip("/")
            if target in package.names:
                related[pointer["Id"]] = target
    return related


class _Text(Listener):
    """Gathers a string from its runs, without the pronunciation that Japanese Excel adds."""

    def __init__(self) -> None:
        self._runs: list[str] = []

    def closed(self, name: str, text: str) -> None:
        if name == "t":
            self._runs.append(text)
        elif name == "rPh" and self._runs:
            self._runs.pop()

    def take(self) -> str:
        text = "".join(self._runs)
        self._runs.clear()
        return text


class _Strings(_Text):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[str] = []

    def closed(self, name: str, text: str) -> None:
        if name == "si":
            # Excel writes a literal _x as _x005F_x.
            self.found.append(self.take().replace("x005F_", ""))
        else:
            super().closed(name, text)


class _Styles(Listener):
    def __init__(self) -> None:
        self.found: list[_Style] = []
        self._formats: dict[int, str] = {}
        self._section = ""

    def opened(self, name: str, attributes: Attributes, text: str) -> None:
        if name in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            self._section = name
        elif name == "numFmt" and self._section == "numFmts":
            self._formats[int(attributes["numFmtId"])] = attributes.get("formatCode", "")[:_LONGEST_FORMAT]
        elif name == "xf" and self._section == "cellXfs":
            self.found.append(_style(self._format(int(attributes.get("numFmtId", 0)))))

    def _format(self, number: int) -> str:
        if number in self._formats:
            return self._formats[number]
        return "yyyy-mm-dd" if number in _LOCAL_DATE_FORMATS else BUILTIN_FORMATS.get(number, "General")


@lru_cache(maxsize=1000)
def _style(number_format: str) -> _Style:
    return _Style(is_date_format(number_format), is_timedelta_format(number_format), least_digits(number_format))


class _Sheet(_Text):
    def __init__(self, book: _Book) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._book = book
        self._shared_formulas: dict[str, tuple[str, str]] = {}
        self._line = 0
        self._cells: list[str] = []
        self._column = -1
        self._cell: Attributes = {}
        self._value = ""
        self._formula: Attributes | None = None

    def opened(self, name: str, attributes: Attributes, text: str) -> None:
        if name == "c":
            self._cell = attributes
            self._value = ""
            self._formula = None
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = column_index_from_string(letters) - 1 if letters else self._column + 1
        elif name == "row":
            self._line = int(float(attributes.get("r", self._line + 1)))
            self._cells = []
            self._column = -1
        elif name == "f":
            self._formula = attributes

    def closed(self, name: str, text: str) -> None:
        if name == "v":
            self._value = text
        elif name == "c":
            self._book.tally.put(self._cells, self._line, self._column, self._shown())
        elif name == "row":
            if self._cells:
                self._book.tally.keep(self.rows, self._line, self._cells)
        elif name == "f" and self._formula is not None:
            self._formula["text"] = text
            if text and "si" in self._formula:
                self._shared_formulas[self._formula["si"]] = (f"={text}", self._address())
        else:
            super().closed(name, text)

    def _address(self) -> str:
        return f"{column_name(self._column)}{self._line}"

    def _shown(self) -> str:
        kind = self._cell.get("t", "n")
        if kind == "inlineStr":
            return self.take()
        if not self._value:
            return self._unworked_formula() if kind == "n" else ""
        if kind == "n":
            return self._number()
        if kind == "s":
            return self._book.strings[int(self._value)]
        if kind == "b":
            return str(bool(int(self._value)))
        if kind == "d":
            return moment_text(from_ISO8601(self._value))  # type: ignore[no-untyped-call]
        return self._value

    def _number(self) -> str:
        number = float(self._value)
        index = int(self._cell.get("s") or 0)
        style = self._book.styles[index] if index < len(self._book.styles) else _Style()
        if not style.is_date:
            return number_text(number, style.digits)
        try:
            return moment_text(from_excel(number, self._book.epoch, timedelta=style.is_duration))
        except (OverflowError, ValueError):
            return "#VALUE!"

    def _unworked_formula(self) -> str:
        """A formula whose value was never saved stays as its text."""
        if self._formula is None:
            return ""
        if self._formula["text"] or self._formula.get("si") not in self._shared_formulas:
            return f"={self._formula['text']}"
        formula, origin = self._shared_formulas[self._formula["si"]]
        self._book.translated += len(formula)
        if self._book.translated > _MAX_SHARED_FORMULA_CHARACTERS:
            raise ExgenError(
                f"{self._book.tally.source}: too many formulas have no saved value. Open the file and save it again."
            )
        return str(Translator(formula, origin).translate_formula(self._address()))
