"""What a value is: its dimension, and the words for its two senses."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from exgen.derivation.expressions import Expr, Letter, Stiffness
from exgen.mechanics.units import FORCE, LENGTH, MOMENT, NUMBER, Dimension


class Senses(NamedTuple):
    """The words for a positive value and for a negative one."""

    positive: str = ""
    negative: str = ""

    def times(self, sign: int) -> "Senses":
        return self if sign > 0 else Senses(self.negative, self.positive)


UPWARD = Senses("upward", "downward")
RIGHTWARD = Senses("to the right", "to the left")
ANTICLOCKWISE = Senses("anticlockwise", "clockwise")
CLOCKWISE = ANTICLOCKWISE.times(-1)
TENSION = Senses("tension", "compression")
SAGGING = Senses("sagging", "hogging")


@dataclass(frozen=True, slots=True)
class Measure:
    """With `per`, the value is its number over that stiffness, as 2492/EI is; `dimension` is that of the whole.

    With `times`, it is its number times that stiffness, as 1.5EI is. `own_unit` is "rad" or "°" for an angle,
    and "mm" or "in" for a small length that is kept in those, whatever the structure's own unit is.
    """

    dimension: Dimension = NUMBER
    senses: Senses = Senses()  # noqa: RUF009
    per: Stiffness | None = None
    own_unit: str = ""
    times: Stiffness | None = None

    def sensed(self, senses: Senses) -> "Measure":
        return replace(self, senses=senses)

    def over(self, stiffness: Stiffness | None) -> "Measure":
        return replace(self, per=stiffness)


A_NUMBER = Measure()
A_FORCE = Measure(FORCE)
A_MOMENT = Measure(MOMENT)
A_LENGTH = Measure(LENGTH)
A_ROTATION = Measure(own_unit="rad")
AN_ANGLE = Measure(own_unit="°")


class Amount(NamedTuple):
    """In a sentence or a cell: a number with its unit. A `Value` knows its own measure."""

    size: Expr | float
    measure: Measure | None = None


class Decimals(NamedTuple):
    """In a cell: a plain number to so many decimal places, as in a column that is added up."""

    size: float
    places: int


class Numbers(NamedTuple):
    """In a sentence or a cell: an expression written out with its numbers, and not worked out.

    Its `open_letters` stay letters, though they are solved later.
    """

    expression: Expr
    open_letters: Sequence[Letter] = ()
