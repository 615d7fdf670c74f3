"""The standard support symbols.

A symbol is built outward from its joint in the direction `ground`. So each of its points is written as a complex
number whose real part is the depth toward the ground, and whose imaginary part is the distance sideways.
"""

import cmath
import math
from collections.abc import Sequence
from typing import assert_never

from exgen.figures.canvas import Canvas, Style
from exgen.figures.description import support_notes
from exgen.figures.geometry import AROUND, DOWN, LEFT, RIGHT, ROUNDING, SAME_POINT, TURN_LEFT, UP, along, at_angle
from exgen.figures.labels import beside
from exgen.figures.slopes import mark_slope
from exgen.figures.view import View
from exgen.mechanics.model import Support

_TRIANGLE_DEPTH = 3.6
_TRIANGLE_CORNERS = (0, _TRIANGLE_DEPTH + 2.2j, _TRIANGLE_DEPTH - 2.2j)

_PLATE_DEPTH = 0.5
_PLATE_ENDS = (3j, -3j)

_WHEELS_DEPTH = 1.6
_WHEEL_OFFSETS = (1.3j, -1.3j)
_WHEEL_RADIUS = 0.7

_GROUND_REACH = 3.6
_GROUND_ENDS = (_GROUND_REACH * 1j, -_GROUND_REACH * 1j)
# How far a sloping surface runs on past its hatching, to carry the mark of its slope.
_SURFACE_EXTENSION = 10.5
_HATCH_STARTS = tuple((k * 1.3 - 0.3) * 1j for k in range(-2, 4))
_HATCH_STROKE = 1.3 - 1.1j

_SPRING_LENGTH = 8
_SPRING_COILS = tuple(complex(1.8 + 0.9 * k, 1.3 * (-1) ** k) for k in range(6))
_SPRING = (0, 1.35, *_SPRING_COILS, 6.75, _SPRING_LENGTH)

# A rotational spring widens through one turn and three quarters, and so ends below its joint.
_SPIRAL = tuple(cmath.rect(0.8 + k * 0.065, k * math.tau / 24) for k in range(43))
_SPIRAL_ANCHOR_ENDS = (-1.2, 1.2)

_NOTES_GAP = 1.5
# A member crowds a symbol if the cosine of the angle between them is greater than this.
_CROWDED = 0.75
# A bar hangs from its pin if the cosine of its angle from the downward vertical is greater than this.
_HANGS = 0.45


def draw_supports(view: View, *, with_notes: bool = True, with_reaction_angles: bool = False) -> None:
    """The notes give what a symbol cannot show: its slope, its stiffnesses and its settlements.

    A slope is marked on the surface that the support bears on, or else given in words as the angle of the reaction.
    """
    for joint, support in view.structure.supports.items():
        point = view.joints[joint]
        arms = view.arms(joint)
        ground = _ground(support, arms or _arms_before_moving(view, joint, support))
        if support.type == "pin":
            ground = _ground_of_pin(view, joint, arms) or ground
        depth = _draw_symbol(view.canvas, support, point, ground)
        _draw_springs(view.canvas, support, point, arms)
        if not with_notes:
            continue
        if support.angle % 90 and not with_reaction_angles:
            _mark_surface(view.canvas, point + ground * depth, ground)
        notes = support_notes(view, support, with_reaction_angle=with_reaction_angles)
        if notes:
            foot = point + ground * (depth + _NOTES_GAP)
            view.canvas.label(", ".join(notes), beside(foot, [ground, *reversed(AROUND)]))


def _ground_of_pin(view: View, joint: str, arms: Sequence[complex]) -> complex | None:
    """A ceiling or a wall, for a pin from which cables or bars hang or stand out. Otherwise None."""
    structure = view.structure
    members = structure.members_at(joint)
    if all(member.cable for member in members):
        # A cable hangs through the room below its pin, which is therefore on a wall.
        return _clearest([LEFT, RIGHT, UP], [math.copysign(1, arm.real) * RIGHT for arm in arms])
    if not all(member.is_bar for member in members):
        return None
    point = view.joints[joint]
    others = [view.joints[other] for other in structure.supports if other != joint]
    shares_a_wall = any(abs(other.real - point.real) < SAME_POINT for other in others)
    for wall in (LEFT, RIGHT):
        if shares_a_wall and all(along(other - point, wall) < SAME_POINT for other in view.joints.values()):
            return wall
    return UP if all(along(arm, DOWN) > _HANGS for arm in arms) else None


