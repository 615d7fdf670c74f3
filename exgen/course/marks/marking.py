"""Marking one student's attempts at one problem."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from exgen.course.marks.by_hand import OpenAnswer, late_note
from exgen.course.marks.preparing import groundwork_of
from exgen.feedback.marker import Marker
from exgen.grading.handwriting import IN_REVIEW, parts_in_review
from exgen.grading.judging import judge, read
from exgen.grading.kinds.open import OpenKey
from exgen.grading.numerals import DecimalMark
from exgen.grading.policy import days_late
from exgen.grading.results import BEFORE_REASON, POINT_DECIMALS, PartMark, points_for
from exgen.grading.rules import Manner
from exgen.grading.rulings import KeptMark, Ruling
from exgen.grading.standings import Standing, mean_the_same, standings
from exgen.grading.verdicts import Judgement, Unreadable, Verdict
from exgen.store.student_work import StudentAssignment, StudentProblem

# Shares that differ by less than this are equal.
ROUNDING = 1e-9
_DROPPED = "This part was dropped."


@dataclass(frozen=True)
class Earned:
    """What one answer earns with no override. `share` is `credit` less the late penalty, or a kept mark.

    `step_costs` is the share of that which is lost for the steps that the tutor showed beforehand.
    """

    answer: str
    judgement: Judgement
    credit: float
    days_late: int
    share: float
    is_kept: bool
    step_costs: float

    @property
    def share_paid(self) -> float:
        return self.share * (1 - self.step_costs)


class _DatedJudgement(NamedTuple):
    judgement: Judgement
    days_late: int


class Marking:
    """Which of the attempts count, and what each part earns after lateness, kept marks, shown steps and overrides.

    The answers in `literal_only`, each a part and its text, get the literal reading or none.
    """

    def __init__(
        self,
        assignment: StudentAssignment,
        problem: StudentProblem,
        decimal_mark: DecimalMark,
        literal_only: Collection[tuple[str, str]] = (),
    ) -> None:
        self.assignment = assignment
        self.problem = problem
        self.policy = assignment.terms.policy.less_attempts(problem.tutor_use.attempts)
        self.due = assignment.terms.due
        self._letters = problem.template.letters
        rules = self.policy.reading_rules(decimal_mark)
        self.marker = Marker(problem.keys, groundwork_of(problem), rules, literal_only)
        self.standings = list(standings(problem.attempts, self.policy, self.due, self.marker.reading))
        self.latest = self.standings[-1] if self.standings else Standing()

    @property
    def attempts_left(self) -> int | None:
        """None, if there is no limit."""
        if self.policy.attempts is None:
            return None
        return self.policy.attempts - self.latest.used

    @property
    def uncounted(self) -> set[int]:
        """The indices of attempts that were past the limit or too late."""
        return set(range(len(self.problem.attempts))) - {standing.index for standing in self.standings}

    @property
    def counting(self) -> Standing:
        """The last attempt, or the latest of the best."""
        if self.policy.count == "best" and len(self.standings) > 1:
            return max(reversed(self.standings), key=lambda each: total(self.marks_of(each, diagnose=False)))
        return self.latest

    @property
    def score(self) -> float:
        return total(self.counted(diagnose=False))

    @property
    def held_down(self) -> list[str]:
        """The parts whose override is below what their answer has come to earn since."""
        if not self.problem.overrides:
            return []
        earned = self.earned(self.counting, diagnose=False)
        held = []
        for part, ruling in self.problem.overrides.items():
            is_meant = ruling.is_final and self._was_given_for(ruling, part, earned[part].answer)
            is_below = ruling.share < earned[part].share_paid - ROUNDING
            if is_below and not is_meant and self._ruling_on(part, earned[part]):
                held.append(part)
        return held

    def counted(self, *, diagnose: bool) -> list[PartMark]:
        return self.marks_of(self.counting, diagnose=diagnose)

    def marks_of(self, standing: Standing, *, diagnose: bool) -> list[PartMark]:
        points = self.problem.points
        earned = self.earned(standing, diagnose=diagnose)
        marks = []
        for part, key in self.marker.keys.items():
            if isinstance(key, OpenKey):
                marks.append(self._mark_by_hand(part, key, points[part]))
            else:
                marks.append(self._mark(part, earned[part], points[part]))
        in_review = parts_in_review(self.problem.unchecked_boxes, self.marker.keys, self.marker.rules)
        return [_unfinished(mark) if mark.part in in_review else mark for mark in marks]

    def earned(self, standing: Standing, *, diagnose: bool) -> dict[str, Earned]:
        found = {}
        for part, latest in self.marker.judge_all(standing.answers, diagnose=diagnose).items():
            answer = standing.answers.get(part, "")
            judgement, days = self._most_favourable(standing, part, latest)
            credit = self.policy.credit(judgement)
            share = credit * self.policy.share_left(days)
            kept = self._kept_share(standing, part, answer)
            found[part] = Earned(
                answer=answer,
                judgement=judgement,
                credit=credit,
                days_late=days,
                share=max(share, kept),
                is_kept=kept > share + ROUNDING,
                step_costs=self._step_costs(part, answer),
            )
        return found

    def as_kept(self, standing: Standing, part: str, earned: Earned) -> KeptMark:
        """The mark in the form that outlasts a regrade."""
        if earned.days_late == standing.days_late.get(part, 0):
            return KeptMark(earned.credit)
        times = (attempt.at for attempt in self.problem.attempts if attempt.at)
        needed = min(time for time in times if days_late(time, self.due) == earned.days_late)
        return KeptMark(earned.credit, as_late_as=needed)

    def _mark_by_hand(self, part: str, key: OpenKey, out_of: float) -> PartMark:
        """It is the latest answer that is marked, whichever attempt counts for the other parts."""
        answer = OpenAnswer(
            key=key,
            text=self.latest.answers.get(part, ""),
            days_late=self.latest.days_late.get(part, 0),
            out_of=out_of,
            ruling=self.problem.overrides.get(part),
            policy=self.policy,
        )
        notes = [answer.feedback, _DROPPED] if part in self.problem.dropped else [answer.feedback]
        return PartMark(
            problem=self.problem.number,
            part=part,
            answer=answer.text,
            verdict=answer.verdict,
            points=points_for(answer.share, out_of),
            out_of=out_of,
            feedback=" ".join(filter(None, notes)),
            days_late=answer.days_late,
            overridden=answer.verdict is Verdict.MARKED,
            share=answer.share,
            letter=self._letters[part],
        )

    def _mark(self, part: str, earned: Earned, out_of: float) -> PartMark:
        ruling = self._ruling_on(part, earned)
        share = ruling.share if ruling else earned.share_paid
        tutor_cost = 0.0 if ruling else earned.share - earned.share_paid
        notes = [earned.judgement.feedback, self._note(earned, ruling)]
        if tutor_cost:
            notes.append(f"Steps shown by the tutor: {100 * earned.step_costs:.4g} % off.")
        if part in self.problem.dropped:
            notes.append(_DROPPED)
        return PartMark(
            problem=self.problem.number,
            part=part,
            answer=earned.answer,
            verdict=earned.judgement.verdict,
            points=points_for(share, out_of),
            out_of=out_of,
            feedback=" ".join(filter(None, notes)),
            mistake=earned.judgement.mistake,
            step=earned.judgement.step,
            days_late=earned.days_late,
            overridden=ruling is not None,
            share=share,
            tutor_cost=round(out_of * tutor_cost, POINT_DECIMALS),
            letter=self._letters[part],
        )

    def _step_costs(self, part: str, answer: str) -> float:
        """Each step costs what the student was told, or less if the assignment's cost has been lowered since."""
        costs = []
        for step in self.problem.tutor_use.shown:
            earlier = step.answers_before(part, self.problem.attempts, self.due)
            if not any(self._is_as_good(part, text, answer) for text in earlier):
                costs.append(min(step.cost, self.policy.step_cost))
        return min(1.0, sum(costs))

    def _is_as_good(self, part: str, earlier: str, answer: str) -> bool:
        """A student who had the part right, and then sends it to more figures, has gained nothing from a step."""
        if mean_the_same(part, earlier, answer, self.marker.reading):
            return True
        return judge(earlier, self.marker.keys[part], self.marker.rules).verdict is Verdict.CORRECT

    def _note(self, earned: Earned, ruling: Ruling | None) -> str:
        if ruling:
            return BEFORE_REASON + ruling.reason
        if earned.is_kept:
            return "The mark from before a regrade is kept."
        return late_note(earned.days_late, self.policy) if earned.days_late else ""

    def _ruling_on(self, part: str, earned: Earned) -> Ruling | None:
        """The part's override, unless another answer has outdone it."""
        ruling = self.problem.overrides.get(part)
        if ruling is None or ruling.is_final or self._was_given_for(ruling, part, earned.answer):
            return ruling
        return None if earned.share_paid > ruling.share else ruling

    def _was_given_for(self, ruling: Ruling, part: str, answer: str) -> bool:
        return ruling.answer is not None and mean_the_same(part, ruling.answer, answer, self.marker.reading)

    def _kept_share(self, standing: Standing, part: str, answer: str) -> float:
        """What this answer, however it is written, keeps from before a regrade."""
        days = standing.days_late.get(part, 0)
        share = 0.0
        for former, kept in self.problem.kept.get(part, {}).items():
            if mean_the_same(part, former, answer, self.marker.reading):
                share = max(share, kept.share(self.policy, self.due, days))
        return share

    def _most_favourable(self, standing: Standing, part: str, latest: Judgement) -> _DatedJudgement:
        """Whether an answer is carried depends on others, so it is as late as those it needs.

        It is judged as the answers stood on its own day and on each later one, and the day that earns most is taken.
        """
        own_day = standing.days_late.get(part, 0)
        if latest.verdict in (Verdict.CORRECT, Verdict.BLANK) or max(standing.days_late.values()) == own_day:
            return _DatedJudgement(latest, own_day)
        days = {day for day in standing.days_late.values() if day >= own_day}
        choices = []
        for day in sorted(days):
            then = self.marker.judge_all(standing.answers_by(day), diagnose=False)[part]
            # Only the latest judgement has a diagnosis.
            judgement = latest if then.verdict is latest.verdict else then
            choices.append(_DatedJudgement(judgement, day))

        def share_then_credit(choice: _DatedJudgement) -> tuple[float, float]:
            credit = self.policy.credit(choice.judgement)
            return credit * self.policy.share_left(choice.days_late), credit

        return max(choices, key=share_then_credit)


