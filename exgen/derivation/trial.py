"""The root of an equation that has no formula, and that a student finds by trial or with a calculator's solver."""

from typing import Any

from exgen.derivation.expressions import Expr, Letter, Stored
from exgen.derivation.scope import AS_WORKED, Scope

_NEWTON_STEPS = 8
# The slope is taken over this share of the letter's value.
_NUDGE = 1e-7


class ByTrial(Stored):
    """The value of a letter that makes any smooth expression zero. The search for it starts at `near`."""

    __slots__ = ("expression", "letter", "sources")

    def __init__(self, expression: Expr, letter: Letter, near: float) -> None:
        self.expression = expression
        self.letter = letter
        self.symbol = ""
        self.sources = (expression,)
        self.stored = self._search(AS_WORKED, near)

    def recompute(self, scope: Scope) -> Any:
        return self._search(scope, self.stored)

    def _search(self, scope: Scope, start: float) -> Any:
        def miss_at(trial: Any) -> Any:
            return scope.binding({self.letter: trial}).of(self.expression)

        nudge = _NUDGE * start
        root: Any = start
        for _ in range(_NEWTON_STEPS):
            miss = miss_at(root)
            slope = (miss_at(root + nudge) - miss) / nudge
            root = root - miss / slope
        return root
