"""Drawings of the unknown rotations, and of the chords as a sway or a settlement turns them."""

from collections.abc import Mapping

from exgen.derivation.values import Unknown
from exgen.figures.teaching.marks import Angle, Couple, Gap, Line, LineStyle, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.methods.indeterminate.slope_deflection import wording
from exgen.methods.indeterminate.slope_deflection.freedoms import Freedoms
from exgen.methods.indeterminate.slope_deflection.modes import Movement
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.indeterminate.spans.strains import has_growth
from exgen.methods.statics.bodies import distance_label, is_level_beam
from exgen.methods.statics.sunk import with_supports_moved

# A movement is drawn at this share of the longest span.
_DRAWN_SHARE = 0.19


def chord_symbol(span: Span) -> str:
    return f"ψ_{{{span.name}}}"


def rotations_sketch(assembly: Assembly, turning: Mapping[str, Unknown], mirrored: Mapping[str, Unknown]) -> Sketch:
    """A `mirrored` joint turns anticlockwise through its unknown."""
    structure = assembly.loading.structure
    is_wide = assembly.has_branches or all(span.is_level for span in assembly.spans)
    size = Size.HALF if is_wide else Size.THIRD
    marks = _rotations(assembly, turning)
    marks += [Couple(structure.joints[joint], unknown.symbol) for joint, unknown in mirrored.items()]
    title = wording.MIRRORED_CAPTION if mirrored else wording.UNKNOWNS_CAPTION
    return Sketch(title, structure, marks, loads=False, size=size)


def sway_sketch(
    assembly: Assembly, turning: Mapping[str, Unknown], movement: Movement, labels: Mapping[str, str]
) -> Sketch:
    """`labels` names the movement of some joints."""
    marks = [*_rotations(assembly, turning), *_chords(assembly, movement, labels)]
    return Sketch(wording.SWAY_CAPTION, assembly.loading.structure, marks, loads=False, size=Size.HALF)


def chords_sketch(assembly: Assembly, freedoms: Freedoms) -> Sketch:
    """Under the known movements. A support that has sunk is drawn where it ends up."""
    structure = assembly.loading.structure
    movement = {
        joint: (float(freedoms.rightward[joint].number), float(freedoms.upward[joint].number))
        for joint in assembly.joints
    }
    sunk = {joint: support.dy for joint, support in structure.supports.items() if support.dy}
    labels = {joint: distance_label(size, structure) for joint, size in sunk.items()}
    marks = [*_rotations(assembly, freedoms.turning), *_chords(assembly, movement, labels)]
    scale = _scale_of(assembly, movement)
    moved = with_supports_moved(structure, {joint: scale * float(size) for joint, size in sunk.items()})
    size = Size.FULL if is_level_beam(structure) else Size.HALF
    title = wording.GROWN_CAPTION if has_growth(assembly) else wording.SETTLED_CAPTION
    return Sketch(title, moved, marks, loads=False, size=size, scale_of=structure)


def _rotations(assembly: Assembly, turning: Mapping[str, Unknown]) -> list[Mark]:
    joints = assembly.loading.structure.joints
    return [Couple(joints[joint], unknown.symbol, anticlockwise=False) for joint, unknown in turning.items()]


def _scale_of(assembly: Assembly, movement: Movement) -> float:
    greatest = max(abs(size) for pair in movement.values() for size in pair)
    return _DRAWN_SHARE * max(float(span.size) for span in assembly.spans) / greatest


def _chords(assembly: Assembly, movement: Movement, labels: Mapping[str, str]) -> list[Mark]:
    """A chord that turns about one of its ends has its angle marked there."""
    joints = assembly.loading.structure.joints
    scale = _scale_of(assembly, movement)
    moved = {}
    for joint, (right, up) in movement.items():
        x, y = joints[joint]
        moved[joint] = (float(x) + scale * right, float(y) + scale * up)
    marks: list[Mark] = [Gap(joints[joint], moved[joint], label) for joint, label in labels.items()]
    marks += [Line([moved[span.first], moved[span.second]], LineStyle.ACCENT_DASHED) for span in assembly.spans]
    for end in assembly.ends:
        if end.span in assembly.chords and not any(movement[end.joint]) and any(movement[end.far.joint]):
            ways = _way(end.at, end.far.at), _way(end.at, moved[end.far.joint])
            marks.append(Angle(end.at, *ways, chord_symbol(end.span)))
    return marks


def _way(start: Point, end: Point) -> Point:
    return float(end[0]) - float(start[0]), float(end[1]) - float(start[1])
