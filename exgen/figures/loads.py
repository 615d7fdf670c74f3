"""Forces, couples, line loads and moving loads."""

import cmath
import math
from itertools import accumulate, pairwise

from exgen.figures.canvas import AROUND, unit
from exgen.figures.view import View
from exgen.mechanics.loads import AxleTrain, JointLoad, LineLoad, PointLoad
from exgen.mechanics.scalars import format_number, hypot
from exgen.mechanics.units import FORCE, LENGTH, LINE_LOAD, MOMENT

_ARROW, _SLANTING_ARROW = 11.0, 16.0
_BAND = 7.0


def draw_loads(view: View) -> None:
    lines = [load for load in view.structure.loads if isinstance(load, LineLoad) and any(load.w)]
    heaviest = max((abs(float(w)) for load in lines for w in load.w), default=0)
    # Each band drawn: its member, extent, side and height.
    bands: list[tuple[str, float, float, complex, float]] = []
    for line in lines:
        _draw_line_load(view, line, heaviest, bands)
    for load in view.structure.loads:
        if not isinstance(load, LineLoad):
            _draw_point_load(view, load, max((band[4] for band in bands), default=0))


def _draw_point_load(view: View, load: JointLoad | PointLoad, bands: float) -> None:
    point = view.joints[load.joint] if isinstance(load, JointLoad) else view.at(load.member, load.at)
    if load.angle is not None:
        slope, way = abs((load.angle + 90) % 180 - 90), cmath.rect(1, math.radians(load.angle))
        text = load.label or view.amount(hypot(load.fx, load.fy), FORCE)
        out = draw_force(view, point, way, text, bands, _SLANTING_ARROW if slope % 90 else _ARROW)
        if slope % 90:
            _draw_slope(view, point, out, slope)
    else:
        for size, way in ((load.fx, 1 + 0j), (load.fy, 1j)):
            if size:
                draw_force(view, point, way * math.copysign(1, size), load.label or view.amount(size, FORCE), bands)
    if load.m:
        draw_couple(view, point, float(load.m) > 0, load.label or view.amount(load.m, MOMENT))


def _draw_slope(view: View, point: complex, out: complex, degrees: float) -> None:
    """The angle between a force's arrow and the horizontal."""
    level = math.copysign(1, out.real)
    turn = cmath.phase(out / level)
    view.canvas.line([point + 2 * level, point + 12 * level])
    arc = [point + level * cmath.rect(8, turn * k / 8) for k in range(9)]
    view.canvas.line(arc)
    view.canvas.label(f"{format_number(degrees, 6)}°", [(spot, unit(spot - point)) for spot in (arc[4], arc[3])])


def draw_force(
    view: View, point: complex, way: complex, text: str, bands: float = 0, length: float = _ARROW
) -> complex:
    """Pushing on the point or, if members are in the way, pulling from it. Gives the side that it is drawn on."""
    canvas = view.canvas
    arms = [arm for joint, at in view.joints.items() if abs(at - point) < 0.01 for arm in view.arms(joint)]
    arms += [stub for at, stub in view.stubs if abs(at - point) < 0.01]
    behind, ahead = (
        max([0.6 if not way.real * way.imag else 0.9, *((arm / side).real for arm in arms)]) for side in (-way, way)
    )
    points_outward = not way.imag and ((point - view.centre) / way).real > 0
    out = way if behind > ahead or (arms and behind == ahead and points_outward) else -way
    if not arms and abs(way.imag) < 0.1 and canvas.ink_along(point - 3 * way, point - 9 * way) == 13:
        # Along its member the arrow would vanish, so it stands just above, on a tick.
        canvas.line([point, point + 3.4j])
        point += 2.4j
    crosses_band = bands and abs(out.imag) > 0.1 and canvas.ink_along(point + 3 * out, point + (bands + 2) * out)
    near, far = point + out * 0.9, point + out * (max(length, bands + 7) if crosses_band else length)
    canvas.arrow(*((near, far) if out == way else (far, near)))
    sides = [unit(out + 1j) if abs(out.imag) < 0.1 else out, out, out * 1j, out * -1j]
    canvas.label(text, [(far, side) for side in (sides[1:] if abs(out.imag) < 0.1 else sides)])
    return out


def draw_couple(view: View, point: complex, anticlockwise: bool, text: str) -> None:
    # Over a support there is room only for the upper half of a wider arc.
    is_held = any(abs(view.joints[joint] - point) < 0.01 for joint in view.structure.supports)
    first, sweep, radius = (12, 156, 7.0) if is_held else (-50, 280, 4.6)
    angles = [math.radians(first + sweep * k / 28) for k in range(29)][:: 1 if anticlockwise else -1]
    arc = [point + cmath.rect(radius, angle) for angle in angles]
    view.canvas.line(arc[:-2], "medium")
    view.canvas.line([point + cmath.rect(0.9, k * math.tau / 12) for k in range(12)], "solid", closed=True)
    view.canvas.arrowhead(arc[-1], unit(arc[-1] - arc[-5]), 3.2)
    view.canvas.label(text, [(point + radius * side, side) for side in (1j, *AROUND)])


