"""A moment diagram drawn by parts: each term of M(x) is a shape with a known area and centroid."""

from collections.abc import Sequence
from typing import NamedTuple

from exgen.derivation.expressions import Expr, Given, fraction, length
from exgen.derivation.measures import A_LENGTH, A_MOMENT, Measure, Numbers
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.figures.teaching import graphs
from exgen.figures.teaching.layout import Stack
from exgen.figures.teaching.marks import Area, Distance
from exgen.figures.teaching.sketch import Size
from exgen.mechanics.curves.piecewise import Piece
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.units import LENGTH, MOMENT
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.segments import Segment
from exgen.methods.deflections.energy.states import State
from exgen.methods.statics.bodies import caption, distance_label, figures
from exgen.methods.statics.cuts import X

# In millimetres.
_SHAPE_HEIGHT = 10
_LINE_HEIGHT = 6
_CURVE_STEPS = 16


class Shape(NamedTuple):
    """The `term` of M in x to the `power`. Its `height` is at the segment's far end, and its `centroid` is an x."""

    segment: Segment
    power: int
    term: Expr
    height: Value
    area: Value
    centroid: Value


def shapes_of(state: State) -> list[Shape]:
    shapes: list[Shape] = []
    for segment in state.segments:
        start = length(segment.low)
        base = length(segment.high - segment.low)
        moment = state.polynomial(segment).shifted(segment.low, 1)
        for power, size in enumerate(moment.coefficients):
            if not size:
                continue
            term = Value("", Given(size, Role.QUOTED)) * (X - start) ** power
            height = Value("", Given(size, Role.QUOTED) * base**power, A_MOMENT)
            filled = fraction(1, power + 1) * base * height
            area = Value(f"a_{{{len(shapes) + 1}}}", filled, Measure(MOMENT.times(LENGTH)))
            centroid = Value("", start + fraction(power + 1, power + 2) * base, A_LENGTH)
            shapes.append(Shape(segment, power, term, height, area, centroid))
    return shapes


def shape_over_lines(shape: Shape, real: State, virtuals: Sequence[State]) -> Stack:
    """The shape, and under it each straight line that it multiplies, with the ordinate below its centroid."""
    segment = shape.segment
    structure = real.loading.structure
    walk = segment.stretch(real.loading).walk
    # A member keeps its direction on the page. An upright one is laid down with its origin on the left.
    way = -1 if walk.heading.way[0] < 0 else 1
    left, right = sorted([way * segment.low, way * segment.high])
    axis = Structure({"_left": (left, 0), "_right": (right, 0)}, [Member("_left", "_right")])
    centroid = way * shape.centroid.number
    ends = {segment.near: 0.0, walk.member.end if walk.is_forward else walk.member.start: way * walk.span}
    names = {joint: x for joint, x in ends.items() if left <= x <= right}
    # A rectangle's height is printed at its middle, and any other shape's at its tall end.
    tall = way * segment.high if shape.power else centroid
    height = graphs.Value(tall, shape.height.number, figures(shape.height.number))
    marks = [_area(shape, way)]
    base = segment.high - segment.low
    rising = Polynomial((0,) * shape.power + (shape.height.number / base**shape.power,))
    outline = [Piece(left, right, rising.shifted(-segment.low, way))]
    panels = [
        graphs.Graph("M", axis, outline, marks, ordinates=[height], is_moment=True, names=names, height=_SHAPE_HEIGHT)
    ]
    for virtual in virtuals:
        line = virtual.polynomial(segment).shifted(0, way)
        ordinate = graphs.Value(centroid, line(centroid), figures(line(centroid)))
        arm = Distance((0, 0), (centroid, 0), distance_label(centroid, structure))
        panels.append(
            graphs.Graph(
                virtual.symbols["M"].replace(r"\partial ", "∂"),
                axis,
                [Piece(left, right, line)],
                marks=[arm] if virtual is virtuals[-1] else [],
                ordinates=[ordinate],
                is_moment=True,
                names={},
                height=_LINE_HEIGHT,
            )
        )
    title = wording.SHAPE_TITLE(area=shape.area, term=Numbers(shape.term), segment=segment.words)
    return Stack(caption(title, structure), panels, [centroid], Size.THIRD)


def _area(shape: Shape, way: int) -> Area:
    low, high = shape.segment.low, shape.segment.high
    height = shape.height.number
    shares = [step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1)]
    curve = [(way * (low + share * (high - low)), height * share**shape.power) for share in shares]
    centroid = (way * shape.centroid.number, height * (shape.power + 1) / (4 * shape.power + 2))
    return Area([(way * low, 0), *curve, (way * high, 0)], centroid=centroid, is_negative=height < 0)
