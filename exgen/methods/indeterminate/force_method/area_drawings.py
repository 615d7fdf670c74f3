"""The drawings of the check by areas: each part of the moment diagram, and the tangent at a support."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exgen.derivation.values import Value
from exgen.figures.teaching import graphs
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Area, Distance, Gap, Line, LineStyle, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.curves.piecewise import Piece
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.loads import LineLoad
from exgen.mechanics.model import Member, Structure
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.moment_parts import UNIFORM, Measured
from exgen.methods.numeric.parts import part_of
from exgen.methods.numeric.shapes import deflected_shape
from exgen.methods.statics.bodies import distance_label
from exgen.methods.statics.geometry import difference
from exgen.methods.statics.loading import Loading

_CURVE_STEPS = 16
_MOST_IN_A_ROW = 4
# In millimetres: the height of the tallest part, the least that any is given, and that of the tangent's drawing.
_TALLEST = 13.0
_LOWEST = 7.0
_TANGENT_HEIGHT = 20.0


def parts_row(measured: Sequence[Measured]) -> Row:
    size = Size.HALF if len(measured) <= 2 else Size.THIRD
    tallest = max(abs(float(each.height.number)) for each in measured) or 1
    if len(measured) <= _MOST_IN_A_ROW:
        return Row(wording.PARTS_CAPTION, [_part_graph(each, size, tallest) for each in measured])
    by_end: dict[str, list[graphs.Graph]] = {}
    for each in measured:
        by_end.setdefault(each.side.end, []).append(_part_graph(each, size, tallest))
    # A row for each side keeps its parts together.
    return Row(wording.PARTS_CAPTION, [Row("", panels) for panels in by_end.values()])


def _part_graph(measured: Measured, size: Size, tallest: float) -> graphs.Graph:
    part = measured.part
    side = measured.side
    structure = side.structure
    height = float(measured.height.number)
    support_x = float(side.support_x)
    run = side.outward * float(part.base)
    curve = Polynomial((*[0] * part.power, height)).shifted(1 + support_x / run, -1 / run)
    xs = [support_x + run * step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1)]
    outline = [(support_x, 0), *((x, curve(x)) for x in xs), (support_x + run, 0)]
    centroid_x = support_x + run / (part.power + 2)
    centroid = (centroid_x, height * (part.power + 1) / (4 * part.power + 2))
    centre_x, _ = structure.joints[measured.centre]
    marks: list[Mark] = [
        Area(outline, measured.area.symbol, centroid),
        Distance(centroid, (centre_x, 0), distance_label(measured.arm.number, structure)),
    ]
    if difference(part.base, side.span):
        marks.append(Distance((support_x, 0), (support_x + run, 0), distance_label(part.base, structure)))
    on_side = [joint for joint, (x, _) in structure.joints.items() if float(side.reach(x)) >= 0]
    return graphs.Graph(
        caption="",
        width_of=part_of(structure, on_side),
        pieces=[Piece(min(xs), max(xs), curve)],
        marks=marks,
        ordinates=[graphs.Value(support_x, height, measured.height.symbol)],
        is_moment=True,
        height=max(_LOWEST, _TALLEST * abs(height) / tallest),
        size=size,
    )


def split_row(measured: Sequence[Measured]) -> Row:
    """The line loads of one side, and the loads that stand for them."""
    side = measured[0].side
    structure = side.structure
    given = Sketch("", replace(structure, loads=structure.line_loads), supports=False, size=Size.THIRD)
    joints = {joint: structure.joints[joint] for joint in (side.support, side.end)}
    member = Member(side.support, side.end)
    pieces = []
    for part in (each.part for each in measured if each.part.power >= UNIFORM):
        at_far = part.upward if part.power == UNIFORM else 0
        load = LineLoad(member.name, (part.upward, at_far), end=part.base)
        pieces.append(Sketch("", Structure(joints, [member], loads=[load], units=structure.units), size=Size.THIRD))
    return Row(wording.SPLIT_CAPTION, [given, *pieces], ["=", *["+"] * (len(pieces) - 1)])


def tangent_sketch(loading: Loading, support: str, heights: Mapping[str, Value], depth: str) -> graphs.Graph:
    """`heights` holds how far each end of the beam is above the tangent. `depth` labels how far the support sinks."""
    structure = loading.forces.structure
    curve = []
    for member, movements in deflected_shape(loading.forces).items():
        curve += [(structure.axis(member).point(each.position)[0], each.uy) for each in movements]
    on_tangent = {end: (structure.joints[end][0], -float(height.number)) for end, height in heights.items()}
    marks: list[Mark] = [Line(sorted(curve), LineStyle.ACCENT), Line(list(on_tangent.values()))]
    for end, (x, y) in on_tangent.items():
        marks.append(Gap((x, 0), (x, y), heights[end].symbol))
    sunk = structure.supports[support].dy
    if sunk:
        x, _ = structure.joints[support]
        marks.append(Gap((x, 0), (x, sunk), depth))
    return graphs.Graph(wording.TANGENT_CAPTION, structure, [], marks, height=_TANGENT_HEIGHT, size=Size.HALF)
