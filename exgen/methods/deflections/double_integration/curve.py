"""The slope and the deflection of each interval, from integrating its curvature twice."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from exgen.derivation.expressions import EI, ONE, ZERO, Constant, Expr, Factor, Given, Rival, Stiffness, Term, length
from exgen.derivation.functions import Expanded, Function
from exgen.derivation.measures import A_LENGTH, A_ROTATION, Measure
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Unknown, Value
from exgen.mechanics.model import Member, is_rigid
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import RIGIDITY, Dimension
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.double_integration import wording
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.deflections.moment_area.areas import find_curvatures
from exgen.methods.statics.cuts import Stretch, X
from exgen.methods.statics.geometry import difference


class Scale(NamedTuple):
    """The equations are for `multiplier` times the slope and the deflection. `tex` is how that is written.

    A movement is then a number over `per`, if there is one.
    """

    multiplier: Expr
    tex: str
    per: Stiffness | None

    @classmethod
    def of(cls, beam: LevelBeam) -> "Scale":
        members = beam.structure.members
        rigidity = beam.rigidity(members[0])
        if rigidity.per:
            return cls(EI, r"EI\,", EI)
        is_called_ei = beam.keeps_symbol and all(format_number(member.EI or 1) == "EI" for member in members)
        return cls(rigidity.expression, r"EI\,", None) if is_called_ei else cls(ONE, "", None)

    def measure(self, *, is_slope: bool) -> Measure:
        """That of the equation's two sides."""
        if not self.tex:
            return A_ROTATION if is_slope else A_LENGTH
        return Measure(RIGIDITY if is_slope else Dimension(1, 3))


class _Integrated(Function):
    """It is already a sum of powers, and keeps its constants at the end, where a student writes them."""

    @cached_property
    def collected(self) -> Expr:
        return self.expression


@dataclass(frozen=True)
class Interval:
    """`letter` is its v, with any subscript. `slope` and `deflection` are multiplied as the `Scale` says."""

    stretch: Stretch
    letter: str
    slope: Function
    deflection: Function
    constants: tuple[Unknown, Unknown]

    @property
    def member(self) -> Member:
        return self.stretch.walk.member

    def at(self, x: float, *, is_slope: bool) -> Expr:
        """At the origin only one constant is left, so that a condition there does not rest on the other."""
        if not x:
            return _constant_term(self.constants[0 if is_slope else 1], ONE)
        return (self.slope if is_slope else self.deflection).at(X, length(x))

    def symbol(self, *, is_slope: bool) -> str:
        return f"{self.letter}'" if is_slope else self.letter


@dataclass(frozen=True)
class ElasticCurve:
    """`intervals` run from left to right, and x from the global `origin`. `curvatures` are those from temperature."""

    asked: AskedMovements
    scale: Scale
    intervals: Sequence[Interval]
    origin: float
    curvatures: Mapping[Member, Value]

    def x_of(self, global_x: float) -> float:
        return difference(global_x, self.origin)

    def interval_at(self, x: float, side: int = 0) -> Interval:
        """Where two meet, it is the left one unless `side` is 1."""
        holding = [interval for interval in self.intervals if interval.stretch.holds(x)]
        return holding[-1] if side > 0 else holding[0]


def integrate(asked: AskedMovements, stretches: Sequence[Stretch]) -> ElasticCurve:
    """A step with three lines for each interval."""
    working = asked.working
    beam = asked.beam
    scale = Scale.of(beam)
    working.step(wording.INTEGRATION, wording.CURVATURE)
    if len(stretches) > 1:
        working.say(wording.SUBSCRIPTS)
    working.say(wording.EACH_ADDS_A_CONSTANT)
    working.display(wording.EQUATION_OF_BENDING)
    _explain_stiffnesses(asked, scale)
    curvatures = find_curvatures(working, beam)
    if curvatures:
        working.say(wording.HEAT_BESIDE)
    intervals = []
    for number, stretch in enumerate(stretches, start=1):
        letter = f"v_{{{number}}}" if len(stretches) > 1 else "v"
        member = stretch.walk.member
        bending = _from_moment(beam, scale, stretch) + curvatures.get(member, ZERO)
        curvature = Function(f"{scale.tex}{letter}''", bending)
        if len(stretches) > 1:
            working.say(wording.IN_INTERVAL(number=number, low=stretch.low, high=stretch.high))
        working.define(curvature, label=wording.BENDING)
        interval = _integrated(stretch, curvature, scale, letter, number)
        working.define(interval.slope, label=wording.SLOPE)
        working.define(interval.deflection, label=wording.DEFLECTION)
        intervals.append(interval)
    return ElasticCurve(asked, scale, intervals, next(iter(beam.joints.values())), curvatures)


def _explain_stiffnesses(asked: AskedMovements, scale: Scale) -> None:
    members = asked.beam.structure.members
    flexible = [member for member in members if not is_rigid(member.EI)]
    asked.explain_stiffnesses()
    if not scale.tex:
        asked.working.say(wording.IN_NUMBERS)
    elif scale.per and any(asked.beam.rigidity(member).expression is not EI for member in flexible):
        asked.working.say(wording.OWN_STIFFNESS)
    if len(flexible) < len(members):
        asked.working.say(wording.RIGID(members=[member.name for member in members if member not in flexible]))


def _from_moment(beam: LevelBeam, scale: Scale, stretch: Stretch) -> Expr:
    """M over the member's stiffness, times the scale's multiplier."""
    member = stretch.walk.member
    if is_rigid(member.EI):
        return ZERO
    moment = stretch.function("M")
    stiffness = beam.rigidity(member).expression
    if not scale.tex:
        return moment / stiffness
    if stiffness is EI or not scale.per:
        return moment
    return moment / Factor(Given(stiffness.number, Role.STIFFNESS), Role.STIFFNESS, [Rival(Slip.DROPPED, ONE)])


def _integrated(stretch: Stretch, curvature: Function, scale: Scale, letter: str, number: int) -> Interval:
    first = Unknown(f"C_{{{2 * number - 1}}}", scale.measure(is_slope=True))
    second = Unknown(f"C_{{{2 * number}}}", scale.measure(is_slope=False))
    # With symbols, a 1 that is a formula keeps the coefficient of an unknown reaction as ⅙, and not as a decimal.
    one = stretch.walk.span / stretch.walk.span
    once = Expanded(Constant(one) * curvature).antiderivative(X)
    twice = Expanded(once).antiderivative(X)
    slope = once + _constant_term(first, ONE)
    deflection = twice + _constant_term(first, X) + _constant_term(second, ONE)
    return Interval(
        stretch=stretch,
        letter=letter,
        slope=_Integrated(f"{scale.tex}{letter}'(x)", slope),
        deflection=_Integrated(f"{scale.tex}{letter}(x)", deflection),
        constants=(first, second),
    )


def _constant_term(constant: Unknown, factor: Expr) -> Expr:
    return Term(constant * factor, Source(constant, wording.THE_CONSTANT(constant=constant)))
