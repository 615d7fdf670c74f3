"""From verdicts and attempts to points."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, NamedTuple

from exgen.grading.verdicts import Judgement, Verdict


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


@dataclass(frozen=True)
class StudentMarks:
    """A latecomer with no sheet yet has no parts. `uncounted` lists problems with attempts that do not count."""

    student: str
    name: str
    email: str
    score: float
    out_of: float
    parts: list[PartMark]
    note: str = ""
    uncounted: Sequence[int] = ()

    @property
    def has_grade(self) -> bool:
        return any(part.verdict is not Verdict.BLANK or part.overridden for part in self.parts)


class Attempt(NamedTuple):
    """One submission of some parts of a problem. With no time, it is on time."""

    at: datetime | None
    answers: Mapping[str, str]


@dataclass(frozen=True)
class Standing:
    """A problem's answers as they stood after the attempt at `index`, and how late each one came."""

    answers: Mapping[str, str] = field(default_factory=dict)
    days_late: Mapping[str, int] = field(default_factory=dict)
    used: int = 0
    index: int = -1


def days_late(at: datetime | None, due: datetime | None) -> int:
    """Days begun after the due time, whose own minute still counts as on time."""
    if at is None or due is None:
        return 0
    return max(0, math.floor(((at - due.replace(second=0)).total_seconds() - 60) / 86400) + 1)


def standings(
    attempts: Sequence[Attempt], policy: Policy, due: datetime | None, reading: Callable[[str, str], object]
) -> Iterator[Standing]:
    """One for each attempt that counts. `reading` gives what a part's text means, or None if it is unreadable.

    An attempt changes only the parts whose meaning it changes. Writing what cannot be read costs no attempt,
    and neither does putting it right. An attempt that is too late to earn anything takes nothing away.
    """
    now, unreadable = Standing(), set[str]()
    # Parts that were unreadable when an attempt was last counted.
    owed: set[str] = set()
    for index, (at, given) in enumerate(attempts):
        days = days_late(at, due)
        is_void = not policy.kept(days)
        same = {part for part, text in given.items() if _means_the_same(now, part, text, reading)}
        changed = {part for part in given.keys() - same if not (is_void and _has_value(now, part, policy))}
        if (now.used == policy.attempts and not changed <= owed) or (is_void and not changed):
            continue
        answers = {**now.answers, **{part: given[part] for part in same | changed}}
        was_unreadable, unreadable = unreadable, {part for part, text in answers.items() if reading(part, text) is None}
        # An undated row that settles an unreadable answer is a marker's work, and is as late as that answer was.
        settled = set() if at else was_unreadable - unreadable
        lateness = {**now.days_late, **dict.fromkeys(changed - settled, days)}
        lateness |= {part: min(days, lateness[part]) for part in same - unreadable}
        cost = int(bool(changed - unreadable - owed) and not is_void)
        owed = unreadable if cost else owed & unreadable
        now = Standing(answers, lateness, now.used + cost, index)
        yield now


def _means_the_same(standing: Standing, part: str, text: str, reading: Callable[[str, str], object]) -> bool:
    if (old := standing.answers.get(part)) is None:
        return False
    return old == text or (reading(part, old) is not None and reading(part, old) == reading(part, text))


def _has_value(standing: Standing, part: str, policy: Policy) -> bool:
    return part in standing.answers and policy.kept(standing.days_late[part]) > 0
