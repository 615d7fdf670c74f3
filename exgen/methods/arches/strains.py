"""A change of temperature or a misfit in an arch. Each stretches a half evenly, so that half keeps its shape."""

from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, Given, Term, length, total
from exgen.derivation.measures import A_LENGTH, A_NUMBER, UPWARD, Amount, Measure, Senses
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Relation, Unknown, Value
from exgen.derivation.working import Working
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.strains import Misfit, Strain, Temperature
from exgen.mechanics.units import TEMPERATURE
from exgen.methods.arches import wording
from exgen.methods.arches.ribs import Rib
from exgen.methods.arches.stretches import ArchStretch, ArchWalk
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.geometry import difference, sign_of
from exgen.methods.statics.loading import Loading

A_SPREAD = A_LENGTH.sensed(Senses("outward", "inward"))


class _Half(NamedTuple):
    """Its chord goes `run` across and `rise` up from its springing, and it grows by `strain`."""

    member: Member
    run: Expr
    rise: Expr
    strain: Expr


def stretches_evenly(structure: Structure) -> bool:
    """A temperature that varies through the depth bends the rib too, and a misfit needs its length in numbers."""
    if any(change.difference for change in structure.temperatures):
        return False
    return not (structure.misfits and structure.is_symbolic)


def _signed(size: float, symbol: str) -> Expr:
    return sign_of(size) * Given(abs(size), Role.STRAIN, symbol)


def _thermal_strain(structure: Structure, change: Temperature) -> Expr:
    alpha = structure.member(change.member).alpha
    assert alpha is not None
    return Given(alpha, Role.STRAIN, r"\alpha") * _signed(change.mean, "T")


def _uniform_change(structure: Structure) -> Temperature | None:
    """One of the two changes, if the whole arch expands alike and nothing else strains it."""
    if structure.misfits or len({change.member for change in structure.temperatures}) != 2:
        return None
    first, second, *others = structure.temperatures
    alphas = [member.alpha for member in structure.members]
    is_alike = not others and not difference(first.mean, second.mean) and alphas[0] == alphas[1]
    return first if is_alike else None


def _halves(loading: Loading, rib: Rib) -> list[_Half]:
    """The strain of each is worked out in the present step."""
    structure = loading.structure
    crown_x, crown_y = rib.place_of(rib.crown)
    halves = []
    for springing, start in ((rib.springing, rib.springing), (rib.far_springing, rib.crown)):
        (member,) = structure.members_at(springing)
        walk = ArchWalk(loading, member, start, shared_rib=rib)
        terms = [_strain_term(walk, strain) for strain in structure.strains_on(member.name)]
        strain = ZERO
        if terms:
            label = wording.STRAIN_OF(member=member.name)
            strain = loading.working.find(rf"\varepsilon_{{{member.name}}}", total(terms), A_NUMBER, label=label)
        x, y = rib.place_of(springing)
        halves.append(_Half(member, length(abs(crown_x - x)), length(difference(crown_y, y)), strain))
    return halves


def _strain_term(walk: ArchWalk, strain: Strain) -> Expr:
    name = walk.member.name
    if not isinstance(strain, Misfit):
        return Term(_thermal_strain(walk.loading.structure, strain), Source(strain, wording.HEAT_OF(member=name)))
    whole = ArchStretch(walk, walk.offset, walk.offset + walk.span)
    label = wording.RIB_LENGTH(member=name)
    along = walk.loading.working.find(f"S_{{{name}}}", whole.arc_length(), A_LENGTH, label=label)
    return Term(_signed(strain.excess, "e") / along, Source(strain, wording.MISFIT_OF(member=name)))


def _explain_strains(working: Working) -> None:
    if working.structure.temperatures:
        working.say(wording.THERMAL_STRAIN)
    if working.structure.misfits:
        working.say(wording.MISFIT_STRAIN)


def find_free_spread(primary: Loading, rib: Rib, symbol: str) -> Value:
    """How far the roller of the primary arch slides outward under the strains."""
    working = primary.working
    structure = primary.structure
    working.step(wording.FREE_SPREAD)
    change = _uniform_change(structure)
    if change:
        working.say(wording.GROWS_IN_PROPORTION(change=Amount(change.mean, Measure(TEMPERATURE))))
        return working.find(symbol, _thermal_strain(structure, change) * rib.span, A_SPREAD)
    _explain_strains(working)
    halves = _halves(primary, rib)
    working.say(wording.RUNS_GROW)
    return working.find(symbol, total(half.strain * half.run for half in halves), A_SPREAD)


def find_crown_movement(loading: Loading, rib: Rib) -> None:
    """Of an unloaded three-hinged arch, from the new lengths of the two chords that meet at its crown."""
    working = loading.working
    working.step(wording.CROWN_MOVEMENT)
    _explain_strains(working)
    near, far = halves = _halves(loading, rib)
    working.say(wording.CHORDS_GROW(crown=rib.crown, joint=rib.far_springing))
    across = Unknown("u", A_LENGTH.sensed(Senses(f"toward {rib.far_springing}", f"toward {rib.springing}")))
    upward = Unknown("v", A_LENGTH.sensed(UPWARD))
    relations = []
    for half, sign in ((near, 1), (far, -1)):
        moved = sign * half.run * across + half.rise * upward
        label = wording.FOR_CHORD(member=half.member.name)
        relations.append(Relation(label, moved, half.strain * (half.run**2 + half.rise**2)))
    working.settle(relations, [across, upward])
    for quantity in working.open("ux", "uy"):
        if quantity.arguments == (rib.crown,) and quantity.name == "ux":
            working.answer(quantity, across, rib.heading)
        elif quantity.arguments == (rib.crown,):
            working.answer(quantity, upward)
    working.at_the_close(lambda: _check_rise(working, rib, halves, upward.value))


def _check_rise(working: Working, rib: Rib, halves: list[_Half], rise: Value) -> None:
    near, far = halves
    working.step(statics_wording.CHECK, wording.CHECK_BY_UNIT_LOAD(crown=rib.crown), is_numbered=False)
    thrust = working.find("H_1", 1 / (near.rise / near.run + far.rise / far.run), A_NUMBER)
    work = total(thrust * half.strain * (half.run**2 + half.rise**2) / half.run for half in halves)
    working.check(None, work, rise)