def _arms_before_moving(view: View, joint: str, support: Support) -> Sequence[complex]:
    """A sunk support stands on a bare joint, such as _A for A. A wall must still face the way that it did."""
    original = joint.removeprefix("_")
    if support.type == "fixed" and original in view.joints:
        return view.arms(original)
    return ()


def _mark_surface(canvas: Canvas, middle: complex, ground: complex) -> None:
    """The surface is drawn on, away from the structure: downhill if the ground is below, and uphill if it is above."""
    onward = ground * TURN_LEFT
    if onward.imag * ground.imag < 0:
        onward = -onward
    end = middle + onward * _GROUND_REACH
    far = end + onward * _SURFACE_EXTENSION
    canvas.line([end, far])
    mark_slope(canvas, end, far)


def _ground(support: Support, arms: Sequence[complex]) -> complex:
    """The direction from the joint to what holds it. For a roller or a guide, it is on the line of the reaction."""
    if support.type == "roller":
        return _clearest(_reaction_line(support), arms)
    if support.type == "guided":
        return min(_reaction_line(support), key=lambda direction: along(sum(arms), direction))
    if support.type == "fixed" and len(arms) == 1:
        return -arms[0]
    return _clearest([DOWN, LEFT, RIGHT, UP], arms)


def _reaction_line(support: Support) -> list[complex]:
    """Its two directions, the lower first."""
    direction = at_angle(support.angle)
    if direction.imag < -ROUNDING:
        return [direction, -direction]
    return [-direction, direction]


def _clearest(directions: Sequence[complex], arms: Sequence[complex]) -> complex:
    """The first direction that no member crowds, or else the least crowded."""

    def crowding(direction: complex) -> float:
        return max([_CROWDED, *(along(arm, direction) for arm in arms)])

    return min(directions, key=crowding)


def _draw_symbol(canvas: Canvas, support: Support, point: complex, ground: complex) -> float:
    """Draw all but the springs, and give the depth of the ground from the joint."""
    match support.type:
        case "spring":
            return _SPRING_LENGTH
        case "fixed":
            depth = 0.0
        case "pin":
            _draw_triangle(canvas, point, ground)
            depth = _TRIANGLE_DEPTH
        case "roller":
            _draw_triangle(canvas, point, ground)
            _draw_wheels(canvas, point, ground, _TRIANGLE_DEPTH)
            depth = _TRIANGLE_DEPTH + _WHEELS_DEPTH
        case "guided":
            canvas.line(_facing(ground, point, _PLATE_ENDS), Style.MEMBER)
            _draw_wheels(canvas, point, ground, _PLATE_DEPTH)
            depth = _PLATE_DEPTH + _WHEELS_DEPTH
        case _:
            assert_never(support.type)
    _draw_ground(canvas, point + ground * depth, ground)
    return depth


def _facing(ground: complex, origin: complex, shape: Sequence[complex]) -> list[complex]:
    """The points of a shape that stands at `origin`, turned to face the ground."""
    return [origin + ground * offset for offset in shape]


def _draw_triangle(canvas: Canvas, point: complex, ground: complex) -> None:
    canvas.polygon(_facing(ground, point, _TRIANGLE_CORNERS), Style.HOLLOW)


def _draw_wheels(canvas: Canvas, point: complex, ground: complex, depth: float) -> None:
    """A pair of wheels under something that is `depth` deep."""
    for offset in _WHEEL_OFFSETS:
        canvas.circle(point + ground * (depth + _WHEELS_DEPTH / 2 + offset), _WHEEL_RADIUS)


def _draw_ground(canvas: Canvas, middle: complex, ground: complex) -> None:
    """A line that is hatched on its far side."""
    canvas.line(_facing(ground, middle, _GROUND_ENDS), Style.MEDIUM)
    for start in _facing(ground, middle, _HATCH_STARTS):
        canvas.line([start, start + ground * _HATCH_STROKE])


def _draw_springs(canvas: Canvas, support: Support, point: complex, arms: Sequence[complex]) -> None:
    if support.kx:
        _draw_coil(canvas, point, _clearest([LEFT, RIGHT], arms))
    if support.ky:
        _draw_coil(canvas, point, _clearest([DOWN, UP], arms))
    if support.kr:
        spiral = [point + offset for offset in _SPIRAL]
        canvas.line(spiral)
        canvas.line([spiral[-1] + offset for offset in _SPIRAL_ANCHOR_ENDS], Style.MEDIUM)


def _draw_coil(canvas: Canvas, point: complex, ground: complex) -> None:
    canvas.line(_facing(ground, point, _SPRING), Style.MEDIUM)
    _draw_ground(canvas, point + ground * _SPRING_LENGTH, ground)
