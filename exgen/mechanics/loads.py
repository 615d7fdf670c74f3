"""Loads. Forces follow the global axes (x right, y up) and couples are anticlockwise.

A load's `label` is printed in place of its size, as for a load that the student must find. A point
load's `angle` (degrees from +x) records that it was given, and is printed, as a size and a direction.
"""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, slots=True)
class JointLoad:
    joint: str
    fx: float = 0
    fy: float = 0
    m: float = 0
    angle: float | None = None
    label: str = ""


@dataclass(frozen=True, slots=True)
class PointLoad:
    member: str
    at: float
    fx: float = 0
    fy: float = 0
    m: float = 0
    angle: float | None = None
    label: str = ""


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

    def extent(self, span: float) -> tuple[float, float]:
        return self.start, span if self.end is None else self.end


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
MovingLoad = AxleTrain | MovingUniform


def sizes_of(load: Load) -> tuple[float, ...]:
    return load.w if isinstance(load, LineLoad) else (load.fx, load.fy, load.m)
