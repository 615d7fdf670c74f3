"""Reactions from the equilibrium of the whole structure, and of the parts beside its hinges."""

from functools import partial
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, Given, Letter, Sum, total
from exgen.derivation.tags import Role
from exgen.derivation.values import Relation, Unknown
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.marks import Force
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import REACTIONS, Quantity
from exgen.methods.numeric.actions import resultants
from exgen.methods.numeric.parts import hinge_sides, hinged_joints, part_of
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics import wording
from exgen.methods.statics.bodies import body_word, drawable, free_body, is_level_beam, name_of_part
from exgen.methods.statics.equilibrium_terms import (
    Action,
    force_sum,
    horizontal_balance,
    moment_balance,
    moment_sum,
    vertical_balance,
)
from exgen.methods.statics.geometry import RIGHT, UP, Bearing
from exgen.methods.statics.loading import Loading, is_known
from exgen.methods.statics.patches import patches_of
from exgen.methods.statics.sloping_supports import components_sentence, explain_surfaces
from exgen.methods.unsuitable import Unsuitable


class _Side(NamedTuple):
    """The part on one side of a hinge."""

    hinge: str
    part: Structure
    actions: list[Action]


def plan_reactions(working: Working) -> None:
    """For a determinate structure that need not be taken apart."""
    structure = working.structure
    working.plan(wording.PLAN_REACTIONS(body=body_word(structure)))
    if hinge_sides(structure):
        working.plan(wording.PLAN_HINGE)


def plan_strains(working: Working) -> None:
    """Says why a determinate structure's temperatures and misfits are in none of its equations."""
    structure = working.structure
    causes = []
    if structure.temperatures:
        causes.append(wording.A_TEMPERATURE)
    if structure.misfits:
        causes.append(wording.A_MISFIT)
    if causes:
        working.plan(wording.PLAN_STRAINS(body=body_word(structure), causes=causes))


def find_reactions(
    loading: Loading,
    title: Sentence | None = wording.REACTIONS,
    *,
    resolves: bool = False,
    draws_whole_once: bool = False,
) -> None:
    """Finds those that `loading.reactions` lacks, in a step of its own or, with no `title`, in the present one.

    If it `resolves`, a sloping reaction gives way to its components as soon as it is known. If it `draws_whole_once`,
    a sum of forces that comes after a part's equation does not get a second drawing of the whole.
    """
    working = loading.working
    if title:
        working.step(title)
    working.use_signs(Sign.AXES)
    explain_surfaces(working)
    drop_idle_horizontal_reactions(loading)
    unknowns = loading.unknown_reactions()
    sloping = [each for each in loading.restraints if resolves and not loading.reaction_bearing(each).is_square]
    for reaction in sloping:
        size = loading.reactions[reaction]
        if isinstance(size, Unknown):
            angle = loading.structure.supports[reaction.joint].angle
            working.say(components_sentence(loading.reaction_symbol(reaction), angle))
            _settle(loading, [size])
        if is_known(size):
            _resolve(loading, reaction)
    _settle(loading, unknowns, draws_whole_once=draws_whole_once)
    if not all(map(is_known, unknowns)):
        _quote_the_rest(loading)


def _settle(loading: Loading, unknowns: list[Unknown], *, draws_whole_once: bool = False) -> None:
    """Each equation comes with its free body. Where there are parts too, those of the whole say so."""
    working = loading.working
    structure = loading.structure
    actions = loading.actions_on(structure)
    sides = _hinge_relations(loading)
    across = horizontal_balance(actions)
    upward = vertical_balance(actions)
    centres = {moment_balance(actions, joint, structure.joints[joint]): joint for joint in _centres(loading)}
    if sides:
        body = body_word(structure)
        across = Relation(wording.WHOLE_HORIZONTAL(body=body), across.left)
        upward = Relation(wording.WHOLE_VERTICAL(body=body), upward.left)
        centres = {
            Relation(wording.WHOLE_MOMENTS(body=body, joint=joint), relation.left): joint
            for relation, joint in centres.items()
        }
    first_centre, *other_centres = centres
    # The centres that are used while the latest drawing of the whole is in view. None if it is not.
    in_view: list[str] | None = None

    def draw_body_of(relation: Relation) -> None:
        nonlocal in_view
        if relation in sides:
            loading.sides_used.append((sides[relation].hinge, set(sides[relation].part.joints)))
            working.say_once(wording.FORCES_IN_HINGE(joint=sides[relation].hinge))
            working.draw(lambda: _side_sketch(sides[relation], structure))
            in_view = None
            return
        if draws_whole_once and loading.centres_used and relation not in centres:
            return
        if in_view is None:
            in_view = []
            working.draw(partial(_whole_sketch, structure, actions, in_view))
        if relation in centres:
            loading.centres_used.append(centres[relation])
            in_view.append(centres[relation])

    working.settle([across, first_centre, upward, *other_centres, *sides], unknowns, before=draw_body_of)


