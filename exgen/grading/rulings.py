"""Marks that stand apart from the automatic one: an instructor's override, and a mark kept through a regrade."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, Self

from exgen.grading.policy import Policy, days_late


@dataclass(frozen=True)
class Ruling:
    """An override, as a share of the part's points, given for `answer`.

    A later answer can earn more than it, unless it `is_final`. The oldest overrides have no record of their answer.
    """

    share: float
    reason: str
    answer: str | None = None
    is_final: bool = True


@dataclass(frozen=True)
class KeptMark:
    """What an answer earned before a regrade that lowered no mark.

    `credit` comes before any late penalty, so that a later change of date still acts on it. A carried answer
    is `as_late_as` the later one that it rests on. `floor` is a share of the points that no penalty reduces.
    """

    credit: float = 0.0
    as_late_as: datetime | None = None
    floor: float = 0.0

    def share(self, policy: Policy, due: datetime | None, own_days_late: int) -> float:
        days = max(own_days_late, days_late(self.as_late_as, due))
        return max(self.floor, self.credit * policy.share_left(days))

    def to_json(self) -> dict[str, Any]:
        time = self.as_late_as.isoformat() if self.as_late_as else None
        return {"credit": self.credit, "as_late_as": time, "floor": self.floor}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        time = datetime.fromisoformat(data["as_late_as"]) if data["as_late_as"] else None
        return cls(credit=data["credit"], as_late_as=time, floor=data["floor"])


# By part, then by the answer as it was typed.
KeptMarks = dict[str, dict[str, KeptMark]]

# No part has this name, so it stands for the whole problem, with any answers.
_WHOLE = ""


def kept_for_whole_problem(share: float) -> KeptMarks:
    """What a student keeps of a problem that was replaced with no mark lowered."""
    return {_WHOLE: {_WHOLE: KeptMark(floor=share)}}


def share_kept_of_whole_problem(kept: KeptMarks) -> float:
    return kept[_WHOLE][_WHOLE].floor if _WHOLE in kept else 0.0


def kept_to_json(kept: KeptMarks) -> dict[str, dict[str, Any]]:
    return {part: {answer: mark.to_json() for answer, mark in marks.items()} for part, marks in kept.items()}


def kept_from_json(data: dict[str, dict[str, Any]]) -> KeptMarks:
    return {part: {answer: KeptMark.from_json(each) for answer, each in marks.items()} for part, marks in data.items()}
