"""Naming the mistake behind a wrong answer, by solving the variant again with each common mistake in it."""

import contextlib
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from exgen.errors import ExgenError
from exgen.feedback.carried.belief import powers_of_ten_out
from exgen.feedback.hints.mistakes import MISTAKES, Mistake
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.grading.verdicts import Verdict
from exgen.mechanics.analysis import Analysis
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant

_MOST_LOADS = 12
_POWER_OF_TEN = "a power of ten", "Check your units and powers of ten."


class Diagnosis:
    def __init__(self, variant: Variant) -> None:
        self.variant = variant

    @cached_property
    def _solved(self) -> list[tuple[Mistake, Analysis]]:
        """Where the loads are the question, a hint about them would give it away."""
        structure, solved = self.variant.structure, []
        if not structure or structure.is_symbolic or self.variant.template.spec.given:
            return []
        for source in MISTAKES if len(structure.loads) <= _MOST_LOADS else ():
            with contextlib.suppress(ExgenError):
                for mistake in source(structure):
                    solved.append((mistake, Analysis(mistake.structure)))
        return solved

    def explain(self, part: Part, key: Key, reading: Any) -> tuple[str, str] | None:
        """The mistake's name and hint, if one alone gives this answer. Zero is too easily guessed to explain."""
        if key.kind in ("choice", "integer") or not reading:
            return None
        found = set(self.mistakes_of_method(part, key, reading))
        if isinstance(key, NumberKey) and powers_of_ten_out(reading, key.value):
            found.add(_POWER_OF_TEN)
        return found.pop() if len(found) == 1 else None

    def mistakes_of_method(self, part: Part, key: Key, reading: Any) -> Iterator[tuple[str, str]]:
        """The name and hint of each that gives this answer."""
        if isinstance(key, NumberKey):
            yield from self._components_swapped(part, key, reading)
        for mistake, analysis in self._solved if part.quantities else ():
            with contextlib.suppress(ExgenError):
                if part.derive(analysis.value).judge(reading).verdict is Verdict.CORRECT:
                    yield mistake.name, mistake.hint

    def _components_swapped(self, part: Part, key: NumberKey, value: float) -> Iterator[tuple[str, str]]:
        """Sine for cosine in a bar's force, which changes no structure."""
        if not key.value or value * key.value < 0:
            return
        structure, (quantity, *others) = self.variant.structure, part.quantities or (None,)
        if structure and quantity and not others and quantity.name == "N" and len(quantity.arguments) == 1:
            cos, sin = map(abs, structure.axis(str(quantity.arguments[0])).tangent(0))
            ratios = (sin / cos, cos / sin) if cos * sin > 1e-9 else ()
            if any(key.judge(value * ratio).verdict is Verdict.CORRECT for ratio in ratios):
                yield "sine for cosine", f"Check the sine and the cosine in the components of {quantity.arguments[0]}."
