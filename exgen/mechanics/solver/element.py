"""What the solver needs of a member.

A member's state is that of a simple span under its own loads, plus three basic forces: a pull N
along its chord, and the bending moments at its first and second ends. Each basic force does work on one
deformation: the chord's extension, or the turning of that end from the chord.
"""

from typing import Generic, NamedTuple, Protocol, TypeVar

from exgen.mechanics.axes import Point, Straight
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.model import is_rigid
from exgen.mechanics.solver.loading import Loading

INTERNAL_FORCES = ("N", "V", "M")

T = TypeVar("T")


class ForceCouple(NamedTuple):
    """A force along the global axes, with an anticlockwise couple."""

    x: float
    y: float
    moment: float


NO_FORCE = ForceCouple(x=0, y=0, moment=0)
ALONG_X = ForceCouple(x=1, y=0, moment=0)
ALONG_Y = ForceCouple(x=0, y=1, moment=0)
TURNING = ForceCouple(x=0, y=0, moment=1)


class PerBasicForce(NamedTuple, Generic[T]):
    """One value for each of a member's basic forces."""

    axial: T
    start_moment: T
    end_moment: T


Deformation = PerBasicForce[float]
NO_DEFORMATION: Deformation = PerBasicForce(axial=0, start_moment=0, end_moment=0)


class SimpleSpan(NamedTuple):
    """The forces that hold a loaded member's ends, and the deformation that its loads cause."""

    at_start: ForceCouple
    at_end: ForceCouple
    deformation: Deformation


class Energy(NamedTuple):
    """The strain energy of a member: ∫ N²/2EA ds, ∫ V²/2GA ds and ∫ M²/2EI ds."""

    axial: float
    shear: float
    bending: float


class Element(Protocol):
    """A member's mechanics. `start` is what the first joint puts on the member."""

    chord: Straight

    def flexibility(self) -> list[Deformation]:
        """The deformation under a unit value of each basic force in turn."""

    def simple_span(self, loading: Loading) -> SimpleSpan: ...

    def forces(self, loading: Loading, start: ForceCouple) -> dict[str, Piecewise]:
        """N, V and M."""

    def displacements(self, loading: Loading, start: ForceCouple, first: Point, second: Point) -> dict[str, Piecewise]:
        """ux, uy and rotation, given the movements of the two joints."""

    def energy(self, loading: Loading, start: ForceCouple) -> Energy: ...


def compliance(stiffness: float | None, default: float) -> float:
    """One over a stiffness: exactly zero if it is rigid, and `default` if it is not given."""
    if stiffness is None:
        return default
    return 0 if is_rigid(stiffness) else 1 / stiffness


def unit_pull(chord: Straight) -> ForceCouple:
    """What the first joint puts on the member when N is 1."""
    return ForceCouple(-chord.cos, -chord.sin, 0)


def unit_starts(chord: Straight) -> PerBasicForce[ForceCouple]:
    """What the first joint puts on the member under a unit value of each basic force.

    An end moment is balanced by a pair of forces 1/L at right angles to the chord.
    """
    across_x = -chord.sin / chord.span
    across_y = chord.cos / chord.span
    under_start_moment = ForceCouple(-across_x, -across_y, -1)
    under_end_moment = ForceCouple(across_x, across_y, 0)
    return PerBasicForce(unit_pull(chord), under_start_moment, under_end_moment)


def holding_force_at_end(chord: Straight, loads: ForceCouple) -> ForceCouple:
    """The force across the chord that balances the moment of the loads about the first joint."""
    return ForceCouple(x=chord.sin * loads.moment / chord.span, y=-chord.cos * loads.moment / chord.span, moment=0)


def holding_force_at_start(chord: Straight, loads: ForceCouple) -> ForceCouple:
    """The force that balances the loads and the holding force at the other end."""
    at_end = holding_force_at_end(chord, loads)
    return ForceCouple(x=-loads.x - at_end.x, y=-loads.y - at_end.y, moment=0)
