"""Solving the assembled equations in floating point."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from exgen.errors import ExgenError
from exgen.mechanics.effort import spend
from exgen.mechanics.solver.assembly import Assembly
from exgen.mechanics.solver.stability import SINGULAR

Array = NDArray[np.float64]


class Equations(Protocol):
    """B q = p and Bᵀ u = F q + v over some of the columns. The forces of the others are zero."""

    def forces(self, loads: Sequence[float], deformation: Sequence[float]) -> list[float]: ...

    def displacements(self, deformation: Sequence[float]) -> list[float]:
        """u, given the whole of a compatible F q + v."""


def stretch_error(assembly: Assembly, columns: Sequence[int]) -> ExgenError:
    names = sorted(name for name, own in assembly.columns.items() if own[0] in columns)
    return ExgenError(
        f"the settlement would stretch or shorten {', '.join(names[:12])}, and a member with no EA is "
        "inextensible. Give EA, or free a support along the member."
    )


class FloatEquations:
    """Works in the assembly's scaled variables, and keeps the inverse for further load cases."""

    def __init__(self, assembly: Assembly, active: list[int]) -> None:
        self.assembly = assembly
        self.active = active
        self.row_scale, self.column_scale = assembly.scales[0], assembly.scales[1][active]
        self.matrix = assembly.matrix[:, active]
        self.is_determinate = len(active) == assembly.equations
        square = self.matrix if self.is_determinate else self._bordered()
        spend(len(square) ** 3 / 15_000 + square.size / 50)
        self.inverse = np.linalg.inv(square)

    def _bordered(self) -> Array:
        """[[F, -Bᵀ], [B, 0]], made regular where inextensible members can hold a force with no load."""
        assembly, size = self.assembly, len(self.active)
        whole = np.zeros((assembly.unknowns, assembly.unknowns))
        for row, column, value in assembly.flexibility:
            whole[row, column] = value
        flexibility = whole[self.active][:, self.active] * self.column_scale * self.column_scale[:, None]
        self.softest = float(flexibility.max()) or 1.0
        rigid_columns = set(assembly.rigid_columns)
        rigid = [k for k, column in enumerate(self.active) if column in rigid_columns]
        spend(max(len(rigid), assembly.equations) ** 3 / 2000)
        _, singular, right = np.linalg.svd(self.matrix[:, rigid])
        self.locked = np.zeros((len(rigid) - np.count_nonzero(singular > SINGULAR), size))
        self.locked[:, rigid] = right[len(rigid) - len(self.locked) :]
        bordered = np.zeros((size + assembly.equations,) * 2)
        bordered[:size, :size] = flexibility / self.softest + self.locked.T @ self.locked
        bordered[:size, size:], bordered[size:, :size] = -self.matrix.T, self.matrix
        self.bordered = bordered
        return bordered

    def forces(self, loads: Sequence[float], deformation: Sequence[float]) -> list[float]:
        spend(self.inverse.size / 500)
        scaled_loads = np.array(loads) / self.row_scale
        if self.is_determinate:
            found = self.inverse @ scaled_loads
        else:
            found = self._compatible(scaled_loads, np.array(deformation)[self.active] * self.column_scale)
        sizes = np.abs(found)
        found[sizes < 1e-13 * sizes.max()] = 0
        forces = np.zeros(self.assembly.unknowns)
        forces[self.active] = found * self.column_scale
        return list(forces.tolist())

    def _compatible(self, loads: Array, deformation: Array) -> Array:
        right = np.concatenate((deformation / -self.softest, loads))
        found = self.inverse @ right
        # One refinement recovers the figures that very unequal stiffnesses cost.
        found = (found + self.inverse @ (right - self.bordered @ found))[: len(self.active)]
        if not len(self.locked):
            return found
        misfit = self.locked.T @ (self.locked @ deformation)
        if np.abs(misfit).max() > SINGULAR * np.abs(deformation[self.locked.any(axis=0)]).max():
            stretched = np.flatnonzero(np.abs(misfit) > 1e-6 * np.abs(misfit).max())
            raise stretch_error(self.assembly, [self.active[k] for k in stretched])
        spend(len(self.locked) * self.locked.size / 10_000)
        weighted = self.locked * [self.assembly.axial_lengths.get(column, 0.0) for column in self.active]
        return np.asarray(found - self.locked.T @ np.linalg.solve(weighted @ self.locked.T, weighted @ found))

    def displacements(self, deformation: Sequence[float]) -> list[float]:
        spend(self.inverse.size / 2000)
        size = len(self.active)
        scaled = np.array(deformation)[self.active] * self.column_scale
        # Any right inverse of B will do, transposed, since the deformation is compatible.
        found = (self.inverse if self.is_determinate else self.inverse[:size, size:]).T @ scaled
        found[np.abs(found) < 1e-13 * max(np.abs(found).max(), np.abs(scaled).max())] = 0
        return list((found / self.row_scale).tolist())
