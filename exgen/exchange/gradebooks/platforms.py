"""Gradebooks that a learning platform imports.

A platform takes each mark as it stands, whatever its own column is out of. So every writer says what that maximum
must be, and how students are matched.
"""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from exgen.acting import advice
from exgen.exchange.gradebooks.book import Column, Gradebook
from exgen.exchange.rosters import Person
from exgen.exchange.tables import write_csv
from exgen.exchange.workbooks import Cell

# What follows an assignment's title in the header that each platform gives its column.
_CANVAS_ENDING = r" \(\d+\)"
_BLACKBOARD_ENDING = r" \[[^\[\]\d]*(?P<maximum>\d[\d.,]*)?[^\[\]]*\] \|\d+"
_BRIGHTSPACE_ENDING = r" Points Grade <[^<>]*MaxPoints:(?P<maximum>\d[\d.,]*)?[^<>]*>"
# Three digits after the mark may be thousands or decimals, so they are not trusted.
_PLAIN_NUMBER = re.compile(r"\d{1,7}([.,]\d\d?)?")

# Canvas takes a column with one of these in its title for a total of its own, and drops it.
_CANVAS_TOTALS = re.compile(
    r"\b(Current|Final) (Score|Points|Grade)\b|\bOverride (Score|Grade|Status)\b", re.IGNORECASE
)
_MOODLE_DEFAULT_MAXIMUM = 100
# By Moodle's own names for them, the best first.
_MOODLE_KEYS: dict[str, Callable[[Person], str]] = {
    "ID number": lambda person: person.number,
    "Username": lambda person: person.username,
    "Email address": lambda person: person.email,
}


def to_canvas(book: Gradebook) -> bytes:
    columns = []
    titles = []
    for column in book.columns:
        header = _imported_header(book, column, _CANVAS_ENDING)
        if header:
            titles.append(header.string)
            columns.append(_fitted(book, column, "Canvas", book.maxima.get(header.string)))
        else:
            titles.append(_CANVAS_TOTALS.sub(lambda words: words[0].replace(" ", "-"), column.title))
            columns.append(column)
    _state_maxima(book, columns, "Canvas")
    book.instruct("Canvas matches students itself: by the column 'ID', else 'SIS User ID', else 'SIS Login ID'.")
    rows: list[list[Cell]] = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *titles],
        ["Points Possible", "", "", "", "", *(column.maximum for column in columns)],
    ]
    for person in _graded_people(book):
        login = person.username
        if not (login or person.number or person.canvas_id):
            login = person.email
        rows.append([person.name, person.canvas_id, person.number, login, person.section, *_grades(person, columns)])
    return write_csv(rows, marked=False)


def to_moodle(book: Gradebook) -> bytes:
    """Moodle matches on one column for the whole file. The one that names most students comes first."""
    people = _graded_people(book)
    named_by = {title: _named_by(read, people) for title, read in _MOODLE_KEYS.items()}
    key = max(named_by, key=lambda title: len(named_by[title]))
    keys = [key, *(title for title in _MOODLE_KEYS if title != key)]

    _state_maxima(book, book.columns, "Moodle")
    if any(column.maximum != _MOODLE_DEFAULT_MAXIMUM for column in book.columns):
        book.instruct(
            f"A new Moodle grade item is out of {_MOODLE_DEFAULT_MAXIMUM}. "
            + advice(
                command=f"Set its maximum before you import, or use --out-of {_MOODLE_DEFAULT_MAXIMUM}.",
                page=f"Set its maximum before you import, or scale the marks to {_MOODLE_DEFAULT_MAXIMUM} here.",
            )
        )
    titles = [column.title for column in book.columns]
    listed = ", ".join(f"'{title}'" for title in titles)
    book.instruct(f"To import {listed}, set both 'Map from' and 'Map to' to '{key}'.")

    rows: list[list[Cell]] = [[*keys, *titles]]
    for person in _keeping(book, book.columns, people, named_by[key], f"their own '{key}'"):
        identifiers = [_MOODLE_KEYS[title](person) for title in keys]
        rows.append([*identifiers, *_grades(person, book.columns)])
    return write_csv(rows, marked=False)


def to_blackboard(book: Gradebook) -> bytes:
    columns = []
    titles = []
    for column in book.columns:
        header = _imported_header(book, column, _BLACKBOARD_ENDING)
        if header:
            titles.append(header.string)
            columns.append(_fitted(book, column, "Blackboard", _maximum_in(header)))
        else:
            titles.append(column.title)
            columns.append(column)
            book.warn(
                f"Blackboard will make a text column for '{column.title}'. To fill a scored one, create it there with "
                "that title, and import the downloaded Grade Center as a roster."
            )
    _state_maxima(book, columns, "Blackboard")
    book.instruct("Blackboard matches students itself, by the column 'Username'.")
    people = _graded_people(book)
    named = [person for person in people if person.username]
    rows: list[list[Cell]] = [["Username", "Student ID", *titles]]
    for person in _keeping(book, columns, people, named, "a username"):
        rows.append([person.username, person.number, *_grades(person, columns)])
    return write_csv(rows, marked=False, quoted=True)


