"""A piece cut from a truss: its equations, and its drawings."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from exgen.derivation.values import Relation
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Dot, Ghost, Line, LineStyle, Mark
from exgen.figures.teaching.scene import vector
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.methods.numeric.parts import part_of
from exgen.methods.statics.bodies import caption, lever_arms
from exgen.methods.statics.equilibrium_terms import (
    Action,
    force_sum,
    horizontal_balance,
    moment_balance,
    vertical_balance,
)
from exgen.methods.trusses import wording
from exgen.methods.trusses.bars import Bars, cut_bars, end_within
from exgen.methods.trusses.components import has_two_moments, how_moment_is_taken, split_sketch, without_moment
from exgen.methods.trusses.cuts import HORIZONTALLY, Balance, Moments, bars_in

# How far the line of a cut runs on past its outer bars, as a share of the truss's height.
_OVERRUN = 0.15
# A piece of no more joints than this is drawn small, so that its equation can stand beside it.
_FEW_JOINTS = 4
# And so is a whole truss of no more bars than this.
_FEW_BARS = 11


def piece_relation(bars: Bars, side: Collection[str], balance: Balance) -> Relation:
    actions = _entering_actions(bars, side, balance)
    if isinstance(balance, Moments):
        return moment_balance(actions, balance.name, balance.centre)
    if balance.across:
        bearing = bars.pull(balance.across, balance.across.start).bearing
        assert bearing is not None, "A bar's pull is a force."
        return Relation(wording.ACROSS_BALANCE(bar=balance.across.name), force_sum(actions, bearing.turned_left()))
    return horizontal_balance(actions) if balance == HORIZONTALLY else vertical_balance(actions)


def _entering_actions(bars: Bars, side: Collection[str], balance: Balance) -> list[Action]:
    """A bar whose line passes through the centre is left out whole, not as two components that cancel."""
    entering = bars_in(bars.structure, balance, cut_bars(bars.structure, side))
    bars.show_lengths(entering)
    return [*bars.outside_actions(side), *(bars.pull(bar, end_within(bar, side)) for bar in entering)]


def explain_components(bars: Bars, side: Collection[str], balance: Balance) -> None:
    """How the force in each sloping bar enters the equation, and why any load does not."""
    working = bars.working
    for bar in _sloping_bars(bars, side, balance):
        bars.explain_resolving(bar)
        if isinstance(balance, Moments):
            working.say(*how_moment_is_taken(bars, bar, end_within(bar, side), balance))
    if isinstance(balance, Moments):
        working.say(*without_moment(bars.outside_actions(side), balance))


def _sloping_bars(bars: Bars, side: Collection[str], balance: Balance) -> list[Member]:
    entering = bars_in(bars.structure, balance, cut_bars(bars.structure, side))
    return list(filter(bars.loading.geometry.is_sloping, entering))


def piece_drawing(
    bars: Bars, side: Collection[str], balance: Balance, also_sloped: Sequence[Member] = ()
) -> Sketch | Row:
    """The free body and, beside it, each force whose two parts both have a moment.

    `also_sloped` are cut bars whose slopes a later equation needs.
    """
    piece = _piece_sketch(bars, side, balance, also_sloped)
    if not isinstance(balance, Moments):
        return piece
    ends = {bar: end_within(bar, side) for bar in _sloping_bars(bars, side, balance)}
    split = [bar for bar, joint in ends.items() if has_two_moments(bars.structure, bar, joint, balance)]
    if not split:
        return piece
    return Row("", [piece, *(split_sketch(bars, bar, ends[bar], balance) for bar in split)])


def _piece_sketch(bars: Bars, side: Collection[str], balance: Balance, also_sloped: Sequence[Member]) -> Sketch:
    """With the slopes and lever arms that this balance uses."""
    structure = bars.structure
    cut = cut_bars(structure, side)
    marks = bars.marks_on(side, sloped=[*bars_in(structure, balance, cut), *also_sloped])
    title = wording.PIECE
    if isinstance(balance, Moments):
        title = wording.PIECE_WITH_ARMS(centre=balance.name)
        marks += lever_arms(_entering_actions(bars, side, balance), balance.centre, structure)
        marks += _centre_marks(structure, side, balance)
    size = Size.HALF if len(side) <= _FEW_JOINTS else Size.FULL
    scale_of = structure if size is Size.FULL else None
    piece = part_of(structure, side)
    return Sketch(caption(title, structure), piece, marks, supports=False, size=size, scale_of=scale_of)


def _centre_marks(structure: Structure, side: Collection[str], moments: Moments) -> list[Mark]:
    """A centre beyond the piece is reached by the faint lines of the bars that pass through it."""
    if moments.name in side:
        return [Dot(moments.centre)]
    aiming = [bar for bar in cut_bars(structure, side) if moments.leaves_out(structure, bar)]
    lines = [Member(end_within(bar, side), moments.name, is_bar=True) for bar in aiming]
    joints = {line.start: structure.joints[line.start] for line in lines} | {moments.name: moments.centre}
    faint = replace(part_of(structure, []), joints=joints, members=lines)
    return [Dot(moments.centre, moments.name), Ghost(faint)]


def cut_sketch(structure: Structure, side: Collection[str]) -> Sketch:
    """The whole truss, with a line through the middles of the cut bars."""
    middles = [_middle(structure, bar) for bar in cut_bars(structure, side)]
    heights = [float(y) for _, y in structure.joints.values()]
    overrun = _OVERRUN * (max(heights) - min(heights))
    # The line runs between the two middles that are farthest apart.
    first = max(middles, key=lambda middle: max(abs(middle - other) for other in middles))
    middles.sort(key=lambda middle: abs(middle - first))
    last = middles[-1]
    before = _beyond(first, middles[min(1, len(middles) - 1)], overrun)
    after = _beyond(last, middles[max(-2, -len(middles))], overrun)
    points: list[Point] = [(point.real, point.imag) for point in (before, *middles, after)]
    line = Line(points, LineStyle.ACCENT_DASHED)
    return Sketch(caption(wording.CUT_DRAWN, structure), structure, [line], loads=False, size=size_of_whole(structure))


def size_of_whole(structure: Structure) -> Size:
    return Size.HALF if len(structure.members) <= _FEW_BARS else Size.FULL


def _middle(structure: Structure, bar: Member) -> complex:
    return (vector(structure.joints[bar.start]) + vector(structure.joints[bar.end])) / 2


def _beyond(end: complex, inner: complex, distance: float) -> complex:
    if end == inner:
        return end + distance * 1j
    return end + distance * (end - inner) / abs(end - inner)
