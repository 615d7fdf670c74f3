"""The movements of any primary structure, by virtual work."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from exgen.derivation.expressions import Expr, Term, total
from exgen.derivation.measures import A_FORCE, TENSION, Numbers
from exgen.derivation.tags import Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.energy.rigidity import stiffness_of
from exgen.methods.deflections.energy.segments import Segment, segments_of
from exgen.methods.deflections.energy.states import State, needs_reactions, work_out
from exgen.methods.deflections.energy.unit_load import theorem
from exgen.methods.deflections.energy.unit_loads import UnitLoading, release, unit_for_displacement, unit_for_redundant
from exgen.methods.deflections.energy.virtual_work import find_work, with_stiffness
from exgen.methods.deflections.energy.wording import FROM_THE_TIP, RIGID_MEMBERS
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.compatibility import Movements
from exgen.methods.indeterminate.force_method.primary import (
    Release,
    flexibility_measure,
    flexibility_symbol,
    primary_structure,
)
from exgen.methods.statics.loading import Case, Loading

# With more redundants than this, the integrals are not written out.
MOST_WRITTEN_OUT = 3


@dataclass(frozen=True)
class States:
    """The forces in the primary structure: under the loads, and under a unit of each redundant."""

    loaded: State
    units: Mapping[Release, State]

    @property
    def are_written(self) -> bool:
        return len(self.units) <= MOST_WRITTEN_OUT


class _MarkedMoment(Case):
    """The moment is M₀ on the free bodies too."""

    def field_symbol(self, name: str) -> str:
        return "M_{0}" if name == "M" else name


def on_the_primary(base: Loading, releases: Sequence[Release]) -> tuple[Loading, dict[Release, UnitLoading]]:
    """The loads, and a unit of each redundant. Nothing is written yet."""
    redundants = [each.redundant for each in releases]
    # It shares the resultants of the loads with the actual loading, so that each is worked out once.
    loaded = replace(
        base,
        structure=_without_released_supports(base.structure, releases),
        case=Case(tag="'"),
        reactions={},
        internal={},
        centres_used=[],
    )
    release(loaded, redundants)
    units = {}
    for number, each in enumerate(releases, start=1):
        index = str(number) if len(releases) > 1 else ""
        if each.sign > 0:
            units[each] = unit_for_redundant(loaded, each.redundant, redundants, index)
        else:
            units[each] = unit_for_displacement(loaded, Quantity("rotation", (each.joint,)), -1, redundants, index)
    return loaded, units


def _without_released_supports(structure: Structure, releases: Sequence[Release]) -> Structure:
    """So that a cantilever is worked from its tip. A support that moves has to stay, since it does work."""
    if any(support.has_spring or support.settles for support in structure.supports.values()):
        return structure
    if any(each.redundant.name == "R" for each in releases):
        return structure
    primary = primary_structure(structure, releases)
    return structure if any(support.has_spring for support in primary.supports.values()) else primary


def states_of(actual: Loading, releases: Sequence[Release]) -> States:
    base = actual if len(releases) <= MOST_WRITTEN_OUT else actual.aside()
    working = base.working
    loaded, units = on_the_primary(base, releases)
    segments = segments_of(loaded, *units.values())
    loaded_state = _under_loads(loaded, segments, releases)
    unit_states = {}
    for each, unit in units.items():
        title = wording.NUMBERED_UNIT_STATE(number=unit.index) if unit.index else wording.UNIT_STATE
        working.step(title, wording.UNIT_ALONE(redundant=each.unknown))
        working.say(how_marked(unit))
        if needs_reactions(unit, segments) and not unit.index:
            working.say(wording.UNIT_REACTIONS)
        unit_states[each] = work_out(unit, segments)
    return States(loaded_state, unit_states)


def how_marked(unit: UnitLoading) -> Sentence:
    return wording.MARKED_WITH(index=unit.index) if unit.index else wording.SMALL_LETTERS


def _under_loads(loaded: Loading, segments: Sequence[Segment], releases: Sequence[Release]) -> State:
    """With no loads every force is zero, which needs no step."""
    working = loaded.working
    if not loaded.structure.loads:
        scrap = loaded.aside()
        state = work_out(scrap, segments, "0")
        loaded.tensions = scrap.tensions
        return replace(state, loading=loaded)
    has_bars = any(member.is_bar for member in loaded.structure.members)
    only_bends = not has_bars and all(segment.deformed == "M" for segment in segments)
    if only_bends:
        loaded.case = _MarkedMoment(tag=loaded.case.tag)
    opening = wording.MOMENT_WITHOUT if only_bends else wording.SET_TO_ZERO
    working.step(wording.LOADED_STATE, opening(redundants=[each.unknown for each in releases]))
    if needs_reactions(loaded, segments):
        working.say(wording.PRIMED_REACTIONS)
    elif segments:
        working.say(FROM_THE_TIP)
    return work_out(loaded, segments, "" if only_bends else "0")


def movements_by_work(working: Working, states: States) -> Movements:
    movements = Movements()
    for moved in states.units:
        _find_movements_at(moved, states, movements)
    if not states.are_written:
        _tabulate_movements(working, states, movements)
    return movements


def _find_movements_at(moved: Release, states: States, movements: Movements) -> None:
    virtual = states.units[moved]
    working = virtual.loading.working
    working.step(moved.title)
    working.say(wording.MOVEMENT_BY_WORK(movement=moved.symbol, redundant=moved.unknown))
    working.display(wording.EQUALS(symbol=moved.symbol, work=theorem(states.loaded, virtual)))
    rigid = [each.name for each in working.structure.members if not any(stiffness_of(each, field) for field in "MNV")]
    if rigid:
        working.say_once(RIGID_MEMBERS(members=rigid))
    gap = find_work(moved.symbol, states.loaded, virtual, moved.measure, skip=[moved.redundant])
    movements.under_loads[moved] = with_stiffness(working, gap)
    for acting, real in states.units.items():
        symbol = flexibility_symbol(moved, acting)
        reciprocal = movements.flexibilities.get((acting, moved))
        if reciprocal:
            value = working.find(symbol, reciprocal, reciprocal.measure, label=wording.BY_MAXWELL)
        else:
            working.say(wording.UNDER_UNIT(flexibility=symbol, redundant=acting.unknown))
            measure = flexibility_measure(moved, acting)
            work = find_work(symbol, real, virtual, measure, settles=False, is_tabulated=False)
            value = with_stiffness(working, work)
        movements.flexibilities[moved, acting] = value


def _tabulate_movements(working: Working, states: States, movements: Movements) -> None:
    working.step(wording.MANY_MOVEMENTS, wording.BY_VIRTUAL_WORK, wording.MANY_INTEGRALS)
    releases = list(states.units)
    names = [wording.SYMBOL(symbol=each.unknown) for each in releases]
    rows = []
    for name, moved in zip(names, releases, strict=True):
        flexibilities = [movements.flexibilities[moved, acting] for acting in releases]
        rows.append([name, movements.under_loads[moved], *flexibilities])
    working.table([wording.ALONG, wording.LOADS, *names], rows)


def superpose_bars(working: Working, states: States) -> dict[str, Expr]:
    """A step with the real tension in each bar, which answers those that are asked."""
    if not states.loaded.bars:
        return {}
    forces: dict[str, Expr] = {}
    rows = []
    cut = {each.cut_bar: each.unknown.value for each in states.units if each.cut_bar}
    for bar, under_loads in states.loaded.bars.items():
        terms: list[Expr] = [under_loads]
        for each, unit in states.units.items():
            terms.append(Term(unit.bars[bar] * each.unknown, Source(each.redundant, each.words)))
        forces[bar] = cut.get(bar) or Value(f"N_{{{bar}}}", total(terms), A_FORCE.sensed(TENSION))
        rows.append([bar, Numbers(total(terms)), forces[bar]])
    working.step(wording.BAR_FORCES, wording.BARS_ADD)
    working.table([wording.BAR, wording.SUPERPOSED, wording.TENSION], rows)
    for quantity in working.open("N"):
        if quantity.member in forces:
            working.answer(quantity, forces[quantity.member])
    return forces
