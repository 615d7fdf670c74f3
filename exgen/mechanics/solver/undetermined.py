"""The forces that rigid members leave undetermined.

A self-stress among forces that deform nothing can have any size, since no equation of compatibility feels it. Where a
rigid member shares in one, every force that such self-stresses reach is refused. Movements and other forces stand.
"""

from collections.abc import Sequence

import numpy as np

from exgen.errors import ExgenError
from exgen.mechanics.quantities import REACTIONS, Quantity
from exgen.mechanics.scalars import direction
from exgen.mechanics.solver.assembly import Array, Assembly
from exgen.mechanics.solver.element import ForceCouple
from exgen.mechanics.solver.stability import MAX_NAMES, self_stresses
from exgen.sentences import listed

# A force has a share in a self-stress of size 1 if it is more than this.
_NOTICEABLE = 1e-6


class UndeterminedForce(ExgenError):
    """The force could have any size."""


class Undetermined:
    """`_states` has a row for each self-stress, and a column for each unknown, in the assembly's scaled variables."""

    def __init__(self, assembly: Assembly, active: Sequence[int]) -> None:
        self._assembly = assembly
        self._rigid_members: list[str] = []
        if not assembly.columns_of_rigid_members:
            return
        self._states = self_stresses(assembly.matrix, sorted(assembly.rigid_columns().intersection(active)))
        for name, columns in assembly.columns_of_rigid_members.items():
            if any(_is_felt(self._states[:, column]) for column in columns):
                self._rigid_members.append(name)

    @property
    def reaches_some_force(self) -> bool:
        return bool(self._rigid_members)

    def refuse(self, quantity: Quantity) -> None:
        """Raise an error if the self-stresses reach this quantity."""
        if not self.reaches_some_force or not any(map(_is_felt, self._values_of(quantity))):
            return
        names = listed(self._rigid_members[:MAX_NAMES])
        raise UndeterminedForce(
            f"{quantity} is undetermined: the structure has a redundant that strains nothing, as it acts only on "
            f"the rigid {names} and on what cannot yield. Give a real EI or EA there, or remove a restraint."
        )

    def _values_of(self, quantity: Quantity) -> list[Array]:
        """In each self-stress, the forces that the quantity is read from. A movement or an energy has none."""
        if quantity.name in REACTIONS:
            return [self._reaction(quantity)]
        field = quantity.name.rpartition("_")[2]
        is_of_moment = field in ("M", "moment", "contraflexure")
        if not is_of_moment and field not in ("N", "V"):
            return []
        member = self._assembly.members[quantity.member]
        axial, at_start, at_end = map(self._column, self._assembly.columns[member.name])
        if quantity.name == "end_moment":
            return [at_start if quantity.joint == member.start else at_end]
        if member.arch:
            return [axial, at_start, at_end]
        if quantity.name == "M":
            share = float(quantity.position) / float(self._assembly.axes[member.name].span)
            return [at_start + share * (at_end - at_start)]
        if is_of_moment:
            return [at_start, at_end]
        return [axial if field == "N" else at_end - at_start]

    def _column(self, column: int | None) -> Array:
        return np.zeros(len(self._states)) if column is None else self._states[:, column]

    def _reaction(self, quantity: Quantity) -> Array:
        total = self._column(None)
        for restraint in self._assembly.restraints[quantity.joint]:
            total = total + self._column(restraint.column) * self._component(restraint.direction, quantity)
        return total

    def _component(self, unit: ForceCouple, reaction: Quantity) -> float:
        if reaction.name != "R":
            return float({"Rx": unit.x, "Ry": unit.y, "Rm": unit.moment}[reaction.name])
        cos, sin = direction(self._assembly.structure.supports[reaction.joint].angle)
        return float(unit.x) * cos + float(unit.y) * sin


def _is_felt(values: Array) -> bool:
    return bool((np.abs(values) > _NOTICEABLE).any())
