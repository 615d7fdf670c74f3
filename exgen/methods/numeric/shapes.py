"""How a structure moves: its deflected shape under forces, or the movement of a mechanism.

Each member is first strained as if its first end were clamped. What is left to find is how the joints move, and how
far each member turns as a rigid body. By virtual work, the equations for those are the equilibrium matrix transposed:

    matrixᵀ @ movements = gaps

There is one movement for each equation of `Statics`: that of a joint along x or y, or a rotation times the typical
length. The equation of a member's moments stands for the clockwise turn of its first end. There is one gap for each
unknown: what the member's strain, or the support's yielding, opens along that unknown.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from exgen.mechanics.axes import Axis, Circle, Parabola
from exgen.mechanics.curves.chebyshev import Grid
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.equations import END_COUPLE, FORCE_X, FORCE_Y, Array, Statics, null_space
from exgen.methods.numeric.forces import Forces, arch_grid
from exgen.methods.numeric.strains import free_curvature, misfit_of, thermal_strain

# A member is sampled in about this many steps.
_STEPS = 16
# Gauss's rule on the interval from -1 to 1. It is exact on a straight member, where M is cubic at most.
_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(4)
# Movements of a mechanism that agree to this many decimals are equal.
_DECIMALS = 9


class Movement(NamedTuple):
    """The displacement, in global axes, of the point at a position along a member."""

    position: float
    ux: float
    uy: float


# Each member's movements, in order from its first joint to its second. A bar stays straight, so it has only those two.
Shape = dict[str, list[Movement]]


class _Strained(NamedTuple):
    """A member with its first end clamped. `end_rotation` is that of its second end, anticlockwise."""

    movements: list[Movement]
    end_rotation: float


def deflected_shape(forces: Forces) -> Shape:
    """The shape of a stable structure under these forces, with its springs, settlements, temperatures and misfits.

    The forces of an indeterminate structure must be its true ones, since no others let its members fit together.
    """
    statics = Statics(forces.structure)
    strained = {member.name: _strained(forces, member) for member in forces.structure.members}
    gaps = np.zeros(statics.size)
    for member, first in statics.first.items():
        far_end = strained[member].movements[-1]
        gaps[first + FORCE_X] = -far_end.ux
        gaps[first + FORCE_Y] = -far_end.uy
        gaps[first + END_COUPLE] = strained[member].end_rotation * statics.length
    for reaction, column in statics.column.items():
        gaps[column] = -_support_movement(forces, reaction) * statics.scale_of(reaction)
    movements, *_ = np.linalg.lstsq(statics.matrix.T, gaps, rcond=None)
    return _placed(statics, movements.astype(float), {member: each.movements for member, each in strained.items()})


def mechanism_shape(structure: Structure) -> Shape | None:
    """One way in which an unstable structure moves with no strain, or None if it is stable.

    The joint that is freest to move goes by 1, to the right or downward.
    """
    statics = Statics(structure)
    if statics.is_stable:
        return None
    unstrained = {}
    for member in structure.members:
        positions = _sample_positions(structure, member, [0.0, structure.axis(member).span])
        unstrained[member.name] = [Movement(position, 0.0, 0.0) for position in positions]
    return _placed(statics, _freest_mechanism(statics), unstrained)


def _freest_mechanism(statics: Statics) -> Array:
    """The mechanism nearest to a push on the freest joint. That does not depend on which basis NumPy happens on."""
    mechanisms = null_space(statics.matrix.T)
    freedom = np.linalg.norm(mechanisms, axis=0).round(_DECIMALS)
    kinds = [kind for _, kind in statics.rows]
    translations = [index for index, kind in enumerate(kinds) if kind in ("x", "y")]
    freest = max(translations, key=lambda index: freedom[index])
    movements = mechanisms.T @ mechanisms[:, freest]
    wanted = 1 if kinds[freest] == "x" else -1
    return np.asarray(movements * wanted / movements[freest])


def _placed(statics: Statics, movements: Array, clamped: Shape) -> Shape:
    """Add to each clamped member the shift and the turn of its first end."""
    structure = statics.structure
    movement_of = dict(zip(statics.rows, movements.tolist(), strict=True))
    shape: Shape = {}
    for member in structure.members:
        axis = structure.axis(member)
        start_x, start_y = axis.point(0)
        turn = -movement_of[member.name, "member"] / statics.length
        shape[member.name] = []
        for position, ux, uy in clamped[member.name]:
            x, y = axis.point(position)
            rigid_ux = movement_of[member.start, "x"] - turn * (y - start_y)
            rigid_uy = movement_of[member.start, "y"] + turn * (x - start_x)
            shape[member.name].append(Movement(position, ux + rigid_ux, uy + rigid_uy))
    return shape


def _support_movement(forces: Forces, reaction: Quantity) -> float:
    """Along the reaction: the settlement, less what a spring gives."""
    support = forces.structure.supports[reaction.joint]
    unit = forces.directions[reaction]
    settlement = unit.fx * support.dx + unit.fy * support.dy + unit.m * support.rotation
    stiffness = unit.fx * support.kx + unit.fy * support.ky + unit.m * support.kr
    if not stiffness:
        return settlement
    return settlement - forces.reactions[reaction] / stiffness


def _sample_positions(structure: Structure, member: Member, stops: list[float]) -> list[float]:
    """The stops, with even steps between them. On a circle the steps are even in angle."""
    if member.is_bar:
        return stops
    positions = stops[:1]
    for low, high in pairwise(stops):
        steps = max(2, round(_STEPS * (high - low) / stops[-1]))
        inner = np.linspace(-1, 1, steps + 1)[1:-1]
        positions += arch_grid(structure, member.name, low, high).positions(inner).tolist()
        positions.append(high)
    return positions


def _strained(forces: Forces, member: Member) -> _Strained:
    """Integrate the strains from the first end.

    A short length ds moves all that follows it by N/EA ds along the tangent and by V/GA ds to its right, and turns it
    by M/EI ds. With points as complex numbers, a small turn θ about p moves z by iθ(z - p). So the movement at z is
    iz times the sum of the turns, plus a sum that does not depend on z.

    Temperature adds to the stretch and the turn. A misfit is spread evenly along the member.
    """
    structure = forces.structure
    axis = structure.axis(member)
    axial, shear, moment = (forces.field(member.name, name) for name in "NVM")
    axial_stiffness = member.EA or (1 if member.is_bar else math.inf)
    free_strain = thermal_strain(structure, member) + misfit_of(structure, member) / _arc_length(structure, member)
    curvature = free_curvature(structure, member)
    rotation = 0.0
    shift = 0j
    movements = [Movement(0.0, 0.0, 0.0)]
    for low, high in pairwise(_sample_positions(structure, member, forces.stops(member.name))):
        for position, length in _short_lengths(axis, arch_grid(structure, member.name, low, high)):
            tangent = complex(*axis.tangent(position))
            stretch = (axial(position) / axial_stiffness + free_strain) * length
            slip = shear(position) / (member.GA or math.inf) * length
            turn = (moment(position) / _bending_stiffness(member, tangent) + curvature) * length
            shift += (stretch - 1j * slip) * tangent - 1j * turn * complex(*axis.point(position))
            rotation += turn
        moved = shift + 1j * rotation * complex(*axis.point(high))
        movements.append(Movement(high, moved.real, moved.imag))
    return _Strained(movements, rotation)


def _arc_length(structure: Structure, member: Member) -> float:
    axis = structure.axis(member)
    if not member.arch:
        return axis.span
    steps = pairwise(_sample_positions(structure, member, [0.0, axis.span]))
    grids = [arch_grid(structure, member.name, low, high) for low, high in steps]
    return sum(short.length for grid in grids for short in _short_lengths(axis, grid))


def _bending_stiffness(member: Member, tangent: complex) -> float:
    if member.is_bar:
        return math.inf
    stiffness = member.EI or 1
    if member.arch and member.arch.inertia == "secant":
        return stiffness / abs(tangent.real)
    return stiffness


class _ShortLength(NamedTuple):
    position: float
    length: float


def _short_lengths(axis: Axis, step: Grid) -> list[_ShortLength]:
    """Gauss's points in one step, each with the length of arc that it stands for."""
    half_width = (step.parameter(step.end) - step.parameter(step.start)) / 2
    positions = step.positions(_GAUSS_POINTS).tolist()
    return [
        _ShortLength(position, weight * half_width * _arc_per_parameter(axis, position))
        for position, weight in zip(positions, _GAUSS_WEIGHTS.tolist(), strict=True)
    ]


def _arc_per_parameter(axis: Axis, position: float) -> float:
    """A grid's parameter is the angle on a circle, x on a parabola, and the length along a straight member."""
    if isinstance(axis, Circle):
        return axis.radius
    if isinstance(axis, Parabola):
        cos, _ = axis.tangent(position)
        return 1 / abs(cos)
    return 1
