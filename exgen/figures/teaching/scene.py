"""The paper on which a teaching drawing is made, and the scale at which a structure goes on it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from enum import Enum
from itertools import pairwise
from typing import NamedTuple

from exgen.figures.cables import hanging_points
from exgen.figures.canvas import Canvas, Style, path_through
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.geometry import SAME_POINT, across, along, at_angle, evenly_spaced, unit
from exgen.figures.labels import Place
from exgen.figures.line_loads import Band
from exgen.figures.teaching.lettering import Lettering, as_label, spoken
from exgen.figures.view import View
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Structure

# A corner that is nearer than this to the line through its neighbours, in millimetres, is not worth printing.
_STRAIGHT = 0.005
# A line load lies on a side of a point if the cosine of the angle between their sides is more than this.
_SAME_SIDE = 0.7
# How far past the end of a line load an arrow still has to stand out of it.
_BAND_MARGIN = 0.5

ARC_STEPS = 12
# In degrees, past the end of an arc.
_NEAR_MISS = 12
# How far a guide runs on beyond a panel's drawing, which is as far as its margin, and how far it keeps from a label.
_GUIDE_OVERRUN = 1.5
_GUIDE_GAP = 0.5
_FARTHEST_WITHOUT_LEADER = 3.0


class _Room(NamedTuple):
    """In millimetres: the box that the joints fit, the greatest ordinate of a diagram, and the greatest deflection."""

    width: float
    height: float
    ordinate: float
    deflection: float


class Size(Enum):
    """`FULL` is the scale of a sheet. Two `HALF` or three `THIRD` drawings fit across a page, with their labels."""

    FULL = _Room(width=120, height=42, ordinate=9, deflection=6)
    # For the diagrams of a frame, which have few labels and so can be larger two abreast.
    LARGE = _Room(width=58, height=48, ordinate=8, deflection=5)
    # For a frame's diagram that has a line of the page to itself.
    ALONE = _Room(width=100, height=54, ordinate=8, deflection=5)
    HALF = _Room(width=52, height=34, ordinate=7, deflection=5)
    THIRD = _Room(width=32, height=26, ordinate=5, deflection=4)


class Frame(NamedTuple):
    """The point of a structure that is at the paper's origin, and the millimetres to its unit of length.

    The origin is at the left of the structure and half way up, so that panels line up. `height` is that of the
    structure on paper.
    """

    origin: complex
    scale: float
    height: float
    size: Size

    def paper_x(self, x: float) -> float:
        return (float(x) - self.origin.real) * self.scale


class Setting(NamedTuple):
    """What a layout decides for a panel.

    `guides` holds the x of faint upright lines, which run on toward any panel above and any below.
    """

    frame: Frame
    moment_side: MomentSide
    guides: Sequence[float] = ()
    has_panel_above: bool = False
    has_panel_below: bool = False

    @property
    def names_joints(self) -> bool:
        """Guides carry the names down from the top panel."""
        return not (self.guides and self.has_panel_above)


class Turn(NamedTuple):
    """A couple's arc, which runs anticlockwise through `sweep` degrees with its middle on one side of its centre."""

    centre: complex
    side: complex
    radius: float
    sweep: float

    @property
    def points(self) -> list[complex]:
        angles = evenly_spaced(-self.sweep / 2, self.sweep / 2, ARC_STEPS)
        return [self.centre + self.radius * self.side * at_angle(degrees) for degrees in angles]

    def crosses(self, point: complex, side: complex) -> bool:
        """Whether it crosses a line that leaves its centre toward one side, or nearly does."""
        widest = math.radians(self.sweep / 2 + _NEAR_MISS)
        return abs(point - self.centre) < SAME_POINT and along(side, self.side) > math.cos(widest)


def fit(structures: Sequence[Structure], size: Size) -> Frame:
    """The frame in which some structures together fill a size."""
    points = [vector(structure.joints[joint]) for structure in structures for joint in _drawn_joints(structure)]
    points += [vector(point) for structure in structures for point in hanging_points(structure)]
    xs = [point.real for point in points]
    ys = [point.imag for point in points]
    width = max(xs) - min(xs)
    height = max(ys) - min(ys)
    # A single joint has no size, and any scale will do.
    length_per_millimetre = max(width / size.value.width, height / size.value.height) or 1
    return Frame(
        origin=complex(min(xs), min(ys) + height / 2),
        scale=1 / length_per_millimetre,
        height=height / length_per_millimetre,
        size=size,
    )


def _drawn_joints(structure: Structure) -> list[str]:
    """All but those that only fix the curve of an arch."""
    on_curves = {joint for member in structure.members if member.arch for joint in member.arch.joints}
    return [joint for joint in structure.joints if joint not in on_curves or structure.members_at(joint)]


def vector(point: Point) -> complex:
    x, y = point
    return complex(float(x), float(y))


def direction(way: Point) -> complex:
    return unit(vector(way))


