"""The free moment diagrams, and the load terms 6Ax̄/L that they give."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from exgen.derivation.expressions import ONE, Expr, Factor, Rival, Term, fraction, total
from exgen.derivation.measures import A_LENGTH, A_MOMENT, Measure
from exgen.derivation.tags import Role, Slip
from exgen.derivation.values import Value
from exgen.figures.teaching.graphs import Graph
from exgen.figures.teaching.graphs import Value as Ordinate
from exgen.figures.teaching.layout import Stack
from exgen.figures.teaching.marks import Area, Distance, Mark
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.model import Structure, Support
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import RIGIDITY
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.cases import Gradient, LoadCase, Point, Uniform, coefficient
from exgen.methods.indeterminate.spans.sorting import bending_cases_of, describe_cases
from exgen.methods.indeterminate.spans.span import End, Span, piece_of
from exgen.methods.indeterminate.three_moment import wording
from exgen.methods.statics.bodies import distance_label

# A moment times a length.
_AN_AREA = Measure(RIGIDITY)
_PARABOLA_STEPS = 24


class _FreeDiagram(NamedTuple):
    """That of one load. `arms` holds its centroid's distance from each end that it is needed from."""

    case: Uniform | Point
    height: Value
    area: Value
    arms: dict[End, Value]


def find_load_terms(assembly: Assembly, joints: Collection[str]) -> dict[End, Value]:
    """The term that each loaded span adds to the equation at each of these joints."""
    working = assembly.loading.working
    working.step(wording.FREE_DIAGRAMS, wording.FREE_DIAGRAMS_HOW)
    if assembly.overhangs:
        working.say(wording.NO_OVERHANG_TERM)
    diagrams: list[_FreeDiagram] = []
    terms: dict[End, Value] = {}
    loaded = {span: bending_cases_of(span) for span in assembly.spans}
    if any(isinstance(case, Uniform | Point) for cases in loaded.values() for case in cases):
        working.draw(lambda: _stack(assembly, diagrams))
    for number, (span, cases) in enumerate(loaded.items(), start=1):
        title = f"Span {number} ({span.first} to {span.second})"
        if not cases:
            working.say(wording.UNLOADED(span=title))
            continue
        describe_cases(span, cases, title)
        ends = [end for end in span.ends if end.joint in joints]
        plain = [case for case in cases if isinstance(case, Uniform | Point)]
        tags = [f"{number}.{index}" if len(cases) > 1 else str(number) for index in range(1, len(plain) + 1)]
        own = [_free_diagram(case, tag, ends) for case, tag in zip(plain, tags, strict=True)]
        diagrams += own
        others = [case for case in cases if not isinstance(case, Uniform | Point)]
        if any(not isinstance(case, Gradient) for case in others):
            working.say_once(wording.FROM_SLOPES)
        if any(isinstance(case, Gradient) for case in others):
            working.say_once(wording.FROM_GRADIENT)
        terms |= {end: _load_term(end, number, own, others) for end in ends}
        for end in ends:
            label = wording.FOR_EQUATION(joint=end.joint)
            if others:
                working.show(terms[end], label=label)
            else:
                working.show_together(terms[end], label=label)
    return terms


def _arm_symbol(measured_from: End, tag: object) -> str:
    return rf"\bar{{x}}_{{{tag}}}" if measured_from.is_first else rf"\bar{{x}}'_{{{tag}}}"


def _load_term(end: End, number: int, diagrams: Sequence[_FreeDiagram], others: Sequence[LoadCase]) -> Value:
    symbol = rf"\frac{{6A_{{{number}}}{_arm_symbol(end.far, number)}}}{{L_{{{number}}}}}"
    of_areas = [Term(6 * each.area * each.arms[end.far] / end.span.length, each.case.source) for each in diagrams]
    of_slopes = [case.term(6 * case.slope(end, ONE)) for case in others]
    return Value(symbol, total([*of_areas, *of_slopes]), _AN_AREA)


