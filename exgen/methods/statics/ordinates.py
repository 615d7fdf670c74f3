"""The table of ordinates from which diagrams are drawn, and the causes of their jumps."""

from collections.abc import Sequence
from itertools import pairwise

from exgen.derivation.expressions import ZERO
from exgen.derivation.measures import A_LENGTH, Amount
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import FORCE, MOMENT
from exgen.methods.statics import wording
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.cuts import Stretch, Walk, X
from exgen.methods.statics.equilibrium_terms import Action
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.sections import has_couple, has_one_moment, ordinate


def tabulate_ordinates(walks: Sequence[Walk], fields: str) -> None:
    """A step that answers the ordinates which diagram parts ask for."""
    working = walks[0].loading.working
    units = working.structure.units
    working.step(
        wording.ORDINATES,
        wording.ORDINATES_HOW,
        wording.ORDINATE_UNITS(force=units.unit(FORCE).label, moment=units.unit(MOMENT).label),
    )
    stretches = [stretch for walk in walks for stretch in walk.stretches]
    header: list[object] = [wording.INTERVAL_HEADING]
    for field in fields:
        header += [wording.AT_START(field=field), wording.AT_END(field=field)]
        if _has_room_for_shapes(fields):
            header.append(wording.SHAPE(field=field))
    has_one_x = all(walk.offset for walk in walks[1:])
    if has_one_x and float(walks[0].heading.way[0]) < 0:
        working.say(wording.STARTS_AT_RIGHT)
    if any(ask.kind == "diagram" for ask in working.request.asks):
        _tabulate_as_asked(header, walks, fields)
    else:
        rows = []
        for stretch in stretches:
            interval = _interval_in_x(stretch, has_one_x=has_one_x)
            rows.append([interval, *_cells(stretch, fields, (stretch.low, stretch.high))])
        working.table(header, rows)
    if not _has_room_for_shapes(fields) and _only_moment_curves(stretches):
        working.say(wording.FORCES_ARE_STRAIGHT)
    for field in fields:
        causes = [cause for pair in pairwise(stretches) for cause in _causes_of_jump(*pair, field)]
        if causes:
            working.say(wording.JUMPS(field=field, causes=causes))
    if is_level_beam(working.structure) and not has_one_x:
        _explain_joints(walks, fields)
    if "N" in fields and "M" in fields:
        _explain_bends(walks)


def _tabulate_as_asked(header: list[object], walks: Sequence[Walk], fields: str) -> None:
    """The sheet measures each interval from its member's first joint, whichever end the working's x runs from."""
    loading = walks[0].loading
    rows = []
    for walk in walks:
        ahead = 1 if walk.is_forward else -1
        for stretch in walk.stretches[::ahead]:
            first, last = (stretch.low, stretch.high)[::ahead]
            name = wording.AS_ON_SHEET if walk.is_forward and not walk.offset else wording.AS_ON_SHEET_WITH_X
            start = walk.position_of(first)
            end = Amount(walk.position_of(last), A_LENGTH)
            interval = name(member=walk.member.name, start=start, end=end, first=first, last=last)
            rows.append([interval, *_cells(stretch, fields, (first, last))])
    if not all(walk.is_forward for walk in walks):
        loading.working.say(wording.FROM_FIRST_JOINT)
    loading.working.table(header, rows)
    turned = [walk.member.name for walk in walks if loading.geometry.column_sign(walk.member) < 0]
    if turned and "M" in fields:
        loading.working.say(wording.SHEET_HAS_OTHER_SIGN(members=turned))


def _explain_joints(walks: Sequence[Walk], fields: str) -> None:
    """Of a beam whose members each have their own x."""
    working = walks[0].loading.working
    structure = working.structure
    inner = [joint for joint in structure.joints if sum(joint in (walk.near, walk.far) for walk in walks) == 2]
    loaded = {load.joint for load in structure.loads if isinstance(load, JointLoad)}
    held = [joint for joint in inner if joint in structure.supports and joint not in loaded]
    if held and "V" in fields:
        working.say(wording.JUMPS_AT_SUPPORTS(joints=held))
    for joint in inner:
        if "M" in fields and joint in structure.hinges and not has_couple(Loading.of(working), joint):
            working.say(wording.NONE_AT_HINGES(joint=joint))


