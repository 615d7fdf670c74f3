"""The closing check: one deflection again, from the areas of the M/EI diagram."""

from itertools import pairwise

from exgen.derivation.expressions import ZERO, Expr, length
from exgen.derivation.measures import A_LENGTH, A_ROTATION, ANTICLOCKWISE, UPWARD
from exgen.derivation.values import Value
from exgen.methods.deflections.double_integration import wording
from exgen.methods.deflections.double_integration.curve import ElasticCurve
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.deflections.moment_area.areas import explain_outlines, find_areas, outlines_of
from exgen.methods.deflections.moment_area.drawings import diagram_under_beam
from exgen.methods.deflections.moment_area.moments import segments_between
from exgen.methods.deflections.moment_area.theorems import Theorems
from exgen.methods.indeterminate.spans.settlements import settlement
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.wording import CHECK


def check_by_areas(curve: ElasticCurve, loading: Loading) -> None:
    asked = curve.asked
    working = asked.working
    beam = asked.beam
    base, point = _longest_reach(beam)
    working.step(CHECK, wording.CHECK_BY_AREAS(base=base, point=point), is_numbered=False)
    segments = segments_between(loading, asked, [beam.joints[base], beam.joints[point]])
    outlines = outlines_of(beam, segments, curve.curvatures)
    if outlines:
        explain_outlines(asked, outlines)
        working.draw(lambda: diagram_under_beam(asked, outlines, base, point))
    theorems = Theorems(asked, find_areas(asked, outlines))
    deviation = theorems.find_deviation(base, point)

    run = theorems.run(base, point)
    side = 1 if float(run) > 0 else -1
    measure = theorems.measure(A_ROTATION.sensed(ANTICLOCKWISE))
    slope = working.find(f"v_{{{base}}}'", _at(curve, base, side, is_slope=True), measure, label=wording.TANGENT_SLOPE)
    deflection = settlement(beam.structure.supports[base].dy) + slope * length(run) + deviation
    support = beam.structure.supports.get(point)
    if support and not support.dy:
        working.check(wording.MUST_NOT_MOVE(point=point, base=base), deflection, ZERO)
        return
    integrated = _at(curve, point, -side, is_slope=False)
    found = Value(f"v_{{{point}}}", integrated, theorems.measure(A_LENGTH.sensed(UPWARD)))
    working.show(found, label=wording.FROM_EQUATION(point=point))
    working.check(wording.MUST_AGREE, deflection, found)


def _longest_reach(beam: LevelBeam) -> tuple[str, str]:
    """A support, and the next support, hinge or end on one side of it. Between them the slope has no jump."""
    first, *_, last = beam.joints
    stops = [joint for joint in beam.joints if joint in (first, last, *beam.supports, *beam.hinges)]
    pairs = [*pairwise(stops), *pairwise(reversed(stops))]
    from_supports = [(base, point) for base, point in pairs if base in beam.supports]
    return max(from_supports, key=lambda pair: abs(float(beam.joints[pair[0]] - beam.joints[pair[1]])))


def _at(curve: ElasticCurve, joint: str, side: int, *, is_slope: bool) -> Expr:
    x = curve.x_of(curve.asked.beam.joints[joint])
    return Value("", curve.interval_at(x, side).at(x, is_slope=is_slope)) / curve.scale.multiplier
