"""Chains of dimensions that fix every joint, load and marked section.

One chain under the figure gives every x, and one to its right gives every y. A sloping member with something on it
has a chain of its own, since positions are measured along it.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from exgen.figures.canvas import Style
from exgen.figures.drawings import MarkedSection
from exgen.figures.geometry import DOWN, RIGHT, ROUNDING, TURN_LEFT, TURN_RIGHT
from exgen.figures.labels import Place
from exgen.figures.view import View
from exgen.mechanics.model import Structure
from exgen.mechanics.units import LENGTH

# How far a chain stands from the rest of the figure, or from its sloping member.
_GAP_BELOW = 3.5
_GAP_TO_RIGHT = 5.5
_GAP_FROM_MEMBER = 7

# A tick is a witness line, which reaches in toward the structure and a little out, and a slash across the chain.
_WITNESS_IN = 3
_WITNESS_OUT = 1.2
_HALF_SLASH = 0.8 + 0.8j

# Values that agree to this many decimals of a millimetre on paper share a tick.
_DECIMALS = 5


class _Tick(NamedTuple):
    """A coordinate or a position in the structure, and the point of the chain that stands for it."""

    value: float
    point: complex


def dimensioned_stops(structure: Structure, member: str, marks: Sequence[MarkedSection]) -> list[float]:
    """The positions along a member that its dimensions fix: its ends, then its marks, then its loads."""
    span = structure.axis(member).span
    # The start is a formula where the span is one.
    stops = [0 * span, span]
    stops += [mark.at for mark in marks if mark.member == member]
    for load in structure.loads_on(member):
        stops += load.stops(span)
    return stops


def draw_dimensions(view: View, marks: Sequence[MarkedSection]) -> None:
    structure = view.structure
    xs = [x for x, _ in structure.joints.values()]
    ys = [y for _, y in structure.joints.values()]
    for member in structure.members:
        stops = _distinct(view, dimensioned_stops(structure, member.name, marks))
        points = [view.axes[member.name].point(stop) for stop in stops]
        heading = view.heading(member.name, 0)
        if member.arch or abs(heading.imag) < ROUNDING:
            xs += [x for x, _ in points]
        elif abs(heading.real) < ROUNDING:
            ys += [y for _, y in points]
        elif len(stops) > 2:
            _draw_sloping_chain(view, member.name, stops)
    _draw_outer_chains(view, _distinct(view, xs), _distinct(view, ys))


def _distinct(view: View, values: Iterable[float]) -> list[float]:
    """In rising order, with one value for each place on paper."""
    by_place = {round(float(value) * view.scale, _DECIMALS): value for value in values}
    return [by_place[place] for place in sorted(by_place)]


def _draw_sloping_chain(view: View, member: str, stops: Sequence[float]) -> None:
    """It runs under the member."""
    heading = view.heading(member, 0)
    side = heading * (TURN_RIGHT if heading.real > 0 else TURN_LEFT)
    ticks = [_Tick(value=stop, point=view.at(member, stop) + _GAP_FROM_MEMBER * side) for stop in stops]
    _draw_chain(view, ticks, side)


def _draw_outer_chains(view: View, xs: Sequence[float], ys: Sequence[float]) -> None:
    """They run outside all that is drawn so far, labels included."""
    view.canvas.place_labels()
    bounds = view.canvas.bounds()
    below = bounds.bottom - _GAP_BELOW
    to_right = bounds.right + _GAP_TO_RIGHT
    _draw_chain(view, [_Tick(value=x, point=complex(view.paper((x, 0)).real, below)) for x in xs], DOWN)
    _draw_chain(view, [_Tick(value=y, point=complex(to_right, view.paper((0, y)).imag)) for y in ys], RIGHT)


def _draw_chain(view: View, ticks: Sequence[_Tick], side: complex) -> None:
    """`side` points away from the structure."""
    if len(ticks) < 2:
        return
    canvas = view.canvas
    canvas.line([ticks[0].point, ticks[-1].point])
    for tick in ticks:
        canvas.line([tick.point - side * _WITNESS_IN, tick.point + side * _WITNESS_OUT])
        canvas.line([tick.point - side * _HALF_SLASH, tick.point + side * _HALF_SLASH], Style.MEDIUM)
    for tick, following in pairwise(ticks):
        middle = (tick.point + following.point) / 2
        canvas.label(view.amount(following.value - tick.value, LENGTH), [Place(middle, side)])
