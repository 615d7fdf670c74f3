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


class Ordinates:
    """Each is made once, and is written in the next table after that."""

    def __init__(self, shape: BentShape) -> None:
        self.shape = shape
        self.tabulated: list[Ordinate] = []
        self._made: dict[tuple[float, bool], Ordinate] = {}

    def at(self, x: float, side: Side = "after") -> Value:
        line = self.shape.line
        key = (round(x / line.deck.length, 9), side == "after" or not line.jumps_at(x))
        if key not in self._made:
            self._made[key] = _ordinate(self.shape, x, side)
        return self._made[key].value

    def answer_and_tabulate(self) -> None:
        """At the middle of each span, at a section or a free end, and wherever a part asks."""
        shape = self.shape
        line = shape.line
        working = line.deck.working
        for quantity in working.open("influence"):
            if quantity.effect == line.effect:
                working.answer(quantity, self.at(*load_place(line.deck, quantity)), line.sign)
        for span in shape.beam.spans:
            self.at((span.low + span.high) / 2)
        for x in line.edges:
            if not shape.beam.is_supported_at(x):
                self.at(x, "before")
                self.at(x, "after")
        if not working.has_said(wording.MIDSPAN_RULE):
            working.say_once(wording.MIDSPAN_RULE)
            working.display(wording.MIDSPAN_FORMULA)
        if any(shape.span_at(x) is None for x in line.edges):
            working.say_once(wording.OVERHANG_RULE)
        self.tabulate()

    def tabulate(self) -> None:
        """Those that no table has yet, from left to right."""
        new = [self._made[key] for key in sorted(self._made) if self._made[key] not in self.tabulated]
        shape = self.shape
        working = shape.line.deck.working
        is_off_middle = any(shape.span_at(each.x) and not shape.is_midspan(each.x) for each in new)
        if is_off_middle and not working.has_said(wording.DEFLECTION_RULE):
            working.say_once(wording.DEFLECTION_RULE)
            working.display(wording.DEFLECTION_FORMULA)
        if new:
            working.say_once(wording.EI_CANCELS)
            working.table(_header(shape), [_row(shape, ordinate) for ordinate in new])
        self.tabulated += new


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
        header.append(wording.STRAIGHT_HEADING)
    formula = "η_0 + v/f" if shape.has_straight_part else "v/f"
    return [*header, wording.QUOTIENT_HEADING(formula=formula), heading(unit=unit)]


def _row(shape: BentShape, ordinate: Ordinate) -> list[object]:
    row: list[object] = [_place(shape, ordinate), Numbers(ordinate.deflection.expression), ordinate.deflection]
    if shape.has_straight_part:
        row.append(ordinate.straight)
    return [*row, Numbers(ordinate.value.expression), ordinate.value]


def _place(shape: BentShape, ordinate: Ordinate) -> object:
    deck = shape.line.deck
    x = ordinate.x
    if shape.line.jumps_at(x):
        return (JUST_LEFT if ordinate.side == "before" else JUST_RIGHT)(place=deck.place(x))
    span = shape.span_at(x)
    if span and not deck.name_at(x) and shape.is_midspan(x):
        return wording.MIDDLE_OF(span=span.name)
    return deck.place(x)
