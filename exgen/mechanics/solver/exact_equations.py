"""Solving the assembled equations in formulas, by the force method."""

from collections.abc import Mapping, Sequence
from typing import cast

from exgen.errors import ExgenError
from exgen.mechanics.scalars import solve_linear
from exgen.mechanics.solver.assembly import Assembly, Entry
from exgen.mechanics.solver.equations import stretch_error
from exgen.mechanics.symbolic.assumptions import symbols_of

MAX_REDUNDANTS = 6

Sparse = dict[int, float]


class ExactEquations:
    """Elimination on [B | I] picks a determinate primary structure. Each column left over is a redundant.

    Rigid columns go first, so a self-stress among them alone shows as a redundant with no flexibility.
    """

    def __init__(self, assembly: Assembly, active: list[int]) -> None:
        self.assembly = assembly
        self.one = one = cast(float, symbols_of(assembly.structure).number(1))
        size, rigid = assembly.unknowns, set(assembly.rigid_columns)
        unused: list[Sparse] = [{size + row: one} for row in range(assembly.equations)]
        for row, column, value in assembly.entries:
            if value:
                unused[row][column] = one * value
        self.pivots: dict[int, Sparse] = {}
        self.elastic: list[Sparse] = []
        self.locked: list[Sparse] = []
        for column in sorted(active, key=lambda column: column not in rigid):
            candidates = [row for row in unused if column in row]
            if candidates:
                pivot = min(candidates, key=len)
                unused = [row for row in unused if row is not pivot]
                self._eliminate(pivot, column, unused)
            else:
                state = {basic: -row[column] for basic, row in self.pivots.items() if column in row}
                (self.locked if column in rigid else self.elastic).append(state | {column: one})
        if len(self.elastic) > MAX_REDUNDANTS:
            raise ExgenError(f"formulas are found for {MAX_REDUNDANTS} redundants at most. Use numbers instead.")

    def _eliminate(self, pivot: Sparse, column: int, unused: list[Sparse]) -> None:
        scaled = {k: value / pivot[column] for k, value in pivot.items()}
        for row in (*unused, *self.pivots.values()):
            if factor := row.get(column):
                for k, value in scaled.items():
                    row[k] = row.get(k, 0) - factor * value
                    if not row[k]:
                        del row[k]
        self.pivots[column] = scaled

    def forces(self, loads: Sequence[float], deformation: Sequence[float]) -> list[float]:
        size = self.assembly.unknowns
        forces, by_column = [0 * self.one] * size, dict(enumerate(loads, size))
        for column, row in self.pivots.items():
            forces[column] += _dot(row, by_column)
        if self.elastic:
            self._add_redundants(forces, self.elastic, self.assembly.flexibility, deformation)
        for state in self.locked:
            if _dot(state, dict(enumerate(deformation))):
                raise stretch_error(self.assembly, list(state))
        if self.locked:
            lengths = [(column, column, length) for column, length in self.assembly.axial_lengths.items()]
            rigid_lengths = [entry for entry in lengths if entry[0] in self.assembly.rigid_columns]
            self._add_redundants(forces, self.locked, rigid_lengths, [0] * size)
        return forces

    def _add_redundants(
        self, forces: list[float], states: list[Sparse], flexibility: list[Entry], deformation: Sequence[float]
    ) -> None:
        def strained(state: Mapping[int, float], initial: Sequence[float] = ()) -> Sparse:
            strains = dict(enumerate(initial))
            for row, column, value in flexibility:
                if state.get(column):
                    strains[row] = strains.get(row, 0) + value * state[column]
            return strains

        gaps = strained(dict(enumerate(forces)), deformation)
        matrix = [[self.one * _dot(state, strains) for state in states] for strains in map(strained, states)]
        redundants = solve_linear(matrix, [-self.one * _dot(state, gaps) for state in states])
        for state, redundant in zip(states, redundants, strict=True):
            for column, value in state.items():
                forces[column] += redundant * value

    def displacements(self, deformation: Sequence[float]) -> list[float]:
        size, moved = self.assembly.unknowns, [0 * self.one] * self.assembly.equations
        for column, row in self.pivots.items():
            for k, value in row.items():
                if k >= size and deformation[column]:
                    moved[k - size] += value * deformation[column]
        return moved


def _dot(first: Mapping[int, float], second: Mapping[int, float]) -> float:
    return sum(value * second[k] for k, value in first.items() if second.get(k))
