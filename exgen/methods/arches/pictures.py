"""Drawings of an arch that is cut: the piece that is kept, and the forces resolved at the section."""

from dataclasses import replace

from exgen.derivation.expressions import length
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Angle, Couple, Cut, Distance, Dot, Force, Line, LineStyle, Mark, Note
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import LineLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.units import LINE_LOAD
from exgen.methods.arches import wording
from exgen.methods.arches.ribs import CircularRib, Rib
from exgen.methods.arches.stretches import ArchStretch
from exgen.methods.statics.bodies import caption, distance_label, figures, marks_of
from exgen.methods.statics.cut_drawing import loaded_piece
from exgen.methods.statics.cuts import X
from exgen.methods.statics.geometry import UP, difference

# How far through its interval a cut at x is drawn.
_DRAWN_AT = 0.8
# A slice is drawn as this share of the room that it is given.
_SLICE_SHARE = 0.4
# The sine of the least slope at which the angle has room to be marked.
_LEAST_MARKED_SLOPE = 0.02
# The point that is marked on a circle is this share of the span from the origin.
_MARKED_POINT = 0.22
# A roller is drawn as sliding by this share of the span.
_SLIDE = 0.13
_STEPS = 12


def piece_sketch(stretch: ArchStretch, title: Sentence, height: str = "y", moment: str = "M") -> Sketch:
    """`height` and `moment` are the labels of those two at the cut."""
    walk = stretch.walk
    x = _drawn_x(stretch)
    cut = walk.point(x)
    piece, resultants = loaded_piece(stretch, x)
    piece = with_short_labels(piece)
    tangent = _tangent(stretch, x)
    face = Cut(cut, tangent, [*_thrust_and_shear(cut, tangent), Couple(cut, moment, anticlockwise=walk.turn > 0)])
    origin = walk.loading.structure.joints[walk.rib.springing]
    marks = [*marks_of(stretch.actions), *resultants, face, *_runs(stretch, x)]
    if difference(cut[1], origin[1]) and stretch.at in (None, x):
        marks.append(Distance(origin, cut, height, "y"))
    return Sketch(caption(title, piece), piece, marks, supports=False, size=size_of_part(piece))


def unit_thrust_sketch(stretch: ArchStretch) -> Sketch:
    """The piece of the first interval, under a unit thrust alone."""
    walk = stretch.walk
    plain = piece_sketch(stretch, wording.UNIT_PIECE, moment="m")
    thrust = Force(walk.loading.structure.joints[walk.near], (walk.rib.heading, 0), "1")
    marks = [mark for mark in plain.marks if isinstance(mark, Cut | Distance)]
    return replace(plain, marks=[thrust, *marks], loads=False)


def slid_arch(rib: Rib, label: str, *, outward: bool, bends: bool = True) -> list[Mark]:
    """The shape of the primary arch when its roller has slid, and how far. It is a sketch, and not to scale.

    One that `bends` flattens as it spreads, and one that only grows keeps its shape.
    """
    structure = rib.structure
    pin_x, level = map(float, structure.joints[rib.far_springing])
    stretch = _SLIDE if outward else -_SLIDE
    lift = -3 * stretch if bends else stretch

    def moved(point: Point) -> Point:
        return pin_x + (float(point[0]) - pin_x) * (1 + stretch), level + (float(point[1]) - level) * (1 + lift)

    marks: list[Mark] = []
    for member in structure.members:
        axis = structure.axis(member)
        points = [moved(axis.point(axis.span * step / _STEPS)) for step in range(_STEPS + 1)]
        marks.append(Line(points, LineStyle.ACCENT_DASHED))
    roller = structure.joints[rib.springing]
    return [*marks, Distance(roller, moved(roller), label)]


def element_sketch(*, with_rise: bool = False) -> Sketch:
    """A short length of the rib, with its run and its slope."""
    start, corner, end = (0, 0), (5, 0), (5, 3)
    marks: list[Mark] = [
        Line([start, corner, end], LineStyle.THIN),
        Angle(start, corner, end, "θ"),
        Distance(start, corner, "dx"),
        Distance(start, end, "ds", "direct"),
    ]
    if with_rise:
        marks.append(Distance(corner, end, "dy", "y"))
    member = Member("_start", "_end")
    room = Structure({"_start": start, "_end": (7, 3)}, [member])
    element = Structure({"_start": start, "_end": end}, [member])
    return Sketch(wording.ELEMENT, element, marks, size=Size.THIRD, scale_of=room)


def with_short_labels(structure: Structure) -> Structure:
    """A uniform load is labelled with its size alone, which leaves room for equations beside a free body."""
    loads = list(structure.loads)
    for index, load in enumerate(loads):
        if isinstance(load, LineLoad) and load.w[0] == load.w[1] and not (load.label or structure.is_symbolic):
            loads[index] = replace(load, label=f"{figures(abs(load.w[0]))} {structure.units.unit(LINE_LOAD).label}")
    return replace(structure, loads=loads)


