"""Changes of temperature and misfits. They strain a member without a force, and cause forces only if that is resisted.

A file lists them among its `loads`. The model keeps them apart, since no equation of equilibrium has them.
"""

from dataclasses import dataclass, replace
from typing import Self


@dataclass(frozen=True, slots=True)
class Temperature:
    """The member warms by `top` degrees on its left, walking from first joint to second, and by `bottom` on its right.

    The change varies linearly between the two faces, which are equal for a uniform one.
    """

    member: str
    top: float
    bottom: float
    label: str = ""

    @property
    def mean(self) -> float:
        """The change at the axis."""
        return (self.top + self.bottom) / 2

    @property
    def difference(self) -> float:
        """It bends the member as a positive M does."""
        return self.bottom - self.top

    @property
    def sizes(self) -> tuple[float, ...]:
        return self.top, self.bottom

    def mirrored(self) -> Self:
        return replace(self, top=self.bottom, bottom=self.top)


@dataclass(frozen=True, slots=True)
class Misfit:
    """The member was made too long by `excess`, or too short if that is negative."""

    member: str
    excess: float
    label: str = ""

    @property
    def sizes(self) -> tuple[float, ...]:
        return (self.excess,)

    def mirrored(self) -> Self:
        return self


Strain = Temperature | Misfit
