"""Tables in HTML, which registrars' systems hand out under the name of an Excel file."""

import re
from html.parser import HTMLParser

from exgen.errors import ExgenError
from exgen.exchange.grid import Row, Tally

MAX_HTML_CHARACTERS = 8_000_000
MAX_TAGS = 500_000
_MAX_SPAN = 50
_CHUNK = 500_000


class _Rows(HTMLParser):
    """End tags are optional, so a row or a cell also ends where the next begins."""

    def __init__(self, tally: Tally) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._tally = tally
        self._line = 0
        self._cells: list[str] = []
        self._column = 0
        self._next_column = 0
        self._pieces: list[str] | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.end_row()
        elif tag in ("td", "th") and self._line:
            self._end_cell()
            span = re.match(r"[1-9]\d?", dict(attrs).get("colspan") or "")
            self._column = self._next_column
            self._next_column += min(int(span[0]), _MAX_SPAN) if span else 1
            self._pieces = []
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._end_cell()

    def handle_data(self, data: str) -> None:
        if self._pieces is not None:
            self._pieces.append(data)

    def end_row(self) -> None:
        self._end_cell()
        self._tally.keep(self.rows, self._line, self._cells)
        self._line += 1
        self._cells = []
        self._next_column = 0

    def _end_cell(self) -> None:
        if self._pieces:
            self._tally.put(self._cells, self._line, self._column, " ".join("".join(self._pieces).split()))
        self._pieces = None


def html_rows(text: str, source: str) -> list[Row]:
    """Nothing, if the text holds no HTML table."""
    if not text.lstrip().startswith("<") or not re.search("<tr", text, re.IGNORECASE):
        return []
    if len(text) > MAX_HTML_CHARACTERS or text.count("<") > MAX_TAGS:
        raise ExgenError(
            f"{source}: an HTML table may have {MAX_HTML_CHARACTERS:,} characters and {MAX_TAGS:,} tags at most. "
            "Save it as CSV."
        )
    # The parser raises on a marked section that it does not know, and none holds a cell.
    # A last tag makes it hand over the text of a cell that is never closed.
    markup = text.replace("<![", "<!") + "</table>"
    parser = _Rows(Tally(source))
    for start in range(0, len(markup), _CHUNK):
        parser.feed(markup[start : start + _CHUNK])
        if len(parser.rawdata) > _CHUNK:
            break
    if parser.rawdata:
        raise ExgenError(f"{source}:{parser.getpos()[0]}: a tag or a comment opens here and is never closed.")
    parser.end_row()
    return parser.rows
