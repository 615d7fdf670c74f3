"""Judging all the answers to one variant together."""

import contextlib
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from exgen.errors import ExgenError
from exgen.feedback.carried.belief import is_believable
from exgen.feedback.carried.errors import CarriedErrors
from exgen.feedback.hints.diagnosis import Diagnosis
from exgen.grading.diagram_credit import share_known
from exgen.grading.judging import read
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.grading.rules import DEFAULT_RULES, Manner, ReadingRules
from exgen.grading.verdicts import Judgement, Unreadable, Verdict
from exgen.mechanics.quantities import Quantity
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant

_CARRIED = Judgement(Verdict.CARRIED, "This follows correctly from an earlier answer of yours that is wrong.")
_MISSES = (Verdict.WRONG, Verdict.WRONG_SIGN)


def _is_nothing(key: Key, reading: Any) -> bool:
    """Whether the answer is zero throughout, to within the key's tolerance."""
    if isinstance(key, NumberKey):
        return bool(abs(reading) <= key.tolerance)
    if isinstance(key, DiagramKey):
        drawn = [abs(value) for stretch in reading for value in (stretch.first, stretch.last)]
        return bool(max(drawn) <= min(key.tolerances))
    if isinstance(key, FormulaKey):
        return replace(key, values=[0.0] * len(key.values)).judge(reading).verdict is Verdict.CORRECT
    return False


class Marker:
    """`keys` are the stored ones, in the order of the parts. The variant is rebuilt only for a wrong answer.

    The answers in `literal_only`, each a part and its text, get the literal reading or none.
    """

    def __init__(
        self,
        keys: Mapping[str, Key],
        rebuild: Callable[[], Variant],
        rules: ReadingRules = DEFAULT_RULES,
        literal_only: Collection[tuple[str, str]] = (),
    ) -> None:
        self.keys = keys
        self.rules = rules
        self._is_strict = rules.manner is Manner.STRICT
        self._rebuild = rebuild
        self._literal_only = literal_only
        self._judged: dict[tuple[str, str], Judgement] = {}
        self._readings: dict[tuple[str, str], Any] = {}
        self._errors: dict[tuple[str, float | None], tuple[Quantity, float] | None] = {}

    @cached_property
    def _variant(self) -> Variant:
        return self._rebuild()

    @cached_property
    def _parts(self) -> dict[str, Part]:
        return {part.name: part for part in self._variant.parts}

    @cached_property
    def _carried_errors(self) -> CarriedErrors | None:
        analysis = self._variant.analysis
        return CarriedErrors(analysis) if analysis and not analysis.structure.is_symbolic else None

    @cached_property
    def _diagnosis(self) -> Diagnosis:
        return Diagnosis(self._variant)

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
        judged: dict[str, Judgement] = {}
        # The student's earlier numbers, with None for one that is right.
        earlier: dict[str, float | None] = {}
        # Those that carry nothing.
        void: dict[str, float | None] = {}
        # A carried answer may be written to three figures while the calculator keeps them all.
        unrounded: dict[str, float] = {}
        # A right answer may be rounded, or only happen to be near the key, and be worked on from as it is written.
        rough: dict[str, float] = {}
        for name, key in self.keys.items():
            found = self._alone(name, answers.get(name, ""))
            if found.verdict in _MISSES:
                reading = self.reading(name, answers[name])
                followed = self._followed(name, reading, earlier, unrounded, rough) if any(earlier.values()) else None
                may_be_invented = self._is_strict and any(judged[part].verdict is Verdict.WRONG for part in earlier)
                if followed and may_be_invented and _is_nothing(key, reading):
                    # Numbers that wipe out a later answer, as all the load on one support does, were chosen for ease.
                    void |= {part: value for part, value in earlier.items() if value is not None}
                    earlier = {part: value for part, value in earlier.items() if value is None}
                    unrounded = {}
                elif followed:
                    found = _CARRIED
                    unrounded |= {name: followed.value} if isinstance(followed, NumberKey) else {}
                elif diagnose and found.verdict is Verdict.WRONG:
                    found = self._diagnosed(name, reading, found)
                if isinstance(key, NumberKey):
                    is_void = found is not _CARRIED and self._is_void(name, key, reading, earlier, void)
                    (void if is_void else earlier)[name] = reading
            elif found.verdict is Verdict.CORRECT and isinstance(key, NumberKey):
                earlier[name], reading = None, self.reading(name, answers[name])
                rough |= {name: reading} if abs(reading - key.value) > key.tolerance / 10 else {}
            judged[name] = found
        return judged

    def _is_void(
        self, name: str, key: NumberKey, value: float, earlier: dict[str, float | None], void: dict[str, float | None]
    ) -> bool:
        """A zero or an invented number makes later answers easy, so it carries nothing, and nor does what follows."""
        if _is_nothing(key, value):
            return True
        if self._is_strict and not self._is_a_slip(name, key, value):
            return True
        return bool(void and self._followed(name, value, earlier | void))

    def _is_a_slip(self, name: str, key: NumberKey, value: float) -> bool:
        part = self._parts[name]
        return is_believable(value, key, part.beside) or any(self._diagnosis.mistakes_of_method(part, key, value))

    def _diagnosed(self, name: str, reading: Any, found: Judgement) -> Judgement:
        explained = self._diagnosis.explain(self._parts[name], self.keys[name], reading)
        return (
            replace(found, feedback=f"{found.feedback} {explained[1]}".strip(), mistake=explained[0])
            if explained
            else found
        )

    def _followed(
        self, name: str, reading: Any, earlier: dict[str, float | None], *others: Mapping[str, float]
    ) -> Key | None:
        """The key by which the reading is right, given those earlier answers or `others` in their place."""
        if self.keys[name].kind == "choice":
            return None
        versions = [earlier, *({**earlier, **each} for each in others if each)]
        return self.keys[name].fitting(reading, (key for each in versions for key in self.following(name, each)))

    def following(self, name: str, earlier: Mapping[str, float | None]) -> Iterator[Key]:
        """The keys that this part would have if the student's earlier answers were right."""
        if self._carried_errors is None:
            return
        part, names = self._parts[name], list(self.keys)
        for each, value in earlier.items() - self._errors.keys():
            self._errors[each, value] = self._error(self._parts[each], value)
        errors = dict(filter(None, map(self._errors.get, earlier.items())))
        later = [quantity for each in names[names.index(name) :] for quantity in self._parts[each].quantities]
        with contextlib.suppress(ExgenError):
            for lookup in self._carried_errors.lookups(errors, part.quantities, later):
                with contextlib.suppress(ExgenError):
                    yield part.derive(lookup)

    def _error(self, part: Part, value: float | None) -> tuple[Quantity, float] | None:
        """The error in the one quantity that a part is a multiple of."""
        analysis, varying = self._variant.analysis, [q for q in part.quantities if q.name not in ("length", "height")]
        varying = varying or list(part.quantities)
        if analysis is None or len(varying) != 1:
            return None
        if value is None:
            return varying[0], 0.0
        true = analysis.value(varying[0])
        step = 2 * abs(true) or 1.0

        def answer(error: float) -> float:
            return part.derive(lambda q: true + error if q == varying[0] else analysis.value(q)).numbers()[0].value

        with contextlib.suppress(ExgenError):
            low, middle, high = answer(-step), answer(0), answer(step)
            if high != low and abs(low + high - 2 * middle) <= 1e-9 * abs(high - low):
                return varying[0], (value - middle) * step / (high - middle)
        return None
