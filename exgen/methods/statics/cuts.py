"""The piece on one side of a cut, and the N, V and M that hold it in balance.

Walking from the `near` joint to the cut, let `heading` be the way ahead. Then N is the sum of the forces that point
back, and V that of the forces that point left, whichever side is kept. The clockwise moments about the cut sum to a
moment that stretches the right side, which is turned round where need be so that sagging is positive.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from dataclasses import field as dataclass_field
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from exgen.derivation.expressions import ONE, ZERO, Expr, Factor, Given, Letter, Rival, fraction, length, total
from exgen.derivation.functions import Function
from exgen.derivation.measures import A_FORCE, A_MOMENT, SAGGING, TENSION, Measure, Senses
from exgen.derivation.tags import Role, Slip, Source
from exgen.figures.teaching.marks import Couple, Force
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import LineLoad, MemberLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero
from exgen.methods.numeric.parts import part_of, reach
from exgen.methods.statics import wording
from exgen.methods.statics.equilibrium_terms import Action, arm_about, force_sum, tagged
from exgen.methods.statics.geometry import RIGHT, UP, Bearing, difference, sign_of
from exgen.methods.statics.loading import Loading, source_of
from exgen.methods.statics.patches import bearing_of, intensity, is_projected
from exgen.methods.unsuitable import Unsuitable

X = Letter("x")


@dataclass(eq=False)
class Walk:
    """A straight member, taken from its joint `near`, where x is `offset`."""

    loading: Loading
    member: Member
    near: str
    offset: float = 0
    # Those of N, V and M whose functions the working has written out.
    fields_shown: str = ""

    @classmethod
    def from_simpler_side(cls, loading: Loading, member: Member) -> "Walk":
        """From the end that has fewer forces beyond it."""
        if not _side_of(loading.structure, member, member.start):
            return cls(loading, member, member.start)
        return min((cls(loading, member, joint) for joint in (member.start, member.end)), key=Walk.forces_behind)

    @cached_property
    def span(self) -> float:
        return self.loading.structure.axis(self.member).span

    @property
    def is_forward(self) -> bool:
        return self.near == self.member.start

    @property
    def far(self) -> str:
        return self.member.end if self.is_forward else self.member.start

    @cached_property
    def heading(self) -> Bearing:
        bearing = self.loading.geometry.line(self.member).bearing
        return bearing if self.is_forward else bearing.reversed()

    @cached_property
    def behind(self) -> Structure | None:
        """The rest of the structure on the near side. A member of a closed ring has none."""
        joints = _side_of(self.loading.structure, self.member, self.near)
        return part_of(self.loading.structure, joints) if joints else None

    def forces_behind(self) -> int:
        assert self.behind is not None
        held = [reaction for reaction in self.loading.restraints if reaction.joint in self.behind.supports]
        passed_on = len(self.loading.passed_on_to(self.behind))
        return len(self.behind.loads) + passed_on + sum(not self.loading.is_idle(reaction) for reaction in held)

    @property
    def is_from_free_end(self) -> bool:
        """Whether no support lies behind it."""
        return self.behind is not None and not self.behind.supports

    @cached_property
    def actions_behind(self) -> list[Action]:
        return self.loading.actions_on(self.behind) if self.behind else self._quoted_end_forces()

    def x_of(self, position: float) -> float:
        """From a position along the member, which is measured from its first joint."""
        return self.offset + (position if self.is_forward else difference(self.span, position))

    def position_of(self, x: float) -> float:
        walked = difference(x, self.offset)
        return walked if self.is_forward else difference(self.span, walked)

    def point(self, x: float) -> Point:
        return self.loading.structure.axis(self.member).point(self.position_of(x))

    @cached_property
    def turn(self) -> int:
        """1 if a positive moment turns the cut face anticlockwise. An upright member has its `column_sign`."""
        run, _ = self.loading.structure.axis(self.member).tangent(0)
        ahead = 1 if self.is_forward else -1
        return ahead * (self.loading.geometry.column_sign(self.member) if is_zero(run) else sign_of(run))

    def solver_sign(self, field: str) -> int:
        """What turns N, V or M from the working's signs into the solver's."""
        return self.turn * (1 if self.is_forward else -1) if field == "M" else 1

    def measure(self, field: str) -> Measure:
        measure = {"N": A_FORCE.sensed(TENSION), "V": A_FORCE, "M": A_MOMENT.sensed(SAGGING)}[field]
        run, rise = self.loading.structure.axis(self.member).tangent(0)
        if field == "M" and is_zero(run):
            side = sign_of(rise) * self.loading.geometry.column_sign(self.member)
            measure = measure.sensed(Senses("tension on the right", "tension on the left").times(side))
        return self.loading.case.measure(measure)

    @cached_property
    def stretches(self) -> list["Stretch"]:
        """Between the places where the loading changes, in the order of x."""
        return self.stretches_with()

    def stretches_with(self, *more_positions: float) -> list["Stretch"]:
        """Also broken at some positions along the member, such as those of another loading."""
        positions = [0, self.span, *more_positions]
        for load in self.loading.structure.loads_on(self.member.name):
            positions += load.stops(self.span)
        stops: list[float] = []
        for x in sorted(map(self.x_of, positions), key=float):
            if not stops or not is_zero(x - stops[-1], self.span):
                stops.append(x)
        return [Stretch(self, low, high) for low, high in pairwise(stops)]

    def stretch_at(self, position: float, side: str | None = None) -> "Stretch":
        """At a break, `side` is "before" or "after" in the member's own direction, and is "after" if not given."""
        x = self.x_of(position)
        holding = [stretch for stretch in self.stretches if stretch.holds(x)]
        is_later = (side != "before") == self.is_forward
        return holding[-1] if is_later else holding[0]

    def _quoted_end_forces(self) -> list[Action]:
        loading = self.loading
        if loading.structure.is_symbolic:
            raise Unsuitable(f"{self.member.name} is part of a closed ring, which is worked only in numbers.")
        assert self.is_forward, "A member of a closed ring is taken from its first joint."
        at = loading.structure.joints[self.near]
        loading.working.say(wording.QUOTED_END(joint=self.near, member=self.member.name))
        source = Source(self.member, wording.END_FORCE(joint=self.near, member=self.member.name))
        actions = []
        ends = zip("HFC", (RIGHT, UP, None), loading.forces.starts[self.member.name], strict=True)
        for letter, bearing, size in ends:
            symbol = f"{letter}_{{{self.member.name}}}{loading.case.tag}"
            measure = loading.case.measure(A_FORCE if bearing else A_MOMENT)
            value = loading.working.find(symbol, Given(size, Role.QUOTED), measure)
            mark = Force(at, bearing.way, symbol) if bearing else Couple(at, symbol)
            actions.append(Action(at, bearing, value, source, mark))
        return actions


