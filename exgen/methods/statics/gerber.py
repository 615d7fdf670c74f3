"""A hinged beam, taken apart into simple beams that are solved from the top down."""

from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

from exgen.derivation.expressions import Letter
from exgen.derivation.measures import A_FORCE
from exgen.derivation.tags import Source
from exgen.derivation.values import Relation, Unknown
from exgen.derivation.working import Working
from exgen.figures.teaching.layout import Stack
from exgen.figures.teaching.marks import Force
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.loads import JointLoad, PointLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.forces import ALONG_MEMBERS
from exgen.methods.numeric.parts import part_of, takes_couple
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics import wording
from exgen.methods.statics.area_table import tabulate_by_areas
from exgen.methods.statics.bodies import caption, free_body, is_level_beam, name_of_part
from exgen.methods.statics.diagrams import show_diagrams
from exgen.methods.statics.equilibrium_terms import Action, horizontal_balance, moment_balance, vertical_balance
from exgen.methods.statics.geometry import RIGHT, UP, Bearing
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading, is_known
from exgen.methods.statics.reactions import check_by_moments, drop_idle_horizontal_reactions, plan_strains
from exgen.methods.unsuitable import Unsuitable


@dataclass(frozen=True)
class _Part:
    """A simple beam. It `rests_at` hinges of parts that are solved later, and `carries` earlier parts at others.

    A load or a support at a hinge belongs to the part that carries there.
    """

    name: str
    body: Structure
    rests_at: list[str]
    carries: list[str]


def by_decomposition(working: Working) -> None:
    loading = Loading.of(working)
    parts = _in_order_of_solving(loading)
    hinge_forces = {hinge: Unknown(f"S_{{{hinge}}}", A_FORCE) for part in parts for hinge in part.rests_at}
    working.plan(wording.PLAN_GERBER(order=[part.name for part in parts]))
    if working.open(*ALONG_MEMBERS):
        working.plan(wording.PLAN_GERBER_SECTIONS)
    plan_strains(working)
    working.use_signs(Sign.AXES)
    working.step(wording.TAKEN_APART, wording.HINGE_FORCE_RULE)
    drop_idle_horizontal_reactions(loading)
    unknowns = loading.unknown_reactions()
    thrusts = {}
    if any(reaction.name in ("Rx", "R") and not loading.is_idle(reaction) for reaction in loading.restraints):
        thrusts = {hinge: Unknown(f"H_{{{hinge}}}", A_FORCE) for hinge in hinge_forces}
        working.say(wording.HINGES_PASS_THRUST)
    in_hinges = {part.name: _hinge_actions(part, hinge_forces) + _hinge_actions(part, thrusts, RIGHT) for part in parts}
    working.draw(lambda: _taken_apart(parts, in_hinges, loading.structure))
    for part in parts:
        _solve_part(loading, part, hinge_forces, in_hinges[part.name])
        for hinge in part.rests_at:
            _answer_hinge_shears(loading, part, hinge, hinge_forces[hinge])
    _finish_horizontal_forces(loading, parts, in_hinges, [*unknowns, *thrusts.values()])
    if all(loading.is_idle(reaction) for reaction in loading.restraints if reaction.name == "Rx"):
        _cut_within_parts(loading, parts, hinge_forces)
    answer_forces(loading)
    if not loading.written:
        working.at_the_close(lambda: tabulate_by_areas(loading))
    working.at_the_close(lambda: show_diagrams(loading))
    working.at_the_close(lambda: check_by_moments(loading))


def _cut_within_parts(loading: Loading, parts: list[_Part], hinge_forces: dict[str, Unknown]) -> None:
    """The piece beside a section then stops at a hinge, whose force is known."""
    if any(load.fx for load in loading.structure.concentrated_loads) or loading.working.open("N"):
        return
    for part in parts:
        forces = zip([*part.rests_at, *part.carries], _hinge_actions(part, hinge_forces), strict=True)
        at_hinges = {hinge: [action] for hinge, action in forces}
        own = replace(loading, structure=part.body, hinge_actions=at_hinges, parts={})
        loading.parts.update({member.name: own for member in part.body.members})


def _in_order_of_solving(loading: Loading) -> list[_Part]:
    structure = loading.structure
    joints = _joints_along(structure)
    Statics(in_floats(structure)).require_determinate()
    cuts = [index for index, joint in enumerate(joints[1:-1], 1) if _is_hinged(structure, joint)]
    if not cuts:
        raise Unsuitable("the beam has no hinge to take it apart at.")
    waiting = [joints[first : last + 1] for first, last in pairwise([0, *cuts, len(joints) - 1])]
    unsolved = [joints[index] for index in cuts]
    hinges = set(unsolved)
    parts = []
    while waiting:
        for names in waiting:
            rests_at = [joint for joint in names if joint in unsolved]
            body = replace(part_of(structure, names, without_loads_at=rests_at), hinges=(), strains=())
            held = [each for each in loading.restraints if each.joint in body.supports and each.name != "Rx"]
            if len(held) + len(rests_at) <= 2:
                break
        else:
            raise Unsuitable("no part can be solved by itself. Use equilibrium with the hinge equations.")
        carries = [joint for joint in names if joint in hinges and joint not in rests_at]
        parts.append(_Part(name_of_part(names, structure), body, rests_at, carries))
        waiting.remove(names)
        unsolved = [joint for joint in unsolved if joint not in rests_at]
    return parts


