"""Recognising the rows of a table that were imported before, perhaps with fewer columns or saved another way."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from enum import Enum, auto

from exgen.grading.standings import Reading, mean_the_same
from exgen.store.attempts import Imported, Sending
from exgen.store.tables import Origin


class Doubt(Enum):
    """What the instructor should hear about a problem's rows."""

    EDITED = auto()
    OUTDATED = auto()
    SPOILED = auto()
    RETIMED = auto()
    REVIVED = auto()
    SEVERAL = auto()


def _is_same_time(row: Sending, old: Sending) -> bool:
    """Saving an export again may drop its seconds."""
    if row.at and old.at and not (row.at.second and old.at.second):
        return row.at.replace(second=0) == old.at.replace(second=0)
    return row.at == old.at


class Repeats:
    """Of one student's problem, whose parts' newest answers are `latest`. `news` counts the cells that are new.

    A dated row is known by its time, so a changed cell is an edit. An undated row is known by its cells, so one
    that changes is a further attempt.
    """

    def __init__(self, stored: Imported, latest: Mapping[str, str], reading: Reading) -> None:
        self._stored = stored
        self._unclaimed = dict(stored.rows)
        self._vacant = dict(stored.undone)
        self._latest = latest
        self._reading = reading
        self.doubts: set[Doubt] = set()
        self.news = 0

    def linked(self, rows: Sequence[Sending], *, again: bool) -> Iterator[Sending]:
        """Each row as it is to be stored. With `again`, an undated one is a further attempt in any case."""
        forced = again and not all(self._is_latest(part, text) for part, text in rows[-1].answers.items())
        links: list[int | None] = [None] * len(rows)
        for fits in (self._is_unchanged, self._is_changed):
            for k, row in enumerate(rows):
                if links[k] is None and not (forced and row.origin is Origin.UNDATED):
                    links[k] = self._claim(row, fits)
        said: dict[str, str] = {}
        for row, link in zip(rows, links, strict=True):
            if row.origin is Origin.UNDATED:
                if link is None and any(said.get(part, text) != text for part, text in row.answers.items()):
                    self.doubts.add(Doubt.SEVERAL)
                said |= row.answers
            yield self._repeated(row, link) if link else self._new(row, forced)

    def _among(self, part: str, text: str, rows: Sequence[Sending]) -> str | None:
        """How one of these rows wrote that answer."""
        texts = (row.answers[part] for row in rows if part in row.answers)
        return next((old for old in texts if mean_the_same(part, old, text, self._reading)), None)

    def _is_within(self, row: Sending, others: Sequence[Sending]) -> bool:
        return all(self._among(part, text, others) is not None for part, text in row.answers.items())

    def _is_latest(self, part: str, text: str) -> bool:
        return part in self._latest and mean_the_same(part, self._latest[part], text, self._reading)

    def _claim(self, row: Sending, fits: Callable[[Sending, Sequence[Sending]], bool]) -> int | None:
        for number, copies in self._unclaimed.items():
            is_like = row.origin is copies[0].origin and (row.origin is Origin.UNDATED or _is_same_time(row, copies[0]))
            if is_like and fits(row, copies):
                del self._unclaimed[number]
                return number
        return None

    def _is_unchanged(self, row: Sending, copies: Sequence[Sending]) -> bool:
        """An undated row with fewer cells is a correction."""
        has_the_parts = row.origin is Origin.DATED or any(row.answers.keys() == old.answers.keys() for old in copies)
        return has_the_parts and self._is_within(row, copies)

    def _is_changed(self, row: Sending, copies: Sequence[Sending]) -> bool:
        """An undated row can only have grown, by parts that have no answer yet."""
        if row.origin is Origin.DATED:
            return True
        added = row.answers.keys() - {part for old in copies for part in old.answers}
        has_grown = bool(added) and not added & self._latest.keys() and all(self._is_within(c, [row]) for c in copies)
        return has_grown and _is_same_time(row, copies[0])

    def _repeated(self, row: Sending, number: int) -> Sending:
        copies, answers = self._stored.rows[number], {}
        for part, text in row.answers.items():
            earlier = [old.answers[part] for old in copies if part in old.answers]
            if (known := self._among(part, text, copies)) is not None:
                answers[part] = known
                self.doubts |= {Doubt.OUTDATED} if known != [*dict.fromkeys(earlier)][-1] else set()
            elif self._reading(part, text) is None and any(self._reading(part, old) is not None for old in earlier):
                self.doubts.add(Doubt.SPOILED)
            else:
                answers[part], self.news = text, self.news + 1
                self.doubts |= {Doubt.EDITED} if earlier else set()
        if not _is_same_time(row, copies[0]):
            self.doubts.add(Doubt.RETIMED)
        return replace(row, answers=answers, generation=copies[0].generation, repeats=number)

    def _new(self, row: Sending, forced: bool) -> Sending:
        self.news += len(row.answers)
        others = [old for copies in self._unclaimed.values() for old in copies]
        if any(self._is_within(old, [row]) and not _is_same_time(row, old) for old in others):
            self.doubts.add(Doubt.RETIMED)
        if row.origin is Origin.DATED or forced:
            return row
        # An import that is undone and made again keeps its place among the others.
        for number, old in self._vacant.items():
            if (old.origin, old.generation) == (row.origin, row.generation) and (
                old.source == row.source or old.answers == row.answers
            ):
                del self._vacant[number]
                return replace(row, repeats=number)
        own = [old for old in others if old.source == row.source]
        cells = ((part, text) for part, text in row.answers.items() if part in self._latest)
        if any(self._among(part, text, own) is not None and not self._is_latest(part, text) for part, text in cells):
            self.doubts.add(Doubt.REVIVED)
        return row
