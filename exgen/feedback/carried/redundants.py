"""What follows from a wrong movement, flexibility or redundant in the force method."""

from collections.abc import Iterator, Mapping
from itertools import combinations

import numpy as np

from exgen.mechanics.analysis import Analysis
from exgen.mechanics.quantities import Quantity, inner_quantities

_MOST_SUBSTITUTED = 4


def reciprocal(flexibility: Quantity) -> Quantity:
    """Its equal by Maxwell's theorem."""
    moved, acting, *redundants = flexibility.arguments
    return Quantity(flexibility.name, (acting, moved, *redundants))


def redundant_errors(analysis: Analysis, errors: Mapping[Quantity, float]) -> Iterator[dict[Quantity, float]]:
    """From the compatibility equations, with the student's own movements and flexibilities in them.

    A redundant that is wrong already may be put into any of the equations, to give the others.
    """
    redundants = next((inner_quantities(q) for q in errors if q.name in ("primary_displacement", "flexibility")), [])
    if not redundants:
        return
    numbers = range(1, len(redundants) + 1)
    cells = [[Quantity("flexibility", (i, j, *redundants)) for j in numbers] for i in numbers]
    shifts = np.array([[errors.get(cell, errors.get(reciprocal(cell), 0.0)) for cell in row] for row in cells])
    gaps = np.array([errors.get(Quantity("primary_displacement", (i, *redundants)), 0) for i in numbers])
    flexibility = np.array([[analysis.value(cell) for cell in row] for row in cells]) + shifts
    right = -gaps - shifts @ [analysis.value(each) for each in redundants]
    yield dict(zip(redundants, np.linalg.lstsq(flexibility, right)[0].tolist(), strict=True))
    given = np.array([errors.get(each, 0.0) for each in redundants])
    sought = [k for k, each in enumerate(redundants) if each not in errors]
    if sought and given.any() and len(redundants) <= _MOST_SUBSTITUTED:
        for rows in map(list, combinations(range(len(redundants)), len(sought))):
            found = given.copy()
            found[sought] = np.linalg.lstsq(flexibility[rows][:, sought], (right - flexibility @ given)[rows])[0]
            yield dict(zip(redundants, found.tolist(), strict=True))