def _explain_bends(walks: Sequence[Walk]) -> None:
    for first, second in pairwise(walks):
        loading = Loading.of(first.loading.working)
        is_bent = first.heading.turned_left().along(second.heading) is not ZERO
        for joint in {first.near, first.far} & {second.near, second.far}:
            is_pinned = any(loading.structure.is_pinned(walk.member, joint) for walk in (first, second))
            if is_bent and has_one_moment(loading, joint) and not is_pinned:
                loading.working.say_once(wording.AT_A_BEND(joint=joint))


def _only_moment_curves(stretches: Sequence[Stretch]) -> bool:
    curved = {field for field in "NVM" for stretch in stretches if degree_of(stretch, field) > 1}
    return curved == {"M"}


def _has_room_for_shapes(fields: str) -> bool:
    return len(fields) < 3


def _interval_in_x(stretch: Stretch, *, has_one_x: bool) -> Sentence:
    walk = stretch.walk
    interval = wording.X_CELL if has_one_x else wording.MEMBER_CELL
    if not has_one_x and len(walk.stretches) == 1:
        interval = wording.WHOLE_MEMBER_CELL
    return interval(member=walk.member.name, start=walk.near, end=walk.far, low=stretch.low, high=stretch.high)


def _cells(stretch: Stretch, fields: str, ends: tuple[float, float]) -> list[object]:
    cells: list[object] = []
    for field in fields:
        for x in ends:
            value = Value("", ordinate(stretch, field, x), stretch.walk.measure(field))
            _answer_with(value, stretch, field, x)
            cells.append(value)
        if _has_room_for_shapes(fields):
            cells.append(wording.SHAPES[degree_of(stretch, field)])
    return cells


def _answer_with(value: Value, stretch: Stretch, field: str, x: float) -> None:
    walk = stretch.walk
    working = walk.loading.working
    for quantity in working.open(field):
        if _is_at(quantity, stretch, x):
            working.answer(quantity, value, walk.solver_sign(field))


def _is_at(quantity: Quantity, stretch: Stretch, x: float) -> bool:
    walk = stretch.walk
    if quantity.member != walk.member.name or not quantity.has_position:
        return False
    is_there = abs(float(walk.x_of(quantity.position) - x)) <= 1e-9 * float(walk.span)
    return is_there and walk.stretch_at(quantity.position, quantity.side) is stretch


def degree_of(stretch: Stretch, field: str) -> int:
    """The highest power of x in its function."""
    expanded = stretch.function(field).expanded
    assert expanded is not None
    powers = [power for power, size in enumerate(expanded.polynomial(X).coefficients) if size]
    return max(powers, default=0)


def _causes_of_jump(before: Stretch, after: Stretch, field: str) -> list[Sentence]:
    """Only where the second runs on from the first, along one line and under one x."""
    if before.high != after.low or before.walk.heading.way != after.walk.heading.way:
        return []
    earlier = {action.source.thing for action in before.actions}
    here = before.walk.point(before.high)
    new = [action for action in after.actions if action.source.thing not in earlier and _is_near(action.at, here)]
    causes = {action.source.thing: action.source.words for action in new if _changes(action, after.walk, field)}
    return list(causes.values())


def _is_near(first: tuple[float, float], second: tuple[float, float]) -> bool:
    return all(abs(float(a - b)) <= 1e-9 * (1 + abs(float(a))) for a, b in zip(first, second, strict=True))


def _changes(action: Action, walk: Walk, field: str) -> bool:
    if field == "M":
        return action.bearing is None
    bearing = walk.heading if field == "N" else walk.heading.turned_left()
    return bool(action.along(bearing).number)
