"""The closing check of the moment-area method."""

from collections.abc import Mapping, Sequence

from exgen.derivation.expressions import ZERO, Expr, total
from exgen.derivation.values import Value
from exgen.mechanics.loads import JointLoad, LineLoad, Load
from exgen.mechanics.model import is_rigid
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.deflections.moment_area import wording
from exgen.methods.deflections.moment_area.drawings import tangent_sketch
from exgen.methods.deflections.moment_area.moments import Segment
from exgen.methods.deflections.moment_area.theorems import Theorems
from exgen.methods.deflections.table.cases import cases_of
from exgen.methods.deflections.table.span import Span
from exgen.methods.deflections.table.writing import write_case
from exgen.methods.deflections.table_check import check_by_table
from exgen.methods.statics.geometry import difference
from exgen.methods.statics.wording import CHECK


def check_movements(
    theorems: Theorems, segments: Sequence[Segment], base: str, slope: Expr, found: Mapping[str, Value]
) -> None:
    """`slope` is the rotation of the tangent at `base`, and `found` holds the movements by their symbols."""
    asked = theorems.asked
    if slope is ZERO and check_by_table(asked, found):
        return
    asked.working.step(CHECK, is_numbered=False)
    if slope is not ZERO and _check_as_simple_span(theorems, segments, base, slope):
        return
    supports = asked.beam.supports
    for symbol, movement in asked.movements.items():
        point = asked.name_at(movement.x)
        if not movement.is_rotation and point not in supports:
            _check_from_point(theorems, base, slope, point, found[symbol])
            return
    if slope is not ZERO:
        other = next(joint for joint in supports if joint != base)
        _check_from_point(theorems, base, slope, other, ZERO)
        return
    far_end = max(asked.beam.joints, key=lambda joint: abs(float(theorems.run(base, joint))))
    theorems.introduce_deviation(base, far_end)
    _check_from_point(theorems, base, slope, far_end, asked.deflection_sign * theorems.find_deviation(base, far_end))


def _check_from_point(theorems: Theorems, base: str, slope: Expr, point: str, deflection: Expr) -> None:
    """From a point with this deflection, the theorems must lead back to a support that has none."""
    asked = theorems.asked
    working = asked.working
    supports = [joint for joint in asked.beam.supports if joint != point]
    support = min(supports, key=lambda joint: abs(float(theorems.run(point, joint))))
    working.say(wording.CHECK_FROM_POINT(point=point, support=support))
    movement = asked.movement(asked.points[point], is_rotation=True)
    theorems.explain_turn(base, point)
    turned = slope + theorems.turn(base, point)
    rotation = working.find(asked.symbol(movement), turned, theorems.measure(movement.measure))
    working.draw(lambda: tangent_sketch(asked, point, asked.rotation_sign * float(rotation.number), support))
    theorems.introduce_deviation(point, support)
    deviation = theorems.find_deviation(point, support)
    sign = -asked.deflection_sign
    needed = sign * theorems.rise(point, rotation, support) + sign * deviation
    working.check(wording.SUPPORT_STAYS_PUT(support=support, point=point), needed, deflection)


def _check_as_simple_span(theorems: Theorems, segments: Sequence[Segment], base: str, slope: Expr) -> bool:
    """False, with nothing written, unless the span between the supports has one EI and only its loads bend it."""
    asked = theorems.asked
    beam = asked.beam
    left, right = beam.supports
    inside = [segment for segment in segments if _is_in_span(beam, (segment.start + segment.end) / 2)]
    member = inside[0].member
    if any((segment.member.EI or 1) != (member.EI or 1) for segment in inside):
        return False
    if is_rigid(member.EI) or beam.structure.strains:
        return False
    loads = [load for load in beam.structure.loads if _is_in_span(beam, _middle_of(beam, load))]
    loads += [JointLoad(left, m=-inside[0].first.number), JointLoad(right, m=inside[-1].last.number)]
    cases = cases_of(Span(beam, left, right, None, beam.rigidity(member)), loads)
    if not cases:
        return False
    working = asked.working
    working.say(wording.CHECK_BY_TABLE(base=base, left=left, right=right))
    for joint, moment in ((left, inside[0].first), (right, inside[-1].last)):
        if moment.number:
            working.say(wording.MOMENT_AS_COUPLE(joint=joint, moment=moment))
    movement = asked.movement(beam.joints[base], is_rotation=True)
    symbol = asked.symbol(movement)
    shares = [write_case(working, case, {symbol: movement}, number)[symbol] for number, case in enumerate(cases, 1)]
    working.check(wording.BY_TABLE(found=slope), total(shares), Value("", slope, theorems.measure(movement.measure)))
    return True


def _is_in_span(beam: LevelBeam, x: float) -> bool:
    left, right = (beam.joints[joint] for joint in beam.supports)
    return float(difference(x, left)) > 0 and float(difference(x, right)) < 0


def _middle_of(beam: LevelBeam, load: Load) -> float:
    if isinstance(load, LineLoad):
        spread = beam.spread_of(load)
        return (spread.start + spread.end) / 2
    return beam.x_of_load(load)
