"""The movements of a primary structure that is a cantilever or a simple span, from the table of standard cases."""

from collections.abc import Mapping, Sequence
from itertools import combinations

from exgen.derivation.expressions import EI, At, Given, Power, Sum, Term, nodes_of
from exgen.derivation.measures import Amount, Measure, Numbers
from exgen.derivation.tags import Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.model import Structure, is_rigid
from exgen.mechanics.units import MOMENT, RIGIDITY, STIFFNESSES
from exgen.methods.deflections.level_beam import Spread
from exgen.methods.deflections.table.cases import Case, cases_of
from exgen.methods.deflections.table.entries import Kind
from exgen.methods.deflections.table.span import Movement, Span
from exgen.methods.deflections.table.writing import write_movements
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.compatibility import Movements, displacement_quantity
from exgen.methods.indeterminate.force_method.curling import curls_evenly, find_curling, find_free_curvature
from exgen.methods.indeterminate.force_method.moment_parts import AN_INTENSITY
from exgen.methods.indeterminate.force_method.primary import (
    Release,
    flexibility_measure,
    flexibility_symbol,
    primary_structure,
)
from exgen.methods.indeterminate.force_method.yielding import (
    OF_THE_BEAM,
    add_yielding,
    find_yielding,
    is_upright_spring,
)
from exgen.methods.statics.geometry import difference, sign_of
from exgen.methods.statics.patches import intensity
from exgen.methods.unsuitable import Unsuitable

# Beyond this many, the table's lines are more work to read than a matrix of integrals.
_MOST_RELEASES = 4


def table_span(structure: Structure, releases: Sequence[Release]) -> Span | None:
    """The primary structure, if the table holds it and all its movements come from bending."""
    if len(releases) > _MOST_RELEASES or any(release.redundant.name not in ("Ry", "Rm") for release in releases):
        return None
    if any(member.pinned or is_rigid(member.EI) for member in structure.members):
        return None
    primary = primary_structure(structure, releases)
    if any(support.settles for support in primary.supports.values()):
        return None
    try:
        span = Span.of(primary)
    except Unsuitable:
        return None
    has_spring = any(support.has_spring for support in structure.supports.values())
    if has_spring and not _is_on_one_spring(releases):
        return None
    if structure.strains and (has_spring or not curls_evenly(structure) or _is_held_lengthwise(structure)):
        return None
    # A spring or an arc moves by a true length, which cannot be added to a multiple of 1/EI.
    is_over_symbol = span.rigidity.per and not span.rigidity.stated
    return None if is_over_symbol and (has_spring or structure.strains) else span


def _is_on_one_spring(releases: Sequence[Release]) -> bool:
    first, *others = releases
    support = first.structure.supports[first.joint]
    return not others and is_upright_spring(support) and not support.settles


def _is_held_lengthwise(beam: Structure) -> bool:
    """Whether it cannot grow freely, though its axis changes in temperature."""
    holding = [support for support in beam.supports.values() if support.type in ("pin", "fixed")]
    return len(holding) > 1 and any(heat.mean for heat in beam.temperatures)


def movements_by_table(working: Working, span: Span, releases: Sequence[Release]) -> Movements:
    """The loads come first, unless the parts ask only for flexibilities."""
    movements = Movements()
    steps = [_under_loads, _under_unit_loads]
    if working.open("flexibility") and not working.open("primary_displacement"):
        steps.reverse()
    for step in steps:
        step(working, span, releases, movements)
    return movements


def _under_loads(working: Working, span: Span, releases: Sequence[Release], movements: Movements) -> None:
    working.step(_title_under_loads(releases))
    sought = {}
    for release in releases:
        sense = _sense_under_loads(working, release, releases)
        movements.signs[release] = sense * release.sign
        movement = _movement_at(span, release, sense)
        sought[release.symbol] = movement
        meaning = wording.LET_ROTATION if release.is_couple else wording.LET_DEFLECTION
        working.say(meaning(symbol=release.symbol, joint=release.joint, sense=movement.measure.senses.positive))
    if span.beam.structure.strains:
        found = _with_curling(working, span, sought, movements)
        movements.under_loads = {release: found[release.symbol] for release in releases}
        return
    cases = _load_cases(working, span)
    found = write_movements(working, cases, sought)
    if working.structure.is_symbolic and len(cases) == len(releases) == 1:
        _work_out_lengths(working, cases[0], found[releases[0].symbol])
    if len(cases) == len(releases) == 1 and not releases[0].is_couple:
        _explain_straight_length(working, cases[0], releases[0])
    if len(releases) == 1:
        _explain_side_of_load(working, cases, releases[0])
    movements.under_loads = {release: _with_stiffness(working, span, found[release.symbol]) for release in releases}


