"""An arch's diagram on a level line, as the sheet asks a student to draw it."""

from dataclasses import dataclass

from exgen.derivation.wording import Sentence
from exgen.figures.ordinates import notable_ordinates
from exgen.figures.teaching.graphs import Graph, Value
from exgen.figures.teaching.layout import Stack
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.curves.piecewise import Curve, Piece
from exgen.mechanics.units import MOMENT
from exgen.methods.statics import wording
from exgen.methods.statics.bodies import caption
from exgen.methods.statics.diagram_notes import least_visible_moment
from exgen.methods.statics.loading import Loading

_CAPTION = Sentence("The bending moment against horizontal distance. Sagging is positive.")


@dataclass(frozen=True)
class _Sagging:
    """A member's moment as a function of the global x. Its positions run from `origin`, rightward if `heading` is 1.

    On a member that runs leftward, a sagging moment is negative.
    """

    moment: Curve
    origin: float
    heading: int

    def x_of(self, position: float) -> float:
        return self.origin + self.heading * position

    def __call__(self, x: float) -> float:
        return self.heading * self.moment(self.heading * (x - self.origin))

    def roots(self, start: float, end: float) -> list[float]:
        return sorted(map(self.x_of, self.moment.roots(*self._positions(start, end))))

    def turning_points(self, start: float, end: float) -> list[float]:
        return sorted(map(self.x_of, self.moment.turning_points(*self._positions(start, end))))

    def area(self, start: float, end: float) -> float:
        return self.heading * self.moment.area(*self._positions(start, end))

    def _positions(self, start: float, end: float) -> list[float]:
        return sorted(self.heading * (x - self.origin) for x in (start, end))


def moments_against_x(loading: Loading) -> Stack:
    """Under the loaded arch."""
    structure = loading.structure
    pieces = []
    ordinates = {}
    for member in structure.members:
        origin, _ = structure.joints[member.start]
        far, _ = structure.joints[member.end]
        heading = 1 if far > origin else -1
        moments = loading.forces.field(member.name, "M")
        for piece in moments.pieces:
            left, right = sorted(origin + heading * position for position in (piece.start, piece.end))
            pieces.append(Piece(left, right, _Sagging(piece.curve, origin, heading)))
        scale = loading.forces.scale * moments.end
        for at in notable_ordinates(moments, scale, with_zeros=False, least_peak=least_visible_moment(loading)):
            value = Value(origin + heading * at.position, heading * at.value)
            # Two pieces give the ordinate at which they meet.
            ordinates[round(value.x, 6), round(value.value, 6)] = value
    pieces.sort(key=lambda piece: piece.start)
    title = f"{wording.MOMENT_DIAGRAM} ({structure.units.unit(MOMENT).label})"
    names = {joint: x for joint, (x, _) in structure.joints.items()}
    graph = Graph(title, structure, pieces, ordinates=list(ordinates.values()), is_moment=True, names=names)
    guides = [piece.start for piece in pieces] + [pieces[-1].end]
    return Stack(caption(_CAPTION, structure), [Sketch(wording.LOADED, structure), graph], guides)
