"""The influence line of a bar, from a cut through its panel."""

import math
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

from exgen.derivation.expressions import ONE, ZERO, Expr, Given, Letter, length, nodes_of, sqrt, total
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Angle, CutBar, Dot, Force, Ghost, Mark, Note
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero
from exgen.methods.moving_loads import wording
from exgen.methods.moving_loads.line import Deck, InfluenceLine, Segment
from exgen.methods.numeric.cuts import MAX_BARS, cut_sides
from exgen.methods.numeric.parts import part_of
from exgen.methods.statics.bodies import caption, lever_arms, marks_of
from exgen.methods.statics.cuts import X
from exgen.methods.statics.equilibrium_terms import Action, arm_about, force_sum, moment_sum
from exgen.methods.statics.geometry import UP, Bearing, sign_of
from exgen.methods.statics.loading import Loading

_SAME_POINT = 1e-9


@dataclass(frozen=True)
class PanelCut:
    """A cut through `bar` and two others, between two joints of the deck. With no `centre` the others are level."""

    bar: Member
    bars: list[Member]
    left: set[str]
    left_joint: str
    right_joint: str
    centre: Point | None


def panel_cut(structure: Structure, bar: Member) -> PanelCut | None:
    if len(structure.members) > MAX_BARS:
        return None
    cuts = []
    for left in cut_sides(tuple(structure.members)):
        bars = [member for member in structure.members if (member.start in left) != (member.end in left)]
        panels = [pair for pair in pairwise(structure.deck) if (pair[0] in left) != (pair[1] in left)]
        if bar not in bars or len(bars) != 3 or len(panels) != 1 or structure.deck[0] not in left:
            continue
        first, second = (structure.axis(other) for other in bars if other != bar)
        centre = _crossing(first.point(0), first.tangent(0), second.point(0), second.tangent(0))
        own = structure.axis(bar)
        if centre is None:
            isolates = is_zero(first.tangent(0)[1]) and not is_zero(own.tangent(0)[1])
        else:
            isolates = not is_zero(arm_about(centre, own.point(0), own.tangent(0)), own.span)
        if isolates:
            cuts.append(PanelCut(bar, bars, left, *panels[0], centre))
    # A cut straight down through a panel is easier to follow than one that crosses a post.
    return min(
        cuts, key=lambda cut: sum(is_zero(structure.axis(each).tangent(0)[0]) for each in cut.bars), default=None
    )


def _crossing(first: Point, first_way: Point, second: Point, second_way: Point) -> Point | None:
    """Of two lines. The second's moment about a point of the first changes steadily along the first."""
    turning = first_way[0] * second_way[1] - first_way[1] * second_way[0]
    if is_zero(turning):
        return None
    along = arm_about(first, second, second_way) / turning
    return first[0] + along * first_way[0], first[1] + along * first_way[1]


def derive_bar_line(line: InfluenceLine, loading: Loading, cut: PanelCut) -> None:
    deck = line.deck
    working = deck.working
    working.use_signs(Sign.AXIAL)
    working.say(wording.CUT_PANEL(bars=[bar.name for bar in cut.bars]))
    working.say_once(wording.KEEP_UNLOADED_TRUSS)
    force = Letter(_force_in(cut.bar))
    if cut.centre:
        working.say(wording.MOMENT_CENTRE(centre=_centre_name(loading.structure, cut.centre), force=force))
    else:
        working.say(wording.LEVEL_CHORDS(force=force))
    if cut.centre is None and loading.geometry.is_sloping(cut.bar):
        sine = next(node for node in nodes_of(_bearing(loading, cut.bar).y) if isinstance(node, Value))
        working.show_together(sine, Value(r"1/\sin θ", 1 / sine), label=wording.SLOPE(bar=cut.bar.name))
    right = set(loading.structure.joints) - cut.left
    panel_low, panel_high = deck.joints[cut.left_joint], deck.joints[cut.right_joint]
    outer = []
    for low, high, kept, title in (
        (0, panel_low, right, wording.LEFT_OF_PANEL),
        (panel_high, deck.length, cut.left, wording.RIGHT_OF_PANEL),
    ):
        actions = loading.actions_on(part_of(loading.structure, kept))
        function = line.function(total(_per_unit(loading, cut, kept, action) * action.size for action in actions))
        piece = wording.RIGHT_PIECE if kept is right else wording.LEFT_PIECE
        working.draw(partial(piece_sketch, loading, cut, kept, actions, piece))
        working.say(title(low=low, high=high))
        outer.append(Segment(low, high, working.define(function, label=balance(loading, cut, kept, actions))))
    working.say_once(wording.WITHIN_PANEL)
    first, last = outer
    at_low = line.ordinate_on(first, panel_low)
    at_high = line.ordinate_on(last, panel_high)
    share = (X - length(panel_low)) / length(panel_high - panel_low)
    within = Segment(panel_low, panel_high, line.function(at_low + (at_high - at_low) * share))
    line.panel = within
    line.segments = [segment for segment in (first, within, last) if not deck.is_same(segment.low, segment.high)]


