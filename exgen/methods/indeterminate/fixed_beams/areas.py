"""A beam fixed at both ends, checked by its free and fixing moment diagrams.

Neither end turns, so the whole M diagram has no area. Neither end leaves the other's tangent, so it has no moment
either. Hence the free and the fixing diagram have equal areas, and their centroids lie on one vertical.
"""

from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from exgen.derivation.expressions import Expr, Given, fraction, length, total
from exgen.derivation.functions import Function, Integral
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_MOMENT, SAGGING, UPWARD, Amount, Measure
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Relation, Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching import graphs
from exgen.figures.teaching.layout import Panel, Stack
from exgen.figures.teaching.marks import Area, Distance, Mark
from exgen.mechanics.curves.piecewise import Piece
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.units import MOMENT, RIGIDITY, Dimension
from exgen.methods.deflections.macaulay.beam import Beam
from exgen.methods.deflections.macaulay.terms import FORCE, BracketTerm, Curve, moment_of_loads
from exgen.methods.indeterminate.fixed_beams import couple
from exgen.methods.statics.bodies import distance_label
from exgen.methods.statics.cuts import X
from exgen.methods.statics.diagrams import deflected_sketch
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.wording import CHECK

_IDEA = Sentence(
    "The bending moment is the sum of the free moment $M_s$, which the loads would cause on a simple span, and the "
    "fixing moment, a straight line between the two end moments. Neither end turns or sinks, so by the moment-area "
    "theorems the two diagrams must have equal and opposite areas, with their centroids at the same distance "
    "from <joint>. The span is $L = <span>$."
)
_SIMPLE_REACTION = Sentence("On a simple span, moments about <far> give the reaction <reaction> at <near>:")
_REACTION = Sentence("the reaction of the simple span")
_UNDER_LOAD = Sentence("The free diagram is a triangle, with its height under the load, at $a = <at>$:")
_IN_INTERVAL = Sentence("For $<low> < x < <high>$:")
_FREE_AREA = Sentence("Area of the free diagram:")
_FREE_CENTROID = Sentence("Its centroid, from <joint>:")
_TRIANGLE_CENTROID = Sentence("Its centroid from <joint>, by the standard formula for a triangle:")
_FREE_MOMENT = Sentence("Its moment about <joint>:")
_AREAS = Sentence("The fixing trapezoid's area, with its sign reversed, must equal the free area:")
_CENTROIDS = Sentence("Its centroid, by the standard formula for a trapezoid, must be at the same place:")
_MOMENTS = Sentence("Moment of the trapezoid about <joint>, with its sign reversed:")
_CAPTION = "The two parts of the bending moment, each to its own scale. A dot marks each centroid."
_FREE_TITLE = "Free moment"
_TANGENT_TITLE = "Both ends on one level tangent"
_FIXING_TITLE = "Fixing moment"

_AN_AREA = Measure(RIGIDITY)
_STEPS_IN_A_PIECE = 16
# Of each diagram, in millimetres.
_HEIGHT = 13


class _Shape(NamedTuple):
    """`moment` is the area's first moment about the origin. A centroid that is off the beam is left out."""

    area: Value
    moment: Expr
    centroid: Value | None


def is_fixed_beam(structure: Structure) -> bool:
    """Whether a level beam is held at its two ends alone, by fixed supports that do not settle."""
    beam = Beam.of(structure)
    is_built_in = all(support.type == "fixed" and not support.settles for support in structure.supports.values())
    return is_built_in and set(structure.supports) == {beam.origin, beam.far_end}


def check_by_areas(
    working: Working, end_moments: Mapping[str, Expr], loads: Curve | None = None, loading: Loading | None = None
) -> None:
    """The closing step for a fixed beam of one EI. `end_moments` holds the sagging moment at each end, by joint.

    `loads` is the loads' share of the moment, if the working has written that out. With the `loading`, the deflected
    shape is drawn on its tangent.
    """
    beam = Beam.of(working.structure)
    span = Given(beam.length, Role.LENGTH, "L")
    near = end_moments[beam.origin]
    far = end_moments[beam.far_end]
    working.step(CHECK, is_numbered=False)
    if loads and couple.is_one_couple(loads):
        working.say(couple.IDEA(joint=beam.origin))
        couple.check_triangles(working, _free_moment(working, loads), near, far)
        return
    working.say(_IDEA(joint=beam.origin, span=Amount(span, A_LENGTH)))
    working.draw(lambda: _diagrams(free, shape, near.number, far.number, loading))
    free = _free_moment(working, loads or moment_of_loads(working, beam))
    shape = _triangle(working, free, span) if _is_triangle(free) else _by_integration(working, free)
    working.check(_AREAS, -(fraction(1, 2) * (near + far) * span), Value("", shape.area, _AN_AREA))
    if shape.centroid:
        working.check(_CENTROIDS, span * (near + 2 * far) / (3 * (near + far)), Value("", shape.centroid, A_LENGTH))
    else:
        working.check(_MOMENTS(joint=beam.origin), -((near + 2 * far) * span**2 / 6), shape.moment)


