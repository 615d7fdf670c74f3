"""Recognising the rows of a table that were imported before, perhaps with fewer columns or saved another way."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import Self

from exgen.course.submissions.file_names import is_same_file
from exgen.grading.standings import Attempt, Reading, mean_the_same
from exgen.store.attempts import Copy, Sending
from exgen.store.copies import answers_as_edited
from exgen.store.student_work import latest_answers
from exgen.store.tables import FROM_TABLES, Origin


class Doubt(Enum):
    """What the instructor should hear about a problem's rows."""

    EDITED = auto()
    OUTDATED = auto()
    SPOILED = auto()
    RETIMED = auto()
    REVIVED = auto()
    SEVERAL = auto()


@dataclass(frozen=True)
class Imported:
    """What tables gave for one student's problem, by attempt: every copy in use, or else the last that was undone."""

    in_use: dict[int, list[Sending]]
    undone: dict[int, Sending]

    @classmethod
    def among(cls, copies: Iterable[Copy]) -> Self:
        in_use: dict[int, list[Sending]] = {}
        undone = {}
        for copy in copies:
            if copy.sending.origin not in FROM_TABLES:
                continue
            if copy.is_undone:
                undone[copy.attempt_id] = copy.sending
            else:
                in_use.setdefault(copy.attempt_id, []).append(copy.sending)
        for attempt_id in in_use:
            undone.pop(attempt_id, None)
        return cls(in_use, undone)

    def has_undated(self, answers: Mapping[str, str]) -> bool:
        """Whether a row with just these answers and no time of its own is in use."""
        for copies in self.in_use.values():
            if any(copy.origin is Origin.UNDATED and copy.answers == answers for copy in copies):
                return True
        return False


