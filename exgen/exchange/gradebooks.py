"""Marks as files, for people and for learning platforms."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from exgen.exchange.rosters import Person
from exgen.exchange.tables import write_csv
from exgen.exchange.workbooks import Cell, write_workbook
from exgen.grading.scoring import StudentMarks

# Canvas takes a column with one of these in its title for a total of its own, and drops it.
_CANVAS_TOTALS = re.compile(
    r"\b(Current|Final) (Score|Points|Grade)\b|\bOverride (Score|Grade|Status)\b", re.IGNORECASE
)


@dataclass(frozen=True)
class Column:
    name: str
    title: str
    out_of: float
    marks: Mapping[str, StudentMarks]

    def grade(self, person: Person) -> float | None:
        marks = self.marks.get(person.id)
        return round(marks.score, 4) if marks and marks.has_grade else None


@dataclass(frozen=True)
class Gradebook:
    """`headers` are the grade columns seen in the platforms' own exports. Writers add to `warnings`."""

    people: Sequence[Person]
    columns: Sequence[Column]
    headers: Sequence[str] = ()
    warnings: list[str] = field(default_factory=list)


def _summary(book: Gradebook) -> Iterator[Sequence[Cell]]:
    who = ["Student ID", "Name", "Email"]
    if len(book.columns) > 1:
        yield [*who, *(column.title for column in book.columns), "Total", "Out of"]
        for person in book.people:
            grades = [column.grade(person) for column in book.columns]
            totals = sum(filter(None, grades)), sum(column.out_of for column in book.columns)
            yield [person.id, person.name, person.email, *grades, *totals]
        return
    everyone = book.columns[0].marks.values()
    numbers = sorted({part.problem for row in everyone for part in row.parts})
    added = {row.student: round(row.score - sum(part.points for part in row.parts), 6) for row in everyone}
    has_added = any(added.values())
    problems = [f"Problem {number}" for number in numbers] + ["Added by a regrade"] * has_added
    yield [*who, "Submitted", *problems, "Score", "Out of"]
    for row in everyone:
        points = [sum(part.points for part in row.parts if part.problem == number) for number in numbers]
        points += [added[row.student]] * has_added
        yield [row.student, row.name, row.email, "yes" if row.has_grade else "no", *points, row.score, row.out_of]


def _by_part(column: Column) -> Iterator[Sequence[Cell]]:
    parts = max((row.parts for row in column.marks.values()), key=len, default=[])
    labels = [f"{part.problem}.{part.part}" for part in parts]
    yield ["Student ID", "Name", "Score", *labels, *(f"{label} answer" for label in labels)]
    for row in column.marks.values():
        yield [row.student, row.name, row.score, *(p.points for p in row.parts), *(p.answer for p in row.parts)]


def _xlsx(book: Gradebook) -> bytes:
    sheets = {f"{number} {column.name}": _by_part(column) for number, column in enumerate(book.columns, 1)}
    return write_workbook({"Marks": _summary(book), **sheets})


def _graded(book: Gradebook, key: Callable[[Person], str], needs: str) -> list[tuple[Person, list[float | None]]]:
    """A blank erases a grade, and one unknown student fails a whole file, so such rows are left out."""
    rows = [(person, [column.grade(person) for column in book.columns]) for person in book.people]
    rows = [(person, grades) for person, grades in rows if any(grade is not None for grade in grades)]
    if gone := [person.id for person, _ in rows if person.has_left]:
        book.warnings.append(f"left out, because they are marked as having left: {', '.join(gone)}.")
    if not rows:
        book.warnings.append(f"nobody has a grade for {', '.join(column.name for column in book.columns)} yet.")
    rows = [(person, grades) for person, grades in rows if not person.has_left]
    if unknown := [person.id for person, _ in rows if not key(person)]:
        book.warnings.append(f"left out for want of {needs}: {', '.join(unknown)}. Import the platform's own roster.")
    return [(person, grades) for person, grades in rows if key(person)]


def _known_header(book: Gradebook, title: str, ending: str) -> str | None:
    matching = (each for each in reversed(book.headers) if re.fullmatch(re.escape(title) + ending, each, re.IGNORECASE))
    return next(matching, None)


def _canvas(book: Gradebook) -> bytes:
    titles = [
        _known_header(book, column.title, r" \(\d+\)")
        or _CANVAS_TOTALS.sub(lambda m: m[0].replace(" ", "-"), column.title)
        for column in book.columns
    ]
    rows = _graded(book, lambda p: p.canvas_id or p.number or p.username or p.email, "an identifier")
    header: list[list[Cell]] = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *titles],
        ["Points Possible", "", "", "", "", *(column.out_of for column in book.columns)],
    ]
    logins = {p.id: p.username or ("" if p.number or p.canvas_id else p.email) for p, _ in rows}
    body: list[list[Cell]] = [[p.name, p.canvas_id, p.number, logins[p.id], p.section, *grades] for p, grades in rows]
    return write_csv(header + body, marked=False)


def _moodle(book: Gradebook) -> bytes:
    rows = _graded(book, lambda person: person.id, "an identifier")
    header: list[Cell] = ["ID number", "Username", "Email address", *(column.title for column in book.columns)]
    return write_csv([header, *([p.number, p.username, p.email, *grades] for p, grades in rows)], marked=False)


def _blackboard(book: Gradebook) -> bytes:
    header: list[Cell] = ["Username", "Student ID"]
    for column in book.columns:
        known = _known_header(book, column.title, r" \[[^\[\]]*\] \|\d+")
        header.append(known or column.title)
        if not known:
            book.warnings.append(
                f"Blackboard will make a text column for '{column.title}'. To fill a scored one, create it there with "
                "that title, and import the downloaded Grade Center as a roster."
            )
    rows = _graded(book, lambda person: person.username, "a username")
    return write_csv([header, *([p.username, p.number, *grades] for p, grades in rows)], marked=False, quoted=True)


def _brightspace(book: Gradebook) -> bytes:
    rows = _graded(book, lambda person: person.number or person.username, "a student number or username")
    titles = (f"{column.title} Points Grade" for column in book.columns)
    header: list[Cell] = ["OrgDefinedId", "Username", *titles, "End-of-Line Indicator"]
    body: list[list[Cell]] = [[p.number and f"#{p.number}", p.username and f"#{p.username}", *g, "#"] for p, g in rows]
    return write_csv([header, *body], marked=False)


FORMATS: dict[str, Callable[[Gradebook], bytes]] = {
    "csv": lambda book: write_csv(_summary(book)),
    "xlsx": _xlsx,
    "canvas": _canvas,
    "moodle": _moodle,
    "blackboard": _blackboard,
    "brightspace": _brightspace,
}
PLATFORMS = ("canvas", "moodle", "blackboard", "brightspace")
