"""A straight member or bar. Every function along it is a polynomial between loads.

Its local axes point along it, toward the second joint, and to its left.
"""

from itertools import pairwise
from typing import NamedTuple, assert_never

from exgen.mechanics.axes import Point, Straight
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.loads import LineLoad, PointLoad
from exgen.mechanics.model import Member
from exgen.mechanics.solver.element import Deformation, Energy, ForceCouple, PerBasicForce, SimpleSpan, compliance
from exgen.mechanics.solver.loading import Intensity, Loading


class _Forces(NamedTuple):
    """N, V and M between two neighbouring stops."""

    start: float
    end: float
    axial: Polynomial
    shear: Polynomial
    moment: Polynomial


class _Movement(NamedTuple):
    """The displacements in the local axes between two neighbouring stops."""

    start: float
    end: float
    along: Polynomial
    left: Polynomial
    rotation: Polynomial


class _LoadMoments:
    """The moments μₖ = ∫ q sᵏ ds of the load q along and across a member, by k, and the sum of its couples."""

    def __init__(self) -> None:
        self.along: list[float] = [0, 0]
        self.across: list[float] = [0, 0, 0, 0]
        self.couples: float = 0

    def add_force(self, components: Point, moments: list[float]) -> None:
        """Add a load with these local components, and these moments for a unit of either."""
        along, left = components
        for k in (0, 1):
            self.along[k] += along * moments[k]
        for k in (0, 1, 2, 3):
            self.across[k] += left * moments[k]

    def add_couple(self, couple: float, powers: list[float]) -> None:
        """A couple C at a is the limit of two opposite forces, so μₖ gains C d(aᵏ)/da. `powers` are those of a."""
        self.couples += couple
        for k in (1, 2, 3):
            self.across[k] += k * couple * powers[k - 1]


