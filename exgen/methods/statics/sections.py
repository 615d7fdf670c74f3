"""Writing out the internal forces: as functions of x, and at single sections."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from exgen.derivation.expressions import At, Expr, length
from exgen.derivation.graph import Extent
from exgen.derivation.measures import A_LENGTH, Amount
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.loads import JointLoad, PointLoad
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero
from exgen.methods.statics import wording
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.cut_balance import state_balance
from exgen.methods.statics.cut_drawing import cut_sketch
from exgen.methods.statics.cut_notes import explain_piece
from exgen.methods.statics.cuts import Stretch, Walk, X
from exgen.methods.statics.geometry import difference, sign_of
from exgen.methods.statics.loading import Loading, source_of


def walks_along(loading: Loading) -> list[Walk] | None:
    """The members of a level beam under one x, from the end at which they start. None if they do not run one way."""
    structure = loading.structure
    following = {member.start: member for member in structure.members}
    first = set(following) - {member.end for member in structure.members}
    if not is_level_beam(structure) or len(first) != 1 or len(following) != len(structure.members):
        return None
    walks: list[Walk] = []
    joint = first.pop()
    offset: float = 0
    while joint in following and len(walks) < len(following):
        walks.append(Walk(loading, following[joint], joint, offset))
        offset = offset + walks[-1].span
        joint = following[joint].end
    is_one_way = len({walk.turn for walk in walks}) == 1
    return walks if is_one_way and len(walks) == len(following) else None


def explain_cutting(loading: Loading, fields: str) -> None:
    """How a cut gives its forces, the first time that one is made."""
    working = loading.working
    working.say_once(wording.HOW_TO_CUT)
    working.use_signs(Sign.AXES, Sign.BENDING)
    if "N" in fields:
        working.use_signs(Sign.AXIAL)


def show_stretch(stretch: Stretch, fields: str, *, is_one_of_several: bool = False) -> None:
    """The free body of one interval, and its functions."""
    working = stretch.walk.loading.working
    piece = stretch.kept or stretch
    sketch = partial(cut_sketch, piece, fields, wording.INTERVAL(low=stretch.low, high=stretch.high))
    opening = [wording.INTERVAL_OPENING(low=stretch.low, high=stretch.high)] if is_one_of_several else []
    if stretch.walk.heading.is_square and any(cut_load.growth.number for cut_load in piece.cut_loads):
        # What is said of a varying load refers to the drawing.
        working.draw(sketch)
        working.say(*opening)
        explain_piece(piece, fields)
    else:
        explain_piece(piece, fields)
        working.draw(sketch)
        working.say(*opening)
    functions = {field: stretch.function(field) for field in fields}
    if stretch.kept:
        working.say_once(wording.KEEP_OVERHANG(joint=piece.walk.near, tip=piece.tip))
    for field, function in functions.items():
        asked = [ask.quantities for ask in working.request.asks if ask.kind == "formula" and len(ask.quantities) == 2]
        gives = [end for ends in asked for end in ends if _is_in(end, stretch, field)]
        state_balance(piece, field, function.expression)
        extent = _extent(stretch, field) if gives else None
        working.define(function, label=wording.HENCE, gives=gives, extent=extent)
    if "M" in fields and _starts_past_hinge(stretch):
        working.say(wording.CONSTANTS_CANCEL(joint=stretch.walk.near))


def _starts_past_hinge(stretch: Stretch) -> bool:
    """Whether x is zero at a hinge, beyond which the piece has forces whose moments about it cancel."""
    walk = stretch.walk
    if stretch.kept or stretch.low or not walk.behind or not walk.behind.members or len(stretch.actions) < 2:
        return False
    return walk.loading.structure.is_pinned(walk.member, walk.near) and not has_couple(walk.loading, walk.near)


def _extent(stretch: Stretch, field: str) -> Extent | None:
    """The unit and range of a formula that is asked for. One in symbols has no unit."""
    if stretch.walk.loading.structure.is_symbolic:
        return None
    holds = wording.HOLDS_FOR(low=stretch.low, high=Amount(stretch.high, A_LENGTH))
    return Extent(stretch.walk.measure(field), holds)


def keep_overhang(walk: Walk) -> None:
    """If the member runs out to a free end, its functions are to come from the piece beyond each cut."""
    back = Walk(walk.loading, walk.member, walk.far)
    if not back.is_from_free_end or walk.is_from_free_end:
        return
    tip = walk.offset + walk.span
    for stretch, beyond in zip(walk.stretches, reversed(back.stretches), strict=True):
        stretch.kept = replace(beyond, tip=tip)


def has_one_moment(loading: Loading, joint: str) -> bool:
    """Whether just two members meet there, one on each side, with no couple to make their sagging moments differ."""
    structure = loading.structure
    members = structure.members_at(joint)
    if len(members) != 2 or any(member.is_bar or member.arch for member in members):
        return False
    here, _ = structure.joints[joint]
    ends = [member.end if member.start == joint else member.start for member in members]
    first, second = (float(difference(structure.joints[end][0], here)) for end in ends)
    return first * second < 0 and not has_couple(loading, joint)


def has_couple(loading: Loading, joint: str) -> bool:
    """From a support or a load."""
    structure = loading.structure
    members = {member.name for member in structure.members_at(joint)}
    for load in structure.concentrated_loads:
        if isinstance(load, PointLoad) and load.m and load.member in members:
            if name_at(loading, structure.member(load.member), load.at) == joint:
                return True
        elif isinstance(load, JointLoad) and load.m and load.joint == joint:
            return True
    return Quantity("Rm", (joint,)) in loading.restraints


def _is_in(quantity: Quantity, stretch: Stretch, field: str) -> bool:
    walk = stretch.walk
    if quantity.name != field or quantity.member != walk.member.name:
        return False
    return walk.stretch_at(quantity.position, quantity.side).low == stretch.low


def curve_of(walk: Walk, field: str) -> Piecewise:
    """The working's functions as one curve, in the member's positions and the solver's signs."""
    pieces = []
    for stretch in walk.stretches:
        expanded = stretch.function(field).expanded
        assert expanded is not None
        start, end = sorted((walk.position_of(stretch.low), walk.position_of(stretch.high)), key=float)
        curve = expanded.polynomial(X).shifted(walk.x_of(0), 1 if walk.is_forward else -1)
        pieces.append(Piece(start, end, curve * walk.solver_sign(field)))
    return Piecewise(tuple(pieces if walk.is_forward else reversed(pieces)))


