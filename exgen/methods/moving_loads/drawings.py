"""Drawings of an influence line, bare or with a load standing on it."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.derivation.printing.numerals import Numerals
from exgen.derivation.wording import Sentence
from exgen.figures.geometry import evenly_spaced
from exgen.figures.teaching.graphs import Graph, Value
from exgen.figures.teaching.layout import Stack
from exgen.figures.teaching.marks import Area, Mark, Note
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero
from exgen.methods.moving_loads import wording
from exgen.methods.moving_loads.line import Deck, InfluenceLine
from exgen.methods.moving_loads.standing import Standing, loaded_deck
from exgen.methods.statics.bodies import caption, figures

_STEPS_IN_A_CURVE = 16


def bare_deck(deck: Deck) -> Structure:
    """The deck as one level member, from x = 0."""
    joints = {"_left": (0.0, 0.0), "_right": (deck.length, 0.0)}
    return Structure(joints, [Member("_left", "_right")], units=deck.working.structure.units)


def line_graph(line: InfluenceLine) -> Graph:
    """With each ordinate that the parts ask for."""
    asked = {answer.expression for answer in line.deck.working.answers.values()}
    points = [(x, ordinate.stored) for ordinate, x in line.shown.items() if ordinate in asked]
    return graph_of(line, _line_caption(line), [*corners_of(line), *points])


def line_under_beam(line: InfluenceLine, points: Sequence[tuple[float, float]] = ()) -> Stack:
    """For a level beam. The ordinates at `points` are printed, besides its corners."""
    deck = line.deck
    structure = deck.working.structure
    level = structure.joints[structure.deck[0]][1]
    joints = {joint: (x - deck.origin, level) for joint, (x, _) in structure.joints.items()}
    beam = Sketch("", replace(structure, joints=joints, moving={}), loads=False)
    graph = graph_of(line, "", [*corners_of(line), *points])
    return Stack(_line_caption(line), [beam, graph], list(deck.names.values()))


def _line_caption(line: InfluenceLine) -> str:
    structure = line.deck.working.structure
    unit = structure.units.unit(line.per_unit_load.dimension).label
    title: Sentence = wording.LINE_CAPTION_WITH_UNIT if unit else wording.LINE_CAPTION
    return caption(title(effect=line.words, unit=unit), structure)


def corners_of(line: InfluenceLine) -> list[tuple[float, float]]:
    """With its points over the supports."""
    corners = [(x, piece.curve(x)) for piece in line.curve.pieces for x in (piece.start, piece.end)]
    supports = [x for joint, x in line.deck.joints.items() if joint in line.deck.working.structure.supports]
    return corners + [(x, line.curve(x)) for x in supports]


def graph_of(
    line: InfluenceLine, title: str, points: Sequence[tuple[float, float]], marks: Sequence[Mark] = ()
) -> Graph:
    labels = {(figures(x), _as_result(size)): Value(x, size, _as_result(size)) for x, size in points}
    ordinates = [ordinate for ordinate in labels.values() if not is_zero(ordinate.value, line.curve.peak())]
    return Graph(
        title, bare_deck(line.deck), line.curve, marks, ordinates=ordinates, names=line.deck.names, size=Size.HALF
    )


def _as_result(size: float) -> str:
    """An ordinate is worked out, so it has no more figures than it has in the equations."""
    return f"{Numerals().rounded(size, is_given=False):f}".replace("-", "−")


def standing_on(line: InfluenceLine, standing: Standing, points: Sequence[tuple[float, float]], title: str) -> Stack:
    """The load over the line, with the ordinates at `points`, and any area that it covers shaded."""
    deck = loaded_deck(bare_deck(line.deck), standing)
    areas = [Area(_outline(line, low, high)) for low, high in standing.covered]
    guides = [x for x, _ in points]
    notes = [Note((x, 0), label) for label, x in standing.named_points.items()]
    return Stack(title, [Sketch("", deck), graph_of(line, "", points, [*areas, *notes])], guides)


def _outline(line: InfluenceLine, low: float, high: float) -> list[tuple[float, float]]:
    points = [(low, 0.0)]
    for piece in line.curve.pieces:
        start, end = max(low, piece.start), min(high, piece.end)
        if start < end:
            steps = 1 if line.degree == 1 else _STEPS_IN_A_CURVE
            points += [(x, piece.curve(x)) for x in evenly_spaced(start, end, steps)]
    return [*points, (high, 0.0)]