def _unfinished(mark: PartMark) -> PartMark:
    """It keeps any points that it has from another attempt, but says nothing of an answer that may be misread."""
    return replace(
        mark,
        verdict=Verdict.AWAITING_MARKING,
        feedback=IN_REVIEW,
        mistake="",
        step="",
        overridden=False,
        in_review=True,
    )


def marking_of(assignment: StudentAssignment, problem: StudentProblem, decimal_mark: DecimalMark) -> Marking:
    """Answers that were only saved when time ran out may be half typed, so they cost no mark that was already shown.

    Where verdicts are held back they count as they stand. Otherwise a student could submit one guess and save another.
    """
    sent = [attempt for attempt in problem.attempts if not attempt.is_saved]
    if len(sent) in (0, len(problem.attempts)) or assignment.terms.policy.feedback != "immediate":
        return _kindly_read(assignment, problem, decimal_mark)
    without_saved = _kindly_read(assignment, replace(problem, attempts=sent), decimal_mark)
    marks = without_saved.marks_of(without_saved.latest, diagnose=False)
    right = {mark.part for mark in marks if mark.verdict is Verdict.CORRECT}
    (saved,) = [attempt for attempt in problem.attempts if attempt.is_saved]
    answers = {part: text for part, text in saved.answers.items() if part not in right}
    # Words that a person will mark are kept, even if the numbers beside them are passed over.
    words = {part: text for part, text in answers.items() if isinstance(without_saved.marker.keys[part], OpenKey)}
    choices = []
    for taken in (answers, words):
        if not taken.items() <= without_saved.latest.answers.items():
            attempts = [*sent, saved._replace(answers=taken)]
            choices.append(_kindly_read(assignment, replace(problem, attempts=attempts), decimal_mark))
    return max([*choices, without_saved], key=lambda each: each.score)


