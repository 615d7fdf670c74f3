"""A beam with one face warmer than the other curls into a circular arc, unless it is held."""

from collections.abc import Mapping

from exgen.derivation.expressions import ONE, Expr, Factor, Given, Rival, Term, length
from exgen.derivation.measures import A_LENGTH, Amount
from exgen.derivation.tags import Role, Slip
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.figures.teaching.marks import Distance, Gap, Line, LineStyle, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.strains import Temperature
from exgen.methods.deflections.free_strains import A_CURVATURE, grows, heat_source
from exgen.methods.deflections.table.span import Movement, Span
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.statics.geometry import difference

# In lengths of the slice: how far its warmer face is drawn to grow.
_GREATEST_GROWTH = 0.6


def curls_evenly(beam: Structure) -> bool:
    """Whether every member has the same temperatures and section, so that the whole beam takes one arc."""
    if len(beam.strains) != len(beam.members):
        return False
    kinds = []
    for member in beam.members:
        strains = beam.strains_on(member.name)
        if len(strains) != 1 or not isinstance(strains[0], Temperature) or not strains[0].difference:
            return False
        kinds.append((_faces(beam, member), member.alpha, member.depth))
    return all(kind == kinds[0] for kind in kinds)


def _faces(beam: Structure, member: Member) -> tuple[float, float]:
    """The changes of temperature above and below. A member that is named from right to left has its top below."""
    (change,) = beam.strains_on(member.name)
    assert isinstance(change, Temperature)
    run, _ = beam.axis(member).tangent(0)
    return (change.top, change.bottom) if float(run) > 0 else (change.bottom, change.top)


def find_free_curvature(working: Working, beam: Structure) -> Value:
    """Sagging positive, as M/EI is."""
    member = beam.members[0]
    assert member.depth is not None
    assert member.alpha is not None
    top, bottom = _faces(beam, member)
    depth = Given(member.depth, Role.LENGTH, "d")
    working.say(wording.PRIMARY_CURLS)
    working.draw(lambda: _slice(float(top), float(bottom)))
    working.say(wording.SLICE_TURNS, wording.DEPTH_IS(depth=_as_stated(depth, beam)))
    warmer_below = Given(bottom, Role.STRAIN, r"T_{\text{bottom}}") - Given(top, Role.STRAIN, r"T_{\text{top}}")
    size = Term(Given(member.alpha, Role.STRAIN, r"\alpha") * warmer_below / depth, heat_source(member))
    curvature = working.find("κ", size, A_CURVATURE)
    if not beam.is_symbolic:
        working.say(wording.CURLS_UP if bottom > top else wording.CURLS_DOWN)
    if grows(beam, member):
        working.say(wording.MEAN_IS_FREE)
    return curvature


def _as_stated(depth: Expr, beam: Structure) -> object:
    """A depth is given in millimetres or inches, and is worked in the unit of the spans."""
    amount = Amount(depth, A_LENGTH)
    small = beam.units.small_length
    if beam.is_symbolic or small.label == beam.units.length:
        return amount
    factor = beam.units.to_unit(1, small)
    return wording.DEPTH_CONVERTED(stated=factor * depth.number, small=small.label, factor=factor, depth=amount)


def _slice(top: float, bottom: float) -> Sketch:
    """Its left face is held. It is drawn with a length and a depth of 1."""
    scale = _GREATEST_GROWTH / max(abs(top), abs(bottom))
    top_end = (1 + scale * top, 1)
    bottom_end = (1 + scale * bottom, 0)
    marks: list[Mark] = [
        Line([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)], LineStyle.SOLID),
        Line([top_end, bottom_end], LineStyle.ACCENT),
        Gap((1, 1), top_end, "αT_{top} dx"),
        Line([(1, 0), bottom_end], LineStyle.ACCENT),
        Gap((0, 0.5), (1, 0.5), "dx"),
        Distance((1, 0), bottom_end, "αT_{bottom} dx"),
        Distance((0, 0), (0, 1), "d", "y"),
    ]
    room = Structure({"low": (0, 0), "high": (1 + _GREATEST_GROWTH, 1)}, [Member("low", "high")])
    return Sketch(wording.SLICE_CAPTION, Structure({"_corner": (0, 0)}, []), marks, size=Size.THIRD, scale_of=room)


def find_curling(working: Working, span: Span, curvature: Value, movements: Mapping[str, Movement]) -> dict[str, Value]:
    """Each movement of the arc, by its symbol."""
    origin = span.wall or span.left
    geometry = wording.CANTILEVER_CURLS if span.wall else wording.SIMPLE_SPAN_CURLS
    working.say(geometry(joint=origin))
    found = {}
    for symbol, movement in movements.items():
        x = length(abs(difference(movement.x, span.beam.joints[origin])), "x")
        expression = movement.sign * _on_arc(span, curvature, x, is_rotation=movement.is_rotation)
        label = wording.AT_DISTANCE(x=Amount(x, A_LENGTH))
        found[symbol] = working.find(symbol, expression, movement.measure, label=label)
    return found


def _on_arc(span: Span, curvature: Expr, x: Expr, *, is_rotation: bool) -> Expr:
    """Upward or anticlockwise, at x from the wall or else from the left end."""
    two = Factor(2, Role.COEFFICIENT, [Rival(Slip.NEIGHBOURING_CASE, ONE)])
    if span.wall:
        heading = 1 if span.wall == span.left else -1
        return heading * curvature * x if is_rotation else curvature * x**2 / two
    whole = length(span.length, "L")
    if is_rotation:
        return curvature * (x - whole / two)
    return -curvature * x * (whole - x) / two
