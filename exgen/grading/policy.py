"""An assignment's rules, and lateness."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Literal

from exgen.grading.numerals import DecimalMark
from exgen.grading.rules import Manner, ReadingRules
from exgen.grading.verdicts import Judgement, Verdict

# Lenient marking keeps the rules of the first release, by which its assignments earned their marks.
Strictness = Literal["strict", "lenient"]


@dataclass(frozen=True)
class Policy:
    """An assignment's rules. Credits and the penalty are shares of a part's points.

    - `attempts`: how many attempts at a problem count, if there is a limit.
    - `count`: which of them gives the mark.
    - `late_penalty`: what is lost for each day begun late.
    - `carried`: the credit for an answer that follows from the student's own earlier error.
    - `wrong_sign`: the credit for an answer that is right but for its sign.
    - `diagram`: what the right share of a wrong diagram is multiplied by.
    - `feedback` and `solutions`: when students see their marks, and the worked solutions.
    - `tutor` and `similar_example`: whether students may have that help, once they may see their marks.
    - `step_cost`: what each step that the tutor shows takes off the answers that come after it.
    - `online`: whether the service shows the problems and takes answers. If not, it is sat on paper.
    - `time_limit`: the minutes that a student has from when they start. On paper it is only printed.
    - `released_at`: from when released solutions could be seen, in UTC and ISO form. With none, they always could.
    """

    attempts: int | None = None
    count: Literal["last", "best"] = "last"
    late_penalty: float = 1.0
    carried: float = 1.0
    wrong_sign: float = 0.0
    diagram: float = 1.0
    feedback: Literal["immediate", "after-due"] = "immediate"
    solutions: Literal["manual", "after-due", "released"] = "manual"
    marking: Strictness = "strict"
    tutor: bool = False
    similar_example: bool = False
    step_cost: float = 0.0
    online: bool = True
    time_limit: float | None = None
    released_at: str | None = None

    def is_before_release(self, at: datetime) -> bool:
        """Whether the solutions are released, but were not yet at that time."""
        if self.solutions != "released" or self.released_at is None:
            return False
        return at < datetime.fromisoformat(self.released_at)

    @property
    def is_timed(self) -> bool:
        """Whether the service keeps a clock for each student."""
        return self.online and self.time_limit is not None

    def less_attempts(self, used: int) -> "Policy":
        """For a problem at which so many went on wrong answers in the tutor, which never takes the last."""
        if not used or self.attempts is None:
            return self
        return replace(self, attempts=max(1, self.attempts - used))

    def reading_rules(self, decimal_mark: DecimalMark) -> ReadingRules:
        manner = Manner.STRICT if self.marking == "strict" else Manner.LENIENT
        return ReadingRules(decimal_mark=decimal_mark, manner=manner)

    def credit(self, judgement: Judgement) -> float:
        """The share of a part's points that an answer earns if it is on time."""
        for_right_pieces = self.diagram * judgement.share
        return max(self._credit_for(judgement.verdict), for_right_pieces)

    def _credit_for(self, verdict: Verdict) -> float:
        match verdict:
            case Verdict.CORRECT:
                return 1.0
            case Verdict.CARRIED:
                return self.carried
            case Verdict.WRONG_SIGN:
                return self.wrong_sign
            case _:
                return 0.0

    def share_left(self, days: int) -> float:
        """The share of its credit that an answer keeps if it is so many days late."""
        return max(0.0, 1 - self.late_penalty * days)


def days_late(at: datetime | None, due: datetime | None) -> int:
    """Days begun after the due time, whose own minute still counts as on time."""
    if at is None or due is None:
        return 0
    whole_days = (at - end_of_due_minute(due)) // timedelta(days=1)
    return max(0, whole_days + 1)


def end_of_due_minute(due: datetime) -> datetime:
    """The first moment that is late."""
    return due.replace(second=0) + timedelta(minutes=1)
