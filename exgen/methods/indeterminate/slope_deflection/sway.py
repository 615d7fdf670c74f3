"""The equation that each sway adds."""

from collections.abc import Mapping

from exgen.derivation.expressions import Expr, total
from exgen.derivation.functions import Function
from exgen.derivation.measures import A_FORCE
from exgen.derivation.values import Relation
from exgen.figures.teaching.layout import Row
from exgen.mechanics.axes import Point
from exgen.mechanics.scalars import hypot
from exgen.methods.indeterminate.slope_deflection import wording
from exgen.methods.indeterminate.slope_deflection.freedoms import Sway
from exgen.methods.indeterminate.slope_deflection.translations import chord_turn, share
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.bodies import moment_equation, shear_by_moments, shear_symbol, span_sketch
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.numeric.actions import tiny
from exgen.methods.statics.bodies import caption, name_of_part
from exgen.methods.statics.equilibrium_terms import Action, force_sum, tagged
from exgen.methods.statics.geometry import RIGHT, UP


def sway_equation(assembly: Assembly, sway: Sway) -> Relation:
    """A step that leads up to the equation."""
    assembly.loading.working.step(wording.SWAY_STEP(sway=sway.unknown))
    return _by_shears(assembly, sway.run) if sway.run else _by_virtual_work(assembly, sway)


def _by_shears(assembly: Assembly, run: Run) -> Relation:
    working = assembly.loading.working
    name = name_of_part(run.joints, working.structure)
    shears: dict[End, Expr] = {}
    working.say((wording.NOT_HELD_SIDEWAYS if run.is_level else wording.NOT_HELD_UP)(part=name))
    working.say_once(wording.SHEARS_HOW)
    working.draw(lambda: _bodies(assembly, run, shears))
    for end in run.crossing:
        label = moment_equation(assembly, end)
        shears[end] = working.define(Function(shear_symbol(end), shear_by_moments(assembly, end)), label=label)
        assembly.swaying.add(end)
    label = (wording.SIDEWAYS_BALANCE if run.is_level else wording.UPRIGHT_BALANCE)(part=name)
    return Relation(label, force_sum(run.actions(shears), run.bearing))


def _bodies(assembly: Assembly, run: Run, shears: Mapping[End, Expr]) -> Row:
    """The run stands after the first of the members that bend."""
    title = wording.RUN_BODY(part=name_of_part(run.joints, assembly.loading.structure))
    panels = [span_sketch(assembly, end.span, end.far) for end in run.crossing]
    panels.insert(1, run.sketch(caption(title, run.part), run.actions(shears)))
    return Row("", panels)


def _by_virtual_work(assembly: Assembly, sway: Sway) -> Relation:
    """The members move as rigid links and the joints do not turn."""
    loading = assembly.loading
    movement = sway.movement
    loading.working.say(wording.VIRTUAL_SWAY(sway=sway.unknown))
    loading.working.say_once(wording.VIRTUAL_WORK)
    works = []
    for load in assembly.joint_loads:
        works += [_work(action, movement[load.joint]) for action in loading.load_actions([load])]
    for overhang in assembly.overhangs:
        works += [_work(action, movement[overhang.root]) for action in loading.load_actions(overhang.part.loads)]
    of_moments = []
    for span in assembly.spans:
        turn = chord_turn(span, movement)
        first_x, first_y = loading.structure.joints[span.first]
        (start_x, start_y), (end_x, end_y) = movement[span.first], movement[span.second]
        for action in loading.load_actions(span.loads):
            x, y = action.at
            along = hypot(x - first_x, y - first_y) / span.size
            moved = (tiny(start_x + along * (end_x - start_x)), tiny(start_y + along * (end_y - start_y)))
            works.append(_work(action, moved, turn))
        of_moments.append(share(turn) * total(assembly.moments[end].size for end in span.ends))
    done = loading.working.find(sway.unknown.symbol.replace("Δ", "U"), total(works), A_FORCE, label=wording.LOADS_WORK)
    return Relation(wording.SWAY(sway=sway.unknown), total([*of_moments, done]))


def _work(action: Action, moved: Point, clockwise_turn: float = 0) -> Expr:
    if action.bearing is None:
        return tagged(-action.size * share(clockwise_turn), action.source)
    right, up = moved
    return tagged(action.along(RIGHT) * share(right) + action.along(UP) * share(up), action.source)
