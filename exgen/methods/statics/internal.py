"""Answering all that is asked about N, V and M, once the reactions are known."""

from collections.abc import Sequence

from exgen.derivation.expressions import Given, length
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_MOMENT, CLOCKWISE, TENSION
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.mechanics.loads import LineLoad
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.methods.arches.forces import ArchForces
from exgen.methods.numeric.forces import ALONG_MEMBERS, field_of
from exgen.methods.statics import wording
from exgen.methods.statics.cuts import Stretch, Walk
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.ordinates import tabulate_ordinates
from exgen.methods.statics.peaks import find_contraflexure, find_extreme
from exgen.methods.statics.reactions import answer_reactions
from exgen.methods.statics.sections import (
    explain_cutting,
    keep_overhang,
    ordinate,
    show_stretch,
    value_all_along,
    value_from_function,
    values_at_cut,
    walks_along,
)
from exgen.methods.unsuitable import Unsuitable

_AT_SECTIONS = ("N", "V", "M", "end_moment")


def answer_forces(loading: Loading, *, every_interval: bool = False) -> None:
    """Answers what is still open of the reactions, the internal forces and the geometry.

    A force at one section is found by a cut there, and a peak from the functions of its own member. With
    `every_interval`, or for a diagram, the functions of all the members are written out first.
    """
    answer_reactions(loading)
    _answer_bars(loading)
    ArchForces(loading).answer()
    answer_from_functions(loading, _write_functions(loading, every_interval=every_interval))


def answer_from_functions(loading: Loading, written: dict[str, Walk], tabulated: str = "") -> None:
    """Answers the rest, once the functions of the `written` members are set out.

    A table of ordinates has the fields whose diagrams are asked for, and any others that are to be `tabulated`.
    """
    working = loading.working
    _answer_sections(loading, written)
    for quantity in working.open(*ALONG_MEMBERS):
        if quantity.name == "contraflexure":
            find_contraflexure(written[quantity.member], quantity)
        elif quantity.name not in _AT_SECTIONS and quantity in working.open():
            find_extreme(written[quantity.member], quantity)
    _answer_diagrams(loading, written, tabulated)
    _answer_geometry(loading)
    working.read_forces = lambda quantity: _read(loading, written, quantity)


def _in_parts_of_kind(loading: Loading, *kinds: str) -> list[Quantity]:
    """Those that are open, and stand for a whole interval."""
    asks = [ask for ask in loading.working.request.asks if ask.kind in kinds and len(ask.quantities) > 1]
    whole = {quantity for ask in asks for quantity in ask.quantities if quantity.name in ("N", "V", "M")}
    return [quantity for quantity in loading.working.open(*ALONG_MEMBERS) if quantity in whole and quantity.side]


def _write_functions(loading: Loading, *, every_interval: bool) -> dict[str, Walk]:
    """Gives the members whose functions are now written out."""
    asked = loading.working.open(*ALONG_MEMBERS)
    for_intervals = _in_parts_of_kind(loading, "diagram", "formula")
    needing = [quantity for quantity in asked if quantity.name not in _AT_SECTIONS or quantity in for_intervals]
    if every_interval:
        needing = asked
    if not needing:
        return {}
    names = {field_of(quantity) for quantity in needing}
    if "M" in names:
        names.add("V")
    fields = "".join(field for field in "NVM" if field in names)
    needed = {quantity.member for quantity in needing}
    straight = [member for member in loading.structure.members if not member.is_bar and not member.arch]
    members = [member for member in straight if every_interval or member.name in needed]
    walks = walks_along(loading) if len(members) == len(loading.structure.members) else None
    # A beam that was taken apart keeps its parts for a diagram.
    parts = loading.parts if _in_parts_of_kind(loading, "diagram") else {}
    if parts:
        walks = None
    in_x = {quantity.member for quantity in _in_parts_of_kind(loading, "formula")}
    if walks and not for_intervals and _is_simpler_backward(walks):
        return {walks[0].member.name: _write_backward(walks[0], fields)}
    if walks and not any(walk.offset for walk in walks if walk.member.name in in_x):
        title = wording.INTERNAL_FORCES
        if len(walks) == len(walks[0].stretches) == 1:
            title = wording.INTERNAL_FORCES_IN(member=walks[0].member.name)
        loading.working.step(title, wording.X_FROM(joint=walks[0].near))
        _write_walks(walks, fields)
        return {walk.member.name: walk for walk in walks}
    from_start = in_x | {quantity.member for quantity in needing if quantity.name.startswith(("at_", "contra"))}
    written = {}
    for member in members:
        own = parts.get(member.name, loading)
        written[member.name] = write_member(own, member, fields, from_start=member.name in from_start)
    return written


