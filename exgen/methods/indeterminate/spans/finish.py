"""All that follows from the end moments: end forces, reactions, any other answers and the diagrams."""

from exgen.figures.teaching.marks import Deflected
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.loads import PointLoad
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import hypot, is_zero
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.assembly import Assembly, has_couple_at_end
from exgen.methods.indeterminate.spans.bodies import find_end_forces
from exgen.methods.indeterminate.spans.checks import has_all_reactions
from exgen.methods.indeterminate.spans.end_values import list_end_moments, list_end_shears
from exgen.methods.indeterminate.spans.ordinates import answer_diagrams, diagram_ordinates
from exgen.methods.indeterminate.spans.reactions import find_reactions, has_shared_reactions
from exgen.methods.indeterminate.spans.remarks import explain_column_shears, explain_shapes, explain_surprises
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.indeterminate.spans.within import find_moments_within, has_only_plain_spans
from exgen.methods.numeric.shapes import deflected_shape
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.diagrams import show_diagrams
from exgen.methods.statics.internal import answer_forces

_FRAME_MOVES_MORE = 1.6


def finish_from_moments(assembly: Assembly, *, is_brief: bool = False) -> None:
    """What no answer needs is put off until the solution is printed.

    A working that is long already `is_brief` here. Beyond what is asked, it goes only as far as the moment diagram.
    """
    loading = assembly.loading
    working = loading.working
    working.use_signs(Sign.AXES_CLOCKWISE, Sign.BENDING)
    _tell_statics(assembly)
    _answer_end_moments(assembly)
    if diagram_ordinates(working):
        _finish_with_diagrams(assembly, is_brief=is_brief)
    else:
        _finish_without_diagrams(assembly, is_brief=is_brief)
    working.at_the_close(lambda: _show_diagrams(assembly, is_brief=is_brief))


def _finish_without_diagrams(assembly: Assembly, *, is_brief: bool) -> None:
    loading = assembly.loading
    working = loading.working
    if working.open():
        find_end_forces(assembly, assembly.spans)
        find_reactions(assembly)
        answer_forces(loading)
    else:
        working.read_forces = lambda quantity: loading.forces.value(quantity)
        working.at_the_close(lambda: _find_unasked_forces(assembly, is_brief=is_brief))

    def show_moments_within() -> None:
        find_moments_within(assembly)

    working.at_the_close(show_moments_within)


def _finish_with_diagrams(assembly: Assembly, *, is_brief: bool) -> None:
    """The diagrams come from each span's own free body, and need no reaction."""
    working = assembly.loading.working
    ordinates = diagram_ordinates(working)
    has_shear = any(quantity.name == "V" for quantity in ordinates)
    others = [quantity for quantity in working.open() if quantity not in ordinates]
    if others or has_shear:
        find_end_forces(assembly, assembly.spans)
    else:
        find_end_forces(assembly, _spans_to_balance(assembly, is_brief=is_brief))
    answer_diagrams(assembly)
    if working.open() or not (is_brief or has_shared_reactions(assembly)):
        find_reactions(assembly)
    answer_forces(assembly.loading)


def _find_unasked_forces(assembly: Assembly, *, is_brief: bool) -> None:
    spans = _spans_to_balance(assembly, is_brief=is_brief)
    if spans or not is_brief:
        find_end_forces(assembly, spans, is_for_diagram=is_brief)
    if not (is_brief or has_shared_reactions(assembly)):
        find_reactions(assembly)


def _spans_to_balance(assembly: Assembly, *, is_brief: bool) -> list[Span]:
    """Where no reaction is asked and not all are to be found, only those that the moment diagram needs."""
    if is_brief:
        return [span for span in assembly.spans if span.loads]
    if has_shared_reactions(assembly):
        return [span for span in assembly.spans if span.loads or span.is_level]
    return assembly.spans


