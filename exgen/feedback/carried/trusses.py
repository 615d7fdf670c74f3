"""How errors in reactions and earlier bars pass to a bar, by a section or from joint to joint."""

from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np

from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.cuts import MAX_BARS, cut_sides
from exgen.methods.numeric.equations import Array, reactions_of

# Forces across and up, and the moment about the origin; or the shares of those that make one equation.
Triple = tuple[float, float, float]

_MOST_KEPT = 32
# Routes whose shares agree to this many decimals are one.
_DECIMALS = 12


class BarErrors:
    """Of one truss. Every route is linear in the errors, so it is found once, as the share that each has in it."""

    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        self._reactions = list(reactions_of(structure))
        self._routes: dict[tuple[str, tuple[str, ...]], Array] = {}

    def of(self, sought: Member, reactions: Mapping[Quantity, float], bars: Mapping[str, float]) -> list[float]:
        """The different errors that the routes give to this bar, from the least to the greatest."""
        if not any((*reactions.values(), *bars.values())) or len(self._structure.members) > MAX_BARS:
            return []
        answered = tuple(name for name in bars if name != sought.name)
        if (sought.name, answered) not in self._routes:
            if len(self._routes) == _MOST_KEPT:
                self._routes.popitem()
            self._routes[sought.name, answered] = self._routes_to(sought, answered)
        errors = [*(reactions.get(reaction, 0) for reaction in self._reactions), *(bars[name] for name in answered)]
        found = (self._routes[sought.name, answered] @ errors).tolist()
        return list({f"{error:.8g}": error for error in sorted(found)}.values())

    def _routes_to(self, sought: Member, answered: Sequence[str]) -> Array:
        """A row for each route, and a column for each reaction and then each answered bar."""
        structure = self._structure
        count = len(self._reactions)
        units = np.eye(count + len(answered))
        truss = _Truss(structure, units[:count])
        given = dict(zip(answered, units[count:], strict=True))
        rows: list[Array] = []
        for known in ({}, given) if given else ({},):
            for side in cut_sides(tuple(structure.members)):
                if (sought.start in side) != (sought.end in side):
                    rows += truss.from_free_body(side, sought, known)
            for start, bars in truss.bars_at.items():
                if start in structure.supports or len(bars) == 2:
                    rows += truss.from_joints(start, sought, dict(known))
        distinct = {(row.round(_DECIMALS) + 0.0).tobytes(): row for row in rows}
        return np.array(list(distinct.values())).reshape(-1, len(units))


class _Truss:
    """A force's size is a row of shares. `reactions` has a row for each, in the order of `reactions_of`."""

    def __init__(self, structure: Structure, reactions: Array) -> None:
        self.structure = structure
        self.points = {joint: complex(*point) for joint, point in structure.joints.items()}
        self.bars_at = {joint: structure.members_at(joint) for joint in structure.joints}
        self.nothing = np.zeros(reactions.shape[1])
        self.outside = [
            (reaction.joint, self._effect(reaction.joint, complex(way.fx, way.fy)), size)
            for (reaction, way), size in zip(reactions_of(structure).items(), reactions, strict=True)
        ]

    def _effect(self, joint: str, force: complex) -> Triple:
        return force.real, force.imag, (self.points[joint].conjugate() * force).imag

    def _pull(self, bar: Member, side: Collection[str]) -> Triple:
        near, far = (bar.start, bar.end) if bar.start in side else (bar.end, bar.start)
        along = self.points[far] - self.points[near]
        return self._effect(near, along / abs(along))

    def from_free_body(self, side: Collection[str], sought: Member, known: Mapping[str, Array]) -> Iterator[Array]:
        """By each equation of it in which no other bar is unknown."""
        near = self.structure.members if len(side) > 1 else self.bars_at[next(iter(side))]
        cut = {bar.name: self._pull(bar, side) for bar in near if (bar.start in side) != (bar.end in side)}
        others = [pull for name, pull in cut.items() if name not in known and name != sought.name]
        acting = [(effect, size) for joint, effect, size in self.outside if joint in side]
        acting += [(pull, known[name]) for name, pull in cut.items() if name in known]
        equations: list[Triple] = [(1, 0, 0), (0, 1, 0), *((fy, -fx, 0) for fx, fy, _ in others)]
        if len(side) > 1:
            centres = {self.points[joint] for bar in near if bar.name in cut for joint in (bar.start, bar.end)}
            centres |= {self.points[joint] for joint in self.structure.supports if joint in side}
            equations += [(centre.imag, -centre.real, 1) for centre in centres]
            if len(others) == 2:
                (a, b, c), (d, e, f) = others
                equations.append((b * f - c * e, c * d - a * f, a * e - b * d))
        for equation in equations:
            share = _dot(equation, cut[sought.name])
            if abs(share) > 1e-6 and all(abs(_dot(equation, pull)) < 1e-8 for pull in others):
                yield sum((-_dot(equation, effect) / share * size for effect, size in acting), self.nothing)

    def from_joints(self, start: str, sought: Member, known: dict[str, Array]) -> list[Array]:
        """Working outward from a support or a free end."""
        joints = sorted(self.points, key=lambda joint: abs(self.points[joint] - self.points[start]))
        while True:
            for joint in joints:
                unknown = [bar for bar in self.bars_at[joint] if bar.name not in known]
                solved = {bar: list(self.from_free_body([joint], bar, known)) for bar in unknown if len(unknown) < 3}
                if solved and all(solved.values()):
                    break
            else:
                return []
            if sought in solved:
                return solved[sought]
            known |= {bar.name: errors[0] for bar, errors in solved.items()}


def _dot(first: Triple, second: Triple) -> float:
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2]
