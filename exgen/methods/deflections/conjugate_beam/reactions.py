"""The reactions of the conjugate beam, part by part, and the check on them."""

from functools import partial

from exgen.derivation.values import Relation
from exgen.methods.deflections.conjugate_beam import wording
from exgen.methods.deflections.conjugate_beam.bodies import Body, ConjugateBeam
from exgen.methods.deflections.conjugate_beam.drawings import body_sketch
from exgen.methods.deflections.conjugate_beam.supports import Condition, conditions_of
from exgen.methods.statics import wording as statics_wording
from exgen.methods.unsuitable import Unsuitable

# Equilibrium across a beam gives this many equations.
_EQUATIONS = 2


def find_conjugate_reactions(conjugate: ConjugateBeam) -> list[str]:
    """A step that solves every part. Gives the points about which moments were taken."""
    working = conjugate.asked.working
    working.step(wording.REACTIONS)
    conditions = conditions_of(conjugate.asked.beam)
    hinges = [joint for joint, condition in conditions.items() if condition is Condition.INNER_SUPPORT]
    if hinges:
        working.say(wording.TAKE_APART(hinges=hinges))
    centres = []
    for _ in conjugate.bodies:
        ready = [body for body in conjugate.bodies if len(body.unknowns) == _EQUATIONS]
        if not ready:
            raise Unsuitable("the conjugate beam cannot be solved part by part.")
        centres.append(_solve(conjugate, ready[0]))
    return centres


def _solve(conjugate: ConjugateBeam, body: Body) -> str:
    """Moments about its last unknown force leave that one out. Gives that point."""
    asked = conjugate.asked
    working = asked.working
    unknowns = body.unknowns
    point = asked.name_at(max((push.x for push in body.pushes if push.size in unknowns), key=float))
    names = {"left": body.left, "right": body.right, "point": point}
    if len(conjugate.bodies) == 1:
        title = wording.WHOLE_BODY(point=point)
        about, across = statics_wording.MOMENT_BALANCE(joint=point), statics_wording.VERTICAL_BALANCE
    else:
        title = wording.PART_BODY(**names)
        about, across = wording.MOMENTS_ON(**names), wording.FORCES_ON(**names)
    working.draw(partial(body_sketch, asked, body, title, point))
    for moment in body.moments:
        working.say(wording.FIXING_MOMENT_SAGS(moment=moment.size))
    conjugate.show_arms(body, point)
    relations = [Relation(about, conjugate.moment_about(body, point)), Relation(across, body.upward_force())]
    working.settle(relations, unknowns)
    return point


def check_reactions(conjugate: ConjugateBeam, centres: list[str]) -> None:
    """The closing step: moments of the whole about a point that is not among the `centres`."""
    asked = conjugate.asked
    working = asked.working
    whole = conjugate.whole()

    def merit(point: str) -> tuple[bool, int]:
        with_arms = [push for push in whole.pushes if push.side_of(asked.points[point])]
        return point not in centres, len(with_arms)

    point = max(asked.points, key=merit)
    working.step(statics_wording.CHECK, wording.CHECK_MOMENTS(point=point), is_numbered=False)
    working.draw(partial(body_sketch, asked, whole, wording.WHOLE_BODY(point=point), point))
    conjugate.show_arms(whole, point)
    working.check(wording.MOMENT_SUM(point=point), conjugate.moment_about(whole, point))
