"""What acts on a free body, and the terms that it adds to the equations of equilibrium."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from exgen.derivation.expressions import ZERO, Expr, Factor, Rival, Term, length, total
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Relation
from exgen.figures.teaching.marks import Mark
from exgen.mechanics.axes import Point
from exgen.mechanics.scalars import is_zero
from exgen.methods.statics import wording
from exgen.methods.statics.geometry import RIGHT, UP, Bearing, difference, sign_of


@dataclass(frozen=True)
class Action:
    """A force of `size` on a bearing or, with no bearing, an anticlockwise couple. The size may be negative.

    `mark` draws it on a free body; a load that the structure draws has none. `mistaken` lists where a student might
    wrongly put it, as with a triangle's centroid.
    """

    at: Point
    bearing: Bearing | None
    size: Expr
    source: Source
    mark: Mark | None = None
    mistaken: Sequence[tuple[Slip, Point]] = ()
    # Where it is one component of a sloping load, the arrow that can be drawn in that load's place.
    component: Mark | None = None
    # The symbol of its angle with the horizontal, where that is to be marked.
    angle: str = ""

    def along(self, bearing: Bearing) -> Expr:
        """Its component, or the constant zero."""
        return self.size * self.bearing.along(bearing) if self.bearing else ZERO

    def moments_about(self, centre: Point) -> list[Expr]:
        """Anticlockwise. A sloping force gives one for each component, unless it is square to the line from there."""
        if self.bearing is None:
            return [self.size]
        if self.is_square_to(centre):
            return [self.size * self._arm(centre, self.bearing)]
        components = [(self.along(bearing), bearing) for bearing in (UP, RIGHT)]
        return [ZERO if force is ZERO else force * self._arm(centre, bearing) for force, bearing in components]

    def passes_through(self, centre: Point) -> bool:
        """Whether it is a force with no lever arm about the centre."""
        if self.bearing is None:
            return False
        (x, y), (centre_x, centre_y) = self.at, centre
        reach = abs(float(x - centre_x)) + abs(float(y - centre_y))
        return not reach or is_zero(float(arm_about(centre, self.at, self.bearing.way)), reach)

    def is_square_to(self, centre: Point) -> bool:
        """Whether it slopes, and the line from the centre to it is its lever arm."""
        if self.bearing is None or self.bearing.is_square:
            return False
        (x, y), (centre_x, centre_y), (way_x, way_y) = self.at, centre, self.bearing.way
        reach = abs(float(x - centre_x)) + abs(float(y - centre_y))
        return is_zero(float((x - centre_x) * way_x + (y - centre_y) * way_y), reach)

    def _arm(self, centre: Point, bearing: Bearing) -> Expr:
        arm = arm_about(centre, self.at, bearing.way)
        if not arm:
            return ZERO
        sign = sign_of(arm)
        rivals = [Rival(slip, length(sign * arm_about(centre, at, bearing.way))) for slip, at in self.mistaken]
        return sign * Factor(length(sign * arm), Role.ARM, rivals)


def arm_about(centre: Point, at: Point, way: Point) -> float:
    """The anticlockwise moment of a unit force."""
    (x, y), (centre_x, centre_y), (way_x, way_y) = at, centre, way
    return difference(x, centre_x) * way_y - difference(y, centre_y) * way_x


def tagged(term: Expr, source: Source) -> Expr:
    return term if term is ZERO else Term(term, source)


def force_sum(actions: Iterable[Action], bearing: Bearing) -> Expr:
    return total(tagged(action.along(bearing), action.source) for action in actions)


def moment_sum(actions: Iterable[Action], centre: Point, sign: int = 1) -> Expr:
    """Anticlockwise or, with a `sign` of −1, clockwise."""
    terms: list[Expr] = []
    for action in actions:
        terms += [tagged(sign * moment, action.source) for moment in action.moments_about(centre)]
    return total(terms)


def horizontal_balance(actions: Iterable[Action]) -> Relation:
    return Relation(wording.HORIZONTAL_BALANCE, force_sum(actions, RIGHT))


def vertical_balance(actions: Iterable[Action]) -> Relation:
    return Relation(wording.VERTICAL_BALANCE, force_sum(actions, UP))


def moment_balance(actions: Iterable[Action], joint: str, centre: Point) -> Relation:
    return Relation(wording.MOMENT_BALANCE(joint=joint), moment_sum(actions, centre))
