"""Symbols that are drawn too close together to be told apart."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from exgen.figures.drawings import Mark
from exgen.figures.view import View
from exgen.mechanics.loads import JointLoad, LineLoad
from exgen.mechanics.model import Structure


def crowding(structure: Structure, marks: Sequence[Mark]) -> Iterator[str]:
    """What runs together, in words."""
    view = View(structure)
    loads = [
        (load, view.joints[load.joint] if isinstance(load, JointLoad) else view.at(load.member, load.at))
        for load in structure.loads
        if not isinstance(load, LineLoad)
    ]
    # The gaps, in millimetres, at which they clash. Two forces at one point share an arrow, and read well.
    symbols = (
        ("supports", 0, 6, [view.joints[joint] for joint in structure.supports]),
        ("couples", 0, 5, [point for load, point in loads if load.m]),
        ("forces", 0.01, 1.5, [point for load, point in loads if load.fx or load.fy]),
        ("marks", 0.01, 1.5, [view.at(mark.member, mark.at) for mark in marks]),
    )
    for noun, least, most, points in symbols:
        if any(least <= abs(first - second) < most for first, second in combinations(points, 2)):
            yield f"two {noun}"
