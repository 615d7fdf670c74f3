"""The worst section of a member under a moving load, as for the absolute maximum moment in a span."""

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
from exgen.mechanics.solver.influence import Deck
from exgen.mechanics.solver.moving import both_ways, effect_between, stops, worst

_SCAN = 48
_GOLDEN = (math.sqrt(5) - 1) / 2


def critical_section(deck: Deck, field: str, member: str, load: MovingLoad, sign: int) -> float:
    """The first position in the member at which the field takes its worst value."""
    axis = deck.assembly.axes[member]

    def envelope(position: float) -> float:
        return worst(deck.line(Quantity(field, (member, position))), load, sign).value

    straight_deck = all(panel.member.arch is None for panel in deck.panels)
    is_loaded = any(panel.member.name == member and not panel.member.is_bar for panel in deck.panels)
    candidates = [Ordinate(position, envelope(position)) for position in (0 * axis.span, axis.span)]
    if isinstance(axis, Straight) and not is_loaded and field in ("N", "V", "M"):
        pass  # With no load on it, these are linear along the member, so an end is worst.
    elif isinstance(axis, Straight) and field == "M" and isinstance(load, AxleTrain) and straight_deck:
        candidates += _under_axles(deck, member, axis, load)
    elif deck.assembly.is_symbolic:
        raise ExgenError("the worst section under that load has no formula. Put numbers in place of the symbols.")
    else:
        candidates += _peaks(envelope, axis.span, sign)
    return first_extreme(sorted(candidates, key=lambda found: float(found.position)), sign).position


def _under_axles(deck: Deck, member: str, axis: Straight, load: AxleTrain) -> Iterator[Ordinate]:
    """M is linear between axles, so it peaks under one. There it is a polynomial in the train's position:

    M(0) + s V(0), less the moments of the axles that stand on the member before the section s.
    """
    moment, shear = (deck.line(Quantity(name, (member, 0))) for name in "MV")
    x0, heading = axis.origin[0], 1 if axis.cos > 0 else -1
    for train in both_ways(load):
        for low, high in pairwise(stops(moment, train)):
            start_moment, start_shear = (cast(Polynomial, effect_between(c, train, low, high)) for c in (moment, shear))
            standing = [
                (offset, p) for offset, p in train if 0 < ((low + high) / 2 + offset - x0) / axis.cos < axis.span
            ]
            spend(len(standing) * (30 + len(standing) / 4))
            for offset, _ in standing:
                section = Polynomial((offset - x0, 1)) / axis.cos
                passed = sum(p * (offset - other) for other, p in standing if heading * (offset - other) > 0)
                under = start_moment + section * start_shear - passed
                for position in (low, *under.turning_points(low, high), high):
                    yield Ordinate(section(position), under(position))


def _peaks(envelope: Callable[[float], float], span: float, sign: int) -> Iterator[Ordinate]:
    """Scan the member, then close in on each peak by golden section until its value stops changing."""
    positions = [span * k / _SCAN for k in range(_SCAN + 1)]
    values = [sign * envelope(position) for position in positions]
    near_best = max(values) - 0.1 * abs(max(values))
    peaks = [k for k, value in enumerate(values) if value >= max(near_best, *values[max(k - 1, 0) : k + 2])]
    for k in sorted(peaks, key=lambda k: -values[k])[:6]:
        low, high = positions[max(k - 1, 0)], positions[min(k + 1, _SCAN)]
        inner = low + _GOLDEN * (high - low)
        best = sign * envelope(inner)
        while abs(high - low) > 1e-8 * span:
            trial = low + _GOLDEN * (inner - low)
            if (value := sign * envelope(trial)) > best:
                high, inner, best = inner, trial, value
            else:
                low, high = high, trial
        yield Ordinate(inner, sign * best)
