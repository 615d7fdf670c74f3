"""The closing check of a sum of table cases, by the moment-area theorems."""

from collections.abc import Mapping, Sequence

from exgen.derivation.expressions import ZERO
from exgen.derivation.measures import A_LENGTH, A_MOMENT, SAGGING, Amount
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.moment_area.areas import Figure, Outline, explain_outlines, find_areas, outlines_of
from exgen.methods.deflections.moment_area.drawings import diagram_under_beam, parts_apart, tangent_sketch
from exgen.methods.deflections.moment_area.moments import Segment, segments_between
from exgen.methods.deflections.moment_area.theorems import Theorems
from exgen.methods.deflections.superposition import wording
from exgen.methods.deflections.superposition.span_check import check_rotation, has_plain_diagrams
from exgen.methods.deflections.table.cases import Case
from exgen.methods.deflections.table.entries import Kind
from exgen.methods.deflections.table.span import Span
from exgen.methods.deflections.table.writing import write_movement
from exgen.methods.statics.geometry import difference, sign_of
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import find_reactions
from exgen.methods.statics.wording import CHECK

# The moment diagram that a case gives on a cantilever, where that is one simple figure.
_FIGURES = {Kind.FORCE: Figure.TRIANGLE, Kind.COUPLE: Figure.RECTANGLE, Kind.UNIFORM: Figure.SPANDREL}


def check_by_areas(
    loading: Loading, asked: AskedMovements, span: Span, cases: Sequence[Case], found: Mapping[str, Value]
) -> None:
    """`found` holds the sums by their symbols."""
    asked.working.step(CHECK, is_numbered=False)
    if span.wall:
        _check_cantilever(loading, asked, span.wall, cases, found)
        return
    for end in (span.left, span.right):
        symbol = asked.symbol(asked.movement(asked.points[end], is_rotation=True))
        if symbol in found and has_plain_diagrams(cases):
            check_rotation(asked, cases, end, found[symbol])
            return
    if not loading.reactions:
        asked.working.say(wording.NEEDS_REACTIONS)
        find_reactions(loading, title=None)
    _check_simple_span(loading, asked, span, cases, found)


def _whole_diagram(loading: Loading, asked: AskedMovements, base: str, points: Sequence[str]) -> Theorems:
    """For the diagram from `base` to these points, which is written out and drawn."""
    places = [asked.points[name] for name in (base, *points)]
    outlines = outlines_of(asked.beam, segments_between(loading, asked, places), curvatures={})
    if outlines:
        explain_outlines(asked, outlines)
        asked.working.draw(lambda: diagram_under_beam(asked, outlines, base, points[-1]))
    return Theorems(asked, find_areas(asked, outlines))


def _diagram_by_cases(asked: AskedMovements, cases: Sequence[Case], point: str) -> Theorems:
    """Each case of a cantilever has one simple figure, between the wall and the end of its load."""
    working = asked.working
    for case in cases:
        asked.name_at(_end_of(case))
    working.say(*asked.introductions())
    outlines = {
        wording.CASE.format(number=number): _outline(working, case, number)
        for number, case in enumerate(cases, start=1)
    }
    explain_outlines(asked, list(outlines.values()))
    working.draw(lambda: parts_apart(asked, outlines, point))
    return Theorems(asked, find_areas(asked, list(outlines.values())))


def _end_of(case: Case) -> float:
    return case.span.beam.joints[case.origin] + case.heading * case.reach


def _outline(working: Working, case: Case, number: int) -> Outline:
    hogging = case.load * case.a
    if case.kind is Kind.UNIFORM:
        hogging = case.load * case.a**2 / 2
    elif case.kind is Kind.COUPLE:
        hogging = case.heading * case.load
    label = wording.WALL_MOMENT(number=str(number))
    moment = working.find(f"M_{{{number}}}", -sign_of(case.size) * hogging, A_MOMENT.sensed(SAGGING), label=label)
    wall = case.span.beam.joints[case.origin]
    member = working.structure.members[0]
    if case.heading > 0:
        return Outline(_FIGURES[case.kind], Segment(member, wall, _end_of(case), moment, ZERO), moment)
    segment = Segment(member, _end_of(case), wall, ZERO, moment)
    return Outline(_FIGURES[case.kind], segment, moment, is_tall_on_left=False)


