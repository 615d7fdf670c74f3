"""Checking a level beam's redundants by the second moment-area theorem, which the working has not used."""

from collections.abc import Sequence
from functools import partial

from exgen.derivation.expressions import Expr, Negation, length, total
from exgen.derivation.measures import A_LENGTH, Numbers
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.model import Structure
from exgen.mechanics.units import LENGTH, MOMENT, RIGIDITY, Dimension
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.area_drawings import parts_row, split_row, tangent_sketch
from exgen.methods.indeterminate.force_method.moment_parts import (
    COUPLE,
    UNIFORM,
    Measured,
    Side,
    measure_part,
    moment_parts,
)
from exgen.methods.statics.loading import Loading
from exgen.methods.unsuitable import Unsuitable

_COLUMNS = ((wording.HEIGHT, MOMENT), (wording.AREA, RIGIDITY), (wording.ARM, LENGTH))


def suits_areas(structure: Structure) -> bool:
    """A plain beam whose ends are held up and do not settle, with a wall or an inner support to draw a tangent at.

    A propped cantilever suits even if an end sinks.
    """
    if not _is_plain_beam(structure):
        return False
    if _is_sunk_propped_cantilever(structure):
        return True
    first, *_, last = joints_in_order(structure)
    supports = structure.supports
    if not all(end in supports and not supports[end].settles for end in (first, last)):
        return False
    return _is_wall(structure, first) or len(supports) > 2


def is_propped_cantilever(structure: Structure) -> bool:
    """With its prop at the tip, and a wall that does not turn."""
    first, *_, last = joints_in_order(structure)
    supports = structure.supports
    if set(supports) != {first, last} or not _is_wall(structure, first) or _is_wall(structure, last):
        return False
    return not supports[first].rotation


def _is_sunk_propped_cantilever(structure: Structure) -> bool:
    """Whether its prop and its wall end at different levels."""
    first, *_, last = joints_in_order(structure)
    return is_propped_cantilever(structure) and structure.supports[first].dy != structure.supports[last].dy


def joints_in_order(structure: Structure) -> list[str]:
    """From a fixed end, if there is one."""
    joints = sorted(structure.joints, key=lambda joint: float(structure.joints[joint][0]))
    return joints if _is_wall(structure, joints[0]) or not _is_wall(structure, joints[-1]) else joints[::-1]


def _is_wall(structure: Structure, joint: str) -> bool:
    return joint in structure.supports and structure.supports[joint].type == "fixed"


def _is_plain_beam(structure: Structure) -> bool:
    """A level beam of one EI, whose line loads are vertical."""
    try:
        LevelBeam.of(structure)
    except Unsuitable:
        return False
    if any(member.pinned or member.EI != structure.members[0].EI for member in structure.members):
        return False
    return all(load.direction == "y" for load in structure.line_loads)


def check_by_areas(loading: Loading, rise: Expr | None = None) -> None:
    """`rise` is what the working found for the joint at a spring or a tie, where a sunken support stands for one."""
    structure = loading.structure
    first, *inner, last = joints_in_order(structure)
    props = [joint for joint in inner if joint in structure.supports]
    if _is_sunk_propped_cantilever(structure):
        _check_sunk_prop(loading, first, last, rise)
    elif not _is_wall(structure, first):
        _check_from_tangent(loading, Side(structure, first, props[0]), Side(structure, last, props[0]), rise)
    elif props and not structure.supports[props[0]].settles:
        _check_two_props(loading, Side(structure, first, props[0]), Side(structure, last, props[0]))
    elif _is_wall(structure, last):
        _check_two_walls(loading, _plainer_side(structure, first, last))
    else:
        _check_one_prop(loading, first, last)


def _plainer_side(structure: Structure, first: str, last: str) -> Side:
    """The whole beam, from the end that needs no load to be split. From `first`, if it makes no difference."""
    sides = Side(structure, first, last), Side(structure, last, first)
    return min(sides, key=lambda side: (_stops_short(side), _falls_off(side)))