def _per_unit(loading: Loading, cut: PanelCut, kept: set[str], action: Action) -> Expr:
    """The bar's force for each unit of one reaction, as a single number."""
    share = Value("", bar_force(loading, cut, kept, [replace(action, size=ONE)]))
    if not share.stored:
        return ZERO
    return Value("", share) if share.stored > 0 else -Value("", -share)


def balance(loading: Loading, cut: PanelCut, kept: set[str], actions: list[Action]) -> Sentence:
    """The equation of the piece that holds the bar's force alone."""
    forces = [*actions, replace(_pull(loading, cut.bar, kept), size=Letter(_force_in(cut.bar)))]
    if cut.centre is None:
        return wording.VERTICAL_BALANCE(sum=force_sum(forces, UP))
    centre = _centre_name(loading.structure, cut.centre)
    return wording.MOMENT_BALANCE(centre=centre, sum=moment_sum(forces, cut.centre))


def bar_force(loading: Loading, cut: PanelCut, kept: set[str], actions: list[Action]) -> Expr:
    """What balances the other forces on a piece: their sum, over what a unit tension in the bar adds to that sum."""
    pull = _pull(loading, cut.bar, kept)
    if cut.centre is None:
        share = pull.along(UP)
        sign = sign_of(share.number)
        return force_sum(actions, UP if sign < 0 else UP.reversed()) / (sign * share)
    assert pull.bearing is not None
    arm = arm_about(cut.centre, pull.at, pull.bearing.way)
    return moment_sum(actions, cut.centre, -sign_of(arm)) / length(abs(arm))


def _pull(loading: Loading, bar: Member, kept: set[str]) -> Action:
    joint = bar.start if bar.start in kept else bar.end
    bearing = _bearing(loading, bar)
    source = Source(bar, wording.THE_BAR_FORCE(bar=bar.name))
    return Action(loading.structure.joints[joint], bearing if joint == bar.start else bearing.reversed(), ONE, source)


def _force_in(bar: Member) -> str:
    return f"N_{{{bar.name}}}"


def _bearing(loading: Loading, bar: Member) -> Bearing:
    """Its slope is written from its run and its rise."""
    if not loading.geometry.is_sloping(bar):
        return loading.geometry.line(bar).bearing
    axis = loading.structure.axis(bar)
    way = axis.tangent(0)
    run, rise = (length(abs(share) * axis.span) for share in way)
    span = sqrt(run**2 + rise**2)
    return Bearing.sloping(way, Value(r"\cos θ", run / span), Value(r"\sin θ", rise / span))


def unit_load_at(deck: Deck, joint: str) -> Action:
    at = deck.working.structure.joints[joint]
    mark = Force(at, (0, -1), "1", pulls=True, known=True)
    return Action(at, UP.reversed(), Given(1, Role.UNIT_LOAD), Source(joint, wording.UNIT_LOAD), mark)


def _centre_name(structure: Structure, centre: Point) -> str:
    return _joint_at(structure, centre) or wording.UNNAMED_CENTRE


def _joint_at(structure: Structure, point: Point) -> str:
    return next((joint for joint, at in structure.joints.items() if math.dist(at, point) < _SAME_POINT), "")


def piece_sketch(loading: Loading, cut: PanelCut, kept: set[str], actions: list[Action], title: Sentence) -> Sketch:
    structure = loading.structure
    piece = part_of(structure, kept)
    marks: list[Mark] = [Ghost(replace(structure, supports={})), *marks_of(actions)]
    for bar in cut.bars:
        joint = bar.start if bar.start in kept else bar.end
        x, y = structure.axis(bar).tangent(0)
        way = (x, y) if joint == bar.start else (-x, -y)
        marks.append(CutBar(structure.joints[joint], way, _force_in(bar)))
        if bar == cut.bar and cut.centre is None and x:
            marks.append(Angle(structure.joints[joint], (sign_of(way[0]), 0), way, "θ"))
    if cut.centre:
        name = _centre_name(structure, cut.centre)
        marks.append(Dot(cut.centre))
        if name not in kept:
            marks.append(Note(cut.centre, name, is_name=True))
        marks += lever_arms([*actions, _pull(loading, cut.bar, kept)], cut.centre, structure)
    return Sketch(caption(title, structure), piece, marks, supports=False, size=Size.FULL)
