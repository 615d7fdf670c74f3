"""Telling a table's new rows from those that were imported before, perhaps with fewer columns or saved another way."""

import operator
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from enum import Enum, auto

from exgen.store.attempts import Sending
from exgen.store.tables import Origin

_PLAIN_NUMBER = re.compile(r"[-+]?\d+(?:\.\d*)?(?:e[-+]?\d{1,3})?")


class Doubt(Enum):
    """What the instructor should hear about a problem's rows."""

    REPLACED = auto()
    RETIMED = auto()
    SEVERAL = auto()


def _cells(row: Sending) -> set[tuple[str, float | str]]:
    """Saving a form's export again may change its decimal mark or drop a last zero."""
    texts = {part: text.strip() for part, text in row.answers.items()}
    if row.origin is Origin.DATED:
        pointed = {part: text.replace(",", ".").lower() for part, text in texts.items()}
        return {(part, float(text) if _PLAIN_NUMBER.fullmatch(text) else text) for part, text in pointed.items()}
    return set(texts.items())


def _minute(row: Sending) -> str:
    """Saving again may drop the seconds too."""
    return f"{row.at:%Y%m%d%H%M}" if row.at else ""


def _could_be_one(row: Sending, old: Sending) -> bool:
    return row.origin is old.origin and (row.origin is Origin.UNDATED or _minute(row) == _minute(old))


class Repeats:
    """Of one student's problem. `stored` is as `imported_rows` gives it, and `latest` has the newest answers."""

    def __init__(self, stored: Mapping[int, Sequence[Sending]], latest: Mapping[str, str]) -> None:
        self._stored = stored
        self._unclaimed = {number: versions[-1] for number, versions in stored.items()}
        self._latest = dict(latest)
        self.doubts: set[Doubt] = set()

    def new_among(self, rows: Sequence[Sending], *, again: bool) -> Iterator[Sending]:
        """With `again`, an undated row that was imported before is stored as the latest."""
        twins = [self._claim_twin(row) for row in rows]
        said: dict[str, str] = {}
        for row, twin in zip(rows, twins, strict=True):
            is_undated = row.origin is Origin.UNDATED
            if is_undated and not twin and any(said.get(part, text) != text for part, text in row.answers.items()):
                self.doubts.add(Doubt.SEVERAL)
            said |= row.answers if is_undated else {}
            if twin and _minute(twin) != _minute(row):
                self.doubts.add(Doubt.RETIMED)
            if again and is_undated and not row.answers.items() <= self._latest.items():
                new: Sending | None = row
            else:
                new = None if twin else self._news_in(row)
            if new and new.answers:
                self._latest = new.answers | self._latest if new.extends else self._latest | new.answers
                yield new
        if any(self._latest.get(part, "").strip() != text.strip() for part, text in said.items()):
            self.doubts.add(Doubt.REPLACED)

    def _claim_twin(self, row: Sending) -> Sending | None:
        """A dated row is known even with fewer columns. An undated one with fewer is a correction."""
        cells, fits = _cells(row), operator.le if row.origin is Origin.DATED else operator.eq
        for number, old in self._unclaimed.items():
            if _could_be_one(row, old) and any(fits(cells, _cells(version)) for version in self._stored[number]):
                return self._unclaimed.pop(number)
        return None

    def _news_in(self, row: Sending) -> Sending:
        for number, old in reversed(self._unclaimed.items()):
            if _could_be_one(row, old) and _cells(old) < _cells(row):
                del self._unclaimed[number]
                added = {part: text for part, text in row.answers.items() if part not in old.answers}
                is_same_attempt = (old.generation, _minute(old)) == (row.generation, _minute(row))
                return replace(row, answers=added, extends=number if is_same_attempt else None)
        if any(old.answers == row.answers and old.at != row.at for old in self._unclaimed.values()):
            self.doubts.add(Doubt.RETIMED)
        return row if row.origin is Origin.DATED else self._without_stale_cells(row)

    def _without_stale_cells(self, row: Sending) -> Sending:
        """Editing one cell of a file must not bring back another that has been corrected elsewhere."""
        whence = operator.attrgetter("source", "origin", "generation")
        own = (old for *_, old in self._stored.values() if whence(old) == whence(row))
        unchanged = {part: text for old in own for part, text in old.answers.items()}.items()
        stale = unchanged - self._latest.items()
        return replace(row, answers={part: text for part, text in row.answers.items() if (part, text) not in stale})
