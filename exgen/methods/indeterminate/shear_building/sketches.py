"""Drawings of a shear building: its sway, a column and a storey as free bodies, and the columns' diagrams."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exgen.figures.teaching.graphs import Diagram
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Couple, Deflected, Distance, Force, Ghost, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity, dimension_of
from exgen.methods.indeterminate.shear_building import wording
from exgen.methods.indeterminate.shear_building.building import Column, Storey
from exgen.methods.indeterminate.spans.span import piece_of
from exgen.methods.statics.bodies import caption

_SAMPLES = 12
# The sway is magnified this much more than a beam's deflection, so that the columns' curves show.
_MAGNIFIED = 1.3
# A cut column is drawn at this share of its height.
_STUB_SHARE = 0.4


def sway_sketches(structure: Structure, storeys: Sequence[Storey]) -> Row:
    """The frame with every storey swaying by the same amount to the right, and a column cut out of it."""
    movements = {}
    for storey in storeys:
        for member in structure.members:
            if member.start in storey.joints and member.end in storey.joints:
                span = float(structure.axis(member).span)
                movements[member.name] = [(0.0, float(storey.number), 0.0), (span, float(storey.number), 0.0)]
        for column in storey.columns:
            movements[column.name] = _column_movements(column, storey.number - 1)
    last = storeys[0].columns[-1]
    top = float(last.span.size) if last.span.runs_forward(last.member) else 0.0
    label = "Δ" if len(storeys) == 1 else "Δ_{1}"
    shape = Deflected(movements, [(last.name, top, label)], peak=len(storeys) / _MAGNIFIED)
    frame = Sketch(wording.SWAY_CAPTION, structure, [shape], loads=False, size=Size.LARGE)
    return Row("", [frame, _column_sketch()])


def _column_movements(column: Column, at_foot: float) -> list[tuple[float, float, float]]:
    height = float(column.span.size)
    samples = []
    for number in range(_SAMPLES + 1):
        along = number / _SAMPLES
        up = along if column.span.runs_forward(column.member) else 1 - along
        samples.append((along * height, at_foot + _share_of_sway(column, up), 0.0))
    return samples


def _share_of_sway(column: Column, up: float) -> float:
    """At the share `up` of its height. The cubic is upright at a held end, and straight at a pinned one."""
    foot, top = column.span.ends
    if top not in column.held:
        return (3 * up**2 - up**3) / 2
    if foot not in column.held:
        return (3 * up - up**3) / 2
    return 3 * up**2 - 2 * up**3


def _column_sketch() -> Sketch:
    foot = (0, 0)
    top = (0, 1)
    column = Structure({"_foot": foot, "_top": top}, [Member("_foot", "_top")])
    marks: list[Mark] = [
        Force(top, (1, 0), "V"),
        Force(foot, (-1, 0), "V"),
        Couple(top, "M_{top}", anticlockwise=False),
        Couple(foot, "M_{foot}", anticlockwise=False),
        Distance(foot, top, "h", "y"),
    ]
    return Sketch(wording.COLUMN_CAPTION, column, marks, size=Size.THIRD)


def storey_sketch(structure: Structure, storey: Storey, above: Sequence[str], loads: Sequence[JointLoad]) -> Sketch:
    """All that is above a cut through its columns."""
    members = [member for member in structure.members if member.start in above and member.end in above]
    part = piece_of(structure, members, loads)
    joints = dict(part.joints)
    stubs = []
    shears = []
    for column in storey.columns:
        cut = f"_{column.name}"
        joints[cut] = column.span.point((1 - _STUB_SHARE) * column.span.size)
        stubs.append(Member(column.span.second, cut))
        shears.append(Force(joints[cut], (-1, 0), column.shear_symbol))
    part = replace(part, joints=joints, members=[*members, *stubs])
    return Sketch(wording.STOREY_CAPTION, part, shears, size=Size.HALF)


def column_diagram(structure: Structure, field: str, ends: Mapping[Column, tuple[float, float]]) -> Diagram:
    """`ends` holds each column's ordinates at its member's first and second joints."""
    curves = {}
    for column, ordinates in ends.items():
        height = column.span.size
        curves[column.name] = Piecewise((Piece(0, height, Polynomial.through([0, height], list(ordinates))),))
    columns = piece_of(structure, [column.member for column in ends], ())
    unit = structure.units.unit(dimension_of(Quantity(field))).label
    title = wording.DIAGRAM_TITLES[field]
    if not structure.is_symbolic:
        title = wording.WITH_UNIT(name=title, unit=unit)
    outline = Ghost(piece_of(structure, structure.members, ()))
    signs = dict.fromkeys(curves, 1)
    words = caption(wording.DIAGRAM_CAPTION(title=title), structure)
    return Diagram(words, columns, field, curves, signs=signs, marks=[outline], size=Size.ALONE)
