"""The M/EI diagram as a sum of simple parts, each with its area and its centroid.

On each segment the diagram is the straight line between its end values, plus the diagram of its own line load on a
simple span. The first is two triangles or a rectangle, and the second a parabola and a cubic.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import pairwise
from typing import NamedTuple

from exgen.derivation.expressions import ONE, Expr, Factor, Rival, Term, as_expression, fraction, length
from exgen.derivation.functions import Expanded
from exgen.derivation.measures import A_ROTATION, Numbers, Senses
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member, is_rigid
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.free_strains import curves, find_curvature
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.deflections.moment_area import wording
from exgen.methods.deflections.moment_area.moments import Segment
from exgen.methods.statics.cuts import X
from exgen.methods.statics.geometry import difference, sign_of
from exgen.methods.statics.patches import intensity


class Figure(Enum):
    TRIANGLE = "triangle"
    RECTANGLE = "rectangle"
    PARABOLA = "parabola"
    CUBIC = "cubic"
    SPANDREL = "spandrel"
    THERMAL = "thermal rectangle"


_LABELS = {
    Figure.TRIANGLE: wording.TRIANGLE,
    Figure.RECTANGLE: wording.RECTANGLE,
    Figure.PARABOLA: wording.PARABOLA,
    Figure.CUBIC: wording.CUBIC,
    Figure.SPANDREL: wording.SPANDREL,
    Figure.THERMAL: wording.THERMAL,
}
_RULES = {
    Figure.TRIANGLE: wording.TRIANGLES,
    Figure.PARABOLA: wording.PARABOLAS,
    Figure.CUBIC: wording.CUBICS,
    Figure.SPANDREL: wording.SPANDRELS,
    Figure.THERMAL: wording.HEAT_BESIDE,
}


class Share(NamedTuple):
    """A fraction of a segment's length."""

    above: int
    below: int

    def of(self, base: Expr) -> Expr:
        return fraction(self.above, self.below) * base

    def rest(self) -> "Share":
        return Share(self.below - self.above, self.below)


_HALF = Share(1, 2)
# From the tall end.
_CENTROIDS = {
    Figure.TRIANGLE: Share(1, 3),
    Figure.RECTANGLE: _HALF,
    Figure.PARABOLA: _HALF,
    Figure.CUBIC: Share(7, 15),
    Figure.SPANDREL: Share(1, 4),
    Figure.THERMAL: _HALF,
}


@dataclass(frozen=True)
class Outline:
    """`size` is the moment at its tall end or, for a parabola or a cubic, the intensity of its load.

    That of a thermal rectangle is the curvature itself.
    """

    figure: Figure
    segment: Segment
    size: Expr
    is_tall_on_left: bool = True

    @property
    def centroid_from_left(self) -> Share:
        share = _CENTROIDS[self.figure]
        return share if self.is_tall_on_left else share.rest()

    @property
    def sign(self) -> int:
        """1 if it is sagging, and −1 if it is hogging."""
        return sign_of(self.size.number)

    @property
    def centroid(self) -> float:
        """Its global x, for drawing and for choosing a way."""
        share = self.centroid_from_left
        return float(self.segment.start + (self.segment.end - self.segment.start) * share.above / share.below)

    def ordinate(self, gone: Expr, left: Expr, rigidity: Expr) -> Expr:
        """Its height where the share `gone` of the way from its tall end is behind, and the share `left` ahead."""
        if self.figure is Figure.THERMAL:
            return self.size
        base = length(self.segment.end - self.segment.start)
        shapes = {
            Figure.TRIANGLE: left,
            Figure.RECTANGLE: ONE,
            Figure.PARABOLA: base**2 * gone * left / 2,
            Figure.CUBIC: base**2 * gone * left * (1 + left) / 6,
            Figure.SPANDREL: left**2,
        }
        return self.size / rigidity * shapes[self.figure]

    def curve(self, beam: LevelBeam) -> Polynomial:
        """Its height in floats, in the global x."""
        start = float(self.segment.start)
        end = float(self.segment.end)
        tall, other = (start, end) if self.is_tall_on_left else (end, start)
        ordinate = self.ordinate(X, 1 - X, beam.rigidity(self.segment.member).expression)
        in_shares = Polynomial(tuple(map(float, Expanded(ordinate).polynomial(X).coefficients)))
        return in_shares.shifted(-tall / (other - tall), 1 / (other - tall))

    def lies_between(self, first: float, second: float) -> bool:
        middle = float(self.segment.start + self.segment.end) / 2
        return (float(first) < middle) != (float(second) < middle)

    def area(self, rigidity: Expr) -> Expr:
        base = length(self.segment.end - self.segment.start)
        if self.figure is Figure.THERMAL:
            return base * self.size
        if self.figure is Figure.RECTANGLE:
            return base * (self.size / rigidity)
        if self.figure is Figure.TRIANGLE:
            half = Factor(fraction(1, 2), Role.AREA, [Rival(Slip.WRONG_AREA, ONE)])
            return half * base * (self.size / rigidity)
        if self.figure is Figure.SPANDREL:
            rivals = [Rival(Slip.WRONG_AREA, fraction(1, 2)), Rival(Slip.WRONG_AREA, fraction(2, 3))]
            return Factor(fraction(1, 3), Role.AREA, rivals) * base * (self.size / rigidity)
        divisor, rival = (12, 24) if self.figure is Figure.PARABOLA else (24, 12)
        coefficient = Factor(divisor, Role.AREA, [Rival(Slip.WRONG_AREA, as_expression(rival))])
        return self.size * base**3 / (coefficient * rigidity)


