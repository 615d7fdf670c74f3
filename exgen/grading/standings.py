"""Which of a student's attempts count, and how their answers stood after each."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from exgen.grading.policy import Policy, days_late

# What a part's text means, or None if it is unreadable.
Reading = Callable[[str, str], object]


class Attempt(NamedTuple):
    """One submission of some parts of a problem. With no time, it is on time.

    One that `is_saved` was never sent: its answers were in the boxes when the student's time ran out.
    One that `is_free` was scanned. Its answers come to light as they are reviewed, so if it spent an attempt, it could
    push one that the student has made since past the limit.
    """

    at: datetime | None
    answers: dict[str, str]
    is_online: bool = False
    is_saved: bool = False
    is_free: bool = False


class GivenAnswer(NamedTuple):
    text: str
    days_late: int


@dataclass(frozen=True)
class Standing:
    """A problem's answers as they stood after the attempt at `index`, with `used` attempts spent.

    `history` has every answer given to each part, oldest first.
    """

    history: Mapping[str, Sequence[GivenAnswer]] = field(default_factory=dict)
    used: int = 0
    index: int = -1

    @cached_property
    def answers(self) -> dict[str, str]:
        return {part: given[-1].text for part, given in self.history.items()}

    @cached_property
    def days_late(self) -> dict[str, int]:
        return {part: given[-1].days_late for part, given in self.history.items()}

    def answers_by(self, day: int) -> dict[str, str]:
        """Without those that came more days late than this."""
        answers = {}
        for part, given in self.history.items():
            for answer in given:
                if answer.days_late <= day:
                    answers[part] = answer.text
        return answers


def mean_the_same(part: str, old: str, new: str, reading: Reading) -> bool:
    """As 20 and 20.0 kN do. Unreadable answers are the same only if their text is."""
    if old.strip() == new.strip():
        return True
    meaning = reading(part, old)
    return meaning is not None and meaning == reading(part, new)


def standings(
    attempts: Sequence[Attempt], policy: Policy, due: datetime | None, reading: Reading
) -> Iterator[Standing]:
    """One for each attempt that counts."""
    tally = _Tally(policy, reading)
    for index, attempt in enumerate(attempts):
        change = tally.change_made_by(attempt, days_late(attempt.at, due))
        if tally.counts(change):
            yield tally.take(change, index)


@dataclass(frozen=True)
class _Change:
    """What one attempt does. Each part of it is `changed`, `repeated` with the same meaning, or passed over."""

    attempt: Attempt
    days_late: int
    is_too_late: bool
    changed: set[str]
    repeated: set[str]
    unreadable: set[str]


class _Tally:
    """Goes through a student's attempts in order. Each private method is one rule."""

    def __init__(self, policy: Policy, reading: Reading) -> None:
        self.policy = policy
        self.reading = reading
        self.standing = Standing()
        # The parts whose standing answer cannot be read.
        self.unreadable: set[str] = set()
        # Those of them that were unreadable when an attempt was last spent, and so may be put right for nothing.
        self.owed: set[str] = set()

    def change_made_by(self, attempt: Attempt, days_late: int) -> _Change:
        is_too_late = not self.policy.share_left(days_late)
        unreadable = {part for part, text in attempt.answers.items() if self.reading(part, text) is None}
        changed = set()
        repeated = set()
        for part, text in attempt.answers.items():
            if part in unreadable and self._was_given_before(part, text):
                continue
            if self._repeats_standing_answer(part, text):
                repeated.add(part)
            elif not (is_too_late and self._has_answer_in_time(part)):
                changed.add(part)
        return _Change(attempt, days_late, is_too_late, changed, repeated, unreadable)

    def counts(self, change: _Change) -> bool:
        if change.is_too_late and not change.changed:
            return False
        return not self._is_past_limit(change)

    def take(self, change: _Change, index: int) -> Standing:
        history = dict(self.standing.history)
        for part, text in change.attempt.answers.items():
            if part in change.changed or part in change.repeated:
                history[part] = (*history.get(part, ()), GivenAnswer(text, self._lateness(part, change)))
        is_spent = self._spends_an_attempt(change)
        self.unreadable = (self.unreadable - change.changed) | (change.changed & change.unreadable)
        self.owed = self.unreadable if is_spent else self.owed & self.unreadable
        used = self.standing.used + 1 if is_spent else self.standing.used
        self.standing = Standing(history, used, index)
        return self.standing

    def _was_given_before(self, part: str, text: str) -> bool:
        """An unreadable text that has been put right may come again in its table, and must not undo that."""
        return any(answer.text == text for answer in self.standing.history.get(part, ()))

    def _repeats_standing_answer(self, part: str, text: str) -> bool:
        """An attempt changes only the parts whose meaning it changes."""
        answers = self.standing.answers
        return part in answers and mean_the_same(part, answers[part], text, self.reading)

    def _has_answer_in_time(self, part: str) -> bool:
        """An attempt that is too late to earn anything does not take such an answer away."""
        return part in self.standing.answers and self.policy.share_left(self.standing.days_late[part]) > 0

    def _is_past_limit(self, change: _Change) -> bool:
        """With no attempts left, a student may still put right what could not be read."""
        if change.attempt.is_free:
            return False
        return self.standing.used == self.policy.attempts and not change.changed <= self.owed

    def _spends_an_attempt(self, change: _Change) -> bool:
        """Nothing is spent on what is too late to earn, on what cannot be read, or on putting that right."""
        if change.attempt.is_free:
            return False
        return not change.is_too_late and bool(change.changed - change.unreadable - self.owed)

    def _lateness(self, part: str, change: _Change) -> int:
        """A repeated answer is as late as its earliest sending.

        An undated row that puts an unreadable answer right is a marker's work, and makes nothing earlier.
        """
        put_right = (change.changed - change.unreadable) & self.unreadable
        is_markers_work = change.attempt.at is None and bool(put_right)
        if is_markers_work and (part in put_right or part in change.repeated):
            return self.standing.days_late[part]
        if part in change.repeated:
            return min(change.days_late, self.standing.days_late[part])
        return change.days_late
