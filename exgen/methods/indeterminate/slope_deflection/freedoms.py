"""What is known and unknown of the joints' movements."""

from dataclasses import dataclass, field
from typing import NamedTuple

from exgen.derivation.expressions import Expr
from exgen.derivation.values import Unknown
from exgen.methods.indeterminate.slope_deflection.modes import Movement
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.span import End


class Sway(NamedTuple):
    """`movement` is that of each joint when the unknown is 1. A frame with sloping members has no `run`."""

    unknown: Unknown
    joint: str
    movement: Movement
    run: Run | None = None


@dataclass
class Freedoms:
    """A `pinned` end carries no moment, and its rotation is left out of the equations.

    `turning` holds the rotations that are unknowns, and `mirrored` the unknown that a joint turns against, by
    symmetry. `rightward` and `upward` hold each joint's translation.
    """

    rotations: dict[str, Expr] = field(default_factory=dict)
    turning: dict[str, Unknown] = field(default_factory=dict)
    mirrored: dict[str, Unknown] = field(default_factory=dict)
    pinned: list[End] = field(default_factory=list)
    sways: list[Sway] = field(default_factory=list)
    rightward: dict[str, Expr] = field(default_factory=dict)
    upward: dict[str, Expr] = field(default_factory=dict)

    @property
    def unknowns(self) -> list[Unknown]:
        return [*self.turning.values(), *(sway.unknown for sway in self.sways)]
