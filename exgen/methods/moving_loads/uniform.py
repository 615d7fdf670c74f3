"""The worst position of a uniform load on an influence line."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from exgen.derivation.expressions import ONE, ZERO, At, Expr, Factor, Given, Rival, Unnamed, fraction, length, total
from exgen.derivation.measures import A_LENGTH, Amount, Measure
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Relation, Unknown, Value
from exgen.mechanics.curves.piecewise import Side
from exgen.mechanics.loads import MovingUniform
from exgen.mechanics.scalars import SAME_PLACE, is_zero
from exgen.mechanics.units import LENGTH
from exgen.methods.moving_loads import wording
from exgen.methods.moving_loads.drawings import standing_on
from exgen.methods.moving_loads.line import InfluenceLine, as_factor, stretch_words
from exgen.methods.moving_loads.standing import Placed, Standing
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.cuts import X
from exgen.methods.statics.equilibrium_terms import tagged

# A rival is mentioned only if its area is less by enough to show in four figures.
_VISIBLY_LESS = 0.999
_AREA = r"\mathrm{Area}"


class _End(NamedTuple):
    """One end of a covered stretch. `place` is its x as the working has it, and `ordinate` the line's height there."""

    place: Expr
    ordinate: Expr

    @property
    def x(self) -> float:
        return self.place.number


def place_uniform(line: InfluenceLine, load: MovingUniform, sign: int, symbol: str) -> Placed:
    """`sign` is 1 for the greatest value, and −1 for the least."""
    working = line.deck.working
    stretches = _all_of_one_sign(line, sign) if load.length is None else _under_patch(line, load.length, sign)
    places = [end.place for stretch in stretches for end in stretch]
    named = {place.symbol: place.number for place in places if isinstance(place, Value | Unknown)}
    standing = Standing(covered=[(first.x, last.x) for first, last in stretches], w=load.w, named_points=named)
    outlines = [_outline(line, first, last) for first, last in stretches]
    points = [(end.x, end.ordinate.number) for outline in outlines for end in outline]
    if stretches:
        working.draw(lambda: standing_on(line, standing, points, wording.COVERED_CAPTION))
    strips = [strip for outline in outlines for strip in _strips(line, outline)]
    areas = []
    for number, strip in enumerate(strips, 1):
        area = _area(line, strip, _AREA if len(strips) == 1 else f"{_AREA}_{{{number}}}")
        areas.append(tagged(Factor(area, Role.AREA), Source(number, wording.STRIP(low=strip[0].x, high=strip[-1].x))))
    value = working.find(symbol, Given(load.w, Role.INTENSITY, "w") * total(areas), line.measure)
    if load.length is not None and len(strips) == 2:
        _compare_with_centred(line, load.length, strips[0][-1], abs(total(areas).number))
    return Placed(standing, value)


def _all_of_one_sign(line: InfluenceLine, sign: int) -> list[tuple[_End, _End]]:
    working = line.deck.working
    stretches = [stretch for stretch in line.curve.signed_stretches(1.0) if stretch.sign == sign]
    if not stretches:
        working.say(wording.NOTHING_TO_COVER)
        return []
    ends = [(_boundary(line, low, "after"), _boundary(line, high, "before")) for low, high, _ in stretches]
    if line.deck.is_same(stretches[0].end - stretches[0].start, line.deck.length):
        working.say(wording.COVER_ALL if len(working.structure.supports) <= 2 else wording.COVER_EVERY_SPAN)
        return ends
    words = [stretch_words(low, high) for low, high, _ in stretches]
    working.say((wording.COVER_POSITIVE if sign > 0 else wording.COVER_NEGATIVE)(stretches=words))
    if is_level_beam(working.structure) and len(working.structure.members) == 1 and len(stretches) == 1:
        working.say_once(wording.REST_IS_OFF)
    return ends


def _is_corner(line: InfluenceLine, x: float) -> bool:
    return any(line.deck.is_same(x, edge) for edge in line.edges)


def _corner(line: InfluenceLine, x: float, side: Side) -> _End:
    return _End(length(x), as_factor(line.ordinate(x, side)))


def _boundary(line: InfluenceLine, x: float, side: Side) -> _End:
    """A corner, or a point where the line crosses zero."""
    if _is_corner(line, x):
        return _corner(line, x, side)
    deck = line.deck
    if deck.name_at(x) in deck.working.structure.supports:
        return _End(length(deck.names[deck.name_at(x)]), ZERO)
    low, high, _ = line.segment_at(x, side)
    if low not in line.crossings:
        working = line.deck.working
        near = _size_of(line.ordinate(low, "after"))
        far = _size_of(line.ordinate(high, "before"))
        working.say(wording.CROSSING(place=line.deck.place(low), width=high - low, near=near, far=far))
        distance = Value("s", length(high - low) * near / (near + far), A_LENGTH)
        line.crossings[low] = Value("x_{0}", length(low) + distance, A_LENGTH)
        working.show_together(distance, line.crossings[low])
    return _End(line.crossings[low], ZERO)


def _size_of(ordinate: Value) -> Value:
    return Value("", -ordinate if ordinate.stored < 0 else ordinate)


