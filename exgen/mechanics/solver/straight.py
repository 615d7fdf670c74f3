"""A straight member or bar. Every function along it is a polynomial between loads."""

from collections.abc import Sequence
from itertools import pairwise
from typing import cast

from exgen.mechanics.axes import Point, Straight
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.loads import LineLoad, PointLoad
from exgen.mechanics.model import Member
from exgen.mechanics.solver.element import MemberLoad, SimpleSpan, Triple, breaks, intensities, point_loads_at


class StraightElement:
    def __init__(self, member: Member, axis: Straight) -> None:
        self.chord = axis
        self.per_ei = 0 if member.is_bar else 1 / (member.EI or 1)
        self.per_ea = 1 / member.EA if member.EA else 1 if member.is_bar else 0
        self.per_ga = 1 / member.GA if member.GA else 0

    def flexibility(self) -> tuple[Triple, Triple, Triple]:
        length = self.chord.span
        bending, shear = length * self.per_ei / 6, self.per_ga / length
        near, far = 2 * bending + shear, bending - shear
        return (length * self.per_ea, 0, 0), (0, near, far), (0, far, near)

    def _local(self, x: float, y: float) -> Point:
        """Along the member, and to its left."""
        return x * self.chord.cos + y * self.chord.sin, y * self.chord.cos - x * self.chord.sin

    def _global(self, along: float, left: float) -> Point:
        return along * self.chord.cos - left * self.chord.sin, along * self.chord.sin + left * self.chord.cos

    def _unit_intensity(self, load: LineLoad) -> Point:
        """The load along and to the left of the member, per length, when w is 1."""
        projected = load.per == "projection"
        if load.direction == "y":
            return self._local(0, abs(self.chord.cos) if projected else 1)
        if load.direction == "x":
            return self._local(abs(self.chord.sin) if projected else 1, 0)
        return (0, 1) if load.direction == "normal" else (1, 0)

    def simple_span(self, loads: Sequence[MemberLoad]) -> SimpleSpan:
        """From the moments μₖ = ∫ q sᵏ ds of the load across the member.

        A force P at a turns the ends by Pa(L - a)(2L - a)/6LEI and Pa(L² - a²)/6LEI. Both are cubic
        in a, so any load enters through μ₁, μ₂ and μ₃. The ends share axial load by the lever rule,
        which leaves the member's length unchanged.
        """
        length = self.chord.span
        across: list[float] = [0, 0, 0, 0]
        along: list[float] = [0, 0]
        couples: float = 0
        for load in loads:
            if isinstance(load, PointLoad):
                (pull, push), a = self._local(load.fx, load.fy), load.at
                moments = [1, a, a * a, a * a * a]
                if load.m:
                    couples += load.m
                    for k in (1, 2, 3):
                        across[k] += k * load.m * moments[k - 1]
            else:
                (pull, push), moments = self._unit_intensity(load), _moments(load, length)
            across = [total + push * moment for total, moment in zip(across, moments, strict=True)]
            along = [along[0] + pull * moments[0], along[1] + pull * moments[1]]
        bending, shear = self.per_ei / (6 * length), couples * self.per_ga / length
        return SimpleSpan(
            self._global(along[1] / length - along[0], across[1] / length - across[0]),
            self._global(-along[1] / length, -across[1] / length),
            (
                0,
                bending * (3 * length * across[2] - 2 * length * length * across[1] - across[3]) - shear,
                bending * (across[3] - length * length * across[1]) + shear,
            ),
        )

    def forces(self, loads: Sequence[MemberLoad], start: Triple) -> dict[str, Piecewise]:
        """Walk along the member, keeping the coefficients that point loads and past line loads have left."""
        length, (pull, shear) = self.chord.span, self._local(start[0], start[1])
        axial, moment = -pull, -start[2]
        pieces: dict[str, list[Piece]] = {"N": [], "V": [], "M": []}
        for low, high in pairwise(breaks(loads, length)):
            for point in point_loads_at(loads, low, length):
                pull, push = self._local(point.fx, point.fy)
                axial, shear, moment = axial - pull, shear + push, moment - point.m
            lines = [(self._unit_intensity(load), a, b) for load, a, b in intensities(loads, low, high, length)]
            n, v = Polynomial((axial,)), Polynomial((shear,))
            for (pull, push), a, b in lines:
                total = Polynomial((a, b) if b else (a,)).integral(low)
                n, v = n - total * pull if pull else n, v + total * push if push else v
            m = v.integral(low, moment)
            for name, curve in (("N", n), ("V", v), ("M", m)):
                pieces[name].append(Piece(low, high, curve))
            axial, shear, moment = n(high), v(high), m(high)
        return {name: Piecewise(tuple(found)) for name, found in pieces.items()}

    def displacements(
        self, loads: Sequence[MemberLoad], start: Triple, first: Point, second: Point
    ) -> dict[str, Piecewise]:
        """Integrate the strains from the first joint, then turn the whole to meet the second."""
        (stretch, sway), forces = self._local(*first), self.forces(loads, start)
        turn: float = 0
        strained = []
        for low, high, n, v, m in _intervals(forces):
            along = (n * self.per_ea).integral(low, stretch)
            rotation = (m * self.per_ei).integral(low, turn)
            left = (rotation - v * self.per_ga).integral(low, sway)
            strained.append((low, high, along, left, rotation))
            stretch, sway, turn = along(high), left(high), rotation(high)
        tilt = (self._local(*second)[1] - sway) / self.chord.span
        cos, sin = self.chord.cos, self.chord.sin
        pieces: dict[str, list[Piece]] = {"ux": [], "uy": [], "rotation": []}
        for low, high, along, left, rotation in strained:
            left += Polynomial((0, tilt))
            pieces["ux"].append(Piece(low, high, along * cos - left * sin))
            pieces["uy"].append(Piece(low, high, along * sin + left * cos))
            pieces["rotation"].append(Piece(low, high, rotation + tilt))
        return {name: Piecewise(tuple(found)) for name, found in pieces.items()}

    def energy(self, loads: Sequence[MemberLoad], start: Triple) -> dict[str, float]:
        intervals = _intervals(self.forces(loads, start))
        return {
            "axial": sum((n * n).area(low, high) for low, high, n, _, _ in intervals) * self.per_ea / 2,
            "shear": sum((v * v).area(low, high) for low, high, _, v, _ in intervals) * self.per_ga / 2,
            "bending": sum((m * m).area(low, high) for low, high, _, _, m in intervals) * self.per_ei / 2,
        }


def _moments(load: LineLoad, length: float) -> list[float]:
    """∫ w sᵏ ds for k from 0 to 3."""
    low, high = load.extent(length)
    gradient = (load.w[1] - load.w[0]) / (high - low)
    constant = load.w[0] - gradient * low
    powers = [(high**k - low**k) / k for k in range(1, 6)]
    return [constant * power + gradient * higher for power, higher in pairwise(powers)]


def _intervals(forces: dict[str, Piecewise]) -> list[tuple[float, float, Polynomial, Polynomial, Polynomial]]:
    return [
        (n.start, n.end, cast(Polynomial, n.curve), cast(Polynomial, v.curve), cast(Polynomial, m.curve))
        for n, v, m in zip(forces["N"].pieces, forces["V"].pieces, forces["M"].pieces, strict=True)
    ]
