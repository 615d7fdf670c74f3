"""How an error in one reaction passes to the others."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from exgen.mechanics.axes import Point
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.actions import Action, line_direction
from exgen.methods.numeric.equations import reactions_of
from exgen.methods.numeric.parts import hinge_sides, hinged_joints

_MOST_STEPS, _MOST_SETS = 3, 60
_NO_SHARE = 1e-9

# An equation of equilibrium, as the share that each reaction has in it.
Shares = dict[Quantity, float]


def reaction_errors(
    equations: Sequence[Shares], given: Mapping[Quantity, float], asked: Collection[Quantity]
) -> Iterator[dict[Quantity, float]]:
    """Each set of errors that a few equations of equilibrium add to those given. Those left out are zero.

    An equation gives one reaction from the others in it, of which any that is not `asked` may be taken as right.
    """
    sets = [dict(given)]
    seen = set[object]()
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


def reaction_equations(structure: Structure) -> list[Shares]:
    """Forces across and up, and moments about each support, hinge, corner and free end."""
    reactions = reactions_of(structure)
    across = {reaction: unit.fx for reaction, unit in reactions.items()}
    up = {reaction: unit.fy for reaction, unit in reactions.items()}
    moments = [_moments(reactions, at) for joint, at in structure.joints.items() if _is_a_centre(structure, joint)]
    equations = [across, *moments[:1], up, *moments[1:], *_hinge_equations(structure, reactions)]
    return [{reaction: share for reaction, share in each.items() if abs(share) > _NO_SHARE} for each in equations]


def _moments(reactions: Mapping[Quantity, Action], centre: Point) -> Shares:
    return {reaction: unit.moment_about(centre) for reaction, unit in reactions.items()}


def _hinge_equations(structure: Structure, reactions: Mapping[Quantity, Action]) -> list[Shares]:
    """Moments about each hinge for the part on one side, and then moments about each support of the rest.

    The rest takes the part's forces through their hinge, but no couple.
    """
    about_hinges = []
    about_supports = []
    for hinge, sides in hinge_sides(structure).items():
        _require_loads_done_by_hand(structure)
        for side in sides:
            on_part = {reaction: unit for reaction, unit in reactions.items() if reaction.joint in side}
            couple = _moments(on_part, structure.joints[hinge])
            about_hinges.append(couple)
            supports_of_part = {reaction.joint for reaction in on_part}
            for joint in structure.supports:
                if joint not in supports_of_part:
                    whole = _moments(reactions, structure.joints[joint])
                    about_supports.append({each: share - couple.get(each, 0) for each, share in whole.items()})
    return about_hinges + about_supports


def _require_loads_done_by_hand(structure: Structure) -> None:
    """No error is carried through a hinge under a load on an arch that the hand methods refuse."""
    for load in structure.line_loads:
        line_direction(structure, load)


def _is_a_centre(structure: Structure, joint: str) -> bool:
    members = structure.members_at(joint)
    if joint in structure.supports or joint in hinged_joints(structure) or len(members) == 1:
        return True
    ways = [structure.axis(member).tangent(0) for member in members if not (member.is_bar or member.arch)]
    return any(abs(cos * ways[0][1] - sin * ways[0][0]) > 1e-9 for cos, sin in ways)
