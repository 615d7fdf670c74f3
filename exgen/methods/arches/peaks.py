"""Where a force is greatest or least along an arch, and where the moment changes sign.

The moment peaks where dM/dx = 0, or at the end of an interval. Floats pick the winner, and its rivals are tried first.
"""

from typing import NamedTuple

from exgen.derivation.expressions import Expr, Given, length
from exgen.derivation.measures import A_LENGTH
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.loads import PointLoad
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.units import MOMENT
from exgen.methods.arches import wording
from exgen.methods.arches.moments import find_moment, find_turning_point, find_zero, polynomial_moment, write_moments
from exgen.methods.arches.ribs import CircularRib
from exgen.methods.arches.sections import find_at_section
from exgen.methods.arches.stretches import ArchStretch, ArchWalk
from exgen.methods.numeric.forces import field_of
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.cuts import X
from exgen.methods.statics.loading import source_of
from exgen.methods.statics.peaks import place_of
from exgen.methods.statics.sections import load_at, ordinate
from exgen.methods.unsuitable import Unsuitable

# Two routes to a turning point agree less closely than rounding error does.
_SAME_SECTION = 1e3
# A turning point is told from its neighbours at this share of the way to the nearer end of its interval.
_BESIDE = 0.01


class _Section(NamedTuple):
    """`is_inside` tells a turning point or a root from the end of an interval."""

    stretch: ArchStretch
    x: float
    is_inside: bool

    @property
    def moment(self) -> float:
        """Sagging positive. It only chooses the way and the words."""
        return float(ordinate(self.stretch, "M", self.x).number)


def peak_title(walk: ArchWalk, quantity: Quantity) -> Sentence:
    member = walk.member.name
    field = field_of(quantity)
    if quantity.name == "contraflexure":
        return statics_wording.CONTRAFLEXURE(member=member)
    is_greatest = _is_greatest(walk, quantity)
    if field == "M" and (_peak_moment(walk, quantity) > 0) == is_greatest:
        return (statics_wording.GREATEST_SAGGING if is_greatest else statics_wording.GREATEST_HOGGING)(member=member)
    if field == "N":
        return (wording.LEAST_THRUST if is_greatest else wording.GREATEST_THRUST)(member=member)
    symbol = "Q" if field == "V" else field
    return (statics_wording.GREATEST if is_greatest else statics_wording.LEAST)(field=symbol, member=member)


def _peak_moment(walk: ArchWalk, quantity: Quantity) -> float:
    """Sagging positive. It only chooses the words."""
    if isinstance(walk.rib, CircularRib):
        return walk.solver_sign("M") * walk.loading.forces.value(_size_of(quantity))
    return _section_of(walk, quantity).moment


def _is_greatest(walk: ArchWalk, quantity: Quantity) -> bool:
    return ("max" in quantity.name) == (walk.solver_sign(field_of(quantity)) > 0)


def _size_of(quantity: Quantity) -> Quantity:
    """max_M(AC), for itself or for at_max_M(AC)."""
    return Quantity(quantity.name.removeprefix("at_"), quantity.arguments)


def _position_of(quantity: Quantity) -> Quantity:
    """at_max_M(AC), for itself or for max_M(AC). A point of contraflexure is a position already."""
    if quantity.name == "contraflexure":
        return quantity
    return Quantity(f"at_{_size_of(quantity).name}", quantity.arguments)


def find_peak(walk: ArchWalk, quantity: Quantity) -> None:
    """In the present step."""
    is_moment = field_of(quantity) == "M"
    is_polynomial = is_moment and not isinstance(walk.rib, CircularRib)
    if walk.loading.structure.is_symbolic and not is_polynomial:
        raise Unsuitable(f"it finds {quantity} on an arch only in numbers.")
    if not is_moment:
        _find_force_by_trial(walk, quantity)
        return
    write_moments(walk)
    section = _section_of(walk, quantity)
    if quantity.name == "contraflexure":
        _answer_position(walk, quantity, _zero(section))
        return
    is_greatest = _is_greatest(walk, quantity)
    working = walk.loading.working
    symbol = r"M_{\max}" if is_greatest else r"M_{\min}"
    if section.is_inside and _rivals(section, is_greatest=is_greatest):
        _try_rivals(section, is_greatest=is_greatest)
        x, peak = _try_turning_point(section, statics_wording.PEAK_SYMBOL)
        working.say(wording.LAST_IS_HIGHEST if is_greatest else wording.LAST_IS_LOWEST)
        _answer_position(walk, _position_of(quantity), x, is_restated=True)
        size = working.find(symbol, peak, walk.measure("M"))
    else:
        x = _only_turning_point(section) if section.is_inside else _best_end(section, is_greatest=is_greatest)
        _answer_position(walk, _position_of(quantity), x)
        size = find_moment(section.stretch, x, symbol)
    working.answer(_size_of(quantity), size, walk.solver_sign("M"))