def _free_diagram(case: Uniform | Point, tag: str, ends: Sequence[End]) -> _FreeDiagram:
    span = case.span
    working = span.loading.working
    if isinstance(case, Uniform):
        working.say_once(wording.PARABOLA)
        peak = case.size * span.length**2 / coefficient(8, 12)
        share = Factor(fraction(2, 3), Role.AREA, [Rival(Slip.WRONG_AREA, fraction(1, 2))])
    else:
        working.say_once(wording.TRIANGLE)
        a, b = map(case.distance, span.ends)
        peak = case.size * a * b / span.length
        share = Factor(fraction(1, 2), Role.AREA, [Rival(Slip.WRONG_AREA, ONE)])
    height = Value(f"h_{{{tag}}}", case.sign * peak, A_MOMENT)
    area = Value(f"A_{{{tag}}}", share * span.length * height, _AN_AREA)
    arms = {end.far: Value(_arm_symbol(end.far, tag), _centroid(case, end.far), A_LENGTH) for end in ends}
    working.show_together(height, area, *arms.values())
    return _FreeDiagram(case, height, area, arms)


def _centroid(case: Uniform | Point, end: End) -> Expr:
    """Its distance from an end."""
    span = case.span.length
    if isinstance(case, Uniform):
        return span / 2
    rivals = [Rival(Slip.WRONG_CENTROID, span / 2), Rival(Slip.OTHER_END, (span + case.distance(end.far)) / 3)]
    return Factor((span + case.distance(end)) / 3, Role.CENTROID, rivals)


def _stack(assembly: Assembly, diagrams: Sequence[_FreeDiagram]) -> Stack:
    structure = assembly.loading.structure
    spans = assembly.spans
    members = [member for span in spans for member in span.members]
    simple = piece_of(structure, members, [load for span in spans for load in span.loads])
    supports = {joint: structure.supports[joint] for joint in assembly.joints}
    supports |= {joint: Support("pin") for joint, support in supports.items() if support.type == "fixed"}
    simple = replace(simple, supports=supports, hinges=assembly.joints[1:-1])
    title = wording.FREE_MOMENTS
    if not structure.is_symbolic:
        title += f" ({structure.units.unit(A_MOMENT.dimension).label})"
    # The loads of one span are drawn on separate graphs, so that no area hides another.
    by_span = [[diagram for diagram in diagrams if diagram.case.span is span] for span in spans]
    graphs = [_graph(title, simple, [diagram for diagram in layer if diagram]) for layer in zip_longest(*by_span)]
    guides = [simple.joints[joint][0] for joint in assembly.joints]
    return Stack(wording.FREE_CAPTION, [Sketch(wording.SIMPLE_SPANS, simple), *graphs], guides)


def _graph(title: str, beam: Structure, diagrams: Sequence[_FreeDiagram]) -> Graph:
    marks: list[Mark] = []
    ordinates = []
    for diagram in diagrams:
        case = diagram.case
        peak_x, _ = case.span.point(case.at if isinstance(case, Point) else case.span.size / 2)
        ordinates.append(Ordinate(peak_x, diagram.height.number, format_number(diagram.height.number)))
        marks += _marks_of(diagram, peak_x)
    return Graph(title, beam, [], marks, ordinates=ordinates, is_moment=True)


def _marks_of(diagram: _FreeDiagram, peak_x: float) -> list[Mark]:
    span: Span = diagram.case.span
    first, second = span.ends
    left, right = float(first.at[0]), float(second.at[0])
    height = float(diagram.height.number)
    if isinstance(diagram.case, Uniform):
        shares = [step / _PARABOLA_STEPS for step in range(_PARABOLA_STEPS + 1)]
        outline = [(left + share * (right - left), 4 * height * share * (1 - share)) for share in shares]
        centroid = (float(peak_x), 2 * height / 5)
    else:
        outline = [(left, 0.0), (float(peak_x), height), (right, 0.0)]
        centroid = ((left + float(peak_x) + right) / 3, height / 3)
    marks: list[Mark] = [Area(outline, diagram.area.symbol, centroid)]
    for end, arm in diagram.arms.items():
        marks.append(Distance((end.at[0], 0), centroid, distance_label(arm.number, span.part)))
    return marks
