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


def check_distinct(person: Person, others: Sequence[Student], was: Person | None = None) -> list[str]:
    """Refuses ids that would make the person one of the others. Gives warnings of those that only come near.

    Only what is new since they `was` is looked at, so that a likeness which an import let in blocks no edit.
    """
    fresh = {*_aliases(person), person.id.casefold()}
    if was:
        fresh -= {*_aliases(was), was.id.casefold()}
    warnings = []
    for other in others:
        shared = fresh & {*_aliases(other), other.identifier.casefold()}
        is_taken = person.id.casefold() == other.identifier.casefold()
        if not (shared or is_taken):
            continue
        ids = {person.id.casefold(), other.identifier.casefold()}
        has_same_email = bool(person.email) and person.email.casefold() == other.email.casefold()
        shares_only_email = has_same_email and shared == {person.email.casefold()} and not shared & ids
        differs_in_zeros = shared == {("number", person.number.lstrip("0"))} and not is_taken
        if shares_only_email and not is_taken:
            warnings.append(shared_email_warning(person.email, [other.identifier, person.id]))
        elif differs_in_zeros and not (has_same_email or _are_alike(person.name, other.name)):
            warnings.append(_zeros_warning(person, other))
        else:
            left = ", who is marked as having left," if other.left_at else ""
            raise ExgenError(
                f"{other.name} ({other.identifier}){left} already has that number, username, email or Canvas id. "
                "Nothing was changed."
            )
    return warnings


def shared_email_warning(email: str, owners: Sequence[str]) -> str:
    return (
        f"the email {email} is shared by {', '.join(owners)}. Answers that give only this address "
        "cannot be matched, and a link that is mailed to it reaches them all."
    )


def _zeros_warning(person: Person, student: Student) -> str:
    return (
        f"{person.id} ({person.name}) and {student.identifier} ({student.name}) "
        "differ only in leading zeros, and were taken as two students."
    )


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
    warnings.append(_zeros_warning(person, student))
    return None


def _are_alike(name: str, other_name: str) -> bool:
    """Whether one name has all the words of the other, in any order."""
    words = set(re.findall(r"\w+", name.casefold()))
    other_words = set(re.findall(r"\w+", other_name.casefold()))
    return words <= other_words or other_words <= words
