"""Displacements as derivatives of the strain energy."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from exgen.derivation.expressions import ZERO, At, Expr, Given, Letter
from exgen.derivation.functions import Function
from exgen.derivation.measures import A_FORCE, A_MOMENT, Amount
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.loads import ConcentratedLoad, JointLoad, Load
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.movements import Movement, movements_asked
from exgen.methods.deflections.energy.rigidity import STIFFNESS_OF, Rigidity
from exgen.methods.deflections.energy.segments import Segment, segments_of
from exgen.methods.deflections.energy.states import (
    State,
    derive_function,
    draw_cuts,
    fields_of,
    needs_reactions,
    work_out,
)
from exgen.methods.deflections.energy.unit_load import Found, answer_movement, real_state, support_terms_tex
from exgen.methods.deflections.energy.unit_loads import COMPONENTS, UnitLoading, load_at, named, unit_for_displacement
from exgen.methods.deflections.energy.virtual_work import find_work
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.equilibrium_terms import Action
from exgen.methods.statics.loading import Loading

# The subscript of the forces under a dummy load of size 1.
_PER_DUMMY = "Q"


@dataclass(frozen=True)
class _Variable:
    """The load that the energy is differentiated by. It `replaces` a real load, or else is a dummy."""

    letter: Letter
    load: ConcentratedLoad
    size: Expr
    replaces: Load | None = None


@dataclass(eq=False, kw_only=True)
class _Lettered(Loading):
    """The `real` loading with one load as a letter. It shares the resultants of the others."""

    real: Loading
    variable: _Variable

    def load_actions(self, loads: Iterable[Load]) -> list[Action]:
        actions = []
        for load in loads:
            if load is not self.variable.load:
                actions += self.real.load_actions([load])
            elif self.variable.replaces:
                actions += super().load_actions([load])
            else:
                actions += [named(action, wording.THE_DUMMY_LOAD) for action in super().load_actions([load])]
        return actions


def differentiate(loading: Loading) -> tuple[State, dict[Movement, Found]] | None:
    """Steps that answer each ux, uy and rotation that is open. Gives None, with no steps, if there is none."""
    movements = movements_asked(loading)
    if not movements:
        return None
    units = {each: unit_for_displacement(loading, each.quantity, each.sign, index=_PER_DUMMY) for each in movements}
    segments = segments_of(loading, *units.values())
    is_direct = bool(segments) and not needs_reactions(loading, segments)
    # A reaction cannot be a number while Q is a letter, so then the real loads and Q are worked apart.
    real = None if is_direct else real_state(loading, segments)
    found = {}
    for movement, unit in units.items():
        variable = _variable(loading, movement, may_be_real=is_direct)
        _introduce(loading, movement, variable)
        if real is None:
            functions = _by_cuts(loading, segments, variable)
            derivatives = _derivatives(State(unit, segments, {}), functions, variable.letter)
            settled = _at_true_size(loading, segments, functions, variable)
        else:
            loading.working.draw(partial(_loaded_sketch, loading, variable))
            derivatives = _by_superposition(real, unit, variable.letter)
            settled = real
        found[movement] = Found(_integrate(settled, derivatives, movement, variable), derivatives)
    return settled, found


def _letter(symbol: str) -> Letter:
    letter = Letter(symbol)
    # A load stands before x in a product, as in Px.
    letter.order = -1
    return letter


def _variable(loading: Loading, movement: Movement, *, may_be_real: bool) -> _Variable:
    structure = loading.structure
    dummy = load_at(structure, movement.quantity, movement.sign, "")
    component = COMPONENTS[movement.quantity.name]
    symbol = "M_{0}" if movement.is_rotation else "P"
    for load in structure.concentrated_loads:
        size = movement.sign * getattr(load, component)
        is_alone = sum(bool(each) for each in load.sizes) == 1
        is_in_line = is_alone and _place_of(load) == _place_of(dummy)
        is_single = structure.loads.count(load) == 1
        if may_be_real and is_in_line and is_single and float(size) > 0 and not structure.is_symbolic:
            return _Variable(_letter(symbol), replace(load, label=symbol), Given(size, Role.LOAD), load)
    symbol = _dummy_symbol(movement)
    return _Variable(_letter(symbol), replace(dummy, label=symbol), ZERO)


def _dummy_symbol(movement: Movement) -> str:
    """Q has the h or v of its movement, where that has one."""
    if movement.is_rotation:
        return "M_{0}"
    return f"Q_{{{movement.axis}}}" if movement.axis else "Q"


def _place_of(load: ConcentratedLoad) -> tuple[str, float | None]:
    return (load.joint, None) if isinstance(load, JointLoad) else (load.member, load.at)


def _loads_with(loading: Loading, variable: _Variable) -> list[Load]:
    if variable.replaces is None:
        return [*loading.structure.loads, variable.load]
    return [variable.load if load is variable.replaces else load for load in loading.structure.loads]


def _introduce(loading: Loading, movement: Movement, variable: _Variable) -> None:
    working = loading.working
    kind = wording.COUPLE if movement.is_rotation else wording.FORCE
    fields = {"kind": kind, "place": movement.place, "way": movement.way, "letter": variable.letter}
    if variable.replaces is None:
        working.step(wording.DUMMY_AT(**fields), wording.ADD_DUMMY(**fields))
    else:
        size = Amount(variable.size, A_MOMENT if movement.is_rotation else A_FORCE)
        working.step(wording.SYMBOL_AT(**fields), wording.KEEP_AS_SYMBOL(size=size, **fields))


def _loaded_sketch(loading: Loading, variable: _Variable) -> Sketch:
    structure = replace(loading.structure, loads=_loads_with(loading, variable))
    return Sketch(wording.ALL_THE_LOADS, structure, size=Size.HALF)


def _by_cuts(loading: Loading, segments: Sequence[Segment], variable: _Variable) -> dict[tuple[Segment, str], Function]:
    working = loading.working
    lettered = _Lettered(
        working=working,
        structure=replace(loading.structure, loads=_loads_with(loading, variable)),
        geometry=loading.geometry,
        sizes={variable.load: variable.letter},
        real=loading,
        variable=variable,
    )
    working.say_once(wording.FROM_THE_TIP)
    stretches = {segment: segment.stretch(lettered) for segment in segments}
    functions = {}
    for segment, stretch in stretches.items():
        for name in fields_of(segment, loading):
            functions[segment, name] = Function(f"{name}(x, {variable.letter.symbol})", stretch.expression(name))
    # Beside the cuts of a frame, the whole would not fit the page.
    draw_cuts(stretches, [_loaded_sketch(loading, variable)] if is_level_beam(loading.structure) else [])
    for (segment, name), function in functions.items():
        derive_function(segment, stretches[segment], name, function)
    return functions


def _by_superposition(real: State, unit: UnitLoading, letter: Letter) -> State:
    working = unit.working
    working.say(wording.PER_DUMMY(letter=letter))
    per_dummy = work_out(unit, real.segments)
    functions = {}
    for (segment, name), function in real.functions.items():
        both = function + letter * per_dummy.functions[segment, name]
        functions[segment, name] = Function(f"{name}(x, {letter.symbol})", both)
    if functions:
        working.say(wording.ADD_THE_TWO(letter=letter))
    for (segment, _), function in functions.items():
        working.define(function, label=wording.IN_SEGMENT(segment=segment.words))
    if real.bars:
        working.say(wording.BARS_WITH_DUMMY(letter=letter))
    return _derivatives(per_dummy, functions, letter)


def _derivatives(unit: State, functions: dict[tuple[Segment, str], Function], letter: Letter) -> State:
    """Writes out the derivative of each function. `unit` has what the reactions and bars gain per unit of the load."""
    working = unit.loading.working
    derivatives = {}
    for (segment, name), function in functions.items():
        assert function.expanded is not None
        symbol = rf"\frac{{\partial {name}}}{{\partial {letter.symbol}}}"
        derivatives[segment, name] = Function(symbol, function.expanded.derivative(letter))
        working.define(derivatives[segment, name], label=wording.SO(segment=segment.words))
    symbols = {name: rf"\partial {name}/\partial {letter.symbol}" for name in "MNV"}
    return replace(unit, symbols=symbols, functions=derivatives)


def _at_true_size(
    loading: Loading, segments: Sequence[Segment], functions: dict[tuple[Segment, str], Function], variable: _Variable
) -> State:
    state = State(loading, segments, {name: name for name in "MNV"})
    for (segment, name), function in functions.items():
        state.functions[segment, name] = Function(f"{name}(x)", At(function, variable.letter, variable.size))
    return state


def _integrate(real: State, derivatives: State, movement: Movement, variable: _Variable) -> Value:
    working = real.loading.working
    letter = variable.letter
    working.step(movement.title)
    working.display(_theorem(real, movement, letter))
    if variable.replaces is None:
        working.say(wording.SET_TO_ZERO(letter=letter))
    else:
        size = Amount(variable.size, A_MOMENT if movement.is_rotation else A_FORCE)
        working.say(wording.SET_TO_SIZE(letter=letter, size=size))
    return answer_movement(working, movement, find_work(movement.symbol, real, derivatives, movement.measure))


def _theorem(real: State, movement: Movement, letter: Letter) -> Sentence:
    structure = real.loading.structure
    rigidity = Rigidity(structure)
    step = "ds" if any(member.arch for member in structure.members) else "dx"
    terms = []
    for name in rigidity.fields:
        product = (
            rf"\frac{{{name}}}{{{STIFFNESS_OF[name].symbol}}}\,\frac{{\partial {name}}}{{\partial {letter.symbol}}}"
        )
        is_truss = len(real.bars) == len(structure.members)
        terms.append(rf"\sum {product}\,L" if is_truss else rf"\sum \int {product}\,{step}")
    tex = " + ".join(terms) or "0"
    if rigidity.supports_move:
        return wording.EQUALS(symbol=movement.symbol, tex=tex + support_terms_tex(structure))
    return wording.THEOREM(symbol=movement.symbol, letter=letter, tex=tex)
