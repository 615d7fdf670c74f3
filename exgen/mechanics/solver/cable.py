"""A cable between two supports. Its shape fixes its forces, so it has no basic force and nothing is solved for it."""

from dataclasses import dataclass

from exgen.mechanics.axes import Point, Straight
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.hanging import Hanging, arc_length
from exgen.mechanics.scalars import hypot
from exgen.mechanics.solver.element import NO_DEFORMATION, Deformation, Energy, ForceCouple, SimpleSpan
from exgen.mechanics.solver.loading import Loading


@dataclass(frozen=True)
class _Tension:
    """H √(1 + slope²)."""

    pull: float
    slope: Polynomial

    def __call__(self, x: float) -> float:
        return hypot(self.pull, self.pull * self.slope(x))

    def roots(self, start: float, end: float) -> list[float]:
        return []

    def turning_points(self, start: float, end: float) -> list[float]:
        return sorted([*self.slope.roots(start, end), *self.slope.turning_points(start, end)])

    def area(self, start: float, end: float) -> float:
        return self.pull * arc_length(self.slope, start, end)


class CableElement:
    """Its forces are those under the structure's own loads. A load elsewhere, such as a unit load, adds none."""

    def __init__(self, axis: Hanging) -> None:
        self.axis = axis
        self.chord = Straight.between(axis.origin, axis.point(axis.span))

    def flexibility(self) -> list[Deformation]:
        return [NO_DEFORMATION] * len(NO_DEFORMATION)

    def simple_span(self, loading: Loading) -> SimpleSpan:
        """The reactions of a simple beam, and a pull along the chord whose horizontal part is H."""
        axis = self.axis
        outward = axis.pull * axis.heading
        upward = axis.pull * axis.rise / axis.span
        return SimpleSpan(
            at_start=ForceCouple(x=-outward, y=axis.first_support - upward, moment=0),
            at_end=ForceCouple(x=outward, y=axis.second_support + upward, moment=0),
            deformation=NO_DEFORMATION,
        )

    def forces(self, loading: Loading, start: ForceCouple) -> dict[str, Piecewise]:
        axis = self.axis
        nothing = self._nothing()
        if not start.x:
            return {"N": nothing, "V": nothing, "M": nothing}
        pieces = [Piece(each.start, each.end, _Tension(axis.pull, axis.slope(each))) for each in axis.stretches]
        return {"N": Piecewise(tuple(pieces)), "V": nothing, "M": nothing}

    def displacements(self, loading: Loading, start: ForceCouple, first: Point, second: Point) -> dict[str, Piecewise]:
        """The axis is the loaded shape already."""
        return dict.fromkeys(("ux", "uy", "rotation"), self._nothing())

    def energy(self, loading: Loading, start: ForceCouple) -> Energy:
        return Energy(axial=0, shear=0, bending=0)

    def _nothing(self) -> Piecewise:
        zero = 0 * self.axis.span
        return Piecewise((Piece(zero, self.axis.span, Polynomial((zero,))),))