class Repeats:
    """Of one student's problem, whose `attempts` so far are worked out only if a row needs them.

    A dated row is known by its time, so a changed cell is an edit. An undated row is known by its cells, so one
    that changes is a further attempt. A row claims the earlier attempt that it repeats, and no other row can have it.
    """

    def __init__(self, imported: Imported, attempts: Callable[[], list[Attempt]], reading: Reading) -> None:
        self._in_use = imported.in_use
        self._unclaimed = dict(imported.in_use)
        self._vacant = dict(imported.undone)
        self._attempts = attempts
        self._reading = reading
        self.doubts: set[Doubt] = set()
        self.new_answers = 0

    @cached_property
    def _latest(self) -> dict[str, str]:
        return latest_answers(self._attempts())

    def linked(self, rows: Sequence[Sending], *, again: bool) -> list[Sending]:
        """Each row as it is to be stored. With `again`, an undated one is a further attempt in any case."""
        is_forced = again and not all(self._is_latest(part, text) for part, text in rows[-1].answers.items())
        claims = self._claims(rows, is_forced)
        if _adds_differing_undated_rows(rows, claims):
            self.doubts.add(Doubt.SEVERAL)
        linked = []
        for index, row in enumerate(rows):
            if index in claims:
                linked.append(self._repeated(row, claims[index]))
            else:
                linked.append(self._new(row, is_forced))
        return linked

    def _claims(self, rows: Sequence[Sending], is_forced: bool) -> dict[int, int]:
        """The attempt that each row repeats, by the row's index. Unchanged rows have the first choice."""
        claims: dict[int, int] = {}
        for fits in (self._is_unchanged, self._is_changed):
            if not self._unclaimed:
                break
            for index, row in enumerate(rows):
                if index in claims or (is_forced and row.origin is Origin.UNDATED):
                    continue
                if attempt_id := self._claim(row, fits):
                    claims[index] = attempt_id
        return claims

    def _claim(self, row: Sending, fits: Callable[[Sending, Sequence[Sending]], bool]) -> int | None:
        for attempt_id, copies in self._unclaimed.items():
            if row.origin is not copies[0].origin:
                continue
            if (row.origin is Origin.UNDATED or _is_same_time(row, copies[0])) and fits(row, copies):
                del self._unclaimed[attempt_id]
                return attempt_id
        return None

    def _is_unchanged(self, row: Sending, copies: Sequence[Sending]) -> bool:
        """An undated row with fewer cells is a correction."""
        has_the_parts = row.origin is Origin.DATED or any(row.answers.keys() == old.answers.keys() for old in copies)
        return has_the_parts and self._is_within(row, copies)

    def _is_changed(self, row: Sending, copies: Sequence[Sending]) -> bool:
        """An undated row can only have grown, by parts that have no answer yet."""
        if row.origin is Origin.DATED:
            return True
        added = set(row.answers)
        for old in copies:
            added -= old.answers.keys()
        if not added or not added.isdisjoint(self._latest):
            return False
        return all(self._is_within(old, [row]) for old in copies) and _is_same_time(row, copies[0])

    def _repeated(self, row: Sending, attempt_id: int) -> Sending:
        copies = self._in_use[attempt_id]
        if not _is_same_time(row, copies[0]):
            self.doubts.add(Doubt.RETIMED)
        is_identical = all(old.answers == row.answers for old in copies)
        answers = row.answers if is_identical else self._reconciled(row, copies)
        return row._replace(answers=answers, generation=copies[0].generation, repeats=attempt_id)

    def _reconciled(self, row: Sending, copies: Sequence[Sending]) -> dict[str, str]:
        """The row's answers, with the earlier text for any that a copy has, and without those that are spoiled."""
        standing = answers_as_edited(copies)
        answers = {}
        for part, text in row.answers.items():
            known = self._text_among(part, text, copies)
            if known is not None:
                answers[part] = known
                if known != standing[part]:
                    self.doubts.add(Doubt.OUTDATED)
            elif self._is_spoiled(part, text, copies):
                self.doubts.add(Doubt.SPOILED)
            else:
                answers[part] = text
                self.new_answers += 1
                if part in standing:
                    self.doubts.add(Doubt.EDITED)
        return answers

    def _is_spoiled(self, part: str, text: str, copies: Sequence[Sending]) -> bool:
        """Whether it cannot be read, though an earlier copy's answer could."""
        earlier = _texts(part, copies)
        if not earlier or self._reading(part, text) is not None:
            return False
        return any(self._reading(part, old) is not None for old in earlier)

    def _new(self, row: Sending, is_forced: bool) -> Sending:
        self.new_answers += len(row.answers)
        others = []
        for copies in self._unclaimed.values():
            others += copies
        if any(self._is_within(old, [row]) and not _is_same_time(row, old) for old in others):
            self.doubts.add(Doubt.RETIMED)
        if row.origin is Origin.DATED or is_forced:
            return row
        if attempt_id := self._claim_vacant(row):
            return row._replace(repeats=attempt_id)
        if earlier := self._from_before_a_redraw(row):
            return row._replace(generation=earlier.generation)
        if self._revives_an_answer(row, [old for old in others if is_same_file(old.source, row.source)]):
            self.doubts.add(Doubt.REVIVED)
        return row

    def _from_before_a_redraw(self, row: Sending) -> Sending | None:
        """An earlier row that has all its answers, and was for other numbers or for a problem since replaced.

        Such a row comes back when its import was undone, or when the old problem's other columns were deleted.
        """
        earlier = list(self._vacant.values())
        for copies in self._in_use.values():
            earlier += copies
        return next((old for old in earlier if old.generation < row.generation and self._is_within(row, [old])), None)

    def _claim_vacant(self, row: Sending) -> int | None:
        """An import that is undone and made again keeps its place among the others."""
        for attempt_id, old in self._vacant.items():
            is_alike = old.origin is row.origin and old.generation == row.generation
            if is_alike and (is_same_file(old.source, row.source) or old.answers == row.answers):
                del self._vacant[attempt_id]
                return attempt_id
        return None

    def _revives_an_answer(self, row: Sending, earlier: Sequence[Sending]) -> bool:
        """Whether it shares an answer with these earlier rows that a later one has replaced."""
        if not earlier:
            return False
        for part, text in row.answers.items():
            is_old = part in self._latest and self._text_among(part, text, earlier) is not None
            if is_old and not self._is_latest(part, text):
                return True
        return False

    def _is_within(self, row: Sending, others: Sequence[Sending]) -> bool:
        """Whether each of its answers is in one of the others."""
        if row.answers == others[0].answers:
            return True
        return all(self._text_among(part, text, others) is not None for part, text in row.answers.items())

    def _text_among(self, part: str, text: str, rows: Sequence[Sending]) -> str | None:
        """How the first of these rows that has the answer wrote it."""
        for old in _texts(part, rows):
            if mean_the_same(part, old, text, self._reading):
                return old
        return None

    def _is_latest(self, part: str, text: str) -> bool:
        return part in self._latest and mean_the_same(part, self._latest[part], text, self._reading)


def _texts(part: str, rows: Sequence[Sending]) -> list[str]:
    return [row.answers[part] for row in rows if part in row.answers]


def _is_same_time(row: Sending, old: Sending) -> bool:
    """Saving an export again may drop its seconds."""
    if row.at == old.at:
        return True
    if row.at is None or old.at is None or (row.at.second and old.at.second):
        return False
    return row.at.replace(second=0) == old.at.replace(second=0)


def _adds_differing_undated_rows(rows: Sequence[Sending], claims: Mapping[int, int]) -> bool:
    """Whether a new row with no time changes an answer of such a row above it."""
    above: dict[str, str] = {}
    for index, row in enumerate(rows):
        if row.origin is not Origin.UNDATED:
            continue
        if above and index not in claims and any(above.get(part, text) != text for part, text in row.answers.items()):
            return True
        above |= row.answers
    return False
