"""The correction for sway: the force in each prop, a table for each assumed sway, and the correction factors."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from exgen.derivation.expressions import ONE, Expr, Given, Letter, Term, total
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_MOMENT, A_NUMBER, RIGHTWARD, UPWARD, Amount, Measure
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Relation, System, Unknown, Value
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Force
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.moment_distribution.cycles import Distribution, Locked
from exgen.methods.indeterminate.moment_distribution.stopping import round_limit
from exgen.methods.indeterminate.moment_distribution.table import Row as TableRow
from exgen.methods.indeterminate.moment_distribution.table import overhang_moments, show_table, write_rows
from exgen.methods.indeterminate.slope_deflection.sketches import displaced_sketch
from exgen.methods.indeterminate.slope_deflection.translations import chord_turn, movement_of
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT, Assembly, EndMoment
from exgen.methods.indeterminate.spans.bodies import shear_by_moments, shear_symbol, span_sketch
from exgen.methods.indeterminate.spans.cases import coefficient
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.indeterminate.spans.strains import has_growth
from exgen.methods.statics.bodies import caption, name_of_part
from exgen.methods.statics.equilibrium_terms import force_sum
from exgen.methods.statics.geometry import sign_of

HELD_TAG = "'"
# The assumed moment is a power of ten. This makes it 100 where the holding force times the length is 40 to 400.
_ASSUMED_SHARE = 0.8


@dataclass(frozen=True, eq=False)
class _Holding:
    """What one table asks of the props: the `shears` on the ends that meet each run, and each run's holding force."""

    shears: dict[End, Value]
    forces: dict[Run, Value]


@dataclass(frozen=True, eq=False)
class AssumedSway:
    """One run moved by `distance`, which gives the end `reference` a fixed-end moment of the size `assumed`.

    `multiple` is the correction factor: how many times this sway the structure really has.
    """

    run: Run
    reference: End
    assumed: Given
    distance: Value
    moments: Mapping[End, Value]
    distribution: Distribution
    holding: _Holding
    multiple: Unknown


def correct_for_sway(held: Distribution, runs: Sequence[Run], limit: float) -> list[AssumedSway]:
    """The steps from the table with the `runs` held to the correction factors. There are none if no prop is needed."""
    assembly = held.layout.assembly
    working = assembly.loading.working
    holding = _find_holding_forces(held, runs)
    greatest = max(abs(force.number) for force in holding.forces.values())
    if not greatest:
        working.say(wording.NO_PROP_NEEDED)
        return []
    sways = [_assume_sway(held, runs, run, greatest) for run in runs]
    relations = []
    for run in runs:
        corrections = [sway.multiple * sway.holding.forces[run] for sway in sways]
        label = wording.PROP_AT(joint=_prop_joint(run)) if len(runs) > 1 else None
        relations.append(Relation(label, total([holding.forces[run], *corrections])))
    # It is solved before the tables are written, since one that is scaled up must be taken further.
    system = System(relations, [sway.multiple for sway in sways])
    for sway in sways:
        _show_sway(sway, round_limit(limit / max(1, abs(sway.multiple.number))))
    working.step(wording.CORRECTION, wording.ONE_CORRECTION if len(runs) == 1 else wording.CORRECTIONS)
    working.show_system(system)
    return sways


def add_sways(held: Distribution, sways: Sequence[AssumedSway]) -> dict[End, Value]:
    """The table that gives the final moments."""
    layout = held.layout
    working = layout.assembly.loading.working
    rows = [TableRow(wording.HELD_ROW, {**held.finals, **overhang_moments(held)})]
    terms: dict[End, list[Expr]] = {end: [moment] for end, moment in held.finals.items()}
    for sway in sways:
        scaled = {}
        for end, moment in sway.distribution.finals.items():
            source = Source((sway.run, "sway"), wording.THE_SWAY)
            scaled[end] = Value("", Term(sway.multiple * moment, source), AN_END_MOMENT)
            terms[end].append(scaled[end])
        rows.append(TableRow(wording.SCALED_ROW(multiple=sway.multiple, tag=sway.distribution.tag), scaled))
    finals = {end: Value(end.symbol("M"), total(each), AN_END_MOMENT) for end, each in terms.items()}
    rows.append(TableRow(wording.FINAL_ROW, {**finals, **overhang_moments(held)}))
    working.say(wording.ADD_SWAY(unit=working.structure.units.unit(A_MOMENT.dimension).label))
    write_rows(layout, rows)
    return finals


def _prop_joint(run: Run) -> str:
    """Where members grow, the prop is at the joint that their growth is measured from."""
    return run.joints[0] if has_growth(run.assembly) else run.joints[-1]


def _name_of(run: Run) -> str:
    return name_of_part(run.joints, run.assembly.loading.structure)


def _force_measure(run: Run) -> Measure:
    return A_FORCE.sensed(RIGHTWARD if run.is_level else UPWARD)


def _force_symbol(run: Run, runs: Sequence[Run], tag: str = "") -> str:
    return f"F{tag}" if len(runs) == 1 else f"F{tag}_{{{_prop_joint(run)}}}"


def _holding(distribution: Distribution, runs: Sequence[Run]) -> _Holding:
    """Nothing is written but the resultants of the loads."""
    moments = {end: EndMoment(final.symbol, final) for end, final in distribution.finals.items()}
    assembly = replace(distribution.layout.assembly, moments=moments)
    shears = {}
    forces = {}
    for run in runs:
        for end in run.crossing:
            size = shear_by_moments(assembly, end, with_loads=distribution.is_loaded)
            shears[end] = Value(shear_symbol(end, distribution.tag), size, _force_measure(run))
        actions = run.actions(shears) if distribution.is_loaded else run.from_spans(shears)
        size = force_sum(actions, run.bearing.reversed())
        forces[run] = Value(_force_symbol(run, runs, distribution.tag), size, _force_measure(run))
    return _Holding(shears, forces)


