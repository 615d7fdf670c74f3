"""Reading the slopes and deflections from the equations, once every unknown in them has its number."""

from dataclasses import dataclass

from exgen.derivation.expressions import EI, ZERO, At, Expr, Given, Sum
from exgen.derivation.measures import A_LENGTH, A_ROTATION, ANTICLOCKWISE, UPWARD, Amount, Measure
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import RIGIDITY
from exgen.methods.deflections.macaulay import wording
from exgen.methods.deflections.macaulay.supports import Supports
from exgen.methods.deflections.macaulay.terms import Curve


@dataclass(frozen=True)
class ElasticCurve:
    """`curvature`, `slope` and `deflection` are EI times d²v/dx², dv/dx and v."""

    supports: Supports
    moment: Curve
    curvature: Curve
    slope: Curve
    deflection: Curve

    def moment_sign(self, member: str) -> int:
        """What turns a sagging moment into the solver's."""
        beam = self.supports.beam
        return beam.heading * beam.way_of(beam.structure.member(member))


def answer_points(curve: ElasticCurve) -> None:
    """The slopes and deflections at given places."""
    working = curve.supports.loading.working
    beam = curve.supports.beam
    for quantity in working.open("rotation", "uy"):
        x = beam.x_asked(quantity)
        joint = beam.joint_at(x)
        subscript = f"_{{{joint}}}" if joint else ""
        place = wording.JOINT(joint=joint) if joint else wording.POSITION(x=x)
        size, label = _movement_at(curve, quantity, x)
        if quantity.name == "uy":
            working.step(wording.DEFLECTION_AT(place=place))
            answer_deflection(curve, quantity, size, subscript, label)
            continue
        working.step(wording.SLOPE_AT(place=place))
        if beam.heading < 0:
            working.say_once(wording.SLOPE_FROM_THE_RIGHT)
        sign = working.asked_sign(quantity)
        turn = sign * beam.heading
        measure = A_ROTATION.sensed(ANTICLOCKWISE.times(sign))
        principle = "v'" if turn > 0 else "-v'"
        slope = Value(rf"\theta{subscript}", turn * _over_stiffness(curve, size), measure.over(EI))
        working.answer(quantity, _with_stiffness(curve, working.show(slope, principle, label)), sign)


def _movement_at(curve: ElasticCurve, quantity: Quantity, x: float) -> tuple[Expr, Sentence]:
    """EI times the deflection or the slope, and the words that lead to it."""
    supports = curve.supports
    joint = supports.beam.joint_at(x)
    is_deflection = quantity.name == "uy"
    reaction = Quantity("Ry" if is_deflection else "Rm", (joint,))
    if reaction in supports.transverse and not supports.beam.structure.supports[joint].settles:
        return ZERO, wording.HELD(joint=joint)
    return (curve.deflection if is_deflection else curve.slope).at(x), wording.PUT(x=x)


def answer_deflection(curve: ElasticCurve, quantity: Quantity, size: Expr, subscript: str, label: Sentence) -> None:
    """`size` is EI times v. A deflection that is asked for as downward is called δ."""
    working = curve.supports.loading.working
    sign = working.asked_sign(quantity)
    measure = A_LENGTH.sensed(UPWARD.times(sign)).over(EI)
    if sign < 0:
        working.say_once(wording.DOWNWARD)
    symbol = ("v" if sign > 0 else r"\delta") + subscript
    deflection = working.find(symbol, sign * _over_stiffness(curve, size), measure, label=label)
    working.answer(quantity, _with_stiffness(curve, deflection), sign)


def _over_stiffness(curve: ElasticCurve, size: Expr) -> Expr:
    beam = curve.supports.beam
    stiffness = EI if beam.states_stiffness else beam.stiffness * EI
    if not isinstance(size, Sum):
        return size / stiffness
    return 1 / stiffness * size


def _with_stiffness(curve: ElasticCurve, value: Value) -> Value:
    beam = curve.supports.beam
    if not beam.states_stiffness:
        return value
    stiffness = Given(beam.stiffness, Role.STIFFNESS, "EI")
    label = wording.WITH_STIFFNESS(stiffness=Amount(stiffness, Measure(RIGIDITY)))
    working = curve.supports.loading.working
    return working.find(value.symbol, At(value, EI, stiffness), value.measure.over(None), label=label)
