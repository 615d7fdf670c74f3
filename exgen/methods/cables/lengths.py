"""The length of any cable, segment by segment."""

from exgen.derivation.expressions import Call, Expr, Term, length, sqrt, total
from exgen.derivation.functions import Integral
from exgen.derivation.measures import A_LENGTH, A_NUMBER, Numbers
from exgen.derivation.tags import Source
from exgen.derivation.values import Value
from exgen.methods.cables import wording
from exgen.methods.cables.bodies import vertical_function
from exgen.methods.cables.sags import Sags
from exgen.methods.cables.suspension import Segment, Suspension
from exgen.methods.cables.tensions import Section
from exgen.methods.statics.cuts import X
from exgen.methods.statics.geometry import difference
from exgen.methods.statics.patches import intensity
from exgen.methods.unsuitable import Unsuitable


def require_numbers(suspension: Suspension) -> None:
    if suspension.structure.is_symbolic:
        raise Unsuitable("it finds the length of a curved cable only in numbers.")


def inverse_sinh(slope: Expr) -> Expr:
    """As a logarithm, which every calculator has."""
    return Call("ln", slope + sqrt(1 + slope**2))


def length_term(name: str, size: Value) -> Expr:
    """The length of one stretch, as a term of the whole."""
    return Term(size, Source(name, wording.LENGTH_OF(segment=name)))


def find_length(suspension: Suspension, pull: Expr, sags: Sags, sections: list[Section]) -> None:
    working = suspension.working
    working.step(wording.LENGTH)
    lengths = _straight_lengths(suspension, sags)
    for segment in suspension.segments:
        if not segment.is_straight:
            require_numbers(suspension)
            own = [section for section in sections if section.segment is segment]
            lengths[segment.low] = _curved_length(suspension, pull, own[0], own[-1])
    terms = [length_term(_name(suspension, segment), lengths[segment.low]) for segment in suspension.segments]
    whole = working.find("S", total(terms), A_LENGTH, label=wording.IN_ALL)
    for quantity in working.open("cable_length"):
        working.answer(quantity, whole)


def _name(suspension: Suspension, segment: Segment) -> str:
    return suspension.stretch_name(segment.low, segment.high)


def _straight_lengths(suspension: Suspension, sags: Sags) -> dict[float, Value]:
    """A table of them. Each is listed under the x at which its segment starts."""
    working = suspension.working
    lengths = {}
    rows = []
    for segment in suspension.segments:
        if not segment.is_straight:
            continue
        name = _name(suspension, segment)
        shallow, deep = sorted((sags.at(segment.low), sags.at(segment.high)), key=lambda sag: float(sag.number))
        fall = Value(f"h_{{{name}}}", deep - shallow, A_LENGTH)
        size = Value(f"s_{{{name}}}", sqrt(segment.run**2 + fall**2), A_LENGTH)
        lengths[segment.low] = size
        rows.append([name, segment.run, Numbers(fall.expression), fall, size])
    if rows:
        unit = "" if suspension.structure.is_symbolic else f"({suspension.structure.units.length})"
        working.say(wording.STRAIGHT_LENGTHS)
        sizes = [wording.FALL(unit=unit), wording.HYPOTENUSE(unit=unit)]
        working.table([wording.SEGMENT, wording.RUN(unit=unit), wording.SAG_DIFFERENCE, *sizes], rows)
    return lengths


def _curved_length(suspension: Suspension, pull: Expr, first: Section, last: Section) -> Value:
    working = suspension.working
    segment = first.segment
    name = _name(suspension, segment)
    symbol = f"s_{{{name}}}"
    working.say_once(wording.CURVED_LENGTH)
    if difference(segment.first, segment.last):
        secant = sqrt(1 + (vertical_function(segment, first.vertical) / pull) ** 2)
        along = Integral(secant, X, length(segment.low), length(segment.high))
        return working.find(symbol, along, A_LENGTH, label=wording.NUMERICALLY(segment=name))
    working.say_once(wording.PARABOLIC_LENGTH)
    primitives = []
    for number, section in enumerate((first, last), start=1):
        slope = working.find(
            f"t_{{{number}}}", section.vertical / pull, A_NUMBER, label=wording.SLOPE_IN(place=section.place)
        )
        primitives.append(working.find(f"F_{{{number}}}", slope * sqrt(1 + slope**2) + inverse_sinh(slope), A_NUMBER))
    at_start, at_end = primitives
    return working.find(symbol, pull / (2 * intensity(segment.first)) * (at_start - at_end), A_LENGTH)
