"""The closing drawing: the diagrams and the deflected shape, aligned under the structure."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exgen.figures.teaching.graphs import Diagram, Peak
from exgen.figures.teaching.layout import Panel, Stack
from exgen.figures.teaching.marks import Deflected
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.units import FORCE, MOMENT
from exgen.methods.numeric.shapes import deflected_shape
from exgen.methods.statics import wording
from exgen.methods.statics.bodies import caption, is_level_beam
from exgen.methods.statics.bulges import explain_bulges
from exgen.methods.statics.cuts import Walk
from exgen.methods.statics.diagram_notes import derive_peaks, explain_fixing_moments, marked_peaks, marked_sections
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.moment_sides import moment_convention
from exgen.methods.statics.sections import curve_of
from exgen.methods.statics.sunk import as_sunk

_TITLES = {"N": wording.AXIAL_DIAGRAM, "V": wording.SHEAR_DIAGRAM, "M": wording.MOMENT_DIAGRAM}


def show_diagrams(
    loading: Loading,
    fields: str = "NVM",
    *,
    deflected: bool = False,
    peaks: Sequence[Peak] = (),
    moment_signs: Mapping[str, int] | None = None,
) -> None:
    """A step with the diagrams that are not zero throughout. It first derives any peak of M that is new.

    `peaks` are more to mark on M, which the caller derives. `moment_signs` holds a sign for each member's printed
    moments, where the usual ones will not do.
    """
    working = loading.working
    if loading.structure.is_symbolic and any(member.arch for member in loading.structure.members):
        # Its ordinates are no polynomials, so they cannot be printed as formulas.
        return
    asked = {ask.quantities[0].name for ask in working.request.asks if ask.kind == "diagram"}
    shown = "".join(field for field in "NVM" if field in asked or (field in fields and _is_stressed(loading, field)))
    if shown or deflected:
        working.step(wording.DIAGRAMS)
        if "M" in shown:
            working.use_signs(Sign.BENDING)
        if "N" in shown:
            working.use_signs(Sign.AXIAL)
        if "V" in shown and "M" in shown and not asked and not loading.written and is_level_beam(loading.structure):
            working.say_once(wording.HOW_TO_DRAW)
            if any(load.m for load in loading.structure.concentrated_loads):
                working.say_once(wording.COUPLES_JUMP)
        if "M" in shown:
            explain_fixing_moments(loading)
            # A method that makes no cuts explains the curves in its own terms.
            if "M" in asked and loading.written:
                explain_bulges(loading, moment_signs or _moment_signs(loading))
            derive_peaks(loading)
        working.draw(lambda: _stack(loading, shown, peaks, moment_signs, deflected=deflected), diagrams=shown)


def _is_stressed(loading: Loading, field: str) -> bool:
    peaks = (loading.forces.field(member.name, field).peak() for member in loading.structure.members)
    return not is_zero(max(peaks), _scale(loading, field))


def _scale(loading: Loading, field: str) -> float:
    structure = loading.forces.structure
    longest = max(structure.axis(member).span for member in structure.members)
    return loading.forces.scale * (longest if field == "M" else 1)


def _stack(
    loading: Loading, fields: str, peaks: Sequence[Peak], moment_signs: Mapping[str, int] | None, *, deflected: bool
) -> Stack:
    structure = loading.structure
    panels: list[Panel] = [Sketch(wording.LOADED, structure)] if is_level_beam(structure) else []
    for field in fields:
        panel = diagram(loading, field)
        panels.append(
            replace(panel, peaks=[*panel.peaks, *peaks], signs=moment_signs or panel.signs) if field == "M" else panel
        )
    if deflected:
        panels.append(deflected_sketch(loading, wording.DEFLECTED))
    signs = moment_signs or _moment_signs(loading)
    return Stack(_caption(structure, fields, signs), panels, _guides(structure))


def _caption(structure: Structure, fields: str, moment_signs: Mapping[str, int] | None) -> str:
    sentences = []
    if "N" in fields:
        sentences.append(wording.TENSION_POSITIVE)
    has_column = any(not structure.axis(member).tangent(0)[0] for member in structure.members if member.bends)
    if has_column and ("N" in fields or "V" in fields):
        sentences.append(wording.SIDE_OF_FORCES)
    if "M" in fields:
        sentences.append(caption(moment_convention(structure, moment_signs, in_short=True), structure))
    return " ".join(sentences)


def _guides(structure: Structure) -> Sequence[float]:
    if not is_level_beam(structure):
        return ()
    xs = [x for x, _ in structure.joints.values()]
    for member in structure.members:
        axis = structure.axis(member)
        xs += [axis.point(stop)[0] for load in structure.loads_on(member.name) for stop in load.stops(axis.span)]
    return xs


def diagram(loading: Loading, field: str, title: str = "", size: Size = Size.FULL) -> Diagram:
    """Of N, V or M. With no `title`, it has its usual one, with the unit."""
    structure = loading.structure
    if not title:
        unit = structure.units.unit((MOMENT if field == "M" else FORCE).times(loading.case.per, -1)).label
        title = f"{_TITLES[field]} ({unit})" if unit and not structure.is_symbolic else _TITLES[field]
    peaks = marked_peaks(loading) if field == "M" else []
    peaks += marked_sections(loading, field)
    signs = _moment_signs(loading) if field == "M" else None
    return Diagram(title, structure, field, _curves(loading, field), _scale(loading, field), signs, peaks, size=size)


def _moment_signs(loading: Loading) -> Mapping[str, int] | None:
    """None where the working has the signs that a diagram takes by itself."""
    members = loading.structure.members
    if all(loading.geometry.column_sign(member) > 0 for member in members):
        return None
    return {member.name: Walk(loading, member, member.start).solver_sign("M") for member in members}


def _curves(loading: Loading, field: str) -> Mapping[str, Piecewise]:
    """With symbols they come from the working, so that the ordinates are formulas."""
    members = loading.structure.members
    if not loading.structure.is_symbolic:
        return {member.name: loading.forces.field(member.name, field) for member in members}
    return {member.name: _curve_in_symbols(loading, member, field) for member in members}


def _curve_in_symbols(loading: Loading, member: Member, field: str) -> Piecewise:
    if member.name not in loading.tensions:
        own = loading.parts.get(member.name, loading)
        return curve_of(Walk(own.aside(), member, member.start), field)
    span = loading.structure.axis(member).span
    size = loading.tensions[member.name].number if field == "N" else 0
    return Piecewise((Piece(0, span, Polynomial((size,))),))


def deflected_sketch(
    loading: Loading, title: str, points: Sequence[tuple[str, float, str]] = (), size: Size = Size.FULL
) -> Sketch:
    """`points` holds the member, position and label of each movement to dimension. A sunk support is drawn sunk."""
    structure = loading.structure
    shape = deflected_shape(loading.forces)
    sketch = Sketch(title, structure, [Deflected(shape, points)], loads=False, size=size)
    if is_level_beam(structure) and any(support.dy for support in structure.supports.values()):
        return replace(sketch, structure=as_sunk(structure, shape, size), scale_of=structure)
    return sketch