def _is_simpler_backward(walks: Sequence[Walk]) -> bool:
    """Whether it is a lone span whose one load tapers to nothing at its far end, where fewer forces act."""
    walk, *others = walks
    loads = walk.loading.structure.loads
    if others or len(loads) != 1 or not isinstance(loads[0], LineLoad) or loads[0].w[1]:
        return False
    is_whole = loads[0].extent(walk.span) == (0, walk.span)
    return is_whole and Walk(walk.loading, walk.member, walk.far).forces_behind() < walk.forces_behind()


def _write_backward(forward: Walk, fields: str) -> Walk:
    walk = Walk(forward.loading, forward.member, forward.far)
    walk.loading.working.step(wording.INTERNAL_FORCES_IN(member=walk.member.name), wording.X_FROM(joint=walk.near))
    walk.loading.working.say(wording.FROM_THIN_END)
    _write_walks([walk], fields)
    return walk


def write_member(loading: Loading, member: Member, fields: str, *, from_start: bool) -> Walk:
    """A step for its functions, with x from its first joint or else from the side that has fewer forces."""
    walk = Walk(loading, member, member.start) if from_start else Walk.from_simpler_side(loading, member)
    where = wording.X_ALONG(joint=walk.near, member=member.name)
    loading.working.step(wording.INTERNAL_FORCES_IN(member=member.name), where)
    if not from_start and walk.behind and walk.forces_behind() < Walk(loading, member, walk.far).forces_behind():
        loading.working.say_once(wording.FEWER_FORCES(joint=walk.near))
    _write_walks([walk], fields)
    return walk


def _write_walks(walks: Sequence[Walk], fields: str) -> None:
    loading = walks[0].loading
    explain_cutting(loading, fields)
    if float(walks[0].heading.way[0]) < 0 and "V" in fields:
        loading.working.say_once(wording.X_LEFTWARD)
    for walk in walks:
        walk.fields_shown = fields
        walk.loading.written[walk.member.name] = walk
        if walk is not walks[0]:
            keep_overhang(walk)
        for stretch in walk.stretches:
            show_stretch(stretch, fields, is_one_of_several=len(walks) > 1 or len(walk.stretches) > 1)


def _section_of(loading: Loading, quantity: Quantity) -> tuple[float, str | None]:
    """Its position and side."""
    if quantity.name == "end_moment":
        member = loading.structure.member(quantity.member)
        return (0 if quantity.joint == member.start else loading.structure.axis(member).span), None
    return (quantity.position, quantity.side) if quantity.has_position else (0, None)


def _answer_sections(loading: Loading, written: dict[str, Walk]) -> None:
    working = loading.working
    for_intervals = _in_parts_of_kind(loading, "diagram", "formula")
    alone = {ask.quantities[0] for ask in working.request.asks if len(ask.quantities) == 1}
    asked = [each for each in working.open(*_AT_SECTIONS) if each in alone or each not in for_intervals]
    by_section: dict[tuple[str, float, str | None], list[Quantity]] = {}
    for quantity in asked:
        by_section.setdefault((quantity.member, *_section_of(loading, quantity)), []).append(quantity)
    shown = {field_of(quantity) for quantity in asked if _is_written(written, quantity)}
    if shown:
        working.step(wording.VALUES_ASKED)
    for (name, position, side), quantities in sorted(by_section.items(), key=lambda item: item[0][0] not in written):
        fields = [field for field in "NVM" if field in map(field_of, quantities)]
        if all(_is_written(written, quantity) for quantity in quantities):
            walk = written[name]
            stretch = walk.stretch_at(position, side)
            values = {field: _value_at(stretch, field, position, quantities) for field in fields}
        else:
            walk = _simpler_walk(loading.parts.get(name, loading), loading.structure.member(name), position)
            values = values_at_cut(walk, position, side, fields)
        for quantity in quantities:
            _answer_section(walk, quantity, values[field_of(quantity)])


