"""What a figure needs to know of a cable: its outline, and the way in which its shape is given."""

from exgen.figures.geometry import evenly_spaced
from exgen.mechanics.axes import Point
from exgen.mechanics.hanging import Hanging
from exgen.mechanics.loads import LineLoad
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero

_CURVE_STEPS = 32


def outline(structure: Structure, cable: Member) -> list[Point]:
    """Every corner, and enough points of each curve to draw it smoothly."""
    axis = structure.axis(cable)
    assert isinstance(axis, Hanging)
    positions = [0 * axis.span]
    for stretch in axis.stretches:
        _, *bending = stretch.shear.coefficients
        positions += evenly_spaced(stretch.start, stretch.end, _CURVE_STEPS if any(bending) else 1)[1:]
    return [axis.point(position) for position in positions]


def hanging_points(structure: Structure) -> list[Point]:
    """The outlines of all its cables, which reach below its joints."""
    return [point for cable in structure.cables for point in outline(structure, cable)]


def higher_end(structure: Structure, cable: Member) -> str:
    """The joint from whose level sags are measured. Of two that are level, it is the left one."""

    def rank(joint: str) -> tuple[float, float]:
        x, y = structure.joints[joint]
        return float(y), -float(x)

    return max((cable.start, cable.end), key=rank)


def known_position(structure: Structure, member: Member) -> float | None:
    """The position of the point that fixes a cable's shape, if a point does."""
    if member.cable is None or member.cable.through is None:
        return None
    run = member.cable.through[0] - structure.joints[member.start][0]
    return -run if float(run) < 0 else run


def is_fixed_by_lowest_point(structure: Structure, member: Member) -> bool:
    """Whether it is one parabola, and its known point is the vertex.

    The depth of that point then fixes the shape alone, and its place is for the student to find.
    """
    position = known_position(structure, member)
    loads = structure.loads_on(member.name)
    if position is None or len(loads) != 1 or not isinstance(loads[0], LineLoad):
        return False
    axis = structure.axis(member)
    start, end = loads[0].extent(axis.span)
    first, last = loads[0].w
    is_uniform = not (first - last) and float(first) < 0
    _, rise = axis.tangent(position)
    return is_uniform and not start and is_zero(end - axis.span, axis.span) and is_zero(rise)