def _section_of(walk: ArchWalk, quantity: Quantity) -> _Section:
    """Of a peak of the moment, or of a point of contraflexure."""
    if isinstance(walk.rib, CircularRib):
        position = walk.loading.forces.value(_position_of(quantity))
        stretch = walk.stretch_at(position, _side_of_peak(walk, quantity, position))
        x = walk.x_of(position)
        is_inside = not any(is_zero(x - end, walk.span) for end in (stretch.low, stretch.high))
    else:
        stretch, x, is_inside = place_of(walk, quantity)
    assert isinstance(stretch, ArchStretch)
    section = _Section(stretch, x, is_inside)
    # Where two intervals give the same moment, the earlier has the shorter formula.
    earlier = _Section(next(each for each in walk.arch_stretches() if each.holds(x)), x, is_inside)
    return earlier if is_zero(earlier.moment - section.moment, abs(section.moment)) else section


def _side_of_peak(walk: ArchWalk, quantity: Quantity, position: float) -> str:
    """Where the force jumps, the peak is on one side of the jump."""
    if quantity.name == "contraflexure":
        return "after"
    forces = walk.loading.forces
    curve = forces.field(walk.member.name, field_of(quantity))
    peak = forces.value(_size_of(quantity))
    is_before = abs(curve(position, "before") - peak) < abs(curve(position, "after") - peak)
    return "before" if is_before else "after"


def _zero(section: _Section) -> Expr:
    stretch = section.stretch
    working = stretch.walk.loading.working
    if not section.is_inside:
        working.say(statics_wording.MOMENT_JUMPS_ACROSS)
        return length(section.x)
    working.say(statics_wording.MOMENT_CROSSES(low=stretch.low, high=stretch.high))
    return find_zero(stretch, section.x)


def _only_turning_point(section: _Section) -> Expr:
    stretch = section.stretch
    stretch.walk.loading.working.say(wording.PEAK_WHERE_LEVEL(low=stretch.low, high=stretch.high))
    return find_turning_point(stretch, section.x)


def _try_rivals(winner: _Section, *, is_greatest: bool) -> None:
    """Every place but the winner's."""
    walk = winner.stretch.walk
    walk.loading.working.say_once(wording.TWO_KINDS_OF_PEAK)
    rivals = _rivals(winner, is_greatest=is_greatest)
    with_turning_point = [section.stretch for section in (winner, *rivals) if section.is_inside]
    for stretch in walk.arch_stretches():
        if stretch not in with_turning_point:
            _rule_out(stretch, is_greatest=is_greatest)
    for rival in rivals:
        if rival.is_inside:
            _try_turning_point(rival)
        else:
            find_moment(rival.stretch, length(rival.x), label=_label_of_end(rival))


def _rule_out(stretch: ArchStretch, *, is_greatest: bool) -> None:
    """An interval with no peak inside it. A parabola's root is worked out, since a student may take it for one."""
    working = stretch.walk.loading.working
    ends = {"low": stretch.low, "high": stretch.high}
    root = _vertex(stretch)
    if root is None or stretch.holds(root):
        working.say((wording.NO_CREST if is_greatest else wording.NO_TROUGH)(**ends))
        return
    working.say(wording.TRY_INTERVAL(**ends))
    find_turning_point(stretch, root)
    working.say(wording.ROOT_OUTSIDE(**ends))


def _vertex(stretch: ArchStretch) -> float | None:
    """The x at which M(x) is level, if that is a parabola."""
    if isinstance(stretch.walk.rib, CircularRib):
        return None
    sizes = polynomial_moment(stretch).polynomial(X).coefficients
    return -sizes[1] / (2 * sizes[2]) if len(sizes) == 3 and sizes[2] else None


def _try_turning_point(section: _Section, symbol: str = "M") -> tuple[Expr, Value]:
    """Its x, and the moment there."""
    stretch = section.stretch
    stretch.walk.loading.working.say(wording.TRY_INTERVAL(low=stretch.low, high=stretch.high))
    x = find_turning_point(stretch, section.x)
    return x, find_moment(stretch, x, symbol)


def _load_at(section: _Section) -> PointLoad | None:
    walk = section.stretch.walk
    return load_at(walk, walk.position_of(section.x))


def _label_of_end(section: _Section) -> Sentence:
    load = _load_at(section)
    if load and not load.m:
        return wording.UNDER_LOAD(load=source_of(load).words, x=section.x)
    return wording.END_OF_INTERVAL(x=section.x)


def _rivals(winner: _Section, *, is_greatest: bool) -> list[_Section]:
    """The other turning points of its kind, and the ends of intervals that have a moment. Symbols cannot be ranked."""
    walk = winner.stretch.walk
    if walk.loading.structure.is_symbolic:
        return []
    scale = walk.loading.forces.scale * walk.span
    turning = _turning_points(walk, is_greatest=is_greatest)
    others = [each for each in turning if not is_zero(each.x - winner.x, _SAME_SECTION * walk.span)]
    ends: list[_Section] = []
    for stretch in walk.arch_stretches():
        for x in (stretch.low, stretch.high):
            end = _Section(stretch, x, is_inside=False)
            is_repeat = bool(ends) and ends[-1].x == x and is_zero(ends[-1].moment - end.moment, scale)
            if not is_repeat and not is_zero(end.moment, scale):
                ends.append(end)
    return [*others, *ends]


