"""The M/EI diagram, the tangent at a support, and each movement measured from that tangent."""

from functools import partial

from exgen.derivation.expressions import ZERO, Expr, length
from exgen.derivation.measures import A_LENGTH, Amount, Senses
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.asked_shape import show_asked_shape
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.deflections.moment_area import wording
from exgen.methods.deflections.moment_area.areas import explain_outlines, find_areas, find_curvatures, outlines_of
from exgen.methods.deflections.moment_area.checks import check_movements
from exgen.methods.deflections.moment_area.drawings import diagram_under_beam, diagram_with_arms, tangent_sketch
from exgen.methods.deflections.moment_area.moments import segments_between
from exgen.methods.deflections.moment_area.theorems import Theorems
from exgen.methods.deflections.table.span import Movement
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics.bodies import caption
from exgen.methods.statics.diagrams import show_diagrams
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import find_reactions
from exgen.methods.unsuitable import Unsuitable

_OFF_BEAM = Senses("above", "below")


def by_moment_area(working: Working) -> None:
    structure = working.structure
    beam = LevelBeam.of(structure).with_free_curvatures()
    if any(support.settles for support in structure.supports.values()):
        raise Unsuitable("a support settles. Use Macaulay's method or unit load.")
    Statics(in_floats(structure)).require_determinate()
    base, *others = [joint for joint in structure.joints if joint in structure.supports]
    working.plan(wording.PLAN)
    working.plan(wording.PLAN_TWO_SUPPORTS(base=base, other=others[0]) if others else wording.PLAN_WALL(base=base))
    asked = AskedMovements(working, beam)
    loading = Loading.of(working)
    find_reactions(loading)
    answer_forces(loading)
    is_diagram_asked = any(ask.kind == "diagram" for ask in working.request.asks)
    if is_diagram_asked:
        show_diagrams(loading, "M")
    working.use_signs(Sign.BENDING)
    asked.use_signs()

    working.step(wording.DIAGRAM)
    places = [*beam.joints.values(), *(movement.x for movement in asked.movements.values())]
    segments = segments_between(loading, asked, places)
    outlines = outlines_of(beam, segments, find_curvatures(working, beam))
    if outlines:
        explain_outlines(asked, outlines)
        working.draw(lambda: diagram_under_beam(asked, outlines, base, others[0] if others else base))
    theorems = Theorems(asked, find_areas(asked, outlines))

    found: dict[str, Value] = {}
    slope: Expr = ZERO
    if others:
        rotation = _find_tangent(theorems, base, others[0])
        found[rotation.symbol] = slope = rotation
    for symbol, movement in asked.movements.items():
        if symbol not in found:
            find = _find_rotation if movement.is_rotation else _find_deflection
            found[symbol] = find(theorems, base, slope, movement)
    asked.answer(found)
    if is_diagram_asked:
        working.at_the_close(lambda: show_asked_shape(loading, asked, peaks={}))
    else:
        working.at_the_close(lambda: show_diagrams(loading, "M", deflected=True))
    working.at_the_close(lambda: check_movements(theorems, segments, base, slope, found))


def _draw_tangent(theorems: Theorems, base: str, slope: Expr, point: str) -> None:
    asked = theorems.asked
    asked.working.draw(partial(tangent_sketch, asked, base, asked.rotation_sign * float(slope.number), point))


def _find_tangent(theorems: Theorems, base: str, other: str) -> Value:
    """The rotation at one support, from how far its tangent misses the other."""
    asked = theorems.asked
    working = asked.working
    working.step(wording.TANGENT(base=base))
    theorems.introduce_deviation(base, other)
    deviation = theorems.find_deviation(base, other)
    run = theorems.run(base, other)
    movement = asked.movement(asked.points[base], is_rotation=True)
    expression = -asked.rotation_sign * sign_of(run) * (deviation / length(abs(run)))
    rotation = Value(asked.symbol(movement), expression, theorems.measure(movement.measure))
    _draw_tangent(theorems, base, rotation, other)
    working.say(
        wording.SUPPORT_STAYS(
            base=base,
            other=other,
            deviation=deviation,
            span=Amount(abs(run), A_LENGTH),
            side=theorems.side(base, other),
            sense=wording.CLOCKWISE if sign_of(run) > 0 else wording.ANTICLOCKWISE,
        )
    )
    return working.show(rotation)


def _find_rotation(theorems: Theorems, base: str, slope: Expr, movement: Movement) -> Value:
    asked = theorems.asked
    working = asked.working
    point = asked.name_at(movement.x)
    measure = theorems.measure(movement.measure)
    working.step(wording.ROTATION(point=point))
    if point == base:
        return working.find(asked.symbol(movement), ZERO, measure, label=wording.AT_SUPPORT)
    if slope is ZERO:
        working.say(wording.LEVEL_AT_WALL(base=base, point=point))
    theorems.explain_turn(base, point)
    return working.find(asked.symbol(movement), slope + theorems.turn(base, point), measure)


def _find_deflection(theorems: Theorems, base: str, slope: Expr, movement: Movement) -> Value:
    asked = theorems.asked
    working = asked.working
    point = asked.name_at(movement.x)
    symbol = asked.symbol(movement)
    measure = theorems.measure(movement.measure)
    working.step(wording.DEFLECTION(point=point))
    if point in asked.beam.supports:
        return working.find(symbol, ZERO, measure, label=wording.AT_SUPPORT)
    theorems.introduce_deviation(base, point)
    if theorems.between(base, point):
        outlines = [part.outline for part in theorems.parts]
        title = caption(wording.ARMS_CAPTION(point=point), working.structure)
        working.draw(partial(diagram_with_arms, asked, outlines, base, point, title))
    deviation = theorems.find_deviation(base, point)
    _draw_tangent(theorems, base, slope, point)
    if slope is ZERO:
        label = wording.LEVEL_TANGENT if movement.sign > 0 else wording.LEVEL_TANGENT_DOWNWARD
        return working.find(symbol, movement.sign * deviation, measure, label=label)
    run = theorems.run(base, point)
    height = Value(f"h_{{{point}}}", theorems.rise(base, slope, point), theorems.measure(A_LENGTH.sensed(_OFF_BEAM)))
    working.say(
        wording.TANGENT_HEIGHT(
            height=height,
            point=point,
            base=base,
            run=Amount(abs(run), A_LENGTH),
            side=theorems.side(base, point),
            sense=wording.CLOCKWISE if sign_of(run) > 0 else wording.ANTICLOCKWISE,
        )
    )
    working.show(height)
    return working.find(symbol, movement.sign * (height + deviation), measure)
