"""Deflected shapes, with the movements at the releases marked on them."""

import math
from collections.abc import Mapping, Sequence

from exgen.derivation.expressions import ZERO
from exgen.figures.teaching.marks import Angle, Deflected, Distance, Gap, Line, LineStyle, Mark
from exgen.figures.teaching.scene import fit
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.primary import Release, flexibility_symbol, primary_structure
from exgen.methods.indeterminate.force_method.yielding import OF_THE_BEAM, yielding_label
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.shapes import Movement, Shape, deflected_shape
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.geometry import difference
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.sunk import with_supports_moved

# A primary beam is drawn to move this many times as far as the real one.
_PRIMARY_MOVES_MORE = 2
# In millimetres: how far a beam is drawn to sag on a sunken support, and without it.
_REAL_DEPTH = 8.0
_FREE_DEPTH = 21.0
# In millimetres: how much of a tie is drawn above the beam.
_TIE_SHOWN = 8.0


def actual_sketch(actual: Loading, releases: Sequence[Release], size: Size) -> Sketch:
    """A released support of a beam that sinks is drawn where it ends up, under the deflected shape."""
    structure = actual.structure
    shape = _as_drawn(deflected_shape(actual.forces), structure)
    sunk = [release for release in releases if is_beam_prop(release) and release.settlement is not ZERO]
    tie = releases[0].tie
    if tie:
        joint = releases[0].joint
        shape[tie.name] = _stretched_tie(actual.working.structure, tie, shape, joint)
        marks = [Deflected(shape, [(*_place_of(structure, joint), f"δ_{{{joint}}}")])]
        return Sketch(wording.ACTUAL, actual.working.structure, marks, size=size)
    if not sunk:
        return Sketch(wording.ACTUAL, structure, [Deflected(shape)], size=size)
    typical = in_floats(structure)
    magnification = size.value.deflection / _peak(shape) / fit([typical], size).scale
    drops = {release.joint: magnification * typical.supports[release.joint].dy for release in sunk}
    points = [(*_place_of(typical, release.joint), f"δ_{{{release.tag}}}") for release in sunk]
    moved = with_supports_moved(structure, drops)
    return Sketch(wording.ACTUAL, moved, [Deflected(shape, points)], size=size, scale_of=structure)


def _stretched_tie(whole: Structure, tie: Member, beam_shape: Shape, foot: str) -> list[Movement]:
    """Its foot goes down with the beam."""
    member = next(member for member in whole.members_at(foot) if not member.is_bar)
    drop = beam_shape[member.name][0 if member.start == foot else -1].uy
    ends = ((0.0, tie.start), (float(whole.axis(tie).span), tie.end))
    return [Movement(position, 0.0, drop if joint == foot else 0.0) for position, joint in ends]


def settlement_sketch(actual: Loading, release: Release) -> Sketch:
    """The compatibility equation of a beam whose support sinks, or whose spring or tie gives, as three lengths."""
    typical = in_floats(actual.structure)
    scale = fit([typical], Size.HALF).scale
    real = _curve_to_depth(typical, deflected_shape(actual.forces), _REAL_DEPTH / scale)
    free = _curve_to_depth(typical, _shape_of(primary_structure(typical, [release])), _FREE_DEPTH / scale)
    x, y = typical.joints[release.joint]
    sunk, unpropped = (min(curve, key=lambda point: abs(point[0] - x)) for curve in (real, free))
    yields = typical.supports[release.joint].has_spring
    marks: list[Mark] = [
        Line(real, LineStyle.ACCENT),
        Line(free, LineStyle.ACCENT_DASHED),
        Distance((x, y), sunk, yielding_label(release) if yields else f"δ_{{{release.tag}}}", "y"),
        Distance(sunk, unpropped, restoring_label(release), "y"),
        Distance((x, y), unpropped, f"|{release.symbol}|", "y"),
    ]
    if release.tie:
        marks.append(Line([sunk, (x, y + _TIE_SHOWN / scale)], LineStyle.SOLID, wording.THE_TIE))
        drawn = primary_structure(typical, [release])
    else:
        drawn = with_supports_moved(typical, {release.joint: sunk[1] - y})
    caption = wording.GIVEN_WAY if yields else wording.SETTLED
    return Sketch(caption, drawn, marks, loads=False, size=Size.HALF, scale_of=typical)


