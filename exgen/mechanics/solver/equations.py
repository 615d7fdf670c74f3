"""Solving the assembled equations in floating point.

A determinate structure needs B q = p alone. Otherwise q and u are found together:

    | F  -Bᵀ | | q |   | -v |
    | B   0  | | u | = |  p |

That matrix is singular if rigid columns alone can hold a self-stress, as the axial force in an inextensible member
between two pins can. Such a state is called locked. Each is given a flexibility to make the matrix regular, and its
size is then chosen as if every member had the same, very large, EA. If a rigid member shares in one,
`undetermined` refuses the forces that this choice would decide.
"""

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from exgen.errors import ExgenError
from exgen.mechanics.effort import spend
from exgen.mechanics.solver.assembly import Array, Assembly
from exgen.mechanics.solver.stability import MAX_NAMES, SINGULAR, self_stresses

# A result below this share of the largest is what elimination left of a zero.
_NOISE = 1e-13
# A member is named as stretched if it has this share of the largest misfit.
_NOTICEABLE_MISFIT = 1e-6


class Equations(Protocol):
    """B q = p and Bᵀ u = F q + v over the active columns. The forces of the others are zero."""

    def forces(self, loads: Sequence[float], deformation: Sequence[float]) -> list[float]:
        """q, given p and v."""

    def displacements(self, deformation: Sequence[float]) -> list[float]:
        """u, given the whole of a compatible F q + v."""


def stretch_error(assembly: Assembly, columns: Sequence[int]) -> ExgenError:
    """For a settlement or a strain that does work on a locked state, whose forces are in these columns."""
    names = sorted(name for name, own in assembly.columns.items() if set(own).intersection(columns))
    strained = ", ".join(names[:MAX_NAMES])
    structure = assembly.structure
    causes = {
        "settlement": any(support.settles for support in structure.supports.values()),
        "change of temperature": bool(structure.temperatures),
        "misfit": bool(structure.misfits),
    }
    cause = " or ".join(name for name, is_present in causes.items() if is_present)
    if any(assembly.members[name].has_rigidity for name in names):
        return ExgenError(
            f"the {cause} would have to deform {strained}, where what is rigid cannot yield, so the forces are "
            "undetermined. Give a real EI or EA, or remove a restraint."
        )
    return ExgenError(
        f"the {cause} would stretch or shorten {strained}, and a member with no EA is "
        "inextensible. Give EA, or free a support along the member."
    )


class FloatEquations:
    """Works in the assembly's scaled variables, and keeps the inverse for further load cases."""

    def __init__(self, assembly: Assembly, active: list[int]) -> None:
        self.assembly = assembly
        self.active = np.array(active)
        self.column_scales = assembly.column_scales[self.active]
        self.equilibrium = assembly.matrix[:, self.active]
        self.is_determinate = len(active) == assembly.equation_count
        if self.is_determinate:
            self.square = self.equilibrium
        else:
            flexibility = self._scaled_flexibility()
            # F is divided by its largest entry, to be of the same size as B.
            self.softest = float(flexibility.max()) or 1.0
            self.locked = self._locked_states(active)
            self.square = self._bordered(flexibility / self.softest)
        spend(len(self.square) ** 3 / 15_000 + self.square.size / 50)
        self.inverse = np.linalg.inv(self.square)

    def _scaled_flexibility(self) -> Array:
        whole = np.zeros((self.assembly.unknown_count, self.assembly.unknown_count))
        for row, entries in enumerate(self.assembly.flexibility):
            for column, value in entries.items():
                whole[row, column] = value
        active = whole.take(self.active, axis=0).take(self.active, axis=1)
        return np.asarray(active * self.column_scales * self.column_scales[:, None])

    def _locked_states(self, active: list[int]) -> Array:
        """Orthonormal rows that span the null space of B's rigid columns."""
        rigid_columns = self.assembly.rigid_columns()
        rigid = [k for k, column in enumerate(active) if column in rigid_columns]
        return self_stresses(self.equilibrium, rigid)

    def _bordered(self, flexibility: Array) -> Array:
        """[[F, -Bᵀ], [B, 0]], with a flexibility of 1 for each locked state."""
        if len(self.locked):
            flexibility = flexibility + self.locked.T @ self.locked
        size = len(self.active)
        order = size + self.assembly.equation_count
        bordered = np.zeros((order, order))
        bordered[:size, :size] = flexibility
        bordered[:size, size:] = -self.equilibrium.T
        bordered[size:, :size] = self.equilibrium
        return bordered

    def forces(self, loads: Sequence[float], deformation: Sequence[float]) -> list[float]:
        spend(self.inverse.size / 500)
        scaled_loads = np.array(loads) / self.assembly.row_scales
        if self.is_determinate:
            scaled_forces = self.inverse @ scaled_loads
        else:
            scaled_forces = self._compatible_forces(scaled_loads, self._scaled(deformation))
        sizes = np.abs(scaled_forces)
        scaled_forces[sizes < _NOISE * sizes.max()] = 0
        forces = np.zeros(self.assembly.unknown_count)
        forces[self.active] = scaled_forces * self.column_scales
        return list(forces.tolist())

    def _scaled(self, deformation: Sequence[float]) -> Array:
        return np.asarray(np.array(deformation)[self.active] * self.column_scales)

    def _compatible_forces(self, loads: Array, deformation: Array) -> Array:
        right_side = np.concatenate((deformation / -self.softest, loads))
        unknowns = self.inverse @ right_side
        # One refinement recovers the figures that very unequal stiffnesses cost.
        unknowns += self.inverse @ (right_side - self.square @ unknowns)
        forces = unknowns[: len(self.active)]
        if not len(self.locked):
            return forces
        self._require_no_stretch(deformation)
        return self._with_least_axial_energy(forces)

    def _require_no_stretch(self, deformation: Array) -> None:
        """Nothing in a locked state can yield, so it must do no work on the deformation."""
        misfit = np.abs(self.locked.T @ (self.locked @ deformation))
        in_locked_states = np.abs(deformation[self.locked.any(axis=0)])
        if misfit.max() > SINGULAR * in_locked_states.max():
            stretched = self.active[misfit > _NOTICEABLE_MISFIT * misfit.max()]
            raise stretch_error(self.assembly, stretched.tolist())

    def _with_least_axial_energy(self, forces: Array) -> Array:
        """Take away the locked states S in the amounts x that make Σ N²L least: S L Sᵀ x = S L q."""
        spend(len(self.locked) * self.locked.size / 10_000)
        lengths = [self.assembly.locked_weights.get(column, 0.0) for column in self.active.tolist()]
        weighted = self.locked * lengths
        amounts = np.linalg.solve(weighted @ self.locked.T, weighted @ forces)
        return np.asarray(forces - self.locked.T @ amounts)

    def displacements(self, deformation: Sequence[float]) -> list[float]:
        """If B R = I, then Bᵀ u = e gives u = Rᵀ e. Any such R will do, since the deformation e is compatible."""
        spend(self.inverse.size / 2000)
        size = len(self.active)
        right_inverse = self.inverse if self.is_determinate else self.inverse[:size, size:]
        scaled = self._scaled(deformation)
        movements = right_inverse.T @ scaled
        largest = max(np.abs(movements).max(), np.abs(scaled).max())
        movements[np.abs(movements) < _NOISE * largest] = 0
        return list((movements / self.assembly.row_scales).tolist())
