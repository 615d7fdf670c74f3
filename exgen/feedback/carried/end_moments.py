"""What follows from a wrong fixed-end moment, joint movement or end moment, by the members' own equations.

A student who solves the equations wrongly has left some joint or storey out of balance. So their errors are the
effect of a couple or a push there, of whatever size explains the answers that they gave.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from itertools import combinations, islice, product

import numpy as np

from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Member, Structure, is_rigid
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.solver.reading import read
from exgen.mechanics.solver.solution import Solution

# A member and one of its joints.
End = tuple[str, str]
# The error in an end moment or a movement.
Shift = Callable[[Quantity], float]

MOVEMENTS = ("rotation", "ux", "uy")
_ROUNDING, _MOST_SLIPS, _MOST_TRIED = 0.01, 3, 200


def given_ends(structure: Structure, errors: Mapping[Quantity, float]) -> dict[End, float]:
    """Clockwise errors, from any answer that is a moment at a member's end."""
    ends = {}
    for quantity, error in errors.items():
        place = quantity.arguments
        if quantity.name == "end_moment":
            ends[str(place[0]), str(place[1])] = error
        elif quantity.name == "Rm" and len(members := structure.members_at(str(place[0]))) == 1:
            ends[members[0].name, str(place[0])] = -error
        elif quantity.name == "M" and not isinstance(place[1], str | Quantity):
            member = structure.member(str(place[0]))
            if (share := round(place[1] / structure.axis(member).span, 9)) in (0, 1):
                ends[member.name, member.end if share else member.start] = -error if share else error
    return ends


def facing(structure: Structure, end: End) -> End | None:
    """Across a joint where just two members are rigidly joined, one end moment gives the other."""
    name, joint = end
    support = structure.supports.get(joint)
    if support and support.type == "fixed":
        return None
    joined = [member.name for member in structure.members_at(joint) if joint not in member.pinned]
    if len(joined) != 2 or name not in joined:
        return None
    joined.remove(name)
    return joined[0], joint


def across_joints(structure: Structure, ends: Mapping[End, float]) -> dict[End, float]:
    return {other: -error for end, error in ends.items() if (other := facing(structure, end))} | dict(ends)


def _far_joint(member: Member, joint: str) -> str:
    return member.end if joint == member.start else member.start


def end_moment(end: End) -> Quantity:
    return Quantity("end_moment", end)


