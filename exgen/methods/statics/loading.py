"""A structure under one set of loads, with its reactions as far as they are known."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, assert_never

from exgen.derivation.expressions import ZERO, Expr, Given, Letter, Negation, Stored, length
from exgen.derivation.measures import (
    A_FORCE,
    A_LENGTH,
    A_MOMENT,
    ANTICLOCKWISE,
    RIGHTWARD,
    UPWARD,
    Amount,
    Measure,
    Numbers,
    Senses,
)
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.marks import Couple, Force, Resultant
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import ConcentratedLoad, JointLoad, LineLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import hypot
from exgen.mechanics.units import NUMBER, Dimension
from exgen.methods.numeric.equations import Statics, reactions_of
from exgen.methods.numeric.forces import Forces
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics import wording
from exgen.methods.statics.components import Kind, Resolved, triangles
from exgen.methods.statics.equilibrium_terms import Action
from exgen.methods.statics.geometry import RIGHT, UP, Bearing, Geometry, sign_of
from exgen.methods.statics.patches import Patch, Shape, base_of, bearing_of, is_projected, patches_of

AS_DRAWN = Senses("as drawn", "opposite to the arrow")
_REACTION_MEASURES = {
    "Rx": A_FORCE.sensed(RIGHTWARD),
    "Ry": A_FORCE.sensed(UPWARD),
    "R": A_FORCE.sensed(AS_DRAWN),
    "Rm": A_MOMENT.sensed(ANTICLOCKWISE),
}


@dataclass(frozen=True)
class Case:
    """How the forces of one loading are named and measured.

    Under a unit load they are `per` its dimension, and N, V and M take small letters. `tag` follows every symbol, as
    a prime does.
    """

    per: Dimension = NUMBER
    is_unit: bool = False
    tag: str = ""

    def measure(self, measure: Measure) -> Measure:
        return Measure(measure.dimension.times(self.per, -1), measure.senses)

    def field_symbol(self, name: str) -> str:
        return name.lower() if self.is_unit else name


@dataclass(eq=False)
class Loading:
    """`structure` may be a primary structure, or have other loads than the problem's.

    `sizes` gives an expression for the size of a concentrated load, such as a dummy Q. `reactions` are in the global
    axes, and `internal` holds redundants that are no reactions: a bar's N, or M at a member's end. Loadings of one
    structure should share a `geometry`, so that each slope is worked out once.
    """

    working: Working
    structure: Structure
    geometry: Geometry
    case: Case = field(default_factory=Case)
    sizes: Mapping[Load, Expr] = field(default_factory=dict)
    reactions: dict[Quantity, Expr] = field(default_factory=dict)
    internal: dict[Quantity, Expr] = field(default_factory=dict)
    # The joints about which the whole structure's moments have been taken, which a check must avoid.
    centres_used: list[str] = field(default_factory=list)
    # The parts whose moments about a hinge have been taken, each as that hinge and its joints.
    sides_used: list[tuple[str, set[str]]] = field(default_factory=list)
    # By member and field, the N and V that a cut has shown to be the same all along it.
    constants: dict[tuple[str, str], Value] = field(default_factory=dict)
    # By member, each `cuts.Walk` whose functions the working has written out.
    written: dict[str, Any] = field(default_factory=dict)
    # Of a structure that has been taken apart: the loading of each member's part and, by joint, what the other parts
    # do to this one.
    parts: dict[str, "Loading"] = field(default_factory=dict)
    hinge_actions: Mapping[str, Sequence[Action]] = field(default_factory=dict)
    # The horizontal and vertical components that stand for a sloping reaction, once they have been worked out.
    components: dict[Quantity, list[Action]] = field(default_factory=dict)
    # By name, the forces in a frame's two-force members, or in a truss that was solved before its reactions.
    tensions: dict[str, Expr] = field(default_factory=dict)
    _load_actions: dict[Load, list[Action]] = field(default_factory=dict)
    _resultant_count: int = 0

    @classmethod
    def of(cls, working: Working) -> "Loading":
        """The problem's own."""
        return cls(working, working.structure, Geometry(working))

    def aside(self) -> "Loading":
        """The same loading on scrap paper, for what is needed but not shown."""
        scrap = self.working.aside()
        return replace(self, working=scrap, geometry=Geometry(scrap), _load_actions=dict(self._load_actions))

    @cached_property
    def restraints(self) -> list[Quantity]:
        """The reactions that its supports can give."""
        return list(reactions_of(self.structure))

    @cached_property
    def forces(self) -> Forces:
        """The same state in floats, for drawing. Enough must be known by now to make the structure determinate."""
        structure = in_floats(self.structure)
        known = {**self.reactions, **self.internal}
        sizes = {quantity: float(size.number) for quantity, size in known.items() if is_known(size)}
        return Statics(structure).solve(structure.loads, sizes)

    def reaction_symbol(self, reaction: Quantity) -> str:
        joint = reaction.joint
        if reaction.name in ("R", "Rm"):
            symbol = f"{'R' if reaction.name == 'R' else 'M'}_{{{joint}}}"
        elif len(joint) == 1 and joint != "F":
            # The reactions at a joint F would be taken for the sums of forces.
            symbol = f"{joint}_{{{reaction.name[1]}}}"
        else:
            symbol = f"{'H' if reaction.name == 'Rx' else 'R'}_{{{joint}}}"
        return symbol + self.case.tag

    def reaction_measure(self, reaction: Quantity) -> Measure:
        return self.case.measure(_REACTION_MEASURES[reaction.name])

    def unknown_reactions(self) -> list[Unknown]:
        """Makes an unknown of each reaction that has no expression yet, and gives those that are still unsolved."""
        for reaction in self.restraints:
            if reaction not in self.reactions:
                self.reactions[reaction] = Unknown(self.reaction_symbol(reaction), self.reaction_measure(reaction))
        return [size for size in self.reactions.values() if isinstance(size, Unknown) and size.solved is None]

    def joints_with_unknown_reactions(self) -> list[str]:
        """In the order of the supports."""
        found = [reaction for reaction, size in self.reactions.items() if is_known(size)]
        return list(dict.fromkeys(reaction.joint for reaction in self.restraints if reaction not in found))

    def actions_on(self, part: Structure) -> list[Action]:
        """The reactions and loads of a part, as `numeric.parts.part_of` gives it, or of the whole."""
        held = [reaction for reaction in self.restraints if reaction.joint in part.supports]
        actions = self.passed_on_to(part)
        for reaction in held:
            if not self.is_idle(reaction):
                actions += self.components.get(reaction) or [self.reaction_action(reaction)]
        return actions + self.load_actions(part.loads)

    def passed_on_to(self, part: Structure) -> list[Action]:
        """By the rest of a structure that has been taken apart."""
        return [action for joint, actions in self.hinge_actions.items() if joint in part.joints for action in actions]

    def is_idle(self, reaction: Quantity) -> bool:
        """A reaction that is known to be zero is left off later free bodies."""
        size = self.reactions.get(reaction)
        return size is ZERO or (isinstance(size, Unknown | Value) and is_known(size) and not size.number)

    def reaction_action(self, reaction: Quantity) -> Action:
        size = self.reactions[reaction]
        at = self.structure.joints[reaction.joint]
        # A fixing moment may be the reverse of a named one, such as the sagging moment at a left end.
        named = size.inner if isinstance(size, Negation) and reaction.name == "Rm" else size
        if not isinstance(named, Stored | Letter) or not named.symbol:
            named = size
        symbol = named.symbol if isinstance(named, Stored | Letter) and named.symbol else self.reaction_symbol(reaction)
        source = Source(reaction, wording.REACTION(reaction=Letter(symbol)))
        if reaction.name == "Rm":
            return Action(at, None, size, source, Couple(at, symbol, anticlockwise=named is size))
        bearing = self.reaction_bearing(reaction)
        return Action(at, bearing, size, source, Force(at, bearing.way, symbol))

    def reaction_bearing(self, reaction: Quantity) -> Bearing:
        if reaction.name == "R":
            return Bearing.at_angle(self.structure.supports[reaction.joint].angle)
        return RIGHT if reaction.name == "Rx" else UP

    def load_actions(self, loads: Iterable[Load]) -> list[Action]:
        """A resultant or a component is worked out, in the present step, the first time that it is needed."""
        actions = []
        for load in loads:
            if load not in self._load_actions:
                self._load_actions[load] = self._actions_of(load)
            actions += self._load_actions[load]
        return actions

    def _actions_of(self, load: Load) -> list[Action]:
        match load:
            case JointLoad():
                return self._concentrated(load, self.structure.joints[load.joint])
            case PointLoad():
                return self._concentrated(load, self.structure.axis(load.member).point(load.at))
            case LineLoad():
                return self._resultants(load)
            case _:
                assert_never(load)

    def _concentrated(self, load: ConcentratedLoad, at: Point) -> list[Action]:
        actions = []
        if load.fx or load.fy:
            source = source_of(load)
            components = zip((RIGHT, UP), self._components(load, source), strict=True)
            for bearing, size in components:
                if size is not ZERO:
                    actions.append(Action(at, bearing, size, source, component=_component_mark(at, bearing, size)))
        if load.m:
            actions.append(Action(at, None, self._signed(load, load.m), source_of(load, is_couple=True)))
        return actions

    def _components(self, load: ConcentratedLoad, source: Source) -> list[Expr]:
        """To the right and upward."""
        if load.angle is None or not (load.fx and load.fy):
            return [self._signed(load, load.fx), self._signed(load, load.fy)]
        size = Given(hypot(load.fx, load.fy), Role.LOAD)
        bearing = Bearing.at_angle(load.angle)
        place = load.joint if isinstance(load, JointLoad) else ""
        components = []
        for axis, share, senses, label in (
            ("x", bearing.x, RIGHTWARD, wording.HORIZONTAL_COMPONENT),
            ("y", bearing.y, UPWARD, wording.VERTICAL_COMPONENT),
        ):
            sign = sign_of(share.number)
            measure = A_FORCE.sensed(senses.times(sign))
            symbol = f"P_{{{place}{axis}}}"
            component = self.working.find(symbol, size * (sign * share), measure, label=label(load=source.words))
            components.append(sign * component)
        return components

    def _signed(self, load: ConcentratedLoad, size: float) -> Expr:
        if not size:
            return ZERO
        return sign_of(size) * (self.sizes.get(load) or Given(abs(size), Role.LOAD))

    def _resultants(self, load: LineLoad) -> list[Action]:
        bearing = bearing_of(load, self.structure, self.geometry)
        base = base_of(load, self.structure, self.geometry)
        patches = patches_of(load)
        if base is ZERO or not patches:
            return []
        self.working.say_once(wording.RESULTANTS)
        if len(patches) > 1:
            self.working.say_once(wording.TRAPEZOID)
        actions = [self._resultant(load, patch, bearing, base, is_whole=len(patches) == 1) for patch in patches]
        if load.direction == "normal" and not bearing.is_square and not self.working.has_said(wording.RESOLVE_NORMAL):
            member = self.structure.member(load.member)
            angle = self.geometry.angle_symbol(member)
            pressing = Resolved("W", Kind.NORMAL, -1)
            self.working.draw(partial(triangles, self.geometry.line(member).bearing.way, angle, [pressing]))
            self.working.say_once(wording.RESOLVE_NORMAL(angle=angle))
        return actions

    def _resultant(self, load: LineLoad, patch: Patch, bearing: Bearing, base: Expr, *, is_whole: bool) -> Action:
        axis = self.structure.axis(load.member)
        start, end = load.extent(axis.span)
        self._resultant_count += 1
        is_only = is_whole and len(self.structure.line_loads) == 1
        symbol = "W" if is_only else f"W_{{{self._resultant_count}}}"
        label = self._resultant_label(load, patch, base, is_whole=is_whole)
        size = self.working.find(symbol, patch.area(base), A_FORCE, label=label)
        at = axis.point(patch.centroid(start, end))
        acting = bearing if patch.sign > 0 else bearing.reversed()
        words = wording.LINE_LOAD
        if not is_whole:
            words = wording.UNIFORM_PART if patch.shape is Shape.RECTANGLE else wording.TRIANGULAR_PART
        return Action(
            at=at,
            bearing=acting,
            size=size,
            source=Source((load, patch.shape), words(member=load.member)),
            mark=Resultant(at, acting.way, symbol),
            mistaken=[(slip, axis.point(position)) for slip, position in patch.mistaken_centroids(start, end)],
        )

    def _resultant_label(self, load: LineLoad, patch: Patch, base: Expr, *, is_whole: bool) -> Sentence:
        member = self.structure.member(load.member)
        is_rectangle = patch.shape is Shape.RECTANGLE
        is_on_plan = is_projected(load) and bool(member.arch or self.geometry.is_sloping(member))
        if is_on_plan and is_whole and is_rectangle:
            return wording.PROJECTED_RESULTANT(member=member.name, base=Amount(base, A_LENGTH))
        span = self.structure.axis(member).span
        start, end = load.extent(span)
        extent = wording.OVER_LENGTH(base=Amount(base, A_LENGTH), member=member.name)
        if not start and end == span:
            extent = wording.OVER_MEMBER(member=member.name)
        reach = length(start) + patch.centroid_along(length(end - start) if is_on_plan or start else base)
        distance = wording.CENTROID_SUM(sum=Numbers(reach), distance=Amount(reach, A_LENGTH))
        place = wording.CENTROID_PLACE(distance=distance, joint=member.start)
        if is_rectangle and not start and end == span:
            place = wording.AT_MIDDLE
        if not is_rectangle:
            return wording.TRIANGLE_RESULTANT(extent=extent, place=place)
        return (wording.UNIFORM_RESULTANT if is_whole else wording.RECTANGLE_RESULTANT)(extent=extent, place=place)


