"""Half of an arch, integrated along its true curve.

Coordinates here are measured from the member's first joint. A function along the member is held by its values at the
grid points of each interval between loads.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from exgen.mechanics.axes import Circle, Parabola, Point, Straight
from exgen.mechanics.curves.chebyshev import Grid, Values
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.effort import spend
from exgen.mechanics.model import Member
from exgen.mechanics.solver.element import (
    NO_FORCE,
    Deformation,
    Energy,
    ForceCouple,
    PerBasicForce,
    SimpleSpan,
    holding_force_at_end,
    holding_force_at_start,
    unit_starts,
)
from exgen.mechanics.solver.loading import Intensity, Loading

_STEPS_TO_DEFORM_AN_ARC = 240


class _Arc(NamedTuple):
    """An interval's geometry. `cos` and `sin` give the tangent, and `secant` the arc length per unit of position."""

    grid: Grid
    x: Values
    y: Values
    cos: Values
    sin: Values
    secant: Values


class _PerForce(NamedTuple):
    """N, V and M on an arc, or something that goes with each of them."""

    axial: Values
    shear: Values
    moment: Values


class _Walk(NamedTuple):
    """N, V and M on each arc, and the resultant of all that was passed, with its moment about the first joint."""

    forces: list[_PerForce]
    resultant: ForceCouple


class _Movement(NamedTuple):
    ux: Values
    uy: Values
    rotation: Values


