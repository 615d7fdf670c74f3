"""From verdicts and attempts to points."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import Literal, NamedTuple

from exgen.grading.numerals import DecimalMark
from exgen.grading.rules import Manner, ReadingRules
from exgen.grading.verdicts import Judgement, Verdict

# What a part's text means, or None if it is unreadable.
Reading = Callable[[str, str], object]
# Lenient marking keeps the rules of the first release, by which its assignments earned their marks.
Strictness = Literal["strict", "lenient"]


@dataclass(frozen=True)
class Policy:
    """An assignment's rules. Credits and the penalty for each day begun late are shares of a part's points."""

    attempts: int | None = None
    count: Literal["last", "best"] = "last"
    late_penalty: float = 1.0
    carried: float = 1.0
    wrong_sign: float = 0.0
    diagram: float = 1.0
    feedback: Literal["immediate", "after-due"] = "immediate"
    solutions: Literal["manual", "after-due", "released"] = "manual"
    marking: Strictness = "strict"

    def reading_rules(self, decimal_mark: DecimalMark) -> ReadingRules:
        return ReadingRules(decimal_mark, Manner.STRICT if self.marking == "strict" else Manner.LENIENT)

    def credit(self, judgement: Judgement) -> float:
        whole = {Verdict.CORRECT: 1.0, Verdict.CARRIED: self.carried, Verdict.WRONG_SIGN: self.wrong_sign}
        return max(whole.get(judgement.verdict, 0.0), self.diagram * judgement.share)

    def kept(self, days: int) -> float:
        return max(0.0, 1 - self.late_penalty * days)


@dataclass(frozen=True)
class PartMark:
    problem: int
    part: str
    answer: str
    verdict: Verdict
    points: float
    out_of: float
    feedback: str = ""
    mistake: str = ""
    days_late: int = 0
    overridden: bool = False
    share: float = 0.0


@dataclass(frozen=True)
class StudentMarks:
    """A latecomer with no sheet yet has no parts.

    `uncounted` lists problems with attempts that do not count. `held_down` lists parts, as in 1.By, whose override
    is below what their answer has come to earn since.
    """

    student: str
    name: str
    email: str
    score: float
    out_of: float
    parts: list[PartMark]
    note: str = ""
    uncounted: Sequence[int] = ()
    held_down: Sequence[str] = ()

    @property
    def share(self) -> float:
        return self.score / self.out_of if self.out_of else 0.0

    @property
    def has_grade(self) -> bool:
        return any(part.verdict is not Verdict.BLANK or part.overridden for part in self.parts)


class Attempt(NamedTuple):
    """One submission of some parts of a problem. With no time, it is on time."""

    at: datetime | None
    answers: dict[str, str]
    is_online: bool = False


@dataclass(frozen=True)
class Standing:
    """A problem's answers as they stood after the attempt at `index`. `history` has each, with its days late."""

    history: Mapping[str, Sequence[tuple[str, int]]] = field(default_factory=dict)
    used: int = 0
    index: int = -1

    @cached_property
    def answers(self) -> dict[str, str]:
        return {part: texts[-1][0] for part, texts in self.history.items()}

    @cached_property
    def days_late(self) -> dict[str, int]:
        return {part: texts[-1][1] for part, texts in self.history.items()}

    def answers_by(self, day: int) -> dict[str, str]:
        """Without those that came more days late than this."""
        return {part: text for part, texts in self.history.items() for text, days in texts if days <= day}


def days_late(at: datetime | None, due: datetime | None) -> int:
    """Days begun after the due time, whose own minute still counts as on time."""
    if at is None or due is None:
        return 0
    return max(0, math.floor(((at - due.replace(second=0)).total_seconds() - 60) / 86400) + 1)


def mean_the_same(part: str, old: str, new: str, reading: Reading) -> bool:
    return old.strip() == new.strip() or (reading(part, old) is not None and reading(part, old) == reading(part, new))


def standings(
    attempts: Sequence[Attempt], policy: Policy, due: datetime | None, reading: Reading
) -> Iterator[Standing]:
    """One for each attempt that counts. An attempt changes only the parts whose meaning it changes.

    Writing what cannot be read costs no attempt, and putting it right costs no further one. An attempt that is
    too late to earn anything takes nothing away.
    """
    now, unreadable = Standing(), set[str]()
    # Parts that were unreadable when an attempt was last counted.
    owed: set[str] = set()
    for index, (at, typed, _) in enumerate(attempts):
        days = days_late(at, due)
        is_void, garbled = not policy.kept(days), {part for part, text in typed.items() if reading(part, text) is None}
        # An unreadable text that has been settled may come again in its table.
        given = {p: text for p, text in typed.items() if p not in garbled or text not in dict(now.history.get(p, ()))}
        same = {p for p in given.keys() & now.answers.keys() if mean_the_same(p, now.answers[p], given[p], reading)}
        changed = {part for part in given.keys() - same if not (is_void and _has_value(now, part, policy))}
        if (now.used == policy.attempts and not changed <= owed) or (is_void and not changed):
            continue
        # An undated row that settles an unreadable answer is a marker's work, and makes nothing earlier.
        settled = set() if at else (changed - garbled) & unreadable
        lateness = dict.fromkeys(changed, days) | {part: min(days, now.days_late[part]) for part in same}
        lateness |= {part: now.days_late[part] for part in settled | same} if settled else {}
        added = {
            part: (*now.history.get(part, ()), (given[part], lateness[part])) for part in given if part in lateness
        }
        cost = int(bool(changed - garbled - owed) and not is_void)
        unreadable = (unreadable - changed) | (changed & garbled)
        owed = unreadable if cost else owed & unreadable
        now = Standing({**now.history, **added}, now.used + cost, index)
        yield now


def _has_value(standing: Standing, part: str, policy: Policy) -> bool:
    return part in standing.answers and policy.kept(standing.days_late[part]) > 0
