"""Half of an arch, integrated along its true curve."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from exgen.mechanics.axes import Circle, Parabola, Point, Straight
from exgen.mechanics.curves.chebyshev import Grid, Values
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.effort import spend
from exgen.mechanics.loads import LineLoad
from exgen.mechanics.model import Member
from exgen.mechanics.solver.element import (
    MemberLoad,
    SimpleSpan,
    Triple,
    breaks,
    holding_forces,
    intensities,
    point_loads_at,
    unit_starts,
)


class Stretch(NamedTuple):
    """An interval's geometry at its grid points. `secant` is arc length per unit of position."""

    grid: Grid
    x: Values
    y: Values
    cos: Values
    sin: Values
    secant: Values


class CurvedElement:
    """Coordinates here are measured from the member's first joint."""

    def __init__(self, member: Member, axis: Parabola | Circle) -> None:
        self.member = member
        self.axis = axis
        self.chord = Straight.between(axis.point(0), axis.point(axis.span))

    def _stretches(self, loads: Sequence[MemberLoad]) -> list[Stretch]:
        axis = self.axis
        if isinstance(axis, Circle):
            crown, radius = axis.heading * (axis.centre[0] - axis.start_x), axis.radius
        else:
            crown, radius = -axis.height.coefficients[1] / (2 * axis.height.coefficients[2]), 0.0
        # A sideways load per projection has a kink at the crown, and steep arches converge slowly across it.
        stops = breaks(loads, axis.span, *([crown] if 0 < crown < axis.span else []))
        return [self._stretch(Grid(low, high, crown, radius)) for low, high in pairwise(stops)]

    def _stretch(self, grid: Grid) -> Stretch:
        axis, positions = self.axis, grid.positions()
        if isinstance(axis, Circle):
            height = axis.bulge * grid.radius * np.cos(grid.parameters())
            y, slope = axis.centre[1] + height, (grid.centre - positions) / height
        else:
            a, b, c = axis.height.coefficients
            y, slope = a + positions * (b + c * positions), b + 2 * c * positions
        secant = np.hypot(1, slope)
        x = axis.heading * positions
        return Stretch(grid, x, y - self.chord.origin[1], axis.heading / secant, slope / secant, secant)

    def _walk(
        self, stretches: list[Stretch], loads: Sequence[MemberLoad], start: Triple
    ) -> tuple[list[Values], Triple]:
        """N, V and M on each stretch, and the resultant force with its moment about the first joint."""
        spend(len(stretches) * (80 + len(loads) / 4))
        (fx, fy, moment), span, found = start, self.axis.span, []
        for stretch in (*stretches, None):
            position = stretch.grid.start if stretch else span
            for point in point_loads_at(loads, position, span):
                x, y = np.subtract(self.axis.point(position), self.chord.origin).tolist()
                fx, fy, moment = fx + point.fx, fy + point.fy, moment + point.m + x * point.fy - y * point.fx
            if stretch is None:
                break
            grid, spread = stretch.grid, np.zeros((2, len(stretch.x)))
            for load, a, b in intensities(loads, grid.start, grid.end, span):
                spread += (a + b * grid.positions()) * _unit_intensity(load, stretch)
            rates = (spread[0], spread[1], stretch.x * spread[1] - stretch.y * spread[0])
            sx, sy, sm = (grid.running_integral(r) + f for r, f in zip(rates, (fx, fy, moment), strict=True))
            axial, shear = -sx * stretch.cos - sy * stretch.sin, sy * stretch.cos - sx * stretch.sin
            found.append(np.array([axial, shear, stretch.x * sy - stretch.y * sx - sm]))
            fx, fy, moment = (grid.integral(r) + f for r, f in zip(rates, (fx, fy, moment), strict=True))
        return found, (fx, fy, moment)

    def _compliance(self, stretch: Stretch) -> Values:
        """The strain of a unit N, V and M, times arc length per unit of position."""
        member = self.member
        stiffening = stretch.secant if member.arch and member.arch.inertia == "secant" else 1
        return np.array(
            [
                stretch.secant / (member.EA or np.inf),
                stretch.secant / (member.GA or np.inf),
                stretch.secant / stiffening / (member.EI or 1),
            ]
        )

    def _deformation(self, stretches: list[Stretch], state: list[Values]) -> Triple:
        """The virtual work of each basic force on the strains of a state."""
        axial, first, second = (
            sum(
                stretch.grid.integral((virtual * real * self._compliance(stretch)).sum(axis=0))
                for stretch, virtual, real in zip(stretches, self._walk(stretches, (), unit)[0], state, strict=True)
            )
            for unit in unit_starts(self.chord)
        )
        return axial, first, second

    def flexibility(self) -> tuple[Triple, Triple, Triple]:
        stretches = self._stretches(())
        axial, first, second = (
            self._deformation(stretches, self._walk(stretches, (), unit)[0]) for unit in unit_starts(self.chord)
        )
        return axial, first, second

    def simple_span(self, loads: Sequence[MemberLoad]) -> SimpleSpan:
        stretches = self._stretches(loads)
        at_start, at_end = holding_forces(self.chord, self._walk(stretches, loads, (0, 0, 0))[1])
        state = self._walk(stretches, loads, (*at_start, 0))[0]
        return SimpleSpan(at_start, at_end, self._deformation(stretches, state))

    def forces(self, loads: Sequence[MemberLoad], start: Triple) -> dict[str, Piecewise]:
        stretches = self._stretches(loads)
        return _fields(("N", "V", "M"), stretches, self._walk(stretches, loads, start)[0])

    def displacements(
        self, loads: Sequence[MemberLoad], start: Triple, first: Point, second: Point
    ) -> dict[str, Piecewise]:
        """Integrate the strains from the first joint, then turn the whole to meet the second."""
        stretches, (ux, uy), turn, strained = self._stretches(loads), first, 0.0, []
        for stretch, forces in zip(stretches, self._walk(stretches, loads, start)[0], strict=True):
            grid, (extension, slip, curvature) = stretch.grid, forces * self._compliance(stretch)
            rotation = turn + grid.running_integral(curvature)
            left = rotation * stretch.secant - slip
            dx, dy = (extension * stretch.cos - left * stretch.sin, extension * stretch.sin + left * stretch.cos)
            strained.append(np.array([ux + grid.running_integral(dx), uy + grid.running_integral(dy), rotation]))
            ux, uy, turn = ux + grid.integral(dx), uy + grid.integral(dy), turn + grid.integral(curvature)
        tilt = ((second[1] - uy) * self.chord.cos - (second[0] - ux) * self.chord.sin) / self.chord.span
        for stretch, values in zip(stretches, strained, strict=True):
            values += tilt * np.array([-stretch.y, stretch.x, np.ones_like(stretch.x)])
        return _fields(("ux", "uy", "rotation"), stretches, strained)

    def energy(self, loads: Sequence[MemberLoad], start: Triple) -> dict[str, float]:
        stretches = self._stretches(loads)
        states = list(zip(stretches, self._walk(stretches, loads, start)[0], strict=True))
        return {
            part: sum(s.grid.integral(forces[k] ** 2 * self._compliance(s)[k]) for s, forces in states) / 2
            for k, part in enumerate(("axial", "shear", "bending"))
        }


def _unit_intensity(load: LineLoad, stretch: Stretch) -> Values:
    """The global load per unit of position when w is 1."""
    zero, projected = np.zeros_like(stretch.x), load.per == "projection"
    per_length = {
        "y": (zero, np.abs(stretch.cos) if projected else zero + 1),
        "x": (np.abs(stretch.sin) if projected else zero + 1, zero),
        "normal": (-stretch.sin, stretch.cos),
        "axial": (stretch.cos, stretch.sin),
    }
    return np.array(per_length[load.direction]) * stretch.secant


def _fields(names: tuple[str, ...], stretches: list[Stretch], values: list[Values]) -> dict[str, Piecewise]:
    grids = [stretch.grid for stretch in stretches]
    return {
        name: Piecewise(tuple(Piece(g.start, g.end, g.curve(v[k])) for g, v in zip(grids, values, strict=True)))
        for k, name in enumerate(names)
    }
