"""The free bodies of the portal and cantilever methods, which are cut at the hinges."""

from dataclasses import replace

from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Cut, Distance, Dot, Force, Mark, MemberNote, Note
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.storeys import Storey, sideways_loads
from exgen.methods.approximate import wording
from exgen.methods.approximate.frame import Frame, Stub
from exgen.methods.statics.bodies import caption, distance_label, lever_arms

# A joint is drawn in millimetres, since this fills the width of its panel.
_JOINT_ROOM = Structure({"_left": (-16, 0), "_right": (16, 0)}, [Member("_left", "_right")])
_GIRDER_STUB = 14
_COLUMN_STUB = 12
# By the direction of a stub, where its length is written. Each has a quarter, and the left stub takes the last.
_LENGTH_PLACES: dict[Point, Point] = {(1, 0): (8, 0.5), (0, 1): (-0.5, 8), (0, -1): (0.5, -7)}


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
        marks.append(Distance(first_hinge, centre, distance_label(centroid - first_hinge[0], structure)))
        marks += lever_arms(frame.loads_at(joints), centre, structure)
    title = caption(wording.ABOVE_THE_CUT(storey=frame.name_of(storey)), structure)
    return Sketch(title, frame.piece(joints, stubs), marks, size=Size.HALF)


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


def _cut(frame: Frame, stub: Stub, at: Point) -> Cut:
    arrows = [replace(action.mark, at=at) for action in frame.on_cut(stub) if isinstance(action.mark, Force)]
    return Cut(at, frame.outward(stub), arrows)
