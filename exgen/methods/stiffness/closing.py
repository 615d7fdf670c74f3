"""The answers that are read from the end forces, the diagrams, and the check."""

from functools import partial

from exgen.derivation.expressions import ZERO, total
from exgen.derivation.values import Unknown
from exgen.methods.indeterminate.spans.assembly import Assembly, EndMoment, has_couple_at_end
from exgen.methods.indeterminate.spans.finish import joint_of
from exgen.methods.indeterminate.spans.ordinates import answer_diagrams, diagram_ordinates
from exgen.methods.indeterminate.spans.within import find_moments_within
from exgen.methods.statics.bodies import body_word, free_body, is_level_beam
from exgen.methods.statics.diagrams import show_diagrams
from exgen.methods.statics.equilibrium_terms import horizontal_balance, moment_balance, vertical_balance
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.wording import CHECK, WHOLE_BODY
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.forces import unbalanced_terms
from exgen.methods.stiffness.freedoms import Place, Way
from exgen.methods.stiffness.imposed import movement_symbol
from exgen.methods.stiffness.model import Model
from exgen.methods.trusses.bar_forces import joint_sketch
from exgen.methods.trusses.bars import Bars
from exgen.methods.trusses.checks import can_fail
from exgen.methods.trusses.results import tabulate_results


def answer_movements(model: Model) -> None:
    """Those of the joints. One that is just a freedom has been found already."""
    working = model.working
    places = [place for group in model.freedoms.groups for place in group.places]
    for quantity in working.open(*Way):
        if quantity.has_position:
            continue
        place = Place.of(quantity)
        if place.way is Way.TURN and place not in places:
            continue
        size = model.freedom(place) + model.known.get(place, ZERO)
        if not isinstance(size, Unknown):
            label = wording.MOVEMENT_OF(joint=place.joint)
            size = working.find(movement_symbol(place), size, model.movement_measure(place.way), label=label)
        working.answer(quantity, size)


def answer_member_forces(model: Model) -> None:
    """The moments at the ends are known. Those within level and upright members come from each one's free body."""
    working = model.working
    for quantity in working.open("N"):
        if model.structure.member(quantity.member).is_bar:
            working.answer(quantity, model.loading.internal[quantity._replace(arguments=(quantity.member,))])
    assembly = _as_spans(model)
    _answer_end_moments(model, assembly)
    is_square = len(assembly.shears) == len(assembly.ends)
    if is_square and diagram_ordinates(working):
        answer_diagrams(assembly)
    elif is_square:
        working.at_the_close(lambda: _show_moments_within(assembly))
    answer_forces(model.loading)


def _show_moments_within(assembly: Assembly) -> None:
    find_moments_within(assembly)


def _as_spans(model: Model) -> Assembly:
    assembly = Assembly(model.loading, [beam.span for beam in model.beams], overhangs=[], joint_loads=[])
    for beam in model.beams:
        span = beam.span
        for end in span.ends:
            turn = Place(end.joint, Way.TURN)
            assembly.moments[end] = EndMoment(beam.force_symbol(turn), beam.forces.get(turn, ZERO), sign=-1)
            if span.is_level or span.is_upright:
                assembly.shears[end] = beam.forces[Place(end.joint, Way.Y if span.is_level else Way.X)]
    return assembly


def _answer_end_moments(model: Model, assembly: Assembly) -> None:
    """An `end_moment` is clockwise. An anticlockwise moment hogs a member's first end, and sags its second."""
    working = model.working
    in_diagrams = {quantity for ask in working.request.asks if len(ask.quantities) > 1 for quantity in ask.quantities}
    for quantity in working.open("end_moment", "M"):
        if quantity.side and quantity in in_diagrams:
            continue
        joint = joint_of(assembly, quantity)
        for beam in model.beams:
            moment = beam.forces.get(Place(joint or "", Way.TURN))
            if beam.name == quantity.member and moment and not has_couple_at_end(beam.span):
                is_sagging = quantity.name == "M" and joint == beam.member.end
                working.answer(quantity, moment, 1 if is_sagging else -1)


def show_forces(model: Model) -> None:
    """The table of a truss's forces, or else the diagrams."""
    if not model.beams:
        tabulate_results(Bars(model.loading))
        return
    structure = model.structure
    is_beam = is_level_beam(structure)
    # The end forces are already the shears at the ends, so their diagram is drawn only where there is room.
    has_room = is_beam and not diagram_ordinates(model.working)
    show_diagrams(model.loading, "VM" if has_room else "M", deflected=not structure.strains)
    model.working.say(wording.DIAGRAM_SIGNS)
    if any(beam.span.is_upright for beam in model.beams):
        model.working.say(wording.COLUMN_SIGNS)


def check(model: Model) -> None:
    model.working.step(CHECK, is_numbered=False)
    if model.beams:
        _check_freedoms(model)
        _check_whole(model)
    else:
        _check_truss_joints(model)


def _check_truss_joints(model: Model) -> None:
    """The bars' forces are resolved afresh, so a wrong matrix would show."""
    working = model.working
    bars = Bars(model.loading)
    for joint in dict.fromkeys(group.joints[0] for group in model.freedoms.free):
        working.draw(partial(joint_sketch, bars, joint))
        working.say_once(wording.CHECK_TRUSS)
        bars.introduce(joint)
        for relation in filter(can_fail, bars.joint_relations(joint)):
            working.check(wording.AT_JOINT(joint=joint, balance=relation.label), relation.left)


def _check_freedoms(model: Model) -> None:
    working = model.working
    working.say(wording.CHECK_FREEDOMS)
    for group in model.freedoms.free:
        terms = unbalanced_terms(model, group)
        freedom = model.unknowns[group.number]
        if len(terms) > 1:
            working.check(wording.ALONG_FREEDOM(freedom=freedom), total(terms))
        elif terms:
            working.say(wording.LONE_END_FORCE(freedom=freedom, force=terms[0]))


def _check_whole(model: Model) -> None:
    working = model.working
    structure = model.structure
    body = body_word(structure)
    joint = next(iter(structure.supports))
    centre = structure.joints[joint]
    working.say(wording.CHECK_WHOLE(body=body))
    actions = model.loading.actions_on(structure)
    title = WHOLE_BODY(body=body, joint=joint)
    working.draw(lambda: free_body(title, structure, actions, centre))
    balances = [horizontal_balance(actions), vertical_balance(actions), moment_balance(actions, joint, centre)]
    for balance in filter(can_fail, balances):
        working.check(balance.label, balance.left)
