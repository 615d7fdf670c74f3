"""The diagrams that close the solution, and the ordinates that they need."""

from exgen.derivation.values import Unknown
from exgen.figures.teaching.graphs import Peak
from exgen.mechanics.quantities import Quantity
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.formula_peak import FormulaPeak
from exgen.methods.indeterminate.force_method.frame_moments import FrameMoments
from exgen.methods.indeterminate.force_method.hung_beam import HungBeam
from exgen.methods.numeric.forces import ALONG_MEMBERS
from exgen.methods.statics.area_table import tabulate_by_areas
from exgen.methods.statics.bodies import distance_label, is_level_beam
from exgen.methods.statics.cuts import Walk
from exgen.methods.statics.diagrams import show_diagrams
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.sections import ordinate, value_from_function


def answer_beam_diagrams(actual: Loading) -> None:
    """Under uniform and point loads, M needs no written equations, since the closing table of areas has it."""
    working = actual.working
    structure = actual.structure
    if structure.is_symbolic or not is_level_beam(structure):
        return
    if any(load.w[0] != load.w[1] or load.direction != "y" for load in structure.line_loads):
        return
    if any(float(structure.axis(member).tangent(0)[0]) < 0 for member in structure.members):
        # That table runs from left to right, and the sheet from each member's first joint.
        return
    drawn = {each for ask in working.request.asks if ask.kind == "diagram" for each in ask.quantities}
    asked = working.open(*ALONG_MEMBERS)
    if not drawn.issuperset(asked) or any(quantity.name != "M" for quantity in asked):
        return
    scrap = actual.aside()
    walks = {member.name: Walk(scrap, member, member.start) for member in structure.members}
    for quantity in asked:
        walk = walks[quantity.member]
        size = ordinate(walk.stretch_at(quantity.position, quantity.side), quantity.name, quantity.position)
        working.answer(quantity, size, walk.solver_sign(quantity.name))


def close_with_diagrams(actual: Loading, moments: FrameMoments | None = None) -> None:
    """The deflected shape stands at the head of the solution, so it is not drawn again."""
    if moments:
        moments.find_peaks()
        show_diagrams(actual, "M", peaks=_contraflexures(actual))
        return
    structure = actual.structure
    # Its diagrams are the reactions, which need no table.
    is_one_heated_span = len(structure.members) == 1 and structure.strains and not structure.loads
    if is_level_beam(structure) and not actual.written and not is_one_heated_span:
        tabulate_by_areas(actual)
    asks = actual.working.request.asks
    if not any(ask.kind == "diagram" and ask.quantities[0].name == "M" for ask in asks):
        _find_corner_moments(actual)
    peak = FormulaPeak.of(actual)
    if peak:
        peak.write(actual.working)
    drawn = actual.with_tie_as_load() if isinstance(actual, HungBeam) else actual
    show_diagrams(drawn, peaks=[peak.mark] if peak else _contraflexures(actual))
    left = min(structure.joints, key=lambda joint: float(structure.joints[joint][0]))
    moment = actual.reactions.get(Quantity("Rm", (left,)))
    if structure.is_symbolic and is_level_beam(structure) and isinstance(moment, Unknown) and moment.number:
        actual.working.say(wording.LEFT_WALL(moment=moment))


def _find_corner_moments(actual: Loading) -> None:
    """The diagram shows M where one written equation gives way to the next."""
    walks = [walk for walk in actual.written.values() if "M" in walk.fields_shown]
    stretches = [stretch for walk in walks for stretch in walk.stretches[:-1]]
    if stretches:
        actual.working.step(wording.CORNERS)
    for stretch in stretches:
        value_from_function(stretch, "M", stretch.high)


def _contraflexures(actual: Loading) -> list[Peak]:
    """A tick at each that is asked for."""
    if actual.structure.is_symbolic:
        return []
    marks = []
    for quantity, answer in actual.working.answers.items():
        if quantity.name == "contraflexure":
            position = answer.expression.number
            distance = distance_label(position, actual.structure)
            start = actual.structure.member(quantity.member).start
            marks.append(Peak(quantity.member, position, f"{distance} from {start}"))
    return marks
