"""The conjugate beam under its elastic load, and its free bodies."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from exgen.derivation.wording import Sentence
from exgen.figures.teaching.layout import Stack
from exgen.figures.teaching.marks import Area, Arrow, Couple, Cut, Distance, Dot, Force, Mark, Note, Resultant
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member, Structure, Support
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.conjugate_beam import wording
from exgen.methods.deflections.conjugate_beam.bodies import Body
from exgen.methods.deflections.conjugate_beam.supports import Condition, conditions_of
from exgen.methods.deflections.moment_area.areas import Figure, Outline
from exgen.methods.deflections.moment_area.moments import Segment
from exgen.methods.statics.bodies import caption, distance_label

_STEPS = 16
# As shares of the length that is drawn: the greatest ordinate of the load, and the space between its arrows.
_LOAD_HEIGHT = 0.12
_ARROW_SPACING = 0.045
_PIECE_LOAD_HEIGHT = 0.25
# An arrow shorter than this share of the greatest would be all head.
_SHORTEST_ARROW = 0.25
# As a share of the beam's length: half the gap that stands for an inner fixed support.
_HALF_GAP = 0.01
# As a share of a piece's length: how far it is drawn past a point that it just includes.
_STUB = 0.12
_SUPPORTS = {
    Condition.FREE_END: Support("fixed"),
    Condition.INNER_HINGE: Support("roller"),
    Condition.HINGE_ON_SUPPORT: Support("roller"),
}


def elastic_load(asked: AskedMovements, segment: Segment, outlines: Sequence[Outline]) -> Polynomial:
    """M/EI on a segment, in floats and in the global x."""
    whole = Polynomial((0.0,))
    for outline in outlines:
        if outline.segment is segment:
            whole += outline.curve(asked.beam)
    return whole


def conjugate_under_real(asked: AskedMovements, segments: Sequence[Segment], outlines: Sequence[Outline]) -> Stack:
    points = _points_between(asked, float(segments[0].start), float(segments[-1].end))
    loads = {(float(each.start), float(each.end)): elastic_load(asked, each, outlines) for each in segments}
    conjugate = _supported(asked, points)
    real = Sketch(wording.REAL_TITLE, asked.beam.structure, loads=False)
    marks = _load_marks(asked, loads, _LOAD_HEIGHT, _ARROW_SPACING)
    loaded = Sketch(wording.CONJUGATE_TITLE, conjugate, marks, scale_of=asked.beam.structure)
    return Stack(wording.LOADED_CAPTION, [real, loaded], list(points.values()))


def _level(asked: AskedMovements) -> float:
    _, y = next(iter(asked.beam.structure.joints.values()))
    return float(y)


def _points_between(asked: AskedMovements, low: float, high: float) -> dict[str, float]:
    """From left to right."""
    inside = [name for name, x in asked.points.items() if low <= float(x) <= high]
    return {name: float(asked.points[name]) for name in sorted(inside, key=lambda name: float(asked.points[name]))}


def _bare(asked: AskedMovements, points: Mapping[str, float]) -> Structure:
    """A beam through these points, with no supports."""
    joints = {name: (x, _level(asked)) for name, x in points.items()}
    members = [Member(left, right) for left, right in pairwise(points)]
    return Structure(joints, members, units=asked.beam.structure.units)


def _supported(asked: AskedMovements, points: Mapping[str, float]) -> Structure:
    structure = _bare(asked, points)
    supports = {}
    hinges = []
    for joint, condition in conditions_of(asked.beam).items():
        if condition is Condition.SIMPLE_END:
            is_roller = asked.beam.structure.supports[joint].type == "roller"
            supports[joint] = Support("roller" if is_roller else "pin")
        elif condition in _SUPPORTS:
            supports[joint] = _SUPPORTS[condition]
        if condition in (Condition.INNER_SUPPORT, Condition.HINGE_ON_SUPPORT):
            hinges.append(joint)
        if condition is Condition.INNER_WALL:
            structure = _with_gap(structure, joint)
    if supports and all(support.type == "roller" for support in supports.values()):
        supports[next(iter(supports))] = Support("pin")
    return replace(structure, supports=supports, hinges=hinges)


def _with_gap(structure: Structure, joint: str) -> Structure:
    xs = [x for x, _ in structure.joints.values()]
    half = _HALF_GAP * (max(xs) - min(xs))
    x, y = structure.joints[joint]
    joints = {**structure.joints, joint: (x - half, y), f"_{joint}": (x + half, y)}
    members = [replace(each, start=f"_{joint}") if each.start == joint else each for each in structure.members]
    return replace(structure, joints=joints, members=members)


def _load_marks(
    asked: AskedMovements, loads: Mapping[tuple[float, float], Polynomial], height: float, spacing: float
) -> list[Mark]:
    """`loads` holds M/EI by its interval. Each arrow points at the beam, so a downward load is drawn above it."""
    samples = {ends: np.linspace(*ends, _STEPS + 1).tolist() for ends in loads}
    greatest = max(abs(loads[ends](x)) for ends, xs in samples.items() for x in xs)
    if not greatest:
        return []
    reach = max(high for _, high in loads) - min(low for low, _ in loads)
    scale = -asked.deflection_sign * height * reach / greatest
    level = _level(asked)
    marks: list[Mark] = []
    for (low, high), load in loads.items():
        for start, end in pairwise([low, *_crossings(load, low, high), high]):
            edge = [(x, level + scale * load(x)) for x in np.linspace(start, end, _STEPS + 1).tolist()]
            marks.append(Area([(start, level), *edge, (end, level)], is_negative=load((start + end) / 2) < 0))
        count = max(1, round((high - low) / (spacing * reach)))
        for step in range(count):
            x = low + (step + 0.5) * (high - low) / count
            if abs(load(x)) >= _SHORTEST_ARROW * greatest:
                marks.append(Arrow((x, level + scale * load(x)), (x, level), "", (low, level), known=True))
    return marks


def _crossings(load: Polynomial, low: float, high: float) -> list[float]:
    margin = (high - low) / (_STEPS * _STEPS)
    return load.roots(low + margin, high - margin) if any(load.coefficients) else []


def _forces(asked: AskedMovements, body: Body) -> list[Mark]:
    level = _level(asked)
    marks: list[Mark] = []
    for push in body.pushes:
        kind = Resultant if push.part else Force
        marks.append(kind((float(push.x), level), (0, push.way), push.size.symbol))
    for moment in body.moments:
        marks.append(Couple((float(moment.x), level), moment.size.symbol, anticlockwise=moment.side > 0))
    return marks


def _arms(asked: AskedMovements, body: Body, point: str) -> list[Mark]:
    level = _level(asked)
    centre = asked.points[point]
    marks: list[Mark] = []
    for push in body.pushes:
        if not push.side_of(centre):
            continue
        if push.part:
            label = f"d_{{{push.part.number}{point}}}"
        else:
            label = distance_label(push.x - centre, asked.beam.structure)
        marks.append(Distance((float(push.x), level), (float(centre), level), label))
    return marks


def _outline_of(asked: AskedMovements, body: Body) -> Structure:
    return _bare(asked, _points_between(asked, float(asked.points[body.left]), float(asked.points[body.right])))


def body_sketch(asked: AskedMovements, body: Body, title: Sentence, point: str) -> Sketch:
    """With the lever arms about a point."""
    marks = [*_forces(asked, body), *_arms(asked, body, point)]
    return Sketch(caption(title, asked.beam.structure), _outline_of(asked, body), marks, size=_size_of(body))


def _size_of(body: Body) -> Size:
    """A small one leaves room for its equations beside it."""
    return Size.HALF if len(body.pushes) <= 4 else Size.FULL


def _face(at: tuple[float, float], outward: int, shear: str, moment: str, *, is_cut: bool = True) -> list[Mark]:
    """The positive shear and moment on a face that looks to the right if `outward` is 1. An empty label has none."""
    forces: list[Force | Couple] = [Force(at, (0, -outward), shear)]
    if moment:
        forces.append(Couple(at, moment, anticlockwise=outward > 0))
    return [Cut(at, (outward, 0), forces)] if is_cut else list(forces)


def piece_sketch(asked: AskedMovements, piece: Body, kept: int, side: int, *, has_arms: bool) -> Sketch:
    """The piece on the side `kept` of a cut, which is just to that `side` of its point, or at it."""
    end, point = (piece.left, piece.right) if kept < 0 else (piece.right, piece.left)
    low, high = float(asked.points[piece.left]), float(asked.points[piece.right])
    points = _points_between(asked, low, high)
    x = points[point]
    if side == -kept:
        # The piece runs on past the point, so that the force there is plainly on it.
        x += side * _STUB * (high - low)
        points = dict(sorted({**points, "_cut": x}.items(), key=lambda item: item[1]))
    marks = [*_forces(asked, piece), *_face((x, _level(asked)), -kept, "V'", "M'")]
    if has_arms:
        marks += _arms(asked, piece, point)
    title = caption(wording.PIECE(end=end, place=wording.PLACES[side](point=point)), asked.beam.structure)
    return Sketch(title, _bare(asked, points), marks, size=_size_of(piece))


def piece_to_cut(
    asked: AskedMovements, outlines: Sequence[Outline], origin: float, x: float, *, has_moment: bool
) -> Sketch:
    """From a named point to a cut at the global x, within the segment of these outlines."""
    name = asked.name_at(origin)
    level = _level(asked)
    heading = 1 if x > origin else -1
    load = elastic_load(asked, outlines[0].segment, outlines)
    low, high = sorted((origin, x))
    marks = _load_marks(asked, {(low, high): load}, _PIECE_LOAD_HEIGHT, 2.5 * _ARROW_SPACING)
    moment = f"M_{{{name}}}'" if has_moment else ""
    marks += _face((origin, level), -heading, f"V_{{{name}}}'", moment, is_cut=has_moment)
    marks += _face((x, level), heading, "V'", "M'")
    is_triangle = [outline.figure for outline in outlines] == [Figure.TRIANGLE]
    if is_triangle and outlines[0].is_tall_on_left != (heading > 0):
        marks.append(Distance((x + (origin - x) / 3, level), (x, level), "x/3"))
        height = -asked.deflection_sign * outlines[0].sign * _PIECE_LOAD_HEIGHT * (high - low)
        marks.append(Dot((x + (origin - x) / 3, level + height / 3)))
    marks.append(Distance((origin, level), (x, level), "x"))
    edge = next(mark for mark in marks[::-heading] if isinstance(mark, Area)).points
    marks.append(Note(edge[-2] if heading > 0 else edge[1], "q(x)"))
    title = caption(wording.PIECE_TO_X(origin=name), asked.beam.structure)
    return Sketch(title, _bare(asked, {name: origin, "_cut": x}), marks, size=Size.HALF)
