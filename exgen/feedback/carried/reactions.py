"""How an error in one reaction passes to the others."""

from collections.abc import Collection, Iterator, Mapping

from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.notation import Term
from exgen.methods.page import Relation
from exgen.methods.statics.actions import moment_terms
from exgen.methods.statics.equations import reactions_of
from exgen.methods.statics.free_bodies import balance, hinge_relations

_MOST_STEPS, _MOST_SETS = 3, 60


def reaction_errors(
    structure: Structure, given: Mapping[Quantity, float], asked: Collection[Quantity]
) -> Iterator[dict[Quantity, float]]:
    """The errors given, then each set that a few equations of equilibrium add to them. Those left out are zero.

    An equation gives one reaction from the others in it, of which any that is not `asked` may be taken as right.
    """
    yield dict(given)
    if not any(given.values()):
        return
    equations, sets, seen = _equations(structure), [dict(given)], set[object]()
    for _ in range(_MOST_STEPS):
        sets, earlier = [], sets
        for known, equation in ((known, equation) for known in earlier for equation in equations):
            unknown = [reaction for reaction in equation if reaction not in known]
            terms = [share * known.get(reaction, 0) for reaction, share in equation.items()]
            if abs(sum(terms)) <= 1e-9 * sum(map(abs, terms)):
                continue
            for sought in (r for r in unknown if not any(other in asked for other in unknown if other != r)):
                found = known | dict.fromkeys(unknown, 0.0) | {sought: -sum(terms) / equation[sought]}
                mark = frozenset((reaction, f"{error:.8g}") for reaction, error in found.items() if error)
                if mark not in seen and len(seen) < _MOST_SETS:
                    seen.add(mark)
                    sets.append(found)
                    yield found


def _equations(structure: Structure) -> list[dict[Quantity, float]]:
    """Forces across and up, and moments about each support, hinge, corner and free end."""
    reactions = reactions_of(structure)
    by_symbol = {action.unknown: reaction for reaction, action in reactions.items()}
    centres = {joint: point for joint, point in structure.joints.items() if _is_a_centre(structure, joint)}
    whole, parts = balance(list(reactions.values()), centres), hinge_relations(structure)
    # Moments about a support of one part, when the other hands its forces through their hinge, and no couple.
    passed_on = []
    for part in parts:
        own = {by_symbol[term.unknown].arguments[0] for term in part.terms if term.unknown}
        couple = [Term((-1, *term.factors), term.unknown) for term in part.terms]
        for joint in (each for each in structure.supports if each not in own):
            passed_on.append(Relation("", [*moment_terms([*reactions.values()], structure.joints[joint]), *couple]))
    equations = []
    for relation in whole + parts + passed_on:
        shares = dict.fromkeys(reactions, 0.0)
        for term in (term for term in relation.terms if term.unknown):
            shares[by_symbol[term.unknown]] += term.size
        equations.append({reaction: share for reaction, share in shares.items() if abs(share) > 1e-9})
    return equations


def _is_a_centre(structure: Structure, joint: str) -> bool:
    members = structure.members_at(joint)
    if joint in structure.supports or joint in structure.hinges or len(members) == 1:
        return True
    ways = [structure.axis(member).tangent(0) for member in members if not (member.is_bar or member.arch)]
    return any(abs(cos * ways[0][1] - sin * ways[0][0]) > 1e-9 for cos, sin in ways)
