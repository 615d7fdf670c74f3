"""A truss's real and unit forces, checked on a free body that was not used to find them."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.derivation.wording import Sentence
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.sketch import Sketch
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.states import State
from exgen.methods.statics.bodies import caption
from exgen.methods.statics.wording import CHECK
from exgen.methods.trusses.bar_forces import joint_sketch
from exgen.methods.trusses.bars import Bars, cut_bars, end_within
from exgen.methods.trusses.checks import best_moments, can_fail
from exgen.methods.trusses.components import how_moment_is_taken, without_moment
from exgen.methods.trusses.cuts import Balance, Moments, bars_in
from exgen.methods.trusses.order import joint_order
from exgen.methods.trusses.pieces import piece_drawing, piece_relation
from exgen.methods.trusses.wording import CHECK_ABOUT


def check_spare_joint(states: Sequence[State]) -> bool:
    """The closing step. Gives False, with no step, if every joint was used or the spare one carries nothing."""
    structure = states[0].loading.structure
    working = states[0].loading.working
    visits = joint_order(structure, {}, [bar.name for bar in structure.members])
    used = {visit.joint for visit in visits}
    spare = [joint for joint in structure.joints if joint not in used]
    if len(spare) != 1:
        return False
    (joint,) = spare
    systems = [_bars_of(state) for state in states]
    relations = [relation for bars in systems for relation in bars.joint_relations(joint) if can_fail(relation)]
    if not relations:
        return False
    working.step(CHECK, wording.CHECK_BY_JOINT(joint=joint), is_numbered=False)
    working.draw(lambda: Row("", [_free_body(bars, joint) for bars in systems]))
    for relation in relations:
        working.check(relation.label, relation.left)
    return True


def check_free_part(states: Sequence[State]) -> bool:
    """The closing step for a bracket. Any real state is the first. Gives False, with no step, if it tests no bar."""
    structure = states[0].loading.structure
    side = [joint for joint in structure.joints if joint not in structure.supports]
    real, *units = map(_bars_of, states)
    moments = best_moments(real, side)
    if moments is None:
        return False
    real.working.step(CHECK, is_numbered=False)
    cut = [bar.name for bar in cut_bars(structure, side)]
    _check_moments(real, side, moments, wording.CHECK_FREE_PART(bars=cut))
    for unit in units:
        moments = best_moments(unit, side)
        if moments:
            _check_moments(unit, side, moments, wording.SAME_UNDER_UNIT)
    return True


def _check_moments(bars: Bars, side: Sequence[str], moments: Balance, why: Sentence) -> None:
    """The table of joints has said how a sloping force is split, so that is not said again."""
    assert isinstance(moments, Moments)
    working = bars.working
    working.draw(lambda: piece_drawing(bars, side, moments))
    entering = bars_in(bars.structure, moments, cut_bars(bars.structure, side))
    working.say(why, CHECK_ABOUT(centre=moments.name, bars=[bar.name for bar in entering]))
    for bar in filter(bars.loading.geometry.is_sloping, entering):
        working.say(*how_moment_is_taken(bars, bar, end_within(bar, side), moments))
    working.say(*without_moment(bars.outside_actions(side), moments))
    relation = piece_relation(bars, side, moments)
    working.check(relation.label, relation.left)


def _bars_of(state: State) -> Bars:
    bars = Bars(state.loading)
    bars.sizes.update(state.bars)
    return bars


def _free_body(bars: Bars, joint: str) -> Sketch:
    title = wording.JOINT_UNDER_UNIT if bars.loading.case.is_unit else wording.JOINT_UNDER_REAL
    return replace(joint_sketch(bars, joint), caption=caption(title(joint=joint), bars.structure))
