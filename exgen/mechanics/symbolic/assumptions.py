"""What a structure's layout implies about its symbols."""

from itertools import combinations, pairwise
from typing import cast

import numpy as np

from exgen.mechanics.model import Member, Structure
from exgen.mechanics.symbolic.exact import Exact, Samples, Symbols

# In radians. Members that leave a joint at less than this to one another overlap.
_LEAST_ANGLE = 1e-9
# The shortest interval of a drawing as a share of the longest.
# Equal intervals would suggest a symmetry that the symbols do not have.
_BEST_EVENNESS = 0.6


def symbols_of(structure: Structure) -> Symbols:
    """Every coordinate is a formula, so any one of them leads to the symbols."""
    x, _ = next(iter(structure.joints.values()))
    return cast(Exact, x).symbols


def assume_members_apart(structure: Structure) -> None:
    """Members do not lie over one another: with joints at 0, a and L in a row, a is less than L."""
    symbols = symbols_of(structure)
    # As complex numbers, so that the angle between two arms is that of one times the other's conjugate.
    points = {
        name: symbols.number(x).samples + 1j * symbols.number(y).samples for name, (x, y) in structure.joints.items()
    }
    for joint, point in points.items():
        arms = []
        for member in structure.members_at(joint):
            if member.arch is None and member.cable is None:
                far_end = member.end if member.start == joint else member.start
                arms.append(points[far_end] - point)
        for first, second in combinations(arms, 2):
            symbols.keep(np.abs(np.angle(first * second.conj())) > _LEAST_ANGLE)
    arches = {member.arch for member in structure.members if member.arch}
    for arch in arches:
        left, middle, right = [points[joint].real for joint in arch.joints]
        symbols.keep((middle - left) * (right - middle) > 0)


def choose_proportions(structure: Structure) -> None:
    """Make the typical values those at which no interval of a drawing is much shorter than the rest."""
    symbols = symbols_of(structure)
    intervals = []
    for member in structure.members:
        intervals += _intervals(structure, member, symbols)
    evenness = np.min(intervals, axis=0) / np.max(intervals, axis=0)
    miss = np.where(symbols.possible, np.abs(evenness - _BEST_EVENNESS), np.inf)
    # Rounding makes ties, and of those the earliest sample wins, whose values are the least extreme.
    symbols.typical = int(miss.round(2).argmin())


def _intervals(structure: Structure, member: Member, symbols: Symbols) -> list[Samples]:
    """The lengths into which its loads divide a member."""
    span = structure.axis(member).span
    stops = [0, span]
    for load in structure.loads_on(member.name):
        stops += load.stops(span)
    ordered = np.sort([symbols.number(stop).samples for stop in dict.fromkeys(stops)], axis=0)
    return [after - before for before, after in pairwise(ordered)]
