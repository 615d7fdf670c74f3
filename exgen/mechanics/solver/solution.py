"""A structure solved under one set of loads."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from exgen.mechanics.axes import Point
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.effort import spend
from exgen.mechanics.loads import JointLoad, LineLoad, Load
from exgen.mechanics.scalars import is_formula
from exgen.mechanics.solver.assembly import Assembly
from exgen.mechanics.solver.element import MemberLoad, Triple, unit_starts
from exgen.mechanics.solver.equations import Equations, FloatEquations
from exgen.mechanics.solver.stability import require_stable


class Reaction(NamedTuple):
    x: float
    y: float
    moment: float


class Solver:
    """A stable structure, ready for any number of load cases. `released` columns are cut redundants."""

    def __init__(self, assembly: Assembly, released: Sequence[int] = ()) -> None:
        self.assembly = assembly
        active = [column for column in range(assembly.unknowns) if column not in released]
        if released:
            require_stable(assembly, assembly.matrix[:, active], "with those redundants released, the structure")
        else:
            require_stable(assembly, assembly.matrix, "the structure")
        if assembly.is_symbolic:
            from exgen.mechanics.solver.exact_equations import ExactEquations

            self.equations: Equations = ExactEquations(assembly, active)
        else:
            self.equations = FloatEquations(assembly, active)

    def solve(self, loads: Sequence[Load], *, settle: bool = False, unit_column: int | None = None) -> "Solution":
        """`settle` applies the settlements. `unit_column` is a released force that acts with the value 1."""
        assembly = self.assembly
        spend(100 + 2 * assembly.unknowns + 10 * len(loads))
        joint_loads: list[float] = [0] * assembly.equations
        deformation: list[float] = [0] * assembly.unknowns
        member_loads: dict[str, list[MemberLoad]] = {}
        for load in loads:
            if isinstance(load, JointLoad):
                joint_loads[assembly.rows[load.joint]] += load.fx
                joint_loads[assembly.rows[load.joint] + 1] += load.fy
                if load.m:
                    joint_loads[assembly.turning_rows[load.joint]] += load.m
            else:
                member_loads.setdefault(load.member, []).append(load)
        held = {name: self._hold(name, own, joint_loads, deformation) for name, own in member_loads.items()}
        for restraints in assembly.restraints.values() if settle else ():
            for restraint in restraints:
                deformation[restraint.column] = -restraint.settlement
        if unit_column is not None:
            for row, column, value in assembly.entries:
                joint_loads[row] -= value if column == unit_column else 0
            for row, column, value in assembly.flexibility:
                deformation[row] += value if column == unit_column else 0
        forces = self.equations.forces(joint_loads, deformation)
        return Solution(self, member_loads, held, forces, deformation)

    def _hold(self, name: str, loads: list[MemberLoad], joint_loads: list[float], deformation: list[float]) -> Point:
        """Pass a member's loads to its joints as a simple span would. Gives the force on its first end."""
        assembly = self.assembly
        span, member = assembly.elements[name].simple_span(loads), assembly.members[name]
        for joint, (x, y) in ((member.start, span.at_start), (member.end, span.at_end)):
            joint_loads[assembly.rows[joint]] -= x
            joint_loads[assembly.rows[joint] + 1] -= y
        for column, value in zip(assembly.columns[name], span.deformation, strict=True):
            if column is not None:
                deformation[column] = value
        return span.at_start


class Solution:
    """Forces are found at once; displacements and each member's diagrams when first asked for."""

    def __init__(
        self,
        solver: Solver,
        loads: Mapping[str, Sequence[MemberLoad]],
        held: Mapping[str, Point],
        forces: list[float],
        initial_deformation: list[float],
    ) -> None:
        self.assembly = solver.assembly
        self.forces = forces
        self._equations = solver.equations
        self._loads = loads
        self._held = held
        self._initial_deformation = initial_deformation
        self._fields: dict[str, dict[str, Piecewise]] = {}

    def reaction(self, joint: str) -> Reaction:
        x: float = 0
        y: float = 0
        moment: float = 0
        for column, (along_x, along_y, turning), _, _ in self.assembly.restraints[joint]:
            force = self.forces[column]
            x, y, moment = x + force * along_x, y + force * along_y, moment + force * turning
        return Reaction(x, y, moment)

    def bar_force(self, bar: str) -> float:
        return self.forces[self.assembly.columns[bar][0]]

    def start_forces(self, member: str) -> Triple:
        """The force (x, y) and the couple that the member's first joint puts on it."""
        x, y = self._held.get(member, (0, 0))
        couple: float = 0
        units = unit_starts(self.assembly.elements[member].chord)
        for column, unit in zip(self.assembly.columns[member], units, strict=True):
            if column is not None:
                force = self.forces[column]
                x, y, couple = x + force * unit[0], y + force * unit[1], couple + force * unit[2]
        return x, y, couple

    def field(self, member: str, name: str) -> Piecewise:
        """N, V, M, ux, uy or rotation along a member."""
        fields = self._fields.setdefault(member, {})
        if name not in fields:
            element, loads = self.assembly.elements[member], self._loads.get(member, ())
            if name in ("N", "V", "M"):
                fields |= element.forces(loads, self.start_forces(member))
            else:
                ends = self.assembly.members[member]
                first, second = self.translation(ends.start), self.translation(ends.end)
                fields |= element.displacements(loads, self.start_forces(member), first, second)
        return fields[name]

    @cached_property
    def deformation(self) -> list[float]:
        """F q + v."""
        deformation = list(self._initial_deformation)
        for row, column, value in self.assembly.flexibility:
            deformation[row] += value * self.forces[column]
        return deformation

    @cached_property
    def displacements(self) -> list[float]:
        return self._equations.displacements(self.deformation)

    def translation(self, joint: str) -> Point:
        row = self.assembly.rows[joint]
        return self.displacements[row], self.displacements[row + 1]

    def energy(self, member: str) -> dict[str, float]:
        return self.assembly.elements[member].energy(self._loads.get(member, ()), self.start_forces(member))

    def spring_energy(self) -> float:
        springs = (restraint for held in self.assembly.restraints.values() for restraint in held)
        return sum(self.forces[spring.column] ** 2 * spring.flexibility / 2 for spring in springs)

    def gap(self, column: int) -> float:
        """How far the structure moves at a released force, in that force's positive sense."""
        fitted = sum(value * self.displacements[row] for row, c, value in self.assembly.entries if c == column)
        return self.deformation[column] - fitted

    @cached_property
    def force_scale(self) -> float:
        """A force beside which to judge rounding error. Formulas have none."""
        if is_formula(self.forces[0]):
            return 0.0
        length, spans = self.assembly.length, self._loads.values()
        applied = [max(map(abs, load.w)) * length for own in spans for load in own if isinstance(load, LineLoad)]
        pairs = zip(self.forces, self.assembly.is_moment, strict=True)
        return max(applied + [abs(force) / length if is_moment else abs(force) for force, is_moment in pairs])

    @cached_property
    def displacement_scale(self) -> float:
        if is_formula(self.forces[0]):
            return 0.0
        rows, columns = self.assembly.scales
        sizes = (rows * self.displacements, columns * self.deformation, columns * self._initial_deformation)
        return max(float(abs(size).max()) for size in sizes)
