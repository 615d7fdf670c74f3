"""Under one couple, the free and the fixing moment diagrams are two triangles each.

Both diagrams may change sign, so a centroid of the whole could lie off the beam. Each triangle keeps its own.
"""

from collections.abc import Sequence
from typing import NamedTuple

from exgen.derivation.expressions import Expr, Unnamed, fraction, length, total
from exgen.derivation.measures import A_LENGTH, A_MOMENT, SAGGING, Measure, Numbers
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching import graphs
from exgen.figures.teaching.layout import Stack
from exgen.figures.teaching.marks import Area, Distance, Mark
from exgen.mechanics.units import MOMENT, RIGIDITY
from exgen.methods.deflections.macaulay.beam import Beam
from exgen.methods.deflections.macaulay.terms import COUPLE, Curve
from exgen.methods.statics.bodies import distance_label

IDEA = Sentence(
    "The bending moment is the free moment, which the couple would cause on a simple span, plus a triangle from each "
    "end moment. Neither end turns or sinks. So by the two moment-area theorems, the areas of all these must add up "
    "to zero, and so must their moments about <joint>."
)
_BEFORE = Sentence("The free moment just before the couple:")
_PAST = Sentence("Just past it:")
_TRIANGLES = Sentence(
    r"A triangle's area is $\tfrac{1}{2}$ × base × height, sagging positive. Its centroid is a third of the base from "
    r"its tall side, and $\bar{x}$ is the distance to it from <joint>. The units are <force> and <length>."
)
_HEADINGS = tuple(map(Sentence, ("Triangle", "Area $A$", r"$\bar{x}$", r"$A\,\bar{x}$")))
_WORKED = Sentence("$<numbers> = <result>$")
_AREAS = Sentence(r"$\sum A$:")
_MOMENTS = Sentence(r"$\sum A\,\bar{x}$:")
_CAPTION = "The parts of the bending moment ({unit}), each row to its own scale. A dot marks each centroid."
_FREE_TITLE = "Free moment"
_END_TITLE = "From M_{{{joint}}}"

# Of each diagram, in millimetres.
_FREE_HEIGHT = 16
_END_HEIGHT = 8


class _Triangle(NamedTuple):
    """It has its `height` at x = `tall`, and comes to nothing at x = `thin`."""

    height: Expr
    tall: float
    thin: float
    area: Value
    arm: Value


def is_one_couple(loads: Curve) -> bool:
    """Whether the only load is a couple within the span, in numbers."""
    beam = loads.beam
    if beam.structure.is_symbolic or [term.power for term in loads.terms] != [COUPLE]:
        return False
    return beam.joint_at(loads.terms[0].start) not in (beam.origin, beam.far_end)


def check_triangles(working: Working, free: Curve, near: Expr, far: Expr) -> None:
    """`free` is the moment on a simple span, and `near` and `far` are the sagging moments at the ends."""
    beam = free.beam
    _, couple = free.terms
    at = couple.start
    before = working.find("h_{1}", free.before(at).at(at), A_MOMENT.sensed(SAGGING), label=_BEFORE)
    past = working.find("h_{2}", before + couple.size, A_MOMENT.sensed(SAGGING), label=_PAST)
    triangles = [
        _triangle(1, before, tall=at, thin=0),
        _triangle(2, past, tall=at, thin=beam.length),
        _triangle(3, near, tall=0, thin=beam.length),
        _triangle(4, far, tall=beam.length, thin=0),
    ]
    working.draw(lambda: _diagrams(beam, triangles))
    units = beam.structure.units
    working.say(_TRIANGLES(joint=beam.origin, force=units.force, length=units.length))
    moments = [Value("", each.area * each.arm) for each in triangles]
    rows = []
    for number, (each, moment) in enumerate(zip(triangles, moments, strict=True), start=1):
        rows.append([str(number), _worked(each.area), _worked(each.arm), moment])
    working.table(_HEADINGS, rows)
    working.check(_AREAS, Unnamed(total(each.area for each in triangles)))
    working.check(_MOMENTS, total(moments))


def _triangle(number: int, height: Expr, *, tall: float, thin: float) -> _Triangle:
    base = length(abs(tall - thin))
    area = Value(f"A_{{{number}}}", fraction(1, 2) * base * height, Measure(RIGIDITY))
    arm = length(tall) + fraction(1, 3) * base if thin else fraction(2, 3) * base
    return _Triangle(height, tall, thin, area, Value("", arm, A_LENGTH))


def _worked(value: Value) -> Sentence:
    return _WORKED(numbers=Numbers(value.expression), result=Numbers(value))


def _diagrams(beam: Beam, triangles: Sequence[_Triangle]) -> Stack:
    *free, near, far = triangles
    panels = [
        _graph(_FREE_TITLE, beam, free, _FREE_HEIGHT),
        _graph(_END_TITLE.format(joint=beam.origin), beam, [near], _END_HEIGHT),
        _graph(_END_TITLE.format(joint=beam.far_end), beam, [far], _END_HEIGHT),
    ]
    caption = _CAPTION.format(unit=beam.structure.units.unit(MOMENT).label)
    return Stack(caption, panels, [beam.point(x)[0] for x in (0, beam.length)])


def _graph(title: str, beam: Beam, triangles: Sequence[_Triangle], drawn_height: float) -> graphs.Graph:
    marks: list[Mark] = []
    ordinates = []
    for each in triangles:
        origin, tall, thin, middle = (beam.point(x)[0] for x in (0, each.tall, each.thin, each.arm.number))
        height = each.height.number
        centroid = (middle, height / 3)
        marks.append(Area([(thin, 0), (tall, height), (tall, 0)], each.area.symbol, centroid))
        marks.append(Distance((origin, 0), centroid, distance_label(each.arm.number, beam.structure)))
        ordinates.append(graphs.Value(tall, height))
    return graphs.Graph(title, beam.structure, [], marks, ordinates=ordinates, is_moment=True, height=drawn_height)