def _check_one_prop(loading: Loading, wall: str, prop: str) -> None:
    working = loading.working
    working.say(wording.AREAS_FROM_WALL(wall=wall, end=prop))
    measured = tabulate_from_prop(loading, wall, prop)
    _check_balance(working, wording.AREA_MOMENTS(centre=prop), [each.area * each.arm for each in measured])


def _check_sunk_prop(loading: Loading, wall: str, prop: str, rise: Expr | None) -> None:
    working = loading.working
    structure = loading.structure
    working.say(wording.AREAS_TO_SUNK_PROP(wall=wall, end=prop))
    working.say(wording.AGREES_WITH_SINKING(sinking=rise) if rise else wording.AGREES_WITH_SETTLEMENT)
    measured = tabulate_from_prop(loading, wall, prop)
    rigidity = LevelBeam.of(structure).rigidity(structure.members[0])
    moment = total(each.area * each.arm for each in measured)
    stiffness = rigidity.stated or rigidity.expression
    height = working.find(f"t_{{{prop}}}", moment / stiffness, A_LENGTH, label=wording.HEIGHT_OF_PROP(end=prop))
    if rise:
        working.check(wording.AS_FOUND(sinking=rise), height, length(rise.number))
        return
    working.check(wording.AS_GIVEN, height, length(structure.supports[prop].dy) - length(structure.supports[wall].dy))


def _check_two_walls(loading: Loading, side: Side) -> None:
    working = loading.working
    centre = side.support
    working.say(wording.AREAS_BETWEEN_WALLS(end=centre))
    measured = _tabulate(loading, [(side, centre)], centre)
    _check_balance(working, wording.EQUAL_AREAS, [each.area for each in measured])
    _check_balance(working, wording.AREA_MOMENTS(centre=centre), [each.area * each.arm for each in measured])


def _check_two_props(loading: Loading, at_wall: Side, beyond: Side) -> None:
    """One condition for each, since a slip in one compatibility equation leaves the other satisfied."""
    working = loading.working
    prop = at_wall.support
    first = at_wall.end + prop
    working.say(wording.AREAS_FOR_TWO(wall=at_wall.end, prop=prop, end=beyond.end))
    measured = _tabulate(loading, [(at_wall, prop), (beyond, prop)], prop)
    up_to_prop = [each.area * each.arm for each in measured if each.side is at_wall]
    _check_balance(working, wording.AREA_MOMENTS_ON(member=first, centre=prop), up_to_prop)
    span = length(beyond.span)
    arms = [span + each.arm if each.side is at_wall else span - each.arm for each in measured]
    whole = [each.area * arm for each, arm in zip(measured, arms, strict=True)]
    likewise = wording.LIKEWISE(centre=beyond.end, span=Numbers(span), first=first, second=prop + beyond.end)
    _check_balance(working, likewise, whole)


def _check_balance(working: Working, introduction: Sentence, shares: Sequence[Expr]) -> None:
    sagging = total(share for share in shares if float(share.number) > 0)
    hogging = total(-share for share in shares if float(share.number) < 0)
    working.say(introduction)
    working.check(None, sagging, hogging)


