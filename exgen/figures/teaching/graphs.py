"""Diagrams on a structure's outline, and graphs of any function of x."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from exgen.figures.canvas import Style
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.geometry import AROUND, DOWN, ROUNDING, SAME_POINT, UP, fan, unit
from exgen.figures.labels import beside
from exgen.figures.members import draw_members, name_joints
from exgen.figures.ordinates import least_visible_peak, sampled_ordinates
from exgen.figures.plot import Plot
from exgen.figures.teaching.marks import Area, Line, LineStyle, Mark
from exgen.figures.teaching.overlay import count_labels, draw_marks
from exgen.figures.teaching.scene import Scene, Setting, Size, fit
from exgen.mechanics.axes import Point
from exgen.mechanics.curves.piecewise import Ordinate, Piece, Piecewise
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import format_number, is_zero

# In millimetres: from a graph's lowest point to its highest, as a multiple of a diagram's greatest ordinate.
_GRAPH_HEIGHT_IN_ORDINATES = 2
_HALF_TICK = 0.7
# Enough steps for a curve in symbols to look smooth across a page.
_FORMULA_STEPS = 16


class Peak(NamedTuple):
    """An ordinate to draw at a position along a member. `label` says where it is, as in "x = 3.2 m".

    The diagram puts the value before that, unless the label `has_value` already.
    """

    member: str
    position: float
    label: str
    has_value: bool = False


@dataclass(frozen=True)
class Diagram:
    """The diagram of `name`, which is "N", "V" or "M". Rounding error beside `scale` is drawn as zero.

    `curves` are in each member's own signs and positions. The values printed on a member are multiplied by its entry
    in `signs`. With no `signs`, M is printed sagging positive, which turns it over on members that run leftward; N and
    V need no change, since they are the same from either end.

    M is drawn on the side that `moment_side` gives, whatever its printed sign. N and V are drawn above a member, or
    to the left of an upright one, where they are printed positive.
    """

    caption: str
    structure: Structure
    name: str
    curves: Mapping[str, Piecewise]
    scale: float = 0.0
    signs: Mapping[str, int] | None = None
    peaks: Sequence[Peak] = ()
    marks: Sequence[Mark] = ()
    size: Size = Size.FULL

    @property
    def extent(self) -> list[Structure]:
        return [self.structure]

    @property
    def label_count(self) -> int:
        values = 2 * sum(len(curve.pieces) for curve in self.curves.values())
        return len(self.structure.joints) + values + len(self.peaks) + count_labels(self.marks)

    def figure(self, moment_side: MomentSide = MomentSide.TENSION) -> Figure:
        return self.panel(Setting(fit(self.extent, self.size), moment_side))

    def panel(self, setting: Setting) -> Figure:
        scene = Scene(self.structure, setting.frame)
        draw_members(scene, Style.BAR)
        negated = [member.name for member in self.structure.members if self._sign(member) < 0]
        plot = Plot(
            scene,
            self.name,
            self.curves,
            setting.moment_side,
            self.scale,
            is_given=False,
            greatest_ordinate=setting.frame.size.value.ordinate,
            turned_over=() if self.name == "M" else negated,
            formula_steps=_FORMULA_STEPS,
        )
        for member in self.structure.members:
            if not member.is_bar:
                plot.shade(member)
        self._print_values(scene, plot)
        if setting.names_joints:
            name_joints(scene)
        draw_marks(scene, self.marks)
        return scene.finish(self.caption, setting)

    def _sign(self, member: Member) -> int:
        if self.signs is not None:
            return self.signs.get(member.name, 1)
        start_x, _ = self.structure.joints[member.start]
        end_x, _ = self.structure.joints[member.end]
        runs_leftward = float(end_x) < float(start_x) - ROUNDING
        return -1 if self.name == "M" and runs_leftward else 1

    def _print_values(self, scene: Scene, plot: Plot) -> None:
        """A marked peak prints its own value."""
        least_peak = 0 if self.structure.is_symbolic else least_visible_peak(self.curves.values())
        ordinates = [
            (member, ordinate)
            for member in self.structure.members
            for ordinate in plot.printed_ordinates(member, least_peak)
            if not self._is_marked(member, ordinate)
        ]
        if not plot.is_one_line():
            ordinates += self._unstressed()
        plot.expect_labels([*ordinates, *(self._ordinate_of(peak) for peak in self.peaks)])
        plot.print_each_once([(member, ordinate, self._text(member, ordinate)) for member, ordinate in ordinates])
        for peak in self.peaks:
            self._draw_peak(scene, plot, peak)

    def _unstressed(self) -> list[tuple[Member, Ordinate]]:
        """A zero at the middle of each straight member that has no diagram."""
        straight = [member for member in self.structure.members if member.bends and not member.arch]
        if self.structure.is_symbolic:
            return []
        bare = [member for member in straight if is_zero(self.curves[member.name].peak(), self.scale)]
        return [(member, Ordinate(self.curves[member.name].end / 2, 0)) for member in bare]

    def _is_marked(self, member: Member, ordinate: Ordinate) -> bool:
        span = self.curves[member.name].end
        positions = [peak.position for peak in self.peaks if peak.member == member.name and not peak.has_value]
        return any(is_zero(position - ordinate.position, span) for position in positions)

    def _ordinate_of(self, peak: Peak) -> tuple[Member, Ordinate]:
        return self.structure.member(peak.member), Ordinate(peak.position, self.curves[peak.member](peak.position))

    def _text(self, member: Member, ordinate: Ordinate) -> str:
        return format_number(self._sign(member) * ordinate.value)

    def _draw_peak(self, scene: Scene, plot: Plot, peak: Peak) -> None:
        """Its value and its place make one label, so that neither can be read with another ordinate.

        A frame has less room, so there the place goes across the member, unless another value is near.
        """
        member, ordinate = self._ordinate_of(peak)
        foot = scene.at(peak.member, peak.position)
        tip = plot.tip(member, ordinate)
        if abs(tip - foot) <= SAME_POINT:
            self._draw_zero(scene, plot, peak)
            return
        scene.canvas.line([foot, tip])
        value = self._text(member, ordinate)
        is_crowded = bool(plot.way_from_neighbour(member, ordinate))
        if is_crowded or (plot.is_one_line() and not peak.has_value):
            text = peak.label if peak.has_value else f"{value} at {peak.label}"
            scene.canvas.label(text, plot.label_places(member, ordinate), anchor=tip)
            return
        if not peak.has_value:
            plot.print_ordinate(member, ordinate, value)
        scene.canvas.label(peak.label, beside(foot, fan(unit(foot - tip))), is_accented=True, anchor=foot)

    def _draw_zero(self, scene: Scene, plot: Plot, peak: Peak) -> None:
        foot = scene.at(peak.member, peak.position)
        reach = _HALF_TICK * UP * scene.heading(peak.member, peak.position)
        scene.canvas.line([foot - reach, foot + reach], Style.MEDIUM)
        text = peak.label if peak.has_value else f"{self.name} = 0 at {peak.label}"
        places = plot.places_at_zero(self.structure.member(peak.member), peak.position)
        scene.canvas.label(text, places, is_accented=True, anchor=foot)


class Value(NamedTuple):
    """An ordinate of a graph to draw and label. With no `label`, its value is printed."""

    x: float
    value: float
    label: str = ""


class Overlay(NamedTuple):
    """Another curve on a graph, drawn as a line at the same scale."""

    pieces: Sequence[Piece] | Piecewise
    style: LineStyle | str = LineStyle.ACCENT
    label: str = ""


@dataclass(frozen=True)
class Graph:
    """A function of the global x, drawn as wide as the structure `width_of`. Its marks are at (x, ordinate).

    The curve is shaded, unless it has an `Area` on it or `shaded` is false. A graph that `is_moment` is of a sagging
    moment, and takes its side from `moment_side` in place of `positive_down`. `height` is in millimetres, from its
    lowest point to its highest. `names` holds the x of each name to print on the axis; with None, they are the joints
    of a level structure.
    """

    caption: str
    width_of: Structure
    pieces: Sequence[Piece] | Piecewise
    marks: Sequence[Mark] = ()
    positive_down: bool = False
    ordinates: Sequence[Value] = ()
    overlays: Sequence[Overlay] = ()
    is_moment: bool = False
    shaded: bool = True
    names: Mapping[str, float] | None = None
    height: float | None = None
    size: Size = Size.FULL

    @property
    def extent(self) -> list[Structure]:
        return [self.width_of]

    @property
    def label_count(self) -> int:
        return len(self._names()) + len(self.ordinates) + len(self.overlays) + count_labels(self.marks)

    def figure(self, moment_side: MomentSide = MomentSide.TENSION) -> Figure:
        return self.panel(Setting(fit(self.extent, self.size), moment_side))

    def panel(self, setting: Setting) -> Figure:
        curve = _sampled(self.pieces)
        overlays = [Line(_sampled(overlay.pieces), overlay.style, overlay.label) for overlay in self.overlays]
        marks = [*overlays, *self.marks]
        xs = [float(x) for x, _ in [*curve, *self.width_of.joints.values()]]
        axis = Structure(joints={"_left": (min(xs), 0), "_right": (max(xs), 0)}, members=[Member("_left", "_right")])
        scene = Scene(axis, setting.frame, self._y_scale(setting, curve, marks))
        draw_members(scene, Style.MEDIUM)
        if curve:
            self._draw_curve(scene, curve)
        for ordinate in self.ordinates:
            _draw_value(scene, Value(*ordinate))
        if self.names is not None or setting.names_joints:
            self._name_axis(scene)
        draw_marks(scene, marks)
        return scene.finish(self.caption, setting)

    def _y_scale(self, setting: Setting, curve: Sequence[Point], marks: Sequence[Mark]) -> float:
        """The millimetres upward to a unit of the function, such that every curve, line and area fits."""
        points = list(curve)
        for mark in marks:
            if isinstance(mark, Line | Area):
                points += mark.points
        values = [0.0, *(float(value) for _, value in points)]
        spread = max(values) - min(values) or 1
        height = self.height or _GRAPH_HEIGHT_IN_ORDINATES * setting.frame.size.value.ordinate
        is_down = setting.moment_side is MomentSide.TENSION if self.is_moment else self.positive_down
        return -height / spread if is_down else height / spread

    def _draw_curve(self, scene: Scene, curve: Sequence[Point]) -> None:
        points = [scene.paper(point) for point in curve]
        has_areas = any(isinstance(mark, Area) for mark in self.marks)
        if self.shaded and not has_areas:
            scene.canvas.polygon([points[0].real, *points, points[-1].real], Style.SHADE)
        else:
            scene.canvas.line(points, Style.MEDIUM)

    def _names(self) -> Mapping[str, float]:
        if self.names is not None:
            return self.names
        joints = self.width_of.joints
        lowest = min(float(y) for _, y in joints.values())
        level = self.width_of.deck or [joint for joint, (_, y) in joints.items() if float(y) - lowest < ROUNDING]
        return {joint: joints[joint][0] for joint in level if not joint.startswith("_")}

    def _name_axis(self, scene: Scene) -> None:
        """A name goes on the side of the axis where there is no curve."""
        curve = _as_piecewise(self.pieces)
        for name, x in self._names().items():
            point = scene.paper((x, 0))
            scene.canvas.line([point + _HALF_TICK * UP, point + _HALF_TICK * DOWN])
            is_curve_below = bool(curve.pieces) and _height_near(scene, curve, x) < 0
            side = UP if is_curve_below else DOWN
            scene.canvas.label(name, beside(point + _HALF_TICK * side, [*fan(side), *AROUND]), bold=True)


def _height_near(scene: Scene, curve: Piecewise, x: float) -> float:
    """The height on paper of a curve at x or, where that is zero, in the middle of the nearest piece."""
    piece = min(curve.pieces, key=lambda piece: max(float(piece.start) - float(x), float(x) - float(piece.end)))
    height = scene.paper((x, piece.curve(x))).imag
    if abs(height) > SAME_POINT:
        return height
    return scene.paper((x, piece.curve((piece.start + piece.end) / 2))).imag


def _as_piecewise(pieces: Sequence[Piece] | Piecewise) -> Piecewise:
    return pieces if isinstance(pieces, Piecewise) else Piecewise(tuple(pieces))


def _sampled(pieces: Sequence[Piece] | Piecewise) -> list[Point]:
    curve = _as_piecewise(pieces)
    if not curve.pieces:
        return []
    return [(float(x), value) for x, value in sampled_ordinates(curve, _FORMULA_STEPS)]


def _draw_value(scene: Scene, ordinate: Value) -> None:
    tip = scene.paper((ordinate.x, ordinate.value))
    scene.canvas.line([tip.real, tip])
    outward = DOWN if tip.imag < 0 else UP
    text = ordinate.label or format_number(ordinate.value)
    scene.canvas.label(text, beside(tip, [*fan(outward), outward * UP, outward * DOWN]), anchor=tip)
