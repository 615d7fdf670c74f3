"""Naming the mistake behind a wrong answer, by solving the variant again with each common mistake in it."""

import contextlib
import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from exgen.errors import ExgenError
from exgen.feedback.mistakes import MISTAKES, Mistake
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
        found = set(self._slips(part, key, reading)) if isinstance(key, NumberKey) else set()
        for mistake, analysis in self._solved if part.quantities else ():
            with contextlib.suppress(ExgenError):
                if part.derive(analysis.value).judge(reading).verdict is Verdict.CORRECT:
                    found.add((mistake.name, mistake.hint))
        return found.pop() if len(found) == 1 else None

    def _slips(self, part: Part, key: NumberKey, value: float) -> Iterator[tuple[str, str]]:
        """Mistakes in the arithmetic, which change no structure."""
        if not key.value or value * key.value < 0:
            return
        power = round(math.log10(abs(value)) - math.log10(abs(key.value)))
        if 0 < abs(power) <= 12 and abs(value / 10.0**power - key.value) <= 0.01 * abs(key.value):
            yield _POWER_OF_TEN
        structure, (quantity, *others) = self.variant.structure, part.quantities or (None,)
        if structure and quantity and not others and quantity.name == "N" and len(quantity.arguments) == 1:
            cos, sin = map(abs, structure.axis(str(quantity.arguments[0])).tangent(0))
            ratios = (sin / cos, cos / sin) if cos * sin > 1e-9 else ()
            if any(key.judge(value * ratio).verdict is Verdict.CORRECT for ratio in ratios):
                yield "sine for cosine", f"Check the sine and the cosine in the components of {quantity.arguments[0]}."
