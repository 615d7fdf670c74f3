"""Chains of dimensions that fix every joint, load and marked section."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from exgen.figures.drawings import Mark
from exgen.figures.view import View
from exgen.mechanics.loads import LineLoad, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.units import LENGTH


def draw_dimensions(view: View, marks: Sequence[Mark]) -> None:
    structure = view.structure
    xs, ys = ([point[k] for point in structure.joints.values()] for k in (0, 1))
    for member in structure.members:
        axis = view.axes[member.name]
        stops = _distinct(dimensioned_stops(structure, member.name, marks), view)
        points = [axis.point(stop) for stop in stops]
        heading = view.heading(member.name, 0)
        if member.arch or abs(heading.imag) < 1e-9:
            xs += [x for x, _ in points]
        elif abs(heading.real) < 1e-9:
            ys += [y for _, y in points]
        elif len(stops) > 2:
            side = -1j * heading * (1 if heading.real > 0 else -1)
            ticks = [view.at(member.name, stop) + 7 * side for stop in stops]
            _chain(view, stops, ticks, side)
    view.canvas.place_labels()
    low, high = view.canvas.bounds()
    xs, ys = _distinct(xs, view), _distinct(ys, view)
    _chain(view, xs, [complex(view.paper((x, 0)).real, low.imag - 3.5) for x in xs], -1j)
    _chain(view, ys, [complex(high.real + 5.5, view.paper((0, y)).imag) for y in ys], 1 + 0j)


def dimensioned_stops(structure: Structure, member: str, marks: Sequence[Mark]) -> list[float]:
    span = structure.axis(member).span
    stops = [0 * span, span, *(mark.at for mark in marks if mark.member == member)]
    for load in structure.loads:
        if isinstance(load, PointLoad | LineLoad) and load.member == member:
            stops += [load.at] if isinstance(load, PointLoad) else load.extent(span)
    return stops


def _distinct(values: Iterable[float], view: View) -> list[float]:
    by_place = {round(float(value) * view.scale, 5): value for value in values}
    return [by_place[place] for place in sorted(by_place)]


def _chain(view: View, values: list[float], ticks: list[complex], side: complex) -> None:
    """`side` points away from the structure."""
    if len(ticks) < 2:
        return
    canvas = view.canvas
    canvas.line([ticks[0], ticks[-1]])
    for tick in ticks:
        canvas.line([tick - 3 * side, tick + 1.2 * side])
        canvas.line([tick - side * (0.8 + 0.8j), tick + side * (0.8 + 0.8j)], "medium")
    for (before, after), (start, end) in zip(pairwise(values), pairwise(ticks), strict=True):
        canvas.label(view.amount(after - before, LENGTH), [((start + end) / 2, side)])
