"""What can be put on a sketch or a graph.

A position is in the structure's coordinates, or is (x, ordinate) on a graph. A `way` is a direction on the page.
Forces and couples take the accent colour, unless they are `known`, when they are black like the loads.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from exgen.mechanics.axes import Point
from exgen.mechanics.model import Structure


@dataclass(frozen=True)
class Force:
    """An arrow along `way`, on a free side of its point. One that `pulls` always has its tail at the point."""

    at: Point
    way: Point
    label: str
    pulls: bool = False
    known: bool = False


@dataclass(frozen=True)
class Arrow:
    """A force drawn to scale, as in a triangle of components. Its label is on the side away from `inside`."""

    start: Point
    end: Point
    label: str
    inside: Point
    known: bool = False


@dataclass(frozen=True)
class Couple:
    """A curved arrow round a point."""

    at: Point
    label: str
    anticlockwise: bool = True
    known: bool = False


@dataclass(frozen=True)
class Resultant:
    """The dashed arrow of a line load's resultant. `at` is where its line of action meets the member."""

    at: Point
    way: Point
    label: str


@dataclass(frozen=True)
class Cut:
    """The cut face at the end of a free body, with the forces on it. `outward` points out of the face."""

    at: Point
    outward: Point
    forces: Sequence[Force | Couple] = ()


@dataclass(frozen=True)
class CutBar:
    """The stub of a cut bar that leaves the joint `at` along `way`, with the arrow of its tension.

    `stub` is its length in millimetres, where the usual one will not do.
    """

    at: Point
    way: Point
    label: str
    stub: float | None = None


@dataclass(frozen=True)
class Distance:
    """A dimension. Those along "x" or "y" go in rows outside the drawing, and a "direct" one beside its points."""

    start: Point
    end: Point
    label: str
    along: Literal["x", "y", "direct"] = "x"


@dataclass(frozen=True)
class Angle:
    """The smaller angle between two directions from a point. A side that is not already drawn gets a thin line."""

    at: Point
    first_way: Point
    second_way: Point
    label: str


@dataclass(frozen=True)
class Slope:
    """A small right triangle on the line through `at` that goes `run` to the right for `rise` up.

    `labels` are those of the run, the rise and, if there is a third, the hypotenuse. At a joint or at the point of a
    force, the triangle stands a little way along (run, rise), or the other way if only that has a line.
    `distance` says how far, in millimetres, where the usual will not do.
    """

    at: Point
    run: float
    rise: float
    labels: Sequence[str]
    distance: float | None = None


class LineStyle(StrEnum):
    """`DASHED` suits a section line or a tangent, and `ACCENT` a deflected shape or a mechanism."""

    DASHED = "dashed"
    ACCENT = "accent"
    ACCENT_DASHED = "accent-dashed"
    FAINT = "faint"
    THIN = "thin"
    SOLID = "solid"


@dataclass(frozen=True)
class Line:
    """A line through points, with its label at the last. `style` is a `LineStyle` or its value."""

    points: Sequence[Point]
    style: LineStyle | str = LineStyle.DASHED
    label: str = ""


@dataclass(frozen=True)
class Area:
    """A shaded polygon, with a mark at its `centroid` if that is given. A negative one has a paler shade."""

    points: Sequence[Point]
    label: str = ""
    centroid: Point | None = None
    is_negative: bool = False


@dataclass(frozen=True)
class Dot:
    """A point of interest, such as a centre of moments."""

    at: Point
    label: str = ""


@dataclass(frozen=True)
class Note:
    """Text near a point. One that `is_name` is lettered as a joint is."""

    at: Point
    text: str
    is_name: bool = False


@dataclass(frozen=True)
class MemberNote:
    """Text beside the middle of the member of that name."""

    member: str
    text: str


@dataclass(frozen=True)
class Gap:
    """A small double arrow between two points, for a deflection or a tangential deviation."""

    start: Point
    end: Point
    label: str


@dataclass(frozen=True)
class Ghost:
    """The rest of a structure, drawn faintly. The sketch is scaled to hold it."""

    structure: Structure


@dataclass(frozen=True)
class Deflected:
    """A deflected shape, magnified so that a movement of `peak` is a few millimetres.

    `movements` holds (position, ux, uy) at points along each member, in order. `points` holds the (member, position,
    label) of each movement to be dimensioned. Panels share a scale if they are given one `peak`; otherwise it is the
    greatest movement. `turns` holds the same for each end of a member whose rotation is to be marked, and
    `drops` for each point whose movement is to be dimensioned in its vertical part alone.
    """

    movements: Mapping[str, Sequence[tuple[float, float, float]]]
    points: Sequence[tuple[str, float, str]] = ()
    peak: float | None = None
    turns: Sequence[tuple[str, float, str]] = ()
    drops: Sequence[tuple[str, float, str]] = ()


Mark = (
    Force
    | Arrow
    | Couple
    | Resultant
    | Cut
    | CutBar
    | Distance
    | Angle
    | Slope
    | Line
    | Area
    | Dot
    | Note
    | MemberNote
    | Gap
    | Ghost
    | Deflected
)
