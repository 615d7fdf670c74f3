"""A structure as spans and overhangs, with the moments and forces on their ends as far as they are known."""

from dataclasses import dataclass, field
from typing import NamedTuple

from exgen.derivation.expressions import EI, Expr, Letter
from exgen.derivation.measures import A_MOMENT, A_ROTATION, CLOCKWISE, Measure
from exgen.derivation.tags import Source
from exgen.figures.teaching.marks import Couple
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Structure
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.cases import AppliedCouple
from exgen.methods.indeterminate.spans.sorting import cases_of
from exgen.methods.indeterminate.spans.span import End, Span, keeps_ei
from exgen.methods.statics.equilibrium_terms import Action
from exgen.methods.statics.geometry import difference
from exgen.methods.statics.loading import Loading

AN_END_MOMENT = A_MOMENT.sensed(CLOCKWISE)


class EndMoment(NamedTuple):
    """A couple on the end of a member. `sign` is 1 if a positive `size` is clockwise, and −1 if not."""

    symbol: str
    size: Expr
    sign: int = 1

    @property
    def clockwise(self) -> Expr:
        return self.sign * self.size

    def action(self, at: Point) -> Action:
        source = Source(self.symbol, wording.THE_MOMENT(moment=Letter(self.symbol)))
        return Action(at, None, -self.clockwise, source, Couple(at, self.symbol, anticlockwise=self.sign < 0))


@dataclass(eq=False)
class Overhang:
    """All that hangs from the joint `root` through the member that leads to `neighbour`."""

    root: str
    neighbour: str
    part: Structure
    moment: EndMoment | None = None


@dataclass(eq=False)
class Assembly:
    """`joint_loads` are those that no span or overhang carries.

    `shears` holds the force on each end, along its span's `shear_bearing`, and `chords` the clockwise turn of each
    span whose ends move across it. The forces on the `swaying` ends are in a sway equation, which draws their spans.
    Any other span whose free body has been shown already is in `drawn`.
    """

    loading: Loading
    spans: list[Span]
    overhangs: list[Overhang]
    joint_loads: list[JointLoad]
    moments: dict[End, EndMoment] = field(default_factory=dict)
    shears: dict[End, Expr] = field(default_factory=dict)
    chords: dict[Span, Expr] = field(default_factory=dict)
    swaying: set[End] = field(default_factory=set)
    drawn: set[Span] = field(default_factory=set)

    @property
    def ends(self) -> list[End]:
        return [end for span in self.spans for end in span.ends]

    @property
    def joints(self) -> list[str]:
        """The ends of the spans, in the order of the spans."""
        return list(dict.fromkeys(end.joint for end in self.ends))

    @property
    def has_branches(self) -> bool:
        """Whether three spans meet at some joint."""
        return any(len(self.ends_at(joint)) > 2 for joint in self.joints)

    def ends_at(self, joint: str) -> list[End]:
        return [end for end in self.ends if end.joint == joint]

    def rigid_ends_at(self, joint: str) -> list[End]:
        """Those that turn with the joint."""
        return [end for end in self.ends_at(joint) if not end.is_released]

    def has_overhang(self, joint: str) -> bool:
        return any(overhang.root == joint for overhang in self.overhangs)

    def overhang_moments(self, joint: str) -> list[EndMoment]:
        return [each.moment for each in self.overhangs if each.root == joint and each.moment]

    def couples_at(self, joint: str) -> list[JointLoad]:
        return [load for load in self.joint_loads if load.joint == joint and load.m]

    def is_lone_end(self, joint: str) -> bool:
        """Whether one span ends there, with no overhang and no couple to share its moment."""
        return len(self.ends_at(joint)) == 1 and not self.has_overhang(joint) and not self.couples_at(joint)

    def elastic(self, measure: Measure) -> Measure:
        """A movement is kept over EI, unless the stiffness is used as a number."""
        return measure.over(EI) if keeps_ei(self.loading.structure) else measure

    @property
    def rotation_measure(self) -> Measure:
        return self.elastic(A_ROTATION.sensed(CLOCKWISE))


def has_couple_at_end(span: Span) -> bool:
    """Then the moment that the joint applies is not the one just inside the member, which is what a part asks."""
    couples = [case for case in cases_of(span) if isinstance(case, AppliedCouple)]
    return any(not case.at or not difference(case.at, span.size) for case in couples)
