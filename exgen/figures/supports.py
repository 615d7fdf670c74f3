"""The standard support symbols."""

import cmath
import math

from exgen.figures.canvas import AROUND, Canvas
from exgen.figures.view import View
from exgen.mechanics.model import Support
from exgen.mechanics.scalars import format_number, is_formula
from exgen.mechanics.units import LENGTH, LINE_LOAD, MOMENT, parse_unit


def draw_supports(view: View, *, with_data: bool = True) -> None:
    for joint, support in view.structure.supports.items():
        point, arms, canvas = view.joints[joint], view.arms(joint), view.canvas
        ground = _ground(support, arms)
        if support.type in ("pin", "roller"):
            canvas.line([point, point + ground * (3.6 + 2.2j), point + ground * (3.6 - 2.2j)], "hollow", closed=True)
        if support.type == "guided":
            canvas.line([point + 3j * ground, point - 3j * ground], "member")
        depth = {"pin": 3.6, "roller": 3.6, "guided": 0.5}.get(support.type, 0)
        if support.type in ("roller", "guided"):
            for side in (1.3j, -1.3j):
                canvas.circle(point + ground * (depth + 0.8 + side), 0.7)
            depth += 1.6
        if support.type != "spring":
            _hatch(canvas, point + ground * depth, ground)
        _springs(canvas, point, support, arms)
        if with_data and (data := support_data(view, support)):
            foot = point + ground * (depth + 1.5 if support.type != "spring" else 9.5)
            canvas.label(", ".join(data), [(foot, ground), *((foot, side) for side in AROUND[::-1])])


def _clearest(choices: tuple[complex, ...], arms: list[complex]) -> complex:
    """The first direction that no member crowds, or else the least crowded."""
    return min(choices, key=lambda way: max(0.75, *((arm / way).real for arm in arms)))


def _ground(support: Support, arms: list[complex]) -> complex:
    """The direction from the joint to what holds it."""
    if support.type in ("roller", "guided"):
        line = cmath.rect(1, math.radians(support.angle))
        line = -line if line.imag < -1e-9 else line
        if support.type == "guided":
            return min((-line, line), key=lambda way: (sum(arms) / way).real)
        return _clearest((-line, line), arms)
    if support.type == "fixed" and len(arms) == 1:
        return -arms[0]
    return _clearest((-1j, -1, 1, 1j), arms)


def _hatch(canvas: Canvas, middle: complex, ground: complex) -> None:
    canvas.line([middle + 3.6j * ground, middle - 3.6j * ground], "medium")
    for k in range(-2, 4):
        start = middle + (k * 1.3 - 0.3) * 1j * ground
        canvas.line([start, start + ground * (1.3 - 1.1j)])


def _springs(canvas: Canvas, point: complex, support: Support, arms: list[complex]) -> None:
    for stiffness, choices in ((support.kx, (-1, 1)), (support.ky, (-1j, 1j))):
        if stiffness:
            way = _clearest(choices, arms)
            coils = [complex(1.8 + 0.9 * k, 1.3 * (-1) ** k) for k in range(6)]
            canvas.line([point + way * step for step in (0, 1.35, *coils, 6.75, 8)], "medium")
            _hatch(canvas, point + 8 * way, way)
    if support.kr:
        spiral = [point + cmath.rect(0.8 + k * 0.065, k * math.tau / 24) for k in range(43)]
        canvas.line(spiral)
        canvas.line([spiral[-1] - 1.2, spiral[-1] + 1.2], "medium")


def support_data(view: View, support: Support) -> list[str]:
    """Its slope, springs and settlements, in words."""
    data = [f"reaction at {format_number(support.angle % 180, 6)}°"] if support.angle % 90 else []
    for name, dimension, per in (("kx", LINE_LOAD, ""), ("ky", LINE_LOAD, ""), ("kr", MOMENT, "/rad")):
        if stiffness := getattr(support, name):
            data.append(f"{name} = {view.amount(stiffness, dimension)}{'' if is_formula(stiffness) else per}")
    units = view.structure.units
    small = parse_unit("in" if units.length in ("ft", "in") else "mm")
    for movement, ways in ((support.dx, ("left", "right")), (support.dy, ("down", "up"))):
        if movement:
            size = view.amount(movement, LENGTH)
            if not is_formula(movement):
                size = f"{format_number(abs(units.to_unit(movement, small)), 6)} {small.label}"
            data.append(f"moves {size} {ways[float(movement) > 0]}")
    if support.rotation:
        way = "anticlockwise" if float(support.rotation) > 0 else "clockwise"
        data.append(f"turns {format_number(abs(support.rotation), 6)} rad {way}")
    return data
