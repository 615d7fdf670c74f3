"""Half of an arch in a structure with symbols.

Statics gives formulas on any arch under point loads and vertical loads per projection. Deformation
has them only for bending of a parabola with secant inertia, where every integrand is a polynomial.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple, NoReturn

from exgen.errors import ExgenError
from exgen.mechanics.axes import Circle, Parabola, Point, Straight
from exgen.mechanics.curves.piecewise import Curve, Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member
from exgen.mechanics.solver.element import (
    MemberLoad,
    SimpleSpan,
    Triple,
    breaks,
    holding_forces,
    intensities,
    point_loads_at,
    unit_starts,
)


def _refuse(what: str) -> NoReturn:
    raise ExgenError(f"there is no formula for {what}. Put numbers in place of the symbols.")


@dataclass(frozen=True)
class _Pointwise:
    value: Callable[[float], float]

    def __call__(self, x: float) -> float:
        return self.value(x)

    def roots(self, start: float, end: float) -> NoReturn:
        _refuse("that extreme or position on an arch")

    turning_points = area = roots


class _Resultant(NamedTuple):
    """Of everything before a section. `moment` leaves out the part that the section's height gives fx."""

    start: float
    end: float
    fx: float
    fy: Polynomial
    moment: Polynomial


class ExactArchElement:
    def __init__(self, member: Member, axis: Parabola | Circle) -> None:
        self.member = member
        self.axis = axis
        self.chord = Straight.between(axis.point(0), axis.point(axis.span))
        is_secant = member.arch is not None and member.arch.inertia == "secant"
        self.has_formulas = isinstance(axis, Parabola) and is_secant and not member.EA and not member.GA

    def _rise(self, position: float) -> float:
        return self.axis.point(position)[1] - self.chord.origin[1]

    def _walk(self, loads: Sequence[MemberLoad], start: Triple) -> tuple[list[_Resultant], Triple]:
        span, heading, (fx, fy, couple), found = self.axis.span, self.axis.heading, start, []
        moment = -couple
        for low, high in pairwise([*breaks(loads, span), span]):
            for point in point_loads_at(loads, low, span):
                fx, fy, moment = fx + point.fx, fy + point.fy, moment - point.m + point.fx * self._rise(low)
            if low == high:
                break
            vertical = Polynomial((fy,))
            for load, a, b in intensities(loads, low, high, span):
                if (load.direction, load.per) != ("y", "projection"):
                    _refuse("an arch under a line load that is not vertical and per projection")
                vertical += Polynomial((a, b)).integral(low)
            found.append(_Resultant(low, high, fx, vertical, (vertical * heading).integral(low, moment)))
            fy, moment = vertical(high), found[-1].moment(high)
        return found, (fx, fy, heading * span * fy - moment)

    def _moments(self, loads: Sequence[MemberLoad], start: Triple) -> list[tuple[float, float, Polynomial]]:
        assert isinstance(self.axis, Parabola)
        rise = self.axis.height - self.chord.origin[1]
        return [(r.start, r.end, r.moment - rise * r.fx) for r in self._walk(loads, start)[0]]

    def _deformation(self, loads: Sequence[MemberLoad], start: Triple) -> Triple:
        if not self.has_formulas:
            return 0, 0, 0
        real = self._moments(loads, start)
        axial, first, second = (
            sum((m * self._moments((), unit)[0][2]).area(low, high) for low, high, m in real) / (self.member.EI or 1)
            for unit in unit_starts(self.chord)
        )
        return axial, first, second

    def _require_formulas(self) -> None:
        if not self.has_formulas:
            _refuse("the deformation of an arch, but for the bending of a parabola with `inertia: secant`")

    def flexibility(self) -> tuple[Triple, Triple, Triple]:
        self._require_formulas()
        axial, first, second = (self._deformation((), unit) for unit in unit_starts(self.chord))
        return axial, first, second

    def simple_span(self, loads: Sequence[MemberLoad]) -> SimpleSpan:
        at_start, at_end = holding_forces(self.chord, self._walk(loads, (0, 0, 0))[1])
        return SimpleSpan(at_start, at_end, self._deformation(loads, (*at_start, 0)))

    def _force(self, name: str, resultant: _Resultant, position: float) -> float:
        (cos, sin), fx, fy = self.axis.tangent(position), resultant.fx, resultant.fy(position)
        if name == "M":
            return resultant.moment(position) - fx * self._rise(position)
        return -fx * cos - fy * sin if name == "N" else fy * cos - fx * sin

    def forces(self, loads: Sequence[MemberLoad], start: Triple) -> dict[str, Piecewise]:
        resultants = self._walk(loads, start)[0]
        curves: dict[str, Sequence[tuple[float, float, Curve]]] = {
            name: [(r.start, r.end, _Pointwise(partial(self._force, name, r))) for r in resultants] for name in "NVM"
        }
        if isinstance(self.axis, Parabola):
            curves["M"] = self._moments(loads, start)
        return {name: Piecewise(tuple(Piece(*piece) for piece in pieces)) for name, pieces in curves.items()}

    def displacements(
        self, loads: Sequence[MemberLoad], start: Triple, first: Point, second: Point
    ) -> dict[str, Piecewise]:
        self._require_formulas()
        assert isinstance(self.axis, Parabola)
        moments, slope, heading = (self._moments(loads, start), self.axis.height.derivative(), self.axis.heading)

        def bend(turn: float) -> dict[str, Piecewise]:
            reached = {"ux": first[0], "uy": first[1], "rotation": turn}
            pieces: dict[str, list[Piece]] = {name: [] for name in reached}
            for low, high, moment in moments:
                curvature = moment / (self.member.EI or 1)
                rotation = curvature.integral(low, reached["rotation"])
                for name, rate in (("ux", -rotation * slope), ("uy", rotation * heading), ("rotation", curvature)):
                    pieces[name].append(Piece(low, high, rate.integral(low, reached[name])))
                    reached[name] = pieces[name][-1].curve(high)
            return {name: Piecewise(tuple(found)) for name, found in pieces.items()}

        return bend((second[1] - bend(0)["uy"](self.axis.span)) / (heading * self.axis.span))

    def energy(self, loads: Sequence[MemberLoad], start: Triple) -> dict[str, float]:
        self._require_formulas()
        squares = sum((m * m).area(low, high) for low, high, m in self._moments(loads, start))
        return {"axial": 0, "shear": 0, "bending": squares / (2 * (self.member.EI or 1))}