def _check_from_tangent(loading: Loading, first: Side, last: Side, rise: Expr | None) -> None:
    """The ends stand above the tangent at an inner support, which so lies below the line that joins them."""
    working = loading.working
    structure = loading.structure
    support = first.support
    working.say(wording.AREAS_FROM_TANGENT(support=support))
    either_end = wording.EITHER_END(first=first.end, last=last.end, support=support)
    measured = _tabulate(loading, [(first, first.end), (last, last.end)], either_end)
    rigidity = LevelBeam.of(structure).rigidity(structure.members[0])
    measure = A_LENGTH if rigidity.stated else A_LENGTH.over(rigidity.per)
    symbol = "d" if rise else f"δ_{{{support}}}"
    working.draw(lambda: tangent_sketch(loading, support, {first.end: heights[0], last.end: heights[1]}, symbol))
    working.say(wording.ABOVE_THE_TANGENT(support=support))
    heights = []
    for side in (first, last):
        moment = total(each.area * each.arm for each in measured if each.side is side)
        heights.append(working.find(f"t_{{{side.end}}}", moment / (rigidity.stated or rigidity.expression), measure))
    if any(float(height.number) < 0 for height in heights):
        working.say(wording.TANGENT_ABOVE)
    first_span = length(first.span, f"L_{{{first.end}{support}}}")
    last_span = length(last.span, f"L_{{{support}{last.end}}}")
    settlement = -structure.supports[support].dy
    ends = {"start": first.end, "end": last.end, "first": heights[0], "last": heights[1]}
    if not settlement:
        working.say(wording.ONE_TANGENT(support=support, first_span=first_span, last_span=last_span, **ends))
        working.check(None, heights[0] / first_span, -heights[1] / last_span)
        return
    working.say(wording.BELOW_THE_CHORD(support=support, span=first_span, **ends))
    depth = heights[0] + first_span / length(first.span + last.span, "L") * (heights[1] - heights[0])
    sinking = working.find(symbol, depth, measure, label=wording.DEPTH_OF_SUPPORT(support=support))
    if rise:
        working.check(wording.AGREES_WITH_SPRING(sinking=-rise), sinking, length(settlement))
    else:
        working.check(wording.AS_GIVEN, sinking, length(settlement))


def tabulate_from_prop(loading: Loading, wall: str, prop: str) -> list[Measured]:
    """The parts of a propped cantilever's moment diagram, with their arms from the prop."""
    return _tabulate(loading, [(_plainer_side(loading.structure, prop, wall), prop)], prop)


def _tabulate(loading: Loading, sides: Sequence[tuple[Side, str]], arms_from: object) -> list[Measured]:
    """Draws and measures the parts of each side, whose arms are from the joint that is given with it."""
    working = loading.working
    measured: list[Measured] = []
    for side, centre in sides:
        for part in moment_parts(loading, side):
            measured.append(measure_part(part, side, centre, number=len(measured) + 1))
    if not measured:
        return []
    support = measured[0].side.support
    working.say(wording.BY_PARTS(ends=[side.end for side, _ in sides], support=support))
    if any(_stops_short(side) for side, _ in sides):
        working.say(wording.LOADS_RUN_ON(support=support))
    if any(_falls_off(side) for side, _ in sides):
        working.say(wording.LOADS_TAPER(support=support))
    if len(sides) == 1 and any(_stops_short(side) or _falls_off(side) for side, _ in sides):
        working.draw(partial(split_row, measured))
    working.draw(partial(parts_row, measured))
    working.say(wording.IN_THE_TABLE(support=support, centres=arms_from))
    if any(each.part.power >= UNIFORM for each in measured):
        working.say(wording.LOAD_HEIGHT(support=support))
    powers = sorted({each.part.power for each in measured} - {COUPLE})
    for power in powers:
        shape = wording.PART_SHAPES[power]
        working.say(wording.PART_RULE(shape=shape, share=power + 1, centroid=power + 2, support=support))
    header = [_heading(loading, name, dimension) for name, dimension in _COLUMNS]
    rows = []
    for number, each in enumerate(measured, start=1):
        name = wording.NUMBERED_SHAPE(number=str(number), shape=wording.PART_SHAPES[each.part.power])
        rows.append([name, each.part.cause, *map(_worked, (each.height, each.area, each.arm))])
    working.table([wording.PART, wording.CAUSE, *header], rows)
    return measured


def _heading(loading: Loading, name: Sentence, dimension: Dimension) -> Sentence:
    structure = loading.structure
    return name if structure.is_symbolic else wording.WITH_UNIT(name=name, unit=structure.units.unit(dimension).label)


def _worked(value: Value) -> object:
    """A cell with its arithmetic, if it has any."""
    inner = value.expression.inner if isinstance(value.expression, Negation) else value.expression
    if not inner.operands:
        return value
    return wording.WORKED_CELL(numbers=Numbers(value.expression), result=Numbers(value))


def _stops_short(side: Side) -> bool:
    """Whether some line load on it does not reach the support."""
    return any(load.near for load in side.line_loads)


def _falls_off(side: Side) -> bool:
    return any(abs(float(load.at_near)) < abs(float(load.at_far)) for load in side.line_loads)
