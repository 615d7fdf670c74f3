"""Influence lines, as functions of the global x of a unit downward load.

Along one deck member, any response is linear in x over a bar, cubic over a straight member and smooth
over an arch. So a few unit-load cases fix it exactly.
"""

from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from exgen.errors import ExgenError
from exgen.mechanics.axes import Axis, Circle, Point, Straight
from exgen.mechanics.curves.chebyshev import Grid
from exgen.mechanics.curves.piecewise import Curve, Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.effort import spend
from exgen.mechanics.loads import JointLoad, PointLoad
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import FIELDS, Kind, Quantity, kind_of
from exgen.mechanics.scalars import format_number, is_zero
from exgen.mechanics.solver.element import INTERNAL_FORCES, ForceCouple
from exgen.mechanics.solver.reading import either_side, jump_error, read, without_rounding_error
from exgen.mechanics.solver.solution import Solution, Solver
from exgen.mechanics.validation import on_member, position_within

# The quantities that are proportional to the load, and so have influence lines.
LINEAR = frozenset({"Rx", "Ry", "Rm", "R", "end_moment", *FIELDS})

_UNIT_LOAD = ForceCouple(x=0, y=-1, moment=0)
_POINTS_ON_A_LINE = 2
_POINTS_ON_A_CUBIC = 4


@dataclass(frozen=True)
class Panel:
    """The deck between two neighbouring joints."""

    member: Member
    left: float
    right: float

    def stops(self, x: float | None) -> list[float]:
        """The panel's ends, with x between them unless it is None or one of them."""
        length = self.right - self.left
        if x is None or is_zero(x - self.left, length) or is_zero(x - self.right, length):
            return [self.left, self.right]
        return [self.left, x, self.right]


class OnEndJoints(NamedTuple):
    """An effect with the unit load on the deck's first and last joints. A section just inside may not feel that."""

    first: float
    last: float


class _Samples(NamedTuple):
    """Where to put the load, strictly inside an interval, to fix a response there. Only an arch has a `grid`."""

    xs: list[float]
    grid: Grid | None = None

    def curve(self, responses: list[float]) -> Curve:
        if self.grid is None:
            return Polynomial.through(self.xs, responses)
        return self.grid.curve(np.array(responses))


class _Section:
    """A cut through a member, at which N, V or M follows by statics of the part before it."""

    def __init__(self, axis: Axis, position: float, field: str) -> None:
        self.field = field
        self.start_x, self.start_y = axis.point(0)
        self.x, self.y = axis.point(position)
        self.tangent: Point = axis.tangent(position)

    def effect(self, force: ForceCouple, x: float) -> float:
        """Of a force that acts before the cut, at x on the level of the member's first joint."""
        if self.field == "M":
            return force.y * (self.x - x) - force.x * (self.y - self.start_y) - force.moment
        cos, sin = self.tangent
        if self.field == "N":
            return -force.x * cos - force.y * sin
        return force.y * cos - force.x * sin

    def follows(self, left: float, right: float) -> bool:
        """Whether the middle of an interval lies on the same side of the cut as the member's first joint."""
        return float(left + right - 2 * self.x) * float(self.start_x - self.x) > 0


