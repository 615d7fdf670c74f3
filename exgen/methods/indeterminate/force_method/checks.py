"""The closing check: the real forces must bring each release back to where the real structure holds it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exgen.derivation.expressions import ZERO, Expr, length, total
from exgen.derivation.measures import Senses
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.model import Support
from exgen.methods.deflections.energy.rigidity import Rigidity
from exgen.methods.deflections.energy.segments import segments_of
from exgen.methods.deflections.energy.shares import Pairing
from exgen.methods.deflections.energy.states import State, work_out
from exgen.methods.deflections.energy.strain_work import find_strain_work
from exgen.methods.deflections.energy.virtual_work import settlement_terms, spring_terms
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.area_check import check_by_areas, is_propped_cantilever, suits_areas
from exgen.methods.indeterminate.force_method.by_work import MOST_WRITTEN_OUT, States, how_marked, on_the_primary
from exgen.methods.indeterminate.force_method.curled_check import check_curled_prop
from exgen.methods.indeterminate.force_method.frame_moments import FrameMoments
from exgen.methods.indeterminate.force_method.primary import Release
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.wording import CHECK

# Beside the largest share of a movement, one this small is rounding error.
_NOTHING = 1e-10


def check_beam(actual: Loading, releases: Sequence[Release], rise: Expr | None, curvature: Value | None) -> None:
    """For a working by the table. `rise` is that at a spring or a tie, and `curvature` is from temperature."""
    actual.working.step(CHECK, is_numbered=False)
    structure = actual.structure
    sunk = _on_a_sunken_roller(actual, releases[0].joint, rise) if rise else actual
    if not structure.strains and suits_areas(sunk.structure):
        check_by_areas(sunk, rise)
    elif curvature and suits_areas(structure) and is_propped_cantilever(structure):
        check_curled_prop(actual, curvature)
    else:
        _check_with_new_states(actual, releases)


def _on_a_sunken_roller(actual: Loading, joint: str, rise: Expr) -> Loading:
    """The same beam and forces, with a roller where its spring or tie ends up."""
    supports = {**actual.structure.supports, joint: Support("roller", dy=rise.number)}
    return replace(actual, structure=replace(actual.structure, supports=supports))


def check_by_work(actual: Loading, states: States, bars: Mapping[str, Expr], moments: FrameMoments | None) -> None:
    working = actual.working
    working.step(CHECK, is_numbered=False)
    if not actual.structure.strains and suits_areas(actual.structure):
        check_by_areas(actual)
        return
    if moments:
        working.say(wording.MOMENTS_MUST_FIT)
        real = moments.state
    else:
        working.say(wording.WORK_CHECK)
        real = work_out(actual, states.loaded.segments, bars=bars, is_drawn=False)
    real.free_strains = states.loaded.free_strains
    for moved in list(states.units)[-MOST_WRITTEN_OUT:]:
        if len(states.units) > 1:
            working.say(wording.WITH_STATE(redundant=moved.unknown))
        _check_release(moved, real, states.units[moved])
    if moments and len(states.units) == 1 and actual.structure.loads:
        moments.check_at_wall()


def _check_with_new_states(actual: Loading, releases: Sequence[Release]) -> None:
    """A working that took its movements from the table has no unit states yet."""
    working = actual.working
    loaded, units = on_the_primary(actual, releases)
    segments = segments_of(loaded, *units.values())
    working.say(wording.WORK_CHECK)
    real = work_out(actual, segments, is_drawn=False)
    for moved, unit in list(units.items())[-MOST_WRITTEN_OUT:]:
        working.say(wording.UNIT_ALONE(redundant=moved.unknown), how_marked(unit))
        _check_release(moved, real, work_out(unit, segments))


def _check_release(moved: Release, real: State, virtual: State) -> None:
    """The movement at the release must be its support's settlement, if it has one, and otherwise zero."""
    working = real.loading.working
    rigidity = Rigidity(real.loading.structure)
    measure = moved.measure.sensed(Senses()).over(rigidity.per)
    parts = _shares_of_work(real, virtual, rigidity)
    for term in settlement_terms(virtual.loading, skip=[moved.redundant]):
        parts.append((wording.WORK_OF_SETTLEMENT, term))
    largest = max((abs(float(expression.number)) for _, expression in parts), default=0)
    shares = []
    for number, (label, expression) in enumerate(parts, start=1):
        share = Value(f"d_{{{number}}}", expression, measure)
        if abs(float(share.number)) < _NOTHING * largest:
            working.say(wording.COMES_TO_ZERO(place=label))
        else:
            shares.append(working.show(share, label=label))
    if real.loading.structure.strains:
        shares.append(find_strain_work("d_{e}", real, virtual, measure))
    settlement = length(moved.settlement.number)
    label = wording.NO_GAP if settlement is ZERO else wording.GAP_IS_SETTLEMENT(joint=moved.joint)
    if settlement is ZERO and not any(share.number for share in shares):
        working.say(wording.NO_WORK_AT_ALL)
    else:
        working.check(label, total(shares), settlement)


def _shares_of_work(real: State, virtual: State, rigidity: Rigidity) -> list[tuple[Sentence, Expr]]:
    shares: list[tuple[Sentence, Expr]] = []
    for field in rigidity.fields:
        pairing = Pairing(real, virtual, field, rigidity)
        own = [(wording.WORK_OF(place=share.words), share.expression) for share in pairing.integrals()]
        for bar in pairing.bars:
            if virtual.bars[bar.name].number:
                work = real.bars[bar.name] * virtual.bars[bar.name] * real.loading.geometry.line(bar).length
                own.append((wording.WORK_OF_BAR(bar=bar.name), work / rigidity.of(bar, field)))
        if rigidity.symbol(field) and not rigidity.per:
            own = [(label, rigidity.with_size(work, field)) for label, work in own]
        shares += own
    return shares + [(wording.WORK_OF_SPRING, term) for term in spring_terms(real.loading, virtual.loading)]
