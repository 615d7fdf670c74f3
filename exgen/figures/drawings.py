"""What goes into a figure, and what comes out."""

from dataclasses import dataclass, replace
from enum import StrEnum


@dataclass(frozen=True)
class MarkedSection:
    """A dimensioned section of a member. One with no label is a break in a given diagram."""

    member: str
    at: float
    label: str


class MomentSide(StrEnum):
    """The side of its member on which a bending moment is drawn."""

    TENSION = "tension"
    SAGGING_UP = "sagging-up"


@dataclass(frozen=True)
class Figure:
    """`body` is SVG in millimetres, inside the box that `left`, `top`, `width` and `height` give.

    `description` says the same in words. `labels` lists every label, and `overlaps` those that found no clear place.
    """

    body: str
    left: float
    top: float
    width: float
    height: float
    description: str
    overlaps: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()

    def widened(self, left: float, right: float) -> "Figure":
        """With wider margins, to line up with other figures of the same structure."""
        return replace(self, left=left, width=right - left)

    @property
    def svg(self) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{self.width:.1f}mm" height="{self.height:.1f}mm" '
            f'viewBox="{self.left:.1f} {self.top:.1f} {self.width:.1f} {self.height:.1f}">{self.body}</svg>'
        )
