"""A beam with one face warmer than the other curls into a circular arc, unless it is held."""

from collections.abc import Mapping

from exgen.derivation.expressions import ONE, Expr, Factor, Rival, length
from exgen.derivation.measures import A_LENGTH, Amount
from exgen.derivation.tags import Role, Slip
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.strains import Temperature
from exgen.methods.deflections.free_strains import find_curvature, grows
from exgen.methods.deflections.table.span import Movement, Span
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.statics.geometry import difference, sign_of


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
    run, _ = beam.axis(member).tangent(0)
    assert member.depth is not None
    working.say(wording.PRIMARY_CURLS, wording.DEPTH_IS(depth=Amount(length(member.depth), A_LENGTH)))
    curvature = find_curvature(working, member, sign_of(run))
    if grows(beam, member):
        working.say(wording.MEAN_IS_FREE)
    return curvature


def find_curling(working: Working, span: Span, curvature: Value, movements: Mapping[str, Movement]) -> dict[str, Value]:
    """Each movement of the arc, by its symbol."""
    origin = span.wall or span.left
    geometry = wording.CANTILEVER_CURLS if span.wall else wording.SIMPLE_SPAN_CURLS
    working.say(geometry(joint=origin, curvature=curvature))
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
