"""A structure solved under one set of loads. The symbols B, F, p, q, u and v are those of `assembly`."""

from collections.abc import Sequence
from functools import cached_property

from exgen.mechanics.axes import Point
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.effort import spend
from exgen.mechanics.loads import JointLoad, Load, MemberLoad
from exgen.mechanics.scalars import is_formula
from exgen.mechanics.solver.assembly import Assembly
from exgen.mechanics.solver.element import INTERNAL_FORCES, NO_FORCE, Energy, ForceCouple
from exgen.mechanics.solver.equations import Equations, FloatEquations
from exgen.mechanics.solver.loading import UNSTRAINED, FreeStrain, Loading
from exgen.mechanics.solver.stability import require_stable
from exgen.mechanics.solver.undetermined import Undetermined
from exgen.mechanics.strains import Strain


class _LoadCase:
    """The right-hand sides of the equations: `joint_loads` is p, and `deformation` is v.

    For each loaded member, `held_starts` is what its first joint puts on it while it is a simple span.
    """

    def __init__(self, assembly: Assembly, loads: Sequence[Load], strains: Sequence[Strain]) -> None:
        self.assembly = assembly
        self.joint_loads: list[float] = [0] * assembly.equation_count
        self.deformation: list[float] = [0] * assembly.unknown_count
        self.loadings: dict[str, Loading] = {}
        self.held_starts: dict[str, ForceCouple] = {}
        by_member: dict[str, list[MemberLoad]] = {}
        for load in loads:
            if isinstance(load, JointLoad):
                self._add_joint_load(load)
            else:
                by_member.setdefault(load.member, []).append(load)
        strains_by_member: dict[str, list[Strain]] = {}
        for strain in strains:
            strains_by_member.setdefault(strain.member, []).append(strain)
            by_member.setdefault(strain.member, [])
        for name, own in by_member.items():
            free = UNSTRAINED
            if name in strains_by_member:
                free = FreeStrain.of(assembly.members[name], strains_by_member[name])
            self._add_member_loads(name, Loading(assembly.axes[name].span, own, free))

    def _add_joint_load(self, load: JointLoad) -> None:
        self._add_force(load.joint, load.fx, load.fy)
        if load.m:
            self.joint_loads[self.assembly.turning_rows[load.joint]] += load.m

    def _add_force(self, joint: str, x: float, y: float) -> None:
        row = self.assembly.rows[joint]
        self.joint_loads[row] += x
        self.joint_loads[row + 1] += y

    def _add_member_loads(self, name: str, loading: Loading) -> None:
        """Pass a member's loads to its joints as a simple span would."""
        member = self.assembly.members[name]
        span = self.assembly.simple_span(name, loading)
        self._add_force(member.start, -span.at_start.x, -span.at_start.y)
        self._add_force(member.end, -span.at_end.x, -span.at_end.y)
        for column, value in zip(self.assembly.columns[name], span.deformation, strict=True):
            if column is not None:
                self.deformation[column] = value
        self.loadings[name] = loading
        self.held_starts[name] = span.at_start

    def add_unloaded_cables(self) -> None:
        """One whose tension is given pulls on its supports all the same."""
        for cable in self.assembly.structure.cables:
            if cable.name not in self.loadings:
                self._add_member_loads(cable.name, Loading(self.assembly.axes[cable.name].span))

    def add_settlements(self) -> None:
        for restraint in self.assembly.all_restraints:
            self.deformation[restraint.column] = -restraint.settlement

    def add_unit_force(self, column: int) -> None:
        """Give a released force the value 1, which moves its columns of B and F to the right-hand side."""
        for row, value in self.assembly.equilibrium[column].items():
            self.joint_loads[row] -= value
        for row, entries in enumerate(self.assembly.flexibility):
            self.deformation[row] += entries.get(column, 0)


class Solver:
    """A stable structure, ready for any number of load cases. `released` columns are cut redundants."""

    def __init__(self, assembly: Assembly, released: Sequence[int] = ()) -> None:
        self.assembly = assembly
        active = [column for column in range(assembly.unknown_count) if column not in released]
        if released:
            require_stable(assembly, assembly.matrix[:, active], "with those redundants released, the structure")
        else:
            require_stable(assembly, assembly.matrix, "the structure")
        if assembly.is_symbolic:
            from exgen.mechanics.solver.exact_equations import ExactEquations

            self.equations: Equations = ExactEquations(assembly, active)
        else:
            self.equations = FloatEquations(assembly, active)
        self.undetermined = Undetermined(assembly, active)

    def solve(self, loads: Sequence[Load], *, is_real: bool = False, unit_column: int | None = None) -> "Solution":
        """A case that `is_real`, as a unit load is not, has the structure's settlements, strains and cable forces too.

        `unit_column` is a released force that acts with the value 1.
        """
        spend(100 + 2 * self.assembly.unknown_count + 10 * len(loads))
        case = _LoadCase(self.assembly, loads, self.assembly.structure.strains if is_real else ())
        if is_real:
            case.add_unloaded_cables()
            case.add_settlements()
        if unit_column is not None:
            case.add_unit_force(unit_column)
        return Solution(self, case)


