"""The closing steps of the energy methods: the diagrams, and the check that suits the structure."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exgen.figures.teaching.layout import Panel, Row, Stack
from exgen.figures.teaching.marks import Deflected
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.loads import JointLoad
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.area_check import check_by_areas
from exgen.methods.deflections.energy.bar_check import check_free_part, check_spare_joint
from exgen.methods.deflections.energy.inside import inside_of
from exgen.methods.deflections.energy.movements import Movement
from exgen.methods.deflections.energy.ordinates import derive_ordinates
from exgen.methods.deflections.energy.rigidity import Rigidity
from exgen.methods.deflections.energy.states import State, is_only_strained, is_truss, require_reactions
from exgen.methods.deflections.energy.unit_load import Found
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.diagram_notes import explain_fixing_moments
from exgen.methods.statics.diagrams import deflected_sketch, diagram, show_diagrams
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import check_by_moments, size_for


def close_with_diagrams(state: State, movements: Sequence[Movement] = ()) -> None:
    """The vertical ones among the `movements` are marked on a deflected shape that stands apart."""
    loading = state.loading
    working = loading.working
    structure = loading.structure
    if structure.is_symbolic and not loading.tensions:
        require_reactions(loading, statics_wording.REACTIONS)
    if is_truss(loading) or is_only_strained(loading) or state.is_diagram_drawn:
        working.step(wording.DEFLECTED_SHAPE)
        size = Size.FULL if is_only_strained(loading) else size_for(structure)
        working.draw(lambda: _marked_shape(loading, wording.MAGNIFIED, movements, size))
        return
    fields = Rigidity(structure).fields or "M"
    has_columns = any(inside_of(structure, member) for member in structure.members)
    asks_diagram = any(ask.kind == "diagram" for ask in working.request.asks)
    if fields == "M" and has_columns and not asks_diagram:
        working.step(statics_wording.DIAGRAMS)
        derive_ordinates(state)
        working.draw(lambda: _frame_diagrams(loading), diagrams=fields)
    elif fields == "M" and is_level_beam(structure) and not asks_diagram:
        working.step(statics_wording.DIAGRAMS)
        working.use_signs(Sign.BENDING)
        explain_fixing_moments(loading)
        derive_ordinates(state)
        working.draw(lambda: _beam_diagrams(loading, movements), diagrams=fields)
    else:
        if not asks_diagram:
            working.step(wording.ORDINATES)
            derive_ordinates(state)
        show_diagrams(loading, fields, deflected=True)


def _marked_shape(loading: Loading, title: str, movements: Sequence[Movement], size: Size) -> Sketch:
    structure = loading.structure
    drops = []
    for movement in movements:
        quantity = movement.quantity
        if quantity.name != "uy":
            continue
        if quantity.has_position:
            drops.append((quantity.member, quantity.position, movement.symbol))
        else:
            member = structure.members_at(quantity.joint)[0]
            position = 0 if quantity.joint == member.start else structure.axis(member).span
            drops.append((member.name, position, movement.symbol))
    sketch = deflected_sketch(loading, title, size=size)
    marks = [replace(mark, drops=drops) if isinstance(mark, Deflected) else mark for mark in sketch.marks]
    return replace(sketch, marks=marks)


def _beam_diagrams(loading: Loading, movements: Sequence[Movement]) -> Stack:
    structure = loading.structure
    shape = _marked_shape(loading, wording.SHAPE_ROW, movements, Size.FULL)
    panels: list[Panel] = [Sketch(statics_wording.LOADED, structure), diagram(loading, "M"), shape]
    return Stack(wording.BEAM_DIAGRAMS, panels, [x for x, _ in structure.joints.values()])


def _frame_diagrams(loading: Loading) -> Row:
    """Side by side, since a frame's working is long."""
    size = Size.LARGE if len(loading.structure.members) == 2 else Size.HALF
    moments = diagram(loading, "M", size=size)
    shape = deflected_sketch(loading, statics_wording.DEFLECTED, size=size)
    return Row(wording.INSIDE_POSITIVE, [moments, shape])


def is_checkable(loading: Loading) -> bool:
    """Whether its movements can be found a second way."""
    structure = loading.structure
    return not (structure.is_symbolic or structure.strains or Rigidity(structure).supports_move)


def close_with_check(state: State, found: Mapping[Movement, Found]) -> None:
    """Where no better check suits, that of the reactions."""
    loading = state.loading
    states = [state, *(each.virtual for each in found.values())]
    if is_only_strained(loading) and found:
        # With no real force, only those of the unit loads can be tested.
        states.remove(state)
        loading = min((each.loading for each in states), key=_goes_straight_to_a_support)
    if is_truss(loading):
        is_checked = check_free_part(states) if loading.tensions else check_spare_joint(states)
    else:
        is_checked = is_checkable(state.loading) and check_by_areas(state, found)
    if not is_checked:
        require_reactions(loading, statics_wording.REACTIONS)
        check_by_moments(loading)


def _goes_straight_to_a_support(unit: Loading) -> bool:
    """Such a unit load has no lever arm, and leaves nothing to check."""
    structure = unit.structure
    (load,) = structure.concentrated_loads
    if load.fx and is_level_beam(structure):
        return True
    return isinstance(load, JointLoad) and load.joint in structure.supports and not load.m
