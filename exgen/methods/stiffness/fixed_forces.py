"""The forces on the ends of each member while every freedom is held."""

from collections.abc import Mapping
from functools import partial

from exgen.derivation.expressions import ZERO, Expr, Term, length, total
from exgen.derivation.functions import Integral
from exgen.derivation.measures import A_FORCE, TENSION
from exgen.derivation.tags import Source
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.scalars import hypot, is_zero
from exgen.methods.indeterminate.spans.cases import (
    AppliedCouple,
    Central,
    LoadCase,
    Partial,
    Point,
    Triangle,
    Uniform,
    coefficient,
)
from exgen.methods.indeterminate.spans.sorting import cases_of, describe_cases
from exgen.methods.indeterminate.spans.span import End, Span
from exgen.methods.numeric.actions import resultants
from exgen.methods.statics.cuts import X
from exgen.methods.statics.equilibrium_terms import Action, tagged
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.beams import across, along, pinned_joints
from exgen.methods.stiffness.freedoms import Place, Way, way_along
from exgen.methods.stiffness.imposed import find_imposed_movements, thermal_hogging
from exgen.methods.stiffness.model import BEARINGS, FORCES, Bar, Beam, Model
from exgen.methods.stiffness.pictures import end_forces_sketch


def find_fixed_end_forces(model: Model) -> None:
    """A step, which is empty if loads act only at the joints."""
    working = model.working
    working.step(wording.FIXED_END_FORCES)
    find_imposed_movements(model)
    for bar in model.bars:
        _hold_bar(model, bar)
    for beam in model.beams:
        _hold_beam(model, beam)
    unloaded = [beam.name for beam in model.beams if not beam.held]
    if 0 < len(unloaded) < len(model.beams):
        working.say(wording.NOTHING_HELD(members=unloaded))


def _hold_bar(model: Model, bar: Bar) -> None:
    moved = total(pull * model.known.get(place, ZERO) for place, pull in bar.pulls.items())
    stretch = moved - model.growths.get(bar.name, ZERO)
    if stretch is ZERO:
        return
    model.working.say_once(wording.HELD_BAR)
    symbol = f"N_{{{bar.name}}}^{{F}}"
    bar.held_tension = model.working.find(symbol, bar.stiffness * stretch, A_FORCE.sensed(TENSION))
    bar.held = {place: pull * bar.held_tension for place, pull in bar.pulls.items()}


def _hold_beam(model: Model, beam: Beam) -> None:
    working = model.working
    span = beam.span
    cases = cases_of(span)
    if cases or model.known or model.structure.strains:
        working.say_once(wording.HOLD_EVERY_FREEDOM)
    if cases:
        working.draw(partial(end_forces_sketch, span, beam.places))
        describe_cases(span, cases, span.name)
    moments = _clamped_moments(model, span, cases)
    shears = {end: total(case.term(_clamped_shear(case, end)) for case in cases) for end in span.ends}
    if pinned_joints(span) and any(moment is not ZERO for moment in moments.values()):
        _release(model, span, moments, shears)
    pushes = _axial_forces(model, beam)
    for place in beam.places:
        end = End(span, place.joint)
        if place.way is Way.TURN:
            of_loads = moments[end]
        else:
            bearing = BEARINGS[place.way]
            of_loads = _shared(shears[end], bearing.along(across(span))) + pushes[end] * bearing.along(along(span))
        size = of_loads + _from_known_movements(model, beam, place)
        if size is not ZERO:
            beam.held[place] = working.find(beam.force_symbol(place, is_held=True), size, FORCES[place.way])


def _shared(force: Expr, share: Expr) -> Expr:
    """A share of 1 leaves a sum as it is, so that each of its terms stands alone."""
    return force if share.number == 1 else force * share


def _clamped_moments(model: Model, span: Span, cases: list[LoadCase]) -> dict[End, Expr]:
    """Anticlockwise, which hogs the first end and sags the second."""
    thermal = thermal_hogging(model, span)
    moments = {}
    for end in span.ends:
        moments[end] = total([*(case.term(case.hogging(end), end.sign) for case in cases), end.sign * thermal])
    return moments