class Unbalance:
    """Of one solved structure."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.structure = analysis.structure
        self._solutions: dict[JointLoad, Solution] = {}
        self._effects: dict[tuple[JointLoad, Quantity], float] = {}

    def shifts(self, errors: Mapping[Quantity, float], ends: Mapping[End, float]) -> Iterator[Shift]:
        if self.structure.hinges or any(member.is_bar or member.arch for member in self.structure.members):
            return
        moved = {q: error for q, error in errors.items() if q.name in MOVEMENTS and len(q.arguments) == 1}
        clamped = {q: error for q, error in errors.items() if q.name == "fixed_end_moment"}
        loaded = {self.structure.member(str(quantity.arguments[0])) for quantity, error in clamped.items() if error}
        alike = [Quantity("fixed_end_moment", (m.name, joint)) for m in loaded for joint in (m.start, m.end)]
        for each in (clamped, self._spread(clamped, alike)) if loaded else ({},):
            yield from self._explaining(self._of_fixed_end_errors(each), moved, ends, is_shifted=bool(loaded))
        if turned := {q: error for q, error in moved.items() if error and q.name == "rotation"}:
            rotations = [Quantity("rotation", (joint,)) for joint in self._turning_joints]
            yield from map(self._of_rotations, (turned, self._spread(moved, rotations)))

    @cached_property
    def _turning_joints(self) -> list[str]:
        """Those that have a rotation of their own, and can take a couple."""
        return [joint for joint in self.structure.joints if not self.structure.is_pin(joint)]

    def _spread(self, errors: Mapping[Quantity, float], others: list[Quantity]) -> dict[Quantity, float]:
        """The same slip in the like values that were not asked."""
        wrong = [quantity for quantity, error in errors.items() if error and self.analysis.value(quantity)]
        share = errors[wrong[0]] / self.analysis.value(wrong[0]) if wrong else 0.0
        return {other: share * self.analysis.value(other) for other in others} | dict(errors)

    def _effect(self, cause: JointLoad, quantity: Quantity) -> float:
        if (cause, quantity) not in self._effects:
            if cause not in self._solutions:
                self._solutions[cause] = self.analysis.solver.solve([cause])
            self._effects[cause, quantity] = read(self._solutions[cause], quantity)
        return self._effects[cause, quantity]

    def _of_fixed_end_errors(self, errors: Mapping[Quantity, float]) -> Shift:
        """Each acts on its joint as a couple, and stays in that one end moment.

        A released end keeps none. Half of its error is taken from the other end, unless that is released too.
        """
        own: dict[Quantity, float] = defaultdict(float)
        for quantity, error in errors.items():
            member = self.structure.member(quantity.member)
            far = _far_joint(member, quantity.joint)
            if quantity.joint not in member.pinned:
                own[end_moment((member.name, quantity.joint))] += error
            elif far not in member.pinned:
                own[end_moment((member.name, far))] -= error / 2
        sizes = [(JointLoad(quantity.joint, m=1), error) for quantity, error in own.items() if error]
        return self._adding(lambda quantity: own.get(quantity, 0.0), sizes)

    def _adding(self, base: Shift, sizes: list[tuple[JointLoad, float]]) -> Shift:
        return lambda quantity: base(quantity) + sum(size * self._effect(cause, quantity) for cause, size in sizes)

    def _of_rotations(self, errors: Mapping[Quantity, float]) -> Shift:
        """M = 2EI/L (2θ + θ far) + ..., or 3EI/L θ + ... if the far end is released.

        Rotations are anticlockwise, and end moments clockwise. A rigid member has no such equation.
        """

        def turn(joint: str) -> float:
            return errors.get(Quantity("rotation", (joint,)), 0.0)

        def shift(quantity: Quantity) -> float:
            if quantity.name != "end_moment":
                return 0.0
            member = self.structure.member(quantity.member)
            near = quantity.joint
            far = _far_joint(member, near)
            if near in member.pinned or is_rigid(member.EI):
                return 0.0
            turns = 3 * turn(near) if far in member.pinned else 4 * turn(near) + 2 * turn(far)
            return -(member.EI or 1) / self.structure.axis(member).span * turns

        return shift

    @cached_property
    def _causes(self) -> list[JointLoad]:
        """A couple at each joint between members, and a push at each storey."""
        structure = self.structure
        inner = [joint for joint in structure.joints if len(structure.members_at(joint)) > 1]
        storeys = {structure.joints[joint][1]: joint for joint in inner if joint not in structure.supports}
        is_frame = len({y for _, y in structure.joints.values()}) > 1
        couples = [JointLoad(joint, m=1) for joint in inner if joint in self._turning_joints]
        pushes = [JointLoad(joint, fx=1) for joint in storeys.values() if is_frame]
        return couples + pushes

    def _explaining(
        self, base: Shift, moved: Mapping[Quantity, float], ends: Mapping[End, float], *, is_shifted: bool
    ) -> Iterator[Shift]:
        """From the student's values. A moment at a joint may belong to either member."""
        if is_shifted:
            yield base
        given = [[(quantity, error)] for quantity, error in moved.items()]
        for end, error in ends.items():
            other = facing(self.structure, end)
            given.append([(end_moment(end), error), *([(end_moment(other), -error)] if other else [])])
        wrong = [values for values in given if values[0][1]]
        # Nobody looks for sway in a frame that has none.
        sways = (Quantity("ux", (cause.joint,)) for cause in self._causes if cause.fx)
        steady = [[(sway, 0.0)] for sway in sways if sway not in moved and not self.analysis.value(sway)]
        if given and (wrong or is_shifted):
            yield from self._with_fewest_slips(base, given + steady)
        # One member's equations can be used on the last wrong value, whatever came before it.
        if wrong and len(given) > 1:
            yield from self._with_fewest_slips(base, wrong[-1:] + steady)

    def _with_fewest_slips(self, base: Shift, given: list[list[tuple[Quantity, float]]]) -> Iterator[Shift]:
        for count in range(min(len(given), _MOST_SLIPS) + 1):
            tries = islice(product(combinations(self._causes, count), product(*given)), _MOST_TRIED)
            found = [sizes for causes, values in tries if (sizes := self._fitted(base, causes, values)) is not None]
            if found:
                yield from (self._adding(base, sizes) for sizes in found if sizes)
                return

    def _fitted(
        self, base: Shift, causes: tuple[JointLoad, ...], values: tuple[tuple[Quantity, float], ...]
    ) -> list[tuple[JointLoad, float]] | None:
        """The causes with their sizes, if they give those errors to within rounding."""
        slack = np.array([_ROUNDING * abs(self.analysis.value(q) + error) or 1e-6 for q, error in values])
        wanted = np.array([error - base(quantity) for quantity, error in values]) / slack
        if not causes:
            return [] if np.abs(wanted).max() <= 1 else None
        matrix = np.array([[self._effect(cause, quantity) for cause in causes] for quantity, _ in values])
        sizes, _, rank, _ = np.linalg.lstsq(matrix := matrix / slack[:, None], wanted)
        fits = rank == len(causes) and np.abs(matrix @ sizes - wanted).max() <= 1
        return list(zip(causes, sizes.tolist(), strict=True)) if fits else None