def _component_mark(at: Point, bearing: Bearing, size: Expr) -> Force | None:
    """The arrow of a component, if it has been worked out under a name."""
    component = size.inner if isinstance(size, Negation) else size
    if not isinstance(component, Value) or not component.symbol.startswith("P_"):
        return None
    acting = bearing if component is size else bearing.reversed()
    return Force(at, acting.way, component.symbol, known=True)


def is_known(size: Expr) -> bool:
    return not isinstance(size, Unknown) or size.solved is not None


def source_of(load: Load, *, is_couple: bool = False) -> Source:
    """The load as the student's figure names it. One that has both a force and a couple is two sources."""
    if isinstance(load, LineLoad):
        return Source(load, wording.LINE_LOAD(member=load.member))
    if is_couple:
        size = Amount(abs(load.m), A_MOMENT)
        at_joint, on_member = wording.COUPLE_AT_JOINT, wording.COUPLE_ON_MEMBER
    else:
        size = Amount(hypot(load.fx, load.fy), A_FORCE)
        at_joint, on_member = wording.FORCE_AT_JOINT, wording.FORCE_ON_MEMBER
    if isinstance(load, JointLoad):
        return Source((load, is_couple), at_joint(size=size, joint=load.joint))
    return Source((load, is_couple), on_member(size=size, member=load.member))
