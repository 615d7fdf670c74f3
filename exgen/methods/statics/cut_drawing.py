"""The drawing of the piece on one side of a cut."""

from collections.abc import Iterator
from dataclasses import replace

from exgen.derivation.expressions import ZERO
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Angle, Couple, Cut, Distance, Force, Mark, Note, Resultant
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.loads import LineLoad, Load, MemberLoad, PointLoad
from exgen.mechanics.model import Member, Structure
from exgen.methods.statics.bodies import (
    caption,
    distance_label,
    drawable,
    figures,
    lever_arms,
    marks_of,
    with_components,
)
from exgen.methods.statics.cuts import CutArea, CutLoad, Stretch
from exgen.methods.statics.geometry import UP, difference, sign_of

_CUT = "_cut"
# How far through its interval a cut at x is drawn.
_DRAWN_AT = 0.8
# A cut just beside a joint is drawn this share of the member away from it.
_STUB = 0.25


def cut_sketch(stretch: Stretch, fields: str, title: Sentence, name: str = "") -> Sketch:
    """`fields` names the forces that are wanted, as in "VM". `name` is that of the section, if it has one."""
    walk = stretch.walk
    x = _drawn_x(stretch)
    marks: list[Mark] = [*marks_of(stretch.actions), _face(stretch, x, fields)]
    if stretch.at is None or x == stretch.at:
        for cut_load in stretch.cut_loads:
            marks += _resultants(stretch, cut_load, x)
    if "M" in fields or stretch.cut_loads:
        marks += _distances(stretch, x)
    if stretch.at is None or x == stretch.at:
        marks += _load_distances(stretch, x, has_arms="M" in fields)
    if name and name != walk.near:
        marks.append(Note(walk.point(x), name, is_name=True))
    if not walk.heading.is_square:
        # At the lower end, it is under the member and clear of the loads.
        is_uphill = float(walk.heading.way[1]) > 0
        way = walk.heading.way if is_uphill else walk.heading.reversed().way
        foot = walk.loading.structure.joints[walk.near] if is_uphill else walk.point(x)
        marks.append(Angle(foot, (sign_of(way[0]), 0), way, walk.loading.geometry.angle_symbol(walk.member)))
    piece = _piece(stretch, x)
    if "N" in fields:
        piece, components = with_components(piece, stretch.actions)
        marks += components
    size = Size.THIRD if _is_tall_and_plain(stretch, piece) else Size.HALF
    return Sketch(caption(title, piece), piece, marks, supports=False, size=size, scale_of=_extent(stretch, piece))


def _is_tall_and_plain(stretch: Stretch, piece: Structure) -> bool:
    """A column, by itself or with a stub of beam and no line load, would stand much taller than its equations."""
    has_column = any(not piece.axis(member).tangent(0)[0] for member in piece.members if not member.arch)
    is_plain_corner = len(piece.members) == 2 and not piece.line_loads and stretch.walk.heading.is_square
    return has_column and (len(piece.members) == 1 or is_plain_corner)


def loaded_piece(stretch: Stretch, x: float) -> tuple[Structure, list[Mark]]:
    """The piece up to x, and the resultants of the line loads that the cut goes through."""
    is_at_cut = stretch.at is None or x == stretch.at
    resultants = [mark for cut_load in stretch.cut_loads for mark in _resultants(stretch, cut_load, x)]
    return _piece(stretch, x), resultants if is_at_cut else []


def _drawn_x(stretch: Stretch) -> float:
    if stretch.at is None:
        return stretch.low + _DRAWN_AT * (stretch.high - stretch.low)
    if not difference(stretch.at, stretch.walk.offset):
        return stretch.at + _STUB * (stretch.high - stretch.low)
    return stretch.at


def _extent(stretch: Stretch, piece: Structure) -> Structure | None:
    """A lone stub is not blown up to fill the drawing."""
    is_stub = len(piece.members) == 1 and stretch.at is not None and _drawn_x(stretch) != stretch.at
    walk = stretch.walk
    if not is_stub:
        return None
    ends = {joint: walk.loading.structure.joints[joint] for joint in (walk.member.start, walk.member.end)}
    return Structure(ends, [walk.member])


