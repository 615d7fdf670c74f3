"""The worst section of a member under a moving load, as for the absolute maximum moment in a span.

The envelope gives, for each section, the worst effect there over all positions of the load. `sign` is 1 in a search
for the greatest effect, and -1 for the least.
"""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import cast

from exgen.errors import ExgenError
from exgen.mechanics.axes import Straight
from exgen.mechanics.curves.piecewise import Ordinate, first_extreme
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.effort import spend
from exgen.mechanics.loads import AxleTrain, MovingLoad
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.solver.element import INTERNAL_FORCES
from exgen.mechanics.solver.influence import Deck
from exgen.mechanics.solver.moving import Train, both_ways, effect_between, stops, worst

_SCAN_STEPS = 48
# A peak of the scan is looked at closely if it is within this share of the highest, and among the few highest.
_NEAR_HIGHEST = 0.1
_MAX_PEAKS = 6
# A peak is located to this share of the member's length.
_PRECISION = 1e-8
_GOLDEN = (math.sqrt(5) - 1) / 2

_Envelope = Callable[[float], float]


def critical_section(deck: Deck, field: str, member: str, load: MovingLoad, sign: int) -> float:
    """The first position in the member at which the field takes its worst value."""
    axis = deck.assembly.axes[member]

    def envelope(position: float) -> float:
        return worst(deck.line(Quantity(field, (member, position))), load, sign).value

    is_deck_straight = all(panel.member.arch is None for panel in deck.panels)
    is_loaded = any(panel.member.name == member and not panel.member.is_bar for panel in deck.panels)
    candidates = [Ordinate(end, envelope(end)) for end in (0 * axis.span, axis.span)]
    if isinstance(axis, Straight) and not is_loaded and field in INTERNAL_FORCES:
        pass  # With no load on it, these are linear along the member, so an end is worst.
    elif isinstance(axis, Straight) and field == "M" and isinstance(load, AxleTrain) and is_deck_straight:
        candidates += _moments_under_axles(deck, member, axis, load)
    elif deck.assembly.is_symbolic:
        raise ExgenError("the worst section under that load has no formula. Put numbers in place of the symbols.")
    else:
        candidates += _peaks(envelope, axis.span, sign)
    candidates.sort(key=lambda candidate: float(candidate.position))
    return first_extreme(candidates, sign).position


def _moments_under_axles(deck: Deck, member: str, axis: Straight, load: AxleTrain) -> Iterator[Ordinate]:
    """M is linear between axles, so it peaks under one. There it is a polynomial in the train's position:

    M(0) + s V(0), less the moments of the axles that stand on the member before the section s.
    """
    moment_line = deck.line(Quantity("M", (member, 0)))
    shear_line = deck.line(Quantity("V", (member, 0)))
    start_x, _ = axis.origin
    heading = 1 if axis.cos > 0 else -1
    for train in both_ways(load):
        for low, high in pairwise(stops(moment_line, train)):
            start_moment = cast(Polynomial, effect_between(moment_line, train, low, high))
            start_shear = cast(Polynomial, effect_between(shear_line, train, low, high))
            on_member = _axles_on_member(train, (low + high) / 2, axis)
            spend(len(on_member) * (30 + len(on_member) / 4))
            for offset, _ in on_member:
                section = Polynomial((offset - start_x, 1)) / axis.cos
                passed = sum(force * (offset - other) for other, force in on_member if heading * (offset - other) > 0)
                moment = start_moment + section * start_shear - passed
                for position in (low, *moment.turning_points(low, high), high):
                    yield Ordinate(section(position), moment(position))


def _axles_on_member(train: Train, position: float, axis: Straight) -> Train:
    start_x, _ = axis.origin
    return [(offset, force) for offset, force in train if 0 < (position + offset - start_x) / axis.cos < axis.span]


def _peaks(envelope: _Envelope, span: float, sign: int) -> Iterator[Ordinate]:
    """Scan the member, then close in on each peak that may be the highest."""
    positions = [span * step / _SCAN_STEPS for step in range(_SCAN_STEPS + 1)]
    heights = [sign * envelope(position) for position in positions]
    high_enough = max(heights) - _NEAR_HIGHEST * abs(max(heights))
    peaks = []
    for step, height in enumerate(heights):
        nearby = heights[max(step - 1, 0) : step + 2]
        if height >= high_enough and height >= max(nearby):
            peaks.append(step)
    peaks.sort(key=lambda step: heights[step], reverse=True)
    for step in peaks[:_MAX_PEAKS]:
        low = positions[max(step - 1, 0)]
        high = positions[min(step + 1, _SCAN_STEPS)]
        yield _golden_section(envelope, sign, low, high, tolerance=_PRECISION * span)


def _golden_section(envelope: _Envelope, sign: int, far: float, near: float, tolerance: float) -> Ordinate:
    """The peak between two positions, in either order.

    The best point so far divides the bracket in the golden ratio, and is closer to the `near` end. Each trial is in
    the longer part, and the worse of the two points becomes an end.
    """
    best = far + _GOLDEN * (near - far)
    best_height = sign * envelope(best)
    while abs(near - far) > tolerance:
        trial = far + _GOLDEN * (best - far)
        height = sign * envelope(trial)
        if height > best_height:
            near = best
            best = trial
            best_height = height
        else:
            far = near
            near = trial
    return Ordinate(best, sign * best_height)
