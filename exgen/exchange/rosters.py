"""A class list from a table."""

import re
from dataclasses import dataclass

from exgen.errors import ExgenError
from exgen.exchange.headings import heading
from exgen.exchange.tables import Source, Table, clean, clean_identifier, read_table

MAX_STUDENTS = 20_000

_FIELDS = ("number", "username", "email", "name", "first", "middle", "last", "second_last", "section", "canvas_id")
_AFTER_FIRST = ("middle", "last", "second_last")
# Rows that learning platforms add to a gradebook.
_NOT_STUDENTS = ("pointspossible", "studenttest", "teststudent", "date", "points", "classaverage", "overallaverage")
_FOOTER = re.compile(r"(total|sum|average|mean|median|count)\b(?!.*@)", re.IGNORECASE)
# How Blackboard and Canvas head an assignment's column.
_GRADE_COLUMN = re.compile(r".+ \[Total Pts: .*\] \|\d+|.+ \(\d+\)")


@dataclass(frozen=True)
class Person:
    """`id` is the student number, else the username, else the email."""

    id: str
    name: str
    email: str = ""
    username: str = ""
    number: str = ""
    canvas_id: str = ""
    section: str = ""
    has_left: bool = False


@dataclass(frozen=True)
class Roster:
    people: list[Person]
    grade_columns: list[str]
    warnings: list[str]


def read_roster(source: Source) -> Roster:
    table = read_table(source, "a Student ID, Username or Email column")
    if len(table.rows) > MAX_STUDENTS:
        raise ExgenError(f"{source.name}: a roster may have {MAX_STUDENTS} students at most.")
    columns, people = _columns(table), []
    lines: dict[str, int] = {}
    for row in table.rows:
        cells = {field: "" if k is None else clean(row.cells[k]) for field, k in columns.items()}
        person, filled = _person(cells), [cell for cell in row.cells if cell.strip()]
        is_added = heading(person.name) in _NOT_STUDENTS or person.username.endswith("_previewuser")
        if (is_added and not person.number) or not (person.name or person.id):
            continue
        is_lone_remark = len(filled) == 1 < len(row.cells) and " " in person.id
        if is_lone_remark or (not person.name and _FOOTER.match(person.id)):
            table.warnings.append(f"{table.place(row)}: '{person.id[:40]}' was taken as a note, not a student.")
            continue
        if fault := _fault(person):
            raise ExgenError(f"{table.place(row)}: {fault}")
        if (first := lines.setdefault(person.id.casefold(), row.line)) != row.line:
            raise ExgenError(f"{table.place(row)}: duplicate id {person.id}, which is also on line {first}.")
        people.append(person)
    if not any(person.name for person in people):
        table.warnings.append(f"{source.name} gave no names. If it has them, say where, as in --column 'name=Pupil'.")
    if not people:
        raise ExgenError(f"{source.name}: there are no students under the header.")
    return Roster(people, [cell for cell in table.header.cells if _GRADE_COLUMN.fullmatch(cell)], table.warnings)


def _columns(table: Table) -> dict[str, int | None]:
    columns, headings = {field: table.column(field) for field in _FIELDS}, set(map(heading, table.header.cells))
    student, plain_id = table.column("student"), table.column("id")
    if student is not None and plain_id is not None and headings & {"sisuserid", "sisloginid", "section"}:
        # Canvas's ID is its own key, and not the student number.
        columns["canvas_id"] = plain_id
    elif columns["number"] is None:
        columns["number"] = plain_id
    if student is not None and all(columns[field] is None for field in ("number", "username", "email", "canvas_id")):
        if columns["name"] is None and columns["last"] is None:
            raise ExgenError(
                f"{table.place(table.header)}: if Student holds ids, say so with --column 'number=Student'."
            )
        columns["number"] = student
    elif columns["name"] is None:
        columns["name"] = student
    return columns


def _person(cells: dict[str, str]) -> Person:
    first, whole, last = cells["first"], cells["name"], " ".join(filter(None, map(cells.get, _AFTER_FIRST)))
    if cells["canvas_id"] and whole.count(",") == 1:
        last, first = map(str.strip, whole.split(","))
    # Beside a first name, `Name` or `Nom` is the family name; beside a family name, `Nombre` is the first.
    pieces = (first, last) if first and last else (whole,) if first + last in whole else (first, whole, last)
    number, username, email = (clean_identifier(cells[field]) for field in ("number", "username", "email"))
    identifier, name = number or username or email or cells["canvas_id"], " ".join(filter(None, pieces))
    return Person(identifier, name, email, username, number, cells["canvas_id"], cells["section"])


def _fault(person: Person) -> str:
    if not person.id:
        return f"{person.name} has no student number, username or email."
    if re.fullmatch(r"\d(?:[.,]\d+)?E\+\d+", person.id, re.IGNORECASE):
        return f"a spreadsheet has rounded the id to {person.id}. Save that column as text."
    if max(len(text) for text in vars(person).values() if isinstance(text, str)) > 200:
        return "a name or id may have 200 characters at most."
    return ""