class Part(NamedTuple):
    """`number` counts the parts from one."""

    number: int
    outline: Outline
    area: Value
    source: Source

    def arm_about(self, x: float) -> Expr:
        """From a point outside its segment: the distance to the nearer end, and then on to the centroid."""
        segment = self.outline.segment
        share = self.outline.centroid_from_left
        gap = difference(segment.start, x)
        if float(x) > float(segment.start + segment.end) / 2:
            share = share.rest()
            gap = difference(x, segment.end)
        base = length(segment.end - segment.start)
        rivals = [Rival(Slip.WRONG_CENTROID, base)]
        if share != _HALF:
            rivals = [Rival(Slip.WRONG_CENTROID, base / 2), Rival(Slip.OTHER_END, share.rest().of(base))]
        return length(gap) + Factor(share.of(base), Role.CENTROID, rivals)

    def term(self, expression: Expr) -> Expr:
        return Term(expression, self.source)


def find_curvatures(working: Working, beam: LevelBeam) -> dict[Member, Value]:
    """In the present step, the sagging curvature of each member whose faces differ in temperature."""
    curving = [member for member in beam.structure.members if curves(beam.structure, member)]
    return {member: find_curvature(working, member, beam.heading_of(member)) for member in curving}


def outlines_of(beam: LevelBeam, segments: Sequence[Segment], curvatures: Mapping[Member, Value]) -> list[Outline]:
    outlines: list[Outline] = []
    for segment in segments:
        if not is_rigid(segment.member.EI):
            outlines += _outlines(beam, segment)
        if segment.member in curvatures:
            outlines.append(Outline(Figure.THERMAL, segment, curvatures[segment.member]))
    return [outline for outline in outlines if outline.size.number]


def _outlines(beam: LevelBeam, segment: Segment) -> Iterator[Outline]:
    if difference(segment.first.number, segment.last.number):
        yield Outline(Figure.TRIANGLE, segment, segment.first)
        yield Outline(Figure.TRIANGLE, segment, segment.last, is_tall_on_left=False)
    else:
        yield Outline(Figure.RECTANGLE, segment, segment.first)
    middle = float(segment.start + segment.end) / 2
    for load in beam.structure.line_loads:
        spread = beam.spread_of(load)
        if float(spread.start) < middle < float(spread.end):
            first = spread.at(segment.start)
            last = spread.at(segment.end)
            is_tall_on_left = abs(float(first)) > abs(float(last))
            low, high = (last, first) if is_tall_on_left else (first, last)
            yield Outline(Figure.PARABOLA, segment, intensity(low))
            yield Outline(Figure.CUBIC, segment, intensity(difference(high, low)), is_tall_on_left)


