"""Recognising a roster's people among the students whom the course already has."""

import re
from collections import defaultdict
from collections.abc import Sequence

from exgen.errors import ExgenError
from exgen.exchange.rosters import Person
from exgen.options import option_with
from exgen.store.tables import Student

# A text that names a student, or a field with its value less leading zeros.
_Alias = str | tuple[str, str]


class KnownStudents:
    """The students as they were before the import, by each of their aliases."""

    def __init__(self, everyone: Sequence[Student]) -> None:
        self._identifiers = {student.identifier.casefold() for student in everyone}
        self._by_alias: dict[_Alias, set[Student]] = defaultdict(set)
        for student in everyone:
            for alias in _aliases(student):
                self._by_alias[alias].add(student)

    def is_taken(self, identifier: str) -> bool:
        return identifier.casefold() in self._identifiers

    def match(self, person: Person, warnings: list[str]) -> Student | None:
        """None for somebody new.

        The exact number comes first, since two students may share an address, or have numbers that differ only
        in their zeros.
        """
        number = person.number.casefold()
        exact = {student for student in self._by_alias.get(number, ()) if student.number.casefold() == number}
        if exact:
            return _only_one(person, exact)
        found = set[Student]()
        for alias in _aliases(person):
            found.update(self._by_alias.get(alias, ()))
        if not found:
            return None
        student = _only_one(person, found)
        if person.number and student.number:
            return _match_despite_numbers(person, student, warnings)
        return student


def _aliases(who: Person | Student) -> list[_Alias]:
    """A login is often an email address, and a spreadsheet may have cut the zeros from a number."""
    aliases: list[_Alias] = [text.casefold() for text in (who.number, who.username, who.email) if text]
    for field in ("number", "canvas_id"):
        without_zeros = getattr(who, field).lstrip("0")
        if without_zeros:
            aliases.append((field, without_zeros))
    return aliases


def _only_one(person: Person, found: set[Student]) -> Student:
    if len(found) > 1:
        identifiers = " and ".join(sorted(student.identifier for student in found))
        raise ExgenError(f"{person.id} matches {identifiers}. Nothing was changed.")
    (student,) = found
    return student


def _match_despite_numbers(person: Person, student: Student, warnings: list[str]) -> Student | None:
    """Their numbers may differ only in leading zeros, and then the name or the email decides."""
    if student.number.lstrip("0") != person.number.lstrip("0"):
        shared = next(alias for alias in _aliases(person) if alias in _aliases(student))
        raise ExgenError(
            f"{person.name} has the number {person.number}, but the same email or username, {shared}, is in the course "
            f"with the number {student.number}. To match without numbers, use {option_with('--column', 'number=')}. "
            "Nothing was changed."
        )
    has_same_email = bool(person.email) and person.email == student.email
    if has_same_email or _are_alike(person.name, student.name):
        return student
    warnings.append(
        f"{person.id} ({person.name}) and {student.identifier} ({student.name}) "
        "differ only in leading zeros, and were taken as two students."
    )
    return None


def _are_alike(name: str, other_name: str) -> bool:
    """Whether one name has all the words of the other, in any order."""
    words = set(re.findall(r"\w+", name.casefold()))
    other_words = set(re.findall(r"\w+", other_name.casefold()))
    return words <= other_words or other_words <= words
