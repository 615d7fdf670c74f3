"""The three energy methods, for determinate structures."""

from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.asked_diagram import answer_moment_diagram
from exgen.methods.deflections.energy.bracket_check import check_bracket
from exgen.methods.deflections.energy.castigliano import differentiate
from exgen.methods.deflections.energy.closing import close_with_check, close_with_diagrams, is_checkable
from exgen.methods.deflections.energy.inside import InsideGeometry
from exgen.methods.deflections.energy.movements import DISPLACEMENTS, Movement
from exgen.methods.deflections.energy.peaks import answer_peaks, starts_of_peaks
from exgen.methods.deflections.energy.readings import answer_from, answer_the_rest
from exgen.methods.deflections.energy.rigidity import Rigidity
from exgen.methods.deflections.energy.segments import segments_of
from exgen.methods.deflections.energy.single_load import movement_under_load, single_load
from exgen.methods.deflections.energy.span_check import check_span
from exgen.methods.deflections.energy.states import State, is_only_strained, is_truss
from exgen.methods.deflections.energy.strain_energy import Energies, find_energy
from exgen.methods.deflections.energy.unit_load import Found, find_displacements, real_state
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics.bodies import body_word
from exgen.methods.statics.loading import Loading
from exgen.methods.trusses.geometry import TrussGeometry


def by_unit_load(working: Working) -> None:
    loading = _determinate_loading(working)
    starts = starts_of_peaks(loading)
    if starts or working.open(*DISPLACEMENTS, "unit_load"):
        working.plan(*_unit_load_plan(loading))
    else:
        working.plan(*_energy_plan(loading))
    worked = find_displacements(loading, also=starts)
    if worked and starts:
        answer_peaks(*worked)
    _finish(loading, worked)


def _unit_load_plan(loading: Loading) -> list[Sentence]:
    if is_only_strained(loading):
        return [wording.PLAN_STRAINED_TRUSS if is_truss(loading) else wording.PLAN_STRAINED]
    plan = [wording.PLAN_UNIT_TRUSS if is_truss(loading) else wording.PLAN_UNIT_LOAD]
    if loading.structure.strains:
        plan.append(wording.PLAN_STRAINS_TOO)
    return plan


def _energy_plan(loading: Loading) -> list[Sentence]:
    stores = [wording.STORES[field] for field in Rigidity(loading.structure).fields]
    return [wording.PLAN_STATICS, *stores, wording.PLAN_ADD_UP(body=body_word(loading.structure))]


def by_castigliano(working: Working) -> None:
    loading = _determinate_loading(working)
    plan = [wording.PLAN_CASTIGLIANO] if working.open(*DISPLACEMENTS) else _energy_plan(loading)
    working.plan(*plan)
    worked = differentiate(loading)
    under_unit_loads = find_displacements(loading)
    _finish(loading, worked or under_unit_loads)


def by_strain_energy(working: Working) -> None:
    loading = _determinate_loading(working)
    working.plan(*_energy_plan(loading))
    state = real_state(loading, segments_of(loading), is_alone=True)
    energies = Energies(state)
    energies.answer()
    movement = single_load(loading)
    drop: Value | None = None
    if movement:
        working.plan(wording.PLAN_SINGLE_COUPLE if movement.is_rotation else wording.PLAN_SINGLE_LOAD)
    if movement and movement.quantity in working.open():
        drop = movement_under_load(energies, movement)
        working.answer(movement.quantity, drop, movement.sign)
    answer_moment_diagram(state)
    answer_the_rest(state)

    def close() -> None:
        found = drop or (movement_under_load(energies, movement, is_asked=False) if movement else None)
        close_with_diagrams(state, [movement] if movement else [])
        is_checked = found and is_checkable(loading) and (check_bracket(loading, found) or check_span(loading, found))
        if not is_checked:
            close_with_check(state, {})

    working.at_the_close(close)


def _determinate_loading(working: Working) -> Loading:
    structure = working.structure
    Statics(in_floats(structure)).require_determinate()
    if all(member.is_bar for member in structure.members):
        return Loading(working, structure, TrussGeometry(working))
    return Loading(working, structure, InsideGeometry(working))


def _finish(loading: Loading, worked: tuple[State, dict[Movement, Found]] | None) -> None:
    state, found = worked or (real_state(loading, segments_of(loading), is_alone=True), {})
    answer_from(state)
    find_energy(loading, state)
    answer_moment_diagram(state)
    answer_the_rest(state)
    loading.working.at_the_close(lambda: close_with_diagrams(state, list(found)))
    loading.working.at_the_close(lambda: close_with_check(state, found))
