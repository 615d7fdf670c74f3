"""The equations of a structure.

With q the unknown forces (members' basic forces, then reactions) and u the joint displacements,

    B q = p               equilibrium of the joints
    Bᵀ u = F q + v        compatibility, by virtual work

F is the flexibility, and v the deformation that loads and settlements cause with q at zero. A rigid or
inextensible member, or a rigid support, is simply a zero in F. B holds geometry alone, so its rank
decides stability.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from exgen.mechanics.axes import Axis, Circle, Parabola, Straight
from exgen.mechanics.effort import spend
from exgen.mechanics.hanging import Hanging
from exgen.mechanics.model import Member, Structure, Support, is_flexible, is_rigid
from exgen.mechanics.rounded_ends import with_loads_on_members
from exgen.mechanics.scalars import direction
from exgen.mechanics.solver.cable import CableElement
from exgen.mechanics.solver.element import (
    ALONG_X,
    ALONG_Y,
    TURNING,
    Deformation,
    Element,
    ForceCouple,
    PerBasicForce,
    SimpleSpan,
    unit_pull,
    unit_starts,
)
from exgen.mechanics.solver.loading import Loading
from exgen.mechanics.solver.straight import StraightElement
from exgen.mechanics.validation import validate

Array = NDArray[np.float64]
# A vector, by index. What is missing is zero.
Sparse = dict[int, float]

# The sine and cosine of a multiple of this angle can be written with square roots.
_EXACT_DEGREES = 15


class Columns(NamedTuple):
    """Where a member's basic forces stand in q. A pinned end has no moment, and so no column. A cable has none."""

    axial: int | None = None
    start_moment: int | None = None
    end_moment: int | None = None

    def placed(self, deformation: Deformation) -> Sparse:
        """The member's deformation as entries of the structure's. Zeros and pinned ends are left out."""
        pairs = zip(self, deformation, strict=True)
        return {column: value for column, value in pairs if column is not None and value}


class Restraint(NamedTuple):
    """One reaction. `direction` is its unit value, `flexibility` is 1/k, and `settlement` is along `direction`."""

    column: int
    direction: ForceCouple
    flexibility: float
    settlement: float


