"""The force in each imaginary prop, from the shears that one table's moments cause."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from exgen.derivation.expressions import ONE, ZERO, Expr, Letter
from exgen.derivation.measures import A_FORCE, RIGHTWARD, UPWARD
from exgen.derivation.values import Value
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Force
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.moment_distribution.cycles import Distribution
from exgen.methods.indeterminate.moment_distribution.layout import Layout
from exgen.methods.indeterminate.spans.assembly import Assembly, EndMoment
from exgen.methods.indeterminate.spans.bodies import moment_equation, shear_by_moments, shear_symbol, span_sketch
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.indeterminate.spans.strains import has_growth
from exgen.methods.statics.bodies import caption, name_of_part
from exgen.methods.statics.equilibrium_terms import force_sum

HELD_TAG = "'"


@dataclass(frozen=True, eq=False)
class Holding:
    """What one table asks of the props: the `shears` on the ends that meet each run, and each run's holding force."""

    distribution: Distribution
    shears: dict[End, Value]
    forces: dict[Run, Value]


def prop_joint(run: Run) -> str:
    """Where members grow, the prop is at the joint that their growth is measured from."""
    return run.joints[0] if has_growth(run.assembly) else run.joints[-1]


def name_of(run: Run) -> str:
    return name_of_part(run.joints, run.assembly.loading.structure)


def force_symbol(run: Run, runs: Sequence[Run], tag: str = "") -> str:
    return f"F{tag}" if len(runs) == 1 else f"F{tag}_{{{prop_joint(run)}}}"


def holding_of(distribution: Distribution, runs: Sequence[Run]) -> Holding:
    """Nothing is written but the resultants of the loads."""
    assembly = _with_moments(distribution.layout, distribution.finals)
    shears = {}
    forces = {}
    for run in runs:
        measure = A_FORCE.sensed(RIGHTWARD if run.is_level else UPWARD)
        for end in run.crossing:
            size = shear_by_moments(assembly, end, with_loads=distribution.is_loaded)
            shears[end] = Value(shear_symbol(end, distribution.tag), size, measure)
        actions = run.actions(shears) if distribution.is_loaded else run.from_spans(shears)
        size = force_sum(actions, run.bearing.reversed())
        forces[run] = Value(force_symbol(run, runs, distribution.tag), size, measure)
    return Holding(distribution, shears, forces)


def show_holding(holding: Holding) -> None:
    distribution = holding.distribution
    assembly = _with_moments(distribution.layout, distribution.finals)
    working = assembly.loading.working
    for run, force in holding.forces.items():
        for end in run.crossing:
            equation = moment_equation(assembly, end, distribution.tag, with_loads=distribution.is_loaded)
            working.show(holding.shears[end], label=equation)
        balance = wording.SIDEWAYS_BALANCE if run.is_level else wording.UPRIGHT_BALANCE
        working.show(force, label=balance(part=name_of(run)))


def find_holding_forces(held: Distribution, runs: Sequence[Run]) -> Holding:
    """A step that gives the force in each prop under the loads."""
    assembly = held.layout.assembly
    working = assembly.loading.working
    working.step(wording.HOLDING_FORCE)
    for run in runs:
        rule = wording.PROP_HOLDS_BEAM if run.is_level else wording.PROP_HOLDS_UP
        working.say(rule(force=Letter(force_symbol(run, runs)), part=name_of(run)))
    working.say(wording.SHEARS_HOW)
    bare = [end.far for run in runs for end in run.crossing if _is_bare_pin(held.layout, end.far)]
    if bare:
        working.say(wording.NO_MOMENT_AT(joints=[end.joint for end in bare]))
    for run in runs:
        working.draw(partial(_bodies, held.layout, run, force_symbol(run, runs)))
    holding = holding_of(held, runs)
    show_holding(holding)
    assembly.drawn.update(end.span for run in runs for end in run.crossing)
    return holding


def shears_from(layout: Layout, moments: Mapping[End, Value], run: Run) -> dict[End, Value]:
    """On the ends that meet the run, under the loads and these end moments."""
    assembly = _with_moments(layout, moments)
    measure = A_FORCE.sensed(RIGHTWARD if run.is_level else UPWARD)
    return {end: Value(shear_symbol(end), shear_by_moments(assembly, end), measure) for end in run.crossing}


def _is_bare_pin(layout: Layout, end: End) -> bool:
    """Whether it can have no moment in any table."""
    return end.is_released or (layout.is_simple_end(end) and layout.assembly.is_lone_end(end.joint))


def _with_moments(layout: Layout, sizes: Mapping[End, Value]) -> Assembly:
    moments = {end: EndMoment(size.symbol, ZERO if _is_bare_pin(layout, end) else size) for end, size in sizes.items()}
    return replace(layout.assembly, moments=moments)


def _bodies(layout: Layout, run: Run, force: str) -> Row:
    """They serve for every table, so their symbols have no tag. The run stands after the first of its members."""
    in_general = _with_moments(layout, {end: Value(end.symbol("M"), ONE) for end in layout.assembly.ends})
    shears: dict[End, Expr] = {end: Letter(shear_symbol(end)) for end in run.crossing}
    body = run.sketch(caption(wording.RUN_BODY(part=name_of(run)), run.part), run.actions(shears))
    prop = Force(run.part.joints[prop_joint(run)], run.bearing.way, force)
    panels = [span_sketch(in_general, end.span, end.far) for end in run.crossing]
    panels.insert(1, replace(body, marks=[*body.marks, prop]))
    return Row(wording.BODIES_CAPTION, panels)
