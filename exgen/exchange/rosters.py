"""A class list from a table."""

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from exgen.errors import ExgenError
from exgen.exchange.tables import Table, heading, read_table

MAX_STUDENTS = 20_000

# The best heading first: in a Canvas file, `SIS User ID` is the student number and `ID` is not.
HEADINGS = {
    "number": ("sisuserid", "studentid", "studentnumber", "studentno", "idnumber", "orgdefinedid", "sid", "id"),
    "username": ("username", "sisloginid", "login", "userid"),
    "email": ("email", "emailaddress", "mail"),
    "name": ("name", "fullname", "studentname", "student"),
    "first": ("firstname", "givenname", "forename"),
    "last": ("lastname", "surname", "familyname"),
}
_IDENTIFIERS = ("number", "username", "email")
# Rows that learning platforms add to a gradebook.
_NOT_STUDENTS = ("pointspossible", "studenttest", "teststudent", "date", "points")


@dataclass(frozen=True)
class Person:
    """`id` is the student number, else the username, else the email."""

    id: str
    name: str
    email: str = ""
    username: str = ""


def clean(cell: str) -> str:
    return unicodedata.normalize("NFC", " ".join(re.sub(r"[\x00-\x1f\u200b]", " ", cell).split()))


def read_roster(path: Path, encoding: str | None = None) -> tuple[list[Person], list[str]]:
    """The students, and any warnings."""
    known = {name for field in _IDENTIFIERS for name in HEADINGS[field]}
    table = read_table(path, lambda cells: bool(known & set(cells)), "a Student ID, Username or Email column", encoding)
    if len(table.rows) > MAX_STUDENTS:
        raise ExgenError(f"{path}: a roster may have {MAX_STUDENTS} students at most.")
    columns, people = _columns(table), []
    lines: dict[str, int] = {}
    for row in table.rows:
        cells = dict.fromkeys(HEADINGS, "") | {field: clean(row.cells[k]) for field, k in columns.items()}
        name = " ".join(filter(None, (cells["first"], cells["last"])))
        name = name if cells["first"] and cells["last"] else cells["name"] or name
        number, username, email = (cells[field].removeprefix("#") for field in _IDENTIFIERS)
        identifier = number or username or email
        if not number and (heading(name) in _NOT_STUDENTS or not (name or identifier)):
            continue
        if not identifier:
            raise ExgenError(f"{table.place(row)}: {name} has no student number, username or email.")
        if re.fullmatch(r"\d[.,]\d+E\+\d+", identifier, re.IGNORECASE):
            raise ExgenError(
                f"{table.place(row)}: a spreadsheet has rounded the id to {identifier}. Save that column as text."
            )
        if max(map(len, (identifier, name, email, username))) > 200:
            raise ExgenError(f"{table.place(row)}: a name or id may have 200 characters at most.")
        if (first := lines.setdefault(identifier.casefold(), row.line)) != row.line:
            raise ExgenError(f"{table.place(row)}: duplicate id {identifier}, which is also on line {first}.")
        people.append(Person(identifier, name or identifier, email, username))
    if not people:
        raise ExgenError(f"{path}: there are no students under the header.")
    return people, table.warnings


def _columns(table: Table) -> dict[str, int]:
    headings, columns = [heading(cell) for cell in table.header.cells], {}
    for field, names in HEADINGS.items():
        if name := next((name for name in names if name in headings), None):
            if headings.count(name) > 1:
                raise ExgenError(
                    f"{table.place(table.header)}: two columns are headed '{table.header.cells[headings.index(name)]}'."
                )
            columns[field] = headings.index(name)
    return columns