class Paper(Canvas):
    """A canvas with a textbook's lettering, which keeps its paths short so that they are quick to print."""

    def line(self, points: Sequence[complex], style: Style = Style.THIN) -> None:
        super().line(_corners(points), style)

    def polygon(self, corners: Sequence[complex], style: Style = Style.THIN) -> None:
        super().polygon(_corners(corners), style)

    def label(
        self,
        text: str,
        places: Sequence[Place],
        *,
        bold: bool = False,
        is_accented: bool = False,
        is_small: bool = False,
        goes_first: bool = False,
        anchor: complex | None = None,
    ) -> None:
        """A label that would mislead if it were pushed aside `goes_first`."""
        if text:
            label = Lettering(text, places, bold=bold, anchor=anchor, is_accented=is_accented, is_small=is_small)
            self._waiting.insert(0 if goes_first else len(self._waiting), label)

    def place_labels(self) -> None:
        """A value that has been pushed away from its ordinate gets a leader back to it."""
        count = len(self._placed)
        super().place_labels()
        for placed in self._placed[count:]:
            tip = placed.label.anchor
            if tip is None:
                continue
            x = min(max(tip.real, placed.low.real), placed.high.real)
            y = min(max(tip.imag, placed.low.imag), placed.high.imag)
            if abs(complex(x, y) - tip) > _FARTHEST_WITHOUT_LEADER:
                self.line([tip, complex(x, y)], Style.THIN)

    def guide(self, x: float, bottom: float, top: float) -> None:
        """A faint upright line that is broken at each placed label. It does not enlarge the drawing."""
        crossed = [label for label in self._placed if label.low.real - _GUIDE_GAP < x < label.high.real + _GUIDE_GAP]
        for label in sorted(crossed, key=lambda label: label.low.imag):
            self._guide_between(x, bottom, min(top, label.low.imag - _GUIDE_GAP))
            bottom = max(bottom, label.high.imag + _GUIDE_GAP)
        self._guide_between(x, bottom, top)

    def _guide_between(self, x: float, bottom: float, top: float) -> None:
        if bottom < top:
            self._paths[Style.FAINT].append(path_through([complex(x, bottom), complex(x, top)]))

    def captioned_figure(self, caption: str) -> Figure:
        """Finish the drawing, and describe it by its caption and its labels."""
        figure = self.figure("")
        sentences = [spoken(as_label(caption)).rstrip(".")]
        if figure.labels:
            labels = "; ".join(spoken(label) for label in figure.labels)
            sentences.append(f"Its labels are {labels}")
        return replace(figure, description=" ".join(f"{sentence}." for sentence in sentences if sentence))


def _corners(points: Sequence[complex]) -> list[complex]:
    """The points, less those in the middle of a straight run."""
    kept = [points[0]]
    for point, following in pairwise(points[1:]):
        if not _lies_between(kept[-1], point, following):
            kept.append(point)
    return [*kept, points[-1]]


def _lies_between(start: complex, point: complex, end: complex) -> bool:
    length = abs(end - start)
    if length < SAME_POINT:
        return False
    offset = (point - start) / unit(end - start)
    return abs(offset.imag) < _STRAIGHT and 0 <= offset.real <= length


class Scene(View):
    """A view in a given frame. A graph has its own `y_scale`, and measures y from its axis."""

    canvas: Paper

    def __init__(self, structure: Structure, frame: Frame, y_scale: float | None = None) -> None:
        self.frame = frame
        self._y_scale = y_scale
        super().__init__(structure)
        self.canvas = Paper()
        self.scale = frame.scale
        self.bands: list[Band] = []
        self.turns: list[Turn] = []
        self.shown_joints = [joint for joint in _drawn_joints(structure) if not joint.startswith("_")]

    def paper(self, point: Point) -> complex:
        x, y = point
        if self._y_scale is None:
            return (vector(point) - self.frame.origin) * self.frame.scale
        return complex(self.frame.paper_x(x), float(y) * self._y_scale)

    def finish(self, caption: str, setting: Setting) -> Figure:
        """The figure, with the guides of its setting."""
        self.canvas.place_labels()
        bounds = self.canvas.bounds()
        bottom = bounds.bottom - _GUIDE_OVERRUN if setting.has_panel_below else 0
        top = bounds.top + _GUIDE_OVERRUN if setting.has_panel_above else 0
        for x in setting.guides:
            self.canvas.guide(self.frame.paper_x(x), bottom, top)
        return self.canvas.captioned_figure(caption)

    def band_reach(self, point: complex, side: complex) -> float:
        """How far the line loads extend from a point, on one side of it."""
        reach = 0.0
        for band in self.bands:
            if along(band.side, side) < _SAME_SIDE:
                continue
            for first, second in pairwise(top - point for top in band.tops):
                offsets = (across(first, side), across(second, side))
                if min(offsets) - _BAND_MARGIN <= 0 <= max(offsets) + _BAND_MARGIN:
                    reach = max(reach, along(first, side), along(second, side))
        return reach