def _piece(stretch: Stretch, x: float) -> Structure:
    """The near side, with the member as far as x. The stub keeps the member's direction, as its loads need."""
    walk = stretch.walk
    whole = walk.loading.structure
    behind = walk.behind or replace(whole, joints={walk.near: whole.joints[walk.near]}, members=[], loads=[])
    stub = Member(walk.near, _CUT) if walk.is_forward else Member(_CUT, walk.near)
    released = tuple(joint for joint in walk.member.pinned if joint == walk.near)
    stub = replace(stub, arch=walk.member.arch, pinned=released)
    is_bare = stretch.at is not None and x != stretch.at
    own = [] if is_bare else whole.loads_on(walk.member.name)
    clipped = (_clipped(load, stretch, x, stub.name) for load in own)
    piece = replace(
        behind,
        joints={**behind.joints, _CUT: walk.point(x)},
        members=[*behind.members, stub],
        loads=[*behind.loads, *(load for load in clipped if load)],
        hinges=[hinge for hinge in whole.hinges if hinge in behind.joints],
        deck=(),
        moving={},
        strains=(),
    )
    return drawable(piece, whole)


def _clipped(load: MemberLoad, stretch: Stretch, x: float, name: str) -> Load | None:
    """What is left of a load on the stub."""
    walk = stretch.walk
    cut = walk.position_of(x)
    low, high = (0, cut) if walk.is_forward else (cut, walk.span)
    if isinstance(load, PointLoad):
        is_passed = float(walk.x_of(load.at)) < float(stretch.low + stretch.high) / 2
        return replace(load, member=name, at=load.at - low) if is_passed else None
    return _clipped_line(load, low, high, walk.span, name)


def _clipped_line(load: LineLoad, low: float, high: float, span: float, name: str) -> LineLoad | None:
    start, end = load.extent(span)
    kept_start = max(start, low, key=float)
    kept_end = min(end, high, key=float)
    if float(kept_end - kept_start) <= 1e-9 * float(span):
        return None
    first, last = load.w
    w = [first + (last - first) * (position - start) / (end - start) for position in (kept_start, kept_end)]
    is_whole_or_uniform = first == last or (kept_start == start and kept_end == end)
    # The intensity at the cut depends on x, so the number at which it happens to be drawn is not printed.
    label = load.label if is_whole_or_uniform else "q(x)"
    return replace(load, member=name, w=(w[0], w[1]), start=kept_start - low, end=kept_end - low, label=label)


def _face(stretch: Stretch, x: float, fields: str) -> Cut:
    walk = stretch.walk
    at = walk.point(x)
    name = walk.loading.case.field_symbol
    forces: list[Force | Couple] = []
    if "N" in fields or any(action.along(walk.heading).number for action in stretch.actions):
        forces.append(Force(at, walk.heading.way, name("N")))
    # A free body shows its shear even where only the moment is wanted.
    forces.append(Force(at, walk.heading.turned_left().reversed().way, name("V")))
    forces.append(Couple(at, name("M"), anticlockwise=walk.turn > 0))
    return Cut(at, walk.heading.way, forces)


def _reach_label(stretch: Stretch, start: float) -> str:
    """Such as x, x − 2 or 3.5 m."""
    if stretch.at is not None:
        return distance_label(stretch.at - start, stretch.walk.loading.structure)
    if stretch.tip is not None:
        return f"{figures(stretch.tip - start)} − x"
    if not start:
        return "x"
    return f"x {'−' if float(start) > 0 else '+'} {figures(abs(start))}"


