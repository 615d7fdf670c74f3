"""The equilibrium of every member and joint, for a structure that enough known forces make determinate."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from exgen.mechanics.loads import JointLoad, Load, MemberLoad
from exgen.mechanics.model import Member, Structure, is_flexible
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import direction, is_zero
from exgen.methods.numeric.actions import Action, resultants
from exgen.methods.numeric.forces import EndForces, Forces
from exgen.methods.numeric.strains import free_extension
from exgen.methods.unsuitable import Unsuitable

Array = NDArray[np.float64]

# A member's unknowns, by their offset from its first: the force on its first end, and the couples on both ends.
FORCE_X, FORCE_Y, START_COUPLE, END_COUPLE = range(4)
PER_MEMBER = 4

# The matrix has entries of about 1, so a singular value below this is zero.
_SINGULAR = 1e-8
# These are shares of the largest of their kind: of singular values, of the loads, and of the unknowns found.
_RANK_CUTOFF = 1e-10
_OUT_OF_BALANCE = 1e-7
_ROUNDING = 1e-11
# In a self-stress of size 1, a smaller couple or pull than these is rounding error.
_NO_COUPLE = 1e-7
_NO_PULL = 1e-9
# An inextensible member counts as this many times stiffer than any other.
_INEXTENSIBLE = 1e9


def is_rigid(structure: Structure, joint: str) -> bool:
    """Whether a moment can pass through the joint."""
    return not structure.is_pin(joint)


def reactions_of(structure: Structure) -> dict[Quantity, Action]:
    """Each unknown reaction, with its direction and symbol."""
    found = {}
    for joint, support in structure.supports.items():
        at = structure.joints[joint]
        holds_both = support.type in ("pin", "fixed")
        cos, sin = direction(support.angle) if support.type in ("roller", "guided") else (0, 0)
        if holds_both or support.kx or (cos and not sin):
            found[Quantity("Rx", (joint,))] = Action(at, fx=1, unknown=f"{joint}_{{x}}")
        if holds_both or support.ky or (sin and not cos):
            found[Quantity("Ry", (joint,))] = Action(at, fy=1, unknown=f"{joint}_{{y}}")
        if cos and sin:
            if support.kx or support.ky:
                raise Unsuitable(f"the inclined roller at {joint} also has a spring.")
            found[Quantity("R", (joint,))] = Action(at, fx=cos, fy=sin, unknown=f"R_{{{joint}}}")
        if (support.type in ("fixed", "guided") or support.kr) and is_rigid(structure, joint):
            found[Quantity("Rm", (joint,))] = Action(at, m=1, unknown=f"M_{{{joint}}}")
    return found


def null_space(matrix: Array) -> Array:
    """Orthonormal rows that span the vectors which the matrix takes to zero."""
    _, singular, right = np.linalg.svd(matrix)
    return np.asarray(right[np.count_nonzero(singular > _SINGULAR) :])


class Reading(NamedTuple):
    """A quantity is `scale` times the product of `row` with the unknowns."""

    row: Array
    scale: float


class Statics:
    """The equations `matrix` @ unknowns = loads.

    A member's unknowns start at the column `first[member]`, and a reaction is at `column[reaction]`.
    `rows` names each equation by a place and a kind:

        (joint, "x"), (joint, "y")    forces on a joint
        (joint, "m")                  moments on a rigid joint
        (joint, member)               no couple on a pinned end
        (member, "member")            moments on a member, about its second end

    Moments are divided by a typical `length`, so that rank does not depend on the units.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.reactions = reactions_of(structure)
        self.first = {member.name: PER_MEMBER * index for index, member in enumerate(structure.members)}
        first_reaction = PER_MEMBER * len(self.first)
        self.column = {reaction: first_reaction + index for index, reaction in enumerate(self.reactions)}
        self.size = first_reaction + len(self.column)
        self.length = max(structure.axis(member).span for member in structure.members)

    @cached_property
    def rows(self) -> dict[tuple[str, str], Array]:
        return self._equations()

    @cached_property
    def matrix(self) -> Array:
        return np.array(list(self.rows.values()))

    @property
    def equation_count(self) -> int:
        """The equations are not kept for this, since those of a truss are large."""
        return len(self._equations())

    def _equations(self) -> dict[tuple[str, str], Array]:
        rows: defaultdict[tuple[str, str], Array] = defaultdict(lambda: np.zeros(self.size))
        for member in self.structure.members:
            self._enter_member(rows, member)
        for reaction, unit in self.reactions.items():
            joint = reaction.joint
            for kind, share in (("x", unit.fx), ("y", unit.fy), ("m", unit.m)):
                if share:
                    rows[joint, kind][self.column[reaction]] = -share
        return dict(rows)

    def _enter_member(self, rows: defaultdict[tuple[str, str], Array], member: Member) -> None:
        first = self.first[member.name]
        start_x, start_y = self.structure.joints[member.start]
        end_x, end_y = self.structure.joints[member.end]
        moments = rows[member.name, "member"]
        moments[first + FORCE_X] = (end_y - start_y) / self.length
        moments[first + FORCE_Y] = (start_x - end_x) / self.length
        for joint, sign, couple in ((member.start, 1, START_COUPLE), (member.end, -1, END_COUPLE)):
            moments[first + couple] = 1
            rows[joint, "x"][first + FORCE_X] = sign
            rows[joint, "y"][first + FORCE_Y] = sign
            is_pinned = self.structure.is_pinned(member, joint)
            rows[joint, member.name if is_pinned else "m"][first + couple] = 1

    @cached_property
    def self_stresses(self) -> Array:
        """Independent sets of the unknowns that are in equilibrium with no load, one to a row."""
        return null_space(self.matrix)

    @cached_property
    def _rank(self) -> int:
        return int(np.count_nonzero(np.linalg.svd(self.matrix, compute_uv=False) > _SINGULAR))

    @property
    def is_stable(self) -> bool:
        return self._rank == len(self.matrix)

    def require_determinate(self) -> None:
        degree = self.size - self._rank
        if degree:
            raise Unsuitable(f"the structure is indeterminate to degree {degree}.")

    def scale_of(self, reaction: Quantity) -> float:
        """The reaction over its unknown."""
        return self.length if reaction.name == "Rm" else 1

    def reading(self, quantity: Quantity) -> Reading:
        """How to pick a reaction, a bar's N or an end's M out of the unknowns."""
        row = np.zeros(self.size)
        if quantity in self.column:
            row[self.column[quantity]] = 1
            return Reading(row, self.scale_of(quantity))
        if quantity.name == "N" and self.structure.member(quantity.member).is_bar:
            return Reading(self._tension_row(quantity.member), 1)
        if quantity.name == "M":
            first = self.first[quantity.member]
            if is_zero(quantity.position, self.length):
                row[first + START_COUPLE] = -1
                return Reading(row, self.length)
            if is_zero(quantity.position - self.structure.axis(quantity.member).span, self.length):
                row[first + END_COUPLE] = 1
                return Reading(row, self.length)
        raise Unsuitable(f"{quantity} cannot be a redundant. Use a reaction, a bar's N, or M at a member's end.")

    def _tension_row(self, member: str) -> Array:
        """Picks out N at the member's first end."""
        cos, sin = self.structure.axis(member).tangent(0)
        row = np.zeros(self.size)
        row[self.first[member] + FORCE_X] = -cos
        row[self.first[member] + FORCE_Y] = -sin
        return row

    def solve(self, loads: Sequence[Load], known: Mapping[Quantity, float] | None = None) -> Forces:
        """The forces under these loads. Each `known` value adds an equation, and may repeat what statics gives."""
        matrix = self.matrix
        right = self._load_side(loads)
        if known:
            readings = {quantity: self.reading(quantity) for quantity in known}
            matrix = np.vstack([matrix, [reading.row for reading in readings.values()]])
            right += [value / readings[quantity].scale for quantity, value in known.items()]
        solution, _, rank, _ = np.linalg.lstsq(matrix, right, rcond=_RANK_CUTOFF)
        found = np.asarray(solution, dtype=float)
        if np.abs(matrix @ found - right).max() > _OUT_OF_BALANCE * max(map(abs, right)):
            raise Unsuitable("those forces cannot be in equilibrium; the structure left may be a mechanism.")
        if rank < self.size:
            found = self._share_axial_load(loads, found, null_space(matrix))
        sizes = np.abs(found)
        found[sizes < _ROUNDING * sizes.max()] = 0
        return self._forces(loads, found)

    def _load_side(self, loads: Sequence[Load]) -> list[float]:
        """The right side of each equation. A load along a member passes to its second joint, with its moment."""
        structure = self.structure
        right = dict.fromkeys(self.rows, 0.0)
        for load in loads:
            joint = load.joint if isinstance(load, JointLoad) else structure.member(load.member).end
            for action in resultants(structure, [load]):
                right[joint, "x"] += action.fx
                right[joint, "y"] += action.fy
                moment = action.moment_about(structure.joints[joint]) / self.length
                if not isinstance(load, JointLoad):
                    right[load.member, "member"] -= moment
                elif moment:
                    right[joint, "m"] += moment
        return list(right.values())

    def _forces(self, loads: Sequence[Load], found: Array) -> Forces:
        values = found.tolist()
        starts = {
            member: EndForces(
                values[first + FORCE_X], values[first + FORCE_Y], values[first + START_COUPLE] * self.length
            )
            for member, first in self.first.items()
        }
        along_members: dict[str, list[MemberLoad]] = {member: [] for member in self.first}
        for load in loads:
            if not isinstance(load, JointLoad):
                along_members[load.member].append(load)
        return Forces(
            structure=self.structure,
            loads=along_members,
            starts=starts,
            reactions={reaction: values[column] * self.scale_of(reaction) for reaction, column in self.column.items()},
            directions=self.reactions,
            scale=max(map(abs, values)),
        )

    def _share_axial_load(self, loads: Sequence[Load], found: Array, free: Array) -> Array:
        """Between supports that both hold a member lengthwise, N is such that it still fits between them.

        The rows of `free` are the self-stresses left open, and must bend nothing. This is the force method with
        them as redundants: each is added in the amount that closes the gap which it measures.
        """
        for first in self.first.values():
            if np.abs(free[:, [first + START_COUPLE, first + END_COUPLE]]).max() > _NO_COUPLE:
                raise Unsuitable("too few forces are known to make the structure determinate.")
        members = self.structure.members
        forces = self._forces(loads, found)
        pulls = free @ np.array([self._tension_row(member.name) for member in members]).T
        pulls[np.abs(pulls) < _NO_PULL] = 0
        softness = 1 / np.array(_axial_stiffnesses(members))
        extensions = softness * [forces.field(member.name, "N").area() for member in members]
        extensions += [free_extension(self.structure, member) for member in members]
        flexibilities = softness * [self.structure.axis(member).span for member in members]
        excess = np.linalg.solve((pulls * flexibilities) @ pulls.T, pulls @ extensions)
        return np.asarray(found - free.T @ excess)


def _axial_stiffnesses(members: Sequence[Member]) -> list[float]:
    """The stand-in for a member that cannot stretch only shares out a force that bends nothing."""
    flexible = {member.name: 1.0 for member in members if member.is_bar and member.EA is None}
    flexible |= {member.name: member.EA for member in members if member.EA and is_flexible(member.EA)}
    inextensible = _INEXTENSIBLE * max([1.0, *flexible.values()])
    return [flexible.get(member.name, inextensible) for member in members]
