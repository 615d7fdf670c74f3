"""A structure laid out on paper."""

from typing import NamedTuple, assert_never

from exgen.figures.cables import hanging_points, outline
from exgen.figures.canvas import Canvas
from exgen.figures.geometry import SAME_POINT, evenly_spaced
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import ConcentratedLoad, JointLoad, PointLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import format_number, is_formula
from exgen.mechanics.separate import separate_joints
from exgen.mechanics.units import LENGTH, Dimension

# The joints are scaled to fit a box of this size, in millimetres.
_WIDTH = 120.0
_HEIGHT = 34.0
# A truss needs more of the page for the loads that hang from it.
_TRUSS_HEIGHT = 28.0
_LEAST_TRUSS_WIDTH = 40.0
# The box grows up to this height, if that is needed to draw the shortest member this long.
_GREATEST_HEIGHT = 50.0
_LEGIBLE_MEMBER = 12.0
# Separate structures that stand one above another share a box of up to this height.
_GREATEST_SHARED_HEIGHT = 80.0
_ARCH_STEPS = 32

# Enough significant figures to print any given number in full.
GIVEN_FIGURES = 6


class CutBar(NamedTuple):
    """A bar that was cut from a free body: where its joint is, and the direction in which it left that joint."""

    joint: complex
    arm: complex


class View:
    """Turns a structure's places into points of a canvas, at one scale across and up.

    The leftmost joint is at x = 0 and the lowest point at y = 0.
    An *arm* is the direction in which a member leaves a joint.
    """

    def __init__(self, structure: Structure, *, with_room_for_each: bool = False, is_literal: bool = False) -> None:
        """`with_room_for_each`, separate structures are drawn nearly as large as each would be alone.

        One that `is_literal` keeps the labels of the sheets that students hold.
        """
        self.structure = structure
        self.is_literal = is_literal
        self.canvas = Canvas()
        self.cut_bars: list[CutBar] = []
        self.axes = {member.name: structure.axis(member) for member in structure.members}
        points = [*structure.joints.values(), *hanging_points(structure)]
        xs = [float(x) for x, _ in points]
        ys = [float(y) for _, y in points]
        self._origin = complex(min(xs), min(ys))
        self.scale = self._fitting_scale(width=max(xs) - min(xs), height=max(ys) - min(ys))
        if with_room_for_each:
            self.scale = max(self.scale, self._scale_for_several(width=max(xs) - min(xs), height=max(ys) - min(ys)))
            self.scale = max(self.scale, self._scale_for_narrow(width=max(xs) - min(xs), height=max(ys) - min(ys)))
        self.joints = {name: self.paper(point) for name, point in structure.joints.items()}
        self.centre = sum(self.joints.values()) / len(self.joints)
        self.shown_joints = list(self.joints)
        # Where a resultant may stand on a line load, the load's label needs other places to go.
        self.has_resultants = False

    def _fitting_scale(self, width: float, height: float) -> float:
        """Millimetres of paper for a unit of length."""
        shortest = min((float(axis.span) for axis in self.axes.values()), default=height)
        is_truss = all(member.is_bar for member in self.structure.members)
        paper_height = _TRUSS_HEIGHT if is_truss else _HEIGHT
        if shortest:
            paper_height = min(_GREATEST_HEIGHT, max(paper_height, _LEGIBLE_MEMBER * height / shortest))
        length_per_millimetre = max(width / _WIDTH, height / paper_height)
        # A free body of a single joint has no size.
        return 1 / (length_per_millimetre or 1)

    def _scale_for_narrow(self, width: float, height: float) -> float:
        """A narrow truss is drawn taller, to leave room for labels between its bars. It is 0 for anything else."""
        if not (width and height and all(member.is_bar for member in self.structure.members)):
            return 0.0
        return min(_LEAST_TRUSS_WIDTH / width, _GREATEST_HEIGHT / height)

    def _scale_for_several(self, width: float, height: float) -> float:
        """The tallest of them gets the usual height, as far as the page allows. It is 0 for a single structure."""
        groups = separate_joints(self.structure)
        if len(groups) < 2:
            return 0.0
        levels = [[float(self.structure.joints[joint][1]) for joint in group] for group in groups]
        tallest = max(max(own) - min(own) for own in levels)
        return 1 / max(width / _WIDTH, height / _GREATEST_SHARED_HEIGHT, tallest / _HEIGHT)

    def paper(self, point: Point) -> complex:
        """Where a point of the structure's plane is on paper."""
        x, y = point
        return (complex(float(x), float(y)) - self._origin) * self.scale

    def at(self, member: str, position: float) -> complex:
        """Where a position along a member is on paper."""
        return self.paper(self.axes[member].point(position))

    def heading(self, member: str, position: float) -> complex:
        """The direction of a member there, toward its second joint."""
        x, y = self.axes[member].tangent(position)
        return complex(float(x), float(y))

    def centre_line(self, member: Member) -> list[complex]:
        """Enough points to draw the member smoothly."""
        if member.cable:
            return [self.paper(point) for point in outline(self.structure, member)]
        steps = _ARCH_STEPS if member.arch else 1
        positions = evenly_spaced(0, self.axes[member.name].span, steps)
        return [self.at(member.name, position) for position in positions]

    def load_point(self, load: ConcentratedLoad) -> complex:
        match load:
            case JointLoad():
                return self.joints[load.joint]
            case PointLoad():
                return self.at(load.member, load.at)
            case _:
                assert_never(load)

    def arm(self, member: Member, joint: str) -> complex:
        if joint == member.start:
            return self.heading(member.name, 0)
        return -self.heading(member.name, self.axes[member.name].span)

    def arms(self, joint: str) -> list[complex]:
        return [self.arm(member, joint) for member in self.structure.members_at(joint)]

    def joints_at(self, point: complex) -> list[str]:
        return [joint for joint, at in self.joints.items() if abs(at - point) < SAME_POINT]

    def arms_at(self, point: complex) -> list[complex]:
        """The arms of members and of cut bars. A point that is not a joint has none."""
        arms = [bar.arm for bar in self.cut_bars if abs(bar.joint - point) < SAME_POINT]
        for joint in self.joints_at(point):
            arms += self.arms(joint)
        return arms

    def amount(self, value: float, dimension: Dimension, figures: int = GIVEN_FIGURES) -> str:
        """A value's size, without its sign and with its unit. A formula has no unit."""
        size = -value if float(value) < 0 else value
        text = format_number(size, figures)
        if is_formula(value):
            return text
        return f"{text} {self.structure.units.unit(dimension).label}"

    def small_length(self, value: float) -> str:
        """The size of a settlement or a misfit, in millimetres or inches."""
        if is_formula(value):
            return self.amount(value, LENGTH)
        units = self.structure.units
        small_unit = units.small_length
        return f"{format_number(abs(units.to_unit(value, small_unit)), GIVEN_FIGURES)} {small_unit.label}"
