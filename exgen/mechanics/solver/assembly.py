"""The equations of a structure.

With q the unknown forces (members' basic forces, then reactions) and u the joint displacements,

    B q = p               equilibrium of the joints
    Bᵀ u = F q + v        compatibility, by virtual work

F is the flexibility, and v the deformation that loads and settlements cause with q at zero. An
inextensible member or a rigid support is simply a zero in F. B holds geometry alone, so its rank
decides stability.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from exgen.mechanics.axes import Axis, Circle, Parabola, Straight
from exgen.mechanics.effort import spend
from exgen.mechanics.model import Member, Structure, Support
from exgen.mechanics.rounded_ends import with_loads_on_members
from exgen.mechanics.scalars import direction
from exgen.mechanics.solver.element import Element, Triple, unit_starts
from exgen.mechanics.solver.straight import StraightElement
from exgen.mechanics.validation import validate

Entry = tuple[int, int, float]


class Restraint(NamedTuple):
    """One reaction: its column, its direction (x, y, rotation), 1/k, and the settlement along it."""

    column: int
    direction: Triple
    flexibility: float
    settlement: float


class Assembly:
    """Row `rows[joint]` balances x and the next y. `turning_rows` balances moments at rigid joints.

    `columns[member]` are those of N and the two end moments, with None for a pinned end.
    """

    def __init__(self, structure: Structure) -> None:
        spend(100 + 40 * len(structure.members) + 10 * len(structure.loads))
        self.axes = validate(structure)
        self.structure = with_loads_on_members(structure, self.axes)
        self.members = {member.name: member for member in structure.members}
        self.is_symbolic = structure.is_symbolic
        self.rows = {joint: 2 * k for k, joint in enumerate(structure.joints)}
        self.turning_rows: dict[str, int] = {}
        self.elements: dict[str, Element] = {}
        self.columns: dict[str, tuple[int, int | None, int | None]] = {}
        self.restraints: dict[str, list[Restraint]] = {}
        self.entries: list[Entry] = []
        self.is_moment: list[bool] = []
        for member in structure.members:
            self._add_member(member)
        self.member_unknowns = len(self.is_moment)
        for joint, support in structure.supports.items():
            self._add_support(joint, support)
        self.equations = 2 * len(self.rows) + len(self.turning_rows)
        self.unknowns = len(self.is_moment)
        self.length = sum(float(axis.span) for axis in self.axes.values()) / len(self.axes)

    def _add_member(self, member: Member) -> None:
        name = member.name
        element = self.elements[name] = self._element(member, self.axes[name])
        first, second = self.rows[member.start], self.rows[member.end]
        columns: list[int | None] = []
        for k, (joint, (x, y, _)) in enumerate(
            zip((None, member.start, member.end), unit_starts(element.chord), strict=True)
        ):
            if joint is not None and (member.is_bar or joint in self.structure.hinges):
                columns.append(None)
                continue
            column = len(self.is_moment)
            columns.append(column)
            self.is_moment.append(k > 0)
            self.entries += ((first, column, x), (first + 1, column, y), (second, column, -x), (second + 1, column, -y))
            if joint is not None:
                row = self.turning_rows.setdefault(joint, 2 * len(self.rows) + len(self.turning_rows))
                self.entries.append((row, column, -1 if k == 1 else 1))
        self.columns[name] = (columns[0] or 0, columns[1], columns[2])

    def _element(self, member: Member, axis: Axis) -> Element:
        if isinstance(axis, Straight):
            return StraightElement(member, axis)
        from exgen.mechanics.solver.curved import CurvedElement
        from exgen.mechanics.solver.exact_arch import ExactArchElement

        assert isinstance(axis, Parabola | Circle)
        return (ExactArchElement if self.is_symbolic else CurvedElement)(member, axis)

    def _add_support(self, joint: str, support: Support) -> None:
        held: list[tuple[Triple, float]] = []
        if support.type in ("pin", "fixed"):
            held += ((1, 0, 0), 0), ((0, 1, 0), 0)
        elif support.type != "spring":
            # Among symbols, adding zero as a formula keeps cos 30° a root instead of a decimal.
            zero = 0 if support.angle % 15 else 0 * self.structure.joints[joint][0]
            held.append(((*direction(support.angle + zero), 0), 0))
        if support.type in ("fixed", "guided"):
            held.append(((0, 0, 1), 0))
        springs = (((1, 0, 0), support.kx), ((0, 1, 0), support.ky), ((0, 0, 1), support.kr))
        held += [(line, 1 / stiffness) for line, stiffness in springs if stiffness]
        row, self.restraints[joint] = self.rows[joint], []
        for (x, y, turning), flexibility in held:
            column = len(self.is_moment)
            if not turning:
                self.entries += (row, column, -x), (row + 1, column, -y)
            elif joint in self.turning_rows:
                self.entries.append((self.turning_rows[joint], column, -1))
            else:
                continue
            self.is_moment.append(bool(turning))
            settlement = x * support.dx + y * support.dy + turning * support.rotation
            self.restraints[joint].append(Restraint(column, (x, y, turning), flexibility, settlement))

    @cached_property
    def flexibility(self) -> list[Entry]:
        """The entries of F that are not zero."""
        entries = [(r.column, r.column, r.flexibility) for held in self.restraints.values() for r in held]
        for name, columns in self.columns.items():
            for row, values in zip(columns, self.elements[name].flexibility(), strict=True):
                if row is not None:
                    entries += [(row, c, v) for c, v in zip(columns, values, strict=True) if c is not None]
        return [entry for entry in entries if entry[2]]

    @cached_property
    def rigid_columns(self) -> list[int]:
        """Forces that cause no deformation: reactions of rigid supports, N in inextensible members."""
        members = self.structure.members
        axial = [self.columns[m.name][0] for m in members if not (m.EA or m.is_bar or m.arch)]
        return axial + [r.column for held in self.restraints.values() for r in held if not r.flexibility]

    @cached_property
    def axial_lengths(self) -> dict[int, float]:
        """By column. With equal, very large EA, undetermined axial forces make Σ N²L least."""
        return {columns[0]: self.axes[name].span for name, columns in self.columns.items()}

    @cached_property
    def scales(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """By row and by column: 1 for a force and a typical length for a moment."""
        rows = np.ones(self.equations)
        rows[2 * len(self.rows) :] = self.length
        return rows, np.array([self.length if is_moment else 1.0 for is_moment in self.is_moment])

    @cached_property
    def matrix(self) -> NDArray[np.float64]:
        """B with moments over a typical length, so that it does not depend on the units."""
        matrix, translations = np.zeros((self.equations, self.unknowns)), 2 * len(self.rows)
        for row, column, value in self.entries:
            lever = self.length if self.is_moment[column] and row < translations else 1
            matrix[row, column] = float(value) * lever
        return matrix
