"""The mark of an open question, which only a person gives."""

from dataclasses import dataclass

from exgen.grading.kinds.open import OpenKey
from exgen.grading.policy import Policy
from exgen.grading.results import BEFORE_REASON
from exgen.grading.rulings import Ruling
from exgen.grading.verdicts import Verdict


@dataclass(frozen=True)
class OpenAnswer:
    """A student's latest answer, which may be empty, and the mark that was last given for the question.

    A mark is for the answer that the marker read, so another answer waits again. The late penalty comes off it.
    Neither holds for a mark that is final.
    """

    key: OpenKey
    text: str
    days_late: int
    out_of: float
    ruling: Ruling | None
    policy: Policy

    @property
    def verdict(self) -> Verdict:
        if self._is_marked:
            return Verdict.MARKED
        if self.out_of and (self.text or self.key.is_on_paper):
            return Verdict.AWAITING_MARKING
        return Verdict.NOT_MARKED if self.text else Verdict.BLANK

    @property
    def share(self) -> float:
        if self.ruling is None or not self._is_marked:
            return 0.0
        return self.ruling.share * (1 - self._penalty)

    @property
    def feedback(self) -> str:
        if self.ruling is None:
            return ""
        if not self._is_marked:
            return "The answer has changed since it was marked, and has no points until it is marked again."
        sentences = [BEFORE_REASON + self.ruling.reason] if self.ruling.reason else []
        if self._penalty:
            sentences.append(late_note(self.days_late, self.policy))
        return " ".join(sentences)

    @property
    def _is_marked(self) -> bool:
        if self.ruling is None:
            return False
        marked_words = self.key.read(self.ruling.answer or "", None)
        return self.ruling.is_final or marked_words == self.key.read(self.text, None)

    @property
    def _penalty(self) -> float:
        if self.ruling and self.ruling.is_final:
            return 0.0
        return 1 - self.policy.share_left(self.days_late)


def late_note(days_late: int, policy: Policy) -> str:
    days = "1 day" if days_late == 1 else f"{days_late} days"
    penalty = 1 - policy.share_left(days_late)
    return f"{days} late: {100 * penalty:.4g} % off."
