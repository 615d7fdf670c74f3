"""Symbols that are drawn too close together to be told apart."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from exgen.figures.drawings import MarkedSection
from exgen.figures.geometry import SAME_POINT
from exgen.figures.view import View
from exgen.mechanics.model import Structure

# The distance, in millimetres, that two symbols of a kind need between them.
_ROOM_FOR_SUPPORTS = 6
_ROOM_FOR_COUPLES = 5
_ROOM_FOR_LINES = 1.5


def crowding(structure: Structure, marks: Sequence[MarkedSection]) -> Iterator[str]:
    """What runs together, in words. Two forces or two marks at the very same point read well, and are allowed."""
    view = View(structure)
    supports = [view.joints[joint] for joint in structure.supports]
    couples = [view.load_point(load) for load in structure.concentrated_loads if load.m]
    forces = [view.load_point(load) for load in structure.concentrated_loads if load.fx or load.fy]
    sections = [view.at(mark.member, mark.at) for mark in marks]
    if any(gap < _ROOM_FOR_SUPPORTS for gap in _gaps(supports)):
        yield "two supports"
    if any(gap < _ROOM_FOR_COUPLES for gap in _gaps(couples)):
        yield "two couples"
    if any(SAME_POINT <= gap < _ROOM_FOR_LINES for gap in _gaps(forces)):
        yield "two forces"
    if any(SAME_POINT <= gap < _ROOM_FOR_LINES for gap in _gaps(sections)):
        yield "two marks"


def _gaps(points: Sequence[complex]) -> list[float]:
    """The distance between each pair of points."""
    return [abs(first - second) for first, second in combinations(points, 2)]
