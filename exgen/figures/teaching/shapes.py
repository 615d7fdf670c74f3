"""Drawing the marks that are geometry: lines, areas, angles, slopes, gaps and deflected shapes."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

from exgen.figures.canvas import Style
from exgen.figures.geometry import AROUND, DOWN, RIGHT, SAME_POINT, TURN_LEFT, UP, along, fan, unit
from exgen.figures.labels import Place, beside
from exgen.figures.teaching.marks import Angle, Area, Deflected, Dot, Ghost, Line, LineStyle, Slope
from exgen.figures.teaching.scene import Paper, Scene, Turn, direction, vector

_LINE_STYLES = {
    LineStyle.DASHED: Style.DASHED,
    LineStyle.ACCENT: Style.ACCENT,
    LineStyle.ACCENT_DASHED: Style.ACCENT_DASHED,
    LineStyle.FAINT: Style.GHOST,
    LineStyle.THIN: Style.THIN,
    LineStyle.SOLID: Style.BAR,
}

# Lengths are in millimetres.
_DOT_RADIUS = 0.75
_CENTROID_RADIUS = 0.55
_GAP_HEAD = 1.4
# The most that a name outside its area moves toward the thin end, and how far it stands off the edge.
_NAME_SHIFT = 8.0
_NAME_STANDOFF = 1.5

_ANGLE_RADIUS = 6.0
_ANGLE_SIDE = 10.0
_ANGLE_LABEL_SHIFTS = (1.5, 3, 4.5, 6)
# An angle of fewer degrees than this has its arc farther out, where there is room to see it.
_NARROW_ANGLE = 25
_NARROW_ANGLE_RADIUS = 9.0

_HYPOTENUSE = 5.0
_ROOM_FOR_SLOPE = 3 + 3j
_SLOPE_FROM_JOINT = 5.5


def draw_line(scene: Scene, line: Line) -> None:
    points = [scene.paper(point) for point in line.points]
    style = _LINE_STYLES[LineStyle(line.style)]
    scene.canvas.line(points, style)
    places = beside(points[-1], _sides_toward(points[-1] - points[0]))
    places += beside(points[0], _sides_toward(points[0] - points[-1]))
    scene.canvas.label(line.label, places, is_accented=style in (Style.ACCENT, Style.ACCENT_DASHED))


def _sides_toward(heading: complex) -> list[complex]:
    return sorted(AROUND, key=lambda side: along(heading, side), reverse=True)


def draw_area(scene: Scene, area: Area) -> None:
    """The label goes beside the centroid if the area has room for it, and otherwise outside, with a leader.

    Outside, it keeps toward the thin end, since the value of an ordinate stands at the tall one.
    """
    corners = [scene.paper(point) for point in area.points]
    scene.canvas.polygon(corners, Style.NEGATIVE_AREA if area.is_negative else Style.AREA)
    middle = sum(corners) / len(corners)
    places = [Place(middle, 0)]
    if area.centroid is not None:
        middle = scene.paper(area.centroid)
        scene.canvas.circle(middle, _CENTROID_RADIUS, Style.SOLID)
        places = beside(middle, [RIGHT, -RIGHT, UP, DOWN])
    outward = UP if middle.imag >= 0 else DOWN
    to_thin_end = max((corner.real - middle.real for corner in corners), key=abs)
    shift = math.copysign(min(abs(to_thin_end) / 2, _NAME_SHIFT), to_thin_end)
    edge = _edge_beyond(corners, middle + shift, outward)
    places += beside(edge + _NAME_STANDOFF * outward, fan(outward))
    scene.canvas.label(area.label, places, anchor=middle)


def _edge_beyond(corners: Sequence[complex], point: complex, outward: complex) -> complex:
    """Where a polygon ends, straight above or below a point."""
    crossings = [point]
    for first, second in pairwise([*corners, corners[0]]):
        if (first.real < point.real) != (second.real < point.real):
            share = (point.real - first.real) / (second.real - first.real)
            crossings.append(first + share * (second - first))
    return max(crossings, key=lambda crossing: along(crossing, outward))


def draw_dot(scene: Scene, dot: Dot) -> None:
    point = scene.paper(dot.at)
    # A dot on a joint has to show round the joint's pin.
    radius = 2 * _DOT_RADIUS if scene.joints_at(point) else _DOT_RADIUS
    scene.canvas.circle(point, radius, Style.ACCENT_SOLID)
    scene.canvas.label(dot.label, beside(point, AROUND), is_accented=True)


def draw_ghost(scene: Scene, ghost: Ghost) -> None:
    rest = Scene(ghost.structure, scene.frame)
    for member in ghost.structure.members:
        scene.canvas.line(rest.centre_line(member), Style.GHOST)


def draw_angle(scene: Scene, angle: Angle) -> None:
    paper = scene.canvas
    point = scene.paper(angle.at)
    first = direction(angle.first_way)
    second = direction(angle.second_way)
    turn = math.degrees(cmath.phase(second / first))
    radius = _NARROW_ANGLE_RADIUS if abs(turn) < _NARROW_ANGLE else _ANGLE_RADIUS
    for side in (first, second):
        if not paper.ink.covers(point + side * radius / 2, point + side * radius):
            paper.line([point, point + side * _ANGLE_SIDE])
    middle = first * cmath.rect(1, math.radians(turn / 2))
    arc = Turn(point, middle, radius, turn).points
    paper.line(arc)
    places = [Place(point + radius * middle, middle)]
    # A label that does not fit between the sides goes farther out, or else beside the arc.
    places += [Place(point + (radius + farther) * middle, middle) for farther in _ANGLE_LABEL_SHIFTS]
    places += [Place(arc[0], unit(arc[0] - arc[1])), Place(arc[-1], unit(arc[-1] - arc[-2]))]
    paper.label(angle.label, places, goes_first=True)


def draw_slope(scene: Scene, slope: Slope) -> None:
    """The triangle goes on the side of its line that has less drawn on it."""
    paper = scene.canvas
    way = direction((slope.run, slope.rise))
    point = scene.paper(slope.at)
    is_mid_line = paper.ink.covers(point - _HYPOTENUSE * way, point + _HYPOTENUSE * way)
    if is_mid_line and not scene.joints_at(point):
        start = point - way * _HYPOTENUSE / 2
    else:
        distance = slope.distance or _SLOPE_FROM_JOINT
        near = distance * way
        far = near + way * _HYPOTENUSE / 2
        if not paper.ink.covers(point + near, point + far) and paper.ink.covers(point - near, point - far):
            way = -way
        start = point + way * distance
    end = start + way * _HYPOTENUSE
    middle = (start + end) / 2

    def ink_beyond(corner: complex) -> int:
        spot = middle + 2 * (corner - middle)
        return paper.ink.amount_in_box(spot - _ROOM_FOR_SLOPE, spot + _ROOM_FOR_SLOPE)

    corner = min(complex(end.real, start.imag), complex(start.real, end.imag), key=ink_beyond)
    paper.line([start, corner, end])
    level_end, upright_end = sorted([start, end], key=lambda spot: abs(spot.imag - corner.imag))
    below_run = math.copysign(1, corner.imag - middle.imag) * UP
    beside_rise = math.copysign(1, corner.real - middle.real) * RIGHT
    outward = unit(below_run + beside_rise)
    # The label of a short side may be too long to stand by its middle, and then goes toward the corner.
    places = [
        [Place((level_end + corner) / 2, below_run), Place(corner, below_run), Place(level_end, outward)],
        [Place((upright_end + corner) / 2, beside_rise), Place(corner, beside_rise), Place(upright_end, outward)],
        [Place(middle, -outward)],
    ]
    for text, own_places in zip(slope.labels, places, strict=False):
        paper.label(text, own_places, is_small=True, goes_first=True)


def draw_gap(paper: Paper, start: complex, end: complex, label: str) -> None:
    """A short gap has smaller heads, and one of no length has only its label."""
    middle = (start + end) / 2
    length = abs(end - start)
    if length < SAME_POINT:
        paper.label(label, beside(middle, AROUND), is_accented=True)
        return
    way = unit(end - start)
    draw_double_arrow(paper, start, end)
    places = beside(middle, [way * TURN_LEFT, -way * TURN_LEFT])
    places += beside(end, fan(way))
    paper.label(label, places, is_accented=True)


def draw_double_arrow(paper: Paper, start: complex, end: complex) -> None:
    way = unit(end - start)
    head = min(_GAP_HEAD, abs(end - start) / 2)
    paper.line([start, end])
    paper.arrowhead(end, way, head)
    paper.arrowhead(start, -way, head)


def draw_deflected(scene: Scene, shape: Deflected) -> None:
    moves = {member: _moves(samples) for member, samples in shape.movements.items()}
    greatest = max((abs(move) for along_member in moves.values() for _, move in along_member), default=0)
    # Where nothing moves, any magnification will do.
    peak = abs(float(shape.peak or 0)) or greatest or 1
    magnification = scene.frame.size.value.deflection / peak
    for member, samples in shape.movements.items():
        curve = [scene.at(member, position) + magnification * vector((ux, uy)) for position, ux, uy in samples]
        scene.canvas.line(curve, Style.ACCENT)
        for turned, position, label in shape.turns:
            if turned == member:
                end = 0 if 2 * float(position) < float(samples[0][0]) + float(samples[-1][0]) else -1
                inner = 1 if end == 0 else -2
                unturned = scene.at(member, samples[end][0]) - scene.at(member, samples[inner][0])
                own = scene.structure.member(member)
                # Past a hinge, the mark would be read as the other member's.
                way = -1 if (own.start if end == 0 else own.end) in scene.structure.hinges else 1
                _draw_turn(scene.canvas, curve[end], way * unit(unturned), way * unit(curve[end] - curve[inner]), label)
    for member, position, label in shape.points:
        point = scene.at(member, position)
        move = _move_at(moves[member], float(position))
        draw_gap(scene.canvas, point, point + magnification * move, label)
    for member, position, label in shape.drops:
        point = scene.at(member, position)
        moved = point + magnification * _move_at(moves[member], float(position))
        level_with_moved = complex(point.real, moved.imag)
        scene.canvas.line([level_with_moved, moved])
        draw_gap(scene.canvas, point, level_with_moved, label)


def _draw_turn(paper: Paper, point: complex, before: complex, after: complex, label: str) -> None:
    """The member's line and its tangent, carried on past its end, with the angle between them."""
    paper.line([point, point + _ANGLE_SIDE * before])
    paper.line([point, point + _ANGLE_SIDE * after])
    middle = unit(before + after)
    paper.line(Turn(point, middle, _NARROW_ANGLE_RADIUS, math.degrees(cmath.phase(after / before))).points)
    tip = point + _NARROW_ANGLE_RADIUS * after
    away = unit(after - before) if abs(after - before) else UP
    places = [*beside(tip, [away]), *beside(point + _ANGLE_SIDE * middle, fan(middle))]
    paper.label(label, places, is_accented=True)


def _moves(samples: Sequence[tuple[float, float, float]]) -> list[tuple[float, complex]]:
    return [(float(position), vector((ux, uy))) for position, ux, uy in samples]


def _move_at(moves: Sequence[tuple[float, complex]], position: float) -> complex:
    """The movement of the drawn curve at a position, which may lie between two samples."""
    for (start, first), (end, second) in pairwise(moves):
        if start != end and min(start, end) <= position <= max(start, end):
            return first + (second - first) * (position - start) / (end - start)
    _, nearest = min(moves, key=lambda move: abs(move[0] - position))
    return nearest
