"""The moments from the areas of the shear diagram, and their peaks where the shear is zero."""

from typing import NamedTuple

from exgen.derivation.expressions import ZERO, At, Expr, fraction, length, total
from exgen.derivation.functions import Integral
from exgen.derivation.measures import A_LENGTH, A_MOMENT, SAGGING, Amount
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.mechanics.scalars import is_zero
from exgen.methods.inverse import wording
from exgen.methods.inverse.readings import Interval, Station, side_symbol
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.cuts import X
from exgen.methods.statics.loading import Loading

_A_BENDING_MOMENT = A_MOMENT.sensed(SAGGING)


class PlacedCouple(NamedTuple):
    """An anticlockwise couple, at this distance to the right of the origin."""

    size: Value
    x: float


class Peak(NamedTuple):
    """A turning point of the moment, at the distance `x` from the left end of its interval."""

    interval: Interval
    x: Value
    moment: Value


def shear_area(interval: Interval) -> Expr:
    shears = interval.values["V"]
    if "V" in interval.curves:
        return Integral(interval.curves["V"], X, 0, length(interval.span))
    if len(shears) == 1:
        return shears[0] * interval.length
    return total(shears) / 2 * interval.length


def find_moments(working: Working, intervals: list[Interval], couple: PlacedCouple | None) -> None:
    """At the ends of the intervals, from left to right."""
    working.step(wording.MOMENTS)
    working.say_once(wording.AREA_RULE)
    first = intervals[0].left
    moment = Value(f"M_{{{first.name}}}", ZERO, _A_BENDING_MOMENT)
    if not _stands_at(couple, first):
        working.show(moment, label=wording.FREE_TO_TURN(point=first.name))
    for interval in intervals:
        left = interval.left
        if couple and _stands_at(couple, left):
            working.say(wording.COUPLE_STEPS(point=left.name))
            before = ZERO if left is first else moment
            label = wording.JUST_RIGHT(point=left.name)
            moment = working.find(side_symbol("M", left, "R"), before - couple.size, _A_BENDING_MOMENT, label=label)
        right = interval.right
        symbol = side_symbol("M", right, "L") if _stands_at(couple, right) else f"M_{{{right.name}}}"
        label = wording.OVER_INTERVAL(interval=interval.name)
        at_right = working.find(symbol, moment + shear_area(interval), _A_BENDING_MOMENT, label=label)
        interval.values["M"] = [moment, at_right]
        interval.curves["M"] = moment_curve(interval)
        moment = at_right
    if not _stands_at(couple, intervals[-1].right):
        working.say(wording.CLOSES(point=intervals[-1].right.name))
    working.say(wording.SHAPE_RULE)
    if any("V" in interval.curves for interval in intervals):
        working.say(wording.CUBIC_RULE)


def _stands_at(couple: PlacedCouple | None, station: Station) -> bool:
    return couple is not None and is_zero(couple.x - station.at[0], 1 + abs(couple.x))


def moment_curve(interval: Interval) -> Expr:
    """The moment at its left end, and the area of the shear over the distance x from there."""
    if "M" in interval.curves:
        return interval.curves["M"]
    curve = interval.values["M"][0] + interval.values["V"][0] * X
    if interval.loads:
        curve -= interval.loads[0] * X**2 / 2
    if len(interval.loads) == 2:
        curve -= (interval.loads[1] - interval.loads[0]) * X**3 / (6 * interval.length)
    return curve


def distance_in(loading: Loading, interval: Interval, position: float) -> float:
    """From the interval's left end, of a position along its member."""
    x, _ = loading.structure.axis(interval.member).point(position)
    return x - interval.left.at[0]


def find_peaks(loading: Loading, intervals: list[Interval]) -> list[Peak]:
    """A step that finds each turning point, and names the greatest moments."""
    working = loading.working
    working.step(wording.GREATEST_MOMENTS, wording.PEAK_RULE)
    peaks = []
    for interval in intervals:
        peaks += [_find_peak(working, interval, x) for x in _zeros_of_shear(loading, interval)]
    _name_greatest(loading, intervals, peaks)
    return peaks


def _zeros_of_shear(loading: Loading, interval: Interval) -> list[float]:
    """Those inside the interval, as distances from its left end."""
    zeros = []
    margin = 1e-6 * interval.span
    for piece in loading.forces.field(interval.member.name, "M").pieces:
        for position in piece.curve.turning_points(piece.start + margin, piece.end - margin):
            x = distance_in(loading, interval, position)
            if 0 < x < interval.span:
                zeros.append(x)
    return sorted(zeros) if interval.loads else []


def _find_peak(working: Working, interval: Interval, distance: float) -> Peak:
    label = wording.NO_SHEAR_IN(interval=interval.name, point=interval.left.name)
    if "V" in interval.curves:
        x = working.root("x", interval.curves["V"], X, distance, label)
        size: Expr = At(moment_curve(interval), X, x)
    else:
        shear = interval.values["V"][0]
        x = working.find("x", shear / interval.loads[0], A_LENGTH, label=label)
        size = interval.values["M"][0] + fraction(1, 2) * shear * x
    moment = working.find(statics_wording.PEAK_SYMBOL, size, _A_BENDING_MOMENT, label=wording.AREA_TO_PEAK)
    return Peak(interval, x, moment)


def _name_greatest(loading: Loading, intervals: list[Interval], peaks: list[Peak]) -> None:
    places: dict[Value, object] = {}
    for interval in intervals:
        places[interval.values["M"][0]] = interval.left.name
        places[interval.values["M"][-1]] = interval.right.name
    for peak in peaks:
        places[peak.moment] = wording.PAST(distance=Amount(peak.x), point=peak.interval.left.name)
    scale = loading.forces.scale * sum(interval.span for interval in intervals)
    most = max(places, key=lambda moment: moment.number)
    least = min(places, key=lambda moment: moment.number)
    if most.number > 0 and not is_zero(most.number, scale):
        loading.working.say(wording.MOST_SAGGING(moment=Amount(most), place=places[most]))
    if least.number < 0 and not is_zero(least.number, scale):
        loading.working.say(wording.MOST_HOGGING(moment=Amount(least), place=places[least]))
