"""The equilibrium of every member and joint, for a structure that enough known forces make determinate."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from exgen.mechanics.axes import Point
from exgen.mechanics.loads import JointLoad, Load
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import direction, is_zero
from exgen.methods.statics.actions import Action, loads_on, moment_terms, resultants
from exgen.methods.statics.forces import Forces
from exgen.methods.steps import Unsuitable

Array = NDArray[np.float64]


def is_rigid(structure: Structure, joint: str) -> bool:
    return joint not in structure.hinges and not all(member.is_bar for member in structure.members_at(joint))


def reactions_of(structure: Structure) -> dict[Quantity, Action]:
    """Each unknown reaction, with its direction and symbol."""
    found = {}
    for joint, support in structure.supports.items():
        at, both = structure.joints[joint], support.type in ("pin", "fixed")
        cos, sin = direction(support.angle) if support.type in ("roller", "guided") else (0, 0)
        if both or support.kx or (cos and not sin):
            found[Quantity("Rx", (joint,))] = Action(at, fx=1, unknown=f"{joint}_{{x}}")
        if both or support.ky or (sin and not cos):
            found[Quantity("Ry", (joint,))] = Action(at, fy=1, unknown=f"{joint}_{{y}}")
        if cos and sin:
            if support.kx or support.ky:
                raise Unsuitable(f"the inclined roller at {joint} also has a spring.")
            found[Quantity("R", (joint,))] = Action(at, cos, sin, unknown=f"R_{{{joint}}}")
        if (support.type in ("fixed", "guided") or support.kr) and is_rigid(structure, joint):
            found[Quantity("Rm", (joint,))] = Action(at, m=1, unknown=f"M_{{{joint}}}")
    return found


def null_space(matrix: Array) -> Array:
    _, singular, right = np.linalg.svd(matrix)
    return np.asarray(right[np.count_nonzero(singular > 1e-8) :])


class Statics:
    """A member's unknowns are the force (x, y) on its first end and the couples on both. Reactions follow.

    Moments are divided by a typical length, so that rank does not depend on the units.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.reactions = reactions_of(structure)
        self.first = {member.name: 4 * k for k, member in enumerate(structure.members)}
        self.column = {quantity: 4 * len(self.first) + k for k, quantity in enumerate(self.reactions)}
        self.size = 4 * len(self.first) + len(self.column)
        self.length = max(structure.axis(member).span for member in structure.members)
        self.rows: dict[tuple[str, str], Array] = {}
        for member in structure.members:
            k, (x0, y0), (x1, y1) = (
                self.first[member.name],
                structure.joints[member.start],
                structure.joints[member.end],
            )
            self._row(member.name, "member")[k : k + 4] = (y1 - y0) / self.length, (x0 - x1) / self.length, 1, 1
            for joint, sign, couple in ((member.start, 1, k + 2), (member.end, -1, k + 3)):
                self._row(joint, "x")[k], self._row(joint, "y")[k + 1] = sign, sign
                is_pinned = member.is_bar or joint in structure.hinges
                self._row(joint, member.name if is_pinned else "m")[couple] = 1
        for quantity, (_, fx, fy, m, _) in self.reactions.items():
            for way, share in zip("xym", (fx, fy, m), strict=True):
                if share:
                    self._row(str(quantity.arguments[0]), way)[self.column[quantity]] = -share
        self.matrix = np.array(list(self.rows.values()))

    def _row(self, place: str, kind: str) -> Array:
        if (place, kind) not in self.rows:
            self.rows[place, kind] = np.zeros(self.size)
        return self.rows[place, kind]

    @cached_property
    def self_stresses(self) -> Array:
        return null_space(self.matrix)

    @property
    def is_stable(self) -> bool:
        return self.size - len(self.self_stresses) == len(self.matrix)

    def require_determinate(self) -> None:
        if len(self.self_stresses):
            raise Unsuitable(f"the structure is indeterminate to degree {len(self.self_stresses)}.")

    def reading(self, quantity: Quantity) -> tuple[Array, float]:
        """A row that picks a reaction, a bar's N or an end's M out of the unknowns, and the scale of that."""
        row = np.zeros(self.size)
        place: Any = quantity.arguments
        if quantity in self.column:
            row[self.column[quantity]] = 1
            return row, self.length if quantity.name == "Rm" else 1
        if quantity.name == "N" and self.structure.member(place[0]).is_bar:
            row[self.first[place[0]] :][:2] = np.negative(self.structure.axis(place[0]).tangent(0))
            return row, 1
        if quantity.name == "M":
            for offset, sign, end in ((2, -1, 0), (3, 1, self.structure.axis(place[0]).span)):
                if is_zero(place[1] - end, self.length):
                    row[self.first[place[0]] + offset] = sign
                    return row, self.length
        raise Unsuitable(f"{quantity} cannot be a redundant. Use a reaction, a bar's N, or M at a member's end.")

    def solve(self, loads: Sequence[Load], known: Mapping[Quantity, float] | None = None) -> Forces:
        given = [(*self.reading(quantity), value) for quantity, value in (known or {}).items()]
        matrix = np.array([*self.matrix, *(row for row, _, _ in given)])
        right = np.array([*self._load_side(loads), *(value / scale for _, scale, value in given)])
        found, _, rank, _ = np.linalg.lstsq(matrix, right, rcond=1e-10)
        if np.abs(matrix @ found - right).max() > 1e-7 * np.abs(right).max():
            raise Unsuitable("those forces cannot be in equilibrium; the structure left may be a mechanism.")
        if rank < self.size:
            found = self._share_axial_load(loads, found, null_space(matrix))
        found[np.abs(found) < 1e-11 * np.abs(found).max()] = 0
        return self._forces(loads, found)

    def _load_side(self, loads: Sequence[Load]) -> list[float]:
        structure, right = self.structure, dict.fromkeys(self.rows, 0.0)
        for load in loads:
            for action in resultants(structure, [load]):
                joint = load.joint if isinstance(load, JointLoad) else structure.member(load.member).end
                right[joint, "x"] += action.fx
                right[joint, "y"] += action.fy
                moment = sum(term.size for term in moment_terms([action], structure.joints[joint])) / self.length
                if not isinstance(load, JointLoad):
                    right[load.member, "member"] -= moment
                elif moment:
                    right[joint, "m"] += moment
        return list(right.values())

    def _forces(self, loads: Sequence[Load], found: Array) -> Forces:
        values = found.tolist()
        starts = {name: (values[k], values[k + 1], values[k + 2] * self.length) for name, k in self.first.items()}
        reactions = {q: values[k] * (self.length if q.name == "Rm" else 1) for q, k in self.column.items()}
        own = {name: loads_on(loads, [name]) for name in self.first}
        return Forces(self.structure, own, starts, reactions, self.reactions, max(map(abs, values)))

    def _share_axial_load(self, loads: Sequence[Load], found: Array, free: Array) -> Array:
        """Between supports that both hold a member lengthwise, N is such that its length does not change."""
        members, forces = self.structure.members, self._forces(loads, found)
        if any(np.abs(free[:, k + 2 : k + 4]).max() > 1e-7 for k in self.first.values()):
            raise Unsuitable("too few forces are known to make the structure determinate.")
        stiffest = 1e9 * max(member.EA or 1 for member in members)
        tangents: list[Point] = [self.structure.axis(member).tangent(0) for member in members]
        pulls = np.array([-free[:, k : k + 2] @ t for k, t in zip(self.first.values(), tangents, strict=True)]).T
        softness = np.array([1 / (member.EA or (1 if member.is_bar else stiffest)) for member in members])
        pulls[np.abs(pulls) < 1e-9] = 0
        stretch = softness * [forces.field(member.name, "N").area() for member in members]
        lengths = softness * [self.structure.axis(member).span for member in members]
        return np.asarray(found - free.T @ np.linalg.solve((pulls * lengths) @ pulls.T, pulls @ stretch))
