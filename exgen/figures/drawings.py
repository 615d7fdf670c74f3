"""What to draw, as data. `figures.render.render` turns any of these into a `Figure`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from exgen.mechanics.axes import Point
from exgen.mechanics.model import Structure
from exgen.mechanics.piecewise import Piecewise


@dataclass(frozen=True)
class Force:
    """A labelled arrow at a point: a reaction, a hinge force, a redundant, a cut bar's force.

    In any label, `A_y` or `M_{AB}` prints a subscript.
    """

    at: Point
    direction: Point
    label: str


@dataclass(frozen=True)
class Couple:
    at: Point
    anticlockwise: bool
    label: str


@dataclass(frozen=True)
class Mark:
    """A named, dimensioned point or section on a member."""

    member: str
    at: float
    label: str


@dataclass(frozen=True)
class StructureDrawing:
    """A structure as it stands. For a free body, pass the part alone, with no supports, and its `actions`.

    The structure need not be stable or connected. `cut` is a dashed line between two points, `notes`
    puts text beside members, and `moving` draws the structure's moving loads above the deck.
    """

    structure: Structure
    caption: str = ""
    actions: tuple[Force | Couple, ...] = ()
    marks: tuple[Mark, ...] = ()
    cut: tuple[Point, Point] | None = None
    notes: Mapping[str, str] = field(default_factory=dict)
    dimensions: bool = True
    stiffness: bool = True
    moving: bool = True


@dataclass(frozen=True)
class DiagramDrawing:
    """A diagram along the members, with its key ordinates. `unit` is its printed label."""

    structure: Structure
    quantity: Literal["N", "V", "M", "M/EI"]
    curves: Mapping[str, Piecewise]
    unit: str
    caption: str = ""
    dimensions: bool = False


@dataclass(frozen=True)
class DeflectionDrawing:
    """The deflected shape, magnified, from each member's global displacements."""

    structure: Structure
    ux: Mapping[str, Piecewise]
    uy: Mapping[str, Piecewise]
    unit: str
    caption: str = ""


@dataclass(frozen=True)
class InfluenceDrawing:
    """An influence line against global x. `axles` are (x, force); `patches` are (from x, to x, w)."""

    structure: Structure
    line: Piecewise
    unit: str
    caption: str = ""
    axles: tuple[tuple[float, float], ...] = ()
    patches: tuple[tuple[float, float, float], ...] = ()


@dataclass(frozen=True)
class BlankGrid:
    """Squared paper for a student's diagram. `points` are (distance from the left end, name)."""

    points: tuple[tuple[float, str], ...]
    label: str
    caption: str = ""


Drawing = StructureDrawing | DiagramDrawing | DeflectionDrawing | InfluenceDrawing | BlankGrid


@dataclass(frozen=True)
class FigureStyle:
    moment_side: Literal["tension", "sagging-up"] = "tension"
    decimal_mark: Literal[".", ","] = "."


@dataclass(frozen=True)
class Figure:
    """A standalone SVG with its printed size in millimetres.

    `description` says in words all that the figure shows. `defects` lists labels that overlap or are
    clipped, and values that it was asked to show and could not.
    """

    svg: str
    width: float
    height: float
    description: str
    defects: tuple[str, ...] = ()
