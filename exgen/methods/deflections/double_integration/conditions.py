"""The conditions that fix the constants of integration: at the supports, and where intervals meet."""

from itertools import pairwise

from exgen.derivation.values import Relation, Unknown
from exgen.methods.deflections.double_integration import wording
from exgen.methods.deflections.double_integration.curve import ElasticCurve, Interval
from exgen.methods.indeterminate.spans.settlements import settlement
from exgen.methods.statics.equilibrium_terms import moment_balance, vertical_balance
from exgen.methods.statics.geometry import difference
from exgen.methods.statics.loading import Loading
from exgen.methods.unsuitable import Unsuitable


def find_constants(curve: ElasticCurve, loading: Loading, reactions: list[Unknown]) -> None:
    """A step that solves for them all, and for the `reactions` that are still unknown."""
    working = loading.working
    beam = curve.asked.beam
    is_any_fixed = any(support.type == "fixed" for support in beam.structure.supports.values())
    working.step(wording.CONDITIONS_AND_REACTIONS if reactions else wording.CONDITIONS)
    working.say(wording.FIXED_CONDITIONS if is_any_fixed else wording.SIMPLE_CONDITIONS)
    if len(curve.intervals) > 1:
        working.say(wording.CONTINUITY)
    if beam.hinges:
        working.say(wording.AT_A_HINGE)
    relations = _in_order_along(curve)
    if reactions:
        working.say(wording.BALANCE_TOO)
        relations += _equilibrium(loading, beam.supports[-1])
    unknowns = [*(constant for interval in curve.intervals for constant in interval.constants), *reactions]
    working.settle(relations, unknowns)
    if any(unknown.solved is None for unknown in unknowns):
        raise Unsuitable("the supports do not fix the elastic curve.")


def _in_order_along(curve: ElasticCurve) -> list[Relation]:
    """A support holds each interval that ends on it, so the deflections there need no condition of their own."""
    first, last = curve.intervals[0], curve.intervals[-1]
    relations = _held(curve, first, first.stretch.low)
    for left, right in pairwise(curve.intervals):
        x = left.stretch.high
        joint = _joint_at(curve, x)
        support = curve.asked.beam.structure.supports.get(joint)
        if joint not in curve.asked.beam.hinges and not (support and support.type == "fixed"):
            relations.append(_joined(left, right, is_slope=True))
        if support:
            relations += [*_held(curve, left, x), *_held(curve, right, x)]
        else:
            relations.append(_joined(left, right, is_slope=False))
    return relations + _held(curve, last, last.stretch.high)


def _joint_at(curve: ElasticCurve, x: float) -> str:
    """Empty if there is none."""
    return curve.asked.beam.joint_at(difference(x, -curve.origin)) or ""


def _held(curve: ElasticCurve, interval: Interval, x: float) -> list[Relation]:
    """What a support at this end of the interval prevents, if there is one."""
    beam = curve.asked.beam
    joint = _joint_at(curve, x)
    support = beam.structure.supports.get(joint)
    if support is None:
        return []
    relations = []
    if beam.is_clamped(interval.member, joint):
        relations.append(_moved_by(interval, joint, x, support.rotation, is_slope=True))
    return [*relations, _moved_by(interval, joint, x, support.dy, is_slope=False)]


def _moved_by(interval: Interval, joint: str, x: float, moved: float, *, is_slope: bool) -> Relation:
    label = wording.HELD(joint=joint, x=x, symbol=interval.symbol(is_slope=is_slope), moved=moved)
    return Relation(label, interval.at(x, is_slope=is_slope), settlement(moved))


def _joined(left: Interval, right: Interval, *, is_slope: bool) -> Relation:
    x = left.stretch.high
    label = wording.JOINED(x=x, left=left.symbol(is_slope=is_slope), right=right.symbol(is_slope=is_slope))
    return Relation(label, left.at(x, is_slope=is_slope), right.at(x, is_slope=is_slope))


def _equilibrium(loading: Loading, joint: str) -> list[Relation]:
    actions = loading.actions_on(loading.structure)
    return [moment_balance(actions, joint, loading.structure.joints[joint]), vertical_balance(actions)]