def _free_moment(working: Working, loads: Curve) -> Curve:
    beam = loads.beam
    reaction = Unknown("R_{s}", A_FORCE.sensed(UPWARD))
    free = Curve(beam, [BracketTerm(reaction, 0, FORCE, Source(reaction, _REACTION)), *loads.in_numbers().terms])
    label = _SIMPLE_REACTION(reaction=reaction, near=beam.origin, far=beam.far_end)
    working.solve([Relation(label, free.at(beam.length))], [reaction])
    return free.before(beam.length)


def _is_triangle(free: Curve) -> bool:
    """Whether the only load is one force within the span."""
    if [term.power for term in free.terms] != [FORCE, FORCE] or not free.terms[1].start:
        return False
    return is_zero(float(free.at(free.beam.length).number), float(free.terms[1].size.number * free.beam.length))


def _triangle(working: Working, free: Curve, span: Expr) -> _Shape:
    reaction, load = free.terms
    at = length(load.start, "a")
    label = _UNDER_LOAD(at=Amount(at, A_LENGTH))
    height = working.find("h", reaction.size * at, A_MOMENT.sensed(SAGGING), label=label)
    area = working.find("A_{s}", fraction(1, 2) * span * height, _AN_AREA, label=_FREE_AREA)
    label = _TRIANGLE_CENTROID(joint=free.beam.origin)
    centroid = working.find(r"\bar{x}_{s}", (span + at) / 3, A_LENGTH, label=label)
    return _Shape(area, area * centroid, centroid)


def _by_integration(working: Working, free: Curve) -> _Shape:
    areas = []
    for low, high in free.intervals(0, free.beam.length):
        function = Function("M_{s}", free.past(low).in_numbers().opened())
        working.define(function, label=_IN_INTERVAL(low=low, high=high))
        areas.append(Integral(function, X, length(low), length(high)))
    area = working.find("A_{s}", total(areas), _AN_AREA, label=_FREE_AREA)
    moments = total(Integral(X * each.inner, X, each.low, each.high) for each in areas)
    moment = working.find("Q_{s}", moments, Measure(Dimension(1, 3)), label=_FREE_MOMENT(joint=free.beam.origin))
    span = float(free.beam.length)
    if is_zero(float(area.number), float(moment.number) / span) or not 0 < float(moment.number / area.number) < span:
        return _Shape(area, moment, None)
    label = _FREE_CENTROID(joint=free.beam.origin)
    return _Shape(area, moment, working.find(r"\bar{x}_{s}", moment / area, A_LENGTH, label=label))


def _diagrams(free: Curve, shape: _Shape, near: float, far: float, loading: Loading | None) -> Stack:
    beam = free.beam
    span = float(beam.length)
    intervals = free.intervals(0, beam.length)
    free_pieces = [Piece(float(low), float(high), free.past(low).polynomial()) for low, high in intervals]
    fixing_pieces = [Piece(0, span, Polynomial((float(near), float(far - near) / span)))]
    centroid = float(shape.centroid.number) if shape.centroid else None
    heights = []
    if _is_triangle(free):
        apex = free_pieces[0].end
        heights.append(graphs.Value(beam.point(apex)[0], free_pieces[0].curve(apex), "h"))
    ends = [graphs.Value(beam.point(0)[0], near), graphs.Value(beam.point(beam.length)[0], far)]
    panels: list[Panel] = [
        _graph(_FREE_TITLE, beam, free_pieces, centroid, heights),
        _graph(_FIXING_TITLE, beam, fixing_pieces, centroid, ends),
    ]
    if loading:
        panels.append(deflected_sketch(loading, _TANGENT_TITLE))
    guides = [beam.point(x)[0] for x in (0, span, centroid) if x is not None]
    return Stack(_CAPTION, panels, guides)


def _graph(
    title: str, beam: Beam, pieces: list[Piece], centroid: float | None, ordinates: list[graphs.Value]
) -> graphs.Graph:
    """The pieces are in the beam's x, which may run to the left."""

    def drawn_x(x: float) -> float:
        return float(beam.point(x)[0])

    outline = []
    for start, end, curve in pieces:
        xs = [start + (end - start) * step / _STEPS_IN_A_PIECE for step in range(_STEPS_IN_A_PIECE + 1)]
        outline += [(drawn_x(x), curve(x)) for x in xs]
    corners = [(drawn_x(0), 0.0), *outline, (drawn_x(beam.length), 0.0)]
    marks: list[Mark] = [Area(corners)]
    if centroid is not None:
        marks = [Area(corners, centroid=(drawn_x(centroid), _centroid_height(corners)))]
        marks.append(Distance((drawn_x(0), 0), (drawn_x(centroid), 0), distance_label(centroid, beam.structure)))
    structure = beam.structure
    if not structure.is_symbolic:
        title = f"{title} ({structure.units.unit(MOMENT).label})"
    return graphs.Graph(title, structure, [], marks, ordinates=ordinates, is_moment=True, height=_HEIGHT)


def _centroid_height(outline: list[tuple[float, float]]) -> float:
    """Of the area between an outline and the axis, taken in strips."""
    area = 0.0
    moment = 0.0
    for (left, first), (right, second) in pairwise(outline):
        height = (first + second) / 2
        area += abs(height * (right - left))
        moment += abs(height * (right - left)) * height / 2
    return moment / area if area else 0.0
