"""Under one load, the energy stored is the work that the load does: U = ½PΔ."""

from exgen.derivation.expressions import ONE, Factor, Given, Rival
from exgen.derivation.measures import A_FORCE, A_MOMENT, Amount
from exgen.derivation.tags import Role, Slip
from exgen.derivation.values import Value
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.movements import DISPLACEMENTS, Movement, movement_of
from exgen.methods.deflections.energy.strain_energy import Energies
from exgen.methods.deflections.energy.unit_loads import COMPONENTS
from exgen.methods.deflections.free_strains import small_unit
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import Loading


def single_load(loading: Loading) -> Movement | None:
    """The movement along the only load, if that is a couple or a force along an axis, and no support settles."""
    structure = loading.structure
    if len(structure.loads) != 1 or structure.line_loads:
        return None
    if any(support.settles for support in structure.supports.values()):
        return None
    (load,) = structure.concentrated_loads
    names = [name for name in DISPLACEMENTS if getattr(load, COMPONENTS[name])]
    if len(names) != 1:
        return None
    (name,) = names
    place = (load.joint,) if isinstance(load, JointLoad) else (load.member, load.at)
    return movement_of(loading, Quantity(name, place), sign_of(getattr(load, COMPONENTS[name])))


def movement_under_load(energies: Energies, movement: Movement, *, is_asked: bool = True) -> Value:
    loading = energies.state.loading
    (load,) = loading.structure.concentrated_loads
    symbol = "M_{0}" if movement.is_rotation else "P"
    size = Given(abs(getattr(load, COMPONENTS[movement.quantity.name])), Role.LOAD, symbol)
    energy = energies.whole()
    amount = Amount(size, A_MOMENT if movement.is_rotation else A_FORCE)
    loading.working.step(movement.title)
    if not is_asked:
        loading.working.say(wording.FOR_THE_CHECK)
    loading.working.say(wording.HALF_THE_WORK(load=size, size=amount, movement=movement.symbol, energy=energy))
    twice = Factor(2, Role.COEFFICIENT, [Rival(Slip.DROPPED, ONE)])
    found = loading.working.find(movement.symbol, twice * energy / size, movement.measure.over(energy.measure.per))
    _mention_small_unit(loading, movement)
    return found


def _mention_small_unit(loading: Loading, movement: Movement) -> None:
    """Where the movement is asked in mm or in."""
    unit = small_unit(loading.structure)
    asks = [ask for ask in loading.working.request.asks if ask.quantities == (movement.quantity,)]
    if unit and any(ask.unit and ask.unit.label == unit.name for ask in asks):
        large = loading.structure.units.length
        loading.working.say(wording.CONVERTED(large=large, factor=unit.per_larger, small=unit.name))