def to_brightspace(book: Gradebook) -> bytes:
    columns = []
    for column in book.columns:
        header = _imported_header(book, column, _BRIGHTSPACE_ENDING)
        if header:
            columns.append(_fitted(book, column, "Brightspace", _maximum_in(header)))
        else:
            columns.append(column)
    _state_maxima(book, columns, "Brightspace")
    book.instruct("Brightspace matches students itself, by the column 'OrgDefinedId' or 'Username'.")
    people = _graded_people(book)
    named = [person for person in people if person.number or person.username]
    titles = [f"{column.title} Points Grade" for column in columns]
    rows: list[list[Cell]] = [["OrgDefinedId", "Username", *titles, "End-of-Line Indicator"]]
    for person in _keeping(book, columns, people, named, "a student number or username"):
        identifiers = [f"#{each}" if each else "" for each in (person.number, person.username)]
        rows.append([*identifiers, *_grades(person, columns), "#"])
    return write_csv(rows, marked=False)


def _imported_header(book: Gradebook, column: Column, ending: str) -> re.Match[str] | None:
    """The platform's own header for this assignment, from the latest roster that had one."""
    for header in reversed(book.headers):
        match = re.fullmatch(re.escape(column.title) + ending, header, re.IGNORECASE)
        if match:
            return match
    return None


def _maximum_in(header: re.Match[str]) -> float | None:
    written = header["maximum"] or ""
    if not _PLAIN_NUMBER.fullmatch(written):
        return None
    return float(written.replace(",", "."))


def _fitted(book: Gradebook, column: Column, platform: str, imported: float | None) -> Column:
    """Scaled to the maximum that was `imported` with the platform's column, unless another was asked for."""
    place = f"{platform}'s column '{column.title}'"
    if column.scaled_to:
        if imported and imported != column.scaled_to:
            remedy = advice(command="leave out --out-of", page="leave the maximum here empty")
            book.warn(
                f"{place} was out of {imported:.10g} when it was imported, but these marks are out of "
                f"{column.maximum:.10g}. Change it there, or {remedy}."
            )
        return column
    if not imported:
        remedy = advice(command="give --out-of", page="give the maximum here")
        book.warn(f"the maximum of {place} is not known. Import its gradebook again as a roster, or {remedy}.")
        return column
    if imported != column.maximum:
        book.instruct(
            f"The marks of '{column.title}' are scaled from {column.maximum:.10g} to {imported:.10g}, "
            f"the maximum in the file imported from {platform}."
        )
    return replace(column, scaled_to=imported)


def _state_maxima(book: Gradebook, columns: Sequence[Column], platform: str) -> None:
    for column in columns:
        book.instruct(f"In {platform}, the column '{column.title}' must be out of {column.maximum:.10g}.")
        if column.marks and not column.points:
            book.warn(f"{column.name} is worth no points, so every mark in it is 0.")


def _graded_people(book: Gradebook) -> list[Person]:
    """A blank erases a grade, and one unknown student fails a whole file, so such rows are left out."""
    graded = [person for person in book.people if any(column.has_grade(person) for column in book.columns)]
    if not graded:
        names = ", ".join(column.name for column in book.columns)
        book.warn(f"nobody has a grade for {names} yet.")
    gone = ", ".join(person.id for person in graded if person.has_left)
    if gone:
        book.warn(f"left out, because they are marked as having left: {gone}.")
    return [person for person in graded if not person.has_left]


def _named_by(read: Callable[[Person], str], people: Sequence[Person]) -> list[Person]:
    """Those who have this identifier, and share it with nobody."""
    counts = Counter(read(person).casefold() for person in people)
    return [person for person in people if read(person) and counts[read(person).casefold()] == 1]


def _keeping(
    book: Gradebook, columns: Sequence[Column], people: Sequence[Person], named: Sequence[Person], need: str
) -> Sequence[Person]:
    """The people who can be `named` to the platform. A warning gives the others' marks, to be typed in."""
    kept = {person.id for person in named}
    lost = [person for person in people if person.id not in kept]
    if not lost:
        return named
    for column in columns:
        marks = ", ".join(f"{person.id} has {column.grade(person) or 0:.10g}" for person in lost)
        book.warn(
            f"these students are left out of '{column.title}' for want of {need}: {marks}. "
            "Enter those marks by hand, or import the platform's own roster and export again."
        )
    return named


def _grades(person: Person, columns: Sequence[Column]) -> list[Cell]:
    return [column.grade(person) for column in columns]