def _show_holding(holding: _Holding) -> None:
    for run, force in holding.forces.items():
        working = run.assembly.loading.working
        for end in run.crossing:
            working.show(holding.shears[end], label=wording.MOMENTS_ABOUT(span=end.span.name, joint=end.far.joint))
        balance = wording.SIDEWAYS_BALANCE if run.is_level else wording.UPRIGHT_BALANCE
        working.show(force, label=balance(part=_name_of(run)))


def _find_holding_forces(held: Distribution, runs: Sequence[Run]) -> _Holding:
    assembly = held.layout.assembly
    working = assembly.loading.working
    working.step(wording.HOLDING_FORCE)
    for run in runs:
        symbol = _force_symbol(run, runs)
        working.say(wording.PROP_FORCE(force=Letter(symbol), part=_name_of(run)))
    working.say(wording.SHEARS_HOW)
    for run in runs:
        working.draw(partial(_bodies, assembly, run, _force_symbol(run, runs)))
    holding = _holding(held, runs)
    _show_holding(holding)
    assembly.drawn.update(end.span for run in runs for end in run.crossing)
    return holding


def _bodies(assembly: Assembly, run: Run, force: str) -> Row:
    """They serve for every table, so their symbols have no tag. The run stands after the first of its members."""
    moments = {end: EndMoment(end.symbol("M"), ONE) for end in assembly.ends}
    in_general = replace(assembly, moments=moments)
    shears: dict[End, Expr] = {end: Letter(shear_symbol(end)) for end in run.crossing}
    body = run.sketch(caption(wording.RUN_BODY(part=_name_of(run)), run.part), run.actions(shears))
    prop = Force(run.part.joints[_prop_joint(run)], run.bearing.way, force)
    panels = [span_sketch(in_general, end.span, end.far) for end in run.crossing]
    panels.insert(1, replace(body, marks=[*body.marks, prop]))
    return Row("", panels)


def _assume_sway(held: Distribution, runs: Sequence[Run], run: Run, holding_force: float) -> AssumedSway:
    layout = held.layout
    is_only = len(runs) == 1
    number = runs.index(run) + 1
    tag = "''" if is_only else f"^{{({number})}}"
    movement = movement_of(run)
    spans = [end.span for end in run.crossing]
    bent = [end for span in spans for end in span.ends if end not in layout.pinned]

    def multiple_for(end: End) -> int:
        return 3 if layout.is_propped(end.span) else 6

    reference = max(bent, key=lambda end: multiple_for(end) * end.span.rigidity.number / end.span.size**2)
    power = round(math.log10(_ASSUMED_SHARE * holding_force * reference.span.size))
    assumed = Given(10.0**power, Role.COUNT)
    size = assumed * reference.span.length**2 / (multiple_for(reference) * reference.span.rigidity)
    measure = layout.assembly.elastic(A_LENGTH.sensed(RIGHTWARD if run.is_level else UPWARD))
    distance = Value("Δ" + tag, size, measure)
    moments: dict[End, Value] = {}
    for end in bent:
        span = end.span
        sign = -sign_of(chord_turn(span, movement))
        if span is reference.span:
            size = sign * assumed
        elif end.far in moments:
            size = moments[end.far]
        else:
            multiple = coefficient(3, 6) if layout.is_propped(span) else coefficient(6, 3)
            size = sign * (multiple * span.rigidity * distance / span.length**2)
            size = Term(size, Source((span, "sway"), wording.THE_SWAY_MOMENT(span=span.name)))
        moments[end] = Value(end.symbol(r"\text{FEM}" + tag), size, AN_END_MOMENT)
    distribution = Distribution(layout, held.factors, [Locked(wording.LOADS_ROW, moments)], tag, is_loaded=False)
    multiple = Unknown("c" if is_only else f"c_{{{number}}}", A_NUMBER)
    return AssumedSway(run, reference, assumed, distance, moments, distribution, _holding(distribution, runs), multiple)


def _show_sway(sway: AssumedSway, limit: float) -> None:
    run = sway.run
    layout = sway.distribution.layout
    working = layout.assembly.loading.working
    working.step(wording.SWAY_STEP(part=_name_of(run)))
    labels = {_prop_joint(run): sway.distance.symbol}
    working.draw(lambda: displaced_sketch(layout.assembly, wording.SWAY_CAPTION, movement_of(run), labels))
    working.say((wording.PUSH_RIGHT if run.is_level else wording.PUSH_UP)(part=_name_of(run), distance=sway.distance))
    working.say_once(wording.SWAY_MOMENTS)
    if any(layout.is_propped(end.span) for end in sway.moments):
        working.say_once(wording.PROPPED_SWAY_MOMENTS)
    working.say(wording.ASSUME(size=Amount(sway.assumed, A_MOMENT), span=sway.reference.span.name))
    working.show(sway.moments[sway.reference])
    working.show(sway.distance, label=wording.THAT_SWAY)
    for end, moment in sway.moments.items():
        is_repeat = not end.is_first and end.far in sway.moments
        if end.span is not sway.reference.span and not is_repeat:
            working.show(moment)
    working.say_once(wording.DISTRIBUTE_SWAY)
    show_table(sway.distribution, limit)
    working.say(wording.SWAY_HOLDING(distance=sway.distance))
    _show_holding(sway.holding)
