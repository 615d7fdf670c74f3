"""Influence lines, as functions of the global x of a unit downward load.

Along one deck member, any response is linear in x over a bar, cubic over a straight member and smooth
over an arch. So a few unit-load cases fix it exactly.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from exgen.errors import ExgenError
from exgen.mechanics.axes import Circle, Straight
from exgen.mechanics.curves.chebyshev import Grid
from exgen.mechanics.curves.piecewise import Curve, Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.effort import spend
from exgen.mechanics.loads import JointLoad, Load, PointLoad
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import FIELDS, Quantity
from exgen.mechanics.scalars import format_number, is_zero
from exgen.mechanics.solver.element import Triple
from exgen.mechanics.solver.reading import read
from exgen.mechanics.solver.solution import Solution, Solver
from exgen.mechanics.validation import on_member, within

LINEAR = frozenset({"Rx", "Ry", "Rm", "R", "end_moment", *FIELDS})


@dataclass(frozen=True)
class Panel:
    """The deck between two neighbouring joints."""

    member: Member
    left: float
    right: float


class Deck:
    def __init__(self, solver: Solver) -> None:
        self.solver = solver
        self.assembly = solver.assembly
        structure = self.structure = solver.assembly.structure
        if not structure.deck:
            raise ExgenError("an influence line needs a `deck`: the joints that the load travels along.")
        self.panels = [
            Panel(self._joining(left, right), structure.joints[left][0], structure.joints[right][0])
            for left, right in pairwise(structure.deck)
        ]
        self.under_unit_load = cache(self._under_unit_load)
        self._start_forces = cache(self._sample_start_forces)

    def _joining(self, left: str, right: str) -> Member:
        return next(member for member in self.structure.members if {member.start, member.end} == {left, right})

    def panel_at(self, x: float) -> Panel:
        left, right = self.panels[0].left, self.panels[-1].right
        if within(x - left, right - left) is None:
            raise ExgenError(
                f"the unit load's position {format_number(x, 6)} is off the deck, "
                f"which runs from {format_number(left, 6)} to {format_number(right, 6)}."
            )
        return next((panel for panel in self.panels[:-1] if x < panel.right), self.panels[-1])

    def _under_unit_load(self, panel: Panel, x: float) -> Solution:
        member, joints = panel.member, self.structure.joints
        share = (x - joints[member.start][0]) / (joints[member.end][0] - joints[member.start][0])
        loads: list[Load] = [JointLoad(member.start, fy=share - 1), JointLoad(member.end, fy=-share)]
        if not member.is_bar:
            loads = [PointLoad(member.name, share * self.assembly.axes[member.name].span, fy=-1)]
        return self.solver.solve(loads)

    def _points(self, panel: Panel, left: float, right: float) -> tuple[list[float], Callable[[Any], Curve]]:
        """Where to put the load, strictly inside an interval, and how to make a curve of the responses."""
        axis = self.assembly.axes[panel.member.name]
        spend(40 if isinstance(axis, Straight) else 150)
        if isinstance(axis, Straight):
            count = 2 if panel.member.is_bar else 4
            xs = [left + (right - left) * (2 * k + 1) / (2 * count) for k in range(count)]
            return xs, lambda values: Polynomial.through(xs, values)
        if self.assembly.is_symbolic:
            raise ExgenError("influence lines along an arch need numbers in place of the symbols.")
        grid = Grid(left, right, axis.centre[0], axis.radius) if isinstance(axis, Circle) else Grid(left, right)
        return grid.positions().tolist(), lambda values: grid.curve(np.array(values))

    def _sample_start_forces(self, panel: Panel, member: str) -> list[Triple]:
        xs, _ = self._points(panel, panel.left, panel.right)
        return [self.under_unit_load(panel, x).start_forces(member) for x in xs]

    def line(self, quantity: Quantity) -> Piecewise:
        if quantity.name not in LINEAR:
            raise ExgenError(f"{quantity} is not proportional to the load, so it has no influence line.")
        arguments: tuple[Any, ...] = quantity.arguments
        member, section = None, None
        if quantity.name in FIELDS and len(arguments) > 1:
            member, axis = arguments[0], self.assembly.axes[arguments[0]]
            position = on_member(arguments[1], axis, member)
            if quantity.name in ("N", "V", "M"):
                return self._internal_force_line(quantity.name, member, position)
            section = axis.point(position)[0]
        pieces = []
        for panel in self.panels:
            for left, right in _split(panel, section if panel.member.name == member else None):
                xs, fit = self._points(panel, left, right)
                pieces.append(Piece(left, right, fit([read(self.under_unit_load(panel, x), quantity) for x in xs])))
        return Piecewise(tuple(pieces))

    def _internal_force_line(self, name: str, member: str, position: float) -> Piecewise:
        """By statics of the member up to the section, so that every section shares the same load cases."""
        axis, pieces = self.assembly.axes[member], []
        (x0, y0), (section, y), (cos, sin) = axis.point(0), axis.point(position), axis.tangent(position)

        def effect(fx: float, fy: float, couple: float, x: float) -> float:
            if name == "M":
                return fy * (section - x) - fx * (y - y0) - couple
            return -fx * cos - fy * sin if name == "N" else fy * cos - fx * sin

        for panel in self.panels:
            xs, fit = self._points(panel, panel.left, panel.right)
            passed_on = [effect(*start, x0) for start in self._start_forces(panel, member)]
            is_own = panel.member.name == member and not panel.member.is_bar
            for left, right in _split(panel, section if is_own else None):
                values = passed_on
                if is_own and float(left + right - 2 * section) * float(x0 - section) > 0:
                    values = [value + effect(0, -1, 0, x) for value, x in zip(passed_on, xs, strict=True)]
                pieces.append(Piece(left, right, fit(values)))
        return Piecewise(tuple(pieces))

    def on_end_joints(self, quantity: Quantity) -> tuple[float, float]:
        """With the load on the deck's first and last joints, which a section just inside may not feel."""
        ends = (self.structure.deck[0], self.structure.deck[-1])
        first, last = (read(self.solver.solve([JointLoad(joint, fy=-1)]), quantity) for joint in ends)
        return first, last


def _split(panel: Panel, x: float | None) -> list[tuple[float, float]]:
    length = panel.right - panel.left
    if x is None or is_zero(x - panel.left, length) or is_zero(x - panel.right, length):
        return [(panel.left, panel.right)]
    return [(panel.left, x), (x, panel.right)]
