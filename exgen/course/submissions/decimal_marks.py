"""Noticing the answers of a table that only the course's decimal mark could settle."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from exgen.course.marks.totals import listed
from exgen.course.submissions.matching import Matched

# One number, perhaps with a sign or a label before it and a unit after it.
_NUMBER = re.compile(r"\D{0,20}?(?P<whole>\d{1,20})(?P<mark>[.,])(?P<rest>\d{1,20})(?![.,]?\d)[^,;\n]{0,30}")
_MEANINGS = {".": "a decimal point", ",": "a decimal comma"}


def decimal_mark_warnings(rows: Sequence[Matched]) -> Iterator[str]:
    """For a course that has set no mark.

    1,120 is always in doubt. 1.120 is in doubt where its student, or most of the table, writes decimal commas.
    """
    plain_marks: Counter[str] = Counter()
    comma_writers = set()
    two_ways: dict[str, list[tuple[Matched, str]]] = {".": [], ",": []}
    for row in rows:
        for number in filter(None, map(_NUMBER.fullmatch, row.answers.values())):
            whole, mark, rest = number.groups()
            if len(rest) == 3 and len(whole) <= 3 and not whole.startswith("0"):
                two_ways[mark].append((row, whole + mark + rest))
                continue
            plain_marks[mark] += 1
            if mark == ",":
                comma_writers.add(row.student)
    if plain_marks[","] <= plain_marks["."]:
        two_ways["."] = [(row, text) for row, text in two_ways["."] if row.student in comma_writers]
    for mark, doubtful in two_ways.items():
        if doubtful:
            who = listed(dict.fromkeys((row.student, row.work.number) for row, _ in doubtful))
            yield (
                f"an answer such as {doubtful[0][1]} may have {_MEANINGS[mark]} or a thousands separator: {who}. "
                "Set decimal_mark in course.yaml to point or comma to settle it."
            )
