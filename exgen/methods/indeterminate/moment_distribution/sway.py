"""The correction for sway: a table for each assumed sway, and the correction factors."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from exgen.derivation.expressions import ONE, Expr, Given, Letter, Term, total
from exgen.derivation.measures import A_LENGTH, A_MOMENT, A_NUMBER, RIGHTWARD, UPWARD, Amount, Measure
from exgen.derivation.tags import Role, Source, SwayCorrection
from exgen.derivation.values import Relation, System, Unknown, Value
from exgen.mechanics.units import LENGTH, MOMENT
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.moment_distribution.cycles import Distribution, Locked
from exgen.methods.indeterminate.moment_distribution.props import (
    Holding,
    find_holding_forces,
    holding_of,
    name_of,
    prop_joint,
    show_holding,
)
from exgen.methods.indeterminate.moment_distribution.sketches import Shift, locked_sketch
from exgen.methods.indeterminate.moment_distribution.stopping import round_limit
from exgen.methods.indeterminate.moment_distribution.table import Row, overhang_moments, show_table, write_rows
from exgen.methods.indeterminate.slope_deflection.translations import chord_turn, movement_of
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT
from exgen.methods.indeterminate.spans.cases import coefficient
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.span import End, Span, keeps_ei
from exgen.methods.statics.geometry import sign_of

# The assumed moment is a power of ten. This makes it 100 where the holding force times the length is 40 to 400.
_ASSUMED_SHARE = 0.8


@dataclass(frozen=True, eq=False)
class AssumedSway:
    """One run moved by `distance`, which gives the end `reference` a fixed-end moment of the size `assumed`.

    Where EI is a symbol, `distance` is EI times the sway.
    `multiple` is the correction factor: how many times this sway the structure really has.
    """

    run: Run
    reference: End
    assumed: Given
    distance: Value
    moments: Mapping[End, Value]
    distribution: Distribution
    holding: Holding
    multiple: Unknown

    @property
    def shift(self) -> Shift:
        return Shift(self.run, self.distance.number, self.distribution, self.multiple.symbol)


def correct_for_sway(held: Distribution, runs: Sequence[Run]) -> list[AssumedSway]:
    """The steps from the table with the `runs` held to the correction factors. There are none if no prop is needed."""
    assembly = held.layout.assembly
    working = assembly.loading.working
    holding = find_holding_forces(held, runs)
    greatest = max(abs(force.number) for force in holding.forces.values())
    if not greatest:
        working.say(wording.NO_PROP_NEEDED)
        return []
    sways = [_assume_sway(held, runs, run, greatest) for run in runs]
    relations = []
    for run in runs:
        corrections = [sway.multiple * sway.holding.forces[run] for sway in sways]
        label = wording.PROP_AT(joint=prop_joint(run)) if len(runs) > 1 else None
        relations.append(Relation(label, total([holding.forces[run], *corrections])))
    # It is solved before the tables are written, since each one's limit depends on its factor.
    system = System(relations, [sway.multiple for sway in sways])
    for sway in sways:
        _show_sway(sway)
    working.step(wording.CORRECTION, wording.ONE_CORRECTION if len(runs) == 1 else wording.CORRECTIONS)
    working.show_system(system)
    if len(sways) == 1:
        (sway,) = sways
        working.show(_distance(sway.run, "", sway.multiple * sway.distance), label=wording.REAL_SWAY)
    return sways


def add_sways(held: Distribution, sways: Sequence[AssumedSway]) -> dict[End, Value]:
    """The table that gives the final moments."""
    layout = held.layout
    working = layout.assembly.loading.working
    rows = [Row(wording.HELD_ROW, {**held.finals, **overhang_moments(held)})]
    terms: dict[End, list[Expr]] = {end: [moment] for end, moment in held.finals.items()}
    for sway in sways:
        scaled = {}
        for end, moment in sway.distribution.finals.items():
            source = Source(SwayCorrection(sway.run), wording.THE_SWAY)
            scaled[end] = Value("", Term(sway.multiple * moment, source), AN_END_MOMENT)
            terms[end].append(scaled[end])
        rows.append(Row(wording.SCALED_ROW(multiple=sway.multiple, tag=sway.distribution.tag), scaled))
    finals = {end: Value(end.symbol("M"), total(each), AN_END_MOMENT) for end, each in terms.items()}
    rows.append(Row(wording.FINAL_ROW, {**finals, **overhang_moments(held)}))
    working.say(wording.ADD_SWAY(unit=working.structure.units.unit(A_MOMENT.dimension).label))
    write_rows(layout, rows)
    return finals


def _stiffness_of(span: Span) -> Expr:
    """What multiplies an assumed sway's `distance`."""
    if not keeps_ei(span.loading.structure):
        return span.rigidity
    ratio = span.rigidity.number
    return ONE if ratio == 1 else Given(ratio, Role.STIFFNESS)


def _distance(run: Run, tag: str, size: Expr) -> Value:
    senses = RIGHTWARD if run.is_level else UPWARD
    if keeps_ei(run.assembly.loading.structure):
        return Value(rf"EI\,Δ{tag}", size, Measure(MOMENT.times(LENGTH, 2), senses))
    return Value(f"Δ{tag}", size, A_LENGTH.sensed(senses))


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
    size = assumed * reference.span.length**2 / (multiple_for(reference) * _stiffness_of(reference.span))
    distance = _distance(run, tag, size)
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
            size = sign * (multiple * _stiffness_of(span) * distance / span.length**2)
            size = Term(size, Source((span, "sway"), wording.THE_SWAY_MOMENT(span=span.name)))
        moments[end] = Value(end.symbol(r"\text{FEM}" + tag), size, AN_END_MOMENT)
    distribution = Distribution(layout, held.factors, [Locked(wording.LOADS_ROW, moments)], tag, is_loaded=False)
    multiple = Unknown("c" if is_only else f"c_{{{number}}}", A_NUMBER)
    return AssumedSway(
        run, reference, assumed, distance, moments, distribution, holding_of(distribution, runs), multiple
    )


def _show_sway(sway: AssumedSway) -> None:
    run = sway.run
    layout = sway.distribution.layout
    working = layout.assembly.loading.working
    distance = Letter("Δ" + sway.distribution.tag)
    working.step(wording.SWAY_STEP(part=name_of(run)))
    working.draw(partial(locked_sketch, sway.shift, sway.moments))
    working.say((wording.PUSH_RIGHT if run.is_level else wording.PUSH_UP)(part=name_of(run), distance=distance))
    working.say_once(wording.SWAY_MOMENTS)
    if any(layout.is_propped(end.span) for end in sway.moments):
        working.say_once(wording.PROPPED_SWAY_MOMENTS)
    working.say(wording.ASSUME(size=Amount(sway.assumed, A_MOMENT), span=sway.reference.span.name))
    chosen = [end for end in sway.moments if end.span is sway.reference.span]
    for end in chosen:
        working.show(sway.moments[end])
    working.show(sway.distance, label=wording.THAT_SWAY)
    for end, moment in sway.moments.items():
        if end not in chosen:
            working.show(moment)
    working.say_once(wording.DISTRIBUTE_SWAY)
    limit = working.request.stop_at
    show_table(sway.distribution, round_limit(limit / max(1, abs(sway.multiple.number))) if limit else None)
    working.say(wording.SWAY_HOLDING(distance=distance))
    show_holding(sway.holding)
