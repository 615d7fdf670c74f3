"""The lines on which a student draws a diagram: a beam's axis, or a frame's own members.

Points are those of `geometry`, but in the structure's units of length until the outline is `fitted` to the paper.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from exgen.figures.geometry import ROUNDING, along, unit


@dataclass(frozen=True)
class Leg:
    """One interval of a diagram. `side` is the direction, square to it, in which positive values are set off."""

    start: complex
    end: complex
    side: complex
    member: str = ""

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def heading(self) -> complex:
        return unit(self.end - self.start)

    def at(self, share: float) -> complex:
        return self.start + share * (self.end - self.start)


@dataclass(frozen=True)
class Outline:
    """`legs` are in the order of the key's intervals. `others` are the ends of the members that it leaves out.

    One that `is_of_moments` changes sides with the course's setting.
    `hinges` and `sections` name those of the `joints` that are hinges, and those that are only marked on a member.
    """

    legs: Sequence[Leg]
    joints: Mapping[str, complex]
    others: Sequence[tuple[complex, complex]] = ()
    is_of_moments: bool = False
    hinges: Sequence[str] = ()
    sections: Sequence[str] = ()

    @property
    def is_level(self) -> bool:
        """Whether the legs lie along one level line, with their positive values on one side of it."""
        first = self.legs[0]
        ends = [end for leg in self.legs for end in (leg.start, leg.end)]
        is_on_one_line = all(abs((end - first.start).imag) <= ROUNDING * first.length for end in ends)
        return is_on_one_line and all(along(leg.side, first.side) > 0 for leg in self.legs)

    @property
    def runs_rightward(self) -> bool:
        """Whether each leg starts where the last one ends, and leads to the right."""
        are_joined = all(abs(leg.end - after.start) <= ROUNDING * leg.length for leg, after in pairwise(self.legs))
        return are_joined and all(leg.heading.real > 0 for leg in self.legs)

    @property
    def positive_is_down(self) -> bool:
        """Of an outline that is level."""
        return self.legs[0].side.imag < 0

    def turned_over(self) -> "Outline":
        """With positive values on the other side of every leg."""
        return replace(self, legs=[replace(leg, side=-leg.side) for leg in self.legs])

    def fitted(self, width: float, height: float) -> "Outline":
        """As large as fits a box, at one scale across and up, with its lower left corner at the origin."""
        points = [end for leg in self.legs for end in (leg.start, leg.end)]
        points += [end for ends in self.others for end in ends]
        corner = complex(min(point.real for point in points), min(point.imag for point in points))
        size = complex(max(point.real for point in points), max(point.imag for point in points)) - corner
        scale = 1 / max(size.real / width, size.imag / height)

        def moved(point: complex) -> complex:
            return (point - corner) * scale

        return replace(
            self,
            legs=[replace(leg, start=moved(leg.start), end=moved(leg.end)) for leg in self.legs],
            joints={name: moved(point) for name, point in self.joints.items()},
            others=[(moved(start), moved(end)) for start, end in self.others],
        )

    def longest_of_each_member(self) -> list[Leg]:
        """These have the most room for the signs of a member's two sides."""
        by_member = {leg.member: leg for leg in sorted(self.legs, key=lambda leg: leg.length)}
        return list(by_member.values())

    def as_json(self) -> dict[str, object]:
        """For the browser's editor. Each point is a pair of x and y, with y up."""
        legs = []
        for leg in self.legs:
            legs.append({"start": _pair(leg.start), "end": _pair(leg.end), "side": _pair(leg.side)})
        return {
            "legs": legs,
            "signed": [self.legs.index(leg) for leg in self.longest_of_each_member()],
            "joints": {name: _pair(point) for name, point in self.joints.items()},
            "others": [[_pair(start), _pair(end)] for start, end in self.others],
            "isLevel": self.is_level,
        }


def _pair(point: complex) -> list[float]:
    return [point.real, point.imag]