def _with_curling(
    working: Working, span: Span, sought: Mapping[str, Movement], movements: Movements
) -> dict[str, Value]:
    """The movements from the temperature, with those from any loads added."""
    beam = span.beam.structure
    movements.curvature = find_free_curvature(working, beam)
    if not beam.loads:
        return find_curling(working, span, movements.curvature, sought)
    of_heat = {f"{symbol[:-1]},T}}": movement for symbol, movement in sought.items()}
    of_loads = {f"{symbol[:-1]},L}}": movement for symbol, movement in sought.items()}
    curled = find_curling(working, span, movements.curvature, of_heat)
    working.say(wording.LOADS_TOO)
    bent = write_movements(working, _load_cases(working, span), of_loads)
    found = {}
    for symbol, heat_symbol, load_symbol in zip(sought, of_heat, of_loads, strict=True):
        from_heat = Term(curled[heat_symbol], Source("temperature", wording.THE_TEMPERATURE))
        from_loads = Term(_with_stiffness(working, span, bent[load_symbol]), Source("loads", wording.THE_LOADS))
        found[symbol] = working.find(symbol, from_heat + from_loads, sought[symbol].measure, label=wording.IN_ALL)
    return found


def _work_out_lengths(working: Working, case: Case, movement: Value) -> None:
    """The powers and brackets of a formula, where its a is a fraction of the span."""
    nodes = [node for node in nodes_of(movement.expression) if isinstance(node, Power | Sum)]
    values = [wording.WORKED_LENGTH(length=node, size=Amount(node)) for node in nodes if case.a in nodes_of(node)]
    if values and case.a is not case.length:
        working.say(wording.LENGTHS_WORKED(values=values))


def _explain_straight_length(working: Working, case: Case, release: Release) -> None:
    """Few tables give the tip's deflection under a line load that stops short of it, so we say how it is made up."""
    span = case.span
    is_at_tip = span.wall and release.joint in (span.left, span.right)
    if not is_at_tip or case.kind in (Kind.FORCE, Kind.COUPLE) or case.a is case.length:
        return
    end_of_load = span.beam.joints[case.origin] + case.heading * case.reach
    with_the_load = -sign_of(case.size)
    deflection = case.term(Movement(end_of_load, False, with_the_load))
    slope = case.term(Movement(end_of_load, True, with_the_load * case.heading))
    working.say(wording.STRAIGHT_BEYOND(deflection=deflection, slope=slope, rest=case.length - case.a))


def _explain_side_of_load(working: Working, cases: Sequence[Case], release: Release) -> None:
    """A simple span has one formula for each side of a point load."""
    forces = [case for case in cases if case.kind is Kind.FORCE and not case.span.wall]
    if len(forces) != 1 or release.is_couple:
        return
    (case,) = forces
    joints = case.span.beam.joints
    x = case.heading * difference(joints[release.joint], joints[case.origin])
    past_load = difference(x, case.reach)
    if past_load and difference(2 * x, case.span.length):
        working.say(wording.POINT_PAST_LOAD if float(past_load) > 0 else wording.POINT_BEFORE_LOAD)


def _under_unit_loads(working: Working, span: Span, releases: Sequence[Release], movements: Movements) -> None:
    for acting in releases:
        _under_unit_load(working, span, acting, releases, movements)
    flexibilities = movements.flexibilities
    for first, second in combinations(releases, 2):
        working.say(wording.MAXWELL_SEEN(one=flexibilities[first, second], other=flexibilities[second, first]))
        working.say_once(wording.MAXWELL)


def _title_under_loads(releases: Sequence[Release]) -> Sentence:
    if len(releases) > 1:
        return wording.MOVEMENTS_UNDER_LOADS
    (only,) = releases
    if only.tie:
        return wording.DEFLECTION_WITHOUT_TIE(joint=only.joint)
    if only.structure.supports[only.joint].has_spring:
        return wording.DEFLECTION_WITHOUT_SPRING(joint=only.joint)
    return (wording.ROTATION_UNDER_LOADS if only.is_couple else wording.DEFLECTION_UNDER_LOADS)(joint=only.joint)


def _sense_under_loads(working: Working, release: Release, releases: Sequence[Release]) -> int:
    """1 for upward or anticlockwise. It is that of the part, if one asks, and otherwise that of the redundant."""
    quantity = displacement_quantity(release, releases)
    return working.asked_sign(quantity) if quantity in working.open() else release.sign


def _movement_at(span: Span, release: Release, sense: int) -> Movement:
    return Movement(span.beam.joints[release.joint], release.is_couple, sense)


