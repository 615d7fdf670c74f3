"""The slope or deflection that follows from a student's own bending moment diagram.

Moment areas, the conjugate beam and the unit load all come to ∫ M m/EI dx. So in a determinate structure, a wrong
diagram changes a movement by the same integral of its error, whichever method was used.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from exgen.feedback.carried.belief import is_believable_diagram
from exgen.grading.kinds.diagram import LINEAR, DiagramKey, Stretch
from exgen.grading.kinds.key import Key
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import JointLoad, Load, PointLoad
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.equations import Statics
from exgen.methods.unsuitable import Unsuitable
from exgen.problems.parts.part import Part

# The unit load that does work on each kind of movement.
_COMPONENTS = {"ux": (1, 0, 0), "uy": (0, 1, 0), "rotation": (0, 0, 1)}
# Gauss's rule from -1 to 1, which is exact for a cubic M times a linear m.
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(3)
_SAME = 1e-6


class _Drawn(NamedTuple):
    """An interval of the student's diagram, in the solver's signs. It has `bulge` times the true curve's bulge."""

    start: Quantity
    end: Quantity
    first: float
    last: float
    bulge: float


def movement_following(analysis: Analysis, diagram: Part, reading: Sequence[Stretch], part: Part) -> Iterator[Key]:
    """The keys that `part` would have if the diagram were right. There are none for a diagram that is a guess."""
    structure = analysis.structure
    if not isinstance(diagram.key, DiagramKey) or diagram.quantities[0].name != "M" or part.key.kind != "number":
        return
    if len(part.quantities) != 1 or part.quantities[0].name not in _COMPONENTS:
        return
    if any(member.arch for member in structure.members) or not is_believable_diagram(reading, diagram.key):
        return
    (movement,) = part.quantities
    drawn = _as_drawn(diagram, diagram.key, reading)
    for intervals in (drawn, [_level_at_tip(analysis, interval) for interval in drawn]):
        try:
            moved = analysis.value(movement) + _change(analysis, intervals, movement)
        except Unsuitable:
            return
        yield part.derive({movement: moved}.__getitem__)


def _as_drawn(diagram: Part, key: DiagramKey, reading: Sequence[Stretch]) -> list[_Drawn]:
    """A curve bulges as its load makes it, unless it was drawn straight or bulging the other way."""
    per_unit_moment = diagram.derive(lambda _: 1.0)
    assert isinstance(per_unit_moment, DiagramKey)
    intervals = []
    for index, (stretch, right) in enumerate(zip(reading, key.stretches, strict=True)):
        start, end = diagram.quantities[2 * index : 2 * index + 2]
        scale = per_unit_moment.ordinates[2 * index]
        bulge = -1 if stretch.bulge * right.bulge < 0 else 1
        if stretch.degree <= LINEAR:
            bulge = 0
        intervals.append(_Drawn(start, end, stretch.first / scale, stretch.last / scale, bulge))
    return intervals


def _level_at_tip(analysis: Analysis, interval: _Drawn) -> _Drawn:
    """A curve that rises level from zero may be taken as a spandrel, whose bulge is in proportion to its height."""
    ends = [analysis.value(interval.start), analysis.value(interval.end)]
    height = sum(ends)
    middle = _moment_at(analysis, interval, (interval.start.position + interval.end.position) / 2)
    starts_from_zero = min(map(abs, ends)) < _SAME * abs(height)
    if not interval.bulge or not starts_from_zero or not math.isclose(middle, height / 4, rel_tol=_SAME):
        return interval
    return interval._replace(bulge=(interval.first + interval.last) / height)


def _change(analysis: Analysis, intervals: Sequence[_Drawn], movement: Quantity) -> float:
    """Raises `Unsuitable` for an indeterminate structure, where m would depend on the student's choice of releases."""
    structure = analysis.structure
    statics = Statics(structure)
    statics.require_determinate()
    unit_forces = statics.solve([_unit_load(movement)])
    change = 0.0
    for interval in intervals:
        member = structure.member(interval.start.member)
        unit_moment = unit_forces.field(member.name, "M")
        start, end = interval.start.position, interval.end.position
        kinks = [stop for stop in unit_forces.stops(member.name) if start < stop < end]
        for low, high in pairwise([start, *kinks, end]):
            half = (high - low) / 2
            for point, weight in zip(_POINTS.tolist(), _WEIGHTS.tolist(), strict=True):
                position = low + half * (1 + point)
                curvature = _error_at(analysis, interval, position) / (member.EI or 1)
                change += curvature * unit_moment(position) * weight * half
    return change


def _unit_load(movement: Quantity) -> Load:
    fx, fy, couple = _COMPONENTS[movement.name]
    if movement.has_position:
        return PointLoad(movement.member, movement.position, fx=fx, fy=fy, m=couple)
    return JointLoad(movement.joint, fx=fx, fy=fy, m=couple)


def _error_at(analysis: Analysis, interval: _Drawn, position: float) -> float:
    share = (position - interval.start.position) / (interval.end.position - interval.start.position)
    true = _moment_at(analysis, interval, position)
    true_chord = (1 - share) * analysis.value(interval.start) + share * analysis.value(interval.end)
    drawn_chord = (1 - share) * interval.first + share * interval.last
    return drawn_chord + interval.bulge * (true - true_chord) - true


def _moment_at(analysis: Analysis, interval: _Drawn, position: float) -> float:
    return analysis.value(Quantity("M", (interval.start.member, position)))
