"""The M/EI diagram in its parts, and a tangent on the deflected shape."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from exgen.figures.teaching.graphs import Graph, Value
from exgen.figures.teaching.layout import Stack
from exgen.figures.teaching.marks import Area, Distance, Gap, Line, LineStyle, Mark
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.moment_area import wording
from exgen.methods.deflections.moment_area.areas import Figure, Outline
from exgen.methods.deflections.table.drawing import shape_of
from exgen.methods.statics.bodies import caption, figures

_STEPS = 16
_AXIS = Polynomial((0.0,))
# In millimetres.
_DIAGRAM_HEIGHT = 30
_ROW_HEIGHT = 24
_PART_HEIGHT = 12
_SHAPE_HEIGHT = 24
# As a share of the beam's length: between dimensions that would otherwise lie on one line.
_APART = 0.075
# These stand on the straight line between the end values, unless they have a row of their own.
_ADDED = (Figure.PARABOLA, Figure.CUBIC, Figure.THERMAL)


def diagram_under_beam(asked: AskedMovements, outlines: Sequence[Outline], base: str, point: str) -> Stack:
    """With the arms about `point` of the parts that lie between it and `base`."""
    structure = asked.beam.structure
    graphs = _rows_with_arms(asked, outlines, base, point)
    title = wording.DIAGRAM_CAPTION
    if len(graphs) > 1:
        title = wording.APART_CAPTION
        whole = _graph(asked, wording.DIAGRAM_TITLE, dict(enumerate(outlines)), [], _ROW_HEIGHT)
        graphs = _to_one_scale([replace(whole, marks=[]), *graphs])
    sentences = [title(left=asked.name_at(outlines[0].segment.start), right=asked.name_at(outlines[-1].segment.end))]
    if len({outline.sign for outline in outlines}) > 1:
        sentences.append(wording.NEGATIVE_PARTS)
    if any(float(each.segment.first.number) * float(each.segment.last.number) < 0 for each in outlines):
        sentences.append(wording.SUM_LINE)
    text = " ".join(caption(sentence, structure) for sentence in sentences)
    return Stack(text, [Sketch(wording.LOADS_TITLE, structure), *graphs], list(_names(asked).values()))


def diagram_with_arms(
    asked: AskedMovements, outlines: Sequence[Outline], base: str, point: str, title: str
) -> Graph | Stack:
    graphs = _rows_with_arms(asked, outlines, base, point)
    return Stack(title, _to_one_scale(graphs)) if len(graphs) > 1 else replace(graphs[0], caption=title)


def _rows_with_arms(asked: AskedMovements, outlines: Sequence[Outline], base: str, point: str) -> list[Graph]:
    rows = _rows(outlines)
    graphs = []
    for title, numbered in rows.items():
        arms = [
            _arm(asked, outline, number, point)
            for number, outline in numbered.items()
            if outline.lies_between(asked.points[base], asked.points[point])
        ]
        graph = _graph(asked, title, numbered, arms, _DIAGRAM_HEIGHT)
        if title in wording.ADDED_TITLES.values():
            parabolas = [outline for outline in numbered.values() if outline.figure is Figure.PARABOLA]
            graph = replace(graph, ordinates=[_height_of_parabola(asked, outline) for outline in parabolas])
        graphs.append(graph)
    return graphs


def _to_one_scale(graphs: Sequence[Graph]) -> list[Graph]:
    """So that the areas of different rows can be compared by eye."""
    greatest = max(map(_spread, graphs))
    return [replace(graph, height=_ROW_HEIGHT * _spread(graph) / greatest) for graph in graphs]


def _spread(graph: Graph) -> float:
    """From its lowest point to its highest, the axis included."""
    pieces = graph.pieces.pieces if isinstance(graph.pieces, Piecewise) else graph.pieces
    heights = [0.0]
    for piece in pieces:
        heights += [piece.curve(x) for x in np.linspace(piece.start, piece.end, _STEPS + 1).tolist()]
    heights += [height for mark in graph.marks if isinstance(mark, Area) for _, height in mark.points]
    return max(heights) - min(heights)


def _height_of_parabola(asked: AskedMovements, outline: Outline) -> Value:
    base = outline.segment.end - outline.segment.start
    label = _ordinate_label(asked, outline, outline.size.number * base**2 / 8)
    return Value(outline.centroid, outline.curve(asked.beam)(outline.centroid), label)


def _rows(outlines: Sequence[Outline]) -> dict[str, dict[int, Outline]]:
    """The parts by their numbers, under the title of each axis. One would hide another of the opposite sign."""
    numbered = dict(enumerate(outlines, start=1))
    added = [outline for outline in outlines if outline.figure in _ADDED]
    if not any(each.segment is other.segment and each.sign != other.sign for each in added for other in outlines):
        return {wording.DIAGRAM_TITLE: numbered}
    rows: dict[str, dict[int, Outline]] = {wording.STRAIGHT_TITLE: {}}
    for number, outline in numbered.items():
        title = wording.ADDED_TITLES[outline.sign] if outline.figure in _ADDED else wording.STRAIGHT_TITLE
        rows.setdefault(title, {})[number] = outline
    return {title: row for title, row in rows.items() if row}


def parts_apart(asked: AskedMovements, outlines: Mapping[str, Outline], point: str) -> Stack:
    """Each part on an axis of its own under its title, with its arm about `point`."""
    graphs = [
        _graph(asked, title, {number: outline}, [_arm(asked, outline, number, point)], _PART_HEIGHT)
        for number, (title, outline) in enumerate(outlines.items(), start=1)
    ]
    return Stack(wording.PARTS_CAPTION, graphs)


def _arm(asked: AskedMovements, outline: Outline, number: int, point: str) -> Distance:
    return Distance((outline.centroid, 0), (float(asked.points[point]), 0), f"d_{{{number}{point}}}")


def _names(asked: AskedMovements) -> dict[str, float]:
    return {name: float(x) for name, x in asked.points.items()}


def _graph(
    asked: AskedMovements, title: str, outlines: Mapping[int, Outline], marks: Sequence[Mark], height: float
) -> Graph:
    """A part stands on those before it in its segment, but a triangle of the other sign starts from the axis."""
    wholes: dict[tuple[float, float], Polynomial] = {}
    areas = []
    ordinates = {}
    for number, outline in outlines.items():
        start = float(outline.segment.start)
        end = float(outline.segment.end)
        curve = outline.curve(asked.beam)
        floor = wholes.get((start, end), _AXIS)
        wholes[start, end] = floor + curve
        if outline.figure not in _ADDED:
            x = start if outline.is_tall_on_left else end
            label = _ordinate_label(asked, outline, outline.size.number)
            ordinates[x, label] = Value(x, curve(x), label)
            if floor.area(start, end) * curve.area(start, end) < 0:
                floor = _AXIS
        areas.append(_shaded(outline, floor, curve, f"A_{{{number}}}"))
    return Graph(
        title,
        asked.beam.structure,
        [Piece(start, end, curve) for (start, end), curve in wholes.items()],
        [*areas, *marks],
        ordinates=list(ordinates.values()),
        is_moment=True,
        names=_names(asked),
        height=height,
    )


def _shaded(outline: Outline, floor: Polynomial, depth: Polynomial, label: str) -> Area:
    start = float(outline.segment.start)
    end = float(outline.segment.end)
    xs = np.linspace(start, end, _STEPS + 1).tolist()
    edge = [(x, floor(x) + depth(x)) for x in xs]
    # The centroid's height is the mean height of the strips' middles, weighted by their depths.
    size = depth.area(start, end)
    height = ((floor + depth * 0.5) * depth).area(start, end) / size
    corners = [*edge, *((x, floor(x)) for x in reversed(xs))]
    return Area(corners, label, (outline.centroid, height), is_negative=size < 0)


def _ordinate_label(asked: AskedMovements, outline: Outline, moment: float) -> str:
    rigidity = asked.beam.rigidity(outline.segment.member)
    ordinate = figures(moment / rigidity.expression.number)
    if not rigidity.per:
        return ordinate
    return f"({ordinate})/EI" if asked.beam.structure.is_symbolic else f"{ordinate}/EI"


def tangent_sketch(asked: AskedMovements, base: str, slope: float, point: str) -> Graph:
    """The tangent at `base`, whose slope is anticlockwise, and how far `point` is from it."""
    beam = asked.beam
    names = _names(asked)
    shape = sorted(
        (float(beam.x_on(member, moved.position)), moved.uy)
        for member, movements in shape_of(beam.structure).items()
        for moved in movements
    )
    stated = beam.rigidity(beam.structure.members[0]).stated
    if stated:
        # The shape has the stiffness in it, and the slope is still a number over EI.
        slope /= float(stated.number)
    x = names[point]
    run = x - names[base]
    places = [place for place, _ in shape]
    heights = [height for _, height in shape]
    on_base, on_beam = np.interp([names[base], x], places, heights).tolist()
    on_tangent = on_base + slope * run
    marks: list[Mark] = [Line(shape, LineStyle.ACCENT), Gap((x, on_tangent), (x, on_beam), f"t_{{{point}/{base}}}")]
    if slope:
        marks.append(Line([(names[base], on_base), (x, on_tangent)], LineStyle.DASHED))
    if slope and point not in beam.supports:
        apart = _APART * (shape[-1][0] - shape[0][0]) * np.sign(run)
        marks += _dimension(x, x + apart, on_beam, f"Δ_{{{point}}}")
        marks += _dimension(x, x + 2 * apart, on_tangent, f"h_{{{point}}}")
        marks.append(Line([(x, 0), (x + 2 * apart, 0)], LineStyle.THIN))
    sentence = wording.TANGENT_CAPTION if slope else wording.LEVEL_TANGENT_CAPTION
    return Graph(
        caption(sentence(base=base), beam.structure), beam.structure, (), marks, names=names, height=_SHAPE_HEIGHT
    )


def _dimension(x: float, beside: float, height: float, label: str) -> list[Mark]:
    return [Line([(x, height), (beside, height)], LineStyle.THIN), Gap((beside, 0), (beside, height), label)]
