"""A class list from a table."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from exgen.errors import ExgenError
from exgen.exchange.cleaning import clean, clean_identifier
from exgen.exchange.enrolment import Standing, cannot_tell, standing_of
from exgen.exchange.grade_columns import grade_columns, grade_maxima
from exgen.exchange.grid import Row
from exgen.exchange.headings import heading
from exgen.exchange.tables import Source, Table, read_table
from exgen.options import option_with

MAX_STUDENTS = 20_000

_FIELDS = ("number", "username", "email", "name", "first", "middle", "last", "second_last", "section", "canvas_id")
_AFTER_FIRST = ("middle", "last", "second_last")
# Rows that learning platforms add to a gradebook.
_NOT_STUDENTS = ("pointspossible", "studenttest", "teststudent", "date", "points", "classaverage", "overallaverage")
_MOST_STATUS_COLUMNS = 5
_MOST_NAMED = 5
_LONGEST_NAME = 200
_FOOTER = re.compile(r"(total|sum|average|mean|median|count)\b(?!.*@)", re.IGNORECASE)


@dataclass(frozen=True)
class Person:
    """`id` is the student number, else the username, else the email. `extra_time` is a percentage."""

    id: str
    name: str
    email: str = ""
    username: str = ""
    number: str = ""
    canvas_id: str = ""
    section: str = ""
    has_left: bool = False
    extra_time: float = 0.0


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
    if len(table.columns.get("status", ())) > _MOST_STATUS_COLUMNS:
        example = option_with("--column", "status=HEADING")
        raise ExgenError(f"{source.name}: too many columns could be the status. Choose with {example}.")
    columns = _columns(table)
    people: dict[str, Person] = {}
    lines: dict[str, int] = {}
    unclear: dict[str, list[Person]] = defaultdict(list)
    for row in table.rows:
        person = _person({name: "" if k is None else clean(row.cells[k]) for name, k in columns.items()})
        if _is_made_up(person) or not (person.name or person.id):
            continue
        standings = _standings(table, row)
        if Standing.NO_STUDENT in standings:
            table.warnings.append(
                f"{table.place(row)}: {person.name or person.id} was left out as '{standings[Standing.NO_STUDENT]}'. "
                f"To keep such rows, use {option_with('--column', 'status=')}."
            )
            continue
        if _is_note(table, row, person, next(reversed(people.values()), None)):
            note = (person.id or person.name)[:40]
            table.warnings.append(f"{table.place(row)}: '{note}' was taken as a note, not a student.")
            continue
        if fault := fault_in(person):
            raise ExgenError(f"{table.place(row)}: {fault}")
        key = person.id.casefold()
        if key in people and not _is_other_section(person, people[key]):
            raise ExgenError(f"{table.place(row)}: duplicate id {person.id}, which is also on line {lines[key]}.")
        people.setdefault(key, person)
        lines.setdefault(key, row.line)
        if Standing.UNCLEAR in standings:
            unclear[standings[Standing.UNCLEAR]].append(person)
    if not people:
        raise ExgenError(f"{source.name}: there are no students under the header.")
    students = list(people.values())
    table.warn_of_each(_unclear(status, who) for status, who in unclear.items())
    table.warnings.extend(cannot_tell(table))
    table.warnings.extend(_missing_names(table, columns, students))
    table.warn_of_each(_overlooked_numbers(table, columns))
    return Roster(students, grade_columns(table), table.warnings, grade_maxima(table))


def _is_other_section(person: Person, first: Person) -> bool:
    return first.section != person.section and first == replace(person, section=first.section)


def _standings(table: Table, row: Row) -> dict[Standing, str]:
    """What the row's role and status say, each with the cell that says it."""
    columns = table.columns.get("status", ())
    return {standing_of(row.cells[k], table.header.cells[k]): clean(row.cells[k])[:60] for k in columns}


def _unclear(status: str, people: list[Person]) -> str:
    named = ", ".join(person.name or person.id for person in people[:_MOST_NAMED])
    if len(people) > _MOST_NAMED:
        named += f" and {len(people) - _MOST_NAMED} more"
    return f"the role or status '{status}' does not show who is a student, and these were taken as students: {named}."


def _is_made_up(person: Person) -> bool:
    """In any language, Canvas's test student has forty hexadecimal digits for a login."""
    is_added = heading(person.name) in _NOT_STUDENTS or re.fullmatch("[0-9a-f]{40}", person.username)
    return bool(is_added and not person.number) or person.username.endswith("_previewuser")


