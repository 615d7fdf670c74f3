"""Displacements by the unit-load method."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import REACTIONS, Quantity, inner_quantities
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.asked_diagram import answer_moment_diagram
from exgen.methods.deflections.energy.movements import Movement, movement_of, movements_asked
from exgen.methods.deflections.energy.readings import answer_from, quote, read
from exgen.methods.deflections.energy.rigidity import Rigidity, stiffness_of
from exgen.methods.deflections.energy.segments import Segment, segments_of
from exgen.methods.deflections.energy.shares import Pairing, tabulate_functions
from exgen.methods.deflections.energy.states import (
    State,
    has_reactions,
    is_only_strained,
    is_truss,
    needs_reactions,
    require_reactions,
    work_out,
)
from exgen.methods.deflections.energy.strain_work import strain_principles, work_out_strains
from exgen.methods.deflections.energy.unit_loads import UnitLoading, unit_for_displacement
from exgen.methods.deflections.energy.unstressed import unstressed_state
from exgen.methods.deflections.energy.virtual_work import find_work, stressed_fields, with_stiffness
from exgen.methods.deflections.free_strains import SmallUnit
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.bodies import caption
from exgen.methods.statics.diagrams import diagram
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import find_reactions
from exgen.methods.trusses.free_tip import starts_at_tip


class Found(NamedTuple):
    """A movement, still over its stiffness, and the forces per unit load that gave it."""

    value: Value
    virtual: State


def real_state(
    loading: Loading, segments: Sequence[Segment], bars: Mapping[str, Expr] | None = None, *, is_alone: bool = False
) -> State:
    """The steps that find the forces under the real loads, and answer those of them that are asked.

    If it `is_alone`, no unit or dummy load will follow, so the loads are not called real.
    """
    working = loading.working
    if is_only_strained(loading):
        return unstressed_state(loading, segments)
    is_needed = needs_reactions(loading, segments)
    if is_needed and not has_reactions(loading):
        find_reactions(loading, statics_wording.REACTIONS if is_alone else wording.REAL_REACTIONS)
    working.step(wording.INTERNAL_FORCES if is_alone else wording.REAL_FORCES)
    _mention_rigid_members(loading)
    if not is_needed and not loading.tensions:
        working.say(wording.FROM_A_FREE_JOINT if starts_at_tip(loading) else wording.FROM_THE_TIP)
    elif len({segment.member for segment in segments}) > 1:
        working.say(wording.ORIGINS)
    state = work_out(loading, segments, bars=bars)
    answer_from(state)
    return state


def _mention_rigid_members(loading: Loading) -> None:
    members = loading.structure.members
    rigid = [member.name for member in members if not any(stiffness_of(member, name) for name in "MNV")]
    if rigid:
        loading.working.say_once(wording.RIGID_MEMBERS(members=rigid))


def find_displacements(
    loading: Loading,
    released: Sequence[Quantity] = (),
    bars: Mapping[str, Expr] | None = None,
    also: Sequence[Movement] = (),
) -> tuple[State, dict[Movement, Found]] | None:
    """Steps that answer each ux, uy and rotation that is open. Gives None, with no steps, if there is none.

    `loading` holds the true forces: its redundants are known. If they are `released`, each unit load acts on the
    primary structure. Give `bars` if their true forces are already known. `also` are found, though not asked.
    """
    movements = movements_asked(loading)
    asked = [movement.quantity for movement in movements]
    movements += [movement for movement in also if movement.quantity not in asked]
    probes = [] if released else _asked_only_as_probes(loading, movements)
    if not movements and not probes:
        return None
    units = {}
    for number, movement in enumerate([*movements, *probes], start=1):
        index = str(number) if len(movements) + len(probes) > 1 else ""
        if released:
            # The redundants have the numbers.
            index = f"u{index}"
        units[movement] = unit_for_displacement(loading, movement.quantity, movement.sign, released, index)
    segments = segments_of(loading, *units.values())
    if is_only_strained(loading):
        segments = [replace(segment, deformed="") for segment in segments if segment.imposed]
    # Where reactions are needed, each system is drawn whole for them.
    if not released and (is_only_strained(loading) or not needs_reactions(loading, segments)):
        loading.working.step(wording.SYSTEMS, wording.TWO_SYSTEMS)
        loading.working.draw(partial(_systems, loading, units))
    real = real_state(loading, segments, bars)
    if not released:
        answer_moment_diagram(real)
    if loading.structure.strains:
        loading.working.step(wording.FREE_GROWTH if is_truss(loading) else wording.FREE_STRAINS)
        work_out_strains(real)
    stressed = _where_stressed(real)
    virtuals = {}
    for movement, unit in units.items():
        virtuals[movement] = _unit_state(stressed, unit, movement, is_on_primary=bool(released))
        if not released:
            _answer_unit_forces(virtuals[movement], movement)
    return real, _find_movements(stressed, {movement: virtuals[movement] for movement in movements})


def _where_stressed(real: State) -> State:
    """Without the segments that carry nothing, where a unit load's forces would only be multiplied by zero."""
    working = real.loading.working
    stressed = {segment for (segment, _), function in real.functions.items() if function.expression is not ZERO}
    stressed |= {segment for segment in real.segments if segment.imposed}
    idle = [segment.words for segment in real.segments if segment not in stressed]
    if not idle or not stressed or working.open("unit_load"):
        return real
    working.say(wording.LEFT_OUT(segments=idle))
    return replace(real, segments=[segment for segment in real.segments if segment in stressed])


