"""The drawings of a worked solution, as data that is drawn only when printed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from exgen.figures.diagrams import diagram_figure
from exgen.figures.dimensions import draw_dimensions
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.loads import draw_couple, draw_force, draw_loads
from exgen.figures.supports import draw_supports
from exgen.figures.view import View
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.piecewise import Piece, Piecewise
from exgen.mechanics.polynomial import Polynomial


@dataclass(frozen=True)
class Arrow:
    """A labelled force along `way` or, with no way, an anticlockwise couple."""

    at: Point
    way: Point | None
    label: str


@dataclass(frozen=True)
class Sketch:
    """A structure, or a free body. Each of the `cut` arrows is the force in a bar cut at that joint."""

    caption: str
    structure: Structure
    arrows: Sequence[Arrow] = ()
    cut: Sequence[Arrow] = ()

    def figure(self) -> Figure:
        view = View(self.structure)
        view.draw_members()
        draw_supports(view, with_data=False)
        view.name_joints()
        for arrow in self.cut:
            start, way = view.paper(arrow.at), complex(*arrow.way or (0, 0))
            view.stubs.append((start, way))
            view.canvas.arrow(start + way, start + 14 * way)
            view.canvas.label(arrow.label, [(start + 14 * way, way)])
        draw_loads(view)
        for arrow in self.arrows:
            if arrow.way is None:
                draw_couple(view, view.paper(arrow.at), True, arrow.label)
            else:
                draw_force(view, view.paper(arrow.at), complex(*arrow.way), arrow.label)
        draw_dimensions(view, ())
        return view.canvas.figure(self.caption)


@dataclass(frozen=True)
class Diagram:
    """`scale` is a size beside which rounding error is drawn as zero."""

    caption: str
    structure: Structure
    name: str
    curves: Mapping[str, Piecewise]
    scale: float

    def figure(self) -> Figure:
        return diagram_figure(self.structure, self.name, self.curves, MomentSide.TENSION, self.scale)


@dataclass(frozen=True)
class InfluenceSketch:
    """A line against global x over the deck's joints, with arrows where loads stand on it."""

    caption: str
    deck: Mapping[str, float]
    line: Piecewise
    standing: Sequence[tuple[float, str]] = ()

    def figure(self) -> Figure:
        members = [Member(left, right) for left, right in pairwise(self.deck)]
        curves = {}
        for member in members:
            left, right = self.deck[member.start], self.deck[member.end]
            inside = [piece for piece in self.line.pieces if left < (piece.start + piece.end) / 2 < right]
            curves[member.name] = Piecewise(
                tuple(Piece(a - left, b - left, c.shifted(left)) for a, b, c in inside if isinstance(c, Polynomial))
            )
        flat = Structure({name: (x, 0) for name, x in self.deck.items()}, members)
        return diagram_figure(flat, "the influence line", curves, MomentSide.TENSION, 1.0, self.standing)


Drawing = Sketch | Diagram | InfluenceSketch
