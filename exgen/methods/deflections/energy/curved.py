"""The work integral along a curved member, which is evaluated numerically."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from exgen.mechanics.model import Member
from exgen.methods.numeric.forces import Forces, arch_grid, distinct


def along_arch(first: Forces, second: Forces, member: Member, field: str) -> float:
    """∫ first × second ds. With I = I₀ sec θ, ds/I is dx/I₀."""
    assert member.arch is not None
    is_by_span = field == "M" and member.arch.inertia == "secant"
    return _integral([first, second], member, field, is_by_span=is_by_span)


def area_along_arch(forces: Forces, member: Member, field: str) -> float:
    """∫ N ds or ∫ M ds, for the work on a free strain that is the same all along."""
    return _integral([forces], member, field, is_by_span=False)


def _integral(states: Sequence[Forces], member: Member, field: str, *, is_by_span: bool) -> float:
    """Of the product of that force in each of the states."""
    structure = states[0].structure
    axis = structure.axis(member)
    stops = [stop for forces in states for stop in forces.stops(member.name)]
    result = 0.0
    for low, high in pairwise(distinct(stops, axis.span)):
        curves = [forces.field(member.name, field).piece_at((low + high) / 2).curve for forces in states]
        grid = arch_grid(structure, member.name, low, high)
        positions = grid.positions().tolist()
        products = np.array([math.prod(curve(position) for curve in curves) for position in positions])
        if not is_by_span:
            products /= np.array([abs(axis.tangent(position)[0]) for position in positions])
        result += grid.integral(products)
    return float(result)
