"""From the frame's millimetres, which run down the page, to a PDF's points, which run up it."""

from typing import NamedTuple, Self

import pikepdf

from exgen.sheets.answer_pages.frame import FRAME, Point, Rect

POINTS_PER_MILLIMETRE = 72 / 25.4
# Four cubic curves come nearest to a circle with their handles at this share of its radius.
_HANDLE = 0.5523


class Placing(NamedTuple):
    """`paper` is the whole page, in the frame's millimetres."""

    paper: Rect

    @classmethod
    def of(cls, page: pikepdf.Page) -> Self:
        size = pikepdf.Rectangle(page.mediabox)
        width = size.width / POINTS_PER_MILLIMETRE
        height = size.height / POINTS_PER_MILLIMETRE
        return cls(Rect((FRAME.width - width) / 2, (FRAME.height - height) / 2, width, height))

    @property
    def matrix(self) -> str:
        """The operator after which a drawing is in the frame's millimetres."""
        scale = POINTS_PER_MILLIMETRE
        return f"{scale:.6f} 0 0 {-scale:.6f} {-self.paper.x * scale:.4f} {self.paper.bottom * scale:.4f} cm"

    def rectangle(self, place: Rect) -> list[float]:
        """Its left, bottom, right and top, in points."""
        left = place.x - self.paper.x
        bottom = self.paper.bottom - place.bottom
        edges = (left, bottom, left + place.width, bottom + place.height)
        return [round(edge * POINTS_PER_MILLIMETRE, 2) for edge in edges]


def circle_path(centre: Point, radius: float) -> str:
    middle = complex(*centre)
    operators = [f"{centre.x + radius:.3f} {centre.y:.3f} m"]
    for quarter in range(4):
        start = radius * 1j**quarter
        end = start * 1j
        points = (middle + start + _HANDLE * end, middle + end + _HANDLE * start, middle + end)
        operators += [f"{point.real:.3f} {point.imag:.3f}" for point in points]
        operators.append("c")
    return " ".join([*operators, "h"])
