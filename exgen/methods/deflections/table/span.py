"""A beam that the table holds, and a movement of one of its points."""

from dataclasses import dataclass
from typing import NamedTuple

from exgen.derivation.measures import A_LENGTH, A_ROTATION, ANTICLOCKWISE, UPWARD, Measure
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.level_beam import LevelBeam, Rigidity
from exgen.methods.unsuitable import Unsuitable


@dataclass(frozen=True)
class Span:
    """A cantilever, which has a `wall`, or a simple span. `left` and `right` are the joints at its ends."""

    beam: LevelBeam
    left: str
    right: str
    wall: str | None
    rigidity: Rigidity

    @classmethod
    def of(cls, structure: Structure) -> "Span":
        """It may have joints along it. Any settlement of its supports is left to the caller."""
        beam = LevelBeam.of(structure)
        left, *_, right = beam.joints
        walls = [joint for joint in beam.supports if structure.supports[joint].type == "fixed"]
        is_cantilever = walls == beam.supports and walls in ([left], [right])
        is_simple = not walls and beam.supports == [left, right]
        if not is_cantilever and not is_simple:
            raise Unsuitable("the table holds only simple spans and cantilevers. Use Macaulay's method.")
        first, *others = structure.members
        if any((member.EI or 1) != (first.EI or 1) for member in others):
            raise Unsuitable("EI changes along the span.")
        return cls(beam, left, right, walls[0] if walls else None, beam.rigidity(first))

    @property
    def length(self) -> float:
        return self.beam.joints[self.right] - self.beam.joints[self.left]


class Movement(NamedTuple):
    """The deflection or the rotation at a global `x`. With a `sign` of −1 it is positive downward, or clockwise.

    At a hinge, a rotation has a `side`: −1 for the left and 1 for the right.
    """

    x: float
    is_rotation: bool
    sign: int = 1
    side: int = 0

    @classmethod
    def of(cls, span: Span, quantity: Quantity, sign: int = 1) -> "Movement":
        """Of a `uy` or a `rotation`."""
        return cls(span.beam.x_of(quantity), quantity.name == "rotation", sign)

    @property
    def measure(self) -> Measure:
        if self.is_rotation:
            return A_ROTATION.sensed(ANTICLOCKWISE.times(self.sign))
        return A_LENGTH.sensed(UPWARD.times(self.sign))
