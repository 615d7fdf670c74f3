"""Forces and couples at a point. The arrow shows the sense, so a label has no sign."""

import math
from collections.abc import Sequence

from exgen.figures.couples import draw_couple
from exgen.figures.geometry import RIGHT, SAME_POINT, TURN_LEFT, TURN_RIGHT, UP, along, at_angle
from exgen.figures.labels import beside
from exgen.figures.line_loads import Band
from exgen.figures.slopes import Slope, mark_slope
from exgen.figures.view import View
from exgen.mechanics.loads import ConcentratedLoad, PointLoad
from exgen.mechanics.scalars import hypot
from exgen.mechanics.units import FORCE, MOMENT

# How far an arrow starts and ends from its point. A slanting one is longer, to leave room for its angle.
_ARROW_GAP = 0.9
_ARROW_LENGTH = 11.0
_SLANTING_ARROW_LENGTH = 16.0
# Below this many degrees, a slope triangle needs a still longer arrow to lift it clear of a level member.
_SHALLOW = 45
_SHALLOW_ARROW_LENGTH = 22.0
# How far an arrow stands out of a line load.
_BEYOND_BAND = 7
_ROOM_FOR_LABEL = 4.5
# Ink within this distance of a point is the member's or the support's own.
_OWN_INK = 3
# A member that is behind a force up to this distance would hide its arrow.
_HIDING_LENGTH = 9
# An arrow with a smaller slope than this counts as level.
_NEARLY_LEVEL = 0.1
# The height of an arrow that is raised off its member, and of the tick that it stands on.
_RAISED = 2.4
_RAISING_TICK = 3.4
# A member is in an arrow's way if the cosine of the angle between them is greater than this.
_IN_THE_WAY = 0.6
_IN_THE_WAY_OF_SLANTING = 0.9

# How far the mark of a force's slope keeps from its point.
_SLOPE_CLEARANCE = 2


def draw_concentrated_load(view: View, load: ConcentratedLoad, bands: Sequence[Band]) -> None:
    """A force is drawn as it was given: as a size at an angle, or as two components."""
    point = view.load_point(load)
    if load.angle is None:
        for size, axis in ((load.fx, RIGHT), (load.fy, UP)):
            if size:
                text = load.label or view.amount(size, FORCE)
                draw_force(view, point, axis * math.copysign(1, size), text, bands)
    else:
        text = load.label or view.amount(hypot(load.fx, load.fy), FORCE)
        _draw_force_at_angle(view, point, load.angle, text, bands)
    if load.m:
        draw_couple(view, point, load.label or view.amount(load.m, MOMENT), anticlockwise=float(load.m) > 0)


def _draw_force_at_angle(view: View, point: complex, degrees: float, text: str, bands: Sequence[Band]) -> None:
    direction = at_angle(degrees)
    if not degrees % 90:
        draw_force(view, point, direction, text, bands)
        return
    slope = Slope(direction)
    is_shallow_triangle = slope.triangle is not None and slope.degrees < _SHALLOW
    length = _SHALLOW_ARROW_LENGTH if is_shallow_triangle else _SLANTING_ARROW_LENGTH
    if slope.triangle:
        length += _tallest(bands)
    far = draw_force(view, point, direction, text, bands, length)
    mark_slope(view.canvas, point, far, clearance=_SLOPE_CLEARANCE)


def draw_force(
    view: View, point: complex, direction: complex, text: str, bands: Sequence[Band] = (), length: float = _ARROW_LENGTH
) -> complex:
    """An arrow that pushes on the point or pulls from it. Gives the end that is farther from the point.

    It is made long enough to stand out of any of the `bands` that it crosses.
    """
    canvas = view.canvas
    is_pulling = should_pull(view, point, direction)
    side = direction if is_pulling else -direction
    if _would_vanish_in_member(view, point, direction):
        canvas.line([point, point + _RAISING_TICK * UP])
        point += _RAISED * UP
    band_height = _tallest(bands)
    if _crosses_band(view, point, side, band_height):
        length = max(length, band_height + _BEYOND_BAND)
    length = _length_past(bands, point, side, length)
    near = point + side * _ARROW_GAP
    far = point + side * length
    if is_pulling:
        canvas.arrow(near, far)
    else:
        canvas.arrow(far, near)
    canvas.label(text, beside(far, [side, side * TURN_LEFT, side * TURN_RIGHT]))
    return far


def _tallest(bands: Sequence[Band]) -> float:
    return max((band.height for band in bands), default=0)


def _length_past(bands: Sequence[Band], point: complex, side: complex, length: float) -> float:
    """An arrow goes right through a band that it or its label would reach, such as one that hangs over an arch."""
    for band in bands:
        crossings = band.crossings(point, side)
        if crossings and min(crossings) < length + _ROOM_FOR_LABEL:
            length = max(length, max(crossings) + _BEYOND_BAND)
    return length


def should_pull(view: View, point: complex, direction: complex) -> bool:
    """A force pushes, unless members are more in the way behind its point than ahead of it.

    Where the two sides of a joint are equally free, a horizontal force keeps to the outside of the structure.
    """
    arms = view.arms_at(point)
    if not arms:
        return _is_hung(view, point)
    is_slanting = direction.real * direction.imag != 0
    harmless = _IN_THE_WAY_OF_SLANTING if is_slanting else _IN_THE_WAY
    crowding_behind = max(harmless, *(along(arm, -direction) for arm in arms))
    crowding_ahead = max(harmless, *(along(arm, direction) for arm in arms))
    if crowding_behind != crowding_ahead:
        return crowding_behind > crowding_ahead
    return direction.imag == 0 and along(point - view.centre, direction) > 0


def _is_hung(view: View, point: complex) -> bool:
    """Whether a load on a cable acts there. A cable can only be pulled."""
    loads = [load for cable in view.structure.cables for load in view.structure.loads_on(cable.name)]
    return any(isinstance(load, PointLoad) and abs(view.load_point(load) - point) < SAME_POINT for load in loads)


def _would_vanish_in_member(view: View, point: complex, direction: complex) -> bool:
    """Whether a level force between two joints would be drawn on top of its member."""
    if view.arms_at(point) or abs(direction.imag) >= _NEARLY_LEVEL:
        return False
    return view.canvas.ink.covers(point - _OWN_INK * direction, point - _HIDING_LENGTH * direction)


def _crosses_band(view: View, point: complex, side: complex, band_height: float) -> bool:
    """Whether an arrow on that side of the point would run through a line load."""
    if not band_height or abs(side.imag) <= _NEARLY_LEVEL:
        return False
    just_past_band = band_height + 2
    return view.canvas.ink.touches(point + _OWN_INK * side, point + just_past_band * side)
