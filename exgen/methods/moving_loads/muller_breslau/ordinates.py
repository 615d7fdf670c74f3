"""The table of ordinates of a curved influence line."""

from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Unnamed
from exgen.derivation.measures import Measure, Numbers
from exgen.derivation.tags import Source
from exgen.derivation.values import Value
from exgen.mechanics.curves.piecewise import Side
from exgen.mechanics.units import LENGTH, STIFFNESSES, Dimension
from exgen.methods.moving_loads.deriving import load_place
from exgen.methods.moving_loads.line import InfluenceLine
from exgen.methods.moving_loads.muller_breslau import wording
from exgen.methods.moving_loads.muller_breslau.bending import BentShape
from exgen.methods.moving_loads.wording import JUST_LEFT, JUST_RIGHT
from exgen.methods.statics.equilibrium_terms import tagged


class Ordinate(NamedTuple):
    """With the unit load at x: the deflection v, the straight part η₀, and the ordinate that they give."""

    x: float
    side: Side
    deflection: Value
    straight: Value
    value: Value


def tabulate_ordinates(shape: BentShape) -> list[Ordinate]:
    """At the middle of each span, at a section inside one, and wherever a part asks."""
    line = shape.line
    deck = line.deck
    working = deck.working
    rows: dict[tuple[float, bool], Ordinate] = {}

    def at(x: float, side: Side = "after") -> Ordinate:
        key = (round(x / deck.length, 9), side == "after" or not line.jumps_at(x))
        if key not in rows:
            rows[key] = _ordinate(shape, x, side)
        return rows[key]

    for quantity in working.open("influence"):
        if quantity.effect == line.effect:
            working.answer(quantity, at(*load_place(deck, quantity)).value, line.sign)
    for span in shape.beam.spans:
        at((span.low + span.high) / 2)
    for x in line.edges:
        if x not in [deck.joints[joint] for joint in shape.beam.supports]:
            at(x, "before")
            at(x, "after")
    ordinates = [rows[key] for key in sorted(rows)]
    if not working.has_said(wording.DEFLECTION_RULE):
        working.say_once(wording.DEFLECTION_RULE)
        working.display(wording.DEFLECTION_FORMULA)
    working.say_once(wording.EI_CANCELS)
    if any(shape.span_at(ordinate.x) is None for ordinate in ordinates):
        working.say_once(wording.OVERHANG_RULE)
    working.table(_header(shape), [_row(shape, ordinate) for ordinate in ordinates])
    return ordinates


def _ordinate(shape: BentShape, x: float, side: Side) -> Ordinate:
    line = shape.line
    deflection = Value(rf"EI\,v({x:.4g})", shape.deflection(x), Measure(_dimension_of_deflection(line)))
    straight = shape.straight.ordinate(x, side)
    chord = tagged(Unnamed(straight) if straight.stored else ZERO, Source("chord", wording.THE_STRAIGHT_PART))
    bent = tagged(deflection / shape.divisor, Source("bending", wording.THE_BENDING))
    value = Value(f"{line.symbol}({x:.4g})", chord + bent, Measure(line.per_unit_load.dimension))
    return Ordinate(x, side, deflection, straight, value)


def _dimension_of_deflection(line: InfluenceLine) -> Dimension:
    """Times EI, and for each unit of the released force."""
    return LENGTH.times(STIFFNESSES["EI"]).times(line.measure.dimension, -1)


def _header(shape: BentShape) -> list[object]:
    line = shape.line
    units = line.deck.working.structure.units
    deflection = wording.DEFLECTION_HEADING(unit=units.unit(_dimension_of_deflection(line)).label)
    unit = units.unit(line.per_unit_load.dimension).label
    heading = wording.ORDINATE_HEADING_WITH_UNIT if unit else wording.ORDINATE_HEADING
    header: list[object] = [wording.LOAD_HEADING, wording.DEFLECTION_SUM_HEADING, deflection]
    if shape.has_straight_part:
        return [*header, wording.STRAIGHT_HEADING, heading(formula="η_0 + v/f", unit=unit)]
    return [*header, heading(formula="v/f", unit=unit)]


def _row(shape: BentShape, ordinate: Ordinate) -> list[object]:
    row: list[object] = [_place(shape, ordinate), Numbers(ordinate.deflection.expression), ordinate.deflection]
    if shape.has_straight_part:
        row.append(ordinate.straight)
    return [*row, ordinate.value]


def _place(shape: BentShape, ordinate: Ordinate) -> object:
    deck = shape.line.deck
    x = ordinate.x
    if shape.line.jumps_at(x):
        return (JUST_LEFT if ordinate.side == "before" else JUST_RIGHT)(place=deck.place(x))
    span = shape.span_at(x)
    if span and not deck.name_at(x) and deck.is_same(2 * x, span.low + span.high):
        return wording.MIDDLE_OF(span=span.name)
    return deck.place(x)
