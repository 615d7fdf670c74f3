"""The slips that can be made in one factor of a term."""

import math
from collections.abc import Collection, Hashable, Iterable, Iterator
from typing import NamedTuple

from exgen.derivation.expressions import (
    ONE,
    Call,
    Constant,
    Expr,
    Factor,
    Given,
    Negation,
    Power,
    Product,
    Quotient,
    Term,
    nodes_of,
)
from exgen.derivation.tags import Role, Slip
from exgen.derivation.values import Solved, Unknown, Value
from exgen.feedback.hints import candidates
from exgen.feedback.hints.candidates import COMMON, OCCASIONAL, RARE, Mistake
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import JointLoad, LineLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.units import LENGTH
from exgen.methods.numeric.parts import hinged_joints

_TAGGED = {
    Slip.DROPPED: candidates.HALF_LEFT_OUT,
    Slip.REVERSED: candidates.TERM_REVERSED,
    Slip.INTENSITY_FOR_RESULTANT: candidates.INTENSITY_FOR_RESULTANT,
    Slip.OTHER_END: candidates.CENTROID_FROM_OTHER_END,
    Slip.WRONG_CENTROID: candidates.WRONG_CENTROID,
    Slip.WRONG_AREA: candidates.WRONG_AREA,
    Slip.OTHER_COMPONENT: candidates.SINE_FOR_COSINE,
    Slip.NOT_RESOLVED: candidates.NOT_RESOLVED,
    Slip.NEIGHBOURING_CASE: candidates.OTHER_CASE,
    Slip.OTHER_FAR_END: candidates.OTHER_FAR_END,
    Slip.ENDS_SWAPPED: candidates.ENDS_SWAPPED,
    Slip.EQUAL_SHARES: candidates.EQUAL_SHARES,
    Slip.OTHER_COLUMN_END: candidates.OTHER_COLUMN_END,
    Slip.EQUAL_MOVEMENTS: candidates.EQUAL_MOVEMENTS,
    Slip.HINGE_MISPLACED: candidates.HINGE_MISPLACED,
}
# Any other tagged slip is common.
_WEIGHTS = {Slip.WRONG_CENTROID: 2 * OCCASIONAL, Slip.NEIGHBOURING_CASE: 2 * OCCASIONAL}
# What is put for a formula's own number, as 3EI/L is for 4EI/L.
_NEIGHBOURS: dict[float, tuple[int, ...]] = {2: (1, 4), 3: (1, 2, 4), 4: (2, 3), 6: (1, 2, 3, 12), 8: (2, 4, 12)}
# The divisors that stand in the same place for a cantilever, a simple span and a fixed span. The 384 has a 5 above it.
_OTHER_TABLES: dict[float, tuple[float, ...]] = {
    2: (16,),
    3: (48,),
    6: (24,),
    8: (384 / 5,),
    12: (2, 24),
    16: (2,),
    24: (6,),
    48: (3, 192),
    384: (5 * 8, 5 * 384),
}
_SAME = 1e-9
_NOT_DATA = (Term, Solved, Unknown)
# Only a node of one of these kinds can be swapped for another.
SWAPPABLE = (Factor, Constant, Power, Given, Value)


class Use(NamedTuple):
    """A factor, and the power that its term has it to."""

    node: Expr
    power: int


class Swap(NamedTuple):
    """Another expression for a factor. Swaps with one `label` are the same slip, in whatever term they are made."""

    mistake: Mistake
    weight: float
    label: Hashable
    expression: Expr


def factors_of(node: Expr, answered: Collection[Expr], power: int = 1) -> list[Use]:
    """It looks into a value that is only data multiplied together, such as a resultant, unless that is `answered`."""
    uses = [Use(node, power)]
    if isinstance(node, Product):
        for factor in node.factors:
            uses += factors_of(factor, answered, power)
    elif isinstance(node, Quotient):
        uses += factors_of(node.above, answered, power)
        uses += factors_of(node.below, answered, -power)
    elif isinstance(node, Power):
        uses += factors_of(node.inner, answered, power * node.power)
    elif isinstance(node, Negation) or (isinstance(node, Factor) and not is_tried_whole(node)):
        uses += factors_of(node.inner, answered, power)
    elif isinstance(node, Value) and node not in answered and _is_of_data(node):
        uses += factors_of(node.expression, answered, power)
    return uses


