"""Drawings of a displaced shape, with the movement at its release, and of one span under its end moments."""

import math

from exgen.figures.geometry import evenly_spaced
from exgen.figures.teaching.graphs import Graph, Overlay, Value
from exgen.figures.teaching.marks import Angle, Couple, Distance, Gap, Line, LineStyle, Mark, Note
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.curves.piecewise import Piece, Piecewise, Side
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member, Structure, Support
from exgen.methods.moving_loads.drawings import bare_deck
from exgen.methods.moving_loads.line import InfluenceLine
from exgen.methods.moving_loads.muller_breslau import wording
from exgen.methods.moving_loads.muller_breslau.beam import Beam, Release
from exgen.methods.moving_loads.muller_breslau.bending import BentShape

# In millimetres, from the lowest point of a shape to its highest.
HEIGHT = 18
_SKETCH_HEIGHT = 28
# From a kink on the axis to the letter of its angle.
_TO_KINK_LABEL = (8, 2.8)
_STEPS = 48
# A sketch has this power of each true slope, which brings the small ones closer to the large.
_EXAGGERATION = 0.2
# The sag of the span that stands for any, as a share of its length.
_SAG = 0.13


def movement_mark(line: InfluenceLine, release: Release, label: str) -> Mark:
    """For a graph of the line that is `HEIGHT` high and of full width."""
    x = release.x
    curve = line.curve
    if release.field == "Ry":
        return Gap((x, 0), (x, curve(x)), label)
    if release.field == "V":
        return Gap((x, curve(x, "before")), (x, curve(x, "after")), label)
    if x == line.deck.length:
        return Angle((x, 0), (-1, 0), (-1, -_slope_on_page(line, x, "before")), label)
    before = _slope_on_page(line, x, "before") if x else 0
    return Angle((x, curve(x)), (1, before), (1, _slope_on_page(line, x, "after")), label)


def _slope(curve: Piecewise, x: float, side: Side) -> float:
    cubic = curve.piece_at(x, side).curve
    assert isinstance(cubic, Polynomial)
    return float(cubic.derivative()(x))


def _millimetre(line: InfluenceLine) -> Point:
    """The run and the rise that one millimetre of its graph stands for."""
    heights = [0, *(line.curve(at) for at in [*evenly_spaced(0, line.deck.length, _STEPS), *line.edges])]
    return line.deck.length / Size.FULL.value.width, (max(heights) - min(heights)) / HEIGHT


def _slope_on_page(line: InfluenceLine, x: float, side: Side) -> float:
    run, rise = _millimetre(line)
    return _slope(line.curve, x, side) * run / rise


def deflected_graph(shape: BentShape) -> Graph:
    """Under the unit action: its movement f, and one deflection v from a chord."""
    line = shape.line
    chords = shape.straight.curve
    middles = [(span.low + span.high) / 2 for span in shape.beam.spans]
    x = max(middles, key=lambda middle: abs(line.curve(middle) - chords(middle)))
    deflection = Gap((x, chords(x)), (x, line.curve(x)), "v" if line.curve(x) > chords(x) else "−v")
    release = shape.release
    marks = [movement_mark(line, release, "f"), deflection]
    if release.field == "M" and release.x < line.deck.length and not shape.has_straight_part:
        # The axis runs through the middle of this angle, where its label would go.
        run, rise = _millimetre(line)
        label = Note((release.x + _TO_KINK_LABEL[0] * run, _TO_KINK_LABEL[1] * rise), "f")
        marks = [movement_mark(line, release, ""), label, deflection]
    overlays = [Overlay(chords, LineStyle.DASHED)] if shape.has_straight_part else []
    deck = bare_deck(line.deck)
    return Graph(wording.DEFLECTED, deck, line.curve, marks, overlays=overlays, shaded=False, height=HEIGHT)


def span_sketch() -> Sketch:
    left, right = (0.0, 0.0), (1.0, 0.0)

    def sagged(x: float) -> Point:
        return x, -4 * _SAG * x * (1 - x)

    supports = {"_left": Support("pin"), "_right": Support("roller")}
    span = Structure({"_left": left, "_right": right}, [Member("_left", "_right")], supports)
    marks: list[Mark] = [
        Line([sagged(x) for x in evenly_spaced(0, 1, _STEPS)], LineStyle.ACCENT),
        Couple(left, "m_{left}", anticlockwise=False),
        Couple(right, "m_{right}"),
        Angle(left, (1, 0), (1, -4 * _SAG), "θ_{left}"),
        Angle(right, (-1, 0), (-1, -4 * _SAG), "θ_{right}"),
        Distance(left, right, "L"),
    ]
    return Sketch(wording.ONE_SPAN, span, marks, size=Size.HALF)


def exaggerated_graph(line: InfluenceLine, beam: Beam, release: Release) -> Graph:
    """The line of a reaction, with its far spans magnified so that their signs can be seen."""
    usual = line.deck.length / len(beam.spans)

    def slope(x: float) -> float:
        true = _slope(line.curve, x, "after")
        if x == release.x:
            return true
        size = math.pow(abs(true * usual), _EXAGGERATION) / usual
        return size if true > 0 else -size

    pieces = []
    signs = []
    for span in beam.spans:
        cubic = _cubic(
            (span.low, line.curve(span.low)), slope(span.low), (span.high, line.curve(span.high)), slope(span.high)
        )
        pieces.append(Piece(span.low, span.high, cubic))
        middle = (span.low + span.high) / 2
        signs.append(Note((middle, cubic(middle) / 2), "+" if line.curve(middle) > 0 else "−"))
    lift = [Value(release.x, 1)]
    return Graph("", bare_deck(line.deck), pieces, signs, ordinates=lift, names=line.deck.names, height=_SKETCH_HEIGHT)


def _cubic(first: Point, first_slope: float, last: Point, last_slope: float) -> Polynomial:
    """Through two points, with these slopes there."""
    (low, start), (high, end) = first, last
    span = high - low

    def height(x: float) -> float:
        share = (x - low) / span
        chord = start + (end - start) * share
        off_chord = (1 - share) * (first_slope * span - end + start) - share * (last_slope * span - end + start)
        return chord + share * (1 - share) * off_chord

    places = list(evenly_spaced(low, high, 3))
    return Polynomial.through(places, [height(x) for x in places])
