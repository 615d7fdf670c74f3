"""Noticing the answers of a table that only the course's decimal mark could settle."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from exgen.acting import advice
from exgen.course.marks.totals import listed
from exgen.course.submissions.matching import Matched

# One number, perhaps with a sign or a label before it and a unit after it.
_NUMBER = re.compile(r"\D{0,20}?(?P<whole>\d{1,20})(?P<separator>[.,])(?P<rest>\d{1,20})(?![.,]?\d)[^,;\n]{0,30}")
_MEANINGS = {".": "a decimal point", ",": "a decimal comma"}


class _Doubtful(NamedTuple):
    student: str
    problem: int
    text: str


def decimal_mark_warnings(rows: Sequence[Matched]) -> Iterator[str]:
    """For a course that has set no decimal mark.

    1,120 is always in doubt. 1.120 is in doubt where its student, or most of the table, writes decimal commas.
    """
    plain_marks: Counter[str] = Counter()
    comma_writers = set()
    doubtful: dict[str, list[_Doubtful]] = {".": [], ",": []}
    for row in rows:
        for text in row.answers.values():
            number = _NUMBER.fullmatch(text)
            if number is None:
                continue
            whole, separator, rest = number.groups()
            could_be_thousands = len(rest) == 3 and len(whole) <= 3 and not whole.startswith("0")
            if could_be_thousands:
                doubtful[separator].append(_Doubtful(row.student, row.problem, whole + separator + rest))
                continue
            plain_marks[separator] += 1
            if separator == ",":
                comma_writers.add(row.student)
    if plain_marks[","] <= plain_marks["."]:
        doubtful["."] = [each for each in doubtful["."] if each.student in comma_writers]
    for separator, numbers in doubtful.items():
        if numbers:
            who = listed(dict.fromkeys((each.student, each.problem) for each in numbers))
            yield (
                f"an answer such as {numbers[0].text} may have {_MEANINGS[separator]} or a thousands separator: {who}. "
                + advice(
                    command="Set decimal_mark in course.yaml to point or comma to settle it.",
                    page="Choose the course's decimal mark in its settings to settle it.",
                )
            )
