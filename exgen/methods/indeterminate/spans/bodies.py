"""The free body of a span, which gives the forces across its ends once its end moments are known."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.derivation.expressions import Expr, Letter
from exgen.derivation.measures import A_FORCE, RIGHTWARD, UPWARD, Measure, Senses
from exgen.derivation.tags import Source
from exgen.derivation.values import Relation, Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Force
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.span import End, Span
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.bodies import caption, free_body
from exgen.methods.statics.equilibrium_terms import Action, arm_about, force_sum, moment_sum
from exgen.methods.statics.geometry import sign_of

# A bare column is drawn in room for this many times its height.
_COLUMN_ROOM = 1.4


def clockwise_balance(actions: Sequence[Action], joint: str, centre: Point) -> Relation:
    return Relation(statics_wording.MOMENT_BALANCE(joint=joint), moment_sum(actions, centre, sign=-1))


def shear_symbol(end: End, tag: str = "") -> str:
    """`tag` follows the letter, as a prime does."""
    letter = "H" if end.span.is_upright else "R"
    return end.symbol(letter + tag)


def shear_action(end: End, size: Expr, *, on_joint: bool = False) -> Action:
    """The force on the end of a span, or the opposite one that the span puts on its joint."""
    symbol = shear_symbol(end)
    bearing = end.span.shear_bearing.reversed() if on_joint else end.span.shear_bearing
    source = Source(end, wording.THE_END_FORCE(force=Letter(symbol)))
    return Action(end.at, bearing, size, source, Force(end.at, bearing.way, symbol))


def known_actions(assembly: Assembly, span: Span) -> list[Action]:
    """Its end moments and its loads. An end moment that is zero is left off."""
    moments = [assembly.moments[end].action(end.at) for end in span.ends if assembly.moments[end].size.number]
    return [*moments, *assembly.loading.load_actions(span.loads)]


def span_sketch(assembly: Assembly, span: Span, centre: End) -> Sketch:
    shears = [shear_action(end, Letter(shear_symbol(end))) for end in span.ends]
    title = wording.SPAN_BODY(span=span.name, joint=centre.joint)
    sketch = free_body(title, span.part, [*shears, *known_actions(assembly, span)], centre.at)
    if not _is_bare_column(span):
        return sketch
    room = {name: (_COLUMN_ROOM * x, _COLUMN_ROOM * y) for name, (x, y) in span.part.joints.items()}
    short_title = caption(wording.COLUMN(span=span.name), span.part)
    return replace(sketch, caption=short_title, size=Size.THIRD, scale_of=replace(span.part, joints=room))


def _is_bare_column(span: Span) -> bool:
    return span.is_upright and not span.loads


def shear_by_moments(assembly: Assembly, end: End, *, with_loads: bool = True) -> Expr:
    """From the moments on its span about the far end."""
    span = end.span
    actions = [assembly.moments[each].action(each.at) for each in span.ends]
    if with_loads:
        actions += assembly.loading.load_actions(span.loads)
    turn = sign_of(arm_about(end.far.at, end.at, span.shear_bearing.way))
    return turn * (moment_sum(actions, end.far.at, sign=-1) / span.length)


def moment_equation(assembly: Assembly, end: End, tag: str = "", *, with_loads: bool = True) -> Sentence:
    """The equation that `shear_by_moments` rearranges, in symbols."""
    span = end.span
    actions = [shear_action(end, Letter(shear_symbol(end, tag)))]
    actions += [assembly.moments[each].action(each.at) for each in span.ends]
    if with_loads:
        actions += assembly.loading.load_actions(span.loads)
    return wording.MOMENTS_ON(span=span.name, joint=end.far.joint, sum=moment_sum(actions, end.far.at, sign=-1))


def find_end_forces(assembly: Assembly, spans: Sequence[Span], *, is_for_diagram: bool = False) -> None:
    working = assembly.loading.working
    working.step(wording.END_FORCES)
    if is_for_diagram:
        working.say(wording.FOR_THE_DIAGRAM)
    working.say(wording.TAKE_APART)
    if not all(span.is_level for span in assembly.spans):
        working.say(wording.AXIAL_LEFT_OFF)
    left_out = [span.name for span in assembly.spans if span not in spans]
    if left_out:
        working.say(wording.NOT_NEEDED(spans=left_out))
    drawn = assembly.drawn | {end.span for end in assembly.swaying}
    is_column_drawn = False
    for span in sorted(spans, key=lambda span: (span not in drawn, not span.is_upright)):
        if span in drawn:
            working.say_once(wording.DRAWN_ABOVE)
            _substitute(assembly, span)
        elif is_column_drawn and _is_bare_column(span):
            working.say(wording.LIKEWISE(span=span.name))
            _substitute(assembly, span)
        else:
            _balance(assembly, span)
            is_column_drawn = is_column_drawn or _is_bare_column(span)


def _shear_measure(span: Span) -> Measure:
    if span.is_level:
        return A_FORCE.sensed(UPWARD)
    return A_FORCE.sensed(RIGHTWARD if span.is_upright else Senses("as drawn", "opposite to the arrow"))


def _force_balance_label(span: Span) -> Sentence:
    if span.is_level:
        return statics_wording.VERTICAL_BALANCE
    return statics_wording.HORIZONTAL_BALANCE if span.is_upright else wording.ACROSS_BALANCE


def _balance(assembly: Assembly, span: Span) -> None:
    working = assembly.loading.working
    first, second = span.ends
    working.draw(lambda: span_sketch(assembly, span, second))
    forces = {end: Unknown(shear_symbol(end), _shear_measure(span)) for end in span.ends}
    actions = [*(shear_action(end, force) for end, force in forces.items()), *known_actions(assembly, span)]
    working.solve([clockwise_balance(actions, second.joint, second.at)], [forces[first]])
    working.solve([Relation(_force_balance_label(span), force_sum(actions, span.shear_bearing))], [forces[second]])
    assembly.shears |= {end: force.value for end, force in forces.items()}


def _substitute(assembly: Assembly, span: Span) -> None:
    """For a span whose free body, or one just like it, is already drawn and balanced."""
    working = assembly.loading.working
    first, second = span.ends
    measure = _shear_measure(span)
    label = moment_equation(assembly, first)
    on_first = working.find(shear_symbol(first), shear_by_moments(assembly, first), measure, label=label)
    others = [shear_action(first, on_first), *known_actions(assembly, span)]
    size = force_sum(others, span.shear_bearing.reversed())
    assembly.shears[first] = on_first
    on_second = Value(shear_symbol(second), size, measure)
    assembly.shears[second] = on_second
    # No reaction needs the force on an end that sways.
    if second not in assembly.swaying:
        working.show(on_second, label=_force_balance_label(span))