def is_tried_whole(factor: Factor) -> bool:
    """Whether it has slips of its own, which stand for any in its parts."""
    return bool(factor.rivals) or factor.role is Role.ARM


def _is_of_data(value: Value) -> bool:
    return not any(isinstance(node, _NOT_DATA) for node in nodes_of(value.expression))


def number_of(node: Expr) -> float | None:
    """None if it keeps a letter."""
    number = node.number
    return float(number) if isinstance(number, (int, float)) else None


class Swaps:
    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        self._spans = _spans(structure)
        self._distances: dict[Load, list[float]] = {}

    def of(self, use: Use, load: Load | None) -> Iterator[Swap]:
        """`load` is the one that the term comes from, if any."""
        node = use.node
        if isinstance(node, Factor):
            yield from _tagged(node, load)
            yield from self._by_role(node, load)
        elif isinstance(node, Constant):
            for other in _NEIGHBOURS.get(node.size, ()):
                yield Swap(candidates.WRONG_COEFFICIENT, RARE, (node.size, other), Constant(other))
        elif isinstance(node, Power):
            yield Swap(candidates.WRONG_POWER, RARE, -1, node.inner ** (node.power - 1))
            yield Swap(candidates.WRONG_POWER, RARE / 2, 1, node.inner ** (node.power + 1))
        elif isinstance(node, Given) and node.role is Role.LENGTH and node.stored:
            if abs(use.power) == 1:
                yield Swap(candidates.LENGTH_LEFT_OUT, RARE, None, ONE)
            others = _other_than(node.stored, self._spans)
            for size in others:
                yield Swap(candidates.WRONG_LENGTH, 2 * RARE / len(others), (node.stored, size), Constant(size))
        elif isinstance(node, Given) and node.role is Role.COEFFICIENT:
            yield Swap(candidates.WRONG_COEFFICIENT, COMMON, None, ONE)
        elif isinstance(node, Value) and node.measure.dimension == LENGTH and abs(use.power) == 1:
            yield Swap(candidates.LENGTH_LEFT_OUT, OCCASIONAL, None, ONE)

    def _by_role(self, factor: Factor, load: Load | None) -> Iterator[Swap]:
        if factor.role is Role.ARM:
            yield from self._other_arms(factor, load)
        elif factor.role is Role.COMPONENT:
            yield from _other_ratios(factor)
        elif factor.role is Role.COEFFICIENT and isinstance(factor.inner, Constant):
            for divisor in _OTHER_TABLES.get(factor.inner.size, ()):
                yield Swap(candidates.OTHER_CASE, OCCASIONAL, (factor.inner.size, divisor), Constant(divisor))
        elif isinstance(load, LineLoad) and any(rival.slip is Slip.INTENSITY_FOR_RESULTANT for rival in factor.rivals):
            for swap in _other_loaded_lengths(load, self._structure):
                # A fixed length in place of x makes the load's moment linear, whichever way the student came to that.
                is_straightened = swap.mistake is candidates.WRONG_LOADED_LENGTH and number_of(factor) is None
                yield swap._replace(mistake=candidates.CURVE_AS_LINE) if is_straightened else swap

    def _other_arms(self, arm: Factor, load: Load | None) -> Iterator[Swap]:
        yield Swap(candidates.NO_ARM, RARE if load else OCCASIONAL, "none", ONE)
        right = number_of(arm)
        if right is None:
            if load and not isinstance(load, LineLoad):
                # The x of x − a.
                letters = [node for node in nodes_of(arm) if not node.operands and number_of(node) is None]
                yield Swap(candidates.WRONG_ARM, COMMON, "origin", letters[0])
            return
        others = _other_than(right, self._arms_of(load) if load else self._spans)
        for size in others:
            weight = min(2 * OCCASIONAL, (COMMON if load else 2 * OCCASIONAL) / len(others))
            yield Swap(candidates.WRONG_ARM, weight, (arm, size), Constant(size))

    def _arms_of(self, load: Load) -> list[float]:
        if load not in self._distances:
            self._distances[load] = _distances_from(load, self._structure)
        return self._distances[load]


