"""The free bodies of the portal and cantilever methods, which are cut at the hinges."""

from dataclasses import replace

from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Couple, Cut, Distance, Dot, Force, Mark, MemberNote, Note
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.storeys import Storey, sideways_loads
from exgen.methods.approximate import wording
from exgen.methods.approximate.frame import Frame, Stub
from exgen.methods.statics.bodies import caption, distance_label, lever_arms
from exgen.methods.statics.loading import Loading

# A joint is drawn in millimetres, since this fills the width of its panel.
_JOINT_ROOM = Structure({"_left": (-16, 0), "_right": (16, 0)}, [Member("_left", "_right")])
_GIRDER_STUB = 14
_COLUMN_STUB = 12
_BASE_STUB = 18
# By the direction of a stub, where its length is written. Each has a quarter, and the left stub takes the last.
_LENGTH_PLACES: dict[Point, Point] = {(1, 0): (8, 0.5), (0, 1): (-0.5, 8), (0, -1): (0.5, -7)}


def hinges_sketch(frame: Frame) -> Sketch:
    structure = frame.structure
    dots = [Dot(frame.hinge(limb)) for limb in frame.limbs.values() if limb.to_hinge]
    whole = replace(frame.piece(list(structure.joints), []), supports=structure.supports)
    return Sketch(wording.WITH_HINGES, whole, dots, size=Size.THIRD)


def storey_sketch(frame: Frame, storey: Storey, centroid: float | None = None) -> Sketch:
    """All that is above its hinges. Given the x of the `centroid`, it shows the lever arms about that."""
    structure = frame.structure
    joints = frame.joints_above(storey)
    stubs = [Stub(column, column.last) for column in storey.columns]
    marks: list[Mark] = [_cut(frame, stub, frame.hinge(stub.limb)) for stub in stubs]
    if centroid is not None:
        first_hinge = frame.hinge(storey.columns[0])
        centre = (centroid, first_hinge[1])
        marks.append(Dot(centre, wording.CENTRE))
        for number, column in enumerate(storey.columns, 1):
            hinge = frame.hinge(column)
            if not is_zero(centroid - hinge[0], column.span):
                label = f"d_{{{number}}}" if hinge[0] < centroid else f"−d_{{{number}}}"
                marks.append(Distance(hinge, centre, label))
        marks += lever_arms(frame.loads_at(joints), centre, structure)
    title = caption(wording.ABOVE_THE_CUT(storey=frame.name_of(storey)), structure)
    return Sketch(title, frame.piece(joints, stubs), marks, size=Size.HALF)


def overturning_sketch(frame: Frame, storey: Storey) -> Sketch:
    """All that is above its hinges, with the lever arms about the first of them."""
    sketch = storey_sketch(frame, storey)
    actions = frame.above_hinges(storey)
    centre = frame.hinge(storey.columns[0])
    return replace(sketch, marks=[*sketch.marks, Dot(centre), *lever_arms(actions, centre, frame.structure)])


def joint_sketches(frame: Frame, storey: Storey) -> Row:
    title = caption(wording.JOINT_BODIES(joints=storey.joints), frame.structure)
    return Row(title, [_joint_sketch(frame, joint) for joint in storey.joints])


def _joint_sketch(frame: Frame, joint: str) -> Sketch:
    """Every stub is drawn short, with its true length beside it, so that a floor's joints fit in one row."""
    structure = frame.structure
    points: dict[str, Point] = {joint: (0, 0)}
    members = []
    marks: list[Mark] = []
    for stub in frame.stubs_at(joint):
        x, y = frame.outward(stub)
        tip = (_GIRDER_STUB * x, _COLUMN_STUB * y)
        points[f"_{stub.limb.name}"] = tip
        members.append(Member(joint, f"_{stub.limb.name}"))
        marks.append(_cut(frame, stub, tip))
        label = distance_label(stub.limb.arm(joint), structure)
        place = _LENGTH_PLACES.get((x, y))
        marks.append(Note(place, label) if place else MemberNote(members[-1].name, label))
    body = Structure(points, members, loads=sideways_loads(structure, joint), units=structure.units)
    return Sketch("", body, marks, size=Size.THIRD, scale_of=_JOINT_ROOM)


def base_sketch(frame: Frame, stub: Stub) -> Sketch:
    """A column from its fixed base to its hinge."""
    structure = frame.structure
    joint = stub.joint
    symbol = Loading.of(frame.working).reaction_symbol
    foot, tip = (0, 0), (0, _BASE_STUB)
    marks: list[Mark] = [
        _cut(frame, stub, tip),
        Force(foot, (1, 0), symbol(Quantity("Rx", (joint,)))),
        Force(foot, (0, 1), symbol(Quantity("Ry", (joint,)))),
        Couple(foot, symbol(Quantity("Rm", (joint,)))),
        Distance(foot, tip, distance_label(stub.limb.to_hinge, structure), "y"),
    ]
    loads = sideways_loads(structure, joint)
    body = Structure({joint: foot, "_hinge": tip}, [Member(joint, "_hinge")], loads=loads, units=structure.units)
    title = caption(wording.BASE_BODY(column=stub.limb.name), structure)
    return Sketch(title, body, marks, size=Size.THIRD, scale_of=_JOINT_ROOM)


def halves_sketch() -> Row:
    """Any girder, parted at its hinge."""
    left, right = (0, 0), (1, 0)
    half = Structure({"_left": left, "_right": right}, [Member("_left", "_right")])
    up, down = Force(left, (0, 1), "V"), Force(right, (0, -1), "V")
    arm = Distance(left, right, "a")
    first: list[Mark] = [
        Cut(left, (-1, 0), [up, Couple(left, "M", anticlockwise=False)]),
        Cut(right, (1, 0), [down]),
        arm,
    ]
    last: list[Mark] = [Cut(left, (-1, 0), [up]), Cut(right, (1, 0), [down, Couple(right, "M")]), arm]
    panels = [
        Sketch(wording.FIRST_HALF, half, first, size=Size.THIRD),
        Sketch(wording.LAST_HALF, half, last, size=Size.THIRD),
    ]
    return Row(wording.HALVES, panels)


def _cut(frame: Frame, stub: Stub, at: Point) -> Cut:
    arrows = [replace(action.mark, at=at) for action in frame.on_cut(stub) if isinstance(action.mark, Force)]
    return Cut(at, frame.outward(stub), arrows)
