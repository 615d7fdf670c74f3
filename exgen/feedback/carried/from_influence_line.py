"""The effect that follows from a student's own influence line: an ordinate, or that of a fixed or a moving load."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

from exgen.errors import ExgenError
from exgen.feedback.carried.belief import is_believable_diagram
from exgen.grading.kinds.diagram import LINEAR, DiagramKey, Stretch
from exgen.grading.kinds.key import Key
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.loads import JointLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.solver.moving import worst
from exgen.problems.parts.part import Part
from exgen.structure_files.asking import Lookup

_SIGNS = {"moving_max": 1, "moving_min": -1}
_SAME = 1e-6


def effect_following(analysis: Analysis, diagram: Part, reading: Sequence[Stretch], part: Part) -> Iterator[Key]:
    """The keys that `part` would have if the line were right. A guess gives none, and nor does a curved line."""
    key = diagram.key
    if not isinstance(key, DiagramKey) or diagram.quantities[0].name != "influence" or part.key.kind != "number":
        return
    if any(stretch.degree > LINEAR for stretch in reading) or not is_believable_diagram(reading, key):
        return
    effect = diagram.quantities[0].effect
    drawn = _as_drawn(diagram, reading)
    for own_line in (drawn, _from_corner_to_corner(drawn, analysis.influence_line(effect))):
        with suppress(ExgenError):
            yield part.derive(_lookup(analysis, effect, own_line))


def _lookup(analysis: Analysis, effect: Quantity, own_line: Piecewise) -> Lookup:
    def value(quantity: Quantity) -> float:
        true = analysis.value(quantity)
        # Where the right line would not give the quantity, as under a couple, the student's cannot be said to.
        from_true_line = _read(analysis.influence_line(effect), effect, quantity, analysis.structure)
        if from_true_line is None or not math.isclose(from_true_line, true, rel_tol=_SAME):
            return true
        return _read(own_line, effect, quantity, analysis.structure) or 0.0

    return value


def _as_drawn(diagram: Part, reading: Sequence[Stretch]) -> Piecewise:
    """In the solver's signs and units."""
    scale = diagram.derive(lambda _: 1.0).numbers()[0].value
    pieces = []
    for index, stretch in enumerate(reading):
        start, end = (ordinate.position for ordinate in diagram.quantities[2 * index : 2 * index + 2])
        pieces.append(_straight(start, end, stretch.first / scale, stretch.last / scale))
    return Piecewise(tuple(pieces))


def _from_corner_to_corner(drawn: Piecewise, true_line: Piecewise) -> Piecewise:
    """Straight wherever the true line is. A student takes the area of a triangle from its base and its peak alone."""
    pieces: list[Piece] = []
    for piece in drawn.pieces:
        if pieces and _is_straight(true_line, pieces[-1].start, piece.start, piece.end):
            before = pieces.pop()
            pieces.append(_straight(before.start, piece.end, before.curve(before.start), piece.curve(piece.end)))
        else:
            pieces.append(piece)
    return Piecewise(tuple(pieces))


def _is_straight(line: Piecewise, start: float, joint: float, end: float) -> bool:
    chord = _straight(start, end, line(start, "after"), line(end, "before")).curve
    misses = [line(joint, "before") - chord(joint), line(joint, "after") - chord(joint)]
    return max(map(abs, misses)) <= _SAME * line.peak()


def _straight(start: float, end: float, first: float, last: float) -> Piece:
    return Piece(start, end, Polynomial.through([start, end], [first, last]))


def _read(line: Piecewise, effect: Quantity, quantity: Quantity, structure: Structure) -> float | None:
    """None if the quantity is not one that the line of this effect gives."""
    if quantity == effect:
        return sum(_under(load, line, structure) for load in structure.loads)
    if quantity.name == "influence" and quantity.effect == effect:
        return line(quantity.position, "before" if quantity.side == "before" else "after")
    if quantity.name in _SIGNS and quantity.effect == effect:
        return worst(line, structure.moving[quantity.moving_load], _SIGNS[quantity.name]).value
    return None


def _under(load: Load, line: Piecewise, structure: Structure) -> float:
    """A downward force times its ordinate, or a uniform intensity times the area beneath it."""
    if isinstance(load, JointLoad):
        x, _ = structure.joints[load.joint]
        return -load.fy * line(x)
    axis = structure.axis(load.member)
    if isinstance(load, PointLoad):
        x, _ = axis.point(load.at)
        return -load.fy * line(x)
    left, right = sorted(axis.point(position)[0] for position in load.extent(axis.span))
    return -load.w[0] * line.area(left, right)