def _check_cantilever(
    loading: Loading, asked: AskedMovements, wall: str, cases: Sequence[Case], found: Mapping[str, Value]
) -> None:
    working = asked.working
    # A deflection tests both the areas and their arms.
    symbol, movement = min(asked.movements.items(), key=lambda each: each[1].is_rotation)
    point = asked.name_at(movement.x)
    working.say(wording.LEVEL_AT_WALL(wall=wall))
    working.say((wording.TURNS_BY_AREA if movement.is_rotation else wording.LEAVES_TANGENT)(point=point, wall=wall))
    distance = abs(difference(movement.x, asked.points[wall]))
    if cases and all(case.kind in _FIGURES and difference(case.reach, distance) <= 0 for case in cases):
        theorems = _diagram_by_cases(asked, cases, point)
    else:
        theorems = _whole_diagram(loading, asked, wall, [point])
    working.draw(lambda: tangent_sketch(asked, wall, 0, point))
    if movement.is_rotation:
        theorems.explain_turn(wall, point)
        by_areas = theorems.turn(wall, point)
    else:
        by_areas = movement.sign * theorems.find_deviation(wall, point)
        if movement.sign < 0:
            working.say(wording.COUNTED_DOWNWARD(found=found[symbol]))
    working.check(wording.MUST_EQUAL(found=found[symbol]), by_areas, Value("", found[symbol], found[symbol].measure))


def _check_simple_span(
    loading: Loading, asked: AskedMovements, span: Span, cases: Sequence[Case], found: Mapping[str, Value]
) -> None:
    """One deflection, or else that of the far support, from the tangent at a support."""
    working = asked.working
    ends = (span.left, span.right)
    deflections = {
        asked.name_at(movement.x): found[symbol]
        for symbol, movement in asked.movements.items()
        if not movement.is_rotation and asked.name_at(movement.x) not in ends
    }
    point = next(iter(deflections), "")
    rotations = {end: asked.movement(asked.points[end], is_rotation=True) for end in ends}

    def effort(end: str) -> tuple[bool, int]:
        """An end is easier if its rotation is known, and then if fewer point loads lie on the way from it."""
        low, high = sorted(float(asked.points[name]) for name in (end, point or end))
        passed = [
            load for load in working.structure.concentrated_loads if low < float(span.beam.x_of_load(load)) < high
        ]
        return asked.symbol(rotations[end]) not in found, len(passed)

    base, other = sorted(ends, key=effort)
    point = point or other
    working.say(wording.CHECK_SIMPLE_SPAN(base=base, point=point))
    symbol = asked.symbol(rotations[base])
    if symbol in found:
        rotation = found[symbol]
    else:
        working.say(wording.NEEDS_ROTATION(base=base))
        rotation = write_movement(working, cases, rotations[base], symbol, is_drawn=False)
    theorems = _whole_diagram(loading, asked, base, [point])
    theorems.introduce_deviation(base, point)
    deviation = theorems.find_deviation(base, point)
    run = Amount(abs(theorems.run(base, point)), A_LENGTH)
    working.draw(lambda: tangent_sketch(asked, base, asked.rotation_sign * float(rotation.number), point))
    working.say(wording.ALONG_TANGENT(point=point, run=run, deviation=deviation))
    sign = asked.deflection_sign
    by_areas = sign * theorems.rise(base, rotation, point) + sign * deviation
    working.check(wording.BY_TANGENT(base=base), by_areas, deflections.get(point, ZERO))