def _draw_line_load(
    view: View, load: LineLoad, heaviest: float, bands: list[tuple[str, float, float, complex, float]]
) -> None:
    canvas, member = view.canvas, load.member
    start, end = load.extent(view.axes[member].span)
    count = max(2, round(abs(view.at(member, end) - view.at(member, start)) / 4))
    positions = [start + (end - start) * k / count for k in range(count + 1)]
    first, last = (float(w) for w in load.w)
    sign, peak = math.copysign(1, max(first, last, key=abs)), max(abs(first), abs(last))
    heights = [
        sign * (first + (last - first) * k / count) / peak * _BAND * max(0.6, peak / heaviest) for k in range(count + 1)
    ]
    feet, tangents = [view.at(member, s) for s in positions], [view.heading(member, s) for s in positions]
    ways = [sign * {"y": 1j, "x": 1, "normal": 1j * t, "axial": t}[load.direction] for t in tangents]
    if all(abs((way / tangent).imag) < 0.2 for way, tangent in zip(ways, tangents, strict=True)):
        for (foot, after), way in zip(pairwise(feet), ways, strict=False):
            middle = (foot + after) / 2 - 1.8j * tangents[0]
            canvas.arrow(middle - 1.5 * way, middle + 1.5 * way, "thin")
        text = load.label or " to ".join(dict.fromkeys(view.amount(w, LINE_LOAD) for w in load.w))
        canvas.label(text, [(feet[count // 2] - 2.5j * tangents[0], -1j * tangents[0])])
        return
    out, is_sloping = -ways[0], abs((ways[0] / tangents[0]).real) > 1e-6 or tangents[0] != tangents[-1]
    below = (
        b[4] + 5
        for b in bands
        if b[0] == member and b[1] < float(end) and float(start) < b[2] and (b[3] / out).real > 0.1
    )
    lift = max(below, default=0.6)
    if load.per == "projection" and is_sloping:
        # A load per projection stands on a straight base line clear of the member.
        level = max((foot / out).real for foot in feet) + 2
        feet = [foot + out * (level - (foot / out).real) for foot in feet]
    bases = [foot - way * lift for foot, way in zip(feet, ways, strict=True)]
    tops = [base - way * height for base, way, height in zip(bases, ways, heights, strict=True)]
    bands.append((member, float(start), float(end), out, lift + max(heights)))
    canvas.line([bases[0], *tops, bases[-1]])
    if lift > 1 or (load.per == "projection" and is_sloping):
        canvas.line(bases)
    # A point load's own arrow must stand clear of these.
    points = [view.at(member, p.at) for p in view.structure.loads if isinstance(p, PointLoad) and p.member == member]
    for base, top in zip(bases, tops, strict=True):
        if abs(top - base) > 1.6 and all(abs(base - point) > 2 for point in points):
            canvas.arrow(top, base, "thin")
    canvas.reserve((bases[0] + tops[0]) / 2, (bases[-1] + tops[-1]) / 2)
    _label_line_load(view, load, tops, out, is_sloping)


def _label_line_load(view: View, load: LineLoad, tops: list[complex], out: complex, is_sloping: bool) -> None:
    suffix = ""
    if is_sloping and load.direction in ("x", "y"):
        suffix = " of projection" if load.per == "projection" else " of member"
    if load.label or not load.w[0] - load.w[1]:
        inner = sorted(tops, key=lambda top: abs(top - (tops[0] + tops[-1]) / 2))
        across = 1j * unit(tops[-1] - tops[0])
        side = across if (across / out).real > 0 else -across
        corner = (
            unit(complex(math.copysign(1, side.real), math.copysign(1, side.imag)))
            if abs(side.real * side.imag) > 0.05
            else side
        )
        view.canvas.label(load.label or view.amount(load.w[0], LINE_LOAD) + suffix, [(top, corner) for top in inner])
        return
    for w, top in zip(load.w, (tops[0], tops[-1]), strict=True):
        if w:
            sides = (out, unit(out * (1 + 1j)), unit(out * (1 - 1j)))
            view.canvas.label(view.amount(w, LINE_LOAD) + suffix, [(top, side) for side in sides])


def draw_moving_loads(view: View) -> None:
    """Above everything else, and not to scale."""
    canvas = view.canvas
    for load in view.structure.moving.values():
        canvas.place_labels()
        base = complex(10, canvas.bounds()[1].imag + 8)
        if isinstance(load, AxleTrain):
            axles = [base + x for x in accumulate([min(16.0, 110 / len(load.axles))] * len(load.spacing), initial=0.0)]
            for axle, force in zip(axles, load.axles, strict=True):
                canvas.circle(axle, 1.2)
                canvas.arrow(axle + 8j, axle + 1.3j)
                canvas.label(view.amount(force, FORCE), [(axle + 8j, 1j)])
            for (left, right), gap in zip(pairwise(axles), load.spacing, strict=True):
                canvas.line([left, right], "medium")
                canvas.label(view.amount(gap, LENGTH), [((left + right) / 2, -1j)])
            last = axles[-1]
        else:
            last = base + 28
            canvas.line([base, base + 5j, last + 5j, last], closed=True)
            for x in range(0, 29, 4):
                canvas.arrow(base + x + 5j, base + x, "thin")
            extent = "any length" if load.length is None else f"{view.amount(load.length, LENGTH)} long"
            canvas.label(f"{view.amount(load.w, LINE_LOAD)}, {extent}", [(base + 14 + 5j, 1j)])
        canvas.label("faces either way" if isinstance(load, AxleTrain) else "moving", [(last + 6 + 2j, 1 + 0j)])
