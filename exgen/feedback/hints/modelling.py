"""Solving the variant again with a mistake in its structure."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from exgen.errors import ExgenError
from exgen.feedback.hints.candidates import COMMON, Candidate, Mistake
from exgen.feedback.hints.evidence import Observation
from exgen.feedback.hints.mistakes import BELIEVED, OF_MODELLING, Alteration, Altered
from exgen.feedback.hints.weighing import Guess
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.grading.verdicts import Verdict
from exgen.mechanics.analysis import Analysis
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant

_MOST_LOADS = 12
# An answer further than this share from what a mistake gives does not come from it.
_NEAR = 0.02
_LEVEL = 1e-9


class AlteredStructures:
    """Each is solved once, and only when it is needed."""

    def __init__(self, variant: Variant) -> None:
        self._variant = variant
        self._parts = {part.name: part for part in variant.parts}
        self._found: dict[Alteration, list[tuple[Altered, Analysis]]] = {}

    def prepare(self) -> None:
        for alteration in OF_MODELLING:
            self._altered(alteration)

    def guesses(self, alteration: Alteration, observations: Sequence[Observation], target: int) -> Iterator[Guess]:
        """The other answers are worked out only for a mistake that comes near the one at the `target`."""
        wrong = observations[target]
        for altered, analysis in self._altered(alteration):
            number = self._number(analysis, wrong)
            if number is None:
                continue
            numbers = {target: number}
            if not altered.is_local and abs(abs(number) - abs(wrong.typed)) <= _NEAR * abs(wrong.typed):
                numbers = self._numbers(analysis, observations, wrong)
            mistake = Mistake(altered.name, altered.hint, altered.general)
            yield Guess(Candidate(mistake, 2 * COMMON, altered.thing), numbers)

    def gives(self, part: Part, key: Key, reading: Any) -> bool:
        """Whether one of the mistakes that are always believed gives this answer."""
        if isinstance(key, NumberKey) and self._has_components_swapped(part, key, reading):
            return True
        for alteration in BELIEVED if part.quantities else ():
            for _, analysis in self._altered(alteration):
                with suppress(ExgenError):
                    if part.derive(analysis.value).judge(reading).verdict is Verdict.CORRECT:
                        return True
        return False

    def _altered(self, alteration: Alteration) -> list[tuple[Altered, Analysis]]:
        """There are none where the loads are the question, since a hint about them would give it away."""
        analysis = self._variant.analysis
        if not analysis or analysis.structure.is_symbolic or self._variant.template.spec.given:
            return []
        structure = analysis.structure
        if alteration not in self._found and len(structure.loads) <= _MOST_LOADS:
            found = self._found[alteration] = []
            with suppress(ExgenError):
                for altered in alteration(structure):
                    found.append((altered, analysis.of_altered(altered.structure)))
        return self._found.get(alteration, [])

    def _numbers(self, analysis: Analysis, observations: Sequence[Observation], wrong: Observation) -> dict[int, float]:
        """A mistake in finding a movement does not reach back to forces that were found before it."""
        numbers = {}
        for index, each in enumerate(observations):
            is_spared = wrong.is_movement and not each.is_movement and each.verdict is Verdict.CORRECT
            number = None if is_spared else self._number(analysis, each)
            if number is not None:
                numbers[index] = number
        return numbers

    def _number(self, analysis: Analysis, observation: Observation) -> float | None:
        """None if the altered structure has no such quantity, or is a mechanism."""
        try:
            return self._parts[observation.part].derive(analysis.value).numbers()[observation.place].value
        except ExgenError:
            return None

    def _has_components_swapped(self, part: Part, key: NumberKey, value: float) -> bool:
        """Sine for cosine in a bar's force, which changes no structure."""
        structure = self._variant.structure
        if not structure or not key.value or value * key.value < 0 or len(part.quantities) != 1:
            return False
        (quantity,) = part.quantities
        if quantity.name != "N" or quantity.has_position:
            return False
        cos, sin = map(abs, structure.axis(quantity.member).tangent(0))
        ratios = (sin / cos, cos / sin) if cos * sin > _LEVEL else ()
        return any(key.judge(value * ratio).verdict is Verdict.CORRECT for ratio in ratios)
