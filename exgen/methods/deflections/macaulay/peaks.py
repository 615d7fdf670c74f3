"""Where the deflection or the moment is greatest: where the bracket equation one step before it is zero."""

from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, length
from exgen.derivation.functions import Expanded, root_near
from exgen.derivation.measures import A_LENGTH, A_MOMENT, SAGGING, Amount, Measure
from exgen.derivation.values import Relation, Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.units import RIGIDITY
from exgen.methods.deflections.lowest_point import DEFLECTION_PEAKS
from exgen.methods.deflections.macaulay import wording
from exgen.methods.deflections.macaulay.beam import Beam
from exgen.methods.deflections.macaulay.drawings import peak_sketch
from exgen.methods.deflections.macaulay.readings import ElasticCurve, answer_deflection
from exgen.methods.deflections.macaulay.terms import Curve
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.cuts import X
from exgen.methods.unsuitable import Unsuitable


class Peak(NamedTuple):
    """It is at `x`, which is `position` along its member, in the interval from `low` to `high`."""

    member: Member
    position: float
    x: float
    low: float
    high: float
    is_inside: bool


def answer_peaks(curve: ElasticCurve, names: tuple[str, ...]) -> None:
    """One step answers both the size of a peak and its position."""
    working = curve.supports.loading.working
    for quantity in working.open(*names):
        if working.structure.is_symbolic:
            raise Unsuitable("it finds a peak only in numbers.")
        if quantity not in working.open():
            continue
        size_asked = Quantity(quantity.name.removeprefix("at_"), quantity.arguments)
        if quantity.name in DEFLECTION_PEAKS:
            _find_deflection(curve, size_asked)
        else:
            _find_moment(curve, size_asked)


def _find_deflection(curve: ElasticCurve, asked: Quantity) -> None:
    loading = curve.supports.loading
    working = loading.working
    beam = curve.supports.beam
    is_highest = asked.name == "max_uy"
    peak = _locate(curve.deflection, asked.member, is_greatest=is_highest)
    working.step((wording.HIGHEST_POINT if is_highest else wording.LOWEST_POINT)(member=asked.member))
    if peak.is_inside:
        working.say(wording.LEVEL_AT_PEAK)
        _choose_interval(working, curve.slope, peak)
    x = _find_position(working, curve.slope, peak, asked, wording.NO_SLOPE)
    size = curve.deflection.past(peak.low).opened(x)
    support = beam.structure.supports.get(beam.joint_at(peak.x))
    if support and not support.settles:
        size = ZERO
    is_downward = working.asked_sign(asked) < 0
    subscript = r"_{\max}" if is_downward != is_highest else r"_{\min}"
    answer_deflection(curve, asked, size, subscript, wording.PUT_IN_DEFLECTION(x=Amount(x, A_LENGTH)))
    label = ("δ" if is_downward else "v") + subscript.replace("\\", "")
    working.draw(lambda: peak_sketch(loading, beam, asked.member, peak.position, label))


def _find_moment(curve: ElasticCurve, asked: Quantity) -> None:
    working = curve.supports.loading.working
    sign = curve.moment_sign(asked.member)
    is_greatest = (asked.name == "max_M") == (sign > 0)
    peak = _locate(curve.moment, asked.member, is_greatest=is_greatest)
    terms = curve.moment.past(peak.low)
    if (terms.polynomial()(peak.x) > 0) == is_greatest:
        title = statics_wording.GREATEST_SAGGING if is_greatest else statics_wording.GREATEST_HOGGING
    else:
        title = statics_wording.GREATEST if is_greatest else statics_wording.LEAST
    working.step(title(field="M", member=asked.member))
    if peak.is_inside:
        working.say(wording.NO_SHEAR_AT_PEAK(low=peak.low, high=peak.high))
    x = _find_position(working, curve.moment.derivative(), peak, asked, wording.NO_SHEAR)
    symbol = r"M_{\max}" if is_greatest else r"M_{\min}"
    working.answer(asked, working.find(symbol, terms.opened(x), A_MOMENT.sensed(SAGGING)), sign)