class Assembly:
    """The matrices B and F, and what their rows and columns stand for.

    Row `rows[joint]` balances x and the next y. After those, `turning_rows` balances moments at rigid joints.
    B is `equilibrium` and F is `flexibility`. Each is a list of sparse vectors, one for each unknown:
    the columns of B, and the rows of F, which are also its columns, since F is symmetric.
    """

    def __init__(self, structure: Structure) -> None:
        spend(100 + 40 * len(structure.members) + 10 * len(structure.loads))
        self.axes = validate(structure)
        self.structure = with_loads_on_members(structure, self.axes)
        self.members = {member.name: member for member in structure.members}
        self.is_symbolic = structure.is_symbolic
        self.rows = {joint: 2 * k for k, joint in enumerate(structure.joints)}
        self.translation_count = 2 * len(self.rows)
        self.turning_rows: dict[str, int] = {}
        self.elements: dict[str, Element] = {}
        self.columns: dict[str, Columns] = {}
        self.columns_of_rigid_members: dict[str, list[int]] = {}
        self.restraints: dict[str, list[Restraint]] = {}
        self.all_restraints: list[Restraint] = []
        self.equilibrium: list[Sparse] = []
        self.is_moment: list[bool] = []
        self._unit_starts: dict[str, PerBasicForce[ForceCouple]] = {}
        self._first_spans: dict[str, tuple[Loading, SimpleSpan]] = {}
        for name, member in self.members.items():
            self._add_member(name, member)
            if member.has_rigidity:
                self.columns_of_rigid_members[name] = _made_rigid(member, self.columns[name])
        self.basic_force_count = len(self.equilibrium)
        for joint, support in structure.supports.items():
            self._add_support(joint, support)
        self.equation_count = self.translation_count + len(self.turning_rows)
        self.unknown_count = len(self.equilibrium)
        self.typical_length = sum(float(axis.span) for axis in self.axes.values()) / len(self.axes)

    def _add_unknown(self, entries: Sparse, *, is_moment: bool) -> int:
        """Add a column to B, and give its index."""
        self.equilibrium.append(entries)
        self.is_moment.append(is_moment)
        return len(self.equilibrium) - 1

    def _add_member(self, name: str, member: Member) -> None:
        element = self._element(member, self.axes[name])
        self.elements[name] = element
        if member.cable:
            self.columns[name] = Columns()
            return
        axial = self._add_unknown(self._end_forces(member, unit_pull(element.chord)), is_moment=False)
        if member.is_bar:
            self.columns[name] = Columns(axial)
            return
        units = self.unit_starts(name)
        start_moment = self._add_end_moment(member, member.start, units.start_moment, couple=-1)
        end_moment = self._add_end_moment(member, member.end, units.end_moment, couple=1)
        self.columns[name] = Columns(axial, start_moment, end_moment)

    def unit_starts(self, member: str) -> PerBasicForce[ForceCouple]:
        """Kept once found, since every load case asks again."""
        if member not in self._unit_starts:
            self._unit_starts[member] = unit_starts(self.elements[member].chord)
        return self._unit_starts[member]

    def simple_span(self, member: str, loading: Loading) -> SimpleSpan:
        """The first one found is kept, since a case that alters one load leaves the other members as they were."""
        if member in self._first_spans:
            first_loading, first_span = self._first_spans[member]
            if loading.has_loads_of(first_loading):
                return first_span
        span = self.elements[member].simple_span(loading)
        self._first_spans.setdefault(member, (loading, span))
        return span

    def _element(self, member: Member, axis: Axis) -> Element:
        if isinstance(axis, Straight):
            return StraightElement(member, axis)
        if isinstance(axis, Hanging):
            return CableElement(axis)
        from exgen.mechanics.solver.curved import CurvedElement
        from exgen.mechanics.solver.exact_arch import ExactArchElement

        assert isinstance(axis, Parabola | Circle)
        if self.is_symbolic:
            return ExactArchElement(member, axis)
        return CurvedElement(member, axis)

    def _end_forces(self, member: Member, at_start: ForceCouple) -> Sparse:
        """The entries of B for equal and opposite forces on the two ends of a member."""
        first = self.rows[member.start]
        second = self.rows[member.end]
        return {first: at_start.x, first + 1: at_start.y, second: -at_start.x, second + 1: -at_start.y}

    def _add_end_moment(self, member: Member, joint: str, at_start: ForceCouple, couple: int) -> int | None:
        """`couple` is what the joint puts on that end of the member when the bending moment there is 1."""
        if self.structure.is_pinned(member, joint):
            return None
        if joint not in self.turning_rows:
            self.turning_rows[joint] = self.translation_count + len(self.turning_rows)
        entries = self._end_forces(member, at_start)
        entries[self.turning_rows[joint]] = couple
        return self._add_unknown(entries, is_moment=True)

    def _add_support(self, joint: str, support: Support) -> None:
        self.restraints[joint] = []
        if support.type in ("pin", "fixed"):
            self._add_restraint(joint, ALONG_X)
            self._add_restraint(joint, ALONG_Y)
        if support.type in ("roller", "guided"):
            self._add_restraint(joint, self._line_of_reaction(joint, support.angle))
        if support.type in ("fixed", "guided"):
            self._add_restraint(joint, TURNING)
        if support.kx:
            self._add_restraint(joint, ALONG_X, flexibility=1 / support.kx)
        if support.ky:
            self._add_restraint(joint, ALONG_Y, flexibility=1 / support.ky)
        if support.kr:
            self._add_restraint(joint, TURNING, flexibility=1 / support.kr)

    def _line_of_reaction(self, joint: str, angle: float) -> ForceCouple:
        if not angle % _EXACT_DEGREES:
            # Among symbols, adding zero as a formula keeps cos 30° a root instead of a decimal.
            joint_x, _ = self.structure.joints[joint]
            angle += 0 * joint_x
        cos, sin = direction(angle)
        return ForceCouple(x=cos, y=sin, moment=0)

    def _add_restraint(self, joint: str, unit: ForceCouple, flexibility: float = 0) -> None:
        if not unit.moment:
            row = self.rows[joint]
            column = self._add_unknown({row: -unit.x, row + 1: -unit.y}, is_moment=False)
        elif joint in self.turning_rows:
            column = self._add_unknown({self.turning_rows[joint]: -1}, is_moment=True)
        else:
            # Every member is pinned here, so no moment reaches the support.
            return
        support = self.structure.supports[joint]
        settlement = unit.x * support.dx + unit.y * support.dy + unit.moment * support.rotation
        restraint = Restraint(column, unit, flexibility, settlement)
        self.restraints[joint].append(restraint)
        self.all_restraints.append(restraint)

    @cached_property
    def flexibility(self) -> list[Sparse]:
        flexibility: list[Sparse] = [{} for _ in range(self.unknown_count)]
        for name, columns in self.columns.items():
            for column, deformation in zip(columns, self.elements[name].flexibility(), strict=True):
                if column is not None:
                    flexibility[column] = columns.placed(deformation)
        for restraint in self.all_restraints:
            if restraint.flexibility:
                flexibility[restraint.column] = {restraint.column: restraint.flexibility}
        return flexibility

    def rigid_reactions(self) -> list[int]:
        """The columns of the reactions that are not springs."""
        return [restraint.column for restraint in self.all_restraints if not restraint.flexibility]

    def rigid_columns(self) -> set[int]:
        """Forces that cause no deformation: those of `locked_weights`, and reactions of rigid supports."""
        return {*self.locked_weights, *self.rigid_reactions()}

    @cached_property
    def locked_weights(self) -> Sparse:
        """The member's length, for each basic force that causes no deformation.

        With equal, very large EA, the axial forces that nothing else fixes make Σ N²L least.
        """
        weights = {}
        for name, member in self.members.items():
            axial = self.columns[name].axial
            if axial is not None and _is_inextensible(member):
                weights[axial] = self.axes[name].span
        for name, columns in self.columns_of_rigid_members.items():
            weights |= dict.fromkeys(columns, self.axes[name].span)
        return weights

    @cached_property
    def row_scales(self) -> Array:
        """1 for a balance of forces, and a typical length for a balance of moments."""
        scales = np.ones(self.equation_count)
        scales[self.translation_count :] = self.typical_length
        return scales

    @cached_property
    def column_scales(self) -> Array:
        """1 for a force, and a typical length for a moment."""
        return np.array([self.typical_length if is_moment else 1.0 for is_moment in self.is_moment])

    @cached_property
    def matrix(self) -> Array:
        """B with moments over a typical length, so that it does not depend on the units."""
        matrix = np.zeros((self.equation_count, self.unknown_count))
        for column, entries in enumerate(self.equilibrium):
            lever = self.typical_length if self.is_moment[column] else 1
            for row, value in entries.items():
                # In a balance of moments, the row's scale cancels the column's.
                matrix[row, column] = float(value) * lever if row < self.translation_count else value
        return matrix


def _is_inextensible(member: Member) -> bool:
    """A bar has an EA even if none is given, and the chord of an arch lengthens as it bends."""
    return not (is_flexible(member.EA) or member.is_bar or member.arch)


def _made_rigid(member: Member, columns: Columns) -> list[int]:
    """The columns that a rigid EI or EA leaves with no flexibility. An arch's EI decides all of its own."""
    found = []
    if is_rigid(member.EI if member.arch else member.EA):
        found.append(columns.axial)
    if is_rigid(member.EI):
        found += [columns.start_moment, columns.end_moment]
    return [column for column in found if column is not None]
