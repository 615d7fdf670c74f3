"""The marks that a student has earned."""

from collections.abc import Sequence
from dataclasses import dataclass

from exgen.grading.tutor_use import TutorSummary
from exgen.grading.verdicts import OF_OPEN_QUESTIONS, Verdict

# Points are rounded to so many decimals, so that equal marks compare as equal.
POINT_DECIMALS = 9
# In feedback, it stands after any hint and before the reason for a mark that was set by hand.
BEFORE_REASON = "Marked by the instructor: "


@dataclass(frozen=True)
class PartMark:
    """What one part of a problem earned, and the answer that earned it.

    `mistake` names the one diagnosed, if any. `overridden` says that a lecturer set the mark. `share` is the fraction
    of the part earned, after any penalty for lateness. `step` is the step of the working where it went wrong.
    `tutor_cost` is the points that shown steps took off. `letter` is what the sheet calls the part, as in (a).
    A part that is `in_review` has a scanned answer that a person must still check.
    """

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
    step: str = ""
    tutor_cost: float = 0.0
    letter: str = ""
    in_review: bool = False

    @property
    def is_answered(self) -> bool:
        """A question on paper awaits marking whether or not the student has answered it."""
        if self.verdict is Verdict.AWAITING_MARKING:
            return bool(self.answer) or self.in_review
        return self.verdict is not Verdict.BLANK

    @property
    def shown_verdict(self) -> Verdict:
        """The automatic verdict could contradict a mark that was set by hand."""
        return Verdict.MARKED if self.overridden else self.verdict

    @property
    def shown_feedback(self) -> str:
        """A mark that was set by hand has its reason, without the automatic hint."""
        if self.overridden and BEFORE_REASON in self.feedback:
            return self.feedback[self.feedback.index(BEFORE_REASON) :]
        return self.feedback


def points_for(share: float, out_of: float) -> float:
    """Rounded, but never above a row's points, which may be a thirteenth."""
    return min(out_of, round(out_of * share, POINT_DECIMALS))


@dataclass(frozen=True)
class StudentMarks:
    """One student's marks for one assignment. A latecomer with no sheet yet has no parts.

    `uncounted` lists problems with attempts that do not count. `held_down` lists parts, as in 1.By, whose override
    is below what their answer has come to earn since. `tutor` lists the problems at which they used the tutor.
    `awaiting` lists the parts that a person must still mark or review. While it has any, the score is unfinished.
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
    tutor: Sequence[TutorSummary] = ()
    awaiting: Sequence[str] = ()

    @property
    def share(self) -> float:
        return self.score / self.out_of if self.out_of else 0.0

    @property
    def in_review(self) -> list[PartMark]:
        return [part for part in self.parts if part.in_review]

    @property
    def unreadable(self) -> list[PartMark]:
        """The parts whose answer could not be read, and that nobody has marked by hand."""
        return [part for part in self.parts if part.shown_verdict is Verdict.UNREADABLE]

    @property
    def has_grade(self) -> bool:
        """Whether anything was answered or overridden, so that a score of nothing is a real zero.

        Points that were kept through a change are a grade too, though the answers that earned them no longer count.
        """
        return self.score > 0 or any(part.is_answered or part.overridden for part in self.parts)


def verdicts_to_count(marks: Sequence[StudentMarks]) -> list[Verdict]:
    """The columns of a tally. Those of open questions are left out where nobody has one."""
    given = {part.verdict for row in marks for part in row.parts}
    return [verdict for verdict in Verdict if verdict in given or verdict not in OF_OPEN_QUESTIONS]
