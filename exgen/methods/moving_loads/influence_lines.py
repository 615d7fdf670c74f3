"""Influence lines of determinate structures, and the worst that a moving load can do."""

from exgen.derivation.expressions import length
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.loads import AxleTrain
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.units import FORCE
from exgen.methods.moving_loads import wording
from exgen.methods.moving_loads.absolute import find_absolute_maximum
from exgen.methods.moving_loads.axles import place_axles
from exgen.methods.moving_loads.checks import check_by_other_piece, check_by_statics
from exgen.methods.moving_loads.deriving import Lines
from exgen.methods.moving_loads.line import Deck, InfluenceLine
from exgen.methods.moving_loads.standing import Axle, Placed, Standing
from exgen.methods.moving_loads.truss_lines import panel_cut
from exgen.methods.moving_loads.uniform import place_uniform
from exgen.methods.numeric.equations import Statics
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.loading import Case
from exgen.methods.unsuitable import Unsuitable


def by_influence_lines(working: Working) -> None:
    structure = working.structure
    asked = working.open("influence", "moving_max", "moving_min", "critical_section")
    if not asked:
        raise Unsuitable("nothing is asked about an influence line or a moving load.")
    if structure.is_symbolic:
        raise Unsuitable("it places a moving load only in numbers.")
    Statics(structure).require_determinate()
    deck = Deck(working)
    working.plan(wording.PLAN(origin=structure.deck[0]))
    plan_placing(working)
    answer_lengths(working)
    lines = Lines(deck)
    placings: list[tuple[InfluenceLine, Placed]] = []
    for quantity in asked:
        if quantity in working.answers:
            continue
        if quantity.effect.name == "max_M" and quantity.name in ("moving_max", "critical_section"):
            find_absolute_maximum(deck, quantity)
            continue
        line = lines.of(quantity.effect)
        if quantity.name in ("moving_max", "moving_min"):
            placings.append((line, place(line, quantity)))
    working.at_the_close(lambda: _check(lines, placings))


def answer_lengths(working: Working) -> None:
    for quantity in working.open("length"):
        working.answer(quantity, length(working.structure.axis(quantity.member).span))


def plan_placing(working: Working) -> None:
    asked = working.open("moving_max", "moving_min", "critical_section")
    loads = [working.structure.moving[quantity.moving_load] for quantity in asked]
    if any(isinstance(load, AxleTrain) for load in loads):
        working.plan(wording.PLAN_AXLES)
    if not all(isinstance(load, AxleTrain) for load in loads):
        working.plan(wording.PLAN_UNIFORM)


def open_extreme(line: InfluenceLine, quantity: Quantity) -> tuple[int, str]:
    """Starts the step for a worst effect. Gives its sign in the working, and its symbol."""
    sign = line.sign if quantity.name == "moving_max" else -line.sign
    working = line.deck.working
    title = _title(line, sign)
    if len(working.structure.moving) > 1:
        is_vehicle = isinstance(working.structure.moving[quantity.moving_load], AxleTrain)
        title = (wording.UNDER_THE_VEHICLE if is_vehicle else wording.UNDER_THE_UNIFORM_LOAD)(title=title)
    working.step(title)
    return sign, rf"\{'max' if sign > 0 else 'min'} {line.symbol}"


def place(line: InfluenceLine, quantity: Quantity) -> Placed:
    working = line.deck.working
    load = working.structure.moving[quantity.moving_load]
    sign, symbol = open_extreme(line, quantity)
    if isinstance(load, AxleTrain):
        placed = place_axles(line, load, sign, symbol)
    else:
        placed = place_uniform(line, load, sign, symbol)
    working.answer(quantity, placed.value, line.sign)
    return placed


def _title(line: InfluenceLine, sign: int) -> Sentence:
    effect = line.effect
    if effect.name == "N" and line.deck.working.structure.member(effect.member).is_bar:
        return (wording.GREATEST_TENSION if sign > 0 else wording.GREATEST_COMPRESSION)(bar=effect.member)
    return (wording.GREATEST if sign > 0 else wording.LEAST)(effect=line.words)


def _check(lines: Lines, placings: list[tuple[InfluenceLine, Placed]]) -> None:
    """A line that was quoted from statics has no second route."""
    loading = lines.loading
    if loading is None:
        return
    structure = loading.structure
    if is_level_beam(structure):
        check_beam(list(lines.derived.values()), placings)
        return
    for line in reversed(lines.derived.values()):
        is_bar_force = line.effect.name == "N" and all(member.is_bar for member in structure.members)
        cut = panel_cut(structure, structure.member(line.effect.member)) if is_bar_force else None
        if cut:
            check_by_other_piece(line, loading, cut)
            return


def check_beam(lines: list[InfluenceLine], placings: list[tuple[InfluenceLine, Placed]]) -> None:
    """The last result that statics can confirm, or else an ordinate of the last such line, at an end if it can be."""
    for line, placed in reversed(placings):
        if line.effect.name in ("M", "Ry") and placed.value.stored:
            check_by_statics(line, placed, Case())
            return
    for line in reversed(lines):
        if line.effect.name in ("M", "Ry") and not is_zero(line.curve.peak()):
            x = next(x for x in (line.deck.length, *line.edges) if line.ordinate(x).stored)
            check_by_statics(line, Placed(Standing([Axle(x, 1)], label="1"), line.ordinate(x)), Case(per=FORCE))
            return
