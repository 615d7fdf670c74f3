"""The exact forces of a frame under joint loads, in floats, from any forces that are in equilibrium with them.

This is the force method. The true forces differ from the given ones by a self-stress, and it is the one that leaves
the least complementary energy. A member with no load along it has three forces: N, and M at each end.
"""

import numpy as np

from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.equations import FORCE_X, FORCE_Y, Array, Statics
from exgen.methods.numeric.forces import Forces


def has_real_areas(structure: Structure) -> bool:
    """Whether stretching can be weighed against bending, which takes the real EA and the real EI."""
    members = structure.members
    has_real_bending = not structure.relative_stiffness and all(member.EI for member in members)
    return has_real_bending and any(member.EA for member in members)


def end_sections(structure: Structure, member: Member) -> list[Quantity]:
    return [Quantity("M", (member.name, position)) for position in (0.0, structure.axis(member).span)]


def exact_forces(approximate: Forces) -> Forces:
    structure = approximate.structure
    statics = Statics(structure)
    count = 3 * len(structure.members)
    flexibility = np.zeros((count, count))
    quantities: list[Quantity] = []
    readings: list[Array] = []
    for index, member in enumerate(structure.members):
        own = slice(3 * index, 3 * index + 3)
        flexibility[own, own] = _flexibility(structure, member)
        ends = end_sections(structure, member)
        quantities += [Quantity("N", (member.name,)), *ends]
        readings.append(_tension(statics, member))
        readings += [reading.row * reading.scale for reading in map(statics.reading, ends)]
    given = np.array([approximate.value(quantity) for quantity in quantities])
    self_stresses = statics.self_stresses @ np.array(readings).T
    gaps = self_stresses @ flexibility
    exact = given - self_stresses.T @ np.linalg.solve(gaps @ self_stresses.T, gaps @ given)
    found = dict(zip(quantities, exact.tolist(), strict=True))
    return statics.solve(structure.loads, {each: size for each, size in found.items() if each.name == "M"})


def _tension(statics: Statics, member: Member) -> Array:
    cos, sin = statics.structure.axis(member).tangent(0)
    row = np.zeros(statics.size)
    row[statics.first[member.name] + FORCE_X] = -cos
    row[statics.first[member.name] + FORCE_Y] = -sin
    return row


def _flexibility(structure: Structure, member: Member) -> Array:
    span = structure.axis(member).span
    matrix = np.zeros((3, 3))
    matrix[1:, 1:] = span / (6 * (member.EI or 1)) * np.array([[2, 1], [1, 2]])
    if member.GA:
        matrix[1:, 1:] += np.array([[1, -1], [-1, 1]]) / (member.GA * span)
    if member.EA and has_real_areas(structure):
        matrix[0, 0] = span / member.EA
    return matrix