def _show_diagrams(assembly: Assembly, *, is_brief: bool) -> None:
    loading = assembly.loading
    structure = loading.structure
    has_ring = len(structure.members) >= len(structure.joints)
    if structure.is_symbolic and (has_ring or len(loading.reactions) < len(loading.restraints)):
        # Ordinates in symbols come from cuts, which need every force on one side.
        return
    signs = _moment_signs(assembly)
    # Where three members meet, their shear diagrams would hide one another.
    lacks_shears = is_brief and not has_all_reactions(assembly)
    fields = "M" if assembly.has_branches or lacks_shears else "VM"
    is_beam = is_level_beam(structure)
    asked = {quantity.name for quantity in diagram_ordinates(loading.working)}
    if "V" in asked:
        list_end_shears(assembly)
    list_end_moments(assembly, signs or {})
    show_diagrams(loading, fields, deflected=is_beam, moment_signs=signs)
    if "M" in asked:
        explain_shapes(assembly)
    if "V" in fields or "V" in asked:
        explain_column_shears(assembly)
    explain_surprises(assembly)
    if not is_beam:
        loading.working.draw(lambda: _frame_shape(assembly))
        if not structure.temperatures:
            loading.working.say(wording.SQUARE_CORNERS)


def _frame_shape(assembly: Assembly) -> Sketch:
    """It is magnified more than a beam's, so that the turn of its joints shows."""
    loading = assembly.loading
    shape = deflected_shape(loading.forces)
    greatest = max(hypot(sample.ux, sample.uy) for samples in shape.values() for sample in samples)
    marks = [Deflected(shape, peak=greatest / _FRAME_MOVES_MORE)]
    size = Size.FULL if assembly.has_branches else Size.HALF
    return Sketch(wording.FRAME_SHAPE, loading.structure, marks, loads=False, size=size)


def _moment_signs(assembly: Assembly) -> dict[str, int] | None:
    """For a portal, those that make tension on the inside positive, so that M keeps its sign round a corner.

    There are none where the working may give a column's bending moment, which has its member's own sign.
    """
    working = assembly.loading.working
    columns = [span for span in assembly.spans if span.is_upright]
    if len(columns) != 2 or assembly.overhangs or not has_only_plain_spans(assembly):
        return None
    names = {span.name for span in columns}
    for quantity in working.request.wanted:
        if quantity.name == "Rm" or (quantity.name.endswith("M") and names.intersection(quantity.arguments)):
            return None
    signs = {}
    for span in assembly.spans:
        member = span.members[0]
        sign = 1 if span.runs_forward(member) else -1
        signs[member.name] = -sign if span is columns[-1] else sign
    return signs


def _tell_statics(assembly: Assembly) -> None:
    """With the moment on each member's end known, `loading.forces` can give the diagrams."""
    loading = assembly.loading
    for end, moment in assembly.moments.items():
        # A couple at the joint that the span carries stands between this moment and the member.
        carried = sum(load.m for load in end.span.joint_loads if load.joint == end.joint)
        member = next(each for each in end.span.members if end.joint in (each.start, each.end))
        clockwise = moment.clockwise - carried
        if end.joint == member.start:
            loading.internal[Quantity("M", (member.name, 0.0))] = clockwise
        else:
            loading.internal[Quantity("M", (member.name, float(loading.structure.axis(member).span)))] = -clockwise


def _answer_end_moments(assembly: Assembly) -> None:
    """A bending moment at a member's end is the clockwise moment on its first end, and the opposite on its second."""
    working = assembly.loading.working
    in_diagrams = {quantity for ask in working.request.asks if len(ask.quantities) > 1 for quantity in ask.quantities}
    for quantity in working.open("end_moment", "M"):
        joint = joint_of(assembly, quantity)
        if not joint or (quantity.side and quantity in in_diagrams):
            continue
        member = working.structure.member(quantity.member)
        sign = 1 if quantity.name == "end_moment" or joint == member.start else -1
        for end in assembly.ends_at(joint):
            if member in end.span.members and not has_couple_at_end(end.span):
                working.answer(quantity, assembly.moments[end].size, sign * assembly.moments[end].sign)
        for overhang in assembly.overhangs:
            has_couple = any(isinstance(load, PointLoad) and load.m for load in overhang.part.loads)
            if overhang.root == joint and member in overhang.part.members and overhang.moment and not has_couple:
                working.answer(quantity, overhang.moment.size, sign * overhang.moment.sign)


def joint_of(assembly: Assembly, quantity: Quantity) -> str | None:
    """The joint at which a moment is asked, if it is at one."""
    if quantity.name == "end_moment":
        return quantity.joint
    structure = assembly.loading.structure
    member = structure.member(quantity.member)
    span = structure.axis(member).span
    if not quantity.has_position or is_zero(quantity.position, span):
        return member.start
    return member.end if is_zero(quantity.position - span, span) else None
