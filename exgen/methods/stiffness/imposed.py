"""Movements that are imposed: settlements, and the growth of members that are warmed or do not fit."""

from exgen.derivation.expressions import EI, ZERO, Expr, Given, Term, total
from exgen.derivation.measures import A_LENGTH, Senses
from exgen.derivation.tags import Role, Source
from exgen.mechanics.model import Member
from exgen.mechanics.strains import Misfit, Strain, Temperature
from exgen.methods.indeterminate.spans.settlements import settlement
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.statics.equilibrium_terms import tagged
from exgen.methods.statics.geometry import sign_of
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.freedoms import Group, Place, Way
from exgen.methods.stiffness.model import Model

_A_GROWTH = A_LENGTH.sensed(Senses("longer", "shorter"))
_MOVEMENT_LETTERS = {Way.X: "u", Way.Y: "v", Way.TURN: "θ"}


def movement_symbol(place: Place) -> str:
    return f"{_MOVEMENT_LETTERS[place.way]}_{{{place.joint}}}"


def find_imposed_movements(model: Model) -> None:
    """Fills in the model's `growths`, and the movements that are `known` while every freedom is held."""
    for member in model.structure.members:
        growth = total(_growth(model, member, strain) for strain in model.structure.strains_on(member.name))
        if growth is not ZERO:
            model.working.say_once(wording.GROWTH)
            model.growths[member.name] = model.working.find(f"δ_{{{member.name}}}", growth, _A_GROWTH)
    for group in model.freedoms.groups:
        _move_group(model, group)


def _growth(model: Model, member: Member, strain: Strain) -> Expr:
    if isinstance(strain, Misfit):
        return tagged(settlement(strain.excess), Source(strain, wording.THE_MISFIT(member=member.name)))
    if not strain.mean:
        return ZERO
    span = model.loading.geometry.line(member).length
    return Term(_expansion(member) * _degrees(strain.mean, "T") * span, _source_of(strain))


def thermal_hogging(model: Model, span: Span) -> Expr:
    """The moment that keeps a clamped member straight, when its underside is warmer than its top."""
    member = span.members[0]
    terms = []
    for strain in model.structure.strains_on(member.name):
        if isinstance(strain, Temperature) and strain.difference:
            assert member.depth is not None, "The structure was checked."
            model.working.say_once(wording.GRADIENT)
            warmer = strain.difference if span.runs_forward(member) else -strain.difference
            moment = model.rigidity(member, EI) * _expansion(member) * _degrees(warmer, "ΔT")
            terms.append(Term(moment / Given(member.depth, Role.LENGTH, "h"), _source_of(strain)))
    return total(terms)


def _source_of(strain: Temperature) -> Source:
    return Source(strain, wording.THE_TEMPERATURE(member=strain.member))


def _expansion(member: Member) -> Expr:
    assert member.alpha is not None, "The structure was checked."
    return Given(member.alpha, Role.QUOTED, "α")


def _degrees(change: float, symbol: str) -> Expr:
    return sign_of(change) * Given(abs(change), Role.QUOTED, symbol)


def _move_group(model: Model, group: Group) -> None:
    """From its support, or else from its first joint, each tie passes the movement on and adds its own growth."""
    structure = model.structure
    start = (group.holders or group.places)[0]
    moved = {start.joint: settlement(start.settlement(structure)) if group.holders else ZERO}
    axis = 0 if group.way is Way.X else 1
    while len(moved) < len(group.places):
        for tie in model.freedoms.ties(group.way):
            for near, far in ((tie.start, tie.end), (tie.end, tie.start)):
                if near in moved and far not in moved:
                    sign = sign_of(structure.joints[far][axis] - structure.joints[near][axis])
                    moved[far] = moved[near] + sign * model.growths.get(tie.name, ZERO)
    for place in group.places:
        size = moved[place.joint]
        if size.number:
            model.working.say_once(wording.KNOWN_MOVEMENTS)
            symbol = movement_symbol(place) + "^{F}"
            model.known[place] = model.working.find(symbol, size, model.movement_measure(place.way))


def spring_stiffness(model: Model, place: Place) -> Expr:
    size = place.spring(model.structure)
    return Given(size, Role.STIFFNESS, f"k_{{{place.joint}}}") if size else ZERO


def spring_slack(model: Model, place: Place) -> Expr:
    """How far the base of a spring has moved beyond its joint, while every freedom is held."""
    return settlement(place.settlement(model.structure)) - model.known.get(place, ZERO)


def spring_source(place: Place) -> Source:
    return Source(place, wording.THE_SPRING(joint=place.joint))