def _is_hinged(structure: Structure, joint: str) -> bool:
    """One released end makes a hinge in a beam."""
    members = structure.members_at(joint)
    if not any(structure.is_pinned(member, joint) for member in members):
        return False
    if takes_couple(structure, joint):
        raise Unsuitable(f"a couple acts on one side of the hinge at {joint}. Use equilibrium.")
    return True


def _joints_along(structure: Structure) -> list[str]:
    """From the end that the structure lists first."""
    joints = sorted(structure.joints, key=lambda joint: float(structure.joints[joint][0]))
    links = {frozenset((member.start, member.end)) for member in structure.members}
    if not is_level_beam(structure) or links != set(map(frozenset, pairwise(joints))):
        raise Unsuitable("the structure is not one level beam.")
    listed = list(structure.joints)
    return joints if listed.index(joints[0]) < listed.index(joints[-1]) else joints[::-1]


def _hinge_actions(part: _Part, hinge_forces: dict[str, Unknown], way: Bearing = UP) -> list[Action]:
    """They act this `way` where it rests, and the other way where it carries."""
    if not hinge_forces:
        return []
    actions = []
    for hinges, bearing in ((part.rests_at, way), (part.carries, way.reversed())):
        for hinge in hinges:
            force = hinge_forces[hinge]
            at = part.body.joints[hinge]
            source = Source(force, wording.HINGE_FORCE(force=Letter(force.symbol)))
            actions.append(Action(at, bearing, force, source, Force(at, bearing.way, force.symbol)))
    return actions


def _solve_part(loading: Loading, part: _Part, hinge_forces: dict[str, Unknown], in_hinges: list[Action]) -> None:
    working = loading.working
    body = part.body
    props = [joint for joint in body.joints if joint in body.supports or joint in part.rests_at]
    working.step(wording.PART(part=part.name))
    if part.rests_at:
        working.say_once(wording.RESTS(hinges=part.rests_at))
    for hinge in part.carries:
        working.say(wording.CARRIES(hinge=hinge, force=hinge_forces[hinge]))
    if "F" in body.supports:
        working.say(wording.REACTION_AT_F)
    actions = in_hinges + loading.actions_on(body)
    centre = body.joints[props[0]]
    title = wording.PART_BODY(part=part.name, joint=props[0])
    working.draw(partial(free_body, title, body, actions, centre))
    reactions = [size for reaction, size in loading.reactions.items() if reaction.joint in body.supports]
    sizes = [*reactions, *(action.size for action in in_hinges)]
    unknowns = [size for size in sizes if isinstance(size, Unknown)]
    balances = [moment_balance(actions, props[0], centre), vertical_balance(actions), horizontal_balance(actions)]
    working.settle(balances, unknowns)


def _finish_horizontal_forces(
    loading: Loading, parts: list[_Part], in_hinges: dict[str, list[Action]], unknowns: list[Unknown]
) -> None:
    """A part whose balance held two unknown horizontal forces is taken again, once a later part has given one."""
    if all(map(is_known, unknowns)):
        return
    working = loading.working
    working.step(wording.HORIZONTAL_FORCES)
    sketches = {}
    for part in parts:
        actions = in_hinges[part.name] + loading.actions_on(part.body)
        balance = Relation(wording.PART_HORIZONTAL(part=part.name), horizontal_balance(actions).left)
        sketches[balance] = partial(free_body, wording.PART_ALONE(part=part.name), part.body, actions)
    working.settle(list(sketches), unknowns, before=lambda balance: working.draw(sketches[balance]))


def _answer_hinge_shears(loading: Loading, part: _Part, hinge: str, force: Unknown) -> None:
    """A shear that is asked beside the hinge is the force that holds the part up, unless another force acts there."""
    working = loading.working
    structure = loading.structure
    at_hinge = [load for load in structure.loads if isinstance(load, JointLoad) and load.joint == hinge and load.fy]
    passes_unchanged = not at_hinge and hinge not in structure.supports
    alone = [ask.quantities[0] for ask in working.request.asks if len(ask.quantities) == 1]
    is_to_the_right = any(float(x) > float(structure.joints[hinge][0]) for x, _ in part.body.joints.values())
    for quantity in working.open("V"):
        member = structure.member(quantity.member)
        position = quantity.position if quantity.has_position else 0
        if quantity not in alone or not _is_end_at(structure, member, position, hinge):
            continue
        if _has_load_at(structure, hinge) or not (member in part.body.members or passes_unchanged):
            continue
        label = wording.SHEAR_AT_HINGE(member=member.name, hinge=hinge)
        size = force if is_to_the_right else -force
        working.answer(quantity, working.find(f"V_{{{hinge}}}", size, A_FORCE, label=label))


def _is_end_at(structure: Structure, member: Member, position: float, joint: str) -> bool:
    span = structure.axis(member).span
    ends = {member.start: 0, member.end: span}
    return joint in ends and is_zero(position - ends[joint], span)


def _has_load_at(structure: Structure, joint: str) -> bool:
    """Whether a member's own point load stands on its very end there."""
    loads = [load for load in structure.loads if isinstance(load, PointLoad)]
    return any(_is_end_at(structure, structure.member(load.member), load.at, joint) for load in loads)


def _taken_apart(parts: list[_Part], in_hinges: dict[str, list[Action]], whole: Structure) -> Stack:
    panels = []
    for part in parts:
        arrows = [action.mark for action in in_hinges[part.name] if action.mark]
        panels.append(Sketch(caption(wording.PART(part=part.name), whole), part.body, arrows, scale_of=whole))
    guides = [whole.joints[hinge][0] for part in parts for hinge in part.rests_at]
    return Stack(wording.TAKEN_APART_CAPTION, panels, guides)
