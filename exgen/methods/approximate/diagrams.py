"""The diagrams of a storeyed frame.

Up to four values meet at a joint, and those of an upper storey may be small. So each storey has one panel for its
girders and one for its columns, and is drawn with equal bays.
"""

from dataclasses import replace
from functools import partial

from exgen.figures.teaching.graphs import Diagram
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Ghost
from exgen.figures.teaching.sketch import Size
from exgen.mechanics.axes import Point
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity, dimension_of
from exgen.mechanics.storeys import Limb, Storey
from exgen.methods.approximate import wording
from exgen.methods.approximate.frame import Frame
from exgen.methods.numeric.forces import Forces
from exgen.methods.statics.bodies import caption

# The height of a storey as it is drawn, where a bay is 1 wide.
_STOREY_HEIGHT = 0.65
# A storey with more bays than this needs the width of the page.
_BAYS_IN_HALF_A_PAGE = 2


def show_diagrams(frame: Frame, forces: Forces, *, from_clockwise: bool) -> None:
    """That of M, and any other that a part asks for. `from_clockwise` says how the end moments were tabulated."""
    working = frame.working
    asked = {ask.quantities[0].effect.name for ask in working.request.asks if ask.kind == "diagram"}
    working.step(wording.DIAGRAM)
    working.say(wording.DIAGRAM_RULE)
    if from_clockwise:
        working.say(wording.SIGNS_ON_DIAGRAM)
    working.draw(partial(_diagram, frame, forces, "M"), diagrams="M")
    others = [field for field in "VN" if field in asked]
    if others:
        working.step(wording.DIAGRAMS)
    for field in others:
        working.draw(partial(_diagram, frame, forces, field), diagrams=field)


def heading(structure: Structure, member: Member) -> int:
    """−1 if it is named leftward or downward, which gives its M the other sign."""
    return round(sum(structure.axis(member).tangent(0)))


def _diagram(frame: Frame, forces: Forces, field: str) -> Row:
    structure = frame.structure
    unit = structure.units.unit(dimension_of(Quantity(field))).label
    panels = []
    for storey in frame.storeys:
        for title, limbs in ((wording.GIRDERS, storey.girders), (wording.COLUMNS, storey.columns)):
            words = caption(title(storey=frame.name_of(storey)), structure)
            panels.append(_panel(words, forces, field, storey, limbs))
    return Row(caption(wording.DIAGRAM_TITLES[field](unit=unit), structure), panels)


def _outline(storey: Storey) -> Structure:
    joints: dict[str, Point] = {}
    for number, column in enumerate(storey.columns):
        joints[column.first] = (number, 0)
        joints[column.last] = (number, _STOREY_HEIGHT)
    return Structure(joints, [limb.member for limb in (*storey.girders, *storey.columns)])


def _panel(title: str, forces: Forces, field: str, storey: Storey, limbs: list[Limb]) -> Diagram:
    outline = _outline(storey)
    members = [limb.member for limb in limbs]
    curves = {}
    for limb in limbs:
        true_curve = forces.field(limb.name, field)
        span = outline.axis(limb.member).span
        line = Polynomial.through([0, span], [true_curve(0), true_curve(limb.span)])
        curves[limb.name] = Piecewise((Piece(0, span, line),))
    signs = None
    if field == "M":
        signs = {member.name: heading(outline, member) for member in members}
    # The other joints are left unnamed. They still set the scale, so that the two panels match.
    ends = {joint for limb in limbs for joint in (limb.first, limb.last)}
    joints = {joint if joint in ends else f"_{joint}": at for joint, at in outline.joints.items()}
    drawn = replace(outline, joints=joints, members=members)
    size = Size.LARGE if len(storey.girders) <= _BAYS_IN_HALF_A_PAGE else Size.ALONE
    return Diagram(title, drawn, field, curves, forces.scale, signs, marks=[Ghost(outline)], size=size)