class CurvedElement:
    """The element of an arch in a structure of numbers."""

    def __init__(self, member: Member, axis: Parabola | Circle) -> None:
        self.member = member
        self.axis = axis
        self.chord = Straight.between(axis.point(0), axis.point(axis.span))
        self._units = unit_starts(self.chord)
        self._unloaded = Loading(axis.span)

    def flexibility(self) -> list[Deformation]:
        arcs = self._arcs(self._unloaded)
        return [self._deformation(arcs, self._unloaded, unit) for unit in self._units]

    def simple_span(self, loading: Loading) -> SimpleSpan:
        arcs = self._arcs(loading)
        loads = self._walk(arcs, loading, NO_FORCE).resultant
        at_start = holding_force_at_start(self.chord, loads)
        return SimpleSpan(
            at_start=at_start,
            at_end=holding_force_at_end(self.chord, loads),
            deformation=self._deformation(arcs, loading, at_start),
        )

    def forces(self, loading: Loading, start: ForceCouple) -> dict[str, Piecewise]:
        arcs = self._arcs(loading)
        forces = self._walk(arcs, loading, start).forces
        return {
            "N": _piecewise(arcs, [on_arc.axial for on_arc in forces]),
            "V": _piecewise(arcs, [on_arc.shear for on_arc in forces]),
            "M": _piecewise(arcs, [on_arc.moment for on_arc in forces]),
        }

    def displacements(self, loading: Loading, start: ForceCouple, first: Point, second: Point) -> dict[str, Piecewise]:
        """Integrate the strains from the first joint, then tilt the whole to meet the second.

        Each ds moves what follows by N/EA ds along the tangent, and by (θ - V/GA) ds to its left, where θ' = M/EI.
        """
        arcs = self._arcs(loading)
        ux, uy = first
        turn = 0.0
        movements = []
        for arc, (along, slip, curvature) in zip(arcs, self._strains(arcs, loading, start), strict=True):
            grid = arc.grid
            rotation = turn + grid.running_integral(curvature)
            left = rotation * arc.secant - slip
            dx = along * arc.cos - left * arc.sin
            dy = along * arc.sin + left * arc.cos
            movements.append(_Movement(ux + grid.running_integral(dx), uy + grid.running_integral(dy), rotation))
            ux += grid.integral(dx)
            uy += grid.integral(dy)
            turn += grid.integral(curvature)
        second_x, second_y = second
        tilt = ((second_y - uy) * self.chord.cos - (second_x - ux) * self.chord.sin) / self.chord.span
        return {
            "ux": _piecewise(arcs, [moved.ux - tilt * arc.y for arc, moved in zip(arcs, movements, strict=True)]),
            "uy": _piecewise(arcs, [moved.uy + tilt * arc.x for arc, moved in zip(arcs, movements, strict=True)]),
            "rotation": _piecewise(arcs, [moved.rotation + tilt for moved in movements]),
        }

    def energy(self, loading: Loading, start: ForceCouple) -> Energy:
        arcs = self._arcs(loading)
        axial = []
        shear = []
        bending = []
        for arc, forces in zip(arcs, self._walk(arcs, loading, start).forces, strict=True):
            compliance = self._compliance(arc)
            axial.append(arc.grid.integral(forces.axial**2 * compliance.axial))
            shear.append(arc.grid.integral(forces.shear**2 * compliance.shear))
            bending.append(arc.grid.integral(forces.moment**2 * compliance.moment))
        return Energy(axial=sum(axial) / 2, shear=sum(shear) / 2, bending=sum(bending) / 2)

    def _arcs(self, loading: Loading) -> list[_Arc]:
        crown = _crown(self.axis)
        # A sideways load per projection has a kink at the crown, and steep arches converge slowly across it.
        extra = [crown] if 0 < crown < self.axis.span else []
        return [self._arc(low, high) for low, high in pairwise(loading.stops(extra))]

    def _arc(self, low: float, high: float) -> _Arc:
        axis = self.axis
        if isinstance(axis, Circle):
            grid = Grid(low, high, centre=_crown(axis), radius=axis.radius)
            positions = grid.positions()
            above_centre = axis.bulge * grid.radius * np.cos(grid.parameters())
            height = axis.centre[1] + above_centre
            slope = (grid.centre - positions) / above_centre
        else:
            grid = Grid(low, high)
            positions = grid.positions()
            a, b, c = axis.height.coefficients
            height = a + positions * (b + c * positions)
            slope = b + 2 * c * positions
        secant = np.hypot(1, slope)
        return _Arc(
            grid=grid,
            x=axis.heading * positions,
            y=height - self.chord.origin[1],
            cos=axis.heading / secant,
            sin=slope / secant,
            secant=secant,
        )

    def _walk(self, arcs: list[_Arc], loading: Loading, start: ForceCouple) -> _Walk:
        """Sum the forces from the first joint onward, and find N, V and M by statics of the part before each point.

        Let that part carry a force F, with a moment C about the first joint. At a point r whose tangent is t,
        N = -F·t, V = t × F and M = r × F - C.
        """
        spend(len(arcs) * (80 + len(loading.loads) / 4))
        passed = start
        forces = []
        for arc in arcs:
            grid = arc.grid
            passed = self._with_point_loads(passed, loading, grid.start)
            intensities = loading.intensities(grid.start, grid.end)
            if not intensities:
                forces.append(_forces_on(arc, passed.x, passed.y, passed.moment))
                continue
            load_x, load_y = _line_load(arc, intensities)
            load_moment = arc.x * load_y - arc.y * load_x
            fx = grid.running_integral(load_x) + passed.x
            fy = grid.running_integral(load_y) + passed.y
            about_start = grid.running_integral(load_moment) + passed.moment
            forces.append(_forces_on(arc, fx, fy, about_start))
            passed = ForceCouple(
                x=grid.integral(load_x) + passed.x,
                y=grid.integral(load_y) + passed.y,
                moment=grid.integral(load_moment) + passed.moment,
            )
        return _Walk(forces=forces, resultant=self._with_point_loads(passed, loading, self.axis.span))

    def _with_point_loads(self, total: ForceCouple, loading: Loading, position: float) -> ForceCouple:
        """Add the point loads at a position to a resultant whose moment is about the first joint."""
        for load in loading.point_loads_at(position):
            x, y = np.subtract(self.axis.point(position), self.chord.origin).tolist()
            moment = total.moment + load.m + x * load.fy - y * load.fx
            total = ForceCouple(x=total.x + load.fx, y=total.y + load.fy, moment=moment)
        return total

    def _compliance(self, arc: _Arc) -> _PerForce:
        """The strain of a unit N, V and M, times arc length per unit of position."""
        member = self.member
        stiffening = arc.secant if member.arch and member.arch.inertia == "secant" else 1
        return _PerForce(
            axial=arc.secant / (member.EA or np.inf),
            shear=arc.secant / (member.GA or np.inf),
            moment=arc.secant / stiffening / (member.EI or 1),
        )

    def _strains(self, arcs: list[_Arc], loading: Loading, start: ForceCouple) -> list[_PerForce]:
        """N/EA, V/GA and M/EI on each arc, with the free strains added, times arc length per unit of position."""
        free = loading.free
        stretch = free.stretch(sum(arc.grid.integral(arc.secant) for arc in arcs))
        strains = []
        for arc, forces in zip(arcs, self._walk(arcs, loading, start).forces, strict=True):
            compliance = self._compliance(arc)
            along = forces.axial * compliance.axial + stretch * arc.secant
            curvature = forces.moment * compliance.moment + free.curvature * arc.secant
            strains.append(_PerForce(axial=along, shear=forces.shear * compliance.shear, moment=curvature))
        return strains

    def _deformation(self, arcs: list[_Arc], loading: Loading, start: ForceCouple) -> Deformation:
        """∫ (nN/EA + vV/GA + mM/EI) ds, where n, v and m come from each unit basic force in turn.

        Those are linear in the force and the couple on the first end, so three integrals serve all the basic forces.
        """
        spend(len(arcs) * _STEPS_TO_DEFORM_AN_ARC)
        per_x = per_y = per_couple = 0.0
        for arc, (stretch, slip, curvature) in zip(arcs, self._strains(arcs, loading, start), strict=True):
            per_x -= arc.grid.integral(stretch * arc.cos + slip * arc.sin + curvature * arc.y)
            per_y += arc.grid.integral(slip * arc.cos - stretch * arc.sin + curvature * arc.x)
            per_couple -= arc.grid.integral(curvature)
        return PerBasicForce._make(unit.x * per_x + unit.y * per_y + unit.moment * per_couple for unit in self._units)