def _clamped_shear(case: LoadCase, end: End) -> Expr:
    """The force that holds up an end when both are clamped, from the same table as the moments."""
    span = case.span.length
    match case:
        case Uniform():
            return case.size * span / 2
        case Triangle():
            multiple = coefficient(7, 3) if end.joint == case.tall else coefficient(3, 7)
            return multiple * case.size * span / 20
        case Central():
            return case.size / 2
        case Point():
            near = case.distance(end)
            far = case.distance(end.far)
            return case.size * far**2 * (3 * near + far) / span**3
        case AppliedCouple():
            return -end.sign * (6 * case.size * case.distance(end) * case.distance(end.far) / span**3)
    assert isinstance(case, Partial)
    near, far = (X, span - X) if end.is_first else (span - X, X)
    return Integral(case.size * far**2 * (3 * near + far), X, length(case.low), length(case.high)) / span**3


def _release(model: Model, span: Span, moments: dict[End, Expr], shears: dict[End, Expr]) -> None:
    """Takes the moment off each pinned end. Half of it is carried to a far end that stays clamped."""
    working = model.working
    pinned = [End(span, joint) for joint in pinned_joints(span)]
    working.say(wording.RELEASE_BOTH if len(pinned) == 2 else wording.RELEASE_ONE(joint=pinned[0].joint))
    freed = total(working.find(end.symbol("M") + "^{0}", moments[end], FORCES[Way.TURN]) for end in pinned)
    change = freed / span.length
    if len(pinned) == 1:
        moments[pinned[0].far] -= freed / 2
        change = 3 * freed / (2 * span.length)
    for end in span.ends:
        shears[end] -= end.sign * change


def _axial_forces(model: Model, beam: Beam) -> Mapping[End, Expr]:
    """On each end, toward the second. A member that keeps its length passes its lengthwise loads to its joints."""
    span = beam.span
    actions = _lengthwise_actions(model, span)
    if not model.freedoms.stretches(beam.member):
        way = way_along(model.structure, beam.member)
        assert way is not None, "A sloping member stretches."
        terms = [tagged(action.along(BEARINGS[way]), action.source) for action in actions]
        model.direct.setdefault(Place(span.first, way), []).extend(terms)
        return dict.fromkeys(span.ends, ZERO)
    growth = model.growths.get(beam.name, ZERO)
    if actions or growth is not ZERO:
        model.working.say_once(wording.HELD_LENGTHWISE)
    forces = {}
    for end in span.ends:
        terms = [end.sign * (beam.axial * growth)]
        far_x, far_y = end.far.at
        for action in actions:
            x, y = action.at
            share = length(hypot(x - far_x, y - far_y)) / span.length
            terms.append(tagged(-(action.along(along(span)) * share), action.source))
        forces[end] = total(terms)
    return forces


def _lengthwise_actions(model: Model, span: Span) -> list[Action]:
    """Those of its loads that have a component along it."""
    way_x, way_y = along(span).way
    loads = []
    for load in span.loads:
        parts = resultants(model.structure, [load])
        if not all(is_zero(part.fx * way_x + part.fy * way_y, hypot(part.fx, part.fy)) for part in parts):
            loads.append(load)
    return model.loading.load_actions(loads)


def _from_known_movements(model: Model, beam: Beam, row: Place) -> Expr:
    terms = []
    for place in beam.places:
        source = Source(place, wording.THE_MOVEMENT(joint=place.joint))
        terms.append(tagged(beam.matrix[row, place] * model.known.get(place, ZERO), source))
    return total(terms)


def gather_joint_loads(model: Model) -> None:
    """Adds each to the model's `direct` loads."""
    for load in model.structure.loads:
        if not isinstance(load, JointLoad):
            continue
        for action in model.loading.load_actions([load]):
            if action.bearing is None:
                model.direct.setdefault(Place(load.joint, Way.TURN), []).append(Term(action.size, action.source))
            for way, bearing in BEARINGS.items():
                model.direct.setdefault(Place(load.joint, way), []).append(tagged(action.along(bearing), action.source))
