"""What follows from the movements: the forces on the members' ends, and the reactions."""

from exgen.derivation.expressions import ZERO, Expr, Given, Letter, total
from exgen.derivation.measures import A_FORCE, TENSION, Amount, Numbers, Senses
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.quantities import Quantity
from exgen.methods.indeterminate.spans.wording import QUOTED_REACTIONS
from exgen.methods.statics.equilibrium_terms import tagged
from exgen.methods.statics.wording import REACTIONS
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.freedoms import Group, Place, Way
from exgen.methods.stiffness.imposed import spring_slack, spring_stiffness
from exgen.methods.stiffness.matrices import bare, vector, vector_of_numbers
from exgen.methods.stiffness.model import FORCES, Bar, Beam, Element, Model
from exgen.methods.stiffness.pictures import extension_sketch, tie_sketch

_EQUATIONS_IN_A_LINE = 2


def find_member_forces(model: Model) -> None:
    model.working.step(wording.MEMBER_FORCES)
    if model.bars:
        model.working.draw(extension_sketch)
    for bar in model.bars:
        _find_tension(model, bar)
    if model.beams:
        _find_end_forces(model)


def _moved(model: Model, place: Place, factor: Expr) -> Expr:
    """The term of one freedom in a member's force."""
    freedom = model.freedom(place)
    return tagged(factor * freedom, Source(freedom, wording.THE_FREEDOM(freedom=freedom)))


def _find_tension(model: Model, bar: Bar) -> None:
    working = model.working
    working.say_once(wording.BAR_FORCES)
    if bar.held:
        working.say_once(wording.AND_HELD_TENSION)
    parting = total(_moved(model, place, pull) for place, pull in bar.pulls.items())
    extension = working.find(f"e_{{{bar.name}}}", parting, model.movement_measure(Way.X).sensed(Senses()))
    held = tagged(bar.held_tension, Source(bar.name, wording.THE_HELD_TENSION(member=bar.name)))
    tension = working.find(f"N_{{{bar.name}}}", bar.stiffness * extension + held, A_FORCE.sensed(TENSION))
    model.loading.internal[Quantity("N", (bar.name,))] = tension
    bar.forces = {place: pull * tension for place, pull in bar.pulls.items()}


def _find_end_forces(model: Model) -> None:
    """Each member's equation as matrices, and then one table that works out every row."""
    working = model.working
    working.say(wording.END_FORCES_ARE)
    if model.symbol:
        working.say(wording.STIFFNESS_CANCELS(stiffness=model.symbol))
    equations = [_member_equation(model, beam) for beam in model.beams]
    for first in range(0, len(equations), _EQUATIONS_IN_A_LINE):
        line = equations[first : first + _EQUATIONS_IN_A_LINE]
        working.display(line[0] if len(line) == 1 else wording.SIDE_BY_SIDE(left=line[0], right=line[1]))
    rows = [_end_force_row(model, beam, place) for beam in model.beams for place in beam.places]
    working.table(wording.END_FORCE_HEADINGS, rows)
    for beam in model.beams:
        member = beam.member
        start = beam.forces.get(Place(member.start, Way.TURN), ZERO)
        end = beam.forces.get(Place(member.end, Way.TURN), ZERO)
        model.loading.internal[Quantity("M", (member.name, 0.0))] = -start
        model.loading.internal[Quantity("M", (member.name, model.structure.axis(member).span))] = end


def _member_equation(model: Model, beam: Beam) -> Sentence:
    equation = wording.MEMBER_EQUATION_WITH_HELD if beam.held else wording.MEMBER_EQUATION
    return equation(
        forces=vector([beam.force_symbol(place) for place in beam.places]),
        member=beam.name,
        movements=vector([model.freedom(place) for place in beam.places]),
        held=vector_of_numbers([beam.held.get(place, ZERO) for place in beam.places]),
    )


def _end_force_row(model: Model, beam: Beam, row: Place) -> list[object]:
    """Finds that force."""
    held = beam.held.get(row, ZERO)
    terms = [_moved(model, place, beam.matrix[row, place]) for place in beam.places]
    size = total([*terms, tagged(held, beam.held_source(row))])
    force = Value(beam.force_symbol(row), size, FORCES[row.way])
    beam.forces[row] = force
    products = [bare(beam.matrix[row, place]) * bare(model.freedom(place)) for place in beam.places]
    in_numbers = Numbers(total([*products, held]))
    return [wording.IN_SYMBOLS(expression=force), wording.IN_SYMBOLS(expression=size), in_numbers, Amount(force)]


