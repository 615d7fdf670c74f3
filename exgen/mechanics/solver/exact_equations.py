"""Solving the assembled equations in formulas, by the force method."""

from collections.abc import Sequence
from typing import cast

from exgen.errors import ExgenError
from exgen.mechanics.scalars import solve_linear
from exgen.mechanics.solver.assembly import Assembly, Sparse
from exgen.mechanics.solver.equations import stretch_error
from exgen.mechanics.symbolic.assumptions import symbols_of

MAX_REDUNDANTS = 6


class ExactEquations:
    """Elimination on [B | I] picks a determinate primary structure. Each column left over is a redundant.

    `pivots` holds the reduced row of each force in the primary structure. Its part under I gives that force from the
    loads. A state is the self-stress that a unit redundant causes. Rigid columns go first, so a self-stress among
    them alone shows as a redundant with no flexibility: its state is `locked`, and the others are `elastic`.
    """

    def __init__(self, assembly: Assembly, active: list[int]) -> None:
        self.assembly = assembly
        # Multiplying by this turns a plain number into a formula.
        self.one = cast(float, symbols_of(assembly.structure).number(1))
        self.pivots: dict[int, Sparse] = {}
        self.elastic: list[Sparse] = []
        self.locked: list[Sparse] = []
        self._unused_rows = self._augmented_rows()
        rigid = assembly.rigid_columns()
        for column in active:
            if column in rigid:
                self._take(column, self.locked)
        for column in active:
            if column not in rigid:
                self._take(column, self.elastic)
        if len(self.elastic) > MAX_REDUNDANTS:
            raise ExgenError(f"formulas are found for {MAX_REDUNDANTS} redundants at most. Use numbers instead.")

    def _augmented_rows(self) -> list[Sparse]:
        """The rows of [B | I]."""
        assembly = self.assembly
        rows = [{assembly.unknown_count + row: self.one} for row in range(assembly.equation_count)]
        for column, entries in enumerate(assembly.equilibrium):
            for row, value in entries.items():
                if value:
                    rows[row][column] = self.one * value
        return rows

    def _take(self, column: int, states: list[Sparse]) -> None:
        """Put a force in the primary structure or, if no equation is left to fix it, add its state to `states`."""
        candidates = [row for row in self._unused_rows if column in row]
        if candidates:
            # The shortest row keeps the formulas short.
            self._eliminate(min(candidates, key=len), column)
        else:
            state = {primary: -row[column] for primary, row in self.pivots.items() if column in row}
            state[column] = self.one
            states.append(state)

    def _eliminate(self, pivot: Sparse, column: int) -> None:
        """Scale the pivot row to 1 in this column, and clear the column from every other row."""
        self._unused_rows = [row for row in self._unused_rows if row is not pivot]
        scaled = {k: value / pivot[column] for k, value in pivot.items()}
        for row in (*self._unused_rows, *self.pivots.values()):
            factor = row.get(column)
            if not factor:
                continue
            for k, value in scaled.items():
                row[k] = row.get(k, 0) - factor * value
                if not row[k]:
                    del row[k]
        self.pivots[column] = scaled

    def forces(self, loads: Sequence[float], deformation: Sequence[float]) -> list[float]:
        """Those of the primary structure, plus the redundants that restore compatibility."""
        size = self.assembly.unknown_count
        forces = [0 * self.one] * size
        loads_under_identity = dict(enumerate(loads, start=size))
        for column, row in self.pivots.items():
            forces[column] += _dot(row, loads_under_identity)
        initial = dict(enumerate(deformation))
        if self.elastic:
            self._add_redundants(forces, self.elastic, self.assembly.flexibility, initial)
        for state in self.locked:
            if _dot(state, initial):
                raise stretch_error(self.assembly, list(state))
        if self.locked:
            self._add_redundants(forces, self.locked, self._equal_axial_flexibility(), initial={})
        return forces

    def _equal_axial_flexibility(self) -> list[Sparse]:
        """F as if the inextensible members all had an EA of 1, and nothing else deformed."""
        flexibility: list[Sparse] = [{} for _ in range(self.assembly.unknown_count)]
        for column, length in self.assembly.locked_weights.items():
            flexibility[column][column] = length
        return flexibility

    def _add_redundants(
        self, forces: list[float], states: list[Sparse], flexibility: list[Sparse], initial: Sparse
    ) -> None:
        """Add the states S in the amounts x that close every gap: S F Sᵀ x = -S (F q + v)."""
        deformation = _deformation(flexibility, dict(enumerate(forces)), initial)
        matrix = []
        for acting in states:
            caused = _deformation(flexibility, acting, initial={})
            matrix.append([self.one * _dot(state, caused) for state in states])
        amounts = solve_linear(matrix, [-self.one * _dot(state, deformation) for state in states])
        for state, amount in zip(states, amounts, strict=True):
            for column, value in state.items():
                forces[column] += amount * value

    def displacements(self, deformation: Sequence[float]) -> list[float]:
        """By virtual work, with each unit load on the primary structure."""
        size = self.assembly.unknown_count
        movements = [0 * self.one] * self.assembly.equation_count
        for column, row in self.pivots.items():
            for k, under_unit_load in row.items():
                if k >= size and deformation[column]:
                    movements[k - size] += under_unit_load * deformation[column]
        return movements


def _deformation(flexibility: list[Sparse], forces: Sparse, initial: Sparse) -> Sparse:
    """F q + v."""
    deformation = dict(initial)
    for row, entries in enumerate(flexibility):
        for column, value in entries.items():
            if forces.get(column):
                deformation[row] = deformation.get(row, 0) + value * forces[column]
    return deformation


def _dot(first: Sparse, second: Sparse) -> float:
    return sum(value * second[k] for k, value in first.items() if second.get(k))
