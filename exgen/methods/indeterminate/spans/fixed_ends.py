"""Fixed-end moments, clockwise on the member, from the cases of the table."""

from functools import partial
from itertools import pairwise

from exgen.derivation.expressions import ZERO, Expr, total
from exgen.figures.teaching.marks import Couple, Distance, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT, Assembly, has_couple_at_end
from exgen.methods.indeterminate.spans.cases import Concentrated, Gradient, LoadCase
from exgen.methods.indeterminate.spans.sorting import bending_cases_of, describe_cases
from exgen.methods.indeterminate.spans.span import End, Span
from exgen.methods.statics.bodies import caption, distance_label


def find_fixed_end_moments(assembly: Assembly) -> dict[End, Expr]:
    """A step that finds them all, and answers those that are asked. An unloaded member's are the constant zero."""
    working = assembly.loading.working
    working.step(wording.FIXED_END_MOMENTS, wording.CLAMP_EACH)
    moments: dict[End, Expr] = {}
    unloaded = []
    for span in assembly.spans:
        if span.is_rigid:
            continue
        cases = bending_cases_of(span)
        if not cases:
            unloaded.append(span)
            continue
        working.draw(partial(_clamped_sketch, span, cases))
        describe_cases(span, cases, span.name)
        if any(isinstance(case, Gradient) for case in cases):
            working.say_once(wording.GRADIENT_HELD)
        for end in span.ends:
            clockwise = total(case.term(case.hogging(end), -end.sign) for case in cases)
            moments[end] = working.find(end.symbol(r"\text{FEM}"), clockwise, AN_END_MOMENT)
    if unloaded:
        working.say(wording.NO_FIXED_END_MOMENTS(members=[span.name for span in unloaded]))
        moments |= {end: ZERO for span in unloaded for end in span.ends}
    for quantity in working.open("fixed_end_moment"):
        for end, moment in moments.items():
            if (end.span.name, end.joint) == quantity.arguments and not has_couple_at_end(end.span):
                working.answer(quantity, moment)
    return moments


def _clamped_sketch(span: Span, cases: list[LoadCase]) -> Sketch:
    clamped = span.part
    marks: list[Mark] = [Couple(end.at, end.symbol("FEM"), anticlockwise=False) for end in span.ends]
    stops = {float(case.at): case.at for case in cases if isinstance(case, Concentrated)}
    stops |= {0.0: 0, float(span.size): span.size}
    for low, high in pairwise(sorted(stops.values(), key=float)):
        label = distance_label(high - low, clamped)
        marks.append(Distance(span.point(low), span.point(high), label, "x" if span.is_level else "direct"))
    return Sketch(caption(wording.CLAMPED(span=span.name), clamped), clamped, marks, size=Size.HALF)
