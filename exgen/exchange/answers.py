"""Students' answers from a long or a wide table."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from exgen.errors import ExgenError
from exgen.exchange.rosters import HEADINGS, clean
from exgen.exchange.tables import Table, heading, read_table

_STUDENT = ("student", *HEADINGS["number"], *HEADINGS["username"], *HEADINGS["email"])
_LONG = ("problem", "part", "answer")
_IGNORED = {name for names in HEADINGS.values() for name in names}


@dataclass(frozen=True)
class AnswerRow:
    """As written in the table; `text` is untouched."""

    place: str
    student: str
    problem: str
    part: str
    text: str


def read_answers(path: Path, encoding: str | None = None) -> tuple[list[AnswerRow], list[str]]:
    """The answers that are not blank, and any warnings."""
    expected = "the columns student, problem, part, answer; or student and one column a part, such as 1.By"
    table = read_table(path, lambda cells: len(cells) > 1 and bool(set(_STUDENT) & set(cells)), expected, encoding)
    headings = [heading(cell) for cell in table.header.cells]
    student = next(headings.index(name) for name in _STUDENT if name in headings)
    rows = _long(table, headings, student) if set(_LONG) <= set(headings) else _wide(table, student, expected)
    return [row for row in rows if row.text.strip()], table.warnings


def _long(table: Table, headings: list[str], student: int) -> Iterator[AnswerRow]:
    if repeated := [name for name in _LONG if headings.count(name) > 1]:
        raise ExgenError(f"{table.place(table.header)}: two columns are headed '{repeated[0]}'.")
    problem, part, answer = (headings.index(name) for name in _LONG)
    for row in table.rows:
        who, number, name = (clean(row.cells[k]) for k in (student, problem, part))
        yield AnswerRow(table.place(row), who, number, name, row.cells[answer])


def _wide(table: Table, student: int, expected: str) -> Iterator[AnswerRow]:
    parts: dict[int, tuple[str, str]] = {}
    others = []
    for k, cell in enumerate(table.header.cells):
        if named := re.fullmatch(r"(\d+) ?\. ?(\S+)(?: [(\[].*)?", clean(cell)):
            if (named[1], named[2].casefold()) in {(number, part.casefold()) for number, part in parts.values()}:
                raise ExgenError(f"{table.place(table.header)}: two columns are headed '{cell}'.")
            parts[k] = named[1], named[2]
        elif heading(cell) not in _IGNORED and any(row.cells[k].strip() for row in table.rows):
            others.append(cell)
    # A heading that starts with a digit is a mistyped part, whose answers must not be passed over.
    if wrong := [cell for cell in others if not parts or not heading(cell)[:1].isalpha()]:
        raise ExgenError(f"{table.place(table.header)}: the column '{wrong[0]}' is not a part. It needs {expected}.")
    table.warnings.extend(f"the column '{cell}' is not a part such as 1.By, and was not imported." for cell in others)
    for row in table.rows:
        for k, (problem, part) in parts.items():
            yield AnswerRow(table.place(row), clean(row.cells[student]), problem, part, row.cells[k])
