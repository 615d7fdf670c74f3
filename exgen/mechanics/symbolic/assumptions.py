"""What a structure's layout implies about its symbols."""

from itertools import combinations, pairwise
from typing import cast

import numpy as np

from exgen.mechanics.loads import LineLoad, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.symbolic.exact import Exact, Symbols


def symbols_of(structure: Structure) -> Symbols:
    return cast(Exact, next(iter(structure.joints.values()))[0]).symbols


def assume_members_apart(structure: Structure) -> None:
    """Members do not lie over one another: with joints at 0, a and L in a row, a is less than L."""
    symbols = symbols_of(structure)
    points = {
        name: symbols.number(x).samples + 1j * symbols.number(y).samples for name, (x, y) in structure.joints.items()
    }
    for joint, point in points.items():
        straight = [member for member in structure.members_at(joint) if member.arch is None]
        arms = [points[m.end if m.start == joint else m.start] - point for m in straight]
        for first, second in combinations(arms, 2):
            symbols.keep(np.abs(np.angle(first * second.conj())) > 1e-9)
    for arch in {member.arch for member in structure.members if member.arch}:
        left, middle, right = (points[joint].real for joint in arch.joints)
        symbols.keep((middle - left) * (right - middle) > 0)


def choose_proportions(structure: Structure) -> None:
    """Make the typical values those at which no interval of a drawing is much shorter than the rest."""
    symbols, gaps = symbols_of(structure), []
    for member in structure.members:
        span = structure.axis(member).span
        stops = [0, span]
        for load in structure.loads:
            if isinstance(load, PointLoad | LineLoad) and load.member == member.name:
                stops += [load.at] if isinstance(load, PointLoad) else load.extent(span)
        ordered = np.sort([symbols.number(stop).samples for stop in dict.fromkeys(stops)], axis=0)
        gaps += [after - before for before, after in pairwise(ordered)]
    # Equal intervals would suggest a symmetry that the symbols do not have.
    evenness = np.min(gaps, axis=0) / np.max(gaps, axis=0)
    symbols.typical = int(np.where(symbols.possible, np.abs(evenness - 0.6), np.inf).round(2).argmin())
