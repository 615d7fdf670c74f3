"""A beam's loads, recovered from its moment or shear diagram."""

from exgen.derivation.working import Working
from exgen.figures.teaching.layout import Drawing, Stack
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.quantities import MOMENT_PEAKS
from exgen.methods.inverse import wording
from exgen.methods.inverse.areas import PlacedCouple, find_moments, find_peaks
from exgen.methods.inverse.asked import answer_from_diagram, answer_other_reactions
from exgen.methods.inverse.balance import check_area, check_balance, find_net_couple
from exgen.methods.inverse.jumps import find_couples, find_point_forces
from exgen.methods.inverse.readings import Interval, read_diagram
from exgen.methods.inverse.slopes import find_loads, find_shears
from exgen.methods.numeric.equations import Statics
from exgen.methods.statics.bulges import explain_bulges
from exgen.methods.statics.diagrams import diagram, show_diagrams
from exgen.methods.statics.equilibrium_terms import Action
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import find_reactions
from exgen.methods.unsuitable import Unsuitable


def from_moment_diagram(working: Working) -> None:
    loading = _start(working)
    working.plan(wording.PLAN_FROM_MOMENT)
    intervals = read_diagram(working, loading.forces, "M")
    find_shears(working, intervals)
    forces = find_point_forces(loading, intervals)
    couples = find_couples(loading, intervals)
    answer_other_reactions(loading, {couple.at: couple.size for couple in couples})
    peaks = find_peaks(loading, intervals) if working.open(*MOMENT_PEAKS) else []
    answer_from_diagram(loading, intervals, peaks)
    working.step(wording.LOADED_BEAM)
    working.draw(lambda: _under_the_loads(loading, intervals, "V"), diagrams="V")
    _answer_the_rest(loading, drawn="V")
    working.at_the_close(lambda: check_balance(working, intervals, [*forces, *couples]))


def from_shear_diagram(working: Working) -> None:
    loading = _start(working)
    working.plan(wording.PLAN_FROM_SHEAR)
    intervals = read_diagram(working, loading.forces, "V")
    forces = find_point_forces(loading, intervals)
    find_loads(working, intervals)
    places = _places_of_couples(loading)
    if places:
        _finish_with_couples(loading, intervals, forces, places)
        return
    answer_other_reactions(loading, {})
    _finish_by_areas(loading, intervals, None)
    working.at_the_close(lambda: check_balance(working, intervals, forces))


def _start(working: Working) -> Loading:
    """The loading's numeric forces are the diagram that the student is given."""
    if working.structure.is_symbolic:
        raise Unsuitable("it reads a diagram only in numbers.")
    Statics(working.structure).require_determinate()
    working.use_signs(Sign.AXES, Sign.BENDING)
    loading = Loading.of(working)
    working.read_forces = loading.forces.value
    return loading


def _places_of_couples(loading: Loading) -> list[Point]:
    """Where a load or a support turns the beam, which a shear diagram does not show."""
    structure = loading.structure
    places = [structure.joints[reaction.joint] for reaction in loading.restraints if reaction.name == "Rm"]
    for load in structure.concentrated_loads:
        if not load.m:
            continue
        if isinstance(load, JointLoad):
            places.append(structure.joints[load.joint])
        else:
            places.append(structure.axis(load.member).point(load.at))
    return list(dict.fromkeys(places))


def _finish_with_couples(
    loading: Loading, intervals: list[Interval], forces: list[Action], places: list[Point]
) -> None:
    """Equilibrium gives only the net couple, so the areas give the moments only if it acts in one place."""
    working = loading.working
    structure = loading.structure
    working.plan(wording.PLAN_COUPLE)
    is_applied = any(load.m for load in structure.concentrated_loads)
    is_in_one_place = len(places) == 1
    wall = places[0] if is_in_one_place and not is_applied else None
    couple = find_net_couple(working, intervals, forces, wall)
    answer_other_reactions(loading, {wall: couple} if wall else {})
    needs_moments = bool(wall or working.open("M", "contraflexure", *MOMENT_PEAKS))
    if is_in_one_place and needs_moments:
        _finish_by_areas(loading, intervals, PlacedCouple(couple, places[0][0]))
    else:
        answer_from_diagram(loading, intervals, [])
        working.step(wording.LOADED_BEAM)
        title = wording.ONE_OF_MANY if is_applied else wording.THE_LOADS
        working.draw(lambda: Sketch(title, structure, dimensions=True))
        _answer_the_rest(loading, drawn="")
    working.at_the_close(lambda: check_area(working, intervals, couple))


def _finish_by_areas(loading: Loading, intervals: list[Interval], couple: PlacedCouple | None) -> None:
    working = loading.working
    working.plan(wording.PLAN_AREAS)
    find_moments(working, intervals, couple)
    peaks = find_peaks(loading, intervals)
    answer_from_diagram(loading, intervals, peaks)
    working.step(wording.LOADS_AND_DIAGRAMS)
    if any(ask.kind == "diagram" and ask.quantities[0].name == "M" for ask in working.request.asks):
        explain_bulges(loading)
    working.draw(lambda: _under_the_loads(loading, intervals, "VM"), diagrams="VM")
    _answer_the_rest(loading, drawn="VM")


def _under_the_loads(loading: Loading, intervals: list[Interval], fields: str) -> Drawing:
    guides = [intervals[0].left.at[0], *(interval.right.at[0] for interval in intervals)]
    caption = wording.LOADS_SHEAR_AND_MOMENT if "M" in fields else wording.LOADS_AND_SHEAR
    diagrams = [diagram(loading, field) for field in fields]
    return Stack(caption, [Sketch(wording.LOADS, loading.structure), *diagrams], guides)


def _answer_the_rest(loading: Loading, drawn: str) -> None:
    """What the diagram cannot give, such as an axial force. `drawn` names the diagrams that are shown already."""
    working = loading.working
    if working.open():
        working.say(wording.BEYOND_THE_DIAGRAM)
        find_reactions(loading)
        answer_forces(loading)
    if any(ask.kind == "diagram" and ask.quantities[0].name not in drawn for ask in working.request.asks):
        working.at_the_close(lambda: show_diagrams(loading))
