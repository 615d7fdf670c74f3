"""The two-hinged arch: the thrust is the spread of the primary arch, over the movement under a unit thrust."""

from dataclasses import replace

from exgen.derivation.expressions import ZERO, Given, Term, length, total
from exgen.derivation.measures import A_FORCE, A_NUMBER, RIGHTWARD
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Relation, Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Force
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.loads import PointLoad
from exgen.mechanics.model import Structure, Support
from exgen.mechanics.quantities import REACTIONS, Quantity, inner_quantities
from exgen.methods.arches import wording
from exgen.methods.arches.diagrams import show_moment_diagram
from exgen.methods.arches.forces import ArchForces, show_shape
from exgen.methods.arches.movements import (
    FreeMoment,
    answer_movement,
    find_flexibility,
    find_spread,
    is_standard,
    stated_stiffness,
    stretches_across,
    whole_span,
    with_stiffness,
    write_free_moments,
    write_unit_moment,
)
from exgen.methods.arches.pictures import slid_arch
from exgen.methods.arches.ribs import Rib, has_crown_hinge, pinned_arch, rib_of
from exgen.methods.arches.strains import A_SPREAD, find_free_spread, stretches_evenly
from exgen.methods.arches.stretches import ArchStretch
from exgen.methods.numeric.forces import ALONG_MEMBERS
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.equilibrium_terms import force_sum
from exgen.methods.statics.geometry import RIGHT, Geometry, difference, sign_of
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading, source_of
from exgen.methods.statics.reactions import answer_reactions, find_reactions

_MOVEMENTS = ("primary_displacement", "flexibility")


def suits(working: Working) -> bool:
    """For one arch on two level, rigid pins, which deforms in bending alone and has its thrust as the redundant."""
    structure = working.structure
    arch = pinned_arch(structure)
    if arch is None or has_crown_hinge(structure, arch) or any(member.has_rigidity for member in structure.members):
        return False
    if structure.strains and not (stretches_evenly(structure) and stated_stiffness(structure)):
        return False
    if any(support.has_spring or support.settles for support in structure.supports.values()):
        return False
    if any(member.EA or member.GA or member.EI != structure.members[0].EI for member in structure.members):
        return False
    if structure.is_symbolic and (arch.shape, arch.inertia) != ("parabola", "secant"):
        return False
    redundants = _named_redundants(working)
    if len(redundants) > 1 or any(redundant.name != "Rx" for redundant in redundants):
        return False
    first, _, last = arch.joints
    is_level = not difference(structure.joints[first][1], structure.joints[last][1])
    return is_level and working.open() == working.open(*REACTIONS, *ALONG_MEMBERS, *_MOVEMENTS, "height", "length")


def _named_redundants(working: Working) -> list[Quantity]:
    in_parts = [redundant for quantity in working.open(*_MOVEMENTS) for redundant in inner_quantities(quantity)]
    return list(dict.fromkeys([*working.request.redundants, *in_parts]))


def by_thrust(working: Working) -> None:
    structure = working.structure
    arch = pinned_arch(structure)
    assert arch is not None
    released = next((redundant.joint for redundant in _named_redundants(working)), arch.joints[0])
    rib = rib_of(structure, arch, released)
    working.plan(wording.PLAN_TWO_HINGES(joint=released, spreading=_what_spreads(structure)))
    if arch.inertia == "secant" and stated_stiffness(structure):
        working.plan(wording.PLAN_CROWN_STIFFNESS)
    working.use_signs(Sign.AXES, Sign.ARCH)
    primary = _solve_primary(working, rib)
    show_shape(primary, rib)
    moments = write_free_moments(primary, rib) if _has_loads(structure) else []
    stretches = [moment.stretch for moment in moments] or stretches_across(primary, rib)
    if moments:
        write_unit_moment(primary, rib)
    spread = _find_whole_spread(primary, rib, moments)
    answer_movement(working, "primary_displacement", spread, -rib.heading)
    if not moments:
        write_unit_moment(primary, rib)
    flexibility = find_flexibility(working, rib, whole_span(stretches))
    if structure.strains:
        flexibility = with_stiffness(working, flexibility)
    answer_movement(working, "flexibility", flexibility, 1)
    working.step(wording.COMPATIBILITY, wording.NO_SPREAD(joint=released))
    unknown = Unknown("H", A_FORCE.sensed(RIGHTWARD.times(rib.heading)))
    working.solve([Relation(None, spread - flexibility * unknown)], [unknown])
    thrust = unknown.value
    loading = _with_thrust(primary, rib, thrust)
    answer_reactions(loading)
    forces = ArchForces(loading, rib)
    forces.answer()
    answer_forces(loading)
    working.at_the_close(lambda: show_moment_diagram(loading, rib, forces))
    if structure.strains:
        working.at_the_close(lambda: _check_closing(working, rib, whole_span(stretches), thrust, spread))
    else:
        working.at_the_close(lambda: _check(working, rib, moments, thrust))


def _has_loads(structure: Structure) -> bool:
    """Whether the working has the steps for loads. One with nothing at all on it keeps them."""
    return bool(structure.loads) or not structure.strains


def _what_spreads(structure: Structure) -> Sentence:
    if not structure.strains:
        return wording.LOADS_SPREAD
    return wording.BOTH_SPREAD if structure.loads else wording.GROWTH_SPREADS


