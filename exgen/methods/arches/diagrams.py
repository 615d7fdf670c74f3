"""The closing moment diagram of a lone arch, with the working of each value that is printed on it."""

from dataclasses import replace

from exgen.derivation.expressions import At, length
from exgen.derivation.wording import Sentence
from exgen.figures.ordinates import notable_ordinates
from exgen.figures.teaching.graphs import Diagram, Peak
from exgen.mechanics.curves.piecewise import Side
from exgen.mechanics.scalars import format_number, is_zero
from exgen.mechanics.units import MOMENT
from exgen.methods.arches import wording
from exgen.methods.arches.against_x import moments_against_x
from exgen.methods.arches.forces import ArchForces
from exgen.methods.arches.moments import find_moment, find_turning_point, polynomial_moment, write_moment
from exgen.methods.arches.ribs import CircularRib, Rib
from exgen.methods.arches.stretches import ArchStretch, ArchWalk
from exgen.methods.statics.bodies import caption
from exgen.methods.statics.bulges import bulge_of
from exgen.methods.statics.cuts import X
from exgen.methods.statics.diagram_notes import least_visible_moment
from exgen.methods.statics.diagrams import diagram, show_diagrams
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.moment_sides import printed_sign
from exgen.methods.statics.sections import has_couple

# Two routes to a peak agree less closely than rounding error does.
_SAME_SECTION = 1e3


def show_moment_diagram(loading: Loading, rib: Rib, forces: ArchForces) -> None:
    """Those of N and V are added only if a part asks for one. The working has written out the `rib`."""
    working = loading.working
    structure = loading.structure
    if structure.is_symbolic:
        return
    asked = {ask.quantities[0].name for ask in working.request.asks if ask.kind == "diagram"}
    if asked - {"M"}:
        show_diagrams(loading, "M")
        return
    for springing in (rib.springing, rib.far_springing):
        walk = forces.walk_from(springing)
        is_first = springing == rib.springing
        ordinates = _ordinates_to_find(walk, skips_crown=is_first or _has_crown_moment(forces.walk_from(rib.springing)))
        if ordinates:
            working.step(wording.FOR_DIAGRAM(member=walk.member.name))
            if not forces.has_shown(walk.rib):
                _introduce_far_half(walk)
            values = [_in_words(stretch, x) for stretch, xs in ordinates.items() for x in xs]
            working.say(wording.STILL_NEEDED(values=values))
        for stretch, xs in ordinates.items():
            _find_ordinates(stretch, xs)
    working.step(wording.MOMENT_DIAGRAM)
    if asked:
        _explain_shape(loading, forces.walk_from(rib.springing))
        working.draw(lambda: moments_against_x(loading), diagrams="M")
        return
    title = caption(wording.MOMENT_CAPTION(unit=structure.units.unit(MOMENT).label), structure)
    working.draw(lambda: _with_positions(loading, diagram(loading, "M", title)), diagrams="M")


def _with_positions(loading: Loading, drawn: Diagram) -> Diagram:
    """Each peak whose position is asked for is marked with it."""
    structure = loading.structure
    peaks = list(drawn.peaks)
    for quantity in loading.working.answers:
        if quantity.name in ("at_max_M", "at_min_M"):
            position = loading.forces.value(quantity)
            start = structure.member(quantity.member).start
            label = f"{format_number(position)} {structure.units.length} across from {start}"
            peaks.append(Peak(quantity.member, position, label))
    return replace(drawn, peaks=peaks)


def _explain_shape(loading: Loading, walk: ArchWalk) -> None:
    """Where the moment is zero, and which way it bulges under point loads. `walk` is along the first half."""
    working = loading.working
    structure = loading.structure
    rib = walk.rib
    hinges = [rib.springing, rib.crown, rib.far_springing] if rib.has_crown_hinge else []
    if hinges and not any(has_couple(loading, joint) for joint in hinges):
        working.say(wording.ZERO_AT_HINGES(joints=hinges))
        if walk.fields_shown and not isinstance(rib, CircularRib):
            label = wording.AT_CROWN_HINGE(member=walk.member.name, joint=rib.crown)
            last = walk.stretches[-1]
            working.check(label, At(polynomial_moment(last).collected(), X, length(last.high)))
    sides = set()
    for member in structure.members:
        for piece in loading.forces.field(member.name, "M").pieces:
            sides.add(printed_sign(structure, member, None) * bulge_of(piece, loading.forces.scale * piece.end))
    if sides == {-1} and rib.place_of(rib.crown)[1] > 0 and not structure.line_loads:
        working.say(wording.THRUST_BULGES)


def _has_crown_moment(walk: ArchWalk) -> bool:
    """Whether this half has given the moment at the crown, and no couple makes that of the other half differ."""
    is_found = any(is_zero(x - walk.span, walk.span) for x in walk.moments_found)
    return is_found and not has_couple(walk.loading, walk.rib.crown)


def _in_words(stretch: ArchStretch, x: float) -> Sentence:
    walk = stretch.walk
    if is_zero(x - walk.span, walk.span):
        return wording.THE_CROWN(joint=walk.member.end if walk.is_forward else walk.member.start)
    if is_zero(x - stretch.low, walk.span) or is_zero(x - stretch.high, walk.span):
        return wording.THE_BREAK(x=x)
    return wording.THE_PEAK(low=stretch.low, high=stretch.high)


def _introduce_far_half(walk: ArchWalk) -> None:
    working = walk.loading.working
    working.say(wording.FROM_OTHER_END(joint=walk.near))
    if walk.rib.is_symmetric:
        working.say(wording.SAME_HEIGHT)
    else:
        walk.rib.show(working)


def _ordinates_to_find(walk: ArchWalk, *, skips_crown: bool) -> dict[ArchStretch, list[float]]:
    """The x of each one that the diagram prints and the working has not found, by its interval."""
    loading = walk.loading
    scale = loading.forces.scale * walk.span
    curve = loading.forces.field(walk.member.name, "M")
    behind: Side = "before" if walk.is_forward else "after"
    ahead: Side = "after" if walk.is_forward else "before"
    known = [*walk.moments_found, *([walk.span] if skips_crown else [])]
    ordinates: dict[ArchStretch, list[float]] = {}
    printed = notable_ordinates(curve, scale, with_zeros=False, least_peak=least_visible_moment(loading))
    for position, size in sorted(printed, key=lambda at: walk.x_of(at[0])):
        x = walk.x_of(position)
        is_behind = is_zero(curve(position, behind) - size, scale)
        if is_behind and any(is_zero(x - other, _SAME_SECTION * walk.span) for other in known):
            continue
        known.append(x)
        stretch = walk.stretch_at(position, behind if is_behind else ahead)
        assert isinstance(stretch, ArchStretch)
        ordinates.setdefault(stretch, []).append(x)
    return ordinates


def _find_ordinates(stretch: ArchStretch, xs: list[float]) -> None:
    walk = stretch.walk
    interval = wording.INTERVAL_FROM(low=stretch.low, high=stretch.high, joint=walk.near)
    if walk.fields_shown:
        walk.loading.working.say(wording.WRITTEN_ABOVE(interval=interval))
    else:
        write_moment(stretch, wording.AS_LABEL(words=interval))
    for x in xs:
        if is_zero(x - stretch.low, walk.span) or is_zero(x - stretch.high, walk.span):
            find_moment(stretch, length(x), label=wording.AT_END_OF_INTERVAL(x=x))
        else:
            find_moment(stretch, find_turning_point(stretch, x), label=wording.AT_PEAK)
