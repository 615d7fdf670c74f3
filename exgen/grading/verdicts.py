"""What a marker can say of an answer."""

from dataclasses import dataclass
from enum import StrEnum

from exgen.errors import ExgenError


class Verdict(StrEnum):
    CORRECT = "correct"
    CARRIED = "carried"
    WRONG_SIGN = "wrong_sign"
    WRONG = "wrong"
    UNREADABLE = "unreadable"
    BLANK = "blank"
    # Only an open question has these three, though a scanned answer may await review. With no points it is not marked.
    AWAITING_MARKING = "awaiting_marking"
    MARKED = "marked"
    NOT_MARKED = "not_marked"

    @property
    def label(self) -> str:
        return self.replace("_", " ").capitalize()


OF_OPEN_QUESTIONS = (Verdict.AWAITING_MARKING, Verdict.MARKED, Verdict.NOT_MARKED)


@dataclass(frozen=True)
class Judgement:
    """`share` is how much of a wrong diagram is right. `mistake` names the one diagnosed, and `step` its step."""

    verdict: Verdict
    feedback: str = ""
    share: float = 0.0
    mistake: str = ""
    step: str = ""


class Unreadable(ExgenError):
    """The message says why, to the student."""


CORRECT = Judgement(Verdict.CORRECT)
WRONG = Judgement(Verdict.WRONG)
WRONG_SIGN = Judgement(Verdict.WRONG_SIGN, "The size is right, but the sign is not.")
