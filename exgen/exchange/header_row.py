"""Finding a table's header among the titles and remarks that may stand above it."""

from collections.abc import Iterable
from itertools import pairwise

from exgen.exchange.cleaning import EMAIL
from exgen.exchange.grid import Row
from exgen.exchange.headings import field_of, heading

IDENTIFYING = ("number", "username", "email", "id", "student")
TITLE_ROWS = 20
_LONGEST_HEADING = 1000
# A workbook may have many sheets that are very wide, and judging a cell takes far longer than reading it.
_MOST_CELLS_JUDGED = 150_000


class HeaderFinder:
    """`chosen` are the headings that the user has named, which count as known."""

    def __init__(self, chosen: Iterable[str]) -> None:
        self._chosen = set(filter(None, map(heading, chosen)))
        self._fields: dict[str, str | None] = {}

    def header_among(self, rows: list[Row]) -> Row | None:
        """The row with the most known headings.

        In a language that is not known, it is the row that heads a column of addresses.
        """
        if self.most_known(rows):
            return max(rows[:TITLE_ROWS], key=self.known_in)
        for above, row in pairwise(rows[:TITLE_ROWS]):
            titles = [title for title, cell in zip(above.cells, row.cells, strict=False) if _is_address(cell)]
            if titles:
                return above if titles[0].strip() and not _is_address(titles[0]) else None
        return None

    def most_known(self, rows: list[Row]) -> int:
        return max(map(self.known_in, rows[:TITLE_ROWS]), default=0)

    def known_in(self, row: Row) -> int:
        """How many of its cells are known headings; none, unless one of them identifies a student."""
        fields = [field for field in map(self._field, filter(None, row.cells)) if field]
        return len(fields) if any(field in IDENTIFYING for field in fields) else 0

    def _field(self, cell: str) -> str | None:
        if cell not in self._fields and len(cell) <= _LONGEST_HEADING and len(self._fields) < _MOST_CELLS_JUDGED:
            is_chosen = self._chosen and heading(cell) in self._chosen
            self._fields[cell] = "id" if is_chosen else field_of(cell.strip())
        return self._fields.get(cell)


def _is_address(cell: str) -> bool:
    return "@" in cell and bool(EMAIL.search(cell[:_LONGEST_HEADING]))
