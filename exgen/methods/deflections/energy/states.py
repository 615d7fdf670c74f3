"""The internal forces of one loading, worked out briefly for the integrals that need them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from exgen.derivation.expressions import ZERO, Expr, Given
from exgen.derivation.functions import Expanded, Function
from exgen.derivation.measures import A_FORCE, TENSION
from exgen.derivation.tags import Role
from exgen.derivation.values import Relation, Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.rigidity import Rigidity
from exgen.methods.deflections.energy.segments import Segment
from exgen.methods.deflections.energy.unit_loads import UnitLoading
from exgen.methods.deflections.free_strains import SmallUnit
from exgen.methods.statics.bodies import caption, is_level_beam
from exgen.methods.statics.cut_balance import balance_of
from exgen.methods.statics.cut_drawing import cut_sketch
from exgen.methods.statics.cuts import Stretch, X
from exgen.methods.statics.loading import Loading, is_known
from exgen.methods.statics.reactions import find_reactions
from exgen.methods.statics.sections import explain_cutting
from exgen.methods.trusses.bar_forces import find_bar_forces
from exgen.methods.trusses.bars import Bars
from exgen.methods.trusses.free_tip import find_reactions_at_joints, starts_at_tip
from exgen.methods.unsuitable import Unsuitable

# With more cuts than this, their free bodies are left out.
_MOST_CUTS_DRAWN = 6


@dataclass(eq=False)
class State:
    """`symbols` holds what M, N and V are called, such as m₁. `bars` holds each bar's tension, by its name.

    `free_strains` holds those that have been worked out, by member and by the force that does work on them. With a
    `small_unit`, they and the movements that they cause are in that unit.
    """

    loading: Loading
    segments: Sequence[Segment]
    symbols: Mapping[str, str]
    functions: dict[tuple[Segment, str], Function] = field(default_factory=dict)
    bars: Mapping[str, Expr] = field(default_factory=dict)
    free_strains: dict[tuple[Member, str], Value] = field(default_factory=dict)
    small_unit: SmallUnit | None = None
    is_diagram_drawn: bool = False

    def polynomial(self, segment: Segment) -> Polynomial:
        """Its moment in that segment."""
        return Expanded(self.functions[segment, "M"]).polynomial(X)


def work_out(
    loading: Loading,
    segments: Sequence[Segment],
    index: str = "",
    *,
    bars: Mapping[str, Expr] | None = None,
    is_drawn: bool = True,
) -> State:
    """In the present step: any reactions that are needed, and each force that deforms a member.

    `index` makes M into M₀; a unit loading has its own. Give `bars` if their forces are already known.
    """
    if isinstance(loading, UnitLoading):
        index = loading.index
    subscript = f"_{{{index}}}" if index else ""
    state = State(loading, segments, {name: loading.case.field_symbol(name) + subscript for name in "MNV"})
    if needs_reactions(loading, segments):
        require_reactions(loading)
    state.bars = _bar_forces(loading, index) if bars is None else bars
    if bars is None and starts_at_tip(loading):
        loading.tensions = dict(state.bars)
    if loading.tensions and Rigidity(loading.structure).supports_move:
        require_reactions(loading)
    stretches = {segment: segment.stretch(loading) for segment in segments if fields_of(segment, loading)}
    for segment, stretch in stretches.items():
        for name in fields_of(segment, loading):
            state.functions[segment, name] = Function(f"{state.symbols[name]}(x)", stretch.expression(name))
    if stretches and is_drawn:
        draw_cuts(stretches)
    for (segment, name), function in state.functions.items():
        derive_function(segment, stretches[segment], name, function)
    return state


def derive_function(segment: Segment, stretch: Stretch, name: str, function: Function) -> None:
    """The equilibrium of the cut piece that gives N, V or M, and then that function."""
    working = stretch.walk.loading.working
    balance = balance_of(stretch, name, function.expression)
    label = wording.BALANCE_IN(segment=segment.words, balance=balance.label)
    if function.expression is ZERO:
        working.define(function, label=label)
        return
    working.state(Relation(label, balance.left), only_in_symbols=True)
    working.define_hence(function, wording.HENCE)


def fields_of(segment: Segment, loading: Loading) -> str:
    """Those of M, N and V that deform it and, under a unit load, those that do work on its free strains."""
    needed = segment.deformed + segment.imposed if loading.case.is_unit else segment.deformed
    return "".join(name for name in "MNV" if name in needed)


def is_truss(loading: Loading) -> bool:
    return all(member.is_bar for member in loading.structure.members)


def is_only_strained(loading: Loading) -> bool:
    """Whether it has free strains and no force at all: no load, and no redundant that is not zero."""
    structure = loading.structure
    if not structure.strains or structure.loads:
        return False
    return not any(size.number for size in (*loading.reactions.values(), *loading.internal.values()))


def needs_reactions(loading: Loading, segments: Sequence[Segment]) -> bool:
    """Whether they must come first. A cantilever or a bracket truss is worked from its tip."""
    if loading.tensions or starts_at_tip(loading):
        return False
    structure = loading.structure
    if any(member.is_bar or member.arch for member in structure.members) or Rigidity(structure).supports_move:
        return True
    return not all(segment.is_free for segment in segments)


def has_reactions(loading: Loading) -> bool:
    return all(each in loading.reactions and is_known(loading.reactions[each]) for each in loading.restraints)


def require_reactions(loading: Loading, title: Sentence | None = None) -> None:
    if has_reactions(loading):
        return
    if not loading.tensions:
        find_reactions(loading, title)
        return
    if title:
        loading.working.step(title)
    bars = Bars(loading)
    bars.sizes.update(loading.tensions)
    find_reactions_at_joints(bars)


def draw_cuts(stretches: Mapping[Segment, Stretch], whole: Sequence[Sketch] = ()) -> None:
    """The free bodies side by side, after any `whole`, and what a positive moment is on an upright member."""
    loading = next(iter(stretches.values())).walk.loading
    working = loading.working
    fields = "".join(name for name in "NVM" if any(name in fields_of(segment, loading) for segment in stretches))
    explain_cutting(loading, fields)
    if fields == "M":
        working.say_once(wording.ONLY_MOMENT if is_level_beam(loading.structure) else wording.ONLY_MOMENT_IN_FRAME)
    for segment, stretch in stretches.items():
        sense = stretch.walk.measure("M").senses.positive
        if sense != "sagging":
            # A text of its own, so that it is said once for each member.
            working.say_once(
                Sentence(caption(wording.UPRIGHT(member=segment.member.name, sense=sense), loading.structure))
            )
    drawn = stretches if len(stretches) <= _MOST_CUTS_DRAWN else {}
    if drawn or whole:
        working.draw(partial(_cuts_in_a_row, drawn, whole, loading.structure))


def _cuts_in_a_row(stretches: Mapping[Segment, Stretch], whole: Sequence[Sketch], structure: Structure) -> Row:
    is_unit = any(stretch.walk.loading.case.is_unit for stretch in stretches.values())
    is_wide = is_level_beam(structure) and not is_unit and len(stretches) + len(whole) != 3
    size = Size.HALF if is_wide else Size.THIRD
    panels = [replace(sketch, size=size) for sketch in whole]
    for segment, stretch in stretches.items():
        words = wording.CUT_BETWEEN if segment.number else wording.CUT_IN
        title = words(member=segment.member.name, joint=segment.near, low=segment.low, high=segment.high)
        panels.append(replace(cut_sketch(stretch, fields_of(segment, stretch.walk.loading), title), size=size))
    return Row("", panels)


def _bar_forces(loading: Loading, index: str) -> dict[str, Expr]:
    structure = loading.structure
    bars = [member.name for member in structure.members if member.is_bar]
    if not bars:
        return {}
    if len(bars) == len(structure.members):
        return find_bar_forces(loading, brief=True)
    loading.working.use_signs(Sign.AXIAL)
    if structure.is_symbolic:
        raise Unsuitable("it finds the forces in bars beside other members only in numbers.")
    loading.working.say_once(wording.QUOTED_BARS)
    letter = loading.case.field_symbol("N")
    measure = loading.case.measure(A_FORCE.sensed(TENSION))
    forces: dict[str, Expr] = {}
    for bar in bars:
        quoted = Given(loading.forces.value(Quantity("N", (bar,))), Role.QUOTED)
        forces[bar] = Value(f"{letter}_{{{bar}{index}}}", quoted, measure)
    return forces