def _kindly_read(assignment: StudentAssignment, problem: StudentProblem, decimal_mark: DecimalMark) -> Marking:
    """Under lenient marking, an answer that has become readable is read only if that costs the student nothing.

    While it could not be read it used no attempt, and no later answer had to follow from it.
    """
    marking = Marking(assignment, problem, decimal_mark)
    if marking.policy.marking == "strict":
        return marking
    newly_readable = _newly_readable(marking)
    if not newly_readable:
        return marking
    as_first_marked = Marking(assignment, problem, decimal_mark, literal_only=newly_readable)
    return max(marking, as_first_marked, key=lambda each: (each.score, each.attempts_left or 0))


def _newly_readable(marking: Marking) -> set[tuple[str, str]]:
    """The answers from tables that have no literal reading. The service takes only what it can read."""
    marker = marking.marker
    literally = replace(marker.rules, manner=Manner.LITERAL)
    found = set()
    sent_online = set[tuple[str, str]]()
    for attempt in marking.problem.attempts:
        if attempt.is_online:
            sent_online.update(attempt.answers.items())
        for part, text in attempt.answers.items():
            try:
                read(text, marker.keys[part], literally)
            except Unreadable:
                if marker.reading(part, text) is not None:
                    found.add((part, text))
    return found - sent_online


def total(parts: Sequence[PartMark]) -> float:
    """Rounded once, so that the rows of a table add up to its points."""
    return round(sum(part.out_of * part.share for part in parts), POINT_DECIMALS)
