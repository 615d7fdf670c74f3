"""What comes before a cut's equations: how its loads become forces, and how forces are resolved on a slope."""

from functools import partial

from exgen.derivation.expressions import ZERO, Expr
from exgen.derivation.functions import Function
from exgen.derivation.measures import A_FORCE, Measure, Numbers
from exgen.figures.teaching.marks import Force, Resultant
from exgen.mechanics.units import Dimension
from exgen.methods.statics import wording
from exgen.methods.statics.components import Kind, Resolved, triangles
from exgen.methods.statics.cuts import Stretch
from exgen.methods.statics.geometry import Bearing, sign_of

_A_GROWTH = Measure(Dimension(1, -2))
_Way = tuple[int, int]


def explain_piece(stretch: Stretch, fields: str) -> None:
    """Call this before asking the stretch for N, V or M, since it names the resultants that they use."""
    walk = stretch.walk
    # Any resultant or slope that the piece needs is worked out first.
    labels = _labels_by_way(stretch)
    if not walk.heading.is_square and labels:
        _explain_resolving(stretch, labels)
        if "M" in fields and stretch.at is None:
            _explain_arms(stretch)
    for index, cut_load in enumerate(stretch.cut_loads):
        if stretch.reach_from(cut_load.start) is ZERO:
            continue
        if float(cut_load.spread.number) != 1:
            reach = stretch.reach_from(cut_load.start)
            covered = reach * cut_load.spread
            walk.loading.working.say_once(wording.PROJECTED_PIECE(reach=reach, covered=covered))
        if cut_load.growth is not ZERO:
            _name_resultants(stretch, index)


def _explain_arms(stretch: Stretch) -> None:
    """A force off the line of a sloping member has its lever arm measured horizontally or vertically."""
    walk = stretch.walk
    if all(stretch.x_on_line(action.at) is not None for action in stretch.actions):
        walk.loading.working.say_once(wording.ONLY_ACROSS_TURNS)
        return
    angle = walk.loading.geometry.angle_symbol(walk.member)
    walk.loading.working.say_once(wording.ARMS_TO_CUT(angle=angle))


def _name_resultants(stretch: Stretch, index: int) -> None:
    """A varying load is a rectangle R and a triangle T."""
    working = stretch.walk.loading.working
    cut_load = stretch.cut_loads[index]
    rate = sign_of(cut_load.growth.number)
    label = wording.LOAD_FALLS if cut_load.is_falling else wording.LOAD_RISES
    k = working.find("k", rate * cut_load.growth, _A_GROWTH, label=label)
    cut_load = stretch.cut_loads[index] = cut_load._replace(growth=rate * k)
    sign = sign_of(cut_load.first.number or cut_load.growth.number)
    intensity = sign * cut_load.first + sign * cut_load.growth * stretch.reach_from(cut_load.start)
    working.say(wording.LOAD_AT_CUT(intensity=Numbers(intensity)))
    if cut_load.first is ZERO:
        working.say_once(wording.GROWING_LOAD)
    else:
        working.say_once(wording.FALLING_LOAD if cut_load.is_falling else wording.RISING_LOAD)
    for area in list(stretch.areas(cut_load)):
        if area.size is ZERO:
            continue
        label = (
            wording.RECTANGLE if area.name == "R" else wording.TRIANGLE(height=k * stretch.reach_from(cut_load.start))
        )
        named: Expr
        if stretch.at is None:
            named = working.define(Function(area.name, area.size), label=label)
        else:
            named = working.find(area.name, area.size, A_FORCE, label=label)
        stretch.named[cut_load.load, area.name] = named


def _labels_by_way(stretch: Stretch) -> dict[_Way, list[str]]:
    """The vertical and horizontal forces on the piece, by the way that their arrows point. A load has no label."""
    arrows: list[tuple[Bearing, str]] = []
    for action in stretch.actions:
        if action.bearing and isinstance(action.mark, Force | Resultant):
            arrows.append((action.bearing, action.mark.label))
        elif action.bearing:
            arrows.append((_pointing(action.bearing, action.size), ""))
    for load in stretch.cut_loads:
        arrows.append((_pointing(load.bearing, load.growth if load.first is ZERO else load.first), ""))
    labels: dict[_Way, list[str]] = {}
    for bearing, label in arrows:
        if bearing.is_square:
            rightward, upward = bearing.way
            labels.setdefault((round(float(rightward)), round(float(upward))), []).append(label)
    return labels


def _pointing(bearing: Bearing, size: Expr) -> Bearing:
    return bearing if sign_of(size.number) > 0 else bearing.reversed()


def _explain_resolving(stretch: Stretch, labels: dict[_Way, list[str]]) -> None:
    """A sketch for each way that is new on this slope. A force that is alone in pointing that way keeps its name."""
    walk = stretch.walk
    working = walk.loading.working
    geometry = walk.loading.geometry
    run, rise = walk.heading.way
    slope = (geometry.angle_symbol(walk.member), sign_of(run) * sign_of(rise))
    sketched = geometry.ways_resolved.setdefault(slope, set())
    forces = []
    meanings = []
    for way, names in labels.items():
        if way in sketched:
            continue
        sketched.add(way)
        rightward, upward = way
        label = names[0] if len(names) == 1 else ""
        if not label:
            label = "F" if upward else "H"
            kind = wording.ANY_FORCE if any(names) else wording.ANY_LOAD
            meanings.append(wording.STANDS_FOR(letter=label, kind=kind, way=wording.WAYS[way]))
        forces.append(Resolved(label, Kind.VERTICAL if upward else Kind.HORIZONTAL, upward or rightward))
    if forces:
        working.draw(partial(triangles, walk.heading.way, geometry.angle_symbol(walk.member), forces))
        working.say(*meanings)
        if working.has_said(wording.RESOLVE_FORCES) and not meanings:
            working.say(wording.RESOLVE_AGAIN)
        working.say_once(wording.RESOLVE_FORCES)
        for action in stretch.actions:
            if isinstance(action.mark, Force) and float(action.size.number) < 0:
                working.say(wording.NEGATIVE_FORCE(force=action.mark.label))
