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


def slope_deflection_lookups(
    analysis: Analysis, errors: Mapping[Quantity, float], wanted: Sequence[Quantity]
) -> Iterator[Lookup]:
    """From the errors as given, and again with the same slip in the like values that were not asked."""
    structure = analysis.structure
    if not all(q.name in ("end_moment", "rotation", "ux", "uy") for q in wanted) or structure.hinges:
        return
    if clamped := {q: error for q, error in errors.items() if error and q.name == "fixed_end_moment"}:
        loaded = {structure.member(str(quantity.arguments[0])) for quantity in clamped}
        ends = [Quantity("fixed_end_moment", (m.name, joint)) for m in loaded for joint in (m.start, m.end)]
        for each in (clamped, {**_spread(analysis, clamped, ends), **errors}):
            yield _with_fixed_end_errors(analysis, each)
    turned = {q: error for q, error in errors.items() if error and q.name == "rotation" and len(q.arguments) == 1}
    if turned and all(quantity.name == "end_moment" for quantity in wanted):
        rotations = [Quantity("rotation", (joint,)) for joint in structure.joints]
        for each in (turned, {**_spread(analysis, turned, rotations), **errors}):
            yield _with_rotation_errors(analysis, each)


def _spread(analysis: Analysis, errors: dict[Quantity, float], others: list[Quantity]) -> dict[Quantity, float]:
    share = next((error / true for quantity, error in errors.items() if (true := analysis.value(quantity))), 0.0)
    return {other: share * analysis.value(other) for other in others}


def _with_fixed_end_errors(analysis: Analysis, errors: Mapping[Quantity, float]) -> Lookup:
    """An error in a fixed-end moment acts on its joint as a couple, and stays in that one end moment."""
    wrong = {q.arguments: error for q, error in errors.items() if q.name == "fixed_end_moment"}
    couples = [JointLoad(str(joint), m=error) for (_, joint), error in wrong.items()]
    theirs = Analysis(replace(analysis.structure, loads=[*analysis.structure.loads, *couples]))
    return lambda q: theirs.value(q) + (wrong.get(q.arguments, 0) if q.name == "end_moment" else 0)


def _with_rotation_errors(analysis: Analysis, errors: Mapping[Quantity, float]) -> Lookup:
    """M = 2EI/L (2θ + θ far) + ..., with rotations anticlockwise and end moments clockwise."""

    def end_moment(quantity: Quantity) -> float:
        member, near = analysis.structure.member(str(quantity.arguments[0])), quantity.arguments[1]
        turns = sum((1 + (j == near)) * errors.get(Quantity("rotation", (j,)), 0) for j in (member.start, member.end))
        return analysis.value(quantity) - 2 * (member.EI or 1) / analysis.structure.axis(member).span * turns

    return end_moment