def name_at(loading: Loading, member: Member, position: float) -> str:
    """The joint or the marked section that is there, if any."""
    span = loading.structure.axis(member).span
    names = {member.start: 0, member.end: span}
    names |= {mark.label: mark.at for mark in loading.working.request.sections if mark.member == member.name}
    return next((name for name, at in names.items() if name and is_zero(at - position, span)), "")


def section_symbol(loading: Loading, field: str, name: str) -> str:
    """Such as M_B. At a fixed support that is the name of the reaction, so the bending moment is a plain M."""
    symbol = loading.case.field_symbol(field)
    if not name or (field == "M" and Quantity("Rm", (name,)) in loading.restraints):
        return symbol + loading.case.tag
    return f"{symbol}_{{{name}}}{loading.case.tag}"


def value_from_function(stretch: Stretch, field: str, x: float) -> Value:
    """A line that puts one x into a function that is already written out."""
    walk = stretch.walk
    name = name_at(walk.loading, walk.member, walk.position_of(x))
    label = wording.AT_NAMED(name=name, x=x) if name else wording.AT_X(x=x)
    if name and len(walk.loading.written) > 1:
        label = wording.IN_MEMBER_AT(member=walk.member.name, name=name, x=x)
    symbol = section_symbol(walk.loading, field, name)
    # On an overhang, the forces times their arms say more than the multiplied-out form does.
    size = At(stretch.function(field).expression, X, length(x)) if stretch.kept else ordinate(stretch, field, x)
    return walk.loading.working.find(symbol, size, walk.measure(field), label=label)


def value_all_along(stretch: Stretch, field: str) -> Value:
    """A force that is asked of a whole member goes by the member's name."""
    walk = stretch.walk
    symbol = section_symbol(walk.loading, field, walk.member.name)
    label = wording.ALL_ALONG(member=walk.member.name)
    return walk.loading.working.find(symbol, stretch.function(field), walk.measure(field), label=label)


def ordinate(stretch: Stretch, field: str, x: float) -> Expr:
    return stretch.function(field).at(X, length(x))


def values_at_cut(walk: Walk, position: float, side: str | None, fields: Sequence[str]) -> dict[str, Value]:
    """A step that cuts a member at one place, and finds the forces there."""
    loading = walk.loading
    working = loading.working
    member = walk.member.name
    name = name_at(loading, walk.member, position)
    cut = walk.stretch_at(position, side).cut_at(walk.x_of(position))
    kept = {walk.near: wording.KEEP_BEYOND, walk.far: wording.KEEP_TO_JOINT}.get(name, wording.KEEP_PIECE)
    working.step(
        _section_title(walk, name, position), kept(member=member, joint=walk.near, name=name, side=_side(walk))
    )
    is_bare_slope = loading.geometry.is_sloping(walk.member) and not loading.structure.loads_on(member)
    is_constant = is_bare_slope and "M" not in fields and name in (walk.near, walk.far)
    if is_constant:
        # The diagrams need both, and this free body shows both.
        fields = "NV"
        working.say(wording.SAME_ALL_ALONG(member=member))
    if list(fields) == ["M"] and load_at(walk, position) and name not in (walk.near, walk.far):
        working.say(wording.KEEP_TO_LOAD)
    explain_cutting(loading, "".join(fields))
    explain_piece(cut, "".join(fields))
    expressions = {field: cut.expression(field) for field in fields}
    working.draw(partial(cut_sketch, cut, "".join(fields), wording.PIECE, name))
    values = {}
    for field, expression in expressions.items():
        state_balance(cut, field, expression)
        symbol = section_symbol(loading, field, member if is_constant else name)
        values[field] = working.find(symbol, expression, walk.measure(field), label=wording.HENCE)
        if is_constant:
            loading.constants[member, field] = values[field]
    return values


def _side(walk: Walk) -> Sentence:
    """Where the piece lies, as seen from the far end of its member."""
    joints = walk.loading.structure.joints
    run, rise = map(difference, joints[walk.far], joints[walk.near])
    return wording.SIDES[(sign_of(run), 0) if run else (0, sign_of(rise))]


def load_at(walk: Walk, position: float) -> PointLoad | None:
    for load in walk.loading.structure.loads_on(walk.member.name):
        if isinstance(load, PointLoad) and (load.fx or load.fy) and is_zero(load.at - position, walk.span):
            return load
    return None


def _section_title(walk: Walk, name: str, position: float) -> Sentence:
    member = walk.member
    if name in (member.start, member.end):
        return wording.SECTION_BESIDE(member=member.name, joint=name)
    if name:
        return wording.SECTION_NAMED(name=name)
    load = load_at(walk, position)
    if load:
        return wording.SECTION_UNDER(load=source_of(load).words)
    return wording.SECTION_FROM(distance=Amount(position, A_LENGTH), joint=member.start)