class Solution:
    """The forces q are found at once; displacements and each member's diagrams when first asked for."""

    def __init__(self, solver: Solver, case: _LoadCase) -> None:
        self.assembly = case.assembly
        self.forces = solver.equations.forces(case.joint_loads, case.deformation)
        self.undetermined = solver.undetermined
        self._equations = solver.equations
        self._case = case
        self._fields: dict[str, dict[str, Piecewise]] = {}

    def reaction(self, joint: str) -> ForceCouple:
        x, y, moment = NO_FORCE
        for restraint in self.assembly.restraints[joint]:
            force = self.forces[restraint.column]
            x += force * restraint.direction.x
            y += force * restraint.direction.y
            moment += force * restraint.direction.moment
        return ForceCouple(x, y, moment)

    def bar_force(self, bar: str) -> float:
        column = self.assembly.columns[bar].axial
        assert column is not None
        return self.forces[column]

    def start_forces(self, member: str) -> ForceCouple:
        """What the member's first joint puts on it: as a simple span, and then through each basic force."""
        x, y, moment = self._case.held_starts.get(member, NO_FORCE)
        for column, unit in zip(self.assembly.columns[member], self.assembly.unit_starts(member), strict=True):
            if column is not None:
                force = self.forces[column]
                x += force * unit.x
                y += force * unit.y
                moment += force * unit.moment
        return ForceCouple(x, y, moment)

    def _loading(self, member: str) -> Loading:
        return self._case.loadings.get(member) or Loading(self.assembly.axes[member].span)

    def field(self, member: str, name: str) -> Piecewise:
        """N, V, M, ux, uy or rotation along a member."""
        fields = self._fields.setdefault(member, {})
        if name not in fields:
            element = self.assembly.elements[member]
            loading = self._loading(member)
            start = self.start_forces(member)
            if name in INTERNAL_FORCES:
                fields |= element.forces(loading, start)
            else:
                ends = self.assembly.members[member]
                fields |= element.displacements(
                    loading, start, first=self.translation(ends.start), second=self.translation(ends.end)
                )
        return fields[name]

    @cached_property
    def deformation(self) -> list[float]:
        """F q + v."""
        deformation = list(self._case.deformation)
        for row, entries in enumerate(self.assembly.flexibility):
            for column, value in entries.items():
                deformation[row] += value * self.forces[column]
        return deformation

    @cached_property
    def displacements(self) -> list[float]:
        return self._equations.displacements(self.deformation)

    def translation(self, joint: str) -> Point:
        row = self.assembly.rows[joint]
        return self.displacements[row], self.displacements[row + 1]

    def energy(self, member: str) -> Energy:
        return self.assembly.elements[member].energy(self._loading(member), self.start_forces(member))

    def spring_energy(self) -> float:
        """Σ R²/2k, to which a rigid support adds nothing."""
        return sum(self.forces[spring.column] ** 2 * spring.flexibility / 2 for spring in self.assembly.all_restraints)

    def gap(self, column: int) -> float:
        """How far the structure moves at a released force, in that force's positive sense: F q + v - Bᵀ u."""
        fitted = sum(value * self.displacements[row] for row, value in self.assembly.equilibrium[column].items())
        return self.deformation[column] - fitted

    @cached_property
    def force_scale(self) -> float:
        """A force beside which to judge rounding error. Formulas have none."""
        if is_formula(self.forces[0]):
            return 0.0
        length = self.assembly.typical_length
        sizes = []
        for force, is_moment in zip(self.forces, self.assembly.is_moment, strict=True):
            sizes.append(abs(force) / length if is_moment else abs(force))
        # Line loads can balance one another within a member, and so leave every unknown at zero.
        for loading in self._case.loadings.values():
            sizes += [max(map(abs, load.w)) * length for load in loading.line_loads]
        if self.assembly.structure.strains:
            sizes.append(self._force_to_undo_strains())
        return max(sizes)

    def _force_to_undo_strains(self) -> float:
        """Roughly, in the softest member. Strains that fit together leave only rounding error beside it."""
        scales = self.assembly.column_scales
        softest = max(row.get(k, 0) * scales[k] ** 2 for k, row in enumerate(self.assembly.flexibility))
        return float(abs(scales * self._case.deformation).max() / softest) if softest else 0.0

    @cached_property
    def displacement_scale(self) -> float:
        """A displacement beside which to judge rounding error. Formulas have none."""
        if is_formula(self.forces[0]):
            return 0.0
        movements = self.assembly.row_scales * self.displacements
        deformation = self.assembly.column_scales * self.deformation
        initial_deformation = self.assembly.column_scales * self._case.deformation
        return max(float(abs(sizes).max()) for sizes in (movements, deformation, initial_deformation))
