"""An influence line, segment by segment."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, At, Expr, Factor, Unnamed, length, nodes_of
from exgen.derivation.functions import Function
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_MOMENT, SAGGING, TENSION, Amount, Measure
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.layout import Drawing
from exgen.mechanics.curves.piecewise import Piece, Piecewise, Side
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import SAME_PLACE, is_zero
from exgen.mechanics.units import FORCE
from exgen.methods.moving_loads import wording
from exgen.methods.statics.cuts import X

SIDES: tuple[Side, Side] = ("before", "after")


class Deck:
    """The joints that a load travels over. Here x is measured from the first of them, and not from the origin."""

    def __init__(self, working: Working) -> None:
        self.working = working
        structure = working.structure
        self.origin, _ = structure.joints[structure.deck[0]]
        self.joints = {joint: structure.joints[joint][0] - self.origin for joint in structure.deck}
        self.length = max(self.joints.values())
        self.names = dict(self.joints)
        # The sections whose two pieces have been drawn.
        self.cuts_drawn: list[float] = []
        for section in working.request.sections:
            if section.label:
                self.names[section.label] = self.x_of(section.member, section.at)

    def x_of(self, member: str, position: float) -> float:
        x, _ = self.working.structure.axis(member).point(position)
        return x - self.origin

    def is_same(self, first: float, second: float) -> bool:
        return abs(first - second) <= SAME_PLACE * self.length

    def name_at(self, x: float) -> str:
        return next((name for name, at in self.names.items() if self.is_same(at, x)), "")

    def place(self, x: float) -> str | Sentence:
        """For a sentence."""
        return self.name_at(x) or wording.X_IS(x=x)


class Segment(NamedTuple):
    low: float
    high: float
    function: Function


@dataclass
class InfluenceLine:
    """The line of `effect`, which the working calls `symbol`. The solver's value is `sign` times the working's."""

    deck: Deck
    effect: Quantity
    symbol: str
    words: Sentence
    measure: Measure
    segments: Sequence[Segment] = ()
    sign: int = 1
    # Of its segments, which are cubic for an indeterminate beam.
    degree: int = 1
    # Where it crosses zero inside a segment, by the start of that segment, once that has been worked out.
    crossings: dict[float, Value] = field(default_factory=dict)
    # For a bar, the segment across the cut panel, which has no formula of its own.
    panel: Segment | None = None
    _ordinates: dict[tuple[float, str], Value] = field(default_factory=dict)
    # The x of each ordinate that has had a line of its own.
    shown: dict[Value, float] = field(default_factory=dict)

    @property
    def per_unit_load(self) -> Measure:
        return Measure(self.measure.dimension.times(FORCE, -1), self.measure.senses)

    @property
    def is_asked(self) -> bool:
        """Whether a part asks for its diagram."""
        firsts = [ask.quantities[0] for ask in self.deck.working.request.asks if ask.kind == "diagram"]
        return any(first.name == "influence" and first.effect == self.effect for first in firsts)

    def draw(self, make: Callable[[], Drawing]) -> None:
        """A drawing of it, which is the answer to any part that asks for its diagram."""
        self.deck.working.draw(make, diagrams="influence" if self.is_asked else "", line_of=self.effect)

    def function(self, expression: Expr) -> Function:
        """For one of its segments."""
        return Function(f"{self.symbol}(x)", expression, keeps_form=True)

    @cached_property
    def curve(self) -> Piecewise:
        """In floats, to choose positions by."""
        pieces = []
        for low, high, function in self.segments:
            inner = [low + (high - low) * step / self.degree for step in range(1, self.degree)]
            places = [low, *inner, high]
            heights = [function.at(X, x).number for x in places]
            pieces.append(Piece(low, high, Polynomial.through(places, heights)))
        return Piecewise(tuple(pieces))

    @property
    def edges(self) -> list[float]:
        return [self.segments[0].low, *(segment.high for segment in self.segments)]

    def segment_at(self, x: float, side: Side) -> Segment:
        return self.segments[self.curve.pieces.index(self.curve.piece_at(x, side))]

    @cached_property
    def _height(self) -> float:
        return self.curve.peak()

    def jumps_at(self, x: float) -> bool:
        return not is_zero(self.curve(x, "before") - self.curve(x, "after"), self._height)

    def ordinate(self, x: float, side: Side = "after") -> Value:
        """Each is made once, so that all its uses rest on one value."""
        return self.ordinate_on(self.source_of(x, side), x, side if self.jumps_at(x) else "")

    def source_of(self, x: float, side: Side) -> Segment:
        """The segment that gives an ordinate. Of two that meet there with no jump, it has the shorter formula."""
        if self.jumps_at(x):
            return self.segment_at(x, side)
        before = self.segment_at(x, "before")
        after = self.segment_at(x, "after")
        return before if before is after else min(before, after, key=_length_of_formula)

    def show_ordinate(self, x: float, side: Side) -> Value:
        """On a line of its own, unless it has one already."""
        ordinate = self.ordinate(x, side)
        if ordinate not in self.shown:
            self.deck.working.show(ordinate, label=self.load_at(x, side))
            self.shown[ordinate] = x
        return ordinate

    def load_at(self, x: float, side: Side) -> Sentence:
        place = self.deck.place
        if self.panel and self.panel.low < x < self.panel.high and not self.deck.name_at(x):
            return wording.LOAD_IN_PANEL(place=place(x), left=place(self.panel.low), right=place(self.panel.high))
        sentence = wording.LOAD_AT
        if self.jumps_at(x):
            sentence = wording.LOAD_JUST_LEFT if side == "before" else wording.LOAD_JUST_RIGHT
        return sentence(place=place(x))

    def ordinate_on(self, segment: Segment, x: float, side_of_jump: str = "") -> Value:
        key = (round(x / self.deck.length, 9), side_of_jump)
        if key not in self._ordinates:
            self._ordinates[key] = self.ordinate_at(segment, length(x))
        return self._ordinates[key]

    def ordinate_at(self, segment: Segment, x: Expr, symbol: str | None = None) -> Value:
        """Unless it is given a symbol, it is named as the function's value, as in M(7)."""
        if symbol is None:
            symbol = f"{self.symbol}({x.number:.4g})"
        return Value(symbol, Unnamed(At(segment.function.expression, X, x)), Measure(self.per_unit_load.dimension))


def _length_of_formula(segment: Segment) -> int:
    return sum(1 for _ in nodes_of(segment.function.expression))


def stretch_words(low: float, high: float) -> Sentence:
    return wording.STRETCH(low=low, high=Amount(high, A_LENGTH))


def as_factor(ordinate: Value) -> Expr:
    return Factor(Unnamed(ordinate), Role.ORDINATE) if ordinate.stored else ZERO


def measure_of(effect: Quantity, *, is_level: bool = True) -> Measure:
    if effect.name == "N":
        return A_FORCE.sensed(TENSION)
    if effect.name == "M" and is_level:
        return A_MOMENT.sensed(SAGGING)
    return A_MOMENT if effect.name in ("M", "Rm") else A_FORCE
