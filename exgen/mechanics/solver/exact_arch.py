"""Half of an arch in a structure with symbols.

Statics gives formulas on any arch under point loads and vertical loads per projection. Deformation
has them only for bending of a parabola with secant inertia: there ds/EI is dx/EI₀, and every integrand is a polynomial.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple, NoReturn

from exgen.errors import ExgenError
from exgen.mechanics.axes import Circle, Parabola, Point, Straight
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member, is_flexible
from exgen.mechanics.solver.element import (
    NO_DEFORMATION,
    NO_FORCE,
    Deformation,
    Energy,
    ForceCouple,
    PerBasicForce,
    SimpleSpan,
    compliance,
    holding_force_at_end,
    holding_force_at_start,
    unit_starts,
)
from exgen.mechanics.solver.loading import Loading


@dataclass(frozen=True)
class _Pointwise:
    """A curve that has a formula at any one position, but none for its roots, extremes or area."""

    value: Callable[[float], float]

    def __call__(self, x: float) -> float:
        return self.value(x)

    def _refuse(self, start: float, end: float) -> NoReturn:
        raise ExgenError(
            "there is no formula for that extreme or position on an arch. Put numbers in place of the symbols."
        )

    roots = turning_points = area = _refuse


class _Passed(NamedTuple):
    """The resultant of all that acts before a section, for sections from `start` to `end`.

    `moment` is the bending moment at the level of the first joint. At a rise y above it, M = moment - fx y.
    """

    start: float
    end: float
    fx: float
    fy: Polynomial
    moment: Polynomial


class _Walk(NamedTuple):
    """What is passed on each interval, and the resultant of it all, with its moment about the first joint."""

    intervals: list[_Passed]
    resultant: ForceCouple


class _Bending(NamedTuple):
    """M on one interval of a parabola."""

    start: float
    end: float
    moment: Polynomial


class ExactArchElement:
    """The element of an arch in a structure with symbols. It refuses whatever has no formula."""

    def __init__(self, member: Member, axis: Parabola | Circle) -> None:
        self.axis = axis
        self.chord = Straight.between(axis.point(0), axis.point(axis.span))
        self._units = unit_starts(self.chord)
        self._per_ei = compliance(member.EI, default=1)
        self._unloaded = Loading(axis.span)
        is_secant = member.arch is not None and member.arch.inertia == "secant"
        self._can_deform = isinstance(axis, Parabola) and is_secant and not is_flexible(member.EA) and not member.GA

    def flexibility(self) -> list[Deformation]:
        self._require_deformation()
        return [self._deformation(self._unloaded, unit) for unit in self._units]

    def simple_span(self, loading: Loading) -> SimpleSpan:
        if loading.free.curvature or loading.free.excess:
            raise ExgenError(
                "there is no formula for an arch with a misfit, or with a temperature that varies through its depth. "
                "Put numbers in place of the symbols."
            )
        loads = self._walk(loading, NO_FORCE).resultant
        at_start = holding_force_at_start(self.chord, loads)
        # A determinate arch is solved without its deformation, and `flexibility` refuses whatever would use the zeros.
        deformation = self._deformation(loading, at_start) if self._can_deform else NO_DEFORMATION
        return SimpleSpan(at_start=at_start, at_end=holding_force_at_end(self.chord, loads), deformation=deformation)

    def forces(self, loading: Loading, start: ForceCouple) -> dict[str, Piecewise]:
        intervals = self._walk(loading, start).intervals
        if isinstance(self.axis, Parabola):
            moment = Piecewise(tuple(Piece(on.start, on.end, on.moment) for on in self._bending(loading, start)))
        else:
            moment = _pointwise(intervals, self._moment)
        return {"N": _pointwise(intervals, self._axial), "V": _pointwise(intervals, self._shear), "M": moment}

    def displacements(self, loading: Loading, start: ForceCouple, first: Point, second: Point) -> dict[str, Piecewise]:
        """Bend the member with its first end unturned, and then again with the turn that meets the second joint."""
        self._require_deformation()
        bending = self._bending(loading, start)
        expansion = loading.free.expansion
        reached = self._bent(bending, expansion, first, turn=0)["uy"](self.axis.span)
        _, second_y = second
        turn = (second_y - reached) / (self.axis.heading * self.axis.span)
        return self._bent(bending, expansion, first, turn)

    def energy(self, loading: Loading, start: ForceCouple) -> Energy:
        self._require_deformation()
        squares = sum((on.moment * on.moment).area(on.start, on.end) for on in self._bending(loading, start))
        return Energy(axial=0, shear=0, bending=squares * self._per_ei / 2)

    def _require_deformation(self) -> None:
        if not self._can_deform:
            raise ExgenError(
                "there is no formula for the deformation of an arch, but for the bending of a parabola with "
                "`inertia: secant`. Put numbers in place of the symbols."
            )

    def _walk(self, loading: Loading, start: ForceCouple) -> _Walk:
        """Sum the forces from the first joint onward. At that joint's level, the moment grows by fy dx."""
        span = self.axis.span
        heading = self.axis.heading
        passed = ForceCouple(x=start.x, y=start.y, moment=-start.moment)
        intervals = []
        for low, high in pairwise(loading.stops()):
            passed = self._with_point_loads(passed, loading, low)
            fy = _with_line_loads(passed.y, loading, low, high)
            moment = (fy * heading).integral(low, passed.moment)
            intervals.append(_Passed(start=low, end=high, fx=passed.x, fy=fy, moment=moment))
            passed = ForceCouple(x=passed.x, y=fy(high), moment=moment(high))
        passed = self._with_point_loads(passed, loading, span)
        about_start = heading * span * passed.y - passed.moment
        return _Walk(intervals=intervals, resultant=passed._replace(moment=about_start))

    def _with_point_loads(self, passed: ForceCouple, loading: Loading, position: float) -> ForceCouple:
        """Add the point loads at a position to a resultant whose moment is that of `_Passed`."""
        for load in loading.point_loads_at(position):
            moment = passed.moment - load.m + load.fx * self._rise(position)
            passed = ForceCouple(x=passed.x + load.fx, y=passed.y + load.fy, moment=moment)
        return passed

    def _rise(self, position: float) -> float:
        return self.axis.point(position)[1] - self.chord.origin[1]

    def _axial(self, passed: _Passed, position: float) -> float:
        cos, sin = self.axis.tangent(position)
        return -passed.fx * cos - passed.fy(position) * sin

    def _shear(self, passed: _Passed, position: float) -> float:
        cos, sin = self.axis.tangent(position)
        return passed.fy(position) * cos - passed.fx * sin

    def _moment(self, passed: _Passed, position: float) -> float:
        return passed.moment(position) - passed.fx * self._rise(position)

    def _bending(self, loading: Loading, start: ForceCouple) -> list[_Bending]:
        assert isinstance(self.axis, Parabola)
        rise = self.axis.height - self.chord.origin[1]
        return [_Bending(on.start, on.end, on.moment - rise * on.fx) for on in self._walk(loading, start).intervals]

    def _deformation(self, loading: Loading, start: ForceCouple) -> Deformation:
        bending = self._bending(loading, start)
        bent: Deformation = PerBasicForce._make(self._virtual_work(unit, bending) for unit in self._units)
        # An even expansion enlarges the arch without changing its shape.
        return bent._replace(axial=bent.axial + loading.free.expansion * self.chord.span)

    def _virtual_work(self, unit: ForceCouple, bending: list[_Bending]) -> float:
        """∫ mM/EI₀ dx, where m comes from a unit basic force."""
        works = []
        for real in bending:
            (virtual,) = self._bending(self._unloaded, unit)
            works.append((real.moment * virtual.moment).area(real.start, real.end))
        return sum(works) * self._per_ei

    def _bent(self, bending: list[_Bending], expansion: float, first: Point, turn: float) -> dict[str, Piecewise]:
        """Integrate θ' = M/EI₀, d(ux) = ε dx - θ dy and d(uy) = ε dy + θ dx from the first end, turned by `turn`."""
        assert isinstance(self.axis, Parabola)
        slope = self.axis.height.derivative()
        x, y = first
        ux = []
        uy = []
        rotations = []
        for low, high, moment in bending:
            rotation = (moment * self._per_ei).integral(low, turn)
            sideways = (-rotation * slope + expansion * self.axis.heading).integral(low, x)
            upward = (rotation * self.axis.heading + slope * expansion).integral(low, y)
            ux.append(Piece(low, high, sideways))
            uy.append(Piece(low, high, upward))
            rotations.append(Piece(low, high, rotation))
            x = sideways(high)
            y = upward(high)
            turn = rotation(high)
        return {"ux": Piecewise(tuple(ux)), "uy": Piecewise(tuple(uy)), "rotation": Piecewise(tuple(rotations))}


def _with_line_loads(at_low: float, loading: Loading, low: float, high: float) -> Polynomial:
    """The upward force that has been passed, between two neighbouring stops."""
    fy = Polynomial((at_low,))
    for intensity in loading.intensities(low, high):
        if intensity.direction != "y" or intensity.per != "projection":
            raise ExgenError(
                "there is no formula for an arch under a line load that is not vertical and per projection. "
                "Put numbers in place of the symbols."
            )
        fy += Polynomial((intensity.constant, intensity.gradient)).integral(low)
    return fy


def _pointwise(intervals: list[_Passed], force: Callable[[_Passed, float], float]) -> Piecewise:
    return Piecewise(tuple(Piece(on.start, on.end, _Pointwise(partial(force, on))) for on in intervals))