def _other_ratios(component: Factor) -> Iterator[Swap]:
    share = number_of(component)
    if not share or abs(share) >= 1:
        return
    yield Swap(candidates.TANGENT, OCCASIONAL, None, Constant(share / math.sqrt(1 - share**2)))
    yield Swap(candidates.COMPONENT_INVERTED, OCCASIONAL, None, Constant(1 / share))
    call = component.inner
    if isinstance(call, Call) and call.name in ("sin", "cos"):
        yield Swap(candidates.RADIANS, RARE, None, Call(call.name, Constant(math.degrees(call.inner.number))))


def _other_than(right: float, sizes: Iterable[float]) -> list[float]:
    return sorted({round(size, 9) for size in sizes if size > _SAME and abs(size - right) > _SAME})


def _tagged(factor: Factor, load: Load | None) -> Iterator[Swap]:
    for index, rival in enumerate(factor.rivals):
        mistake = _TAGGED[rival.slip]
        weight = _WEIGHTS.get(rival.slip, COMMON)
        if factor.role is Role.STIFFNESS:
            mistake = candidates.STIFFNESS_IGNORED
        if rival.slip is Slip.OTHER_END and isinstance(load, PointLoad):
            mistake = candidates.LOAD_FROM_OTHER_END
        if number_of(rival.expression) == 0:
            # A resultant with no lever arm is the load left out, which is the likelier mistake.
            weight = RARE
        yield Swap(mistake, weight, index, rival.expression)


def distances_along(load: Load, structure: Structure) -> set[float]:
    """The level distances from where it acts to the points that it might be measured from."""
    (x, _), origins = _measured(load, structure)
    return {abs(x - origin_x) for origin_x, _ in origins} - {0, 1}


def _distances_from(load: Load, structure: Structure) -> list[float]:
    (_, y), origins = _measured(load, structure)
    distances = list(distances_along(load, structure))
    is_sideways = load.direction != "y" if isinstance(load, LineLoad) else bool(load.fx)
    if is_sideways:
        distances += [abs(y - origin_y) for _, origin_y in origins]
    return distances


def _measured(load: Load, structure: Structure) -> tuple[Point, list[Point]]:
    """Where it acts; and the supports, the hinges, the ends of its member and the start of a line load."""
    origins = [structure.joints[joint] for joint in (*structure.supports, *hinged_joints(structure))]
    if isinstance(load, JointLoad):
        return structure.joints[load.joint], origins
    axis = structure.axis(load.member)
    origins += [axis.point(0), axis.point(axis.span)]
    if isinstance(load, PointLoad):
        return axis.point(load.at), origins
    start, end = load.extent(axis.span)
    return axis.point(_centroid(load, start, end)), [*origins, axis.point(start)]


def _centroid(load: LineLoad, start: float, end: float) -> float:
    first, last = map(abs, load.w)
    if first and last:
        return (start + end) / 2
    return (start + 2 * end) / 3 if last else (2 * start + end) / 3


def _spans(structure: Structure) -> set[float]:
    """The lengths of the members and of the whole, across and up."""
    joints = structure.joints
    pairs: list[tuple[Point, Point]] = [(joints[member.start], joints[member.end]) for member in structure.members]
    pairs.append((min(joints.values()), max(joints.values())))
    return {abs(first[axis] - second[axis]) for first, second in pairs for axis in (0, 1)}


def _other_loaded_lengths(load: LineLoad, structure: Structure) -> Iterator[Swap]:
    """The whole of the load though the cut goes through it, the whole of its member, or the wrong one of a slope's."""
    axis = structure.axis(load.member)
    start, end = load.extent(axis.span)
    run = abs(axis.point(end)[0] - axis.point(start)[0])
    if load.direction == "y" and run > _SAME and not math.isclose(run, end - start):
        other = end - start if load.per == "projection" else run
        yield Swap(candidates.LENGTH_FOR_PROJECTION, 2 * COMMON, None, Constant(other))
        return
    for size in {end - start, axis.span}:
        yield Swap(candidates.WRONG_LOADED_LENGTH, OCCASIONAL, size, Constant(size))
