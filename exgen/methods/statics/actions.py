"""Loads as forces at points, and as the terms that they add to N and M along a member."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from exgen.mechanics.axes import Point, Straight
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.loads import JointLoad, LineLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.methods.notation import Term, num, power
from exgen.methods.steps import Unsuitable


class Action(NamedTuple):
    """A force and a couple at a point. With an `unknown`, they are multiples of it."""

    at: Point
    fx: float = 0
    fy: float = 0
    m: float = 0
    unknown: str = ""


class Bracket(NamedTuple):
    """size * (x - start)^exponent, from `start` onward."""

    size: float
    start: float
    exponent: int

    def polynomial(self) -> Polynomial:
        return Polynomial((*[0] * self.exponent, self.size)).shifted(-self.start)

    def derivative(self) -> "Bracket":
        return Bracket(self.size * self.exponent, self.start, max(self.exponent - 1, 0))

    def integral(self) -> "Bracket":
        return Bracket(self.size / (self.exponent + 1), self.start, self.exponent + 1)

    def term(self, brackets: str = "()", unknown: str = "") -> Term:
        base = f"{brackets[0]}x − {num(self.start)}{brackets[1]}" if self.start else "x"
        is_step = brackets != "()" and self.start and not self.exponent
        return Term((self.size,), f"{unknown} {base + '^{0}' if is_step else power(base, self.exponent)}".strip())


def tiny(value: float, scale: float = 1.0) -> float:
    """Zero, if it is only rounding error."""
    return 0.0 if abs(value) < 1e-10 * scale else value


def line_direction(structure: Structure, load: LineLoad) -> Point:
    """The global force on a unit of the member's position when w is 1."""
    axis = structure.axis(load.member)
    if not isinstance(axis, Straight):
        if (load.direction, load.per) != ("y", "projection"):
            raise Unsuitable("by hand, a line load on an arch must be vertical and per projection.")
        return 0, 1
    across = (abs(axis.sin), abs(axis.cos)) if load.per == "projection" else (1, 1)
    ways = {"x": (across[0], 0), "y": (0, across[1]), "normal": (-axis.sin, axis.cos), "axial": (axis.cos, axis.sin)}
    return ways[load.direction]


def resultants(structure: Structure, loads: Iterable[Load]) -> Iterator[Action]:
    """A line load becomes a rectangle and a triangle, each at its centroid."""
    for load in loads:
        if isinstance(load, JointLoad):
            yield Action(structure.joints[load.joint], load.fx, load.fy, load.m)
            continue
        axis = structure.axis(load.member)
        if isinstance(load, PointLoad):
            yield Action(axis.point(load.at), load.fx, load.fy, load.m)
            continue
        (start, end), (x, y), base = load.extent(axis.span), line_direction(structure, load), min(load.w, key=abs)
        for w, share in ((base, 1 / 2), ((load.w[0] - base) / 2, 1 / 3), ((load.w[1] - base) / 2, 2 / 3)):
            if force := w * (end - start):
                yield Action(axis.point(start + share * (end - start)), force * x, force * y)


def loads_on(loads: Iterable[Load], members: Iterable[str], joints: Iterable[str] = ()) -> list[Load]:
    members, joints = set(members), set(joints)
    return [load for load in loads if (load.joint in joints if isinstance(load, JointLoad) else load.member in members)]


def moment_terms(actions: Iterable[Action], centre: Point) -> list[Term]:
    """Anticlockwise, each as a force times its lever arm."""
    terms: list[Term] = []
    for (x, y), fx, fy, m, unknown in actions:
        arms = tiny(x - centre[0], abs(x) + 1), tiny(centre[1] - y, abs(y) + 1)
        terms += Term((fy, arms[0]), unknown), Term((fx, arms[1]), unknown), Term((m,), unknown)
    return terms


def force_terms(actions: Iterable[Action], way: Point) -> list[Term]:
    pairs = ((force, tiny(share), a.unknown) for a in actions for force, share in zip((a.fx, a.fy), way, strict=True))
    return [Term((force, share), unknown) for force, share, unknown in pairs]


def force_brackets(structure: Structure, loads: Iterable[Load], way: Point) -> list[Bracket]:
    """The running total, along one member, of its loads' components in a direction."""
    found = []
    for load in loads:
        if isinstance(load, PointLoad):
            found.append(Bracket(tiny(load.fx * way[0] + load.fy * way[1], abs(load.fx) + abs(load.fy)), load.at, 0))
        elif isinstance(load, LineLoad):
            (start, end), (x, y) = load.extent(structure.axis(load.member).span), line_direction(structure, load)
            first, last = (w * tiny(x * way[0] + y * way[1]) for w in load.w)
            half_slope = (last - first) / (end - start) / 2
            found += Bracket(first, start, 1), Bracket(half_slope, start, 2)
            found += Bracket(-last, end, 1), Bracket(-half_slope, end, 2)
    return [bracket for bracket in found if bracket.size]
