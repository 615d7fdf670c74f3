"""The integrals of a two-hinged arch: how far the primary arch spreads, and how far a unit thrust closes it."""

from functools import partial
from typing import NamedTuple

from exgen.derivation.expressions import EI, At, Expr, Given, Term, total
from exgen.derivation.functions import Function
from exgen.derivation.measures import Measure
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.model import Structure
from exgen.mechanics.units import FORCE, LENGTH
from exgen.methods.arches import wording
from exgen.methods.arches.pictures import element_sketch, piece_sketch, unit_thrust_sketch
from exgen.methods.arches.ribs import Rib
from exgen.methods.arches.strains import A_SPREAD
from exgen.methods.arches.stretches import ArchStretch, ArchWalk
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.loading import Loading

_FLEXIBILITY = Measure(LENGTH.times(FORCE, -1))


class FreeMoment(NamedTuple):
    """M₀(x) in one interval of the primary arch."""

    stretch: ArchStretch
    function: Function


def stretches_across(primary: Loading, rib: Rib) -> list[ArchStretch]:
    """The intervals from one springing to the other."""
    (near_half,) = primary.structure.members_at(rib.springing)
    (far_half,) = primary.structure.members_at(rib.far_springing)
    before = ArchWalk(primary, near_half, rib.springing, shared_rib=rib).arch_stretches()
    after = ArchWalk(primary, far_half, rib.crown, shared_rib=rib).arch_stretches()
    if _is_one_formula(before[-1], after[0]):
        after[0] = after[0].reaching_back_to(before.pop().low)
    return [*before, *after]


def whole_span(stretches: list[ArchStretch]) -> ArchStretch:
    """For an integral in which the loads have no part."""
    return stretches[-1].reaching_back_to(stretches[0].low)


def write_free_moments(primary: Loading, rib: Rib) -> list[FreeMoment]:
    """M₀(x) from one springing to the other."""
    working = primary.working
    working.step(wording.FREE_MOMENT, wording.FREE_MOMENT_HOW(joint=rib.springing))
    moments = []
    for stretch in stretches_across(primary, rib):
        moment = Function("M_0(x)", stretch.expression("M"))
        title = statics_wording.INTERVAL(low=stretch.low, high=stretch.high)
        working.draw(partial(piece_sketch, stretch, title, moment="M_{0}"))
        moments.append(FreeMoment(stretch, working.define(moment)))
    return moments


def _is_one_formula(before: ArchStretch, after: ArchStretch) -> bool:
    """Whether the loading runs on unchanged through the crown, so that two intervals can be taken as one."""
    if before.cut_loads or after.cut_loads:
        return False
    return len(before.actions) == len(after.actions)


def write_unit_moment(primary: Loading, rib: Rib) -> None:
    working = primary.working
    joint = rib.springing
    (near_half,) = primary.structure.members_at(joint)
    first, *_ = ArchWalk(primary, near_half, joint, shared_rib=rib).arch_stretches()
    working.step(wording.UNIT_MOMENT)
    working.draw(partial(unit_thrust_sketch, first))
    working.say(wording.UNIT_THRUST(joint=joint))
    working.display(wording.UNIT_MOMENT_IS)


def find_spread(working: Working, rib: Rib, moments: list[FreeMoment], symbol: str) -> Value:
    """Under the loads."""
    working.step(wording.INTEGRAL_FOR_SPREAD)
    working.draw(element_sketch)
    working.say(wording.VIRTUAL_WORK(joint=rib.springing))
    working.display(wording.SPREAD_IS)
    working.say(_how_to_integrate(rib))
    working.step(wording.SPREAD)
    rigidity = _rigidity(working.structure)
    shares = []
    for number, (stretch, moment) in enumerate(moments, start=1):
        label = wording.OVER_INTERVAL(low=stretch.low, high=stretch.high)
        integral = stretch.integral(moment * rib.height)
        share = working.find(rf"\Delta_{{{number}}}", 1 / rigidity * integral, A_SPREAD.over(EI), label=label)
        shares.append(Term(share, Source(stretch, wording.SHARE_OF_INTERVAL(low=stretch.low, high=stretch.high))))
    return working.find(symbol, total(shares), A_SPREAD.over(EI), label=wording.IN_ALL)


def find_flexibility(working: Working, rib: Rib, span: ArchStretch) -> Value:
    """Where there are no loads, this is the first integral, and so it is explained in full."""
    working.step(wording.FLEXIBILITY)
    if working.structure.strains and not working.structure.loads:
        working.draw(element_sketch)
        working.say(wording.FLEXIBILITY_BY_WORK(joint=rib.springing), _how_to_integrate(rib))
    else:
        how = wording.FLEXIBILITY_BY_SPAN if rib.arch.inertia == "secant" else wording.FLEXIBILITY_HOW
        working.say(how(joint=rib.springing))
    rigidity = _rigidity(working.structure)
    if is_standard(rib):
        working.display(wording.PARABOLA_SQUARED)
        movement = 8 * rib.rise**2 * rib.span / (15 * rigidity)
    else:
        movement = 1 / rigidity * span.integral(rib.height**2)
    return working.find("f", movement, _FLEXIBILITY.over(EI))


def is_standard(rib: Rib) -> bool:
    """Whether it is the arch of the textbooks: a symmetric parabola with I = I₀ sec θ."""
    return rib.is_symmetric and (rib.arch.shape, rib.arch.inertia) == ("parabola", "secant")


def _how_to_integrate(rib: Rib) -> Sentence:
    if rib.arch.shape == "circle":
        return wording.ALONG_SECANT_CIRCLE if rib.arch.inertia == "secant" else wording.ALONG_CIRCLE
    return wording.SECANT if rib.arch.inertia == "secant" else wording.ALONG_PARABOLA


def _rigidity(structure: Structure) -> Expr:
    """EI, or a multiple of it where the figure gives one."""
    ratio = structure.members[0].EI
    if "EI" not in structure.relative_stiffness or ratio in (None, 1):
        return EI
    return Given(ratio, Role.STIFFNESS) * EI


def stated_stiffness(structure: Structure) -> Expr | None:
    """The value of EI, unless it is left as a symbol."""
    stiffness = structure.members[0].EI
    if stiffness is None or "EI" in structure.relative_stiffness:
        return None
    return Given(stiffness, Role.STIFFNESS, "EI")


def with_stiffness(working: Working, movement: Value) -> Value:
    """A stiffness that is stated is put in."""
    stiffness = stated_stiffness(working.structure)
    if stiffness is None or movement.measure.per is None:
        return movement
    in_full = At(movement, EI, stiffness)
    return working.find(movement.symbol, in_full, movement.measure.over(None), label=wording.WITH_STIFFNESS)


def answer_movement(working: Working, name: str, movement: Value, sign: int) -> None:
    for quantity in working.open(name):
        movement = with_stiffness(working, movement)
        working.answer(quantity, movement, sign)