def _curve_to_depth(beam: Structure, shape: Shape, depth: float) -> list[Point]:
    return _curve(beam, shape, depth / _peak(shape))


def shape_with_labels(loaded: Structure, labels: Mapping[Release, str], reach: float) -> list[Mark]:
    """The movement at each release is marked. `reach` is the length that its sketch draws as a usual deflection."""
    typical = in_floats(loaded)
    shape = _shape_of(typical)
    if not is_level_beam(typical):
        return _frame_shape(typical, shape, labels, reach)
    peak = _peak(shape) / _PRIMARY_MOVES_MORE
    points = [(*_place_of(typical, each.joint), label) for each, label in labels.items() if is_beam_prop(each)]
    marks: list[Mark] = [Deflected(shape, points, peak)]
    curve = _curve(typical, shape, reach / peak)
    for release, label in labels.items():
        if release.is_couple:
            marks += _end_rotation(typical.joints[release.joint], curve, label)
    return marks


def _frame_shape(frame: Structure, shape: Shape, labels: Mapping[Release, str], reach: float) -> list[Mark]:
    """A joint may sway too, so its rise is measured from its own level, at the place where it ends up."""
    peak = max(math.hypot(each.ux, each.uy) for samples in shape.values() for each in samples) or 1
    peak /= _PRIMARY_MOVES_MORE
    marks: list[Mark] = [Deflected(shape, peak=peak)]
    magnification = reach / peak
    for release, label in labels.items():
        if release.redundant.name != "Ry":
            continue
        member, position = _place_of(frame, release.joint)
        movement = shape[member][-1 if position else 0]
        x, y = frame.joints[release.joint]
        moved_x = x + magnification * movement.ux
        marks.append(Line([(x, y), (moved_x, y)], LineStyle.THIN))
        marks.append(Gap((moved_x, y), (moved_x, y + magnification * movement.uy), label))
    return marks


def _end_rotation(at: Point, curve: Sequence[Point], label: str) -> list[Mark]:
    """The angle between a beam and its deflected shape, if the point is at an end."""
    for (x, y), (next_x, next_y) in ((curve[0], curve[1]), (curve[-1], curve[-2])):
        if not difference(x, at[0]):
            return [Angle(at, (next_x - x, 0), (next_x - x, next_y - y), label)]
    return []


def restoring_label(release: Release) -> str:
    yields = release.structure.supports[release.joint].has_spring
    return f"{OF_THE_BEAM if yields else flexibility_symbol(release, release)} {release.unknown.symbol}"


def is_beam_prop(release: Release) -> bool:
    return release.redundant.name == "Ry" and is_level_beam(release.structure)


def _curve(beam: Structure, shape: Shape, magnification: float) -> list[Point]:
    points = []
    for member, samples in shape.items():
        for sample in samples:
            x, y = beam.axis(member).point(sample.position)
            points.append((x, y + magnification * sample.uy))
    return sorted(points)


def _peak(shape: Shape) -> float:
    """The greatest rise or fall. Where nothing moves, any size will do."""
    return max(abs(sample.uy) for samples in shape.values() for sample in samples) or 1


def _shape_of(typical: Structure) -> Shape:
    return _as_drawn(deflected_shape(Statics(typical).solve(typical.loads)), typical)


def _as_drawn(shape: Shape, structure: Structure) -> Shape:
    """A warm beam grows too. Magnified, that would carry it off its supports, so it is left out."""
    if not structure.strains or not is_level_beam(structure):
        return shape
    return {member: [sample._replace(ux=0.0) for sample in samples] for member, samples in shape.items()}


def _place_of(structure: Structure, joint: str) -> tuple[str, float]:
    """A member that ends at the joint, and the joint's position along it."""
    member = structure.members_at(joint)[0]
    return member.name, 0 if member.start == joint else structure.axis(member).span
