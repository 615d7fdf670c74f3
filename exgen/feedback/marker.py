"""Judging all the answers to one variant together."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

from exgen.feedback.carried.belief import is_believable, is_believable_count, is_believable_formula, is_whole_share
from exgen.feedback.carried.follow_through import FollowThrough
from exgen.feedback.carried.routes import Earlier
from exgen.feedback.groundwork import Groundwork
from exgen.feedback.hints.evidence import Answered
from exgen.grading.diagram_credit import share_known
from exgen.grading.judging import read
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.grading.rules import DEFAULT_RULES, Manner, ReadingRules
from exgen.grading.verdicts import Judgement, Unreadable, Verdict
from exgen.problems.variant import Variant

_MISSES = (Verdict.WRONG, Verdict.WRONG_SIGN)
_FOLLOWS = "This follows correctly from an earlier answer of yours."
_FOLLOWS_FROM = "This follows correctly from your answer for {parts}."
_FOLLOWS_FROM_ROUNDED = "This follows correctly from your answer for {parts}, which is close enough but not exact."


class Marker:
    """`keys` are the stored ones, in the order of the parts. The variant is rebuilt only for a wrong answer.

    `variant` is a function that rebuilds it, or its groundwork if that is kept from one marker to the next.
    The answers in `literal_only`, each a part and its text, get the literal reading or none.
    """

    def __init__(
        self,
        keys: Mapping[str, Key],
        variant: Callable[[], Variant] | Groundwork,
        rules: ReadingRules = DEFAULT_RULES,
        literal_only: Collection[tuple[str, str]] = (),
    ) -> None:
        self.keys = keys
        self.rules = rules
        self._is_strict = rules.manner is Manner.STRICT
        self._groundwork = variant if isinstance(variant, Groundwork) else Groundwork(variant)
        self._literal_only = literal_only
        self._judged: dict[tuple[str, str], Judgement] = {}
        self._readings: dict[tuple[str, str], Any] = {}

    def reading(self, part: str, text: str) -> Any:
        """None, if the text is unreadable."""
        if (part, text) not in self._readings:
            is_literal = (part, text) in self._literal_only
            rules = replace(self.rules, manner=Manner.LITERAL) if is_literal else self.rules
            try:
                self._readings[part, text] = read(text, self.keys[part], rules)
            except Unreadable as reason:
                self._readings[part, text] = None
                self._judged[part, text] = Judgement(Verdict.UNREADABLE, str(reason))
        return self._readings[part, text]

    def _alone(self, part: str, text: str) -> Judgement:
        """Without regard to the other answers."""
        if not text.strip():
            return Judgement(Verdict.BLANK)
        reading = self.reading(part, text)
        if (part, text) not in self._judged:
            key = self.keys[part]
            found = key.judge(reading)
            if self._is_strict and isinstance(key, DiagramKey) and found.verdict is Verdict.WRONG:
                found = replace(found, share=share_known(key, reading))
            self._judged[part, text] = found
        return self._judged[part, text]

    def judge_all(self, answers: Mapping[str, str], *, diagnose: bool = True) -> dict[str, Judgement]:
        """With `diagnose`, a wrong answer gets its hint, and a carried one is told what it rests on."""
        alone = {name: self._alone(name, answers.get(name, "")) for name in self.keys}
        if not _has_miss(alone):
            return alone
        with self._groundwork:
            judged = self._with_carried(answers, alone, diagnose=diagnose)
            return self._with_hints(answers, judged) if diagnose and _has_miss(judged) else judged

    def _with_carried(
        self, answers: Mapping[str, str], alone: Mapping[str, Judgement], *, diagnose: bool
    ) -> dict[str, Judgement]:
        follow_through = self._follow_through()
        judged: dict[str, Judgement] = {}
        for name, found in alone.items():
            if found.verdict is Verdict.CORRECT:
                follow_through.take_right(name, self.reading(name, answers[name]))
            elif found.verdict in _MISSES:
                reading = self.reading(name, answers[name])
                followed = follow_through.take_miss(name, reading, found.verdict)
                if followed:
                    sources = follow_through.rests_on(name, reading, followed) if diagnose else []
                    found = Judgement(Verdict.CARRIED, self._carried_words(sources, judged))
            judged[name] = found
        return judged

    def following(self, name: str, earlier: Earlier) -> list[Key]:
        """The keys that this part would have if the student's earlier answers were right."""
        with self._groundwork:
            return list(self._follow_through().following(name, earlier))

    def _follow_through(self) -> FollowThrough:
        return FollowThrough(self.keys, lambda: self._groundwork.routes, self._is_a_slip, is_strict=self._is_strict)

    def _is_a_slip(self, name: str, reading: Any) -> bool:
        key = self.keys[name]
        if isinstance(key, IntegerKey):
            return is_believable_count(reading, key)
        if isinstance(key, FormulaKey):
            return is_believable_formula(reading, key)
        assert isinstance(key, NumberKey)
        part = self._groundwork.worked.parts[name]
        if part.subject and part.subject.name == "distribution_factor" and is_whole_share(reading, key):
            return False
        return is_believable(reading, key, part.beside) or self._groundwork.diagnosis.explains(name, key, reading)

    def _carried_words(self, sources: Sequence[str], judged: Mapping[str, Judgement]) -> str:
        if not sources:
            return _FOLLOWS
        parts = " and ".join(f"“{self._groundwork.worked.parts[name].wording}”" for name in sources)
        is_rounding = all(judged[name].verdict is Verdict.CORRECT for name in sources)
        return (_FOLLOWS_FROM_ROUNDED if is_rounding else _FOLLOWS_FROM).format(parts=parts)

    def _with_hints(self, answers: Mapping[str, str], judged: dict[str, Judgement]) -> dict[str, Judgement]:
        answered = {}
        for name, found in judged.items():
            if found.verdict not in (Verdict.BLANK, Verdict.UNREADABLE):
                answered[name] = Answered(self.reading(name, answers[name]), found.verdict)
        for name, hint in self._groundwork.diagnosis.hints(answered).items():
            feedback = f"{judged[name].feedback} {hint.text}".strip()
            judged[name] = replace(judged[name], feedback=feedback, mistake=hint.mistake, step=hint.step)
        return judged


def _has_miss(judged: Mapping[str, Judgement]) -> bool:
    return any(found.verdict in _MISSES for found in judged.values())
