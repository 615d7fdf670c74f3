"""The named values of a derivation, and the equations that fix its unknowns."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from exgen.derivation.expansion import Expansion
from exgen.derivation.expressions import ZERO, Expr, Letter, Operand, Stored, as_expression
from exgen.derivation.measures import A_NUMBER, Measure
from exgen.derivation.scope import AS_WORKED, Scope
from exgen.derivation.wording import Sentence
from exgen.mechanics.scalars import is_formula, solve_linear

# Beside the largest term of its system, an unknown's effect that is this small is rounding error.
_NEGLIGIBLE = 1e-11


class Value(Stored):
    """An expression over givens and earlier values, with a name. Later expressions print it as one number."""

    __slots__ = ("expression", "measure", "sources")

    def __init__(self, symbol: str, expression: Operand, measure: Measure = A_NUMBER) -> None:
        self.symbol = symbol
        self.expression = as_expression(expression)
        self.measure = measure
        self.stored = _without_letters(AS_WORKED.of(self.expression), symbol)
        self.sources = (self.expression,)

    def recompute(self, scope: Scope) -> Any:
        result = scope.of(self.expression)
        return result.coefficient(()) if isinstance(result, Expansion) else result

    def compute(self, scope: Scope) -> Any:
        number = scope.stored(self)
        if self.measure.times:
            return number * scope.of(self.measure.times)
        return number / scope.of(self.measure.per) if self.measure.per else number


def _without_letters(result: Any, symbol: str) -> Any:
    """Letters may remain only where their terms have cancelled."""
    if not isinstance(result, Expansion):
        return result
    if any(size for monomial, size in result.coefficients.items() if monomial):
        raise TypeError(f"The value {symbol} depends on a letter that has no number yet.")
    return result.coefficient(())


class Unknown(Letter):
    """A letter until a `System` fixes it, and from then on a value, which is its `solved`."""

    __slots__ = ("measure", "solved")

    def __init__(self, symbol: str, measure: Measure) -> None:
        super().__init__(symbol)
        self.measure = measure
        self.solved: Value | None = None

    def compute(self, scope: Scope) -> Any:
        if self.solved is None or self in scope.bound:
            letter = super().compute(scope)
            return letter / scope.of(self.measure.per) if self.measure.per else letter
        return scope.of(self.solved)

    @property
    def sources(self) -> Sequence[Expr]:  # type: ignore[override]
        return (self.solved,) if self.solved else ()

    @property
    def value(self) -> Value:
        assert self.solved is not None, f"{self.symbol} is not known yet."
        return self.solved


@dataclass(frozen=True, slots=True, eq=False)
class Relation:
    """An equation. Its `label` gives the principle, such as ΣM = 0 about A."""

    label: Sentence | None
    left: Expr
    right: Expr = ZERO

    def residual(self, scope: Scope = AS_WORKED) -> Expansion:
        """Left less right, in terms of the letters that have no number."""
        return Expansion.of(scope.of(self.left)) - Expansion.of(scope.of(self.right))


class System:
    """As many linear equations as unknowns. Making it solves them, and gives each unknown its value.

    Equations that are sensitive to rounding can ask for their numbers to be printed to at least so many `figures`.
    """

    def __init__(self, relations: Sequence[Relation], unknowns: Sequence[Unknown], figures: int = 0) -> None:
        self.figures = figures
        self.relations = relations
        self.unknowns = unknowns
        self.solution = self.solve(AS_WORKED)
        for index, unknown in enumerate(unknowns):
            unknown.solved = Value(unknown.symbol, Solved(self, index), unknown.measure)

    def solve(self, scope: Scope, relations: Sequence[Relation] = ()) -> list[Any]:
        """From its own equations, or from another form of them."""
        open_scope = scope.binding({unknown: Expansion.of_letter(unknown) for unknown in self.unknowns})
        residuals = [relation.residual(open_scope) for relation in relations or self.relations]
        matrix = [[residual.coefficient_of(unknown) for unknown in self.unknowns] for residual in residuals]
        right = [-residual.coefficient(()) for residual in residuals]
        if len(right) == 1:
            return [right[0] / matrix[0][0] + 0]
        entries = [*right, *(entry for row in matrix for entry in row)]
        if any(isinstance(entry, np.ndarray) for entry in entries):
            return _solved_in_lanes(entries, len(right))
        return _without_rounding_error(solve_linear(matrix, right), matrix)


def _solved_in_lanes(entries: Sequence[Any], size: int) -> list[Any]:
    """`entries` holds the right sides and then the matrix, row by row. A lane with no one solution gets NaN."""
    shape = np.broadcast_shapes(*(entry.shape for entry in entries if isinstance(entry, np.ndarray)))
    table = np.empty((*shape, len(entries)))
    for column, entry in enumerate(entries):
        table[..., column] = entry
    by_lane = table.reshape(-1, len(entries))
    right = by_lane[:, :size, np.newaxis]
    matrices = by_lane[:, size:].reshape(-1, size, size)
    determinants = np.linalg.det(matrices)
    is_singular = ~np.isfinite(determinants) | (determinants == 0)
    matrices[is_singular] = np.eye(size)
    solutions = np.linalg.solve(matrices, right)[:, :, 0]
    solutions[is_singular] = np.nan
    return [solution.reshape(shape) for solution in solutions.T]


def _without_rounding_error(solution: list[Any], matrix: Sequence[Sequence[Any]]) -> list[Any]:
    if any(map(is_formula, solution)):
        return solution
    effects = [abs(size) * max(abs(row[column]) for row in matrix) for column, size in enumerate(solution)]
    least = _NEGLIGIBLE * max(effects)
    return [size if effect > least else 0.0 for size, effect in zip(solution, effects, strict=True)]


class Solved(Stored):
    """The number that a system gives to one of its unknowns."""

    __slots__ = ("index", "sources", "system")

    def __init__(self, system: System, index: int) -> None:
        self.system = system
        self.index = index
        self.symbol = ""
        self.stored = system.solution[index]
        self.sources = [side for relation in system.relations for side in (relation.left, relation.right)]

    def recompute(self, scope: Scope) -> Any:
        return scope.remembered(self.system, self.system.solve)[self.index]
