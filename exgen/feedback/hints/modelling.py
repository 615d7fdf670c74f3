"""Solving the variant again with a mistake in its structure."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from exgen.errors import ExgenError
from exgen.feedback.hints.candidates import COMMON, Candidate, Mistake, shared
from exgen.feedback.hints.evidence import Observation
from exgen.feedback.hints.mistakes import BELIEVED, Alteration, Altered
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


class _Solved(NamedTuple):
    altered: Altered
    analysis: Analysis


class _Named(NamedTuple):
    """What is kept of an altered structure, beside its numbers."""

    candidate: Candidate
    is_local: bool


class AlteredStructures:
    """Each is solved only when it is needed. Its numbers are kept, and the solved structure only until `tidy`."""

    def __init__(self, variant: Variant) -> None:
        self._variant = variant
        self._parts = {part.name: part for part in variant.parts}
        self._solved: dict[Alteration, list[_Solved]] = {}
        self._named: dict[Alteration, tuple[_Named, ...]] = {}
        # By part and place, and then by alteration, the number that each altered structure gives.
        self._columns: dict[tuple[str, int], dict[Alteration, tuple[float | None, ...]]] = defaultdict(dict)

    def tidy(self) -> None:
        self._solved.clear()

    def guesses(
        self, alterations: Iterable[Alteration], observations: Sequence[Observation], target: int
    ) -> Iterator[Guess]:
        """The other answers are worked out only for a mistake that comes near the one at the `target`."""
        wrong = observations[target]
        for alteration in alterations:
            for row, number in enumerate(self._column(alteration, wrong)):
                if number is None:
                    continue
                candidate, is_local = self._named[alteration][row]
                if not is_local and abs(abs(number) - abs(wrong.typed)) <= _NEAR * abs(wrong.typed):
                    yield Guess(candidate, self._numbers(alteration, row, observations, wrong))
                else:
                    yield Guess(candidate, {target: number})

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

    def _altered(self, alteration: Alteration) -> list[_Solved]:
        if alteration not in self._solved:
            self._solved[alteration] = self._solve(alteration)
        return self._solved[alteration]

    def _solve(self, alteration: Alteration) -> list[_Solved]:
        """There are none where the loads are the question, since a hint about them would give it away."""
        analysis = self._variant.analysis
        if not analysis or analysis.structure.is_symbolic or self._variant.template.spec.given:
            return []
        if len(analysis.structure.loads) > _MOST_LOADS:
            return []
        found = []
        with suppress(ExgenError):
            for altered in alteration(analysis.structure):
                found.append(_Solved(altered, analysis.of_altered(altered.structure)))
        return found

    def _column(self, alteration: Alteration, observation: Observation) -> tuple[float | None, ...]:
        columns = self._columns[observation.part, observation.place]
        if alteration not in columns:
            solved = self._altered(alteration)
            self._named[alteration] = tuple(_name(altered) for altered, _ in solved)
            columns[alteration] = tuple(self._number(analysis, observation) for _, analysis in solved)
        return columns[alteration]

    def _numbers(
        self, alteration: Alteration, row: int, observations: Sequence[Observation], wrong: Observation
    ) -> dict[int, float]:
        """A mistake in finding a movement does not reach back to forces that were found before it."""
        numbers = {}
        for index, each in enumerate(observations):
            if wrong.is_movement and not each.is_movement and each.verdict is Verdict.CORRECT:
                continue
            kept = self._columns[each.part, each.place].get(alteration)
            number = kept[row] if kept else self._number(self._altered(alteration)[row].analysis, each)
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


def _name(altered: Altered) -> _Named:
    mistake = Mistake(altered.name, altered.hint, altered.general)
    (candidate,) = shared([Candidate(mistake, 2 * COMMON, altered.thing)])
    return _Named(candidate, altered.is_local)