def _load_cases(working: Working, span: Span) -> list[Case]:
    """Two uniform loads that cover the span between them are one over the whole, and what is left of the other."""
    structure = span.beam.structure
    spreads = sorted(map(span.beam.spread_of, structure.line_loads), key=lambda spread: float(spread.start))
    if len(spreads) != 2 or not _cover(span, *spreads):
        return cases_of(span, structure.loads)
    origin = span.wall or span.left
    near, far = spreads if origin == span.left else reversed(spreads)
    source = Source(tuple(structure.line_loads), wording.WHOLE_LINE_LOAD)
    cases = [Case(span, Kind.UNIFORM, far.first, span.length, origin, source)]
    extra = difference(near.first, far.first)
    if extra:
        source = Source((source.thing, "extra"), wording.EXTRA_LINE_LOAD(joint=origin))
        cases.append(Case(span, Kind.UNIFORM, extra, near.end - near.start, origin, source))
        whole = Amount(intensity(far.first), AN_INTENSITY)
        left_over = Numbers(intensity(near.first) - intensity(far.first))
        amount = Amount(extra, AN_INTENSITY)
        sentence = wording.MORE_NEAR if float(extra) > 0 else wording.LESS_NEAR
        working.say(sentence(whole=whole, sum=left_over, extra=amount, member=_length_under(span, near, origin)))
    return cases + cases_of(span, structure.concentrated_loads)


def _length_under(span: Span, spread: Spread, origin: str) -> object:
    """The name of the length that a load beside the origin covers."""
    inner = span.beam.joint_at(spread.end if origin == span.left else spread.start)
    return origin + inner if inner else wording.PART_BESIDE(joint=origin)


def _cover(span: Span, left: Spread, right: Spread) -> bool:
    """Whether they are uniform and downward, and meet each other and the two ends."""
    if any(spread.first != spread.last or float(spread.first) <= 0 for spread in (left, right)):
        return False
    joints = span.beam.joints
    meetings = [(joints[span.left], left.start), (left.end, right.start), (right.end, joints[span.right])]
    return not any(difference(one, other) for one, other in meetings)


def _under_unit_load(
    working: Working, span: Span, acting: Release, releases: Sequence[Release], movements: Movements
) -> None:
    title = wording.UNIT_COUPLE_AT if acting.is_couple else wording.UNIT_FORCE_AT
    working.step(title(joint=acting.joint))
    symbols = {moved: flexibility_symbol(moved, acting) for moved in releases}
    yields = acting.structure.supports[acting.joint].has_spring
    if yields:
        symbols[acting] = OF_THE_BEAM
    working.say(wording.UNIT_ALONE(redundant=acting.unknown))
    for moved, symbol in symbols.items():
        meaning = wording.FLEXIBILITY_ROTATION if moved.is_couple else wording.FLEXIBILITY_DEFLECTION
        sense = moved.measure.senses.positive
        working.say(meaning(symbol=symbol, joint=moved.joint, sense=sense))
    if acting is releases[0]:
        _explain_flexibility(working, releases)
    cases = cases_of(span, [acting.unit_load()], is_unit=True)
    sought = {symbol: _movement_at(span, moved, moved.sign) for moved, symbol in symbols.items()}
    found = write_movements(working, cases, sought, per=acting.unknown.measure.dimension)
    for moved, symbol in symbols.items():
        measure = flexibility_measure(moved, acting)
        movements.flexibilities[moved, acting] = _with_stiffness(working, span, found[symbol], measure)
    if yields:
        movements.yielding = find_yielding(working, acting)
        of_beam = movements.flexibilities[acting, acting]
        movements.flexibilities[acting, acting] = add_yielding(working, acting, of_beam, movements.yielding)


def _explain_flexibility(working: Working, releases: Sequence[Release]) -> None:
    """One that is a length over EI would otherwise read as a rotation in metres."""
    working.say(wording.FLEXIBILITY)
    structure = working.structure
    if all(release.is_couple for release in releases) and not structure.is_symbolic:
        units = structure.units
        rigidity = units.unit(RIGIDITY).label
        working.say(
            wording.ROTATION_PER_COUPLE(length=units.length, rigidity=rigidity, moment=units.unit(MOMENT).label)
        )


def _with_stiffness(working: Working, span: Span, value: Value, measure: Measure | None = None) -> Value:
    """Where the problem states EI, a line that puts it in."""
    stated: Given | None = span.rigidity.stated
    if stated is None:
        return value
    label = wording.WITH_STATED(stiffness=Amount(stated, Measure(STIFFNESSES["EI"])))
    return working.find(value.symbol, At(value, EI, stated), measure or value.measure.over(None), label=label)
