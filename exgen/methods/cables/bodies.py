"""What acts on a piece of a cable, and the equations that hold it in balance."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, Factor, Given, length, total
from exgen.derivation.measures import A_FORCE, A_LENGTH, UPWARD, Amount, Measure, Senses
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Unknown
from exgen.mechanics.loads import LineLoad, PointLoad
from exgen.mechanics.quantities import Quantity
from exgen.methods.cables import wording
from exgen.methods.cables.suspension import Segment, Suspension
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.cuts import X
from exgen.methods.statics.equilibrium_terms import Action, force_sum, moment_sum, tagged
from exgen.methods.statics.geometry import UP, difference, sign_of
from exgen.methods.statics.loading import source_of
from exgen.methods.statics.patches import intensity, patches_of

A_LIFT = A_FORCE.sensed(UPWARD)


class Reactions(NamedTuple):
    """The horizontal tension H with which both supports pull outward, and the upward force at each."""

    pull: Expr
    near: Expr
    far: Expr


def lift_symbol(joint: str) -> str:
    """The vertical reaction at a joint F would be taken for a sum of forces."""
    return f"{joint}_{{y}}" if len(joint) == 1 and joint != "F" else f"R_{{{joint}}}"


def unknown_lift(joint: str) -> Unknown:
    return Unknown(lift_symbol(joint), A_LIFT)


def sag_measure(suspension: Suspension) -> Measure:
    near = suspension.near
    return A_LENGTH.sensed(Senses(f"below {near}", f"above {near}"))


def lift_action(suspension: Suspension, joint: str, size: Expr) -> Action:
    source = Source(Quantity("Ry", (joint,)), statics_wording.REACTION(reaction=size))
    return Action(suspension.structure.joints[joint], UP, size, source)


def pull_term(suspension: Suspension, moment: Expr) -> Expr:
    return tagged(moment, Source(Quantity("Rx", (suspension.near,)), wording.THE_PULL))


def load_actions(suspension: Suspension, low: float, high: float) -> list[Action]:
    """The loads between two cuts. A line load acts as its resultant."""
    actions = []
    for load, part in suspension.loads_between(low, high):
        if isinstance(load, PointLoad):
            actions.append(_force(suspension, load))
        elif isinstance(part, LineLoad):
            actions += _resultants(suspension, load, part)
    return actions


def _force(suspension: Suspension, load: PointLoad) -> Action:
    source = source_of(load)
    name = suspension.name_on_sheet(suspension.x_of(load.at))
    if name:
        source = source._replace(words=statics_wording.FORCE_AT_JOINT(size=Amount(abs(load.fy), A_FORCE), joint=name))
    return Action(suspension.axis.point(load.at), UP, sign_of(load.fy) * Given(abs(load.fy), Role.LOAD), source)


def _resultants(suspension: Suspension, load: LineLoad, part: LineLoad) -> list[Action]:
    start, end = part.extent(suspension.span)
    actions = []
    for patch in patches_of(part):
        size = patch.area(length(end - start))
        at = suspension.point(patch.centroid(start, end))
        mistaken = [(slip, suspension.point(x)) for slip, x in patch.mistaken_centroids(start, end)]
        actions.append(Action(at, UP, patch.sign * size, source_of(load), mistaken=mistaken))
    return actions


@dataclass(frozen=True)
class Piece:
    """The cable from a `support` to the cut at x, short of any load there. It may be the whole cable.

    `lift` is the support's vertical reaction, and `arm` the height of the support above the cut.
    """

    suspension: Suspension
    support: str
    x: float
    pull: Expr
    lift: Expr
    arm: Expr

    @property
    def is_near(self) -> bool:
        return self.support == self.suspension.near

    @property
    def extent(self) -> tuple[float, float]:
        return (0 * self.x, self.x) if self.is_near else (self.x, self.suspension.span)

    @property
    def name(self) -> str:
        return self.suspension.stretch_name(*self.extent)

    @property
    def outward(self) -> int:
        """1 if the support pulls to the right."""
        return -self.suspension.heading if self.is_near else self.suspension.heading

    def vertical_actions(self) -> Sequence[Action]:
        return [lift_action(self.suspension, self.support, self.lift), *load_actions(self.suspension, *self.extent)]

    def moments(self) -> Expr:
        """Anticlockwise about the cut, through which the tension there passes."""
        arm = ZERO if self.arm is ZERO else Factor(self.arm, Role.ARM)
        of_pull = pull_term(self.suspension, -self.outward * self.pull * arm)
        return total([moment_sum(self.vertical_actions(), self.suspension.point(self.x)), of_pull])


def whole_cable(suspension: Suspension, pull: Expr, lift: Expr) -> Piece:
    """Its moments are about the far support. `lift` is the vertical reaction at the near one."""
    return Piece(suspension, suspension.near, suspension.span, pull, lift, length(suspension.drop))


def vertical_component(suspension: Suspension, lift: Expr, x: float, *, is_past_load: bool) -> Expr:
    """The net upward force on the cable from its near support to x, which the tension at x balances."""
    actions = [lift_action(suspension, suspension.near, lift), *load_actions(suspension, 0, x)]
    if is_past_load:
        actions += [_force(suspension, load) for load in suspension.forces_at(x)]
    return force_sum(actions, UP)


def vertical_function(segment: Segment, at_start: Expr) -> Expr:
    """The vertical component of the tension at any x in a segment, from its value at the start."""
    reach = X - length(segment.low)
    uniform = intensity(segment.first) * reach
    if not difference(segment.last, segment.first):
        return at_start - uniform
    growth = intensity(segment.last - segment.first) / segment.run
    return at_start - uniform - growth * reach**2 / 2
