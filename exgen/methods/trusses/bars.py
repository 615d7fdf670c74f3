"""The bar forces of one loading, as far as they are known, and how they act on a free body."""

from collections.abc import Collection, Iterable

from exgen.derivation.expressions import Expr, Letter
from exgen.derivation.measures import A_FORCE, TENSION
from exgen.derivation.tags import Source
from exgen.derivation.values import Relation, Unknown
from exgen.figures.teaching.marks import Angle, CutBar, Mark, Slope
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.parts import part_of
from exgen.methods.statics.bodies import figures, marks_of
from exgen.methods.statics.equilibrium_terms import Action, horizontal_balance, vertical_balance
from exgen.methods.statics.loading import Loading, is_known
from exgen.methods.trusses import wording
from exgen.methods.trusses.geometry import TrussGeometry, angle_of, bearing_of, projections

# In millimetres. A slope triangle stands well out from its joint, where the bars have drawn apart.
PLAIN_STUB = 7.0
_SLOPED_STUB = 16.0
_SLOPE_DISTANCE = 9.5


def cut_bars(structure: Structure, side: Collection[str]) -> list[Member]:
    """The bars that must be cut to free these joints."""
    return [bar for bar in structure.members if (bar.start in side) != (bar.end in side)]


def end_within(bar: Member, side: Collection[str]) -> str:
    return bar.start if bar.start in side else bar.end


def source_of(bar: Member) -> Source:
    return Source(Quantity("N", (bar.name,)), wording.BAR_FORCE(bar=bar.name))


class Bars:
    """Each force is positive in tension. `letter` takes the place of N, or of n under a unit load."""

    def __init__(self, loading: Loading, letter: str = "") -> None:
        self.loading = loading
        self.working = loading.working
        self.structure = loading.structure
        self.letter = letter or loading.case.field_symbol("N")
        self.measure = loading.case.measure(A_FORCE.sensed(TENSION))
        # The joints at which a bar has been seen to carry nothing.
        self.inspected: set[str] = set()
        self.sizes: dict[str, Expr] = {
            quantity.member: size for quantity, size in loading.internal.items() if quantity.name == "N"
        }

    def symbol(self, bar: Member) -> str:
        return f"{self.letter}_{{{bar.name}}}{self.loading.case.tag}"

    def size(self, bar: Member) -> Expr:
        """An unknown, until an equation fixes it."""
        if bar.name not in self.sizes:
            self.sizes[bar.name] = Unknown(self.symbol(bar), self.measure)
        return self.sizes[bar.name]

    def known(self) -> dict[str, Expr]:
        """By name, in the structure's order."""
        found = {}
        for bar in self.structure.members:
            size = self.sizes.get(bar.name)
            if size is not None and is_known(size):
                found[bar.name] = size.value if isinstance(size, Unknown) else size
        return found

    def unknowns(self, bars: Iterable[Member]) -> list[Unknown]:
        return [size for size in map(self.size, bars) if isinstance(size, Unknown) and size.solved is None]

    def show_lengths(self, bars: Iterable[Member]) -> None:
        """In the present step, those that have not been shown yet."""
        geometry = self.loading.geometry
        if isinstance(geometry, TrussGeometry):
            geometry.measure(bars)

    def pull(self, bar: Member, joint: str) -> Action:
        """A bar's tension, as it acts on one of its joints."""
        bearing = bearing_of(self.structure, bar, joint, self.loading.geometry.line(bar).length)
        return Action(self.structure.joints[joint], bearing, self.size(bar), source_of(bar))

    def outside_actions(self, side: Collection[str]) -> list[Action]:
        """The reactions and loads at these joints."""
        return self.loading.actions_on(part_of(self.structure, side))

    def actions_on(self, side: Collection[str]) -> list[Action]:
        """All that acts on these joints when they are cut free."""
        cut = cut_bars(self.structure, side)
        self.show_lengths(cut)
        return [*self.outside_actions(side), *(self.pull(bar, end_within(bar, side)) for bar in cut)]

    def introduce(self, joint: str) -> None:
        """Says what a reader needs to know of the bars' directions, before the equations of a joint."""
        sloping = list(filter(self.loading.geometry.is_sloping, self.structure.members_at(joint)))
        for bar in sloping:
            self.explain_resolving(bar)
            angle = angle_of(self.structure, bar)
            if not angle:
                continue
            inner, _ = self._marked_from(bar, joint, angle, sloping)
            if inner:
                sizes = {"inner": figures(inner), "rest": figures(angle - inner), "angle": figures(angle)}
                self.working.say(wording.ANGLES_ADD(bar=bar.name, **sizes))

    def explain_resolving(self, bar: Member) -> None:
        """How the force in a sloping bar is split, unless that has been said."""
        self.working.say_once(wording.ANGLES if angle_of(self.structure, bar) else wording.SLOPE_TRIANGLES)

    def mention_zero_reactions(self, side: Collection[str]) -> None:
        """Says why a free body lacks them."""
        for reaction, size in self.loading.reactions.items():
            if reaction.joint in side and is_known(size) and not size.number:
                symbol = Letter(self.loading.reaction_symbol(reaction))
                self.working.say(wording.ZERO_REACTION(reactions=symbol))

    def joint_relations(self, joint: str) -> list[Relation]:
        """The balance of its horizontal forces, and that of its vertical ones."""
        actions = self.actions_on([joint])
        return [horizontal_balance(actions), vertical_balance(actions)]

    def marks_on(self, side: Collection[str], sloped: Collection[Member]) -> list[Mark]:
        """The reactions and the cut bars of a free body. Those among `sloped` have their slopes marked."""
        marks = marks_of(self.outside_actions(side))
        for bar in cut_bars(self.structure, side):
            joint = end_within(bar, side)
            at = self.structure.joints[joint]
            run, rise = projections(self.structure, bar, joint)
            if run and rise and bar in sloped:
                marks.append(CutBar(at, (run, rise), self.arrow_label(bar), _SLOPED_STUB))
                marks.append(self._slope_mark(bar, joint, sloped))
            else:
                marks.append(CutBar(at, (run, rise), self.arrow_label(bar), PLAIN_STUB))
        return marks

    def _slope_mark(self, bar: Member, joint: str, sloped: Collection[Member]) -> Mark:
        """An angle is marked from the horizontal, or else from the nearest marked bar that lies within it."""
        at = self.structure.joints[joint]
        run, rise = projections(self.structure, bar, joint)
        angle = angle_of(self.structure, bar)
        if not angle:
            return Slope(at, run, rise, [figures(abs(run)), figures(abs(rise))], _SLOPE_DISTANCE)
        inner, side = self._marked_from(bar, joint, angle, sloped)
        return Angle(at, side, (run, rise), f"{figures(angle - inner)}°")

    def _marked_from(self, bar: Member, joint: str, angle: float, sloped: Collection[Member]) -> tuple[float, Point]:
        """The line from which this bar's angle is marked: its own angle to the horizontal, and its direction."""
        run, rise = projections(self.structure, bar, joint)
        sides: dict[float, Point] = {0: (run, 0)}
        for other in self.structure.members_at(joint):
            other_angle = angle_of(self.structure, other)
            other_run, other_rise = projections(self.structure, other, joint)
            if other in sloped and other_angle and other_angle < angle and min(run * other_run, rise * other_rise) > 0:
                sides[other_angle] = (other_run, other_rise)
        nearest = max(sides)
        return nearest, sides[nearest]

    def arrow_label(self, bar: Member) -> str:
        return self.symbol(bar)