def _locate(curve: Curve, name: str, *, is_greatest: bool) -> Peak:
    """Of equal peaks, it is the first along the member."""
    beam = curve.beam
    member = beam.structure.member(name)
    intervals = curve.intervals(*sorted((beam.x_of(member.start), beam.x_of(member.end))))
    along = _along_member(curve, member, intervals)
    position = (along.maximum() if is_greatest else along.minimum()).position
    scale = max((abs(term.size.number) * beam.length**term.power for term in curve.terms), default=0.0)
    if is_zero(along.peak(), scale):
        position = 0.0
    x = beam.x_along(name, position)
    holding = [(low, high) for low, high in intervals if not beam.is_before(x, low) and not beam.is_before(high, x)]
    # At a couple the moment has two values, one in each interval.
    choose = max if is_greatest else min
    low, high = choose(holding, key=lambda interval: curve.past(interval[0]).polynomial()(x))
    return Peak(member, position, x, low, high, beam.is_before(low, x) and beam.is_before(x, high))


def _along_member(curve: Curve, member: Member, intervals: list[tuple[float, float]]) -> Piecewise:
    first = curve.beam.x_of(member.start)
    way = curve.beam.way_of(member)
    pieces = []
    for low, high in intervals[::way]:
        start, end = sorted((abs(low - first), abs(high - first)))
        pieces.append(Piece(start, end, curve.past(low).polynomial().shifted(first, way)))
    return Piecewise(tuple(pieces))


def _choose_interval(working: Working, slope: Curve, peak: Peak) -> None:
    """The slope where a bracket opens shows on which side of it the peak lies."""
    beam = slope.beam
    for x in (peak.low, peak.high):
        if beam.joint_at(x) in (peak.member.start, peak.member.end):
            continue
        there = working.find(r"EI\,v'", slope.at(x), Measure(RIGIDITY), label=wording.SLOPE_AT_BREAK(x=x))
        if there.number:
            working.say((wording.RISING if there.number > 0 else wording.FALLING)(joint=beam.origin))
    working.say(wording.PEAK_IN(low=peak.low, high=peak.high))
    if any(term.start for term in slope.terms):
        starts = [term.start for term in slope.past(peak.low).terms if term.start]
        working.say_once(wording.BRACKETS_OPEN(start=starts[-1]) if starts else wording.BRACKETS_CLOSED)


def _find_position(working: Working, derivative: Curve, peak: Peak, size_asked: Quantity, label: Sentence) -> Expr:
    x: Expr
    if peak.is_inside:
        x = _root(working, derivative.past(peak.low), peak, label)
    else:
        working.say(statics_wording.PEAK_AT_BREAK(x=peak.x))
        x = length(peak.x)
    position_asked = Quantity(f"at_{size_asked.name}", size_asked.arguments)
    if position_asked in working.open():
        working.answer(position_asked, _from_first_joint(working, derivative.beam, peak.member, x))
    return x


def _root(working: Working, derivative: Curve, peak: Peak, label: Sentence) -> Value:
    equation = derivative.opened()
    expanded = Expanded(equation)
    working.state(Relation(label, equation))
    sizes = expanded.polynomial(X).coefficients
    if any(term.start or term.power > 1 for term in derivative.terms):
        working.state(Relation(wording.COLLECTED, expanded.collected()))
    if len(sizes) == 3 and all(sizes) and sizes[2] < 0:
        working.state(Relation(wording.SIGNS_CHANGED, Expanded(-equation).collected()))
    which = None
    if not sizes[0]:
        which = wording.ROOT_AFTER_DIVIDING
    elif any(sizes[2:]):
        which = wording.ROOT_INSIDE
    root = working.find("x", root_near(expanded, X, peak.x), A_LENGTH, label=which)
    beam = derivative.beam
    wall = beam.structure.supports.get(beam.far_end)
    is_up_to_wall = wall and wall.type == "fixed" and not wall.settles and beam.is_same(peak.high, beam.length)
    if label is wording.NO_SLOPE and is_up_to_wall and len(sizes) == 3 and sizes[2]:
        working.say(wording.OTHER_ROOT(x=beam.length, joint=beam.far_end))
    return root


def _from_first_joint(working: Working, beam: Beam, member: Member, x: Expr) -> Value:
    if member.start == beam.origin and isinstance(x, Value):
        return x
    position = beam.way_of(member) * (x - length(beam.x_of(member.start)))
    return working.find("s", position, A_LENGTH, label=statics_wording.POSITION_FROM(joint=member.start))
