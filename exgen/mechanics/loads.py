"""Loads. Forces follow the global axes (x right, y up) and couples are anticlockwise.

A load's `label` is printed in place of its size, as for a load that the student must find. A point
load's `angle` (degrees from +x) records that it was given, and is printed, as a size and a direction.

Every kind of `Load` can give its `sizes`, its `place` in words and its mirror image. A `MemberLoad` also gives its
`stops`: the positions along its member where the loading changes.

A new kind joins the unions at the foot of this file. Then mypy names each `match` that lacks a case for it.
"""

from dataclasses import dataclass, replace
from typing import Literal, Self


def mirrored_angle(degrees: float) -> float:
    return (180 - degrees) % 360


class _ForceAndCouple:
    """What a load at one point knows, wherever the point is. Each dataclass lists these fields after its place."""

    __slots__ = ()
    fx: float
    fy: float
    m: float
    angle: float | None

    @property
    def sizes(self) -> tuple[float, ...]:
        return self.fx, self.fy, self.m

    def mirrored(self) -> Self:
        angle = None if self.angle is None else mirrored_angle(self.angle)
        return replace(self, fx=-self.fx, m=-self.m, angle=angle)  # type: ignore[type-var]


@dataclass(frozen=True, slots=True)
class JointLoad(_ForceAndCouple):
    """A force and a couple at a joint."""

    joint: str
    fx: float = 0
    fy: float = 0
    m: float = 0
    angle: float | None = None
    label: str = ""

    @property
    def place(self) -> str:
        return f"at {self.joint}"


@dataclass(frozen=True, slots=True)
class PointLoad(_ForceAndCouple):
    """A force and a couple at the position `at` along a member."""

    member: str
    at: float
    fx: float = 0
    fy: float = 0
    m: float = 0
    angle: float | None = None
    label: str = ""

    @property
    def place(self) -> str:
        return f"on {self.member}"

    def stops(self, span: float) -> tuple[float, ...]:
        return (self.at,)


@dataclass(frozen=True, slots=True)
class LineLoad:
    """`w` holds the intensities at `start` and at `end`. With no `end` it runs to the second joint.

    `normal` points to the left of the member and `axial` toward its second joint. A load per
    projection is spread over the member's extent at right angles to the load.
    """

    member: str
    w: tuple[float, float]
    start: float = 0
    end: float | None = None
    direction: Literal["y", "x", "normal", "axial"] = "y"
    per: Literal["length", "projection"] = "length"
    label: str = ""

    @property
    def sizes(self) -> tuple[float, ...]:
        return self.w

    @property
    def place(self) -> str:
        return f"on {self.member}"

    def mirrored(self) -> Self:
        if self.direction in ("y", "axial"):
            return self
        first, last = self.w
        return replace(self, w=(-first, -last))

    def extent(self, span: float) -> tuple[float, float]:
        """Where it starts and ends, on a member of this span."""
        end = span if self.end is None else self.end
        return self.start, end

    def stops(self, span: float) -> tuple[float, ...]:
        return self.extent(span)


@dataclass(frozen=True, slots=True)
class AxleTrain:
    """Downward forces a fixed distance apart. The train runs either way and may be partly off the deck."""

    axles: tuple[float, ...]
    spacing: tuple[float, ...] = ()


@dataclass(frozen=True, slots=True)
class MovingUniform:
    """A downward load per horizontal length: one patch or, with no `length`, whichever parts are worst."""

    w: float
    length: float | None = None


Load = JointLoad | PointLoad | LineLoad
MemberLoad = PointLoad | LineLoad
ConcentratedLoad = JointLoad | PointLoad
MovingLoad = AxleTrain | MovingUniform
