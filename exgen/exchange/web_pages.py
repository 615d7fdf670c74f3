"""Tables in HTML, which registrars' systems hand out under the name of an Excel file."""

import re
from html.parser import HTMLParser

_MAX_SPAN = 50


class _Rows(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        # End tags are optional, so a cell also ends where the next begins.
        self._cell: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.rows.append([])
            self._cell = None
        elif tag in ("td", "th") and self.rows:
            span = re.match(r"[1-9]\d?", dict(attrs).get("colspan") or "")
            self._cell = len(self.rows[-1])
            self.rows[-1] += [""] * (min(int(span[0]), _MAX_SPAN) if span else 1)
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._cell = None

    def handle_data(self, data: str) -> None:
        if self._cell is not None:
            self.rows[-1][self._cell] += data


def html_rows(text: str) -> list[list[str]]:
    """Nothing, if the text is not HTML."""
    parser = _Rows()
    if text.lstrip().startswith("<"):
        # The parser raises on a marked section that it does not know, and none holds a cell.
        parser.feed(text.replace("<![", "<!"))
        parser.close()
    return [[" ".join(cell.split()) for cell in row] for row in parser.rows]
