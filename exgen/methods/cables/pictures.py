"""Drawings of a cable: its free bodies, the components of a tension, and the shape that was found."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exgen.derivation.expressions import length
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Arrow, Cut, Distance, Dot, Force, Gap, Line, Mark, Note, Resultant
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.hanging import Cable
from exgen.mechanics.loads import LineLoad, MemberLoad, PointLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.units import FORCE
from exgen.methods.arches.pictures import with_short_labels
from exgen.methods.cables import wording
from exgen.methods.cables.bodies import Piece, lift_symbol
from exgen.methods.cables.suspension import Suspension
from exgen.methods.statics.bodies import caption, distance_label, figures, lever_arms
from exgen.methods.statics.patches import patches_of

_CUT = "_cut"
_DOWN = (0, -1)
# The cut at x is drawn this share of the way from the lowest point to the support.
_DRAWN_AT = 0.875
# The triangle of a tension has this shape, whatever its true slope, which leaves room for the labels.
_TRIANGLE = (5.0, 2.8)


def _part(suspension: Suspension, low: float, high: float, names: tuple[str, str]) -> Structure:
    """The cable between two cuts. Under the same horizontal tension it keeps its shape."""
    member = Member(*names, cable=Cable(H=suspension.axis.pull))
    loads: list[MemberLoad] = []
    for _, part in suspension.loads_between(low, high):
        if isinstance(part, PointLoad):
            loads.append(replace(part, member=member.name, at=part.at - low))
        else:
            start, end = part.extent(suspension.span)
            loads.append(replace(part, member=member.name, start=start - low, end=end - low))
    joints = {member.start: suspension.point(low), member.end: suspension.point(high)}
    return with_short_labels(Structure(joints, [member], loads=loads, units=suspension.structure.units))


def _named_part(suspension: Suspension, low: float, high: float) -> Structure:
    return _part(suspension, low, high, (suspension.name(low), suspension.name(high)))


def _names_inside(suspension: Suspension, low: float, high: float) -> list[Mark]:
    marks: list[Mark] = []
    for x, name in suspension.named_between(low, high):
        marks.append(Note(suspension.point(x), name, is_name=True))
        if not suspension.forces_at(x):
            marks.append(Dot(suspension.point(x)))
    return marks


def _reactions(suspension: Suspension, joint: str) -> list[Mark]:
    at = suspension.structure.joints[joint]
    outward = -suspension.heading if joint == suspension.near else suspension.heading
    return [Force(at, (outward, 0), "H", pulls=True), Force(at, (0, 1), lift_symbol(joint))]


def _tension(part: Structure, label: str, *, is_at_start: bool) -> Cut:
    axis = part.axis(part.members[0])
    position = 0 if is_at_start else axis.span
    run, rise = axis.tangent(position)
    sign = -1 if is_at_start else 1
    outward = (sign * float(run), sign * float(rise))
    at = axis.point(position)
    return Cut(at, outward, [Force(at, outward, label)])


def _resultants(part: Structure) -> list[Mark]:
    axis = part.axis(part.members[0])
    unit = "" if part.is_symbolic else part.units.unit(FORCE).label
    marks: list[Mark] = []
    for load in part.loads:
        if not isinstance(load, LineLoad):
            continue
        start, end = load.extent(axis.span)
        for patch in patches_of(load):
            size = patch.area(length(end - start)).number
            marks.append(Resultant(axis.point(patch.centroid(start, end)), _DOWN, f"{figures(size)} {unit}".strip()))
    return marks


def piece_sketch(piece: Piece, arm_label: str = "") -> Sketch:
    """With the lever arms about the cut. That of H is given in figures, unless it has an `arm_label`."""
    suspension = piece.suspension
    low, high = piece.extent
    part = _named_part(suspension, low, high)
    centre = suspension.point(piece.x)
    marks = [*_reactions(suspension, piece.support), *_resultants(part), *_names_inside(suspension, low, high)]
    if suspension.is_at_support(piece.x):
        marks += _reactions(suspension, suspension.name(piece.x))
        title = wording.WHOLE_CABLE(joint=suspension.name(piece.x))
    else:
        marks.append(_tension(part, "T", is_at_start=not piece.is_near))
        title = wording.PIECE(piece=piece.name, point=suspension.name(piece.x))
    marks += lever_arms(piece.vertical_actions(), centre, part)
    if arm_label or piece.arm.number:
        label = arm_label or distance_label(piece.arm.number, part)
        marks.append(Distance(suspension.structure.joints[piece.support], centre, label, "y"))
    return Sketch(caption(title, part), part, marks, size=_size_for(part))


def _size_for(part: Structure) -> Size:
    """As small as its loads allow, so that its equations can stand beside it."""
    if not part.loads:
        return Size.THIRD
    is_crowded = len(part.loads) > 2 or (len(part.loads) > 1 and bool(part.line_loads))
    return Size.FULL if is_crowded else Size.HALF


def from_lowest_point_sketch(suspension: Suspension, lowest: float) -> Sketch:
    """From the lowest point to a cut at any x on its right."""
    name = suspension.name(lowest)
    is_cut_first = suspension.heading < 0
    if is_cut_first:
        cut = (1 - _DRAWN_AT) * lowest
        part = _part(suspension, cut, lowest, (_CUT, name))
    else:
        cut = lowest + _DRAWN_AT * (suspension.span - lowest)
        part = _part(suspension, lowest, cut, (name, _CUT))
    ends = (suspension.point(lowest), suspension.point(cut))
    marks: list[Mark] = [
        _tension(part, "T", is_at_start=is_cut_first),
        _tension(part, "H", is_at_start=not is_cut_first),
        Resultant(suspension.point((cut + lowest) / 2), _DOWN, "wx"),
        Distance(*ends, "x"),
        Distance(*ends, "y", "y"),
    ]
    return Sketch(caption(wording.FROM_LOWEST_POINT(point=name), part), part, marks, size=Size.HALF)


def side_sketch(suspension: Suspension, lowest: float, *, run: str, sag: str, load: str) -> Sketch:
    """From the near support to the lowest point. The rest are the labels of its run, its sag and its load."""
    part = _named_part(suspension, 0 * lowest, lowest)
    support = suspension.point(0)
    middle = suspension.point(lowest / 2)
    marks = [
        *_reactions(suspension, suspension.near),
        _tension(part, "H", is_at_start=False),
        Resultant(middle, _DOWN, load),
        Distance(support, middle, f"{run}/2"),
        Distance(support, suspension.point(lowest), run),
        Distance(support, suspension.point(lowest), sag, "y"),
    ]
    title = wording.PIECE(piece=suspension.stretch_name(0, lowest), point=suspension.near)
    return Sketch(caption(title, part), part, marks, size=Size.HALF)


def sides_sketch(suspension: Suspension, lowest: float, runs: Sequence[str], sags: Sequence[str]) -> Sketch:
    """The whole cable, with the labels of the run and the sag from each support to the lowest point."""
    whole = _named_part(suspension, 0 * lowest, suspension.span)
    bottom = suspension.point(lowest)
    marks = _names_inside(suspension, 0, suspension.span)
    for joint, run, sag in zip((suspension.near, suspension.far), runs, sags, strict=True):
        support = suspension.structure.joints[joint]
        marks += [Distance(support, bottom, run), Distance(support, bottom, sag, "y")]
    title = caption(wording.TWO_SIDES(point=suspension.name(lowest)), whole)
    return Sketch(title, whole, marks, size=Size.HALF)


def section_sketch(suspension: Suspension, place: float, lowest: float) -> Sketch:
    """The side that holds a point, with the x and y of that point from the lowest."""
    low, high = (0 * lowest, lowest) if float(place) < float(lowest) else (lowest, suspension.span)
    side = _named_part(suspension, low, high)
    ends = (suspension.point(lowest), suspension.point(place))
    marks = [*_names_inside(suspension, low, high), Distance(*ends, "x"), Distance(*ends, "y", "y")]
    title = wording.SECTION_CAPTION(point=suspension.name(place), lowest=suspension.name(lowest))
    return Sketch(caption(title, side), side, marks, size=Size.HALF)


def components_sketch(heading: int, vertical: str, tension: str) -> Sketch:
    """A tension that slopes down as x grows, and its two components tip to tail."""
    run, fall = _TRIANGLE
    start: Point = (0.0, 0.0)
    corner: Point = (heading * run, 0.0)
    end: Point = (heading * run, -fall)
    inside = (2 * heading * run / 3, -fall / 3)
    marks: list[Mark] = [
        Arrow(start, end, tension, inside),
        Arrow(start, corner, "H", inside, known=True),
        Arrow(corner, end, vertical, inside, known=True),
    ]
    room = Structure({"_start": start, "_end": end}, [])
    return Sketch(wording.COMPONENTS, room, marks, size=Size.THIRD)


def shape_sketch(
    suspension: Suspension,
    title: Sentence,
    sags: Mapping[float, float],
    tensions: Mapping[float, float],
    located: Sequence[float] = (),
) -> Sketch:
    """The cable on its supports. Each sag and each tension is listed under the x at which it is printed.

    Each x that is `located` is dimensioned from the cable's first joint.
    """
    structure = suspension.structure
    whole = replace(_named_part(suspension, 0 * suspension.span, suspension.span), supports=structure.supports)
    near_x, _ = structure.joints[suspension.near]
    far_x, _ = structure.joints[suspension.far]
    marks: list[Mark] = [Line([(near_x, suspension.level), (far_x, suspension.level)])]
    marks += _names_inside(suspension, 0, suspension.span)
    for x, sag in sags.items():
        point = suspension.point(x)
        marks.append(Gap((point[0], suspension.level), point, distance_label(sag, structure)))
    first = structure.joints[structure.members[0].start]
    for x in located:
        point = suspension.point(x)
        marks.append(Distance(first, point, distance_label(abs(point[0] - first[0]), structure)))
    unit = structure.units.unit(FORCE).label
    marks += [Note(suspension.point(x), f"{figures(size)} {unit}") for x, size in tensions.items()]
    return Sketch(caption(title, structure), whole, marks)
