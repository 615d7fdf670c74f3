"""An assignment's rules, and lateness."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from exgen.grading.numerals import DecimalMark
from exgen.grading.rules import Manner, ReadingRules
from exgen.grading.verdicts import Judgement, Verdict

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


def days_late(at: datetime | None, due: datetime | None) -> int:
    """Days begun after the due time, whose own minute still counts as on time."""
    if at is None or due is None:
        return 0
    end_of_due_minute = due.replace(second=0) + timedelta(minutes=1)
    whole_days = (at - end_of_due_minute) // timedelta(days=1)
    return max(0, whole_days + 1)