def _find_whole_spread(primary: Loading, rib: Rib, moments: list[FreeMoment]) -> Value:
    """A spread from strains has no EI in it, so that from any loads is given its value before they are added."""
    working = primary.working
    if not working.structure.strains:
        return find_spread(working, rib, moments, r"\Delta")
    if not moments:
        return find_free_spread(primary, rib, r"\Delta")
    of_loads = with_stiffness(working, find_spread(working, rib, moments, r"\Delta_P"))
    of_strains = find_free_spread(primary, rib, r"\Delta_S")
    terms = [Term(of_loads, Source("loads", wording.SPREAD_OF_LOADS))]
    terms.append(Term(of_strains, Source("strains", wording.SPREAD_OF_STRAINS)))
    return working.find(r"\Delta", total(terms), A_SPREAD, label=wording.WITH_LOADS)


def _solve_primary(working: Working, rib: Rib) -> Loading:
    structure = working.structure
    on_roller = replace(structure, supports={**structure.supports, rib.springing: Support("roller")})
    release = wording.RELEASE_STRAINED if structure.strains else wording.RELEASE
    working.step(wording.RELEASED, release(joint=rib.springing, spreading=_what_spreads(structure)))
    working.draw(lambda: _sum_of_cases(structure, on_roller, rib))
    primary = Loading(working, on_roller, Geometry(working))
    if not _has_loads(structure):
        working.say(wording.NO_REACTIONS_IN_PRIMARY)
        primary.reactions.update(dict.fromkeys(primary.restraints, ZERO))
        return primary
    working.say(wording.SAME_VERTICAL_REACTIONS)
    held = Quantity("Rx", (rib.far_springing,))
    primary.reactions[held] = ZERO
    if any(load.fx for load in structure.concentrated_loads):
        primary.reactions[held] = Unknown("H_0", primary.reaction_measure(held))
    else:
        working.say(wording.NO_THRUST_IN_PRIMARY(joint=rib.far_springing))
    find_reactions(primary, title=None)
    return primary


def _sum_of_cases(structure: Structure, on_roller: Structure, rib: Rib) -> Row:
    thrust = Force(structure.joints[rib.springing], (rib.heading, 0), "H")
    primary = wording.PRIMARY_STRAINED if structure.strains else wording.PRIMARY
    panels = [
        Sketch(wording.ACTUAL, structure, size=Size.THIRD),
        Sketch(primary, on_roller, slid_arch(rib, "Δ", outward=True, bends=_has_loads(structure)), size=Size.THIRD),
        Sketch(
            wording.REDUNDANT, on_roller, [thrust, *slid_arch(rib, "fH", outward=False)], loads=False, size=Size.THIRD
        ),
    ]
    return Row("", panels, ("=", "+"))


def _with_thrust(primary: Loading, rib: Rib, thrust: Value) -> Loading:
    """The real arch, with all its reactions."""
    working = primary.working
    reactions = {reaction: size for reaction, size in primary.reactions.items() if reaction.name == "Ry"}
    loading = replace(primary, structure=working.structure, reactions=reactions)
    redundant = Quantity("Rx", (rib.springing,))
    reactions[redundant] = thrust
    if rib.heading < 0:
        symbol = loading.reaction_symbol(redundant)
        reactions[redundant] = working.find(symbol, -thrust, A_FORCE.sensed(RIGHTWARD), label=wording.TO_THE_RIGHT)
    working.say(wording.THRUST_IS_REACTION(joint=rib.springing))
    unknowns = loading.unknown_reactions()
    horizontal = force_sum(loading.actions_on(loading.structure), RIGHT)
    working.solve([Relation(wording.WHOLE_HORIZONTAL, horizontal)], unknowns)
    return loading


def _check(working: Working, rib: Rib, moments: list[FreeMoment], thrust: Value) -> None:
    """By the table's formula where that holds, and otherwise by the spread under the real moment."""
    structure = working.structure
    working.step(statics_wording.CHECK, is_numbered=False)
    loads = [load for load in structure.loads if isinstance(load, PointLoad) and not (load.fx or load.m)]
    if not (is_standard(rib) and loads and len(loads) == len(structure.loads)):
        working.say(wording.CHECK_NO_SPREAD)
        of_loads = total(stretch.integral(moment * rib.height) for stretch, moment in moments)
        of_thrust = total(stretch.integral(thrust * rib.height**2) for stretch, _ in moments)
        working.check(None, of_loads, of_thrust)
        return
    working.say(wording.CHECK_BY_FORMULA)
    terms = []
    for number, load in enumerate(loads, start=1):
        x, _ = rib.coordinates(structure.axis(load.member).point(load.at))
        symbol = "k" if len(loads) == 1 else f"k_{{{number}}}"
        label = wording.SHARE_OF_SPAN(load=source_of(load).words)
        k = working.find(symbol, length(x, "x") / rib.span, A_NUMBER, label=label)
        downward = -sign_of(load.fy) * Given(abs(load.fy), Role.LOAD, "P")
        terms.append(5 * downward * rib.span / (8 * rib.rise) * (k - 2 * k**3 + k**4))
    working.check(wording.FROM_THE_TABLE, total(terms), Value("", thrust, A_FORCE))


def _check_closing(working: Working, rib: Rib, span: ArchStretch, thrust: Value, spread: Value) -> None:
    """The thrust's own moment, integrated term by term, must close the whole spread."""
    stiffness = stated_stiffness(working.structure)
    assert stiffness is not None
    working.step(statics_wording.CHECK, wording.CHECK_CLOSING(joint=rib.springing), is_numbered=False)
    working.check(None, thrust / stiffness * span.integral(rib.height**2), spread)
