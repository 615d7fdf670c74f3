"""The assignments' columns of a platform's gradebook, which an export of marks must match."""

import re

from exgen.exchange.grid import Row
from exgen.exchange.tables import Table

_CANVAS = re.compile(r".+ \(\d+\)")
_BLACKBOARD = re.compile(r".+ \[.*\] \|\d+")
_BRIGHTSPACE = re.compile(r".+ <[^<>]*MaxPoints:[^<>]*>")
_LONGEST_HEADING = 500
_MOST_ADDED_ROWS = 5
# Canvas writes points with two decimals, in the teacher's number format.
_POINTS = re.compile(r"(?P<whole>\d{1,9}|\d{1,3}(?:[.,'’\s]\d{3}){1,2})(?:[.,](?P<decimals>\d\d?))?")


def grade_columns(table: Table) -> list[str]:
    """Their headings. Those of Blackboard and Brightspace hold the column's maximum."""
    titles = [title for title in table.header.cells if len(title) <= _LONGEST_HEADING]
    return [title for title in titles if any(form.fullmatch(title) for form in (_CANVAS, _BLACKBOARD, _BRIGHTSPACE))]


def grade_maxima(table: Table) -> dict[str, float]:
    """The maximum of each Canvas column, by its heading."""
    titles = set(filter(_CANVAS.fullmatch, grade_columns(table)))
    maxima = {}
    for row in _rows_above_the_students(table):
        for title, cell in zip(table.header.cells, row.cells, strict=True):
            if title not in titles:
                continue
            points = _POINTS.fullmatch(cell.strip())
            if points:
                whole = re.sub(r"\D", "", points["whole"])
                maxima[title] = float(f"{whole}.{points['decimals'] or 0}")
    return maxima


def _rows_above_the_students(table: Table) -> list[Row]:
    """Canvas labels its row of points in the teacher's language, so the row is known by having no ids."""
    ids = [column for name in ("id", "number", "username", "email") for column in table.columns.get(name, ())]
    rows = []
    for row in table.rows[:_MOST_ADDED_ROWS]:
        if any(row.cells[column].strip() for column in ids):
            break
        rows.append(row)
    return rows