def _resultants(stretch: Stretch, cut_load: CutLoad, x: float) -> Iterator[Mark]:
    if not difference(x, cut_load.start):
        return
    if cut_load.growth.number:
        for area in stretch.areas(cut_load):
            if area.size is not ZERO:
                bearing = cut_load.bearing if area.sign > 0 else cut_load.bearing.reversed()
                yield Resultant(stretch.walk.point(_centroid(cut_load, area, x)), bearing.way, area.name)
        return
    size = cut_load.first.number
    bearing = cut_load.bearing if float(size) > 0 else cut_load.bearing.reversed()
    if stretch.at is None:
        reach = _reach_label(stretch, cut_load.start)
        label = figures(abs(size)) + (reach if reach == "x" else f"({reach})")
    else:
        label = f"{figures(abs(size))} × {figures(x - cut_load.start)}"
    if float(cut_load.spread.number) != 1:
        function = "cos" if cut_load.load.direction == "y" else "sin"
        label += f" {function} {stretch.walk.loading.geometry.angle_symbol(stretch.walk.member)}"
    yield Resultant(stretch.walk.point((cut_load.start + x) / 2), bearing.way, label)


def _centroid(cut_load: CutLoad, area: CutArea, x: float) -> float:
    return x - area.share.numerator * (x - cut_load.start) / area.share.denominator


def _load_distances(stretch: Stretch, x: float, *, has_arms: bool) -> Iterator[Mark]:
    """Of the loads that are cut: the arm of each resultant, and the projection that a load covers."""
    walk = stretch.walk
    for cut_load in stretch.cut_loads:
        reach = _reach_label(stretch, cut_load.start)
        factor = f"({reach})" if "−" in reach or "+" in reach else reach
        if float(cut_load.spread.number) != 1:
            is_on_plan = cut_load.load.direction == "y"
            label = f"{factor} {'cos' if is_on_plan else 'sin'} {walk.loading.geometry.angle_symbol(walk.member)}"
            yield Distance(walk.point(cut_load.start), walk.point(x), label, "x" if is_on_plan else "y")
        for area in stretch.areas(cut_load):
            if area.size is ZERO or not has_arms:
                continue
            centroid = _centroid(cut_load, area, x)
            arm = _along(stretch, centroid, x)
            multiple = "" if area.share.numerator == 1 else area.share.numerator
            yield arm if stretch.at is not None else replace(arm, label=f"{multiple}{factor}/{area.share.denominator}")


def _distances(stretch: Stretch, x: float) -> list[Mark]:
    """From each force on the member's line to the cut. Those off the line are dimensioned to the near joint."""
    walk = stretch.walk
    structure = walk.loading.structure
    cut = walk.point(x)
    if stretch.at is not None and x != stretch.at:
        return lever_arms(stretch.actions, walk.point(stretch.at), structure)
    if stretch.at is not None:
        forces = list(stretch.actions)
        starts = {figures(load.start): load.start for load in stretch.cut_loads}
        arms = lever_arms(forces, cut, structure)
        # A load that starts over a force would repeat that force's dimension.
        drawn = {arm.label for arm in arms if isinstance(arm, Distance) and arm.along != "y"}
        loaded = (_along(stretch, start, x) for start in starts.values())
        return [*arms, *(distance for distance in loaded if distance.label not in drawn)]
    starts = {figures(load.start): load.start for load in stretch.cut_loads}
    off_line = []
    for action in stretch.actions:
        on_line = stretch.x_on_line(action.at)
        if on_line is None:
            off_line.append(action)
        elif action.bearing and action.bearing.along(walk.heading.turned_left()).number:
            starts[figures(on_line)] = on_line
    starts.setdefault("0", 0 * walk.span)
    along = [_along(stretch, start, x) for start in starts.values()]
    if not walk.heading.is_square and any(action.along(UP).number for action in off_line):
        angle = walk.loading.geometry.angle_symbol(walk.member)
        along.append(Distance(structure.joints[walk.near], cut, f"x cos {angle}", "x"))
    return [*along, *lever_arms(off_line, structure.joints[walk.near], structure)]


def _along(stretch: Stretch, start: float, x: float) -> Distance:
    walk = stretch.walk
    run, rise = walk.heading.way
    label = _reach_label(stretch, start)
    if run and rise:
        return Distance(walk.point(start), walk.point(x), label, "direct")
    return Distance(walk.point(start), walk.point(x), label, "x" if run else "y")