def _resolve(loading: Loading, reaction: Quantity) -> None:
    working = loading.working
    whole = loading.reaction_action(reaction)
    actions = []
    for name, bearing, label in (("Rx", RIGHT, wording.HORIZONTAL_PART), ("Ry", UP, wording.VERTICAL_PART)):
        component = Quantity(name, (reaction.joint,))
        symbol = loading.reaction_symbol(component)
        size = working.find(symbol, whole.along(bearing), loading.reaction_measure(component), label=label)
        if component in working.open():
            working.answer(component, size)
        actions.append(Action(whole.at, bearing, size, whole.source, Force(whole.at, bearing.way, symbol)))
    loading.components[reaction] = actions


def drop_idle_horizontal_reactions(loading: Loading) -> None:
    """A level beam under vertical loads has none, however many supports could give one."""
    structure = loading.structure
    horizontal = [reaction for reaction in loading.restraints if reaction.name == "Rx"]
    if not is_level_beam(structure) or any(reaction.name == "R" for reaction in loading.restraints):
        return
    typical = in_floats(structure)
    if any(action.fx for action in resultants(typical, typical.loads)):
        return
    if any(support.dx for support in structure.supports.values()):
        return
    idle = [reaction for reaction in horizontal if reaction not in loading.reactions]
    if idle and not any(loading.reactions[reaction].number for reaction in horizontal if reaction not in idle):
        loading.working.say_once(wording.NO_HORIZONTAL_LOAD)
        loading.reactions.update(dict.fromkeys(idle, ZERO))


def mention_zero_reactions(loading: Loading) -> None:
    idle = [Letter(loading.reaction_symbol(reaction)) for reaction in loading.restraints if loading.is_idle(reaction)]
    if idle:
        loading.working.say(wording.ZERO_REACTIONS(reactions=idle))


def _centres(loading: Loading) -> list[str]:
    """The supports, with the one that has most unknowns first, since moments about it leave those out."""

    def unknowns_at(joint: str) -> int:
        own = (size for reaction, size in loading.reactions.items() if reaction.joint == joint)
        return sum(not is_known(size) for size in own)

    return sorted(loading.structure.supports, key=unknowns_at, reverse=True)


def _hinge_relations(loading: Loading) -> dict[Relation, _Side]:
    """Those with the fewest forces come first."""
    structure = loading.structure
    sides = []
    for hinge, joint_sets in hinge_sides(structure).items():
        for joints in joint_sets:
            part = part_of(structure, joints | {hinge}, without_loads_at=[hinge])
            sides.append(_Side(hinge, part, loading.actions_on(part)))
    relations = {}
    for side in sorted(sides, key=lambda side: len(side.actions)):
        label = wording.HINGE_BALANCE(joint=side.hinge, part=name_of_part(side.part.joints, structure))
        relations[Relation(label, moment_sum(side.actions, structure.joints[side.hinge]))] = side
    return relations


def _whole_sketch(structure: Structure, actions: list[Action], centres: list[str]) -> Sketch:
    """With the lever arms about the first of the centres, if there is one."""
    body = body_word(structure)
    if not centres:
        return free_body(wording.WHOLE_BODY_ALONE(body=body), structure, actions)
    joint = centres[0]
    title = wording.WHOLE_BODY(body=body, joint=joint)
    return free_body(title, structure, actions, structure.joints[joint], size_for(structure))


def size_for(structure: Structure) -> Size:
    """A simple free body is drawn small, so that its equations can stand beside it."""
    trapezoids = [load for load in structure.line_loads if len(patches_of(load)) > 1]
    # The joints of a portal are spread over its height as well.
    is_square = not any(all(structure.axis(member).tangent(0)) for member in structure.members)
    most = 7 if is_square and body_word(structure) == wording.FRAME else 6
    return Size.HALF if len(structure.joints) + len(structure.loads) + len(trapezoids) <= most else Size.FULL


def _side_sketch(side: _Side, structure: Structure, sense: int = 1) -> Sketch:
    """The forces in the hinge have no moment about it, but belong on the free body. Its far side has `sense` −1."""
    centre = structure.joints[side.hinge]
    title = wording.PART_BODY(part=name_of_part(side.part.joints, structure), joint=side.hinge)
    labels = [f"{side.hinge}_{{x}}", f"{side.hinge}_{{y}}"]
    if side.hinge in structure.supports:
        # Those are the names of the reactions there.
        labels = [f"X_{{{side.hinge}}}", f"Y_{{{side.hinge}}}"]
    in_hinge = [Force(centre, (sense, 0), labels[0]), Force(centre, (0, sense), labels[1])]
    return free_body(title, drawable(side.part, structure), side.actions, centre, extra=in_hinge)


