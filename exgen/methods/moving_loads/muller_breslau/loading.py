"""The spans to load for the worst effect, and the value that a uniform load then gives on a curved line."""

from collections.abc import Iterator
from itertools import pairwise

from exgen.derivation.expressions import Expr, Factor, Given, Unnamed, fraction, length, total
from exgen.derivation.functions import Function, Integral
from exgen.derivation.graph import Ask
from exgen.derivation.measures import Measure
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.loads import MovingUniform
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import LENGTH
from exgen.methods.moving_loads import wording as moving_wording
from exgen.methods.moving_loads.drawings import standing_on
from exgen.methods.moving_loads.influence_lines import open_extreme
from exgen.methods.moving_loads.line import InfluenceLine, as_factor
from exgen.methods.moving_loads.muller_breslau import wording
from exgen.methods.moving_loads.muller_breslau.beam import Span
from exgen.methods.moving_loads.muller_breslau.bending import BentShape
from exgen.methods.moving_loads.standing import Standing
from exgen.methods.statics.cuts import X
from exgen.methods.statics.equilibrium_terms import tagged
from exgen.methods.unsuitable import Unsuitable

_AREA = r"\mathrm{Area}"
# Where the line touches zero, as at a fixed end, its root is known only to this share of the deck.
_DOUBLE_ROOT = 1e-6


def conclude_choices(line: InfluenceLine) -> None:
    """For each choice that rests on the ordinates of this line alone."""
    working = line.deck.working
    for ask in working.request.asks:
        is_on_line = all(each.name == "influence" and each.effect == line.effect for each in ask.quantities)
        if ask.kind == "choice" and ask.quantities and is_on_line:
            working.conclude(_verdict(line, ask), *ask.quantities)


def _verdict(line: InfluenceLine, ask: Ask) -> Sentence:
    chosen = list(ask.chosen)
    for sign, sentence in ((1, wording.LOAD_FOR_GREATEST), (-1, wording.LOAD_FOR_LEAST)):
        if chosen and set(chosen) == set(_members_of_sign(line, sign)):
            line.deck.working.say_once(wording.LOAD_ADDS(effect=line.words))
            return sentence(spans=chosen)
    return wording.CHOSEN(options=chosen) if chosen else wording.NONE_CHOSEN


def _members_of_sign(line: InfluenceLine, sign: int) -> list[str]:
    """Those that make up all of the line with this sign. None do if it changes sign inside a member."""
    deck = line.deck
    names = []
    for low, high in _stretches(line, sign):
        if not all(any(deck.is_same(end, x) for x in deck.joints.values()) for end in (low, high)):
            return []
        for member in deck.working.structure.members:
            if low < (deck.joints[member.start] + deck.joints[member.end]) / 2 < high:
                names.append(member.name)
    return names


def _stretches(line: InfluenceLine, sign: int) -> list[tuple[float, float]]:
    """An end that differs from a corner only by rounding error is put on that corner."""

    def snapped(x: float) -> float:
        return next((edge for edge in line.edges if abs(edge - x) < _DOUBLE_ROOT * line.deck.length), x)

    found = [(snapped(low), snapped(high)) for low, high, own in line.curve.signed_stretches(1.0) if own == sign]
    return [(low, high) for low, high in found if low < high]


def cover_curved_line(shape: BentShape, quantity: Quantity) -> None:
    line = shape.line
    working = line.deck.working
    load = working.structure.moving[quantity.moving_load]
    if not isinstance(load, MovingUniform) or load.length is not None:
        raise Unsuitable("on a curved line it places only a uniform load that may cover any part of the deck.")
    sign, symbol = open_extreme(line, quantity)
    stretches = _stretches(line, sign)
    if stretches:
        words = [moving_wording.STRETCH(low=low, high=high) for low, high in stretches]
        working.say((moving_wording.COVER_POSITIVE if sign > 0 else moving_wording.COVER_NEGATIVE)(stretches=words))
        standing = Standing(covered=stretches, w=load.w)
        working.draw(lambda: standing_on(line, standing, [], moving_wording.COVERED_CAPTION))
    else:
        working.say(moving_wording.NOTHING_TO_COVER)
    terms = []
    for number, (low, high) in enumerate(_strips(shape, stretches), 1):
        area = _area(shape, low, high, f"{_AREA}_{{{number}}}")
        terms.append(tagged(Factor(area, Role.AREA), Source(number, moving_wording.STRIP(low=low, high=high))))
    value = working.find(symbol, Given(load.w, Role.INTENSITY, "w") * total(terms), line.measure)
    working.answer(quantity, value, line.sign)


def _strips(shape: BentShape, stretches: list[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    """Each whole span, and each part of a segment in what is left."""
    for low, high in stretches:
        whole = [span for span in shape.beam.spans if low <= span.low and span.high <= high]
        cuts = [x for x in shape.line.edges if low < x < high and not any(each.low < x < each.high for each in whole)]
        yield from pairwise([low, *cuts, high])


def _area(shape: BentShape, low: float, high: float, symbol: str) -> Value:
    line = shape.line
    working = line.deck.working
    measure = Measure(line.per_unit_load.dimension.times(LENGTH))
    span = shape.span_at((low + high) / 2)
    if span and (low, high) == (span.low, span.high):
        working.say_once(wording.SPAN_AREA_RULE)
        return working.find(symbol, _span_area(shape, span), measure, label=wording.AREA_OF_SPAN(span=span.name))
    working.say_once(wording.PART_OF_A_SPAN)
    function = line.segment_at((low + high) / 2, "after").function
    area = Integral(Function("η", function.expression), X, length(low), length(high))
    return working.find(symbol, area, measure, label=wording.AREA_OF_STRETCH(low=low, high=high))


def _span_area(shape: BentShape, span: Span) -> Expr:
    """The trapezoids under its straight part, and the area under its deflection."""
    straight = shape.straight
    corners = [span.low, *(x for x in straight.edges if span.low < x < span.high), span.high]
    trapezoids = []
    for low, high in pairwise(corners):
        heights = as_factor(straight.ordinate(low, "after")) + as_factor(straight.ordinate(high, "before"))
        trapezoids.append(fraction(1, 2) * length(high - low) * heights)
    moments = total(Unnamed(shape.moments[joint]) for joint in (span.left, span.right) if joint in shape.moments)
    bending = length(span.length) ** 3 * moments / (24 * shape.ratio(span) * shape.divisor)
    chord = tagged(total(trapezoids), Source("chord", wording.THE_STRAIGHT_PART))
    return chord + tagged(-bending, Source("bending", wording.THE_BENDING))