class Deck:
    """The path of a moving load. Each position of the unit load is solved once, for all influence lines."""

    def __init__(self, solver: Solver) -> None:
        self.solver = solver
        self.assembly = solver.assembly
        self.structure = solver.assembly.structure
        if not self.structure.deck:
            raise ExgenError("an influence line needs a `deck`: the joints that the load travels along.")
        self.panels = [self._panel(left, right) for left, right in pairwise(self.structure.deck)]
        self.under_unit_load = cache(self._under_unit_load)
        self._start_forces = cache(self._sample_start_forces)
        self._lines: dict[Quantity, Piecewise] = {}
        self._joint_cases: dict[str, Solution] = {}

    def _panel(self, left: str, right: str) -> Panel:
        member = next(member for member in self.structure.members if {member.start, member.end} == {left, right})
        return Panel(member=member, left=self._x_of(left), right=self._x_of(right))

    def _x_of(self, joint: str) -> float:
        x, _ = self.structure.joints[joint]
        return x

    def panel_at(self, x: float) -> Panel:
        left = self.panels[0].left
        right = self.panels[-1].right
        if position_within(x - left, right - left) is None:
            raise ExgenError(
                f"the unit load's position {format_number(x, 6)} is off the deck, "
                f"which runs from {format_number(left, 6)} to {format_number(right, 6)}."
            )
        for panel in self.panels[:-1]:
            if x < panel.right:
                return panel
        return self.panels[-1]

    def _under_unit_load(self, panel: Panel, x: float) -> Solution:
        """A bar takes no load along its length, so its two joints share the load by the lever rule."""
        member = panel.member
        start_x = self._x_of(member.start)
        share = (x - start_x) / (self._x_of(member.end) - start_x)
        if member.is_bar:
            return self.solver.solve([JointLoad(member.start, fy=share - 1), JointLoad(member.end, fy=-share)])
        return self.solver.solve([PointLoad(member.name, share * self.assembly.axes[member.name].span, fy=-1)])

    def _samples(self, panel: Panel, left: float, right: float) -> _Samples:
        axis = self.assembly.axes[panel.member.name]
        if isinstance(axis, Straight):
            spend(40)
            count = _POINTS_ON_A_LINE if panel.member.is_bar else _POINTS_ON_A_CUBIC
            return _Samples(xs=[left + (right - left) * (2 * k + 1) / (2 * count) for k in range(count)])
        spend(150)
        if self.assembly.is_symbolic:
            raise ExgenError("influence lines along an arch need numbers in place of the symbols.")
        grid = Grid(left, right, axis.centre[0], axis.radius) if isinstance(axis, Circle) else Grid(left, right)
        return _Samples(xs=grid.positions().tolist(), grid=grid)

    def _sample_start_forces(self, panel: Panel, member: str) -> list[ForceCouple]:
        samples = self._samples(panel, panel.left, panel.right)
        return [self.under_unit_load(panel, x).start_forces(member) for x in samples.xs]

    def line(self, effect: Quantity) -> Piecewise:
        if effect not in self._lines:
            self._lines[effect] = self._find_line(effect)
        return self._lines[effect]

    def _find_line(self, effect: Quantity) -> Piecewise:
        if effect.name not in LINEAR:
            raise ExgenError(f"{effect} is not proportional to the load, so it has no influence line.")
        self.solver.undetermined.refuse(effect)
        if not effect.has_position:
            return self._sampled_line(effect)
        member = effect.member
        axis = self.assembly.axes[member]
        position = on_member(effect.position, axis, member)
        if effect.name in INTERNAL_FORCES:
            return self._internal_force_line(member, _Section(axis, position, effect.name))
        section_x, _ = axis.point(position)
        return self._sampled_line(effect, member, section_x)

    def _sampled_line(self, effect: Quantity, member: str | None = None, section_x: float | None = None) -> Piecewise:
        """Read the effect under each sample load. If it is at a section of a member, a new piece starts there."""
        pieces = []
        for panel in self.panels:
            stops = panel.stops(section_x if panel.member.name == member else None)
            for left, right in pairwise(stops):
                samples = self._samples(panel, left, right)
                responses = [read(self.under_unit_load(panel, x), effect) for x in samples.xs]
                pieces.append(Piece(left, right, samples.curve(responses)))
        return Piecewise(tuple(pieces))

    def _internal_force_line(self, member: str, section: _Section) -> Piecewise:
        """By statics of the member up to the section, so that every section shares the same load cases.

        The effect is that of the forces on the member's first end, plus that of the unit load itself while it stands
        on the member before the section.
        """
        pieces = []
        for panel in self.panels:
            samples = self._samples(panel, panel.left, panel.right)
            from_start = [section.effect(start, section.start_x) for start in self._start_forces(panel, member)]
            carries_load = panel.member.name == member and not panel.member.is_bar
            stops = panel.stops(section.x if carries_load else None)
            for left, right in pairwise(stops):
                responses = from_start
                if carries_load and section.follows(left, right):
                    pairs = zip(from_start, samples.xs, strict=True)
                    responses = [response + section.effect(_UNIT_LOAD, x) for response, x in pairs]
                pieces.append(Piece(left, right, samples.curve(responses)))
        return Piecewise(tuple(pieces))

    def on_end_joints(self, effect: Quantity) -> OnEndJoints:
        joints = self.structure.deck
        return OnEndJoints(first=self._on_joint(joints[0], effect), last=self._on_joint(joints[-1], effect))

    def _on_joint(self, joint: str, effect: Quantity) -> float:
        if joint not in self._joint_cases:
            self._joint_cases[joint] = self.solver.solve([JointLoad(joint, fy=-1)])
        return read(self._joint_cases[joint], effect)

    def ordinate(self, effect: Quantity, x: float, side: str | None) -> float:
        """The influence line at x. At either end of the deck, the outer side is the load on the joint itself."""
        line = self.line(effect)
        size = self.line_scale(effect, line)
        asked = Quantity("influence", (effect, x))
        length = line.end - line.start
        if is_zero(x - line.start, length) and side != "after":
            edge = line.start
            on_joint = self.on_end_joints(effect).first
        elif is_zero(x - line.end, length) and side != "before":
            edge = line.end
            on_joint = self.on_end_joints(effect).last
        else:
            return without_rounding_error(either_side(line, x, side, size, asked), size)
        if not side and not is_zero(on_joint - line(edge), size):
            raise jump_error(asked)
        return on_joint

    def line_scale(self, effect: Quantity, line: Piecewise) -> float:
        """An ordinate beside which to judge rounding error, even on a line that is all zero. Formulas have none."""
        if self.assembly.is_symbolic:
            return 0.0
        sizes = [abs(curve((start + end) / 2)) for start, end, curve in line.pieces]
        kind = kind_of(effect)
        if kind is Kind.FORCE:
            sizes.append(1.0)
        elif kind is Kind.MOMENT:
            sizes.append(self.assembly.typical_length)
        return max(sizes)
