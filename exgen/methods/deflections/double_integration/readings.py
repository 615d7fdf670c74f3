"""Reading slopes, deflections and peaks from the elastic curve, once every constant has its number."""

from exgen.derivation.expressions import At, Expr, length
from exgen.derivation.functions import Expanded, Function
from exgen.derivation.measures import Numbers
from exgen.derivation.values import Value
from exgen.methods.deflections.double_integration import wording
from exgen.methods.deflections.double_integration.curve import ElasticCurve, Interval
from exgen.methods.deflections.lowest_point import Bent, Peak, answer_position, locate, peaks_asked
from exgen.methods.deflections.table.span import Movement
from exgen.methods.statics.cuts import X


def write_curve(curve: ElasticCurve) -> None:
    """In the present step, the deflection of each interval with its constants put in."""
    working = curve.asked.working
    working.say(wording.ELASTIC_CURVE)
    for number, interval in enumerate(curve.intervals, start=1):
        stretch = interval.stretch
        label = wording.IN_INTERVAL(number=number, low=stretch.low, high=stretch.high)
        solved = Function(interval.deflection.symbol, Expanded(interval.deflection).collected())
        working.define(solved, label=label if len(curve.intervals) > 1 else None)


def find_movement(curve: ElasticCurve, movement: Movement) -> Value:
    """A step for one slope or deflection, in the sign that is asked."""
    asked = curve.asked
    title = wording.SLOPE_AT if movement.is_rotation else wording.DEFLECTION_OF
    if movement.side:
        title = wording.SLOPE_BESIDE[movement.side]
    asked.working.step(title(place=asked.name_at(movement.x)))
    asked.working.say(*asked.introductions())
    x = curve.x_of(movement.x)
    return _read(curve, asked.symbol(movement), movement, curve.interval_at(x, movement.side), length(x))


def _read(curve: ElasticCurve, symbol: str, movement: Movement, interval: Interval, x: Expr) -> Value:
    working = curve.asked.working
    if movement.sign < 0:
        working.say_once(wording.CLOCKWISE if movement.is_rotation else wording.DOWNWARD)
    size = _put_in(curve, interval, x, is_slope=movement.is_rotation)
    letter = interval.symbol(is_slope=movement.is_rotation)
    principle = letter if movement.sign > 0 else f"-{letter}"
    moved = movement.sign * (Value("", size) / curve.scale.multiplier)
    return working.find(symbol, moved, movement.measure.over(curve.scale.per), principle)


def _put_in(curve: ElasticCurve, interval: Interval, x: Expr, *, is_slope: bool) -> Value:
    """A line that puts one x into the equation of the slope or of the deflection."""
    function = interval.slope if is_slope else interval.deflection
    symbol = curve.scale.tex + interval.symbol(is_slope=is_slope)
    measure = curve.scale.measure(is_slope=is_slope)
    return curve.asked.working.find(symbol, At(function.expression, X, x), measure, label=wording.PUT(x=Numbers(x)))


def answer_peaks(curve: ElasticCurve) -> dict[str, Peak]:
    """A step for each, which answers both its size and its position. Gives them by their symbols."""
    asked = curve.asked
    working = asked.working
    peaks = {}
    for quantity in peaks_asked(working):
        peak = locate(asked.beam, quantity, [_bent(curve, interval) for interval in curve.intervals])
        interval = curve.intervals[peak.interval]
        working.step(peak.title)
        x = length(curve.x_of(peak.x))
        if peak.is_inside:
            x = _where_level(curve, interval, curve.x_of(peak.x))
        else:
            working.say(wording.PEAK_AT_END(member=quantity.member, x=curve.x_of(peak.x)))
        answer_position(working, asked.beam, quantity, curve.origin, x)
        movement = asked.movement(peak.x, is_rotation=False)
        symbol = asked.peak_symbol(quantity, is_greatest=peak.is_greatest)
        asked.answer_peak(quantity, _read(curve, symbol, movement, interval, x))
        peaks[symbol] = peak
    return peaks


def _bent(curve: ElasticCurve, interval: Interval) -> Bent:
    stretch = interval.stretch
    deflection = Expanded(interval.deflection).polynomial(X).shifted(stretch.low)
    return Bent(curve.origin + stretch.low, curve.origin + stretch.high, deflection)


def _where_level(curve: ElasticCurve, interval: Interval, x: float) -> Value:
    """The root of the slope that is known to be at x. With several intervals, their ends show which holds it."""
    working = curve.asked.working
    stretch = interval.stretch
    working.say_once(wording.LEVEL_AT_PEAK)
    if len(curve.intervals) > 1:
        first = _put_in(curve, interval, length(stretch.low), is_slope=True)
        last = _put_in(curve, interval, length(stretch.high), is_slope=True)
        sentence = wording.CHANGES_SIGN if first.number * last.number < 0 else wording.ZERO_BETWEEN
        working.say(sentence(low=stretch.low, high=stretch.high))
    return working.root("x", interval.slope, X, x, wording.NO_SLOPE(symbol=interval.symbol(is_slope=True)))