def end_force_term(element: Element, place: Place) -> Expr:
    """The force that the joint puts on the element along that place, or zero."""
    if isinstance(element, Bar):
        source = Source(Quantity("N", (element.name,)), wording.THE_BAR_FORCE(member=element.name))
    else:
        source = Source((element, place), wording.THE_END_FORCE(force=Letter(element.force_symbol(place))))
    return tagged(element.forces.get(place, ZERO), source)


def unbalanced_terms(model: Model, group: Group) -> list[Expr]:
    """The forces that its joints put on the members, less the loads and the springs' forces on those joints."""
    terms = []
    for place in group.places:
        terms += [end_force_term(element, place) for element in model.elements]
        terms += [-load for load in model.direct.get(place, [])]
        if place.spring(model.structure):
            terms.append(-model.loading.reactions[place.reaction])
    return [term for term in terms if term is not ZERO]


def needs_reactions(model: Model) -> bool:
    """A truss does not, unless one is asked for or the check takes a joint on a support."""
    is_support_free = any(group.joints[0] in model.structure.supports for group in model.freedoms.free)
    is_only_bar_forces = all(quantity.name == "N" for quantity in model.working.open())
    return bool(model.beams) or is_support_free or not is_only_bar_forces


def find_reactions(model: Model) -> None:
    """Where two supports hold one line of members, their shares are quoted."""
    loading = model.loading
    working = model.working
    working.step(REACTIONS, wording.SUPPORTS_SUPPLY if model.beams else wording.SUPPORTS_HOLD_BARS)
    held = [place for group in model.freedoms.groups if group.holders for place in group.places]
    if model.beams and any(_is_loaded(model, place) for place in held):
        working.say(wording.LESS_JOINT_LOADS)
    for group in model.freedoms.groups:
        if len(group.places) > 1 and len(group.holders) == 1:
            _explain_tie(model, group)
    for group in model.freedoms.groups:
        for place in group.places:
            if place.spring(model.structure):
                working.say_once(wording.SPRING_FORCE)
                squeeze = spring_slack(model, place) - model.freedom(place)
                _find_reaction(model, place, spring_stiffness(model, place) * squeeze)
    shared: list[Place] = []
    for group in model.freedoms.groups:
        terms = unbalanced_terms(model, group)
        if len(group.holders) == 1 and terms:
            _find_reaction(model, group.holders[0], total(terms))
        elif terms:
            shared += group.holders
    waiting = [place.reaction for place in shared]
    for reaction in loading.restraints:
        if reaction not in loading.reactions and reaction not in waiting:
            loading.reactions[reaction] = ZERO
    for place in shared:
        working.say_once(QUOTED_REACTIONS)
        _find_reaction(model, place, Given(loading.forces.reactions[place.reaction], Role.QUOTED))


def _is_loaded(model: Model, place: Place) -> bool:
    return any(load is not ZERO for load in model.direct.get(place, []))


def _explain_tie(model: Model, group: Group) -> None:
    """Why one support takes the forces at all the joints of a line of members."""
    support = group.holders[0].joint
    members = [member for member in model.freedoms.ties(group.way) if member.start in group.joints]
    others = [place for place in group.places if place.joint != support]
    pushes = [
        wording.PUSHES_BACK[group.way](joint=place.joint, member=beam.name, force=beam.force_symbol(place))
        for place in others
        for beam in model.beams
        if place in beam.forces
    ]
    carried = wording.CARRIED_ALONG(
        members=[member.name for member in members],
        direction=wording.DIRECTIONS[group.way],
        support=support,
        others=[place.joint for place in others],
    )
    sentences = [*pushes, carried]
    # The sketch shows no load, bar or spring, so it would be out of balance with one.
    has_more = any(_is_loaded(model, place) or place.spring(model.structure) for place in group.places)
    if pushes and not has_more and not model.bars:
        model.working.draw(lambda: tie_sketch(model, group, members))
        sentences.append(wording.CARRIED_DRAWN(direction=wording.DIRECTIONS[group.way]))
    model.working.say(*sentences)


def _find_reaction(model: Model, place: Place, size: Expr) -> None:
    loading = model.loading
    reaction = place.reaction
    symbol = loading.reaction_symbol(reaction)
    loading.reactions[reaction] = model.working.find(symbol, size, loading.reaction_measure(reaction))