def _asked_only_as_probes(loading: Loading, movements: Sequence[Movement]) -> list[Movement]:
    """The places of the unit loads whose forces are asked for, and whose displacements are not."""
    displacements = dict.fromkeys(inner_quantities(each)[1] for each in loading.working.open("unit_load"))
    known = [movement.quantity for movement in movements]
    return [movement_of(loading, each, 1) for each in displacements if each not in known]


def _unit_state(real: State, unit: UnitLoading, movement: Movement, *, is_on_primary: bool = False) -> State:
    working = unit.working
    title = wording.UNIT_COUPLE_AT if movement.is_rotation else wording.UNIT_FORCE_AT
    apply = wording.APPLY_COUPLE if movement.is_rotation else wording.APPLY_FORCE
    working.step(title(place=movement.place), apply(place=movement.place, way=movement.way))
    if is_on_primary:
        working.say_once(wording.ON_THE_PRIMARY)
    if unit.index:
        working.say(wording.UNIT_FORCES(index=unit.index))
    elif needs_reactions(unit, real.segments):
        working.say(wording.UNIT_REACTIONS)
    if movement.is_rotation and needs_reactions(unit, real.segments):
        working.say_once(wording.COUPLE_REACTIONS)
    if real.is_diagram_drawn:
        working.say_once(wording.SMALL_LETTERS)
    state = work_out(unit, real.segments)
    if real.is_diagram_drawn:
        drawn = caption(wording.UNIT_DIAGRAM(symbol=state.symbols["M"]), unit.structure)
        working.draw(partial(diagram, unit, "M", drawn, Size.HALF))
    return state


def _systems(real: Loading, units: Mapping[Movement, UnitLoading]) -> Row:
    size = Size.HALF if len(units) == 1 else Size.THIRD
    panels = [Sketch(wording.REAL_SYSTEM, real.structure, size=size)]
    for movement, unit in units.items():
        title = caption(wording.UNIT_SYSTEM(symbol=movement.symbol), real.structure)
        panels.append(Sketch(title, unit.structure, size=size))
    return Row("", panels)


def _answer_unit_forces(virtual: State, movement: Movement) -> None:
    """A `unit_load` quantity is for a load in the solver's positive sense, which may be the reverse of this one."""
    working = virtual.loading.working
    for quantity in working.open("unit_load"):
        effect, displacement = inner_quantities(quantity)
        if displacement != movement.quantity:
            continue
        if effect.name in REACTIONS and virtual.loading.tensions:
            require_reactions(virtual.loading)
        reading = read(virtual, effect)
        if reading:
            working.answer(quantity, reading.value, reading.sign * movement.sign)
            continue
        # A greatest value does not simply change sign with the load.
        forward = unit_for_displacement(virtual.loading, displacement)
        if movement.sign < 0:
            working.say(wording.REVERSED_UNIT_LOAD)
        working.answer(quantity, quote(replace(virtual, loading=forward), effect).value)


def theorem(real: State, virtual: State) -> str:
    """The right side of the equation of virtual work, in TeX."""
    structure = real.loading.structure
    rigidity = Rigidity(structure)
    terms = [Pairing(real, virtual, field, rigidity).principle() for field in stressed_fields(real)]
    terms += strain_principles(real, virtual)
    return (" + ".join(terms) or "0") + support_terms_tex(structure)


def support_terms_tex(structure: Structure) -> str:
    tex = ""
    if any(support.has_spring for support in structure.supports.values()):
        tex += r" + \sum \frac{r\,R}{k}"
    if any(support.settles for support in structure.supports.values()):
        tex += r" - \sum r\,s"
    return tex


def _find_movements(real: State, virtuals: Mapping[Movement, State]) -> dict[Movement, Found]:
    """The first step has the theorem, and one table of the functions for all."""
    working = real.loading.working
    rigidity = Rigidity(real.loading.structure)
    found: dict[Movement, Found] = {}
    for movement, virtual in virtuals.items():
        working.step(movement.title)
        if not found:
            working.say(wording.WORK_EQUATION)
            working.display(wording.UNIT_WORK(symbol=movement.symbol, work=theorem(real, virtual)))
            for field in stressed_fields(real):
                tabulate_functions([real, *virtuals.values()], field, rigidity)
        else:
            working.say(wording.SAME_WITH(symbol=virtual.symbols["N" if is_truss(real.loading) else "M"]))
        work = find_work(movement.symbol, real, virtual, movement.measure, is_tabulated=False)
        found[movement] = Found(answer_movement(working, movement, work, real.small_unit), virtual)
    return found


def answer_movement(working: Working, movement: Movement, work: Value, unit: SmallUnit | None = None) -> Value:
    """Gives the value back, still over its stiffness. It is in the structure's own unit, unless a `unit` is given."""
    found = work / unit.per_larger if unit else with_stiffness(working, work)
    working.answer(movement.quantity, found, movement.sign)
    if float(work.number) < 0:
        working.say_once(wording.NEGATIVE_MOVEMENT)
    return work