def _forces_on(arc: _Arc, fx: Values | float, fy: Values | float, about_start: Values | float) -> _PerForce:
    """From the resultant of all that acts before each point, with its moment about the first joint."""
    return _PerForce(
        axial=-fx * arc.cos - fy * arc.sin,
        shear=fy * arc.cos - fx * arc.sin,
        moment=arc.x * fy - arc.y * fx - about_start,
    )


def _crown(axis: Parabola | Circle) -> float:
    """The position at which the curve is level. It may lie beyond the member."""
    if isinstance(axis, Circle):
        return axis.heading * (axis.centre[0] - axis.start_x)
    _, b, c = axis.height.coefficients
    return -b / (2 * c)


def _line_load(arc: _Arc, intensities: list[Intensity]) -> Values:
    """The load per unit of position, as a row for x and a row for y."""
    total = np.zeros((2, len(arc.x)))
    for intensity in intensities:
        size = intensity.constant + intensity.gradient * arc.grid.positions()
        total += size * (_unit_components(intensity, arc) * arc.secant)
    return total


def _unit_components(intensity: Intensity, arc: _Arc) -> Values:
    """The load per arc length where the intensity is 1, as a row for x and a row for y."""
    zero = np.zeros_like(arc.x)
    one = np.ones_like(arc.x)
    is_projected = intensity.per == "projection"
    if intensity.direction == "y":
        return np.array([zero, np.abs(arc.cos) if is_projected else one])
    if intensity.direction == "x":
        return np.array([np.abs(arc.sin) if is_projected else one, zero])
    if intensity.direction == "normal":
        return np.array([-arc.sin, arc.cos])
    return np.array([arc.cos, arc.sin])


def _piecewise(arcs: list[_Arc], values: list[Values]) -> Piecewise:
    pieces = []
    for arc, on_arc in zip(arcs, values, strict=True):
        pieces.append(Piece(arc.grid.start, arc.grid.end, arc.grid.curve(on_arc)))
    return Piecewise(tuple(pieces))
