"""N, V and M along each member, from the forces on its first end and its own loads."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from exgen.mechanics.axes import Circle, Straight
from exgen.mechanics.curves.chebyshev import Grid
from exgen.mechanics.curves.piecewise import Curve, Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.loads import LineLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.statics.actions import Action, Bracket, force_brackets, tiny
from exgen.methods.steps import Unsuitable

_EXTREMES = [f"{at}{end}_{name}" for at in ("", "at_") for end in ("max", "min") for name in "NVM"]
ALONG_MEMBERS = ("N", "V", "M", "end_moment", "contraflexure", *_EXTREMES)


def field_of(quantity: Quantity) -> str:
    return "M" if quantity.name in ("end_moment", "contraflexure") else quantity.name.split("_")[-1]


def active(brackets: Sequence[Bracket], position: float) -> list[Bracket]:
    return [bracket for bracket in brackets if bracket.start < position and bracket.size]


def expanded(brackets: Sequence[Bracket], position: float) -> Polynomial:
    return sum((bracket.polynomial() for bracket in active(brackets, position)), Polynomial())


def distinct(positions: Sequence[float], span: float) -> list[float]:
    ordered = sorted(positions)
    return ordered[:1] + [after for before, after in pairwise(ordered) if after - before > 1e-9 * span]


@dataclass(frozen=True)
class Forces:
    """One state of equilibrium. `scale` is a force beside which to judge rounding error."""

    structure: Structure
    loads: Mapping[str, Sequence[Load]]
    starts: Mapping[str, tuple[float, float, float]]
    reactions: Mapping[Quantity, float]
    directions: Mapping[Quantity, Action]
    scale: float
    _fields: dict[tuple[str, str], Piecewise] = field(default_factory=dict, init=False)

    def reaction(self, quantity: Quantity) -> float:
        """Also a component that the support does not have, or has as part of an inclined one."""
        if quantity in self.reactions:
            return self.reactions[quantity]
        own = [(self.directions[q], value) for q, value in self.reactions.items() if q.arguments == quantity.arguments]
        x, y = sum(value * way.fx for way, value in own), sum(value * way.fy for way, value in own)
        angle = np.radians(self.structure.supports[str(quantity.arguments[0])].angle)
        return {"Rx": x, "Ry": y, "R": float(x * np.cos(angle) + y * np.sin(angle))}.get(quantity.name, 0.0)

    def value(self, quantity: Quantity) -> float:
        """A reaction, or anything read off N, V or M, with no working."""
        name, place = quantity.name, list[Any](quantity.arguments)
        if name in ("Rx", "Ry", "Rm", "R"):
            return self.reaction(quantity)
        if name not in ALONG_MEMBERS:
            raise Unsuitable(f"statics does not give {quantity}.")
        curve = self.field(place[0], field_of(quantity))
        if name == "end_moment":
            return curve(0) if place[1] == self.structure.member(place[0]).start else -curve(curve.end)
        if name == "contraflexure":
            points = curve.sign_changes(self.scale * curve.end)
            if place[1] > len(points):
                raise Unsuitable(f"M does not change sign that often in {place[0]}.")
            return points[int(place[1]) - 1]
        if "_" not in name:
            return curve(*place[1:] or [0])
        return (curve.maximum() if "max" in name else curve.minimum())[not name.startswith("at_")]

    def stops(self, member: str) -> list[float]:
        span = self.structure.axis(member).span
        positions = [0.0, span, *(load.at for load in self.loads[member] if isinstance(load, PointLoad))]
        positions += [s for load in self.loads[member] if isinstance(load, LineLoad) for s in load.extent(span)]
        return distinct(positions, span)

    def running(self, member: str, way: tuple[float, float]) -> list[Bracket]:
        """The component of all that acts on the member up to a section."""
        fx, fy, _ = self.starts[member]
        first = Bracket(tiny(fx * way[0] + fy * way[1], self.scale), 0, 0)
        return [first, *force_brackets(self.structure, self.loads[member], way)]

    def couples(self, member: str) -> list[Bracket]:
        points = (load for load in self.loads[member] if isinstance(load, PointLoad))
        return [Bracket(-self.starts[member][2], 0, 0), *(Bracket(-load.m, load.at, 0) for load in points)]

    def brackets(self, member: str, name: str) -> list[Bracket]:
        """Of a straight member."""
        cos, sin = self.structure.axis(member).tangent(0)
        across = self.running(member, (-cos, -sin) if name == "N" else (-sin, cos))
        return self.couples(member) + [bracket.integral() for bracket in across] if name == "M" else across

    def field(self, member: str, name: str) -> Piecewise:
        if (member, name) not in self._fields:
            pieces = (
                Piece(low, high, self._curve(member, name, low, high)) for low, high in pairwise(self.stops(member))
            )
            self._fields[member, name] = Piecewise(tuple(pieces))
        return self._fields[member, name]

    def _curve(self, member: str, name: str, low: float, high: float) -> Curve:
        axis, middle = self.structure.axis(member), (low + high) / 2
        if isinstance(axis, Straight):
            return expanded(self.brackets(member, name), middle)
        grid = arch_grid(self.structure, member, low, high)
        upward, sideways = self.running(member, (0, 1)), active(self.running(member, (1, 0)), middle)
        heading = 1 if axis.tangent(middle)[0] > 0 else -1
        fx, fy = sum(bracket.size for bracket in sideways), expanded(upward, middle)
        as_beam = expanded([b.integral() for b in upward], middle) * heading + expanded(self.couples(member), middle)
        levels = sum(bracket.size * axis.point(bracket.start)[1] for bracket in sideways)

        def value(s: float) -> float:
            if name == "M":
                return as_beam(s) - fx * axis.point(s)[1] + levels
            cos, sin = axis.tangent(s)
            return -fx * cos - fy(s) * sin if name == "N" else fy(s) * cos - fx * sin

        return grid.curve(np.array([value(s) for s in grid.positions().tolist()]))


def arch_grid(structure: Structure, member: str, low: float, high: float) -> Grid:
    axis = structure.axis(member)
    if isinstance(axis, Circle):
        return Grid(low, high, axis.heading * (axis.centre[0] - axis.start_x), axis.radius)
    return Grid(low, high)