def size_of_part(part: Structure) -> Size:
    """Half of an arch is tall for its width, so it is drawn small unless it is crowded."""
    return Size.THIRD if len(part.members) == 1 and len(part.loads) < 2 else Size.HALF


def _drawn_x(stretch: ArchStretch) -> float:
    """A cut at the very start of the piece is drawn a little way along."""
    if stretch.at is not None and difference(stretch.at, stretch.walk.offset):
        return stretch.at
    share = _DRAWN_AT if stretch.at is None else 1 - _DRAWN_AT
    return stretch.low + share * (stretch.high - stretch.low)


def _tangent(stretch: ArchStretch, x: float) -> Point:
    """Out of the cut face."""
    walk = stretch.walk
    run, rise = walk.loading.structure.axis(walk.member).tangent(walk.position_of(x))
    ahead = 1 if walk.is_forward else -1
    return ahead * float(run), ahead * float(rise)


def _thrust_and_shear(at: Point, tangent: Point) -> list[Force]:
    run, rise = tangent
    return [Force(at, (-run, -rise), "N"), Force(at, (rise, -run), "Q")]


def _runs(stretch: ArchStretch, x: float) -> list[Mark]:
    """The horizontal distance to the cut from the springing, from each vertical force and from each line load."""
    walk = stretch.walk
    structure = walk.loading.structure
    origin = structure.joints[walk.rib.springing]
    points = [origin, *(action.at for action in stretch.actions if action.along(UP).number)]
    points += [walk.point(cut_load.start) for cut_load in stretch.cut_loads]
    distances: dict[str, Mark] = {}
    for point in points:
        start, _ = walk.rib.coordinates(point)
        if stretch.at is None:
            label = f"x − {figures(start)}".replace("− −", "+ ") if start else "x"
        elif difference(stretch.at, start):
            label = distance_label(stretch.at - start, structure)
        else:
            continue
        distances.setdefault(label, Distance(point, walk.point(x), label))
    return list(distances.values())


def slice_sketch(stretch: ArchStretch, vertical: str, horizontal: str) -> Sketch:
    """What the piece passes on to a slice at the cut, and the thrust and shear that balance it."""
    assert stretch.at is not None
    tangent = _tangent(stretch, stretch.at)
    run, rise = tangent
    back = (0.0, 0.0)
    level = (stretch.walk.turn, 0)
    marks: list[Mark] = [
        Force(back, (0, 1), vertical, known=True),
        Force(back, level, horizontal, known=True),
        Cut(tangent, tangent, _thrust_and_shear(tangent, tangent)),
    ]
    if abs(rise) > _LEAST_MARKED_SLOPE:
        marks.append(Angle(back, level, tangent, "θ" if rise > 0 else "−θ"))
    member = Member("_back", "_cut")
    thin_slice = Structure({"_back": back, "_cut": tangent}, [member])
    room = Structure({"_back": back, "_cut": (run / _SLICE_SHARE, rise / _SLICE_SHARE)}, [member])
    return Sketch(wording.SLICE.text, thin_slice, marks, size=Size.THIRD, scale_of=room)


def circle_sketch(rib: CircularRib) -> Sketch:
    """A symmetric arch with its centre, and the radii to the origin, the crown and a typical point."""
    structure = rib.structure
    origin_x, origin_y = map(float, structure.joints[rib.springing])
    crown = structure.joints[rib.crown]
    centre = (float(crown[0]), origin_y + float(rib.centre_y.number))
    middle = (centre[0], origin_y)
    x = _MARKED_POINT * rib.span.number
    point = (origin_x + rib.heading * float(x), origin_y + float(rib.height.at(X, length(x)).number))
    to_point = (point[0] - centre[0], point[1] - centre[1])
    marks: list[Mark] = [
        Line([centre, crown], LineStyle.DASHED),
        Line([(origin_x, origin_y), middle], LineStyle.DASHED),
        Line([centre, (origin_x, origin_y)], LineStyle.THIN),
        Line([centre, point], LineStyle.THIN),
        Dot(centre, "O"),
        Dot(point, "(x, y)"),
        Note(((centre[0] + origin_x) / 2, (centre[1] + origin_y) / 2), "R"),
        Angle(centre, (0, 1), to_point, "θ"),
        Distance((origin_x, origin_y), middle, "L/2"),
        Distance(middle, crown, "h", "y"),
    ]
    if difference(origin_y, centre[1]):
        marks.append(Distance(centre, middle, "d", "y"))
    ribs = [member for member in structure.members if member.arch == rib.arch]
    arch = Structure({joint: structure.joints[joint] for joint in rib.arch.joints}, ribs)
    room = Structure({**arch.joints, "_centre": centre}, [*ribs, Member(rib.crown, "_centre")])
    return Sketch(wording.CIRCLE, arch, marks, size=Size.HALF, scale_of=room)