def _under_patch(line: InfluenceLine, patch: float, sign: int) -> list[tuple[_End, _End]]:
    deck = line.deck
    working = deck.working
    left = _worst_left_end(line, patch, sign)
    right = left + patch
    if sign * line.curve.area(left, right) <= 0 or is_zero(line.curve.area(left, right), patch):
        working.say(wording.NOTHING_TO_COVER)
        return []
    corners = [x for x in (left, right) if _is_corner(line, x)]
    if corners or left < 0 or right > deck.length:
        if corners:
            corner = max(corners, key=lambda x: max(sign * line.curve(x, "before"), sign * line.curve(x, "after")))
            sentence = wording.LEFT_END_AT if corner == left else wording.RIGHT_END_AT
            word = wording.POSITIVE if sign > 0 else wording.NEGATIVE
            working.say(sentence(sign=word, place=deck.place(corner), low=max(left, 0), high=min(right, deck.length)))
        first = _patch_end(line, length(max(left, 0)), "after")
        return [(first, _patch_end(line, length(min(right, deck.length)), "before"))]
    working.say(wording.EQUAL_ENDS(length=patch))
    start = Unknown("x_{1}", A_LENGTH)
    at_left = At(line.segment_at(left, "after").function, X, start)
    at_right = At(line.segment_at(right, "before").function, X, start + length(patch))
    working.solve([Relation(wording.EQUAL_ORDINATES, at_left, at_right)], [start])
    end = working.find("x_{2}", start + length(patch), A_LENGTH, label=wording.RIGHT_END)
    if len(line.segments) == 2 and not line.curve(0) and is_zero(line.curve(deck.length), line.curve.peak()):
        peak = line.segments[0].high
        working.say(
            wording.SAME_RATIO(place=deck.place(peak), part=peak - left, length=patch, left=peak, span=deck.length)
        )
    return [(_patch_end(line, start, "after"), _patch_end(line, end, "before"))]


def _patch_end(line: InfluenceLine, place: Expr, side: Side) -> _End:
    x = place.number
    if _is_corner(line, x):
        return _corner(line, x, side)
    ordinate = line.ordinate_at(line.segment_at(x, side), place)
    line.deck.working.show(ordinate, label=wording.LOAD_END[side])
    return _End(place, as_factor(ordinate))


def _worst_left_end(line: InfluenceLine, patch: float, sign: int) -> float:
    """The area is extreme where an end of the patch is at a corner, or where its ends have equal ordinates."""

    def height(x: float, side: Side) -> float:
        probe = x + (1 if side == "after" else -1) * SAME_PLACE * line.deck.length
        return line.curve(x, side) if 0 < probe < line.deck.length else 0.0

    stops = sorted(edge - back for edge in line.edges for back in (0, patch))
    candidates = list(stops)
    for low, high in pairwise(stops):
        first_gain = height(low + patch, "after") - height(low, "after")
        last_gain = height(high + patch, "before") - height(high, "before")
        if first_gain * last_gain < 0 and not is_zero(first_gain - last_gain, line.curve.peak()):
            candidates.append(low + (high - low) * first_gain / (first_gain - last_gain))
    return max(candidates, key=lambda x: round(sign * line.curve.area(x, x + patch), 10))


def _outline(line: InfluenceLine, first: _End, last: _End) -> list[_End]:
    """The two ends and the corners between. A jump stands twice, once for each side."""
    outline = [first]
    for x in line.edges:
        if first.x < x < last.x and not line.deck.is_same(x, first.x) and not line.deck.is_same(x, last.x):
            outline.append(_corner(line, x, "before"))
            if line.jumps_at(x):
                outline.append(_corner(line, x, "after"))
    return [*outline, last]


def _strips(line: InfluenceLine, outline: Sequence[_End]) -> list[Sequence[_End]]:
    """Trapezoids, by their two ends; or one triangle by its three corners, where the outline is just that."""
    if outline[0].ordinate is ZERO and outline[-1].ordinate is ZERO:
        apex = max(outline, key=lambda end: abs(end.ordinate.number))
        triangle = (outline[-1].x - outline[0].x) * apex.ordinate.number / 2
        sloping = line.curve.area(outline[0].x, outline[-1].x)
        if is_zero(triangle - sloping, sloping):
            return [(outline[0], apex, outline[-1])]
    return [pair for pair in pairwise(outline) if not line.deck.is_same(pair[0].x, pair[1].x)]


def _area(line: InfluenceLine, strip: Sequence[_End], symbol: str) -> Value:
    first, last = strip[0], strip[-1]
    is_triangle = first.ordinate is ZERO or last.ordinate is ZERO
    is_derived = isinstance(first.place, Value | Unknown) or isinstance(last.place, Value | Unknown)
    base = Unnamed(last.place - first.place) if is_derived else length(last.x - first.x)
    half = Factor(fraction(1, 2), Role.AREA, [Rival(Slip.WRONG_AREA, ONE)])
    label = (wording.TRIANGLE if is_triangle else wording.TRAPEZOID)(low=first.x, high=Amount(last.x, A_LENGTH))
    expression = half * base * total(end.ordinate for end in strip)
    return line.deck.working.find(symbol, expression, _area_measure(line), label=label)


def _area_measure(line: InfluenceLine) -> Measure:
    return Measure(line.per_unit_load.dimension.times(LENGTH))


def _compare_with_centred(line: InfluenceLine, patch: float, peak: _End, worst: float) -> None:
    """The position that students most often take for the worst."""
    deck = line.deck
    xs = (peak.x - patch / 2, peak.x + patch / 2)
    is_within = not any(xs[0] <= edge <= xs[1] for edge in line.edges if not deck.is_same(edge, peak.x))
    if not is_within or line.jumps_at(peak.x) or abs(line.curve.area(*xs)) > _VISIBLY_LESS * worst:
        return
    left, right = (line.ordinate_at(line.segment_at(x, "after"), length(x)) for x in xs)
    deck.working.show_together(left, right, label=wording.CENTRED_ORDINATES(place=deck.place(peak.x)))
    half = fraction(1, 2) * length(patch / 2)
    area = half * (Unnamed(left) + peak.ordinate) + half * (peak.ordinate + Unnamed(right))
    measure = _area_measure(line)
    deck.working.find(_AREA, area, measure, label=wording.CENTRED_AREA(worst=Amount(worst, measure)))