def explain_outlines(asked: AskedMovements, outlines: Sequence[Outline]) -> None:
    working = asked.working
    working.say(wording.SIMPLE_PARTS)
    flexible = [member for member in working.structure.members if not is_rigid(member.EI)]
    if len({member.EI or 1 for member in flexible}) > 1:
        stiffnesses = [
            wording.STIFFNESS_ON(stiffness=Numbers(asked.beam.rigidity(member).expression), member=member.name)
            for member in flexible
        ]
        working.say(wording.OWN_STIFFNESS(stiffnesses=stiffnesses))
        steps = _steps(asked, outlines)
        if steps:
            working.say(wording.STEPS(points=steps))
    asked.explain_stiffnesses()
    rigid = [member.name for member in working.structure.members if member not in flexible]
    if rigid:
        working.say_once(wording.RIGID(members=rigid))
    triangles = [outline.segment for outline in outlines if outline.figure is Figure.TRIANGLE]
    for segment in triangles:
        if segment.first.number and segment.last.number:
            working.say_once(_about(wording.TWO_TRIANGLES, asked, segment))
        if float(segment.first.number) * float(segment.last.number) < 0:
            working.say_once(wording.OPPOSITE_TRIANGLES)
    for figure, rule in _RULES.items():
        if any(outline.figure is figure for outline in outlines):
            working.say_once(rule)
    if any(_is_against_its_line(outline) for outline in outlines):
        working.say_once(wording.OPPOSITE_PARABOLA)


def _steps(asked: AskedMovements, outlines: Sequence[Outline]) -> list[str]:
    """The points where the stiffness changes under a moment that is not zero."""
    points = []
    for left, right in pairwise(outline.segment for outline in outlines):
        do_meet = not difference(left.end, right.start)
        if do_meet and left.last.number and (left.member.EI or 1) != (right.member.EI or 1):
            points.append(asked.name_at(left.end))
    return points


def _is_against_its_line(outline: Outline) -> bool:
    """Whether it is a sagging parabola on a straight line that is hogging on the whole."""
    ends = outline.segment.first.number + outline.segment.last.number
    return outline.figure is Figure.PARABOLA and outline.sign > 0 and float(ends) < 0


def find_areas(asked: AskedMovements, outlines: Sequence[Outline], senses: Senses | None = None) -> list[Part]:
    """A line for each. With `senses`, each is given as its size, followed by the word for its sign."""
    parts = []
    for number, outline in enumerate(outlines, start=1):
        segment = outline.segment
        rigidity = asked.beam.rigidity(segment.member)
        tall = asked.name_at(segment.start if outline.is_tall_on_left else segment.end)
        label = _about(_LABELS[outline.figure], asked, segment, tall=tall)
        measure = A_ROTATION.over(rigidity.per)
        expression = outline.area(rigidity.expression)
        if senses:
            expression = _size_of_area(outline, rigidity.expression)
            measure = measure.sensed(senses.times(outline.sign))
        area = asked.working.find(f"A_{{{number}}}", expression, measure, label=label)
        words = _about(wording.AREA, asked, segment, figure=outline.figure.value)
        parts.append(Part(number, outline, area, Source(area, words)))
    return parts


def _size_of_area(outline: Outline, rigidity: Expr) -> Expr:
    """A hogging moment is written as |M|, so that no minus sign comes and goes."""
    moment = outline.size
    if outline.sign < 0 and isinstance(moment, Value) and moment.symbol:
        return replace(outline, size=Value(f"|{moment.symbol}|", -moment, moment.measure)).area(rigidity)
    return outline.sign * outline.area(rigidity)


def _about(sentence: Sentence, asked: AskedMovements, segment: Segment, **fields: object) -> Sentence:
    return sentence(left=asked.name_at(segment.start), right=asked.name_at(segment.end), **fields)