def _is_note(table: Table, row: Row, person: Person, previous: Person | None) -> bool:
    """Whether the row is a label, a remark or a total. `previous` is the student above it."""
    if previous is None and not person.id and person.name == clean(row.cells[0]):
        # Canvas and Classroom put points and dates above the students, under a label in the teacher's language.
        return "last" in table.columns or {"student", "id"} <= table.columns.keys()
    if not person.id:
        return bool(_FOOTER.fullmatch(person.name))
    if _FOOTER.match(person.id) and not any(map(str.isalpha, person.name)):
        return True
    breaks_the_numbers = previous is not None and previous.number.isdecimal() and person.number[:1].isalpha()
    if " " not in person.id and not breaks_the_numbers:
        return False
    return len(row.cells) > 1 and sum(bool(cell.strip()) for cell in row.cells) == 1


def _missing_names(table: Table, columns: dict[str, int | None], people: list[Person]) -> Iterator[str]:
    naming = [name for name in ("name", "first", "middle", "last") if columns[name] is not None]
    if not any(person.name for person in people):
        example = option_with("--column", "name=Pupil")
        yield f"{table.source} gave no names. If it has them, say where, as in {example}."
    elif naming in (["first"], ["last"]):
        half = "first" if columns["first"] is None else "last"
        example = option_with("--column", f"{half}=HEADING")
        yield f"{table.source} gave no {half} names. If it has them, say where with {example}."


def _overlooked_numbers(table: Table, columns: dict[str, int | None]) -> Iterator[str]:
    """A warning for each column that looks like student numbers, and was not used."""
    numbering = [column for name in ("number", "id") for column in table.columns.get(name, ())]
    grades = set(grade_columns(table))
    used = [] if columns["number"] is None else table.filled(columns["number"])
    for column in sorted({*table.unknown(), *numbering} - set(columns.values())):
        title = table.header.cells[column]
        if title not in grades and table.looks_like_student_numbers(column) and table.filled(column) != used:
            example = option_with("--column", f"number={title}")
            yield f"the column '{title}' was passed over. If it holds student numbers, use {example}."


def _columns(table: Table) -> dict[str, int | None]:
    """The column of each of a person's fields. Those headed ID and Student may hold several things."""
    columns = {name: table.column(name) for name in _FIELDS}
    headings = set(map(heading, table.header.cells))
    student = table.column("student")
    plain_id = table.column("id")
    is_canvas = headings & {"sisuserid", "sisloginid"} or (student is not None and "section" in headings)
    if plain_id is not None:
        if is_canvas:
            # Canvas's ID is its own key, and not the student number.
            columns["canvas_id"] = plain_id
        elif columns["number"] is None or (columns["number"] in table.inferred and not _counts_rows(table, plain_id)):
            columns["number"] = plain_id
    if student is None:
        return columns
    if all(columns[name] is None for name in ("number", "username", "email", "canvas_id")):
        if columns["name"] is None and columns["last"] is None:
            example = option_with("--column", "number=Student")
            raise ExgenError(f"{table.place(table.header)}: if Student holds ids, say so with {example}.")
        columns["number"] = student
    elif (columns["number"] is None or columns["number"] in table.inferred) and _holds_numbers(table, student):
        columns["number"] = student
    elif columns["name"] is None:
        columns["name"] = student
    return columns


def _counts_rows(table: Table, column: int) -> bool:
    return all(cell == str(count) for count, cell in enumerate(table.filled(column), 1))


def _holds_numbers(table: Table, column: int) -> bool:
    return 2 * sum(bool(re.fullmatch(r"\w*\d", clean(row.cells[column]))) for row in table.rows) > len(table.rows)


def _person(cells: dict[str, str]) -> Person:
    number = clean_identifier(cells["number"])
    username = clean_identifier(cells["username"])
    email = clean_identifier(cells["email"])
    return Person(
        id=number or username or email or cells["canvas_id"],
        name=_full_name(cells),
        email=email,
        username=username,
        number=number,
        canvas_id=cells["canvas_id"],
        section=cells["section"],
    )


def _full_name(cells: dict[str, str]) -> str:
    whole = cells["name"]
    first = cells["first"]
    last = " ".join(cells[name] for name in _AFTER_FIRST if cells.get(name))
    # Canvas writes "Ruiz, Ana".
    if cells["canvas_id"] and whole.count(",") == 1:
        last, first = map(str.strip, whole.split(","))
    if first and last:
        return f"{first} {last}"
    if (first or last) in whole:
        return whole
    # Beside a first name, `Name` or `Nom` is the family name; beside a family name, `Nombre` is the first.
    return " ".join(filter(None, (first, whole, last)))


def fault_in(person: Person) -> str:
    """What keeps them from being a student, if anything."""
    if not person.id:
        return f"{person.name} has no student number, username or email."
    if re.fullmatch(r"\d(?:[.,]\d+)?E\+\d+", person.id, re.IGNORECASE):
        return f"a spreadsheet has rounded the id to {person.id}. Save that column as text."
    if max(len(text) for text in vars(person).values() if isinstance(text, str)) > _LONGEST_NAME:
        return f"a name or id may have {_LONGEST_NAME} characters at most."
    return ""
