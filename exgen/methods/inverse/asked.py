"""Answering the parts from the values that the diagram, its slopes and its areas have given."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, length
from exgen.derivation.measures import A_LENGTH, Amount
from exgen.derivation.working import Working
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import LineLoad
from exgen.mechanics.quantities import MOMENT_PEAKS, Quantity
from exgen.mechanics.scalars import SAME_PLACE, is_zero
from exgen.methods.inverse import wording
from exgen.methods.inverse.areas import Peak, distance_in, moment_curve
from exgen.methods.inverse.readings import MEASURES, Interval, heading_of
from exgen.methods.inverse.slopes import value_within
from exgen.methods.numeric.actions import line_direction
from exgen.methods.numeric.forces import field_of
from exgen.methods.statics.cuts import X
from exgen.methods.statics.geometry import difference
from exgen.methods.statics.loading import Loading

_EXTREME_SHEARS = ("max_V", "min_V", "at_max_V", "at_min_V")


class _Known(NamedTuple):
    """A value of V or M, at the distance `x` from the left end of an interval."""

    interval: Interval
    x: Expr
    size: Expr


def answer_from_diagram(loading: Loading, intervals: list[Interval], peaks: Sequence[Peak]) -> None:
    """Lengths, and V and M as far as they are known."""
    working = loading.working
    fields = intervals[0].values
    for quantity in working.open("length"):
        working.answer(quantity, length(loading.structure.axis(quantity.member).span))
    for quantity in working.open(*fields):
        _answer_section(working, intervals, quantity)
    for quantity in working.open(*_EXTREME_SHEARS, *MOMENT_PEAKS):
        if field_of(quantity) in fields:
            _answer_extreme(loading, intervals, peaks, quantity)
    if "M" in fields:
        for quantity in working.open("contraflexure"):
            _answer_contraflexure(loading, intervals, quantity)


def answer_other_reactions(loading: Loading, couples: Mapping[Point, Expr]) -> None:
    """A fixing moment that is the whole couple at its support, and the reactions that nothing calls for."""
    working = loading.working
    structure = loading.structure
    for quantity in working.open("Rm"):
        couple = couples.get(structure.joints[quantity.joint])
        if quantity not in loading.restraints:
            working.answer(quantity, ZERO)
        elif couple is not None and is_zero(couple.number - loading.forces.reaction(quantity), couple.number):
            working.answer(quantity, couple)
    pushes = [line_direction(structure, load)[0] if isinstance(load, LineLoad) else load.fx for load in structure.loads]
    has_sloping_support = any(reaction.name == "R" for reaction in loading.restraints)
    if working.open("Rx", "N") and not any(pushes) and not has_sloping_support:
        working.say(wording.NOTHING_ALONG)
        for quantity in working.open("Rx", "N"):
            working.answer(quantity, ZERO)


def _open_step(working: Working) -> None:
    if not working.has_said(wording.READ_ALONG):
        working.step(wording.AT_SECTIONS)
        working.say_once(wording.READ_ALONG)


def _sign_of(working: Working, interval: Interval, field: str) -> int:
    """What turns a value into the solver's signs."""
    return heading_of(working.structure, interval.member) if field == "M" else 1


def _answer_section(working: Working, intervals: list[Interval], quantity: Quantity) -> None:
    field = quantity.name
    position = quantity.position if quantity.has_position else 0
    interval, x = _place_of(working, intervals, quantity, position)
    values = interval.values[field]
    if not x:
        found = values[0]
    elif not difference(x, interval.span):
        found = values[-1]
    else:
        _open_step(working)
        label = wording.SECTION(distance=Amount(x, A_LENGTH), point=interval.left.name)
        found = working.find(field, value_within(interval, field, x), MEASURES[field], label=label)
    working.answer(quantity, found, _sign_of(working, interval, field))


def _place_of(
    working: Working, intervals: list[Interval], quantity: Quantity, position: float
) -> tuple[Interval, float]:
    """The interval that holds a section of the quantity's member, and the distance from its left end."""
    structure = working.structure
    member = structure.member(quantity.member)
    axis = structure.axis(member)
    x, _ = axis.point(position)
    own = [interval for interval in intervals if interval.member is member]
    slack = SAME_PLACE * axis.span
    holding = [interval for interval in own if interval.left.at[0] - slack <= x <= interval.right.at[0] + slack]
    is_to_the_right = (quantity.side != "before") == (heading_of(structure, member) > 0)
    interval = holding[-1] if is_to_the_right else holding[0]
    return interval, difference(x, interval.left.at[0])


def _answer_extreme(loading: Loading, intervals: list[Interval], peaks: Sequence[Peak], quantity: Quantity) -> None:
    """It stays open if it is neither at the end of an interval nor one of the `peaks`."""
    working = loading.working
    field = field_of(quantity)
    size_asked = Quantity(quantity.name.removeprefix("at_"), quantity.arguments)
    size = loading.forces.value(size_asked)
    position = loading.forces.value(Quantity(f"at_{size_asked.name}", quantity.arguments))
    candidates = [_Known(peak.interval, peak.x, peak.moment) for peak in peaks if field == "M"]
    for interval in intervals:
        values = interval.values[field]
        candidates += [_Known(interval, ZERO, values[0]), _Known(interval, length(interval.span), values[-1])]
    for known in candidates:
        interval = known.interval
        if interval.member.name != quantity.member:
            continue
        sign = _sign_of(working, interval, field)
        is_there = abs(distance_in(loading, interval, position) - known.x.number) <= 1e-7 * interval.span
        if is_there and is_zero(sign * known.size.number - size, loading.forces.scale * interval.span):
            if quantity == size_asked:
                working.answer(quantity, _as_extreme(working, candidates, quantity, known.size, sign), sign)
            else:
                _answer_position(working, quantity, interval, known.x)
            return


def _as_extreme(working: Working, candidates: list[_Known], quantity: Quantity, size: Expr, sign: int) -> Expr:
    """A moment that the areas gave is named as the extreme, so that it is boxed only once it is known to be that."""
    if field_of(quantity) != "M" or not working.has_said(wording.AREA_RULE):
        return size
    is_greatest = ("max" in quantity.name) == (sign > 0)
    symbol = r"M_{\max}" if is_greatest else r"M_{\min}"
    sizes = [known.size.number for known in candidates]
    is_overall = size.number == (max(sizes) if is_greatest else min(sizes))
    return working.find(
        symbol, size, MEASURES["M"], label=None if is_overall else wording.IN_MEMBER(member=quantity.member)
    )


def _answer_position(working: Working, quantity: Quantity, interval: Interval, x: Expr) -> None:
    """A position is asked from the member's first joint."""
    start = interval.member.start
    offset = difference(interval.left.at[0], working.structure.joints[start][0])
    if not offset and x is not ZERO:
        working.answer(quantity, x)
        return
    _open_step(working)
    is_rightward = heading_of(working.structure, interval.member) > 0
    position = length(abs(offset)) + (x if is_rightward else -x)
    working.answer(quantity, working.find("s", position, A_LENGTH, label=wording.FROM_JOINT(joint=start)))


def _answer_contraflexure(loading: Loading, intervals: list[Interval], quantity: Quantity) -> None:
    working = loading.working
    interval, distance = _place_of(working, intervals, quantity, loading.forces.value(quantity))
    x: Expr = length(distance)
    if distance and difference(distance, interval.span):
        _open_step(working)
        label = wording.NO_MOMENT_IN(interval=interval.name, point=interval.left.name)
        x = working.root("x", moment_curve(interval), X, distance, label)
    _answer_position(working, quantity, interval, x)