def _side_of(structure: Structure, member: Member, joint: str) -> set[str]:
    """The joints on one side of a member, or none if the two sides are joined some other way."""
    joints = reach((other for other in structure.members if other.name != member.name), joint)
    return set() if {member.start, member.end} <= joints else joints


class CutLoad(NamedTuple):
    """The part of a line load that lies on the piece, from x = `start` up to the cut.

    `first` is its intensity at the start, and `growth` the gain in that for a unit of x; both act along `bearing`.
    `spread` turns a unit of x into the length that the intensity is given per.
    """

    load: LineLoad
    start: float
    bearing: Bearing
    first: Expr
    growth: Expr
    spread: Expr

    @property
    def is_falling(self) -> bool:
        """Whether it dwindles toward the cut."""
        return float(self.first.number) * float(self.growth.number) < 0


class CutArea(NamedTuple):
    """The rectangle R or the triangle T of a load that is cut.

    Its resultant is `size`, and acts in `sign` times the load's direction at the distance `arm` from the cut, which
    is the `share` of its length.
    """

    name: str
    size: Expr
    sign: int
    arm: Expr
    share: Fraction


@dataclass(eq=False)
class Stretch:
    """An interval of x in which one formula holds. With `at`, the cut is at that x, and otherwise at the letter x.

    A piece that lies beyond the cut is walked from its tip, but keeps the working's x, which is `tip` there.
    """

    walk: Walk
    low: float
    high: float
    at: float | None = None
    tip: float | None = dataclass_field(default=None, kw_only=True)
    # The piece beyond the cut, where that is the one which gives the functions.
    kept: "Stretch | None" = dataclass_field(default=None, kw_only=True)

    def holds(self, x: float) -> bool:
        slack = 1e-9 * float(self.walk.span)
        return float(self.low) - slack <= float(x) <= float(self.high) + slack

    def cut_at(self, x: float) -> "Stretch":
        return replace(self, at=x)

    @cached_property
    def _functions(self) -> dict[str, Function]:
        return {}

    @cached_property
    def named(self) -> dict[tuple[LineLoad, str], Expr]:
        """The resultants R and T that the working has written out."""
        return {}

    def function(self, field: str) -> Function:
        """N(x), V(x) or M(x)."""
        if field not in self._functions:
            case = self.walk.loading.case
            symbol = f"{case.field_symbol(field)}{case.tag}(x)"
            self._functions[field] = Function(symbol, (self.kept or self).expression(field))
        return self._functions[field]

    def expression(self, field: str) -> Expr:
        if field == "M":
            return total(self._moments())
        heading = self.walk.heading
        bearing = heading.reversed() if field == "N" else heading.turned_left()
        terms = [force_sum(self.actions, bearing)]
        for cut_load in self.cut_loads:
            share = cut_load.bearing.along(bearing)
            terms += [tagged(area.sign * area.size * share, source_of(cut_load.load)) for area in self.areas(cut_load)]
        return total(terms)

    @cached_property
    def actions(self) -> list[Action]:
        """All that acts on the piece, but for the line loads that the cut goes through."""
        walk = self.walk
        passed = [load for load in self._own_loads() if float(self._extent(load)[1]) < self._middle]
        return walk.actions_behind + walk.loading.load_actions(passed)

    @cached_property
    def cut_loads(self) -> list[CutLoad]:
        lines = [load for load in self._own_loads() if isinstance(load, LineLoad)]
        return [self._cut_load(load) for load in lines if self._is_cut(load)]

    @property
    def _middle(self) -> float:
        return float(self.low + self.high) / 2

    def _own_loads(self) -> list[MemberLoad]:
        return self.walk.loading.structure.loads_on(self.walk.member.name)

    def _extent(self, load: MemberLoad) -> tuple[float, float]:
        """The x of its nearer end and of its farther."""
        xs = sorted(map(self.walk.x_of, load.stops(self.walk.span)), key=float)
        return xs[0], xs[-1]

    def _is_cut(self, load: LineLoad) -> bool:
        start, end = self._extent(load)
        return float(start) < self._middle < float(end)

    def _cut_load(self, load: LineLoad) -> CutLoad:
        walk = self.walk
        start, end = self._extent(load)
        first, last = load.w if walk.is_forward else reversed(load.w)
        growth = ZERO
        if last != first:
            sign = sign_of(last - first)
            sizes = sorted([intensity(sign * last), -intensity(sign * first)], key=lambda size: -float(size.number))
            growth = sign * (total(sizes) / length(end - start))
        spread: Expr = ONE
        if is_projected(load):
            share = walk.heading.x if load.direction == "y" else walk.heading.y
            spread = sign_of(share.number) * share
        bearing = bearing_of(load, walk.loading.structure, walk.loading.geometry)
        return CutLoad(load, start, bearing, intensity(first), growth, spread)

    def reach_from(self, x: float) -> Expr:
        """How far the cut is from a point of the member's line: x − 2, or a number."""
        if self.tip is not None:
            return length(difference(self.tip, x)) - X
        return X - length(x) if self.at is None else length(difference(self.at, x))

    def areas(self, cut_load: CutLoad) -> Iterator[CutArea]:
        """Up to the cut. The rectangle is as high as the lower end of the load, and the triangle stands on it."""
        base = self.reach_from(cut_load.start)
        if base is ZERO:
            return
        sign = sign_of(cut_load.first.number)
        height = sign * cut_load.first
        if cut_load.is_falling:
            height = height + sign * cut_load.growth * base
        loaded = Factor(base, Role.LENGTH, [Rival(Slip.INTENSITY_FOR_RESULTANT, ONE)])
        rectangle = self.named.get((cut_load.load, "R"), height * loaded * cut_load.spread)
        arm = Factor(base / 2, Role.ARM, [Rival(Slip.WRONG_CENTROID, base)])
        yield CutArea("R", rectangle, sign, arm, Fraction(1, 2))
        if cut_load.growth is ZERO:
            return
        rate = sign_of(cut_load.growth.number)
        half = Factor(fraction(1, 2), Role.AREA, [Rival(Slip.WRONG_AREA, ONE)])
        triangle = self.named.get((cut_load.load, "T"), half * (rate * cut_load.growth) * base**2 * cut_load.spread)
        thirds = 2 if cut_load.is_falling else 1
        rivals = [Rival(Slip.WRONG_CENTROID, base / 2), Rival(Slip.OTHER_END, (3 - thirds) * base / 3)]
        arm = Factor(thirds * base / 3, Role.ARM, rivals)
        yield CutArea("T", triangle, sign if cut_load.is_falling else rate, arm, Fraction(thirds, 3))

    def _moments(self) -> Iterator[Expr]:
        turn = self.walk.turn
        for action in self.actions:
            for moment in self._clockwise_moments(action):
                yield tagged(turn * moment, action.source)
        across = self.walk.heading.turned_left()
        for cut_load in self.cut_loads:
            for area in self.areas(cut_load):
                moment = area.sign * area.size * cut_load.bearing.along(across) * area.arm
                yield tagged(turn * moment, source_of(cut_load.load))

    def x_on_line(self, point: Point) -> float | None:
        """The x of a point, if it lies on the member's line."""
        walk = self.walk
        near = walk.loading.structure.joints[walk.near]
        if not is_zero(float(arm_about(near, point, walk.heading.way)), walk.span):
            return None
        way_x, way_y = walk.heading.way
        return difference(difference(point[0], near[0]) * way_x + difference(point[1], near[1]) * way_y, -walk.offset)

    def _clockwise_moments(self, action: Action) -> list[Expr]:
        if action.bearing is None:
            return [-action.size]
        heading = self.walk.heading
        if self.at is not None:
            return [-moment for moment in action.moments_about(self.walk.point(self.at))]
        x = self.x_on_line(action.at)
        if x is not None:
            return [action.along(heading.turned_left()) * Factor(self.reach_from(x), Role.ARM)]
        near_x, near_y = self.walk.loading.structure.joints[self.walk.near]
        run = self._arm(difference(near_x, action.at[0]), heading.x)
        rise = self._arm(difference(near_y, action.at[1]), heading.y)
        return [action.along(UP) * run, -action.along(RIGHT) * rise]

    def _arm(self, to_near: float, share: Expr) -> Expr:
        """How far the cut is from a force along one axis, written so that what is in the bracket is positive."""
        walked = self._middle - float(self.walk.offset)
        sign = sign_of(float(to_near) + float(share.number) * walked)
        arm = length(sign * to_near) + sign * self.reach_from(self.walk.offset) * share
        return ZERO if arm is ZERO else sign * Factor(arm, Role.ARM)