def _quote_the_rest(loading: Loading) -> None:
    """Where the structure has a closed ring or an internal redundant, the whole and its hinges are not enough."""
    if loading.structure.is_symbolic:
        raise Unsuitable("the reactions do not follow from the whole structure and its hinges alone.")
    forces = loading.forces
    loading.working.say(wording.QUOTED_REACTIONS)
    for reaction, unknown in list(loading.reactions.items()):
        if isinstance(unknown, Unknown) and unknown.solved is None:
            quoted = Given(forces.reactions[reaction], Role.QUOTED)
            unknown.solved = loading.working.find(unknown.symbol, quoted, unknown.measure)


def answer_reactions(loading: Loading) -> None:
    """Also a component that the support does not have, or has as part of a sloping reaction."""
    working = loading.working
    for reaction in working.open(*REACTIONS):
        size = loading.reactions.get(reaction, ZERO)
        if size is ZERO:
            expression, label = _indirect_reaction(loading, reaction)
            symbol = loading.reaction_symbol(reaction)
            size = working.find(symbol, expression, loading.reaction_measure(reaction), label=label)
        working.answer(reaction, size)


def _indirect_reaction(loading: Loading, reaction: Quantity) -> tuple[Expr, Sentence | None]:
    if reaction in loading.restraints:
        return ZERO, None
    own = [other for other in loading.restraints if other.joint == reaction.joint and other.name != "Rm"]
    if reaction.name != "Rm":
        bearing: Bearing = loading.reaction_bearing(reaction)
        component = total(loading.reaction_action(other).along(bearing) for other in own)
        if component is not ZERO and reaction.name == "R":
            return component, wording.REACTION_ALONG(joint=reaction.joint)
        if component is not ZERO:
            return component, wording.REACTION_COMPONENT(reaction=loading.reactions[own[0]])
    return ZERO, wording.NO_SUCH_REACTION(joint=reaction.joint)


def check_by_moments(loading: Loading) -> None:
    """The closing step: moments about a joint that has not been used, where the most reactions have an arm.

    A hinge is a poor choice, since a wrong force in it has no arm there.
    """
    working = loading.working
    structure = loading.structure
    side = _unused_side(loading)
    if side:
        working.step(wording.CHECK, is_numbered=False)
        _check_side(loading, side)
        return
    actions = loading.actions_on(structure)
    if all(moment_sum(actions, point) is ZERO for point in structure.joints.values()):
        _check_along(working, actions)
        return
    working.step(wording.CHECK, is_numbered=False)
    held = [action for action in actions if action.source.thing in loading.reactions]

    hinges = hinged_joints(structure)

    def merit(joint: str) -> tuple[bool, bool, int]:
        moments = moment_sum(held, structure.joints[joint])
        count = len(moments.terms) if isinstance(moments, Sum) else int(moments is not ZERO)
        return joint not in loading.centres_used, joint not in hinges, count

    joint = max(structure.joints, key=merit)
    centre = structure.joints[joint]
    body = body_word(structure)
    working.say(wording.CHECK_MOMENTS(joint=joint, body=body))
    is_taken_apart = working.has_said(wording.RESTS)
    if is_taken_apart:
        working.say(wording.CHECK_HINGE_FORCES)
    title = wording.WHOLE_BODY(body=body, joint=joint)
    size = Size.FULL if is_taken_apart else size_for(structure)
    working.draw(lambda: free_body(title, structure, actions, centre, size))
    working.check(wording.MOMENT_SUM(joint=joint), moment_sum(actions, centre))
    if is_taken_apart and joint in structure.supports:
        # The moments cannot test the reaction at their own centre.
        working.check(wording.VERTICAL_SUM, force_sum(actions, UP))


def _check_along(working: Working, actions: list[Action]) -> None:
    """Where no force has a moment about any joint. With no forces at all, there is nothing to check."""
    for label, bearing in ((wording.HORIZONTAL_SUM, RIGHT), (wording.VERTICAL_SUM, UP)):
        forces = force_sum(actions, bearing)
        if isinstance(forces, Sum):
            working.step(wording.CHECK, wording.CHECK_ALONG, is_numbered=False)
            working.check(label, forces)
            return


def _unused_side(loading: Loading) -> _Side | None:
    """The far side of a hinge whose equation was used. The whole would balance even if that equation were wrong."""
    hinges = {hinge for hinge, _ in loading.sides_used}
    if not hinges:
        return None
    for relation, side in _hinge_relations(loading).items():
        is_unused = (side.hinge, set(side.part.joints)) not in loading.sides_used
        if side.hinge in hinges and is_unused and side.part.supports and isinstance(relation.left, Sum):
            return side
    return None


def _check_side(loading: Loading, side: _Side) -> None:
    working = loading.working
    structure = loading.structure
    working.say(wording.CHECK_OTHER_SIDE(part=name_of_part(side.part.joints, structure), joint=side.hinge))
    working.draw(lambda: _side_sketch(side, structure, sense=-1))
    working.check(wording.MOMENT_SUM(joint=side.hinge), moment_sum(side.actions, structure.joints[side.hinge]))
