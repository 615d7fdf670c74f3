"""The spans to load for the worst effect, and the value that a uniform load then gives on a curved line."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, Factor, Given, length, total
from exgen.derivation.graph import Ask
from exgen.derivation.measures import Measure
from exgen.derivation.tags import Role, Source
from exgen.derivation.wording import Sentence
from exgen.mechanics.curves.piecewise import Side
from exgen.mechanics.loads import MovingUniform
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import LENGTH
from exgen.methods.moving_loads import wording as moving_wording
from exgen.methods.moving_loads.drawings import standing_on
from exgen.methods.moving_loads.influence_lines import open_extreme
from exgen.methods.moving_loads.line import InfluenceLine, as_factor, stretch_words
from exgen.methods.moving_loads.muller_breslau import wording
from exgen.methods.moving_loads.muller_breslau.beam import Beam, Release
from exgen.methods.moving_loads.muller_breslau.ordinates import Ordinates
from exgen.methods.moving_loads.standing import Standing
from exgen.methods.statics.equilibrium_terms import tagged
from exgen.methods.unsuitable import Unsuitable

_AREA = r"\mathrm{Area}"
# Where the line touches zero, as at a fixed end, its root is known only to this share of the deck.
_DOUBLE_ROOT = 1e-6


class _Strip(NamedTuple):
    low: float
    high: float
    area: Expr


def _choices_on(line: InfluenceLine) -> list[Ask]:
    """Those that rest on the ordinates of this line alone."""
    choices = []
    for ask in line.deck.working.request.asks:
        is_on_line = all(each.name == "influence" and each.effect == line.effect for each in ask.quantities)
        if ask.kind == "choice" and ask.quantities and is_on_line:
            choices.append(ask)
    return choices


def _sign_chosen(line: InfluenceLine, ask: Ask) -> int:
    """The sign of the line, if the right options are just the members where it has one sign. Otherwise 0."""
    for sign in (1, -1):
        if ask.chosen and set(ask.chosen) == set(_members_of_sign(line, sign)):
            return sign
    return 0


def reads_only_signs(line: InfluenceLine) -> bool:
    """Whether the signs of the line settle each choice on it."""
    choices = _choices_on(line)
    return bool(choices) and all(_sign_chosen(line, ask) for ask in choices)


def tell_signs(line: InfluenceLine, beam: Beam, release: Release) -> None:
    """Of the line of a reaction, span by span away from the lifted support."""
    working = line.deck.working
    lifted = [span.name for span in beam.spans if release.joint in (span.left, span.right)]
    working.say(wording.ONLY_SIGNS(spans=lifted))
    leftward = [(span, span.right) for span in reversed(beam.spans) if span.high < release.x]
    rightward = [(span, span.left) for span in beam.spans if span.low > release.x]
    for span, support in [*leftward, *rightward]:
        rises = line.curve((span.low + span.high) / 2) > 0
        working.say((wording.RISES_IN if rises else wording.DIPS_IN)(joint=support, span=span.name))


def conclude_choices(line: InfluenceLine) -> None:
    for ask in _choices_on(line):
        line.deck.working.conclude(_verdict(line, ask), *ask.quantities)


def _verdict(line: InfluenceLine, ask: Ask) -> Sentence:
    chosen = list(ask.chosen)
    sign = _sign_chosen(line, ask)
    if sign:
        line.deck.working.say_once(wording.LOAD_ADDS(effect=line.words))
        return (wording.LOAD_FOR_GREATEST if sign > 0 else wording.LOAD_FOR_LEAST)(spans=chosen)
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


def cover_curved_line(ordinates: Ordinates, quantity: Quantity) -> None:
    line = ordinates.shape.line
    working = line.deck.working
    load = working.structure.moving[quantity.moving_load]
    if not isinstance(load, MovingUniform) or load.length is not None:
        raise Unsuitable("on a curved line it places only a uniform load that may cover any part of the deck.")
    sign, symbol = open_extreme(line, quantity)
    stretches = _stretches(line, sign)
    if stretches:
        words = [stretch_words(low, high) for low, high in stretches]
        working.say((moving_wording.COVER_POSITIVE if sign > 0 else moving_wording.COVER_NEGATIVE)(stretches=words))
        standing = Standing(covered=stretches, w=load.w)
        working.draw(lambda: standing_on(line, standing, [], moving_wording.COVERED_CAPTION))
    else:
        working.say(moving_wording.NOTHING_TO_COVER)
    strips = [_strip(ordinates, low, high) for stretch in stretches for low, high in _smooth_parts(line, *stretch)]
    if any(end not in line.edges for stretch in stretches for end in stretch):
        working.say_once(wording.CROSSES_ZERO)
    if strips:
        working.say_once(wording.SIMPSON)
        if not ordinates.shape.has_straight_part:
            working.say_once(wording.ZERO_AT_SUPPORTS)
    ordinates.tabulate()
    measure = Measure(line.per_unit_load.dimension.times(LENGTH))
    terms = []
    for number, (low, high, expression) in enumerate(strips, 1):
        label = wording.AREA_OF_STRETCH(low=line.deck.place(low), high=line.deck.place(high))
        area = working.find(f"{_AREA}_{{{number}}}", expression, measure, wording.SIMPSON_FORMULA, label)
        terms.append(tagged(Factor(area, Role.AREA), Source(number, moving_wording.STRIP(low=low, high=high))))
    value = working.find(symbol, Given(load.w, Role.INTENSITY, "w") * total(terms), line.measure)
    working.answer(quantity, value, line.sign)


def _smooth_parts(line: InfluenceLine, low: float, high: float) -> Iterable[tuple[float, float]]:
    return pairwise([low, *(x for x in line.edges if low < x < high), high])


def _strip(ordinates: Ordinates, low: float, high: float) -> _Strip:
    """By Simpson's rule, which is exact for a cubic."""
    shape = ordinates.shape

    def at_end(x: float, side: Side) -> Expr:
        if shape.beam.is_supported_at(x):
            return as_factor(shape.straight.ordinate(x, side))
        return as_factor(ordinates.at(x, side)) if x in shape.line.edges else ZERO

    heights = at_end(low, "after") + 4 * as_factor(ordinates.at((low + high) / 2)) + at_end(high, "before")
    return _Strip(low, high, length(high - low) / 6 * heights)