def _turning_points(walk: ArchWalk, *, is_greatest: bool) -> list[_Section]:
    """The crests of the sagging moment, or else its troughs."""
    if walk.loading.structure.is_symbolic:
        return []
    sign = walk.solver_sign("M") * (1 if is_greatest else -1)
    forces = walk.loading.forces
    found = []
    for start, end, curve in forces.field(walk.member.name, "M").pieces:
        for position in curve.turning_points(start, end):
            room = min(position - start, end - position)
            if is_zero(room, _SAME_SECTION * walk.span) or is_zero(curve(position), forces.scale * walk.span):
                continue
            if sign * curve(position) > sign * curve(position + _BESIDE * room):
                stretch = walk.stretch_at(position)
                assert isinstance(stretch, ArchStretch)
                found.append(_Section(stretch, walk.x_of(position), is_inside=True))
    return found


def _best_end(section: _Section, *, is_greatest: bool) -> Expr:
    """Shows that no turning point will do, and lists the moment at the ends of the intervals."""
    walk = section.stretch.walk
    working = walk.loading.working
    turning = _turning_points(walk, is_greatest=is_greatest)
    if turning:
        working.say_once(wording.TWO_KINDS_OF_PEAK)
    for rival in turning:
        _try_turning_point(rival)
    working.say_once(_why_at_an_end(walk, is_greatest=is_greatest))
    inner_ends = [stretch.high for stretch in walk.stretches[:-1]]
    is_hinged = walk.rib.has_crown_hinge and walk.near in working.structure.supports
    at_ends = [ordinate(walk.stretches[0], "M", 0), ordinate(walk.stretches[-1], "M", walk.span)]
    is_only_inner_end = len(inner_ends) == 1 and is_zero(inner_ends[0] - section.x, walk.span)
    if is_hinged and is_only_inner_end and all(is_zero(end.number, abs(section.moment)) for end in at_ends):
        load = _load_at(section)
        why = wording.PEAK_UNDER_LOAD if load else wording.ONLY_ONE_END
        words = source_of(load).words if load else ""
        working.say(why(joint=walk.near, crown=walk.rib.crown, load=words, x=section.x))
        return length(section.x)
    rows = []
    for stretch in walk.stretches:
        ends = [Value("", ordinate(stretch, "M", x), walk.measure("M")) for x in (stretch.low, stretch.high)]
        rows.append([statics_wording.INTERVAL_CELL(member=walk.member.name, low=stretch.low, high=stretch.high), *ends])
    unit = working.structure.units.unit(MOMENT).label
    working.table([statics_wording.INTERVAL_HEADING, wording.AT_START(unit=unit), wording.AT_END(unit=unit)], rows)
    return length(section.x)


def _why_at_an_end(walk: ArchWalk, *, is_greatest: bool) -> Sentence:
    rib = walk.rib
    stretches = walk.arch_stretches()
    if isinstance(rib, CircularRib):
        is_thrust_alone = all(not each.cut_loads and each.horizontal_force().number > 0 for each in stretches)
        if is_greatest and is_thrust_alone and rib.bulge > 0:
            return wording.ONLY_TROUGHS_ON_CIRCLE
        return wording.PEAK_AT_AN_END
    polynomials = [polynomial_moment(stretch).polynomial(X).coefficients for stretch in stretches]
    sign = 1 if is_greatest else -1
    if all(len(sizes) == 3 and sign * float(sizes[2]) > 0 for sizes in polynomials):
        return wording.ONLY_TROUGHS if is_greatest else wording.ONLY_CRESTS
    return wording.PEAK_AT_AN_END


def _answer_position(walk: ArchWalk, quantity: Quantity, x: Expr, *, is_restated: bool = False) -> None:
    """A position is asked from the member's first joint. One that `is_restated` has a line even if it is just x."""
    working = walk.loading.working
    if quantity not in working.open():
        return
    start = length(walk.x_of(0))
    position = x - start if walk.is_forward else start - x
    if is_restated or not isinstance(position, Value):
        position = working.find("s", position, A_LENGTH, label=wording.PLACE_FROM(joint=walk.member.start))
    working.answer(quantity, position)


def _find_force_by_trial(walk: ArchWalk, quantity: Quantity) -> None:
    """The peak of the normal thrust or of the radial shear."""
    working = walk.loading.working
    position = walk.loading.forces.value(_position_of(quantity))
    working.say_once(wording.BY_TRIAL)
    x = working.find("x", Given(walk.x_of(position), Role.QUOTED), A_LENGTH)
    _answer_position(walk, _position_of(quantity), x)
    field = field_of(quantity)
    found = find_at_section(walk.cut_at(position, _side_of_peak(walk, quantity, position)), "", [field])
    working.answer(_size_of(quantity), found[field], walk.sign_of_found(field))
