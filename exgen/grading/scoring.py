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
    attempts: Sequence[Attempt], policy: Policy, due: datetime | None, is_readable: Callable[[str, str], bool]
) -> Iterator[Standing]:
    """One for each attempt that counts. An attempt changes only the parts that it answers.

    Writing what cannot be read costs no attempt, and neither does putting it right. An attempt that is
    too late to earn anything takes nothing away.
    """
    now = Standing()
    # Parts that were unreadable in an attempt that has been counted.
    owed: set[str] = set()
    for index, (at, answers) in enumerate(attempts):
        days, changed = (
            days_late(at, due),
            {part: text for part, text in answers.items() if now.answers.get(part) != text},
        )
        if not policy.kept(days):
            changed = {part: text for part, text in changed.items() if not _has_value(now, part, policy)}
        readable = {part for part, text in changed.items() if is_readable(part, text)}
        is_correction = changed.keys() <= owed
        if (now.used == policy.attempts and not is_correction) or not (changed or policy.kept(days)):
            continue
        settled = (part for part in readable if at is None and part in now.answers)
        late = {part: now.days_late[part] for part in settled if not is_readable(part, now.answers[part])}
        cost = int(bool(readable - owed))
        owed = (owed | changed.keys() if cost else owed) - readable
        lateness = {**now.days_late, **dict.fromkeys(changed, days), **late}
        now = Standing({**now.answers, **changed}, lateness, now.used + cost, index)
        yield now


def _has_value(standing: Standing, part: str, policy: Policy) -> bool:
    return part in standing.answers and policy.kept(standing.days_late[part]) > 0