def _value_at(stretch: Stretch, field: str, position: float, asked: Sequence[Quantity]) -> Value:
    walk = stretch.walk
    is_of_whole_member = Quantity(field, (walk.member.name,)) in asked
    if is_of_whole_member and not walk.loading.structure.loads_on(walk.member.name) and field != "M":
        return value_all_along(stretch, field)
    return value_from_function(stretch, field, walk.x_of(position))


def _is_written(written: dict[str, Walk], quantity: Quantity) -> bool:
    return quantity.member in written and field_of(quantity) in written[quantity.member].fields_shown


def _simpler_walk(loading: Loading, member: Member, position: float) -> Walk:
    """From the side of a section that has fewer forces on it."""
    forward = Walk(loading, member, member.start)
    if forward.behind is None:
        return forward

    def forces_up_to_section(walk: Walk) -> int:
        x = float(walk.x_of(position))
        loads = loading.structure.loads_on(member.name)
        passed = [load for load in loads if any(float(walk.x_of(stop)) < x for stop in load.stops(walk.span))]
        return walk.forces_behind() + len(passed)

    return min(forward, Walk(loading, member, member.end), key=forces_up_to_section)


def _answer_section(walk: Walk, quantity: Quantity, value: Value) -> None:
    working = walk.loading.working
    sign = walk.solver_sign(field_of(quantity))
    if quantity.name != "end_moment":
        working.answer(quantity, value, sign)
        return
    member = walk.member
    is_at_start = quantity.joint == member.start
    far = member.end if is_at_start else member.start
    label = wording.END_MOMENT(joint=quantity.joint, member=member.name)
    clockwise = (sign if is_at_start else -sign) * value
    symbol = f"M_{{{quantity.joint}{far}}}"
    working.answer(quantity, working.find(symbol, clockwise, A_MOMENT.sensed(CLOCKWISE), label=label))


def _answer_diagrams(loading: Loading, written: dict[str, Walk], tabulated: str) -> None:
    """What is left open by now are the ends of intervals, for diagrams and for formulas in x."""
    working = loading.working
    in_diagrams = _in_parts_of_kind(loading, "diagram")
    if in_diagrams:
        fields = "".join(field for field in "NVM" if field in tabulated or field in map(field_of, in_diagrams))
        tabulate_ordinates(list(written.values()), fields)
    for quantity in working.open("N", "V", "M"):
        walk = written[quantity.member]
        stretch = walk.stretch_at(quantity.position, quantity.side)
        size = ordinate(stretch, quantity.name, walk.x_of(quantity.position))
        working.answer(quantity, size, walk.solver_sign(quantity.name))


def _answer_bars(loading: Loading) -> None:
    """A bar among members that bend. A truss has methods of its own."""
    working = loading.working
    for quantity in working.open(*ALONG_MEMBERS):
        if not loading.structure.member(quantity.member).is_bar:
            continue
        if loading.structure.is_symbolic:
            raise Unsuitable(f"it finds the force in the bar {quantity.member} only in numbers.")
        quoted = Given(loading.forces.value(quantity), Role.QUOTED)
        if field_of(quantity) == "N" and not quantity.name.startswith("at_"):
            symbol = f"N_{{{quantity.member}}}"
            working.answer(quantity, working.find(symbol, quoted, A_FORCE.sensed(TENSION), label=wording.QUOTED_BAR))
        else:
            working.answer(quantity, quoted)


def _answer_geometry(loading: Loading) -> None:
    working = loading.working
    for quantity in working.open("length", "height"):
        member = loading.structure.member(quantity.member)
        axis = loading.structure.axis(member)
        if quantity.name == "height":
            height = length(axis.point(quantity.position)[1])
            working.answer(quantity, working.find("y", height, A_LENGTH, label=wording.MEMBER_HEIGHT))
        elif member.arch:
            working.answer(quantity, length(axis.span))
        else:
            working.answer(quantity, loading.geometry.line(member).length)


def _read(loading: Loading, written: dict[str, Walk], quantity: Quantity) -> float:
    """From the functions that the student is shown, where there are any, so that a key is checked against those."""
    if quantity.name in ("N", "V", "M") and quantity.has_position and _is_written(written, quantity):
        walk = written[quantity.member]
        stretch = walk.stretch_at(quantity.position, quantity.side)
        size = ordinate(stretch, quantity.name, walk.x_of(quantity.position))
        return walk.solver_sign(quantity.name) * size.number
    return loading.forces.value(quantity)
