"""A class list from a table."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from exgen.errors import ExgenError
from exgen.exchange.grade_columns import grade_columns, grade_maxima
from exgen.exchange.headings import heading
from exgen.exchange.tables import Row, Source, Table, clean, clean_identifier, read_table

MAX_STUDENTS = 20_000

_FIELDS = ("number", "username", "email", "name", "first", "middle", "last", "second_last", "section", "canvas_id")
_AFTER_FIRST = ("middle", "last", "second_last")
# Rows that learning platforms add to a gradebook.
_NOT_STUDENTS = ("pointspossible", "studenttest", "teststudent", "date", "points", "classaverage", "overallaverage")
_NOT_ENROLLED = re.compile(
    r"(?:nonediting)?teacher|instructor|ta|teachingassistant|grader|designer|observer|manager|dropped|withdrawn"
)
_LIKE_A_NUMBER = re.compile(r"(?=.{4,20}$)\w*\d{3}\w*")
_FOOTER = re.compile(r"(total|sum|average|mean|median|count)\b(?!.*@)", re.IGNORECASE)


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
    """`grade_columns` are the headings of a platform's assignments, and `grade_maxima` Canvas's points for them."""

    people: list[Person]
    grade_columns: list[str]
    warnings: list[str]
    grade_maxima: dict[str, float] = field(default_factory=dict)


def read_roster(source: Source) -> Roster:
    table = read_table(source, "a Student ID, Username or Email column")
    if len(table.rows) > MAX_STUDENTS:
        raise ExgenError(f"{source.name}: a roster may have {MAX_STUDENTS} students at most.")
    columns, people, lines = _columns(table), dict[str, Person](), dict[str, int]()
    for row in table.rows:
        cells = {name: "" if k is None else clean(row.cells[k]) for name, k in columns.items()}
        person = _person(cells)
        if _is_made_up(person) or not (person.name or person.id):
            continue
        if reason := _why_no_student(table, row, person, next(reversed(people.values()), None)):
            table.warnings.append(f"{table.place(row)}: {reason}")
            continue
        if fault := _fault(person):
            raise ExgenError(f"{table.place(row)}: {fault}")
        first = people.setdefault(key := person.id.casefold(), person)
        is_other_section = first.section != person.section and first == replace(person, section=first.section)
        if lines.setdefault(key, row.line) != row.line and not is_other_section:
            raise ExgenError(f"{table.place(row)}: duplicate id {person.id}, which is also on line {lines[key]}.")
    if not people:
        raise ExgenError(f"{source.name}: there are no students under the header.")
    table.warnings.extend(_overlooked(table, columns, list(people.values())))
    return Roster(list(people.values()), grade_columns(table), table.warnings, grade_maxima(table))


def _is_made_up(person: Person) -> bool:
    """In any language, Canvas's test student has forty hexadecimal digits for a login."""
    is_added = heading(person.name) in _NOT_STUDENTS or re.fullmatch("[0-9a-f]{40}", person.username)
    return bool(is_added and not person.number) or person.username.endswith("_previewuser")


def _why_no_student(table: Table, row: Row, person: Person, previous: Person | None) -> str:
    for status in (clean(row.cells[k]) for k in table.columns.get("status", ())):
        if _NOT_ENROLLED.fullmatch(heading(status)):
            return f"{person.name or person.id} was left out as '{status}'. To keep such rows, use --column status=."
    # Canvas and Classroom put points and dates above the students, under a label in the teacher's language.
    is_label = not (previous or person.id) and person.name == clean(row.cells[0])
    is_label &= "last" in table.columns or {"student", "id"} <= table.columns.keys()
    is_odd = " " in person.id or (previous and previous.number.isdecimal() and person.number[:1].isalpha())
    is_lone_remark = is_odd and sum(bool(cell.strip()) for cell in row.cells) == 1 < len(row.cells)
    is_footer = _FOOTER.match(person.id) and not any(map(str.isalpha, person.name))
    is_note = is_label or is_lone_remark or is_footer
    return f"'{(person.id or person.name)[:40]}' was taken as a note, not a student." if is_note else ""


def _overlooked(table: Table, columns: dict[str, int | None], people: list[Person]) -> Iterator[str]:
    """Names and numbers under headings that are not known."""
    naming = [name for name in ("name", "first", "middle", "last") if columns[name] is not None]
    if not any(person.name for person in people):
        yield f"{table.source} gave no names. If it has them, say where, as in --column 'name=Pupil'."
    elif naming in (["first"], ["last"]):
        half = "first" if columns["first"] is None else "last"
        yield f"{table.source} gave no {half} names. If it has them, say where with --column '{half}=HEADING'."
    for k, cells in table.unknown().items() if columns["number"] is None else ():
        if len(set(cells)) >= max(2, len(people)) and all(map(_LIKE_A_NUMBER.fullmatch, cells)):
            title = table.header.cells[k]
            yield f"if the column '{title}' holds student numbers, use --column 'number={title}'."


def _columns(table: Table) -> dict[str, int | None]:
    columns, headings = {field: table.column(field) for field in _FIELDS}, set(map(heading, table.header.cells))
    student, plain_id = table.column("student"), table.column("id")
    is_canvas = headings & {"sisuserid", "sisloginid"} or (student is not None and "section" in headings)
    if is_canvas and plain_id is not None:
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
    elif student is not None and columns["number"] is None and _holds_numbers(table, student):
        columns["number"] = student
    elif columns["name"] is None:
        columns["name"] = student
    return columns


def _holds_numbers(table: Table, column: int) -> bool:
    return 2 * sum(bool(re.fullmatch(r"\w*\d", clean(row.cells[column]))) for row in table.rows) > len(table.rows)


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
