"""The third step of an import: storing its rows, each linked to the attempt that it repeats, if any."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.marks.totals import listed
from exgen.course.submissions import limits
from exgen.course.submissions.matching import Matched
from exgen.course.submissions.repeats import Doubt, Imported, Repeats
from exgen.exchange.timestamps import in_words, local_time
from exgen.grading.judging import read
from exgen.grading.keys import key_from_json
from exgen.grading.policy import Policy
from exgen.grading.rules import ReadingRules
from exgen.grading.verdicts import Unreadable
from exgen.options import option
from exgen.store.attempts import Copy, Sending, store_attempts
from exgen.store.loading import ProblemHistory, problem_histories
from exgen.store.stored_problems import StoredProblem, history_size
from exgen.store.tables import Assignment, Origin, utc_now

_UNDATED = (
    "rows that were imported before without their times stay so: {who}. "
    "For the times to count, undo those imports and submit this one again."
)
_DOUBTS = {
    Doubt.EDITED: "rows differ from those imported before with the same time, and replace them: {who}.",
    Doubt.OUTDATED: "cells were edited in an earlier import, and that edit stands until it is undone: {who}.",
    Doubt.SPOILED: "cells that could be read when their rows were imported before no longer can, and were left: {who}.",
    Doubt.RETIMED: "the same answers were imported before with another time: {who}. "
    "If that time was wrong, undo both imports and submit this one again.",
    Doubt.REVIVED: "a row has changed, and its other cells come back in place of later answers: {who}.",
    Doubt.SEVERAL: "several rows with no time differ, and each is an attempt: {who}. "
    "Check that they are one student's.",
}


@dataclass(frozen=True)
class Import:
    """`submitted_at` serves rows with no time. With `again`, such a row is a further attempt though it is known."""

    file: str
    submitted_at: datetime | None
    again: bool


@dataclass(frozen=True)
class SentProblem:
    """One student's problem as it was `before`, the table's `rows` for it, and the copies that they `added`."""

    before: ProblemHistory
    rows: Sequence[Sending]
    added: Sequence[Copy]


@dataclass(frozen=True)
class StoredTable:
    """`problems` are in the order of the students."""

    problems: list[SentProblem]
    new_answers: int
    repeated_answers: int
    warnings: list[str]


@dataclass(frozen=True)
class _Linked:
    """The rows as they are to be stored."""

    sendings: list[Sending]
    new_answers: int
    warnings: list[str]


def store_rows(
    course: Course, session: Session, assignment: Assignment, rows: Sequence[Matched], this_import: Import
) -> StoredTable:
    limits.check_rows(this_import.file, rows)
    variant_ids = {row.variant_id for row in rows}
    limits.check_history(this_import.file, rows, history_size(session, variant_ids))
    histories = problem_histories(session, assignment, variant_ids)
    imported = {variant_id: Imported.among(history.stored.copies) for variant_id, history in histories.items()}
    limits.check_pairs(this_import.file, sum(len(imported[row.variant_id].in_use) for row in rows))

    sent = defaultdict(list)
    left_undated: dict[tuple[str, int], None] = {}
    for row in rows:
        at = row.at
        # An inferred time must not turn a row that is stored without one into a new and perhaps late attempt.
        if row.is_time_inferred and imported[row.variant_id].has_undated(row.answers):
            left_undated[row.student, row.problem] = None
            at = None
        stored = histories[row.variant_id].stored
        sent[row.variant_id].append(_sending(stored, row.answers, at, this_import, course.zone))
    warnings = [_UNDATED.format(who=listed(left_undated))] if left_undated else []

    rules = Policy(**assignment.policy).reading_rules(course.settings.decimal_mark)
    linked = _link(sent, histories, imported, rules, this_import)
    added = defaultdict(list)
    for copy in store_attempts(session, linked.sendings):
        added[copy.sending.variant_id].append(copy)
    return StoredTable(
        problems=[SentProblem(history, sent[each], added[each]) for each, history in histories.items()],
        new_answers=linked.new_answers,
        repeated_answers=sum(len(row.answers) for row in rows) - linked.new_answers,
        warnings=warnings + linked.warnings,
    )


def _sending(
    stored: StoredProblem, answers: dict[str, str], own_time: datetime | None, this_import: Import, zone: ZoneInfo
) -> Sending:
    at = own_time or this_import.submitted_at
    generation = stored.generation
    if at and stored.redrawn_at and _is_before(at, stored.redrawn_at, zone):
        generation -= 1
    return Sending(
        variant_id=stored.variant_id,
        generation=generation,
        origin=Origin.DATED if own_time else Origin.UNDATED,
        at=at,
        answers=answers,
        source=this_import.file,
    )


def _is_before(written: datetime, moment: datetime, zone: ZoneInfo) -> bool:
    """A written time stands for its whole minute, and a date alone for its whole day."""
    is_a_date = local_time(written, zone).time() == time.min
    span = timedelta(days=1) if is_a_date else timedelta(minutes=1)
    return written + span <= moment


def _link(
    sent: Mapping[int, Sequence[Sending]],
    histories: Mapping[int, ProblemHistory],
    imported: Mapping[int, Imported],
    rules: ReadingRules,
    this_import: Import,
) -> _Linked:
    """The mappings are all by variant."""
    effort = limits.ComparingEffort(this_import.file)
    sendings = []
    new_answers = 0
    doubts = defaultdict(list)
    for variant_id, rows in sent.items():
        history = histories[variant_id]
        reader = _Reader(history.stored, rules, effort)
        repeats = Repeats(imported[variant_id], history.stored.attempts, reader.reading)
        sendings += repeats.linked(rows, again=this_import.again)
        new_answers += repeats.new_answers
        for doubt in repeats.doubts:
            doubts[doubt].append((history.assignment.student.identifier, history.stored.problem.number))
    warnings = [said.format(who=listed(doubts[doubt])) for doubt, said in _DOUBTS.items() if doubt in doubts]
    return _Linked(sendings, new_answers, warnings)


class _Reader:
    """Reads one problem's answers, and counts the effort. Most rows need no reading, and then nothing is decoded."""

    def __init__(self, stored: StoredProblem, rules: ReadingRules, effort: limits.ComparingEffort) -> None:
        self._stored = stored
        self._rules = rules
        self._effort = effort
        self._stored_keys: dict[str, Any] = {}
        self._readings: dict[tuple[str, str], object] = {}

    def reading(self, part: str, text: str) -> object:
        """None, if the text is unreadable."""
        self._effort.spend(1)
        if (part, text) not in self._readings:
            self._readings[part, text] = self._read(part, text)
        return self._readings[part, text]

    def _read(self, part: str, text: str) -> object:
        if not self._stored_keys:
            self._stored_keys = {each["name"]: each["key"] for each in self._stored.parts()}
            self._effort.spend(limits.EFFORT_OF_DECODING_A_PART * len(self._stored_keys))
        key = key_from_json(self._stored_keys[part])
        self._effort.spend(limits.effort_of_reading(text, key))
        try:
            return read(text, key, self._rules)
        except Unreadable:
            return None


def future_date_warnings(stored: StoredTable, zone: ZoneInfo) -> Iterator[str]:
    """A date that is still to come has probably had its day and its month swapped."""
    times = []
    for problem in stored.problems:
        times += [row.at for row in problem.rows if row.at]
    last = max(times, default=None)
    if last and last > utc_now() + timedelta(days=1):
        yield f"a row is dated {in_words(last, zone)}, which is still to come. Check {option('--date-order')}."
