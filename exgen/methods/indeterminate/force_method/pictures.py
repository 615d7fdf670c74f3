"""The drawing that the method rests on: actual structure = primary structure + redundants."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Couple, CutBar, Force, Line, LineStyle, Mark, Note
from exgen.figures.teaching.scene import fit
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.model import Member, Structure
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.give_pictures import prop_sketch
from exgen.methods.indeterminate.force_method.primary import Release, primary_structure, without_cut_bars
from exgen.methods.indeterminate.force_method.shapes import actual_sketch, restoring_label, shape_with_labels
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.loading import Loading

# A structure of no more joints than this can be read in a third of the page's width.
_FEW_JOINTS = 4
# The share of a cut bar's length that is drawn at each of its joints.
_STUB = 0.4
_WIDENING = 1.3
# An empty label would print the load's size.
_BLANK = " "


def superposition_row(actual: Loading, releases: Sequence[Release], *, has_prop_that_gives: bool) -> Row:
    """The redundants must be known. Each shape has its own magnification, or the real one would look straight."""
    structure = actual.structure
    primary = primary_structure(structure, releases)
    size = Size.THIRD if len(structure.joints) <= _FEW_JOINTS else Size.HALF
    has_shapes = all(release.is_reaction for release in releases)
    if all(member.is_bar for member in structure.members):
        whole = Sketch(wording.ACTUAL, structure, size=size)
        has_shapes = False
    else:
        whole = actual_sketch(actual, releases, size)
    outline = None
    if any(release.cut_bar for release in releases):
        outline = actual.working.structure
    has_level_arrows = not is_level_beam(structure) and any(load.fx for load in structure.concentrated_loads)
    if has_level_arrows or (has_prop_that_gives and not releases[0].tie):
        outline = _widened(structure)
    reach = size.value.deflection / fit([in_floats(outline or structure)], size).scale if has_shapes else None
    panels = [whole, _under_loads(primary, releases, size, reach), _under_redundants(primary, releases, size, reach)]
    panels = [replace(panel, structure=_labelled_once(panel.structure)) for panel in panels]
    if outline:
        panels = [replace(panel, scale_of=outline) for panel in panels]
    if has_prop_that_gives:
        panels.append(prop_sketch(releases[0]))
    caption = wording.SUPERPOSITION if has_shapes else wording.SUPERPOSITION_UNMOVED
    return Row(caption, panels, ("=", "+", "+"))


def _labelled_once(structure: Structure) -> Structure:
    """One uniform load over several spans keeps one label, on a span with no point load if there is one."""
    lines = structure.line_loads
    if len(lines) < 2 or not is_level_beam(structure) or len(lines) != len(structure.members):
        return structure
    if any(replace(load, member=lines[0].member) != lines[0] or load.w[0] != load.w[1] for load in lines):
        return structure
    kept = min(lines, key=lambda load: len(structure.loads_on(load.member)))
    unlabelled = [load if load is kept else replace(load, label=_BLANK) for load in lines]
    return replace(structure, loads=[*unlabelled, *structure.concentrated_loads])


def _widened(structure: Structure) -> Structure:
    """A wider outline to take the scale from, which leaves room in the row for level arrows or for a spring."""
    typical = in_floats(structure)
    left = min(x for x, _ in typical.joints.values())
    joints = {joint: (left + _WIDENING * (x - left), y) for joint, (x, y) in typical.joints.items()}
    return Structure(joints, [Member(member.start, member.end) for member in typical.members])


def _under_loads(primary: Structure, releases: Sequence[Release], size: Size, reach: float | None) -> Sketch:
    """With no `reach`, it has no deflected shape."""
    marks: list[Mark] = []
    if reach:
        marks += shape_with_labels(primary, {release: release.symbol for release in releases}, reach)
    for release in releases:
        if release.redundant.name == "N":
            marks += _cut_bar(release)
        elif release.redundant.name == "M":
            marks.append(Note(primary.joints[release.joint], f"{release.unknown.symbol} = 0"))
    title = wording.PRIMARY_STRAINED if primary.strains else wording.PRIMARY_LOADED
    return Sketch(title, without_cut_bars(primary, releases), marks, size=size)


def _cut_bar(release: Release) -> list[Mark]:
    """Its two stubs, with a gap between them."""
    axis = release.structure.axis(release.cut_bar)
    stubs = [(0, _STUB), (1, 1 - _STUB)]
    return [Line([axis.point(end * axis.span), axis.point(tip * axis.span)], LineStyle.SOLID) for end, tip in stubs]


def _under_redundants(primary: Structure, releases: Sequence[Release], size: Size, reach: float | None) -> Sketch:
    """The shape is that of positive redundants, as the arrows are."""
    drawn = replace(without_cut_bars(primary, releases), strains=())
    marks = [mark for release in releases for mark in _arrows(release, drawn)]
    if reach:
        unmoved = {joint: replace(support, dx=0, dy=0, rotation=0) for joint, support in primary.supports.items()}
        unit_loads = [release.unit_load() for release in releases]
        loaded = replace(primary, supports=unmoved, loads=unit_loads, strains=())
        first, *others = releases
        # A couple's arrow leaves no room for the label of its rotation.
        labels = {} if others or first.is_couple else {first: restoring_label(first)}
        marks += shape_with_labels(loaded, labels, reach)
    title = wording.UNDER_REDUNDANTS if len(releases) > 1 else wording.UNDER_REDUNDANT
    return Sketch(title, drawn, marks, loads=False, size=size)


def _arrows(release: Release, drawn: Structure) -> list[Mark]:
    """A cut bar pulls on the stub at each of its joints that is drawn."""
    symbol = release.unknown.symbol
    joints = release.structure.joints
    if release.redundant.name == "N":
        bar = release.structure.member(release.cut_bar)
        run, rise = release.structure.axis(bar).tangent(0)
        ways = {bar.start: (run, rise), bar.end: (-run, -rise)}
        return [CutBar(joints[joint], way, symbol) for joint, way in ways.items() if joint in drawn.joints]
    at = joints[release.joint]
    if release.redundant.name == "M":
        return [Note(at, symbol)]
    if release.is_couple:
        return [Couple(at, symbol, anticlockwise=release.sign > 0)]
    return [Force(at, release.way, symbol)]
