"""The deflection under the one load of a beam on two supports, found again from a standard formula."""

from exgen.derivation.expressions import Given, length
from exgen.derivation.measures import A_FORCE, A_LENGTH, Amount, Senses
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.mechanics.model import is_flexible
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.rigidity import Rigidity
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.wording import CHECK
from exgen.methods.unsuitable import Unsuitable


def check_span(loading: Loading, drop: Value) -> bool:
    """The closing step. Gives False, with no step, unless such a beam has one stated EI and a vertical force."""
    structure = loading.structure
    try:
        beam = LevelBeam.of(structure)
    except Unsuitable:
        return False
    (load,) = structure.concentrated_loads
    stiffness, *others = {member.EI for member in structure.members}
    if len(beam.supports) != 2 or not load.fy or others or structure.relative_stiffness:
        return False
    if stiffness is None or not is_flexible(stiffness) or Rigidity(structure).fields != "M":
        return False

    left, right = (beam.joints[joint] for joint in beam.supports)
    x = beam.x_of_load(load)
    force = Given(abs(load.fy), Role.LOAD, "P")
    rigidity = Given(stiffness, Role.STIFFNESS, "EI")
    span = length(right - left, "L")
    sizes = {"load": Amount(force, A_FORCE), "span": Amount(span, A_LENGTH)}
    if left <= x <= right:
        first, second = length(x - left, "a"), length(right - x, "b")
        words = wording.CHECK_IN_SPAN(a=Amount(first, A_LENGTH), b=Amount(second, A_LENGTH), **sizes)
        formula = force * first**2 * second**2 / (3 * rigidity * span)
    else:
        reach = length(max(left - x, x - right), "c")
        words = wording.CHECK_ON_OVERHANG(c=Amount(reach, A_LENGTH), **sizes)
        formula = force * reach**2 * (span + reach) / (3 * rigidity)
    loading.working.step(CHECK, words, is_numbered=False)
    from_table = loading.working.find(drop.symbol, formula, drop.measure.sensed(Senses()))
    loading.working.check(wording.BY_THE_TABLE, from_table, Value("", drop, drop.measure))
    return True
