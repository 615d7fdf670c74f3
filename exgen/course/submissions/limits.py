"""The limits that keep an import short, since no answer can be stored online while it runs.

Only the problems that a table answers are loaded, so a table that is split by student always asks less.
"""

import re
from collections import Counter
from collections.abc import Sequence

from exgen.course.submissions.matching import Matched
from exgen.errors import ExgenError
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.store.stored_problems import HistorySize

MAX_ATTEMPTS = 60_000
MAX_ATTEMPTS_AT_ONE_PROBLEM = 500
MAX_CHARACTERS = 4_000_000
# One student's pasted essay must not stop the rest from being stored.
_MOST_COUNTED_IN_A_ROW = 5000
MAX_ATTEMPTS_WITH_EARLIER = 70_000
MAX_ANSWERS_WITH_EARLIER = 400_000
MAX_PAIRS = 200_000
# A unit of effort is about a microsecond. It is counted and not timed, so that a table fares the same on any machine.
MAX_EFFORT_OF_COMPARING = 1_000_000
MAX_EFFORT_OF_MARKING = 500_000
EFFORT_OF_DECODING_A_PART = 5
EFFORT_OF_SOLVING = 3000
_EFFORT_OF_A_PLAIN_NUMBER = 12
_EFFORT_OF_ANY_OTHER_ANSWER = 300
_EFFORT_OF_A_CHARACTER = 4
_PLAIN_NUMBER = re.compile(r"-?[\d.,]{1,20}(?: ?[A-Za-z*/·]{1,5})?")

_SPLIT = "Split the file, with some of the students in each."


def effort_of_reading(text: str, key: Key) -> int:
    if isinstance(key, NumberKey | IntegerKey) and _PLAIN_NUMBER.fullmatch(text):
        return _EFFORT_OF_A_PLAIN_NUMBER
    return _EFFORT_OF_ANY_OTHER_ANSWER + _EFFORT_OF_A_CHARACTER * min(len(text), key.max_characters)


def check_rows(file: str, rows: Sequence[Matched]) -> None:
    counts = Counter((row.student, row.problem) for row in rows)
    for (student, problem), count in counts.items():
        if count > MAX_ATTEMPTS_AT_ONE_PROBLEM:
            raise ExgenError(
                f"{file}: {student} has {count:,} rows for problem {problem}, and a table may have "
                f"{MAX_ATTEMPTS_AT_ONE_PROBLEM} at most. Check the column that names the students."
            )
    if len(rows) > MAX_ATTEMPTS:
        raise ExgenError(f"{file}: a table may hold {MAX_ATTEMPTS:,} attempts at problems at most. {_SPLIT}")
    lengths = [sum(map(len, row.answers.values())) for row in rows]
    if sum(min(length, _MOST_COUNTED_IN_A_ROW) for length in lengths) > MAX_CHARACTERS:
        raise ExgenError(f"{file}: a table's answers may have {MAX_CHARACTERS:,} characters at most. {_SPLIT}")


def check_history(file: str, rows: Sequence[Matched], earlier: HistorySize) -> None:
    attempts = len(rows) + earlier.copies
    answers = sum(len(row.answers) for row in rows) + earlier.answers
    if attempts > MAX_ATTEMPTS_WITH_EARLIER or answers > MAX_ANSWERS_WITH_EARLIER:
        raise ExgenError(
            f"{file}: with earlier imports, these students have {answers:,} answers in {attempts:,} attempts, and one "
            f"import can take {MAX_ANSWERS_WITH_EARLIER:,} in {MAX_ATTEMPTS_WITH_EARLIER:,} at most. {_SPLIT}"
        )


def check_pairs(file: str, pairs: int) -> None:
    """Each row is compared with every earlier one for its problem."""
    if pairs > MAX_PAIRS:
        raise ExgenError(
            f"{file}: its rows make more than {MAX_PAIRS:,} pairs with those imported before for the same "
            f"student and problem. {_SPLIT}"
        )


class ComparingEffort:
    """Counts the reading that it takes to tell changed answers from those that are only written another way."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._spent = 0

    def spend(self, effort: int) -> None:
        self._spent += effort
        if self._spent > MAX_EFFORT_OF_COMPARING:
            raise ExgenError(f"{self._file}: too many of its answers differ from those imported before. {_SPLIT}")