class StraightElement:
    """`per_ei` is 1/EI, and so on. Each is zero where the member does not deform in that way."""

    def __init__(self, member: Member, axis: Straight) -> None:
        self.chord = axis
        self.per_ei = 0 if member.is_bar else compliance(member.EI, default=1)
        self.per_ga = compliance(member.GA, default=0)
        self.per_ea = compliance(member.EA, default=1 if member.is_bar else 0)

    def flexibility(self) -> list[Deformation]:
        """A unit end moment turns its own end by L/3EI + 1/LGA, and the far end by L/6EI - 1/LGA."""
        length = self.chord.span
        bending = length * self.per_ei / 6
        shear = self.per_ga / length
        near = 2 * bending + shear
        far = bending - shear
        return [PerBasicForce(length * self.per_ea, 0, 0), PerBasicForce(0, near, far), PerBasicForce(0, far, near)]

    def simple_span(self, loading: Loading) -> SimpleSpan:
        """From the moments μₖ = ∫ q sᵏ ds of the load across the member.

        A force P at a turns the ends by Pa(L - a)(2L - a)/6LEI and Pa(L² - a²)/6LEI. Both are cubic
        in a, so any load enters through μ₁, μ₂ and μ₃. The ends share axial load by the lever rule,
        which leaves the member's length unchanged. Only couples give the shear force a mean, and so turn the
        ends by shear. A free curvature κ turns each end by κL/2.
        """
        length = self.chord.span
        moments = self._load_moments(loading)
        along = moments.along
        mu = moments.across
        bending = self.per_ei / (6 * length)
        shear = moments.couples * self.per_ga / length
        curling = loading.free.curvature * length / 2
        return SimpleSpan(
            at_start=self._global_force(along[1] / length - along[0], mu[1] / length - mu[0]),
            at_end=self._global_force(-along[1] / length, -mu[1] / length),
            deformation=PerBasicForce(
                axial=loading.free.stretch(length) * length,
                start_moment=bending * (3 * length * mu[2] - 2 * length * length * mu[1] - mu[3]) - shear + curling,
                end_moment=bending * (mu[3] - length * length * mu[1]) + shear + curling,
            ),
        )

    def _load_moments(self, loading: Loading) -> _LoadMoments:
        moments = _LoadMoments()
        for load in loading.loads:
            match load:
                case PointLoad():
                    a = load.at
                    powers = [1, a, a * a, a * a * a]
                    if load.m:
                        moments.add_couple(load.m, powers)
                    moments.add_force(self._local(load.fx, load.fy), powers)
                case LineLoad():
                    intensity = Intensity.of(load, loading.span)
                    low, high = load.extent(loading.span)
                    moments.add_force(self._unit_components(intensity), _moments_of(intensity, low, high))
                case _:
                    assert_never(load)
        return moments

    def forces(self, loading: Loading, start: ForceCouple) -> dict[str, Piecewise]:
        axial = []
        shear = []
        moment = []
        for forces in self._walk(loading, start):
            axial.append(Piece(forces.start, forces.end, forces.axial))
            shear.append(Piece(forces.start, forces.end, forces.shear))
            moment.append(Piece(forces.start, forces.end, forces.moment))
        return {"N": Piecewise(tuple(axial)), "V": Piecewise(tuple(shear)), "M": Piecewise(tuple(moment))}

    def _walk(self, loading: Loading, start: ForceCouple) -> list[_Forces]:
        """Integrate N' = -p, V' = q and M' = V from the first joint, for loads p along and q to the left.

        A point load makes the same changes in one step, and an anticlockwise couple lowers M.
        """
        along, shear = self._local(start.x, start.y)
        axial = -along
        moment = -start.moment
        intervals = []
        for low, high in pairwise(loading.stops()):
            for load in loading.point_loads_at(low):
                along, left = self._local(load.fx, load.fy)
                axial -= along
                shear += left
                moment -= load.m
            n = Polynomial((axial,))
            v = Polynomial((shear,))
            for intensity in loading.intensities(low, high):
                along, left = self._unit_components(intensity)
                load_so_far = _polynomial(intensity).integral(low)
                if along:
                    n -= load_so_far * along
                if left:
                    v += load_so_far * left
            m = v.integral(low, moment)
            intervals.append(_Forces(start=low, end=high, axial=n, shear=v, moment=m))
            axial = n(high)
            shear = v(high)
            moment = m(high)
        return intervals

    def displacements(self, loading: Loading, start: ForceCouple, first: Point, second: Point) -> dict[str, Piecewise]:
        """Integrate the strains from the first joint, then tilt the whole to meet the second."""
        movements = self._strained(loading, start, first)
        last = movements[-1]
        _, second_left = self._local(*second)
        tilt = (second_left - last.left(last.end)) / self.chord.span
        ux = []
        uy = []
        rotations = []
        for low, high, along, untilted, rotation in movements:
            left = untilted + Polynomial((0, tilt))
            ux.append(Piece(low, high, along * self.chord.cos - left * self.chord.sin))
            uy.append(Piece(low, high, along * self.chord.sin + left * self.chord.cos))
            rotations.append(Piece(low, high, rotation + tilt))
        return {"ux": Piecewise(tuple(ux)), "uy": Piecewise(tuple(uy)), "rotation": Piecewise(tuple(rotations))}

    def _strained(self, loading: Loading, start: ForceCouple, first: Point) -> list[_Movement]:
        """Integrate u' = N/EA + ε along, θ' = M/EI + κ and v' = θ - V/GA to the left.

        ε and κ are the free strains. The first end is taken not to turn.
        """
        stretch = loading.free.stretch(self.chord.span)
        u, v = self._local(*first)
        theta: float = 0
        movements = []
        for low, high, axial, shear, moment in self._walk(loading, start):
            along = (axial * self.per_ea + stretch).integral(low, u)
            rotation = (moment * self.per_ei + loading.free.curvature).integral(low, theta)
            left = (rotation - shear * self.per_ga).integral(low, v)
            movements.append(_Movement(start=low, end=high, along=along, left=left, rotation=rotation))
            u = along(high)
            v = left(high)
            theta = rotation(high)
        return movements

    def energy(self, loading: Loading, start: ForceCouple) -> Energy:
        intervals = self._walk(loading, start)
        return Energy(
            axial=sum((on.axial * on.axial).area(on.start, on.end) for on in intervals) * self.per_ea / 2,
            shear=sum((on.shear * on.shear).area(on.start, on.end) for on in intervals) * self.per_ga / 2,
            bending=sum((on.moment * on.moment).area(on.start, on.end) for on in intervals) * self.per_ei / 2,
        )

    def _local(self, x: float, y: float) -> Point:
        """The components of a global vector along the member, and to its left."""
        return x * self.chord.cos + y * self.chord.sin, y * self.chord.cos - x * self.chord.sin

    def _global_force(self, along: float, left: float) -> ForceCouple:
        x = along * self.chord.cos - left * self.chord.sin
        y = along * self.chord.sin + left * self.chord.cos
        return ForceCouple(x, y, moment=0)

    def _unit_components(self, intensity: Intensity) -> Point:
        """The load along and to the left of the member, per length, where the intensity is 1."""
        is_projected = intensity.per == "projection"
        if intensity.direction == "y":
            return self._local(0, abs(self.chord.cos) if is_projected else 1)
        if intensity.direction == "x":
            return self._local(abs(self.chord.sin) if is_projected else 1, 0)
        if intensity.direction == "normal":
            return 0, 1
        return 1, 0


def _polynomial(intensity: Intensity) -> Polynomial:
    """Of the least degree, so that a uniform load gives a linear V and a quadratic M."""
    if intensity.gradient:
        return Polynomial((intensity.constant, intensity.gradient))
    return Polynomial((intensity.constant,))


def _moments_of(intensity: Intensity, low: float, high: float) -> list[float]:
    """∫ (a + b s) sᵏ ds = a ∫ sᵏ ds + b ∫ sᵏ⁺¹ ds, for k from 0 to 3."""
    integrals = [(high**power - low**power) / power for power in range(1, 6)]
    return [intensity.constant * own + intensity.gradient * higher for own, higher in pairwise(integrals)]
