"""What follows from a wrong intermediate result of the force method or of slope-deflection."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.quantities import Quantity, inner_quantities
from exgen.problems.asking import Lookup


def redundant_errors(analysis: Analysis, errors: Mapping[Quantity, float]) -> dict[Quantity, float]:
    """From the compatibility equations, with the student's own movements and flexibilities in them."""
    wrong = (q for q, error in errors.items() if error and q.name in ("primary_displacement", "flexibility"))
    redundants = next(map(inner_quantities, wrong), [])
    if not redundants:
        return {}
    numbers = range(1, len(redundants) + 1)
    cells = [[Quantity("flexibility", (i, j, *redundants)) for j in numbers] for i in numbers]
    given = np.array([[errors.get(cell, np.nan) for cell in row] for row in cells])
    # By Maxwell's reciprocity, one coefficient stands for its twin.
    shifts = np.nan_to_num(np.where(np.isnan(given), given.T, given))
    gaps = np.array([errors.get(Quantity("primary_displacement", (i, *redundants)), 0) for i in numbers])
    flexibility = np.array([[analysis.value(cell) for cell in row] for row in cells]) + shifts
    found = np.linalg.lstsq(flexibility, -gaps - shifts @ [analysis.value(each) for each in redundants])[0]
    return dict(zip(redundants, found.tolist(), strict=True))


def clamped_end_lookups(
    analysis: Analysis, errors: Mapping[Quantity, float], wanted: Sequence[Quantity]
) -> Iterator[Lookup]:
    """An error in a fixed-end moment acts on its joint as a couple, and stays in that one end moment."""
    wrong = {q.arguments: error for q, error in errors.items() if error and q.name == "fixed_end_moment"}
    if wrong and all(quantity.name in ("end_moment", "rotation", "ux", "uy") for quantity in wanted):
        couples = [JointLoad(str(joint), m=error) for (_, joint), error in wrong.items()]
        theirs = Analysis(replace(analysis.structure, loads=[*analysis.structure.loads, *couples]))
        yield lambda q: theirs.value(q) + (wrong.get(q.arguments, 0) if q.name == "end_moment" else 0)
